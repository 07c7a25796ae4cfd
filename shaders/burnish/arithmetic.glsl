// Arithmetic that rounds alike in every pipeline.

// glslc leaves NoContraction off fma(), so a driver may fuse it in one pipeline and not in another.
// The renderer adds that decoration to its own SPIR-V, and only it defines BURNISH_FUSED.
#ifdef BURNISH_FUSED
#define burnish_fma fma
#else
#define burnish_fma(a, b, c) ((a) * (b) + (c))
#endif

precise vec3 burnish_mad(float s, vec3 a, vec3 sum) {
    return burnish_fma(vec3(s), a, sum);
}

precise vec4 burnish_mad(float s, vec4 a, vec4 sum) {
    return burnish_fma(vec4(s), a, sum);
}

// `st` is (1 - t, t).
vec3 burnish_mix(vec3 a, vec3 b, vec2 st) {
    precise vec3 sum = st.x * a + st.y * b;
    return sum;
}

vec3 burnish_mid(vec3 a, vec3 b) {
    precise vec3 middle = (a + b) * 0.5;
    return middle;
}

// GLSL's own dot and cross may round differently in each pipeline.
precise float burnish_dot(vec3 a, vec3 b) {
    return burnish_fma(a.x, b.x, burnish_fma(a.y, b.y, a.z * b.z));
}

float burnish_square(vec3 a) {
    return burnish_dot(a, a);
}

precise vec3 burnish_cross(vec3 a, vec3 b) {
    return burnish_fma(a.yzx, b.zxy, -a.zxy * b.yzx);
}

vec4 burnish_transform(mat4 m, vec3 p) {
    precise vec4 sum = (m[0] * p.x + m[1] * p.y) + (m[2] * p.z + m[3]);
    return sum;
}

// A dual is a function's value, and then its derivatives in the patch's u and v.
const vec3 BURNISH_ONE = vec3(1, 0, 0);

precise vec3 burnish_times(vec3 a, vec3 b) {
    return vec3(a.x * b.x, burnish_fma(a.xx, b.yz, a.yz * b.x));
}
