// Lights that travel with the camera. Directions are in the camera's space.

// Both sides are lit. Beside a pinned vertex the surface can fold within one triangle, which turns
// a normal right round.
vec3 facing(vec3 n, vec3 to_eye) {
    n = gl_FrontFacing ? n : -n;
    return dot(n, to_eye) < -0.7 ? -n : n;
}

vec3 studio_light(vec3 albedo, vec3 n, vec3 to_eye) {
    const vec3 key = normalize(vec3(-0.5, 0.7, 0.6)), fill = normalize(vec3(0.8, 0.1, 0.4));
    vec3 light = mix(vec3(0.07, 0.06, 0.06), vec3(0.2, 0.23, 0.29), 0.5 + 0.5 * n.y) +
                 vec3(0.85, 0.8, 0.72) * max(dot(n, key), 0) +
                 vec3(0.12, 0.16, 0.22) * max(dot(n, fill), 0);
    float glint = max(dot(n, normalize(key + to_eye)), 0), rim = 1 - abs(dot(n, to_eye));
    glint /= 160 - 159 * glint; // Schlick's stand-in for a power
    rim *= rim;
    return albedo * light + 0.4 * glint * glint + vec3(0.08, 0.11, 0.16) * rim * rim;
}
