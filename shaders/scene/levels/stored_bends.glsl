// Reads and writes a patch's bends, among its copy's points. Include this after bends.h.

uint bends_place(Copy copy, uint entry_number) {
    return copy.bends + entry_number * BENDS_POINTS;
}

patch_bends load_bends(uint point) {
    const uvec4 box = point_bits(point);
    const ivec4 axes = ivec4(point_bits(point + 1)), s = ivec4(point_bits(point + 2)), t = ivec4(point_bits(point + 3));
    const vec3 centre = uintBitsToFloat(box.xyz);
    return unpack_bends(packed_bends(centre.x, centre.y, centre.z, int(box.w), axes.x, axes.y, axes.z, axes.w, packed_table(s.x, s.y),
                                     packed_table(s.z, s.w), packed_table(t.x, t.y), packed_table(t.z, t.w)));
}

void store_bends(uint point, packed_bends b) {
    point_buffer[point] = uvec4(floatBitsToUint(vec3(b.x, b.y, b.z)), b.radii);
    point_buffer[point + 1] = uvec4(b.normal, b.along, b.turns, b.exponent_overlap_spread);
    point_buffer[point + 2] = uvec4(b.s_inside.coarse, b.s_inside.fine, b.s_sides.coarse, b.s_sides.fine);
    point_buffer[point + 3] = uvec4(b.t_inside.coarse, b.t_inside.fine, b.t_sides.coarse, b.t_sides.fine);
}
