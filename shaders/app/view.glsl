// The uniforms of a frame, as view_uniforms in src/app/gpu/bindings.h.
layout(set = 0, binding = 2) uniform View {
    vec4 axes[3];   // to the right, upward, and toward the eye
    float time;     // in seconds
    float diagonal; // of the model's bounding box
    uint max_level;
    uint copies;
    vec4 grid[3];
    uint columns;
    float orthographic;
    vec4 eye;
} view;

// Where a copy stands.
vec3 copy_offset(uint copy) {
    float row = floor((copy + 0.5) / view.columns);
    return view.grid[0].xyz + (copy - row * view.columns) * view.grid[1].xyz + row * view.grid[2].xyz;
}
