// A mesh's height map, read as src/surface/heights.c reads it.

struct Map {
    uint first;
    vec2 size;
    bool clamped;
};

Map map_of(uint mesh) {
    const uint size = mesh + MESH_MAP_SIZE;
    return Map(tables[mesh + MESH_HEIGHTS], vec2(tables[size], tables[size + 1]), tables[size + 2] != 0);
}

float texel_at(Map map, vec2 texel) {
    const vec2 within = map.clamped ? texel : texel - map.size * floor((texel + 0.5) / map.size);
    const uvec2 at = uvec2(clamp(ivec2(within), ivec2(0), max(ivec2(map.size) - 1, 0)));
    return table_float(map.first + at.y * uint(map.size.x) + at.x);
}

// `shift` is in texels.
float height_at(Map map, vec2 uv, vec2 shift) {
    const vec2 at = uv * map.size - 0.5 + shift, low = floor(at), part = at - low;
    return mix(mix(texel_at(map, low), texel_at(map, low + vec2(1, 0)), part.x),
               mix(texel_at(map, low + vec2(0, 1)), texel_at(map, low + 1), part.x), part.y);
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
