"""Polygon cages, and a little vector arithmetic."""

from dataclasses import dataclass, field
from math import sqrt
from pathlib import Path

Vec = tuple[float, ...]


def add(*vectors: Vec) -> Vec:
    return tuple(map(sum, zip(*vectors)))


def scale(v: Vec, k: float) -> Vec:
    return tuple(k * x for x in v)


def mix(a: Vec, b: Vec, t: float) -> Vec:
    return add(scale(a, 1 - t), scale(b, t))


def unit(v: Vec) -> Vec:
    return scale(v, 1 / sqrt(sum(x * x for x in v)))


def cross(a: Vec, b: Vec) -> Vec:
    return tuple(a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3))


def ease(low: float, high: float, x: float) -> float:
    t = min(max((x - low) / (high - low), 0), 1)
    return t * t * (3 - 2 * t)


@dataclass
class Cage:
    points: list[Vec] = field(default_factory=list)
    faces: list[list[int]] = field(default_factory=list)
    uvs: list[list[Vec]] = field(default_factory=list)  # for each face, or none at all
    weights: list[dict[int, float]] = field(default_factory=list)  # by joint, for each point
    creases: list[tuple[int, int, float]] = field(default_factory=list)  # with sharpness

    def point(self, position: Vec, weights: dict[int, float] | None = None) -> int:
        self.points.append(position)
        self.weights.append(weights or {0: 1})
        return len(self.points) - 1

    def face(self, corners: list[int], uvs: list[Vec] | None = None) -> None:
        self.faces.append(corners)
        if uvs:
            self.uvs.append(uvs)

    def write_obj(self, path: Path, about: str) -> None:
        def numbers(v: Vec) -> str:
            return " ".join(f"{round(x, 4) + 0.0:g}" for x in v)

        table: dict[str, int] = {}
        uvs = [[table.setdefault(numbers(uv), len(table)) for uv in face] for face in self.uvs]
        lines = [f"# {about}", *(f"v {numbers(p)}" for p in self.points)]
        lines += [f"vt {text}" for text in table]
        for f, face in enumerate(self.faces):
            words = (f"{v + 1}/{uvs[f][k] + 1}" if uvs else f"{v + 1}" for k, v in enumerate(face))
            lines.append("f " + " ".join(words))
        lines += [f"t crease 2/1/0 {a} {b} {sharpness:g}" for a, b, sharpness in self.creases]
        path.write_text("\n".join(lines) + "\n")
