"""Runs the program as a user would, in a folder of its own."""

import bisect
import collections
import gc
import json
import math
import os
import pathlib
import re
import struct
import subprocess
import tempfile
import unittest
import zlib

PROGRAM = os.environ["BURNISH"]
ROOT = pathlib.Path(__file__).resolve().parents[2]
MESHES = ROOT / "meshes"
SHARED = ROOT.parent / "shared" / "meshes"
FILES = ROOT / "tests" / "files"
CASES = FILES / "cases"
SQUARE = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n"
SCHEMES = ("bi3", "quartic", "spatch", "catmull-clark")
SANITIZED = b"__asan_init" in pathlib.Path(PROGRAM).read_bytes()

# A large mesh is millions of small lists, with no cycle. Searching them would take most of a test's time.
gc.disable()


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def run_program(self, *words, status=0, env=None, **how):
        done = subprocess.run([PROGRAM, *map(str, words)], cwd=self.folder, capture_output=True,
                              encoding="utf-8", errors="replace", timeout=600,
                              env={**os.environ, **(env or {})}, **how)
        if status is not None:
            self.assertEqual(done.returncode, status, done.stderr)
        return done

    def refused(self, *words, says, status=1, **how):
        """It ends with one line, which has each of the given parts."""
        said = self.run_program(*words, status=status, **how).stderr.strip()
        self.assertEqual(len([line for line in said.split("\n") if "warning" not in line]), 1, said)
        for part in says:
            self.assertIn(part, said)

    def render(self, *words, size="96x96"):
        self.run_program("render", *words, "-o", "out.png", "--size", size, "--validate")
        return read_png(self.folder / "out.png")

    def assert_alike(self, one, other, what):
        """Two pictures, but for a few pixels at edges."""
        differing = sum(max(abs(x - y) for x, y in zip(a, b)) > 24 for a, b in zip(one, other))
        self.assertLessEqual(differing, len(drawn(one)) / 30, what)

    def assert_same_triangles(self, one, other, what):
        """Two meshes, but for rounding, the order of vertices, and the diagonals of quads."""
        self.assertEqual(*((len(mesh.faces), len(mesh.points), mesh.rims()) for mesh in (one, other)), what)
        self.assertLess(one.distance(other), 1e-5, what)
        own, others = (faces_by_nearest(mesh, one, 1e-5 * one.diagonal()) for mesh in (one, other))
        self.assertEqual((len(others), others - with_either_diagonal(own)), (len(own), set()), what)
        self.assertGreater(one.volume() * other.volume(), 0, what)

    def info(self, *words):
        return json.loads(self.run_program("info", *words, "--json").stdout)

    def export(self, *words):
        self.run_program("export", *words, "-o", "out.obj", "--validate")
        return read_obj(self.folder / "out.obj")


def read_png(path, alpha=False):
    """The pixels of an 8-bit RGB or RGBA file, as tuples."""
    data, packed, at = path.read_bytes(), b"", 8
    width, height = struct.unpack(">II", data[16:24])
    n = 4 if data[25] == 6 else 3
    while at < len(data):
        size, kind = struct.unpack_from(">I4s", data, at)
        packed += data[at + 8:at + 8 + size] if kind == b"IDAT" else b""
        at += 12 + size
    raw, stride = zlib.decompress(packed), n * width
    above, pixels = bytes(stride), []
    for y in range(height):
        kind, *row = raw[y * (stride + 1):(y + 1) * (stride + 1)]
        for i in range(stride):
            a, b, c = (row[i - n], above[i], above[i - n]) if i >= n else (0, above[i], 0)
            guess = (0, a, b, (a + b) // 2)[kind] if kind < 4 else min(
                (a, b, c), key=lambda x: abs(a + b - c - x))
            row[i] = (row[i] + guess) % 256
        pixels += zip(*(row[i::n] for i in range(3 + alpha)))
        above = row
    return pixels


