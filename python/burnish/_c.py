"""The C libraries, through ctypes. The structs and their fields have the headers' names."""

import ctypes
import os
import sysconfig
from ctypes import Structure, c_bool, c_char, c_char_p, c_double, c_float, c_int, c_size_t, c_uint32
from ctypes import c_void_p as pointer
from pathlib import Path
from typing import Any

SOVERSION = 4
NONE = 0xFFFFFFFF
Fields = list[tuple[str, Any]]


def fields(kind: Any, names: str) -> Fields:
    return [(name, kind) for name in names.split()]


class burnish_error(Structure):
    _fields_ = [("kind", c_int), ("message", c_char * 1024)]


class burnish_allocator(Structure):
    _fields_ = fields(pointer, "allocate release user")


class burnish_workers(Structure):
    _fields_ = fields(pointer, "parallel_for user")


class burnish_crease(Structure):
    _fields_ = [("vertices", c_uint32 * 2), ("sharpness", c_float)]


class burnish_corner(Structure):
    _fields_ = [("vertex", c_uint32), ("sharpness", c_float)]


class burnish_cage(Structure):
    _fields_ = [
        *fields(c_uint32, "vertex_count face_count"),
        *fields(pointer, "face_sizes indices positions"),
        ("crease_count", c_uint32), ("creases", pointer),
        ("corner_count", c_uint32), ("corners", pointer),
        ("uv_count", c_uint32),
        *fields(pointer, "uvs uv_indices vertex_labels face_labels"),
    ]


class burnish_surface_desc(Structure):
    _fields_ = [
        ("cage", burnish_cage), ("scheme", c_int), ("refine", c_uint32),
        *fields(c_bool, "strict linear_uvs displaced interpolate prescribed_normals"),
        *fields(c_float, "blend alpha beta"),
        ("allocator", burnish_allocator), ("isolate", c_uint32),
        *fields(c_bool, "semi_sharp keep_valence_2 straight_seams"),
        ("all_faces", c_uint32), ("face_flags", pointer),
    ]


class burnish_finding(Structure):
    _fields_ = [
        *fields(c_char_p, "name remedy"),
        ("count", c_uint32), ("fault", c_bool), ("example", c_char * 64), ("face", c_uint32), ("vertices", c_uint32 * 2),
    ]


class burnish_surface_info(Structure):
    _fields_ = [
        ("scheme", c_int),
        *fields(c_uint32, "vertex_count face_count refine patch_count"),
        *fields(c_bool, "has_uvs displaced"),
        *fields(c_size_t, "surface_bytes pose_bytes"),
        ("finding_count", c_uint32), ("findings", ctypes.POINTER(burnish_finding)),
        *fields(c_uint32, "isolate local_depth"),
    ]


class burnish_update(Structure):
    _fields_ = [
        ("positions", pointer), ("stride", c_size_t), ("components", c_uint32),
        ("normals", pointer), ("normal_stride", c_size_t), ("workers", burnish_workers),
    ]


class burnish_sample(Structure):
    _fields_ = [*fields(c_float * 4, "position du dv"), ("normal", c_float * 3), ("uv", c_float * 2)]


class burnish_hit(Structure):
    _fields_ = [*fields(c_uint32, "face corner"), ("coordinates", c_float * 2), ("distance", c_float)]


class burnish_tessellation_desc(Structure):
    _fields_ = [
        ("level", c_uint32),
        ("weld", c_bool),
        ("tolerance", c_float),
        *fields(pointer, "pose heights"),
        ("displace_scale", c_float),
        ("max_triangles", c_uint32),
    ]


class burnish_tessellation_info(Structure):
    _fields_ = [
        *fields(c_uint32, "vertex_count triangle_count"),
        *fields(pointer, "indices face_triangles"),
        ("distance", c_float),
    ]


class burnish_vertices(Structure):
    _fields_ = [
        *fields(pointer, "positions normals uvs"),
        ("stride", c_size_t), ("workers", burnish_workers), ("tangents", pointer),
    ]


class burnish_batch(Structure):
    _fields_ = fields(c_uint32, "kind sides corners first_patch patch_count first_word record_words")


class burnish_patches(Structure):
    _fields_ = [
        ("batches", ctypes.POINTER(burnish_batch)), ("batch_count", c_uint32),
        ("table", pointer), ("word_count", c_size_t),
        *fields(c_uint32, "point_count patches_per_edge"),
    ]


