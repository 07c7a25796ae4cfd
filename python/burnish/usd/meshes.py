"""A UsdGeomMesh, with its subdivision attributes, primvars and subsets."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from pxr import UsdGeom, UsdShade

from ..glb import CAGE, Glb, Json
from .materials import Materials
from .motion import Array


@dataclass
class Deformers:
    attributes: dict[str, Array] = field(default_factory=dict)  # of a skin, for each vertex
    shapes: list[tuple[str, Array]] = field(default_factory=list)


class Mesh:
    def __init__(self, glb: Glb, prim: Any, time: Any) -> None:
        self.glb, self.mesh, self.time = glb, UsdGeom.Mesh(prim), time
        self.points = np.array(self.get("points", []), np.float32).reshape(-1, 3)
        self.sizes, self.vertices = (np.array(self.get(name, []), np.int64) for name in ("faceVertexCounts", "faceVertexIndices"))
        if np.any(self.sizes < 0) or self.sizes.sum() != len(self.vertices):
            raise ValueError(f"{prim.GetPath()}: faceVertexCounts do not add up to its {len(self.vertices)} indices")
        self.check("faceVertexIndices", self.vertices, len(self.points))
        self.faces = np.repeat(np.arange(len(self.sizes)), self.sizes)
        if any(prim.GetAttribute(name).ValueMightBeTimeVarying() and
               len({tuple(np.ravel(prim.GetAttribute(name).Get(t))) for t in prim.GetAttribute(name).GetTimeSamples()}) > 1
               for name in ("faceVertexIndices", "creaseSharpnesses", "cornerSharpnesses")):
            glb.note(f"the faces or creases of {prim.GetPath()} change with time, and stay as they begin")

    def get(self, name: str, usual: Any) -> Any:
        value = self.mesh.GetPrim().GetAttribute(name).Get(self.time)
        return usual if value is None else value

    def check(self, name: str, indices: Any, count: int) -> Array:
        found = np.array(indices, np.int64)
        if np.any((found < 0) | (found >= count)):
            raise ValueError(f"{self.mesh.GetPath()}: {name} has an index outside 0 to {count - 1}")
        return found

    def at_corners(self, name: str, values: Any, interpolation: str) -> Array | None:
        if values is None or not len(values):
            return None
        array = np.array(values, np.float32).reshape(len(values), -1)
        by = {"constant": 0 * self.faces, "uniform": self.faces, "faceVarying": np.arange(len(self.faces))}
        result: Array = array[self.check(name, by.get(interpolation, self.vertices), len(array))]
        return result

    def attributes(self, flat: bool) -> tuple[dict[str, Array], list[str]]:
        """For each corner; and the names of the sets of UVs."""
        primvars = {v.GetPrimvarName(): v for v in UsdGeom.PrimvarsAPI(self.mesh).FindPrimvarsWithInheritance() if v.HasValue()}

        def read(name: str) -> Array | None:
            v = primvars.get(name)
            return self.at_corners(name, v.ComputeFlattened(self.time), v.GetInterpolation()) if v else None

        uvs = {name: read(name) for name in sorted(primvars, key="st".__ne__)
               if primvars[name].GetTypeName().cppTypeName == "VtArray<GfVec2f>"}
        sets = {name: values for name, values in uvs.items() if values is not None}
        made = {f"TEXCOORD_{i}": values * (1, -1) + (0, 1) for i, values in enumerate(sets.values())}
        painted = (name for name, v in primvars.items() if v.GetTypeName().role == "Color" and v.GetTypeName().isArray)
        colors, opacities = read("displayColor" if "displayColor" in primvars else next(painted, "")), read("displayOpacity")
        if colors is not None:
            made["COLOR_0"] = np.clip(colors if opacities is None else np.hstack([colors[:, :3], opacities]), 0, 1)
        normals = read("normals") if "normals" in primvars else self.at_corners(
            "normals", self.get("normals", None), self.mesh.GetNormalsInterpolation())
        if flat and normals is not None and np.all(lengths := np.linalg.norm(normals, axis=1, keepdims=True)):
            made["NORMAL"] = normals / lengths
        return made, list(sets)

    def rules(self) -> Json:
        scheme, boundary = self.get("subdivisionScheme", ""), self.get("interpolateBoundary", "")
        if scheme == "loop":
            self.glb.note(f"{self.mesh.GetPath()} asks for the Loop scheme, and gets Catmull-Clark's")
        if scheme in ("none", "bilinear"):
            return {"scheme": "none"}
        return {"corners": "round" if boundary == "edgeOnly" else "pinned", "boundary": "none" if boundary == "none" else "drawn",
                "triangles": "smooth" if self.get("triangleSubdivisionRule", "") == "smooth" else "catmull-clark",
                "uvs": self.get("faceVaryingLinearInterpolation", "cornersPlus1")}

    def add_sharpness(self, made: Json) -> None:
        """A crease is a run of vertices, with one sharpness or with one for each edge."""
        lengths, sharpness = np.array(self.get("creaseLengths", []), np.int64), np.array(self.get("creaseSharpnesses", []))
        runs, corners = (self.check(name, self.get(name, []), len(self.points)) for name in ("creaseIndices", "cornerIndices"))
        if (lengths.sum() != len(runs) or np.any(lengths < 2) or len(sharpness) not in (len(lengths), len(runs) - len(lengths))
                or len(corners) != len(self.get("cornerSharpnesses", []))):
            raise ValueError(f"{self.mesh.GetPath()}: its creases or corners do not match their sharpnesses")
        starts = np.delete(np.arange(len(runs)), np.cumsum(lengths) - 1)
        each = sharpness if len(sharpness) == len(starts) else np.repeat(sharpness, lengths - 1)
        self.glb.set_sharpness(made, "creases", np.stack([runs[starts], runs[starts + 1]], 1), np.minimum(each, 10))
        self.glb.set_sharpness(made, "corners", corners, np.minimum(self.get("cornerSharpnesses", []), 10))

    def add_primitive(self, faces: Array, attributes: dict[str, Array], deformers: Deformers) -> Json:
        glb, sizes = self.glb, self.sizes[faces]
        along = np.arange(sizes.sum()) - np.repeat(np.cumsum(sizes) - sizes, sizes)
        if self.get("orientation", "") == "leftHanded":
            along = -along % np.repeat(sizes, sizes)
        corners = np.repeat((np.cumsum(self.sizes) - self.sizes)[faces], sizes) + along
        rows = np.hstack([self.vertices[corners, None], *(values[corners] for values in attributes.values())])
        _, firsts, splits = np.unique(rows, axis=0, return_index=True, return_inverse=True)
        vertices = self.vertices[corners[firsts]]
        made: Json = {"attributes": {name: glb.add_attribute(values[corners[firsts]]) for name, values in attributes.items()}}
        for name, values in {"POSITION": self.points, **deformers.attributes}.items():
            made["attributes"][name] = glb.add_attribute(values[vertices], "<u2" if name.startswith("JOINTS") else "<f4")
        if deformers.shapes:
            made["targets"] = [{"POSITION": glb.add_attribute(offsets[vertices])} for _, offsets in deformers.shapes]
        glb.set_polygons(made, sizes, splits.ravel(), vertices)
        return made

    def bound_materials(self) -> list[Any]:
        """The mesh's own, and then each subset's."""
        binding = UsdShade.MaterialBindingAPI(self.mesh.GetPrim())
        return [UsdShade.MaterialBindingAPI(owner.GetPrim()).ComputeBoundMaterial(UsdShade.Tokens.preview)[0]
                for owner in (self.mesh, *binding.GetMaterialBindSubsets())]

    def add(self, materials: Materials, deformers: Deformers) -> int | None:
        """A primitive for each subset, and for its holes."""
        rules, bound = self.rules(), self.bound_materials()
        attributes, uv_sets = self.attributes("scheme" in rules)
        slots, holes = np.zeros(len(self.sizes), np.int64), np.zeros(len(self.sizes), bool)
        for slot, subset in enumerate(UsdShade.MaterialBindingAPI(self.mesh.GetPrim()).GetMaterialBindSubsets(), 1):
            slots[self.check("a subset", subset.GetIndicesAttr().Get(self.time) or [], len(slots))] = slot
        holes[self.check("holeIndices", self.get("holeIndices", []), len(slots))] = True
        made: Json = {"name": self.mesh.GetPrim().GetName(), "primitives": []}
        for slot, hole in sorted(set(zip(slots[self.sizes > 2].tolist(), holes[self.sizes > 2].tolist()))):
            primitive = self.add_primitive(np.flatnonzero((slots == slot) & (holes == hole) & (self.sizes > 2)), attributes, deformers)
            self.glb.extension(primitive, CAGE).update(rules, faces="holes" if hole else "drawn")
            if bound[slot]:
                primitive["material"] = materials.number(bound[slot], self.get("doubleSided", False), uv_sets)
            made["primitives"].append(primitive)
        self.add_sharpness(made)
        if deformers.shapes:
            made["extras"] = {"targetNames": [name for name, _ in deformers.shapes]}
        return self.glb.add("meshes", made) if made["primitives"] else None
