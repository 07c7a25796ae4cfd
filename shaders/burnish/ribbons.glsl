// An S-patch in ribbon form, as docs/math/ribbons.md derives it. src/bezier/ribbons.c has the same.
// Its loops over the sides keep no arrays, so neither its code nor its registers grow with them.
#include "embedding.glsl"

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
    return vec2(fma(a.x, by.x, -a.y * by.y), fma(a.y, by.x, a.x * by.y));
}

precise vec3 burnish_distance(burnish_walk walk, vec2 normal) {
    return fma(-normal.xxx, walk.x, fma(-normal.yyy, walk.y, walk.apothem * BURNISH_ONE)) * walk.scale;
}

// Loop and DeRose's (3.4) makes a corner's weight the product of the distances to all sides but its
// own two. Only three can be near 0: those to the nearest side and its neighbours. Dividing by all
// the others leaves a few factors for each corner.
struct burnish_embedding {
    int first_near;
    mat3 near;
};

int burnish_wrap(int side) {
    return side < 0 ? side + BURNISH_SIDES : side >= BURNISH_SIDES ? side - BURNISH_SIDES : side;
}

// Both triangles at a spoke, and all at the centre, must choose the same side.
precise int burnish_nearest_side(vec3 uvw) {
    if (BURNISH_SIDES == 4)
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
    return mat3(fma(weight.xxx, point, sum[0]), fma(weight.yyy, point, sum[1]),
                fma(weight.zzz, point, sum[2]));
}

// Where the point lies, as one side sees it.
struct burnish_side_view {
    vec3 before, u, w; // the embedding at the previous corner and the side's two ends
    vec3 sigma, tau;   // coordinates along the side and along the previous side
};

// The weights of a boundary panel's two points on the curve, for a net of depth d.
precise mat2x3 burnish_panel_weights(burnish_side_view at, float d) {
    return mat2x3(fma(vec3(d), BURNISH_ONE - at.u - at.sigma, at.u), fma(vec3(d), at.sigma - at.w, at.w));
}

#define BURNISH_ADD(weight, i) sum = burnish_add(sum, weight, burnish_ribbon_point(side, i, uvs))

precise mat3 burnish_add_side(mat3 sum, burnish_side_view at, int side, bool uvs) {
    vec3 uu = burnish_times(at.u, at.u), ww = burnish_times(at.w, at.w);
    vec3 uuw = burnish_times(uu, at.w), uww = burnish_times(at.u, ww), www = burnish_times(ww, at.w);

    // The panels at depth 4, less those that the previous side has already counted.
    vec3 b1 = 3 * uuw, b2 = 3 * uww;
    mat2x3 panel = burnish_panel_weights(at, 4);
    BURNISH_ADD(burnish_times(b1, panel[0] - at.u - 4 * at.before), BURNISH_RIBBON_ALONG);
    BURNISH_ADD(burnish_times(b1, panel[1]) + burnish_times(b2, panel[0]), BURNISH_RIBBON_ALONG + 1);
    BURNISH_ADD(burnish_times(b2, panel[1]) + burnish_times(www, panel[0]), BURNISH_RIBBON_ALONG + 2);
    BURNISH_ADD(burnish_times(www, panel[1]), BURNISH_RIBBON_ALONG + 3);
    BURNISH_ADD(burnish_times(b1, at.tau - at.before), BURNISH_RIBBON_CROSS);
    BURNISH_ADD(burnish_times(b2, at.tau), BURNISH_RIBBON_CROSS + 1);
    BURNISH_ADD(burnish_times(www, at.tau), BURNISH_RIBBON_CROSS + 2);

    // The corrections at depth 7.
    vec3 b[5] = {6 * burnish_times(burnish_times(uu, at.u), uuw), 15 * burnish_times(uuw, uuw),
                 20 * burnish_times(uuw, uww), 15 * burnish_times(uww, uww),
                 6 * burnish_times(uww, www)};
    panel = burnish_panel_weights(at, 7);
    [[unroll]] for (int i = 0; i < 4; i++) {
        BURNISH_ADD(burnish_times(b[i], panel[1]) + burnish_times(b[i + 1], panel[0]), BURNISH_RIBBON_ALONG_GAP + i);
        BURNISH_ADD(burnish_times(b[i + 1], at.tau), BURNISH_RIBBON_CROSS_GAP + i);
    }
    return sum;
}

// How much of the blend of the vertices a side's panels replace: (u + w)^3 - u^3.
precise vec3 burnish_side_share(vec3 u, vec3 w) {
    return burnish_times(w, fma(vec3(3), burnish_times(u, u + w), burnish_times(w, w)));
}

precise burnish_jet burnish_spatch(vec3 uvw, bool uvs) {
    burnish_walk walk = burnish_walk_from(uvw);
    burnish_embedding e = burnish_embedding(burnish_wrap(burnish_nearest_side(uvw) - 1), mat3(0));
    vec2 normal = walk.normal;
    [[dont_unroll]] for (int j = 0; j < BURNISH_SIDES; j++, normal = burnish_turn(normal, walk.turn))
        [[unroll]] for (int k = 0; k < 3; k++)
            e.near[k] = burnish_wrap(j - e.first_near) == k ? burnish_distance(walk, normal) : e.near[k];

    // The sum of the weights, and of the shares, which are cubic in them. Each loop starts at the
    // last side, whose normal is the first one's mirror image.
    vec3 last = burnish_distance(walk, walk.normal * vec2(1, -1));
    vec3 tau = burnish_distance(walk, normal = walk.normal), total = vec3(0), shares = vec3(0);
    vec3 first = burnish_corner_weight(e, 0, last, tau), u = first, before;
    [[dont_unroll]] for (int j = 0; j < BURNISH_SIDES; j++) {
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
    [[dont_unroll]] for (int j = 0; j < BURNISH_SIDES; j++) {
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
