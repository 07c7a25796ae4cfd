// Writes a vertex's words in order. Its position comes first, and then any previous one.
uint next_word;

void put(uint word) {
    vertices[next_word++] = word;
}

void put(vec2 a) {
    put(floatBitsToUint(a.x));
    put(floatBitsToUint(a.y));
}

void put(vec3 a) {
    put(a.xy);
    put(floatBitsToUint(a.z));
}

// Ten bits for each of x, y and z, and two for w, from -1 to 1.
void put_packed(vec4 a) {
    const uvec4 bits = uvec4(clamp(0.5 * a + 0.5, 0, 1) * vec4(1023, 1023, 1023, 3) + 0.5);
    put(bits.x | bits.y << 10 | bits.z << 20 | bits.w << 30);
}

vec3 vertex_point(uint vertex, uint first) {
    const uint word = vertex * frame.vertex_words + first;
    return uintBitsToFloat(uvec3(vertices[word], vertices[word + 1], vertices[word + 2]));
}
