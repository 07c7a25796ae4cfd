#include "scene/scene.h"

#include "cli/guess.h"
#include "embedded.h"
#include "scene/usd.h"

#include "gpu/device.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void try_reading(const void *desc) {
    burnish_model *model;
    burnish_model_load(desc, &model, NULL);
}

/* Assimp can crash or spin on a damaged file, so a child process reads it first. */
static bool survives_reading(const burnish_model_desc *desc, burnish_error *error) {
    const unsigned patience = 15 + (unsigned)(burnish__file_status(desc->path).size >> 20);
    const trial result = system_try(try_reading, desc, patience);
    if (result == TRIAL_ENDED)
        return true;
    if (result == TRIAL_TOO_SLOW)
        return FAIL(error, INPUT,
                    "%s: Assimp was still reading after %u seconds; the file may be damaged",
                    desc->path, patience);
    return FAIL(error, INPUT, "%s: Assimp crashed on this file, which may be damaged", desc->path);
}

static bool load_model(burnish_model_desc desc, burnish_model **model, burnish_error *error) {
    desc.own_readers_only = true;
    if (burnish_model_load(&desc, model, error))
        return true;
    desc.own_readers_only = false;
    return error->kind == BURNISH_ERROR_UNSUPPORTED && survives_reading(&desc, error) &&
           burnish_model_load(&desc, model, error);
}

static up_axis up_of(const float *up) {
    int axis = up[0] != 0 ? 0 : up[2] != 0 ? 2 : 1;
    return (up_axis)(up[axis] < 0 ? DOWN_X + axis : UP_X + axis);
}

static bool suggest_clip(const scene *s, const char *typed, burnish_error *error) {
    guess meant = guess_for(typed, strlen(typed));
    for (uint32_t i = 0; i < s->info->clip_count; i++) {
        const char *name = s->info->clips[i].name, *bar = strrchr(name, '|');
        guess_consider(&meant, name);
        guess_consider(&meant, bar ? bar + 1 : name);
    }
    return meant.slips > 0 && guess_append(meant, error); /* with none, it was ambiguous */
}

/* Clips have such names as "mixamo.com" too. */
static bool is_clip_file(const char *name) {
    static const char *const extensions[] = {".fbx", ".glb", ".gltf", ".dae", ".bvh"};
    bool known = false;
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        known |= has_extension(name, extensions[i]);
    return known && (strchr(name, '/') || burnish__file_status(name).exists);
}

/* A file stands for its first clip. A name that is no clip may be several, with commas between
 * them. */
static bool find_clips(const scene *s, const char *names, uint32_t *clips, uint32_t *count,
                       burnish_error *error) {
    for (char name[1024]; *count < MOST_CLIPS; names += strlen(name) + 1) {
        uint32_t *clip = &clips[(*count)++];
        for (*clip = 0; *clip < s->info->clip_count; ++*clip)
            if (s->info->clips[*clip].file && !strcmp(s->info->clips[*clip].file, names))
                return true;
        if (burnish_model_find_clip(s->model, names, clip, error))
            return true;
        snprintf(name, sizeof name, "%.*s", (int)strcspn(names, ","), names);
        if (names[strlen(name)] != ',' || !burnish_model_find_clip(s->model, name, clip, error))
            return suggest_clip(s, name, error);
    }
    return FAIL(error, INPUT, "up to %d clips can play at once", MOST_CLIPS);
}

