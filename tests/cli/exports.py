"""Whole models to glTF, patches to STEP, and instances."""

import json
import math
import re
import shutil
import struct
import subprocess
import unittest

from gltf import gltf, triangulated
from support import CASES, FILES, MESHES, Case, drawn

RIGS = [MESHES / "octopus.glb", *sorted(FILES.glob("rigs/*.fbx")), FILES / "rigs/machine.glb", FILES / "blender/character.fbx",
        FILES / "blender/character.glb", FILES / "cubic.gltf", FILES / "step.gltf", FILES / "fbx_eased.fbx",
        FILES / "prerot.fbx", CASES / "tcb.fbx", CASES / "shape_mask.fbx"]
STILLS = [MESHES / "bracket.obj", FILES / "creased.fbx", FILES / "zup.fbx", FILES / "gpu_instancing.gltf",
          FILES / "blender/scene_subd.fbx", FILES / "blender/painted.obj", CASES / "flat_round.fbx",
          *sorted(FILES.glob("surface/tag_[ens]*.obj"))]


def json_of(path):
    data = path.read_bytes()
    return json.loads(data[20:20 + struct.unpack_from("<I", data, 12)[0]])


class Gltf(Case):
    def test_a_cage_comes_back_in_any_pose(self):
        for path in RIGS + STILLS:
            with self.subTest(path.name):
                self.run_program("export", path, "--cage", "-o", "cage.glb")
                before, after = self.info(path), self.info("cage.glb")
                for key in ("faces", "quads", "creases", "corners", "clips", "materials", "up", "metres_per_unit", "scheme"):
                    self.assertEqual(before[key], after[key], key)
                self.assertEqual(after["warnings"], [])
                moments = [("--clip", c["name"], "--time", share * c["seconds"]) for c in before["clips"][:2] for share in (0.137, 0.71)]
                for words in [(), *moments]:
                    self.assertLess(self.export(path, "--level", 2, *words).distance(self.export("cage.glb", "--level", 2, *words)), 1e-5)

    def test_its_looks_come_back(self):
        for path in (CASES / "alpha.gltf", CASES / "uv2.glb", CASES / "uv2.fbx", CASES / "webp.glb", CASES / "unsub_smooth.fbx",
                     CASES / "vcolmask.fbx", FILES / "texture_transform.gltf", FILES / "blender/painted.glb"):
            self.run_program("export", path, "--cage", "-o", "cage.glb")
            self.assert_alike(self.render(path), self.render("cage.glb"), path.name)
            if "uv2" in path.name:
                written = json_of(self.folder / "cage.glb")
                self.assertIn("TEXCOORD_1", written["meshes"][0]["primitives"][0]["attributes"])
                self.assertEqual(written["materials"][0]["pbrMetallicRoughness"]["baseColorTexture"]["texCoord"], 1)

    def test_a_sequence_becomes_shape_keys(self):
        for i in range(3):
            self.write(f"a{i}.obj", f"v 0 0 0\nv 1 0 0\nv 1 1 {i * i}\nv 0 1 0\nf 1 2 3 4\n")
        self.run_program("export", "a#.obj", "--cage", "-o", "cage.glb")
        self.assertEqual(self.export("cage.glb", "--cage", "--time", 1.5 / 24).span(2), (0, 2.5))

    def test_the_first_version_of_the_format_still_opens(self):
        stored = FILES.parent / "releases" / "cage.1.glb"
        self.assertLess(self.export(stored, "--level", 2).distance(self.export(MESHES / "bracket.obj", "--level", 2)), 1e-5)
        self.write("later.glb", stored.read_bytes().replace(b'"version":1', b'"version":2'))
        self.refused("info", "later.glb", says=["later version"])

    def test_a_smooth_mesh_plays_within_what_it_reports(self):
        for path in (MESHES / "octopus.glb", FILES / "blender/character.fbx", FILES / "rigs/machine.fbx"):
            said = self.run_program("export", path, "--level", 2, "-o", "game.glb").stdout
            reported = re.search(r"\(([^%]*)% of the diagonal", said)
            self.assertEqual(bool(reported), "machine" not in path.name)
            for clip in self.info(path)["clips"]:
                words = ("--clip", clip["name"], "--time", clip["seconds"] * 3.5 / 8)
                distance = self.export(path, "--level", 2, *words).distance(self.export("game.glb", "--cage", "--no-quads", *words))
                self.assertLess(distance, 1e-5 + (float(reported[1]) / 100 * 1.2 if reported else 0))
            self.assertLessEqual({"NORMAL", "TANGENT"}, set(json_of(self.folder / "game.glb")["meshes"][0]["primitives"][0]["attributes"]))

    def test_a_tolerance_is_in_the_models_units_whatever_a_nodes_scale(self):
        cage, counts = self.export(MESHES / "cube.obj", "--cage"), []
        for scale in (1, 16):
            self.write("a.gltf", gltf(cage.points, triangulated(cage.faces), nodes=[{"mesh": 0, "scale": [scale] * 3}]))
            self.run_program("export", "a.gltf", "--tolerance", 0.01 * scale, "-o", "game.glb")
            counts.append(self.info("game.glb", "--no-quads")["faces"])
        self.assertTrue(counts[0] == counts[1] > 100, counts)

    def test_levels_of_detail_fall_below_the_cage_and_state_their_errors(self):
        said = self.run_program("export", MESHES / "cube.obj", "--level", 16, "--lods", 3, "-o", "game.glb").stdout
        levels = [(int(count), float(error)) for count, error in re.findall(r"(\d+) triangles, within (\S+)", said)]
        self.assertEqual([sorted(levels, reverse=True), sorted(levels, key=lambda level: level[1])], [levels] * 2)
        self.assertTrue(len(levels) == 4 and levels[3][0] < 12, levels)
        # A chord of a sphere sags by its length squared, over eight times the radius.
        mesh = self.export("game.glb", "--cage", "--no-quads")
        longest = max(math.dist(mesh.points[f[0]], mesh.points[f[2]]) for f in mesh.faces)
        self.assertAlmostEqual(levels[0][1] / (longest ** 2 / 8 / mesh.span(0)[1]), 1, delta=0.5)
        self.assertEqual(len(mesh.faces), levels[0][0])
        self.refused("export", "--lods", 2, "-o", "a.obj", says=["--lods", ".glb"], status=2)


