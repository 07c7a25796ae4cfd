#include "bezier/tensor_wide.h"

#ifdef WITH_AVX2
/* A lane needs the 4 x 4 points of one of a spline's 3 x 3 pieces. For each of those points, this
 * has a vector of the first eight pieces' values to choose from. The ninth is read from the net. */
typedef struct piece_table {
    wide at[16][4];
} piece_table;

enum { LAST_PIECE = 8, LAST_PIECE_START = 4 * 8 + 4 };

FOR_AVX2 static void fill_table(const vec *points, piece_table *table) {
    const vec *starts[LANES];
    for (ptrdiff_t piece = 0; piece < LANES; piece++)
        starts[piece] = points + 2 * (piece / 3 * 8 + piece % 3);
    for (ptrdiff_t i = 0; i < 16; i++)
        wide_from_points(starts, i / 4 * 8 + i % 4, table->at[i]);
}

typedef struct wide_site {
    wide_basis u, v;
    __m256i piece;
    wide in_last_piece;
} wide_site;

WIDE void evaluate(uint32_t kind, const vec *points, const piece_table *table,
                   const wide_site *site, uint32_t components, wide_jet *at) {
    at->p[2] = at->du[2] = at->dv[2] = at->p[3] = at->du[3] = at->dv[3] = wide_splat(0);
    for (size_t c = 0; c < components; c++) {
        const float *values = (const float *)points + c;
        wide row[4], row_dv[4];
        UNROLL
        for (ptrdiff_t i = 0; i < 4; i++) {
            wide column[4];
            UNROLL
            for (ptrdiff_t j = 0; j < 4; j++)
                column[j] =
                    kind == BURNISH_BICUBIC
                        ? wide_splat(values[4 * (4 * j + i)])
                        : _mm256_blendv_ps(
                              _mm256_permutevar8x32_ps(table->at[4 * j + i][c], site->piece),
                              wide_splat(values[4 * (LAST_PIECE_START + 8 * j + i)]),
                              site->in_last_piece);
            row[i] = wide_weigh(site->v.value, column, 1);
            row_dv[i] = wide_weigh(site->v.slope, column, 1);
        }
        at->p[c] = wide_weigh(site->u.value, row, 1);
        at->du[c] = wide_weigh(site->u.slope, row, 1);
        at->dv[c] = wide_weigh(site->u.value, row_dv, 1);
    }
}

WIDE void store_field(const wide xyzw[4], float *first) {
    vec points[LANES];
    wide_to_points(xyzw, points);
    UNROLL
    for (size_t k = 0; k < LANES; k++)
        vstore((float *)(void *)((char *)first + k * sizeof(burnish_sample)), points[k]);
}

WIDE wide_site site_at(uint32_t kind, const float *pairs) {
    const __m256i in_order = _mm256_setr_epi32(0, 1, 4, 5, 2, 3, 6, 7);
    wide low = _mm256_loadu_ps(pairs), high = _mm256_loadu_ps(pairs + LANES);
    wide_site site;
    site.u = wide_tensor_basis(
        kind, _mm256_permutevar8x32_ps(_mm256_shuffle_ps(low, high, 0x88), in_order));
    site.v = wide_tensor_basis(
        kind, _mm256_permutevar8x32_ps(_mm256_shuffle_ps(low, high, 0xdd), in_order));
    site.piece =
        _mm256_add_epi32(site.u.piece, _mm256_mullo_epi32(site.v.piece, _mm256_set1_epi32(3)));
    site.in_last_piece = (wide)_mm256_cmpeq_epi32(site.piece, _mm256_set1_epi32(LAST_PIECE));
    return site;
}

WIDE void sample(uint32_t kind, const net *n, const net *uvs, uint32_t components, const float *at,
                 size_t count, burnish_sample *out) {
    piece_table tables[2];
    if (kind == BURNISH_SPLINE)
        fill_table(n->points, &tables[0]);
    if (kind == BURNISH_SPLINE && uvs)
        fill_table(uvs->points, &tables[1]);
    for (const burnish_sample *end = out + count; out < end;
         out += LANES, at += (ptrdiff_t)2 * LANES) {
        wide_site site = site_at(kind, at);
        wide_jet jets;
        vec normals[LANES], uv[LANES] = {0};
        if (uvs) {
            evaluate(kind, uvs->points, &tables[1], &site, 2, &jets);
            wide_to_points(jets.p, uv);
        }
        evaluate(kind, n->points, &tables[0], &site, components > 3 ? 4 : 3, &jets);
        store_field(jets.p, out->position);
        store_field(jets.du, out->du);
        store_field(jets.dv, out->dv);
        unsigned doubtful = wide_jet_normal(&jets, normals);
        UNROLL
        for (size_t k = 0; k < LANES; k++) {
            vstore3(out[k].normal, normals[k]);
            memcpy(out[k].uv, &uv[k], sizeof out[k].uv);
        }
        for (; doubtful; doubtful &= doubtful - 1) {
            size_t k = lowest_bit(doubtful);
            vstore3(out[k].normal, burnish__net_normal_at(n, at[2 * k], at[2 * k + 1]));
        }
    }
}

FOR_AVX2 void burnish__sample_wide(const net *n, const net *uvs, uint32_t components,
                                   const float *at, size_t count, burnish_sample *out) {
    assert(n->kind <= BURNISH_SPLINE && (!uvs || uvs->kind == n->kind) && count % LANES == 0);
    if (n->kind == BURNISH_BICUBIC)
        sample(BURNISH_BICUBIC, n, uvs, components, at, count, out);
    else
        sample(BURNISH_SPLINE, n, uvs, components, at, count, out);
}
#endif
