"""Converts a USD file. With - as the output, the glTF or else the cause goes to standard output."""

import argparse
import os
import sys

from .. import Error
from . import convert

LACKS_PACKAGE, REFUSED = 3, 4

parser = argparse.ArgumentParser(prog="python3 -m burnish.usd", description=__doc__)
parser.add_argument("input")
parser.add_argument("output")
given = parser.parse_args()
piped = given.output == "-"
if piped:  # the library prints its own warnings, with names as the file has them
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())
try:
    if not piped and not given.output.lower().endswith(".glb"):
        raise Error(f"{given.output} must end in .glb")
    glb = convert(given.input)
    if piped:
        sys.stdout.buffer.write(glb.to_bytes())
    else:
        del glb.whole["sources"]
        glb.save(given.output)
        for note in glb.whole.get("notes", ()):
            print(f"{given.input}: {ascii(note)[1:-1]}", file=sys.stderr)
except (Error, OSError) as error:
    print(error if piped else f"{given.input}: {error}", end="" if piped else "\n", file=sys.stdout if piped else sys.stderr)
    sys.exit(LACKS_PACKAGE if getattr(error, "kind", "") == "unsupported" else REFUSED)
