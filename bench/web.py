"""web.py MESH: WebAssembly's time over native, each through its own module. It needs `pip install .` and build-web."""

import json
import subprocess
import sys
import timeit
from ctypes import byref
from pathlib import Path
from typing import Callable

import burnish
from burnish import _c

LEVEL, ROUNDS, TURNS = 8, 30, 3

path = sys.argv[1]
cage = burnish.load(path).cage
surface = burnish.Surface(cage, "catmull-clark")
pose, mesh = surface.pose(cage.positions), surface.tessellate(level=LEVEL)
# Only positions and normals, as on the web. Python's own call also makes UVs and tangents.
arrays = mesh.vertices(pose)
into = _c.burnish_vertices(positions=arrays.positions.ctypes.data, normals=arrays.normals.ctypes.data)
jobs: dict[str, Callable[[], object]] = {
    "load": lambda: burnish.load(path), "setup": lambda: burnish.Surface(cage, "catmull-clark").pose(cage.positions),
    "update": lambda: pose.update(cage.positions),
    "tessellate": lambda: _c.core.burnish_tessellation_write(mesh._tessellation, pose._pose, byref(into), None)}
for _ in range(TURNS):
    web = json.loads(subprocess.check_output(["node", str(Path(__file__).with_suffix(".mjs")), path, str(LEVEL), str(ROUNDS)]))
    print({name: round(web[name] / 1000 / min(timeit.repeat(job, number=1, repeat=ROUNDS)), 2) for name, job in jobs.items()})
