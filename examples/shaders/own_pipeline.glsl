// For a host that builds its own pipelines: what Burnish's GLSL asks of it. See docs/shaders.md.
// These are for a batch of bicubics; compile them once for each kind.
#define BURNISH_KIND BURNISH_BICUBIC
#define BURNISH_CORNERS 4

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
};

uint burnish_word(uint index) {
    return table[index];
}

vec4 burnish_point(uint index) {
    return points[index];
}
