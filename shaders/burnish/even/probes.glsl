// Measures a refined patch, or one of tiles. They have too many pieces to read them all.
//
// Its fine detail, from creases and irregular vertices, lies at its boundary. So each invocation
// walks one straight line toward the boundary, in steps that halve, and takes second differences
// at each scale until they are too small to be seen. Eight walk to the two ends of the sides'
// shared lines, and so agree with the neighbours. Eight cross the inside: from the middle of each
// side, and from each corner.
#define BURNISH_PIECES 16
#define BURNISH_SIDE_PARTS 2
#define burnish_shows_front(view, id) true

// Detail starts to count once it stands out by the first share of the error, and counts in full from
// the second. Its second derivative may be huge, but leaving it out costs only its height.
const vec2 BURNISH_DETAIL_SHARES = vec2(0.1, 0.3);
// Factors on what a walk finds: for a side's segments, the grid's bend, and its twist. A difference
// gives a mean of the second derivative, whose peak can be more. But fine detail lies mostly at the
// corners, where snapping moves vertices least, and the grid allows for snapping everywhere. They are
// fitted: tests/gpu/refined.c measures the result.
const vec3 BURNISH_COARSE_FACTORS = vec3(1.3, 1.2, 1.2), BURNISH_FINE_FACTORS = vec3(1.3, 1.0, 0.75);
// A walk from a corner leans this far off the side, so that it sees the inside at every scale.
const float BURNISH_LEAN = 0.25;
const float BURNISH_FINEST_STEP = 1.0 / 128;

// The line start + t * direction, and the direction that it crosses. It lies in a branch of a tree;
// or in a patch of tiles, where `branch` is 1 more than the side that it follows, if any.
struct burnish_walk {
    uint branch;
    vec2 start, direction, aside;
};

#if BURNISH_HAS_TILES
#define burnish_inner_branch 0
#define burnish_side_curve burnish_plain_side

vec2 burnish_domain_corner(int k) {
    k %= BURNISH_CORNERS;
    return BURNISH_CORNERS == 4 ? vec2(k == 1 || k == 2, k >= 2) : vec2(k == 1, k == 2);
}

// Along a side that has its own curve, the two coordinates are 1 - t and t.
precise burnish_walk burnish_walk_along(int side, bool backward) {
    bool spoke = BURNISH_CORNERS == 3 && side > 0;
    vec2 from = spoke ? burnish_domain_corner(side) : vec2(1, 0), to = spoke ? burnish_domain_corner(side + 1) : vec2(0, 1);
    return burnish_walk(spoke ? 0 : side + 1, backward ? to : from, backward ? from - to : to - from, vec2(0));
}

// On a side, only the position is the neighbour's too.
precise burnish_jet burnish_probe(uint branch, vec2 at, bool on_side) {
    burnish_jet jet = burnish_jet(vec3(0), vec3(0), vec3(0));
    if (branch > 0)
        jet.p = burnish_tiles_side_point(int(branch) - 1, at);
    else
        jet = burnish_tiles_jet(BURNISH_CORNERS == 4 ? vec4(1 - at.x, at.x, 1 - at.y, at.y) : vec4(at, 1 - at.x - at.y, 0), false);
    return on_side ? burnish_jet(jet.p, vec3(0), vec3(0)) : jet;
}
#else
#define burnish_inner_branch burnish_body(BURNISH_REFINED_ROOT)

vec2 burnish_domain_corner(int k) {
    k %= BURNISH_CORNERS;
    return BURNISH_CORNERS == 4 ? burnish_quad_corner(k) : burnish_in_root(vec2(k == 1, k == 2));
}

burnish_curve burnish_side_curve(int side) {
    return burnish_line_curve(burnish_line(BURNISH_REFINED_SIDES + 2 * side));
}

precise burnish_walk burnish_walk_along(int side, bool backward) {
    uvec2 line = burnish_line(BURNISH_REFINED_SIDES + 2 * side);
    vec2 from = burnish_quad_corner(line.y), to = burnish_quad_corner(line.y >> 2);
    return burnish_walk(burnish_line_branch(line), backward ? to : from, backward ? from - to : to - from, vec2(0));
}

burnish_jet burnish_probe(uint branch, vec2 at, bool on_side) {
    return burnish_tree_evaluate(branch, at, false, 0);
}
#endif

precise burnish_walk burnish_walk_across(int side, float share) {
    vec2 corner = burnish_domain_corner(side), aside = burnish_domain_corner(side + 1) - corner;
    vec2 start = burnish_fma(vec2(share), aside, corner);
    vec2 direction = burnish_domain_corner(side + BURNISH_CORNERS - 1) - (BURNISH_CORNERS == 4 ? corner : start);
    direction = burnish_fma(vec2(share == 0 ? BURNISH_LEAN : 0), aside, direction);
    return burnish_walk(burnish_inner_branch, start, direction, aside);
}

struct burnish_walked {
    burnish_curving curving; // in pixels, for a side's segments
    vec2 bends;              // for the grid: along the walk, and mixed
    burnish_box box;
};

