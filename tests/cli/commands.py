"""Each command and its options."""

import json
import pathlib
import resource
import tempfile

from support import FILES, MESHES, ROOT, SANITIZED, SCHEMES, SQUARE, Case, drawn, read_png

CUBE = MESHES / "cube.obj"
HEAD_ON = ("--eye", "0,0,4", "--target", "0,0,0")
SHADER = """#version 460
#include "burnish/fragment.glsl"
#include "viewer.glsl"
layout(location = 0) out vec4 color;
void main() { color = %s; }
"""
UNLIT = SHADER % "texture(base_texture, burnish_coordinates.xy)"


class Usage(Case):
    def test_help_has_examples(self):
        self.assertIn("burnish render cage.obj", self.run_program("--help").stdout)
        self.assertNotIn("--plot", self.run_program("export", "--help").stdout)

    def test_bad_usage_is_status_2(self):
        for words, part in [(["frobnicate"], "frobnicate"), (["info", "--nope"], "--nope"),
                            (["render"], "-o"), (["view", "--level", "0"], "--level"),
                            (["view", "--level", "2,3"], "--level"), (["view", "--size"], "--size"),
                            (["info", "--scheme", "loop"], "quartic"), (["info", "--gpu"], "--gpu"),
                            (["view", "--error", "nan"], "--error"),
                            (["export", "-o", "x.obj", "--error", "1"], "--gpu")]:
            self.refused(*words, says=[part], status=2)

    def test_slips_get_a_suggestion(self):
        for words, part in [(["rnder"], "mean render?"), (["view", "--wirefarme"], "mean --wireframe?"),
                            (["view", "-level=2"], "mean --level?"), (["view", "--shade", "curv"], "mean curvature?"),
                            (["render", "-o", "x.jpg"], "only PNG"), (["export", "-o", "x.png"], "render draws")]:
            self.refused(*words, says=[part], status=2)
        self.refused("export", "-o", "x.obj", "--clip", "swin", says=["mean Swim?"])
        self.refused("info", self.write("a.mtl", "newmtl a\n"), says=["materials, not a mesh"])
        self.assertNotIn("mean", self.run_program("info", "--zebra", status=2).stderr)
        self.assertEqual(self.render(CUBE, "--up", "Z", "--scheme", "SPatch"),
                         self.render(CUBE, "--up", "z", "--scheme", "spatch"))

    def test_info_is_plain_words_and_its_json_keeps_its_keys(self):
        rig = FILES / "blender" / "character.fbx"
        said = self.run_program("info", rig).stdout
        for part in ("86 vertices and 87 faces, in 1 piece", "centimetres", "BigHead, Belly", "b10", "Rig|Walk (1 s)"):
            self.assertIn(part, said)
        self.assertIn("embedded for Tiled (normals)", self.run_program("info", FILES / "blender" / "painted.glb").stdout)
        first_release = """file vertices faces triangles quads other_faces parts creases corners uvs low high groups
            materials clips warnings scheme refine patches patch_kinds surface_bytes pose_bytes findings"""
        self.assertLess(set(first_release.split()), set(json.loads(self.run_program("info", rig, "--json").stdout)))

    def test_a_portability_driver_is_found(self):
        manifests = sorted(pathlib.Path("/usr/share/vulkan/icd.d").glob("lvp_icd*.json"))
        if not manifests:
            self.skipTest("lavapipe is not installed")
        manifest = json.loads(manifests[0].read_text())
        manifest["file_format_version"], manifest["ICD"]["is_portability_driver"] = "1.0.1", True
        self.run_program("render", CUBE, "-o", "x.png", "--size", "8x8", "--validate",
                         env={"VK_ICD_FILENAMES": str(self.write("icd.json", json.dumps(manifest)))})

    def test_bad_input_is_one_sentence_and_status_1(self):
        self.refused("info", "absent.obj", says=["absent.obj", "No such file"])
        self.refused("info", self.write("a.obj", "v 0 0 0\nf 1 2 3\n"), says=["a.obj", "line 2"])
        self.refused("info", self.write("b.obj", "v 0 nan 0\n"), says=["b.obj", "line 1", "nan"])
        self.refused("render", "-o", "x.png", "--clip", "Fly", says=["Fly", "Dance", "Swim"])
        self.refused("render", "-o", "absent/x.png", "--size", "8x8", says=["absent/x.png"])

    def test_device_faults_are_one_sentence_and_status_1(self):
        words = ("render", CUBE, "-o", "x.png")
        self.refused(*words, says=["no Vulkan driver"], env={"VK_ICD_FILENAMES": "absent.json"})
        self.refused(*words, "--device", "abacus", says=["abacus", "0 is"])
        self.refused(*words, "--level", "200", says=["--level"])
        self.refused("view", says=["no display"], env={"DISPLAY": "", "WAYLAND_DISPLAY": ""})


