// A rational S-patch from its full net, by Horner's rule in each weight of the embedding in turn.
// The factor depth! is left out, since it cancels in the division by w.
#include "embedding.glsl"

vec3 burnish_weights[BURNISH_SIDES];
uint burnish_next_point;

// A homogeneous point with its derivatives, times a dual.
mat3x4 burnish_times(mat3x4 a, vec3 b) {
    return mat3x4(a[0] * b.x, a[1] * b.x + a[0] * b.y, a[2] * b.x + a[0] * b.z);
}

// burnish_sum_K adds up the points whose last K counts sum to `depth`. For two, that is a curve.
mat3x4 burnish_sum_2(int depth) {
    mat3x4 sum = mat3x4(0);
    vec3 power = BURNISH_ONE;
    [[dont_unroll]] for (int j = 0; j <= depth; j++) {
        sum = burnish_times(sum, burnish_weights[BURNISH_SIDES - 2] / (depth - j + 1)) +
              outerProduct(burnish_point(burnish_next_point++), power);
        power = burnish_times(power, burnish_weights[BURNISH_SIDES - 1] / (j + 1));
    }
    return sum;
}

// GLSL has no recursion. Levels beyond the patch's sides pass straight through.
#define BURNISH_SUM(name, inner, counts)                                                           \
    mat3x4 name(int depth) {                                                                       \
        mat3x4 sum = mat3x4(0);                                                                    \
        vec3 weight = burnish_weights[max(BURNISH_SIDES - counts, 0)];                             \
        int i = counts <= BURNISH_SIDES ? depth : 0;                                               \
        do {                                                                                       \
            sum = burnish_times(sum, weight / (i + 1)) + inner(depth - i);                         \
        } while (counts <= BURNISH_SIDES && --i >= 0);                                             \
        return sum;                                                                                \
    }
BURNISH_SUM(burnish_sum_3, burnish_sum_2, 3)
BURNISH_SUM(burnish_sum_4, burnish_sum_3, 4)
BURNISH_SUM(burnish_sum_5, burnish_sum_4, 5)
BURNISH_SUM(burnish_sum_6, burnish_sum_5, 6)
BURNISH_SUM(burnish_sum_7, burnish_sum_6, 7)
BURNISH_SUM(burnish_sum_8, burnish_sum_7, 8)
BURNISH_SUM(burnish_sum_9, burnish_sum_8, 9)
BURNISH_SUM(burnish_sum_10, burnish_sum_9, 10)
BURNISH_SUM(burnish_sum_11, burnish_sum_10, 11)
BURNISH_SUM(burnish_sum_12, burnish_sum_11, 12)

// Its UV is the point of the domain.
burnish_jet burnish_spatch(vec3 uvw, bool uvs, out burnish_jet uv) {
    vec3 x, y, distances[BURNISH_SIDES];
    burnish_domain_point(uvw, x, y);
    [[unroll]] for (int j = 0; j < BURNISH_SIDES; j++) {
        uint line = BURNISH_FULL_NET_LINES + 3 * j;
        vec2 normal = burnish_pair(line);
        distances[j] =
            normal.x * x + normal.y * y + uintBitsToFloat(burnish_word(line + 2)) * BURNISH_ONE;
    }
    burnish_embed(distances, 1, burnish_weights);
    burnish_next_point = burnish_body(BURNISH_SPATCH_FIRST);
    mat3x4 sum = burnish_sum_12(int(burnish_word(BURNISH_FULL_NET_DEPTH)));
    sum /= sum[0].w;
    uv = burnish_jet(vec3(x.x, y.x, 0), vec3(x.y, y.y, 0), vec3(x.z, y.z, 0));
    return burnish_jet(sum[0].xyz, sum[1].xyz - sum[0].xyz * sum[1].w,
                       sum[2].xyz - sum[0].xyz * sum[2].w);
}
