#include "half_pixel.h"

#include "support/screen_error.h"

#include <math.h>
#include <stdlib.h>

/* Settings are tried in steps of this factor, from too coarse until half a pixel is met. */
static const float finer = 1.09f, coarsest_error = 2, finest_error = 0.05f;

static double measure_scene(drawing *d, const raced_scene *s, capture *c) {
    const gpu *g = &d->studio.gpu;
    VkCommandBuffer commands;
    if (!(d->ok = gpu_begin(g, &commands, d->error)))
        return INFINITY;
    const bool recorded = tessellate_raced_scene(d, s, commands);
    d->ok = gpu_finish(g, commands, d->error) && recorded &&
            capture_pass(g, c, s->pass, (burnish_vk_pass_draw_desc){.view = 0}, d->error) &&
            (c->count <= c->capacity ||
             FAIL(d->error, LIMIT, "half a pixel takes over %u triangles", c->capacity));
    return d->ok
               ? screen_error(c, d->contest->scene.surface, d->contest->pose, &d->view, UINT32_MAX)
                     .distance
               : INFINITY;
}

/* Each pose that passes leads to the next, and one that fails starts them again with a finer
 * setting. */
static double search(drawing *d, raced_scene *s, capture *c) {
    double worst = 0;
    s->frame.level = 0;
    s->frame.error = coarsest_error;
    for (uint32_t pose = 0, passed = 0; d->ok && passed < POSES;) {
        take_pose(d->contest, pose);
        worst = fmax(worst, measure_scene(d, s, c));
        if (worst <= HALF_A_PIXEL || s->frame.error < finest_error) {
            passed++, pose++;
        } else {
            s->frame.error /= finer;
            worst = passed = 0;
        }
    }
    return worst;
}

/* Only vertices that know their patch can be measured, so this makes a second scene. The one that
 * is timed has the same triangles. */
double find_our_error(drawing *d, route by) {
    const gpu *g = &d->studio.gpu;
    raced_scene twin = {.on_cpu = NULL};
    capture c = {.count = 0};
    d->ok = d->ok && open_raced_scene(d, by, CAPTURED_ATTRIBUTES, &twin) &&
            capture_create(g, &c, (capture_desc){.capacity = MOST_AT_HALF_A_PIXEL}, d->error) &&
            capture_add_pass(&c, twin.on_gpu, &twin.pass, d->error);
    const double measured = search(d, &twin, &c);
    d->scenes[by].frame = twin.frame;
    close_raced_scene(d, &twin);
    capture_destroy(g, &c);
    return d->ok ? measured : INFINITY;
}

bool yardstick_create(yardstick *y, drawing *d) {
    contest *c = d->contest;
    const burnish_cage *cage = &c->desc.cage;
    *y = (yardstick){.drawing = d,
                     .quads = calloc(c->scene.corner_starts[cage->face_count], sizeof *y->quads)};
    d->ok = d->ok && HAVE(d->error, y->quads);
    for (uint32_t f = 0, quad = 0; d->ok && f < cage->face_count; f++)
        for (uint32_t k = 0; k < (cage->face_sizes[f] == 4 ? 1 : cage->face_sizes[f]); k++)
            y->quads[quad++] = (struct quad_place){f, k};
    for (uint32_t i = 0; d->ok && c->desc.scheme == BURNISH_CATMULL_CLARK && i < POSES; i++) {
        take_pose(c, i);
        d->ok = burnish_query_create(c->scene.surface, &y->limits[i], d->error) &&
                burnish_query_update(y->limits[i], c->pose, d->error);
    }
    return d->ok;
}

void yardstick_destroy(yardstick *y) {
    for (int i = 0; i < POSES; i++)
        burnish_query_destroy(y->limits[i]);
    free(y->quads);
}

/* To the nearest point of the limit surface, unless that is less than `enough`. One step from the
 * point's own coordinates mostly shows that, and spares a query. */
