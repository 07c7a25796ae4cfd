/* What the kernels know of each patch: who shares its vertices, and how it bends at rest. */
#include "base/keys.h"
#include "compute/scene.h"

#include "burnish/maths/chord.h"

static_assert(sizeof(burnish_place) == (ENTRY_SPACING - ENTRY_PLACE) * sizeof(uint32_t) &&
                  ENTRY_CHORDS - ENTRY_NODES == BURNISH_NODES,
              "an entry has room");

/* A chord this much shorter than its patch says nothing of how far the patch has stretched. */
static const float negligible = 1e-3f;

static void sample_nodes(const sampled_patch *p, const burnish_spacing *spacing, uint32_t *entry,
                         burnish_node nodes[BURNISH_NODES]) {
    for (int k = 0; k < BURNISH_NODES; k++) {
        const int row = k / 3;
        const float s = (float)(k % 3) / 2;
        const vec at = vscale(burnish_grid_point(warps_of(spacing, p->corners), s, (float)row / 2),
                              BURNISH_SIDE_UNITS);
        const uint32_t v = (uint32_t)(vlane(at, 1) + 0.5f);
        const uint32_t u = p->corners == 3 && k % 3 == 2 ? BURNISH_SIDE_UNITS - v
                                                         : (uint32_t)(vlane(at, 0) + 0.5f);
        burnish_sample x;
        sample_patch(p, (float[]){(float)u / BURNISH_SIDE_UNITS, (float)v / BURNISH_SIDE_UNITS}, 1,
                     &x);
        entry[ENTRY_NODES + k] = u | v << 16;
        nodes[k] = burnish_make_node(vload3(x.position), vload3(x.normal), vload3(x.du),
                                     vload3(x.dv), vzero(), vzero(), s, 0, p->corners == 3, true);
    }
}

static void write_chords(const burnish_node nodes[BURNISH_NODES], uint32_t *entry) {
    const float size =
        burnish_chord_length(nodes[0], nodes[8]) + burnish_chord_length(nodes[2], nodes[6]);
    uint32_t *to = entry + ENTRY_CHORDS;
    for (int axis = 0; axis < 2; axis++)
        for (int chord = 0; chord < BURNISH_AXIS_CHORDS; chord++, to += CHORD_WORDS) {
            const burnish_node a = nodes[burnish_chord_start(axis, chord)],
                               b = nodes[burnish_chord_end(axis, chord)];
            const float length = burnish_chord_length(a, b);
            const four angles =
                length > negligible * size ? burnish_chord_angles(a, b, axis) : vzero();
            memcpy(to, &angles, sizeof angles);
            to[CHORD_WORDS - 1] = float_key(length > negligible * size ? 1 / length : 0);
        }
    assert(to == entry + ENTRY_DIAGONALS);
    for (int k = 0; k < 2 * BURNISH_CELLS; k++, to += 2) {
        const four angles = burnish_chord_angles(nodes[burnish_diagonal_start(k / 2, k % 2)],
                                                 nodes[burnish_diagonal_end(k / 2, k % 2)], 0);
        memcpy(to, &angles, sizeof(float[2]));
    }
}

static void write_shape(const scene_mesh *m, uint32_t patch, const burnish_spacing *spacing,
                        uint32_t *entry) {
    sampled_patch p;
    patch_bends bends = {0};
    burnish_node nodes[BURNISH_NODES];
    burnish__load_patch(m->desc.pose, patch, &p);
    burnish__survey_patch(&p, spacing, false, bends);
    memcpy(entry + ENTRY_SPACING, spacing, sizeof *spacing);
    memcpy(entry + ENTRY_BENDS, bends, sizeof bends);
    sample_nodes(&p, spacing, entry, nodes);
    write_chords(nodes, entry);
}

/* With two segments a side, the number of a corner or of a side's middle names it. Each name leads
 * to the first link, 4 patch + k, that has it. */
typedef struct names {
    patch_links *of;
    uint32_t *first;
} names;

static bool find_names(const burnish_surface *surface, bool weld, names *n, pool *scratch) {
    numbering numbers = {.weld = weld, .step = 1, .segments = 2};
    n->of = NEW(scratch, patch_links, surface->info.patch_count);
    return n->of && burnish__link_patches(surface, &numbers, n->of, NULL, scratch) &&
           (n->first = NEW_NONE(scratch, (size_t)numbers.next)) != NULL;
}

static uint32_t first_named(const names *n, uint32_t patch, uint32_t side, bool inside,
                            uint32_t link) {
    uint32_t *first = &n->first[n->of[patch][side][inside] & BURNISH_INDEX_MASK];
    return *first = *first == BURNISH_NONE ? link : *first;
}