precise burnish_walked burnish_take_walk(burnish_view view, burnish_walk walk, bool on_side, bool adaptive) {
    burnish_walked found = burnish_walked(burnish_curving(0, 0, 0), vec2(0), BURNISH_EMPTY);
    vec3 end = vec3(0), last = vec3(0), last_aside = vec3(0), last_normal = vec3(0);
    // The samples are at 0, 3/4, 1/2, 1/4, 1/8 and so on.
    float t = 0;
    [[dont_unroll]] for (bool going = true; going; t = t == 0 ? 0.75 : t == 0.75 ? 0.5 : 0.5 * t) {
        burnish_jet jet = burnish_probe(walk.branch, burnish_fma(vec2(t), walk.direction, walk.start), on_side);
        burnish_widen(found.box, jet.p);
        float depth = burnish_depth(view, jet.p), zoom = burnish_zoom(view, depth, abs(depth) + 1e-30);
        vec3 aside = burnish_fma(walk.aside.xxx, jet.du, walk.aside.y * jet.dv);
        vec3 normal = burnish_rough_normal(jet.du * zoom, jet.dv * zoom);
        if (t == 0) {
            end = jet.p;
        } else if (t < 0.75) {
            // The chord from 0 to the last sample, and twice how far this one lies from it.
            float span = t == 0.5 ? 0.75 : 2 * t, part = t / span;
            vec3 chord = (last - end) * zoom, off = burnish_fma(vec3(part), chord, (end - jet.p) * zoom);
            float length_squared = max(burnish_square(chord), 1e-30), whole = sqrt(burnish_square(off));
            float across_chord = min(sqrt(burnish_square(burnish_cross(off, chord)) / length_squared), whole);
            float doubt = max(BURNISH_DOUBT * sqrt(max(1 - burnish_dot(normal, last_normal), 0)), 0);
            float lift = min(burnish_fma(doubt, whole, abs(burnish_dot(off, normal))), across_chord);
            lift = max(BURNISH_HAS_TILES && on_side ? across_chord : lift, BURNISH_SLIDE * whole);
            // Only along the normal: between two caps, the rest of a derivative may jump.
            vec3 turn = (last_aside - aside) * (zoom / (span - t));
            float twist = max(abs(burnish_dot(turn, normal)), abs(burnish_dot(turn, last_normal)));

            float seen = max(max(lift, on_side ? across_chord : 0), twist * t * t) / view.error;
            float counts = clamp((seen - BURNISH_DETAIL_SHARES.x) / (BURNISH_DETAIL_SHARES.y - BURNISH_DETAIL_SHARES.x), 0, 1);
            vec3 scale = t >= 0.25 ? BURNISH_COARSE_FACTORS : counts * counts * BURNISH_FINE_FACTORS;
            scale.xy *= 2 / (t * (span - t));
            found.curving = burnish_curving(max(found.curving.speed, sqrt(length_squared) / span),
                                            max(found.curving.change, scale.x * whole),
                                            max(found.curving.bend, scale.x * across_chord));
            found.bends = max(found.bends, scale.yz * vec2(lift, twist));
            going = t > 0.25 || (adaptive && t > BURNISH_FINEST_STEP && seen > BURNISH_DETAIL_SHARES.x);
        }
        last = jet.p;
        last_aside = aside;
        last_normal = normal;
    }
    return found;
}

precise burnish_measures burnish_measure(burnish_view view, bool adaptive, bool cull) {
    burnish_measures found = BURNISH_UNMEASURED;
    int id = gl_InvocationID, side = (id & 3) % BURNISH_CORNERS;
    if ((!adaptive && !cull) || id >= BURNISH_PIECES)
        return found;
    burnish_curve c = burnish_side_curve(side);
    bool on_side = id < 8 && (id & 3) < BURNISH_CORNERS, second = (id & 4) != 0;
    burnish_box box = BURNISH_EMPTY;
    vec2 bends = vec2(0); // along the walk, and mixed
    if (on_side && c.degree > 0) {
        c.degree = 3;
        [[unroll]] for (int i = 0; i < 4; i++)
            burnish_widen(box, c.p[i]);
        found.side = burnish_curve_need(view, c, 1, 6);
        bends.x = found.side.y;
    } else {
        float share = (id & 3) == BURNISH_CORNERS ? 0.125 + 0.25 * (id >> 2) : second ? 0.5 : 0;
        burnish_walked walked = burnish_take_walk(
            view, on_side ? burnish_walk_along(side, second) : burnish_walk_across(side, share), on_side, adaptive);
        box = walked.box;
        found.side = burnish_curving_need(view, walked.curving);
        bends = walked.bends;
    }
    uint planes;
    burnish_view_box(view, box, planes);
    bool along_u = ((side & 1) == 0) == on_side;
    found.piece = vec4(BURNISH_CORNERS == 3 ? bends.xyx : along_u ? vec3(bends, 0) : vec3(0, bends.yx),
                       planes | BURNISH_FRONT);
    return found;
}
