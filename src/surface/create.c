/* Set-up: everything that depends on topology alone. */
#include "base/error.h"
#include "surface/surface.h"

#include <math.h>

typedef struct creation {
    const burnish_surface_desc *desc;
    burnish_surface *surface;
    pool scratch;
    findings found;
    origins from;
    layer uvs;
    float *uv_values;
    shape uv_options;
} creation;

static bool check_modelling(const burnish_surface_desc *desc, burnish_error *error) {
    const char *option =
        desc->scheme == BURNISH_CATMULL_CLARK ? NULL : burnish__isolation_option(desc);
    const uint32_t bits = BURNISH_FACE_HOLE | BURNISH_FACE_FLAT | BURNISH_FACE_ROUND_CORNERS |
                          BURNISH_FACE_NO_BOUNDARY | BURNISH_FACE_SMOOTH_TRIANGLE;
    if (option && desc->scheme != BURNISH_BI3)
        return FAIL(error, ARGUMENT, "%s needs the bi3 scheme; use refine with the others", option);
    if (option && (desc->interpolate || desc->prescribed_normals))
        return FAIL(error, ARGUMENT, "%s does not work with %s; use refine", option,
                    desc->interpolate ? "interpolate" : "prescribed_normals");
    if (desc->isolate > BURNISH_MAX_ISOLATION)
        return FAIL(error, ARGUMENT, "isolate is %u; the most is %u", desc->isolate,
                    BURNISH_MAX_ISOLATION);
    if (desc->linear_uvs && desc->straight_seams)
        return FAIL(error, ARGUMENT, "set linear_uvs or straight_seams, not both");
    for (uint32_t f = 0; f < (desc->face_flags ? desc->cage.face_count : 1); f++)
        if ((desc->all_faces & ~bits) > BURNISH_FACE_UVS_ALL ||
            flags_of_face(desc, f) & ~(bits | BURNISH_FACE_UVS_FIELD) ||
            (desc->face_flags && (desc->face_flags[f] & ~bits) > BURNISH_FACE_UVS_ALL))
            return FAIL(error, ARGUMENT,
                        "face %u has flags %#x, which are not all burnish_face_flag", f,
                        flags_of_face(desc, f));
    return true;
}

static bool check_desc(const burnish_surface_desc *desc, burnish_error *error) {
    if ((unsigned)desc->scheme > BURNISH_CATMULL_CLARK)
        return FAIL(error, ARGUMENT, "scheme is %d, which is not a burnish_scheme", desc->scheme);
    if (desc->scheme != BURNISH_BI3 && (desc->interpolate || desc->prescribed_normals))
        return FAIL(error, ARGUMENT, "%s needs the bi3 scheme",
                    desc->interpolate ? "interpolate" : "prescribed_normals");
    if (!(desc->blend >= 0 && desc->blend < 1))
        return FAIL(error, ARGUMENT, "blend is %g; it must be between 0 and 1",
                    (double)desc->blend);
    if (!(desc->alpha >= -1 && desc->alpha <= 1))
        return FAIL(error, ARGUMENT, "alpha is %g; it must be from -1 to 1", (double)desc->alpha);
    if (!(desc->beta >= 0 && desc->beta <= 4))
        return FAIL(error, ARGUMENT, "beta is %g; it must be above 0, up to 4", (double)desc->beta);
    if (desc->displaced && !desc->cage.uv_count)
        return FAIL(error, ARGUMENT, "displaced needs UVs, and cage.uv_count is 0");
    return check_modelling(desc, error) && burnish__check_allocator(&desc->allocator, error);
}

static bool is_hole(const creation *c, uint32_t face, uint32_t flags) {
    const mesh *m = &c->surface->layer.cage;
    bool hole = flags & BURNISH_FACE_HOLE;
    for (uint32_t k = m->face_start[face];
         flags & BURNISH_FACE_NO_BOUNDARY && k < m->face_start[face + 1]; k++)
        hole |= c->from.on_boundary[m->vertex[k]];
    return hole;
}

