#include "stage/stage.h"

#include <burnish/patches.h>
#include <math.h>
#include <string.h>

static void destroy_pipelines(stage *s) {
    gpu_wait(&s->studio->gpu);
    for (int i = 0; i < 2 * FINISHES; i++)
        look_pipeline_destroy(&s->fills[i / 2][i % 2], &s->studio->gpu);
    look_pipeline_destroy(&s->wire, &s->studio->gpu);
}

uint32_t greatest_level(const gpu *g, const scene *s) {
    return g->properties.limits.maxTessellationGenerationLevel *
           burnish_surface_get_patches(s->surface)->patches_per_edge;
}

bool check_level(const gpu *g, const scene *s, const options *o, burnish_error *error) {
    uint32_t most = greatest_level(g, s);
    return o->route.at[0] != ROUTE_PATCHES || o->level.at[0] <= most ||
           FAIL(error, DEVICE,
                "--level is %u; for this surface %s goes up to %u, unless with --draw buffers",
                o->level.at[0], g->properties.deviceName, most);
}

static bool exists(const look_pipeline *p) {
    return p->patches || p->buffers;
}

/* NULL if the material is not drawn with that finish. Only the lit look has alpha. */
static look_pipeline *pipeline_for(stage *s, const stage_material *m, finish with) {
    const bool lit = s->look.shade == SHADE_LIT && !s->look.fragment;
    return m->set && (lit ? m->finishes >> with & 1 : with == FINISH_OPAQUE)
               ? &s->fills[with][m->two_sided && s->look.cull == CULL_BACK]
               : NULL;
}

