#include "stage/stage.h"

#include "spirv.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdlib.h>

bool studio_open(studio *s, const options *o, struct GLFWwindow *window, burnish_error *error) {
    s->fragment.path = o->fragment;
    if (!gpu_create(&s->gpu, (gpu_desc){o->device, o->validate, window}, error))
        return false;
    bool slow = window && s->gpu.properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU;
    uint32_t samples = o->samples ? o->samples : o->command == BENCH || slow ? 1 : 4;
    return target_create(&s->gpu, &s->target, o->size, samples, error) &&
           frames_create(&s->gpu, &s->frames, error) &&
           (!o->fragment || fragment_file_load(&s->gpu, &s->fragment, error));
}

bool studio_close(studio *s, bool ok, burnish_error *error) {
    gpu_wait(&s->gpu);
    if (s->fragment.module)
        vkDestroyShaderModule(s->gpu.device, s->fragment.module, NULL);
    frames_destroy(&s->gpu, &s->frames);
    target_destroy(&s->gpu, &s->target);
    return gpu_destroy(&s->gpu, ok, error);
}

static bool make_pipeline(const stage *s, bool wire, burnish_vk_pipeline **pipeline,
                          burnish_error *error) {
    const gpu *g = &s->studio->gpu;
    const options *look = &s->look;
    VkPipelineRasterizationStateCreateInfo rasterization = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
        .polygonMode = wire ? VK_POLYGON_MODE_LINE : VK_POLYGON_MODE_FILL,
        .cullMode = look->cull == CULL_BACK ? VK_CULL_MODE_BACK_BIT : VK_CULL_MODE_NONE,
        .depthBiasEnable = look->wireframe && !wire,
        .depthBiasConstantFactor = -16,
        .depthBiasSlopeFactor = -1.5f,
        .lineWidth = 1};
    const uint32_t constants[4] = {wire ? SHADE_COUNT : look->shade, s->materials.textured,
                                   !look->level.at[0] && g->features.fragmentStoresAndAtomics,
                                   s->materials.normal_mapped};
    const VkSpecializationMapEntry entries[4] = {{0, 0, 4}, {1, 4, 4}, {2, 8, 4}, {3, 12, 4}};
    VkSpecializationInfo specialization = {COUNT_OF(entries), entries, sizeof constants, constants};

    burnish_vk_pipeline_desc desc = target_pipeline_desc(&s->studio->target);
    desc.rasterization = &rasterization;
    desc.layout = s->bindings.layout;
    desc.push_stages = SHARED_PUSH_STAGES;
    desc.displace = look->displace != NULL;
    desc.height_binding = BINDING_HEIGHTS;
    desc.fixed_level = look->level.at[0] != 0;
    desc.keep_hidden = look->cull == CULL_NONE;
    desc.name = wire ? "wireframe" : "surface";

    VkShaderModule own = VK_NULL_HANDLE, users = wire ? VK_NULL_HANDLE : s->studio->fragment.module;
    bool ok = users || shader_create(g, &own, surface_frag, sizeof surface_frag, error);
    desc.fragment = users ? users : own;
    desc.specialization = users ? NULL : &specialization;
    ok = ok && burnish_vk_pipeline_create(g->renderer, &desc, pipeline, error) &&
         burnish_vk_pipeline_prepare(*pipeline, s->mesh, error);
    vkDestroyShaderModule(g->device, own, NULL);
    return ok;
}

static void destroy_pipelines(stage *s) {
    gpu_wait(&s->studio->gpu);
    burnish_vk_pipeline_destroy(s->fill);
    burnish_vk_pipeline_destroy(s->wire);
    s->fill = s->wire = NULL;
}

bool check_level(const gpu *g, const scene *s, uint32_t level, burnish_error *error) {
    uint32_t most = g->properties.limits.maxTessellationGenerationLevel *
                    burnish_surface_get_patches(s->surface)->patches_per_edge;
    return level <= most || FAIL(error, "--level is %u; for this surface %s goes up to %u", level,
                                 g->properties.deviceName, most);
}

bool stage_set_look(stage *s, const options *look, burnish_error *error) {
    const gpu *g = &s->studio->gpu;
    if (look->wireframe && !g->features.fillModeNonSolid)
        return FAIL(error, "%s cannot draw wireframes", g->properties.deviceName);
    bool same = s->fill && !look->fragment && look->shade == s->look.shade &&
                look->wireframe == s->look.wireframe && look->cull == s->look.cull &&
                !look->level.at[0] == !s->look.level.at[0];
    s->look = *look;
    s->posed_at = NAN;
    if (same)
        return true;
    destroy_pipelines(s);
    return make_pipeline(s, false, &s->fill, error) &&
           (!look->wireframe || make_pipeline(s, true, &s->wire, error));
}

bool stage_open(stage *s, studio *in, const scene *of, const options *look, burnish_error *error) {
    const gpu *g = &in->gpu;
    *s = (stage){.studio = in, .scene = of, .look = *look};
    burnish_vk_mesh_desc mesh = {.surface = of->surface, .copies = of->copies, .name = of->name};
    return bindings_create(g, &s->bindings, of->info->material_count + 1, look->displace, error) &&
           materials_load(&s->materials, g, &s->bindings, of, look->texture, error) &&
           (burnish_vk_mesh_create(g->renderer, &mesh, &s->mesh, error) ||
            BLAME(error, of->name)) &&
           crowd_create(&s->crowd, of, look->threads.at[0], s->mesh, error) &&
           overlay_create(&s->overlay, g, &in->target, s->bindings.layout, error) &&
           stage_set_look(s, look, error);
}

