/* An FBX curve. Runs of keys share an attribute: flags, and four floats of data. Those hold the
 * slope that leaves the key, the slope that arrives at the next, the two handles' reaches, and
 * their velocities. But where the flags say so, slopes follow from the neighbouring keys instead.
 */
#include "io/fbx/objects.h"

enum {
    KEY_CONSTANT = 0x2,
    KEY_CUBIC = 0x8,
    KEY_CONSTANT_NEXT = 0x100, /* with KEY_CONSTANT */
    KEY_AUTO = 0x100,          /* with KEY_CUBIC */
    KEY_TCB = 0x200,           /* the data are a tension, a continuity and a bias */
    KEY_CLAMP = 0x1000,
    KEY_TIME_INDEPENDENT = 0x2000,
    KEY_NO_OVERSHOOT = 0x4000,
    KEY_WEIGHTED = 0x01000000, /* and the next bit for the arriving handle */
    KEY_VELOCITIES = 0x30000000
};
enum { DATA_FLOATS = 4, REACH_UNITS = 9999, STEEP_BIAS = 500 };

typedef struct key {
    uint32_t flags;
    const double *data;
    double biases[2]; /* of an automatic slope, arriving and leaving, in per cent */
} key;

/* A key's surroundings: index 0 is the span before it, and 1 the span after. */
typedef struct surroundings {
    double rises[2], durations[2], reaches[2];
} surroundings;

static double gradient(const surroundings *s, int side) {
    return s->durations[side] > 0 ? s->rises[side] / s->durations[side] : 0;
}

/* Catmull and Rom's slope. Unless it is time independent, it leans toward the nearer key, and a
 * bias of 100 or -100 takes it to the gradient after or before. It may be cut so that neither
 * handle passes its neighbour's value. */
static double automatic_slope(uint32_t flags, double bias, const surroundings *s) {
    double duration = s->durations[0] + s->durations[1];
    if (!(s->durations[0] > 0 && s->durations[1] > 0))
        return flags & KEY_NO_OVERSHOOT ? 0 : gradient(s, 0) + gradient(s, 1);
    if (flags & KEY_CLAMP && (s->rises[0] == 0 || s->rises[1] == 0))
        return 0;
    double slope = (s->rises[0] + s->rises[1]) / duration;
    if (!(flags & KEY_TIME_INDEPENDENT))
        slope = (slope +
                 (gradient(s, 0) * s->durations[1] + gradient(s, 1) * s->durations[0]) / duration) /
                2;
    if (!(flags & KEY_TIME_INDEPENDENT))
        slope += fabs(bias) / 100 * (gradient(s, bias > 0) - slope);
    double sign = slope < 0 ? -1 : 1;
    for (int side = 0; flags & KEY_NO_OVERSHOOT && side < 2; side++)
        slope = sign * fmin(sign * slope, fmax(sign * gradient(s, side) / s->reaches[side], 0));
    return slope;
}

/* Kochanek and Bartels, 1984. Arriving, the weights of the two gradients are
 * (1 - t)(1 + b)(1 - c) / 2 and (1 - t)(1 - b)(1 + c) / 2; leaving, c changes sign. */
static double tcb_slope(const double *tcb, const surroundings *s, int side) {
    double c = side ? -tcb[1] : tcb[1], b = tcb[2];
    return (1 - tcb[0]) *
           ((1 + b) * (1 - c) * gradient(s, 0) + (1 - b) * (1 + c) * gradient(s, 1)) /
           (s->durations[0] > 0 && s->durations[1] > 0 ? 2 : 1);
}

static float narrow(double value) {
    return fabs(value) < LARGEST_COORDINATE ? (float)value : 0;
}

static span stored_span(key k) {
    uint32_t reaches;
    memcpy(&reaches, &(float){narrow(k.data[2])}, sizeof reaches);
    span made = {k.flags & KEY_CUBIC           ? EASE_BEZIER
                 : !(k.flags & KEY_CONSTANT)   ? EASE_LINEAR
                 : k.flags & KEY_CONSTANT_NEXT ? EASE_HOLD_NEXT
                                               : EASE_HOLD,
                 {narrow(k.data[0]), narrow(k.data[1])},
                 {1.0f / 3, 1.0f / 3}};
    for (int end = 0; end < 2; end++)
        if (k.flags & (uint32_t)KEY_WEIGHTED << end && !(k.flags & KEY_TCB))
            made.reaches[end] = fminf((float)(reaches >> 16 * end & 0xffff) / REACH_UNITS, 1);
    return made;
}

/* Sets the slopes on both sides of key i. The spans up to its own must be stored. */
static void settle_slopes(const curve *c, span *spans, size_t i, key k) {
    surroundings s = {.reaches = {1.0 / 3, 1.0 / 3}};
    bool present[2] = {i > 0, i + 1 < c->count};
    for (size_t side = 0; side < 2; side++)
        if (present[side]) {
            s.rises[side] = (double)c->values[i + side] - c->values[i + side - 1];
            s.durations[side] = c->times[i + side] - c->times[i + side - 1];
            s.reaches[side] = spans[i + side - 1].reaches[!side];
        }
    for (int side = 0; side < 2; side++) {
        if (!present[side])
            continue;
        span *beside = &spans[i + (size_t)side - 1];
        if (beside->easing != EASE_BEZIER)
            beside->slopes[!side] = beside->easing == EASE_LINEAR ? narrow(gradient(&s, side)) : 0;
        else if (k.flags & KEY_CUBIC && k.flags & KEY_TCB)
            beside->slopes[!side] = narrow(tcb_slope(k.data, &s, side));
        else if (k.flags & KEY_CUBIC && k.flags & KEY_AUTO)
            beside->slopes[!side] = narrow(automatic_slope(k.flags, k.biases[side], &s));
    }
}

