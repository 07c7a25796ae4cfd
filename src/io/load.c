/* Loading: picks a reader, then runs the passes that the caller asked for. */
#include "io/file.h"
#include "io/images/maps.h"
#include "io/obj/obj.h"
#include "io/passes/passes.h"
#include "io/text.h"

static bool refuse_known_formats(const char *path, burnish_error *error) {
    static const char *const extensions[] = {"blend", "usd", "usda", "usdc", "usdz",
                                             "abc",   "ma",  "mb",   "max",  "c4d"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (burnish__has_extension(path, extensions[i]))
            return FAIL(
                error, INPUT, ".%s files are not read%s", extensions[i],
                extensions[i][0] == 'u'
                    ? " by the library; convert USD with python3 -m burnish.usd"
                    : "; export the cage as FBX or glTF instead, with subdivision not applied");
    return !burnish__has_extension(path, "mtl") ||
           FAIL(error, INPUT, "is a library of materials, not a mesh; give the .obj that uses it");
}

static bool read_scene(burnish_model *model, const burnish_model_desc *desc, pool *scratch,
                       burnish_error *error) {
    static const char pointer[] = "version https://git-lfs";
    const char *path = desc->path;
    bool fbx = burnish__has_extension(path, "fbx"), for_assimp = false;
    size_t size = desc->size;
    const bool converted = desc->data && desc->size > 4 && !memcmp(desc->data, "glTF", 4) && !fbx;
    if (!converted && !refuse_known_formats(path, error))
        return false;
    bool gltf = converted || burnish__has_extension(path, "gltf") ||
                burnish__has_extension(path, "glb") || burnish__has_extension(path, "vrm");
    if ((fbx || gltf) && !desc->through_assimp) {
        file_bytes file = burnish__model_bytes(model, path, desc, scratch, error);
        if (!file.at)
            return false;
        if (!strncmp(file.at, pointer, strlen(pointer)))
            return FAIL(error, INPUT, "is only a Git LFS pointer; fetch it with git lfs pull");
        if (fbx)
            return burnish__read_fbx(model, desc, file, scratch, error);
        bool read = burnish__read_gltf(model, desc, file, scratch, &for_assimp, error);
        if (!for_assimp)
            return read;
    } else if (desc->data || burnish__file_size(path, &size, error)) {
        burnish__note_file(model, desc->data ? NULL : path);
        burnish__allow(model, size);
    } else {
        return false;
    }
    if (desc->confined)
        return FAIL(error, INPUT,
                    "needs Assimp, which cannot be confined to its folder; convert it to OBJ, FBX "
                    "or glTF 2");
    if (desc->own_readers_only)
        return FAIL(error, UNSUPPORTED, "needs Assimp, which own_readers_only rules out");
    return burnish__read_with_assimp(model, desc, scratch, error);
}

static bool read_any(burnish_model *model, const burnish_model_desc *desc, bool obj,
                     burnish_error *error) {
    if (desc->sequence && (!obj || desc->data))
        return FAIL(error, ARGUMENT, "%s: only OBJ files can form a sequence", desc->path);
    if (obj && !desc->data && (desc->sequence || burnish__is_sequence_pattern(desc->path)))
        return burnish__read_sequence(model, desc, error);
    if (obj)
        return burnish__load_obj(model, desc->path, desc, error);
    pool scratch = {.allocator = desc->allocator};
    model->path = burnish__pool_text(&model->memory, desc->path, strlen(desc->path));
    bool read = model->path && read_scene(model, desc, &scratch, error);
    if (scratch.failed || model->memory.failed)
        read = FAIL_MEMORY(error);
    burnish__pool_free(&scratch);
    if (!read)
        burnish__prefix_error(error, desc->path);
    return read;
}

/* A corner that lacks an attribute gets the UV (0, 0), white, or a normal of no length. */
static bool complete_attribute(burnish_model *model, attribute_kind kind) {
    index_list *indices = &model->faces.attributes[kind];
    float_list *values = &model->values[kind];
    size_t width = attribute_width(kind), spare = values->count / width;
    if (indices->count &&
        !burnish__pad(&model->memory, indices, model->faces.vertices.count, BURNISH_NONE))
        return false;
    for (size_t c = 0; c < indices->count; c++) {
        if (indices->at[c] != BURNISH_NONE)
            continue;
        indices->at[c] = (uint32_t)spare;
        while (values->count < width * (spare + 1))
            if (!PUSH(&model->memory, *values, kind == COLORS ? 1.0f : 0.0f))
                return false;
    }
    return true;
}

/* Blender keeps the boundaries of UV islands straight, and its files do not say so. */
static bool apply_rules(burnish_model *model) {
    faces *f = &model->faces;
    const uint32_t rules = f->attributes[UVS].count && model->loading->from_blender &&
                                   model->loading->desc->writers_rules
                               ? BURNISH_FACE_UVS_BOUNDARIES
                               : 0;
    if (rules && !burnish__pad(&model->memory, &f->flags, f->sizes.count, 0))
        return false;
    for (size_t i = 0; rules && i < f->flags.count; i++)
        f->flags.at[i] |= f->flags.at[i] & BURNISH_FACE_UVS_FIELD ? 0 : rules;
    return true;
}

static bool complete_lists(burnish_model *model) {
    faces *f = &model->faces;
    for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++)
        if (!complete_attribute(model, kind))
            return false;
    return apply_rules(model) &&
           (!f->flags.count || burnish__pad(&model->memory, &f->flags, f->sizes.count, 0)) &&
           (!f->smoothing.count ||
            burnish__pad(&model->memory, &f->smoothing, f->sizes.count, SMOOTHING_UNKNOWN));
}

