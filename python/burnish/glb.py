"""Binary glTF, with the polygons and creases of docs/gltf.md. It needs only NumPy."""

import json
import os
import struct
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

CAGE, POLYGONS = "BURNISH_cage", "EXT_mesh_polygon"
Json = dict[str, Any]
_COMPONENTS = {5120: "i1", 5121: "u1", 5122: "<i2", 5123: "<u2", 5125: "<u4", 5126: "<f4"}
_WIDTHS = {"SCALAR": 1, "VEC2": 2, "VEC3": 3, "VEC4": 4, "MAT4": 16}
_END_OF_LOOP = 0xFFFFFFFF
_VERTICES, _INDICES = 34962, 34963


def _padded(data: bytes, filler: bytes) -> bytes:
    return data + filler * (-len(data) % 4)


class Glb:
    """A file's JSON and its one buffer."""

    def __init__(self, data: bytes | None = None) -> None:
        self.json: Json = {"asset": {"version": "2.0", "generator": "Burnish"}}
        self.binary = bytearray()
        if data:
            size, = struct.unpack_from("<I", data, 12)
            self.json, self.binary = json.loads(data[20:20 + size]), bytearray(data[28 + size:])
        self.whole = self.extension(self.json, CAGE)
        self.whole["version"] = 1

    def extension(self, owner: Json, name: str) -> Json:
        used = self.json.setdefault("extensionsUsed", [])
        used += [name] * (name not in used)
        found: Json = owner.setdefault("extensions", {}).setdefault(name, {})
        return found

    def note(self, text: str) -> None:
        """Says what was left out. Burnish shows it as a warning."""
        notes = self.whole.setdefault("notes", [])
        notes += [text] * (text not in notes)

    def add(self, kind: str, item: Json) -> int:
        self.json.setdefault(kind, []).append(item)
        return len(self.json[kind]) - 1

    def add_view(self, data: bytes, target: int = 0) -> int:
        view = {"buffer": 0, "byteOffset": len(self.binary), "byteLength": len(data)}
        self.binary += _padded(data, b"\0")
        return self.add("bufferViews", {**view, "target": target} if target else view)

    def add_array(self, values: ArrayLike, kind: str = "<f4", target: int = 0) -> int:
        array = np.ascontiguousarray(values, kind)
        array = array.reshape(len(array), -1)
        accessor = {"bufferView": self.add_view(array.tobytes(), target), "count": len(array),
                    "componentType": next(number for number, name in _COMPONENTS.items() if name == kind),
                    "type": next(name for name, width in _WIDTHS.items() if width == array.shape[1])}
        if kind == "<f4" and array.shape[1] in (1, 3):
            accessor.update(min=array.min(0).tolist(), max=array.max(0).tolist())
        return self.add("accessors", accessor)

    def add_attribute(self, values: ArrayLike, kind: str = "<f4") -> int:
        return self.add_array(values, kind, _VERTICES)

    def array(self, index: int) -> NDArray[Any]:
        """Of an accessor that is neither sparse nor strided."""
        accessor = self.json["accessors"][index]
        start = self.json["bufferViews"][accessor["bufferView"]].get("byteOffset", 0) + accessor.get("byteOffset", 0)
        count = accessor["count"] * _WIDTHS[accessor["type"]]
        flat = np.frombuffer(self.binary, _COMPONENTS[accessor["componentType"]], count, start)
        return flat.reshape(accessor["count"], -1).copy()

    def set_polygons(self, primitive: Json, sizes: NDArray[Any], corners: NDArray[Any], vertices: NDArray[Any],
                     triangles: NDArray[Any] | None = None) -> None:
        """`corners` index the primitive's vertices, and `vertices` says which of the cage's each is.
        Without `triangles`, in the order of the polygons, each is drawn as a fan."""
        starts = np.cumsum(sizes) - sizes
        firsts = starts - 2 * np.arange(len(sizes))
        if triangles is None:
            face = np.repeat(np.arange(len(sizes)), sizes - 2)
            second = np.arange(len(face)) + 2 * face + 1
            triangles = corners[np.stack([starts[face], second, second + 1], 1)]
        primitive["indices"] = self.add_array(triangles.ravel(), "<u4", _INDICES)
        self.extension(primitive, POLYGONS).update(
            count=len(sizes), indicesOffsets=self.add_array(3 * firsts, "<u4"),
            loopIndices=self.add_array(np.insert(corners.astype(np.int64), starts[1:], _END_OF_LOOP), "<u4"),
            loopIndicesOffsets=self.add_array(starts + np.arange(len(sizes)), "<u4"))
        self.extension(primitive, CAGE)["vertices"] = self.add_array(vertices, "<u4")

    def set_sharpness(self, mesh: Json, kind: str, vertices: ArrayLike, sharpness: ArrayLike) -> None:
        """`kind` is "creases", with two vertices for each, or "corners"."""
        if np.size(sharpness):
            self.extension(mesh, CAGE)[kind] = {
                "vertices": self.add_array(np.ravel(vertices), "<u4"), "sharpness": self.add_array(sharpness)}

    def to_bytes(self) -> bytes:
        self.json["buffers"] = [{"byteLength": len(self.binary)}]
        text = _padded(json.dumps(self.json, separators=(",", ":"), allow_nan=False).encode(), b" ")
        return (struct.pack("<4s3I4s", b"glTF", 2, 28 + len(text) + len(self.binary), len(text), b"JSON") + text +
                struct.pack("<I4s", len(self.binary), b"BIN") + self.binary)

    def save(self, path: str) -> None:
        """Any older file stays whole until the new one is."""
        data, temporary = self.to_bytes(), f"{path}.{os.getpid()}.tmp"
        if os.path.exists(path) and not os.stat(path).st_mode & 0o222:
            raise PermissionError(f"{path} is read-only; choose another name")
        try:
            with open(temporary, "wb") as file:
                file.write(data)
            os.replace(temporary, path)
        finally:
            if os.path.exists(temporary):
                os.remove(temporary)
