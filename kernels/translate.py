"""Makes kernels.tar.xz: the compute shaders of burnish/scene.h as GLSL, HLSL, WGSL and Metal.

    translate.py BUILD/kernel_names.txt            needs glslc, spirv-cross, and Slang from the slangpy package
    translate.py BUILD/kernel_names.txt --check    needs only glslc; fails if the archive is out of date
"""

import ctypes
import hashlib
import importlib.util
import io
import re
import subprocess
import sys
import tarfile
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT, ARCHIVE = HERE.parent, HERE / "kernels.tar.xz"


def run(*words: object, given: bytes = b"") -> bytes:
    return subprocess.run([str(word) for word in words], input=given, stdout=subprocess.PIPE, check=True).stdout


def glslc(name: str, *flags: str) -> bytes:
    """A name is a job, and perhaps a kind of patch and its corners. Not -O, which unrolls every loop."""
    job, *shape = name.split("_")
    defines = [f"-DBURNISH_KIND=BURNISH_{'_'.join(shape[:-1]).upper()}", f"-DBURNISH_CORNERS={shape[-1]}"] if shape else []
    return run("glslc", "-DBINDINGS", *defines, *flags, "-I", ROOT / "shaders", "-I", ROOT / "src/include",
               ROOT / f"shaders/compute/{job}.comp", "-o", "-")


def fingerprint(names: list[str]) -> bytes:
    """Of the sources as the compiler sees them, but for their layout, and of this program."""
    texts = (re.sub(rb"#line.*|\s", b"", glslc(name, "-E")) for name in sorted(names))
    return hashlib.sha256(Path(__file__).read_bytes() + b"".join(texts)).hexdigest().encode()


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
        file.write(hlsl)
        file.flush()
        words = [file.name.encode(), *b"-target wgsl -entry main -stage compute".split()]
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
        with tarfile.open(ARCHIVE) as archive:
            stored = archive.extractfile("fingerprint")
            if not stored or stored.read() != fingerprint(names):
                sys.exit("kernels/kernels.tar.xz is older than the shaders; run ./run kernels")
        return
    with ProcessPoolExecutor() as workers:
        files = {path: text.encode() for made in workers.map(translate, names) for path, text in made.items()}
    with tarfile.open(ARCHIVE, "w:xz") as archive:
        for path, data in sorted({**files, "fingerprint": fingerprint(names)}.items()):
            entry = tarfile.TarInfo(path)
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))


if __name__ == "__main__":
    main(Path(sys.argv[1]).read_text().strip().split(";"), "--check" in sys.argv)
