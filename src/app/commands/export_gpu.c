/* Tessellates a model on the GPU once, for either back end to read. */
#include "commands/export.h"
#include "stage/stage.h"

static bool tessellate(gpu_export *e, const options *o, drawn_desc desc, const burnish_view *view,
                       burnish_error *error) {
    drawn_scene_destroy(&e->drawn);
    return drawn_scene_create(&e->drawn, &e->gpu, &e->posed, o, desc, error) &&
           drawn_scene_run(&e->drawn, &e->gpu, &e->posed, o, view, start_time(o), &e->report,
                           error);
}

/* Without --budget, a first try says how many triangles there will be. */
static bool tessellate_whole(gpu_export *e, const options *o, drawn_desc desc,
                             const burnish_view *view, burnish_error *error) {
    desc.needs.budget = o->budget < MOST_PROGRAM_TRIANGLES ? o->budget : 0;
    if (!tessellate(e, o, desc, view, error))
        return false;
    if (!desc.needs.budget && e->report.wanted_triangles > MOST_PROGRAM_TRIANGLES)
        return FAIL(error, LIMIT,
                    "%s: this gives %u triangles, and an export may have %u; give a larger --error "
                    "or --tolerance, or a --budget",
                    e->posed.crowd.scene->name, e->report.wanted_triangles, MOST_PROGRAM_TRIANGLES);
    if (desc.needs.budget || e->report.wanted_triangles == e->report.triangle_count)
        return true;
    desc.needs.budget = e->report.wanted_triangles;
    return tessellate(e, o, desc, view, error);
}

bool gpu_export_open(gpu_export *e, const scene *s, const options *o, const float *positions,
                     drawn_desc desc, burnish_error *error) {
    camera eye;
    if (!camera_fit(&eye, s, o, (float)o->size[0] / (float)o->size[1], error))
        return false;
    const burnish_view view = view_for(&eye, o->size[0], o->size[1]);
    const uint32_t attributes = desc.needs.attributes;
    desc.needs = needs_of_look(s, o);
    desc.needs.attributes = attributes;
    desc.still_positions = o->update == UPDATE_GPU ? NULL : positions;
    const bool ok = check_level(s, o, error) && gpu_create(&e->gpu, gpu_desc_for(o, NULL), error) &&
                    posed_crowd_create(&e->posed, &e->gpu, s, o, error) &&
                    tessellate_whole(e, o, desc, &view, error);
    if (ok)
        warn_of_report(e->report, o);
    return ok;
}

bool gpu_export_close(gpu_export *e, bool ok, burnish_error *error) {
    drawn_scene_destroy(&e->drawn);
    posed_crowd_destroy(&e->posed, &e->gpu);
    return gpu_destroy(&e->gpu, ok, error);
}
