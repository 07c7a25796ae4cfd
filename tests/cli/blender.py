"""The add-on, and the game mesh, in Debian's Blender; or in the Python that BURNISH_BPY names."""

import os
import pathlib
import shutil
import subprocess
import unittest

from exports import json_of
from support import MESHES, PROGRAM, Case, read_obj

SCRIPT = pathlib.Path(__file__).with_name("in_blender.py")
BPY = os.environ.get("BURNISH_BPY")
COMMAND = [BPY, "-B", SCRIPT] if BPY else ["blender", "--background", "--python-exit-code", "1", "--python", SCRIPT]


@unittest.skipUnless(BPY or shutil.which("blender"), "needs Blender")
class Blender(Case):
    def blender(self, *words):
        add_on = pathlib.Path(PROGRAM).with_name("burnish_blender.zip")
        # Debian's Blender takes the home of the first Python on the path.
        done = subprocess.run([*COMMAND, "--", add_on, self.folder, *words], capture_output=True, text=True, timeout=300,
                              env={**os.environ, "PATH": "/usr/bin:" + os.environ["PATH"]})
        self.assertEqual(done.returncode, 0, done.stdout[-2000:] + done.stderr[-2000:])

    def test_a_character_comes_in_whole(self):
        self.blender()
        info = self.info("character.glb")
        self.assertEqual((info["shape_keys"], info["corners"], info["warnings"]), (["bulge"], 2, []))
        self.assertEqual(len(json_of(self.folder / "character.glb")["meshes"]), 3)
        clips = ",".join(clip["name"] for clip in info["clips"])
        for frame, words in ((0, ()), (6, ("--clip", clips, "--time", 6 / 24))):
            ours = self.export("character.glb", "--level", 4, *words)
            self.assertLess(read_obj(self.folder / f"truth{frame}.obj").distance(ours), 5e-4)

    def test_it_plays_the_game_mesh(self):
        self.run_program("export", MESHES / "octopus.glb", "--level", 2, "--lods", 1, "-o", "game.glb")
        self.blender(self.folder / "game.glb")
        ours = self.export("game.glb", "--cage", "--no-quads", "--time", 0.5)
        self.assertLess(read_obj(self.folder / "played.obj").distance(ours), 1e-4)
