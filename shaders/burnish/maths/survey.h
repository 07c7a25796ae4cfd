/* How far a pose's patch strays from its grids, found from samples at the nodes of one grid. It
 * depends on no view. See docs/math/levels.md.
 *
 * The includer defines the type burnish_survey, and for it survey_node, survey_most, and
 * survey_note, which keeps the greatest of what it is given. Each phase must end before the next
 * starts. */

/* The most that triangles stray: by their edges along s, along t, by their twist; and the most that
 * the patch's own sides do, along s and along t. */
#define BURNISH_BY_TWIST 2
#define BURNISH_BY_SIDES 3
#define BURNISH_WAYS 5

/* What a survey notes. Each way has a stray for 1, 2, 4 and so on steps, and two more for a cell:
 * at the peak of its bend, and at the patch's corners. */
#define BURNISH_AT_PEAK BURNISH_SCALES
#define BURNISH_AT_CORNER (BURNISH_SCALES + 1)
#define BURNISH_NOTED(way, scale) ((way) * (BURNISH_SCALES + 2) + (scale))
#define BURNISH_NOTED_BOX BURNISH_NOTED(BURNISH_WAYS, 0)
#define BURNISH_NOTED_TURNS (BURNISH_NOTED_BOX + 6)
#define BURNISH_NOTED_LENGTHS (BURNISH_NOTED_TURNS + 2)
#define BURNISH_NOTED_OVERLAP (BURNISH_NOTED_LENGTHS + 2)
#define BURNISH_NOTES (BURNISH_NOTED_OVERLAP + 1)

/* Each step toward an extraordinary vertex of five faces leaves this much of the height. */
#define BURNISH_CORNER_SHRINK 0.34f
/* Of a patch's size. Floats show nothing smaller. */
#define BURNISH_LEAST_STRAY 1e-12f

BURNISH_MATHS float burnish_coordinate(vec a, int c) {
    return c == 0 ? vlane(a, 0) : c == 1 ? vlane(a, 1) : vlane(a, 2);
}

BURNISH_MATHS float burnish_size_of(vec a) {
    return sqrtf(vdot(a, a));
}

BURNISH_MATHS vec burnish_off_chord(vec point, vec chord) {
    return vmad(point, -smaller(larger(vdot(point, chord) / (vdot(chord, chord) + 1e-30f), 0), 1),
                chord);
}

/* How far a node lies above the chord between two others. */
BURNISH_MATHS float burnish_rise(burnish_node from, burnish_node at, burnish_node to) {
    return vdot(at.normal, burnish_off_chord(vsub(at.p, from.p), vsub(to.p, from.p)));
}

/* How far the chord's point with the node's UV lies from the node, times BURNISH_SLIDE. */
BURNISH_MATHS float burnish_slip(burnish_node from, burnish_node at, burnish_node to) {
    const vec run = vpoint(to.u - from.u, to.v - from.v, 0),
              uv = vpoint(at.u - from.u, at.v - from.v, 0);
    const float part = smaller(larger(vdot(uv, run) / (vdot(run, run) + 1e-30f), 0), 1);
    const vec rest = vmad(uv, -part, run);
    const vec moved = vmix(
        vlane(rest, 0) * vlane(at.per_uv, 0) + vlane(rest, 1) * vlane(at.per_uv, 2), at.along,
        vlane(rest, 0) * vlane(at.per_uv, 1) + vlane(rest, 1) * vlane(at.per_uv, 3), at.across);
    const vec chord = vsub(to.p, from.p);
    const float slip = burnish_size_of(vsub(vmad(vsub(at.p, from.p), -part, chord), moved));
    return vdot(run, run) > 0 ? BURNISH_SLIDE * smaller(slip, burnish_size_of(chord) / 4) : 0;
}

/* The mean and the half difference of how far a chord's ends lie under each other's tangent planes,
 * as strays. A cubic strays by the first, and bends as much as mean + 3 |skew| would at one end. */
BURNISH_MATHS vec burnish_sag(burnish_node from, burnish_node to) {
    const vec chord = vsub(to.p, from.p);
    const float first = -vdot(from.normal, chord), last = vdot(to.normal, chord);
    const float kink = burnish_kink_between(from, to);
    return vpoint(kink * (first + last) / 8, (first - last) / 8, kink);
}

