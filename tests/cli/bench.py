"""`burnish bench`: what it runs, and what its reports say. No test depends on how long anything takes."""

import csv
import json
import math
import xml.dom.minidom

from support import FILES, MESHES, ROOT, Case, drawn

CUBE = MESHES / "cube.obj"
SMALL = ("--frames", 3, "--size", "64x64")
STAGES = ("gpu_update", "gpu_levels", "gpu_vertices", "gpu_draw")


class Bench(Case):
    def test_every_form_of_report(self):
        words = ("bench", CUBE, "--frames", 3, "--size", "64x64", "--level", "2,4", "--copies", "1,3")
        report = self.run_program(*words, "--json", "--plot", "plot.svg", "--validate").stdout
        runs = json.loads(report)["runs"]
        self.assertEqual([r["triangles"] for r in runs], [48, 144, 192, 576])
        for times in (runs[0]["ms"][p] for p in "pose update upload record gpu frame".split()):
            self.assertEqual(list(times.values()), sorted(times.values()))
        plot = xml.dom.minidom.parse(str(self.folder / "plot.svg"))
        self.assertEqual(len(plot.getElementsByTagName("polyline")), 4)
        colors = [{shape.getAttribute(key) for shape in plot.getElementsByTagName(tag)}
                  for tag, key in (("polyline", "stroke"), ("rect", "fill"))]
        self.assertEqual((len(colors[0]), len(colors[1] - colors[0] - {"white", "#ddd"})), (4, 10))
        self.assertIn("frames/s", self.run_program(*words).stdout.splitlines()[-5])
        rows = list(csv.DictReader(self.run_program(*words, "--csv").stdout.splitlines()))
        self.assertEqual([r["patches"] for r in rows], ["6", "18", "6", "18"])
        self.assertIn("%", self.run_program(*words, "--baseline", self.write("old.json", report)).stdout)
        self.refused(*words, "--baseline", self.write("bad.json", "{\n]"), says=["bad.json:2"])

    def test_a_wireframe_adds_no_triangles(self):
        report = self.run_program("bench", CUBE, "--frames", 3, "--size", "64x64", "--level", 2, "--wireframe", "--json")
        self.assertEqual(json.loads(report.stdout)["runs"][0]["triangles"], 48)

    def test_a_report_of_the_first_release_is_a_baseline(self):
        old = ROOT / "tests" / "releases" / "0.1.0-bench.json"
        report = self.run_program("bench", CUBE, "--frames", 3, "--size", "64x64", "--json", "--baseline", old)
        now, then = json.loads(report.stdout), json.loads(old.read_text())
        self.assertEqual(now["runs"][0]["baseline"]["frame"], then["runs"][0]["ms"]["frame"]["median"])
        self.assertLessEqual(set(then), set(now))
        self.assertLess(set(then["runs"][0]), set(now["runs"][0]))

    def test_a_baseline_with_no_settings_is_not_trusted_with_the_camera(self):
        words = (CUBE, *SMALL, "--level", 2)
        report = self.report(*words)
        del report["settings"], report["inputs"], report["runs"][0]["distance"]
        words += ("--baseline", self.write("old.json", json.dumps(report)))
        self.assertIn("does not record its camera", self.run_program("bench", *words).stderr)
        for more, named in (((), None), (("--distance", 30), ["distance"]), (("--turntable", "--pipelined"), ["turntable", "pipelined"]),
                            (("--camera-path", self.write("path.txt", "0 3 4\n")), ["camera_path"])):
            self.assertEqual(self.report(*words, *more)["runs"][0].get("baseline_differs"), named)

    def report(self, *words):
        return json.loads(self.run_program("bench", *words, "--json", "--validate").stdout)

    def test_the_stages_add_up_in_every_frame_and_fall_where_the_work_is(self):
        for words, busy in ((("--level", 4), ["gpu_draw"]), (("--level", 4, "--pipelined"), ["gpu_draw"]),
                            (("--level", 4, "--draw", "buffers"), ["gpu_vertices", "gpu_draw"]),
                            (("--error", 2, "--draw", "buffers"), STAGES)):
            with self.subTest(words):
                run = self.report(CUBE, *SMALL, *words)["runs"][0]
                each = run["each_frame"]
                self.assertEqual({len(values) for values in each.values()}, {3})
                self.assertEqual(sorted(each["frame"])[1], run["ms"]["frame"]["median"])
                for frame, whole in enumerate(each["gpu"]):
                    self.assertAlmostEqual(sum(each[stage][frame] for stage in STAGES), whole, delta=2e-3 * whole)
                    self.assertTrue(all(each[stage][frame] > 0 for stage in busy))

    def test_every_list_is_swept_and_the_source_is_timed_once(self):
        runs = self.report(CUBE, "--frames", 1, "--error", "4,1", "--update", "cpu,gpu", "--size", "32x32,64x48",
                           "--draw", "buffers,source", "--plot", "plot.svg")["runs"]
        self.assertEqual([(r["error"], r["width"], r["height"], r["update"]) for r in runs if r["draw"] == "buffers"],
                         [(e, *s, u) for e in (4, 1) for s in ((32, 32), (64, 48)) for u in ("cpu", "gpu")])
        self.assertEqual([(r["width"], r["triangles"]) for r in runs if r["draw"] == "source"], [(32, 12), (64, 12)])
        self.assertGreater(runs[-1]["triangles"], 2 * runs[0]["triangles"])
        plot = xml.dom.minidom.parse(str(self.folder / "plot.svg"))
        self.assertEqual([len(plot.getElementsByTagName(tag)) for tag in ("circle", "path")], [8, 4])
        self.refused("bench", "--size", "32x32,64", says=["--size", "32x32,64"], status=2)
        self.refused("render", "-o", "a.png", "--error", "1,2", says=["--error"], status=2)

    def test_csv_keeps_its_columns_whatever_the_routes(self):
        rows = list(csv.reader(self.run_program("bench", CUBE, *SMALL, "--error", 2, "--draw", "source,buffers", "--csv").stdout.splitlines()))
        self.assertEqual(len({len(row) for row in rows}), 1)
        self.assertEqual(rows[0][57:64], "draws passes tolerance budget error_reached update draw".split())
        self.assertEqual([row[rows[0].index("draw")] for row in rows[1:]], ["source", "buffers"])
        head = self.run_program("bench", CUBE, *SMALL, "--csv").stdout.splitlines()[0].split(",")
        self.assertEqual(head[57:62] + head[-2:], "draws passes tolerance update draw budget error_reached".split())

    def test_distance_and_a_path_move_the_camera(self):
        words = (CUBE, "--frames", 3, "--size", "256x256", "--draw", "buffers", "--error", 0.2, "--target", "0,0,0")
        near, far = self.report(*words, "--eye", "0,3,4", "--distance", "1,8")["runs"]
        self.assertLess(math.dist(far["eye"], (0, 24, 32)), 1e-4)
        self.assertGreater(near["triangles"], 3 * far["triangles"])
        for text in ("0 3 4\n0 24 32\n", "\ufeff# eye, target\r\n0, 3, 4, 0, 0, 0\r\n\r\n0;24;32;0;0;0"):
            counts = self.report(*words, "--camera-path", self.write("path.txt", text))["runs"][0]["each_frame"]["triangles"]
            self.assertEqual((counts[0], counts[2]), (near["each_frame"]["triangles"][0], far["each_frame"]["triangles"][2]))
            self.assertTrue(counts[0] > counts[1] > counts[2])
        for text, says in (("0 3 4\n1 2\n", ":2: it has 2 numbers"), ("x,y,z\n", ':1: "x" is not'), ("1,,2,3\n", ":1"),
                           ("1 2 3\n1 2 3 4 5 6\n", ":2: give a target"), ("1 2 nan\n", "nan"), ("# none\n", "no line"),
                           ("1,5 2,5 3,5\n", ":1: its commas"), ("1,5;2,5;3,5\n", ":1: its commas"), ("1,5, 2,5, 3,5\n", ":1: its commas"),
                           ("0 3 4\r0 24 32\r", "CR alone")):
            self.refused("bench", *words, "--camera-path", self.write("path.txt", text), says=["path.txt", says])

    def test_a_baseline_of_other_work_gives_no_change(self):
        words = ("bench", CUBE, *SMALL, "--level", 2, "--scheme", "catmull-clark", "--draw", "buffers")
        report = self.run_program(*words, "--json").stdout
        old = self.write("old.json", report)
        moved = self.write("moved.obj", CUBE.read_bytes())
        self.assertIn("%", self.run_program("bench", moved, *words[2:], "--baseline", old).stdout)
        self.assertIn("%", self.run_program("bench", moved, *words[2:], "--time", 0, "--wobble", "--baseline", old).stdout)
        for more, named in ((("--eye", "9,9,9"), "eye"), (("--fov", 60), "fov"), (("--size", "32x32"), "size"),
                            (("--distance", 2), "distance"), (("--shade", "normals"), "shade"), (("--frames", 2), "frames")):
            with self.subTest(named):
                done = self.run_program(*words, *more, "--baseline", old)
                self.assertNotIn("%", done.stdout)
                self.assertIn(f"differs in its {named}\n", done.stderr)
        for text in (CUBE.read_text().replace("v 1 1 1", "v 2 1 1"), CUBE.read_text() + "t crease 2/1/0 0 1 10\nt crease 2/1/0 1 2 10\n",
                     CUBE.read_text() + "t corner 1/1/0 0 10\n"):
            done = self.run_program("bench", self.write("moved.obj", text), *words[2:], "--baseline", old, "--json")
            self.assertEqual(json.loads(done.stdout)["runs"][0]["baseline_differs"], ["mesh"])

    def test_a_threshold_fails_a_slower_run_and_one_with_no_baseline(self):
        words = ("bench", CUBE, *SMALL, "--level", 2)
        report = json.loads(self.run_program(*words, "--json").stdout)

        def with_frame(milliseconds):
            report["runs"][0]["ms"]["frame"]["median"] = milliseconds
            return "--baseline", self.write("old.json", json.dumps(report)), "--threshold", 10

        self.run_program(*words, *with_frame(1e9))
        self.refused(*words, *with_frame(1e-9), says=["slower", "10%"])
        self.refused(*words, *with_frame(1e9), "--fov", 60, says=["same work"])
        self.refused(*words, *with_frame(1e9), "--copies", 2, says=["same work"])
        self.refused(*words, "--threshold", 10, says=["--baseline"], status=2)

    def test_the_source_mesh_is_posed_as_the_cage_is(self):
        """The two are shaded differently, so this compares what they cover."""
        for mesh in (MESHES / "octopus.glb", FILES / "blender/character.glb", CUBE):
            with self.subTest(mesh.name):
                words = (mesh, "--time", 0.6, "--copies", 2, "--wobble", "--samples", 1)
                source, cage = (self.render(*words, *how) for how in (("--draw", "source"), ("--unsmoothed", "--draw", "buffers", "--level", 1)))
                self.assertGreater(len(drawn(cage)), 300)
                self.assertLess(sum((a == source[0]) != (b == cage[0]) for a, b in zip(source, cage)), len(drawn(cage)) / 20)

    def test_the_source_meshs_normals_turn_with_its_joints(self):
        words = (MESHES / "octopus.glb", "--time", 0.6, "--shade", "normals", "--samples", 1)
        source, smooth = (self.render(*words, *how, size="256x256") for how in (("--draw", "source"), ("--draw", "buffers", "--level", 2)))
        gaps = sorted(max(abs(x - y) for x, y in zip(a, b)) for a, b in zip(source, smooth) if a != source[0] != b)
        self.assertLess(gaps[len(gaps) * 9 // 10], 28)
