// An S-patch in ribbon form, at a cost linear in its sides. docs/schemes.md derives it.
#include "embedding.glsl"

struct burnish_ribbon_sum {
    uint first_point, first_uv;
    bool uvs;
    mat3 position;
    mat3x2 uv;
};

// Point i of a side's ribbon. Up to four sides fit in the blocks that the control stage hands down.
vec3 burnish_ribbon_point(burnish_ribbon_sum sum, int side, int i) {
    if (BURNISH_SIDES <= 4)
        return burnish_blocks[(4 * side + i / 4) & 15][i % 4];
    return burnish_point(sum.first_point + side * BURNISH_RIBBON_POINTS + i).xyz;
}

vec2 burnish_ribbon_uv(burnish_ribbon_sum sum, int side, int i) {
    if (BURNISH_SIDES <= 4)
        return burnish_uv_blocks[(4 * side + i / 4) & 15][i % 4];
    return burnish_pair(sum.first_uv + 2 * (side * BURNISH_RIBBON_POINTS + i));
}

// Taking vertices `relative` to the first one keeps rounding small far from the origin.
void burnish_add(inout burnish_ribbon_sum sum, vec3 weight, int side, int i, bool relative) {
    vec3 point = burnish_ribbon_point(sum, side, i);
    if (relative)
        point -= burnish_ribbon_point(sum, 0, 0);
    sum.position += outerProduct(point, weight);
    if (sum.uvs) {
        vec2 uv = burnish_ribbon_uv(sum, side, i);
        if (relative)
            uv -= burnish_ribbon_uv(sum, 0, 0);
        sum.uv += outerProduct(uv, weight);
    }
}

// Where the point lies, as one side sees it.
struct burnish_side_view {
    vec3 before, u, w; // the embedding at the previous corner and the side's two ends
    vec3 sigma, tau;   // coordinates along the side and along the previous side
};

// The weights of a boundary panel's two points on the curve, for a net of depth d.
void burnish_panel_weights(burnish_side_view at, float d, out vec3 near, out vec3 far) {
    near = at.u + d * (BURNISH_ONE - at.u - at.sigma);
    far = at.w + d * (at.sigma - at.w);
}

void burnish_add_side(inout burnish_ribbon_sum sum, burnish_side_view at, int side) {
    vec3 uu = burnish_times(at.u, at.u), ww = burnish_times(at.w, at.w), near, far, weights[15];
    vec3 uuw = burnish_times(uu, at.w), uww = burnish_times(at.u, ww);
    vec3 www = burnish_times(ww, at.w);

    // The panels at depth 4, less those that the previous side has already counted.
    vec3 b1 = 3 * uuw, b2 = 3 * uww;
    burnish_panel_weights(at, 4, near, far);
    weights[0] = burnish_times(b1, near - at.u - 4 * at.before);
    weights[1] = burnish_times(b1, far) + burnish_times(b2, near);
    weights[2] = burnish_times(b2, far) + burnish_times(www, near);
    weights[3] = burnish_times(www, far);
    weights[4] = burnish_times(b1, at.tau - at.before);
    weights[5] = burnish_times(b2, at.tau);
    weights[6] = burnish_times(www, at.tau);

    // The corrections at depth 7.
    vec3 b[5] = {6 * burnish_times(burnish_times(uu, at.u), uuw), 15 * burnish_times(uuw, uuw),
                 20 * burnish_times(uuw, uww), 15 * burnish_times(uww, uww),
                 6 * burnish_times(uww, www)};
    burnish_panel_weights(at, 7, near, far);
    [[unroll]] for (int i = 0; i < 4; i++) {
        weights[7 + i] = burnish_times(b[i], far) + burnish_times(b[i + 1], near);
        weights[11 + i] = burnish_times(b[i + 1], at.tau);
    }
    [[unroll]] for (int i = 0; i < 15; i++)
        burnish_add(sum, weights[i], side, 1 + i, false);
}

// Distances to the sides of the regular polygon, scaled so that a side's is 1 at the next corner
// off it. Returns that from the centre. The angles are in the table, since a GPU's own sines are
// too coarse.
float burnish_side_distances(vec3 uvw, out vec3 distances[BURNISH_SIDES]) {
    vec3 x, y;
    burnish_domain_point(uvw, x, y);
    vec2 first = burnish_pair(burnish_record + BURNISH_RECORD_BODY + BURNISH_SPATCH_NORMAL);
    vec2 turn = vec2(first.x * first.x - first.y * first.y, 2 * first.x * first.y), normal = first;
    float scale = 1 / (2 * first.y * turn.y);
    [[unroll]] for (int j = 0; j < BURNISH_SIDES; j++) {
        distances[j] = (first.x * BURNISH_ONE - normal.x * x - normal.y * y) * scale;
        normal = vec2(normal.x * turn.x - normal.y * turn.y, normal.y * turn.x + normal.x * turn.y);
    }
    return first.x * scale;
}

burnish_jet burnish_spatch(vec3 uvw, bool uvs, out burnish_jet uv) {
    vec3 distances[BURNISH_SIDES], weights[BURNISH_SIDES], vertex_weights[BURNISH_SIDES];
    float apothem = burnish_side_distances(uvw, distances);
    burnish_embed(distances, apothem, weights);
    burnish_ribbon_sum sum = {burnish_body(BURNISH_SPATCH_FIRST),
                              burnish_word(burnish_record + BURNISH_RECORD_UVS), uvs, mat3(0),
                              mat3x2(0)};

    vec3 rest = BURNISH_ONE; // the share that no panel takes from the blend of the vertices
    [[unroll]] for (int j = 0; j < BURNISH_SIDES; j++)
        vertex_weights[j] = vec3(0);
    [[unroll]] for (int j = 0; j < BURNISH_SIDES; j++) {
        int previous = j > 0 ? j - 1 : BURNISH_SIDES - 1, next = j + 1 < BURNISH_SIDES ? j + 1 : 0;
        burnish_side_view at = {weights[previous], weights[j], weights[next], distances[previous],
                                distances[j]};
        burnish_add_side(sum, at, j);
        vec3 share = burnish_times(at.w, burnish_times(at.w, at.w) +
                                             3 * burnish_times(at.u, at.u + at.w));
        vec3 ahead = burnish_times(share, at.sigma), behind = burnish_times(share, at.tau);
        rest -= share;
        vertex_weights[j] += share - ahead - behind;
        vertex_weights[next] += ahead;
        vertex_weights[previous] += behind;
    }
    [[unroll]] for (int j = 1; j < BURNISH_SIDES; j++)
        burnish_add(sum, vertex_weights[j] + burnish_times(rest, weights[j]), j, 0, true);
    burnish_add(sum, BURNISH_ONE, 0, 0, false);
    uv = burnish_jet(vec3(sum.uv[0], 0), vec3(sum.uv[1], 0), vec3(sum.uv[2], 0));
    return burnish_jet(sum.position[0], sum.position[1], sum.position[2]);
}
