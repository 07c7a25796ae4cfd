"""The example page under real input events, the package as npm ships it, and the manual's three.js."""

import gzip
import math
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from support import BUILD, ROOT, in_node, open_page


class Page(unittest.TestCase):
    def mouse(self, kind, x, y, **more):
        self.browser.send("Input.dispatchMouseEvent", type=f"mouse{kind}", x=x, y=y, **{"button": "left", "clickCount": 1, **more})

    def click(self, name, across=0.5):
        box = self.browser.evaluate(f"document.getElementById('{name}').getBoundingClientRect().toJSON()")
        for kind in ("Pressed", "Released"):
            self.mouse(kind, box["x"] + across * box["width"], box["y"] + box["height"] / 2)

    def drag(self):
        self.mouse("Pressed", 400, 400)
        for x in (420, 500):
            self.mouse("Moved", x, 400, buttons=1)
        self.mouse("Released", 500, 400)

    def drop(self, path):
        for kind in ("dragEnter", "dragOver", "drop"):
            self.browser.send("Input.dispatchDragEvent", type=kind, x=400, y=200, data={"items": [], "files": [str(path)], "dragOperationsMask": 1})

    def next_scheme(self):
        self.browser.evaluate("document.getElementById('scheme').focus()")
        self.browser.send("Input.dispatchKeyEvent", type="keyDown", key="Home", windowsVirtualKeyCode=36)

    def text(self, name):
        return self.browser.evaluate(f"document.getElementById('{name}').textContent")

    def triangles(self):
        return int(re.search(r"([\d,]+) triangles", self.text("counts"))[1].replace(",", ""))

    def changes_the_picture(self, action):
        frames, before = self.browser.wait_for_frame(), self.browser.picture(left=300)
        action()
        self.browser.wait_for_frame(frames)
        self.browser.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
        self.assertNotEqual(self.browser.picture(left=300), before)

    def use(self, webgpu, painter):
        self.browser = open_page(self, webgpu=webgpu)
        self.assertIn(painter, self.text("counts"))
        self.changes_the_picture(lambda: self.browser.wait_for_frame(self.browser.wait_for_frame() + 2))
        self.changes_the_picture(lambda: self.drop(ROOT / "meshes/cube.obj") or self.wait_for("counts", "^6 faces"))
        self.changes_the_picture(self.drag)
        self.changes_the_picture(lambda: self.mouse("Wheel", 400, 200, deltaX=0, deltaY=-200, button="none"))
        self.changes_the_picture(lambda: self.click("wire"))
        fine = self.triangles()
        self.changes_the_picture(lambda: self.click("error", 0.7))
        self.assertLess(self.triangles(), fine / 2)
        with tempfile.TemporaryDirectory() as folder:
            (Path(folder) / "bad.obj").write_text("v 0 0 0\nf 1 2 3\n")
            self.drop(Path(folder) / "bad.obj")
            self.wait_for("message", r"bad\.obj")
        self.assertIn("6 faces", self.text("counts"))

    def wait_for(self, name, pattern):
        self.browser.evaluate(f"""new Promise(done => setInterval(() =>
            /{pattern}/.test(document.getElementById('{name}').textContent) && done(), 50))""")

    def test_with_webgpu(self):
        self.use(True, "by WebGPU")
        self.assertEqual(self.browser.faults, [])

    def test_without_webgpu(self):
        self.use(False, "by the CPU")
        self.changes_the_picture(self.next_scheme)
        self.assertEqual(self.browser.faults, [])


