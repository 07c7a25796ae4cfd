/* The plan of one frame: its constants, its uploads, and those of the dispatches that it needs. */
#include "scene/state.h"

static const float default_error = 0.5f;

static_assert(BURNISH_MAX_VIEWS == MOST_VIEWS && BURNISH_MAX_LEVEL == MOST_STEPS, "as in words.h");
static_assert(offsetof(frame_constants, views) % 16 == 0, "shaders align a matrix");

static bool is_size(float value) {
    return value >= 0 && isfinite(value);
}

static bool check_view(const burnish_view *view, uint32_t number, burnish_error *error) {
    for (int i = 0; i < 16; i++)
        if (!isfinite(view->clip_from_world[i]))
            return FAIL(error, ARGUMENT, "the matrix of view %u is not finite", number);
    const float area = view->viewport[0] * view->viewport[1];
    return (isfinite(area) && area != 0) ||
           FAIL(error, ARGUMENT, "the viewport of view %u is %g by %g", number,
                (double)view->viewport[0], (double)view->viewport[1]);
}

static bool check_frame(const burnish_scene *scene, const burnish_frame *frame,
                        burnish_error *error) {
    if (frame->view_count > BURNISH_MAX_VIEWS ||
        (!frame->view_count && !frame->level && frame->tolerance == 0))
        return FAIL(error, ARGUMENT,
                    "view_count is %u; it must be from 1 to %u, or 0 with a level or a tolerance",
                    frame->view_count, BURNISH_MAX_VIEWS);
    if (!is_size(frame->error) || !is_size(frame->outside_error) || !is_size(frame->tolerance))
        return FAIL(error, ARGUMENT,
                    "error, outside_error and tolerance must be finite, and not negative");
    if (frame->level > BURNISH_MAX_LEVEL)
        return FAIL(error, ARGUMENT, "level is %u; the most is %u", frame->level,
                    BURNISH_MAX_LEVEL);
    if (frame->max_triangles && frame->max_triangles < scene->load.least_triangles)
        return FAIL(error, LIMIT,
                    "max_triangles is %u; the scene's patches need at least %u; raise it, or draw "
                    "fewer instances",
                    frame->max_triangles, (uint32_t)scene->load.least_triangles);
    for (uint32_t v = 0; v < frame->view_count; v++)
        if (!GIVEN(error, frame->views) || !check_view(&frame->views[v], v, error))
            return false;
    return true;
}

/* The least w of a point between the near and the far plane. Where the depth is z = a w + b, those
 * planes are at w = -b / a and w = b / (1 - a). It is 0 for a projection of any other form. */
static float near_depth_of(const burnish_view *view) {
    const float *m = view->clip_from_world;
    const vec z = vpoint(m[2], m[6], m[10]), w = vpoint(m[3], m[7], m[11]);
    if (view->depth_clamped || !(vdot(w, w) > 0))
        return 0;
    const float a = vdot(z, w) / vdot(w, w), b = m[14] - a * m[15];
    const vec oblique = vmad(z, -a, w);
    if (vdot(oblique, oblique) > 1e-10f * vdot(z, z))
        return 0;
    /* With reversed depth b is positive, and the near plane has z = w. */
    const float nearest = b > 0 ? b / (1 - a) : -b / a;
    return isfinite(nearest) && nearest > 0 ? nearest : 0;
}

static uint32_t fixed_level(const burnish_frame *frame) {
    return frame->tolerance > 0 ? 0 : frame->level;
}

static void write_constants(burnish_scene *scene, const burnish_frame *frame) {
    frame_constants *c = &scene->constants;
    c->has_tolerance = frame->tolerance > 0;
    c->highest_level = c->has_tolerance ? frame->level : 0;
    c->error = c->has_tolerance   ? frame->tolerance
               : frame->error > 0 ? frame->error
                                  : default_error;
    c->outside_error = frame->outside_error;
    c->unculled = frame->unculled;
    c->view_count = frame->view_count;
    for (uint32_t v = 0; v < frame->view_count; v++) {
        const burnish_view *view = &frame->views[v];
        memcpy(c->views[v].clip_from_world, view->clip_from_world, sizeof view->clip_from_world);
        memcpy(c->views[v].viewport, view->viewport, sizeof view->viewport);
        c->views[v].near_depth = near_depth_of(view);
        c->views[v].flags = (view->depth_clamped ? VIEW_DEPTH_CLAMPED : 0) |
                            (view->culls_back_faces ? VIEW_CULLS_BACK_FACES : 0);
    }
    const uint32_t most = scene->info.max_triangles;
    const uint32_t budget =
        frame->max_triangles && frame->max_triangles < most ? frame->max_triangles : most;
    if (c->level != fixed_level(frame) || c->max_triangles != budget ||
        c->patches_as_instances != frame->patches_as_instances)
        scene->do_levels_hold = false;
    c->level = fixed_level(frame);
    c->max_triangles = budget;
    c->patches_as_instances = frame->patches_as_instances;
}

