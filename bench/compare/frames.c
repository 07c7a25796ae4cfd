/* Races whole frames, like with like. */
#include "half_pixel.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* How many more steps of isolation are tried than a rival has, to bring it within half a pixel. */
enum { MORE_ISOLATION = 4, MOST_ENTRANTS = 2 * MOST_RIVALS * (MORE_ISOLATION + 1) };

/* Their settings that draw with tessellation shaders. */
typedef struct field {
    entrant entrants[MOST_ENTRANTS];
    struct shaded {
        osd_drawing *drawing;
        osd_patches *own_patches; /* unless they are a rival's */
        bool waits;
        char name[96];
    } shaded[MOST_ENTRANTS];
    size_t count;
} field;

static void their_finish(void *context) {
    (void)context;
    osd_drawing_finish();
}

static void their_frame(void *context) {
    const struct shaded *s = context;
    osd_drawing_frame(s->drawing);
    if (s->waits)
        osd_drawing_finish();
}

static void their_empty_frame(void *context) {
    (void)context;
    osd_screen_clear();
}

static struct shaded *enter(drawing *d, field *f, osd_patches *patches, bool adaptive,
                            const char *name, double distance) {
    osd_drawing *theirs = osd_drawing_create(patches, adaptive, d->view.clip_from_world);
    if (!theirs) {
        d->ok = FAIL(d->error, UNSUPPORTED,
                     "OpenSubdiv cannot draw here; --cpu-only leaves frames out");
        return NULL;
    }
    assert(f->count < MOST_ENTRANTS);
    struct shaded *s = &f->shaded[f->count];
    *s = (struct shaded){.drawing = theirs, .waits = d->software};
    snprintf(s->name, sizeof s->name, "%s", name);
    f->entrants[f->count++] = (entrant){{their_frame, s, their_finish}, s->name, distance};
    return s;
}

static void withdraw_last(field *f) {
    osd_drawing_destroy(f->shaded[--f->count].drawing);
    osd_patches_destroy(f->shaded[f->count].own_patches);
}

static void clear_field(field *f) {
    while (f->count)
        withdraw_last(f);
}

/* Of the pixels that either drew, the share that differ by over a sixteenth of the range. */
static double share_that_differ(const unsigned char *ours, const osd_screen *screen) {
    static unsigned char theirs[4 * SIZE * SIZE];
    double drawn = 0, differ = 0;
    osd_screen_read(screen, theirs);
    for (size_t i = 0; i < sizeof theirs; i += 4) {
        drawn +=
            ours[i] == ours[i + 2] || theirs[i] == theirs[i + 2]; /* the background is not grey */
        differ += abs(ours[i] - theirs[i]) > 16;
    }
    return differ / drawn;
}

/* Shaders race shaders, and vertices from the CPU race the like. In `frame` each side has its
 * fastest. */
static void race_routes(drawing *d, field *f, cJSON *report) {
    contest *c = d->contest;
    const entrant shaders =
        f->entrants[race(c, "frame_patches", f->entrants, f->count, runner_for(d, BY_PATCHES))];
    const entrant theirs[] = {
        shaders, {runner_for(d, BY_THEIR_CPU), c->vertices.name, c->vertices.distance}};
    const entrant ours[] = {{runner_for(d, BY_PATCHES), "tessellation shaders"},
                            {runner_for(d, BY_BUFFERS), "compute shaders"},
                            {runner_for(d, BY_CPU), "the CPU"}};
    race(c, "ceiling", &shaders, 1, runner_for(d, BY_CEILING));
    race(c, "frame_buffers", &shaders, 1, ours[BY_BUFFERS].runner);
    race(c, "frame_cpu", &theirs[1], 1, ours[BY_CPU].runner);
    const entrant *best = &ours[fastest(c, ours, COUNT_OF(ours))];
    json_add_text(report, "route", best->name);
    race(c, "frame", theirs, COUNT_OF(theirs), best->runner);
    const entrant still = {runner_for(d, STILL_MESH), "our own triangles as a plain mesh",
                           json_number(c->ours, "limit_distance_max")};
    race(c, "static_mesh", &still, 1, best->runner);
    /* A GPU may draw a small cage faster than either side can submit it. This row shows when. */
    const entrant empty = {{their_empty_frame, NULL, their_finish}, "only a clear"};
    if (c->on_gpu)
        race(c, "empty_frame", &empty, 1, runner_for(d, NOTHING_AT_ALL));
}

static void race_at_the_level(drawing *d, const osd_screen *screen, cJSON *report) {
    contest *c = d->contest;
    field f = {.count = 0};
    take_pose(c, 0);
    ceiling_take_pose(d);
    json_add_number(c->ours, "triangles", inspect_frame(d, BY_BUFFERS));
    json_add_number(c->ours, "ceiling_triangles", inspect_frame(d, BY_CEILING));
    json_add_number(report, "their_cpu_triangles", inspect_frame(d, BY_THEIR_CPU));
    json_add_number(c->ours, "patch_triangles", inspect_frame(d, BY_PATCHES));
    for (size_t i = c->rival_count; d->ok && i-- > 0;) {
        const rival *r = &c->rivals[i];
        const struct shaded *s = enter(d, &f, r->patches, false, r->name, r->distance);
        if (!s)
            break;
        osd_drawing_set_level(s->drawing, (float)c->segments);
        json_add_number(cJSON_GetArrayItem(c->theirs, (int)i), "triangles",
                        (double)osd_drawing_count(s->drawing));
    }
    if (d->ok) {
        json_add_number(report, "pixels_that_differ", share_that_differ(d->pixels.data, screen));
        race_routes(d, &f, report);
    }
    clear_field(&f);
}

/* Enters a rival at the least isolation that can meet half a pixel, with fixed or adaptive levels.
 */