static bool read_spans(fbx_tree *t, const fbx_record *record, curve *c) {
    static const double no_data[DATA_FLOATS] = {0};
    fbx_array flags, data, runs;
    if (!burnish__fbx_finite_array(t, record, "KeyAttrFlags", &flags) ||
        !burnish__fbx_array(t, record, "KeyAttrDataFloat", &data) ||
        !burnish__fbx_finite_array(t, record, "KeyAttrRefCount", &runs))
        return false;
    bool plain = flags.count < 2 && c->extensions[0] != EXTEND_SLOPE &&
                 c->extensions[1] != EXTEND_SLOPE &&
                 (!flags.count || !((int64_t)fmod(flags.at[0], 16) & (KEY_CONSTANT | KEY_CUBIC)));
    span *spans = plain ? NULL : NEW(&t->model->memory, span, c->count);
    double arriving = 0;
    double run_end = runs.count ? runs.at[0] : INFINITY;
    for (size_t i = 0, run = 0; spans && i < c->count; i++) {
        while ((double)i >= run_end && run + 1 < runs.count)
            run_end += runs.at[++run];
        key k = {run < flags.count ? (uint32_t)(int64_t)fmod(flags.at[run], 0x1p32) : 0,
                 DATA_FLOATS * (run + 1) <= data.count ? &data.at[DATA_FLOATS * run] : no_data,
                 {-arriving, 0}};
        k.biases[1] = narrow(k.data[0]);
        arriving = narrow(k.data[1]);
        if ((k.flags & (KEY_CUBIC | KEY_AUTO | KEY_TCB | KEY_TIME_INDEPENDENT)) ==
                (KEY_CUBIC | KEY_AUTO) &&
            fmax(fabs(k.biases[0]), fabs(k.biases[1])) > STEEP_BIAS)
            burnish__warn(
                t->model,
                "%s: keys with a bias past %d are steeper than they play; bake the animation",
                t->model->path, STEEP_BIAS);
        if (k.flags & KEY_VELOCITIES)
            burnish__warn(t->model, "%s: the velocities of keys are ignored; bake the animation",
                          t->model->path);
        spans[i] = stored_span(k);
        settle_slopes(c, spans, i, k);
    }
    c->spans = spans;
    burnish__pool_give(t->scratch, flags.at);
    burnish__pool_give(t->scratch, data.at);
    burnish__pool_give(t->scratch, runs.at);
    return plain || spans;
}

/* The type is a letter, which a binary file stores as its code. */
static void read_extension(const fbx_tree *t, const fbx_record *record, int side, curve *c) {
    static const char letters[] = "CKRMA"; /* in the order of `extension` */
    const fbx_record *settings =
        burnish__fbx_child(record, side ? "Post-Extrapolation" : "Pre-Extrapolation");
    const fbx_record *type = burnish__fbx_child(settings, "Type");
    fbx_text text = burnish__fbx_text(t, type, 0);
    int letter = text.length ? text.at[0] : (char)burnish__fbx_integer(t, type, 0);
    const char *found = letter ? strchr(letters, letter) : NULL;
    double repeats = child_real(t, settings, "Repetition", -1);
    c->extensions[side] = found ? (extension)(found - letters) : EXTEND_HOLD;
    c->repeats[side] = repeats >= 0 && repeats < UINT32_MAX ? (uint32_t)repeats : UINT32_MAX;
}

bool burnish__fbx_read_curve(fbx_reader *r, fbx_object *object) {
    fbx_tree *t = &r->tree;
    pool *memory = &t->model->memory;
    fbx_array ticks, numbers;
    if (object->made != BURNISH_NONE)
        return true;
    if (!burnish__fbx_finite_array(t, object->record, "KeyTime", &ticks) ||
        !burnish__fbx_finite_array(t, object->record, "KeyValueFloat", &numbers))
        return false;
    if (ticks.count != numbers.count)
        return FBX_FAIL(t, object->record->name, "the curve has %u times but %u values",
                        (uint32_t)ticks.count, (uint32_t)numbers.count);
    if (!ticks.count)
        return true;
    /* One block holds the times and then the values. */
    double *times = NEW(memory, double, ticks.count + (ticks.count + 1) / 2);
    if (!times)
        return false;
    float *values = (float *)(void *)(times + ticks.count);
    for (size_t i = 0; i < ticks.count; i++) {
        if (i && ticks.at[i] < ticks.at[i - 1])
            return FBX_FAIL(t, ticks.record->name, "key %u goes back in time", (uint32_t)i);
        times[i] = ticks.at[i] / r->ticks_per_second;
        values[i] = (float)numbers.at[i];
    }
    curve made = {times, values, .count = (uint32_t)ticks.count, .width = 1, .stride = 1};
    read_extension(t, object->record, 0, &made);
    read_extension(t, object->record, 1, &made);
    burnish__pool_give(t->scratch, ticks.at);
    burnish__pool_give(t->scratch, numbers.at);
    object->made = (uint32_t)t->model->rig.curves.count;
    return read_spans(t, object->record, &made) && PUSH(memory, t->model->rig.curves, made);
}
