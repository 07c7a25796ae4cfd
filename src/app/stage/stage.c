#include "stage/stage.h"

#include <math.h>
#include <string.h>

static void destroy_pipelines(stage *s) {
    gpu_wait(&s->studio->gpu);
    for (int i = 0; i < 2 * FINISHES; i++)
        look_pipeline_destroy(&s->fills[i / 2][i % 2], &s->studio->gpu);
    look_pipeline_destroy(&s->wire, &s->studio->gpu);
}

static bool exists(const look_pipeline *p) {
    return p->pass || p->source;
}

/* NULL if the material is not drawn with that finish. Only the lit look has alpha. */
static look_pipeline *pipeline_for(stage *s, const stage_material *m, finish with) {
    const bool lit = s->look.shade == SHADE_LIT && !s->look.fragment;
    return m->set && (lit ? m->finishes >> with & 1 : with == FINISH_OPAQUE)
               ? &s->fills[with][m->two_sided && s->look.cull == CULL_BACK]
               : NULL;
}

static bool create_pipelines(stage *s, burnish_error *error) {
    look_desc desc = {s->studio,     &s->look,        &s->bindings,
                      &s->materials, s->drawn.on_gpu, s->source.face_starts ? &s->source : NULL,
                      .wire = true};
    bool ok = !s->look.wireframe || look_pipeline_create(&s->wire, &desc, error);
    desc.wire = false;
    for (const stage_material *m = s->materials.at;
         s->materials.count && m < s->materials.at + s->materials.count; m++)
        for (desc.finish = 0; ok && desc.finish < FINISHES; desc.finish++) {
            look_pipeline *p = pipeline_for(s, m, desc.finish);
            desc.two_sided = m->two_sided;
            ok = !p || exists(p) || look_pipeline_create(p, &desc, error);
        }
    return ok;
}

void stage_pose_again(stage *s) {
    s->posed_at = NAN;
}

/* In the viewer, any model may start to move. */
static bool remake_scene(stage *s, drawn_needs needs, burnish_error *error) {
    const bool may_move = scene_moves(s->scene) || s->look.command == VIEW;
    const drawn_desc desc = {.needs = needs,
                             .still_positions = may_move ? NULL : s->scene->info->cage.positions,
                             .colors = s->materials.corner_colors,
                             .leans = s->materials.corner_leans};
    drawn_scene_destroy(&s->drawn);
    return drawn_scene_create(&s->drawn, &s->studio->gpu, &s->posed, &s->look, desc, error);
}

bool stage_set_look(stage *s, const options *look, burnish_error *error) {
    const gpu *g = &s->studio->gpu;
    bool patches = look->route.at[0] == ROUTE_PATCHES;
    if (look->wireframe && !g->features.fillModeNonSolid)
        return FAIL(error, DEVICE, "%s cannot draw wireframes", g->properties.deviceName);
    if (patches && !g->features.tessellationShader)
        return FAIL(error, DEVICE, "%s has no tessellation shaders, so it can only draw buffers",
                    g->properties.deviceName);
    const drawn_needs needs = needs_of_look(s->scene, look);
    const bool keep_scene =
        s->source.face_starts || (s->drawn.on_gpu && same_needs(needs, s->drawn.needs));
    const bool keep_pipelines = keep_scene && exists(&s->fills[FINISH_OPAQUE][0]) &&
                                !look->fragment && same_pipelines(look, &s->look);
    s->look = *look;
    s->latest = (burnish_report){.error = 0};
    stage_pose_again(s);
    if (!keep_pipelines)
        destroy_pipelines(s);
    if (!keep_scene && !remake_scene(s, needs, error))
        return false;
    if (s->drawn.on_gpu)
        drawn_scene_place(&s->drawn, s->scene);
    return keep_pipelines || create_pipelines(s, error);
}

bool stage_open(stage *s, studio *in, const scene *of, const options *look, burnish_error *error) {
    const gpu *g = &in->gpu;
    *s = (stage){.studio = in, .scene = of, .look = *look};
    return bindings_create(g, &s->bindings, of->info->material_count + 1, NULL, error) &&
           materials_load(&s->materials, g, &s->bindings, of, look, error) &&
           posed_crowd_create(&s->posed, g, of, look, error) &&
           (look->route.at[0] != ROUTE_SOURCE ||
            source_mesh_create(&s->source, g, of, &s->materials, &s->posed.skinner, error)) &&
           overlay_create(&s->overlay, g, &in->target, s->bindings.layout, error) &&
           stage_set_look(s, look, error);
}

