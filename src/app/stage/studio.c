#include "stage/studio.h"

gpu_desc gpu_desc_for(const options *o, struct GLFWwindow *window) {
    gpu_desc desc = {.device = o->device,
                     .validate = o->validate,
                     .window = window,
                     .buffers_only = o->route.count > 0,
                     .may_fall_back = !o->route_given};
    for (uint32_t i = 0; i < o->route.count; i++)
        desc.buffers_only &= o->route.at[i] != ROUTE_PATCHES;
    return desc;
}

bool open_gpu_for(gpu *g, options *o, struct GLFWwindow *window, burnish_error *error) {
    if (!gpu_create(g, gpu_desc_for(o, window), error))
        return false;
    if (!g->features.tessellationShader)
        fall_back_to_buffers(o, g->properties.deviceName);
    return true;
}

bool studio_open(studio *s, options *o, struct GLFWwindow *window, burnish_error *error) {
    s->fragment.path = o->fragment;
    s->target.transparent = o->transparent;
    if (!open_gpu_for(&s->gpu, o, window, error))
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
