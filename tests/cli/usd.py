"""USD, through the converter."""

import os
import pathlib
import subprocess
import unittest

from support import CASES, PROGRAM, Case

VENV = pathlib.Path(PROGRAM).parent / "usd/bin/python"
PYTHON = os.environ.setdefault("BURNISH_PYTHON", str(VENV) if VENV.exists() else "python3")
CUBE = [(x, y, z) for x in (-1, 1) for y in (-1, 1) for z in (-1, 1)]
SIDES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
IDENTITY = "((1,0,0,0),(0,1,0,0),(0,0,1,0),(0,0,0,1))"


def cube(more="", name="cube", metadata="", points=f"point3f[] points = {CUBE}"):
    return f"""def Mesh "{name}" ({metadata}) {{
        int[] faceVertexCounts = {[4] * 6}
        int[] faceVertexIndices = {[v for side in SIDES for v in side]}
        {points}
        {more}
    }}
    """


@unittest.skipIf(subprocess.run([PYTHON, "-c", "import pxr, numpy"], capture_output=True).returncode, "needs usd-core")
class Usd(Case):
    def stage(self, text, name="a.usda", head=""):
        return self.write(name, f"#usda 1.0\n({head})\n{text}")

    def test_subdivision_attributes_mean_what_the_tags_do(self):
        path = self.stage(cube("""
            int[] creaseIndices = [0, 1, 3, 4, 6]
            int[] creaseLengths = [3, 2]
            float[] creaseSharpnesses = [2.5, 10]
            int[] cornerIndices = [7]
            float[] cornerSharpnesses = [1.5]
            int[] holeIndices = [4]"""), "a $(b); `c`.usda")
        self.write("a.obj", "".join(["v %d %d %d\n" % p for p in CUBE] + ["f %d %d %d %d\n" % tuple(v + 1 for v in f) for f in SIDES]) +
                   "t crease 6/3/0 0 1 1 3 4 6 2.5 2.5 10\nt corner 1/1/0 7 1.5\nt hole 1/0/0 4\n")
        self.assertLess(self.export(path).distance(self.export("a.obj")), 1e-6)
        flat = self.stage(cube('uniform token subdivisionScheme = "none"\nuniform token orientation = "leftHanded"'))
        self.assertAlmostEqual(self.export(flat).volume(), -8, 4)

    def test_composition_instances_and_transforms(self):
        self.stage(f'def Xform "prop" {{\n{cube()}}}', "prop.usda", 'defaultPrim = "prop"')
        sheared = "((1,0,0,0),(2,1,0,0),(0,0,1,0),(0,20,0,1))"
        path = self.stage(f"""
            def Xform "a" (instanceable = true; references = @prop.usda@) {{
                double3 xformOp:translate.timeSamples = {{ 0: (0, 0, 0), 24: (0, 0, 8) }}
                uniform token[] xformOpOrder = ["xformOp:translate"]
            }}
            def Xform "b" (instanceable = true; references = @prop.usda@) {{
                matrix4d xformOp:transform = {sheared}
                uniform token[] xformOpOrder = ["xformOp:transform"]
            }}
            def PointInstancer "many" {{
                rel prototypes = [</many/cube>]
                int[] protoIndices = [0, 0, 0]
                point3f[] positions = [(0, -5, 0), (0, -10, 0), (0, -15, 0)]
                {cube()}
            }}
            {cube('token visibility = "invisible"', "hidden")}
            {cube('uniform token subdivisionScheme = "loop"', "loop")}
            def Sphere "ball" {{}}
            def "lost" (references = @nowhere.usda@) {{}}""", head='upAxis = "Z"; metersPerUnit = 0.01')
        info, cage = self.info(path), self.export(path, "--cage", "--time", 0.5)
        self.assertEqual((info["faces"], info["repeats"], info["up"], info["metres_per_unit"]), (36, 2, "z", 0.01))
        self.assertEqual([cage.span(axis) for axis in range(3)], [(-3, 3), (-16, 21), (-1, 5)])
        self.assertRegex(" ".join(info["warnings"]), "nowhere.usda.*Sphere.*Loop")

    def test_skeletons_blend_shapes_and_moving_points(self):
        path = self.stage(f"""def SkelRoot "root" {{
            def Skeleton "bones" (apiSchemas = ["SkelBindingAPI"]) {{
                uniform token[] joints = ["a", "a/b"]
                uniform matrix4d[] bindTransforms = [{IDENTITY}, {IDENTITY}]
                uniform matrix4d[] restTransforms = [{IDENTITY}, {IDENTITY}]
                rel skel:animationSource = </root/motion>
            }}
            def SkelAnimation "motion" {{
                uniform token[] joints = ["a/b"]
                float3[] translations.timeSamples = {{ 0: [(0, 0, 0)], 24: [(4, 0, 0)] }}
                quatf[] rotations = [(1, 0, 0, 0)]
                half3[] scales = [(1, 1, 1)]
                uniform token[] blendShapes = ["up"]
                float[] blendShapeWeights.timeSamples = {{ 0: [0], 24: [1] }}
            }}
            def BlendShape "up" {{
                uniform vector3f[] offsets = [(0, 8, 0)]
                uniform int[] pointIndices = [2]
                uniform vector3f[] inbetweens:half = [(0, 1, 0)] (weight = 0.5)
            }}
            """ + cube("""
                uniform token[] skel:joints = ["a/b", "a"]
                int[] primvars:skel:jointIndices = [1, 1, 1, 1, 0, 0, 0, 0] (elementSize = 1; interpolation = "vertex")
                float[] primvars:skel:jointWeights = [1, 1, 1, 1, 1, 1, 1, 1] (elementSize = 1; interpolation = "vertex")
                rel skel:skeleton = </root/bones>
                uniform token[] skel:blendShapes = ["up"]
                rel skel:blendShapeTargets = [</root/up>]""", metadata='apiSchemas = ["SkelBindingAPI"]') + "}\n" +
            cube(name="cache", points=f"point3f[] points.timeSamples = {{ 0: {CUBE}, 24: {[(x, y, 5 * z) for x, y, z in CUBE]} }}"))
        cage = self.export(path, "--cage", "--time", 0.5)
        self.assertEqual([cage.span(axis) for axis in range(3)], [(-1, 3), (-1, 2), (-3, 3)])

    def test_subsets_and_preview_surfaces_in_a_package(self):
        self.write("rg.png", (CASES / "rg.png").read_bytes())
        binding = 'apiSchemas = ["MaterialBindingAPI"]'
        self.stage(f"""def Mesh "card" ({binding}) {{
                int[] faceVertexCounts = [4, 4]
                int[] faceVertexIndices = [0, 1, 4, 3, 1, 2, 5, 4]
                point3f[] points = [(-1, -1, 0), (0, -1, 0), (1, -1, 0), (-1, 1, 0), (0, 1, 0), (1, 1, 0)]
                texCoord2f[] primvars:st = [(0.25, 0.5)] (interpolation = "constant")
                rel material:binding = </blue>
                def GeomSubset "right" ({binding}) {{
                    uniform token familyName = "materialBind"
                    int[] indices = [1]
                    rel material:binding = </mapped>
                }}
            }}
            """ + "".join(f"""def Material "{name}" {{
                token outputs:surface.connect = </{name}/s.outputs:surface>
                def Shader "s" {{
                    uniform token info:id = "UsdPreviewSurface"
                    color3f inputs:diffuseColor{color}
                    token outputs:surface
                }}
                def Shader "t" {{
                    uniform token info:id = "UsdUVTexture"
                    asset inputs:file = @rg.png@
                    float3 outputs:rgb
                }}
            }}
            """ for name, color in (("blue", " = (0, 0, 1)"), ("mapped", ".connect = </mapped/t.outputs:rgb>"))))
        subprocess.run([PYTHON, "-c", "from pxr import UsdUtils; UsdUtils.CreateNewUsdzPackage('a.usda', 'a.usdz')"], cwd=self.folder, check=True)
        self.refused("render", "a.usda", "-o", "rg.png", says=["would replace"])
        (self.folder / "rg.png").unlink()
        pixels = self.render("a.usdz", "--eye", "0,0,4", "--target", "0,0,0")
        self.assertEqual([p.index(max(p)) for p in (pixels[96 * 48 + 30], pixels[96 * 48 + 66])], [2, 0])

    def test_refusals_name_the_file_and_the_cause(self):
        self.refused("info", self.write("bad.usda", "#usda 1.0\ndef Mesh {"), says=["bad.usda", "USD cannot read it"])
        self.refused("info", self.stage(cube("int[] holeIndices = [6]")), says=["a.usda", "/cube", "holeIndices"])
        self.refused("info", "a.usda", says=["a.usda", "usd-core"], env={"BURNISH_PYTHON": "/no/python"})
        self.refused("info", "a.usda", "--confine", says=["a.usda", "confined"])
