"""`./run compare`: who is raced, and not who wins."""

import json
import pathlib
import subprocess
import unittest

from support import MESHES, PROGRAM

COMPARE = pathlib.Path(PROGRAM).parent / "compare"


class Race(unittest.TestCase):
    def test_uniform_stencils_race_at_every_level(self):
        for level, theirs in ((1, 2), (4, 4), (6, 8)):
            done = subprocess.run([COMPARE, MESHES / "cube.obj", "--cpu-only", "--json", "--level", str(level)],
                                  check=True, capture_output=True, text=True)
            report = json.loads(done.stdout)
            self.assertEqual((report["level"], report["settings"]["tessellate"]["uniform_level"]), (level, theirs))
            self.assertEqual(f"in tessellate they make {theirs}" in done.stderr, level != theirs)
