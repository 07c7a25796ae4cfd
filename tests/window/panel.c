/* Clicks on the real viewer's widgets, with xdotool under Xvfb. As events.c does, this file stands
 * in for two of GLFW's functions, and so gets a turn in each frame. */
#include "commands/commands.h"
#include "support/test.h"
#include "viewer/viewer.h"

#include <stdio.h>

static viewer *v;
static GLFWwindow *opened;

/* Each step clicks at a share of a widget's width, or types, and then waits for a condition. */
typedef struct step {
    const char *widget;
    float share;
    const char *xdotool;
    bool (*done)(void);
} step;

static const step *now;
static int waited;
static bool announced;

void glfwSetWindowTitle(GLFWwindow *window, const char *title) {
    opened = window;
}

static void xdotool(const char *words) {
    char command[256];
    snprintf(command, sizeof command, "xdotool %s", words);
    CHECK_EQUAL(system(command), 0); /* NOLINT(cert-env33-c): the words are this file's own */
}

static bool shows(const char *label) {
    return ui_find(label, &(ui_box){0});
}

static void take_step(void) {
    char words[128];
    int left, top;
    ui_box box;
    if (!now->widget) {
        xdotool(now->xdotool);
        return;
    }
    if (!ui_find(now->widget, &box))
        fail_msg("there is no widget %s", now->widget);
    glfwGetWindowPos(opened, &left, &top);
    snprintf(words, sizeof words, "mousemove %d %d click 1",
             left + (int)(box.x + now->share * box.width), top + (int)(box.y + box.height / 2));
    xdotool(words);
}

void glfwPollEvents(void) {
    enum { TO_SETTLE = 4, PATIENCE = 2000 };
    v = glfwGetWindowUserPointer(opened);
    glfwWaitEventsTimeout(0);
    if (!now->done) {
        glfwSetWindowShouldClose(opened, GLFW_TRUE);
    } else if (++waited == TO_SETTLE) {
        if (now->done())
            fail_msg("%s has nothing left to do", now->widget ? now->widget : now->xdotool);
        glfwFocusWindow(opened);
        take_step();
    } else if (waited > TO_SETTLE && now->done()) {
        now++;
        waited = 0;
    } else if (waited > PATIENCE) {
        fail_msg("%s did nothing", now->widget ? now->widget : now->xdotool);
    }
}

static PFN_vkQueuePresentKHR present;

static VkResult watch_present(VkQueue queue, const VkPresentInfoKHR *info) {
    announced |= shows("Compiling shaders...");
    return present(queue, info);
}

static void run_steps_with(options o, const char *mesh, const step *steps) {
    o.command = VIEW;
    o.route.count = 1;
    o.mesh = mesh;
    o.size[0] = 520;
    o.size[1] = 900;
    o.validate = true;
    now = steps;
    waited = 0;
    OK(run_view(&o, &error));
}

static void run_steps(const char *mesh, const step *steps) {
    run_steps_with(default_options(), mesh, steps);
}

#define SURFACE burnish_surface_get_info(v->scene.surface)
#define CONDITION(name, test)                                                                      \
    static bool name(void) {                                                                       \
        return test;                                                                               \
    }

CONDITION(quartic, SURFACE->scheme == BURNISH_QUARTIC && v->messages.count == 1 &&
                       shows(v->messages.warnings[0]))
CONDITION(bi3, SURFACE->scheme == BURNISH_BI3 && v->messages.count == 0 && announced)
CONDITION(coarse, v->stage.look.error > 8)
CONDITION(fixed, v->stage.look.level.at[0] == DEFAULT_LEVEL && shows("Level"))
CONDITION(one_segment, v->triangles == 2 * (uint64_t)SURFACE->patch_count)
CONDITION(rounded, SURFACE->local_depth == 0)
CONDITION(menu, ui_menu_is_open())
CONDITION(isolated, SURFACE->isolate == 3)
CONDITION(legend, v->stage.look.shade == SHADE_PATCHES && shows("refined"))
#define IN_BUFFERS (v->stage.drawn.needs.back_end == BURNISH_BUFFERS)
CONDITION(buffers, IN_BUFFERS && v->stage.look.shade == SHADE_PATCHES)
CONDITION(edges, v->stage.look.show_edges &&IN_BUFFERS)
CONDITION(z_up, v->camera.up == UP_Z)
CONDITION(flat, v->scene.face_flags[0] & BURNISH_FACE_FLAT && SURFACE->local_depth == 0)
CONDITION(hidden, v->triangles == 0)

