// Evaluates a refined patch: down its tree, and then one leaf. src/isolation/tree.c has the same,
// and docs/math/refinement.md the formulas.
//
// lavapipe reads memory even in a branch that no invocation takes, so every address here stays in
// range either way.

precise burnish_pull burnish_packed_pull(uint sharpness, float t) {
    uint whole = sharpness / BURNISH_SHARPNESS_UNIT, part = sharpness % BURNISH_SHARPNESS_UNIT;
    return burnish_end_pull(sharpness == BURNISH_SHARPNESS_INFINITE ? 0 : 1u << whole,
                            float(part) / BURNISH_SHARPNESS_UNIT, t);
}

precise burnish_basis burnish_packed_basis(uint ends, float t) {
    return burnish_creased_basis(burnish_packed_pull(ends & 0xffff, t), burnish_packed_pull(ends >> 16, 1 - t), t);
}

// Bernstein's basis, or that of the third of a spline that holds t. `first` is the first of the four.
precise burnish_basis burnish_cap_basis(bool spline, float t, out uint first) {
    float rate = spline ? 3 : 1, piece = clamp(floor(rate * t), 0, rate - 1);
    burnish_basis b = burnish_power_basis(spline ? int(piece) : BURNISH_CUBIC_POWERS, burnish_fma(rate, t, -piece));
    first = 2 * uint(piece);
    return burnish_basis(b.value, rate * b.slope);
}

// With `uvs`, the tree's points start at the word `uv_pairs`.
precise burnish_jet burnish_leaf_evaluate(uint branch, vec2 at, bool uvs, uint uv_pairs) {
    uint tag = branch & BURNISH_BRANCH_TAG, first = branch & BURNISH_INDEX_MASK;
    bool spline = tag == BURNISH_BRANCH_SPLINE;
    uint words = spline ? 0 : first, sharpness = tag == BURNISH_BRANCH_B_SPLINE ? first + BURNISH_PIECE_SHARPNESS : 0;
    burnish_basis along, across;
    if (tag == BURNISH_BRANCH_B_SPLINE) {
        along = burnish_packed_basis(burnish_word(sharpness), at.x);
        across = burnish_packed_basis(burnish_word(sharpness + 1), at.y);
    } else {
        uint column, row;
        along = burnish_cap_basis(spline, at.x, column);
        across = burnish_cap_basis(spline, at.y, row);
        first += column + 8 * row;
    }
    burnish_jet sum = burnish_jet(vec3(0), vec3(0), vec3(0));
    [[dont_unroll]] for (int j = 0; j < 4; j++) {
        uvec4 indices = first + uvec4(0, 1, 2, 3);
        if (!spline)
            indices = uvec4(burnish_word(words), burnish_word(words + 1), burnish_word(words + 2),
                            burnish_word(words + 3));
        vec3 row = vec3(0), slope = vec3(0);
        [[unroll]] for (int i = 0; i < 4; i++) {
            vec3 p = uvs ? vec3(burnish_pair(uv_pairs + 2 * indices[i]), 0)
                                   : burnish_posed(indices[i]).xyz;
            row = burnish_fma(along.value[i].xxx, p, row);
            slope = burnish_fma(along.slope[i].xxx, p, slope);
        }
        sum = burnish_jet(burnish_fma(across.value.xxx, row, sum.p), burnish_fma(across.value.xxx, slope, sum.du),
                          burnish_fma(across.slope.xxx, row, sum.dv));
        across = burnish_basis(across.value.yzwx, across.slope.yzwx);
        first += 8;
        words += 4;
    }
    return sum;
}

bool burnish_is_fork(uint branch) {
    return (branch & BURNISH_BRANCH_TAG) == BURNISH_BRANCH_FORK;
}

