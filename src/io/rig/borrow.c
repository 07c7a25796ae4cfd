/* Clips from another file. Its tracks drive copies of its own nodes, with its own pivots, and the
 * model's nodes of the same names follow those. So the two files need not share a format. */
#include "io/paths.h"
#include "io/text.h"

#include <stdio.h>

typedef struct borrower {
    burnish_model *model;
    const burnish_model *source;
    pool scratch;
    key_set names; /* of the model's nodes and weights */
    index_list named;
    uint32_t *stand_ins; /* for each of the source's nodes */
    float *peaks[2];     /* of each weight: the model's, and the source's */
    uint32_t first_curve, matched, unmatched;
    const char *example;
    double lengths[2]; /* of the bones that match */
} borrower;

/* Mixamo numbers its namespace, as in "mixamorig7:Hips". FBX has "Deformer.Smile" for "Smile". */
static wide_key name_key(const char *name, bool weight, bool bare) {
    const char *mark = bare ? strrchr(name, weight ? '.' : ':') : NULL;
    return split_key(burnish__hash_but_for_case(1 + 2u * weight + bare, mark ? mark + 1 : name));
}

static void add_name(borrower *b, const char *name, bool weight, uint32_t index) {
    for (int bare = 0; *name && bare < 2 && burnish__keys_reserve(&b->names, &b->scratch); bare++)
        if (burnish__keys_add(&b->names, name_key(name, weight, bare).words) == b->named.count)
            (void)PUSH(&b->scratch, b->named, index);
}

static uint32_t find_name(const borrower *b, const char *name, bool weight) {
    for (int bare = 0; b->named.count && bare < 2; bare++) {
        const uint32_t found = burnish__keys_find(&b->names, name_key(name, weight, bare).words);
        if (found != BURNISH_NONE)
            return b->named.at[found];
    }
    return BURNISH_NONE;
}

static double length_of(const rig_node *node) {
    return sqrtf(vdot(node->parts[TRACK_OFFSET], node->parts[TRACK_OFFSET]));
}

static bool add_stand_in(borrower *b, uint32_t of, uint32_t target) {
    burnish_model *m = b->model;
    rig_node node = b->source->rig.nodes.at[of];
    b->lengths[0] += length_of(&m->rig.nodes.at[target]);
    b->lengths[1] += length_of(&node);
    b->stand_ins[of] = (uint32_t)m->rig.nodes.count;
    node.parent = 0;
    if (node.pivots != BURNISH_NONE) {
        if (!PUSH(&m->memory, m->rig.pivots, b->source->rig.pivots.at[node.pivots]))
            return false;
        node.pivots = (uint32_t)m->rig.pivots.count - 1;
    }
    return PUSH(&m->memory, m->rig.nodes, node);
}

static bool add_track(borrower *b, track t) {
    burnish_model *m = b->model;
    const rig *from = &b->source->rig;
    const bool weight = t.kind == TRACK_WEIGHT;
    const char *name = weight ? from->weights.at[t.target].name : from->nodes.at[t.target].name;
    const uint32_t target = find_name(b, name, weight);
    *(target == BURNISH_NONE ? &b->unmatched : &b->matched) += 1;
    if (target == BURNISH_NONE) {
        b->example = b->example ? b->example : name;
        return true;
    }
    for (size_t lane = 0; lane < (t.by_lane ? 3 : 1); lane++)
        t.curves[lane] += t.curves[lane] == BURNISH_NONE ? 0 : b->first_curve;
    t.strength_curve += t.strength_curve == BURNISH_NONE ? 0 : b->first_curve;
    if (weight) {
        t.gain = b->peaks[1][t.target] > 0 ? b->peaks[0][target] / b->peaks[1][t.target] : 1;
        t.target = target;
        return PUSH(&m->memory, m->rig.tracks, t);
    }
    if (b->stand_ins[t.target] == BURNISH_NONE && !add_stand_in(b, t.target, target))
        return false;
    t.target = b->stand_ins[t.target];
    return PUSH(&m->memory, m->rig.tracks, t) &&
           PUSH(&m->memory, m->rig.tracks, (track){TRACK_FOLLOW, target, .curves = {t.target}});
}

/* It takes the file's name, as Mixamo gives all its clips one. */
static bool add_clip(borrower *b, uint32_t index, const char *file, burnish_error *error) {
    burnish_model *m = b->model;
    const rig_clip *clip = &b->source->rig.clips.at[index];
    const size_t first_track = m->rig.tracks.count;
    const char *bare = burnish__bare_name(file), *dot = strrchr(bare, '.');
    const bool alone = b->source->clips.count == 1;
    char name[256];
    snprintf(name, sizeof name, "%.*s%s%s", (int)(dot ? dot - bare : 100), bare, alone ? "" : "|",
             alone ? "" : b->source->clips.at[index].name);
    for (size_t i = clip->first_track; i < clip->end_track; i++)
        if (!add_track(b, b->source->rig.tracks.at[i]))
            return false;
    if (!burnish__add_clip(m, name, clip->start, clip->seconds, first_track, error))
        return false;
    m->clips.at[m->clips.count - 1].file = b->source->path;
    return true;
}

static bool report(const borrower *b, const char *file, burnish_error *error) {
    const double far = 1.5;
    burnish_model *m = b->model;
    if (!b->source->clips.count)
        return FAIL(error, INPUT, "%s: has no clips", file);
    if (!b->matched)
        return FAIL(error, INPUT, "%s: nothing that it moves, such as \"%s\", has a namesake in %s",
                    file, b->example ? b->example : "", m->path);
    if (b->unmatched)
        burnish__warn(m, "%s: some of what it moves, such as \"%s\", has no namesake in %s", file,
                      b->example, m->path);
    if (b->lengths[0] > far * b->lengths[1] || b->lengths[1] > far * b->lengths[0])
        burnish__warn(m,
                      "%s: its bones are %.3g times as long as those of %s, and are not retargeted",
                      file, b->lengths[1] / b->lengths[0], m->path);
    for (size_t i = 0; i < b->source->files.count; i++)
        burnish__note_file(m, b->source->files.at[i]);
    for (size_t i = 0; i < b->source->warnings.count; i++)
        burnish__warn(m, "%s", b->source->warnings.at[i]);
    return true;
}

bool burnish__borrow_clips(burnish_model *model, burnish_model *source, const char *file,
                           burnish_error *error) {
    rig *r = &model->rig;
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the list is of pointers */
    if (!PUSH(&model->memory, model->clip_sources, source)) {
        burnish_model_destroy(source);
        return false;
    }
    borrower b = {model,
                  source,
                  {.allocator = model->memory.allocator},
                  .names.width = 2,
                  .first_curve = (uint32_t)r->curves.count};
    for (uint32_t i = 0; i < r->nodes.count; i++)
        add_name(&b, r->nodes.at[i].name, false, i);
    for (uint32_t i = 0; i < r->weights.count; i++)
        add_name(&b, r->weights.at[i].name, true, i);
    b.stand_ins = NEW_NONE(&b.scratch, source->rig.nodes.count);
    b.peaks[0] = burnish__find_peaks(r, &b.scratch);
    b.peaks[1] = burnish__find_peaks(&source->rig, &b.scratch);
    bool ok = !b.scratch.failed &&
              APPEND(&model->memory, r->curves, source->rig.curves.at, source->rig.curves.count);
    for (uint32_t i = 0; ok && i < source->clips.count; i++)
        ok = add_clip(&b, i, file, error);
    ok = ok && report(&b, file, error);
    model->memory.failed |= b.scratch.failed;
    burnish__pool_free(&b.scratch);
    return ok;
}