static bool watching(void) {
    if (vkQueuePresentKHR != watch_present)
        present = vkQueuePresentKHR;
    vkQueuePresentKHR = watch_present;
    return quartic();
}

TEST(each_widget_changes_what_is_drawn) {
    run_steps(SOURCE_DIR "/meshes/bracket.obj",
              (const step[]){{"Scheme", 0.5f, NULL, menu},
                             {"Scheme/quartic", 0.5f, NULL, watching},
                             {"Scheme", 0.5f, NULL, menu},
                             {"Scheme/bi3", 0.5f, NULL, bi3},
                             {"Error", 0.95f, NULL, coarse},
                             {"Detail/fixed", 0.5f, NULL, fixed},
                             {"Level", 0.01f, NULL, one_segment},
                             {"Creases/sharp", 0.5f, NULL, rounded},
                             {"Isolation", 0.5f, NULL, menu},
                             {"Isolation/3", 0.5f, NULL, isolated},
                             {"Shading", 0.5f, NULL, menu},
                             {"Shading/patches", 0.5f, NULL, legend},
                             {"Draw/buffers", 0.5f, NULL, buffers},
                             {"Cage edges", 0.1f, NULL, edges},
                             {"Up", 0.5f, NULL, menu},
                             {"Up/z", 0.5f, NULL, z_up},
                             {"flat##0", 0.2f, NULL, flat},
                             {"unnamed##0", 0.1f, NULL, hidden},
                             {NULL}});
}

CONDITION(paused, !v->playing && shows("Play"))
CONDITION(second_clip, v->scene.clips[0] == 1)
CONDITION(halfway, fabs(v->seconds - v->scene.clip_seconds / 2) < 0.05 * v->scene.clip_seconds)
CONDITION(on_gpu, burnish_scene_get_info(v->stage.drawn.on_cpu)->posing == BURNISH_NETS_FROM_BUFFER)
CONDITION(several,
          v->scene.copies > 1 &&
              burnish_scene_get_info(v->stage.drawn.on_cpu)->instance_count == v->scene.copies)
CONDITION(from_top, v->camera.orthographic && v->camera.pitch > 1.57f)
CONDITION(from_side, v->camera.pitch == 0 && v->camera.yaw > 1.57f && v->camera.yaw < 1.58f)
CONDITION(orbited, !v->camera.orthographic && v->camera.yaw < 1.5f)

static bool centred(void) {
    return v->camera.target[1] == (v->scene.low[1] + v->scene.high[1]) / 2;
}

CONDITION(panned, !centred())
CONDITION(whole_window, viewer_boxes(v).model.width == 520 && !shows("Surface"))

TEST(the_timeline_and_the_camera) {
    run_steps(
        SOURCE_DIR "/tests/files/blender/character.glb",
        (const step[]){
            {"Pause", 0.5f, NULL, paused},
            {"##Clip/Wave", 0.5f, NULL, second_clip},
            {"##Time", 0.5f, NULL, halfway},
            {"Update/gpu", 0.5f, NULL, on_gpu},
            {"Copies", 0.2f, NULL, several},
            {NULL, 0, "key KP_Home", from_top},
            {NULL, 0, "key KP_Next", from_side},
            {NULL, 0, "mousemove 90 200 mousedown 2 mousemove 130 200 mouseup 2", orbited},
            {NULL, 0, "keydown shift mousedown 2 mousemove 130 260 mouseup 2 keyup shift", panned},
            {NULL, 0, "key f", centred},
            {NULL, 0, "key h", whole_window},
            {NULL}});
}