class burnish_model_desc(Structure):
    _fields_ = [
        ("path", c_char_p), ("data", pointer), ("size", c_size_t),
        ("sequence", c_bool), ("frame_rate", c_float), ("weld", c_bool), ("quads", c_int),
        ("crease_angle", c_float), ("allocator", burnish_allocator), ("hard_edges", c_int),
        *fields(c_bool, "metres own_readers_only through_assimp confined"),
        *fields(ctypes.c_uint64, "max_faces max_texels"),
        *fields(c_bool, "faces_grow texels_grow normals writers_rules group_materials"),
        ("clip_files", ctypes.POINTER(c_char_p)), ("clip_file_count", c_uint32),
        *fields(c_bool, "all_uvs keep_instances"),
    ]


class burnish_sampling(Structure):
    _fields_ = [("matrix", c_float * 3 * 2), ("wrap", c_int * 2), ("nearest", c_bool)]


class burnish_map(Structure):
    _fields_ = [
        ("path", c_char_p), ("data", pointer), ("size", c_size_t), ("sampling", burnish_sampling),
        ("tiles", pointer), ("tile_count", c_uint32),
    ]


class burnish_material(Structure):
    _fields_ = [
        ("name", c_char_p), *fields(c_float * 3, "color tint"),
        ("texture", c_char_p), ("texture_data", pointer), ("texture_size", c_size_t),
        ("texture_sampling", burnish_sampling),
        ("normal_map", c_char_p), ("normal_data", pointer), ("normal_size", c_size_t),
        ("normal_sampling", burnish_sampling), ("normal_scale", c_float),
        ("alpha_mode", c_int), *fields(c_float, "alpha alpha_cutoff"),
        *fields(c_bool, "two_sided ignores_vertex_colors"),
        ("emission", c_float * 3), *fields(c_float, "roughness metal"), ("maps", burnish_map * 6),
        ("uv_set", c_uint32),
    ]


class burnish_part(Structure):
    _fields_ = [("group", c_char_p), *fields(c_uint32, "material first_face face_count")]


class burnish_clip(Structure):
    _fields_ = [("name", c_char_p), ("seconds", c_float), ("file", c_char_p)]


class burnish_model_info(Structure):
    _fields_ = [
        ("cage", burnish_cage), ("origin", c_double * 3),
        *fields(c_uint32, "material_count part_count clip_count warning_count"),
        ("materials", ctypes.POINTER(burnish_material)),
        ("parts", ctypes.POINTER(burnish_part)),
        ("clips", ctypes.POINTER(burnish_clip)),
        ("warnings", ctypes.POINTER(c_char_p)),
        ("up", c_float * 3), ("metres_per_unit", c_double), ("color_count", c_uint32),
        *fields(pointer, "colors color_indices face_flags"),
        *fields(c_uint32, "hard_edge_count file_count joint_name_count shape_name_count"),
        *fields(ctypes.POINTER(c_char_p), "files joint_names shape_names"),
        ("corner_normals", pointer), ("repeat_count", c_uint32), ("repeats", pointer),
        ("joint_nodes", ctypes.POINTER(c_char_p)),
    ]


class burnish_skin(Structure):
    _fields_ = [
        *fields(c_uint32, "joint_count morph_count"),
        *fields(pointer, "bind_positions influence_ends influences dual_shares"),
    ]


class burnish_morph(Structure):
    _fields_ = [("deltas", pointer), *fields(c_uint32, "count first_vertex")]


class burnish_playback(Structure):
    _fields_ = [("clip", c_uint32), ("seconds", c_double)]


class burnish_joints(Structure):
    _fields_ = fields(pointer, "matrices duals morph_weights")


Progress = ctypes.CFUNCTYPE(c_bool, pointer, c_double)
Warn = ctypes.CFUNCTYPE(None, pointer, c_char_p)


class burnish_output(Structure):
    _fields_ = [
        ("path", c_char_p), ("input_count", c_uint32), ("inputs", pointer),
        ("progress", Progress), ("warn", Warn), ("user", pointer), ("allocator", burnish_allocator),
    ]


class burnish_gltf_desc(Structure):
    _fields_ = [
        ("output", burnish_output), *fields(pointer, "model face_flags materials surface"),
        ("level", c_uint32), ("tolerance", c_float), ("lod_count", c_uint32),
    ]


class burnish_gltf_report(Structure):
    _fields_ = [("triangles", c_uint32 * 9), ("errors", c_float * 9), ("skinning_error", c_float)]


class burnish_step_desc(Structure):
    _fields_ = [
        ("output", burnish_output), *fields(pointer, "surface positions"),
        ("origin", c_double * 3), ("metres_per_unit", c_double),
    ]


