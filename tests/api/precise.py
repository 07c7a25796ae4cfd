"""A depth pre-pass holds under EQUAL only if no compiler may fuse what decides a level or a position."""

import re
import subprocess
import unittest

from layout import ROOT

BATCHES = [("BICUBIC", 4), ("SPLINE", 4), ("BIQUADRATIC", 4), ("CUBIC_TRIANGLE", 3), ("QUARTIC_TRIANGLE", 3),
           ("RIBBONS", 3), ("RIBBONS", 4), ("FULL_NET", 3), ("REFINED", 3), ("REFINED", 4)]
FUSABLE = r"(%\w+) = Op(?:FAdd|FSub|FMul|Dot|VectorTimes\w+|MatrixTimes\w+) "
# These only shade.
FREE = {"burnish_tangent", "write_place", "burnish_face_weight", "burnish_follow_slope"}


def loose_functions(stage, kind, corners):
    extra = ["-DDISPLACED"] if stage == "patch.tese" and kind != "FULL_NET" else []
    text = subprocess.check_output(
        ["glslc", "--target-env=vulkan1.2", "-S", "-o", "-", f"-DBURNISH_KIND=BURNISH_{kind}", *extra,
         f"-DBURNISH_CORNERS={corners}", "-I", ROOT / "shaders", "-I", ROOT / "src/include",
         ROOT / "shaders/renderer" / stage], text=True)
    precise = set(re.findall(r"OpDecorate (%\w+) NoContraction", text))
    names = dict(re.findall(r'OpName (%\w+) "(\w+)', text))
    assert len(precise) > 50
    for function, body in re.findall(r"(%\w+) = OpFunction (.*?)OpFunctionEnd", text, re.S):
        if set(re.findall(FUSABLE, body)) - precise:
            yield names[function]


class Precise(unittest.TestCase):
    def test_no_sum_or_product_may_be_fused(self):
        loose = {name for stage in ("patch.tesc", "patch.tese") for batch in BATCHES
                 for name in loose_functions(stage, *batch)}
        self.assertEqual(loose - FREE, set())
