/* Chooses between B-splines and tiles, and writes their records. */
#include "patch/net.h"
#include "schemes/catmull_clark.h"

static bool is_regular(const sector *s) {
    return s->closed ? s->kind == SECTOR_SMOOTH && s->faces == 4
                     : s->faces == (s->kind == SECTOR_BOUNDARY ? 2u : 1u);
}

static vertex_survey *survey_vertices(const mesh *m, pool *scratch) {
    vertex_survey *survey = NEW_ZEROED(scratch, vertex_survey, m->vertex_count);
    if (!survey)
        return NULL;
    for (const sector *s = m->sectors; s < m->sectors + m->sector_count; s++)
        if (!is_regular(s))
            survey[m->vertex[m->ring[s->first]]].extraordinary = true;
    for (uint32_t c = 0; c < m->corner_count; c++)
        note_lasting(&survey[m->vertex[c]].semi_sharp, m->sharpness[c]);
    for (uint32_t v = 0; v < m->vertex_count; v++)
        note_lasting(&survey[v].semi_sharp, m->vertex_sharpness[v]);
    for (uint32_t c = 0; !m->all_quads && c < m->corner_count; c++)
        survey[m->vertex[c]].beside_polygon |= mesh_sides(m, m->face[c]) != 4;
    return survey;
}

/* The other schemes pin a vertex of two edges if one is sharp. Here it is a dart like any other. */
static void close_small_darts(const mesh *m) {
    for (sector *s = m->sectors; s < m->sectors + m->sector_count; s++)
        if (s->kind == SECTOR_PINNED && s->faces == 2 && m->rounded[m->vertex[m->ring[s->first]]] &&
            m->twin[sector_last_edge(m, s)] == m->ring[s->first])
            s->closed = true;
}

static bool classify(const mesh *m, const shape *options, uint8_t *kinds, pool *scratch) {
    (void)options;
    close_small_darts(m);
    vertex_survey *survey = survey_vertices(m, scratch);
    for (uint32_t f = 0; survey && f < m->face_count; f++) {
        const uint32_t first = m->face_start[f], *v = &m->vertex[first];
        if (mesh_sides(m, f) != 4)
            memset(&kinds[first], BURNISH_TILE_FAN, mesh_sides(m, f));
        else if (is_plain(&survey[v[0]]) && is_plain(&survey[v[1]]) && is_plain(&survey[v[2]]) &&
                 is_plain(&survey[v[3]]))
            memset(&kinds[first], BURNISH_B_SPLINE, 4);
        else
            memset(&kinds[first], BURNISH_TILES, 4);
    }
    burnish__pool_give(scratch, survey);
    return survey != NULL;
}

/* The half-edge in the face across a side, unless that side is always sharp. */
INLINE uint32_t across(const mesh *m, uint32_t corner) {
    return m->sharpness[corner] < ALWAYS_SHARP ? m->twin[corner] : BURNISH_NONE;
}

/* A point that does not exist has no weight, and repeats the vertex. */
INLINE void write_b_spline(const mesh *m, uint32_t first, const vertex_survey *survey,
                           uint32_t *body) {
    UNROLL
    for (int k = 0; k < 4; k++) {
        const corner_axes f = axes_at(4, k);
        const uint32_t c = first + (uint32_t)k, v = m->vertex[c];
        const uint32_t below = across(m, c), behind = across(m, first + (uint32_t)(k + 3) % 4);
        const uint32_t spoke = behind == BURNISH_NONE ? behind : mesh_previous(m, behind);
        const uint32_t opposite = spoke == BURNISH_NONE ? spoke : across(m, spoke);
        uint32_t *at = body + f.origin;
        at[0] = opposite == BURNISH_NONE ? v : mesh_target(m, mesh_next(m, opposite));
        at[f.along] = below == BURNISH_NONE ? v : mesh_target(m, mesh_next(m, below));
        at[f.across] = spoke == BURNISH_NONE ? v : m->vertex[spoke];
        at[f.along + f.across] = v | (below == BURNISH_NONE ? BURNISH_SHARP_SIDE : 0) |
                                 (!survey || is_plain(&survey[v]) ? BURNISH_PLAIN_VERTEX : 0);
    }
}

/* The 3 x 3 points round a corner's vertex, after the step. */
INLINE void write_corner_points(const ring_planner *p, uint32_t c, uint32_t *at, corner_axes f) {
    const setup *s = p->s;
    const mesh *m = s->m;
    const uint32_t previous = mesh_previous(m, c), below = across(m, c),
                   behind = across(m, previous);
    const uint32_t v = vertex_point(s, p->at, c);
    const sector *fan = mesh_sector(m, c);
    at[0] = fan->closed && fan->faces == 4
                ? face_point_at(s, p->at, m->ring[fan->first + (m->slot[c] ^ 2)])
                : v;
    at[f.along] = below == BURNISH_NONE ? v : edge_point(s, p->at, mesh_next(m, below));
    at[2 * f.along] = below == BURNISH_NONE ? v : face_point_at(s, p->at, below);
    at += f.across;
    at[0] = behind == BURNISH_NONE ? v : edge_point(s, p->at, mesh_previous(m, behind));
    at[f.along] = v;
    at[2 * f.along] = edge_point(s, p->at, c);
    at += f.across;
    at[0] = behind == BURNISH_NONE ? v : face_point_at(s, p->at, behind);
    at[f.along] = edge_point(s, p->at, previous);
    at[2 * f.along] = face_point_at(s, p->at, c);
}

