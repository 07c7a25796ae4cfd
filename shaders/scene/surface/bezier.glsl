// Evaluates the kinds of patch that have a small net, by de Casteljau's algorithm.

vec3 uv_point(int index) {
    return vec3(burnish_pair(burnish_word(burnish_record + BURNISH_RECORD_UVS) + 2 * index), 0);
}

#if BURNISH_NET_SIZE == 4
burnish_bezier_corner corner_of(int corner) {
    return BURNISH_KIND == BURNISH_BICUBIC ? burnish_bicubic_corner(corner * BURNISH_BICUBIC_GROUP) : burnish_b_spline_corner(0, corner);
}

Net gather_net(bool uvs) {
    Net net;
    if (uvs) {
        [[unroll]] for (int j = 0; j < 4; j++)
            net.rows[j] = mat4x3(uv_point(4 * j), uv_point(4 * j + 1), uv_point(4 * j + 2), uv_point(4 * j + 3));
        return net;
    }
    const burnish_bezier_corner a = corner_of(0), b = corner_of(1), c = corner_of(2), d = corner_of(3);
    return Net(mat4x3[](mat4x3(a.corner, a.along, b.across, b.corner), mat4x3(a.across, a.inner, b.inner, b.along),
                        mat4x3(d.along, d.inner, c.inner, c.across), mat4x3(d.corner, d.across, c.along, c.corner)));
}

#ifdef FINISHING
void finish_part(int part, bool uvs) {
    store_net(part_place(part, uvs), gather_net(uvs));
}
#endif

void load_piece(out vec3 p[16], bool uvs) {
#ifdef FINISHED
    const Net net = load_net(part_place(0, uvs));
#else
    const Net net = gather_net(uvs);
#endif
    [[unroll]] for (int i = 0; i < 16; i++)
        p[i] = net.rows[i / 4][i % 4];
}

#elif BURNISH_KIND == BURNISH_SPLINE
// One of a spline's 3 x 3 Bezier patches, from the 4 x 4 points that reach it.
void load_piece(out vec3 p[16], ivec2 piece, bool uvs) {
    const int first = 2 * (piece.x + BURNISH_NET_SIZE * piece.y);
    const uint words = uvs ? burnish_word(burnish_record + BURNISH_RECORD_UVS) : 0;
    [[unroll]] for (int i = 0; i < 16; i++) {
        const int index = first + i / 4 * BURNISH_NET_SIZE + i % 4;
        p[i] = uvs ? vec3(burnish_pair(words + 2 * index), 0) : burnish_point(source.net + index).xyz;
    }
    [[unroll]] for (int i = 0; i < 16; i += 4)
        burnish_split_row(p[i], p[i + 1], p[i + 2], p[i + 3], piece.x);
    [[unroll]] for (int i = 0; i < 4; i++)
        burnish_split_row(p[i], p[i + 4], p[i + 8], p[i + 12], piece.y);
}

#else
void load_piece(out vec3 p[BURNISH_PIECE_POINTS], bool uvs) {
    [[unroll]] for (int i = 0; i < BURNISH_PIECE_POINTS; i++)
        p[i] = uvs ? uv_point(i) : burnish_indexed(i);
}
#endif

precise burnish_jet jet_near(burnish_site site, vec3 shift, bool watertight, bool uvs) {
    vec3 p[BURNISH_PIECE_POINTS];
    precise vec2 u = site.u + vec2(-shift.x, shift.x), v = site.v + vec2(-shift.y, shift.y);
#if BURNISH_KIND == BURNISH_SPLINE
    load_piece(p, ivec2(burnish_pick_piece(u), burnish_pick_piece(v)), uvs);
#else
    load_piece(p, uvs);
#endif
#if BURNISH_CORNERS == 3
    return burnish_de_casteljau(p, site.at + shift);
#else
    return burnish_de_casteljau(p, u, v, BURNISH_KIND == BURNISH_SPLINE ? 3 : 1);
#endif
}

// Where the neighbour's net has other points on a side, positions come from a curve that both share.
vec3 shared_position(burnish_site site, vec3 own) {
#if BURNISH_KIND == BURNISH_SPLINE
    const uint from = (site.side & 3) * BURNISH_SPLINE_GROUP, to = (site.side + 1 & 3) * BURNISH_SPLINE_GROUP;
    if ((burnish_body(from + BURNISH_GROUP_SIDE) & BURNISH_SIDE_STORED) == 0)
        return cubic_point(mat4x3(burnish_indexed(from + BURNISH_GROUP_CORNER), burnish_indexed(from + BURNISH_GROUP_TOWARD_NEXT),
                                  burnish_indexed(to + BURNISH_GROUP_TOWARD_PREVIOUS), burnish_indexed(to + BURNISH_GROUP_CORNER)), site.st);
#elif BURNISH_CORNERS == 3
    burnish_curve c;
    c.degree = int(burnish_body(BURNISH_PIECE_POINTS));
    [[unroll]] for (int i = 0; i <= BURNISH_CURVE_DEGREE; i++)
        c.p[i] = i < 4 ? burnish_indexed(BURNISH_PIECE_POINTS + 1 + i) : vec3(0);
    if (site.side == 0 && c.degree > 0)
        return burnish_curve_point(c, site.st);
#endif
    return own;
}
