// Finishes Fan and Peters' 8 x 8 net from what a pose holds. The step numbers are the paper's.
// Each corner has four invocations: for its own block, one along each side, and an inner one.

uint burnish_group(int corner) {
    return (corner & 3) * BURNISH_SPLINE_GROUP;
}

// Each invocation reads two points from memory, and the rest from the others: one of the bicubic
// that the spline refines, and one of a side's cubic. A side that is one cubic must be evaluated as
// that, for its neighbour may be a bicubic. Until it is measured, `burnish_pieces` is free.
void burnish_gather_net() {
    int side = burnish_invocation >> 2, i = burnish_invocation & 3;
    bool stored = (burnish_body(burnish_group(side) + BURNISH_GROUP_SIDE) & BURNISH_SIDE_STORED) != 0;
    uint word = burnish_group(side + (i >> 1)) +
                (i == 1 ? BURNISH_GROUP_TOWARD_NEXT : i == 2 ? BURNISH_GROUP_TOWARD_PREVIOUS : 0);
    burnish_extras[burnish_invocation] = vec4(burnish_indexed(word), stored ? 0 : 3);
    burnish_pieces[burnish_invocation].xyz = burnish_indexed(burnish_group(side) + i);
}

// Point i of a corner's four in the bicubic.
vec3 burnish_coarse(int corner, int i) {
    return burnish_pieces[(4 * corner + i) & 15].xyz;
}

vec3 burnish_tangent_point(int corner, bool back) {
    return burnish_extras[(4 * corner + (back ? 14 : 1)) & 15].xyz;
}

// The first two points of the cubics that rows 0 and 1 start as: along the corner's own side, or
// with `back`, along the previous one.
mat4x3 burnish_row_starts(int corner, bool back) {
    vec3 position = burnish_coarse(corner, 0), toward = burnish_tangent_point(corner, back);
    return mat4x3(position, toward, burnish_third(position, burnish_tangent_point(corner, !back)),
                  burnish_third(toward, burnish_coarse(corner, 3)));
}

// The 8 x 8 net as seen from a corner, along its own side or with `back` the previous one: axes
// over the blocks, and axes within each.
struct burnish_net_axes {
    ivec3 blocks, places;
};

burnish_net_axes burnish_axes_at(int corner, bool back) {
    ivec3 blocks = burnish_axes(4, corner), places = burnish_axes(2, corner);
    return burnish_net_axes(back ? blocks.xzy : blocks, back ? places.xzy : places);
}

vec3 burnish_at(burnish_net_axes axes, int along, int across) {
    return burnish_blocks[burnish_index(axes.blocks, along / 2, across / 2) & 15]
                         [burnish_index(axes.places, along % 2, across % 2) & 3];
}

// The point must lie in this invocation's block.
void burnish_put(burnish_net_axes axes, int along, int across, vec3 point) {
    burnish_blocks[burnish_invocation][burnish_index(axes.places, along & 1, across & 1) & 3] = point;
}

// Steps 2 to 4: the block at a corner, or the next one along a side.
void burnish_outer_block(int corner, bool back, int offset) {
    burnish_net_axes axes = burnish_axes_at(corner, back);
    mat4x3 near = burnish_row_starts(corner, back);
    mat4x3 far = burnish_row_starts(corner + (back ? 3 : 1), !back);
    uint side = burnish_body(burnish_group(corner + (back ? 3 : 0)) + BURNISH_GROUP_SIDE);
    bool reversed = (side & BURNISH_SIDE_REVERSED) != 0;
    [[unroll]] for (int row = 0; row < 2; row++) {
        vec3 q0 = near[2 * row], q1 = near[2 * row + 1], q2 = far[2 * row + 1], q3 = far[2 * row];
        vec3 a = burnish_inserted_2(q0, q1, q2), b = burnish_inserted_3(q0, q1, q2, q3);
        if (offset == 0) {
            a = q0;
            b = burnish_third(q0, q1);
        } else if ((side & BURNISH_SIDE_STORED) != 0) {
            uint first = (side & BURNISH_INDEX_MASK) + row * BURNISH_STORED_ROW * (reversed ? 2 : 1);
            a = burnish_posed(first + (reversed != back ? 3 : 0)).xyz;
            b = burnish_posed(first + (reversed != back ? 2 : 1)).xyz;
        }
        burnish_put(axes, 0, row, a);
        burnish_put(axes, 1, row, b);
    }
}