class Render(Case):
    def test_each_way_of_seeing_draws_something_else(self):
        looks = [["--shade", s] for s in "lit normals patches levels highlights curvature".split()]
        looks += [["--wireframe"], ["--show-cage"], ["--show-nets"], ["--interpolate"], ["--wobble"],
                  ["--copies", "4", "--threads", "2"], ["--scheme", "quartic"], ["--samples", "1"],
                  ["--show-edges"], ["--show-ground"], ["--unsmoothed"], ["--isolate", "3"]]
        pictures = [tuple(self.render(CUBE, *look)) for look in looks]
        self.assertEqual(len(set(pictures)), len(looks))
        self.assertGreater(min(len(drawn(p)) for p in pictures), 200)

    def test_frames_in_flight_equal_each_pose_alone(self):
        look = ("--level", "2", "--fps", "4", "--copies", "2")
        self.run_program("render", *look, "-o", "f_##.png", "--frames", 5, "--size", "96x96",
                         "--validate")
        frames = [read_png(self.folder / f"f_0{i + 1}.png") for i in range(5)]
        self.assertEqual(len(set(map(tuple, frames))), 5)
        for i, frame in enumerate(frames):
            self.assertEqual(frame, self.render(*look, "--time", i / 4))

    def test_any_size_and_place_gives_the_same_picture(self):
        expected = self.render(CUBE)
        for scale, shift in ((1e-6, 0), (1e6, 0), (1, 1e7)):
            lines = [line.split() for line in CUBE.read_text().splitlines()]
            text = "\n".join(" ".join(["v"] + [repr(float(x) * scale + shift) for x in w[1:]]
                                      if w[0] == "v" else w) for w in lines)
            pixels = self.render(self.write("moved.obj", text))
            self.assertLess(sum(abs(a[0] - b[0]) > 8 for a, b in zip(pixels, expected)), 40)

    def test_textures_are_upright_and_filtered_in_linear_light(self):
        words = (self.write("square.obj", SQUARE), *HEAD_ON, "--fragment", self.write("a.frag", UNLIT))
        rows = b"P6 1 64 255\n" + bytes([200, 100, 50] * 32 + [0, 0, 255] * 32)
        pixels = self.render(*words, "--texture", self.write("rows.ppm", rows))
        self.assertEqual((pixels[96 * 25 + 48], pixels[96 * 70 + 48]), ((200, 100, 50), (0, 0, 255)))
        fine = b"P5 512 512 255\n" + bytes([0, 255] * 256 * 512)
        pixels = self.render(*words, "--texture", self.write("fine.pgm", fine))
        self.assertAlmostEqual(pixels[96 * 40 + 40][0], 188, delta=2)
        self.assertGreater(len(set(self.render(words[0], "--shade", "checker"))), 100)

    def test_materials_and_their_textures(self):
        self.write("my maps/blå.ppm", b"P6 1 1 255\n\0\0\xff")
        mesh = self.write("a.obj", "mtllib a.mtl\nusemtl paint\n" + SQUARE)
        for line, channel in (("map_Kd my maps\\blå.ppm", 2), ("", 0), ("map_Kd gone.png", 0)):
            self.write("a.mtl", f"newmtl paint\nKd 1 0 0\n{line}\n")
            middle = self.render(mesh, *HEAD_ON)[96 * 48 + 48]
            self.assertEqual(middle.index(max(middle)), channel)
        self.assertIn("gone.png", self.run_program("render", mesh, "-o", "x.png").stderr)

    def test_a_bad_texture_is_named(self):
        words = ("render", self.write("square.obj", SQUARE), "-o", "x.png")
        self.refused(*words, "--texture", "gone.png", says=["gone.png"])
        self.refused(*words, "--displace", self.write("bad.png", b"\x89PNG\r\n"), says=["bad.png"])
        self.refused("render", CUBE, "-o", "x.png", "--texture", "gone.png", says=["no UVs"])

    def test_displacement_moves_and_shades_and_is_not_culled(self):
        ramp = self.write("ramp.pgm", b"P5 256 1 255\n" + bytes(range(256)))
        words = (self.write("square.obj", SQUARE), "--displace", ramp, "--displace-scale", 2)
        points = self.export(*words, "--gpu").points
        self.assertLess(max(abs(z - x - 1) for x, _, z in points if abs(x) < 0.9), 0.02)
        red, green, blue = self.render(*words, *HEAD_ON, "--shade", "normals")[96 * 48 + 48]
        for channel, expected in ((red, 0.146), (green, 0.5), (blue, 0.854)):
            self.assertAlmostEqual(channel / 255, expected, delta=0.04)
        above = ("--eye", "0.6,-3,1.6", "--target", "0.6,0,1.6", "--up", "z", "--fov", 10)
        seen = self.render(*words, *above, "--wireframe")
        self.assertGreater(len(set(seen)), 1)
        self.assertEqual(seen, self.render(*words, *above, "--wireframe", "--cull", "none"))

    def test_a_shader_error_shows_its_line(self):
        self.refused("render", CUBE, "-o", "x.png", "--fragment", self.write("b.frag", SHADER % "oops"),
                     says=["b.frag:5", "oops"])

    def test_the_limit_of_the_device_is_reported(self):
        words = ("render", CUBE, "-o", "x.png", "--samples", 1)
        self.assertIn("greatest level", self.run_program(*words, "--error", 0.01).stderr)
        self.assertEqual("", self.run_program(*words).stderr)


