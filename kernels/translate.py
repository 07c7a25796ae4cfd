"""Writes the compute shaders of burnish/scene.h as GLSL, HLSL, WGSL and Metal, into the folders beside this file.

    translate.py BUILD/kernel_names.txt            needs the translators that are pinned below
    translate.py BUILD/kernel_names.txt --check    needs only glslc; fails if a file is out of date, or was edited
"""

import collections
import ctypes
import hashlib
import importlib.util
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT, FINGERPRINT = HERE.parent, HERE / "fingerprint"
LANGUAGES = ("glsl", "hlsl", "wgsl", "metal")

# Other versions would rewrite every file. These two are Debian 12's packages, and requirements.txt pins Slang.
PINNED = {"glslc": "2023.2", "spirv-cross": "1.3.239"}


def run(*words: object, given: bytes = b"") -> bytes:
    return subprocess.run([str(word) for word in words], input=given, stdout=subprocess.PIPE, check=True).stdout


def glslc(name: str, *flags: str) -> bytes:
    """A name is a job, and perhaps "finished", a kind of patch and its corners. Not -O, which unrolls every loop."""
    job, *shape = name.replace("_finished", "").split("_")
    defines = [f"-DBURNISH_KIND=BURNISH_{'_'.join(shape[:-1]).upper()}", f"-DBURNISH_CORNERS={shape[-1]}"] if shape else []
    return run("glslc", "-DBINDINGS", *defines, *(["-DFINISHED"] if "_finished" in name else []), *flags, "-I", ROOT / "shaders", "-I", ROOT / "src/include",
               ROOT / f"shaders/scene/kernels/{job}.comp", "-o", "-")


def written_files() -> list[Path]:
    return sorted(path for language in LANGUAGES for path in (HERE / language).glob("*"))


def fingerprint(names: list[str]) -> str:
    """Of the sources as the compiler sees them but for their layout, of the tools, and of what they wrote."""
    sources = [re.sub(rb"#line.*|\s", b"", glslc(name, "-E")) for name in sorted(names)]
    files = [path.name.encode() + path.read_bytes() for path in (Path(__file__), HERE / "requirements.txt", *written_files())]
    return hashlib.sha256(b"".join(sources + files)).hexdigest() + "\n"


def check_translators() -> None:
    """Debian's spirv-cross does not say its version, so this asks for the packages'."""
    for package, version in PINNED.items():
        found = subprocess.getoutput(f"dpkg-query --show --showformat='${{Version}}' {package}")
        if version not in found:
            sys.exit(f"the kernels are pinned to Debian's {package} {version}, and not {found}; "
                     f"use that, or change PINNED in {Path(__file__).name} in a commit of its own")


def with_local_numbers(text: str) -> str:
    """The translators number names through the whole file, so one more would change every later line.
    This numbers those that only one function has from the start of that function, and the rest in order."""
    function, numbered = r"^\w[^\n;]*\)[^\n;]*\n\{\n.*?^\}", r"\b(\w*?)_S?\d+(?:_\d+)*\b"
    everywhere = collections.Counter(found[0] for found in re.finditer(numbered, text))

    def renumber(body: re.Match[str]) -> str:
        found = list(re.finditer(numbered, body[0]))
        here = collections.Counter(name[0] for name in found)
        next_number: collections.Counter[str] = collections.Counter()
        renamed: dict[str, str] = {}
        for name in found:
            if here[name[0]] == everywhere[name[0]] and name[0] not in renamed and not name[1].startswith(("SV", "gl")):
                next_number[name[1]] += 1
                renamed[name[0]] = f"{name[1]}_t{next_number[name[1]]}"
        return re.sub(numbered, lambda name: renamed.get(name[0], name[0]), body[0])

    text = re.sub(function, renumber, text, flags=re.M | re.S)
    globals_: dict[str, int] = {}
    return re.sub(r"\b_(\d+)(?=\b|_)", lambda name: f"_g{globals_.setdefault(name[1], len(globals_))}", text)


