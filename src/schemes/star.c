#include "schemes/star.h"

bool burnish__star_plan(setup *s, const sector *of, star *at) {
    const mesh *m = s->m;
    uint32_t first = m->ring[of->first];
    *at = (star){.vertex = m->vertex[first],
                 .faces = of->faces,
                 .order = sector_order(of),
                 .kind = of->kind,
                 .closed = of->closed};
    if (!at->closed) {
        at->ends[0] = mesh_target(m, first);
        at->ends[1] = m->vertex[sector_last_edge(m, of)];
    }
    at->position = take_points(s, 1 + at->faces + (at->order == 4 ? 1 : 2) * star_edges(at));
    return at->order == 4 || (at->angles = burnish__circle(s, at->order)) != NULL;
}

/* Fans the tangents of a boundary sector evenly over half a turn. The two on the boundary stay
 * exactly the plain ones, which the sector across a crease has too. toward[j] = position + cos(pi j
 * / k) along + sin(pi j / k) across along = plain[0] - position,  across = 2 / k sum of sin(pi j /
 * k) (plain[j] - position) */
static void fan_tangents(const star *at, vec position, const vec *plain, vec *toward) {
    assert(at->kind == SECTOR_BOUNDARY && at->order == 2 * at->faces && at->angles);
    uint32_t k = at->faces;
    harmonic h = {vsub(plain[0], position), vzero()};
    for (size_t j = 1; j < k; j++)
        h.sine = vmad(h.sine, at->angles[2 * j + 1] * 2 / (float)k, vsub(plain[j], position));
    for (size_t j = 1; j < k; j++)
        toward[j] = harmonic_at(h, at->angles, j, position, 1);
    toward[0] = plain[0];
    toward[k] = plain[k];
}

void burnish__star_fill(const star *at, vec *points) {
    uint32_t k = at->faces;
    const vec *inner = &points[star_inner(at, 0)];
    vec *plain = &points[star_plain(at, 0)], v = points[at->vertex];
    for (uint32_t j = 1; j < k; j++)
        plain[j] = vmid(inner[j - 1], inner[j]);
    if (at->closed) {
        plain[0] = vmid(inner[k - 1], inner[0]);
    } else {
        plain[0] = burnish_third(v, points[at->ends[0]]);
        plain[k] = burnish_third(v, points[at->ends[1]]);
    }
    if (at->kind == SECTOR_PINNED)
        points[at->position] = v;
    if (at->kind == SECTOR_BOUNDARY)
        points[at->position] = vmid(plain[0], plain[k]);
    if (at->kind == SECTOR_BOUNDARY && at->order != 4)
        fan_tangents(at, points[at->position], plain, &points[star_toward(at, 0)]);
}
