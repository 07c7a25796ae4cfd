#include "schemes/quartic.h"

/* The number of sides of a sector's refined face. A lone boundary face and a pinned sector behave
 * as 4.
 */
static uint32_t sector_sides(const sector *s) {
    return sector_is_smooth(s)                          ? s->faces
           : s->kind == SECTOR_BOUNDARY && s->faces > 1 ? 2 * s->faces
                                                        : 4;
}

/* Section 4.4. */
static uint8_t simplest_kind(const mesh *m, uint32_t corner) {
    const sector *s = mesh_sector(m, corner);
    uint32_t face = mesh_sides(m, m->face[corner]), vertex = sector_sides(s);
    if (face == 4 && vertex == 4 && s->kind != SECTOR_DART)
        return BURNISH_BIQUADRATIC;
    return face <= 4 && vertex <= 4 && s->kind == SECTOR_SMOOTH ? BURNISH_CUBIC_TRIANGLE
                                                                : BURNISH_QUARTIC_TRIANGLE;
}

static bool classify(const mesh *m, const shape *options, uint8_t *kinds, pool *scratch) {
    (void)scratch;
    (void)options;
    for (uint32_t c = 0; c < m->corner_count; c++)
        kinds[c] = simplest_kind(m, c);
    return true;
}

static refined_face plan_refined_face(setup *s, uint32_t edges, uint32_t sides, bool spokes) {
    return (refined_face){take_points(s, 1 + (spokes ? 2 : 1) * edges), edges, sides,
                          spokes ? burnish__circle(s, 2 * sides) : NULL};
}

static void plan_faces(setup *s, quartic_plan *plan) {
    const mesh *m = s->m;
    for (uint32_t f = 0; f < m->face_count; f++) {
        uint32_t n = mesh_sides(m, f);
        plan->faces[f] = plan_refined_face(s, n, n, n > 4);
    }
    for (uint32_t i = 0; i < m->sector_count; i++) {
        const sector *of = &m->sectors[i];
        uint32_t sides = sector_sides(of), first = m->ring[of->first];
        plan->vertices[i] =
            (quartic_vertex){plan_refined_face(s, of->faces + !of->closed, sides,
                                               sides > 4 || of->kind == SECTOR_DART),
                             m->vertex[first],
                             of->faces,
                             &m->ring[of->first],
                             {mesh_target(m, first), m->vertex[sector_last_edge(m, of)]},
                             of->kind,
                             of->closed};
    }
}

static uint32_t plan_edges(setup *s, quartic_plan *plan, uint32_t *centre_of) {
    const mesh *m = s->m;
    uint32_t count = 0;
    plan->first_edge = s->program.point_count;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        if (m->edge[c] != c) {
            centre_of[c] = centre_of[m->edge[c]];
            continue;
        }
        uint32_t next = mesh_next(m, c);
        centre_of[c] = take_points(s, 1);
        plan->edges[count][0] = refined_middle(&plan->vertices[m->sector_of[c]].face, m->slot[c]);
        plan->edges[count++][1] =
            refined_middle(&plan->vertices[m->sector_of[next]].face, m->slot[next] + 1);
    }
    return count;
}

static quartic_net describe_net(const quartic_plan *plan, const uint32_t *centre_of, uint32_t c) {
    const mesh *m = plan->m;
    const refined_face *vertex = &plan->vertices[m->sector_of[c]].face;
    const refined_face *face = &plan->faces[m->face[c]];
    uint32_t previous = mesh_previous(m, c), start = m->face_start[m->face[c]];
    quartic_net n = {
        .point = plan->first_point + c,
        .centres = {vertex->centre, centre_of[c], face->centre, centre_of[previous]},
        .middles = {refined_middle(vertex, m->slot[c]), refined_middle(face, c - start),
                    refined_middle(face, previous - start), refined_middle(vertex, m->slot[c] + 1)},
        .exact_kind = simplest_kind(m, c)};
    for (int k = 0; k < 4; k++) {
        const refined_face *end = net_sides[k].at_face ? face : vertex;
        bool sharp = end == vertex && mesh_is_sharp(m, k ? previous : c);
        bool dart = mesh_sector(m, c)->kind == SECTOR_DART;
        n.spokes[k] = (sharp ? dart : end->sides > 4) ? n.middles[k] + end->edges : BURNISH_NONE;
        n.cosines[end == face] = end->sides > 4 ? end->angles[4] : end->sides == 3 ? -0.5f : 0;
    }
    return n;
}

