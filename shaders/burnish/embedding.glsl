// Loop and DeRose's embedding of a polygon in a simplex. A vec3 here is a "dual": a function's
// value, then its derivatives in the patch's u and v.

const vec3 BURNISH_ONE = vec3(1, 0, 0);

precise vec3 burnish_times(vec3 a, vec3 b) {
    return vec3(a.x * b.x, fma(a.xx, b.yz, a.yz * b.x));
}

// The point of the polygon. Along a spoke of a fan, both triangles get the same bits.
void burnish_domain_point(vec3 uvw, out vec3 x, out vec3 y) {
    uint first = burnish_record + BURNISH_RECORD_BODY + BURNISH_SPATCH_DOMAIN;
    vec2 a = burnish_pair(first), b = burnish_pair(first + 2), c = burnish_pair(first + 4);
    precise vec2 at = (uvw.z * a + uvw.x * b) + uvw.y * c;
    precise vec2 du = b - a, dv = c - a;
    x = vec3(at.x, du.x, dv.x);
    y = vec3(at.y, du.y, dv.y);
}
