/* A model's edges, and creases from the angles between its faces. */
#include "base/keys.h"
#include "io/model.h"

#include <math.h>

uint32_t *burnish__find_mates(const burnish_model *model, pool *scratch) {
    size_t corners = model->indices.count;
    const uint32_t *vertex = model->indices.at;
    uint32_t *mates = NEW_NONE(scratch, corners), *first = NEW(scratch, uint32_t, corners);
    key_set edges;
    if (!burnish__keys_init(&edges, scratch, corners, 2))
        return NULL;
    for (uint32_t f = 0, start = 0; f < model->face_sizes.count; start += model->face_sizes.at[f++])
        for (uint32_t n = model->face_sizes.at[f], c = start; c < start + n; c++) {
            uint32_t a = vertex[c], b = vertex[c + 1 < start + n ? c + 1 : start];
            uint32_t known = edges.count, edge = burnish__keys_add(&edges, EDGE_KEY(a, b));
            uint32_t other = edge == known ? c : first[edge];
            if (other == c) {
                first[edge] = c;
            } else if (other != BURNISH_NONE && mates[other] == BURNISH_NONE) {
                mates[other] = c;
                mates[c] = other;
            } else if (other != BURNISH_NONE) { /* a third face */
                mates[mates[other]] = BURNISH_NONE;
                mates[other] = first[edge] = BURNISH_NONE;
            }
        }
    burnish__keys_free(&edges, scratch);
    burnish__pool_give(scratch, first);
    return mates;
}

/* Newell's normal, of unit length or else zero. */
static vec face_normal(const float *positions, const uint32_t *vertices, uint32_t sides) {
    vec origin = vload3(&positions[3 * (size_t)vertices[0]]), previous = vzero(), sum = vzero();
    for (uint32_t i = 1; i < sides; i++) {
        vec next = vsub(vload3(&positions[3 * (size_t)vertices[i]]), origin);
        sum = vadd(sum, vcross(previous, next));
        previous = next;
    }
    return unit_or_zero(sum);
}

bool burnish__crease_by_angle(burnish_model *model, float degrees, pool *scratch) {
    const uint32_t *vertex = model->indices.at, *mates = burnish__find_mates(model, scratch);
    uint32_t *face_of = NEW(scratch, uint32_t, model->indices.count);
    vec *normals = NEW(scratch, vec, model->face_sizes.count);
    if (!mates || scratch->failed)
        return false;
    float least = cosf(degrees * (float)PI / 180) - 1e-6f;
    for (uint32_t f = 0, start = 0; f < model->face_sizes.count;
         start += model->face_sizes.at[f++]) {
        uint32_t n = model->face_sizes.at[f];
        vec normal = normals[f] = face_normal(model->positions.at, &vertex[start], n);
        for (uint32_t c = start; c < start + n; c++) {
            face_of[c] = f;
            if (mates[c] >= c)
                continue;
            vec other = normals[face_of[mates[c]]];
            float cosine = vdot(normal, other) * (vertex[mates[c]] == vertex[c] ? -1.0f : 1.0f);
            burnish_crease crease = {{vertex[c], vertex[c + 1 < start + n ? c + 1 : start]}, 10};
            if (cosine < least && vdot(normal, normal) * vdot(other, other) > 0 &&
                !PUSH(&model->memory, model->creases, crease))
                return false;
        }
    }
    return true;
}
