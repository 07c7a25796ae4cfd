// Where one patch's record and points are. This is a scene's side of the contract in docs/shaders.md.

struct Source {
    uint table, record; // The record is counted from the table.
    uint pose;          // the first point of the copy, in the pose that is being evaluated
    uint sides;
    uint net;    // a spline's first point in its copy, or a finished net's in all the points
    uint levels; // the last level of details that a tile may use
};

// Every evaluation reads this.
Source source;

Source source_of(uint mesh, uint entry, Copy copy) {
    const uvec4 words = table_quad(entry);
    return Source(table_word(mesh + MESH_TABLE), words[ENTRY_RECORD], copy.pose, words[ENTRY_SIDES], words[ENTRY_NET], BURNISH_MAX_TILE_LEVELS);
}

#define BURNISH_SIDES (BURNISH_CORNERS == 4 ? 4 : int(source.sides))

uint burnish_word(uint index) {
    return table_word(source.table + index);
}

vec4 burnish_point(uint index) {
    return point_at(source.pose + index);
}
