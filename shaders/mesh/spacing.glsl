// A patch's spacing and bends, in a mesh that has them. See docs/math/levels.md.
layout(constant_id = CONSTANT_SPACED) const bool SPACED = false;

struct burnish_measured {
    uint spacing, bends; // the first word, and the first point
};

// Of the patch that is so many after this one.
burnish_measured measured_patch(uint after) {
    uint first = burnish_word(burnish_record + RECORD_SPACING) + after * SPACING_WORDS;
    return burnish_measured(first, burnish_word(first + BURNISH_SPACING_WORDS));
}

float measured_bend(burnish_measured m, int word) {
    return uintBitsToFloat(Words(advanced(push.table, point_units.x, UNIT_BYTES)).at[4 * m.bends + word]);
}

#define measured_stray(m, table, scale) measured_bend(m, (table) * BURNISH_SCALES + (scale))

float measured_spacing(burnish_measured m, int word) {
    return uintBitsToFloat(burnish_word(m.spacing + word));
}

#include "burnish/maths/begin.glsl"
#include "burnish/maths/spacing.h"
#include "burnish/maths/levels.h"
#include "burnish/maths/end.glsl"

burnish_warps warps_of(burnish_measured m) {
    burnish_warps w;
    [[unroll]] for (int k = 0; k < 4; k++)
        w.sides[k] = int(burnish_word(m.spacing + BURNISH_SPACING_WARPS + k));
    w.triangle = BURNISH_CORNERS == 3;
    return w;
}
