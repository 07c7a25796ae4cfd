#include "mesh/refine.h"

#include "mesh/rules.h"

#include <math.h>

/* In an edge's point, a smooth triangle's point weighs this, where any other face's weighs 1/4. */
static const float smooth_triangle_weight = 0.47f;

typedef struct builder {
    const mesh *m;
    const bool *selected;
    refinement *step;
    uint32_t stencils, terms;
    child_numbers at;
} builder;

static void add(builder *b, uint32_t point, float weight) {
    if (weight > 0)
        b->step->terms[b->terms++] = (stencil_term){point, weight};
}

static void end_stencil(builder *b) {
    b->step->stencil_start[++b->stencils] = b->terms;
}

static uint32_t face_point(const builder *b, uint32_t corner) {
    return b->step->first + b->at.face[b->m->face[corner]];
}

static void add_vertex_rule(builder *b, uint32_t v, const sector *fan, const creases *at,
                            uint32_t stage) {
    const mesh *m = b->m;
    const float share = rule_share(at, stage);
    assert(share >= 0 && share <= 1);
    if (share == 0)
        return;
    if (!fan || is_pinned(m, fan) || rule_at(at, stage) == RULE_CORNER) {
        add(b, v, share);
    } else if (rule_at(at, stage) == RULE_CREASE) {
        add(b, v, share * 0.75f);
        add(b, at->ends[stage][0], share / 8);
        add(b, at->ends[stage][1], share / 8);
    } else {
        assert(fan->closed);
        float n = (float)fan->faces;
        add(b, v, share * (n - 2) / n);
        for (uint32_t j = 0; j < fan->faces; j++) {
            uint32_t c = m->ring[fan->first + j];
            add(b, mesh_target(m, c), share / (n * n));
            add(b, face_point(b, c), share / (n * n));
        }
    }
}

typedef struct surroundings {
    creases creases;
    const sector *fan;
} surroundings;

static void add_vertex_stencils(builder *b, surroundings *at) {
    const mesh *m = b->m;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        at[m->vertex[c]].fan = mesh_sector(m, c);
        if (m->sharpness[c] > 0 && m->edge[c] == c) {
            note_crease(&at[m->vertex[c]].creases, mesh_target(m, c), m->sharpness[c]);
            note_crease(&at[mesh_target(m, c)].creases, m->vertex[c], m->sharpness[c]);
        }
    }
    for (uint32_t v = 0; v < m->vertex_count; v++) {
        if (b->at.vertex[v] == BURNISH_NONE)
            continue;
        note_corner(&at[v].creases, m->vertex_sharpness[v]);
        for (uint32_t stage = 0; stage < 2; stage++)
            add_vertex_rule(b, v, at[v].fan, &at[v].creases, stage);
        end_stencil(b);
    }
}

static void add_face_stencils(builder *b) {
    const mesh *m = b->m;
    for (uint32_t f = 0; f < m->face_count; f++) {
        if (b->at.face[f] == BURNISH_NONE)
            continue;
        for (uint32_t c = m->face_start[f]; c < m->face_start[f + 1]; c++)
            add(b, m->vertex[c], 1 / (float)mesh_sides(m, f));
        end_stencil(b);
    }
}

static float face_weight(const mesh *m, uint32_t corner) {
    return m->smooth_triangles && m->smooth_triangles[m->face[corner]] ? smooth_triangle_weight
                                                                       : 0.25f;
}

/* A smooth edge takes the mean of its ends and its two face points, and a sharp one of its ends. */
static void add_edge_stencils(builder *b) {
    const mesh *m = b->m;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        if (b->at.edge[c] == BURNISH_NONE)
            continue;
        float weight = smooth_share(m->sharpness[c]);
        assert(weight == 0 || m->twin[c] != BURNISH_NONE);
        if (weight > 0)
            weight *= (face_weight(m, c) + face_weight(m, m->twin[c])) / 2;
        add(b, m->vertex[c], 0.5f - weight);
        add(b, mesh_target(m, c), 0.5f - weight);
        if (weight > 0) {
            add(b, face_point(b, c), weight);
            add(b, face_point(b, m->twin[c]), weight);
        }
        end_stencil(b);
    }
}

static bool is_selected(const builder *b, uint32_t v) {
    return !b->selected || b->selected[v];
}

