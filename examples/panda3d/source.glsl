// What Burnish's GLSL asks of a host, on OpenGL: the table and the points are buffer textures.
#define BURNISH_WINDING ccw
#define BURNISH_SIDES sides

uniform mat4 p3d_ModelViewProjectionMatrix;
uniform isamplerBuffer table;
uniform samplerBuffer points;
uniform int sides;

uint burnish_word(uint index) {
    return uint(texelFetch(table, int(index)).x);
}

vec4 burnish_point(uint index) {
    return texelFetch(points, int(index));
}
