/* Checks a scene's descriptor, and gives the scene its first meshes. */
#include "scene/state.h"

#include <stdio.h>

enum {
    ALL_ATTRIBUTES = 2 * BURNISH_PATCH - 1,
    SCHEMES = BURNISH_CATMULL_CLARK + 1,
    DEFAULT_NET_BYTES = 16 << 20
};

static_assert(BURNISH_NORMAL == WITH_NORMALS && BURNISH_TANGENT == WITH_TANGENTS &&
                  BURNISH_UV == WITH_UVS && BURNISH_PREVIOUS == WITH_MOTION &&
                  BURNISH_INSTANCE == WITH_INSTANCE && BURNISH_PLACE == WITH_PLACE &&
                  BURNISH_PATCH == WITH_PATCH && BURNISH_MAX_VARYINGS == MOST_VARYINGS,
              "as in words.h");
static_assert(sizeof(burnish_instance) == sizeof(uint32_t[INSTANCE_QUADS * QUAD_WORDS]) &&
                  sizeof(burnish_draw) == sizeof(uint32_t[DRAW_WORDS]) &&
                  sizeof(burnish_report) == sizeof(uint32_t[REPORT_WORDS]),
              "shaders read and write these");

static bool check_desc(const burnish_scene_desc *desc, burnish_error *error) {
    const burnish_editing *editing = desc->editing;
    if (!desc->mesh_count && !editing)
        return FAIL(error, ARGUMENT,
                    "mesh_count is 0, and without `editing` no meshes can be added");
    if (!burnish__check_allocator(&desc->allocator, error) ||
        (desc->mesh_count && !GIVEN(error, desc->meshes)))
        return false;
    if (desc->attributes & ~(uint32_t)ALL_ATTRIBUTES)
        return FAIL(error, ARGUMENT, "attributes has a bit that is no burnish_attribute");
    if ((unsigned)desc->back_end > BURNISH_TESSELLATOR)
        return FAIL(error, ARGUMENT, "back_end is not a burnish_back_end");
    if (desc->varying_count > BURNISH_MAX_VARYINGS)
        return FAIL(error, ARGUMENT, "varying_count is %u; the most is %u", desc->varying_count,
                    BURNISH_MAX_VARYINGS);
    if (editing && (unsigned)editing->posing > BURNISH_NETS_FROM_BUFFER)
        return FAIL(error, ARGUMENT, "editing->posing is not a burnish_posing");
    if (editing && editing->warm_schemes >= 1u << SCHEMES)
        return FAIL(error, ARGUMENT, "editing->warm_schemes has a bit that is no burnish_scheme");
    return true;
}

static scene_settings settings_from(const burnish_scene_desc *desc) {
    bool has_heights = desc->editing && desc->editing->displaced;
    for (uint32_t i = 0; i < desc->mesh_count; i++)
        has_heights |= desc->meshes[i].heights != NULL;
    return (scene_settings){
        .allocator = desc->allocator,
        .features = desc->attributes | (desc->compact ? WITH_COMPACT : 0) |
                    (has_heights ? WITH_HEIGHTS : 0) |
                    (desc->back_end == BURNISH_TESSELLATOR ? WITH_TESSELLATOR : 0) |
                    ((1u << desc->varying_count) - 1) * WITH_FIRST_VARYING,
        .varying_count = desc->varying_count,
        .editable = desc->editing != NULL,
        .posing = desc->editing ? desc->editing->posing : BURNISH_NETS_FROM_BUFFER,
        .workers = desc->editing ? desc->editing->workers : (burnish_workers){NULL, NULL},
        .max_triangles = desc->max_triangles,
        .max_vertices = desc->max_vertices,
        .max_bytes = desc->max_bytes,
        .max_net_bytes = desc->max_net_bytes ? desc->max_net_bytes : DEFAULT_NET_BYTES};
}

/* This is the order in which shaders/scene/kernels/vertices.comp writes. The tessellator stores
 * only positions. */
