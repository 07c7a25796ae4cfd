// The renderer's side of the contract in docs/shaders.md: where the table and the points are. The
// push constants, named `push`, come before this.
layout(constant_id = CONSTANT_SIDES) const int SIDES = 4;
layout(constant_id = CONSTANT_UVS) const bool UVS = false;
layout(constant_id = CONSTANT_RECORD_WORDS) const uint RECORD_WORDS = 0;
#define BURNISH_SIDES SIDES

uvec2 point_units; // of this pose and the previous one

uint burnish_word(uint index) {
    return Words(push.table).at[index];
}

vec4 burnish_point(uint index) {
    return Points(advanced(push.table, point_units.x, UNIT_BYTES)).at[index];
}

vec4 burnish_previous_point(uint index) {
    return Points(advanced(push.table, point_units.y, UNIT_BYTES)).at[index];
}
