"""Materials, and what an export keeps of them."""

import json

from support import CASES, FILES, SQUARE, Case, drawn

FRONT = ("--eye", "0,0,4", "--target", "0,0,0")
ROUTES = ((), ("--draw", "buffers"), ("--draw", "buffers", "--error", 0.5))


def hue(pixel):
    r, g, b = pixel
    return "red" if r > 1.8 * max(g, b) else "green" if g > 1.8 * max(r, b) else "other"


class Looks(Case):
    def halves(self, *words):
        """The hues of two pixels, to the left and to the right of the middle."""
        pixels = self.render(*words, *FRONT)
        return hue(pixels[96 * 46 + 34]), hue(pixels[96 * 46 + 62])

    def test_each_case_has_its_colours(self):
        for name, words, right in (
                ("alpha.gltf", (), ("red", "green")), ("udim.fbx", ("--metres",), ("red", "green")),
                ("webp.glb", (), ("red", "green")), ("emit.glb", (), ("green",) * 2),
                ("vcolmask.fbx", ("--metres",), ("green",) * 2), ("material.fbx", (), ("green",) * 2),
                ("nearest.gltf", (), ("green",) * 2), ("double_sided.gltf", ("--cull", "back"), ("green",) * 2)):
            with self.subTest(name):
                self.assertEqual(self.halves(CASES / name, *words), right)

    def test_alpha_cuts_and_blends_by_every_route(self):
        model = json.loads((CASES / "alpha.gltf").read_text())
        model["materials"][0] = {"alphaMode": "BLEND", "pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 0.5]}}
        self.write("glass.gltf", json.dumps(model))
        for route in ROUTES:
            self.assertEqual(self.halves(CASES / "alpha.gltf", *route), ("red", "green"))
            r, g, _ = self.render("glass.gltf", *FRONT, *route)[96 * 46 + 62]
            self.assertTrue(r > 100 and abs(r - g) < 10, (r, g))

    def test_an_fbx_texture_cuts_by_its_alpha(self):
        pixels = self.render(CASES / "alpha.fbx", "--metres", *FRONT)
        row = "".join(hue(p)[0] for p in pixels[96 * 40:96 * 41])
        self.assertEqual(len([run for run in row.split("o") if run]), 4, row)

    def test_a_texture_has_its_own_uvs(self):
        self.assertEqual(*(sorted({(round(u, 4), round(v, 4)) for u, v in self.export(CASES / name, "--cage").uvs})
                           for name in ("uv2.fbx", "uv2.glb")))
        self.assertAlmostEqual(max(u for u, _ in self.export(CASES / "uv_quantized.gltf", "--cage").uvs), 1, 2)

    def test_roughness_and_metal_show(self):
        pictures = []
        for lines in ("", "Pr 0.25\n", "Pm 1\n"):
            self.write("a.mtl", "newmtl m\nKd 0.8 0.4 0.1\n" + lines)
            self.write("a.obj", "mtllib a.mtl\nusemtl m\n" + (FILES / "sphere64.obj").read_text())
            pictures.append(drawn(self.render("a.obj")))
        plain, smooth, metal = (max(b for _, _, b in pixels) for pixels in pictures)
        self.assertTrue(smooth > plain > metal, (plain, smooth, metal))

    def test_a_flat_part_has_its_own_normals(self):
        self.export(CASES / "unsub_smooth.fbx", "--level", 2)
        text = (self.folder / "out.obj").read_text().splitlines()
        normals = [tuple(round(float(x), 2) for x in line.split()[1:]) for line in text if line.startswith("vn")]
        at = {}
        for corner in (c.split("/") for line in text if line.startswith("f ") for c in line.split()[1:]):
            at.setdefault(corner[0], []).append(normals[int(corner[2]) - 1])
        self.assertLess(max(abs(a - b) for n in at.values() for m in n for a, b in zip(m, n[0])), 0.03)
        self.run_program("export", CASES / "unsub_smooth.fbx", "--cage", "-o", "still.glb")
        data = (self.folder / "still.glb").read_bytes()
        size = int.from_bytes(data[12:16], "little")
        moving = {**json.loads(data[20:20 + size]), "animations": [{"samplers": [], "channels": []}]}
        moving["buffers"][0]["uri"] = self.write("moving.bin", data[28 + size:]).name
        self.write("moving.gltf", json.dumps(moving))
        words = ("--shade", "normals", "--samples", 1)
        still = self.render("still.glb", *words)
        self.assertGreater(len(set(still)), 1.5 * len(set(self.render("still.glb", *words, "--unsmoothed"))))
        for route in ROUTES:
            self.assert_alike(still, self.render("moving.gltf", *words, *route), route)

    def test_interleaved_materials_cost_a_draw_each(self):
        report = json.loads(self.run_program("bench", CASES / "two_materials.fbx", "--draw", "buffers", "--frames", 1,
                                             "--size", "32x32", "--json").stdout)
        self.assertEqual(report["runs"][0]["draws"], 2)

    def test_blenders_files_have_its_rule_for_uvs(self):
        for name in ("painted.glb", "painted.obj"):
            own, seams, smooth = (self.export(FILES / "blender" / name, "--level", 2, *words).uvs
                                  for words in ((), ("--uvs", "seams"), ("--uvs", "smooth")))
            self.assertEqual(own, seams)
            self.assertNotEqual(own, smooth)


class Exports(Case):
    def test_vertex_colours_stay(self):
        for name in ("a.obj", "a.ply"):
            for words in ((), ("--cage",)):
                self.run_program("export", CASES / "red_vcol.glb", "-o", name, "--level", 2, *words)
                self.assertEqual(hue(self.render(name, *FRONT)[96 * 48 + 48]), "red")
        said = self.run_program("export", CASES / "red_vcol.glb", "--gpu", "--level", 2, "-o", "a.obj").stderr
        self.assertIn("loses the vertex colours", said)

    def test_flat_parts_and_objects_stay_or_are_said_to_go(self):
        self.run_program("export", CASES / "flat_round.fbx", "--cage", "-o", "cage.obj")
        self.assertEqual(self.export("cage.obj").points, self.export(CASES / "flat_round.fbx").points)
        self.assertEqual(("\n" + (self.folder / "cage.obj").read_text()).count("\no "), 2)
        said = self.run_program("export", CASES / "flat_round.fbx", "--cage", "-o", "cage.ply").stderr
        self.assertRegex(said, "(?s)separate objects.*flat parts")

    def test_any_name_reloads_with_its_materials(self):
        for name in ("a b #x.obj", "#.obj", "a # b.obj"):
            self.run_program("export", CASES / "webp.glb", "--level", 2, "-o", name)
            self.assertEqual(self.info(name)["warnings"], [])
            self.assertEqual(hue(self.render(name, *FRONT)[96 * 46 + 34]), "red")

    def test_no_output_replaces_what_is_named(self):
        image = (CASES / "rg.png").read_bytes()
        self.write("out_image1.png", image)
        self.refused("export", CASES / "alpha.gltf", "--displace", "out_image1.png", "-o", "out.obj", says=["would replace"])
        self.write("a.obj", "mtllib a.mtl\nusemtl m\n" + SQUARE)
        for lines in ("map_Ns out_image1.png", "map_Ks out_image1.png", "newmtl unused\ndisp out_image1.png"):
            self.write("a.mtl", f"newmtl m\n{lines}\n")
            self.refused("render", "a.obj", "-o", "out_image1.png", says=["would replace"])
        self.write("kept.obj", "old").chmod(0o444)
        self.refused("export", "a.obj", "-o", "kept.obj", says=["kept.obj", "read-only"])
        self.assertEqual((self.folder / "out_image1.png").read_bytes(), image)