static burnish_vertex_layout lay_out_vertex(const scene_settings *settings) {
    const bool compact = has_feature(settings, WITH_COMPACT);
    const uint32_t stored = has_feature(settings, WITH_TESSELLATOR) ? WITH_MOTION : UINT32_MAX;
    burnish_vertex_layout v = {.stride = sizeof(float[3])};
    const struct {
        uint32_t *offset, bit, words;
    } all[] = {{&v.previous, WITH_MOTION, 3},
               {&v.normal, WITH_NORMALS, compact ? 1 : 3},
               {&v.tangent, WITH_TANGENTS, compact ? 1 : 4},
               {&v.uv, WITH_UVS, compact ? 1 : 2},
               {&v.instance, WITH_INSTANCE, 1},
               {&v.place, WITH_PLACE, 4},
               {&v.patch, WITH_PATCH, 6},
               {&v.varyings, WITH_FIRST_VARYING, 4 * settings->varying_count}};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (has_feature(settings, all[i].bit & stored)) {
            *all[i].offset = v.stride;
            v.stride += all[i].words * (uint32_t)sizeof(uint32_t);
        }
    return v;
}

/* Factor k is 2^(-8 (k / 255)^2). They fall finely at first, and the last leaves any side one
 * segment. */
static void list_factors(float factors[FACTORS]) {
    for (int k = 0; k < FACTORS; k++)
        factors[k] = exp2f(-8 * (float)(k * k) / ((FACTORS - 1) * (FACTORS - 1)));
    assert(factors[0] == 1 && factors[FACTORS - 1] * MOST_STEPS <= 1);
}

static void warm_schemes(burnish_scene *scene, uint32_t schemes) {
    static const uint32_t kinds_of[SCHEMES] = {
        [BURNISH_BI3] = 1 << BURNISH_BICUBIC | 1 << BURNISH_SPLINE | 1 << BURNISH_REFINED,
        [BURNISH_QUARTIC] =
            1 << BURNISH_BIQUADRATIC | 1 << BURNISH_CUBIC_TRIANGLE | 1 << BURNISH_QUARTIC_TRIANGLE,
        [BURNISH_SPATCH] =
            1 << BURNISH_BICUBIC | 1 << BURNISH_QUARTIC_TRIANGLE | 1 << BURNISH_RIBBONS,
        [BURNISH_CATMULL_CLARK] =
            1 << BURNISH_B_SPLINE | 1 << BURNISH_TILES | 1 << BURNISH_TILE_FAN};
    uint32_t kinds = 0;
    for (uint32_t k = 0; k < SCHEMES; k++)
        kinds |= schemes & 1u << k ? kinds_of[k] : 0;
    for (uint32_t number = 0; number < SHAPES; number++) {
        const uint32_t kind = kind_of_shape(number), domain = corners_of_shape(number) == 4
                                                                  ? BURNISH_ON_QUADS
                                                                  : BURNISH_ON_TRIANGLES;
        if (kinds & 1u << kind && traits_of[kind].domains & domain)
            burnish__warm_shape(scene, number);
    }
}

/* In a fixed scene, meshes that name one map share it. */
static bool add_mesh(burnish_scene *scene, const burnish_scene_desc *desc, uint32_t number,
                     burnish_error *error) {
    const burnish_scene_mesh *own = &desc->meshes[number];
    uint32_t holder = own->heights && !desc->editing ? 0 : number, given;
    while (desc->meshes[holder].heights != own->heights)
        holder++;
    scene_mesh *m;
    if (!burnish__prepare_mesh(scene, own, holder == number, &scene->settings.workers, &m, error))
        return false;
    if (!burnish__adopt_mesh(scene, m, &given, error)) {
        burnish__destroy_mesh(m);
        return false;
    }
    assert(given == number);
    m->header[MESH_HEIGHTS] = scene->meshes.at[holder]->header[MESH_HEIGHTS];
    const uint32_t parts = own->part + burnish__last_face_part(own) + 1;
    scene->least_parts = !desc->editing && parts > scene->least_parts ? parts : scene->least_parts;
    return true;
}

static uint32_t instances_of(const burnish_scene_mesh *m) {
    return m->instances ? m->instances : m->copies ? m->copies : 1;
}

static bool fail_in_mesh(uint32_t number, burnish_error *error) {
    char name[32];
    snprintf(name, sizeof name, "mesh %u", number);
    burnish__prefix_error(error, name);
    return false;
}

