/* Creases from the angles between faces, and from how the file shades them. */
#include "io/passes/passes.h"

static bool add_crease(const adjacency *a, uint32_t corner) {
    burnish_crease crease = {{vertex_of(a, corner), vertex_of(a, next_corner(a, corner))},
                             FULLY_SHARP};
    return PUSH(&a->model->memory, a->model->faces.creases, crease);
}

static bool runs_alike(const adjacency *a, uint32_t corner) {
    return vertex_of(a, a->mates[corner]) == vertex_of(a, corner);
}

bool burnish__crease_by_angle(burnish_model *model, float degrees, pool *scratch) {
    adjacency a;
    vec *normals = NEW(scratch, vec, model->faces.sizes.count);
    if (!burnish__find_adjacency(&a, model, scratch))
        return false;
    float least = cosf(degrees * (float)PI / 180) - 1e-6f;
    for (uint32_t f = 0; f < model->faces.sizes.count; f++) {
        vec normal = normals[f] = burnish__face_normal(&a, f);
        for (uint32_t c = a.start_of[f]; c < a.start_of[f + 1]; c++) {
            if (a.mates[c] >= c)
                continue;
            vec other = normals[a.face_of[a.mates[c]]];
            float cosine = vdot(normal, other) * (runs_alike(&a, c) ? -1.0f : 1.0f);
            if (cosine < least && vdot(normal, normal) * vdot(other, other) > 0 &&
                !add_crease(&a, c))
                return false;
        }
    }
    return true;
}

static vec shading_normal(const burnish_model *model, uint32_t corner) {
    const index_list *indices = &model->faces.attributes[NORMALS];
    return indices->count
               ? unit_or_zero(vload3(&model->values[NORMALS].at[3 * (size_t)indices->at[corner]]))
               : vzero();
}

static bool is_hard(const adjacency *a, uint32_t c) {
    const float same_direction = 0.9997f; /* 1.4 degrees, which allows for 8-bit normals */
    const burnish_model *m = a->model;
    uint32_t mate = a->mates[c], ours[2] = {c, next_corner(a, c)};
    uint32_t theirs[2] = {next_corner(a, mate), mate};
    bool has_normals = false;
    for (int end = 0; end < 2; end++) {
        vec n = shading_normal(m, ours[end]);
        vec other = shading_normal(m, theirs[end ^ runs_alike(a, c)]);
        bool both = vdot(n, n) * vdot(other, other) > 0;
        if (both && vdot(n, other) < same_direction)
            return true;
        has_normals |= both;
    }
    if (!m->faces.smoothing.count)
        return false;
    uint32_t group = m->faces.smoothing.at[a->face_of[c]];
    uint32_t other = m->faces.smoothing.at[a->face_of[mate]];
    if (group == SMOOTHING_UNKNOWN || other == SMOOTHING_UNKNOWN)
        return false;
    /* Some programs turn smoothing off and then give smooth normals. */
    if (group == SMOOTHING_OFF || other == SMOOTHING_OFF)
        return !has_normals;
    return m->smoothing_is_mask ? !(group & other) : group != other;
}

bool burnish__find_hard_edges(burnish_model *model, burnish_hard_edges action, pool *scratch) {
    const faces *all = &model->faces;
    adjacency a;
    key_set listed;
    if (!burnish__find_adjacency(&a, model, scratch) ||
        !burnish__keys_init(&listed, scratch, all->hard_edges.count, 2))
        return false;
    for (size_t i = 0; i < all->hard_edges.count; i++) {
        const uint32_t *ends = all->hard_edges.at[i].vertices;
        burnish__keys_add(&listed, EDGE_KEY(ends[0], ends[1]));
    }
    for (uint32_t c = 0; c < all->vertices.count; c++) {
        if (a.mates[c] >= c || is_listed(&a, &a.creases, c) ||
            !(is_listed(&a, &listed, c) || is_hard(&a, c)))
            continue;
        model->info.hard_edge_count++;
        if (action == BURNISH_HARD_EDGES_CREASE && !add_crease(&a, c))
            return false;
    }
    return true;
}
