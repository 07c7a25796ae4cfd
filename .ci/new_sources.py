"""Lists the sources that clang-tidy must read to see all the code that is new since a commit.

    new_sources.py BUILD [COMMIT]    for a build by Ninja; with no commit, or an unknown one, all of them
"""

import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def output(*command: str) -> str:
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout


def files_read(build: str) -> dict[Path, set[Path]]:
    """Each source, with its headers. Ninja lists an object, then its source, and then those."""
    if not (ROOT / build / "build.ninja").exists():
        sys.exit(f"{build} was not made for Ninja; remove it, and try again")
    read: dict[Path, set[Path]] = {}
    for record in output("ninja", "-C", build, "-t", "deps").split("\n\n"):
        paths = [(ROOT / build / line.strip()).resolve() for line in record.splitlines()[1:] if " /usr/" not in line]
        if paths:
            read.setdefault(paths[0], set()).update(paths)
    return read


def new_sources(build: str, commit: str) -> list[Path]:
    sources = [ROOT / name for name in output("git", "ls-files", "*.c", "*.cpp", ":!examples").splitlines()]
    try:
        changed = {ROOT / name for name in output("git", "diff", "--name-only", commit, "--").splitlines()}
    except subprocess.CalledProcessError:
        return sources
    read = files_read(build)
    chosen = [source for source in sources if source in changed]
    unseen = changed.difference(*(read.get(source, set()) for source in chosen))
    for source in sources:
        if unseen & read.get(source, set()):
            chosen.append(source)
            unseen -= read[source]
    return chosen


if __name__ == "__main__":
    for path in new_sources(sys.argv[1], sys.argv[2] if len(sys.argv) > 2 else ""):
        print(path.relative_to(ROOT))
