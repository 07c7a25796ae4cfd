/* Recovers quads from pairs of triangles. Most exporters write a quad's two halves one after the
 * other, and where a mesh shows that habit it is trusted. The rest are paired by shape, best first.
 * No pair spans a crease, a UV seam or two parts. */
#include "base/keys.h"
#include "io/model.h"

#include <stdlib.h>

typedef struct candidate {
    float cost;
    uint32_t corner;
} candidate;

typedef struct pairing {
    burnish_model *model;
    uint32_t *mates, *face_of, *start_of, *part_of;
    uint32_t *diagonal; /* for each face, the corner whose edge goes, or BURNISH_NONE */
    key_set creases;
} pairing;

static uint32_t turn(const pairing *p, uint32_t corner, uint32_t steps) {
    uint32_t start = p->start_of[p->face_of[corner]];
    return start + (corner - start + steps) % 3;
}

static bool same_uv(const burnish_model *m, uint32_t a, uint32_t b) {
    if (!m->uv_indices.count)
        return true;
    const float *p = &m->uvs.at[2 * (size_t)m->uv_indices.at[a]];
    const float *q = &m->uvs.at[2 * (size_t)m->uv_indices.at[b]];
    return p[0] == q[0] && p[1] == q[1];
}

static bool can_join(const pairing *p, uint32_t c) {
    const burnish_model *m = p->model;
    const uint32_t *vertex = m->indices.at, mate = p->mates[c];
    if (mate == BURNISH_NONE || mate < c)
        return false;
    uint32_t f = p->face_of[c], g = p->face_of[mate];
    return f != g && m->face_sizes.at[f] == 3 && m->face_sizes.at[g] == 3 &&
           p->part_of[f] == p->part_of[g] && vertex[c] != vertex[mate] &&
           vertex[turn(p, c, 2)] != vertex[turn(p, mate, 2)] && same_uv(m, c, turn(p, mate, 1)) &&
           same_uv(m, mate, turn(p, c, 1)) &&
           burnish__keys_find(&p->creases, EDGE_KEY(vertex[c], vertex[mate])) == BURNISH_NONE;
}

typedef struct quad_shape {
    float flatness; /* the cosine between the two halves */
    float skew;     /* the sum of the corners' |cosines|: 0 for a rectangle, 2 for equilaterals */
    bool convex;
} quad_shape;

static quad_shape shape_at(const pairing *p, uint32_t c) {
    const uint32_t corners[4] = {c, turn(p, p->mates[c], 2), p->mates[c], turn(p, c, 2)};
    vec points[4], sides[4], normals[4];
    for (int i = 0; i < 4; i++)
        points[i] = vload3(&p->model->positions.at[3 * (size_t)p->model->indices.at[corners[i]]]);
    for (int i = 0; i < 4; i++)
        sides[i] = unit_or_zero(vsub(points[(i + 1) % 4], points[i]));
    quad_shape s = {0};
    for (int i = 0; i < 4; i++) {
        normals[i] = unit_or_zero(vcross(sides[(i + 3) % 4], sides[i]));
        s.skew += fabsf(vdot(sides[(i + 3) % 4], sides[i]));
    }
    s.flatness = vdot(normals[1], normals[3]);
    s.convex = vdot(normals[0], normals[2]) > 0;
    return s;
}

static void join(pairing *p, uint32_t c) {
    uint32_t *first = &p->diagonal[p->face_of[c]], *second = &p->diagonal[p->face_of[p->mates[c]]];
    if (*first == BURNISH_NONE && *second == BURNISH_NONE) {
        *first = c;
        *second = p->mates[c];
    }
}

static const float MOST_SKEW = 1.9f;

/* Pairs each triangle with the next. Keeps the result only if most then form plausible quads. */
static void pair_in_order(pairing *p, uint32_t begin, uint32_t end) {
    uint32_t plausible = 0, triangles = 0;
    for (uint32_t f = begin; f < end; f++) {
        triangles += p->model->face_sizes.at[f] == 3;
        for (uint32_t c = p->start_of[f]; c < p->start_of[f + 1]; c++) {
            if (p->diagonal[f] != BURNISH_NONE || !can_join(p, c) ||
                p->face_of[p->mates[c]] != f + 1)
                continue;
            /* Out of step after a lone triangle, the next one has a better partner after it. */
            quad_shape s = shape_at(p, c);
            bool outdone = false;
            for (uint32_t d = p->start_of[f + 1]; s.skew > MOST_SKEW && d < p->start_of[f + 2]; d++)
                outdone |= can_join(p, d) && p->face_of[p->mates[d]] == f + 2 &&
                           shape_at(p, d).skew < s.skew / 3;
            if (s.flatness > -0.5f && !outdone) {
                join(p, c);
                plausible += s.skew < MOST_SKEW ? 2 : 0;
            }
        }
    }
    if (plausible < triangles / 2)
        memset(&p->diagonal[begin], 0xff, (end - begin) * sizeof *p->diagonal);
}

