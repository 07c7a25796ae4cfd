#include "schemes/frame.h"

bool burnish__frame_plan(setup *s, const sector *of, frame *f) {
    const mesh *m = s->m;
    uint32_t first = m->ring[of->first];
    *f = (frame){.vertex = m->vertex[first],
                 .faces = of->faces,
                 .order = sector_order(of),
                 .kind = of->kind,
                 .closed = of->closed};
    if (!f->closed) {
        f->ends[0] = mesh_target(m, first);
        f->ends[1] = m->vertex[sector_last_edge(m, of)];
    }
    f->position = take_points(s, 1 + f->faces + (f->order == 4 ? 1 : 2) * frame_edges(f));
    return f->order == 4 || (f->angles = burnish__circle(s, f->order)) != NULL;
}

/* Fans the tangents of a rim sector evenly over half a turn. The two on the rim stay exactly the
 * plain ones, which the sector across a crease has too. */
static void fan_tangents(const frame *f, vec position, const vec *plain, vec *toward) {
    uint32_t k = f->faces;
    harmonic h = {vsub(plain[0], position), vzero()};
    for (size_t j = 1; j < k; j++)
        h.sine = vmad(h.sine, f->angles[2 * j + 1] * 2 / (float)k, vsub(plain[j], position));
    for (size_t j = 1; j < k; j++)
        toward[j] = harmonic_at(h, f->angles, j, position, 1);
    toward[0] = plain[0];
    toward[k] = plain[k];
}

void burnish__frame_fill(const frame *f, vec *points) {
    uint32_t k = f->faces;
    const vec *inner = &points[frame_inner(f, 0)];
    vec *plain = &points[frame_plain(f, 0)], v = points[f->vertex];
    for (uint32_t j = 1; j < k; j++)
        plain[j] = vmid(inner[j - 1], inner[j]);
    if (f->closed) {
        plain[0] = vmid(inner[k - 1], inner[0]);
    } else {
        plain[0] = vthird(v, points[f->ends[0]]);
        plain[k] = vthird(v, points[f->ends[1]]);
    }
    if (f->kind == SECTOR_PINNED)
        points[f->position] = v;
    if (f->kind == SECTOR_RIM)
        points[f->position] = vmid(plain[0], plain[k]);
    if (f->kind == SECTOR_RIM && f->order != 4)
        fan_tangents(f, points[f->position], plain, &points[frame_toward(f, 0)]);
}