static bool create_pipelines(stage *s, burnish_error *error) {
    look_desc desc = {s->studio,
                      &s->look,
                      &s->bindings,
                      &s->materials,
                      s->posed.mesh,
                      computes_levels(&s->look) ? &s->adaptive : NULL,
                      scene_instance_count(s->scene) > 1,
                      .wire = true,
                      .repeats = s->scene->info->repeat_count > 0,
                      .source = s->source.face_starts ? &s->source : NULL};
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

bool stage_set_look(stage *s, const options *look, burnish_error *error) {
    const gpu *g = &s->studio->gpu;
    bool patches = look->route.at[0] == ROUTE_PATCHES;
    if (look->wireframe && !g->features.fillModeNonSolid)
        return FAIL(error, DEVICE, "%s cannot draw wireframes", g->properties.deviceName);
    if (patches && !g->features.tessellationShader)
        return FAIL(error, DEVICE, "%s has no tessellation shaders, so it can only draw buffers",
                    g->properties.deviceName);
    bool keep_pipelines =
        exists(&s->fills[FINISH_OPAQUE][0]) && !look->fragment && same_pipelines(look, &s->look);
    bool keep_buffers = !patches && s->buffers.pipeline &&
                        look->level.at[0] == s->look.level.at[0] &&
                        look->tolerance == s->look.tolerance;
    const uint32_t attributes = adaptive_attributes(s->scene, look);
    bool keep_adaptive = computes_levels(look) && s->adaptive.on_gpu &&
                         attributes == adaptive_attributes(s->scene, &s->look);
    s->look = *look;
    stage_pose_again(s);
    gpu_wait(g);
    if (s->instances.data)
        scene_place_instances(s->scene, s->instances.data, sizeof(burnish_vk_instance));
    if (!keep_buffers)
        vertex_buffers_destroy(&s->buffers, g);
    if (!keep_adaptive)
        scene_buffers_destroy(&s->adaptive, g);
    else
        adaptive_place_copies(&s->adaptive, s->scene);
    s->latest = (burnish_report){.error = 0};
    if (!keep_adaptive && computes_levels(look) &&
        !adaptive_create(&s->adaptive, g, s->scene, look, attributes, look->budget, error))
        return false;
    if (!keep_buffers && has_buffers(look) && !computes_levels(look) &&
        !vertex_buffers_create(&s->buffers, g, &s->bindings, &s->materials, &s->posed, look, error))
        return false;
    if (keep_pipelines)
        return true;
    destroy_pipelines(s);
    return create_pipelines(s, error);
}

bool stage_open(stage *s, studio *in, const scene *of, const options *look, burnish_error *error) {
    const gpu *g = &in->gpu;
    *s = (stage){.studio = in, .scene = of, .look = *look};
    return bindings_create(g, &s->bindings, of->info->material_count + 1, scene_heights(of),
                           error) &&
           materials_load(&s->materials, g, &s->bindings, of, look, error) &&
           posed_mesh_create(&s->posed, g, of, look, error) &&
           (scene_instance_count(of) == 1 ||
            buffer_create(g, &s->instances, scene_instance_count(of) * sizeof(burnish_vk_instance),
                          VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, error)) &&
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
    vertex_buffers_destroy(&s->buffers, g);
    scene_buffers_destroy(&s->adaptive, g);
    source_mesh_destroy(&s->source, g);
    buffer_destroy(g, &s->instances);
    posed_mesh_destroy(&s->posed, g);
    materials_destroy(&s->materials, g);
    bindings_destroy(g, &s->bindings);
    *s = (stage){.studio = NULL};
}

burnish_view view_for(const camera *c, uint32_t width, uint32_t height) {
    burnish_view view = {.viewport = {(float)width, (float)height}};
    camera_matrix(c, view.viewport[0] / view.viewport[1], (float[3]){0}, view.clip_from_world);
    return view;
}

burnish_vk_draw_desc draw_desc_for(const scene *s, const options *o, const camera *c,
                                   uint32_t width, uint32_t height, uint32_t copy) {
    burnish_vk_draw_desc draw = {.copy = copy,
                                 .viewport = {(float)width, (float)height},
                                 .error = isnan(o->error) ? 0 : o->error,
                                 .level = o->level.at[0],
                                 .displace_scale = displace_scale_for(s, o)};
    float offset[3];
    scene_copy_offset(s, copy, offset);
    camera_matrix(c, draw.viewport[0] / draw.viewport[1], offset, draw.clip_from_object);
    return draw;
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

/* Faces with one material, and instances of them: so many for each copy. */
typedef struct batch {
    const stage_material *material;
    uint32_t first_part, end_part, first_face, end_face;
    uint32_t first_instance, places, first_copy, copies;
} batch;

static bool draw_faces(stage *s, const look_pipeline *with, burnish_vk_draw_desc draw,
                       const batch *b, burnish_error *error) {
    VkCommandBuffer commands = s->studio->frames.commands;
    if (with->buffers) {
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, with->buffers);
        vkCmdPushConstants(commands, s->bindings.layout, SHARED_PUSH_STAGES, 0,
                           sizeof draw.clip_from_object, draw.clip_from_object);
    }
    draw.first_face = b->first_face;
    draw.face_count = b->end_face - b->first_face;
    draw.instances = s->instances.address + b->first_instance * sizeof(burnish_vk_instance);
    draw.instance_count = b->places * b->copies;
    if (with->buffers && s->adaptive.on_gpu) {
        for (uint32_t part = b->first_part; part < b->end_part; part++, s->draws++)
            scene_buffers_draw(&s->adaptive, commands, part);
    } else if (s->source.face_starts) {
        source_mesh_draw(&s->source, commands, s->bindings.layout, &s->posed.skinner,
                         s->studio->frames.slot, b->first_face, b->end_face, b->copies);
        s->draws++;
    } else if (with->buffers) {
        for (uint32_t copy = 0; copy < b->copies; copy++, s->draws++)
            vertex_buffers_draw(&s->buffers, commands, b->first_copy + copy, draw.first_face,
                                draw.face_count, b->first_instance + copy * b->places, b->places);
    }
    return !with->patches || burnish_vk_draw(with->patches, commands, &draw, error);
}

static void bind_batch(stage *s, const batch *b) {
    const frames *f = &s->studio->frames;
    bindings_bind(&s->bindings, f->commands, b->material->set, f->slot);
    bindings_push(
        &s->bindings, f->commands,
        (uint32_t[OWN_PUSH_BYTES / sizeof(uint32_t)]){b->first_instance, b->material->color});
}

typedef enum coat { COAT_SOLID, COAT_BLENDED, COAT_WIRE } coat;

static bool draw_batch(stage *s, const burnish_vk_draw_desc *draw, const batch *b, coat which,
                       burnish_error *error) {
    const look_pipeline *with =
        which == COAT_WIRE
            ? &s->wire
            : pipeline_for(s, b->material, which == COAT_BLENDED ? FINISH_BLENDED : FINISH_OPAQUE);
    if (!with && which == COAT_SOLID)
        with = pipeline_for(s, b->material, FINISH_CUT);
    if (!with)
        return true;
    bind_batch(s, b);
    return draw_faces(s, with, *draw, b, error);
}

/* A scene's buffers are drawn only by whole parts. */
bool stage_counts_faces(const stage *s) {
    return s->studio->frames.counts && !s->adaptive.on_gpu;
}

/* Draws the face once more, into no pixels. */
static bool count_face(stage *s, burnish_vk_draw_desc draw, const marked_face *m, VkRect2D area,
                       burnish_error *error) {
    const frames *f = &s->studio->frames;
    const batch b = {material_of(s, m->part),
                     m->part,
                     m->part + 1,
                     m->face,
                     m->face + 1,
                     m->instance,
                     1,
                     m->copy,
                     1};
    const look_pipeline *fill = NULL;
    for (finish with = 0; b.material && !fill && with < FINISHES; with++)
        fill = pipeline_for(s, b.material, with);
    if (!fill || !stage_counts_faces(s))
        return true;
    const uint32_t draws = s->draws;
    vkCmdSetScissor(f->commands, 0, 1, &(VkRect2D){area.offset, {0, 0}});
    bind_batch(s, &b);
    frames_begin_count(f, COUNTED_FACE);
    const bool ok = draw_faces(s, fill, draw, &b, error);
    frames_end_count(f, COUNTED_FACE);
    target_set_area(f->commands, area);
    s->draws = draws;
    return ok;
}

/* The whole cage, and then each repeat; but a scene's buffers have the repeats already. */
static bool draw_crowd(stage *s, const burnish_vk_draw_desc *draw, coat which,
                       burnish_error *error) {
    const burnish_model_info *model = s->scene->info;
    bool ok = true;
    for (uint32_t i = 0, instance = 0; i <= (s->adaptive.on_gpu ? 0 : model->repeat_count); i++) {
        const burnish_repeat own = scene_repeat(s->scene, i), *r = &own;
        const uint32_t end = r->first_face + r->face_count;
        for (uint32_t part = 0, face = r->first_face; ok && face < end;) {
            while (model->parts[part].first_face + model->parts[part].face_count <= face)
                part++;
            batch b = {material_of(s, part), part, part, face, face, instance, r->count, 0,
                       s->scene->copies};
            for (; face < end && material_of(s, part) == b.material; part++)
                face = model->parts[part].first_face + model->parts[part].face_count;
            b.end_part = part;
            b.end_face = face < end ? face : end;
            ok = !b.material || draw_batch(s, draw, &b, which, error);
        }
        instance += r->count * s->scene->copies;
    }
    return ok;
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
                          .max_level =
                              s->adaptive.on_gpu
                                  ? BURNISH_MAX_LEVEL
                                  : s->studio->gpu.properties.limits.maxTessellationGenerationLevel,
                          .segment = s->buffers.segment,
                          .colors = s->materials.colors.address,
                          .columns = grid.columns,
                          .orthographic = c->orthographic,
                          .leans = s->materials.leans.address,
                          .instances = s->scene->info->repeat_count ? s->instances.address : 0};
    camera_eye(c, view.eye);
    float axes[3][3];
    camera_axes(c, axes);
    const float *steps[3] = {grid.first, grid.to_next_column, grid.to_next_row};
    for (int i = 0; i < 3; i++) {
        memcpy(view.axes[i], axes[i], sizeof axes[i]);
        memcpy(view.grid[i], steps[i], sizeof(float[3]));
    }
    s->clamped |= bindings_set_view(&s->bindings, s->studio->frames.slot, view);
}