BURNISH_MATHS void burnish_note_cell(burnish_survey s, int way, float mean, float skew,
                                     bool corner) {
    survey_note(s, BURNISH_NOTED(way, survey_depth(s)), mean);
    survey_note(s, BURNISH_NOTED(way, BURNISH_AT_PEAK), mean + 3 * skew);
    if (corner)
        survey_note(s, BURNISH_NOTED(way, BURNISH_AT_CORNER), mean);
}

/* The node's chords along one axis: `step` apart in the survey, with this one the i-th of its line.
 */
BURNISH_MATHS void burnish_note_line(burnish_survey s, int k, int axis, int i, int step, bool side,
                                     float doubt) {
    const int cells = 1 << survey_depth(s);
    const burnish_node at = survey_node(s, k);
    for (int scale = 0; scale < survey_depth(s) && i > 0 && i < cells; scale++) {
        /* The chord of that grid; or at one of its vertices, the one centred there. */
        const int span = cells >> scale, within = i & (span - 1);
        const int back = i == 0 || i == cells ? 0 : within == 0 ? span / 2 : within;
        const burnish_node from = survey_node(s, k - back * step);
        const burnish_node to = survey_node(s, k + (back == 0 ? 0 : span - back) * step);
        const vec off = burnish_off_chord(vsub(at.p, from.p), vsub(to.p, from.p));
        survey_note(s, BURNISH_NOTED(axis, scale),
                    larger(larger(fabsf(vdot(off, at.normal)), doubt * burnish_size_of(off)),
                           burnish_slip(from, at, to)));
        if (side)
            survey_note(s, BURNISH_NOTED(BURNISH_BY_SIDES + axis, scale), burnish_size_of(off));
    }
    const burnish_node next = survey_node(s, k + (i < cells ? step : 0));
    const bool corner = at.corner || next.corner;
    const vec sag = burnish_sag(at, next), chord = vsub(next.p, at.p);
    burnish_note_cell(s, axis, fabsf(vlane(sag, 0)), fabsf(vlane(sag, 1)), corner);
    survey_note(s, BURNISH_NOTED_TURNS + axis,
                to_float(cells) * burnish_size_of(vsub(next.normal, at.normal)));
    if (side) {
        const vec first = vcross(axis == 0 ? at.along : at.across, chord);
        const vec last = vcross(chord, axis == 0 ? next.along : next.across);
        burnish_note_cell(s, BURNISH_BY_SIDES + axis,
                          vlane(sag, 2) * burnish_size_of(vadd(first, last)) / 8,
                          burnish_size_of(vsub(first, last)) / 8, corner);
    }
    survey_note(s, BURNISH_NOTED_LENGTHS + axis,
                burnish_size_of(vsub(at.p, survey_node(s, k - i * step).p)) +
                    burnish_size_of(vsub(at.p, survey_node(s, k + (cells - i) * step).p)));
}

/* How far the node lies above the two diagonals of the block that reaches `reach` nodes from it,
 * and the greater of their slips. */
BURNISH_MATHS vec burnish_diagonals(burnish_survey s, int k, int reach) {
    const int up = reach * ((1 << survey_depth(s)) + 1);
    const burnish_node at = survey_node(s, k);
    return vpoint(
        burnish_rise(survey_node(s, k - up - reach), at, survey_node(s, k + up + reach)),
        burnish_rise(survey_node(s, k + up - reach), at, survey_node(s, k - up + reach)),
        larger(burnish_slip(survey_node(s, k - up - reach), at, survey_node(s, k + up + reach)),
               burnish_slip(survey_node(s, k + up - reach), at, survey_node(s, k - up + reach))));
}

/* The twist of the cell that starts at a node, and its skew. Its diagonals stray by
 *     along + across +- 2 twist. */
BURNISH_MATHS vec burnish_cell_twist(burnish_survey s, int k) {
    const int up = (1 << survey_depth(s)) + 1;
    const vec rising = burnish_sag(survey_node(s, k), survey_node(s, k + up + 1));
    const vec falling = burnish_sag(survey_node(s, k + up), survey_node(s, k + 1));
    return vpoint(fabsf(vlane(rising, 0) - vlane(falling, 0)) / 4,
                  (fabsf(vlane(rising, 1)) + fabsf(vlane(falling, 1))) / 4, 0);
}

/* The node nearest to k that has so many others before it and after it, each way. lavapipe reads
 * even in a branch that is skipped, so every index is kept in range. */