static bool read_flags(creation *c, burnish_error *error) {
    layer *l = &c->surface->layer;
    if (!c->desc->face_flags && !c->desc->all_faces)
        return true;
    bool *holes = NEW(&c->surface->memory, bool, l->cage.face_count), all = true;
    bool *triangles = NEW(&c->scratch, bool, l->cage.face_count);
    if (!holes || !triangles)
        return FAIL_MEMORY(error);
    for (uint32_t f = 0; f < l->cage.face_count; f++) {
        const uint32_t flags = flags_of_face(c->desc, c->from.face[f]);
        all &= holes[f] = is_hole(c, f, flags);
        triangles[f] = flags & BURNISH_FACE_SMOOTH_TRIANGLE && mesh_sides(&l->cage, f) == 3;
    }
    l->holes = c->uvs.holes = holes;
    l->cage.smooth_triangles = triangles;
    return !all ||
           FAIL(error, INPUT, "every face of the cage is a hole, or is left out at the boundary");
}

/* Whatever is still semi-sharp after the whole steps is drawn as either sharp or smooth. */
static void report_rounding(creation *c) {
    const mesh *m = &c->surface->layer.cage;
    const burnish_cage *cage = &c->desc->cage;
    const float worn_off = (float)c->desc->refine;
    for (uint32_t k = 0; cage->crease_count && k < m->corner_count; k++)
        if (m->sharpness[k] > worn_off && m->sharpness[k] < ALWAYS_SHARP && m->edge[k] == k)
            burnish__found_at_edge(&c->found, FOUND_ROUNDED_SHARPNESS, m->vertex[k],
                                   mesh_target(m, k));
    for (uint32_t v = 0; cage->corner_count && v < m->vertex_count; v++)
        if (m->vertex_sharpness[v] > worn_off && m->vertex_sharpness[v] < ALWAYS_SHARP)
            burnish__found_at_vertex(&c->found, FOUND_ROUNDED_SHARPNESS, v);
}

static bool choose_steps(creation *c, burnish_error *error) {
    layer *l = &c->surface->layer;
    const scheme *method = c->surface->method;
    l->step_count = c->desc->refine;
    if (c->desc->scheme == BURNISH_BI3)
        c->uvs.local = l->local = burnish__isolation_for(c->desc, &l->cage);
    if (!c->desc->semi_sharp)
        report_rounding(c);
    for (uint32_t f = 0; !c->desc->refine && !l->local.isolate && f < l->cage.face_count; f++) {
        uint32_t sides = mesh_sides(&l->cage, f);
        if (sides >= method->least_sides && sides <= method->most_sides)
            continue;
        l->step_count = 1;
        if (c->desc->scheme == BURNISH_SPATCH)
            burnish__found_at_face(&c->found, FOUND_LARGE_FACE, c->from.face[f]);
    }
    if (l->step_count >= MAX_STEPS ||
        (uint64_t)l->cage.corner_count << 2 * l->step_count > BURNISH_MAX_CORNERS)
        return FAIL(error, LIMIT,
                    "%u face corners, times 4 for each of %u steps of refinement, pass the limit "
                    "of %u; refine less",
                    l->cage.corner_count, l->step_count, BURNISH_MAX_CORNERS);
    return true;
}

/* Positions and UVs share one kind for each patch, so one shader evaluates both. */
static bool classify(creation *c) {
    burnish_surface *s = c->surface;
    layer *l = &s->layer;
    bool fractional = c->desc->refine > 0;
    c->uvs.step_count = l->step_count;
    if (s->info.has_uvs && !(burnish__cage_uv_mesh(c->desc, &l->cage, &c->from, &c->scratch,
                                                   &c->uvs.cage, &c->uv_values) &&
                             burnish__layer_classify(&c->uvs, s->method, &c->uv_options, fractional,
                                                     &c->scratch, &c->scratch)))
        return false;
    if (!burnish__layer_classify(l, s->method, &s->options, fractional, &s->memory, &c->scratch))
        return false;
    for (uint32_t i = 0; s->info.has_uvs && i < l->m.corner_count; i++)
        if (l->kinds[i] != c->uvs.kinds[i])
            l->kinds[i] = c->uvs.kinds[i] =
                l->local.isolate ? BURNISH_REFINED : s->method->general_kind;
    return true;
}