/* Seen from the front, a lid of one quad covers the middle of a cube. The cube has one creased edge
 * in front, and a vertex that no face uses lies to its right. */
static const char *lid_and_cube(void) {
    static const char text[] =
        "v -1 -1 1\nv 1 -1 1\nv 1 1 1\nv -1 1 1\nv -1 -1 -1\nv 1 -1 -1\nv 1 1 -1\nv -1 1 -1\n"
        "v -.1 -.1 2\nv .1 -.1 2\nv .1 .1 2\nv -.1 .1 2\nv 3 0 0\n"
        "g lid\nf 9 10 11 12\n"
        "g cube\nf 8 7 6 5\nf 1 2 3 4\nf 1 5 6 2\nf 2 6 7 3\nf 3 7 8 4\nf 4 8 5 1\n"
        "t crease 2/1/0 1 2 2.5\n";
    OK(burnish_write_file(BINARY_DIR "/lid.obj", text, sizeof text - 1, &error));
    return BINARY_DIR "/lid.obj";
}

static options seen_from(double x, double y, double z, uint32_t level) {
    options o = default_options();
    o.eye = (given_point){{x, y, z}, true};
    o.target.given = true;
    o.level.at[0] = level;
    return o;
}

#define PICKED(number) (has_picked(&v->picking) && v->picking.spot.hit.face == (number))

/* Whether the picked point is drawn under the pointer. */
static bool under_pointer(void) {
    const ui_box box = viewer_boxes(v).model;
    const burnish_view view = view_for(&v->camera, (uint32_t)box.width, (uint32_t)box.height);
    float clip[4];
    for (int i = 0; i < 4; i++) {
        const float *m = view.clip_from_world + i, *p = v->picking.outline.position;
        clip[i] = m[0] * p[0] + m[4] * p[1] + m[8] * p[2] + m[12];
    }
    return has_picked(&v->picking) &&
           hypotf((clip[0] / clip[3] + 1) * box.width / 2 - v->pointer.at[0],
                  (clip[1] / clip[3] + 1) * box.height / 2 - v->pointer.at[1]) < 0.1f;
}

static bool looks_at_pick(void) {
    return has_picked(&v->picking) &&
           distance(v->camera.target, v->picking.outline.position) < 1e-4;
}

static bool orbits_pick(void) {
    float eye[3];
    camera_eye(&v->camera, eye);
    return looks_at_pick() && distance(eye, (float[]){0, 0, 30}) < 1e-3;
}

CONDITION(on_lid, PICKED(0) && under_pointer() && shows("lid") && shows("2, 2, 2, 2") &&
                      shows("open, open, open, open") && shows("1: B-spline") && shows("18"))
CONDITION(lid_hidden,
          v->scene.hidden_parts[0] && !shows("Face") && v->triangles == 6 * (uint64_t)18)
CONDITION(on_cube, PICKED(2) && under_pointer() && shows("3") && shows("1, 2, 3, 4") &&
                       shows("3, 3, 3, 3") && shows("0, 2.5, 0, 0") && shows("1: tiles"))
CONDITION(dragged, PICKED(2) && v->camera.yaw < -0.05f)
CONDITION(on_nothing, !shows("Face"))
CONDITION(lid_alone, v->triangles == 18)
CONDITION(all_shown, v->triangles == 7 * (uint64_t)18)
CONDITION(at_stray_vertex, PICKED(4) && distance(v->camera.target, (float[]){3, 0, 0}) < 1e-6)
CONDITION(folded, !shows("Update/cpu"))
CONDITION(ranked, v->picking.costs.count == 7 && v->picking.costs.ranked[6].face == 0)

static char costliest[64];

static bool listed(void) {
    const face_cost *first = v->picking.costs.ranked;
    if (first)
        snprintf(costliest, sizeof costliest, "%u in face %u of cube##0", first->triangles,
                 first->face + 1);
    return first && ranked() && shows(costliest);
}

