#include "posing/posed_mesh.h"

#include <stdlib.h>

bool posed_mesh_create(posed_mesh *m, const gpu *g, const scene *s, const options *o,
                       burnish_error *error) {
    if (o->route.at[0] == ROUTE_SOURCE)
        return crowd_create(&m->crowd, s, o->threads.at[0], NULL, error) &&
               skinner_create(&m->skinner, g, s, error);
    burnish_vk_mesh_desc desc = {.surface = s->surface,
                                 .copies = s->copies,
                                 .name = s->name,
                                 .gpu_updates = o->update == UPDATE_GPU,
                                 .places = true};
    burnish_vk_pipeline_desc updates = {.name = "updates", .updates = true};
    burnish_spacing *spacing = NULL;
    bool ok = (o->command != VIEW && !is_adaptive(o)) || scene_spacing(s, o, &spacing, error);
    desc.spacing = spacing;
    ok = ok && burnish_vk_mesh_create(g->renderer, &desc, &m->mesh, error);
    const bool on_cpu =
        !desc.gpu_updates && g->properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU;
    const bool computes = desc.gpu_updates || (spacing && !on_cpu);
    m->spacing = on_cpu ? spacing : NULL;
    free(on_cpu ? NULL : spacing);
    if (!ok)
        return BLAME(error, s->name);
    return crowd_create(&m->crowd, s, o->threads.at[0], m->mesh, error) &&
           (!desc.gpu_updates || skinner_create(&m->skinner, g, s, error)) &&
           (!computes || (burnish_vk_pipeline_create(g->renderer, &updates, &m->updates, error) &&
                          burnish_vk_pipeline_prepare(m->updates, m->mesh, error)));
}

void posed_mesh_destroy(posed_mesh *m, const gpu *g) {
    burnish_vk_pipeline_destroy(m->updates);
    skinner_destroy(&m->skinner, g);
    crowd_destroy(&m->crowd);
    free(m->spacing);
    burnish_vk_mesh_destroy(m->mesh);
    *m = (posed_mesh){.mesh = NULL};
}

static void pose(posed_mesh *m, uint32_t slot, double seconds, float *cages) {
    m->crowd.blocks = m->skinner.blocks[slot].data;
    m->crowd.cages = cages;
    crowd_update(&m->crowd, seconds);
    m->pose_seconds = m->crowd.pose_seconds;
    m->update_seconds = m->crowd.update_seconds;
}

void posed_mesh_pose_joints(posed_mesh *m, uint32_t slot, double seconds) {
    pose(m, slot, seconds, NULL);
    m->uploaded_bytes = m->skinner.blocks[slot].size;
}

void posed_mesh_record_cages(posed_mesh *m, VkCommandBuffer commands, uint32_t slot, double seconds,
                             const buffer *cages) {
    pose(m, slot, seconds, cages->data);
    m->uploaded_bytes = m->skinner.pipeline ? m->skinner.blocks[slot].size : cages->size;
    if (m->skinner.pipeline)
        skinner_record(&m->skinner, m->crowd.scene, commands, slot);
}

bool posed_mesh_record(posed_mesh *m, VkCommandBuffer commands, uint32_t slot, double seconds,
                       bool adaptive, burnish_error *error) {
    m->crowd.spacing = adaptive ? m->spacing : NULL;
    pose(m, slot, seconds, NULL);

    double start = seconds_now();
    m->uploaded_bytes = burnish_vk_mesh_upload(m->mesh, commands) + m->skinner.blocks[slot].size;
    m->upload_seconds = seconds_now() - start;
    bool ok = true;
    if (m->skinner.pipeline) {
        skinner_record(&m->skinner, m->crowd.scene, commands, slot);
        ok = burnish_vk_update_copies(
            m->updates, commands,
            &(burnish_vk_update_desc){.mesh = m->mesh, .positions = m->skinner.positions.address},
            error);
    }
    m->update_seconds += seconds_now() - start - m->upload_seconds;
    return ok;
}

bool posed_mesh_record_survey(posed_mesh *m, VkCommandBuffer commands, burnish_error *error) {
    const double start = seconds_now();
    const bool ok = !m->updates || burnish_vk_survey(m->updates, commands, m->mesh, error);
    m->update_seconds += seconds_now() - start;
    return ok;
}