static uint32_t cage_face_at(const burnish_surface *s, uint32_t corner) {
    return s->cage_face[layer_cage_face(&s->layer, corner)];
}

static void name_faces(burnish_surface *s) {
    layer *l = &s->layer;
    for (const burnish_batch *batch = l->batches; batch < l->batches + l->batch_count; batch++)
        for (size_t i = 0; i < batch->patch_count; i++) {
            uint32_t *record = &l->table[batch->first_word + i * batch->record_words];
            record[BURNISH_RECORD_FACE] = cage_face_at(s, origin_corner(record[RECORD_ORIGIN]));
        }
}

static void report_folds(creation *c, bool *folds) {
    const mesh *m = &c->surface->layer.m;
    for (uint32_t corner = 0; corner < m->corner_count; corner++) {
        uint32_t v = m->vertex[corner];
        if (folds[v] && v < c->desc->cage.vertex_count)
            burnish__found_at_vertex(&c->found, FOUND_FOLD, v);
        else if (folds[v])
            burnish__found_at_face(&c->found, FOUND_FOLD, cage_face_at(c->surface, corner));
        folds[v] = false;
    }
}

static bool plan_positions(creation *c) {
    burnish_surface *s = c->surface;
    setup work = {.shape = s->options, .memory = &s->memory, .scratch = &c->scratch};
    if (c->desc->scheme == BURNISH_SPATCH)
        work.folds = NEW_ZEROED(&c->scratch, bool, s->layer.m.vertex_count);
    if (c->scratch.failed || !burnish__layer_plan(&s->layer, s->method, &work))
        return false;
    if (work.folds)
        report_folds(c, work.folds);
    name_faces(s);
    return true;
}

static bool plan_uvs(creation *c) {
    burnish_surface *s = c->surface;
    burnish__layer_count(&c->uvs, s->method);
    setup work = {.shape = c->uv_options, .memory = &c->scratch, .scratch = &c->scratch};
    return burnish__layer_plan(&c->uvs, s->method, &work) &&
           burnish__store_uvs(s, &c->uvs, c->uv_values, s->layer.record_words, &c->scratch);
}

static bool plan(creation *c, burnish_error *error) {
    burnish_surface *s = c->surface;
    layer *l = &s->layer;
    burnish__layer_count(l, s->method);
    uint64_t first_seam = l->record_words + (s->info.has_uvs ? burnish__uv_words(l) : 0);
    uint64_t words = first_seam + (s->info.displaced ? SEAM_WORDS * (uint64_t)l->patch_count : 0);
    if (words > MAX_WORDS)
        return FAIL(error, LIMIT,
                    "the records of %u patches pass the limit of 4 GiB; use fewer faces or steps",
                    l->patch_count);
    l->word_count = (size_t)words;
    if (!plan_positions(c) || (s->info.has_uvs && !plan_uvs(c)) ||
        !burnish__keep_splits(s, s->info.has_uvs ? &c->uvs.m : &l->m))
        return l->too_large || c->uvs.too_large
                   ? FAIL(error, LIMIT,
                          "the patches pass the limit of 2 GiB, or of %u face corners in a local "
                          "step; use fewer faces or steps",
                          BURNISH_MAX_CORNERS)
                   : FAIL_MEMORY(error);
    uint64_t points = l->program.point_count;
    if (s->info.displaced && !burnish__plan_seams(s, (size_t)first_seam, &c->scratch, &points))
        return FAIL_MEMORY(error);
    if (points > MAX_POINTS)
        return FAIL(error, LIMIT,
                    "the points of %u patches pass the limit of 4 GiB; use fewer faces or steps",
                    l->patch_count);
    s->patches =
        (burnish_patches){.batches = l->batches,
                          .batch_count = l->batch_count,
                          .table = l->table,
                          .word_count = l->word_count,
                          .point_count = (uint32_t)points,
                          .patches_per_edge = 1u << (l->step_count + s->method->per_corner)};
    return true;
}

