"""The program on the stand-in for a discrete GPU, whose faults lavapipe alone would hide."""

import itertools
import pathlib

from support import MESHES, PROGRAM, Case, drawn, read_obj, read_png

MANIFEST = pathlib.Path(PROGRAM).parent / "stand_in.json"


class StandIn(Case):
    def on_stand_in(self, *words, asked=""):
        """Returns what was said, which is where the stand-in warns of the bus."""
        env = {"VK_ICD_FILENAMES": str(MANIFEST), "BURNISH_STAND_IN": asked}
        return self.run_program(*words, "--validate", env=env).stderr

    def test_an_inexact_division_opens_no_crack(self):
        """At these errors some sides have a middle, and a number of segments whose inverse is no float."""
        for asked, (mesh, *words) in itertools.product(("", "divide-high"), (
                ("cube.obj", "--error", 2, "--spacing", "even"), ("cube.obj", "--error", 5, "--spacing", "even"))):
            with self.subTest(mesh, words=words, asked=asked):
                said = self.on_stand_in("export", MESHES / mesh, "--gpu", "--scheme", "catmull-clark", *words,
                                        "-o", "out.obj", asked=asked)
                self.assertEqual(said, "")
                self.assertEqual(read_obj(self.folder / "out.obj").rims(), 0)

    def test_no_shader_reaches_over_the_bus(self):
        picture = ("render", "-o", "out.png", "--size", "64x64", "--samples", 1, "--copies", 2, "--time", 0.5)
        for words in (("--update", "gpu", "--level", 2, "--show-cage"), ("--draw", "buffers", "--error", 2),
                      ("--draw", "buffers", "--level", 2)):
            with self.subTest(words):
                self.assertEqual(self.on_stand_in(*picture, *words), "")
                self.assertGreater(len(drawn(read_png(self.folder / "out.png"))), 100)
        self.assertEqual(self.on_stand_in("export", "--gpu", "--draw", "buffers", "--level", 2, "-o", "out.obj"), "")

    def test_a_full_window_costs_only_speed(self):
        words = ("render", "-o", "out.png", "--size", "64x64", "--samples", 1, "--time", 0.5, "--update", "gpu", "--error", 2)
        pictures = []
        for asked in ("resizable-bar", "tiny-bar"):
            self.assertEqual("over PCIe" in self.on_stand_in(*words, asked=asked), asked == "tiny-bar")
            pictures.append(read_png(self.folder / "out.png"))
        self.assertEqual(*pictures)
