"""The files that people really have."""

import json
import math
import pathlib
import unittest

from support import MESHES, SANITIZED, SCHEMES, SHARED, Case, read_obj

CUBE = (MESHES / "cube.obj").read_text()
ASSIMP = pathlib.Path("/usr/share/assimp/models")


class Files(Case):
    def info(self, *words):
        return json.loads(self.run_program("info", *words, "--json").stdout)

    def test_findings_use_the_files_own_numbers(self):
        mesh = self.write("twice.obj", CUBE + CUBE.splitlines()[-1] + "\n")
        (finding,) = self.info(mesh)["findings"]
        self.assertEqual((finding["name"], finding["count"]), ("duplicate_faces", 1))
        self.assertIn("face 7", finding["example"])
        self.refused("info", mesh, "--strict", says=["twice.obj", "face 7"])

    def test_a_soup_is_noticed_and_welded(self):
        cube = read_obj(MESHES / "cube.obj")
        soup = self.write("soup.obj", "".join(
            "".join("v %r %r %r\n" % cube.points[v] for v in face) + "f -4 -3 -2 -1\n"
            for face in cube.faces))
        self.assertIn("--weld", self.run_program("info", soup).stderr)
        self.assertEqual((self.info(soup)["parts"], self.info(soup, "--weld")["parts"]), (6, 1))

    def test_names_stay_text(self):
        name = 'a "b" \\n <c>'
        mesh = self.write('q"\udcff.obj', f"g {name}\x1b[31m\n{CUBE}")
        self.assertTrue(self.info(mesh)["groups"][0].startswith(name))
        self.assertNotIn("\x1b", self.run_program("info", mesh).stdout)
        self.assertEqual(len(self.export(mesh, "--cage").faces), 6)
        # In an OBJ a backslash could join two lines.
        self.assertEqual(self.info("out.obj")["groups"], ['a "b" _n <c> [31m'])

    def test_a_sequence_plays_and_names_a_file_that_differs(self):
        for frame in (1, 2, 3):
            self.write(f"take_{frame:03}.obj", CUBE.replace("v 1 1 1", f"v 1 {frame} 1"))
        for words in (["take_###.obj"], ["take_001.obj", "--sequence"]):
            points = self.export(*words, "--cage", "--fps", 10, "--time", 0.1).points
            self.assertAlmostEqual(max(y for _, y, _ in points), 2, places=5)
        between = self.export("take_###.obj", "--cage", "--fps", 10, "--time", 0.125).points
        self.assertAlmostEqual(max(y for _, y, _ in between), 2.25, places=5)
        for frame in (1, 2):  # two triangles, which part
            self.write(f"lips{frame}.obj", f"v 0 0 0\nv 1 0 0\nv 0 1 0\nv {frame} 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3\nf 4 5 6\n")
        self.assertEqual(self.info("lips#.obj", "--weld")["vertices"], 5)
        self.write("take_004.obj", CUBE + "f 1 2 7\n")
        self.refused("info", "take_###.obj", says=["take_004.obj"])

    @unittest.skipUnless(SHARED.is_dir(), "the shared meshes are not beside the checkout")
    def test_every_shared_mesh_exports_with_no_new_gap(self):
        for path in sorted(SHARED.glob("*.obj")):
            cage = self.export(path, "--cage")
            for scheme in SCHEMES:
                for where in ([], ["--gpu"]):
                    with self.subTest(path.name, scheme=scheme, where=where):
                        surface = self.export(path, "--scheme", scheme, "--level", 3, *where)
                        # Rims that touch in the cage may part on the surface, and the reverse.
                        cage.points[:] = range(len(cage.points))
                        self.assertLessEqual(surface.rims(), cage.rims())

    @unittest.skipUnless(SHARED.is_dir(), "the shared files are not beside the checkout")
    def test_dual_quaternions_are_the_same_on_the_gpu(self):
        words = (SHARED.parent / "files/fbx/maya_dual_quaternion_scale_7500_ascii.fbx", "--time", 0.6, "--level", 1)
        cpu, gpu = self.export(*words), self.export(*words, "--gpu", "--update", "gpu", "--draw", "buffers")
        self.assertLess(max(map(math.dist, cpu.points, gpu.points)), 1e-5 * max(map(max, cpu.points)))

    @unittest.skipUnless(ASSIMP.is_dir(), "assimp-testmodels is not installed")
    @unittest.skipIf(SANITIZED, "Assimp's own faults on odd files would be reported")
    def test_every_assimp_model_gives_a_surface_or_a_message(self):
        surfaces = 0
        for path in sorted(p for p in ASSIMP.rglob("*") if p.is_file() and "invalid" not in p.parts):
            with self.subTest(path):
                done = self.run_program("export", path, "-o", "out.ply", "--level", 1, "--time", 0.3,
                                        status=None)
                self.assertIn(done.returncode, (0, 1))
                surfaces += done.returncode == 0
                if done.returncode:
                    self.assertIn(path.name, done.stderr.strip().split("\n")[-1])
        self.assertGreater(surfaces, 280)  # the 25 .blend files are refused
