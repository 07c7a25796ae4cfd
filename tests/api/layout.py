"""The binary layout of every public struct, as the compiler sees it.

After raising SOVERSION, run this to record the new layout. It never replaces a record."""

import pathlib
import re
import subprocess
import tempfile

ROOT = pathlib.Path(__file__).resolve().parents[2]
SOVERSION = int(re.search(r"BURNISH_SOVERSION (\d+)", (ROOT / "cmake/targets.cmake").read_text())[1])
RECORD = ROOT / "tests" / "releases" / f"layout.{SOVERSION}.txt"


def field_names(body):
    for declaration in filter(str.strip, body.split(";")):
        pointer = re.search(r"\(\*(\w+)\)", declaration)
        yield from [pointer[1]] if pointer else re.findall(r"(\w+)(?:\[[^]]+\])*\s*(?:,|$)", declaration)


def measure():
    """A line of "name offset size" for each struct and field, and of "name value" for each enumerator."""
    headers = sorted((ROOT / "src/include/burnish").glob("*.h"))
    text = re.sub(r"/\*.*?\*/", "", "".join(h.read_text() for h in headers), flags=re.S)
    lines = []
    for struct, body in re.findall(r"typedef struct (\w+) \{(.*?)\}", text, re.S):
        lines.append(f'printf("{struct} 0 %zu\\n", sizeof({struct}));')
        lines += [f'printf("{struct}.{f} %zu %zu\\n", offsetof({struct}, {f}), sizeof(({struct} *)0)->{f});'
                  for f in field_names(body)]
    for body in re.findall(r"typedef enum \w+ \{(.*?)\}", text, re.S):
        lines += [f'printf("{name} %d\\n", {name});' for name in re.findall(r"BURNISH_\w+", body)]
    source = "".join(f'#include "{h}"\n' for h in headers)
    source += "#include <stdio.h>\nint main(void) {\n" + "\n".join(lines) + "\n}\n"
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["cc", "-x", "c", "-", "-o", f"{folder}/layout"], input=source, text=True, check=True)
        return subprocess.check_output([f"{folder}/layout"], text=True).splitlines()


if __name__ == "__main__":
    with open(RECORD, "x") as file:
        file.write("\n".join(measure()) + "\n")
