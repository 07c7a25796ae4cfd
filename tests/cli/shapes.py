"""Files whose motion or topology is easy to get wrong."""

import json
import shutil

from gltf import gltf, optimized, triangulated
from support import CASES, FILES, MESHES, SHARED, Case

CUBE = [(x, y, z) for x in (0, 1) for y in (0, 1) for z in (0, 1)]
SIDES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]


class Motion(Case):
    def test_each_case_has_its_box(self):
        for name, words, axis, span in (
                ("shape_mask.fbx", ["--metres"], 1, (-0.5, 3)), ("tcb.fbx", ["--time", 1], 0, (13.898, 15.898)),
                ("auto_bias.fbx", ["--time", 1.3], 0, (9, 11)), ("hidden.fbx", [], 0, (-1, 1)),
                ("lod.fbx", [], 0, (-1, 1)), ("zero_weights.gltf", [], 0, (99, 101)),
                ("pointer.gltf", ["--time", 0.5], 0, (4, 6)), ("khr_meshopt.gltf", [], 0, (-1, 1))):
            with self.subTest(name):
                self.assertEqual(self.export(CASES / name, "--cage", *words).span(axis), span)

    def test_an_old_header_has_the_old_unit_of_time(self):
        self.assertEqual(self.info(CASES / "time_unit.fbx")["clips"][0]["seconds"], 1)

    def test_a_hidden_node_hides_its_children(self):
        hidden = {"children": [2], "extensions": {"KHR_node_visibility": {"visible": False}}}
        nodes = [{"mesh": 0}, hidden, {"mesh": 0, "translation": [5, 0, 0]}]
        self.write("a.gltf", gltf(CUBE, triangulated(SIDES), nodes=nodes))
        self.assertEqual(self.export("a.gltf", "--cage").span(0), (0, 1))

    def test_a_clip_from_another_file_plays_as_it_does_there(self):
        for name in ("arm.fbx", "arm.glb", "machine.fbx"):
            model, clip = FILES / "rigs" / name, "wave" + name[-4:]
            shutil.copy(model, self.folder / clip)
            posed = self.export(model, "--cage", "--time", 0.2, "--clip", clip)
            self.assertEqual(posed, self.export(model, "--cage", "--time", 0.2))
            self.assertNotEqual(posed, self.export(model, "--cage"))

    def test_a_file_of_clips_needs_no_mesh_but_needs_the_same_names(self):
        moving = json.loads((CASES / "pointer.gltf").read_text())
        self.write("still.gltf", gltf(CUBE, triangulated(SIDES), nodes=[{"mesh": 0, "name": "rig:Hips"}]))
        self.write("slide.gltf", json.dumps({**moving, "nodes": [{"name": "rig7:Hips"}]}))
        self.write("other.gltf", json.dumps({**moving, "nodes": [{"name": "Tail"}]}))
        self.assertEqual(self.export("still.gltf", "--cage", "--clip", "slide.gltf", "--time", 0.5).span(0), (5, 6))
        self.refused("info", "still.gltf", "--clip", "other.gltf", says=["other.gltf", "Tail"])
        self.refused("info", "slide.gltf", says=["no faces", "--clip"])