/* The first patch at a position leads, and the first with the same normal and UV there owns. */
static void write_links(scene_setup *s, const scene_mesh *m, uint32_t patch, uint32_t corners,
                        const names *vertices, const names *positions) {
    uint32_t *entry = scene_entry(s, m, patch);
    for (uint32_t inside = 0; inside < 2; inside++)
        for (uint32_t side = 0; side < corners; side++) {
            const uint32_t k = grid_side(corners, side), link = 4 * patch + k;
            const uint32_t leader = first_named(positions, patch, side, inside, link);
            const uint32_t owner =
                s->unshared ? link : first_named(vertices, patch, side, inside, link);
            uint32_t *leaders = scene_entry(s, m, leader / 4), bit = inside * FIRST_SIDE_BIT;
            entry[(inside ? ENTRY_SIDE_OWNERS : ENTRY_CORNER_OWNERS) + k] = owner;
            if (owner == link)
                entry[ENTRY_FLAGS] |= (uint32_t)OWNS << (bit + k);
            if (owner == link && leader != link)
                leaders[ENTRY_FLAGS] |= (uint32_t)LEADS << (bit + leader % 4);
            if (inside)
                continue;
            uint32_t *after_leader = &leaders[ENTRY_NEXT_CORNERS + leader % 4];
            entry[ENTRY_NEXT_CORNERS + k] = leader == link ? link : *after_leader;
            *after_leader = link;
            s->least_vertices += owner == link ? m->desc.instances : 0;
        }
    if (corners == 3) {
        entry[ENTRY_FLAGS] |= IS_TRIANGLE;
        entry[ENTRY_CORNER_OWNERS + 2] = entry[ENTRY_CORNER_OWNERS + 3];
    }
}

static bool write_entries(scene_setup *s, scene_mesh *m, pool *scratch) {
    const layer *l = &m->surface->layer;
    burnish_spacing *spacing = NEW(scratch, burnish_spacing, l->patch_count);
    burnish_place *places = NEW(scratch, burnish_place, l->patch_count);
    names vertices, positions;
    m->entries = burnish__scene_add(s->scene, NULL, (size_t)l->patch_count * ENTRY_WORDS);
    if (!m->entries || scratch->failed ||
        !burnish__find_spacing(m->desc.pose, m->desc.heights, spacing, scratch) ||
        !find_names(m->surface, false, &vertices, scratch) ||
        !find_names(m->surface, true, &positions, scratch))
        return false;
    burnish_surface_get_places(m->surface, places);
    uint32_t net_point = m->first_net;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0, patch = b->first_patch; i < b->patch_count; i++, patch++) {
            uint32_t *entry = scene_entry(s, m, patch);
            entry[ENTRY_MESH] = m->header;
            entry[ENTRY_PATCH] = patch;
            entry[ENTRY_RECORD] = b->first_word + i * b->record_words;
            entry[ENTRY_KIND] = b->kind;
            entry[ENTRY_SIDES] = b->sides;
            entry[ENTRY_NET] = net_point;
            net_point += b->kind == BURNISH_SPLINE ? SPLINE_POINTS : 0;
            memcpy(entry + ENTRY_PLACE, &places[patch], sizeof *places);
            write_links(s, m, patch, b->corners, &vertices, &positions);
            write_shape(m, patch, &spacing[patch], entry);
        }
    assert(net_point == m->first_drift);
    return true;
}

static bool list_welds(const scene_setup *s, scene_mesh *m) {
    m->welds = (uint32_t)s->scene->tables.count;
    for (uint32_t lead = 0; lead < LEADS_PER_PATCH * m->surface->info.patch_count; lead++) {
        const uint32_t bit = lead % LEADS_PER_PATCH,
                       flags = scene_entry(s, m, lead / LEADS_PER_PATCH)[ENTRY_FLAGS];
        const uint32_t threads = !(flags >> bit & LEADS) ? 0
                                 : bit < FIRST_SIDE_BIT  ? 1
                                                         : WELD_THREADS;
        for (uint32_t first = 0; first < threads; first++)
            burnish__scene_add(s->scene, &(uint32_t){lead * WELD_THREADS + first}, 1);
    }
    m->weld_count = (uint32_t)s->scene->tables.count - m->welds;
    return !s->scene->memory.failed;
}

bool burnish__scene_entries(scene_setup *s, scene_mesh *m) {
    pool scratch = {.allocator = s->scratch.allocator};
    const bool written = write_entries(s, m, &scratch);
    burnish__pool_free(&scratch);
    return written && list_welds(s, m);
}

void burnish__scene_bake(const scene_setup *s, const scene_mesh *m, float (*points)[4]) {
    memcpy(points, m->desc.pose->points, m->first_net * sizeof *points);
    for (uint32_t patch = 0; patch < m->surface->info.patch_count; patch++) {
        const uint32_t *entry = scene_entry(s, m, patch);
        float(*drift)[4] = &points[m->first_drift + (size_t)patch * DRIFT_POINTS];
        memcpy(drift[DRIFT_HIGH], entry + ENTRY_BENDS + BURNISH_BENDS_BOX, sizeof(float[3]));
        memcpy(drift[DRIFT_LOW], entry + ENTRY_BENDS + BURNISH_BENDS_BOX + 3, sizeof(float[3]));
        drift[DRIFT_HIGH][3] = 1;
        if (entry[ENTRY_KIND] != BURNISH_SPLINE)
            continue;
        sampled_patch p;
        burnish__load_patch(m->desc.pose, patch, &p);
        memcpy(points[entry[ENTRY_NET]], p.n.points, SPLINE_POINTS * sizeof *points);
    }
}
