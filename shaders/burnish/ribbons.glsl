// An S-patch in ribbon form, as docs/math/ribbons.md derives it.
// Its loops over the sides keep no arrays, so neither its code nor its registers grow with them.
#include "embedding.glsl"

// The macro may name any global of the host's, so it is read where no local can hide that.
int burnish_side_count() {
    return BURNISH_SIDES;
}

// Walks round the regular polygon. A distance is scaled to be 1 at the next corner off its side.
// The angles are in the table, since a GPU's own sines are too coarse.
struct burnish_walk {
    vec3 x, y;
    vec2 normal, turn;
    float apothem, scale;
};

precise burnish_walk burnish_walk_from(vec3 uvw) {
    burnish_walk walk;
    burnish_domain_point(uvw, walk.x, walk.y);
    vec2 first = burnish_pair(burnish_record + BURNISH_RECORD_BODY + BURNISH_SPATCH_NORMAL);
    walk.normal = first;
    walk.turn = vec2(first.x * first.x - first.y * first.y, 2 * first.x * first.y);
    walk.apothem = first.x;
    walk.scale = 1 / (2 * first.y * walk.turn.y);
    return walk;
}

precise vec2 burnish_turn(vec2 a, vec2 by) {
    return vec2(burnish_fma(a.x, by.x, -a.y * by.y), burnish_fma(a.y, by.x, a.x * by.y));
}

precise vec3 burnish_distance(burnish_walk walk, vec2 normal) {
    return burnish_fma(-normal.xxx, walk.x, burnish_fma(-normal.yyy, walk.y, walk.apothem * BURNISH_ONE)) * walk.scale;
}

// Loop and DeRose's (3.4) makes a corner's weight the product of the distances to all sides but its
// own two. Only three can be near 0: those to the nearest side and its neighbours. Dividing by all
// the others leaves a few factors for each corner.
struct burnish_embedding {
    int first_near;
    mat3 near;
};

int burnish_wrap(int side) {
    return side < 0 ? side + burnish_side_count() : side >= burnish_side_count() ? side - burnish_side_count() : side;
}

// Both triangles at a spoke, and all at the centre, must choose the same side.
precise int burnish_nearest_side(vec3 uvw) {
    if (burnish_side_count() == 4)
        return uvw.y <= uvw.x ? (uvw.z >= 0 ? 0 : 1) : (uvw.z >= 0 ? 3 : 2);
    return uvw.y == 1 ? 0 : burnish_wrap(int(burnish_body(BURNISH_SPATCH_SIDE)) + int(uvw.z == 0));
}

precise vec3 burnish_inverse(vec3 a) {
    float inverse = 1 / a.x;
    return vec3(inverse, -inverse * inverse * a.yz);
}

// The weight of a corner, up to a common factor, given the distances to the sides before and after.
precise vec3 burnish_corner_weight(burnish_embedding e, int corner, vec3 before, vec3 after) {
    int after_slot = burnish_wrap(corner - e.first_near), before_slot = burnish_wrap(after_slot - 1);
    vec3 weight = burnish_inverse(
        burnish_times(before_slot < 3 ? BURNISH_ONE : before, after_slot < 3 ? BURNISH_ONE : after));
    [[unroll]] for (int k = 0; k < 3; k++)
        weight = burnish_times(weight, k == before_slot || k == after_slot ? BURNISH_ONE : e.near[k]);
    return weight;
}

// Point i of a side's block.
vec3 burnish_ribbon_point(int side, int i, bool uvs) {
    uint index = side * BURNISH_RIBBON_POINTS + i;
    return uvs ? vec3(burnish_pair(burnish_word(burnish_record + BURNISH_RECORD_UVS) + 2 * index), 0)
               : burnish_posed(burnish_body(BURNISH_SPATCH_FIRST) + index).xyz;
}

precise mat3 burnish_add(mat3 sum, vec3 weight, vec3 point) {
    return mat3(burnish_fma(weight.xxx, point, sum[0]), burnish_fma(weight.yyy, point, sum[1]),
                burnish_fma(weight.zzz, point, sum[2]));
}

// Mesa would not unroll a loop over the points.
#define BURNISH_ADD(i) sum = burnish_add(sum, burnish_ribbon_weight(at, i), burnish_ribbon_point(side, i, uvs))
#define BURNISH_ADD_BOTH(i) BURNISH_ADD(BURNISH_RIBBON_ALONG_GAP + i), BURNISH_ADD(BURNISH_RIBBON_CROSS_GAP + i)