static void take_report(stage *s, uint32_t slot) {
    s->latest = scene_buffers_report(&s->adaptive, slot);
    s->clamped |= s->latest.capped != 0;
    s->worst = s->latest.error > s->worst.error ? s->latest : s->worst;
}

/* All that comes before the passes. */
static bool record_poses(stage *s, const burnish_view *view, double seconds, burnish_error *error) {
    frames *f = &s->studio->frames;
    posed_mesh *posed = &s->posed;
    bool moves = scene_moves(s->scene) && s->look.route.at[0] != ROUTE_STATIC;
    posed->pose_seconds = posed->update_seconds = posed->upload_seconds = 0;
    posed->uploaded_bytes = 0;
    const bool unmoved = !isnan(s->posed_at) && (!moves || seconds == s->posed_at);
    if (s->source.face_starts) {
        posed_mesh_pose_joints(posed, f->slot, seconds);
        return true;
    }
    if (s->adaptive.on_gpu && !(unmoved && s->look.route.at[0] == ROUTE_STATIC)) {
        burnish_vk_frame frame = {.frame =
                                      adaptive_frame(&s->look, view, s->look.cull != CULL_NONE)};
        frame.frame.unmoved = unmoved;
        frames_lend_timestamps(f, &frame);
        take_report(s, f->slot);
        return adaptive_record(&s->adaptive, posed, f->commands, f->slot, s->posed_at = seconds,
                               frame, error);
    }
    if (unmoved)
        return true;
    bindings_bind_compute(&s->bindings, f->commands,
                          s->materials.at[s->scene->info->material_count].set);
    bool ok = posed_mesh_record(posed, f->commands, f->slot, s->posed_at = seconds,
                                is_adaptive(&s->look), error);
    frames_end_stage(f, BURNISH_STAGE_UPDATE);
    ok = ok && (!is_adaptive(&s->look) || posed_mesh_record_survey(posed, f->commands, error));
    frames_end_stage(f, BURNISH_STAGE_LEVELS);
    return ok && (!s->buffers.pipeline ||
                  vertex_buffers_write(&s->buffers, f->commands, posed->mesh,
                                       displace_scale_for(s->scene, &s->look), error));
}

