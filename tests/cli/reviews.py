"""Turntables, clear backgrounds, and the list of the costliest faces."""

from support import MESHES, SQUARE, Case, read_png

SMALL = ("--size", "64x64", "--validate")


class Reviews(Case):
    def test_a_turntable_goes_once_round(self):
        mesh, target = MESHES / "bracket.obj", ("--target", "0,0,0")
        done = self.run_program("render", mesh, "-o", "t#.png", "--turntable", "--frames", 4, "--eye", "0,3,20", *target, *SMALL)
        self.assertEqual(done.stderr, "")
        for frame, eye in ((2, "20,3,0"), (4, "-20,3,0")):
            self.assert_alike(read_png(self.folder / f"t{frame}.png"), self.render(mesh, "--eye", eye, *target, size="64x64"), eye)

    def test_it_keeps_the_model_in_view_from_every_side(self):
        self.write("long.obj", "v -1 0 -9\nv 1 0 -9\nv 1 3 9\nv -1 3 9\nf 1 2 3 4\n")
        self.run_program("render", "long.obj", "-o", "t.png", "--turntable", "--level", 1, "--size", "24x24")
        frames = sorted(self.folder.glob("t_*.png"))
        self.assertEqual(len(frames), 96)
        for pixels in map(read_png, frames):
            self.assertEqual(set(pixels[::24] + pixels[23::24]), {pixels[0]})

    def test_frames_that_would_all_be_the_same_get_a_warning(self):
        words = ("render", MESHES / "cube.obj", "-o", "f.png", "--frames", 2, *SMALL)
        self.assertIn("--turntable", self.run_program(*words).stderr)
        self.assertEqual(len(list(self.folder.glob("f_*.png"))), 2)
        self.assertEqual(self.run_program(*words, "--wobble").stderr, "")

    def test_a_clear_background_leaves_edges_and_glass_their_own_colour(self):
        self.write("glass.mtl", "newmtl glass\nKd 0.2 0.6 0.9\nd 0.5\n")
        view = ("--eye", "1,2,9", "--target", "0,0,0", *SMALL)

        def picture(material, *words):
            self.run_program("render", self.write("a.obj", material + SQUARE), "-o", "a.png", *view, *words)
            return read_png(self.folder / "a.png", alpha=True)

        solid, clear = picture("", "--shade", "normals"), picture("", "--shade", "normals", "--transparent")
        middle = solid[64 * 32 + 32]
        self.assertEqual(({p[3] for p in solid}, clear[0], clear[64 * 32 + 32]), ({255}, (0, 0, 0, 0), middle))
        edge = [p for p in clear if 0 < p[3] < 255]
        self.assertGreater(len(edge), 20)
        self.assertLess(max(abs(a - b) for p in edge for a, b in zip(p[:3], middle)), 4)
        glass = "mtllib glass.mtl\nusemtl glass\n"
        self.assertAlmostEqual(picture(glass, "--transparent")[64 * 32 + 32][3], 127.5, delta=1)
        self.assertEqual({p[3] for p in picture(glass, "--show-ground")}, {255})

    def test_the_costliest_faces_are_those_that_an_export_gives_most(self):
        mesh = MESHES / "bracket.obj"
        costs = self.info(mesh, "--costliest", 1000, "--tolerance", 0.01)["costliest"]
        counts = [face["triangles"] for face in costs["faces"]]
        self.assertEqual(sorted(face["face"] for face in costs["faces"]), list(range(1, 71)))
        self.assertEqual(counts, sorted(counts, reverse=True))
        self.assertEqual({sum(counts), costs["triangles"]}, {len(self.export(mesh, "--tolerance", 0.01).faces)})
        coarse, fine = (self.info(mesh, "--costliest", 1, "--error", error)["costliest"] for error in (2, 0.5))
        self.assertAlmostEqual(coarse["tolerance"] / fine["tolerance"], 4, 3)
        height = 2 * self.info(MESHES / "cube.obj")["high"][1]
        pixels = height / self.info(MESHES / "cube.obj", "--costliest", 1, "--error", 1)["costliest"]["tolerance"]
        self.assertTrue(720 / 2.2 < pixels < 720, "the cube, seen at a slant, fills the picture")
        said = self.run_program("info", mesh, "--costliest", 1).stdout
        self.assertIn("{triangles} triangles in face {face} of".format(**fine["faces"][0]), said)
        self.assertNotIn("costliest", self.info(mesh))
        self.refused("info", mesh, "--error", 1, says=["--costliest"], status=2)
