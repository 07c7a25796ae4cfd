#include "soup.h"

soup tessellate(shape s, uint32_t level) {
    burnish_tessellation *t;
    OK(burnish_tessellation_create(s.surface, &(burnish_tessellation_desc){.level = level}, &t,
                                   &error));
    const burnish_tessellation_info *info = burnish_tessellation_get_info(t);
    float(*vertices)[6] = test_array(info->vertex_count, sizeof *vertices);
    burnish_vertices where = {
        .positions = vertices[0], .normals = vertices[0] + 3, .stride = sizeof *vertices};
    OK(burnish_tessellation_write(t, s.pose, &where, &error));
    for (size_t i = 0; i < info->vertex_count; i++) {
        CHECK(isfinite(distance(vertices[i], (float[3]){0})));
        CHECK_BELOW(fabs(distance(vertices[i] + 3, (float[3]){0}) - 1), 1e-3);
    }
    soup out = {info->triangle_count, test_array(info->triangle_count, sizeof(float[9]))};
    for (size_t i = 0; i < 3 * out.count; i++) {
        CHECK(info->indices[i] < info->vertex_count);
        memcpy(out.corners[i], vertices[info->indices[i]], sizeof out.corners[i]);
    }
    free(vertices);
    burnish_tessellation_destroy(t);
    return out;
}

/* For each corner, the first corner with the same bits. */
static uint32_t *weld(soup s) {
    size_t slots = 4 * s.count + 1;
    uint32_t *table = ARRAY(uint32_t, slots), *first = ARRAY(uint32_t, 3 * s.count);
    for (uint32_t i = 0; i < 3 * s.count; i++) {
        uint32_t bits[3];
        memcpy(bits, s.corners[i], sizeof bits);
        size_t at = (bits[0] * 0x9e3779b97f4a7c15u + bits[1] * 0xc2b2ae3d27d4eb4fu +
                     bits[2] * 0x165667b19e3779f9u) %
                    slots;
        while (table[at] && !same_bits(s.corners[table[at] - 1], bits, sizeof bits))
            at = (at + 1) % slots;
        if (!table[at])
            table[at] = i + 1;
        first[i] = table[at] - 1;
    }
    free(table);
    return first;
}

static int compare_keys(const void *a, const void *b) {
    uint64_t x = *(const uint64_t *)a, y = *(const uint64_t *)b;
    return (x > y) - (x < y);
}

edge_counts count_edges(soup s) {
    uint32_t *first = weld(s);
    uint64_t *keys = ARRAY(uint64_t, 3 * s.count);
    size_t count = 0;
    for (const uint32_t *t = first; t < first + 3 * s.count; t += 3)
        for (int k = 0; k < 3 && t[0] != t[1] && t[1] != t[2] && t[2] != t[0]; k++) {
            uint64_t a = t[k], b = t[(k + 1) % 3];
            keys[count++] = a < b ? a << 32 | b << 1 : b << 32 | a << 1 | 1;
        }
    qsort(keys, count, sizeof *keys, compare_keys);
    edge_counts counts = {0};
    for (size_t i = 0, end = 0; i < count; i = end) {
        size_t backward = 0;
        while (end < count && keys[end] >> 1 == keys[i] >> 1)
            backward += keys[end++] & 1;
        counts.uneven += 2 * backward != end - i;
        if (end == i + 1) {
            counts.open++;
            counts.open_length +=
                distance(s.corners[keys[i] >> 32], s.corners[(uint32_t)keys[i] >> 1]);
        } else if (end > i + 2 || keys[i] == keys[i + 1]) {
            counts.crowded++;
        }
    }
    free(first);
    free(keys);
    return counts;
}

double volume_of(soup s) {
    double sum = 0;
    for (size_t t = 0; t < 3 * s.count; t += 3)
        for (int i = 0; i < 3; i++) {
            const float *b = s.corners[t + 1], *c = s.corners[t + 2];
            int j = (i + 1) % 3, k = (i + 2) % 3;
            sum += s.corners[t][i] * ((double)b[j] * c[k] - (double)b[k] * c[j]) / 6;
        }
    return sum;
}

void check_watertight(soup s) {
    edge_counts edges = count_edges(s);
    free(s.corners);
    CHECK(s.count > 0);
    CHECK_EQUAL(edges.open, 0);
    CHECK_EQUAL(edges.crowded, 0);
}