void stage_close(stage *s) {
    if (!s->studio)
        return;
    const gpu *g = &s->studio->gpu;
    destroy_pipelines(s);
    overlay_destroy(&s->overlay);
    crowd_destroy(&s->crowd);
    burnish_vk_mesh_destroy(s->mesh);
    materials_destroy(&s->materials, g);
    bindings_destroy(g, &s->bindings);
    *s = (stage){.studio = NULL};
}

burnish_vk_draw_desc draw_desc_for(const scene *s, const options *o, const camera *c,
                                   uint32_t width, uint32_t height, uint32_t copy) {
    burnish_vk_draw_desc draw = {.copy = copy,
                                 .viewport = {(float)width, (float)height},
                                 .error = isnan(o->error) ? 0 : o->error,
                                 .level = o->level.at[0],
                                 .displace_scale = isnan(o->displace_scale) ? 0.01f * s->diagonal
                                                                            : o->displace_scale};
    float offset[3];
    scene_copy_offset(s, copy, offset);
    camera_matrix(c, draw.viewport[0] / draw.viewport[1], offset, draw.clip_from_object);
    return draw;
}

static const stage_material *material_of(const stage *s, uint32_t part) {
    const burnish_model_info *model = s->scene->info;
    uint32_t index = model->parts[part].material;
    return &s->materials
                .at[s->look.texture || index == BURNISH_NONE ? model->material_count : index];
}

static bool draw_copy(const stage *s, const camera *c, uint32_t copy, burnish_error *error) {
    const burnish_model_info *model = s->scene->info;
    const frames *f = &s->studio->frames;
    burnish_vk_draw_desc draw = draw_desc_for(s->scene, &s->look, c, s->studio->target.width,
                                              s->studio->target.height, copy);
    draw.mesh = s->mesh;
    struct {
        float eye[3];
        uint32_t color;
    } push;
    float offset[3];
    camera_eye(c, push.eye);
    scene_copy_offset(s->scene, copy, offset);
    for (int i = 0; i < 3; i++)
        push.eye[i] -= offset[i];

    for (uint32_t part = 0; part < model->part_count;) {
        const stage_material *material = material_of(s, part);
        draw.first_face = model->parts[part].first_face;
        for (draw.face_count = 0; part < model->part_count && material_of(s, part) == material;)
            draw.face_count += model->parts[part++].face_count;
        push.color = material->color;
        bindings_bind(&s->bindings, f->commands, material->set, f->slot);
        bindings_push(&s->bindings, f->commands, &push);
        if (!burnish_vk_draw(s->fill, f->commands, &draw, error) ||
            (s->wire && !burnish_vk_draw(s->wire, f->commands, &draw, error)))
            return false;
    }
    return true;
}

/* The cage and the nets are those of the first copy. */
static bool fill_overlay(stage *s, double seconds, const char *text, burnish_error *error) {
    overlay_begin(&s->overlay, s->studio->frames.slot);
    if (s->look.show_cage || s->look.show_nets) {
        poser *p = &s->crowd.lanes[0].poser;
        burnish_update update = {.positions = poser_positions(p, s->scene, 0, seconds)};
        if (s->look.show_cage &&
            !overlay_add_cage(&s->overlay, &s->scene->info->cage, update.positions, error))
            return false;
        if (s->look.show_nets &&
            !(burnish_pose_update(p->pose, &update, error) &&
              overlay_add_nets(&s->overlay, s->scene->surface, p->pose, error)))
            return false;
    }
    return !text || overlay_add_text(&s->overlay, text, error);
}

static void set_view(stage *s, const camera *c, double seconds) {
    view_uniforms view = {.time = (float)seconds,
                          .diagonal = s->scene->diagonal,
                          .max_level =
                              s->studio->gpu.properties.limits.maxTessellationGenerationLevel};
    float axes[3][3];
    camera_axes(c, axes);
    for (int i = 0; i < 9; i++)
        view.axes[i / 3][i % 3] = axes[i / 3][i % 3];
    s->clamped |= bindings_set_view(&s->bindings, s->studio->frames.slot, view);
}

bool stage_record(stage *s, const camera *c, double seconds, const char *text,
                  burnish_error *error) {
    const frames *f = &s->studio->frames;
    const target *t = &s->studio->target;
    bool moves = s->scene->wobble || s->scene->clip_count;
    if (isnan(s->posed_at) || (moves && seconds != s->posed_at))
        crowd_update(&s->crowd, s->posed_at = seconds);
    double start = seconds_now();
    s->uploaded_bytes = burnish_vk_mesh_upload(s->mesh, f->commands);
    s->upload_seconds = seconds_now() - start;

    set_view(s, c, seconds);
    bool ok = fill_overlay(s, seconds, text, error);
    target_begin(t, f->commands);
    frames_begin_count(f);
    for (uint32_t copy = 0; ok && copy < s->scene->copies; copy++)
        ok = draw_copy(s, c, copy, error);
    frames_end_count(f);
    if (ok)
        overlay_draw(&s->overlay, f->commands, t,
                     draw_desc_for(s->scene, &s->look, c, t->width, t->height, 0).clip_from_object);
    vkCmdEndRenderPass(f->commands);
    if (!s->look.level.at[0])
        show_to_host(f->commands);
    s->record_seconds = seconds_now() - start - s->upload_seconds;
    return ok;
}

void stage_warn_of_clamping(stage *s) {
    for (uint32_t slot = 0; slot < FRAMES_IN_FLIGHT; slot++)
        s->clamped |= bindings_set_view(&s->bindings, slot, (view_uniforms){.time = 0});
    if (s->clamped)
        warn("the device's greatest level, %u, may miss the pixel error; --shade levels shows "
             "where in magenta, and --refine 1 doubles the reach",
             s->studio->gpu.properties.limits.maxTessellationGenerationLevel);
}