class Export(Case):
    def test_cpu_and_gpu_agree_and_are_closed(self):
        for scheme in SCHEMES:
            words = (MESHES / "cup.obj", "--scheme", scheme, "--level", 4)
            cpu, gpu = self.export(*words), self.export(*words, "--gpu")
            self.assertEqual((cpu.rims(), gpu.rims()), (0, 0))
            for mesh in (cpu, gpu):
                self.assertEqual(len(mesh.points) - len(mesh.faces) // 2, 2)
            for axis in range(3):
                self.assertAlmostEqual(*(max(p[axis] for p in m.points) for m in (cpu, gpu)), delta=0.01)

    def test_adaptive_exports_follow_the_camera(self):
        near, far = (self.export(CUBE, "--gpu", "--error", 1, "--eye", f"0,0,{z}") for z in (5, 50))
        self.assertGreater(len(near.faces), 3 * len(far.faces))
        self.assertEqual(near.rims(), 0)

    def test_the_posed_cage_keeps_its_quads_and_uvs(self):
        rest, posed = self.export("--cage"), self.export("--cage", "--clip", "Swim", "--time", 0.5)
        self.assertEqual(rest.faces, posed.faces)
        self.assertNotEqual(rest.points, posed.points)
        self.assertEqual({len(f) for f in posed.faces}, {4})
        self.assertTrue(posed.uvs and self.export("--level", 1).uvs)

    def test_ply_reads_back(self):
        self.run_program("export", CUBE, "-o", "cube.PLY", "--level", 4)
        info = json.loads(self.run_program("info", "cube.PLY", "--json", "--no-quads").stdout)
        self.assertEqual((info["faces"], info["vertices"]), (192, 98))

    def test_a_full_disk_leaves_the_old_file(self):
        def small_disk():
            resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

        # The limit would also cut short the driver's cache, and a coverage build's counts.
        counts = tempfile.TemporaryDirectory()
        self.addCleanup(counts.cleanup)
        env = {"MESA_SHADER_CACHE_DISABLE": "true", "GCOV_PREFIX": counts.name,
               "GCOV_ERROR_FILE": "/dev/null"}
        for command, name in (("export", "old.obj"), ("render", "old.png")):
            path = self.write(name, "precious")
            self.refused(command, CUBE, "-o", name, says=[name], preexec_fn=small_disk, env=env)
            self.assertEqual(path.read_text(), "precious")
        self.assertEqual(len(list(self.folder.iterdir())), 2)

    def test_limits_are_refused_under_a_memory_cap(self):
        def cap():
            if not SANITIZED:  # whose shadow memory is terabytes
                resource.setrlimit(resource.RLIMIT_AS, (300 << 20, 300 << 20))

        with open(self.folder / "huge.obj", "wb") as huge:
            huge.truncate(3 << 30)
        self.refused("info", "huge.obj", says=["huge.obj", "limit"], preexec_fn=cap)
        self.refused("export", "-o", "x.obj", "--level", 256, says=["limit"], preexec_fn=cap)
        self.refused("info", "--refine", 8, says=["limit"], preexec_fn=cap)
