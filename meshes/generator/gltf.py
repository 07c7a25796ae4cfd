"""Writes a skinned, textured cage as binary glTF."""

import json
import struct
import zlib
from collections.abc import Callable, Sequence
from math import cos, hypot, sin, tau
from pathlib import Path
from typing import Any, NamedTuple

from cage import Cage, Vec, add, scale


class Joint(NamedTuple):
    name: str
    parent: int  # -1 for none
    position: Vec  # at rest, in the cage's space


class Pose(NamedTuple):
    turn: Vec  # the axis times the angle
    shift: Vec = (0, 0, 0)


Clip = tuple[Callable[[int, float], Pose], float]  # the pose of a joint at a phase; seconds
KEYS = 32


def png(color: Callable[[float, float], Vec], width: int, height: int) -> bytes:
    def chunk(name: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    rows = b"".join(
        bytes([0] + [round(c) for x in range(width)
                     for c in color((x + 0.5) / width, 1 - (y + 0.5) / height)])
        for y in range(height))
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">II5B", width, height, 8, 2, 0, 0, 0))
            + chunk(b"IDAT", zlib.compress(rows, 9)) + chunk(b"IEND", b""))


def quaternion(turn: Vec) -> Vec:
    angle = hypot(*turn)
    return (*scale(turn, sin(angle / 2) / angle if angle else 0), cos(angle / 2))


class Document:
    def __init__(self) -> None:
        self.data = b""
        self.root: dict[str, Any] = {"asset": {"version": "2.0"}, "bufferViews": [], "accessors": []}

    def view(self, data: bytes) -> int:
        self.root["bufferViews"].append(
            {"buffer": 0, "byteOffset": len(self.data), "byteLength": len(data)})
        self.data += data + bytes(-len(data) % 4)
        return len(self.root["bufferViews"]) - 1

    def accessor(self, rows: Sequence[Sequence[float]], code: str = "f", bounds: bool = False) -> int:
        layout = struct.Struct(f"<{len(rows[0])}{code}")
        data = b"".join(layout.pack(*row) for row in rows)
        entry = {"bufferView": self.view(data), "count": len(rows),
                 "componentType": {"f": 5126, "H": 5123, "B": 5121}[code],
                 "type": {1: "SCALAR", 16: "MAT4"}.get(len(rows[0]), f"VEC{len(rows[0])}")}
        if bounds:
            columns = list(zip(*layout.iter_unpack(data)))
            entry.update(min=[min(c) for c in columns], max=[max(c) for c in columns])
        self.root["accessors"].append(entry)
        return len(self.root["accessors"]) - 1

    def write(self, path: Path) -> None:
        self.root["buffers"] = [{"byteLength": len(self.data)}]
        text = json.dumps(self.root, separators=(",", ":")).encode()
        text += b" " * (-len(text) % 4)
        path.write_bytes(struct.pack("<4sIII4s", b"glTF", 2, 28 + len(text) + len(self.data),
                                     len(text), b"JSON")
                         + text + struct.pack("<I4s", len(self.data), b"BIN\0") + self.data)


def primitive(doc: Document, cage: Cage) -> dict[str, Any]:
    """glTF has only triangles, and one UV a vertex."""
    split: dict[tuple[int, Vec], int] = {}
    quads = [[split.setdefault(corner, len(split)) for corner in zip(face, uvs)]
             for face, uvs in zip(cage.faces, cage.uvs)]
    skins = [([(j, w) for j, w in cage.weights[v].items() if w] + [(0, 0)] * 4)[:4] for v, _ in split]
    return {"material": 0,
            "indices": doc.accessor([[q[k]] for q in quads for k in (0, 1, 2, 0, 2, 3)], "H"),
            "attributes": {"POSITION": doc.accessor([cage.points[v] for v, _ in split], bounds=True),
                           "TEXCOORD_0": doc.accessor([(uv[0], 1 - uv[1]) for _, uv in split]),
                           "JOINTS_0": doc.accessor([[j for j, _ in s] for s in skins], "B"),
                           "WEIGHTS_0": doc.accessor([[w for _, w in s] for s in skins])}}


def animation(doc: Document, name: str, clip: Clip, offsets: list[Vec]) -> dict[str, Any]:
    times = doc.accessor([[clip[1] * k / KEYS] for k in range(KEYS + 1)], bounds=True)
    samplers: list[dict[str, int]] = []
    channels = []
    for joint, offset in enumerate(offsets):
        poses = [clip[0](joint, tau * k / KEYS) for k in range(KEYS + 1)]
        tracks = {"rotation": [quaternion(p.turn) for p in poses]}
        if any(any(p.shift) for p in poses):
            tracks["translation"] = [add(offset, p.shift) for p in poses]
        for path, keys in tracks.items():
            channels.append({"sampler": len(samplers), "target": {"node": joint, "path": path}})
            samplers.append({"input": times, "output": doc.accessor(keys)})
    return {"name": name, "samplers": samplers, "channels": channels}


def write_glb(path: Path, cage: Cage, joints: list[Joint], clips: dict[str, Clip],
              texture: bytes) -> None:
    doc = Document()
    offsets = [add(j.position, scale(joints[j.parent].position, -(j.parent >= 0))) for j in joints]
    nodes: list[dict[str, Any]] = [
        {"name": j.name, "translation": offset} for j, offset in zip(joints, offsets)]
    for index, joint in enumerate(joints[1:], 1):
        nodes[joint.parent].setdefault("children", []).append(index)
    unbind = [(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, *scale(j.position, -1), 1) for j in joints]
    doc.root.update(
        scene=0, scenes=[{"nodes": [0, len(joints)]}],
        nodes=nodes + [{"name": path.stem, "mesh": 0, "skin": 0}],
        meshes=[{"name": path.stem, "primitives": [primitive(doc, cage)]}],
        skins=[{"joints": list(range(len(joints))), "inverseBindMatrices": doc.accessor(unbind)}],
        animations=[animation(doc, name, clip, offsets) for name, clip in clips.items()],
        images=[{"mimeType": "image/png", "bufferView": doc.view(texture)}],
        textures=[{"source": 0}],
        materials=[{"name": "skin", "pbrMetallicRoughness": {"baseColorTexture": {"index": 0},
                                                             "metallicFactor": 0}}])
    doc.write(path)
