// The tessellation control stage. From main, in every invocation: BURNISH_GATHER, BURNISH_MEASURE,
// then one of the functions that set levels. The first two are macros because GLSL allows a barrier
// only in main. docs/shaders.md says what to define before including this.
#define BURNISH_CONTROL_STAGE
#include "patch.glsl"

#include "gather.glsl"
#include "even/measure.glsl"
#include "even/levels.glsl"

// Only for passing results between invocations, as is burnish_pieces.
BURNISH_EACH(8, vec2, burnish_sides);

// What one invocation finds. `piece` bounds second derivatives in pixels: along side 0, mixed and
// across; and then has bits of BURNISH_SEEN. `side` is a side's need and bend.
struct burnish_measures {
    vec4 piece;
    vec2 side;
};

const burnish_measures BURNISH_UNMEASURED = {vec4(0), vec2(0)};

#define BURNISH_PROBED (BURNISH_KIND == BURNISH_REFINED || BURNISH_HAS_TILES)
#if BURNISH_PROBED
#include "even/probes.glsl"
#else
// A quad is measured at its corners, a spline at its 16 knots, and a triangle from each side.
#define BURNISH_PIECES (BURNISH_KIND == BURNISH_SPLINE ? 16 : BURNISH_CORNERS)
#define BURNISH_SIDE_PARTS (BURNISH_KIND == BURNISH_SPLINE ? 3 : 1)

#if BURNISH_SPATCH
vec3 burnish_net(int index) {
    return burnish_extras[index & 15].xyz;
}
#endif

precise vec2 burnish_side_need(burnish_view view, int side, int part) {
    burnish_curve c = burnish_own_curve(side);
    bool own = c.degree > 0;
    c.degree = own && BURNISH_KIND != BURNISH_SPLINE ? c.degree : BURNISH_DEGREE;
    float bend_scale =
        c.degree * (BURNISH_SPATCH && !own ? c.degree * BURNISH_SAMPLE_SAFETY : c.degree - 1);
    if (!own) {
#if BURNISH_KIND == BURNISH_SPLINE
        burnish_net_axes axes = burnish_axes_at(side, false);
        axes.blocks.x += part * axes.blocks.y;
        [[unroll]] for (int i = 0; i < 4; i++)
            c.p[i] = burnish_at(axes, i, 0);
        burnish_split_row(c.p[0], c.p[1], c.p[2], c.p[3], part);
#else
        [[unroll]] for (int i = 0; i <= BURNISH_DEGREE; i++)
            c.p[i] = burnish_net(BURNISH_CORNERS == 3
                                     ? burnish_turned_index(BURNISH_DEGREE, side, 0, i)
                                     : burnish_index(burnish_axes(BURNISH_DEGREE + 1, side), i, 0));
#endif
    }
    return burnish_curve_need(view, c, own ? 1 : BURNISH_SIDE_PARTS, bend_scale);
}

// One piece's net: of a spline, the one with this number; of a triangle, as that side sees it.
void burnish_load_numbered(out vec3 p[BURNISH_PIECE_POINTS], int number) {
#if BURNISH_KIND == BURNISH_SPLINE
    burnish_load_piece(p, ivec2(number % 3, number / 3 % 3), false);
#else
    BURNISH_EACH_POINT(i, j, 0, 0)
        BURNISH_AT(p, i, j) = burnish_net(BURNISH_CORNERS == 3 ? burnish_turned_index(BURNISH_DEGREE, number, j, i)
                                                               : burnish_piece_index(i, j));
#endif
}

