// Reads a skin, and one copy's pose_block. Before this, a shader declares `skin` and `blocks`, where
// things lie in them, and the wobble: all as skin.comp names them.

const uint MATRIX_WORDS = 12, DUAL_WORDS = 20;
uint block; // the copy's first word

float number(Words from, uint word) {
    return uintBitsToFloat(from.at[word]);
}

vec3 three(Words from, uint word) {
    return vec3(number(from, word), number(from, word + 1), number(from, word + 2));
}

vec4 block_row(uint word) {
    return vec4(three(blocks, block + word), number(blocks, block + word + 3));
}

// Its columns are the matrix's rows.
mat3x4 block_matrix(uint word) {
    return mat3x4(block_row(word), block_row(word + 4), block_row(word + 8));
}

// Where a vertex's items start and end.
uvec2 span(uint ends, uint vertex) {
    return uvec2(skin.at[ends + max(vertex, 1) - 1] * min(vertex, 1), skin.at[ends + vertex]);
}

// A vertex before it is skinned, given its bind position.
vec3 morphed(uint vertex, vec3 p) {
    if (own_positions != 0)
        p = three(blocks, block + own_positions + 3 * vertex);
    const uvec2 moves = morph_weights != 0 ? span(delta_ends, vertex) : uvec2(0);
    for (uint i = moves.x; i < moves.y; i++)
        p += number(blocks, block + morph_weights + skin.at[deltas + 4 * i + 3]) * three(skin, deltas + 4 * i);
    return p;
}

vec3 wobbled(vec3 p) {
    if (height == 0)
        return p;
    const vec3 along = (p - vec3(low_x, low_y, low_z)).yzx * rate, t = 2 * fract(number(blocks, block) + along) - 1;
    return p + mix(vec3(0), height * 4 * t * (1 - abs(t)), lessThan(abs(along), vec3(7)));
}
