"""File > Export > Burnish cage. Blender's own glTF exporter writes the scene, with stand-ins for its
meshes; then the polygons and creases are added to that file."""

import os
import tempfile
from typing import Any

import bpy
from bpy_extras.io_utils import ExportHelper

from .bake import stand_ins
from .glb import Glb
from .mark import add_cages

bl_info = {"name": "Burnish cage", "blender": (3, 4, 0), "version": (1, 0, 0), "category": "Import-Export",
           "location": "File > Export", "description": "Exports subdivision cages as glTF, with nothing lost"}

# Each version of the exporter has only some of these.
SETTINGS = {"export_format": "GLB", "export_apply": False, "export_all_influences": True, "export_morph_normal": False,
            "use_renderable": True, "use_active_scene": True, "export_anim_slide_to_zero": True,
            "export_try_sparse_sk": True, "export_reset_pose_bones": True, "export_rest_position_armature": True}


def export(path: str, only_selected: bool = False) -> list[str]:
    """Gives what was left out. The scene ends as it began."""
    known = bpy.ops.export_scene.gltf.get_rna_type().properties.keys()
    objects = [o for o in bpy.context.view_layer.objects
               if o.type == "MESH" and not o.hide_render and (o.select_get() or not only_selected)]
    instanced = [o for owner in bpy.context.view_layer.objects if owner.instance_collection
                 for o in owner.instance_collection.all_objects if o.type == "MESH"]
    notes: list[str] = []
    with tempfile.TemporaryDirectory() as folder, stand_ins(list(dict.fromkeys(objects + instanced)), notes) as cages:
        plain = os.path.join(folder, "plain.glb")
        bpy.ops.export_scene.gltf(filepath=plain, use_selection=only_selected,
                                  **{name: value for name, value in SETTINGS.items() if name in known})
        with open(plain, "rb") as file:
            glb = Glb(file.read())
    add_cages(glb, cages)
    for note in notes:
        glb.note(note)
    glb.save(path)
    return notes


class ExportCage(bpy.types.Operator, ExportHelper):  # type: ignore[misc]
    """Export the cages of subdivided objects, with their creases, skins and shape keys"""

    bl_idname, bl_label, filename_ext = "export_scene.burnish", "Export Burnish cage", ".glb"
    filter_glob: bpy.props.StringProperty(default="*.glb", options={"HIDDEN"})  # type: ignore[valid-type]
    use_selection: bpy.props.BoolProperty(name="Only selected objects")  # type: ignore[valid-type]

    def execute(self, context: Any) -> set[str]:
        if context.mode != "OBJECT":
            bpy.ops.object.mode_set(mode="OBJECT")
        try:
            for note in export(self.filepath, self.use_selection):
                self.report({"WARNING"}, note)
        except (OSError, ValueError) as error:
            self.report({"ERROR"}, str(error))
            return {"CANCELLED"}
        return {"FINISHED"}


def menu_item(menu: Any, context: Any) -> None:
    menu.layout.operator(ExportCage.bl_idname, text="Burnish cage (.glb)")


def register() -> None:
    bpy.utils.register_class(ExportCage)
    bpy.types.TOPBAR_MT_file_export.append(menu_item)


def unregister() -> None:
    bpy.types.TOPBAR_MT_file_export.remove(menu_item)
    bpy.utils.unregister_class(ExportCage)
