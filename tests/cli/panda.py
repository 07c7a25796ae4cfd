"""Burnish inside Panda3D. It installs that engine, so .ci/run runs it and CTest does not."""

import subprocess

from support import ROOT, Case, read_png


def differing(a, b):
    return sum(max(abs(x - y) for x, y in zip(p, q)) > 24 for p, q in zip(a, b))


class Panda(Case):
    def picture(self, *words):
        path = self.folder / "out.png"
        subprocess.run([ROOT / "run", "example", "panda3d", path, *words], check=True, timeout=1200)
        return read_png(path)

    def agree(self, *words):
        """The example culls back faces, so a wrong winding shows the inside."""
        patches, mesh = (self.picture("--only", route, *words) for route in ("patches", "mesh"))
        creature = sum(r > 1.5 * g for r, g, *_ in mesh)
        print(words, differing(patches, mesh), "of", creature, "pixels differ")
        self.assertGreater(creature, 20000)
        self.assertLess(differing(patches, mesh), 0.03 * creature)
        return patches

    def test_both_routes_agree_at_two_moments(self):
        self.assertGreater(differing(self.agree("--time", "0.2"), self.agree("--time", "1.1")), 10000)

    def test_the_other_schemes_agree(self):
        for scheme in ("quartic", "spatch", "catmull-clark"):
            self.agree("--scheme", scheme)
