"""The translated kernels against the CPU: WGSL under Chromium and wgpu, and HLSL under Vulkan."""

import base64
import collections
import unittest

import numpy as np
import on_vulkan
import on_wgpu
from support import ROOT, SCHEMES, in_node, open_page

DIAGONAL = 3.7  # of the house


def array(text, kind):
    return np.frombuffer(base64.b64decode(text), kind)


class Kernels(unittest.TestCase):
    def check(self, expected, results):
        (fixed, triangles), adaptive = [(array(v, np.float32).reshape(-1, expected["stride"] // 4), array(i, np.uint32).reshape(-1, 3))
                                        for v, i in results]
        positions, uvs = array(expected["positions"], np.float32).reshape(-1, 3), array(expected["uvs"], np.float32).reshape(-1, 2)
        used = fixed[np.unique(triangles)]
        nearest = [np.square(positions - vertex[:3]).sum(1).argmin() for vertex in used]
        self.assertLess(np.linalg.norm(used[:, :3] - positions[nearest], axis=1).max(), 1e-5 * DIAGONAL)
        self.assertLess(np.abs(used[:, expected["uv"] // 4:][:, :2] - uvs[nearest]).max(), 1e-5)
        self.assertNotEqual(len(adaptive[1]), len(triangles))
        for vertices, corners in ((fixed, triangles), adaptive):
            self.assertTrue(len(corners) > 100 and len(np.unique(vertices[corners, 0])) > 50 and np.isfinite(vertices[corners, :3]).all())
            bits = [vertex[:3].tobytes() for vertex in vertices]
            edges = collections.Counter((bits[t[i - 1]], bits[t[i]]) for t in corners for i in range(3))
            self.assertEqual(sum(count != edges[b, a] for (a, b), count in edges.items()), 0, "edges with a crack")

    def check_on(self, host):
        for scheme in SCHEMES:
            with self.subTest(scheme):
                case = in_node(f"const c = await import('./cases.js'); answer(c.describe(c.makeCase(burnish, '{scheme}')));")
                self.check(case["expected"], host.run(case))

    def test_wgsl_under_wgpu(self):
        self.check_on(on_wgpu)

    def test_hlsl_under_vulkan(self):
        self.check_on(on_vulkan)

    def test_chromium_accepts_every_kernel(self):
        browser, paths = open_page(self, "blank.html"), sorted((ROOT / "kernels/wgsl").glob("*.wgsl"))
        self.assertGreater(len(paths), 30)
        for path in paths:
            messages = browser.evaluate(f"""(async () => {{
                window.device ??= await (await navigator.gpu.requestAdapter()).requestDevice();
                const code = await (await fetch('package/wgsl/{path.name}')).text();
                const {{ messages }} = await device.createShaderModule({{ code }}).getCompilationInfo();
                return messages.filter(m => m.type === 'error').map(m => `line ${{m.lineNum}}: ${{m.message}}`);
            }})()""")
            self.assertEqual(messages, [], path.name)
        self.assertEqual(browser.faults, [])

    def test_wgsl_under_chromium(self):
        """Its SwiftShader takes minutes to compile a scheme, so only wgpu runs them all."""
        browser = open_page(self, "blank.html")
        self.check(**browser.evaluate("""(async () => {
            const { load, GpuScene } = await import('./package/index.js'), cases = await import('./cases.js');
            const device = await (await navigator.gpu.requestAdapter()).requestDevice();
            return cases.runOnWebGpu(GpuScene, device, cases.makeCase(await load(), 'quartic'));
        })()"""))
        self.assertEqual(browser.faults, [])