class Instances(Case):
    def heads(self, count):
        cage = self.export(MESHES / "octopus.glb", "--cage")
        turn = [[0, math.sin(i), 0, math.cos(i)] for i in range(count)]
        nodes = [{"mesh": 0, "translation": [4 * (i % 15), 0, 4 * (i // 15)], "rotation": turn[i],
                  "scale": [-1 if i == 2 else 1, 1 + i % 2, 1]} for i in range(count)]
        return self.write("heads.gltf", gltf(cage.points, triangulated(cage.faces), nodes=nodes))

    def test_they_cost_about_one(self):
        one, many = (self.info(self.heads(count)) for count in (3, 200))
        self.assertEqual((many["faces"] * 3, many["surface_bytes"], many["repeats"]), (one["faces"] * 200, one["surface_bytes"], 198))
        self.run_program("export", "heads.gltf", "--cage", "-o", "cage.glb")
        self.assertEqual(len(json_of(self.folder / "cage.glb")["meshes"]), 1)

    def test_the_budget_of_a_tolerance_allows_for_their_scale(self):
        cage = self.export(MESHES / "octopus.glb", "--cage")
        nodes = [{"mesh": 0, "translation": [4 * i, 0, 0], "scale": [24 if i else 1] * 3} for i in range(30)]
        self.write("giants.gltf", gltf(cage.points, triangulated(cage.faces), nodes=nodes))
        words = ("render", "giants.gltf", "--tolerance", 0.02, "--size", "8x8", "-o", "out.png")
        self.assertIn("would take", self.run_program(*words, "--budget", 2300000).stderr)
        self.assertNotIn("would take", self.run_program(*words).stderr)

    def test_every_route_draws_them_as_if_they_were_apart(self):
        self.export(self.heads(4), "--cage")
        for words in (("--level", 2), ("--draw", "buffers", "--level", 2, "--copies", 2), ("--draw", "buffers", "--error", 0.1)):
            pictures = [self.render(name, *words, size="160x120") for name in ("heads.gltf", "out.obj")]
            self.assertGreater(len(drawn(pictures[0])), 300)
            self.assert_alike(*pictures, words)


@unittest.skipUnless(shutil.which("occt-draw"), "needs Open CASCADE")
class Step(Case):
    def read(self, name):
        script = f"pload MODELING XSDRAW; testreadstep {name} s; puts [checkshape s]; puts [nbshapes s]; puts [vprops s 1e-6]"
        return subprocess.run(["occt-draw", "-b", "-c", script], cwd=self.folder, capture_output=True, text=True, timeout=300).stdout

    def test_a_closed_cage_is_one_valid_solid_of_the_same_volume(self):
        creased = self.write("creased.obj", (MESHES / "cube.obj").read_text() + "t crease 2/1/0 0 1 1.5\n")
        pyramid = self.write("pyramid.obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 2\nf 4 3 2 1\nf 1 2 5\nf 2 3 5\nf 3 4 5\nf 4 1 5\n")
        for path in (MESHES / "cube.obj", CASES / "near_seam_right.obj", pyramid, creased):
            with self.subTest(path.name):
                self.run_program("export", path, "--scheme", "bi3", "-o", "a.step")
                said = self.read("a.step")
                self.assertIn("seems to be valid", said)
                count = {kind: int(n) for kind, n in re.findall(r"(\w+) +: (\d+)", said)}
                self.assertEqual((count["SOLID"], count["EDGE"]), (1, 2 * count["FACE"]))
                volume = self.export(path, "--scheme", "bi3", "--level", 96).volume()
                self.assertAlmostEqual(float(re.search(r"Mass *: *(\S+)", said)[1]) / volume, 1, delta=1e-3)

    def test_what_it_cannot_be(self):
        self.refused("export", "--scheme", "spatch", "-o", "a.step", says=["--scheme bi3"])
        self.assertIn("not closed", self.run_program("export", CASES / "sheared_right.obj", "-o", "a.step").stderr)
        self.assertIn("seems to be valid", self.read("a.step"))
