/* Two patches agree on their common side's positions, but not to the bit on its normals, and at a
 * crease or a UV seam not at all. So for displacement each side gets samples of one direction and
 * one UV, which both patches use. */
#include "wide/kernels.h"

static const uint32_t *seam_words(const layer *l, const burnish_batch *b, uint32_t i) {
    return &l->table[batch_record(l, b, i)[BURNISH_RECORD_SEAM]];
}

/* How many of a side's samples a patch gives normals to, from its corner on. Across a smooth side
 * the two patches agree well enough for one to do. */
INLINE uint32_t samples_on_side(const uint32_t *link) {
    return link[1] & (LINK_OWNED | LINK_SPLIT) ? BURNISH_SEAM_SEGMENTS : 1;
}

INLINE uint32_t sample_point(const uint32_t *link, uint32_t step) {
    uint32_t place = link[1] & BURNISH_SIDE_REVERSED ? BURNISH_SEAM_SEGMENTS - step : step;
    return step ? (link[1] & BURNISH_INDEX_MASK) + SEAM_SAMPLE_POINTS * (place - 1)
                : link[0] & BURNISH_INDEX_MASK;
}

uint32_t burnish__seam_sites(const burnish_surface *surface, uint32_t patch, seam_site *sites) {
    const layer *l = &surface->layer;
    const burnish_batch *b = batch_of_patch(l, patch);
    const uint32_t *link = seam_words(l, b, patch - b->first_patch);
    uint32_t count = 0;
    for (uint32_t side = 0; side < b->corners; side++, link += 2)
        for (uint32_t step = 0; step < samples_on_side(link); step++)
            sites[count++] = (seam_site){site_on_side(side, step, BURNISH_SEAM_SEGMENTS),
                                         (sample_point(link, step) - l->program.point_count) /
                                             SEAM_SAMPLE_POINTS};
    return count;
}

/* The first patch to have a sample gives its UV, so this goes backward. */
static void find_uvs(const burnish_surface *surface, float *uvs) {
    const layer *l = &surface->layer;
    for (uint32_t patch = l->patch_count; patch-- > 0;) {
        const burnish_batch *b = batch_of_patch(l, patch);
        net shape_only = {.kind = b->kind,
                          .sides = b->sides,
                          .table = l->table,
                          .body = batch_record(l, b, patch - b->first_patch) + BURNISH_RECORD_BODY},
            gathered;
        uv_room room;
        burnish__gather_uvs(&gathered, &shape_only, room);
        seam_site sites[MOST_SEAM_SITES];
        for (uint32_t i = burnish__seam_sites(surface, patch, sites); i-- > 0;) {
            float at[2];
            site_coordinates(b->corners, sites[i].site, at);
            vec uv = net_evaluate(&gathered, at[0], at[1]).p;
            memcpy(&uvs[2 * (size_t)sites[i].sample], &uv, sizeof at);
        }
    }
}

bool burnish__plan_seams(burnish_surface *surface, size_t first_word, pool *scratch,
                         uint64_t *point_count) {
    layer *l = &surface->layer;
    numbering numbers = {.weld = true,
                         .step = SEAM_SAMPLE_POINTS,
                         .segments = BURNISH_SEAM_SEGMENTS,
                         .next = *point_count};
    if (!burnish__link_patches(surface, &numbers, (patch_links *)&l->table[first_word], NULL,
                               scratch))
        return false;
    *point_count = numbers.next;
    if (numbers.next > MAX_POINTS)
        return true; /* the caller refuses it */
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++)
            l->table[b->first_word + i * b->record_words + BURNISH_RECORD_SEAM] =
                (uint32_t)first_word + SEAM_WORDS * (b->first_patch + i);
    float *uvs = NEW(&surface->memory, float, (size_t)(numbers.next - l->program.point_count));
    if (uvs)
        find_uvs(surface, uvs);
    return (surface->seam_uvs = uvs) != NULL;
}

/* Sums normals, counting them in the fourth lane. A sample's sum is at half of its point's index.
 */
INLINE void add_normal(const uint32_t *link, uint32_t step, vec normal, vec *sums) {
    vec *sum = &sums[sample_point(link, step) / SEAM_SAMPLE_POINTS];
    normal = vadd(normal, vset(0, 0, 0, 1));
    *sum = link[step > 0] & LINK_OWNED ? normal : vadd(*sum, normal);
}

static void add_sides(const net *n, const uint32_t *link, vec *sums) {
    for (uint32_t side = 0; side < net_corners(n); side++, link += 2) {
        vec normals[BURNISH_SEAM_SEGMENTS];
        uint32_t count = samples_on_side(link);
        wide_kernels_here()->side_normals(n, side, count, normals);
        add_normal(link, 0, normals[0], sums);
        if (count == 1)
            continue;
        const vec one = vset(0, 0, 0, 1);
        vec *sum = &sums[sample_point(link, 1) / SEAM_SAMPLE_POINTS];
        ptrdiff_t next = link[1] & BURNISH_SIDE_REVERSED ? -1 : 1;
        bool first_to_add = link[1] & LINK_OWNED;
        UNROLL
        for (uint32_t step = 1; step < BURNISH_SEAM_SEGMENTS; step++, sum += next)
            *sum = vadd(vadd(normals[step], one), first_to_add ? vzero() : *sum);
    }
}

/* The mean normal over its squared length is a mitre: an even height keeps each side of a crease
 * flat. It is never longer than 2, which culling relies on. */
INLINE vec mitre(vec sum) {
    if (vlane(sum, 3) == 1)
        return sum;
    vec mean = vscale(sum, 1 / vlane(sum, 3));
    float square = vdot(mean, mean);
    return vscale(mean, square > 0.25f ? 1 / square : 4);
}

void burnish__update_seams(const burnish_surface *surface, vec *points, vec *out) {
    const layer *l = &surface->layer;
    /* The sums lie close together, in the first half of the samples' room. */
    const uint32_t first = l->program.point_count;
    vec *sums = points + first - first / SEAM_SAMPLE_POINTS;
    net n;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            layer_gather(l, b, i, points, &n);
            add_sides(&n, seam_words(l, b, i), sums);
        }
    for (size_t i = surface->patches.point_count; i > first;) {
        i -= SEAM_SAMPLE_POINTS;
        const float *uv = &surface->seam_uvs[i - first];
        out[i + 1] = vset(uv[0], uv[1], 0, 0);
        out[i] = mitre(sums[i / SEAM_SAMPLE_POINTS]);
    }
}
