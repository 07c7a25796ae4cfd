// Reads the points that a record indexes, and finds the Bezier points at the corners of a bicubic.

vec3 burnish_indexed(uint word) {
    return burnish_posed(burnish_body(word) & BURNISH_INDEX_MASK).xyz;
}

// The Bezier points at one corner of a B-spline's body, which starts at this word of the record's.
burnish_bezier_corner burnish_b_spline_corner(uint body, int corner) {
    const ivec2 round[9] = {{1, 1}, {2, 1}, {2, 2}, {1, 2}, {0, 2}, {0, 1}, {0, 0}, {1, 0}, {2, 0}};
    ivec3 axes = burnish_axes(4, corner);
    uint words[9];
    vec3 ring[9];
    [[unroll]] for (int i = 0; i < 9; i++) {
        words[i] = burnish_body(body + burnish_index(axes, round[i].x, round[i].y));
        ring[i] = burnish_posed(words[i] & BURNISH_INDEX_MASK).xyz;
    }
    return burnish_plain_corner(ring, (words[0] & BURNISH_SHARP_SIDE) != 0, (words[3] & BURNISH_SHARP_SIDE) != 0);
}

burnish_bezier_corner burnish_bicubic_corner(uint group) {
    burnish_bezier_corner q = {burnish_indexed(group), burnish_indexed(group + 1), burnish_indexed(group + 2),
                               burnish_indexed(group + 3)};
    if ((burnish_body(group) & BURNISH_RING) != 0)
        q = burnish_plain_corner(vec3[](q.corner, q.along, q.across, q.inner, burnish_indexed(group + 4),
                                        burnish_indexed(group + 5), burnish_indexed(group + 6),
                                        burnish_indexed(group + 7), burnish_indexed(group + 8)), false, false);
    return q;
}
