/* Writes each clip by sampling the rig, so that pivots, Euler angles, layers and in-betweens all
 * come out as plain channels. A channel is stepped or linear if that is exact between the source's
 * keys. Otherwise it is cubic, and spans are halved until it is. */
#include "io/glb/glb.h"

#include <stdlib.h>

static const float EXACT = 1.5e-6f;   /* of a channel's greatest value */
static const double FRAME = 1 / 30.0; /* the longest span of a curved source */
enum { MOST_FLOATS = 1 << 27 };

typedef enum path { TRANSLATION, ROTATION, SCALE, UNDO, WEIGHTS } path;
typedef enum form { CONSTANT, STEPPED, LINEAR, CUBIC } form;

typedef struct channel {
    path path;
    uint32_t target; /* a node of the rig, or an object */
    uint32_t first, width;
    float tolerance;
    bool not_in[CUBIC]; /* the forms that it has been seen to leave */
} channel;

typedef struct sampler {
    glb *g;
    const rig *r;
    uint32_t clip;
    pool memory;
    posed_node *nodes;
    float *weights;
    LIST(channel) channels;
    size_t width; /* of a row, which has every channel */
    float_list times;

    /* The keys that are written: a row for each, and two more at the thirds of the span before. */
    float_list keys, rows;
} sampler;

static void pose(const sampler *s, double seconds) {
    burnish__rest_nodes(s->r, s->nodes);
    for (size_t i = 0; i < s->r->weights.count; i++)
        s->weights[i] = s->r->weights.at[i].rest;
    if (!s->r->nodes.count)
        return;
    burnish__apply_clip(s->r, s->clip, seconds, s->nodes, s->weights);
    burnish__place_nodes(s->r, s->nodes);
}

/* Rotations are given the sign that is nearer to `like`, if there is one. */
static void sample(const sampler *s, double seconds, const float *like, float *row) {
    pose(s, seconds);
    const double place =
        seconds / fmax(s->r->clips.at[s->clip].seconds, 1e-9) * (s->r->snapshot_count - 1.0);
    for (const channel *c = s->channels.at;
         s->channels.count && c < s->channels.at + s->channels.count; c++) {
        if (c->path == WEIGHTS) {
            burnish__glb_shares(s->r, &s->g->objects.at[c->target].solid, s->weights,
                                fabs(place - round(place)) < 1e-4 ? round(place) : place,
                                row + c->first);
            continue;
        }
        const local_parts p = burnish__local_parts(s->r, s->nodes, c->target);
        if (c->path == ROTATION)
            vstore(
                row + c->first,
                vscale(p.rotation, like && dot4(p.rotation, vload(like + c->first)) < 0 ? -1 : 1));
        else
            vstore3(row + c->first, c->path == TRANSLATION     ? p.offset
                                    : c->path == UNDO          ? p.undo
                                    : s->g->undoers[c->target] ? p.scale
                                                               : vmul(p.scale, p.undo));
    }
}

static int by_time(const void *left, const void *right) {
    const float a = *(const float *)left, b = *(const float *)right;
    return (a > b) - (a < b);
}

/* The clip's ends, and its keys between them. */
static bool list_times(sampler *s) {
    const rig_clip *clip = &s->r->clips.at[s->clip];
    const float end = s->g->model->clips.at[s->clip].seconds;
    float_list all = {0};
    key_set seen = {.width = 1};
    bool curved = s->r->pivots.count > 0, room = PUSH(&s->memory, all, end);
    for (uint32_t i = 1; room && i + 1 < s->r->snapshot_count; i++)
        room = PUSH(&s->memory, all, (float)(clip->seconds * i / (s->r->snapshot_count - 1)));
    for (size_t i = clip->first_track; i < clip->end_track; i++) {
        const track *t = &s->r->tracks.at[i];
        for (size_t lane = 0; t->kind != TRACK_FOLLOW && lane < (t->by_lane ? 3 : 1); lane++) {
            const curve *c =
                t->curves[lane] == BURNISH_NONE ? NULL : &s->r->curves.at[t->curves[lane]];
            for (size_t k = 0; room && c && k < c->count; k++) {
                const float time = (float)(c->times[k] - clip->start);
                const uint32_t known = seen.count;
                room = burnish__keys_reserve(&seen, &s->memory) &&
                       (!(time > 0 && time < end) ||
                        burnish__keys_add(&seen, &(uint32_t){float_key(time)}) < known ||
                        PUSH(&s->memory, all, time));
                curved |= c->easing == EASE_HERMITE;
            }
        }
    }
    if (!room || !PUSH(&s->memory, s->times, 0))
        return false;
    if (curved && end / FRAME > MOST_FLOATS >> 6)
        return FAIL(s->g->error, LIMIT, "the clip \"%s\" is too long to sample; shorten it",
                    s->g->model->clips.at[s->clip].name);
    qsort(all.at, all.count, sizeof *all.at, by_time);
    for (size_t i = 0; room && i < all.count && end > 0; i++) {
        const float last = s->times.at[s->times.count - 1];
        const uint32_t steps = curved ? (uint32_t)fmax(round((all.at[i] - last) / FRAME), 1) : 1;
        for (uint32_t k = 1; room && k <= steps; k++)
            room =
                PUSH(&s->memory, s->times,
                     k == steps ? all.at[i] : last + (all.at[i] - last) * (float)k / (float)steps);
    }
    return room;
}

