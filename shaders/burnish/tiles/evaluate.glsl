// Evaluates a patch of corner tiles, from its slots. src/patch/tiles.c has the same, and
// docs/math/catmull_clark.md the formulas.
//
// A patch has four corners that add details: a quad's own, or a fan's two vertices and then the centre
// as each of their tiles sees it. Each corner has a slot for each row, and one for its facts. Each
// slot also holds one point of the tiles' B-splines.
#define BURNISH_FACTS (BURNISH_CORNER_SLOTS - 1)

#ifdef BURNISH_LONE_STAGE
void burnish_fetch_tile(int tile, bool uvs);
void burnish_fetch_row(int corner, int row, bool uvs);
vec3 burnish_row_point(int corner, int row, int i, bool uvs);
vec2 burnish_corner_sharpness(int corner, bool uvs);
vec3 burnish_slot_point(int slot, bool uvs);
#else
#define burnish_fetch_tile(tile, uvs)
#define burnish_fetch_row(corner, row, uvs)

vec4 burnish_in_slot(int slot, int i) {
#if defined(BURNISH_MOTION) && !defined(BURNISH_CONTROL_STAGE)
    if (burnish_looking_back)
        return burnish_previous_blocks[slot][i];
#endif
    return burnish_blocks[slot][i];
}

// lavapipe reads these arrays even in a branch that is skipped, so every index is kept in range.
vec3 burnish_row_point(int corner, int row, int i, bool uvs) {
    int slot = (corner & 3) * BURNISH_CORNER_SLOTS + min(row, BURNISH_FACTS);
    if (uvs)
        return vec3(i == 1 ? burnish_uv_blocks[slot][0].zw : burnish_uv_blocks[slot][i >> 1 & 1].xy, 0);
    return i < 4 ? burnish_in_slot(slot, i & 3).xyz
                 : vec3(burnish_in_slot(slot, 0).w, burnish_in_slot(slot, 1).w, burnish_in_slot(slot, 2).w);
}

vec2 burnish_corner_sharpness(int corner, bool uvs) {
    return burnish_row_point(corner, BURNISH_FACTS, 0, uvs).xy;
}

vec3 burnish_slot_point(int slot, bool uvs) {
    return uvs ? vec3(burnish_uv_blocks[slot][1].zw, 0) : burnish_extra(slot).xyz;
}
#endif

ivec3 burnish_tile_axes(int tile) {
    return BURNISH_CORNERS == 4 ? burnish_axes(5, tile) : ivec3(16 * tile, 1, 4);
}

vec3 burnish_tile_point(ivec3 axes, int x, int y, bool uvs) {
    return burnish_slot_point(burnish_index(axes, x, y) & 31, uvs);
}

// One corner of a tile, as a site sees it.
struct burnish_tile_corner {
    int number;
    vec2 at, sharpness;
    burnish_pull x, y;
};

burnish_tile_corner burnish_corner_from(int number, vec2 at, vec2 sharpness) {
    return burnish_tile_corner(number, at, sharpness, burnish_pull_at(sharpness.x, at.x), burnish_pull_at(sharpness.y, at.y));
}

// `sign` is the way that the corner's coordinates run.
precise burnish_jet burnish_add_details(burnish_jet sum, burnish_tile_corner c, float sign, bool uvs) {
    float reach = max(c.at.x, c.at.y);
    precise float scale = 2, scaled = 2 * reach;
    // At the vertex itself the only turn is for row 0, which is the limit.
    [[dont_unroll]] for (int level = int(reach > 0); level < (reach > 0 ? BURNISH_FACTS : 1) && scaled < 2; level++, scale *= 2, scaled *= 2) {
        burnish_level_basis x = burnish_level_weights(scale, level < c.sharpness.x, c.x, c.at.x);
        burnish_level_basis y = burnish_level_weights(scale, level < c.sharpness.y, c.y, c.at.y);
        burnish_fetch_row(c.number, level, uvs);
        vec3 own = burnish_row_point(c.number, level, 0, uvs), behind = burnish_row_point(c.number, level, 1, uvs);
        vec3 below = burnish_row_point(c.number, level, 2, uvs);
        vec3 inner = burnish_mad(y.inner, own, y.outer * below);
        vec3 inner_dy = burnish_mad(y.inner_slope, own, y.outer_slope * below);
        sum.p = burnish_mad(x.inner, inner, burnish_mad(x.outer * y.inner, behind, sum.p));
        sum.du = burnish_mad(sign * x.inner_slope, inner, burnish_mad(sign * x.outer_slope * y.inner, behind, sum.du));
        sum.dv = burnish_mad(sign * x.inner, inner_dy, burnish_mad(sign * x.outer * y.inner_slope, behind, sum.dv));
        if (level == 0)
            sum = burnish_jet(own, sign * burnish_unless_negligible(behind, below), sign * burnish_unless_negligible(below, behind));
    }
    return sum;
}

