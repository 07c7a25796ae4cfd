/* The keyboard and the mouse. */
#include "viewer/viewer.h"

#include <cglm/cglm.h>
#include <stdio.h>
#include <string.h>

static float aspect_of(const viewer *v) {
    ui_box model = viewer_boxes(v).model;
    return model.width / model.height;
}

bool viewer_reset_camera(viewer *v, burnish_error *error) {
    v->snapped = false;
    return camera_fit(&v->camera, &v->scene, &v->wanted, aspect_of(v), error);
}

static void change_detail(viewer *v, bool finer) {
    options *o = &v->wanted;
    float error = isnan(o->error) ? DEFAULT_ERROR : o->error;
    uint32_t level = finer ? v->level + 1 + v->level / 8 : v->level - 1 - v->level / 9;
    if (o->tolerance > 0)
        o->tolerance *= finer ? 0.5f : 2;
    else if (!o->level.at[0])
        o->error = glm_clamp(finer ? error / 2 : error * 2, 1.0f / 32, 64);
    else if (level && level <= BURNISH_MAX_LEVEL)
        o->level.at[0] = v->level = level;
}

/* Returns whether the key changes the options. */
static bool change_options(viewer *v, int key) {
    options *o = &v->wanted;
    const struct {
        int key;
        bool *value;
    } switches[] = {{GLFW_KEY_W, &o->wireframe},   {GLFW_KEY_C, &o->show_cage},
                    {GLFW_KEY_N, &o->show_nets},   {GLFW_KEY_E, &o->show_edges},
                    {GLFW_KEY_G, &o->show_ground}, {GLFW_KEY_U, &o->unsmoothed},
                    {GLFW_KEY_D, &o->wobble}};
    for (size_t i = 0; i < COUNT_OF(switches); i++)
        if (key == switches[i].key) {
            *switches[i].value = !*switches[i].value;
            return true;
        }
    if (key == GLFW_KEY_S)
        o->scheme.at[0] = (burnish_surface_get_info(v->scene.surface)->scheme + 1) % SCHEME_AUTO;
    else if (key >= GLFW_KEY_1 && key <= GLFW_KEY_4)
        o->scheme.at[0] = (uint32_t)key - GLFW_KEY_1;
    else if (key == GLFW_KEY_A)
        o->level.at[0] = o->level.at[0] ? 0 : v->level;
    else if (key == GLFW_KEY_UP || key == GLFW_KEY_DOWN || key == GLFW_KEY_EQUAL ||
             key == GLFW_KEY_MINUS)
        change_detail(v, key == GLFW_KEY_UP || key == GLFW_KEY_EQUAL);
    else if (key == GLFW_KEY_P)
        o->shade = o->shade == SHADE_PATCHES ? SHADE_LIT : SHADE_PATCHES;
    else if (key == GLFW_KEY_M)
        o->shade = (o->shade + 1) % SHADE_COUNT;
    else
        return false;
    return true;
}

void viewer_free_camera(viewer *v) {
    v->camera.orthographic &= !v->snapped;
    v->snapped = v->turning = false;
}

static void orbit(viewer *v, float right, float down) {
    camera_orbit(&v->camera, right, down);
    viewer_free_camera(v);
}