class Package(unittest.TestCase):
    def test_the_core_is_small(self):
        self.assertLess(len(gzip.compress((BUILD / "package/burnish-core.wasm").read_bytes())), 200_000)

    def test_it_packs_and_installs(self):
        with tempfile.TemporaryDirectory() as folder:
            npm = ["npm", "--offline", "--silent", "--no-audit", "--no-update-notifier", "--cache", f"{folder}/cache"]
            name = subprocess.check_output([*npm, "pack", BUILD / "package"], cwd=folder, text=True).strip()
            subprocess.run([*npm, "install", "--prefix", folder, f"./{name}"], cwd=folder, check=True)
            found = in_node(f"""const model = burnish.model('o.glb', (await import('fs')).readFileSync('{ROOT}/meshes/octopus.glb'));
                answer(burnish.surface(model.cage).tessellate({{ level: 2 }}).indices.length / 3);""", folder, "burnish")
        self.assertEqual(found, 1272 * 8)

    def test_rays_and_closest_points_follow_the_pose(self):
        found = in_node("""const square = z => [0, 0, z, 2, 0, z, 2, 2, z, 0, 2, z], plain = hits => Object.values(hits).map(a => [...a].map(String));
            const surface = burnish.surface({ positions: square(0), indices: [0, 1, 2, 3] });
            const hits = surface.rays([0.5, 1.5, 3, 9, 9, 3], [0, 0, -2]), mistakes = [];
            surface.update(square(1));
            for (const wrong of [() => surface.rays([0, 0, 0], [0, 0, 0]), () => surface.closest([1, 2]), () => surface.rays(square(0), [1, 0, 0, 1, 0, 0])])
                try { wrong(); } catch (error) { mistakes.push(error.message); }
            answer([plain(hits), plain(surface.evaluate(hits)), plain(surface.closest([1, 5, 5])), plain(surface.rays([1, 1, 3], [0, 0, -1], 1.9)), mistakes]);""")
        hits, moved, closest, short = ([[round(float(x), 4) for x in column] for column in result] for result in found[:4])
        self.assertEqual(hits, [[0, 2**32 - 1], [0, 0], [0.25, 0.75, 0, 0], [3, math.inf]])
        self.assertEqual([moved[0][:3], moved[1][:3]], [[0.5, 1.5, 1], [0, 0, 1]])
        self.assertTrue(math.isnan(moved[0][3]))
        self.assertEqual(closest, [[0], [0], [0.5, 1], [5]])
        self.assertEqual(short[3], [math.inf])
        for message, says in zip(found[4], ["row 0 of directions has no length", "2 numbers", "needs 12"], strict=True):
            self.assertIn(says, message)

    def test_a_hit_on_a_pentagon_keeps_its_corner_and_gives_its_uv(self):
        corners = [(math.cos(i * math.tau / 5), math.sin(i * math.tau / 5)) for i in range(5)]
        found = in_node(f"""const corners = {[list(c) for c in corners]}, indices = [0, 1, 2, 3, 4];
            const surface = burnish.surface({{ positions: corners.flatMap(c => [...c, 0]), indices, faceSizes: [5], uvs: corners.flat(), uvIndices: indices }});
            const hits = surface.rays(corners.flatMap(([x, y]) => [x / 2, y / 2, 1]), [0, 0, -1]);
            answer([[...hits.corners], [...surface.evaluate(hits).uvs]]);""")
        self.assertEqual(found[0], [0, 1, 2, 3, 4])
        for uv, coordinate in zip(found[1], sum(corners, ()), strict=True):
            self.assertAlmostEqual(uv, coordinate / 2, delta=1e-5)

    def test_the_manuals_three_js_draws(self):
        snippet = next(code for code in re.findall(r"```js\n(.*?)```", (ROOT / "docs/platforms.md").read_text(), re.S) if "THREE" in code)
        browser = open_page(self, "blank.html", webgpu=False)
        middle, corner = browser.evaluate("""(async () => {
            const THREE = await import('./three.module.js'), { load } = await import('./package/index.js');
            const cage = (await import('./cases.js')).house(), positions = cage.positions;
            """ + snippet + """
            const renderer = new THREE.WebGLRenderer(), camera = new THREE.PerspectiveCamera(50, 1, 1, 9), gl = renderer.getContext();
            renderer.setSize(64, 64);
            camera.position.z = 4;
            renderer.render(new THREE.Scene().add(new THREE.Mesh(geometry, new THREE.MeshNormalMaterial())), camera);
            return [32, 1].map(at => {
                const pixel = new Uint8Array(4);
                gl.readPixels(at, at, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
                return pixel[2];
            });
        })()""")
        self.assertGreater(middle, 245, "the normal faces the camera")
        self.assertEqual(corner, 0)
