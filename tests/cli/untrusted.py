"""Files from strangers: what they can reach, what they can cost, and what they can print."""

import json
import signal
import subprocess
import time

from support import CASES, PROGRAM, SQUARE, Case


class Untrusted(Case):
    def textured(self, name, image):
        self.write(name + ".mtl", f"newmtl m\nmap_Kd {image}\n")
        return self.write(name + ".obj", f"mtllib {name.split('/')[-1]}.mtl\nusemtl m\n" + SQUARE)

    def test_only_an_image_is_copied(self):
        said = self.run_program("export", CASES / "outside/sub/m.gltf", "-o", "out.obj").stderr
        self.assertIn("not copied", said)
        self.assertEqual(sorted(p.name for p in self.folder.iterdir()), ["out.mtl", "out.obj"])

    def test_a_confined_file_reaches_only_its_folder(self):
        self.refused("info", CASES / "outside/sub/m.gltf", "--confine", says=["private.txt", "outside"])
        secret = self.write("secret.png", (CASES / "rg.png").read_bytes())
        self.write("sub/own.png", secret.read_bytes())
        (self.folder / "sub/link.png").symlink_to(secret)
        for image in ("../secret.png", secret, "link.png", "..\\SECRET.png", "own.png", "C:\\art\\OWN.png"):
            path, inside = self.textured("sub/a", image), "own" in str(image).lower()
            self.assertEqual(len(self.info(path)["textures"]), 1)
            read = [t for t in self.info(path, "--confine")["textures"] if (self.folder / t["name"]).exists()]
            self.assertEqual(len(read), inside, image)
        self.refused("info", self.write("a.dae", "<COLLADA/>"), "--confine", says=["confined"])

    def test_the_budgets_name_their_flags(self):
        self.refused("info", CASES / "many_instances.gltf", says=["4800000 faces", "--max-faces"])
        for name, faces in (("split.gltf", 12), ("hidden.fbx", 12), ("draco_u32.gltf", 12), ("two_far_apart.obj", 12)):
            self.refused("info", CASES / name, "--max-faces", faces - 1, says=[name, "--max-faces"])
            self.info(CASES / name, "--max-faces", faces)
        model = self.textured("a", CASES / "huge.png")
        for words in ((), ("--texture", CASES / "huge.png"), ("--displace", CASES / "huge.png")):
            self.refused("render", model if not words else self.write("b.obj", SQUARE), *words, "-o", "a.png",
                         says=["huge.png", "--max-texels"])

    def test_an_image_counts_once_however_it_is_spelled(self):
        image = self.write("sub/a.png", (CASES / "rg.png").read_bytes()).read_bytes()
        texels = int.from_bytes(image[16:20], "big") * int.from_bytes(image[20:24], "big")
        names = ("sub/a.png", "./sub//a.png", "sub/../SUB/A.PNG")
        self.write("a.mtl", "".join(f"newmtl m{i}\nmap_Kd {name}\n" for i, name in enumerate(names)))
        self.write("a.obj", "mtllib a.mtl\n" + "".join(f"usemtl m{i}\n" for i in range(3)) + SQUARE)
        self.assertEqual(len({t["name"] for t in self.info("a.obj", "--max-texels", texels)["textures"]}), 1)
        self.refused("info", "a.obj", "--max-texels", texels - 1, says=["--max-texels"])

    def test_no_control_reaches_the_terminal(self):
        controls = "\x1b\x07\x9b\u202e\u2066"
        model = json.loads((CASES / "alpha.gltf").read_text())
        model["nodes"][0]["name"] = model["materials"][0]["name"] = model["images"][0]["uri"] = f"a{controls}b"
        model["nodes"][1][controls] = 1
        path = self.write(f"{controls}.gltf", json.dumps(model))
        for words in (("info", path), ("info", path, "--json"), ("info", f"no{controls}.obj"), ("info", f"--{controls}"),
                      ("info", path, "--flat", controls), ("bench", path, "--cpu-only", "--frames", 1),
                      ("render", path, "--size", "8x8", "-o", "a.png")):
            done = self.run_program(*words, status=None)
            self.assertEqual(set(controls) & set(done.stdout + done.stderr), set(), words)

    def test_no_temporary_file_survives_a_hang_up(self):
        with subprocess.Popen([PROGRAM, "export", "--level", "40", "-o", "a.obj"], cwd=self.folder, stderr=subprocess.DEVNULL,
                              preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL)) as export:
            while export.poll() is None and not any(self.folder.iterdir()):
                time.sleep(0.002)
            export.send_signal(signal.SIGHUP)
        self.assertEqual(list(self.folder.iterdir()), [])
