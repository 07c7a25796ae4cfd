// A rational S-patch from its full net, by Horner's rule in each weight of the embedding in turn.
// The factor depth! is left out, since it cancels in the division by w.
#include "embedding.glsl"

// (3.4): a corner's weight is the product of the distances to all sides but its own two.
void burnish_embed(vec3 distances[BURNISH_SIDES], precise out vec3 weights[BURNISH_SIDES]) {
    vec3 before = BURNISH_ONE, after = BURNISH_ONE, inner = BURNISH_ONE, sum = vec3(0);
    [[unroll]] for (int j = 1; j < BURNISH_SIDES; j++) {
        weights[j] = before;
        before = burnish_times(before, distances[j - 1]);
    }
    [[unroll]] for (int j = BURNISH_SIDES - 1; j > 0; j--) {
        weights[j] = burnish_times(weights[j], after);
        sum += weights[j];
        after = burnish_times(after, distances[j]);
        if (j < BURNISH_SIDES - 1)
            inner = burnish_times(inner, distances[j]);
    }
    weights[0] = inner;
    sum += inner;
    vec3 scale = vec3(1, -sum.yz / sum.x) / sum.x;
    [[unroll]] for (int j = 0; j < BURNISH_SIDES; j++)
        weights[j] = burnish_times(weights[j], scale);
}

vec3 burnish_weights[BURNISH_SIDES];
uint burnish_next_point;

// A homogeneous point with its derivatives, times a dual.
precise mat3x4 burnish_times(mat3x4 a, vec3 b) {
    return mat3x4(a[0] * b.x, a[1] * b.x + a[0] * b.y, a[2] * b.x + a[0] * b.z);
}

// burnish_sum_K adds up the points whose last K counts sum to `depth`. For two, that is a curve.
precise mat3x4 burnish_sum_2(int depth) {
    mat3x4 sum = mat3x4(0);
    vec3 power = BURNISH_ONE;
    [[dont_unroll]] for (int j = 0; j <= depth; j++) {
        vec4 point = burnish_posed(burnish_next_point++);
        sum = burnish_times(sum, burnish_weights[BURNISH_SIDES - 2] / (depth - j + 1)) +
              mat3x4(point * power.x, point * power.y, point * power.z);
        power = burnish_times(power, burnish_weights[BURNISH_SIDES - 1] / (j + 1));
    }
    return sum;
}

// GLSL has no recursion. Levels beyond the patch's sides pass straight through.
#define BURNISH_SUM(name, inner, counts)                                                           \
    precise mat3x4 name(int depth) {                                                               \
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
precise burnish_jet burnish_spatch(vec3 uvw, bool uvs) {
    precise vec3 x, y, distances[BURNISH_SIDES];
    burnish_domain_point(uvw, x, y);
    if (uvs)
        return burnish_jet(vec3(x.x, y.x, 0), vec3(x.y, y.y, 0), vec3(x.z, y.z, 0));
    [[unroll]] for (int j = 0; j < BURNISH_SIDES; j++) {
        uint line = BURNISH_FULL_NET_LINES + 3 * j;
        vec2 normal = burnish_pair(line);
        distances[j] =
            normal.x * x + normal.y * y + uintBitsToFloat(burnish_word(line + 2)) * BURNISH_ONE;
    }
    burnish_embed(distances, burnish_weights);
    burnish_next_point = burnish_body(BURNISH_SPATCH_FIRST);
    mat3x4 sum = burnish_sum_12(int(burnish_word(BURNISH_FULL_NET_DEPTH)));
    sum /= sum[0].w;
    return burnish_jet(sum[0].xyz, sum[1].xyz - sum[0].xyz * sum[1].w,
                       sum[2].xyz - sum[0].xyz * sum[2].w);
}
