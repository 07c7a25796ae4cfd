"""The Python module."""

import copy
import ctypes
import gc
import tempfile
import unittest
import weakref
from concurrent.futures import ThreadPoolExecutor

import burnish
import layout
import numpy as np
from burnish import _c

MESHES = layout.ROOT / "meshes"
SQUARE = burnish.Cage([[0, 0, 0], [2, 0, 0], [2, 2, 0], [0, 2, 0]], [[0, 1, 2, 3]])


class Module(unittest.TestCase):
    def test_its_structs_are_the_headers(self):
        self.assertEqual(_c.SOVERSION, layout.SOVERSION)
        headers = layout.measure()
        structs = {name: kind for name, kind in vars(_c).items() if name.startswith("burnish_")}
        self.assertGreater(len(structs), 20)
        for name, kind in structs.items():
            own = [f"{name} 0 {ctypes.sizeof(kind)}"]
            own += [f"{name}.{f} {getattr(kind, f).offset} {getattr(kind, f).size}" for f, _ in kind._fields_]
            self.assertEqual(own, [line for line in headers if line.split()[0].split(".")[0] == name])
        for i, scheme in enumerate(burnish.SCHEMES):
            self.assertIn(f"BURNISH_{scheme.upper().replace('-', '_')} {i}", headers)
        for i, kind in enumerate(burnish._KINDS):
            self.assertIn(f"BURNISH_ERROR_{kind.upper()} {i}", headers)

    def test_weights_and_shape_keys_give_the_pose(self):
        model = burnish.load(layout.ROOT / "tests/files/blender/character.glb")
        clip, skin = list(model.clips)[-1], model.skin
        matrices, shares = model.joints(clip, 0.3)
        points = np.hstack([skin.bind_positions, np.ones((len(skin.joints), 1))])
        self.assertTrue(model.shape_keys and len(skin.joint_names) == len(matrices))
        for key, share in zip(model.shape_keys, shares):
            points[key.vertices, :3] += share * key.offsets
        posed = np.einsum("vk,vkij,vj->vi", skin.weights, matrices[skin.joints], points)
        np.testing.assert_allclose(posed, model.positions(clip, 0.3), atol=1e-5)

    def test_the_writers(self):
        model, shares = burnish.load(layout.ROOT / "tests/files/cases/red_vcol.glb"), []
        surface = burnish.Surface(model.cage)
        with tempfile.TemporaryDirectory() as folder:
            model.write_gltf(f"{folder}/a.glb", progress=shares.append)
            np.testing.assert_array_equal(burnish.load(f"{folder}/a.glb").colors, model.colors)
            self.assertEqual(model.write_gltf(f"{folder}/a.glb", surface, level=4).triangles, [192])
            burnish.write_mesh(f"{folder}/a.obj", SQUARE, colors=[[0, 1, 0, 1]] * 4)
            np.testing.assert_allclose(burnish.load(f"{folder}/a.obj").colors, [[0, 1, 0, 1]] * 4, atol=1e-6)
            self.assertEqual(burnish.write_step(f"{folder}/a.step", surface), [])
            self.assertRaises(ZeroDivisionError, burnish.write_step, f"{folder}/b.step", surface, progress=lambda _: 1 / 0)
            self.assertEqual(sorted(p.name for p in layout.ROOT.joinpath(folder).iterdir()), ["a.glb", "a.obj", "a.step"])
        self.assertEqual(shares[-1], 1)

    def test_threads_may_pose_one_model(self):
        model = burnish.load(MESHES / "octopus.glb")
        clip, times = next(iter(model.clips)), [0.1, 0.7] * 1000
        right = {t: model.positions(clip, t) for t in set(times)}
        with ThreadPoolExecutor(4) as threads:
            self.assertTrue(all(threads.map(lambda t: np.array_equal(model.positions(clip, t), right[t]), times)))

    def test_copies_outlive_what_they_copy(self):
        for duplicate in (copy.copy, copy.deepcopy):
            model = burnish.load(MESHES / "octopus.glb")
            pose = burnish.Surface(SQUARE).pose(SQUARE.positions)
            rest, model, twin = model.positions(), duplicate(model), duplicate(pose)
            pose.update(np.zeros((4, 3)))
            del pose
            gc.collect()
            np.testing.assert_array_equal(model.positions(), rest)
            np.testing.assert_allclose(twin.evaluate(0, [[1, 1]]).positions, [[2, 2, 0]], atol=1e-6)

    def test_a_cycle_through_a_pose_is_collected(self):
        surface = burnish.Surface(SQUARE)
        surface.kept = surface.pose(), surface.tessellate(2)
        handle = weakref.ref(surface._surface)
        del surface
        gc.collect()
        self.assertIsNone(handle())

    def test_what_c_would_misread_is_refused(self):
        def surface(**changes):
            return burnish.Surface(burnish.Cage(**{**vars(SQUARE), **changes}))
        for wrong in (lambda: surface(creases=[((0, 1.5), 2)]), lambda: surface(creases=[((0, 2 ** 32 + 1), 2)]),
                      lambda: surface(corners=[(1.5, 2)]), lambda: surface(creases=[(0, 1, 2)]),
                      lambda: surface(indices=[[0, 1, 2], [0, 2, 3, 1]]), lambda: burnish.load(f"{MESHES}/cube.obj\0x"),
                      lambda: burnish.load(MESHES / "octopus.glb").positions(["swim", "swim"])):
            self.assertRaises(burnish.Error, wrong)

    def test_a_square_is_its_own_surface(self):
        at = burnish.Surface(SQUARE).pose(SQUARE.positions).evaluate(0, [[0.25, 0.5], [1, 1]])
        np.testing.assert_allclose(at.positions, [[0.5, 1, 0], [2, 2, 0]], atol=1e-6)
        np.testing.assert_allclose(at.du[0], [2, 0, 0], atol=1e-6)
        np.testing.assert_allclose(at.normals, [[0, 0, 1]] * 2, atol=1e-6)

    def test_a_cubes_corner_is_at_its_limit_point(self):
        cage = burnish.load(MESHES / "cube.obj").cage
        surface = burnish.Surface(cage)
        mesh = surface.tessellate(1)
        self.assertEqual((mesh.triangles.shape, mesh.face_triangles[-1]), ((12, 3), 12))
        np.testing.assert_allclose(abs(mesh.vertices(surface.pose(cage.positions)).positions), 0.5, atol=1e-6)
        cage.corners = [(v, 10) for v in range(8)]
        surface = burnish.Surface(cage)
        np.testing.assert_allclose(abs(surface.tessellate(1).vertices(surface.pose(cage.positions)).positions), 1)

    def test_a_clip_moves_the_points(self):
        model = burnish.load(MESHES / "octopus.glb")
        self.assertTrue(model.parts[0].material.texture_bytes.startswith(b"\x89PNG"))
        for scheme in burnish.SCHEMES:
            surface = burnish.Surface(model.cage, scheme)
            early, late = (surface.pose().points(model.positions(next(iter(model.clips)), t)) for t in (0, 0.5))
            self.assertEqual(early.shape, (surface.point_count, 4))
            self.assertGreater(abs(early - late).max(), 0.1)
            last = surface.batches[-1]
            self.assertLessEqual(last.first_word + last.patch_count * last.record_words, len(surface.table))

    def test_hits_stay_on_a_moving_surface(self):
        model = burnish.load(MESHES / "octopus.glb")
        early, late = (model.positions(next(iter(model.clips)), t) for t in (0, 0.5))
        targets = np.vstack([early[::20], [[0, 0, 200]]])
        for scheme in burnish.SCHEMES:
            pose = burnish.Surface(model.cage, scheme).pose(early)
            query, eye = burnish.Query(pose), np.float32([1, 2, 6])
            hits, ways = query.rays(eye, targets - eye), targets - eye
            self.assertGreater(hits.found.mean(), 0.6)
            self.assertEqual((hits.found[-1], hits.distances[-1]), (False, np.inf))
            ends = eye + (ways / np.linalg.norm(ways, axis=1, keepdims=True))[hits.found] * hits.distances[hits.found, None]
            np.testing.assert_allclose(hits.evaluate(pose).positions[hits.found], ends, atol=3e-5)
            self.assertFalse(query.rays(eye, ways, 0.99 * hits.distances.min()).found.any())
            pose.update(late)
            stuck = hits.evaluate(pose).positions
            self.assertTrue(np.isnan(stuck[-1]).all())
            self.assertGreater(query.closest(stuck[hits.found]).distances.max(), 0.01)
            with ThreadPoolExecutor(3) as pool:
                list(pool.map(lambda i: query.rays(eye, ways) if i % 2 else query.update(pose), range(12)))
            self.assertLess(query.closest(stuck[hits.found]).distances.max(), 3e-5)
            self.assertEqual(query.rays(np.zeros((0, 3)), eye).coordinates.shape, (0, 2))

    def test_a_hit_on_a_pentagon_keeps_its_corner(self):
        angles = np.arange(5) * 2 * np.pi / 5
        corners = np.column_stack([np.cos(angles), np.sin(angles), np.zeros(5)])
        pose = burnish.Surface(burnish.Cage(corners, [[0, 1, 2, 3, 4]])).pose(corners)
        hits = burnish.Query(pose).rays(corners / 2 + [0, 0, 1], [0, 0, -1])
        self.assertEqual(list(hits.corners), [0, 1, 2, 3, 4])
        np.testing.assert_allclose(hits.evaluate(pose).positions, corners / 2, atol=1e-5)

    def test_objects_keep_what_they_were_made_from(self):
        cage = burnish.load(MESHES / "cup.obj").cage
        pose = burnish.Surface(cage).pose(cage.positions)
        gc.collect()
        self.assertEqual(len(cage.creases), 18)
        fine, coarse = (pose.surface.tessellate(tolerance=t, pose=pose) for t in (0.001, 0.01))
        self.assertGreater(len(fine.triangles), 4 * len(coarse.triangles))

    def test_mistakes_become_exceptions(self):
        surface, points = burnish.Surface(SQUARE), SQUARE.positions
        query = burnish.Query(surface.pose(points))
        for kind, says, call in [
            ("file", "absent.obj", lambda: burnish.load("absent.obj")),
            ("input", "vertex 9", lambda: burnish.Surface(burnish.Cage(points, [[0, 1, 9]]))),
            ("argument", "whole", lambda: burnish.Surface(burnish.Cage(points, [[0, 1, -1]]))),
            ("argument", "needs 4", lambda: burnish.Surface(burnish.Cage(points, [0, 1, 2], [4]))),
            ("argument", r"\(4, 3\)", lambda: surface.pose(points[:3])),
            ("argument", "face", lambda: surface.pose(points).evaluate(1, [[0, 0]])),
            ("argument", "row 1 of directions has no", lambda: query.rays([0, 0, 1], [[1, 0, 0], [0, 0, 0]])),
            ("argument", "row 0 of points is not finite", lambda: query.closest([0, np.nan, 1])),
            ("argument", r"needs \(4, 3\)", lambda: query.rays(points, points[1:])),
            ("argument", "max_distance", lambda: query.closest(points, -1)),
            ("argument", "different", lambda: burnish.Query(surface.pose(points)).update(burnish.Surface(SQUARE).pose(points))),
            ("argument", "hit 0", lambda: burnish.Hits([0], [0], [[2, 0]], [0]).evaluate(surface.pose(points))),
            ("argument", "loop", lambda: burnish.Surface(SQUARE, "loop")),
            ("input", "clip", lambda: burnish.load(MESHES / "octopus.glb").positions("fly")),
        ]:
            with self.subTest(says), self.assertRaisesRegex(burnish.Error, says) as caught:
                call()
            self.assertEqual(caught.exception.kind, kind)