def drawn(pixels):
    return [p for p in pixels if p != pixels[0]]


class Mesh(collections.namedtuple("Mesh", "points faces uvs")):
    def span(self, axis):
        return tuple(round(end(p[axis] for p in self.points), 3) for end in (min, max))

    def diagonal(self):
        return math.hypot(*(max(x) - min(x) for x in zip(*self.points)))

    def distance(self, other):
        """The greatest from a point of either to the nearest of the other, over the diagonal."""
        worst = 0
        for these, those in ((self, other), (other, self)):
            def key(p):
                return 0.8 * p[0] + 0.48 * p[1] + 0.36 * p[2]
            ordered = sorted({those.points[v] for face in those.faces for v in face}, key=key)
            for p in {these.points[v] for face in these.faces for v in face}:
                start, best = bisect.bisect(ordered, key(p), key=key), math.inf
                for run in (range(start, len(ordered)), range(start - 1, -1, -1)):
                    for i in run:
                        if best <= worst or abs(key(ordered[i]) - key(p)) > best:
                            break
                        best = min(best, math.dist(p, ordered[i]))
                worst = max(worst, best)
        return worst / self.diagonal()

    def volume(self):
        total = 0
        for a, b, c in ([self.points[v] for v in (f[0], f[k - 1], f[k])] for f in self.faces for k in range(2, len(f))):
            total += sum(a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2]) for i in range(3)) / 6
        return total

    def outlines(self, sides=None):
        """The faces, whatever their numbers."""
        return {frozenset(tuple(round(x, 4) for x in self.points[v]) for v in face)
                for face in self.faces if sides in (None, len(face))}

    def rims(self):
        """The number of separate runs of open edges, where bit-equal points count as one."""
        first = {}
        welded = [first.setdefault(point, v) for v, point in enumerate(self.points)]
        rings = (ring for face in self.faces if len(set(ring := [welded[v] for v in face])) > 2)
        count = collections.Counter((a, b) if a < b else (b, a) for ring in rings for a, b in zip(ring, ring[1:] + ring[:1]))
        parent = {}

        def root(p):
            while parent.setdefault(p, p) != p:
                parent[p] = parent[parent[p]]
                p = parent[p]
            return p

        for a, b in (e for e, n in count.items() if n == 1 and e[0] != e[1]):
            parent[root(a)] = root(b)
        return len({root(p) for p in list(parent)})


def faces_by_nearest(mesh, other, reach):
    """The mesh's faces, each as the set of the first of the other's points that lie within reach of its own."""
    others = sorted(other.points)
    xs = [p[0] for p in others]
    first = [next((q for q in others[bisect.bisect(xs, p[0] - reach):bisect.bisect(xs, p[0] + reach)] if math.dist(p, q) < reach), None)
             for p in mesh.points]
    return {frozenset(first[v] for v in face) for face in mesh.faces}


def with_either_diagonal(triangles):
    """Those triangles, and those that come of turning the edge between any two."""
    tips = collections.defaultdict(set)
    for triangle in triangles:
        for tip in triangle:
            tips[triangle - {tip}].add(tip)
    return triangles | {frozenset(pair | {end}) for edge, pair in tips.items() for end in edge}


def read_obj(path):
    text = path.read_text(errors="replace")

    def rests_of(word):
        return re.findall(rf"\n{word}[ \t]+(.*)", "\n" + text)

    points, uvs, normals = ([tuple(map(float, rest.split()[:3])) for rest in rests_of(word)] for word in ("v", "vt", "vn"))
    assert math.isfinite(sum(map(sum, points + uvs + normals))), path
    holes = {int(face) for rest in rests_of("t hole") for face in rest.split()[1:]}
    faces = [[int(corner.partition("/")[0]) - 1 for corner in rest.split()] for rest in rests_of("f")]
    return Mesh(points, [face for i, face in enumerate(faces) if i not in holes], uvs)