// Point 3 of the refit of row 3.
vec3 burnish_refit_3(burnish_net_axes axes) {
    return burnish_refit_3(burnish_at(axes, 0, 3), burnish_at(axes, 1, 3), burnish_at(axes, 6, 3),
                           burnish_at(axes, 7, 3));
}

vec3 burnish_smooth_2(burnish_net_axes axes, int column) {
    return burnish_smooth_2(burnish_at(axes, column, 1), burnish_at(axes, column, 3),
                            burnish_at(axes, column, 4));
}

// Step 5, after point (3, 3): points 2 and 3 of row 2, along each of the corner's sides. Beside a
// regular side they come from knot insertion on the bicubic. Otherwise point (2, 2) is the mean of
// what the two sides ask for.
void burnish_inner_block(int corner) {
    precise vec3 sum = vec3(0);
    bool settled = false;
    [[dont_unroll]] for (int back = 1; back >= 0; back--) {
        burnish_net_axes axes = burnish_axes_at(corner, back == 1);
        // Column i of the bicubic starts at this corner or the next, and ends beside another.
        int step = 1 - 2 * back, along = 1 + back, across = 2 - back;
        vec3 row[4];
        [[unroll]] for (int i = 0; i < 4; i++) {
            int near = corner + (i < 2 ? 0 : step), far = corner + (i < 2 ? -step : 2);
            int aside = i < 2 ? along : across, inward = i < 2 ? across : along;
            bool outer = i == 0 || i == 3;
            row[i] = burnish_inserted_2(burnish_coarse(near, outer ? 0 : aside),
                                        burnish_coarse(near, outer ? inward : 3),
                                        burnish_coarse(far, outer ? aside : 3));
        }
        uint side = burnish_body(burnish_group(corner - back) + BURNISH_GROUP_SIDE);
        bool regular = (side & BURNISH_SIDE_REGULAR) != 0;
        vec3 b3 = regular ? burnish_inserted_3(row[0], row[1], row[2], row[3]) : burnish_smooth_2(axes, 3);
        vec3 b2 = regular ? burnish_inserted_2(row[0], row[1], row[2])
                          : burnish_smooth_2(burnish_at(axes, 1, 2), b3, burnish_smooth_2(axes, 4));
        burnish_put(axes, 3, 2, b3);
        sum = regular ? b2 : settled ? sum : burnish_fma(vec3(0.5), b2, sum);
        settled = settled || regular;
    }
    burnish_put(burnish_axes_at(corner, false), 2, 2, sum);
}

// The corner that this invocation's block belongs to, and whether it lies away from the corner
// along that corner's side, and across it.
int burnish_own_corner(out bvec2 inside) {
    int x = burnish_invocation & 3, y = burnish_invocation >> 2;
    int corner = y < 2 ? int(x >= 2) : 3 - int(x >= 2);
    inside = bvec2(x == 1 || x == 2, y == 1 || y == 2);
    inside = (corner & 1) != 0 ? inside.yx : inside;
    return corner;
}

// Each of the three rounds reads what other invocations wrote before it.
void burnish_finish_net(int round) {
    if (!burnish_gathers)
        return;
    bvec2 inside;
    int corner = burnish_own_corner(inside);
    burnish_net_axes axes = burnish_axes_at(corner, false);
    if (!all(inside) && round == 0)
        burnish_outer_block(corner, inside.y, any(inside) ? 2 : 0);
    if (all(inside) && round == 1)
        burnish_put(axes, 3, 3,
                    burnish_mid(burnish_refit_3(axes), burnish_refit_3(burnish_axes_at(corner, true))));
    if (all(inside) && round == 2)
        burnish_inner_block(corner);
}
