// For a host that builds its own pipelines: what Burnish's GLSL asks of it. See docs/shaders.md.
// It is compiled once for each BURNISH_KIND and BURNISH_CORNERS.
layout(set = 0, binding = 0) readonly buffer Table {
    uint table[];
};
layout(set = 0, binding = 1) readonly buffer Points {
    vec4 points[];
};
layout(push_constant) uniform Batch {
    mat4 clip_from_object;
    vec2 viewport;
    uint first_word, record_words;
    int sides;
};
#define BURNISH_SIDES sides

uint burnish_word(uint index) {
    return table[index];
}

vec4 burnish_point(uint index) {
    return points[index];
}
