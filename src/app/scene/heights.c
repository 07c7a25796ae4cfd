/* The height map that --displace names. */
#include "gpu/image_file.h"
#include "scene/scene.h"

#include <math.h>
#include <stdlib.h>

enum { LONGEST_SIDE = 16384 };

image_budget image_budget_for(const options *o, uint32_t longest_side) {
    return (image_budget){longest_side, o->max_texels ? o->max_texels : BURNISH_USUAL_TEXELS,
                          o->max_texels ? 0 : BURNISH_TEXELS_PER_BYTE};
}

bool scene_load_heights(scene *s, const options *o, burnish_error *error) {
    picture p;
    if (!o->displace || s->heights.values)
        return true;
    if (!image_file_read((image_source){.name = o->displace}, true,
                         image_budget_for(o, LONGEST_SIDE), &p, error))
        return false;
    if (p.colored)
        warn("%s is a colour image, and only its red is read as height", o->displace);
    const size_t count = (size_t)p.width * p.height;
    const float *from = p.texels;
    float *values = s->height_values = malloc(count * sizeof *values);
    size_t bad = count;
    s->height_gain = 1;
    for (size_t i = count; i-- > 0;) {
        bad = isfinite(from[i]) ? bad : i;
        s->height_gain = fmaxf(s->height_gain, fabsf(from[i] - o->displace_middle));
    }
    for (size_t i = 0; values && i < count; i++)
        values[(p.height - 1 - i / p.width) * p.width + i % p.width] =
            (from[i] - o->displace_middle) / s->height_gain;
    free(p.texels);
    s->heights = (burnish_heights){p.width, p.height, values, false};
    return HAVE(error, values) &&
           (bad == count || FAIL(error, INPUT, "%s: the pixel at %zu, %zu is not a finite number",
                                 o->displace, bad % p.width, bad / p.width));
}

const burnish_heights *scene_heights(const scene *s) {
    return s->heights.values ? &s->heights : NULL;
}

float displace_scale_for(const scene *s, const options *o) {
    return s->height_gain * (isnan(o->displace_scale) ? 0.01f * s->diagonal : o->displace_scale);
}
