"""Runs inside Blender: in_blender.py -- ZIP FOLDER [GAME.glb]. Builds a character, exports it with the
add-on, and saves Blender's own surface. With a third argument, it plays that file instead."""

import os
import sys

import numpy

for name, kind in (("bool", bool), ("float", float)):  # which Debian's add-ons still use
    if name not in vars(numpy):
        setattr(numpy, name, kind)

import bpy  # noqa: E402
import bmesh  # noqa: E402

add_on, folder, *game = sys.argv[sys.argv.index("--") + 1:]
bpy.ops.wm.read_factory_settings(use_empty=True)
scene = bpy.context.scene


def save_surface(name):
    """With y up."""
    lines, count = [], 1
    for instance in bpy.context.evaluated_depsgraph_get().object_instances:
        if instance.object.type == "MESH" and not any(tag in instance.object.name for tag in ("Icosphere", "LOD1")):
            mesh = instance.object.data
            lines += ["v %.8g %.8g %.8g" % (p.x, p.z, -p.y) for p in (instance.matrix_world @ v.co for v in mesh.vertices)]
            lines += ["f " + " ".join(str(count + v) for v in face.vertices) for face in mesh.polygons]
            count += len(mesh.vertices)
    with open(os.path.join(folder, name), "w") as file:
        file.write("\n".join(lines))


def add(name, data, place=(0, 0, 0)):
    made = bpy.data.objects.new(name, data)
    made.location = place
    scene.collection.objects.link(made)
    return made


def smooth(owner, boundary="ALL"):
    modifier = owner.modifiers.new("smooth", "SUBSURF")
    modifier.levels = modifier.render_levels = 2
    modifier.quality, modifier.boundary_smooth = 10, boundary


def half_body():
    """A tube that is open at x = 0, with a tuft of triangles, and both kinds of crease."""
    bm = bmesh.new()
    ring = ((-.5, -.5), (.5, -.5), (.5, .5), (-.5, .5))
    rows = [[bm.verts.new((x, y * (1 - x / 5), z)) for y, z in ring] for x in (0, 1, 2, 3)]
    for a, b in zip(rows, rows[1:]):
        for k in range(4):
            bm.faces.new((a[k], a[(k + 1) % 4], b[(k + 1) % 4], b[k]))
    tip = bm.verts.new((3.6, 0, 0))
    for k in range(4):
        bm.faces.new((rows[3][k], rows[3][(k + 1) % 4], tip))
    old = hasattr(bm.edges.layers, "crease")
    on_edges = bm.edges.layers.crease.new() if old else bm.edges.layers.float.new("crease_edge")
    on_vertices = bm.verts.layers.crease.new() if old else bm.verts.layers.float.new("crease_vert")
    for edge in bm.edges:
        edge[on_edges] = 0.45 if all(v.co.x == 2 for v in edge.verts) else 1 if all(v.co.y > 0 < v.co.z for v in edge.verts) else 0
    for vertex in bm.verts:
        vertex[on_vertices] = 0.6 if vertex.co.x > 3.5 else 0
    mesh = bpy.data.meshes.new("body")
    bm.to_mesh(mesh)
    return mesh


def build():
    rig = add("rig", bpy.data.armatures.new("rig"))
    bpy.context.view_layer.objects.active = rig
    bpy.ops.object.mode_set(mode="EDIT")
    for name, start, end in (("root", 0, 1), ("arm.L", 1, 3), ("arm.R", -1, -3)):
        bone = rig.data.edit_bones.new(name)
        bone.head, bone.tail, bone.parent = (start, 0, 0), (end, 0, 0), rig.data.edit_bones[0] if start else None
    bpy.ops.object.mode_set(mode="OBJECT")
    body = add("body", half_body())
    body.parent = rig
    root, arm, _, mask = (body.vertex_groups.new(name=name) for name in ("root", "arm.L", "arm.R", "mask"))
    for v in body.data.vertices:
        share = min(v.co.x / 3, 1)
        root.add([v.index], 1 - share, "REPLACE"), arm.add([v.index], share, "REPLACE"), mask.add([v.index], share, "REPLACE")
    body.shape_key_add(name="Basis")
    bulge = body.shape_key_add(name="bulge")
    bulge.vertex_group = "mask"
    for point in bulge.data:
        point.co.z *= 2
    body.modifiers.new("mirror", "MIRROR")
    body.modifiers.new("skin", "ARMATURE").object = rig
    smooth(body)
    for frame, amount in ((0, 0), (10, 0.8)):
        bulge.value, rig.pose.bones["arm.L"].rotation_quaternion = amount, (1, amount / 2, 0, amount / 4)
        bulge.keyframe_insert("value", frame=frame)
        rig.pose.bones["arm.L"].keyframe_insert("rotation_quaternion", frame=frame)
    sheet = bpy.data.meshes.new("sheet")
    sheet.from_pydata([(x, y, x * y * (2 - x)) for x in range(3) for y in range(2)], [], [(0, 2, 3, 1), (2, 4, 5, 3)])
    for name, y, boundary in (("a", 2, "ALL"), ("b", 4, "ALL"), ("c", 6, "PRESERVE_CORNERS")):
        smooth(add(name, sheet, (0, y, 0)), boundary)
    scene.frame_start, scene.frame_end = 0, 10
    scene.frame_set(0)


if game:
    bpy.ops.import_scene.gltf(filepath=game[0])
    scene.frame_set(12)
    save_surface("played.obj")
else:
    build()
    sys.path.insert(0, add_on)
    import burnish_cage
    burnish_cage.register()
    before = len(bpy.data.meshes), len(bpy.data.objects)
    assert bpy.ops.export_scene.burnish(filepath=os.path.join(folder, "character.glb")) == {"FINISHED"}
    assert before == (len(bpy.data.meshes), len(bpy.data.objects))
    for frame in (0, 6):
        scene.frame_set(frame)
        save_surface(f"truth{frame}.obj")
    