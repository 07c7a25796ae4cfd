/* What the shaders know of each patch: where its record is, its neighbours, and who shares its
 * vertices. */
#include "base/keys.h"
#include "scene/state.h"

static_assert(sizeof(burnish_place) == (ENTRY_FACE - ENTRY_PLACE) * sizeof(uint32_t),
              "an entry has room");
static_assert(sizeof(packed_bends) == BENDS_POINTS * sizeof(vec), "a copy has room");

typedef struct entry_job {
    scene_mesh *mesh;
    const mesh_source *from;
    const burnish_spacing *spacing;
    const burnish_place *places;
} entry_job;

static uint32_t *entry_at(const scene_mesh *m, uint32_t number) {
    return block_words(m, m->header[MESH_ENTRIES] + (size_t)number * ENTRY_WORDS);
}

static uint32_t *varyings_at(const scene_mesh *m, uint32_t number, uint32_t varying,
                             uint32_t corner) {
    const size_t quad = 4 * ((size_t)number * m->scene->settings.varying_count + varying) + corner;
    return block_words(m, m->header[MESH_VARYINGS] + quad * QUAD_WORDS);
}

/* ---- Each patch by itself ---- */

/* A warp's steps are (1 + near x) (1 + far (1 - x)) ln R / (R - 1) of an even one's, where
 * R = (1 + near) (1 + far). The shortest is at one end. The margin is for rounding to whole units.
 */
static float crowding_of(burnish_warps warps) {
    const float margin = 1.05f;
    float most = 1;
    for (int side = 0; side < 4; side++) {
        const burnish_warp w = burnish_unpack_warp(warps.sides[side]);
        const float ratio = (1 + w.near) * (1 + w.far);
        if (ratio > 1)
            most =
                larger(most, margin * (ratio - 1) / (logf(ratio) * (1 + smaller(w.near, w.far))));
    }
    return most;
}