static void write_biquadratic(const quartic_net *n, uint32_t *body) {
    const uint32_t points[9] = {n->centres[0], n->middles[0], n->centres[1],
                                n->middles[3], n->point,      n->middles[1],
                                n->centres[3], n->middles[2], n->centres[2]};
    memcpy(body, points, sizeof points);
}

/* A side with simple spokes is a quadratic, and every kind of neighbour evaluates it as one. */
static void write_triangle(const quartic_net *n, int degree, uint32_t k, uint32_t *body) {
    uint32_t next = (uint32_t)net_sides[k].right;
    for (int row = 0; row <= degree; row++)
        for (int i = 0; i <= degree - row; i++)
            *body++ = n->first + (uint32_t)net_place(degree, (int)k, row, i);
    uint32_t spoke = n->first + QUARTIC_SPOKES + 2 * k;
    const uint32_t quadratic[] = {2, n->centres[k], n->middles[k], n->centres[next], 0};
    const uint32_t cubic[] = {3, n->centres[k], spoke, spoke + 1, n->centres[next]};
    memcpy(body, n->spokes[k] == BURNISH_NONE ? quadratic : cubic, sizeof cubic);
}

static bool plan_nets(setup *s, quartic_plan *plan, const uint32_t *centre_of) {
    uint32_t counts[KIND_COUNT] = {0};
    for (uint32_t c = 0; c < s->m->corner_count; c++)
        counts[s->kinds[c]]++;
    quartic_net *cubic = plan->cubics = NEW(s->memory, quartic_net, counts[BURNISH_CUBIC_TRIANGLE]);
    quartic_net *quartic = plan->quartics =
        NEW(s->memory, quartic_net, counts[BURNISH_QUARTIC_TRIANGLE]);
    if (s->memory->failed)
        return false;
    for (uint32_t c = 0; c < s->m->corner_count; c++) {
        quartic_net n = describe_net(plan, centre_of, c);
        uint32_t *body = &s->table[s->body_of[c]], kind = s->kinds[c];
        if (kind == BURNISH_BIQUADRATIC) {
            write_biquadratic(&n, body);
            continue;
        }
        bool is_cubic = kind == BURNISH_CUBIC_TRIANGLE;
        n.first = take_points(s, is_cubic ? 4 * CUBIC_SIDE + 1 : QUARTIC_SPOKES + 8);
        *(is_cubic ? cubic++ : quartic++) = n;
        for (uint32_t k = 0; k < 4; k++, body += record_words(kind))
            write_triangle(&n, is_cubic ? 3 : 4, k, body);
    }
    add_pass(s, PASS_QUARTIC_CUBICS, counts[BURNISH_CUBIC_TRIANGLE]);
    add_pass(s, PASS_QUARTIC_QUARTICS, counts[BURNISH_QUARTIC_TRIANGLE]);
    return true;
}

static bool plan(setup *s) {
    const mesh *m = s->m;
    quartic_plan *made = NEW(s->memory, quartic_plan, 1);
    uint32_t *centre_of = NEW(s->scratch, uint32_t, m->corner_count);
    if (!made || !centre_of)
        return false;
    *made = (quartic_plan){.m = m,
                           .blend = s->shape.blend,
                           .first_point = take_points(s, m->corner_count),
                           .faces = NEW(s->memory, refined_face, m->face_count),
                           .vertices = NEW(s->memory, quartic_vertex, m->sector_count),
                           .edges =
                               burnish__pool_take(s->memory, m->corner_count, sizeof *made->edges)};
    if (s->memory->failed)
        return false;
    plan_faces(s, made);
    if (s->memory->failed || s->scratch->failed)
        return false;
    add_pass(s, PASS_QUARTIC_FACES, m->face_count);
    add_pass(s, PASS_QUARTIC_VERTICES, m->sector_count);
    add_pass(s, PASS_QUARTIC_EDGES, plan_edges(s, made, centre_of));
    s->program.plan = made;
    s->program.read_points = s->program.point_count;
    return plan_nets(s, made, centre_of);
}

const scheme burnish__quartic = {.per_corner = true,
                                 .least_sides = 3,
                                 .most_sides = UINT32_MAX,
                                 .sharp_from = 1,
                                 .reads_adjacency = true,
                                 .general_kind = BURNISH_QUARTIC_TRIANGLE,
                                 .classify = classify,
                                 .plan = plan};
