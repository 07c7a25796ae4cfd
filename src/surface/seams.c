/* Two patches agree on their common side's positions, but not to the bit on its normals, and at a
 * crease or a UV seam not at all. So for displacement each side gets samples of one direction and
 * one UV, which both patches use. */
#include "surface/surface.h"

bool burnish__plan_seams(burnish_surface *surface, size_t first_word, pool *scratch,
                         uint64_t *point_count) {
    layer *l = &surface->layer;
    numbering numbers = {
        .weld = true, .step = 2, .per_side = BURNISH_SEAM_SEGMENTS - 1, .next = *point_count};
    if (!burnish__link_patches(surface, &numbers, (patch_links *)&l->table[first_word], NULL,
                               scratch))
        return false;
    *point_count = numbers.next;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++)
            l->table[b->first_word + i * b->record_words + BURNISH_RECORD_SEAM] =
                (uint32_t)first_word + 8 * (b->first_patch + i);
    return true;
}

/* Sums normals, counting them in the fourth lane. The first patch to have a sample gives the UV. */
static void add_sample(const net *n, const net *uvs, uint32_t side, uint32_t step, bool first,
                       vec *sample) {
    float at[2];
    side_coordinates(domain_corners(n->kind, n->sides), side, (float)step / BURNISH_SEAM_SEGMENTS,
                     at);
    vec normal = net_normal(n, burnish__net_evaluate(n, at[0], at[1]), at[0], at[1]);
    sample[0] = vadd(first ? vzero() : sample[0], vadd(normal, vset(0, 0, 0, 1)));
    if (first)
        sample[1] = burnish__net_evaluate(uvs, at[0], at[1]).p;
}

static void add_side(const net *n, const net *uvs, uint32_t side, const uint32_t *words,
                     vec *points) {
    add_sample(n, uvs, side, 0, words[0] & LINK_OWNED, &points[words[0] & BURNISH_INDEX_MASK]);
    for (uint32_t i = 1; words[1] & (LINK_OWNED | LINK_SPLIT) && i < BURNISH_SEAM_SEGMENTS; i++) {
        uint32_t place = words[1] & BURNISH_SIDE_REVERSED ? BURNISH_SEAM_SEGMENTS - i : i;
        add_sample(n, uvs, side, i, words[1] & LINK_OWNED,
                   &points[(words[1] & BURNISH_INDEX_MASK) + 2 * (place - 1)]);
    }
}

/* The mean normal over its squared length is a mitre: an even height keeps each side of a crease
 * flat. It is never longer than 2, which culling relies on. */
static vec mitre(vec sum) {
    vec mean = vscale(sum, 1 / vlane(sum, 3));
    return vscale(mean, 1 / fmaxf(vdot(mean, mean), 0.25f));
}

void burnish__update_seams(const burnish_surface *surface, vec *points) {
    const layer *l = &surface->layer;
    net n;
    uv_net uvs;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            const uint32_t *record = batch_record(l, b, i);
            layer_gather(l, b, i, points, &n);
            burnish__gather_uvs(&uvs, &n, l->table);
            for (uint32_t side = 0; side < b->corners; side++)
                add_side(&n, &uvs.net, side, &l->table[record[BURNISH_RECORD_SEAM] + 2 * side],
                         points);
        }
    for (uint32_t i = l->program.point_count; i < surface->patches.point_count; i += 2)
        points[i] = mitre(points[i]);
}
