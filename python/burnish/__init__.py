"""Smooth surfaces from polygon cages, with NumPy arrays in and out.

    model = burnish.load("octopus.glb")
    surface = burnish.Surface(model.cage, isolate=1)
    mesh = surface.tessellate(level=8)
    vertices = mesh.vertices(surface.pose(model.positions("swim", 0.5)))

Options mean what they do in the C headers. Every array that is returned is the caller's own.
"""

import ctypes
import os
import threading
import weakref
from collections.abc import Sequence
from ctypes import byref
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _c

Floats = NDArray[np.float32]
Words = NDArray[np.uint32]

SCHEMES = ("bi3", "quartic", "spatch", "catmull-clark")
CREASE = np.dtype([("vertices", np.uint32, 2), ("sharpness", np.float32)])
CORNER = np.dtype([("vertex", np.uint32), ("sharpness", np.float32)])
_KINDS = ("none", "argument", "input", "limit", "memory", "file", "unsupported", "device")


class Error(Exception):
    """`kind` is "argument", "input", "limit", "memory", "file" or "unsupported"."""

    def __init__(self, message: str, kind: str = "argument") -> None:
        super().__init__(message)
        self.kind = kind


def _call(function: Any, *arguments: Any) -> None:
    error = _c.burnish_error()
    if not function(*arguments, byref(error)):
        raise Error(_text(error.message), _KINDS[error.kind])


def _text(raw: bytes) -> str:
    return raw.decode(errors="replace")


class _Handle:
    """Owns a C object, and keeps the one that it was made from. Copies of its holder share it."""

    def __init__(self, create: Any, destroy: Any, *arguments: Any) -> None:
        address = self._as_parameter_ = ctypes.c_void_p()
        _call(create, *arguments, byref(address))
        parents = [given for given in arguments if isinstance(given, _Handle)]
        weakref.finalize(self, lambda _: destroy(address), parents)
        self.lock = threading.Lock()

    def __deepcopy__(self, memo: Any) -> "_Handle":
        return self


def _bytes(name: str, text: Any) -> bytes:
    """C would stop at a NUL."""
    if not isinstance(text, (str, bytes, os.PathLike)) or b"\0" in os.fsencode(text):
        raise Error(f"{name} must be one text, without a NUL; not {text!r}")
    return os.fsencode(text)


def _array(name: str, values: ArrayLike, kind: Any) -> NDArray[Any]:
    try:
        return np.ascontiguousarray(values, kind)
    except (TypeError, ValueError, OverflowError):
        advice = "; for faces of several sizes, give one flat list and face_sizes" * (name == "indices")
        raise Error(f"{name} must be numbers, in rows of one length{advice}") from None


def _copy(address: int | None, kind: Any, *shape: int) -> Any:
    if not address:
        return None
    array = np.empty(shape, kind)
    ctypes.memmove(array.ctypes.data, address, array.nbytes)
    return array


def _floats(name: str, values: ArrayLike, width: int, count: int | None = None) -> Floats:
    array = _array(name, values, np.float32)
    if array.ndim != 2 or array.shape[1] != width or count not in (None, len(array)):
        raise Error(f"{name} has the shape {array.shape}; it needs ({count or 'n'}, {width})")
    return array


def _words(name: str, values: ArrayLike, count: int | None = None) -> Words:
    """ctypes and NumPy would wrap or round a wrong number silently."""
    given = _array(name, values, np.float64).ravel()
    if not np.all((given >= 0) & (given <= _c.NONE) & (given == np.floor(given))):
        raise Error(f"{name} must be whole, and from 0 to {_c.NONE}")
    array = given.astype(np.uint32)
    if count not in (None, len(array)):
        raise Error(f"{name} has {len(array)} numbers; it needs {count}")
    return array


def _word(name: str, value: int) -> int:
    return int(_words(name, value)[0])


def _tags(name: str, given: Any, kind: np.dtype[Any]) -> NDArray[Any]:
    """Creases or corners."""
    try:
        pairs = [(where, float(sharpness)) for where, sharpness in given]
    except (TypeError, ValueError):
        raise Error(f"each of {name} must be a place and a sharpness") from None
    tags = np.zeros(len(pairs), kind)
    places = tags[kind.names[0]] if kind.names else tags
    places.flat = _words(f"the vertices of {name}", [where for where, _ in pairs], places.size)
    tags["sharpness"] = [sharpness for _, sharpness in pairs]
    return tags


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