BURNISH_MATHS int burnish_node_within(burnish_survey s, int k, int before, int after) {
    const int size = (1 << survey_depth(s)) + 1, last = size - 1 - after, i = k % size,
              j = k / size;
    return (i < before ? before
            : i > last ? last
                       : i) +
           size * (j < before ? before
                   : j > last ? last
                              : j);
}

/* Near a fold the normal says little, and a chord may stray in any direction. This rises from 0 to
 * 1 as the normal turns from 45 degrees to 90 toward any neighbour. */
BURNISH_MATHS float burnish_doubt_at(burnish_survey s, int k, int i, int j) {
    const int cells = 1 << survey_depth(s), size = cells + 1;
    const vec n = survey_node(s, k).normal;
    const float along = smaller(vdot(n, survey_node(s, i > 0 ? k - 1 : k).normal),
                                vdot(n, survey_node(s, i < cells ? k + 1 : k).normal));
    const float across = smaller(vdot(n, survey_node(s, j > 0 ? k - size : k).normal),
                                 vdot(n, survey_node(s, j < cells ? k + size : k).normal));
    return smaller(larger(1 - smaller(along, across) / 0.707f, 0), 1);
}

/* The first phase, for each node. */
BURNISH_MATHS void burnish_note_node(burnish_survey s, int k) {
    const int depth = survey_depth(s), cells = 1 << depth, size = cells + 1, i = k % size,
              j = k / size;
    const float doubt = burnish_doubt_at(s, k, i, j);
    for (int axis = 0; axis < 2; axis++)
        burnish_note_line(s, k, axis, axis == 0 ? i : j, axis == 0 ? 1 : size,
                          ((axis == 0 ? j : i) & (cells - 1)) == 0, doubt);
    for (int scale = 0; scale < depth; scale++) {
        const int reach = cells / 2 >> scale, middle = burnish_node_within(s, k, reach, reach);
        if (middle != k)
            continue;
        const vec d = burnish_diagonals(s, middle, reach);
        survey_note(s, BURNISH_NOTED(BURNISH_BY_TWIST, scale),
                    fabsf(vlane(d, 0) - vlane(d, 1)) / 4);
        survey_note(s, BURNISH_NOTED(0, scale), vlane(d, 2) / 2);
        survey_note(s, BURNISH_NOTED(1, scale), vlane(d, 2) / 2);
    }
    const int cell = burnish_node_within(s, k, 0, 1);
    const vec twist = burnish_cell_twist(s, cell), p = survey_node(s, k).p;
    burnish_note_cell(s, BURNISH_BY_TWIST, vlane(twist, 0), vlane(twist, 1),
                      survey_node(s, k).corner);
    BURNISH_UNROLL
    for (int c = 0; c < 3; c++) {
        survey_note(s, BURNISH_NOTED_BOX + c, larger(burnish_coordinate(p, c), 0));
        survey_note(s, BURNISH_NOTED_BOX + 3 + c, larger(-burnish_coordinate(p, c), 0));
    }
}

/* The second, for each way. A grid finer than the cells tends to their peak bend, or falls as
 * slowly as at an extraordinary vertex. Halving a grid's steps never gains more than four times, or
 * loses. */
BURNISH_MATHS void burnish_note_way(burnish_survey s, int way) {
    const int depth = survey_depth(s);
    const float mean = survey_most(s, BURNISH_NOTED(way, depth)),
                peak = survey_most(s, BURNISH_NOTED(way, BURNISH_AT_PEAK));
    float corner = survey_most(s, BURNISH_NOTED(way, BURNISH_AT_CORNER)), step = 1, stray = 0;
    for (int scale = 0; scale < BURNISH_SCALES; scale++) {
        step *= scale > depth ? 0.5f : 1;
        corner *= scale > depth ? BURNISH_CORNER_SHRINK : 1;
        stray = larger(stray / 4, scale > depth
                                      ? larger((peak + (mean - peak) * step) * step * step, corner)
                                      : survey_most(s, BURNISH_NOTED(way, scale)));
        survey_note(s, BURNISH_NOTED(way, scale), larger(stray, BURNISH_LEAST_STRAY));
    }
    /* A coarse block's twist is seen only at its centre, so most of it comes from the finer ones.
     */
    const float least_gain = way == BURNISH_BY_TWIST ? 3 : 1.01f;
    for (int scale = BURNISH_SCALES - 1; scale > 0; scale--)
        survey_note(s, BURNISH_NOTED(way, scale - 1),
                    least_gain * survey_most(s, BURNISH_NOTED(way, scale)));
}