static bool reshape(burnish_model *model, const burnish_model_desc *desc, bool obj, pool *scratch) {
    bool triangles = true;
    for (size_t f = 0; triangles && f < model->faces.sizes.count; f++)
        triangles = model->faces.sizes.at[f] <= 3;
    bool recover =
        desc->quads == BURNISH_QUADS_RECOVER ||
        (desc->quads == BURNISH_QUADS_AUTO && !obj && triangles && !model->loading->has_polygons);
    if (desc->metres && model->info.metres_per_unit == 0)
        burnish__warn(model, "%s: does not say what its unit is, so it stays as it is",
                      model->path);
    return complete_lists(model) &&
           (obj ? burnish__weld_places : burnish__weld_borders)(model, desc->weld, scratch) &&
           (!desc->hard_edges || burnish__find_hard_edges(model, desc->hard_edges, scratch)) &&
           (desc->crease_angle == 0 ||
            burnish__crease_by_angle(model, desc->crease_angle, scratch)) &&
           (!recover || burnish__recover_polygons(model, scratch)) &&
           (!desc->group_materials || burnish__group_materials(model, scratch)) &&
           (!desc->normals || burnish__place_normals(model, scratch));
}

static void publish_cage(burnish_model *model) {
    const faces *f = &model->faces;
    burnish_model_info *info = &model->info;
    info->cage = (burnish_cage){.vertex_count = model_vertex_count(model),
                                .face_count = (uint32_t)f->sizes.count,
                                .face_sizes = f->sizes.at,
                                .indices = f->vertices.at,
                                .positions = model->positions.at,
                                .crease_count = (uint32_t)f->creases.count,
                                .creases = f->creases.at,
                                .corner_count = (uint32_t)f->corners.count,
                                .corners = f->corners.at,
                                .vertex_labels = model->vertex_labels.at,
                                .face_labels = f->labels.at};
    if (f->attributes[UVS].count) {
        info->cage.uv_count = (uint32_t)(model->values[UVS].count / attribute_width(UVS));
        info->cage.uvs = model->values[UVS].at;
        info->cage.uv_indices = f->attributes[UVS].at;
    }
    if (f->attributes[COLORS].count) {
        info->color_count = (uint32_t)(model->values[COLORS].count / attribute_width(COLORS));
        info->colors = model->values[COLORS].at;
        info->color_indices = f->attributes[COLORS].at;
    }
    info->face_flags = f->flags.count ? f->flags.at : NULL;
}

#define PUBLISH(list, count_name)                                                                  \
    (model->info.list = model->list.at, model->info.count_name = (uint32_t)model->list.count)

