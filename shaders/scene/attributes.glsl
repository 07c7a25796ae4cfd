// A vertex's words. Its position comes first, and then any previous one.

vec3 stored_position(uint vertex, bool previous) {
    const uint word = vertex * frame.vertex_words + (previous ? 3 : 0);
    return uintBitsToFloat(uvec3(vertex_buffer[word], vertex_buffer[word + 1], vertex_buffer[word + 2]));
}

#ifndef DRAWING
// The functions below write words in order, from this one on.
uint next_word;

void put(uint word) {
    vertex_buffer[next_word++] = word;
}

void put(vec2 a) {
    put(floatBitsToUint(a.x));
    put(floatBitsToUint(a.y));
}

void put(vec3 a) {
    put(a.xy);
    put(floatBitsToUint(a.z));
}

void put(vec4 a) {
    put(a.xy);
    put(a.zw);
}

// Ten bits for each of x, y and z, and two for w, from -1 to 1.
void put_packed(vec4 a) {
    const uvec4 bits = uvec4(clamp(0.5 * a + 0.5, 0, 1) * vec4(1023, 1023, 1023, 3) + 0.5);
    put(bits.x | bits.y << 10 | bits.z << 20 | bits.w << 30);
}

#endif