/* Numbers the child's vertices, and returns how many quads it has. */
static uint32_t number_child(builder *b) {
    const mesh *m = b->m;
    uint32_t next = 0, quads = 0;
    for (uint32_t v = 0; v < m->vertex_count; v++)
        b->at.vertex[v] = is_selected(b, v) ? next++ : BURNISH_NONE;
    b->step->vertices = next;
    for (uint32_t f = 0; f < m->face_count; f++) {
        uint32_t before = quads;
        for (uint32_t c = m->face_start[f]; c < m->face_start[f + 1]; c++)
            quads += is_selected(b, m->vertex[c]);
        b->at.face[f] = quads > before ? next++ : BURNISH_NONE;
    }
    b->step->faces = next - b->step->vertices;
    for (uint32_t c = 0; c < m->corner_count; c++)
        b->at.edge[c] =
            m->edge[c] == c && (is_selected(b, m->vertex[c]) || is_selected(b, mesh_target(m, c)))
                ? next++
                : BURNISH_NONE;
    b->step->child_vertices = next;
    return quads;
}

static void split_faces(const builder *b, mesh *child) {
    const mesh *m = b->m;
    for (uint32_t v = 0; v < m->vertex_count; v++)
        if (is_selected(b, v)) {
            child->vertex_sharpness[b->at.vertex[v]] = worn(m->vertex_sharpness[v], 1);
            child->rounded[b->at.vertex[v]] = m->rounded[v];
        }
    for (uint32_t c = 0, first = 0; c < m->corner_count; c++) {
        if (!is_selected(b, m->vertex[c]))
            continue;
        uint32_t previous = mesh_previous(m, c);
        child->face_start[first / 4] = first;
        child->vertex[first] = b->at.vertex[m->vertex[c]];
        child->vertex[first + 1] = b->at.edge[m->edge[c]];
        child->vertex[first + 2] = b->at.face[m->face[c]];
        child->vertex[first + 3] = b->at.edge[m->edge[previous]];
        child->sharpness[first] = worn(m->sharpness[c], 1);
        child->sharpness[first + 3] = worn(m->sharpness[previous], 1);
        first += 4;
    }
    child->face_start[child->face_count] = child->corner_count;
}

static bool add_stencils(builder *b, uint32_t quads, pool *memory, pool *scratch) {
    refinement *step = b->step;
    /* A vertex can blend two rules, and where a dart fades both are smooth. */
    size_t vertex_terms = 4 * (size_t)quads + 6 * (size_t)step->vertices;
    size_t edges = step->child_vertices - step->vertices - step->faces;
    size_t most = vertex_terms + b->m->corner_count + 4 * edges;
    stencil_term *roomy = step->terms = NEW(scratch, stencil_term, most);
    step->stencil_start = NEW_ZEROED(memory, uint32_t, step->child_vertices + 1);
    surroundings *at = NEW_ZEROED(scratch, surroundings, b->m->vertex_count);
    if (memory->failed || scratch->failed)
        return false;
    add_vertex_stencils(b, at);
    add_face_stencils(b);
    add_edge_stencils(b);
    assert(b->stencils == step->child_vertices && b->terms <= most);
    if ((step->terms = NEW(memory, stencil_term, b->terms)))
        memcpy(step->terms, roomy, b->terms * sizeof *roomy);
    burnish__pool_give(scratch, roomy);
    burnish__pool_give(scratch, at);
    return step->terms != NULL;
}

bool burnish__refine_stencils(const mesh *parent, const bool *selected, child_numbers *at,
                              refinement *step, pool *memory, pool *scratch) {
    assert(parent->sectors && step->first >= parent->vertex_count);
    builder b = {.m = parent, .selected = selected, .step = step};
    b.at.vertex = NEW(scratch, uint32_t,
                      (size_t)parent->vertex_count + parent->face_count + parent->corner_count);
    if (!b.at.vertex)
        return false;
    b.at.face = b.at.vertex + parent->vertex_count;
    b.at.edge = b.at.face + parent->face_count;
    b.at.quads = number_child(&b);
    *at = b.at;
    return add_stencils(&b, at->quads, memory, scratch);
}

bool burnish__refine(const mesh *parent, const bool *selected, mesh *child, pool *child_memory,
                     refinement *step, pool *memory, pool *scratch) {
    builder b = {.m = parent, .selected = selected};
    if (!burnish__refine_stencils(parent, selected, &b.at, step, memory, scratch) ||
        !burnish__mesh_init(child, child_memory, step->child_vertices, b.at.quads, 4 * b.at.quads))
        return false;
    split_faces(&b, child);
    burnish__pool_give(scratch, b.at.vertex);
    return burnish__mesh_connect(child, scratch, NULL);
}