static void publish(burnish_model *model) {
    uint32_t end = (uint32_t)model->faces.sizes.count;
    if (model->parts.at[model->parts.count - 1].first_face == end)
        model->parts.count--;
    for (size_t i = model->parts.count; i-- > 0; end = model->parts.at[i].first_face)
        model->parts.at[i].face_count = end - model->parts.at[i].first_face;
    publish_cage(model);
    for (uint32_t f = (uint32_t)model->faces.sizes.count; model->repeats.count && f-- > 0;) {
        const uint32_t repeat = repeat_of(model, f);
        if (repeat != BURNISH_NONE) {
            model->repeats.at[repeat].first_face = f;
            model->repeats.at[repeat].face_count++;
        }
    }
    model->info.joint_nodes = model->joint_nodes.at;
    PUBLISH(repeats, repeat_count);
    PUBLISH(materials, material_count);
    PUBLISH(parts, part_count);
    PUBLISH(clips, clip_count);
    PUBLISH(warnings, warning_count);
    PUBLISH(files, file_count);
    PUBLISH(joint_names, joint_name_count);
    PUBLISH(shape_names, shape_name_count);
}

static bool check_desc(const burnish_model_desc *desc, burnish_error *error) {
    if (!GIVEN(error, desc) || !GIVEN(error, desc->path))
        return false;
    if (!(desc->crease_angle >= 0 && desc->crease_angle <= 180))
        return FAIL(error, ARGUMENT, "crease_angle is %g; it must be from 0 to 180",
                    desc->crease_angle);
    if (!(desc->frame_rate >= 0 && desc->frame_rate <= 1e6f))
        return FAIL(error, ARGUMENT, "frame_rate is %g; it must be above 0", desc->frame_rate);
    if ((unsigned)desc->hard_edges > BURNISH_HARD_EDGES_CREASE)
        return FAIL(error, ARGUMENT, "hard_edges is not a burnish_hard_edges");
    if (desc->size > BURNISH_MAX_FILE_BYTES)
        return FAIL(error, LIMIT, "%s: size passes the limit of 2 GiB; export it in parts",
                    desc->path);
    for (uint32_t i = 0; i < desc->clip_file_count; i++)
        if (!GIVEN(error, desc->clip_files) || !GIVEN(error, desc->clip_files[i]))
            return false;
    return burnish__check_allocator(&desc->allocator, error);
}

static bool load(const burnish_model_desc *desc, bool only_clips, burnish_model **model,
                 burnish_error *error);

/* NOLINTNEXTLINE(misc-no-recursion): a file of clips names no more */
static bool add_clip_files(burnish_model *model, const burnish_model_desc *desc,
                           burnish_error *error) {
    for (uint32_t i = 0; i < desc->clip_file_count; i++) {
        const burnish_model_desc clips = {.path = desc->clip_files[i],
                                          .allocator = desc->allocator,
                                          .own_readers_only = desc->own_readers_only,
                                          .confined = desc->confined,
                                          .max_faces = desc->max_faces,
                                          .faces_grow = desc->faces_grow};
        burnish_model *source = NULL;
        if (!load(&clips, true, &source, error) ||
            !burnish__borrow_clips(model, source, clips.path, error))
            return false;
    }
    return true;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static bool load(const burnish_model_desc *desc, bool only_clips, burnish_model **model,
                 burnish_error *error) {
    burnish_model *made = burnish__pool_object(desc->allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    loading state = {.memory.allocator = desc->allocator, .desc = desc, .only_clips = only_clips};
    made->loading = &state;
    made->wants_shading = desc->hard_edges != BURNISH_HARD_EDGES_IGNORE;
    made->wants_normals = made->wants_shading || desc->normals;
    made->info.up[1] = 1;
    bool obj = burnish__has_extension(desc->path, "obj");
    bool loaded = read_any(made, desc, obj, error) &&
                  (only_clips || (burnish__finish_maps(made, error) &&
                                  reshape(made, desc, obj, &state.memory))) &&
                  add_clip_files(made, desc, error);
    if (loaded && !only_clips)
        burnish__warn_of_ignored(made);
    if (made->memory.failed || state.memory.failed)
        loaded = FAIL(error, MEMORY, "%s: out of memory", desc->path);
    burnish__pool_free(&state.memory);
    made->loading = NULL;
    if (loaded)
        *model = made;
    else
        burnish_model_destroy(made);
    return loaded;
}

bool burnish_model_load(const burnish_model_desc *desc, burnish_model **model,
                        burnish_error *error) {
    if (!GIVEN(error, model))
        return false;
    *model = NULL;
    if (!check_desc(desc, error) || !load(desc, false, model, error))
        return false;
    publish(*model);
    return true;
}
