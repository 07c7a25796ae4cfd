#include "mesh/refine.h"

#include <math.h>

static float worn(float sharpness) {
    return sharpness >= ALWAYS_SHARP ? sharpness : fmaxf(sharpness - 1, 0);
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
    refinement *step;
    uint32_t rows, terms;
} builder;

static void add(builder *b, uint32_t point, float weight) {
    if (weight > 0)
        b->step->terms[b->terms++] = (term){point, weight};
}

static void end_row(builder *b) {
    b->step->row_start[++b->rows] = b->terms;
}

static uint32_t face_point(const mesh *m, uint32_t corner) {
    return 2 * m->vertex_count + m->face[corner];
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

/* Adds `share` of the rule that holds before or after the step. */
static void add_vertex_rule(builder *b, uint32_t v, const creases *at, int stage, float share) {
    const mesh *m = b->m;
    float sharpness = stage ? worn(m->vertex_sharpness[v]) : m->vertex_sharpness[v];
    if (!at->fan || at->fan->kind == SECTOR_PINNED || sharpness > 0 || at->count[stage] > 2) {
        add(b, v, share);
    } else if (at->count[stage] == 2) {
        add(b, v, share * 0.75f);
        add(b, at->ends[stage][0], share / 8);
        add(b, at->ends[stage][1], share / 8);
    } else {
        float n = (float)at->fan->faces;
        add(b, v, share * (n - 2) / n);
        for (uint32_t j = 0; j < at->fan->faces; j++) {
            uint32_t c = m->ring[at->fan->first + j];
            add(b, mesh_target(m, c), share / (n * n));
            add(b, face_point(m, c), share / (n * n));
        }
    }
}

static void add_vertex_rows(builder *b, creases *at) {
    const mesh *m = b->m;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        at[m->vertex[c]].fan = mesh_sector(m, c);
        if (m->edge[c] == c && m->sharpness[c] > 0) {
            note_crease(&at[m->vertex[c]], mesh_target(m, c), m->sharpness[c]);
            note_crease(&at[mesh_target(m, c)], m->vertex[c], m->sharpness[c]);
        }
    }
    for (uint32_t v = 0; v < m->vertex_count; v++) {
        note_sharpness(&at[v], m->vertex_sharpness[v]);
        float before = at[v].fading ? at[v].fading_sum / (float)at[v].fading : 1;
        add_vertex_rule(b, v, &at[v], 0, before);
        add_vertex_rule(b, v, &at[v], 1, 1 - before);
        end_row(b);
    }
}

static void add_face_rows(builder *b) {
    const mesh *m = b->m;
    for (uint32_t f = 0; f < m->face_count; f++) {
        for (uint32_t c = m->face_start[f]; c < m->face_start[f + 1]; c++)
            add(b, m->vertex[c], 1 / (float)mesh_sides(m, f));
        end_row(b);
    }
}

static void add_edge_rows(builder *b, uint32_t *edge_point) {
    const mesh *m = b->m;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        edge_point[c] = m->edge[c] == c ? b->rows : edge_point[m->edge[c]];
        if (m->edge[c] != c)
            continue;
        float smooth = 1 - fminf(m->sharpness[c], 1);
        add(b, m->vertex[c], 0.5f - smooth / 4);
        add(b, mesh_target(m, c), 0.5f - smooth / 4);
        if (smooth > 0) {
            add(b, face_point(m, c), smooth / 4);
            add(b, face_point(m, m->twin[c]), smooth / 4);
        }
        end_row(b);
    }
}

static void split_faces(const mesh *m, const uint32_t *edge_point, mesh *child) {
    for (uint32_t v = 0; v < m->vertex_count; v++)
        child->vertex_sharpness[v] = worn(m->vertex_sharpness[v]);
    for (uint32_t c = 0; c < m->corner_count; c++) {
        uint32_t previous = mesh_previous(m, c), first = child->face_start[c] = 4 * c;
        child->vertex[first] = m->vertex[c];
        child->vertex[first + 1] = edge_point[c];
        child->vertex[first + 2] = m->vertex_count + m->face[c];
        child->vertex[first + 3] = edge_point[previous];
        child->sharpness[first] = worn(m->sharpness[c]);
        child->sharpness[first + 3] = worn(m->sharpness[previous]);
    }
    child->face_start[m->corner_count] = child->corner_count;
}

static void make_all_or_nothing(float *sharpness, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        sharpness[i] = sharpness[i] < 1 ? 0 : fmaxf(sharpness[i], ALWAYS_SHARP);
}

bool burnish__refine(mesh *parent, pool *parent_memory, bool fractional, mesh *child,
                     pool *child_memory, refinement *step, pool *memory, pool *scratch) {
    uint32_t corners = parent->corner_count, edges = 0;
    if (!fractional) {
        make_all_or_nothing(parent->sharpness, corners);
        make_all_or_nothing(parent->vertex_sharpness, parent->vertex_count);
    }
    for (uint32_t c = 0; c < corners; c++)
        edges += parent->edge[c] == c;
    *step = (refinement){.parent_vertices = parent->vertex_count,
                         .faces = parent->face_count,
                         .child_vertices = parent->vertex_count + parent->face_count + edges};
    /* A vertex can blend two rules, and where a dart fades both are smooth. */
    size_t vertex_terms = (fractional ? 4 : 2) * (size_t)corners + 6 * (size_t)parent->vertex_count;
    step->terms = NEW(memory, term, vertex_terms + corners + 4 * (size_t)edges);
    step->row_start = NEW_ZEROED(memory, uint32_t, step->child_vertices + 1);
    creases *at = NEW_ZEROED(scratch, creases, parent->vertex_count);
    uint32_t *edge_point = NEW(scratch, uint32_t, corners);
    if (memory->failed || scratch->failed ||
        !burnish__mesh_find_sectors(parent, parent_memory, scratch, INFINITY) ||
        !burnish__mesh_init(child, child_memory, step->child_vertices, corners, 4 * corners))
        return false;

    builder b = {.m = parent, .step = step};
    add_vertex_rows(&b, at);
    add_face_rows(&b);
    add_edge_rows(&b, edge_point);
    split_faces(parent, edge_point, child);
    burnish__pool_give(scratch, edge_point);
    burnish__pool_give(scratch, at);
    return burnish__mesh_connect(child, scratch, NULL);
}

void burnish__refine_points(const refinement *step, vec *points, uint32_t begin, uint32_t end) {
    for (uint32_t row = begin; row < end; row++) {
        vec sum = vzero();
        for (uint32_t i = step->row_start[row]; i < step->row_start[row + 1]; i++)
            sum = vmad(sum, step->terms[i].weight, points[step->terms[i].point]);
        points[step->parent_vertices + row] = sum;
    }
}
