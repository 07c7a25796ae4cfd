"""Makes the rigs in this folder, and Blender's own poses of them.

    blender --background --factory-startup --python make.py

poses.tsv has a row for each file, clip and time, and names a list of the right vertices.
"""

import math
import pathlib
import subprocess

import bpy
import numpy

numpy.bool, numpy.float = bool, float  # Blender 3.4's add-ons still use these
HERE = pathlib.Path(__file__).resolve().parent
RATE, LAST = 24, 12


def key(owner, path, values, easing="BEZIER"):
    for i, value in enumerate(values):
        setattr(owner, path, value)
        owner.keyframe_insert(path, frame=i * LAST // (len(values) - 1))
    for curve in owner.id_data.animation_data.action.fcurves:
        if curve.data_path.endswith(path):
            for point in curve.keyframe_points:
                point.interpolation = easing
    setattr(owner, path, values[0])


def tube(rings):
    points = [(0.3 * math.cos(k * math.tau / 6), 0.3 * math.sin(k * math.tau / 6), z / 2)
              for z in range(rings) for k in range(6)]
    quads = [(6 * z + k, 6 * z + (k + 1) % 6, 6 * z + 6 + (k + 1) % 6, 6 * z + 6 + k)
             for z in range(rings - 1) for k in range(6)]
    mesh = bpy.data.meshes.new("Tube")
    mesh.from_pydata(points, [], quads)
    return mesh


def add(name, data, parent=None):
    made = bpy.data.objects.new(name, data)
    bpy.context.collection.objects.link(made)
    made.parent = parent
    return made


def arm():
    """A skin of three bones under a scaled armature, with two shape keys."""
    rig = add("Rig", bpy.data.armatures.new("Rig"))
    rig.location, rig.rotation_euler, rig.scale = (1, 2, 0.5), (0.3, 0, 0.6), (1.5, 1.5, 1.5)
    bpy.context.view_layer.objects.active = rig
    bpy.ops.object.mode_set(mode="EDIT")
    for i in range(3):
        bone = rig.data.edit_bones.new(f"Bone{i}")
        bone.head, bone.tail, bone.roll = (0, 0.1 * i, i), (0, 0.1 * i + 0.1, i + 1), 0.4 * i
        bone.parent = rig.data.edit_bones[i - 1] if i else None
    bpy.ops.object.mode_set(mode="OBJECT")
    skin = add("Skin", tube(7), rig)
    skin.modifiers.new("Rig", "ARMATURE").object = rig
    for i in range(3):
        group = skin.vertex_groups.new(name=f"Bone{i}")
        for v in skin.data.vertices:
            group.add([v.index], max(0, 1.2 - abs(v.co.z - i - 0.5)) / 1.2, "REPLACE")
    skin.shape_key_add(name="Basis")
    for name, rest, ring in (("Bulge", 0.4, 2), ("Pinch", 0, 5)):
        shape = skin.shape_key_add(name=name, from_mix=False)
        for point in shape.data[6 * ring:6 * ring + 6]:
            point.co.x *= 2
        key(shape, "value", [rest, 1, 0.2])
    for i, bone in enumerate(rig.pose.bones):
        bone.rotation_mode = "QUATERNION" if i else "ZXY"
        if i:
            key(bone, "rotation_quaternion", [(1, 0, 0, 0), (0.8, 0.6, 0, 0), (0.6, 0, 0.8, 0)])
            key(bone, "scale", [(1, 1, 1), (1.3, 1.3, 1.3)])
        else:
            key(bone, "rotation_euler", [(0, 0, 0), (0.5, 2, 0.3)])
            key(bone, "location", [(0, 0, 0), (0.5, 0, 0.2)], "LINEAR")


def machine():
    """Instances of one mesh under sheared and mirrored parents."""
    mesh = tube(3)
    base = add("Base", mesh)
    crank = add("Crank", mesh, base)
    mirrored = add("Mirrored", mesh, crank)
    crank.location, mirrored.location, mirrored.scale = (1, 0, 1), (0, 1, 0), (-1, 1, 0.5)
    key(base, "scale", [(1, 2, 1), (2, 1, 0.5)])
    key(crank, "rotation_euler", [(0.2, 0, 0), (1, 3, 0), (0, 5, 1)])
    key(mirrored, "location", [(0, 1, 0), (0, 2, 0), (1, 2, 0)], "CONSTANT")


def vertices(frame):
    """In metres, with Y up."""
    bpy.context.scene.frame_set(frame)
    graph = bpy.context.evaluated_depsgraph_get()
    posed = [o.evaluated_get(graph) for o in bpy.data.objects if o.type == "MESH"]
    return [(p.x, p.z, -p.y) for o in posed for p in (o.matrix_world @ v.co for v in o.data.vertices)]


rows = ["file\tclip\tseconds\tvertices"]
for build in (arm, machine):
    name = build.__name__
    bpy.ops.wm.read_factory_settings(use_empty=True)
    scene = bpy.context.scene
    scene.render.fps, scene.frame_start, scene.frame_end = RATE, 0, LAST
    build()
    scene.frame_set(0)
    bpy.ops.export_scene.fbx(filepath=str(HERE / f"{name}.fbx"), bake_anim_use_all_actions=False,
                             bake_anim_use_nla_strips=False, bake_anim_simplify_factor=0,
                             use_mesh_modifiers=False, apply_scale_options="FBX_SCALE_ALL")
    bpy.ops.export_scene.gltf(filepath=str(HERE / f"{name}.glb"), export_normals=False)
    subprocess.run(["gltfpack", "-i", HERE / f"{name}.glb", "-o", HERE / f"{name}_packed.glb", "-cc",
                    "-af", str(RATE)], check=True)
    for frame in (0, 5, 11):
        points = f"{name}.{frame}.xyz"
        (HERE / points).write_text("".join("%.5f %.5f %.5f\n" % p for p in vertices(frame)))
        rows += [f"{name}{ending}\t*\t{frame / RATE:.7f}\t{points}"
                 for ending in (".fbx", ".glb", "_packed.glb")]
(HERE / "poses.tsv").write_text("\n".join(rows) + "\n")
