/* The survey of the mesh API, which is frozen; scenes and tolerances use measure.c.
 * shaders/mesh/survey.comp has the same. */
#include "base/error.h"
#include "levels/levels.h"

enum { MOST_ACROSS = 9, MOST_NODES = MOST_ACROSS * MOST_ACROSS };

typedef struct survey {
    int depth;
    burnish_node nodes[MOST_NODES];
    float most[BURNISH_MOST_NOTES];
} * burnish_survey;

#define survey_depth(s) (s)->depth
#define survey_node(s, k) (s)->nodes[k]
#define survey_most(s, index) (s)->most[index]

INLINE void survey_note(burnish_survey s, int index, float value) {
    s->most[index] = larger(value, s->most[index]);
}

#include "burnish/maths/survey.h"

static_assert(BURNISH_NOTES <= BURNISH_MOST_NOTES, "a survey has room for its notes");

/* Without UVs, the patch's own coordinates stand in. */
static void sample_uvs(const sampled_patch *p, const float *at, size_t count, burnish_sample *out) {
    sampled_patch uvs;
    uv_room room;
    for (size_t i = 0; !p->has_uvs && i < count; i++)
        out[i] =
            (burnish_sample){.position = {at[2 * i], at[2 * i + 1]}, .du = {1, 0}, .dv = {0, 1}};
    if (!p->has_uvs)
        return;
    burnish__gather_uvs(&uvs.n, &p->n, room);
    uvs.components = 2;
    sample_patch(&uvs, at, count, out);
}

static void sample_nodes(const sampled_patch *p, const burnish_spacing *spacing, bool polynomial,
                         burnish_survey s) {
    const int size = (1 << s->depth) + 1;
    const float step = 1 / (float)(size - 1);
    const burnish_warps warps = warps_of(spacing, p->corners);
    burnish_sample samples[MOST_NODES], uvs[MOST_NODES];
    float at[MOST_NODES][2] = {{0}}, sides[MOST_ACROSS][4];
    for (int i = 0; i < size; i++)
        for (int side = 0; side < 4; side++)
            sides[i][side] = burnish_along_side(warps.sides[side], (float)i * step);
    for (int j = 0, k = 0; j < size; j++)
        for (int i = 0; i < size; i++, k++) {
            const vec point = burnish_between_sides(
                vset(sides[i][0], sides[j][1], sides[i][2], sides[j][3]), warps.triangle);
            memcpy(at[k], &point, sizeof at[k]);
        }
    sample_patch(p, at[0], (size_t)size * (size_t)size, samples);
    sample_uvs(p, at[0], (size_t)size * (size_t)size, uvs);
    for (int j = 0, k = 0; j < size; j++)
        for (int i = 0; i < size; i++, k++)
            s->nodes[k] = burnish_make_node(
                vload3(samples[k].position), vload3(samples[k].normal), vload3(samples[k].du),
                vload3(samples[k].dv), vload3(uvs[k].position),
                vset(uvs[k].du[0], uvs[k].du[1], uvs[k].dv[0], uvs[k].dv[1]), (float)i * step,
                (float)j * step, warps.triangle, polynomial);
}

static void survey_patch(const sampled_patch *p, const burnish_spacing *spacing, float *bends) {
    const bool polynomial = kind_is(p->n.kind, BURNISH_NET) && p->n.kind != BURNISH_SPLINE;
    struct survey s;
    s.depth = BURNISH_SURVEY_DEPTH(polynomial);
    memset(s.most, 0, sizeof s.most);
    sample_nodes(p, spacing, polynomial, &s);
    const int count = ((1 << s.depth) + 1) * ((1 << s.depth) + 1);
    const vec origin = s.nodes[count / 2].p;
    float size = 0;
    for (int k = 0; k < count; k++)
        size = larger(size, burnish_largest_coordinate(s.nodes[k].p = vsub(s.nodes[k].p, origin)));
    for (int k = 0; k < count; k++) {
        s.nodes[k].p = vscale(s.nodes[k].p, 1 / size);
        s.nodes[k].per_uv = vscale(s.nodes[k].per_uv, 1 / size);
    }
    for (int k = 0; k < count; k++)
        burnish_note_node(&s, k);
    for (int way = 0; way < BURNISH_WAYS; way++)
        burnish_note_way(&s, way);
    const vec coarse = burnish_overlap_weights(&s, s.depth - 1),
              fine = burnish_overlap_weights(&s, s.depth);
    for (int j = 0; j < 1 << s.depth;
         j++) /* the last row and column would only repeat those before */
        for (int i = 0; i < 1 << s.depth; i++)
            burnish_note_overlap(&s, j * ((1 << s.depth) + 1) + i, coarse, fine);
    for (int word = 0; word <= BURNISH_BENDS_OVERLAP; word++)
        bends[word] = burnish_surveyed(&s, word, origin, size);
}

typedef struct survey_job {
    const burnish_pose *pose;
    const burnish_spacing *spacing;
    float *bends;
} survey_job;

static void survey_range(const void *context, uint32_t begin, uint32_t end) {
    const survey_job *work = context;
    sampled_patch p;
    for (uint32_t patch = begin; patch < end; patch++) {
        burnish__load_patch(work->pose, patch, &p);
        survey_patch(&p, &work->spacing[patch], work->bends + (size_t)patch * BURNISH_BENDS_WORDS);
    }
}

bool burnish_pose_survey(const burnish_pose *pose, const burnish_spacing *spacing,
                         const burnish_workers *workers, float *bends, burnish_error *error) {
    enum { PATCH_GRAIN = 32 };
    if (!burnish__pose_check(pose, error) || !GIVEN(error, spacing) || !GIVEN(error, bends))
        return false;
    burnish__for_ranges(workers ? workers : &(burnish_workers){NULL, NULL},
                        pose->surface->info.patch_count, PATCH_GRAIN, survey_range,
                        &(survey_job){pose, spacing, bends});
    return true;
}
