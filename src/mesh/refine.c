#include "mesh/refine.h"

#include <math.h>

static float worn(float sharpness) {
    return sharpness >= ALWAYS_SHARP ? sharpness : sharpness > 1 ? sharpness - 1 : 0;
}

/* The creases at a vertex, before [0] and after [1] the step. */
typedef struct creases {
    uint32_t count[2], ends[2][2];
    uint32_t fading; /* how many wear off in this step */
    float fading_sum;
    const sector *fan;
} creases;

typedef struct builder {
    const mesh *m;
    const bool *selected;
    refinement *step;
    uint32_t stencils, terms;
    uint32_t *at_vertex, *at_face, *at_edge; /* the child's vertex there, or BURNISH_NONE */
} builder;

static void add(builder *b, uint32_t point, float weight) {
    if (weight > 0)
        b->step->terms[b->terms++] = (stencil_term){point, weight};
}

static void end_stencil(builder *b) {
    b->step->stencil_start[++b->stencils] = b->terms;
}

static uint32_t face_point(const builder *b, uint32_t corner) {
    return b->step->first + b->at_face[b->m->face[corner]];
}

static void note_sharpness(creases *at, float sharpness) {
    if (sharpness > 0 && worn(sharpness) == 0) {
        at->fading++;
        at->fading_sum += sharpness;
    }
}

static void note_crease(creases *at, uint32_t other_end, float sharpness) {
    const float stages[2] = {sharpness, worn(sharpness)};
    for (int i = 0; i < 2; i++)
        if (stages[i] > 0 && at->count[i]++ < 2)
            at->ends[i][at->count[i] - 1] = other_end;
    note_sharpness(at, sharpness);
}

static bool is_pinned(const mesh *m, uint32_t v, const sector *fan) {
    return !fan || (fan->kind == SECTOR_PINNED && !(m->rounded[v] && fan->closed));
}

/* Adds `share` of the rule that holds before or after the step:
 *   corner   v
 *   crease   (a + 6 v + b) / 8, for its two ends a and b
 *   smooth   (n - 2) / n v + (the sum of the n neighbours and the n face points) / n^2 */
static void add_vertex_rule(builder *b, uint32_t v, const creases *at, int stage, float share) {
    const mesh *m = b->m;
    float sharpness = stage ? worn(m->vertex_sharpness[v]) : m->vertex_sharpness[v];
    if (share == 0)
        return;
    if (is_pinned(m, v, at->fan) || sharpness > 0 || at->count[stage] > 2) {
        add(b, v, share);
    } else if (at->count[stage] == 2) {
        add(b, v, share * 0.75f);
        add(b, at->ends[stage][0], share / 8);
        add(b, at->ends[stage][1], share / 8);
    } else {
        assert(at->fan->closed);
        float n = (float)at->fan->faces;
        add(b, v, share * (n - 2) / n);
        for (uint32_t j = 0; j < at->fan->faces; j++) {
            uint32_t c = m->ring[at->fan->first + j];
            add(b, mesh_target(m, c), share / (n * n));
            add(b, face_point(b, c), share / (n * n));
        }
    }
}

/* A vertex whose creases fade takes the old rule in proportion to their mean sharpness. */
static void add_vertex_stencils(builder *b, creases *at) {
    const mesh *m = b->m;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        at[m->vertex[c]].fan = mesh_sector(m, c);
        if (m->edge[c] == c && m->sharpness[c] > 0) {
            note_crease(&at[m->vertex[c]], mesh_target(m, c), m->sharpness[c]);
            note_crease(&at[mesh_target(m, c)], m->vertex[c], m->sharpness[c]);
        }
    }
    for (uint32_t v = 0; v < m->vertex_count; v++) {
        if (b->at_vertex[v] == BURNISH_NONE)
            continue;
        note_sharpness(&at[v], m->vertex_sharpness[v]);
        float before = at[v].fading ? at[v].fading_sum / (float)at[v].fading : 1;
        assert(before > 0 && before <= 1);
        add_vertex_rule(b, v, &at[v], 0, before);
        add_vertex_rule(b, v, &at[v], 1, 1 - before);
        end_stencil(b);
    }
}

