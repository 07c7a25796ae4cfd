"""Transforms as glTF's nodes, and time samples as its one clip."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pxr import Gf, Usd

from ..glb import Glb, Json

Array = NDArray[Any]
PATHS = ("translation", "rotation", "scale")


def quaternions(turns: Array) -> Array:
    """As x, y, z, w, each on the side of the last. USD's matrices act on rows."""
    found = [Gf.Matrix3d(*turn.ravel()).ExtractRotation().GetQuat() for turn in turns]
    result = np.array([[*q.imaginary, q.real] for q in found])
    flips = np.cumprod(np.where(np.sum(result[1:] * result[:-1], 1) < 0, -1, 1))
    result[1:] *= flips[:, None]
    return result


def factors(matrices: Array) -> list[tuple[Array, Array, Array]]:
    """Translations, rotations and scales: for one node, or if the matrices shear, for two."""
    linear, offsets = matrices[:, :3, :3], matrices[:, 3, :3]
    scales = np.linalg.norm(linear, axis=2) * np.where(np.linalg.det(linear) < 0, -1, 1)[:, None]
    turns = linear / np.where(scales == 0, 1, scales)[:, :, None]
    if np.allclose(turns @ turns.transpose(0, 2, 1), np.eye(3), atol=1e-6):
        return [(offsets, quaternions(turns), scales)]
    first, scales, second = np.linalg.svd(linear)
    for turn in (first, second):
        sign = np.sign(np.linalg.det(turn))[:, None]
        turn *= sign[:, None]
        scales = scales * sign
    return [(offsets, quaternions(second), scales), (0 * offsets, quaternions(first), 1 + 0 * scales)]


class Motion:
    def __init__(self, glb: Glb, stage: Any, sampled: Iterable[float]) -> None:
        """Without a range of its own, the clip spans the samples."""
        times = sorted(sampled) or [0]
        ranged = stage.HasAuthoredTimeCodeRange() and stage.GetEndTimeCode() >= stage.GetStartTimeCode()
        self.start, self.end = (stage.GetStartTimeCode(), stage.GetEndTimeCode()) if ranged else (times[0], times[-1])
        self.glb, self.rate = glb, stage.GetTimeCodesPerSecond()
        self.frame = self.rate / stage.GetFramesPerSecond()
        self.rest = Usd.TimeCode(self.start)
        self.clip: Json = {"name": "stage", "samplers": [], "channels": []}

    def times(self, samples: Iterable[float], each_frame: bool = True) -> list[float]:
        """None if nothing changes. Angles are not blended as glTF does it, so those need each frame."""
        samples = list(samples)
        if len(samples) < 2 or self.end == self.start:
            return []
        if (self.end - self.start) / self.frame > 1e6:
            raise ValueError("its range of time passes the limit of a million frames; shorten it")
        frames = np.arange(self.start, self.end, self.frame).tolist() if each_frame else []
        return sorted({round(t, 4) for t in (self.start, self.end, *samples, *frames) if self.start <= t <= self.end})

    def add_channel(self, node: int, path: str, times: list[float], values: Array, stepped: bool = False) -> None:
        seconds = (np.array(times) - self.start) / self.rate
        self.clip["channels"].append({"sampler": len(self.clip["samplers"]), "target": {"node": node, "path": path}})
        self.clip["samplers"].append({"input": self.glb.add_array(seconds), "output": self.glb.add_array(values),
                                      "interpolation": "STEP" if stepped else "LINEAR"})

    def add_node(self, name: str, parent: int, rest: Any, times: Iterable[float] = (), moving: Iterable[Any] = ()) -> int:
        """Gives the innermost of the nodes that it makes."""
        times, parts = list(times), factors(np.array([rest, *moving], float))
        sheared = len(parts) > 1
        if sheared and times:
            self.glb.note(f"{name} shears as it moves, so it steps from frame to frame")
        for level, part in enumerate(parts):
            made: Json = {path: values[0].tolist() for path, values in zip(PATHS, part)}
            node = self.glb.add("nodes", {"name": name + " shear" * (level + 1 < len(parts)), **made})
            self.glb.json["nodes"][parent].setdefault("children", []).append(node)
            for path, values in zip(PATHS, part):
                if times and not np.allclose(values, values[0], rtol=0, atol=1e-9):
                    self.add_channel(node, path, times, values[1:], sheared)
            parent = node
        return parent
