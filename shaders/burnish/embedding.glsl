// Loop and DeRose's embedding of a polygon in a simplex. A vec3 here is a "dual": a function's
// value, then its derivatives in the patch's u and v.

const vec3 BURNISH_ONE = vec3(1, 0, 0);

vec3 burnish_times(vec3 a, vec3 b) {
    return vec3(a.x * b.x, a.x * b.yz + a.yz * b.x);
}

// The point of the polygon. Along a spoke of a fan, both triangles get the same bits.
void burnish_domain_point(vec3 uvw, out vec3 x, out vec3 y) {
    uint first = burnish_record + BURNISH_RECORD_BODY + BURNISH_SPATCH_DOMAIN;
    vec2 a = burnish_pair(first), b = burnish_pair(first + 2), c = burnish_pair(first + 4);
    precise vec2 at = (uvw.z * a + uvw.x * b) + uvw.y * c;
    x = vec3(at.x, b.x - a.x, c.x - a.x);
    y = vec3(at.y, b.y - a.y, c.y - a.y);
}

// (3.4): a corner's weight is the product of the distances to all sides but its own two. Dividing
// them by a typical one keeps that within a float's range.
void burnish_embed(vec3 distances[BURNISH_SIDES], float typical, out vec3 weights[BURNISH_SIDES]) {
    [[unroll]] for (int j = 0; j < BURNISH_SIDES; j++)
        distances[j] /= typical;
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
