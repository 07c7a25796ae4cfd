// Lights that travel with the camera. Directions are in the camera's space.

// Both sides are lit. Beside a pinned vertex the surface can fold within one triangle, which turns
// a normal right round.
vec3 facing(vec3 n, vec3 to_eye) {
    n = gl_FrontFacing ? n : -n;
    return dot(n, to_eye) < -0.7 ? -n : n;
}

const vec3 KEY = normalize(vec3(-0.5, 0.7, 0.6)), FILL = normalize(vec3(0.8, 0.1, 0.4));

vec3 light_on(vec3 n) {
    return mix(vec3(0.07, 0.06, 0.06), vec3(0.2, 0.23, 0.29), 0.5 + 0.5 * n.y) +
           vec3(0.85, 0.8, 0.72) * max(dot(n, KEY), 0) + vec3(0.12, 0.16, 0.22) * max(dot(n, FILL), 0);
}

// A smoother surface has a smaller, brighter glint. Metal colours its glint, and mirrors the lights.
vec3 studio_light(vec3 albedo, float roughness, float metal, vec3 n, vec3 to_eye) {
    float power = 10 / pow(max(roughness, 0.2), 4), strength = 0.1 / max(roughness * roughness, 0.1);
    float glint = max(dot(n, normalize(KEY + to_eye)), 0), rim = 1 - abs(dot(n, to_eye));
    glint /= power - (power - 1) * glint; // Schlick's stand-in for a power
    rim *= rim;
    vec3 light = mix(light_on(n), 0.5 * light_on(reflect(-to_eye, n)), metal * (1 - roughness * roughness));
    vec3 sheen = strength * glint * glint + vec3(0.08, 0.11, 0.16) * rim * rim;
    return albedo * light + sheen * mix(vec3(min(2 - 2 * roughness, 1)), 2 * albedo, metal);
}
