"""Stand-ins for meshes, with every modifier before Subdivision applied, to each shape key too."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import bpy
import numpy as np
from numpy.typing import NDArray

from .mark import Cage, describe, read


def subdivision_of(owner: Any) -> Any:
    return next((m for m in owner.modifiers if m.type == "SUBSURF" and m.show_render and m.render_levels), None)


def modifiers_to_apply(owner: Any, notes: list[str]) -> list[Any]:
    """The armature stays a skin."""
    active, smooth = [m for m in owner.modifiers if m.show_render], subdivision_of(owner)
    end = active.index(smooth) if smooth else len(active)
    notes += [f"{owner.name}: the modifier {m.name} comes after Subdivision, so it is left out"
              for m in active[end + 1:] if m.type not in ("ARMATURE", "SUBSURF")]
    return [m for m in active[:end] if m.type != "ARMATURE"]


def settings_of(owner: Any, modifier: Any) -> Any:
    """Equal for modifiers that do the same to one mesh. One that looks at other things is its object's own."""
    values = [getattr(modifier, p.identifier) for p in modifier.bl_rna.properties
              if not p.is_readonly and p.identifier not in ("name", "is_active", "show_expanded")]
    if any(isinstance(v, bpy.types.bpy_struct) for v in values):
        return owner.name
    return modifier.type, *(tuple(v) if hasattr(v, "__len__") else v for v in values)


def evaluated(probe: Any) -> Any:
    probe.data.update()
    return probe.evaluated_get(bpy.context.evaluated_depsgraph_get())


def shape_after_modifiers(probe: Any, key: Any, rest: NDArray[Any]) -> NDArray[Any] | None:
    """A key that pulls a mirror's seam apart changes the count of vertices. A little of it may not."""
    key.slider_min, key.slider_max, key.mute = 0, 1, False
    for share in (1, 1 / 64, 1 / 1024):
        key.value = share
        points = read(evaluated(probe).data.vertices, "co", np.float32, 3)
        key.value = 0
        if points.shape == rest.shape:
            moved: NDArray[Any] = rest + (points - rest) / share
            return moved
    return None


def copy_animation(source: Any, to: Any) -> None:
    if not source.animation_data:
        return
    old, new = source.animation_data, to.animation_data_create()
    new.action = old.action
    if getattr(old, "action_slot", None):
        new.action_slot = old.action_slot
    for driver in old.drivers:
        new.drivers.from_existing(src_driver=driver)
    for track in old.nla_tracks:
        copy = new.nla_tracks.new()
        copy.name, copy.mute = track.name, track.mute
        for strip in (strip for strip in track.strips if strip.action):
            made = copy.strips.new(strip.name, int(strip.frame_start), strip.action)
            if getattr(strip, "action_slot", None):
                made.action_slot = strip.action_slot


def bake(owner: Any, applied: list[Any], notes: list[str]) -> Any:
    probe = owner.copy()
    scratch = probe.data = owner.data.copy()
    bpy.context.scene.collection.objects.link(probe)
    try:
        probe.animation_data_clear()
        probe.hide_viewport = probe.show_only_shape_key = False
        for modifier in probe.modifiers:
            modifier.show_viewport = modifier.name in [m.name for m in applied]
        keys = list(scratch.shape_keys.key_blocks) if scratch.shape_keys and scratch.shape_keys.use_relative else []
        if scratch.shape_keys and not keys:
            notes.append(f"{owner.name}: absolute shape keys do not play")
        if keys:
            scratch.shape_keys.animation_data_clear()
        for key in keys:
            key.slider_min, key.value = 0, 0
        mesh = bpy.data.meshes.new_from_object(evaluated(probe), preserve_all_data_layers=True,
                                               depsgraph=bpy.context.evaluated_depsgraph_get())
        rest = read(mesh.vertices, "co", np.float32, 3)
        shapes = [rest, *(shape_after_modifiers(probe, key, rest) for key in keys[1:])]
        probe.data = mesh
        probe.shape_key_clear()
        for old, points in zip(owner.data.shape_keys.key_blocks if keys else (), shapes):
            if points is None:
                notes.append(f"{owner.name}: the shape key {old.name} changes what its modifiers make, so it is left out")
                continue
            key = probe.shape_key_add(name=old.name, from_mix=False)
            key.data.foreach_set("co", points.ravel())
            key.slider_min, key.slider_max, key.value, key.mute = old.slider_min, old.slider_max, old.value, old.mute
        if keys:
            copy_animation(owner.data.shape_keys, mesh.shape_keys)
        return mesh
    finally:
        bpy.data.objects.remove(probe)
        bpy.data.meshes.remove(scratch)


@contextmanager
def stand_ins(objects: list[Any], notes: list[str]) -> Iterator[dict[str, Cage]]:
    """Gives each one's cage, by its name. Linked duplicates with the same modifiers share one."""
    originals = {owner: owner.data for owner in objects}
    meshes: dict[Any, Any] = {}
    chosen, cages = {}, {}
    progress = bpy.context.window_manager
    progress.progress_begin(0, len(objects))
    try:
        for done, owner in enumerate(objects):
            applied, smooth = modifiers_to_apply(owner, notes), subdivision_of(owner)
            dual = any(m.type == "ARMATURE" and m.use_deform_preserve_volume for m in owner.modifiers)
            kind = (owner.data, dual, *(settings_of(owner, m) for m in (*applied, smooth) if m))
            if kind not in meshes:
                meshes[kind] = bake(owner, applied, notes)
                cages[meshes[kind].name] = describe(meshes[kind], owner.data.name, smooth, dual)
            chosen[owner] = meshes[kind]
            progress.progress_update(done)
        for owner, mesh in chosen.items():
            owner.data = mesh
        bpy.context.view_layer.update()
        yield cages
    finally:
        progress.progress_end()
        for owner, mesh in originals.items():
            owner.data = mesh
        for mesh in meshes.values():
            bpy.data.meshes.remove(mesh)