static bool add_channel(sampler *s, path of, uint32_t target, size_t width) {
    s->width += width;
    return PUSH(&s->memory, s->channels,
                (channel){of, target, (uint32_t)(s->width - width), .width = (uint32_t)width});
}

/* Only what the clip drives, so that clips can still play at once. */
static bool list_channels(sampler *s) {
    const rig *r = s->r;
    uint8_t *paths = NEW_ZEROED(&s->memory, uint8_t, r->nodes.count);
    bool *weights = NEW_ZEROED(&s->memory, bool, r->weights.count), room = paths && weights;
    for (size_t i = r->clips.at[s->clip].first_track; room && i < r->clips.at[s->clip].end_track;
         i++) {
        const track *t = &r->tracks.at[i];
        if (t->kind == TRACK_WEIGHT)
            weights[t->target] = true;
        else /* pivots let a turn or a scale move the node too */
            paths[t->target] |=
                (uint8_t)(t->kind == TRACK_FOLLOW
                              ? 1 << TRANSLATION | 1 << ROTATION | 1 << SCALE
                              : (t->kind == TRACK_OFFSET ||
                                 r->nodes.at[t->target].pivots != BURNISH_NONE)
                                        << TRANSLATION |
                                    (t->kind == TRACK_ROTATION || t->kind == TRACK_DEGREES)
                                        << ROTATION |
                                    (t->kind == TRACK_SCALE) << SCALE);
    }
    for (uint32_t i = 1; room && i < r->own_nodes; i++) {
        if (r->nodes.at[i].inherits != INHERIT_ALL && paths[r->nodes.at[i].parent] & 1u << SCALE)
            paths[i] |= (uint8_t)(1u << SCALE | (s->g->undoers[i] ? 1u << UNDO : 0));
        for (path of = 0; room && of < WEIGHTS; of++)
            room = !(paths[i] >> of & 1) || add_channel(s, of, i, of == ROTATION ? 4 : 3);
    }
    for (uint32_t i = 0; room && i < s->g->objects.count; i++) {
        const solid *mesh = &s->g->objects.at[i].solid;
        bool driven = false;
        for (size_t k = 0; k < mesh->shapes.count; k++)
            driven |= r->snapshot_count || weights[mesh->shapes.at[k].weight];
        room = !driven || add_channel(s, WEIGHTS, i, mesh->shapes.count);
    }
    return room;
}

static bool differ(const channel *c, const float *a, const float *b) {
    for (uint32_t i = 0; i < c->width; i++)
        if (fabsf(a[i] - b[i]) > c->tolerance)
            return true;
    return false;
}

static form form_of(const channel *c) {
    return !c->not_in[CONSTANT]  ? CONSTANT
           : !c->not_in[LINEAR]  ? LINEAR
           : !c->not_in[STEPPED] ? STEPPED
                                 : CUBIC;
}

/* `ends` has a row for each time. Returns whether any channel is cubic. */
static bool find_forms(sampler *s, float *ends, float *inside, float *between) {
    const float shares[] = {0.3f, 0.8f};
    bool cubic = false;
    for (size_t k = 0; k < s->times.count; k++)
        sample(s, s->times.at[k], k ? ends + (k - 1) * s->width : NULL, ends + k * s->width);
    for (channel *c = s->channels.at; s->channels.count && c < s->channels.at + s->channels.count;
         c++)
        for (size_t i = 0; i < s->times.count * c->width; i++)
            c->tolerance =
                fmaxf(c->tolerance,
                      EXACT * (c->path == TRANSLATION
                                   ? fabsf(ends[i / c->width * s->width + c->first + i % c->width])
                                   : 1));
    for (size_t k = 0; k < 2 * (s->times.count - 1); k++) {
        const float *a = ends + k / 2 * s->width, *b = a + s->width, *time = &s->times.at[k / 2],
                    t = shares[k % 2];
        sample(s, time[0] + (double)t * ((double)time[1] - time[0]), a, inside);
        for (channel *c = s->channels.at;
             s->channels.count && c < s->channels.at + s->channels.count; c++) {
            for (uint32_t i = 0; i < c->width; i++)
                between[i] = a[c->first + i] + t * (b[c->first + i] - a[c->first + i]);
            if (c->path == ROTATION) {
                const vec q = burnish__slerp(vload(a + c->first), vload(b + c->first), t);
                vstore(between, vscale(q, 1 / sqrtf(dot4(q, q))));
            }
            c->not_in[CONSTANT] |= differ(c, inside + c->first, ends + c->first) ||
                                   differ(c, b + c->first, ends + c->first);
            c->not_in[STEPPED] |= differ(c, inside + c->first, a + c->first);
            c->not_in[LINEAR] |= differ(c, inside + c->first, between);
            cubic |= form_of(c) == CUBIC;
        }
    }
    return cubic;
}

