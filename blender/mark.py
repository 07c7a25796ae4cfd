"""Follows a cage through Blender's exporter. Each corner carries its own number, as a last set of UVs."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .glb import CAGE, Glb, Json

Array = NDArray[Any]
ROW = 1024  # a number is written as a column and a row, which floats hold exactly
SHARP = 10
UV_RULES = {"NONE": "all", "PRESERVE_CORNERS": "cornersOnly", "PRESERVE_CORNERS_AND_JUNCTIONS": "cornersPlus1",
            "PRESERVE_CORNERS_JUNCTIONS_AND_CONCAVE": "cornersPlus2", "PRESERVE_BOUNDARIES": "boundaries", "SMOOTH_ALL": "none"}


class Cage(NamedTuple):
    name: str
    marks: str  # the attribute that has the corners' numbers
    starts: Array  # of each face
    sizes: Array
    vertices: Array  # of each corner
    creases: tuple[Array, Array]
    corners: tuple[Array, Array]
    rules: Json
    dual: bool


def read(items: Any, name: str, kind: Any, width: int = 1) -> Array:
    values = np.empty(len(items) * width, kind)
    items.foreach_get(name, values)
    return values.reshape(-1, width) if width > 1 else values


def sharpness_of(mesh: Any, of_edges: bool) -> Array:
    """A crease of c is a sharpness of 10 c^2. Blender 4 moved them to attributes."""
    layer = mesh.attributes.get("crease_edge" if of_edges else "crease_vert")
    older = None if of_edges or hasattr(mesh, "edge_creases_ensure") else next(iter(mesh.vertex_creases), None)
    layer = layer or older
    if layer:
        creases = read(layer.data, "value", np.float32)
    elif of_edges and len(mesh.edges) and hasattr(mesh.edges[0], "crease"):
        creases = read(mesh.edges, "crease", np.float32)
    else:
        creases = np.zeros(len(mesh.edges if of_edges else mesh.vertices), np.float32)
    return SHARP * np.clip(creases, 0, 1) ** 2


def describe(mesh: Any, name: str, subdivision: Any, dual: bool) -> Cage:
    """Also gives the mesh its marks."""
    marks = f"TEXCOORD_{len(mesh.uv_layers)}"
    layer = mesh.uv_layers.new(name="Burnish corners", do_init=False)
    if layer is None:
        raise ValueError(f"{name} has eight UV maps, and the export needs room for one more")
    numbers = np.arange(len(mesh.loops))
    layer.data.foreach_set("uv", np.stack([numbers % ROW, numbers // ROW], 1).astype(np.float32).ravel())
    smooth = subdivision and subdivision.subdivision_type == "CATMULL_CLARK"
    rules = {"corners": "round" if subdivision.boundary_smooth == "ALL" else "pinned",
             "uvs": UV_RULES[subdivision.uv_smooth]} if smooth else {"scheme": "none"}
    edges, creases, corners = (read(mesh.edges, "vertices", np.int32, 2), *(
        sharpness_of(mesh, of_edges) * bool(smooth and subdivision.use_creases) for of_edges in (True, False)))
    if smooth:  # Blender pins the ends of a loose edge
        corners[edges[read(mesh.edges, "is_loose", bool)]] = SHARP
    return Cage(name, marks, read(mesh.polygons, "loop_start", np.int32), read(mesh.polygons, "loop_total", np.int32),
                read(mesh.loops, "vertex_index", np.int32), (edges[creases > 0], creases[creases > 0]),
                (np.flatnonzero(corners), corners[corners > 0]), rules, dual)


def add_polygons(glb: Glb, primitive: Json, cage: Cage) -> None:
    u, v = np.rint(glb.array(primitive["attributes"].pop(cage.marks))).astype(np.int64).T
    corners = u + ROW * (1 - v)
    splits, face_of = np.zeros(len(cage.vertices), np.int64), np.zeros(len(cage.vertices), np.int64)
    splits[corners] = np.arange(len(corners))
    order = np.argsort(cage.starts)
    face_of[:] = np.repeat(order, cage.sizes[order])
    triangles = glb.array(primitive["indices"]).reshape(-1, 3)
    owners = face_of[corners[triangles[:, 0]]]
    faces = np.unique(owners)
    sizes = cage.sizes[faces].astype(np.int64)
    loops = np.repeat(cage.starts[faces] - (np.cumsum(sizes) - sizes), sizes) + np.arange(sizes.sum())
    glb.set_polygons(primitive, sizes, splits[loops], cage.vertices[corners], triangles[np.argsort(owners, kind="stable")])
    if cage.dual and "JOINTS_0" in primitive["attributes"]:
        primitive["attributes"]["_DUAL_SHARE"] = glb.add_attribute(np.ones(len(corners)))


def add_cages(glb: Glb, cages: dict[str, Cage]) -> None:
    """What was no mesh, such as text, is not subdivided."""
    for mesh in glb.json.get("meshes", ()):
        cage = cages.get(mesh.get("name"))
        for primitive in mesh["primitives"]:
            if cage:
                add_polygons(glb, primitive, cage)
            glb.extension(primitive, CAGE).update(cage.rules if cage else {"scheme": "none"})
        if cage:
            mesh["name"] = cage.name
            glb.set_sharpness(mesh, "creases", *cage.creases)
            glb.set_sharpness(mesh, "corners", *cage.corners)