static void summarise(const creation *c) {
    burnish_surface *s = c->surface;
    burnish_surface_info *info = &s->info;
    info->refine = s->layer.step_count;
    info->isolate = s->layer.local.isolate;
    info->local_depth = s->layer.local.depth;
    info->patch_count = s->layer.patch_count;
    info->surface_bytes = s->memory.bytes;
    info->pose_bytes = sizeof(burnish_pose) + burnish__pose_size(s) * sizeof(vec);
    info->findings = s->findings;
    for (int kind = 0; kind < FINDING_KINDS; kind++)
        if (c->found.of[kind].count)
            s->findings[info->finding_count++] = c->found.of[kind];
}

static bool build(creation *c, uint32_t corner_count, burnish_error *error) {
    static const scheme *const schemes[] = {&burnish__bi3, &burnish__quartic, &burnish__spatch,
                                            &burnish__catmull_clark};
    const burnish_surface_desc *desc = c->desc;
    burnish_surface *s = c->surface;
    s->method = schemes[desc->scheme];
    s->options = c->uv_options = (shape){.blend = desc->blend > 0 ? desc->blend : 0.5f,
                                         .alpha = desc->alpha,
                                         .beta = desc->beta > 0 ? desc->beta : 1};
    s->options.interpolate = desc->interpolate;
    s->options.prescribed_normals = desc->prescribed_normals;
    c->uv_options.interpolate = desc->interpolate && !desc->linear_uvs;
    if (desc->linear_uvs)
        c->uv_options = (shape){.bilinear = true, .blend = 0.5f, .beta = 1};
    s->options.no_rings = desc->interpolate || desc->prescribed_normals;
    c->uv_options.no_rings = c->uv_options.interpolate;
    s->info = (burnish_surface_info){.scheme = desc->scheme,
                                     .vertex_count = desc->cage.vertex_count,
                                     .face_count = desc->cage.face_count,
                                     .has_uvs = desc->cage.uv_count > 0,
                                     .displaced = desc->displaced};

    if (!burnish__cage_repair(desc, &c->found, corner_count, s->method->sharp_from, &s->memory,
                              &c->scratch, &s->layer.cage, &c->from) ||
        !burnish__keep_corners(s, &desc->cage, corner_count, &c->from))
        return FAIL_MEMORY(error);
    s->cage_face = c->from.face;
    if (desc->strict && !burnish__refuse_faults(&c->found, error))
        return false;
    if (!s->layer.cage.face_count)
        return FAIL(error, INPUT, "no face of the cage has three distinct vertices");
    if (!read_flags(c, error) || !choose_steps(c, error) || !(classify(c) || FAIL_MEMORY(error)) ||
        !plan(c, error))
        return false;
    if (desc->cage.positions && !burnish__find_folds(s, desc, &c->found))
        return FAIL_MEMORY(error);
    burnish__layer_drop_adjacency(&s->layer, s->method, &s->memory);
    summarise(c);
    return true;
}

bool burnish_surface_create(const burnish_surface_desc *desc, burnish_surface **surface,
                            burnish_error *error) {
    uint32_t corner_count = 0;
    if (!GIVEN(error, surface))
        return false;
    *surface = NULL;
    if (!GIVEN(error, desc) || !check_desc(desc, error) ||
        !burnish__cage_check(&desc->cage, &corner_count, error))
        return false;
    burnish_surface_desc implied = *desc;
    if (desc->scheme == BURNISH_CATMULL_CLARK)
        implied.semi_sharp = implied.keep_valence_2 = true;
    creation c = {.desc = &implied,
                  .surface = burnish__pool_object(desc->allocator, sizeof *c.surface),
                  .scratch = {.allocator = desc->allocator},
                  .found = {.cage = &desc->cage}};
    bool built = c.surface ? build(&c, corner_count, error) : FAIL_MEMORY(error);
    burnish__pool_free(&c.scratch);
    if (built)
        *surface = c.surface;
    else
        burnish_surface_destroy(c.surface);
    return built;
}

void burnish_surface_destroy(burnish_surface *surface) {
    if (surface)
        burnish__pool_free(&surface->memory);
}