precise burnish_jet burnish_tile_jet(int tile, vec2 at, bool uvs) {
    const bool fan = BURNISH_CORNERS == 3;
    burnish_fetch_tile(tile, uvs);
    burnish_tile_corner near = burnish_corner_from(tile, at, burnish_corner_sharpness(tile, uvs));
    // Only linear UVs have creases at the centre.
    burnish_tile_corner far = burnish_corner_from(tile + 2, 1 - at, fan && uvs ? burnish_corner_sharpness(2, true) : vec2(0));
    burnish_basis along = burnish_creased_basis(near.x, far.x, at.x), across = burnish_creased_basis(near.y, far.y, at.y);
    ivec3 axes = burnish_tile_axes(tile);
    burnish_jet sum = burnish_jet(vec3(0), vec3(0), vec3(0));
    [[unroll]] for (int j = 0; j < 4; j++) {
        mat4x3 row;
        [[unroll]] for (int i = 0; i < 4; i++)
            row[i] = burnish_tile_point(axes, i, j, uvs);
        sum = burnish_add_row(sum, row, along, across.value[j], across.slope[j]);
    }
    // No detail of one corner reaches the other, so either's limit may replace the sum.
    sum = burnish_add_details(sum, near, 1, uvs);
    return fan ? burnish_add_details(sum, far, -1, uvs) : sum;
}

// In a quad, `at` is (1 - u, u, 1 - v, v). In a fan it is (u, v, 1 - u - v), and both patches at a
// spoke find the same site of the same tile.
precise burnish_jet burnish_tiles_jet(vec4 at, bool uvs) {
#if BURNISH_CORNERS == 4
    bvec2 far = greaterThan(at.yw, at.xz);
    bool turned = far.x != far.y;
    vec2 own = 2 * min(at.xz, at.yw), rate = mix(vec2(2), vec2(-2), far);
    burnish_jet jet = burnish_tile_jet(int(turned) + 2 * int(far.y), turned ? own.yx : own, uvs);
    return burnish_jet(jet.p, rate.x * (turned ? jet.dv : jet.du), rate.y * (turned ? jet.du : jet.dv));
#else
    bool second = at.x > at.z;
    vec2 own = vec2(2 * min(at.x, at.z) + at.y, at.y);
    burnish_jet jet = burnish_tile_jet(int(second), second ? own.yx : own, uvs);
    return burnish_jet(jet.p, second ? -2 * jet.dv : 2 * jet.du, second ? jet.du - jet.dv : jet.du + jet.dv);
#endif
}

// Between two plain vertices the neighbour may be a B-spline, so the side is that cubic. Any other
// side has a degree of 0.
burnish_curve burnish_plain_side(int side) {
    burnish_curve c;
    c.p = vec3[](burnish_row_point(side, BURNISH_FACTS, 1, false), burnish_row_point(side, BURNISH_FACTS, 2, false),
                 burnish_row_point(side + 1, BURNISH_FACTS, 3, false), burnish_row_point(side + 1, BURNISH_FACTS, 1, false));
    c.degree = BURNISH_CORNERS == 4 && burnish_row_point(side, BURNISH_FACTS, 0, false).z > 0 &&
                       burnish_row_point(side + 1, BURNISH_FACTS, 0, false).z > 0 ? 3 : 0;
    return c;
}

// Of a quad's side, or a fan's side 0.
precise vec3 burnish_tiles_side_point(int side, vec2 st) {
    bool back = st.y > st.x;
    int tile = (side + int(back)) & (BURNISH_CORNERS == 4 ? 3 : 1);
    float x = 2 * min(st.x, st.y);
    precise float scaled = 2 * x;
    vec3 facts = burnish_row_point(tile, BURNISH_FACTS, 0, false);
    float pull = burnish_pull_at(back ? facts.x : facts.y, 0).value;
    ivec3 axes = back ? burnish_tile_axes(tile).xzy : burnish_tile_axes(tile);
    vec3 curve[3];
    [[unroll]] for (int i = 0; i < 3; i++)
        curve[i] = burnish_on_side(pull, burnish_tile_point(axes, i + 1, 0, false), burnish_tile_point(axes, i + 1, 1, false),
                                   burnish_tile_point(axes, i + 1, 2, false));
    precise vec3 sum = burnish_half_side(curve[0], curve[1], curve[2], x);
    [[dont_unroll]] for (int row = 0; row < BURNISH_FACTS && x > 0 && scaled < 2; row++, scaled *= 2)
        sum = burnish_mad(burnish_end_weight(scaled),
                          back ? burnish_row_point(tile, row, BURNISH_ROW_SIDES + 1, false)
                               : burnish_row_point(tile, row, BURNISH_ROW_SIDES, false), sum);
    if (x <= 0)
        sum = facts.z > 0 ? burnish_row_point(tile, BURNISH_FACTS, 1, false) : burnish_row_point(tile, 0, 0, false);
#if BURNISH_CORNERS == 4
    burnish_curve c = burnish_plain_side(side);
    if (c.degree > 0)
        sum = burnish_curve_point(c, st);
#endif
    return sum;
}