/* The worst of any cubic channel, over its tolerance, at t = 1/6, 1/2 and 5/6. The weights are
 * Lagrange's, for values at t = 0, 1/3, 2/3 and 1. */
static float misfit(const sampler *s, double from, double to, const float *rows, float *probe) {
    static const float lagrange[3][4] = {{5, 15, -5, 1}, {-1, 9, 9, -1}, {1, -5, 15, 5}};
    float worst = 0;
    for (int k = 0; k < 3; k++) {
        sample(s, from + (to - from) * (2 * k + 1) / 6, rows, probe);
        for (const channel *c = s->channels.at;
             s->channels.count && c < s->channels.at + s->channels.count; c++)
            for (size_t i = c->first; form_of(c) == CUBIC && i < c->first + c->width; i++) {
                float off = 0;
                for (size_t j = 0; j < 4; j++)
                    off += lagrange[k][j] / 16 * (rows[j * s->width + i] - probe[i]);
                worst = fmaxf(worst, fabsf(off) / fmaxf(c->tolerance, 1e-30f));
            }
    }
    return worst;
}

/* Adds keys up to the time `to`. A jump is closed in on, and noise is not.
 * NOLINTNEXTLINE(misc-no-recursion): a span is halved at most 24 times */
static bool add_span(sampler *s, float to, bool cubic, int depth, float *probe) {
    const float from = s->keys.at[s->keys.count - 1], middle = (from + to) / 2,
                noise = depth < 3 ? 1 : 8;
    if (s->rows.count > MOST_FLOATS)
        return FAIL(s->g->error, LIMIT, "the clip \"%s\" needs too many keys; bake or shorten it",
                    s->g->model->clips.at[s->clip].name);
    if (!RESERVE(&s->memory, s->rows, 3 * s->width))
        return false;
    float *rows = s->rows.at + s->rows.count - s->width;
    for (size_t j = cubic ? 1 : 3; j <= 3; j++)
        sample(s, j == 3 ? to : from + ((double)to - from) * (double)j / 3, rows,
               rows + j * s->width);
    if (cubic && to - from > 1e-6f * fmaxf(to, 1) && misfit(s, from, to, rows, probe) > noise)
        return add_span(s, middle, true, depth + 1, probe) &&
               add_span(s, to, true, depth + 1, probe);
    s->rows.count += 3 * s->width;
    return PUSH(&s->memory, s->keys, to);
}

/* The cubic through p0 to p3 leaves with the slope (-11 p0 + 18 p1 - 9 p2 + 2 p3) / 2. */
static float slope_at(const float *p, ptrdiff_t step, float seconds) {
    return (18 * (p[step] - *p) - 9 * (p[2 * step] - *p) + 2 * (p[3 * step] - *p)) / (2 * seconds);
}

static uint32_t add_values(sampler *s, const channel *c) {
    const form how = form_of(c);
    const size_t count = how == CONSTANT && s->keys.count > 1 ? 2 : s->keys.count,
                 each = how == CUBIC ? 3 : 1;
    float *values = NEW_ZEROED(&s->memory, float, count *each * c->width);
    for (size_t i = 0; values && i < count * c->width; i++) {
        const size_t k = i / c->width;
        const float
            *p = &s->rows.at[(how == CONSTANT ? 0 : 3 * k * s->width) + c->first + i % c->width],
            *time = &s->keys.at[k];
        float *to = &values[(each * k + each / 2) * c->width + i % c->width];
        *to = *p;
        if (how == CUBIC && k)
            *(to - c->width) = slope_at(p, -(ptrdiff_t)s->width, time[-1] - *time);
        if (how == CUBIC && k + 1 < count)
            to[c->width] = slope_at(p, (ptrdiff_t)s->width, time[1] - *time);
    }
    const uint32_t width = c->path == WEIGHTS ? 1 : c->width;
    return values ? burnish__add_floats(&s->g->d, values, count * each * c->width / width, width,
                                        NO_TARGET)
                  : 0;
}

