#include "commands/viewer.h"

#include <math.h>
#include <stdio.h>

const char viewer_keys[] = "Drag: orbit.  Right drag: pan.  Wheel: zoom.  Drop a file to open it.\n"
                           "S or 1 2 3: scheme.  A: adaptive or fixed.  Up, Down: finer, coarser.\n"
                           "W: wireframe.  C: cage.  N: nets.  P: patch colours.  M: shading.\n"
                           "Space: pause.  Left, Right: scrub.  Tab: next clip.  D: deform.\n"
                           "T: turn.  R: reset the camera.  H: hide this.  Q: quit.";

bool viewer_reset_camera(viewer *v, burnish_error *error) {
    const target *t = &v->studio.target;
    return camera_frame(&v->camera, &v->scene, &v->wanted, (float)t->width / (float)t->height,
                        error);
}

static void change_detail(viewer *v, bool finer) {
    options *o = &v->wanted;
    float error = isnan(o->error) ? 0.5f : o->error;
    uint32_t level = finer ? v->level + 1 + v->level / 8 : v->level - 1 - v->level / 9;
    burnish_error refusal;
    if (!o->level.at[0])
        o->error = fminf(fmaxf(finer ? error / 2 : error * 2, 1.0f / 32), 64);
    else if (level && (!finer || check_level(&v->studio.gpu, &v->scene, o, &refusal)))
        o->level.at[0] = v->level = level;
}

/* Returns whether the key changes the options. */
static bool change_options(viewer *v, int key) {
    options *o = &v->wanted;
    switch (key) {
    case GLFW_KEY_S:
    case GLFW_KEY_1:
    case GLFW_KEY_2:
    case GLFW_KEY_3:
        o->scheme.at[0] =
            key == GLFW_KEY_S ? (o->scheme.at[0] + 1) % 3 : (uint32_t)key - GLFW_KEY_1;
        return v->surface_changed = true;
    case GLFW_KEY_A:
        o->level.at[0] = o->level.at[0] ? 0 : v->level;
        return true;
    case GLFW_KEY_UP:
    case GLFW_KEY_DOWN:
    case GLFW_KEY_EQUAL:
    case GLFW_KEY_MINUS:
        change_detail(v, key == GLFW_KEY_UP || key == GLFW_KEY_EQUAL);
        return true;
    case GLFW_KEY_W:
        o->wireframe = !o->wireframe && v->studio.gpu.features.fillModeNonSolid;
        return true;
    case GLFW_KEY_C:
        o->show_cage = !o->show_cage;
        return true;
    case GLFW_KEY_N:
        o->show_nets = !o->show_nets;
        return true;
    case GLFW_KEY_P:
        o->shade = o->shade == SHADE_PATCHES ? SHADE_LIT : SHADE_PATCHES;
        return true;
    case GLFW_KEY_M:
        o->shade = (o->shade + 1) % SHADE_COUNT;
        return true;
    case GLFW_KEY_D:
        v->scene.wobble = o->wobble = !o->wobble;
        return true;
    default:
        return false;
    }
}

static void on_key(GLFWwindow *window, int key, int code, int action, int modifiers) {
    (void)code, (void)modifiers;
    viewer *v = glfwGetWindowUserPointer(window);
    burnish_error unused;
    if (action == GLFW_RELEASE)
        return;
    v->look_changed |= change_options(v, key);
    v->playing ^= key == GLFW_KEY_SPACE;
    v->turning ^= key == GLFW_KEY_T;
    v->help ^= key == GLFW_KEY_H || key == GLFW_KEY_F1;
    if (key == GLFW_KEY_LEFT || key == GLFW_KEY_RIGHT) {
        v->playing = false;
        v->seconds += (key == GLFW_KEY_LEFT ? -1 : 1) / (double)v->wanted.frame_rate;
    }
    if (key == GLFW_KEY_TAB && v->scene.info->clip_count)
        v->clip = (v->clip + 1) % v->scene.info->clip_count;
    if (key == GLFW_KEY_R)
        viewer_reset_camera(v, &unused);
    if (key == GLFW_KEY_Q || key == GLFW_KEY_ESCAPE)
        glfwSetWindowShouldClose(window, GLFW_TRUE);
}

static void on_pointer(GLFWwindow *window, double x, double y) {
    viewer *v = glfwGetWindowUserPointer(window);
    int width, height;
    glfwGetWindowSize(window, &width, &height);
    float right = (float)((x - v->pointer[0]) / fmax(height, 1));
    float down = (float)((y - v->pointer[1]) / fmax(height, 1));
    bool left = glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT);
    bool pans = glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_RIGHT) ||
                glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_MIDDLE) ||
                (left && glfwGetKey(window, GLFW_KEY_LEFT_SHIFT));
    if (pans)
        camera_pan(&v->camera, right, down);
    else if (left)
        camera_orbit(&v->camera, right, down);
    v->turning &= !pans && !left;
    v->pointer[0] = x;
    v->pointer[1] = y;
}

static void on_scroll(GLFWwindow *window, double x, double y) {
    (void)x;
    viewer *v = glfwGetWindowUserPointer(window);
    float distance = v->camera.distance * powf(0.88f, (float)y);
    v->camera.distance =
        fminf(fmaxf(distance, 1e-4f * v->scene.diagonal), 1e4f * v->scene.diagonal);
}

static void on_drop(GLFWwindow *window, int count, const char **paths) {
    viewer *v = glfwGetWindowUserPointer(window);
    snprintf(v->dropped, sizeof v->dropped, "%s", count > 0 ? paths[0] : "");
}

static void on_resize(GLFWwindow *window, int width, int height) {
    (void)width, (void)height;
    ((viewer *)glfwGetWindowUserPointer(window))->swapchain.stale = true;
}

void viewer_listen(viewer *v) {
    glfwSetWindowUserPointer(v->window, v);
    glfwSetKeyCallback(v->window, on_key);
    glfwSetCursorPosCallback(v->window, on_pointer);
    glfwSetScrollCallback(v->window, on_scroll);
    glfwSetDropCallback(v->window, on_drop);
    glfwSetFramebufferSizeCallback(v->window, on_resize);
}
