"""Models from files, and writers."""

import ctypes
import os
from collections.abc import Callable, Sequence
from ctypes import byref
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _c
from ._base import CORNER, CREASE, Error, Floats, Words, _bytes, _call, _copy, _floats, _Handle, _text, _word, _words
from ._surface import Cage, Surface, _arrays_of

Path = str | os.PathLike[str]
Progress = Callable[[float], object] | None  # is told the share that is done


class Skin(NamedTuple):
    """A vertex gains the shape keys' offsets, and is then the weighted sum of what its joints make of it."""

    bind_positions: Floats
    joints: Words  # a row for each vertex
    weights: Floats
    joint_names: list[str]


class ShapeKey(NamedTuple):
    name: str
    vertices: Words
    offsets: Floats


class Report(NamedTuple):
    """See burnish_gltf_report."""

    triangles: list[int]
    errors: list[float]
    skinning_error: float
    warnings: list[str]


def _write(write: Callable[[_c.burnish_output], None], path: Path, progress: Progress) -> list[str]:
    """Gives the warnings. An exception in `progress` cancels the work, and is raised again."""
    warnings: list[str] = []
    raised: list[BaseException] = []

    def goes_on(_: Any, share: float) -> bool:
        try:
            if progress:
                progress(share)
        except BaseException as error:  # ctypes would only print it
            raised.append(error)
        return not raised

    try:
        write(_c.burnish_output(_bytes("path", path), progress=_c.Progress(goes_on),
                                warn=_c.Warn(lambda _, text: warnings.append(_text(text)))))
    finally:
        if raised:
            raise raised[0]
    return warnings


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
        self.metres_per_unit: float = info.metres_per_unit
        self.colors: Floats | None = None  # linear RGBA, for each of the cage's indices
        if info.color_count:
            self.colors = _copy(info.colors, np.float32, info.color_count, 4)[_copy(info.color_indices, np.uint32, corners)]

    @property
    def skin(self) -> Skin | None:
        """A mesh that is rigid has one joint. An OBJ has none."""
        skin, count = _c.io.burnish_model_get_skin(self._model), self._vertex_count
        if not skin.joint_count:
            return None
        ends = _copy(skin.influence_ends, np.uint32, count)
        pulls = _copy(skin.influences, [("joint", np.uint32), ("weight", np.float32)], int(ends[-1]))
        each = np.diff(ends, prepend=0)
        rows = np.zeros((count, each.max()), pulls.dtype)
        rows[np.arange(each.max()) < each[:, None]] = pulls
        names = _c.io.burnish_model_get_info(self._model).contents.joint_nodes[:skin.joint_count]
        return Skin(_copy(skin.bind_positions, np.float32, count, 3), rows["joint"].copy(), rows["weight"].copy(),
                    [_text(name) for name in names])

    @property
    def shape_keys(self) -> list[ShapeKey]:
        """One name may come several times: for each in-between, material or instance."""
        keys = []
        for i in range(_c.io.burnish_model_get_skin(self._model).morph_count):
            morph = _c.io.burnish_model_get_morph(self._model, i)
            kind = [("by", np.float32, 3), ("vertex", np.uint32)]
            deltas = _copy(morph.deltas, kind, morph.count) if morph.count else np.zeros(0, kind)
            keys.append(ShapeKey(_text(_c.io.burnish_model_get_morph_name(self._model, i)),
                                 deltas["vertex"] + morph.first_vertex, deltas["by"].copy()))
        return keys

    def _clip(self, name: str | None) -> int:
        number = ctypes.c_uint32(_c.NONE)
        if name is not None:
            _call(_c.io.burnish_model_find_clip, self._model, _bytes("clip", name), byref(number))
        return number.value

    def joints(self, clip: str | None = None, seconds: float = 0) -> tuple[Floats, Floats]:
        """A matrix of three rows for each joint, and a weight for each of `shape_keys`."""
        skin = _c.io.burnish_model_get_skin(self._model)
        matrices, weights = np.zeros((skin.joint_count, 3, 4), np.float32), np.zeros(skin.morph_count, np.float32)
        with self._player.lock:
            _c.io.burnish_player_pose_joints(self._player, byref(_c.burnish_playback(self._clip(clip), seconds)), 1,
                                             byref(_c.burnish_joints(matrices.ctypes.data, None, weights.ctypes.data)))
        return matrices, weights

    def write_gltf(self, path: Path, surface: Surface | None = None, *, level: int = 0, tolerance: float = 0,
                   lods: int = 0, progress: Progress = None) -> Report:
        """The cage; or the smooth mesh, with the scheme and the options of `surface`."""
        report = _c.burnish_gltf_report()
        warnings = _write(lambda output: _call(_c.io.burnish_write_gltf, byref(_c.burnish_gltf_desc(
            output, self._model._as_parameter_, surface=ctypes.addressof(surface._desc) if surface else None,
            level=_word("level", level), tolerance=tolerance, lod_count=_word("lods", lods))), byref(report)), path, progress)
        return Report(report.triangles[:lods + 1], report.errors[:lods + 1], report.skinning_error, warnings)

    def positions(self, clip: str | None = None, seconds: float = 0) -> Floats:
        """The cage's vertices at a moment of a clip, or at rest."""
        number = self._clip(clip)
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
    from . import usd
    data = b""
    if os.fsdecode(_bytes("path", path)).lower().endswith(usd.EXTENSIONS) and not confined and not own_readers_only:
        try:
            data = usd.convert(path).to_bytes()
        except Error as error:
            raise Error(f"{path}: {error}", error.kind) from None
    return Model(_c.burnish_model_desc(
        data=ctypes.cast(ctypes.c_char_p(data), ctypes.c_void_p) if data else None, size=len(data), normals=True, all_uvs=True,
        path=_bytes("path", path), weld=weld, crease_angle=crease_angle, hard_edges=crease * hard_edges,
        metres=metres, own_readers_only=own_readers_only, confined=confined, writers_rules=True,
        max_faces=_word("max_faces", max_faces), max_texels=_word("max_texels", max_texels),
        clip_files=clips, clip_file_count=len(clips)))


