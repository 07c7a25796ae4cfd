// Height displacement without cracks, for a surface made with `displaced`. Include it after
// evaluate.glsl or compute.glsl.

// Two patches do not agree on normals to the bit, nor at a crease or a UV seam at all. So on a side
// the direction and the UV come from samples that both share.
void burnish_seam_sample(int side, vec2 st, out vec3 direction, out vec2 uv) {
    uint words = burnish_word(burnish_record + BURNISH_RECORD_SEAM);
    uint inside = burnish_word(words + 2 * side + 1);
    uvec2 ends = uvec2(burnish_word(words + 2 * side),
                       burnish_word(words + 2 * ((side + 1) % BURNISH_CORNERS)));
    if ((inside & BURNISH_SIDE_REVERSED) != 0) {
        st = st.yx;
        ends = ends.yx;
    }
    precise float along = st.y * BURNISH_SEAM_SEGMENTS;
    uint segment = min(uint(along), BURNISH_SEAM_SEGMENTS - 1);
    precise vec2 blend = vec2(1 - (along - segment), along - segment);
    uint a = (segment == 0 ? ends.x : inside + 2 * segment - 2) & BURNISH_INDEX_MASK;
    uint b = (segment == BURNISH_SEAM_SEGMENTS - 1 ? ends.y : inside + 2 * segment) &
             BURNISH_INDEX_MASK;
    direction = burnish_mix(burnish_posed(a).xyz, burnish_posed(b).xyz, blend);
    uv = burnish_mix(burnish_posed(a + 1).xyz, burnish_posed(b + 1).xyz, blend).xy;
}

// The levels of the map to read, for positions and for slopes. The first must be alike in all the
// patches that share a vertex.
vec2 burnish_height_levels = vec2(0);

float burnish_height(sampler2D heights, vec2 uv, float level) {
    return clamp(textureLod(heights, uv, level).r, -1, 1);
}

// Tilts the normal by the slope of the heights.
void burnish_follow_slope(inout burnish_vertex vertex, sampler2D heights, float scale) {
    const float level = burnish_height_levels.y;
    vec2 texel = exp2(level) / textureSize(heights, 0), x = vec2(texel.x, 0), y = vec2(0, texel.y);
    vec2 slope = vec2(burnish_height(heights, vertex.uv + x, level) - burnish_height(heights, vertex.uv - x, level),
                      burnish_height(heights, vertex.uv + y, level) - burnish_height(heights, vertex.uv - y, level));
    burnish_tilt(vertex, scale * slope / (2 * texel));
}

// Moves the vertex by `scale` times the height, and by no more than twice `scale`.
void burnish_displace(inout burnish_vertex vertex, sampler2D heights, float scale) {
    vec3 direction = vertex.normal;
    vec2 uv = vertex.uv;
    if (vertex.site.side >= 0)
        burnish_seam_sample(vertex.site.side, vertex.site.st, direction, uv);
    precise vec3 moved = vertex.position + direction * (scale * burnish_height(heights, uv, burnish_height_levels.x));
    vertex.position = burnish_without_minus_zero(moved);
    burnish_follow_slope(vertex, heights, scale);
}