def operand_length(text: str, opening: str, closing: str) -> int:
    """spirv-cross brackets any operand that has a space in it."""
    depth = 0
    for length, letter in enumerate(text):
        depth += (letter in opening) - (letter in closing)
        if depth < 0 or (depth == 0 and letter in " ,;"):
            return length
    return len(text)


def with_selects(line: str) -> str:
    """Slang would turn each ?: into a branch, and the time that a browser without a GPU takes to compile doubles
    every few branches. Each was a select in the SPIR-V."""
    line = line.replace("Count == 32 ?", "(Count == 32) ?")  # Its own helpers are written by hand.
    while " ? " in line:
        before, after = line.rsplit(" ? ", 1)
        start = len(before) - operand_length(before[::-1], ")]", "([")
        first = after[:operand_length(after, "([", ")]")]
        assert after.startswith(first + " : "), line
        after = after[len(first + " : "):]
        end = operand_length(after, "([", ")]")
        assert re.search(r"(?:[(\[]|[,{] | = |return )$", before[:start]) and re.match(r"[)\],;]| }", after[end:]), line
        line = f"{before[:start]}select({before[start:]}, {first}, {after[:end]}){after[end:]}"
    return line


def to_wgsl(hlsl: str) -> str:
    """The package has Slang's library, but not its program."""
    found = importlib.util.find_spec("slangpy")
    assert found and found.origin, "pip install slangpy"
    slang, session = ctypes.CDLL(str(next(Path(found.origin).parent.glob("libslang-compiler.so*")))), ctypes.c_void_p()
    description = (ctypes.c_uint32 * 20)(80, 0, 2025, 1)  # its size, the API's version, and the language's
    assert slang.slang_createGlobalSession2(description, ctypes.byref(session)) == 0
    slang.spCreateCompileRequest.restype = ctypes.c_void_p
    slang.spGetDiagnosticOutput.restype = slang.spGetEntryPointSource.restype = ctypes.c_char_p
    request = ctypes.c_void_p(slang.spCreateCompileRequest(session))
    with tempfile.NamedTemporaryFile("w", suffix=".hlsl") as file:
        file.write("\n".join(map(with_selects, hlsl.splitlines())))
        file.flush()
        words = [file.name.encode(), *b"-target wgsl -entry main -stage compute -disable-short-circuit".split()]
        if slang.spProcessCommandLineArguments(request, (ctypes.c_char_p * len(words))(*words), len(words)) or slang.spCompile(request):
            sys.exit(slang.spGetDiagnosticOutput(request).decode())
    return str(slang.spGetEntryPointSource(request, 0).decode())


def translate(name: str) -> dict[str, str]:
    """No crack depends on `precise`, since each shared position is computed once."""
    spirv = glslc(name)

    def cross(*flags: str) -> str:
        return run("spirv-cross", "-", "--remove-unused-variables", *flags, given=spirv).decode()

    hlsl = re.sub(r"\bprecise ", "", cross("--hlsl", "--shader-model", "50"))
    bound = re.sub(r"^(.*) : register\([btu](\d+)\)", r"[[vk::binding(\2)]] \1", hlsl, flags=re.M)
    return {f"glsl/{name}.comp": cross("--version", "450"), f"hlsl/{name}.hlsl": hlsl, f"wgsl/{name}.wgsl": to_wgsl(bound),
            f"metal/{name}.metal": cross("--msl", "--msl-version", "20000", "--msl-decoration-binding")}


def main(names: list[str], check: bool) -> None:
    if check:
        if FINGERPRINT.read_text() != fingerprint(names):
            sys.exit("the files in kernels/ are older than the shaders, or were edited; run ./run kernels")
        return
    check_translators()
    with ProcessPoolExecutor() as workers:
        files = {HERE / path: text for made in workers.map(translate, names) for path, text in made.items()}
    for path in written_files():
        path.unlink()
    for path, text in files.items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(with_local_numbers(text))
    FINGERPRINT.write_text(fingerprint(names))


if __name__ == "__main__":
    main(Path(sys.argv[1]).read_text().strip().split(";"), "--check" in sys.argv)
