/* Catches up with clicks on the model, and with the places that the panel has asked to see. */
#include "viewer/viewer.h"

#include <math.h>
#include <string.h>

void viewer_forget_surface(viewer *v) {
    picker_close(&v->picking.picker);
    face_costs_free(&v->picking.costs);
    v->picking.described = false;
}

static void choose(viewer *v, spot chosen) {
    v->picking.spot = chosen;
    v->picking.described = false;
}

/* The eye stays where it is. An orthographic view keeps its direction instead. */
static void orbit_round(viewer *v, const float point[3]) {
    float eye[3];
    camera_eye(&v->camera, eye);
    memcpy(v->camera.target, point, sizeof v->camera.target);
    if (!v->camera.orthographic)
        camera_stand_at(&v->camera,
                        (double[]){eye[0] - point[0], eye[1] - point[1], eye[2] - point[2]});
}

static bool pick(viewer *v, burnish_error *error) {
    picking *p = &v->picking;
    const ui_box box = viewer_boxes(v).model;
    float origin[3], direction[3];
    spot found;
    camera_ray(&v->camera, (p->click[0] - box.x - box.width / 2) / box.height,
               (p->click[1] - box.y - box.height / 2) / box.height, origin, direction);
    if (!picker_cast(&p->picker, &v->scene, v->seconds, origin, direction, &found, error))
        return false;
    choose(v, found);
    if (found.hit.face == BURNISH_NONE)
        return true;
    v->turning = false;
    for (int i = 0; i < 3; i++)
        origin[i] += found.hit.distance * direction[i];
    if (p->wish == WISH_ORBIT)
        orbit_round(v, origin);
    return true;
}

/* Looks from in front of anything that is in the way. */
static bool go_to_place(viewer *v, burnish_error *error) {
    const float sizes_in_view = 4, least_in_view = 0.1f * v->scene.diagonal;
    picking *p = &v->picking;
    camera *c = &v->camera;
    sight seen;
    if (!picker_find_sight(&p->picker, &v->scene, v->seconds, p->face, p->vertices, &seen, error))
        return false;
    memcpy(c->target, seen.position, sizeof c->target);
    camera_stand_at(c, (double[]){seen.back[0], seen.back[1], seen.back[2]});
    const float in_view = fminf(fmaxf(sizes_in_view * seen.size, least_in_view), v->scene.diagonal);
    c->distance *= in_view / camera_view_height(c);
    c->distance = fmaxf(fminf(c->distance, 0.9f * seen.clear), 0.01f * c->distance);
    choose(v, seen.spot);
    v->scene.hidden_parts[part_of_face(&v->scene, seen.spot.hit.face)] = false;
    v->playing = false;
    viewer_free_camera(v);
    return true;
}

/* A new scheme may lack the spot, and a smaller crowd its copy. */
static bool follow_spot(viewer *v, burnish_error *error) {
    picking *p = &v->picking;
    burnish_error lost;
    if (p->spot.hit.face == BURNISH_NONE || p->spot.copy >= v->scene.copies ||
        !picker_outline(&p->picker, &v->scene, v->seconds, &p->spot, &p->outline, &lost)) {
        choose(v, no_spot());
        return true;
    }
    if (!p->described && !face_facts_find(&p->facts, &v->scene, p->spot.hit.face, error))
        return false;
    p->described = true;
    p->marked = (marked_face){(const float(*)[2][3])p->outline.lines, p->outline.line_count};
    return true;
}

void viewer_grant_wish(viewer *v) {
    picking *p = &v->picking;
    burnish_error error;
    if (p->wish != WISH_NOTHING && !(p->wish == WISH_PLACE ? go_to_place : pick)(v, &error))
        viewer_report(v, &error);
    p->wish = WISH_NOTHING;
    if (!follow_spot(v, &error))
        viewer_report(v, &error);
}
