"""Every way to update and to draw gives the same surface; and what the artist asked for arrives."""

import json
import math

from support import FILES, MESHES, SCHEMES, Case, drawn

RIGS = [(MESHES / "octopus.glb", "--clip", "Swim"), (FILES / "blender" / "character.fbx",),
        (FILES / "rigs" / "arm.glb",), (FILES / "rigs" / "machine.fbx",), (FILES / "blender" / "character.glb",)]


def differing(a, b):
    return sum(max(abs(x - y) for x, y in zip(p, q)) > 12 for p, q in zip(a, b))


def box(mesh):
    return [f(p[axis] for p in mesh.points) for axis in range(3) for f in (min, max)]


class Routes(Case):
    def test_skinning_and_buffers_on_the_gpu_give_the_cpus_vertices(self):
        for rig in RIGS:
            words = (*rig, "--time", 0.3, "--level", 2)
            cpu = self.export(*words)
            gpu = self.export(*words, "--gpu", "--update", "gpu", "--draw", "buffers")
            self.assert_same_triangles(cpu, gpu, rig)
            self.assertNotEqual(cpu.points, self.export(*rig, "--time", 0, "--level", 2).points)

    def test_every_route_draws_the_same_crowd(self):
        for scheme in SCHEMES:
            words = (*RIGS[1], "--time", 0.3, "--copies", 4, "--level", 16, "--scheme", scheme)
            expected = self.render(*words)
            self.assertGreater(len(drawn(expected)), 500)
            for route in (("--update", "gpu"), ("--draw", "buffers")):
                self.assertLess(differing(expected, self.render(*words, *route)), 15, (scheme, route))

    def test_both_routes_draw_the_same_at_an_error(self):
        for look in (("--show-edges",), ("--copies", 4, "--update", "gpu"), ("--shade", "patches")):
            words = (*RIGS[0], "--time", 0.3, "--error", 0.1, *look)
            expected = self.render(*words)
            self.assertLess(differing(expected, self.render(*words, "--draw", "buffers")), 0.1 * len(drawn(expected)), look)

    def test_vertex_colours_are_drawn_by_both_routes(self):
        words = (FILES / "vertex_colour.gltf", "--level", 8)
        patches, buffers = self.render(*words), self.render(*words, "--draw", "buffers")
        self.assertLess(differing(patches, buffers), 0.05 * len(drawn(patches)))
        self.assertGreater(len({p.index(max(p)) for p in drawn(patches) if max(p) > 2 * min(p)}), 0)

    def test_a_crowd_takes_few_draws_and_few_bytes(self):
        words = ("bench", "--copies", 100, "--frames", 2, "--size", "32x32", "--level", 1, "--json")
        cpu, gpu = (json.loads(self.run_program(*words, "--update", u).stdout)["runs"][0] for u in ("cpu", "gpu"))
        # One draw is of B-splines, one of tiles that have finished nets, and one of those that have none.
        self.assertEqual((gpu["draws"], gpu["triangles"]), (3, cpu["triangles"]))
        self.assertLess(gpu["upload_bytes"], cpu["upload_bytes"] / 10)

    def test_passes_compare_the_routes_at_equal_triangles(self):
        words = ("bench", MESHES / "cube.obj", "--passes", 6, "--frames", 2, "--size", "32x32", "--json", "--validate")
        runs = json.loads(self.run_program(*words).stdout)["runs"]
        self.assertEqual([r["draw"] for r in runs], ["patches", "buffers", "static"])
        self.assertEqual(len({r["triangles"] for r in runs}), 1)

    def test_a_tolerance_gives_closed_levels_of_detail(self):
        fine, coarse = (self.export(MESHES / "starfish.obj", "--tolerance", t) for t in (0.002, 0.02))
        self.assertEqual((fine.rims(), coarse.rims()), (0, 0))
        self.assertGreater(len(fine.faces), 5 * len(coarse.faces))

    def test_a_level_that_is_too_low_for_a_tolerance_is_warned_of_on_every_route(self):
        for route in ([], ["--gpu", "--draw", "buffers"], ["--gpu", "--draw", "patches"]):
            said = [self.run_program("export", MESHES / "cube.obj", "--tolerance", 0.01, "--level", level, *route, "-o", "out.obj").stderr
                    for level in (2, 64)]
            self.assertEqual(["greatest level" in text for text in said], [True, False], route)

    def test_a_tolerance_is_not_held_to_the_default_budget(self):
        words = ("bench", MESHES / "cube.obj", "--tolerance", 1e-4, "--copies", 30, "--size", "8x8", "--frames", 1, "--warm-up", 0, "--json")
        run = json.loads(self.run_program(*words).stdout)["runs"][0]
        self.assertGreater(run["triangles"], 2200000)
        self.assertAlmostEqual(run["error_reached"], 1e-4, delta=1e-9)
        self.assertIn("--budget gives", self.run_program(*words, "--budget", 3000).stderr)

    def test_a_tolerances_budget_fits_the_device_whatever_a_vertex_holds(self):
        away = ("--eye", "0,0,500", "--target", "0,0,1000")
        self.run_program("render", MESHES / "cube.obj", "--tolerance", 1e-4, "--copies", 300, "--wireframe", *away, "--size", "8x8", "-o", "a.png")

    def test_spacing_does_not_change_a_tolerance(self):
        words = (MESHES / "starfish.obj", "--tolerance", 0.01, "--gpu")
        self.assertEqual(self.export(*words, "--spacing", "even"), self.export(*words))


