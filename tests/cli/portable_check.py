"""The portable check, in a bundle whose programs are scripts that pass, crash, hang or lose the device."""

import json
import os
import pathlib
import shutil
import signal
import subprocess
import time

from support import PROGRAM, Case

CHECK = pathlib.Path(PROGRAM).parent / "check" / "check"
DEVICE = '{"name": "Mock", "type": "discrete", "driver": "none", "runs_on_cpu": false}'
ROUTES = '{"routes": [{"distance": 1e-7, "cracks": 0}]}'

# Three frames of 2 by 2 pixels, at the path that follows -o. MOTION is what changes between them.
BURNISH = """
[ "$1" = bench ] && exec echo '{"runs": [{"scheme": "bi3"}]}'
for last; do :; done
for i in 1 2 3; do printf 'P5 2 2 255 aaa%s' MOTION >"${last%#.png}$i.png"; done
"""


class PortableCheck(Case):
    def bundle(self, verify=f"echo '{ROUTES}'", motion="$i", test="", compare="echo '{}'", device=f"echo '{DEVICE}'",
               added="meshes/1/secret.obj\n"):
        for name, text in (("verify", f'if [ "$1" = device ]; then {device}; exit; fi\n{verify}'), ("compare", compare),
                           ("burnish", BURNISH.replace("MOTION", motion)), ("test_gpu_threads", test)):
            self.write(f"bin/{name}", f"#!/bin/sh\n{text}\n").chmod(0o755)
        self.write("meshes/added.txt", added)
        return shutil.copy(CHECK, self.folder)

    def check(self, *words, status, **programs):
        done = subprocess.run([self.bundle(**programs), "-o", "a/b", *words], cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        self.assertEqual({p.name for p in (self.folder / "a/b").iterdir()} - {"pictures.png"}, {"report.json", "report.md"})
        return self.read_report()

    def read_report(self):
        report = json.loads((self.folder / "a/b/report.json").read_text())
        self.page = (self.folder / "a/b/report.md").read_text()
        self.assertNotIn(str(self.folder), self.page + json.dumps(report))
        self.troubles = {(p["phase"], p["name"]): (p["outcome"], p["message"]) for p in report["parts"] if p["outcome"] != "passed"}
        return report

    def picture_height(self):
        return int.from_bytes((self.folder / "a/b/pictures.png").read_bytes()[20:24], "big")

    def test_it_plays_then_verifies_then_times_and_pictures_only_when_asked(self):
        report = self.check(status=0)
        phases = [p["phase"] for p in report["parts"]]
        self.assertEqual(list(dict.fromkeys(phases)), ["device", "play", "verify", "test", "time", "race"])
        self.assertEqual((phases.count("play"), phases.count("verify"), self.troubles), (8, 8, {}))
        self.assertIn("Everything passed", self.page)
        self.assertEqual(self.picture_height(), 2)
        self.check("--pictures", status=0)
        self.assertEqual(self.picture_height(), 4)

    def test_a_quick_check_plays_every_mesh_and_measures_only_two(self):
        parts = self.check("--quick", status=0, added="meshes/1/first.obj\nmeshes/2/second.obj\n")["parts"]
        for mesh, phases in (("first.obj", {"play", "verify", "time"}), ("second.obj", {"play"})):
            self.assertEqual({p["phase"] for p in parts if p["name"].startswith(mesh)}, phases)

    def test_a_report_of_some_parts_says_so(self):
        self.assertEqual(self.check("--only", "play: *bi3", status=0)["only"], "play: *bi3")
        self.assertIn("only the parts that match `play: *bi3`", self.page)
        self.assertNotIn("full check", self.page)

    def test_a_crash_costs_only_its_part(self):
        self.check(status=1, verify=f"""case "$*" in *secret*bi3*) echo doomed >&2; kill -SEGV $$;; esac; echo '{ROUTES}'""",
                   test="exit 77", compare="echo 'it needs repairs' >&2; exit 3")
        self.assertEqual(self.troubles.pop(("verify", "secret.obj, bi3")), ("failed", "it crashed: Segmentation fault"))
        self.assertEqual([outcome for outcome, _ in self.troubles.values()], ["skipped"] * 3)
        self.assertIn("doomed", self.page)

    def test_a_device_that_is_always_lost_fails_only_that_part(self):
        self.check(status=1, test="echo 'the Vulkan device was lost' >&2; exit 1")
        self.assertEqual(list(self.troubles), [("test", "gpu_threads")])

    def test_frames_must_show_something_that_moves(self):
        for motion, says in (("a", "a frame is blank"), ("b", "it does not move")):
            self.check("--quick", status=1, motion=motion)
            self.assertEqual(list(self.troubles.values()), [("failed", says)] * 8)

    def test_a_part_must_give_its_result(self):
        self.check("--quick", status=1, compare="true")
        self.assertEqual(list(self.troubles.values()), [("failed", "it gave no result")])

    def test_no_device_is_a_failure_with_a_report(self):
        self.check(status=1, device="echo 'there is no Vulkan driver' >&2; false")
        self.assertIn("there is no Vulkan driver", self.page)

    def test_the_report_is_there_before_the_end_and_an_interrupt_ends_the_parts(self):
        check = self.bundle(compare="touch started; exec sleep 1000")
        with subprocess.Popen([check, "-o", "a/b"], cwd=self.folder, stdout=subprocess.DEVNULL) as running:
            while not (self.folder / "started").exists() and running.poll() is None:
                time.sleep(0.05)
            self.assertFalse(self.read_report()["finished"])
            self.assertEqual({phase for phase, _ in self.troubles}, {"race"})
            running.send_signal(signal.SIGINT)
            self.assertEqual(running.wait(), 3)
        self.read_report()
        self.assertEqual([(outcome, "stopped after" in why, "interrupted" in why) for outcome, why in self.troubles.values()],
                         [("not_run", True, True), ("not_run", False, True)])
        self.assertIn("not complete", self.page)

    def test_a_hang_fails_its_part(self):
        self.check("--only", "test:*", "--minutes", "0.2", status=1, test="exec sleep 1000")
        self.assertEqual([(part, "hung" in why) for part, (_, why) in self.troubles.items()], [(("test", "gpu_threads"), True)])

    def test_a_drivers_path_may_be_relative(self):
        self.write("elsewhere/driver.json", "")
        check = self.bundle(test='test -f "${VK_DRIVER_FILES#*:}"')
        subprocess.run([check, "--only", "test:*"], cwd=self.folder / "elsewhere", check=True, stdout=subprocess.DEVNULL,
                       env={**os.environ, "VK_DRIVER_FILES": "/none.json:driver.json"})

    def test_bad_usage_is_named(self):
        for words, says in ((["--fast"], "--fast"), (["-o"], "needs a value"), (["--minutes", "soon"], "soon"), (["a.obj"], "bundle is made")):
            done = subprocess.run([self.bundle(), *words], cwd=self.folder, capture_output=True, text=True)
            self.assertEqual(done.returncode, 2)
            self.assertIn(says, done.stderr)