#if BURNISH_CORNERS == 4
// The 3 x 3 points from a corner inward. In a spline they are those of its four corner pieces,
// where the middle ones meet them with nearly the same second derivatives.
precise vec4 burnish_measure_part(burnish_view view, int id, bool adaptive) {
    const int size = BURNISH_KIND == BURNISH_SPLINE ? 4 : 2;
    ivec2 cell = ivec2(id % size, id / size), far = cell & 1, step = 1 - 2 * far;
    vec3 p[9];
    [[unroll]] for (int i = 0; i < 9; i++) {
        ivec2 steps = ivec2(i % 3, i / 3);
#if BURNISH_IS(BURNISH_CUBICS)
        ivec2 block = cell + steps / 2 * step, place = far ^ (steps & 1);
        p[i] = burnish_blocks[(block.x + size * block.y) & (size * size - 1)][place.x + 2 * place.y];
#else
        ivec2 at = far * BURNISH_DEGREE + steps * step;
        p[i] = burnish_net(burnish_piece_index(at.x, at.y));
#endif
    }
    // Between them, these boxes hold the whole net.
    burnish_box box = burnish_box(p[0], p[0]);
    [[unroll]] for (int i = 1; i < 4; i++)
        burnish_widen(box, p[i + i / 2]);
    uint planes;
    float zoom = burnish_view_box(view, box, planes);
    if (BURNISH_KIND == BURNISH_SPLINE) {
        // At an inner knot, the piece starts halfway between two points.
        vec2 halfway = 0.5 * vec2(notEqual(cell >> 1, far));
        [[unroll]] for (int i = 0; i < 3; i++)
            p[3 * i] = burnish_fma(halfway.xxx, p[3 * i + 1] - p[3 * i], p[3 * i]);
        [[unroll]] for (int i = 0; i < 3; i++)
            p[i] = burnish_fma(halfway.yyy, p[i + 3] - p[i], p[i]);
    }
    const float rate = BURNISH_SIDE_PARTS;
    return vec4(adaptive ? rate * rate * burnish_corner_bends(p, zoom) : vec3(0), planes);
}
#else
vec4 burnish_measure_part(burnish_view view, int id, bool adaptive) {
    vec3 p[BURNISH_PIECE_POINTS];
    burnish_load_numbered(p, id);
    burnish_box box = burnish_box(p[0], p[0]);
    [[unroll]] for (int i = 1; i < BURNISH_PIECE_POINTS; i++)
        burnish_widen(box, p[i]);
    uint planes;
    float zoom = burnish_view_box(view, box, planes);
    return vec4(adaptive ? burnish_triangle_bends(p, zoom) : vec3(0), planes);
}
#endif

bool burnish_shows_front(burnish_view view, int id) {
    if (BURNISH_SPATCH || view.reach > 0 || view.hidden_sign == 0)
        return true;
    vec3 p[BURNISH_PIECE_POINTS];
    burnish_load_numbered(p, id);
    return !burnish_faces_away(view, p);
}

burnish_measures burnish_measure(burnish_view view, bool adaptive, bool cull) {
    burnish_measures found = BURNISH_UNMEASURED;
    int id = gl_InvocationID;
    if ((adaptive || cull) && id < BURNISH_PIECES) {
        found.piece = burnish_measure_part(view, id, adaptive);
        found.piece.w = uint(found.piece.w) | (!cull || burnish_shows_front(view, id) ? BURNISH_FRONT : 0);
    }
    if (adaptive && id < (BURNISH_SIDE_PARTS - 1) * 4 + BURNISH_CORNERS)
        found.side = burnish_side_need(view, id & 3, BURNISH_SIDE_PARTS > 1 ? id >> 2 : 0);
    return found;
}
#endif

// An S-patch has no small net to measure, so points of its surface stand in for one.
void burnish_begin_measure(bool needed) {
#if BURNISH_SPATCH
    int i = min(gl_InvocationID, BURNISH_PIECE_POINTS - 1);
    int row = BURNISH_CORNERS == 4 ? i >> 2 : int(i >= 5) + int(i >= 9) + int(i >= 12) + int(i >= 14);
    precise vec2 at = vec2(i - burnish_piece_index(0, row), row) / BURNISH_DEGREE;
    precise vec3 uvw = vec3(at, 1 - at.x - at.y);
    if (needed)
        burnish_extras[gl_InvocationID].xyz = burnish_spatch(uvw, false).p;
#endif
}

vec4 burnish_greater(vec4 a, vec4 b) {
    return vec4(max(a.xyz, b.xyz), uint(a.w) | uint(b.w));
}

// For several views: measure each, and keep the greater.
burnish_measures burnish_greater(burnish_measures a, burnish_measures b) {
    return burnish_measures(burnish_greater(a.piece, b.piece), max(a.side, b.side));
}

