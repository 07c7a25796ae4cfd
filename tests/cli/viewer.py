"""Drives the window under Xvfb, and looks at it."""

import os
import struct
import subprocess
import time

from commands import SHADER
from support import MESHES, PROGRAM, Case, drawn, read_png


class Viewer(Case):
    def setUp(self):
        super().setUp()
        server = subprocess.Popen(["Xvfb", "-displayfd", "1", "-screen", "0", "640x480x24", "-noreset",
                                   "-fbdir", self.folder],
                                  stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.addCleanup(server.communicate)
        self.addCleanup(server.terminate)
        self.env = {**os.environ, "DISPLAY": ":" + server.stdout.readline().decode().strip()}

    def start(self, *words):
        self.log = self.folder / "log"
        with open(self.log, "w") as log:
            self.viewer = subprocess.Popen(
                [PROGRAM, "view", MESHES / "cube.obj", "--size", "400x360", "--eye", "2,3,5",
                 "--validate", *words], env=self.env, stderr=log, cwd=self.folder)
        self.addCleanup(self.viewer.wait)
        self.addCleanup(self.viewer.kill)
        self.wait_for(lambda: max(map(max, self.look())) > 160, "a picture")
        self.window = self.xdotool("search", "--name", "Burnish").split()[0]
        self.xdotool("mousemove", "240", "250", "windowfocus", self.window)

    def xdotool(self, *words):
        return subprocess.check_output(["xdotool", *words], env=self.env, text=True)

    def look(self):
        """Some pixels from below any notice, as blue, green and red. The window is too narrow for
        the panel, whose graph never stands still."""
        data = (self.folder / "Xvfb_screen0").read_bytes()
        start = struct.unpack(">I", data[:4])[0] + 12 * struct.unpack(">I", data[76:80])[0]
        return [data[start + 4 * (640 * y + x):][:3] for y in range(160, 480, 9) for x in range(0, 640, 7)]

    def wait_for(self, condition, what):
        deadline = time.monotonic() + 120
        while not condition():
            self.assertIsNone(self.viewer.poll(), self.log.read_text())
            self.assertLess(time.monotonic(), deadline, f"no sign of {what}")
            time.sleep(0.05)

    def changes(self, *words):
        before = self.look()
        self.xdotool(*words)
        self.wait_for(lambda: self.look() != before, words)

    def quit(self):
        self.xdotool("key", "q")
        self.assertEqual(self.viewer.wait(120), 0, self.log.read_text())

    def test_keys_mouse_and_window(self):
        self.start()
        for key in "w a Up c n p m 2 3 1 e g u".split():
            self.changes("key", key)
        self.changes("click", "4")
        for button in "123":
            self.changes("mousedown", button, "mousemove_relative", "30", "9", "mouseup", button)
        self.changes("key", "r")
        self.changes("windowsize", self.window, "440", "450")
        self.changes("windowunmap", self.window)
        self.changes("windowmap", "--sync", self.window, "windowfocus", self.window)
        self.changes("key", "d")
        self.quit()

    def test_a_shader_reloads_and_a_bad_one_keeps_the_last(self):
        self.start("--fragment", self.write("a.frag", SHADER % "vec4(1, 0, 0, 1)"))
        self.assertIn(b"\0\0\xff", self.look())
        self.write("a.frag", SHADER % "oops")
        self.wait_for(lambda: "a.frag:5" in self.log.read_text(), "the error")
        self.changes("click", "4")
        self.assertIn(b"\0\0\xff", self.look())
        self.write("a.frag", SHADER % "vec4(0, 1, 0, 1)")
        self.wait_for(lambda: b"\0\xff\0" in self.look(), "the new shader")
        self.quit()

    def test_keys_follow_a_french_keyboard(self):
        subprocess.run(["setxkbmap", "fr"], env=self.env, check=True)
        self.start("--error", "20")
        for key in "a w m".split():
            self.changes("key", key)
        self.quit()

    def test_screenshots_replace_nothing(self):
        self.write("burnish_0001.png", "mine")
        self.start()
        self.xdotool("key", "F12")
        self.wait_for((self.folder / "burnish_0002.png").exists, "the screenshot")
        self.quit()
        self.assertEqual((self.folder / "burnish_0001.png").read_text(), "mine")
        self.assertGreater(len(drawn(read_png(self.folder / "burnish_0002.png"))), 10000)
