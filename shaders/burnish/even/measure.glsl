// How much a patch bends, in pixels, and whether it can be seen at all.
//
// The error is the distance to the nearest point of the surface, so only the part of a second
// derivative that lies along the normal counts in full. The rest slides textures along the surface.

#include "../view.glsl"

// Normals are known at only a few places. These two say how far to mistrust them in between, as
// they turn and as the speed changes. They are fitted: tests/gpu/adaptive.c measures the result.
const float BURNISH_DOUBT = BURNISH_SPATCH ? 0.12 : BURNISH_CORNERS == 4 ? 0.25 : 0.3;
const float BURNISH_HASTE = 4;
// Second differences of samples can miss the peak of the true second derivative by this factor.
const float BURNISH_SAMPLE_SAFETY = BURNISH_CORNERS == 4 ? 2.0 : 1.75;

struct burnish_box {
    vec3 low, high;
};

const burnish_box BURNISH_EMPTY = {vec3(1e30), vec3(-1e30)};

void burnish_widen(inout burnish_box box, vec3 p) {
    box = burnish_box(min(box.low, p), max(box.high, p));
}

// A patch is seen if its parts, between them, have all those bits and one for showing their front.
const uint BURNISH_FRONT = 64, BURNISH_SEEN = 127;

// Of unit length, or zero where the two are nearly parallel. They must be in pixels.
precise vec3 burnish_rough_normal(vec3 du, vec3 dv) {
    vec3 product = burnish_cross(du, dv);
    float area = burnish_square(product);
    return area > 1e-4 * burnish_square(du) * burnish_square(dv) ? product * inversesqrt(area)
                                                                 : vec3(0);
}

// The greatest second differences so far: along side 0, mixed, and across it.
struct burnish_bending {
    vec3 normal_parts, squares;
};

void burnish_include(inout burnish_bending most, int which, vec3 difference, vec3 normal) {
    most.normal_parts[which] = max(most.normal_parts[which], abs(burnish_dot(normal, difference)));
    most.squares[which] = max(most.squares[which], burnish_square(difference));
}

// `doubt` is how much of a difference may lie along the true normal, beyond what was seen.
precise vec3 burnish_bends(burnish_bending most, float doubt) {
    vec3 whole = sqrt(most.squares);
    return clamp(burnish_fma(vec3(doubt), whole, most.normal_parts), BURNISH_SLIDE * whole, whole);
}

// For points that span a box: the planes that they pass, and the greatest zoom among them.
precise float burnish_view_box(burnish_view view, burnish_box box, out uint planes) {
    vec3 centre = 0.5 * (box.low + box.high), radii = 0.5 * (box.high - box.low);
    // A surface strays from the hull of a grid of samples by far less than half their spread. A
    // refined patch has samples only along lines, each of which must cover its surroundings.
    const float stray = BURNISH_SPATCH ? 0.5 : 1;
    precise vec3 wide = radii + (BURNISH_HAS_NET ? 0 : stray * max(max(radii.x, radii.y), radii.z)) + view.reach;
    planes = burnish_planes_passed(view, centre, wide);
    return burnish_zoom_within(view, centre, radii);
}

#if BURNISH_KIND != BURNISH_REFINED
// The place of point (i, j) in a piece, and whether there is one.
int burnish_piece_index(int i, int j) {
    return BURNISH_CORNERS == 4 ? j * (BURNISH_DEGREE + 1) + i
                                : burnish_triangle_index(BURNISH_DEGREE, j, i);
}

bool burnish_in_piece(int i, int j) {
    return (BURNISH_CORNERS == 4 ? max(i, j) : i + j) <= BURNISH_DEGREE;
}

#define BURNISH_EACH_POINT(i, j, di, dj)                                                           \
    [[unroll]] for (int j = 0; j <= BURNISH_DEGREE; j++)                                           \
        [[unroll]] for (int i = 0; i <= BURNISH_DEGREE; i++) if (burnish_in_piece(i + di, j + dj))
#define BURNISH_AT(net, i, j) net[min(burnish_piece_index(i, j), BURNISH_PIECE_POINTS - 1)]
#define BURNISH_DU(net, i, j) (BURNISH_AT(net, i + 1, j) - BURNISH_AT(net, i, j))
#define BURNISH_DV(net, i, j) (BURNISH_AT(net, i, j + 1) - BURNISH_AT(net, i, j))

