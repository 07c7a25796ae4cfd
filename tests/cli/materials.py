"""Textures, normal maps and height maps as people save them, and exports that keep them."""

import json
import os
import shutil
import struct

from support import FILES, MESHES, SQUARE, Case

HEAD_ON = ("--eye", "0,0,4")
SIDE = 96


def at(pixels, x, y=0.5):
    return pixels[SIDE * int(SIDE * y) + int(SIDE * x)]


def hue(pixel):
    return "rgb"[pixel.index(max(pixel))] if max(pixel) - min(pixel) > 40 else "grey"


def stripes(pixels, y=0.5):
    hues = [hue(at(pixels, x / SIDE, y)) for x in range(8, SIDE - 8)]
    hues = [h for h in hues if h in "rg"]
    return "".join(h for h, before in zip(hues, [None] + hues) if h != before)


class Textures(Case):
    def test_images_are_found_however_they_are_named(self):
        for name in "abs_win_subdir digit_name lib_case opt_after wrong_case wrong_case_dir".split():
            with self.subTest(name):
                self.assertEqual(stripes(self.render(FILES / "mtl" / name / "q.obj", *HEAD_ON)), "g")
        self.assertIn('"zz"', self.run_program("info", FILES / "mtl/mat_undefined/q.obj").stderr)

    def test_scale_offset_and_wrapping_apply_and_survive_an_export(self):
        for path, expected in (("mtl/opt_s_tiles/q.obj", "gr" * 4), ("mtl/opt_o_shifts/q.obj", "gr"),
                               ("texture_transform.gltf", "g"), ("texture_clamp.gltf", "g")):
            with self.subTest(path):
                self.assertEqual(stripes(self.render(FILES / path, *HEAD_ON)), expected)
                said = self.run_program("export", FILES / path, "--cage", "-o", "out.obj").stderr
                if "clamp" in path:  # in u alone
                    self.assertIn("an MTL cannot", said)
                else:
                    self.assertEqual(stripes(self.render("out.obj", *HEAD_ON)), expected)

    def test_a_percent_encoded_uri(self):
        document = json.loads((FILES / "texture_clamp.gltf").read_text())
        document["images"] = [{"uri": "my%20maps/bl%C3%A5.ppm"}]
        self.write("my maps/blå.ppm", b"P6 1 1 255\n\0\0\xff")
        self.assertEqual(hue(at(self.render(self.write("a.gltf", json.dumps(document)), *HEAD_ON), 0.5)), "b")

    def test_a_normal_map_shades_as_the_same_slope_would(self):
        mesh = self.write("a.obj", "mtllib a.mtl\nusemtl a\n" + SQUARE)
        self.write("a.mtl", "newmtl a\nKd 0.5 0.5 0.5\nmap_Bump n.ppm\n")
        for x, y in ((0.6, 0), (0, 0.6)):
            self.write("n.ppm", b"P6 1 1 255\n" + bytes(round(127.5 + 127.5 * c) for c in (x, y, 0.8)))
            corners = "".join(f"v {u} {v} {-(x * u + y * v) / 0.8}\n" for u, v in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
            sloped = self.write("b.obj", "mtllib a.mtl\nusemtl a\n" + corners + "f 1 2 3 4\n")
            for a, b in zip(*(at(self.render(m, *HEAD_ON), 0.5) for m in (mesh, sloped))):
                self.assertAlmostEqual(a, b, delta=3)
        self.write("n.ppm", b"P5 1 1 255\n\x80")
        self.assertIn("bump map", self.run_program("render", mesh, "-o", "x.png", "--size", "8x8").stderr)

    def test_heights_in_every_kind_of_pnm(self):
        for image, height in ((b"P5 1 1 65535\n\x40\x00", 0.25), (b"P5 1 1 1000\n\x01\xf4", 0.5),
                              (b"P2\n# grey\n1 1 4\n3\n", 0.75), (b"P6 1 1 100\n\x0a\x0a\x0a", 0.1),
                              (b"P5 4096 4096 65535\n" + b"\x80\x00" * 4096 * 4096, 0.5)):
            mesh = self.export(self.write("a.obj", SQUARE), "--gpu", "--level", 2, "--displace",
                               self.write("h.pgm", image), "--displace-scale", 1)
            self.assertAlmostEqual(mesh.points[0][2], height, places=3)
        self.refused("render", "a.obj", "-o", "x.png", "--texture", self.write("h.pgm", b"P5 2 2 255\nab"),
                     says=["h.pgm", "whole"])

    def test_each_library_and_image_is_read_once(self):
        self.write("a.mtl", "Kd 1 1\n" + "".join(f"newmtl m{i}\nmap_Kd gone.png\n" for i in range(4000)))
        self.write("b.mtl", "")
        uses = "".join(f"mtllib {'ab'[i % 2]}.mtl\nusemtl m{i}\n" for i in range(4000))
        said = self.run_program("render", self.write("a.obj", uses + SQUARE), "-o", "x.png", "--size", "8x8")
        self.assertEqual(said.stderr.count("gone.png"), 1)


class Outputs(Case):
    def test_no_input_is_ever_replaced(self):
        cage = (MESHES / "cube.obj").read_text()
        self.write("a.obj", "mtllib b.mtl\nusemtl m\n" + cage + "vt 0 0\n")
        self.write("b.mtl", "newmtl m\nmap_Kd t.png\n")
        self.write("t.png", "precious")
        self.write("old.svg", '{"format": 1, "runs": []}')
        os.link(self.folder / "a.obj", self.folder / "hard.obj")
        os.symlink("a.obj", self.folder / "soft.obj")
        for frame in (1, 2):
            self.write(f"take_{frame}.obj", cage)
        before = {p: p.read_bytes() for p in self.folder.iterdir()}
        for words in (["export", "a.obj", "-o", "a.obj"], ["export", "a.obj", "-o", "./hard.obj"],
                      ["export", "a.obj", "-o", "soft.obj"], ["export", "a.obj", "-o", "b.obj"],
                      ["render", "a.obj", "-o", "t.png"], ["render", "-o", "t.png", "--texture", "t.png"],
                      ["export", "take_#.obj", "-o", "take_2.obj"],
                      ["bench", "--cpu-only", "--baseline", "old.svg", "--plot", "old.svg"]):
            self.refused(*words, says=["would replace the input"])
        self.assertEqual(before, {p: p.read_bytes() for p in self.folder.iterdir()})

    def test_an_export_goes_through_a_symbolic_link(self):
        self.write("elsewhere/real.obj", "old")
        os.symlink("elsewhere/real.obj", self.folder / "out.obj")
        self.export(MESHES / "cube.obj", "--cage")
        self.assertTrue((self.folder / "out.obj").is_symlink())
        self.assertIn("f ", (self.folder / "elsewhere/real.obj").read_text())

    def test_an_export_finds_its_images_from_another_folder(self):
        shutil.copytree(FILES / "mtl/wrong_case_dir", self.folder / "in")
        (self.folder / "out").mkdir()
        self.run_program("export", "in/q.obj", "-o", "out/q.obj")
        self.assertIn("map_Kd ../in/textures/t.png", (self.folder / "out/q.mtl").read_text())

    def test_a_ply_has_uvs_on_its_vertices(self):
        self.run_program("export", self.write("a.obj", SQUARE), "-o", "a.ply", "--cage")
        header, data = (self.folder / "a.ply").read_bytes().split(b"end_header\n")
        self.assertIn(b"property float z\nproperty float s\nproperty float t\n", header)
        self.assertEqual(struct.unpack_from("<5f", data, 20), (1, -1, 0, 1, 0))


class Scenes(Case):
    def test_the_files_up_axis_sets_the_camera(self):
        pictures = [self.render(FILES / "zup.fbx", "--shade", "normals", *up) for up in ([], ["--up", "z"], ["--up", "y"])]
        self.assertEqual((pictures[0] == pictures[1], pictures[0] == pictures[2]), (True, False))

    def test_several_clips_play_at_once(self):
        def posed(*words):
            return self.export(FILES / "rigs/arm.glb", "--cage", "--time", 0.25, *words).points

        first, second = (c["name"] for c in json.loads(self.run_program("info", FILES / "rigs/arm.glb", "--json").stdout)["clips"])
        both = posed("--clip", first, "--clip", second)
        self.assertEqual(both, posed("--clip", f"{first},{second}"))
        self.assertNotIn(both, (posed("--clip", first), posed("--clip", second)))

    def test_info_suggests_hard_edges(self):
        self.assertIn("--hard-edges", self.run_program("info", FILES / "smoothing_groups.obj").stdout)
        self.assertNotIn("--hard-edges", self.run_program("info", MESHES / "cube.obj").stdout)
        points = self.export(FILES / "smoothing_groups.obj", "--hard-edges").points
        self.assertIn((1, 1, 1), points)