void stage_close(stage *s) {
    if (!s->studio)
        return;
    const gpu *g = &s->studio->gpu;
    destroy_pipelines(s);
    overlay_destroy(&s->overlay);
    drawn_scene_destroy(&s->drawn);
    source_mesh_destroy(&s->source, g);
    posed_crowd_destroy(&s->posed, g);
    materials_destroy(&s->materials, g);
    bindings_destroy(g, &s->bindings);
    *s = (stage){.studio = NULL};
}

burnish_view view_for(const camera *c, uint32_t width, uint32_t height) {
    burnish_view view = {.viewport = {(float)width, (float)height}};
    camera_matrix(c, view.viewport[0] / view.viewport[1], (float[3]){0}, view.clip_from_world);
    return view;
}

/* NULL if the part is hidden. */
static const stage_material *material_of(const stage *s, uint32_t part) {
    const burnish_model_info *model = s->scene->info;
    uint32_t index = model->parts[part].material;
    return s->scene->hidden_parts[part]
               ? NULL
               : &s->materials
                      .at[s->look.texture || index == BURNISH_NONE ? model->material_count : index];
}

typedef enum coat { COAT_SOLID, COAT_BLENDED, COAT_WIRE } coat;

/* Draws a run of parts that have one material. */
static bool draw_parts(stage *s, const burnish_view *view, uint32_t first, uint32_t end, coat which,
                       burnish_error *error) {
    const stage_material *material = material_of(s, first);
    const frames *f = &s->studio->frames;
    const look_pipeline *with =
        which == COAT_WIRE
            ? &s->wire
            : pipeline_for(s, material, which == COAT_BLENDED ? FINISH_BLENDED : FINISH_OPAQUE);
    if (!with && which == COAT_SOLID)
        with = pipeline_for(s, material, FINISH_CUT);
    if (!with)
        return true;
    bindings_bind(&s->bindings, f->commands, material->set, f->slot);
    bindings_push(&s->bindings, f->commands,
                  (uint32_t[OWN_PUSH_BYTES / sizeof(uint32_t)]){material->color});
    if (with->pass)
        return burnish_vk_pass_draw(
            with->pass, f->commands,
            &(burnish_vk_pass_draw_desc){.clip_from_world = view->clip_from_world,
                                         .first_part = first,
                                         .part_count = end - first,
                                         .draw_count = &s->draws},
            error);
    const burnish_part *parts = s->scene->info->parts;
    vkCmdBindPipeline(f->commands, VK_PIPELINE_BIND_POINT_GRAPHICS, with->source);
    vkCmdPushConstants(f->commands, s->bindings.layout, SHARED_PUSH_STAGES, 0,
                       sizeof view->clip_from_world, view->clip_from_world);
    source_mesh_draw(&s->source, f->commands, s->bindings.layout, &s->posed.skinner, f->slot,
                     parts[first].first_face, parts[end - 1].first_face + parts[end - 1].face_count,
                     s->scene->copies);
    s->draws++;
    return true;
}

static bool draw_coat(stage *s, const burnish_view *view, coat which, burnish_error *error) {
    const uint32_t count = s->scene->info->part_count;
    for (uint32_t first = 0, end = 0; first < count; first = end) {
        while (end < count && material_of(s, end) == material_of(s, first))
            end++;
        if (material_of(s, first) && !draw_parts(s, view, first, end, which, error))
            return false;
    }
    return true;
}

/* The cage and the nets are those of the first copy, so lines are in its space. */
static bool fill_overlay(stage *s, double seconds, const marked_face *marked,
                         burnish_error *error) {
    const options *o = &s->look;
    copy_grid grid = scene_copy_grid(s->scene);
    overlay_begin(&s->overlay, s->studio->frames.slot);
    const float shift[3] = {-grid.first[0], -grid.first[1], -grid.first[2]};
    if ((o->show_ground && !overlay_add_ground(&s->overlay, s->scene, shift, error)) ||
        (marked && !overlay_add_mark(&s->overlay, marked->lines, marked->line_count, shift, error)))
        return false;
    if (!o->show_cage && !o->show_nets)
        return true;
    poser *p = &s->posed.crowd.lanes[0].poser;
    burnish_update update = {.positions = poser_positions(p, s->scene, 0, seconds)};
    return (!o->show_cage ||
            overlay_add_cage(&s->overlay, &s->scene->info->cage, update.positions, error)) &&
           (!o->show_nets || (burnish_pose_update(p->pose, &update, error) &&
                              overlay_add_nets(&s->overlay, s->scene->surface, p->pose, error)));
}