CONDITION(at_costliest, PICKED(v->picking.costs.ranked->face) && looks_at_pick())

TEST(a_click_shows_a_face_and_lists_lead_to_places) {
    run_steps_with(
        seen_from(0, 0, 30, 3), lid_and_cube(),
        (const step[]){
            {"Speed", 0.5f, NULL, folded},
            {NULL, 0, "mousemove 117 447 click 1", on_lid},
            {"Hide part", 0.5f, NULL, lid_hidden},
            {NULL, 0, "mousemove 112 453 click 1", on_cube},
            {NULL, 0, "mousemove 125 440 click --repeat 2 --delay 1 1", orbits_pick},
            {NULL, 0, "mousemove 20 700 mousedown 1 mousemove 50 700 mouseup 1", dragged},
            {NULL, 0, "mousemove 20 600 click 1", on_nothing},
            {"alone##0", 0.5f, NULL, lid_alone},
            {"Show all", 0.5f, NULL, all_shown},
            {"Go to unused vertices", 0.5f, NULL, at_stray_vertex},
            {"Costliest faces", 0.5f, NULL, listed},
            {costliest, 0.5f, NULL, at_costliest},
            {NULL}});
}

CONDITION(from_front, v->camera.orthographic)
CONDITION(on_last_copy, under_pointer() && v->picking.spot.copy == 3 && shows("18"))
CONDITION(on_repeat, under_pointer() && v->picking.spot.repeat == 1 && shows("18"))
CONDITION(estimated, under_pointer() && IN_BUFFERS && v->picking.costs.count)

TEST(a_click_finds_copies_and_repeats_on_every_route) {
    options o = seen_from(0, 0, 40, 3);
    o.copies.at[0] = 4;
    o.route.at[0] = ROUTE_BUFFERS;
    run_steps_with(o, lid_and_cube(),
                   (const step[]){{NULL, 0, "key KP_End", from_front},
                                  {NULL, 0, "mousemove 180 440 click 1", on_last_copy},
                                  {NULL, 0, "key a", estimated},
                                  {NULL}});
    run_steps_with(seen_from(0, 0, 60, 3), SOURCE_DIR "/tests/files/gpu_instancing.gltf",
                   (const step[]){{NULL, 0, "mousemove 222 445 click 1", on_repeat}, {NULL}});
}

/* The picked point lies on the head. */
static float head_before[3];

static bool on_head(void) {
    memcpy(head_before, v->picking.outline.position, sizeof head_before);
    return has_picked(&v->picking) && head_before[1] > 0.8f * v->scene.high[1];
}

CONDITION(head_grown,
          v->scene.held_shapes[0] > 0.9f && v->stage.posed_at == v->seconds &&
              burnish_player_get_shape(v->stage.posed.crowd.lanes->poser.player, 0) > 0.9f &&
              distance(head_before, v->picking.outline.position) > 0.01 * v->scene.diagonal)
CONDITION(head_let_go, distance(head_before, v->picking.outline.position) == 0)

TEST(a_slider_holds_a_shape_key_and_the_picked_point_follows) {
    run_steps_with(seen_from(0, 0, 12, 2), SOURCE_DIR "/tests/files/blender/character.glb",
                   (const step[]){{"Pause", 0.5f, NULL, paused},
                                  {NULL, 0, "mousemove 115 180 click 1", on_head},
                                  {"##shape 0", 0.99f, NULL, head_grown},
                                  {"##hold 0", 0.5f, NULL, head_let_go},
                                  {NULL}});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_widget_changes_what_is_drawn),
        cmocka_unit_test(the_timeline_and_the_camera),
        cmocka_unit_test(a_click_shows_a_face_and_lists_lead_to_places),
        cmocka_unit_test(a_click_finds_copies_and_repeats_on_every_route),
        cmocka_unit_test(a_slider_holds_a_shape_key_and_the_picked_point_follows)};
    return RUN_TESTS(tests);
}