static bool has_moved(const burnish_scene *scene, const burnish_frame *frame) {
    if (scene->settings.posing == BURNISH_NETS_FROM_BUFFER && !frame->unmoved)
        return true;
    return scene->settings.editable ? burnish__any_posed(scene) : scene->info.plan_count == 0;
}

/* With motion, the newest poses go where the oldest were. */
static void turn_poses(burnish_scene *scene, bool moved) {
    frame_constants *c = &scene->constants;
    c->previous_pose = c->pose;
    if (moved && has_feature(&scene->settings, WITH_MOTION))
        c->pose = 1 - c->pose;
}

/* As in shaders/scene/kernels/levels.comp. */
static bool needs_bends(const burnish_frame *frame) {
    return !fixed_level(frame) || (frame->view_count && !frame->unculled);
}

static bool measures_on_cpu(const burnish_scene *scene, const burnish_frame *frame) {
    return frame->measures_on_cpu && scene->settings.posing == BURNISH_NETS_ON_CPU &&
           needs_bends(frame);
}

static void choose_dispatches(burnish_scene *scene, const burnish_frame *frame, bool moved) {
    const frame_constants *c = &scene->constants;
    const bool views_decide = needs_bends(frame);
    const bool chooses_levels = views_decide || !scene->do_levels_hold;
    const bool has_budget = c->max_triangles < UNLIMITED || c->max_vertices < UNLIMITED;
    scene->is_measured &= !moved;
    const bool needed[ROLE_COUNT] = {[ROLE_UPDATE] = moved,
                                     [ROLE_MEASURE] = views_decide && !scene->is_measured &&
                                                      !measures_on_cpu(scene, frame),
                                     [ROLE_LEVELS] = chooses_levels,
                                     [ROLE_SEARCH] = chooses_levels && has_budget,
                                     [ROLE_VERTICES] = true};
    scene->is_measured |= views_decide;
    /* A fixed scene cannot know what the host has done to its instances. */
    scene->do_levels_hold = !views_decide && scene->settings.editable;
    scene->dispatches.count = 0;
    dispatch_role last = ROLE_COUNT;
    for (const listed_dispatch *d = scene->all_dispatches.at;
         d < scene->all_dispatches.at + scene->all_dispatches.count; d++) {
        if (!needed[d->role])
            continue;
        burnish_dispatch *made = &scene->dispatches.at[scene->dispatches.count++];
        *made = d->dispatch;
        /* Levels that need no bends read nothing that the update writes. */
        made->waits &= !(last == ROLE_UPDATE && d->role == ROLE_LEVELS);
        last = d->role;
    }
}

bool burnish_scene_plan(burnish_scene *scene, const burnish_frame *frame, burnish_plan *plan,
                        burnish_error *error) {
    if (!GIVEN(error, scene) || !GIVEN(error, frame) || !GIVEN(error, plan) ||
        !check_frame(scene, frame, error) || !burnish__lay_out(scene, error))
        return false;
    if ((scene->settings.editable && !burnish__reserve_uploads(scene)) ||
        (measures_on_cpu(scene, frame) && !burnish__measure_copies(scene)))
        return FAIL_MEMORY(error);
    frame_constants *c = &scene->constants;
    const bool moved = has_moved(scene, frame);
    c->number = (uint32_t)(scene->info.plan_count++ % NOTHING);
    write_constants(scene, frame);
    turn_poses(scene, moved);
    if (scene->settings.editable)
        burnish__list_uploads(scene);
    choose_dispatches(scene, frame, moved);
    *plan = (burnish_plan){c,
                           offsetof(frame_constants, views) + frame->view_count * sizeof *c->views,
                           scene->dispatches.at,
                           (uint32_t)scene->dispatches.count,
                           scene->uploads.at,
                           (uint32_t)scene->uploads.count};
    return true;
}