#include "facing.glsl"

// From differences of points to derivatives.
precise vec3 burnish_bend_scales() {
    const float d = BURNISH_DEGREE;
    return d * (BURNISH_SPATCH ? vec3(d * BURNISH_SAMPLE_SAFETY)
                               : vec3(d - 1, BURNISH_CORNERS == 4 ? d : d - 1, d - 1));
}

// How far a second difference may lie along the true normal, from two normals that were seen. It is
// great where either is missing.
precise float burnish_doubt(vec3 a, vec3 b) {
    float turn = max(1 - burnish_dot(a, b), 0);
    return BURNISH_DOUBT * sqrt(turn);
}

#if BURNISH_CORNERS == 4
// The second differences in the 3 x 3 Bezier points at one corner of a piece, along its normal.
precise vec3 burnish_corner_bends(vec3 p[9], float zoom) {
    vec3 du[6], dv[6];
    [[unroll]] for (int i = 0; i < 6; i++) {
        du[i] = p[i + i / 2 + 1] - p[i + i / 2];
        dv[i] = p[i + 3] - p[i];
    }
    vec3 outer = burnish_rough_normal(du[0] * zoom, dv[0] * zoom);
    vec3 inner = burnish_rough_normal(du[3] * zoom, dv[4] * zoom);
    burnish_bending most = burnish_bending(vec3(0), vec3(0));
    [[unroll]] for (int i = 0; i < 2; i++) {
        precise vec3 uu = du[2 * i + 1] - du[2 * i], vv = dv[i + 3] - dv[i];
        precise vec3 first = du[2 * i + 2] - du[2 * i], second = du[2 * i + 3] - du[2 * i + 1];
        burnish_include(most, 0, uu, outer);
        burnish_include(most, 2, vv, outer);
        burnish_include(most, 1, first, outer);
        burnish_include(most, 1, second, i == 1 ? inner : outer);
    }
    // Where the speed changes fast, as at a tip, the normal can turn much faster further on.
    vec2 haste = most.squares.xz / max(vec2(burnish_square(du[0]), burnish_square(dv[0])), 1e-30);
    float doubt = burnish_doubt(outer, inner) * burnish_fma(BURNISH_HASTE, sqrt(min(max(haste.x, haste.y), 1)), 1);
    return burnish_bends(most, doubt) * zoom * burnish_bend_scales();
}
#else
// Each second difference is taken along the normal of its nearest corner. "Across" runs from the
// middle of side 0 to the apex.
precise vec3 burnish_triangle_bends(vec3 p[BURNISH_PIECE_POINTS], float zoom) {
    const int d = BURNISH_DEGREE;
    mat3 n;
    [[unroll]] for (int k = 0; k < 3; k++) {
        int i = k == 1 ? d - 1 : 0, j = k == 2 ? d - 1 : 0;
        n[k] = burnish_rough_normal(BURNISH_DU(p, i, j) * zoom, BURNISH_DV(p, i, j) * zoom);
    }
    burnish_bending most = burnish_bending(vec3(0), vec3(0));
    BURNISH_EACH_POINT(i, j, 2, 0) {
        vec3 normal = n[2 * j > d - 2 ? 2 : int(2 * i > d - 2)];
        precise vec3 uu = BURNISH_DU(p, i + 1, j) - BURNISH_DU(p, i, j);
        precise vec3 uv = BURNISH_DU(p, i, j + 1) - BURNISH_DU(p, i, j);
        precise vec3 vv = BURNISH_DV(p, i, j + 1) - BURNISH_DV(p, i, j);
        precise vec3 mixed = burnish_fma(vec3(-0.5), uu, uv), across = burnish_fma(vec3(0.25), uu, vv - uv);
        burnish_include(most, 0, uu, normal);
        burnish_include(most, 1, mixed, normal);
        burnish_include(most, 2, across, normal);
    }
    float doubt = max(burnish_doubt(n[0], n[1]), max(burnish_doubt(n[0], n[2]), burnish_doubt(n[1], n[2])));
    return burnish_bends(most, doubt) * zoom * burnish_bend_scales();
}
#endif
#endif