class burnish_export(Structure):
    _fields_ = [
        ("path", c_char_p), *fields(c_uint32, "vertex_count face_count"), ("positions", pointer),
        ("origin", c_double * 3), *fields(pointer, "face_sizes indices"), *fields(c_uint32, "normal_count uv_count"),
        *fields(pointer, "normals uvs normal_indices uv_indices"),
        *fields(c_uint32, "part_count material_count crease_count corner_count"),
        *fields(pointer, "parts materials creases corners"), ("progress", Progress), ("user", pointer),
        ("allocator", burnish_allocator), ("material_library", c_bool), ("input_count", c_uint32),
        *fields(pointer, "inputs face_flags"), ("color_count", c_uint32), *fields(pointer, "colors color_indices"),
        ("objects", c_bool),
    ]


def open_library(name: str) -> ctypes.CDLL:
    """From BURNISH_LIBRARY_DIR, or the wheel or the install that this module is part of, or the system."""
    file = f"lib{name}.so.{SOVERSION}"
    if "BURNISH_LIBRARY_DIR" in os.environ:
        return ctypes.CDLL(os.path.join(os.environ["BURNISH_LIBRARY_DIR"], file))
    lib = Path(__file__).resolve().parent.parent.parent.parent  # of lib/python3/dist-packages
    folders = [Path(__file__).parent, lib / (sysconfig.get_config_var("MULTIARCH") or ""), lib, lib.parent / "lib64"]
    return ctypes.CDLL(next((str(f / file) for f in folders if (f / file).exists()), file))


def declare(function: Any, result: Any, *arguments: Any) -> None:
    function.restype, function.argtypes = result, arguments


def pointers(count: int) -> list[Any]:
    return [pointer] * count


def __getattr__(name: str) -> Any:
    """`core` and `io` are opened when first used, as the converter for USD needs neither."""
    if name not in ("core", "io"):
        raise AttributeError(name)
    core, io = open_library("burnish"), open_library("burnish-io")
    declare(core.burnish_surface_create, c_bool, *pointers(3))
    declare(core.burnish_surface_destroy, None, pointer)
    declare(core.burnish_surface_get_info, ctypes.POINTER(burnish_surface_info), pointer)
    declare(core.burnish_surface_get_patches, ctypes.POINTER(burnish_patches), pointer)
    declare(core.burnish_pose_create, c_bool, *pointers(3))
    declare(core.burnish_pose_destroy, None, pointer)
    declare(core.burnish_pose_update, c_bool, *pointers(3))
    declare(core.burnish_pose_update_into, c_bool, *pointers(4))
    declare(core.burnish_pose_evaluate, c_bool, pointer, c_uint32, c_uint32, pointer, c_size_t, *pointers(2))
    declare(core.burnish_pose_evaluate_hits, c_bool, *pointers(2), c_size_t, *pointers(2))
    declare(core.burnish_query_create, c_bool, *pointers(3))
    declare(core.burnish_query_destroy, None, pointer)
    declare(core.burnish_query_update, c_bool, *pointers(3))
    declare(core.burnish_query_rays, c_bool, *pointers(3), c_size_t, c_float, *pointers(2))
    declare(core.burnish_query_closest_points, c_bool, *pointers(2), c_size_t, c_float, *pointers(2))
    declare(core.burnish_tessellation_create, c_bool, *pointers(4))
    declare(core.burnish_tessellation_destroy, None, pointer)
    declare(core.burnish_tessellation_get_info, ctypes.POINTER(burnish_tessellation_info), pointer)
    declare(core.burnish_tessellation_write, c_bool, *pointers(4))
    declare(io.burnish_model_load, c_bool, *pointers(3))
    declare(io.burnish_model_destroy, None, pointer)
    declare(io.burnish_model_get_info, ctypes.POINTER(burnish_model_info), pointer)
    declare(io.burnish_model_find_clip, c_bool, pointer, c_char_p, *pointers(2))
    declare(io.burnish_player_create, c_bool, *pointers(3))
    declare(io.burnish_player_destroy, None, pointer)
    declare(io.burnish_player_pose, pointer, pointer, c_uint32, c_double)
    declare(io.burnish_player_pose_joints, None, pointer, pointer, c_uint32, pointer)
    declare(io.burnish_model_get_skin, burnish_skin, pointer)
    declare(io.burnish_model_get_morph, burnish_morph, pointer, c_uint32)
    declare(io.burnish_model_get_morph_name, c_char_p, pointer, c_uint32)
    declare(io.burnish_write_mesh, c_bool, *pointers(2))
    declare(io.burnish_write_gltf, c_bool, *pointers(3))
    declare(io.burnish_write_step, c_bool, *pointers(2))
    globals().update(core=core, io=io)
    return globals()[name]
