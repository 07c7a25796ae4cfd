/* A scene's work of each frame on the CPU, which does not depend on what the scene holds. */
#include "compute/scene.h"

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

static bool check_frame(const burnish_scene_info *info, const burnish_frame *frame,
                        burnish_error *error) {
    if (frame->view_count > BURNISH_MAX_VIEWS || (!frame->view_count && !frame->level))
        return FAIL(error, ARGUMENT, "view_count is %u; it must be from 1 to %u, or 0 with a level",
                    frame->view_count, BURNISH_MAX_VIEWS);
    if (!is_size(frame->error) || !is_size(frame->outside_error))
        return FAIL(error, ARGUMENT, "error and outside_error must be finite, and not negative");
    if (frame->level > BURNISH_MAX_LEVEL)
        return FAIL(error, ARGUMENT, "level is %u; the most is %u", frame->level,
                    BURNISH_MAX_LEVEL);
    if (frame->max_triangles && frame->max_triangles < info->least_triangles)
        return FAIL(error, LIMIT,
                    "max_triangles is %u; the scene's patches need at least %u; raise it, or draw "
                    "fewer instances",
                    frame->max_triangles, info->least_triangles);
    for (uint32_t v = 0; v < frame->view_count; v++)
        if (!GIVEN(error, frame->views) || !check_view(&frame->views[v], v, error))
            return false;
    return true;
}

/* The newest poses go where the oldest were. The first frame's are also its previous ones. */
static void turn_poses(burnish_scene *scene, bool moved) {
    frame_constants *c = &scene->constants;
    const uint32_t last = c->moving;
    if (moved)
        c->moving = scene->moving[last == scene->moving[0]];
    c->moved_from = scene->posed ? last : c->moving;
    scene->posed = true;
}

bool burnish_scene_plan(burnish_scene *scene, const burnish_frame *frame, burnish_plan *plan,
                        burnish_error *error) {
    if (!GIVEN(error, scene) || !GIVEN(error, frame) || !GIVEN(error, plan) ||
        !check_frame(&scene->info, frame, error))
        return false;
    frame_constants *c = &scene->constants;
    c->error = frame->error > 0 ? frame->error : default_error;
    c->outside_error = frame->outside_error;
    c->unculled = frame->unculled;
    c->level = frame->level;
    c->max_triangles = frame->max_triangles - 1 < scene->info.max_triangles
                           ? frame->max_triangles
                           : scene->info.max_triangles;
    c->view_count = frame->view_count;
    for (uint32_t v = 0; v < frame->view_count; v++) {
        const burnish_view *view = &frame->views[v];
        memcpy(c->views[v].clip_from_world, view->clip_from_world, sizeof view->clip_from_world);
        memcpy(c->views[v].viewport, view->viewport, sizeof view->viewport);
        c->views[v].depth_clamped = view->depth_clamped;
    }
    const bool moved = !frame->unmoved || !scene->posed;
    const uint32_t skipped = moved ? 0 : scene->update_dispatches;
    turn_poses(scene, moved);
    *plan =
        (burnish_plan){c, offsetof(frame_constants, views) + frame->view_count * sizeof *c->views,
                       scene->dispatches.at + skipped, (uint32_t)scene->dispatches.count - skipped};
    return true;
}
