// More inputs for a host's fragment shader, beside those of fragment.glsl.
#ifndef BURNISH_MATERIAL_GLSL
#define BURNISH_MATERIAL_GLSL
#ifndef BURNISH_VARYING
#define BURNISH_VARYING in
#endif

// With `motion`: where this point of the surface was a frame ago, in the cage's space.
layout(location = 5) BURNISH_VARYING vec3 burnish_previous_position;
// With `places`: where it lies in its cage face, as burnish_place in patches.h says; and that face's
// first corner in the cage's indices, and its number of sides.
layout(location = 6) BURNISH_VARYING vec2 burnish_face_place;
layout(location = 7) flat BURNISH_VARYING uvec2 burnish_face_corners;
// Its place among the draw's instances, or 0.
layout(location = 8) flat BURNISH_VARYING uint burnish_instance;

// The weight of corner k of a face at a place in it. A quad's are bilinear. Any other face is a fan
// round its centre, which has the mean of the corners; on a triangle that is barycentric.
float burnish_face_weight(vec2 place, uint sides, uint k) {
    if (sides == 4)
        return (k == 1 || k == 2 ? place.x : 1 - place.x) * (k >= 2 ? place.y : 1 - place.y);
    float turn = 6.2831853 / sides, angle = place == vec2(0) ? 0 : atan(place.y, place.x);
    float first = floor(angle / turn), past = angle - first * turn;
    // place = a (corner `first`) + b (the next), by the law of sines.
    vec2 ab = length(place) * sin(vec2(turn - past, past)) / sin(turn);
    uint ahead = (k + 2 * sides - uint(first + sides)) % sides;
    return (1 - ab.x - ab.y) / sides + (ahead == 0 ? ab.x : ahead == 1 ? ab.y : 0);
}

// Adds to `sum` the blend of an attribute, which `at(corner)` must give for a corner of the cage.
// For an attribute of the vertices, `at` looks the corner up in the cage's indices.
#define BURNISH_INTERPOLATE(sum, at)                                                               \
    for (uint burnish_k = 0; burnish_k < burnish_face_corners.y; burnish_k++)                      \
    sum += burnish_face_weight(burnish_face_place, burnish_face_corners.y, burnish_k) *            \
           at(burnish_face_corners.x + burnish_k)

#endif