/* As in Blender, where Ctrl gives the opposite view. */
static void change_view(viewer *v, int key, bool opposite) {
    camera *c = &v->camera;
    const float step = glm_rad(15) / CAMERA_TURN;
    if (key == GLFW_KEY_KP_1 || key == GLFW_KEY_KP_3 || key == GLFW_KEY_KP_7) {
        float turn = opposite ? -GLM_PI_2f : GLM_PI_2f;
        c->yaw = key == GLFW_KEY_KP_3 ? turn : key == GLFW_KEY_KP_1 && opposite ? GLM_PIf : 0;
        c->pitch = key == GLFW_KEY_KP_7 ? turn : 0;
        v->snapped |= !c->orthographic;
        c->orthographic = true;
        v->turning = false;
    } else if (key == GLFW_KEY_KP_5) {
        c->orthographic = !c->orthographic;
        v->snapped = false;
    } else if (key == GLFW_KEY_KP_4 || key == GLFW_KEY_KP_6) {
        orbit(v, key == GLFW_KEY_KP_4 ? step : -step, 0);
    } else if (key == GLFW_KEY_KP_2 || key == GLFW_KEY_KP_8) {
        orbit(v, 0, key == GLFW_KEY_KP_8 ? step : -step);
    } else if (key == GLFW_KEY_F || key == GLFW_KEY_KP_DECIMAL || key == GLFW_KEY_HOME) {
        camera_centre(c, &v->scene, aspect_of(v));
    }
}

/* GLFW names keys by their places on a US keyboard, and this by what is printed on them. Digits
 * keep their places, as do the letters of other alphabets. */
static int key_in_layout(int key, int code) {
    const char *name = key < GLFW_KEY_KP_0 ? glfwGetKeyName(key, code) : NULL;
    if (!name || name[0] & 0x80)
        return key;
    if (name[0] >= 'a' && name[0] <= 'z')
        return GLFW_KEY_A + name[0] - 'a';
    if (strchr("+=-", name[0]))
        return name[0] == '-' ? GLFW_KEY_MINUS : GLFW_KEY_EQUAL;
    return key >= GLFW_KEY_0 && key <= GLFW_KEY_9 ? key : GLFW_KEY_UNKNOWN;
}

static void on_key(GLFWwindow *window, int key, int code, int action, int modifiers) {
    viewer *v = glfwGetWindowUserPointer(window);
    burnish_error unused;
    if (action == GLFW_RELEASE)
        return;
    key = key_in_layout(key, code);
    v->look_changed |= change_options(v, key);
    change_view(v, key, modifiers & GLFW_MOD_CONTROL);
    v->playing ^= key == GLFW_KEY_SPACE;
    v->turning ^= key == GLFW_KEY_T;
    v->panel ^= key == GLFW_KEY_H || key == GLFW_KEY_F1;
    v->screenshot |= key == GLFW_KEY_F12;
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

static bool is_inside(ui_box box, const float at[2]) {
    return at[0] >= box.x && at[0] < box.x + box.width && at[1] >= box.y &&
           at[1] < box.y + box.height;
}

static bool over_model(const viewer *v) {
    return !ui_menu_is_open() && is_inside(viewer_boxes(v).model, v->pointer.at) &&
           !is_inside(v->picking.card, v->pointer.at);
}

/* As near as a hand keeps still. */
static bool is_near(const viewer *v, const float at[2]) {
    const float pixels = 4 * v->painter.scale;
    return hypotf(v->pointer.at[0] - at[0], v->pointer.at[1] - at[1]) <= pixels;
}

/* Events come between frames, so one slow frame may part the two clicks of a double one. */
static void click_on_model(viewer *v) {
    const double double_within = 0.4, now = seconds_now();
    pointer *p = &v->pointer;
    const bool twice =
        p->last_click.seconds > 0 && is_near(v, p->last_click.at) &&
        (now - p->last_click.seconds < double_within || v->shown - p->last_click.frame <= 1);
    v->picking.wish = twice ? WISH_ORBIT : WISH_PICK;
    memcpy(v->picking.click, p->pressed_at, sizeof p->pressed_at);
    memcpy(p->last_click.at, p->at, sizeof p->at);
    p->last_click.seconds = twice ? 0 : now;
    p->last_click.frame = v->shown;
}

static void on_button(GLFWwindow *window, int button, int action, int modifiers) {
    (void)modifiers;
    viewer *v = glfwGetWindowUserPointer(window);
    pointer *p = &v->pointer;
    if (action == GLFW_PRESS) {
        p->moves_camera = over_model(v);
        p->dragged = false;
        memcpy(p->pressed_at, p->at, sizeof p->at);
    }
    if (button != GLFW_MOUSE_BUTTON_LEFT)
        return;
    if (action == GLFW_RELEASE && p->moves_camera && !p->dragged)
        click_on_model(v);
    p->click_count -= p->click_count == MOST_CLICKS;
    p->clicks[p->click_count++] =
        (click){{p->at[0], p->at[1]}, action == GLFW_PRESS && !p->moves_camera};
}

static void zoom(viewer *v, float steps) {
    v->camera.distance = glm_clamp(v->camera.distance * powf(0.88f, steps),
                                   1e-4f * v->scene.diagonal, 1e4f * v->scene.diagonal);
}

static void on_pointer(GLFWwindow *window, double x, double y) {
    viewer *v = glfwGetWindowUserPointer(window);
    pointer *p = &v->pointer;
    int units, pixels;
    glfwGetWindowSize(window, &units, NULL);
    glfwGetFramebufferSize(window, &pixels, NULL);
    double scale = pixels / fmax(units, 1);
    const float at[2] = {(float)(x * scale), (float)(y * scale)},
                height = viewer_boxes(v).model.height;
    float right = (at[0] - p->at[0]) / height, down = (at[1] - p->at[1]) / height;
    memcpy(p->at, at, sizeof at);
    bool drags = glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT) ||
                 glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_MIDDLE);
    bool shift =
        glfwGetKey(window, GLFW_KEY_LEFT_SHIFT) || glfwGetKey(window, GLFW_KEY_RIGHT_SHIFT);
    bool control =
        glfwGetKey(window, GLFW_KEY_LEFT_CONTROL) || glfwGetKey(window, GLFW_KEY_RIGHT_CONTROL);
    p->dragged |= !is_near(v, p->pressed_at);
    if (!p->moves_camera || !p->dragged)
        return;
    if (glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_RIGHT) || (drags && shift)) {
        camera_pan(&v->camera, right, down);
        v->turning = false;
    } else if (drags && control) {
        zoom(v, -20 * down);
    } else if (drags) {
        orbit(v, right, down);
    }
}