static void put_clip(sampler *s) {
    static const char *const paths[] = {"translation", "rotation", "scale", "scale", "weights"};
    static const char *const forms[] = {"LINEAR", "STEP", "LINEAR", "CUBICSPLINE"};
    glb *g = s->g;
    document *d = &g->d;
    json_list *to = &d->lists[GLB_ANIMATIONS], channels = {.count = 0};
    const uint32_t keys = burnish__add_floats(d, s->keys.at, s->keys.count, 1, NO_TARGET);
    const uint32_t ends =
        s->keys.count > 2
            ? burnish__add_floats(d, (float[]){0, s->keys.at[s->keys.count - 1]}, 2, 1, NO_TARGET)
            : keys;
    burnish__begin_item(d, GLB_ANIMATIONS);
    burnish__emit(d, to, "'name':%s,'samplers':[", g->model->clips.at[s->clip].name);
    for (uint32_t i = 0; i < s->channels.count; i++) {
        const channel *c = &s->channels.at[i];
        const bool above = (c->path == TRANSLATION || c->path == UNDO) && g->undoers[c->target];
        burnish__emit(d, to, ",{'input':%u,'output':%u,'interpolation':%s}",
                      form_of(c) == CONSTANT ? ends : keys, add_values(s, c), forms[form_of(c)]);
        for (uint32_t level = 0;
             level <= (c->path == WEIGHTS && g->desc->surface ? g->desc->lod_count : 0); level++)
            burnish__emit(d, &channels, ",{'sampler':%u,'target':{'node':%u,'path':%s}}", i,
                          c->path == WEIGHTS ? g->objects.at[c->target].mesh_nodes[level]
                                             : (above ? g->undoers : g->nodes)[c->target],
                          paths[c->path]);
    }
    burnish__emit(d, to, "],'channels':[%r]}", &channels);
}

static bool write_clip(sampler *s) {
    if (!list_channels(s))
        return false;
    if (!s->width)
        return true;
    if ((double)s->times.count * (double)s->width > MOST_FLOATS)
        return FAIL(s->g->error, LIMIT, "the clip \"%s\" has too many keys; shorten it",
                    s->g->model->clips.at[s->clip].name);
    float *ends = NEW(&s->memory, float, s->times.count * s->width),
          *probe = NEW(&s->memory, float, 2 * s->width);
    if (s->memory.failed)
        return false;
    const bool cubic = find_forms(s, ends, probe, probe + s->width);
    bool ok = PUSH(&s->memory, s->keys, 0) && APPEND(&s->memory, s->rows, ends, s->width);
    for (size_t k = 1; ok && k < s->times.count; k++)
        ok = add_span(s, s->times.at[k], cubic, 0, probe);
    if (ok)
        put_clip(s);
    return ok;
}

static void note_uneven(const rig *r, const posed_node *nodes, bool *needed) {
    for (uint32_t i = 1; i < r->own_nodes; i++) {
        const vec undo = burnish__local_parts(r, nodes, i).undo, off = vsub(undo, vspread(undo, 0));
        needed[i] |= vdot(off, off) > EXACT * EXACT * vdot(undo, undo);
    }
}

/* Without `needed`, it writes the clips. */
static bool each_clip(glb *g, bool *needed) {
    const rig *r = &g->model->rig;
    bool ok = true;
    for (uint32_t clip = 0; ok && clip < r->clips.count; clip++) {
        sampler s = {g, r, clip, .memory.allocator = g->d.memory.allocator};
        s.nodes = NEW(&s.memory, posed_node, r->nodes.count);
        s.weights = NEW(&s.memory, float, r->weights.count);
        ok = !s.memory.failed && list_times(&s) &&
             (needed || (write_clip(&s) && goes_on(g, 0.8 + 0.2 * clip / (double)r->clips.count)));
        for (size_t k = 0; ok && needed && k < s.times.count; k++) {
            pose(&s, s.times.at[k]);
            note_uneven(r, s.nodes, needed);
        }
        g->d.memory.failed |= s.memory.failed;
        burnish__pool_free(&s.memory);
    }
    return ok;
}

bool burnish__glb_find_undoers(glb *g, bool *needed) {
    note_uneven(&g->model->rig, g->rest, needed);
    return !g->model->rig.pivots.count || each_clip(g, needed);
}

bool burnish__glb_write_clips(glb *g) {
    return each_clip(g, NULL);
}
