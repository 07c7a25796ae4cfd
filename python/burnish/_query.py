"""Rays and closest points on the smooth surface."""

import math
import threading
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _c
from ._base import Floats, Words, _array, _call, _floats, _Handle, _words
from ._surface import Pose, Samples, _samples_of


class Hits(NamedTuple):
    """A row for each question. A miss has an infinite distance."""

    faces: Words
    corners: Words
    coordinates: Floats
    distances: Floats

    @property
    def found(self) -> NDArray[np.bool_]:
        return np.asarray(self.faces != _c.NONE)

    def evaluate(self, pose: Pose) -> Samples:
        """The same places, in any pose of their surface. A miss gives NaN."""
        faces = _words("faces", self.faces)
        hits: Any = np.zeros(len(faces), np.dtype(_c.burnish_hit))
        hits["face"], hits["corner"] = faces, _words("corners", self.corners, len(faces))
        hits["coordinates"] = _floats("coordinates", self.coordinates, 2, len(faces))
        out = np.zeros(len(faces), np.dtype(_c.burnish_sample))
        _call(_c.core.burnish_pose_evaluate_hits, pose._pose, hits.ctypes.data, len(faces), out.ctypes.data)
        return _samples_of(out)


def _rows(name: str, values: ArrayLike) -> Floats:
    return _floats(name, np.atleast_2d(_array(name, values, np.float32)), 3)


class Query:
    """It keeps its own copy of a pose. Many threads may ask at once, and an update waits for them."""

    def __init__(self, pose: Pose) -> None:
        self.surface = pose.surface
        self._query = _Handle(_c.core.burnish_query_create, _c.core.burnish_query_destroy, self.surface._surface)
        self._turn, self._askers = threading.Condition(), 0
        self.update(pose)

    def __reduce__(self) -> Any:
        raise TypeError("a Query cannot be copied; make another from a pose")

    def update(self, pose: Pose) -> None:
        with self._turn:
            self._turn.wait_for(lambda: not self._askers)
            _call(_c.core.burnish_query_update, self._query, pose._pose)

    def rays(self, origins: ArrayLike, directions: ArrayLike, max_distance: float = math.inf) -> Hits:
        """Each is rows of x, y, z, or one that all the rays share."""
        given = {"origins": _rows("origins", origins), "directions": _rows("directions", directions)}
        count = next((len(rows) for rows in given.values() if len(rows) != 1), 1)
        return self._ask(_c.core.burnish_query_rays, max_distance, *(
            _floats(name, rows.repeat(count, 0) if len(rows) == 1 else rows, 3, count) for name, rows in given.items()))

    def closest(self, points: ArrayLike, max_distance: float = math.inf) -> Hits:
        return self._ask(_c.core.burnish_query_closest_points, max_distance, _rows("points", points))

    def _ask(self, function: Any, max_distance: float, *arrays: Floats) -> Hits:
        out: Any = np.zeros(len(arrays[0]), np.dtype(_c.burnish_hit))
        with self._turn:
            self._askers += 1
        try:
            _call(function, self._query, *(array.ctypes.data for array in arrays), len(out), float(max_distance),
                  out.ctypes.data)
        finally:
            with self._turn:
                self._askers -= 1
                self._turn.notify_all()
        return Hits(out["face"], out["corner"], out["coordinates"], out["distance"])
