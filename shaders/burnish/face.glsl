// Interpolation over a face of the cage, for any stage.
#ifndef BURNISH_FACE_GLSL
#define BURNISH_FACE_GLSL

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

#endif