static void set_view(stage *s, const camera *c, double seconds) {
    copy_grid grid = scene_copy_grid(s->scene);
    view_uniforms view = {.time = (float)seconds,
                          .diagonal = s->scene->diagonal,
                          .max_level = greatest_steps(&s->look),
                          .columns = grid.columns,
                          .orthographic = c->orthographic,
                          .copies = s->scene->copies};
    camera_eye(c, view.eye);
    float axes[3][3];
    camera_axes(c, axes);
    const float *steps[3] = {grid.first, grid.to_next_column, grid.to_next_row};
    for (int i = 0; i < 3; i++) {
        memcpy(view.axes[i], axes[i], sizeof axes[i]);
        memcpy(view.grid[i], steps[i], sizeof(float[3]));
    }
    bindings_set_view(&s->bindings, s->studio->frames.slot, view);
}

static void take_report(stage *s, uint32_t frames_ago) {
    if (!burnish_vk_scene_get_report(s->drawn.on_gpu, frames_ago, &s->latest))
        return;
    s->clamped |= s->latest.capped != 0;
    s->worst = s->latest.error > s->worst.error ? s->latest : s->worst;
}

static bool has_two_sides(const materials *m) {
    bool any = false;
    for (size_t i = 0; i < m->count; i++)
        any |= m->at[i].two_sided;
    return any;
}

/* All that comes before the passes. */
static bool record_poses(stage *s, burnish_view view, double seconds, burnish_error *error) {
    frames *f = &s->studio->frames;
    posed_crowd *posed = &s->posed;
    const bool is_static = s->look.route.at[0] == ROUTE_STATIC;
    const bool unmoved =
        !isnan(s->posed_at) && (!scene_moves(s->scene) || is_static || seconds == s->posed_at);
    posed->pose_seconds = posed->update_seconds = posed->upload_seconds = 0;
    posed->uploaded_bytes = 0;
    if (s->source.face_starts)
        posed_crowd_pose(posed, NULL, f->slot, seconds);
    if (s->source.face_starts || (unmoved && is_static))
        return true;
    view.culls_back_faces = s->look.cull == CULL_BACK && !has_two_sides(&s->materials);
    /* Buffers at a level or a tolerance are for any view. */
    const bool for_any_view = s->drawn.needs.back_end == BURNISH_BUFFERS &&
                              (s->look.level.at[0] || s->look.tolerance > 0);
    burnish_vk_frame frame = {
        .frame = frame_for(&s->look, &view, s->look.cull != CULL_NONE && !for_any_view)};
    frame.frame.unmoved = unmoved;
    frames_lend_timestamps(f, &frame);
    s->posed_at = seconds;
    if (!drawn_scene_record(&s->drawn, &s->studio->gpu, posed, f->commands, f->slot, seconds, frame,
                            error))
        return false;
    take_report(s, FRAMES_IN_FLIGHT);
    return true;
}

bool stage_record(stage *s, const camera *c, double seconds, const surround *around,
                  burnish_error *error) {
    frames *f = &s->studio->frames;
    const target *t = &s->studio->target;
    VkRect2D area = around ? around->area : (VkRect2D){{0, 0}, {t->width, t->height}};
    double start = seconds_now();
    float first_copy[3], clip_from_first_copy[16];
    scene_copy_offset(s->scene, 0, first_copy);
    camera_matrix(c, (float)area.extent.width / (float)area.extent.height, first_copy,
                  clip_from_first_copy);
    set_view(s, c, seconds);
    s->draws = 0;
    const burnish_view view = view_for(c, area.extent.width, area.extent.height);
    const marked_face *marked = around ? around->marked : NULL;
    bool ok = record_poses(s, view, seconds, error) && fill_overlay(s, seconds, marked, error);
    frames_end_stage(f, BURNISH_STAGE_VERTICES);
    for (uint32_t left = s->look.passes; left-- > 0;) {
        target_begin(t, f->commands);
        target_set_area(f->commands, area);
        if (!left)
            frames_begin_count(f);
        ok = ok && draw_coat(s, &view, COAT_SOLID, error) &&
             draw_coat(s, &view, COAT_BLENDED, error);
        if (!left)
            frames_end_count(f);
        ok = ok && (!s->look.wireframe || draw_coat(s, &view, COAT_WIRE, error));
        if (ok)
            overlay_draw(&s->overlay, f->commands, clip_from_first_copy);
        ok = ok && (!around || !around->draw || around->draw(around->user, f->commands, error));
        vkCmdEndRenderPass(f->commands);
    }
    s->record_seconds = seconds_now() - start - s->posed.pose_seconds - s->posed.update_seconds -
                        s->posed.upload_seconds;
    return ok;
}

void stage_finish(stage *s) {
    for (uint32_t frames_ago = FRAMES_IN_FLIGHT; frames_ago-- > 0;)
        take_report(s, frames_ago);
    s->worst.capped = s->clamped;
}

void stage_warn_of_clamping(stage *s) {
    stage_finish(s);
    warn_of_report(s->worst, &s->look);
}