static void enter_at_half_a_pixel(const yardstick *y, field *f, size_t number, bool adaptive,
                                  double *fewest) {
    drawing *d = y->drawing;
    const rival *r = &d->contest->rivals[number];
    osd_setting setting = r->setting;
    double measured = INFINITY, triangles = 0;
    for (int more = 0; d->ok && measured > HALF_A_PIXEL &&
                       more <= (y->limits[0] ? MORE_ISOLATION : 0) && triangles < 2 * *fewest;
         more++) {
        char name[96], own_name[64];
        setting.isolation = r->setting.isolation + more;
        name_setting(setting, own_name);
        snprintf(name, sizeof name, "%s%s", own_name, adaptive ? "" : ", a fixed level");
        osd_patches *patches =
            more ? osd_patches_create(&d->contest->desc.cage, setting) : r->patches;
        osd_patches_use_loop(patches, r->loops);
        struct shaded *s =
            enter(d, f, patches, adaptive, name, distance_at_rest(d->contest, patches));
        if (!s) {
            osd_patches_destroy(more ? patches : NULL);
            return;
        }
        s->own_patches = more ? patches : NULL;
        measured = find_their_level(y, patches, s->drawing, adaptive, *fewest);
        triangles = (double)osd_drawing_count(s->drawing);
        if (measured > HALF_A_PIXEL)
            withdraw_last(f);
    }
    *fewest = measured <= HALF_A_PIXEL ? fmin(*fewest, triangles) : *fewest;
    cJSON *listed = cJSON_GetArrayItem(d->contest->theirs, (int)number);
    json_add_number(listed, adaptive ? "adaptive_error" : "fixed_error", measured);
    json_add_number(listed, adaptive ? "adaptive_triangles" : "fixed_triangles", triangles);
    json_add_number(listed, adaptive ? "adaptive_isolation" : "fixed_isolation", setting.isolation);
}

static void race_at_half_a_pixel(drawing *d, cJSON *report) {
    contest *c = d->contest;
    json_add_number(c->ours, "adaptive_patch_error", find_our_error(d, BY_PATCHES));
    json_add_number(c->ours, "adaptive_error", find_our_error(d, BY_BUFFERS));
    take_pose(c, POSES - 1);
    json_add_number(c->ours, "adaptive_patch_triangles", inspect_frame(d, BY_PATCHES));
    json_add_number(c->ours, "adaptive_triangles", inspect_frame(d, BY_BUFFERS));
    static field f;
    yardstick y;
    double fewest = INFINITY;
    yardstick_create(&y, d);
    for (int adaptive = 0; adaptive < 2; adaptive++)
        for (size_t i = c->rival_count; d->ok && i-- > 0;) /* the likeliest to meet it are last */
            enter_at_half_a_pixel(&y, &f, i, adaptive, &fewest);
    if (d->ok && f.count) {
        const size_t best =
            race(c, "frame_adaptive", f.entrants, f.count, runner_for(d, BY_BUFFERS));
        race(c, "frame_adaptive_patches", &f.entrants[best], 1, runner_for(d, BY_PATCHES));
        take_pose(c, POSES - 1);
        json_add_number(report, "their_adaptive_triangles",
                        (double)osd_drawing_count(f.shaded[best].drawing));
    } else if (d->ok) {
        warn("no setting of OpenSubdiv came within half a pixel, so there is no frame_adaptive");
    }
    clear_field(&f);
    yardstick_destroy(&y);
}

static bool race_frames(drawing *d, const osd_screen *screen, cJSON *report) {
    const contest *c = d->contest;
    race_at_the_level(d, screen, report);
    if (!d->ok)
        return false;
    if (c->desc.cage.crease_count && !osd_screen_draws_creases()) {
        warn("OpenSubdiv's frames leave out its semi-sharp creases, whose shaders crash this "
             "driver; so the pictures differ, and there is no frame_adaptive");
        return true;
    }
    /* At lower levels their deep patches cannot be as coarse as ours, so the pictures differ
     * anyway. */
    const double differ = json_number(report, "pixels_that_differ");
    if (differ >= 0.05 && c->segments >= DEFAULT_LEVEL &&
        (c->desc.scheme == BURNISH_BI3 || c->desc.scheme == BURNISH_CATMULL_CLARK))
        return FAIL(d->error, DEVICE, "the two pictures differ in %.1f%% of their pixels",
                    100 * differ);
    race_at_half_a_pixel(d, report);
    return d->ok;
}

static osd_screen *open_screen_beside(const gpu *g) {
    VkPhysicalDeviceIDProperties ids = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ID_PROPERTIES};
    vkGetPhysicalDeviceProperties2(
        g->physical,
        &(VkPhysicalDeviceProperties2){VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2, &ids});
    return osd_screen_create(
        SIZE, g->driver.driverID == VK_DRIVER_ID_MESA_LLVMPIPE ? NULL : ids.deviceUUID);
}

bool compare_frames(contest *c, cJSON *report, burnish_error *error) {
    static drawing d;
    osd_screen *screen = open_drawing(&d, c, error) ? open_screen_beside(&d.studio.gpu) : NULL;
    d.ok = d.ok && (screen || FAIL(error, UNSUPPORTED,
                                   "OpenSubdiv cannot draw here; --cpu-only leaves frames out"));
    if (d.ok) {
        c->on_gpu = !d.software;
        json_add_text(report, "device", d.studio.gpu.properties.deviceName);
        json_add_text(report, "opengl", osd_screen_renderer());
        json_add_text(report, "frame_clock",
                      c->on_gpu ? "the wall clock, with frames in flight" : "the processor's time");
        d.ok = race_frames(&d, screen, report);
    }
    osd_screen_destroy(screen);
    return close_drawing(&d);
}