def write_mesh(path: Path, cage: Cage, *, colors: ArrayLike | None = None, progress: Progress = None) -> None:
    """As OBJ or PLY. `colors` has linear RGBA for each vertex."""
    arrays = _arrays_of(cage)
    faces = len(arrays["face_sizes"])
    if "uvs" in arrays:
        arrays.setdefault("uv_indices", arrays["indices"])
    if cage.face_flags is not None:
        arrays["face_flags"] = _words("face_flags", cage.face_flags, faces)
    if colors is not None:
        arrays.update(colors=_floats("colors", colors, 4, len(arrays["positions"])), color_indices=arrays["indices"])
    counts = {f"{name}_count": len(arrays.get(name + "s", ())) for name in ("uv", "crease", "corner", "color")}
    _write(lambda output: _call(_c.io.burnish_write_mesh, byref(_c.burnish_export(
        output.path, len(arrays["positions"]), faces, progress=output.progress, **counts,
        **{name: array.ctypes.data for name, array in arrays.items()}))), path, progress)


def write_step(path: Path, surface: Surface, positions: ArrayLike | None = None, *, metres_per_unit: float = 0,
               progress: Progress = None) -> list[str]:
    """The exact patches of a bi3 surface. Gives the warnings."""
    given = surface._arrays["positions"] if positions is None else _floats("positions", positions, 3, surface.vertex_count)
    return _write(lambda output: _call(_c.io.burnish_write_step, byref(_c.burnish_step_desc(
        output, ctypes.addressof(surface._desc), given.ctypes.data, metres_per_unit=metres_per_unit))), path, progress)
