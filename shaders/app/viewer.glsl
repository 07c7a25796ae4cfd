// What the burnish program gives a fragment shader, beside burnish/fragment.glsl. Directions and
// positions are in the cage's space.

layout(set = 0, binding = 1) uniform sampler2D base_texture; // white if there is none

layout(set = 0, binding = 2) uniform View {
    vec4 axes[3];   // to the right, upward, and toward the eye
    float time;     // in seconds
    float diagonal; // of the model's bounding box
    uint max_level;
    uvec2 clamped;
} view;

layout(push_constant) uniform Part {
    layout(offset = 112) vec3 eye;
    uint packed_color;
} part;

// The material's colour, in linear light. Multiply the texture by it.
vec3 base_color() {
    vec3 root = unpackUnorm4x8(part.packed_color).rgb;
    return root * root;
}