/* The copies that move come after all the still meshes' points, so that those start the buffer. */
static bool add_meshes(burnish_scene *scene, const burnish_scene_desc *desc, burnish_error *error) {
    scene_load load = {0, 0, 0};
    for (uint32_t i = 0; i < desc->mesh_count; i++) {
        if (!add_mesh(scene, desc, i, error))
            return fail_in_mesh(i, error);
        if (load.items <= BURNISH_MAX_SCENE_PATCHES)
            load = load_with(load, scene->meshes.at[i], instances_of(&desc->meshes[i]));
    }
    if (!burnish__check_load(scene, load, error))
        return false;
    for (uint32_t i = 0; i < desc->mesh_count; i++)
        if (!burnish__add_copies(scene, scene->meshes.at[i], desc->meshes[i].copies, NULL, error) ||
            !burnish__add_first_instances(scene, i, instances_of(&desc->meshes[i]), error))
            return fail_in_mesh(i, error);
    return true;
}

static void destroy_meshes(burnish_scene *scene) {
    for (size_t i = 0; i < scene->meshes.count; i++)
        burnish__destroy_mesh(scene->meshes.at[i]);
    scene->meshes.count = 0;
}

/* A fixed scene's uploads become what its buffers start as. It then has no more use for its meshes.
 */
static bool fix_scene(burnish_scene *scene, burnish_error *error) {
    if (!burnish__reserve_uploads(scene))
        return FAIL_MEMORY(error);
    burnish__list_uploads(scene);
    const burnish_upload *first = scene->uploads.at, *end = first + scene->uploads.count;
    for (burnish_buffer which = 0; which < BURNISH_BUFFER_COUNT; which++) {
        size_t bytes = 0;
        for (const burnish_upload *u = first; u < end; u++)
            bytes =
                u->buffer == which && u->offset + u->bytes > bytes ? u->offset + u->bytes : bytes;
        char *initial = bytes ? NEW_ZEROED(&scene->memory, char, bytes) : NULL;
        if (bytes && !initial)
            return FAIL_MEMORY(error);
        for (const burnish_upload *u = first; initial && u < end; u++)
            if (u->buffer == which)
                memcpy(initial + u->offset, u->data, u->bytes);
        scene->info.buffers[which].initial = initial;
        scene->info.buffers[which].initial_bytes = bytes;
    }
    scene->uploads.count = 0;
    destroy_meshes(scene);
    return true;
}

static bool build(burnish_scene *scene, const burnish_scene_desc *desc, burnish_error *error) {
    const scene_settings *settings = &scene->settings;
    scene->settings = settings_from(desc);
    scene->info = (burnish_scene_info){.vertex = lay_out_vertex(settings),
                                       .features = settings->features,
                                       .kernels = scene->kernels,
                                       .back_end = desc->back_end,
                                       .editable = settings->editable,
                                       .posing = settings->posing,
                                       .varying_count = desc->varying_count,
                                       .variants = scene->variants};
    scene->constants.most_steps =
        desc->back_end == BURNISH_TESSELLATOR ? BURNISH_MAX_TESSELLATOR_LEVEL : BURNISH_MAX_LEVEL;
    list_factors(scene->factors);
    if (!burnish__ranges_reserve(&scene->tables, &scene->memory, 1))
        return FAIL_MEMORY(error);
    burnish__ranges_take(&scene->tables, FACTORS);
    warm_schemes(scene, desc->editing ? desc->editing->warm_schemes : 0);
    return add_meshes(scene, desc, error) && burnish__lay_out(scene, error) &&
           (desc->editing || fix_scene(scene, error));
}

bool burnish_scene_create(const burnish_scene_desc *desc, burnish_scene **scene,
                          burnish_error *error) {
    if (!GIVEN(error, scene))
        return false;
    *scene = NULL;
    if (!GIVEN(error, desc) || !check_desc(desc, error))
        return false;
    burnish_scene *made = burnish__pool_object(desc->allocator, sizeof *made);
    if (made ? build(made, desc, error) : FAIL_MEMORY(error))
        *scene = made;
    else
        burnish_scene_destroy(made);
    return *scene != NULL;
}

void burnish_scene_destroy(burnish_scene *scene) {
    if (!scene)
        return;
    destroy_meshes(scene);
    burnish__pool_free(&scene->memory);
}

const burnish_scene_info *burnish_scene_get_info(const burnish_scene *scene) {
    return &scene->info;
}