static void write_varyings(const entry_job *work, uint32_t patch, uint32_t corners) {
    static const float square[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    const uint32_t count = work->from->settings->varying_count;
    for (uint32_t corner = 0; corner < corners; corner++) {
        float values[MOST_VARYINGS][4];
        burnish_place_interpolate(&work->places[patch], square[grid_side(corners, corner)],
                                  work->from->desc->varyings, 4 * count, values[0]);
        for (uint32_t varying = 0; varying < count; varying++)
            memcpy(varyings_at(work->mesh, work->from->entry_of_patch[patch], varying, corner),
                   values[varying], sizeof values[varying]);
    }
}

/* A still mesh is measured once, more closely than a kernel would. */
static void write_still_patch(scene_mesh *m, const sampled_patch *p, burnish_warps warps,
                              const uint32_t *entry) {
    const packed_bends codes = burnish__measure_packed(p, warps, STILL_DEPTH);
    memcpy(m->still_points + (size_t)entry[ENTRY_NUMBER] * BENDS_POINTS, &codes, sizeof codes);
    if (p->n.kind == BURNISH_SPLINE)
        memcpy(m->still_points + bends_points(m) + entry[ENTRY_NET], p->n.points,
               SPLINE_POINTS * sizeof(vec));
}

static void write_entry(const entry_job *work, uint32_t patch) {
    scene_mesh *m = work->mesh;
    const burnish_scene_mesh *desc = work->from->desc;
    const layer *l = &desc->pose->surface->layer;
    const burnish_batch *b = batch_of_patch(l, patch);
    const uint32_t *numbers = work->from->entry_of_patch, *spacing = work->spacing[patch].words;
    const uint32_t in_batch = patch - b->first_patch;
    burnish_spacing used = work->spacing[patch];
    const float crowding = crowding_of(warps_of(&used, b->corners));
    for (uint32_t side = 0; desc->even_spacing && side < 4; side++)
        used.words[BURNISH_SPACING_WARPS + side] &= BURNISH_WARP_REVERSED;
    const burnish_warps warps = warps_of(&used, b->corners);
    sampled_patch p;
    burnish__load_patch(desc->pose, patch, &p);
    const axis_pair slip = burnish__measure_slip(&p, warps);

    uint32_t *entry = entry_at(m, numbers[patch]);
    entry[ENTRY_RECORD] = b->first_word + in_batch * b->record_words;
    entry[ENTRY_NUMBER] = numbers[patch];
    entry[ENTRY_SIDES] = b->sides;
    entry[ENTRY_NET] = b->kind == BURNISH_SPLINE ? m->first_net + in_batch * SPLINE_POINTS : 0;
    entry[ENTRY_FLAGS] = (b->corners == 3 ? IS_TRIANGLE : 0) |
                         (b->kind == BURNISH_TILE_FAN ? IS_FAN_OF_TILES : 0) |
                         (desc->heights ? IS_DISPLACED : 0) | (desc->even_spacing ? IS_EVEN : 0) |
                         (p.has_uvs ? HAS_UVS : 0) | (m->moves ? MOVES : 0);
    entry[ENTRY_CROWDING] = float_key(crowding);
    memcpy(entry + ENTRY_SLIP, &slip, sizeof slip);
    for (uint32_t side = 0; side < 4; side++) {
        const uint32_t next = spacing[BURNISH_SPACING_NEXT + side];
        entry[ENTRY_WARPS + side] = used.words[BURNISH_SPACING_WARPS + side];
        entry[ENTRY_NEXT_SIDES + side] = 4 * numbers[next / 4] + next % 4;
    }
    memcpy(entry + ENTRY_PLACE, &work->places[patch], sizeof(burnish_place));
    entry[ENTRY_FACE] = batch_record(l, b, in_batch)[BURNISH_RECORD_FACE];
    entry[ENTRY_PATCH] = patch;
    if (desc->heights)
        memcpy(block_words(m, m->header[MESH_RELIEFS] + (size_t)numbers[patch] * RELIEF_WORDS),
               spacing + BURNISH_SPACING_TEXELS, RELIEF_WORDS * sizeof *spacing);
    if (desc->varyings)
        write_varyings(work, patch, b->corners);
    if (m->patches)
        m->patches[patch] = (measured_patch){numbers[patch], warps};
    if (m->still_points)
        write_still_patch(m, &p, warps, entry);
}

static void write_entries(const void *context, uint32_t begin, uint32_t end) {
    for (uint32_t patch = begin; patch < end; patch++)
        write_entry(context, patch);
}

/* ---- Who shares which vertices ---- */

/* With two segments a side, the number of a corner or of a side's middle names it. Each name leads
 * to the first link that has it. */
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

/* The patch's own corner at one end of the edge that a link's side lies on. */
static uint32_t end_of_edge(const scene_mesh *m, uint32_t link, bool last) {
    const uint32_t *entry = entry_at(m, link / 4), side = link % 4;
    const bool against = ((entry[ENTRY_WARPS + side] & BURNISH_WARP_REVERSED) != 0) != (side >= 2);
    return link - side + (side + (against != last)) % 4;
}

/* Two faces may blend the same values in another order, so this allows for rounding. */
static bool corners_agree(const scene_mesh *m, uint32_t a, uint32_t b) {
    for (uint32_t varying = 0; varying < m->scene->settings.varying_count; varying++) {
        float values[2][4];
        for (int i = 0; i < 2; i++) {
            const uint32_t link = i ? b : a;
            const bool is_tip = link % 4 == 3 && entry_at(m, link / 4)[ENTRY_FLAGS] & IS_TRIANGLE;
            memcpy(values[i], varyings_at(m, link / 4, varying, is_tip ? 2 : link % 4),
                   sizeof values[i]);
        }
        for (int lane = 0; lane < 4; lane++)
            if (!(fabsf(values[0][lane] - values[1][lane]) <= 1e-6f * (1 + fabsf(values[0][lane]))))
                return false;
    }
    return true;
}

/* Whether two links that have the same normal and UV can also have the same vertices. */
static bool can_share(const scene_mesh *m, uint32_t a, uint32_t b, bool inside) {
    const scene_settings *settings = &m->scene->settings;
    if (has_feature(settings, WITH_TESSELLATOR))
        return true;
    if (has_feature(settings, WITH_PLACE | WITH_PATCH))
        return false;
    if (!m->header[MESH_VARYINGS])
        return true;
    return !inside ? corners_agree(m, a, b)
                   : corners_agree(m, end_of_edge(m, a, false), end_of_edge(m, b, false)) &&
                         corners_agree(m, end_of_edge(m, a, true), end_of_edge(m, b, true));
}

/* The first patch at a position leads, and the first with the same attributes there owns. */
static void write_links(scene_mesh *m, uint32_t patch, uint32_t number, const names *vertices,
                        const names *positions) {
    uint32_t *entry = entry_at(m, number);
    const uint32_t corners = entry[ENTRY_FLAGS] & IS_TRIANGLE ? 3 : 4;
    for (uint32_t inside = 0; inside < 2; inside++)
        for (uint32_t side = 0; side < corners; side++) {
            const uint32_t k = grid_side(corners, side), link = 4 * number + k;
            const uint32_t leader = first_named(positions, patch, side, inside, link);
            const uint32_t alike = first_named(vertices, patch, side, inside, link);
            const uint32_t owner = can_share(m, alike, link, inside) ? alike : link;
            uint32_t *leaders = entry_at(m, leader / 4), bit = inside * FIRST_SIDE_BIT;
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
            m->least_vertices += owner == link;
        }
    if (corners == 3)
        entry[ENTRY_CORNER_OWNERS + 2] = entry[ENTRY_CORNER_OWNERS + 3];
}

static bool list_welds(scene_mesh *m, pool *scratch) {
    number_list welds = {NULL, 0, 0};
    for (uint32_t lead = 0; lead < LEADS_PER_PATCH * m->patch_count; lead++) {
        const uint32_t bit = lead % LEADS_PER_PATCH,
                       flags = entry_at(m, lead / LEADS_PER_PATCH)[ENTRY_FLAGS];
        const uint32_t threads = !(flags & (uint32_t)LEADS << bit) ? 0
                                 : bit < FIRST_SIDE_BIT            ? 1
                                                                   : WELD_THREADS;
        for (uint32_t first = 0; first < threads; first++)
            if (!PUSH(scratch, welds, lead * WELD_THREADS + first))
                return false;
    }
    m->welds = (range){burnish__block_add(m, welds.at, welds.count), (uint32_t)welds.count};
    return !m->memory.failed;
}

static bool share_vertices(scene_mesh *m, const mesh_source *from) {
    const burnish_surface *surface = from->desc->pose->surface;
    names vertices, positions;
    if (!find_names(surface, false, &vertices, from->scratch) ||
        !find_names(surface, true, &positions, from->scratch))
        return false;
    for (uint32_t patch = 0; patch < m->patch_count; patch++)
        write_links(m, patch, from->entry_of_patch[patch], &vertices, &positions);
    return list_welds(m, from->scratch);
}

bool burnish__add_entries(scene_mesh *m, const mesh_source *from) {
    enum { PATCH_GRAIN = 32 };
    const burnish_scene_mesh *desc = from->desc;
    const size_t patches = m->patch_count;
    burnish_spacing *spacing = NEW(from->scratch, burnish_spacing, patches);
    burnish_place *places = NEW(from->scratch, burnish_place, patches);
    m->header[MESH_ENTRIES] = burnish__block_add(m, NULL, patches * ENTRY_WORDS);
    if (desc->heights)
        m->header[MESH_RELIEFS] = burnish__block_add(m, NULL, patches * RELIEF_WORDS);
    if (desc->varyings)
        m->header[MESH_VARYINGS] =
            burnish__block_add(m, NULL, patches * from->settings->varying_count * 4 * QUAD_WORDS);
    if (m->memory.failed || from->scratch->failed ||
        !burnish__find_spacing(desc->pose, desc->heights, from->workers, spacing, from->scratch))
        return false;
    burnish_surface_get_places(desc->pose->surface, places);
    if (m->still_points)
        memcpy(m->still_points + bends_points(m), desc->pose->points, m->first_net * sizeof(vec));
    burnish__for_ranges(from->workers, m->patch_count, PATCH_GRAIN, write_entries,
                        &(entry_job){m, from, spacing, places});
    /* The tessellator stores only the borders of displaced patches. */
    return (has_feature(from->settings, WITH_TESSELLATOR) && !desc->heights) ||
           share_vertices(m, from);
}
