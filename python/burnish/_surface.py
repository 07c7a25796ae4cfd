"""Cages, surfaces, poses and triangles."""

from ctypes import byref
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _c
from ._base import CORNER, CREASE, SCHEMES, Error, Floats, Words
from ._base import _array, _call, _copy, _floats, _Handle, _tags, _text, _word, _words


@dataclass
class Cage:
    """Without `face_sizes`, each row of `indices` is a face."""

    positions: ArrayLike
    indices: ArrayLike
    face_sizes: ArrayLike | None = None
    uvs: ArrayLike | None = None
    uv_indices: ArrayLike | None = None
    creases: Any = ()  # ((vertex, vertex), sharpness) for each
    corners: Any = ()  # (vertex, sharpness) for each
    face_flags: ArrayLike | None = None


class Samples(NamedTuple):
    positions: Floats
    du: Floats
    dv: Floats
    normals: Floats
    uvs: Floats


def _samples_of(out: Any) -> Samples:
    return Samples(out["position"][:, :3], out["du"][:, :3], out["dv"][:, :3], out["normal"], out["uv"])


class Vertices(NamedTuple):
    positions: Floats
    normals: Floats
    uvs: Floats
    tangents: Floats


class Batch(NamedTuple):
    kind: int
    sides: int
    corners: int
    first_patch: int
    patch_count: int
    first_word: int
    record_words: int


def _arrays_of(cage: Cage) -> dict[str, NDArray[Any]]:
    """By the names in burnish_cage, with every length checked."""
    sizes = cage.face_sizes
    if sizes is None:
        rows = _array("indices", cage.indices, np.float64)
        if rows.ndim != 2:
            raise Error("without face_sizes, indices needs a row for each face")
        faces, sides = rows.shape
        sizes = np.full(faces, sides)
    arrays: dict[str, NDArray[Any]] = {"face_sizes": _words("face_sizes", sizes)}
    corners = int(arrays["face_sizes"].sum(dtype=np.uint64))
    arrays["indices"] = _words("indices", cage.indices, corners)
    arrays["positions"] = _floats("positions", cage.positions, 3)
    arrays["creases"] = _tags("creases", cage.creases, CREASE)
    arrays["corners"] = _tags("corners", cage.corners, CORNER)
    if cage.uvs is not None:
        arrays["uvs"] = _floats("uvs", cage.uvs, 2)
    if cage.uv_indices is not None:
        arrays["uv_indices"] = _words("uv_indices", cage.uv_indices, corners)
    return arrays


class Surface:
    """All that depends on topology alone. `table` and `batches` are for a host's own shaders."""

    def __init__(self, cage: Cage, scheme: str = "bi3", *, refine: int = 0, isolate: int = 0,
                 semi_sharp: bool = False, keep_valence_2: bool = False, strict: bool = False,
                 linear_uvs: bool = False, straight_seams: bool = False) -> None:
        if scheme not in SCHEMES:
            raise Error(f"scheme is {scheme!r}; it must be one of {', '.join(SCHEMES)}")
        arrays = {name: array.copy() for name, array in _arrays_of(cage).items()}
        faces = len(arrays["face_sizes"])
        flags = None if cage.face_flags is None else _words("face_flags", cage.face_flags, faces)
        self.vertex_count = len(arrays["positions"])
        desc = _c.burnish_surface_desc(
            _c.burnish_cage(self.vertex_count, faces, crease_count=len(arrays["creases"]),
                            corner_count=len(arrays["corners"]), uv_count=len(arrays.get("uvs", ())),
                            **{name: array.ctypes.data for name, array in arrays.items()}),
            SCHEMES.index(scheme), _word("refine", refine), isolate=_word("isolate", isolate),
            semi_sharp=semi_sharp, keep_valence_2=keep_valence_2, strict=strict, linear_uvs=linear_uvs,
            straight_seams=straight_seams, face_flags=None if flags is None else flags.ctypes.data)
        self._desc, self._arrays, self._flags = desc, arrays, flags
        core = _c.core
        self._surface = _Handle(core.burnish_surface_create, core.burnish_surface_destroy, byref(desc))
        info = core.burnish_surface_get_info(self._surface).contents
        self.findings = [f"{f.count} {_text(f.name)}, such as {_text(f.example)}: {_text(f.remedy)}"
                         for f in info.findings[:info.finding_count]]
        self.has_uvs: bool = info.has_uvs
        patches = core.burnish_surface_get_patches(self._surface).contents
        self.table: Words = _copy(patches.table, np.uint32, patches.word_count)
        self.batches = [Batch(*(getattr(b, name) for name in Batch._fields))
                        for b in patches.batches[:patches.batch_count]]
        self.point_count: int = patches.point_count

    def __deepcopy__(self, memo: Any) -> "Surface":
        return self  # it never changes

    def pose(self, positions: ArrayLike | None = None) -> "Pose":
        pose = Pose(self)
        if positions is not None:
            pose.update(positions)
        return pose

    def tessellate(self, level: int = 0, *, weld: bool = False, tolerance: float = 0,
                   pose: "Pose | None" = None) -> "Tessellation":
        return Tessellation(self, _c.burnish_tessellation_desc(
            _word("level", level), weld, tolerance, pose._pose._as_parameter_ if pose else None))