/* The twist is shared between the axes, since for any r
 *     2 M a b <= M (r a^2 + b^2 / r) */
BURNISH_MATHS float burnish_axis_stray(burnish_survey s, int axis, int scale) {
    const int usual = survey_depth(s) - 1;
    const float twist = survey_most(s, BURNISH_NOTED(BURNISH_BY_TWIST, usual));
    const float r = sqrtf((survey_most(s, BURNISH_NOTED(axis, usual)) + twist) /
                          (survey_most(s, BURNISH_NOTED(1 - axis, usual)) + twist));
    return survey_most(s, BURNISH_NOTED(axis, scale)) +
           r * survey_most(s, BURNISH_NOTED(BURNISH_BY_TWIST, scale));
}

/* What a place's strays are measured against: 1 over each axis's greatest, and for the twist 2 over
 * the root of their product. */
BURNISH_MATHS vec burnish_overlap_weights(burnish_survey s, int scale) {
    const float along = 1 / burnish_axis_stray(s, 0, scale),
                across = 1 / burnish_axis_stray(s, 1, scale);
    return vpoint(along, across, 2 * sqrtf(along * across));
}

BURNISH_MATHS float burnish_overlap(vec weights, float along, float across, float twist) {
    return fabsf(along * vlane(weights, 0) + across * vlane(weights, 1)) +
           twist * vlane(weights, 2);
}

/* The third, for each node. The two axes seldom stray the most in one place, and on a saddle they
 * cancel. So this notes how many times one's greatest the two come to together, which is 1 to 2. It
 * takes the weights of the cells' scale, and of the one before. */
BURNISH_MATHS void burnish_note_overlap(burnish_survey s, int k, vec coarse, vec fine) {
    const int depth = survey_depth(s), size = (1 << depth) + 1;
    const int inner = burnish_node_within(s, k, 1, 1), cell = burnish_node_within(s, k, 0, 1);
    const burnish_node at = survey_node(s, inner);
    const vec d = burnish_diagonals(s, inner, 1);
    float most = burnish_overlap(
        coarse, burnish_rise(survey_node(s, inner - 1), at, survey_node(s, inner + 1)),
        burnish_rise(survey_node(s, inner - size), at, survey_node(s, inner + size)),
        fabsf(vlane(d, 0) - vlane(d, 1)) / 4);
    most = larger(most, burnish_overlap(coarse, vlane(d, 2) / 2, vlane(d, 2) / 2, 0));
    const vec twist = burnish_cell_twist(s, cell);
    const float first = vlane(burnish_sag(survey_node(s, cell), survey_node(s, cell + 1)), 0);
    const float last =
        vlane(burnish_sag(survey_node(s, cell + size), survey_node(s, cell + size + 1)), 0);
    for (int column = cell; column < cell + 2; column++) {
        const float across =
            vlane(burnish_sag(survey_node(s, column), survey_node(s, column + size)), 0);
        most = larger(most, larger(burnish_overlap(fine, first, across, vlane(twist, 0)),
                                   burnish_overlap(fine, last, across, vlane(twist, 0))));
    }
    survey_note(s, BURNISH_NOTED_OVERLAP, smaller(larger(most, 1), 2));
}

/* One of the numbers that layout.h lists. The survey's points were moved by -origin, and divided by
 * `size`. The box grows by as much as the surface may bulge or slide between nodes. */
BURNISH_MATHS float burnish_surveyed(burnish_survey s, int word, vec origin, float size) {
    const int table = word / BURNISH_SCALES, scale = word % BURNISH_SCALES, depth = survey_depth(s);
    if (word < BURNISH_BENDS_BOX)
        return log2f(size) +
               log2f(table < 2
                         ? burnish_axis_stray(s, table & 1, scale)
                         : survey_most(s, BURNISH_NOTED(BURNISH_BY_SIDES + (table & 1), scale)));
    const int own = word - BURNISH_BENDS_BOX, c = own % 3;
    const float noted = survey_most(s, BURNISH_NOTED_BOX + own);
    const float margin =
        (burnish_axis_stray(s, 0, depth - 1) + burnish_axis_stray(s, 1, depth - 1)) /
        (2 * BURNISH_SLIDE);
    if (word < BURNISH_BENDS_TURNS)
        return burnish_coordinate(origin, c) + (own < 3 ? size : -size) * (noted + margin);
    return word >= BURNISH_BENDS_LENGTHS && word < BURNISH_BENDS_OVERLAP ? size * noted : noted;
}
