// A mesh's height map, read as src/surface/heights.c reads it.

struct Map {
    uint first;
    vec2 size;
    bool clamped;
    float scale;
};

Map map_of(uint mesh) {
    const uvec4 words = table_quad(mesh + MESH_HEIGHTS);
    return Map(words[0], vec2(words[MESH_MAP_WIDTH - MESH_HEIGHTS], words[MESH_MAP_HEIGHT - MESH_HEIGHTS]),
               words[MESH_MAP_CLAMPED - MESH_HEIGHTS] != 0, table_float(mesh + MESH_DISPLACE_SCALE));
}

float texel_at(Map map, vec2 texel) {
    precise vec2 within = map.clamped ? texel : texel - map.size * floor((texel + 0.5) / map.size);
    const uvec2 at = uvec2(clamp(ivec2(within), ivec2(0), max(ivec2(map.size) - 1, 0)));
    return table_float(map.first + at.y * uint(map.size.x) + at.x);
}

// `shift` is in texels.
precise float height_at(Map map, vec2 uv, vec2 shift) {
    precise vec2 at = uv * map.size - 0.5 + shift, low = floor(at), part = at - low;
    const vec2 left = vec2(texel_at(map, low), texel_at(map, low + vec2(0, 1)));
    const vec2 right = vec2(texel_at(map, low + vec2(1, 0)), texel_at(map, low + 1));
    const vec2 rows = left + part.x * (right - left);
    return rows.x + part.y * (rows.y - rows.x);
}

// In the UVs, over so many texels each way.
vec2 slope_at(Map map, vec2 uv, float reach) {
    vec2 slope = vec2(0);
    [[dont_unroll]] for (int k = 0; k < 4; k++) {
        const vec2 way = (k < 2 ? vec2(1, 0) : vec2(0, 1)) * (1 - 2 * (k & 1));
        slope += way * height_at(map, uv, reach * way);
    }
    return slope * map.size / (2 * reach);
}

// Tilts a vertex's normal by the slope of the map, and returns how far the vertex rises. The slope is taken
// over a quarter of a step, so that a distant surface does not sparkle.
float follow_heights(inout burnish_vertex v, uint mesh, Item item, burnish_grid g) {
    const Map map = map_of(mesh);
    const vec2 texels = table_pair(table_word(mesh + MESH_RELIEFS) + item.number * RELIEF_WORDS) / vec2(4 * g.columns, 4 * g.rows);
    burnish_tilt(v, map.scale * slope_at(map, v.uv, FIXED_LEVEL ? 1 : max(min(texels.x, texels.y), 1)));
    precise float height = map.scale * height_at(map, v.uv, vec2(0));
    return height;
}