class Pose:
    """The control nets for one set of positions."""

    def __init__(self, surface: Surface) -> None:
        self.surface = surface
        self._pose = _Handle(_c.core.burnish_pose_create, _c.core.burnish_pose_destroy, surface._surface)
        self._positions: Floats | None = None

    def __copy__(self) -> "Pose":
        return self.surface.pose(self._positions)

    def __deepcopy__(self, memo: Any) -> "Pose":
        return self.__copy__()

    def update(self, positions: ArrayLike) -> None:
        given = _floats("positions", positions, 3, self.surface.vertex_count)
        _call(_c.core.burnish_pose_update, self._pose, byref(_c.burnish_update(given.ctypes.data)))
        self._positions = given.copy()

    def points(self, positions: ArrayLike) -> Floats:
        """The points that the table indexes. Update the pose again before evaluating it."""
        given = _floats("positions", positions, 3, self.surface.vertex_count)
        points = np.zeros((self.surface.point_count, 4), np.float32)
        _call(_c.core.burnish_pose_update_into, self._pose, byref(_c.burnish_update(given.ctypes.data)),
              points.ctypes.data)
        return points

    def evaluate(self, face: int, coordinates: ArrayLike, corner: int = 0) -> Samples:
        """At rows of (u, v)."""
        at = _floats("coordinates", coordinates, 2)
        out: Any = np.zeros(len(at), np.dtype(_c.burnish_sample))
        _call(_c.core.burnish_pose_evaluate, self._pose, _word("face", face), _word("corner", corner),
              at.ctypes.data, len(at), out.ctypes.data)
        return _samples_of(out)


class Tessellation:
    """Fixed triangles. Those of face f are from face_triangles[f] up to face_triangles[f + 1]."""

    def __init__(self, surface: Surface, desc: _c.burnish_tessellation_desc) -> None:
        core, self.surface = _c.core, surface
        self._tessellation = _Handle(core.burnish_tessellation_create, core.burnish_tessellation_destroy,
                                     surface._surface, byref(desc))
        info = core.burnish_tessellation_get_info(self._tessellation).contents
        faces = core.burnish_surface_get_info(surface._surface).contents.face_count
        self.vertex_count: int = info.vertex_count
        self.triangles: Words = _copy(info.indices, np.uint32, info.triangle_count, 3)
        self.face_triangles: Words = _copy(info.face_triangles, np.uint32, faces + 1)

    def vertices(self, pose: Pose) -> Vertices:
        out = Vertices(*(np.zeros((self.vertex_count, width), np.float32) for width in (3, 3, 2, 4)))
        into = _c.burnish_vertices(**{name: array.ctypes.data for name, array in out._asdict().items()})
        if not self.surface.has_uvs:
            into.uvs = None
        _call(_c.core.burnish_tessellation_write, self._tessellation, pose._pose, byref(into))
        return out