static double distance_from_limit(const yardstick *y, uint32_t pose, int quad, float uv[2],
                                  const float *point, double enough) {
    const struct quad_place at = y->quads[quad];
    burnish_sample sample;
    double step[2];
    for (int turn = 0; turn < 2; turn++) {
        if (!burnish_pose_evaluate(y->drawing->contest->pose, at.face, at.corner, uv, 1, &sample,
                                   NULL))
            return INFINITY;
        if (gap(sample.position, point) <= enough)
            return gap(sample.position, point);
        step_toward(&sample, point, step);
        for (int i = 0; i < 2; i++)
            uv[i] = (float)fmin(fmax(uv[i] + step[i], 0), 1);
    }
    burnish_hit hit;
    return burnish_query_closest(y->limits[pose], point, INFINITY, &hit) ? hit.distance : INFINITY;
}

/* The greatest error, in pixels, at points of each triangle with these weights. It stops at the
 * first that is over half a pixel. */
static double error_at_points(const yardstick *y, osd_patches *patches, uint32_t pose,
                              const osd_corner *corners, size_t count, const float (*weights)[3],
                              size_t points) {
    double most = count ? 0 : INFINITY;
    for (const osd_corner *t = corners; t < corners + count; t += 3)
        for (const float(*w)[3] = weights; w < weights + points && most <= HALF_A_PIXEL; w++) {
            float point[3] = {0}, uv[2] = {0};
            for (int k = 0; k < 3; k++) {
                for (int i = 0; i < 3; i++)
                    point[i] += (*w)[k] * t[k].position[i];
                for (int i = 0; i < 2; i++)
                    uv[i] = fminf(uv[i] + (*w)[k] * t[k].uv[i], 1);
            }
            const double zoom = pixels_per_unit(&y->drawing->view, point);
            if (zoom > 0 && y->limits[pose]) {
                most = fmax(most, zoom * distance_from_limit(y, pose, (int)t->quad, uv, point,
                                                             most / zoom));
            } else if (zoom > 0) {
                const burnish_sample own = osd_patches_sample(patches, (int)t->quad, uv);
                most = fmax(most, zoom * distance_along_normal(&own, point));
            }
        }
    return most;
}

/* Their vertices lie on their surface, so if one of those is too far off, no level will do. */
static double their_error(const yardstick *y, osd_patches *patches, osd_drawing *theirs,
                          float level, bool *hopeless) {
    static const float vertices[3][3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    static const float middles[4][3] = {
        {0.5f, 0.5f, 0}, {0, 0.5f, 0.5f}, {0.5f, 0, 0.5f}, {1.0f / 3, 1.0f / 3, 1.0f / 3}};
    double most = 0;
    osd_drawing_set_level(theirs, level);
    for (uint32_t pose = 0; pose < POSES && most <= HALF_A_PIXEL; pose++) {
        size_t count;
        take_pose(y->drawing->contest, pose);
        const osd_corner *corners = osd_drawing_capture(theirs, &count);
        const double of_surface =
            y->limits[pose] ? error_at_points(y, patches, pose, corners, count, vertices, 3) : 0;
        *hopeless = of_surface > HALF_A_PIXEL;
        most = fmax(most, *hopeless ? of_surface
                                    : fmax(of_surface, error_at_points(y, patches, pose, corners,
                                                                       count, middles, 4)));
    }
    return most;
}

double find_their_level(const yardstick *y, osd_patches *patches, osd_drawing *theirs,
                        bool adaptive, double fewest) {
    const float highest = adaptive ? 8192 : 256;
    bool hopeless = false;
    float enough = 1;
    double measured = their_error(y, patches, theirs, enough, &hopeless);
    while (measured > HALF_A_PIXEL && !hopeless && enough < highest &&
           (double)osd_drawing_count(theirs) < 2 * fewest)
        measured = their_error(y, patches, theirs, enough *= 2, &hopeless);
    if (measured > HALF_A_PIXEL)
        return measured;
    float level = enough / 2;
    do
        level = fminf(adaptive ? level * finer : ceilf(level * finer), enough);
    while ((measured = their_error(y, patches, theirs, level, &hopeless)) > HALF_A_PIXEL);
    return measured;
}
