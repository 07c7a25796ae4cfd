"""An old binary must fail to load, or else read every descriptor rightly."""

import struct
import unittest

import layout


class Binary(unittest.TestCase):
    @unittest.skipUnless(struct.calcsize("P") == 8, "the record is of 64-bit machines")
    def test_no_layout_changes_while_soversion_stays(self):
        recorded, now = set(layout.RECORD.read_text().splitlines()), set(layout.measure())
        self.assertGreater(len(recorded), 300)
        old_structs = {line.split()[0] for line in recorded}
        appended = {line for line in now - recorded if line.split(".")[0] in old_structs}
        self.assertEqual((recorded - now) | appended, set(), "raise SOVERSION, and run layout.py")

    def test_only_kernels_that_are_never_indirect_bind_the_draws(self):
        kernels = (layout.ROOT / "kernels/glsl").glob("*.comp")
        self.assertEqual({k.stem for k in kernels if "binding = 8" in k.read_text()}, {"scan", "draws"})