class Material(NamedTuple):
    name: str
    color: Floats
    texture_path: str | None
    texture_bytes: bytes | None  # an image file that the model embeds


class Part(NamedTuple):
    group: str
    material: Material | None
    faces: range


class Model:
    """A file's cage, parts and clips. `clips` gives each one's seconds, by name."""

    def __init__(self, desc: _c.burnish_model_desc) -> None:
        io = _c.io
        self._model = _Handle(io.burnish_model_load, io.burnish_model_destroy, byref(desc))
        self._player = _Handle(io.burnish_player_create, io.burnish_player_destroy, self._model)
        info = io.burnish_model_get_info(self._model).contents
        c = info.cage
        self._vertex_count: int = c.vertex_count
        sizes = _copy(c.face_sizes, np.uint32, c.face_count)
        corners = int(sizes.sum())
        self.cage = Cage(
            _copy(c.positions, np.float32, c.vertex_count, 3), _copy(c.indices, np.uint32, corners), sizes,
            _copy(c.uvs, np.float32, c.uv_count, 2) if c.uv_count else None,
            _copy(c.uv_indices, np.uint32, corners) if c.uv_count else None,
            _copy(c.creases, CREASE, c.crease_count) if c.crease_count else (),
            _copy(c.corners, CORNER, c.corner_count) if c.corner_count else (),
            _copy(info.face_flags, np.uint32, c.face_count))
        materials = {
            i: Material(_text(m.name), np.array(m.color, np.float32), m.texture and os.fsdecode(m.texture),
                        ctypes.string_at(m.texture_data, m.texture_size) if m.texture_data else None)
            for i, m in enumerate(info.materials[:info.material_count])}
        self.parts = [
            Part(_text(p.group), materials.get(p.material), range(p.first_face, p.first_face + p.face_count))
            for p in info.parts[:info.part_count]]
        self.clips: dict[str, float] = {_text(k.name): k.seconds for k in info.clips[:info.clip_count]}
        self.warnings = [_text(w) for w in info.warnings[:info.warning_count]]
        self.up: Floats = np.array(info.up, np.float32)
        self.origin: NDArray[np.float64] = np.array(info.origin)

    def positions(self, clip: str | None = None, seconds: float = 0) -> Floats:
        """The cage's vertices at a moment of a clip, or at rest."""
        number = ctypes.c_uint32(_c.NONE)
        if clip is not None:
            _call(_c.io.burnish_model_find_clip, self._model, _bytes("clip", clip), byref(number))
        with self._player.lock:
            posed = _c.io.burnish_player_pose(self._player, number, seconds)
            result: Floats = _copy(posed, np.float32, self._vertex_count, 3)
        return result


def load(path: str | os.PathLike[str], *, weld: bool = False, crease_angle: float = 0,
         hard_edges: bool = False, metres: bool = False, own_readers_only: bool = False,
         confined: bool = False, max_faces: int = 0, max_texels: int = 0,
         clip_files: Sequence[str | os.PathLike[str]] = ()) -> Model:
    crease = 2  # BURNISH_HARD_EDGES_CREASE
    if isinstance(clip_files, str):
        raise Error("clip_files must be a list of paths")
    clips = (ctypes.c_char_p * len(clip_files))(*(_bytes("a clip's file", file) for file in clip_files))
    return Model(_c.burnish_model_desc(
        path=_bytes("path", path), weld=weld, crease_angle=crease_angle, hard_edges=crease * hard_edges,
        metres=metres, own_readers_only=own_readers_only, confined=confined, writers_rules=True,
        max_faces=_word("max_faces", max_faces), max_texels=_word("max_texels", max_texels),
        clip_files=clips, clip_file_count=len(clips)))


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
        arrays = _arrays_of(cage)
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
        return Samples(out["position"][:, :3], out["du"][:, :3], out["dv"][:, :3], out["normal"], out["uv"])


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
