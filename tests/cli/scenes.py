"""--draw buffers at a pixel error. It needs no tessellation shaders, so it runs on SwiftShader too."""

import json
import math

from support import MESHES, SCHEMES, Case, drawn

BUFFERS = ("--draw", "buffers", "--error", 0.5)


class Scenes(Case):
    def test_exports_are_closed_and_on_the_surface(self):
        for scheme in SCHEMES:
            words = (MESHES / "starfish.obj", "--scheme", scheme, "--wobble", "--time", 1)
            made, fine = self.export(*words, "--gpu", *BUFFERS), self.export(*words, "--level", 32)
            self.assertEqual(made.rims(), 0, scheme)
            self.assertLess(max(min(math.dist(p, q) for q in fine.points) for p in made.points[::400]), 0.03)

    def test_a_budget_caps_the_triangles_and_says_what_it_cost(self):
        words = ("export", MESHES / "bracket.obj", "--gpu", "-o", "out.obj")
        self.assertRegex(self.run_program(*words, "--budget", 2000).stderr, r"--budget gives \d+, within [\d.]+ pixels")
        self.assertTrue(1600 < (self.folder / "out.obj").read_text().count("\nf ") <= 2000)
        self.assertEqual(self.run_program(*words, "--budget", 100000).stderr, "")
        self.refused(*words, "--budget", 10, says=["bracket.obj", "--budget", "at least"])
        self.refused(*words, "--budget", 2000, "--level", 2, says=["--budget"], status=2)

    def test_a_crowd_takes_a_draw_for_each_part(self):
        words = ("bench", "--copies", 9, "--frames", 1, "--size", "64x64", "--json", "--update", "gpu", "--budget", 40000)
        run = json.loads(self.run_program(*words, "--error", 0.02).stdout)["runs"][0]
        self.assertEqual((run["draw"], run["draws"], run["budget"]), ("buffers", 1, 40000))
        self.assertGreater(run["error_reached"], 0.02)
        self.assertLessEqual(run["triangles"], 40000)

    def test_it_shows_patches_unasked_for_an_error(self):
        pixels = drawn(self.render(MESHES / "bracket.obj", "--draw", "buffers", "--shade", "patches"))
        self.assertEqual({p.index(max(p)) for p in pixels if max(p) > 1.3 * sorted(p)[1]} & {1, 2}, {1, 2})
