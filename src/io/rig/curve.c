#include "io/rig/curve.h"

INLINE vec load_value(const curve *c, const float *value) {
    return c->width == 4 ? vload(value) : c->width == 3 ? vload3(value) : vsplat(*value);
}

INLINE vec key_value(const curve *c, size_t key) {
    return load_value(c, &c->values[key * c->stride]);
}

INLINE vec cubic(vec a, vec b, vec c, vec d, float t) {
    float s = 1 - t;
    return vadd(vmix(s * s * s, a, 3 * s * s * t, b), vmix(3 * s * t * t, c, t * t * t, d));
}

/* Time is itself a cubic, with coefficients 0, reaches[0], 1 - reaches[1], 1. It only rises, so
 * halving finds the parameter at which it is `share`. */
static float parameter_at(const span *s, float share) {
    enum { FLOAT_DIGITS = 24 };
    if (s->reaches[0] == 1.0f / 3 && s->reaches[1] == 1.0f / 3)
        return share;
    float low = 0, high = 1;
    for (int i = 0; i < FLOAT_DIGITS; i++) {
        float t = (low + high) / 2, u = 1 - t;
        float time = 3 * u * t * (u * s->reaches[0] + t * (1 - s->reaches[1])) + t * t * t;
        *(time <= share ? &low : &high) = t;
    }
    return low;
}

static vec sample_within(const curve *c, double seconds) {
    size_t low = 0, high = c->count - 1;
    if (!(seconds > c->times[low] && seconds < c->times[high]))
        return key_value(c, seconds >= c->times[high] ? high : low);
    /* A caller who asks for a key's own time gets that key, though floats have rounded both. */
    double nudged = seconds + 2e-7 * fabs(seconds);
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        *(c->times[middle] <= nudged ? &low : &high) = middle;
    }
    double duration = c->times[high] - c->times[low];
    float t = seconds > c->times[low] ? (float)((seconds - c->times[low]) / duration) : 0;
    vec a = key_value(c, low), b = key_value(c, high);
    switch (c->spans ? c->spans[low].easing : c->easing) {
    case EASE_SLERP:
        return burnish__slerp(a, b, t);
    case EASE_HOLD:
        return c->times[high] <= nudged ? b : a;
    case EASE_HOLD_NEXT:
        return t > 0 ? b : a;
    case EASE_HERMITE: {
        vec leaving = load_value(c, &c->values[low * c->stride + c->stride / 3]);
        vec arriving = load_value(c, &c->values[high * c->stride - c->stride / 3]);
        float third = (float)duration / 3;
        return cubic(a, vmad(a, third, leaving), vmad(b, -third, arriving), b, t);
    }
    case EASE_BEZIER: {
        const span *s = &c->spans[low];
        vec leaving = vsplat(s->slopes[0] * s->reaches[0] * (float)duration);
        vec arriving = vsplat(s->slopes[1] * s->reaches[1] * (float)duration);
        return cubic(a, vadd(a, leaving), vsub(b, arriving), b, parameter_at(s, t));
    }
    default:
        return vmad(a, t, vsub(b, a));
    }
}

vec burnish__sample_curve(const curve *c, double seconds) {
    double first = c->times[0], last = c->times[c->count - 1], length = last - first;
    bool after = seconds > last;
    extension how = c->extensions[after];
    if (how == EXTEND_HOLD || !(length > 0) || (!after && seconds >= first))
        return sample_within(c, seconds);
    double beyond = seconds - (after ? last : first);
    if (how == EXTEND_SLOPE)
        return vmad(key_value(c, after ? c->count - 1 : 0), (float)beyond,
                    vsplat(c->spans[after ? c->count - 2 : 0].slopes[after]));
    double lengths = fmin(fabs(beyond) / length, c->repeats[after]);
    double round = ceil(lengths), share = lengths - (round - 1);
    bool backward = !after != (how == EXTEND_MIRROR && fmod(round, 2) == 1);
    vec value = sample_within(c, first + length * (backward ? 1 - share : share));
    if (how != EXTEND_ACCUMULATE)
        return value;
    return vmad(value, (float)(after ? round : -round),
                vsub(key_value(c, c->count - 1), key_value(c, 0)));
}
