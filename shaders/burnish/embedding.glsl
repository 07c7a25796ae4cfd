// Loop and DeRose's embedding of a polygon in a simplex. Its numbers are duals.

// The point of the polygon. Along a spoke of a fan, both triangles get the same bits.
void burnish_domain_point(vec3 uvw, out vec3 x, out vec3 y) {
    uint first = burnish_record + BURNISH_RECORD_BODY + BURNISH_SPATCH_DOMAIN;
    vec2 a = burnish_pair(first), b = burnish_pair(first + 2), c = burnish_pair(first + 4);
    precise vec2 at = (uvw.z * a + uvw.x * b) + uvw.y * c;
    precise vec2 du = b - a, dv = c - a;
    x = vec3(at.x, du.x, dv.x);
    y = vec3(at.y, du.y, dv.y);
}