static void on_scroll(GLFWwindow *window, double x, double y) {
    (void)x;
    viewer *v = glfwGetWindowUserPointer(window);
    if (over_model(v))
        zoom(v, (float)y);
    else
        v->pointer.wheel += (float)y;
}

static void on_drop(GLFWwindow *window, int count, const char **paths) {
    viewer *v = glfwGetWindowUserPointer(window);
    snprintf(v->dropped, sizeof v->dropped, "%s", count > 0 ? paths[0] : "");
}

static void on_resize(GLFWwindow *window, int width, int height) {
    (void)width, (void)height;
    ((viewer *)glfwGetWindowUserPointer(window))->swapchain.stale = true;
}

ui_input viewer_take_input(viewer *v, double elapsed) {
    pointer *p = &v->pointer;
    const target *t = &v->studio.target;
    click now = p->click_count ? p->clicks[0] : (click){{p->at[0], p->at[1]}, p->pressed};
    if (p->click_count)
        memmove(p->clicks, p->clicks + 1, --p->click_count * sizeof *p->clicks);
    ui_input input = {{(float)t->width, (float)t->height},
                      {now.at[0], now.at[1]},
                      p->wheel,
                      (float)elapsed,
                      now.pressed};
    p->pressed = now.pressed;
    p->wheel = 0;
    return input;
}

void viewer_listen(viewer *v) {
    glfwSetWindowUserPointer(v->window, v);
    glfwSetKeyCallback(v->window, on_key);
    glfwSetMouseButtonCallback(v->window, on_button);
    glfwSetCursorPosCallback(v->window, on_pointer);
    glfwSetScrollCallback(v->window, on_scroll);
    glfwSetDropCallback(v->window, on_drop);
    glfwSetFramebufferSizeCallback(v->window, on_resize);
}
