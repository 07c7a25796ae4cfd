// A finished net is made of rows of four points. Each takes three quads of the pool: its x, its y and its z.

#define NET_PARTS (!BURNISH_HAS_TILES ? 1 : BURNISH_CORNERS == 4 ? 4 : 2)

// The first point of one part of the source's finished net. The UVs' layer follows that of the pose.
#define part_place(part, uvs) (source.net + ((uvs ? NET_PARTS : 0) + (part)) * part_points(NET_PARTS, source.levels))

mat4x3 load_row(uint point) {
    return transpose(mat3x4(point_at(point), point_at(point + 1), point_at(point + 2)));
}

#ifndef DRAWING
void store_row(uint point, mat4x3 row) {
    const mat3x4 quads = transpose(row);
    put_point(point, quads[0]), put_point(point + 1, quads[1]), put_point(point + 2, quads[2]);
}
#endif

// Sixteen points, in rows along u.
struct Net {
    mat4x3 rows[4];
};

Net load_net(uint point) {
    return Net(mat4x3[](load_row(point), load_row(point + ROW_POINTS), load_row(point + 2 * ROW_POINTS), load_row(point + 3 * ROW_POINTS)));
}

#ifndef DRAWING
void store_net(uint point, Net net) {
    [[unroll]] for (int j = 0; j < 4; j++)
        store_row(point + j * ROW_POINTS, net.rows[j]);
}
#endif

// De Casteljau's algorithm, on a cubic.
vec3 cubic_point(mat4x3 p, vec2 st) {
    const vec3 a = burnish_mix(p[0], p[1], st), b = burnish_mix(p[1], p[2], st), c = burnish_mix(p[2], p[3], st);
    return burnish_mix(burnish_mix(a, b, st), burnish_mix(b, c, st), st);
}
