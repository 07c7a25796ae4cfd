"""A depth pre-pass holds under EQUAL only if no compiler may fuse what decides a level or a position."""

import re
import subprocess
import unittest

from layout import ROOT

KINDS = re.findall(r"X\((BURNISH_\w+), +\w+, +BURNISH_ON_(\w+),.*, (.*)\)", (ROOT / "src/include/burnish/kinds.h").read_text())
CORNERS = {"QUADS": [4], "TRIANGLES": [3], "BOTH": [3, 4]}
BATCHES = [(kind, corners, form) for kind, domains, form in KINDS for corners in CORNERS[domains]]
FINISHED = [("BURNISH_BICUBIC", 4), ("BURNISH_B_SPLINE", 4), ("BURNISH_TILES", 4), ("BURNISH_TILE_FAN", 3)]
FUSABLE = r"(%\w+) = Op(?:FAdd|FSub|FMul|Dot|VectorTimes\w+|MatrixTimes\w+|ExtInst \S+ \S+ Fma) "
# These only shade.
FREE = {"burnish_tangent", "burnish_tangent_from", "write_place", "burnish_face_weight", "burnish_follow_slope",
        "burnish_tilt"}
FREE_IN_SCENES = {"varying_at", "world_normal", "world_tangent", "normal_axes", "place_in_face", "follow_heights", "slope_at"}


def loose_functions(path, kind, corners, *flags):
    text = subprocess.check_output(
        ["glslc", "--target-env=vulkan1.2", "-S", "-o", "-", f"-DBURNISH_KIND={kind}", *flags,
         f"-DBURNISH_CORNERS={corners}", "-I", ROOT / "shaders", "-I", ROOT / "src/include", ROOT / "shaders" / path], text=True)
    precise = set(re.findall(r"OpDecorate (%\w+) NoContraction", text))
    names = dict(re.findall(r'OpName (%\w+) "(\w+)', text))
    assert len(precise) > 50
    for function, body in re.findall(r"(%\w+) = OpFunction (.*?)OpFunctionEnd", text, re.S):
        if set(re.findall(FUSABLE, body)) - precise:
            yield names[function]


class Precise(unittest.TestCase):
    def test_no_sum_or_product_may_be_fused(self):
        loose = {name for stage in ("tesc", "tese") for kind, corners, form in BATCHES
                 for name in loose_functions(f"mesh/patch.{stage}", kind, corners,
                                             *["-DDISPLACED"] * (stage == "tese" and "DRAW_ONLY" not in form))}
        self.assertEqual(loose - FREE, set())

    def test_nor_in_a_scene(self):
        loose = set()
        for kind, corners, form in BATCHES:
            if "DRAW_ONLY" not in form:
                loose |= set(loose_functions("scene/draw/patch.tese", kind, corners))
        for kind, corners in FINISHED:
            loose |= set(loose_functions("scene/draw/patch.tese", kind, corners, "-DFINISHED"))
        self.assertEqual(loose - FREE - FREE_IN_SCENES, set())

    def test_no_local_shadows_a_hosts_uniform(self):
        def compiled(name):
            example = ROOT / "examples/panda3d"
            source = (example / "source.glsl").read_text().replace("sides", name)
            text = subprocess.check_output(
                ["glslc", "--target-env=opengl", "-fauto-map-locations", "-fauto-bind-uniforms", "-S", "-o", "-",
                 "-DBURNISH_KIND=BURNISH_RIBBONS", "-DBURNISH_CORNERS=3", "-I", ROOT / "shaders", "-I", example,
                 "-I", ROOT / "src/include", "-fshader-stage=tese", "-"], text=True,
                input=(example / "patch.tese").read_text().replace('#include "source.glsl"', source))
            return re.sub(r"%\w+|OpName.*", "", text).split()

        for name in ("u", "v", "i", "at", "side"):
            self.assertTrue(compiled(name) == compiled("unlikely"), name)
