/* Two patches agree on their common side's positions, but not to the bit on its normals, and at a
 * crease or a UV seam not at all. So for displacement each side gets samples of one direction and
 * one UV, which both patches use. */
#include "bezier/tensor_wide.h"
#include "surface/surface.h"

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
                          .body = batch_record(l, b, patch - b->first_patch) + BURNISH_RECORD_BODY};
        uv_net gathered;
        burnish__gather_uvs(&gathered, &shape_only, l->table);
        seam_site sites[MOST_SEAM_SITES];
        for (uint32_t i = burnish__seam_sites(surface, patch, sites); i-- > 0;) {
            float at[2];
            site_coordinates(b->corners, sites[i].site, at);
            vec uv = burnish__net_evaluate(&gathered.net, at[0], at[1]).p;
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

static vec normal_on_side(const net *n, uint32_t side, uint32_t step) {
    float at[2];
    site_coordinates(domain_corners(n->kind, n->sides),
                     site_on_side(side, step, BURNISH_SEAM_SEGMENTS), at);
    return burnish__net_normal_at(n, at[0], at[1]);
}

/* Sums normals, counting them in the fourth lane. A sample's sum is at half of its point's index.
 */
INLINE void add_normal(const uint32_t *link, uint32_t step, vec normal, vec *sums) {
    vec *sum = &sums[sample_point(link, step) / SEAM_SAMPLE_POINTS];
    normal = vadd(normal, vset(0, 0, 0, 1));
    *sum = link[step > 0] & LINK_OWNED ? normal : vadd(*sum, normal);
}

/* Along a side of a tensor patch, the normal needs only the net's first two rows. These two write
 * one for each step, and return a bit for each that needs more care. */
typedef unsigned side_normals(const vec *first, corner_axes f, uint32_t kind, vec *normals);

static unsigned narrow_normals(const vec *first, corner_axes f, uint32_t kind, vec *normals) {
    vec edge[8] = {0}, inward[8] = {0};
    unsigned doubtful = 0;
    for (int i = 0; i < tensor_size(kind); i++) {
        edge[i] = first[i * f.along];
        inward[i] = vsub(first[i * f.along + f.across], edge[i]);
    }
    for (uint32_t step = 0; step < BURNISH_SEAM_SEGMENTS; step++) {
        basis b = tensor_basis(kind, (float)step / BURNISH_SEAM_SEGMENTS);
        jet at = {edge[0], weigh(b.slope, edge + b.first, 1), weigh(b.value, inward + b.first, 1)};
        doubtful |= (unsigned)!jet_normal(at, &normals[step]) << step;
    }
    return doubtful;
}

#ifdef WITH_AVX2
static_assert(BURNISH_SEAM_SEGMENTS == LANES, "a step for each lane");

/* Steps 0 to 2 lie in a spline's first piece, 3 to 5 in its second, and the rest in its third. */
WIDE wide spread_over_pieces(const float *first, ptrdiff_t step, uint32_t kind) {
    if (kind == BURNISH_BICUBIC)
        return wide_splat(*first);
    return _mm256_blend_ps(_mm256_blend_ps(wide_splat(*first), wide_splat(first[2 * step]), 0x38),
                           wide_splat(first[4 * step]), 0xc0);
}

WIDE unsigned wide_normals_of(const vec *first, corner_axes f, uint32_t kind, vec *normals) {
    const wide_basis b =
        wide_tensor_basis(kind, (wide){0, 1, 2, 3, 4, 5, 6, 7} / BURNISH_SEAM_SEGMENTS);
    wide_jet at;
    UNROLL
    for (int c = 0; c < 3; c++) {
        wide edge[4], inward[4];
        UNROLL
        for (int i = 0; i < 4; i++) {
            const float *value = (const float *)&first[i * f.along] + c;
            edge[i] = spread_over_pieces(value, 4 * f.along, kind);
            inward[i] = spread_over_pieces(value + 4 * f.across, 4 * f.along, kind) - edge[i];
        }
        at.p[c] = wide_splat(((const float *)first)[c]);
        at.du[c] = wide_weigh(b.slope, edge, 1);
        at.dv[c] = wide_weigh(b.value, inward, 1);
    }
    return wide_jet_normal(&at, normals);
}

FOR_AVX2 static unsigned wide_normals(const vec *first, corner_axes f, uint32_t kind,
                                      vec *normals) {
    return kind == BURNISH_BICUBIC ? wide_normals_of(first, f, BURNISH_BICUBIC, normals)
                                   : wide_normals_of(first, f, BURNISH_SPLINE, normals);
}
#else
#define wide_normals narrow_normals
#endif

static void add_tensor_sides(const net *n, const uint32_t *link, side_normals *find, vec *sums) {
    for (uint32_t side = 0; side < 4; side++, link += 2) {
        corner_axes f = axes_at(tensor_size(n->kind), (int)side);
        const vec *first = n->points + f.origin;
        vec normals[BURNISH_SEAM_SEGMENTS];
        jet corner = {first[0], vsub(first[f.along], first[0]), vsub(first[f.across], first[0])};
        uint32_t count = samples_on_side(link);
        unsigned doubtful =
            count > 1 ? find(first, f, n->kind, normals) : !jet_normal(corner, normals);
        for (; doubtful; doubtful &= doubtful - 1)
            normals[lowest_bit(doubtful)] = normal_on_side(n, side, lowest_bit(doubtful));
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
            const uint32_t *link = seam_words(l, b, i);
            layer_gather(l, b, i, points, &n);
            if (b->kind <= BURNISH_SPLINE)
                add_tensor_sides(&n, link, HAS_AVX2 ? wide_normals : narrow_normals, sums);
            else
                for (uint32_t side = 0; side < b->corners; side++, link += 2)
                    for (uint32_t step = 0; step < samples_on_side(link); step++)
                        add_normal(link, step, normal_on_side(&n, side, step), sums);
        }
    for (size_t i = surface->patches.point_count; i > first;) {
        i -= SEAM_SAMPLE_POINTS;
        const float *uv = &surface->seam_uvs[i - first];
        out[i + 1] = vset(uv[0], uv[1], 0, 0);
        out[i] = mitre(sums[i / SEAM_SAMPLE_POINTS]);
    }
}
