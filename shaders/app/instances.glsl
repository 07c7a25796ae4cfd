// Where a model's repeats stand; see scene_place_instances in src/app/scene/scene.h.
struct Placement {
    mat3x4 rows;
    uint pose, first_corner, copy, unused;
};

layout(buffer_reference, std430, buffer_reference_align = 16) readonly buffer Placements {
    Placement at[];
};

// The inverse transpose, but for its size. No repeat mirrors.
vec3 placed_normal(mat3x4 rows, vec3 n) {
    mat3 m = mat3(rows) / length(rows[0].xyz);
    return normalize(n * mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])));
}