precise burnish_jet burnish_tree_evaluate(uint branch, vec2 at, bool uvs, uint uv_pairs) {
    float rate = 1;
    uint turns = 0;
    // lavapipe's idle invocations read zeros, which would be forks without end.
    [[dont_unroll]] for (int depth = 0; depth < BURNISH_MAX_DEPTH && burnish_is_fork(branch); depth++) {
        uint right = uint(at.x > 0.5), corner = at.y > 0.5 ? 3 - right : right;
        at = 2 * min(at, 1 - at);
        at = (corner & 1) != 0 ? at.yx : at;
        turns += corner;
        rate *= 2;
        branch = burnish_word((branch & BURNISH_INDEX_MASK) + corner);
    }
    burnish_jet jet = burnish_leaf_evaluate(branch, at, uvs, uv_pairs);
    rate = (turns & 2) != 0 ? -rate : rate;
    bool odd = (turns & 1) != 0;
    return burnish_jet(jet.p, rate * (odd ? -jet.dv : jet.du), rate * (odd ? jet.du : jet.dv));
}

// A place in the patch, as a place in its root. The map is linear.
precise vec2 burnish_in_root(vec2 at) {
    return BURNISH_CORNERS == 4 ? at : vec2(burnish_fma(0.5, at.y, at.x), 0.5 * min(at.y, 1));
}

precise burnish_jet burnish_refined_jet(vec2 at, bool uvs) {
    uint root = burnish_body(BURNISH_REFINED_ROOT), uv_pairs = 0;
    if (uvs) {
        uint net = burnish_word(burnish_record + BURNISH_RECORD_UVS);
        root = burnish_word(net);
        uv_pairs = burnish_word(net + 1);
    }
    burnish_jet jet = burnish_tree_evaluate(root, burnish_in_root(at), uvs, uv_pairs);
    return burnish_jet(jet.p, jet.du, BURNISH_CORNERS == 4 ? jet.dv : burnish_mid(jet.du, jet.dv));
}

vec2 burnish_quad_corner(uint k) {
    return vec2((k ^ k >> 1) & 1, k >> 1 & 1);
}

uvec2 burnish_line(uint word) {
    return uvec2(burnish_body(word), burnish_body(word + 1));
}

burnish_curve burnish_line_curve(uvec2 line) {
    bool cubic = (line.y & BURNISH_LINE_CUBIC) != 0;
    uvec2 groups = cubic ? line & BURNISH_INDEX_MASK : uvec2(0);
    uvec4 words = groups.xxyy + uvec4(BURNISH_GROUP_CORNER, BURNISH_GROUP_ALONG, BURNISH_GROUP_BACK, BURNISH_GROUP_CORNER);
    burnish_curve c;
    [[unroll]] for (int i = 0; i < 4; i++)
        c.p[i] = burnish_posed(cubic ? burnish_word(words[i]) : 0).xyz;
    c.degree = cubic ? 3 : 0;
    return c;
}

uint burnish_line_branch(uvec2 line) {
    return (line.y & BURNISH_LINE_CUBIC) != 0 ? burnish_body(BURNISH_REFINED_ROOT) : line.x;
}

precise vec3 burnish_line_point(uvec2 line, vec2 st) {
    if ((line.y & BURNISH_LINE_CUBIC) != 0)
        return burnish_curve_point(burnish_line_curve(line), st);
    vec2 from = burnish_quad_corner(line.y), to = burnish_quad_corner(line.y >> 2);
    precise vec2 at = burnish_fma(st.yy, to - from, from);
    return burnish_tree_evaluate(burnish_line_branch(line), at, false, 0).p;
}

vec3 burnish_refined_side_point(int side, vec2 st) {
    side = max(side, 0);
    bool at_corner = st.x == 0 || st.y == 0;
    uvec2 line = burnish_line(at_corner ? BURNISH_REFINED_CORNERS + 2 * ((side + int(st.x == 0)) % BURNISH_CORNERS)
                                        : BURNISH_REFINED_SIDES + 2 * side);
    return burnish_line_point(line, at_corner ? vec2(1, 0) : (line.y & BURNISH_LINE_REVERSED) != 0 ? st.yx : st);
}
