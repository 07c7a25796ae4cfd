// A scene's side of the contract in docs/shaders.md.
uint first_word, first_point, first_net_point;
int polygon_sides;
#define BURNISH_SIDES polygon_sides

uint burnish_word(uint index) {
    return tables[first_word + index];
}

vec4 burnish_point(uint index) {
    return vec4(points[first_point + index].xyz, 0);
}

vec3 burnish_spline_point(int index) {
    return burnish_point(first_net_point + index).xyz;
}

// Returns the patch's record.
uint aim_at(uint mesh, uint entry, uint copy, uint moving) {
    first_word = tables[mesh + MESH_TABLE];
    first_point = first_point_of(mesh, copy, moving);
    first_net_point = tables[entry + ENTRY_NET];
    polygon_sides = BURNISH_CORNERS == 4 ? 4 : int(tables[entry + ENTRY_SIDES]);
    return tables[entry + ENTRY_RECORD];
}
