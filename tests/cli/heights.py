"""Height maps, and the triangles that an error or a tolerance takes."""

import struct

from support import MESHES, SQUARE, Case


def exr(rows):
    """One channel of floats, with no compression."""
    def attribute(name, kind, value):
        return name + b"\0" + kind + b"\0" + struct.pack("<i", len(value)) + value

    window = struct.pack("<4i", 0, 0, len(rows[0]) - 1, len(rows) - 1)
    head = b"v/1\1\2\0\0\0" + b"".join([
        attribute(b"channels", b"chlist", b"Y\0" + struct.pack("<4i", 2, 0, 1, 1) + b"\0"),
        attribute(b"compression", b"compression", b"\0"),
        attribute(b"dataWindow", b"box2i", window), attribute(b"displayWindow", b"box2i", window),
        attribute(b"lineOrder", b"lineOrder", b"\0"),
        attribute(b"pixelAspectRatio", b"float", struct.pack("<f", 1)),
        attribute(b"screenWindowCenter", b"v2f", bytes(8)),
        attribute(b"screenWindowWidth", b"float", struct.pack("<f", 1))]) + b"\0"
    lines = [struct.pack(f"<2i{len(row)}f", y, 4 * len(row), *row) for y, row in enumerate(rows)]
    first = len(head) + 8 * len(rows)
    return head + b"".join(struct.pack("<Q", first + y * len(lines[0])) for y in range(len(rows))) + b"".join(lines)


class Heights(Case):
    def column(self, image, *words):
        """The heights at a quarter and at three quarters of the way up the square."""
        points = self.export(self.write("a.obj", SQUARE), "--level", 4, "--displace", image,
                             "--displace-scale", 2, *words).points
        return [round(z, 3) for _, z in sorted((y, z) for x, y, z in points if abs(x) < 0.01 and 0.4 < abs(y) < 0.6)]

    def test_every_route_takes_floats_and_a_middle(self):
        image = self.write("h.exr", exr([[3.5], [-0.25]]))
        for route in ([], ["--gpu"], ["--gpu", "--draw", "buffers"]):
            with self.subTest(route):
                self.assertEqual(self.column(image, *route), [-0.5, 7])
                self.assertEqual(self.column(image, "--displace-middle", 0.5, *route), [-1.5, 6])

    def test_a_colour_map_gives_its_red_and_a_warning(self):
        image = self.write("h.ppm", "P3 1 2 4  4 0 0  1 4 4\n")
        self.assertEqual(self.column(image), [0.5, 2])
        words = ("export", "a.obj", "-o", "out.obj", "--displace")
        self.assertIn("red", self.run_program(*words, image).stderr)
        self.assertEqual(self.run_program(*words, self.write("g.ppm", "P3 1 1 4  2 2 2\n")).stderr, "")

    def test_a_bad_exr_is_named(self):
        words = ("export", self.write("a.obj", SQUARE), "-o", "out.obj", "--displace")
        self.refused(*words, self.write("n.exr", exr([[0, float("nan")]])), says=["n.exr", "1, 0"])
        self.refused(*words, self.write("cut.exr", exr([[0, 1]])[:-5]), says=["cut.exr"])

    def test_spacing_by_the_bend_is_the_default_by_either_update(self):
        words = (MESHES / "bracket.obj", "--gpu", "--error", 2)
        even, bend, computed = (self.export(*words, *more) for more in (["--spacing", "even"], [], ["--update", "gpu"]))
        self.assertEqual((bend.rims(), computed.rims()), (0, 0))
        self.assertLess(max(len(bend.faces), len(computed.faces)), len(even.faces) / 3)
        # With --update gpu the mesh counts as moving, so it is measured at fewer nodes, and with wider margins.
        self.assertTrue(1 <= len(computed.faces) / len(bend.faces) < 1.15)

    def test_a_tolerance_past_the_limit_is_refused(self):
        self.refused("export", "-o", "out.ply", "--tolerance", 1e-6, says=["tolerance", "50000000"])