static int by_cost(const void *left, const void *right) {
    const candidate *a = left, *b = right;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    return a->corner < b->corner ? -1 : a->corner > b->corner;
}

static void pair_by_shape(pairing *p, candidate *candidates) {
    size_t count = 0;
    for (uint32_t c = 0; c < p->model->indices.count; c++) {
        if (p->diagonal[p->face_of[c]] != BURNISH_NONE || !can_join(p, c))
            continue;
        quad_shape s = shape_at(p, c);
        if (s.convex && s.flatness > 0.7f && s.skew < MOST_SKEW)
            candidates[count++] = (candidate){s.skew + 4 * (1 - s.flatness), c};
    }
    qsort(candidates, count, sizeof *candidates, by_cost);
    for (size_t i = 0; i < count; i++)
        join(p, candidates[i].corner);
}

/* Lists the old corners that make up the new faces. A quad takes its first triangle's place. */
static size_t merge_faces(pairing *p, uint32_t *kept) {
    burnish_model *m = p->model;
    size_t corners = 0;
    uint32_t faces = 0;
    for (uint32_t f = 0, part = 0; f <= m->face_sizes.count; f++) {
        if (part < m->parts.count && m->parts.at[part].first_face == f)
            m->parts.at[part++].first_face = faces;
        if (f == m->face_sizes.count)
            break;
        uint32_t diagonal = p->diagonal[f];
        if (diagonal != BURNISH_NONE && p->mates[diagonal] < diagonal)
            continue;
        size_t first = corners;
        for (uint32_t c = p->start_of[f]; c < p->start_of[f + 1]; c++) {
            kept[corners++] = c;
            if (c == diagonal)
                kept[corners++] = turn(p, p->mates[c], 2);
        }
        m->face_labels.at[faces] = m->face_labels.at[f];
        m->face_sizes.at[faces++] = (uint32_t)(corners - first);
    }
    m->face_sizes.count = m->face_labels.count = faces;
    return corners;
}

static void keep_corners(uint32_t *items, size_t *count, const uint32_t *kept, size_t corners,
                         uint32_t *work) {
    if (!*count)
        return;
    for (size_t c = 0; c < corners; c++)
        work[c] = items[kept[c]];
    memcpy(items, work, corners * sizeof *items);
    *count = corners;
}

static void index_model(pairing *p) {
    const burnish_model *m = p->model;
    for (size_t i = 0; i < m->creases.count; i++)
        burnish__keys_add(&p->creases,
                          EDGE_KEY(m->creases.at[i].vertices[0], m->creases.at[i].vertices[1]));
    for (uint32_t f = 0, part = 0; f < m->face_sizes.count; f++) {
        part += part + 1 < m->parts.count && m->parts.at[part + 1].first_face == f;
        p->part_of[f] = part;
        p->start_of[f + 1] = p->start_of[f] + m->face_sizes.at[f];
        for (uint32_t c = p->start_of[f]; c < p->start_of[f + 1]; c++)
            p->face_of[c] = f;
    }
}

bool burnish__recover_quads(burnish_model *model, pool *scratch) {
    size_t faces = model->face_sizes.count, corners = model->indices.count;
    pairing p = {.model = model,
                 .mates = burnish__find_mates(model, scratch),
                 .face_of = NEW(scratch, uint32_t, corners),
                 .start_of = NEW_ZEROED(scratch, uint32_t, faces + 1),
                 .part_of = NEW(scratch, uint32_t, faces),
                 .diagonal = NEW_NONE(scratch, faces)};
    candidate *candidates = NEW(scratch, candidate, corners / 2);
    uint32_t *kept = NEW(scratch, uint32_t, corners);
    if (!burnish__keys_init(&p.creases, scratch, model->creases.count, 2))
        return false;
    index_model(&p);
    for (size_t i = 0; i < model->parts.count; i++)
        pair_in_order(&p, model->parts.at[i].first_face,
                      i + 1 < model->parts.count ? model->parts.at[i + 1].first_face
                                                 : (uint32_t)faces);
    pair_by_shape(&p, candidates);
    corners = merge_faces(&p, kept);
    keep_corners(model->indices.at, &model->indices.count, kept, corners, p.face_of);
    keep_corners(model->uv_indices.at, &model->uv_indices.count, kept, corners, p.face_of);
    return true;
}