bool scene_open(scene *s, const options *o, burnish_error *error) {
    *s = (scene){.wobble = o->wobble, .copies = o->copies.at[0]};
    const char *clip_files[MOST_CLIPS];
    const bool to_gltf = o->command == EXPORT && has_extension(o->output, ".glb");
    burnish_model_desc desc = {
        .path = o->mesh ? o->mesh : "octopus.glb",
        .data = o->mesh ? NULL : creature,
        .size = o->mesh ? 0 : sizeof creature - 1,
        .sequence = o->sequence,
        .frame_rate = o->frame_rate,
        .weld = o->weld,
        .quads = o->recover_quads    ? BURNISH_QUADS_RECOVER
                 : o->keep_triangles ? BURNISH_QUADS_KEEP
                                     : BURNISH_QUADS_AUTO,
        .crease_angle = o->crease_angle,
        .hard_edges = o->hard_edges        ? BURNISH_HARD_EDGES_CREASE
                      : o->command == INFO ? BURNISH_HARD_EDGES_COUNT
                                           : BURNISH_HARD_EDGES_IGNORE,
        .metres = o->metres,
        .confined = o->confine,
        .max_faces = o->max_faces ? o->max_faces : BURNISH_USUAL_FACES,
        .max_texels = o->max_texels ? o->max_texels : BURNISH_USUAL_TEXELS,
        .faces_grow = !o->max_faces,
        .texels_grow = !o->max_texels,
        .normals = o->flat.count || o->command == VIEW || to_gltf || uses_route(o, ROUTE_SOURCE) ||
                   (o->mesh && !has_extension(o->mesh, ".obj")),
        .all_uvs = to_gltf,
        /* Each of these needs every instance in the cage. */
        .keep_instances = o->command != EXPORT && o->command != BENCH && !o->wobble &&
                          !o->fragment && !o->flat.count && !o->show_cage && !o->show_nets &&
                          !uses_route(o, ROUTE_SOURCE),
        .writers_rules = true,
        .group_materials = o->command != EXPORT,
        .clip_files = clip_files};
    /* An export decodes only the images that it copies, one at a time. */
    if (!o->max_texels && (o->command == INFO || o->command == EXPORT || o->texture || o->cpu_only))
        desc.max_texels = 0;
    for (uint32_t i = 0; i < o->clips.count; i++)
        if (is_clip_file(o->clips.at[i]))
            clip_files[desc.clip_file_count++] = o->clips.at[i];
    snprintf(s->name, sizeof s->name, "%s", desc.path);
    double start = seconds_now();
    char *converted = NULL;
    bool loaded = !o->mesh || !is_usd(o->mesh) || convert_usd(o, &converted, &desc.size, error);
    desc.data = converted ? converted : desc.data;
    loaded = loaded && load_model(desc, &s->model, error);
    free(converted);
    if (!loaded)
        return false;
    s->read_seconds = seconds_now() - start;
    s->info = burnish_model_get_info(s->model);
    for (uint32_t i = 0; i < s->info->warning_count; i++)
        warn("%s", s->info->warnings[i]);

    const burnish_cage *cage = &s->info->cage;
    if (!HAVE(error,
              s->corner_starts = calloc((size_t)cage->face_count + 1, sizeof *s->corner_starts)))
        return false;
    for (uint32_t f = 0; f < cage->face_count; f++)
        s->corner_starts[f + 1] = s->corner_starts[f] + cage->face_sizes[f];
    if (!HAVE(error, s->held_shapes = calloc(s->info->shape_name_count + 1, sizeof(float))))
        return false;
    for (uint32_t i = 0; i < s->info->shape_name_count; i++)
        s->held_shapes[i] = NAN;
    bool plays = o->command == VIEW || o->command == BENCH || o->frames || !isnan(o->time);
    uint32_t clips[MOST_CLIPS] = {0}, count = plays && s->info->clip_count && !o->clips.count;
    for (uint32_t i = 0; i < o->clips.count; i++)
        if (!find_clips(s, o->clips.at[i], clips, &count, error))
            return false;
    s->up = o->up == UP_FROM_FILE ? up_of(s->info->up) : (up_axis)o->up;
    return scene_find_flat_parts(s, o, error) && scene_choose_clips(s, clips, count, error);
}

const char **scene_inputs(const scene *s, const options *o, uint32_t *count) {
    const char *const named[] = {o->mesh,     o->texture,  o->displace,
                                 o->fragment, o->baseline, o->camera_path};
    *count = s->info->file_count + (uint32_t)COUNT_OF(named);
    const char **all = malloc(*count * sizeof *all);
    for (uint32_t i = 0; all && i < *count; i++)
        all[i] = i < COUNT_OF(named) ? named[i] : s->info->files[i - COUNT_OF(named)];
    return all;
}

bool scene_check_output(const scene *s, const options *o, const char *path, burnish_error *error) {
    uint32_t count;
    const char **inputs = scene_inputs(s, o, &count);
    const bool ok = HAVE(error, inputs) && burnish_check_output(path, inputs, count, error);
    free(inputs);
    return ok;
}

void scene_close(scene *s) {
    burnish_surface_destroy(s->surface);
    burnish_model_destroy(s->model);
    free(s->height_values);
    free(s->face_flags);
    free(s->corner_starts);
    free(s->sharp_creases);
    free(s->sharp_corners);
    free(s->hidden_parts);
    free(s->flat_parts);
    free(s->held_shapes);
    *s = (scene){.model = NULL};
}

static void include_in_box(scene *s, const float *p) {
    for (int i = 0; i < 3; i++) {
        s->low[i] = p[i] < s->low[i] ? p[i] : s->low[i];
        s->high[i] = p[i] > s->high[i] ? p[i] : s->high[i];
    }
}

/* Directions are the cells of a cube map. */
static void include_in_hull(scene *s, const float *p) {
    float d[3];
    int axis = 0;
    for (int i = 0; i < 3; i++) {
        d[i] = p[i] - (s->low[i] + s->high[i]) / 2;
        axis = fabsf(d[i]) > fabsf(d[axis]) ? i : axis;
    }
    int cell = 2 * axis + (d[axis] < 0);
    for (int i = 1; i < 3; i++) {
        float slope = d[(axis + i) % 3] / d[axis];
        cell =
            cell * HULL_CELLS + (fabsf(slope) < 0.999f ? (int)((slope + 1) * HULL_CELLS / 2) : 0);
    }
    if (fabsf(d[axis]) > fabsf(s->hull[cell][axis]))
        memcpy(s->hull[cell], d, sizeof d);
}