precise mat3 burnish_add_side(mat3 sum, burnish_side_view at, int side, bool uvs) {
    BURNISH_ADD(1), BURNISH_ADD(2), BURNISH_ADD(3), BURNISH_ADD(4), BURNISH_ADD(5), BURNISH_ADD(6), BURNISH_ADD(7);
    BURNISH_ADD_BOTH(0), BURNISH_ADD_BOTH(1), BURNISH_ADD_BOTH(2), BURNISH_ADD_BOTH(3);
    return sum;
}

precise burnish_jet burnish_spatch(vec3 uvw, bool uvs) {
    burnish_walk walk = burnish_walk_from(uvw);
    burnish_embedding e = burnish_embedding(burnish_wrap(burnish_nearest_side(uvw) - 1), mat3(0));
    vec2 normal = walk.normal;
    [[dont_unroll]] for (int j = 0; j < burnish_side_count(); j++, normal = burnish_turn(normal, walk.turn))
        [[unroll]] for (int k = 0; k < 3; k++)
            e.near[k] = burnish_wrap(j - e.first_near) == k ? burnish_distance(walk, normal) : e.near[k];

    // The sum of the weights, and of the shares, which are cubic in them. Each loop starts at the
    // last side, whose normal is the first one's mirror image.
    vec3 last = burnish_distance(walk, walk.normal * vec2(1, -1));
    vec3 tau = burnish_distance(walk, normal = walk.normal), total = vec3(0), shares = vec3(0);
    vec3 first = burnish_corner_weight(e, 0, last, tau), u = first, before = first;
    [[dont_unroll]] for (int j = 0; j < burnish_side_count(); j++) {
        vec3 next = burnish_distance(walk, normal = burnish_turn(normal, walk.turn));
        vec3 w = burnish_corner_weight(e, burnish_wrap(j + 1), tau, next);
        total += w;
        shares += burnish_side_share(u, w);
        before = u, u = w, tau = next;
    }
    vec3 scale = burnish_inverse(total);
    vec3 rest = BURNISH_ONE - burnish_times(burnish_times(shares, scale), burnish_times(scale, scale));

    // Taking vertices relative to the first one keeps rounding small far from the origin.
    vec3 origin = burnish_ribbon_point(0, 0, uvs);
    mat3 sum = mat3(0);
    burnish_side_view at = {burnish_times(before, scale), burnish_times(first, scale), vec3(0), last,
                            burnish_distance(walk, normal = walk.normal)};
    [[dont_unroll]] for (int j = 0; j < burnish_side_count(); j++) {
        vec3 next = burnish_distance(walk, normal = burnish_turn(normal, walk.turn));
        at.w = burnish_times(burnish_corner_weight(e, burnish_wrap(j + 1), at.tau, next), scale);
        sum = burnish_add_side(sum, at, j, uvs);
        vec3 share = burnish_side_share(at.u, at.w), vertex = burnish_ribbon_point(j, 0, uvs);
        sum = burnish_add(sum, share + burnish_times(rest, at.u), vertex - origin);
        sum = burnish_add(sum, burnish_times(share, at.sigma),
                          burnish_ribbon_point(burnish_wrap(j + 1), 0, uvs) - vertex);
        sum = burnish_add(sum, burnish_times(share, at.tau),
                          burnish_ribbon_point(burnish_wrap(j - 1), 0, uvs) - vertex);
        at = burnish_side_view(at.u, at.w, at.w, at.tau, next);
    }
    return burnish_jet(sum[0] + origin, sum[1], sum[2]);
}

// The curve from which positions on a side of the hardware's domain must come. A spoke has a degree of 0.
burnish_curve burnish_ribbon_curve(int side) {
    burnish_curve c;
    c.degree = int(burnish_body(BURNISH_SPATCH_DEGREES) >> 4 * side & 15);
    uint block = burnish_body(BURNISH_SPATCH_SIDE) + side;
    uint first = burnish_body(BURNISH_SPATCH_FIRST) + block * BURNISH_RIBBON_POINTS + BURNISH_RIBBON_CURVE;
    [[unroll]] for (int i = 0; i <= BURNISH_CURVE_DEGREE; i++)
        c.p[i] = c.degree > 0 && i <= c.degree ? burnish_posed(first + i).xyz : vec3(0);
    return c;
}
