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

static void run_steps(const char *mesh, const step *steps) {
    options o = default_options();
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
CONDITION(buffers, v->stage.buffers.pipeline && v->stage.look.shade == SHADE_LIT)
CONDITION(edges, v->stage.look.show_edges && !v->stage.buffers.pipeline)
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
CONDITION(on_gpu, v->stage.posed.updates != NULL)
CONDITION(several, v->scene.copies > 1 && v->stage.instances.size > 0)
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

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_widget_changes_what_is_drawn),
                                       cmocka_unit_test(the_timeline_and_the_camera)};
    return RUN_TESTS(tests);
}