bool stage_record(stage *s, const camera *c, double seconds, const surround *around,
                  burnish_error *error) {
    frames *f = &s->studio->frames;
    const target *t = &s->studio->target;
    VkRect2D area = around ? around->area : (VkRect2D){{0, 0}, {t->width, t->height}};
    double start = seconds_now();
    burnish_vk_draw_desc draw =
        draw_desc_for(s->scene, &s->look, c, area.extent.width, area.extent.height, 0);
    set_view(s, c, seconds);
    s->draws = 0;
    const burnish_view view = view_for(c, area.extent.width, area.extent.height);
    const marked_face *marked = around ? around->marked : NULL;
    burnish_vk_draw_desc crowd_draw = draw;
    memcpy(crowd_draw.clip_from_object, view.clip_from_world, sizeof view.clip_from_world);
    crowd_draw.mesh = s->posed.mesh;
    crowd_draw.draw_count = &s->draws;
    bool ok = record_poses(s, &view, seconds, error) && fill_overlay(s, seconds, marked, error);
    frames_end_stage(f, BURNISH_STAGE_VERTICES);
    for (uint32_t left = s->look.passes; left-- > 0;) {
        target_begin(t, f->commands);
        target_set_area(f->commands, area);
        if (!left)
            frames_begin_count(f, COUNTED_SCENE);
        ok = ok && draw_crowd(s, &crowd_draw, COAT_SOLID, error) &&
             draw_crowd(s, &crowd_draw, COAT_BLENDED, error);
        if (!left)
            frames_end_count(f, COUNTED_SCENE);
        ok = ok && (!s->look.wireframe || draw_crowd(s, &crowd_draw, COAT_WIRE, error));
        ok = ok && (left || !marked || count_face(s, crowd_draw, marked, area, error));
        if (ok)
            overlay_draw(&s->overlay, f->commands, draw.clip_from_object);
        ok = ok && (!around || !around->draw || around->draw(around->user, f->commands, error));
        vkCmdEndRenderPass(f->commands);
    }
    if (!s->look.level.at[0])
        show_to_host(f->commands);
    s->record_seconds = seconds_now() - start - s->posed.pose_seconds - s->posed.update_seconds -
                        s->posed.upload_seconds;
    return ok;
}

void stage_finish(stage *s) {
    for (uint32_t slot = 0; slot < FRAMES_IN_FLIGHT; slot++) {
        s->clamped |= bindings_set_view(&s->bindings, slot, (view_uniforms){.time = 0});
        if (s->adaptive.on_gpu)
            take_report(s, slot);
    }
    s->worst.capped = s->clamped;
}

void stage_warn_of_clamping(stage *s) {
    stage_finish(s);
    if (s->adaptive.on_gpu)
        adaptive_warn(s->worst, &s->look);
    else if (s->clamped)
        warn("the device's greatest level, %u, may miss the pixel error; --shade levels shows "
             "where in magenta, and --refine 1 doubles the reach",
             s->studio->gpu.properties.limits.maxTessellationGenerationLevel);
}
