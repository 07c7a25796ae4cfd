#include "schemes/scheme.h"

#include <math.h>

const float *burnish__circle(setup *s, uint32_t parts) {
    for (size_t i = 0; i < s->circles.count; i++)
        if (s->circles.at[i].parts == parts)
            return s->circles.at[i].at;
    float *at = NEW(s->memory, float, 2 * ((size_t)parts + 1));
    if (!at || !PUSH(s->scratch, s->circles, (circle){parts, at}))
        return NULL;
    for (size_t j = 0; j <= parts; j++) {
        double angle = 2 * PI * (double)(j % parts) / parts;
        at[2 * j] = fabs(cos(angle)) < 1e-12 ? 0 : (float)cos(angle);
        at[2 * j + 1] = fabs(sin(angle)) < 1e-12 ? 0 : (float)sin(angle);
    }
    return at;
}