class Topology(Case):
    def test_each_case_has_the_faces_of_its_twin(self):
        for name in ("near_seam", "reordered", "sheared", "two_sided"):
            with self.subTest(name):
                read, right = (self.export(CASES / f, "--cage") for f in (name + ".gltf", name + "_right.obj"))
                self.assertEqual((read.outlines(), len(read.points)), (right.outlines(), len(right.points)))

    def test_solids_that_touch_stay_apart(self):
        for step in ((1, 1, 1), (1, 1, 0), (1, 0, 0)):
            loose = [tuple(x + n * d for x, d in zip(CUBE[v], step)) for n in (0, 1) for side in SIDES for v in side]
            quads = [range(v, v + 4) for v in range(0, len(loose), 4)]
            if step == (1, 0, 0):  # face to face, only their own numbers tell whose face is whose
                loose = CUBE + [(x + 1, y, z) for x, y, z in CUBE]
                quads = SIDES + [[v + 8 for v in side] for side in SIDES]
            self.write("a.gltf", gltf(loose, triangulated(quads)))
            info = self.info("a.gltf")
            self.assertEqual((info["parts"], info["vertices"], info["quads"]), (2, 16, 12), step)

    def test_a_shared_border_is_named_and_may_be_joined(self):
        self.assertRegex(self.info(CASES / "split.gltf")["warnings"][0], "border.*--weld")
        self.write("a.obj", "".join(f"o {x}\n" + "".join(f"v {x + u} {v} 0\n" for u, v in ((0, 0), (1, 0), (1, 1), (0, 1))) +
                                    "f -4 -3 -2 -1\n" for x in (0, 1)))
        self.assertRegex(self.info("a.obj")["warnings"][-1], "border.*--weld")
        joined = self.export(CASES / "split.gltf", "--weld", "--level", 16)
        self.assertEqual(joined.rims(), 0)
        self.assertAlmostEqual(joined.volume(), 2.515, 2)

    def test_welding_keeps_skins_and_shape_keys(self):
        model = json.loads((CASES / "split.gltf").read_text())
        model["nodes"].append({"children": [0, 1], "translation": [3, 0, 0]})
        model["meshes"][1]["primitives"][0]["targets"] = [{"POSITION": 2}]
        model["meshes"][1]["weights"] = [0]
        self.write("a.gltf", json.dumps({**model, "scenes": [{"nodes": [2]}]}))
        self.assertEqual(self.export("a.gltf", "--cage", "--weld").outlines(), self.export("a.gltf", "--cage").outlines())

    def test_draco_goes_by_its_own_counts(self):
        for name, count in (("draco_u32.gltf", 8), ("draco_short.gltf", 48)):
            cage = self.export(CASES / name, "--cage")
            self.assertEqual((len(cage.points), cage.rims(), {len(f) for f in cage.faces}), (count, 0, {4}))

    def test_quads_come_back_after_an_optimiser(self):
        for path in filter(lambda p: p.exists(), (MESHES / "octopus.glb", SHARED / "car.obj", SHARED / "pawn.obj")):
            cage = self.export(path, "--cage")
            for turned in (False, True):
                self.write("a.gltf", gltf(cage.points, optimized(triangulated(cage.faces), len(cage.points), turned)))
                found = self.export("a.gltf", "--cage").outlines(4) & cage.outlines(4)
                self.assertGreaterEqual(len(found), 0.99 * len(cage.outlines(4)), path)

    def test_a_mirrored_instance_has_the_same_polygons(self):
        suzanne = SHARED.parent / "files" / "cases"
        for name in filter(lambda n: (suzanne / n).exists(), ("suzanne.glb", "suzanne_negscale.glb")):
            info = self.info(suzanne / name)
            self.assertEqual((info["vertices"], info["faces"], info["parts"]), (507, 500, 3))
        row = [(0, 0, 0), (1, -0.2, 0), (2, 0, 0), (2, 1, 0), (1, 1.2, 0), (0, 1, 0)]
        self.write("a.gltf", gltf(row, triangulated([(0, 1, 4, 5), (1, 2, 3, 4)]), nodes=[{"mesh": 0, "scale": [-1, 1, 1]}]))
        self.assertEqual(self.info("a.gltf")["quads"], 2)

    def test_hints(self):
        self.assertIn("already subdivided", self.info(CASES / "already_smooth.fbx")["hints"][0])
        self.assertIn("precision", self.info(CASES / "two_far_apart.obj")["hints"][0])
        self.assertEqual(self.info()["hints"] + self.info(MESHES / "bracket.obj")["hints"], [])


class Audit(Case):
    def test_what_nobody_foresaw_is_named(self):
        fbx = (CASES / "hidden.fbx").read_text().replace('P: "Visibility", "Visibility", "", "A",0', """
            P: "Wobbliness", "Number", "", "A",3
            P: "Mine", "Number", "", "AU",3""").replace("PolygonVertexIndex", "LayerElementFur: 0 {\n}\nPolygonVertexIndex", 1)
        self.write("a.mtl", "newmtl m\nKd 1 0 0\nKs 1 1 1\nglow 3\n")
        for name, text, named in (
                ("a.fbx", fbx, "Geometry LayerElementFur, Model Wobbliness"),
                ("a.gltf", gltf(CUBE, triangulated(SIDES), nodes=[{"mesh": 0, "twist": 1, "extras": {"a": 1}}]), "nodes twist"),
                ("a.obj", "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nbend 2\nf 1 2 3\n", "the statement bend, MTL glow"),
                ("b.gltf", (CASES / "morph_uv.gltf").read_text(), "targets TEXCOORD_0")):
            warnings = self.info(self.write(name, text))["warnings"]
            self.assertEqual([w.split(": ")[-1] for w in warnings if "not read" in w], [named])
        self.refused("info", CASES / "required_unknown.gltf", says=["KHR_materials_unheard_of"])

    def test_ordinary_files_have_nothing_to_name(self):
        for path in (*FILES.glob("rigs/*.fbx"), *FILES.glob("rigs/*.glb"), *FILES.glob("blender/*.fbx"), CASES / "emit.glb"):
            self.assertEqual([w for w in self.info(path)["warnings"] if "not read" in w], [])