static void write_group(uint32_t *group, ring_place place, uint32_t tile, float own,
                        float previous) {
    const float sharpness[2] = {own < ALWAYS_SHARP ? worn(own, 1) : BURNISH_ALWAYS_SHARP,
                                previous < ALWAYS_SHARP ? worn(previous, 1) : BURNISH_ALWAYS_SHARP};
    group[BURNISH_TILE_RING] = place.ring;
    group[BURNISH_TILE_ROWS] = place.first + tile * place.step;
    memcpy(&group[BURNISH_TILE_SHARPNESS], sharpness, sizeof sharpness);
}

static void write_vertex_group(const ring_planner *p, uint32_t c, uint32_t *group) {
    const mesh *m = p->s->m;
    const ring_place place = p->sectors[m->sector_of[c]];
    const uint32_t tile =
        m->slot[c] - place.turn + (m->slot[c] < place.turn ? mesh_sector(m, c)->faces : 0);
    write_group(group, place, tile, m->sharpness[c], m->sharpness[mesh_previous(m, c)]);
}

static void write_tiles(const ring_planner *p, uint32_t first, uint32_t *body) {
    UNROLL
    for (int k = 0; k < 4; k++) {
        write_vertex_group(p, first + (uint32_t)k, body + (ptrdiff_t)k * BURNISH_TILE_GROUP);
        write_corner_points(p, first + (uint32_t)k, body + BURNISH_TILES_NET + axes_at(5, k).origin,
                            axes_at(5, k));
    }
    write_b_spline(p->s->m, first, p->survey, body + BURNISH_TILES_CAGE);
}

/* A tile's last row and column are those that its two neighbours have beside their vertices. */
static void write_fans(const ring_planner *p, uint32_t face) {
    assert(p->centres);
    const setup *s = p->s;
    const mesh *m = s->m;
    const uint32_t first = m->face_start[face], end = m->face_start[face + 1];
    const float inner = m->bilinear && m->bilinear[face] ? ALWAYS_SHARP : 0;
    for (uint32_t c = first; c < end; c++) {
        uint32_t *body = &s->table[s->body_of[c]];
        write_vertex_group(p, c, body);
        write_group(body + BURNISH_TILE_GROUP, p->centres[face], c - first, inner, inner);
        write_corner_points(p, c, body + BURNISH_TILE_FAN_NET, axes_at(4, 0));
        body[BURNISH_TILE_FAN_NEXT] = s->body_of[mesh_next(m, c)];
    }
    for (uint32_t c = first; c < end; c++) {
        uint32_t *own = &s->table[s->body_of[c] + BURNISH_TILE_FAN_NET];
        const uint32_t *next = &s->table[s->body_of[mesh_next(m, c)] + BURNISH_TILE_FAN_NET];
        const uint32_t *previous =
            &s->table[s->body_of[mesh_previous(m, c)] + BURNISH_TILE_FAN_NET];
        for (size_t i = 0; i < 3; i++) {
            own[4 * i + 3] = next[4 + i];
            own[12 + i] = previous[4 * i + 1];
        }
        own[15] = own[10];
    }
}

/* The step computes only the points round the vertices of tiled faces. */
static bool plan_tiles(ring_planner *p, child_numbers *at) {
    setup *s = p->s;
    const mesh *m = s->m;
    bool *selected = NEW_ZEROED(s->scratch, bool, m->vertex_count);
    refinement *step = NEW_ZEROED(s->memory, refinement, 1);
    if (!selected || !step || !(p->survey = survey_vertices(m, s->scratch)))
        return false;
    for (uint32_t c = 0; c < m->corner_count; c++)
        selected[m->vertex[c]] |= s->kinds[c] != BURNISH_B_SPLINE;
    step->first = m->vertex_count;
    if (!burnish__refine_stencils(m, selected, at, step, s->memory, s->scratch))
        return false;
    s->program.step = step;
    take_points(s, step->child_vertices);
    return burnish__plan_rings(p);
}

static bool plan(setup *s) {
    const mesh *m = s->m;
    child_numbers at;
    ring_planner p = {.s = s, .at = &at};
    s->program.read_points = s->program.point_count;
    if ((!m->all_quads || memchr(s->kinds, BURNISH_TILES, m->corner_count)) && !plan_tiles(&p, &at))
        return false;
    for (uint32_t f = 0; f < m->face_count; f++) {
        const uint32_t first = m->face_start[f];
        assert(s->kinds[first] == BURNISH_B_SPLINE || p.survey);
        if (s->kinds[first] == BURNISH_B_SPLINE)
            write_b_spline(m, first, NULL, &s->table[s->body_of[first]]);
        else if (s->kinds[first] == BURNISH_TILES)
            write_tiles(&p, first, &s->table[s->body_of[first]]);
        else
            write_fans(&p, f);
    }
    return true;
}

const scheme burnish__catmull_clark = {.least_sides = 3,
                                       .most_sides = BURNISH_MAX_CORNERS,
                                       .sharp_from = ALWAYS_SHARP,
                                       .general_kind = BURNISH_TILES,
                                       .classify = classify,
                                       .plan = plan};
