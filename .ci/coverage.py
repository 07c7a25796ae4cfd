"""Fails unless a build's tests reached nine lines in ten, in each folder of the libraries.

    coverage.py BUILD    for a build with BURNISH_COVERAGE, whose tests have run
"""

import collections
import json
import subprocess
import sys
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[1] / "src"
FOLDERS = sorted({path.name for path in SOURCE.iterdir() if path.is_dir()} - {"app", "include"})
LEAST_SHARE = 0.9


def reached_lines(build: Path) -> dict[tuple[Path, int], bool]:
    """Every object has notes, so one that never ran counts too."""
    reached: dict[tuple[Path, int], bool] = collections.defaultdict(bool)
    listed = subprocess.run(["gcov", "--json-format", "--stdout", *build.glob("src/**/*.gcno")], capture_output=True, check=True)
    for report in map(json.loads, listed.stdout.splitlines()):
        for file in report["files"]:
            path = (build / file["file"]).resolve()
            for line in file["lines"]:
                reached[path, line["line_number"]] |= line["count"] != 0
    return reached


def main(build: Path) -> None:
    reached, poor = reached_lines(build), []
    for folder in FOLDERS:
        lines = [was for (path, _), was in reached.items() if path.is_relative_to(SOURCE / folder)]
        print(f"src/{folder}: {sum(lines)} of {len(lines)} lines")
        if not lines or sum(lines) < LEAST_SHARE * len(lines):
            poor.append(folder)
    if poor:
        sys.exit(f"the tests reach too few lines of {', '.join(poor)}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
