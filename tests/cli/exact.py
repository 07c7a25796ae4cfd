"""With no flags, a file gives the surface that its author saw."""

import json
import math

from support import FILES, MESHES, Case

CASES = FILES / "surface"


class Exact(Case):
    def surface(self, name, *words):
        return self.export(CASES / name, "--level", 16, *words).points

    def choice(self, *words):
        info = json.loads(self.run_program("info", *words, "--json").stdout)
        return info["scheme"], info["scheme_reason"]

    def test_the_scheme_follows_the_cage_and_says_why(self):
        for words, scheme, reason in (([], "bi3", "only quads"),
                                      ([MESHES / "cube.obj"], "bi3", "only quads"),
                                      ([MESHES / "starfish.obj"], "catmull-clark", "quad"),
                                      ([CASES / "sharp_end.obj"], "catmull-clark", "crease"),
                                      ([MESHES / "starfish.obj", "--isolate", 1], "bi3", "--isolate"),
                                      ([MESHES / "starfish.obj", "--interpolate"], "bi3", "--interpolate")):
            with self.subTest(words):
                chosen, why = self.choice(*words)
                self.assertEqual(chosen, scheme)
                self.assertIn(reason, why)

    def test_a_sharp_crease_pulls_where_it_ends(self):
        for words in ([], ["--scheme", "bi3"]):
            points = self.surface("sharp_end.obj", *words)
            self.assertAlmostEqual(max(x + y for x, y, _ in points), 1.704, delta=0.002)

    def test_the_boundary_rules_are_read(self):
        points = self.surface("tag_edge_only.obj")
        self.assertAlmostEqual(max(x + y for x, y, _ in points), 1.667, delta=0.001)
        self.assertEqual(len(self.surface("tag_no_boundary.obj")), 17 * 17)

    def test_the_triangle_rule_is_read_and_chaikins_is_a_warning(self):
        text = (CASES / "tag_smoothtris.obj").read_text()
        plain = self.write("plain.obj", text.replace("t smoothtriangles", "#"))
        moved = max(map(math.dist, self.surface("tag_smoothtris.obj"), self.surface(plain)))
        self.assertGreater(moved, 0.01)
        self.assertIn("haikin", self.run_program("info", CASES / "tag_chaikin.obj").stderr)

    def test_an_exported_cage_keeps_its_rules(self):
        for name in ("tag_edge_only.obj", "tag_no_boundary.obj", "tag_smoothtris.obj", "sharp_pin.obj"):
            with self.subTest(name):
                self.run_program("export", CASES / name, "--cage", "-o", "cage.obj")
                self.assertEqual(self.surface(self.folder / "cage.obj"), self.surface(name))