class Modelling(Case):
    def test_semi_sharp_creases_are_honoured_unasked(self):
        cube = (MESHES / "cube.obj").read_text()
        edges = [(a, (a + 1) % 4) for a in range(4)]
        edges += [(a + 4, b + 4) for a, b in edges] + [(a, a + 4) for a in range(4)]

        def reach(sharpness, *words):
            tags = "".join(f"t crease 2/1/0 {a} {b} {sharpness}\n" for a, b in edges)
            return max(map(sum, self.export(self.write("a.obj", cube + tags), "--level", 1, *words).points))

        reaches = [reach(s) for s in (0, 0.5, 1, 2.5, 10)]
        self.assertEqual(reaches, sorted(set(reaches)))
        self.assertAlmostEqual(reach(2.5), reach(2.5, "--refine", 4), delta=1e-5)
        self.assertEqual([reach(s, "--sharp-creases") for s in (0.5, 2.5)], [1.5, 3])
        reach(6)
        self.assertEqual(json.loads(self.run_program("info", "a.obj", "--json").stdout)["local_depth"], 0)
        reach(2.5)
        self.assertIn("--refine 3", self.run_program("export", "a.obj", "-o", "b.obj", "--scheme", "spatch").stderr)

    def test_corners_and_flat_parts(self):
        sheet = self.write("a.obj", "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n")
        for rule, corner in (("pinned", 1), ("round", 2 / 3)):
            self.assertAlmostEqual(box(self.export(sheet, "--corners", rule, "--level", 1))[1], corner, delta=1e-6)
        table = self.write("b.obj", "g table\n" + (MESHES / "cube.obj").read_text())
        self.assertEqual({round(max(map(abs, p)), 5) for p in self.export(table, "--flat", "table").points}, {1})
        self.refused("info", table, "--flat", "chair", says=["chair", "table"])

    def test_blenders_uvs_are_straight_along_seams_and_near_their_limit(self):
        words = (FILES / "blender" / "painted.obj", "--level", 16)
        cage = self.export(words[0], "--cage")
        seams, smooth = (self.export(*words, "--uvs", rule) for rule in ("seams", "smooth"))
        limit = self.export(*words, "--uvs", "seams", "--refine", 4)

        def gaps(points, to):
            return sorted(min(math.dist(p, q) for q in to) for p in points)

        self.assertGreater(sum(g < 1e-6 for g in gaps(cage.uvs, seams.uvs)),
                           sum(g < 1e-6 for g in gaps(cage.uvs, smooth.uvs)))
        self.assertLess(gaps(seams.uvs[::20], limit.uvs)[-8], 1e-3)

    def test_a_vertex_of_two_edges_pulls_the_surface(self):
        cube = (MESHES / "cube.obj").read_text()
        self.assertIn("f 4 3 2 1", cube)
        dented = self.write("a.obj", cube.replace("f 4 3 2 1", "v 0 -3 0\nf 4 3 2 9\nf 2 1 4 9"))
        self.assertEqual(self.run_program("export", dented, "-o", "b.obj").stderr, "")
        near, limit = (box(self.export(dented, "--level", 16, *words))[2] for words in ((), ("--isolate", 8)))
        self.assertLess(limit, -1.2)
        self.assertAlmostEqual(near, limit, delta=0.02)

    def test_a_fold_at_a_pole_is_never_silent(self):
        said = self.run_program("export", FILES / "sphere64.obj", "-o", "x.obj", "--level", 1, "--scheme", "spatch").stderr
        self.assertIn("fold", said)