// The greatest bends, and 1 if the patch may be seen. A patch outside the frustum has no bends.
vec4 burnish_most_of_pieces() {
    vec4 most = vec4(0);
    [[dont_unroll]] for (int first = 0; first < BURNISH_PIECES; first += 4)
        [[unroll]] for (int i = 0; i < min(BURNISH_PIECES, 4); i++)
            most = burnish_greater(most, burnish_pieces[(first + i) % BURNISH_INVOCATIONS]);
    uint seen = uint(most.w);
    return (seen | BURNISH_FRONT) == BURNISH_SEEN ? vec4(most.xyz, seen == BURNISH_SEEN) : vec4(0);
}

void burnish_share(burnish_measures found) {
    burnish_pieces[gl_InvocationID] = found.piece;
    burnish_sides[gl_InvocationID] = found.side;
}

// With a fixed level and no culling there is nothing to measure, and this may be left out.
#define BURNISH_MEASURE(view, adaptive, cull)                                                      \
    burnish_begin_measure(adaptive || cull);                                                       \
    barrier();                                                                                     \
    burnish_share(burnish_measure(view, adaptive, cull));                                          \
    barrier()

// For equal_spacing.
void burnish_set_level(float level, bool cull) {
    if (cull && burnish_most_of_pieces().w == 0)
        level = 0;
    // A fan of tiles reaches only to the middle of its face. Outer level 1 is that of side 0.
    precise float inside = BURNISH_KIND == BURNISH_TILE_FAN ? ceil(0.5 * level) : level;
    [[unroll]] for (int k = 0; k < BURNISH_CORNERS; k++)
        gl_TessLevelOuter[k] = k == 1 ? level : inside;
    gl_TessLevelInner[0] = gl_TessLevelInner[1] = inside;
}

// With `odd`, the grid suits fractional_odd_spacing as well as equal_spacing.
precise float burnish_set_grid(burnish_view view, bool cull, bool odd) {
    const float greatest_byte = 255;
    float highest = min(odd ? 2 * floor((view.max_level - 1) / 2) + 1 : view.max_level, greatest_byte);
    vec4 most = burnish_most_of_pieces();
    mat4x2 sides = mat4x2(0);
    uint segments = 0;
    [[unroll]] for (int k = 0; k < BURNISH_CORNERS; k++) {
        [[unroll]] for (int part = 0; part < BURNISH_SIDE_PARTS; part++)
            sides[k] = max(sides[k], burnish_sides[k + 4 * part]);
        sides[k].x = clamp(ceil(sides[k].x), 1, 1e6);
        segments |= uint(min(sides[k].x, highest)) << 8 * k;
    }
#if BURNISH_CORNERS == 4
    vec2 wanted = burnish_quad_grid(sides, most.xyz, view.error);
#else
    mat3 bends = BURNISH_PROBED || most.xyz == vec3(0)
                     ? mat3(most.xyz, most.xyz, most.xyz)
                     : mat3(burnish_pieces[0].xyz, burnish_pieces[1].xyz, burnish_pieces[2].xyz);
    vec2 wanted = vec2(burnish_triangle_grid(mat3x2(sides), bends, view.error));
#endif
    precise vec2 grid = min(odd ? 2 * floor(0.5 * wanted) + 1 : wanted, highest);
    // Outer level k + 1 is that of side k.
    [[unroll]] for (int k = 0; k < BURNISH_CORNERS; k++)
        gl_TessLevelOuter[(k + 1) % BURNISH_CORNERS] = cull && most.w == 0 ? 0 : grid[k & 1];
    gl_TessLevelInner[0] = grid.x;
    gl_TessLevelInner[1] = grid.y;
    burnish_header.zw = uvec2(segments, uint(grid.x) | uint(grid.y) << 8);
    return max(wanted.x, wanted.y);
}

// These two return the greatest level wanted, which may be more than the device has. The first is
// for equal_spacing. The second also serves fractional_odd_spacing, with more triangles.
float burnish_set_grid_levels(burnish_view view, bool cull) {
    return burnish_set_grid(view, cull, false);
}

float burnish_set_adaptive_levels(burnish_view view, bool cull) {
    return burnish_set_grid(view, cull, true);
}