/* Vertices that no face uses may lie anywhere, so this goes by corners. */
static void include_clip(scene *s, burnish_player *player,
                         void (*include)(scene *, const float *)) {
    const burnish_cage *cage = &s->info->cage;
    enum { STEPS = 16 };
    for (int step = 0; step < (s->clip_count ? STEPS : 1); step++) {
        const float *positions = scene_pose(s, player, s->clip_seconds * step / STEPS);
        const uint32_t *index = cage->indices;
        for (uint32_t f = 0; f < cage->face_count; f++)
            for (uint32_t k = cage->face_sizes ? cage->face_sizes[f] : 4; k > 0; k--)
                include(s, &positions[3 * (size_t)*index++]);
    }
    for (const burnish_repeat *r = s->info->repeats;
         r && r < s->info->repeats + s->info->repeat_count; r++) {
        const size_t first = s->corner_starts[r->first_face],
                     end = s->corner_starts[r->first_face + r->face_count];
        for (size_t i = 0; i < r->count * (end - first); i++) {
            const float(*m)[4] = r->matrices[i / (end - first)];
            const float *p = &cage->positions[3 * (size_t)cage->indices[first + i % (end - first)]];
            float placed[3];
            for (int k = 0; k < 3; k++)
                placed[k] = m[k][0] * p[0] + m[k][1] * p[1] + m[k][2] * p[2] + m[k][3];
            include(s, placed);
        }
    }
}

void scene_cue(const scene *s, burnish_player *player, double seconds,
               burnish_playback playing[MOST_CLIPS]) {
    for (uint32_t i = 0; i < s->clip_count; i++)
        playing[i] = (burnish_playback){s->clips[i], seconds};
    for (uint32_t i = 0; i < s->info->shape_name_count; i++)
        burnish_player_hold_shape(player, i, s->held_shapes[i]);
}

const float *scene_pose(const scene *s, burnish_player *player, double seconds) {
    burnish_playback playing[MOST_CLIPS];
    scene_cue(s, player, seconds, playing);
    return burnish_player_pose_clips(player, playing, s->clip_count);
}

bool scene_choose_clips(scene *s, const uint32_t *clips, uint32_t count, burnish_error *error) {
    burnish_player *player;
    if (!burnish_player_create(s->model, &player, error))
        return false;
    s->clip_seconds = 0;
    for (s->clip_count = 0; s->clip_count < count; s->clip_count++) {
        s->clips[s->clip_count] = clips[s->clip_count];
        s->clip_seconds = fmax(s->clip_seconds, s->info->clips[clips[s->clip_count]].seconds);
    }
    for (int i = 0; i < 3; i++) {
        s->low[i] = INFINITY;
        s->high[i] = -INFINITY;
    }
    memset(s->hull, 0, sizeof s->hull);
    include_clip(s, player, include_in_box);
    include_clip(s, player, include_in_hull);
    burnish_player_destroy(player);
    s->diagonal =
        hypotf(hypotf(s->high[0] - s->low[0], s->high[1] - s->low[1]), s->high[2] - s->low[2]);
    if (!(s->diagonal > 0))
        s->diagonal = 1;
    return true;
}

burnish_repeat scene_repeat(const scene *s, uint32_t number) {
    static const float identity[3][4] = {{1}, {0, 1}, {0, 0, 1}};
    return number ? s->info->repeats[number - 1]
                  : (burnish_repeat){0, s->info->cage.face_count, 1, &identity};
}

burnish_cage cage_of_repeat(const scene *s, burnish_cage whole, const burnish_repeat *r) {
    whole.face_count = r->face_count;
    whole.face_sizes += r->first_face;
    whole.face_labels += r->first_face;
    whole.indices += s->corner_starts[r->first_face];
    whole.uv_indices = whole.uv_indices ? whole.uv_indices + s->corner_starts[r->first_face] : NULL;
    return whole;
}

copy_grid scene_copy_grid(const scene *s) {
    copy_grid grid = {.columns = (uint32_t)ceil(sqrt(s->copies))};
    uint32_t rows = (s->copies - 1) / grid.columns + 1, across = s->up % 3 == UP_X,
             depth = s->up % 3 == UP_Z ? 1 : 2;
    float step = fmaxf(fmaxf(s->high[across] - s->low[across], s->high[depth] - s->low[depth]),
                       0.3f * s->diagonal);
    grid.to_next_column[across] = grid.to_next_row[depth] = step;
    grid.first[across] = -step * (float)(grid.columns - 1) / 2;
    grid.first[depth] = -step * (float)(rows - 1) / 2;
    return grid;
}

void scene_copy_offset(const scene *s, uint32_t copy, float offset[3]) {
    copy_grid grid = scene_copy_grid(s);
    uint32_t column = copy % grid.columns, row = copy / grid.columns;
    for (int i = 0; i < 3; i++)
        offset[i] = grid.first[i] + (float)column * grid.to_next_column[i] +
                    (float)row * grid.to_next_row[i];
}
