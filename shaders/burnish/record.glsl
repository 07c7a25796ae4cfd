// The mathematics that every patch needs, and the words of its record. The includer defines
// burnish_word, burnish_posed and burnish_record.
#include "arithmetic.glsl"
#include "maths/begin.glsl"
#include "maths/basis.h"
#include "maths/error.h"
#include "maths/knots.h"
#include "maths/ribbon.h"
#include "maths/tangent.h"
#include "maths/tile.h"
#include "maths/end.glsl"
#include "bezier.glsl"

uint burnish_body(uint word) {
    return burnish_word(burnish_record + BURNISH_RECORD_BODY + word);
}

vec2 burnish_pair(uint word) {
    return uintBitsToFloat(uvec2(burnish_word(word), burnish_word(word + 1)));
}

// In a square net: the point at a corner, and the steps from it along that corner's side and
// across it. Rules are written once along these axes, and applied at all four corners.
ivec3 burnish_axes(int size, int corner) {
    ivec2 along = corner == 0 ? ivec2(1, 0)
                : corner == 1 ? ivec2(0, 1)
                : corner == 2 ? ivec2(-1, 0)
                              : ivec2(0, -1);
    int origin = (size - 1) * (int(corner == 1 || corner == 2) + size * int(corner >= 2));
    return ivec3(origin, along.x + size * along.y, size * along.x - along.y);
}

int burnish_index(ivec3 axes, int along, int across) {
    return axes.x + along * axes.y + across * axes.z;
}
