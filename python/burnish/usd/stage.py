"""A composed stage: its transforms, instances, skeletons and moving points."""

from collections.abc import Callable
from typing import Any

import numpy as np
from pxr import Usd, UsdGeom, UsdSkel

from ..glb import Glb, Json
from .materials import Materials
from .meshes import Deformers, Mesh
from .motion import Array, Motion

MOST_NODES, MOST_SAMPLED_POINTS = 1_000_000, 50_000_000
WITH_PROXIES = Usd.TraverseInstanceProxies()
Weights = tuple[list[float], Callable[[float], Any]]  # when they change, and what they are then


class Converter:
    def __init__(self, stage: Any) -> None:
        self.stage, self.glb, self.cache = stage, Glb(), UsdSkel.Cache()
        sampled = () if stage.HasAuthoredTimeCodeRange() else (
            t for prim in stage.Traverse(WITH_PROXIES) for a in prim.GetAuthoredAttributes() for t in a.GetTimeSamples())
        self.motion, self.materials = Motion(self.glb, stage, sampled), Materials(self.glb)
        self.nodes: dict[Any, int] = {}
        self.joints: dict[Any, list[int]] = {}
        self.meshes: dict[Any, int | None] = {}
        self.waiting: list[tuple[Any, int]] = []  # meshes come last, as their skeletons may come later

    def run(self) -> Glb:
        glb, metres = self.glb, UsdGeom.GetStageMetersPerUnit(self.stage)
        z_is_up = UsdGeom.GetStageUpAxis(self.stage) == "Z"
        glb.add("nodes", {"scale": [metres] * 3, "rotation": [-0.5 ** 0.5, 0, 0, 0.5 ** 0.5] if z_is_up else [0, 0, 0, 1]})
        glb.json.update(scene=0, scenes=[{"nodes": [0]}])
        glb.whole.update(conversion=0, metresPerUnit=metres, up=[0, 0, 1] if z_is_up else [0, 1, 0],
                         sources=[layer.realPath for layer in self.stage.GetUsedLayers() if layer.realPath])
        for error in self.stage.GetCompositionErrors():
            glb.note(" ".join(str(error).split()))
        self.add_children(self.stage.GetPseudoRoot(), 0)
        for prim, node in self.waiting:
            self.add_mesh(prim, node)
        if "meshes" not in glb.json:
            raise ValueError("; ".join(["it has no visible mesh", *glb.whole.get("notes", ())]))
        if self.motion.clip["channels"]:
            glb.add("animations", self.motion.clip)
        return glb

    def add_children(self, prim: Any, node: int) -> None:
        for child in prim.GetFilteredChildren(WITH_PROXIES):
            self.add_prim(child, node)

    def is_shown(self, prim: Any) -> bool:
        image = UsdGeom.Imageable(prim)
        if not image:
            return not prim.GetTypeName() or any(prim.GetFilteredChildren(WITH_PROXIES))
        visibility = image.GetVisibilityAttr()
        states = {visibility.Get(t) for t in (self.motion.rest, *visibility.GetTimeSamples())}
        if len(states) > 1:
            self.glb.note(f"the visibility of {prim.GetPath()} does not play")
        return states != {"invisible"} and image.GetPurposeAttr().Get() not in ("guide", "proxy")

    def add_prim(self, prim: Any, parent: int) -> None:
        if len(self.glb.json["nodes"]) > MOST_NODES:
            raise ValueError(f"its instances pass the limit of {MOST_NODES} nodes; convert a part of it")
        if not self.is_shown(prim):
            return
        placed = UsdGeom.Xformable(prim)
        if placed:
            times = self.motion.times(placed.GetTimeSamples())
            parent = self.nodes[prim.GetPath()] = self.motion.add_node(
                prim.GetName(), 0 if placed.GetResetXformStack() else parent, placed.GetLocalTransformation(self.motion.rest),
                times, (placed.GetLocalTransformation(t) for t in times))
        if prim.IsA(UsdSkel.Root):
            self.cache.Populate(UsdSkel.Root(prim), WITH_PROXIES)
        if prim.IsA(UsdGeom.Mesh):
            self.waiting.append((prim, parent))
        elif prim.IsA(UsdGeom.Gprim):
            self.glb.note(f"prims of the type {prim.GetTypeName()} are left out; convert them to meshes")
        if prim.IsA(UsdGeom.PointInstancer):
            self.add_points(UsdGeom.PointInstancer(prim), parent)
        else:
            self.add_children(prim, parent)

    def add_points(self, instancer: Any, parent: int) -> None:
        def placed_at(time: Any) -> Any:
            return instancer.ComputeInstanceTransformsAtTime(time, time, instancer.ExcludeProtoXform, instancer.IgnoreMask)

        rest, prototypes = self.motion.rest, instancer.GetPrototypesRel().GetTargets()
        samples = (t for a in instancer.GetPrim().GetAuthoredAttributes() for t in a.GetTimeSamples())
        times, first, shown = self.motion.times(set(samples)), placed_at(rest), instancer.ComputeMaskAtTime(rest)
        moving = [placed_at(t) for t in times]
        if any(len(frame) != len(first) for frame in moving):
            self.glb.note(f"the instances of {instancer.GetPath()} come and go, and stay as they begin")
            times, moving = [], []
        for i, (matrix, index) in enumerate(zip(first, instancer.GetProtoIndicesAttr().Get(rest) or ())):
            prototype = self.stage.GetPrimAtPath(prototypes[index])
            if not prototype or instancer.GetPath().HasPrefix(prototypes[index]):
                raise ValueError(f"{instancer.GetPath()}: the prototype {prototypes[index]} is missing, or holds it")
            if not shown or shown[i]:
                name = f"{instancer.GetPrim().GetName()} {i}"
                self.add_prim(prototype, self.motion.add_node(name, parent, matrix, times, (frame[i] for frame in moving)))

    def add_skeleton(self, query: Any) -> list[int]:
        prim, animation = query.GetPrim(), query.GetAnimQuery()
        if prim.GetPath() not in self.joints:
            times = self.motion.times(animation.GetJointTransformTimeSamples() if animation else ())
            rest = query.ComputeJointLocalTransforms(self.motion.rest, bool(times) and query.HasRestPose())
            moving = [query.ComputeJointLocalTransforms(t) for t in times]
            hidden = prim.GetPath() not in self.nodes
            top = self.motion.add_node(prim.GetName(), 0, UsdGeom.Xformable(prim).ComputeLocalToWorldTransform(
                self.motion.rest)) if hidden else self.nodes[prim.GetPath()]
            joints = self.joints[prim.GetPath()] = []
            for i, (path, above) in enumerate(zip(query.GetJointOrder(), query.GetTopology().GetParentIndices())):
                joints.append(self.motion.add_node(path.split("/")[-1], joints[above] if above >= 0 else top, rest[i],
                                                   times, (frame[i] for frame in moving)))
        return self.joints[prim.GetPath()]

    def add_skin(self, skinning: Any, skeleton: Any, count: int, deformers: Deformers) -> int:
        """Vertices with no weight stay with the skeleton."""
        joints, order = self.add_skeleton(skeleton), list(skeleton.GetJointOrder())
        indices, weights = (np.array(a).reshape(count, -1) for a in skinning.ComputeVaryingJointInfluences(count, self.motion.rest))
        if skinning.GetJointOrder():
            indices = np.array([order.index(name) for name in skinning.GetJointOrder()])[indices]
        totals = weights.sum(1, keepdims=True)
        weights = np.pad(np.hstack([weights, totals <= 0]) / np.where(totals > 0, totals, 1), ((0, 0), (0, 3)))
        indices = np.pad(np.hstack([indices, np.full((count, 1), len(joints))]), ((0, 0), (0, 3)))
        strongest = np.argsort(-weights, 1, "stable")
        weights, indices = (np.take_along_axis(a, strongest, 1) for a in (weights, np.where(weights > 0, indices, 0)))
        for k in range(0, int((weights > 0).sum(1).max()), 4):
            deformers.attributes.update({f"JOINTS_{k // 4}": indices[:, k:k + 4], f"WEIGHTS_{k // 4}": weights[:, k:k + 4]})
        if skinning.GetSkinningMethod() == "dualQuaternion":
            deformers.attributes["_DUAL_SHARE"] = np.ones(count)
        bind = skinning.GetGeomBindTransform(self.motion.rest)
        binds = [bind * m.GetInverse() for m in skeleton.GetJointWorldBindTransforms()] + [bind]
        above = next(i for i, node in enumerate(self.glb.json["nodes"]) if joints[0] in node.get("children", ()))
        return self.glb.add("skins", {"joints": [*joints, above], "inverseBindMatrices": self.glb.add_array(np.array(binds))})

    def add_blend_shapes(self, prim: Any, skeleton: Any, count: int, deformers: Deformers) -> Weights:
        """An in-between is a shape key of its own."""
        binding, animation = UsdSkel.BindingAPI(prim), skeleton.GetAnimQuery() if skeleton else None
        query, names = UsdSkel.BlendShapeQuery(binding), list(binding.GetBlendShapesAttr().Get() or ())
        offsets, places = query.ComputeSubShapePointOffsets(), query.ComputeBlendShapePointIndices()
        kept = [i for i in range(query.GetNumSubShapes()) if len(offsets[i])]
        for i in kept:
            shape, between = query.GetBlendShapeIndex(i), query.GetInbetween(i)
            dense = np.zeros((count, 3), np.float32)
            dense[np.array(places[shape]) if len(places[shape]) else slice(None)] = offsets[i]
            deformers.shapes.append((names[shape] + (f" {between.GetWeight():g}" if between else ""), dense))

        def weights(time: float) -> Array:
            given = dict(zip(animation.GetBlendShapeOrder(), animation.ComputeBlendShapeWeights(time) or ())) if animation else {}
            shares, _, shapes = query.ComputeSubShapeWeights([given.get(name, 0) for name in names])
            result: Array = np.bincount(np.array(shapes, np.int64), np.array(shares), query.GetNumSubShapes())[kept]
            return result

        return self.motion.times(animation.GetBlendShapeWeightTimeSamples() if animation else ()), weights

    def add_moving_points(self, mesh: Mesh, deformers: Deformers) -> Weights:
        """Each later sample is a shape key, which is in full at its own time."""
        points = mesh.mesh.GetPointsAttr()
        times = self.motion.times(points.GetTimeSamples(), each_frame=False)
        if len(times) * max(len(mesh.points), len(times)) > MOST_SAMPLED_POINTS:
            raise ValueError(f"{points.GetPath()} passes the limit of {MOST_SAMPLED_POINTS} sampled points; shorten the range")
        frames = [np.array(points.Get(t), np.float32).reshape(-1, 3) for t in times[1:]]
        if any(frame.shape != mesh.points.shape for frame in frames):
            self.glb.note(f"the number of {points.GetPath()} changes, so they stay as they begin")
            times, frames = [], []
        deformers.shapes += [(f"time {t:g}", frame - mesh.points) for t, frame in zip(times[1:], frames)]

        def weights(time: float) -> Array:
            return np.maximum(1 - abs(np.interp(time, times or [0], range(len(times) or 1)) - np.arange(1, len(times))), 0)

        return times, weights

    def add_mesh(self, prim: Any, node: int) -> None:
        mesh, deformers = Mesh(self.glb, prim, self.motion.rest), Deformers()
        made: Json = self.glb.json["nodes"][node]
        bound = UsdSkel.BindingAPI(prim).GetInheritedSkeleton()
        skinning, skeleton = self.cache.GetSkinningQuery(prim), self.cache.GetSkelQuery(bound) if bound else None
        if skinning and skeleton and skinning.HasJointInfluences() and len(mesh.points):
            made["skin"] = self.add_skin(skinning, skeleton, len(mesh.points), deformers)
        elif prim.GetAttribute("primvars:skel:jointWeights"):
            self.glb.note(f"{prim.GetPath()} has weights, but no skeleton under a SkelRoot")
        drivers = [self.add_moving_points(mesh, deformers)]
        if skinning and skinning.HasBlendShapes():
            drivers.append(self.add_blend_shapes(prim, skeleton, len(mesh.points), deformers))
        times = sorted({t for own, _ in drivers for t in own})
        if deformers.shapes:
            weights = np.array([np.concatenate([at(t) for _, at in drivers]) for t in (self.motion.start, *times)])
            made["weights"] = weights[0].tolist()
            if times:
                self.motion.add_channel(node, "weights", times, weights[1:].ravel())

        def shared(of: Any) -> Any:
            return (of.GetPrimInPrototype() if of and of.IsInstanceProxy() else of or prim).GetPath()

        inherited = UsdGeom.PrimvarsAPI(prim).FindPrimvarWithInheritance("displayColor")
        key = (shared(prim), shared(inherited.GetAttr().GetPrim()), *(m and shared(m.GetPrim()) or None for m in mesh.bound_materials()))
        if key not in self.meshes:
            self.meshes[key] = mesh.add(self.materials, deformers)
        if self.meshes[key] is not None:
            made["mesh"] = self.meshes[key]