static void add_face_stencils(builder *b) {
    const mesh *m = b->m;
    for (uint32_t f = 0; f < m->face_count; f++) {
        if (b->at_face[f] == BURNISH_NONE)
            continue;
        for (uint32_t c = m->face_start[f]; c < m->face_start[f + 1]; c++)
            add(b, m->vertex[c], 1 / (float)mesh_sides(m, f));
        end_stencil(b);
    }
}

/* A smooth edge takes the mean of its ends and its two face points, and a sharp one of its ends. */
static void add_edge_stencils(builder *b) {
    const mesh *m = b->m;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        if (b->at_edge[c] == BURNISH_NONE)
            continue;
        float smooth = m->sharpness[c] < 1 ? 1 - m->sharpness[c] : 0;
        add(b, m->vertex[c], 0.5f - smooth / 4);
        add(b, mesh_target(m, c), 0.5f - smooth / 4);
        if (smooth > 0) {
            assert(m->twin[c] != BURNISH_NONE);
            add(b, face_point(b, c), smooth / 4);
            add(b, face_point(b, m->twin[c]), smooth / 4);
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
        b->at_vertex[v] = is_selected(b, v) ? next++ : BURNISH_NONE;
    b->step->vertices = next;
    for (uint32_t f = 0; f < m->face_count; f++) {
        uint32_t before = quads;
        for (uint32_t c = m->face_start[f]; c < m->face_start[f + 1]; c++)
            quads += is_selected(b, m->vertex[c]);
        b->at_face[f] = quads > before ? next++ : BURNISH_NONE;
    }
    b->step->faces = next - b->step->vertices;
    for (uint32_t c = 0; c < m->corner_count; c++)
        b->at_edge[c] =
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
            child->vertex_sharpness[b->at_vertex[v]] = worn(m->vertex_sharpness[v]);
            child->rounded[b->at_vertex[v]] = m->rounded[v];
        }
    for (uint32_t c = 0, first = 0; c < m->corner_count; c++) {
        if (!is_selected(b, m->vertex[c]))
            continue;
        uint32_t previous = mesh_previous(m, c);
        child->face_start[first / 4] = first;
        child->vertex[first] = b->at_vertex[m->vertex[c]];
        child->vertex[first + 1] = b->at_edge[m->edge[c]];
        child->vertex[first + 2] = b->at_face[m->face[c]];
        child->vertex[first + 3] = b->at_edge[m->edge[previous]];
        child->sharpness[first] = worn(m->sharpness[c]);
        child->sharpness[first + 3] = worn(m->sharpness[previous]);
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
    creases *at = NEW_ZEROED(scratch, creases, b->m->vertex_count);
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

bool burnish__refine(const mesh *parent, const bool *selected, mesh *child, pool *child_memory,
                     refinement *step, pool *memory, pool *scratch) {
    assert(parent->sectors && step->first >= parent->vertex_count);
    builder b = {.m = parent, .selected = selected, .step = step};
    b.at_vertex = NEW(scratch, uint32_t,
                      (size_t)parent->vertex_count + parent->face_count + parent->corner_count);
    if (!b.at_vertex)
        return false;
    b.at_face = b.at_vertex + parent->vertex_count;
    b.at_edge = b.at_face + parent->face_count;
    uint32_t quads = number_child(&b);
    if (!add_stencils(&b, quads, memory, scratch) ||
        !burnish__mesh_init(child, child_memory, step->child_vertices, quads, 4 * quads))
        return false;
    split_faces(&b, child);
    burnish__pool_give(scratch, b.at_vertex);
    return burnish__mesh_connect(child, scratch, NULL);
}
