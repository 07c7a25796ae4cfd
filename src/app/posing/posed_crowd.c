#include "posing/posed_crowd.h"

bool posed_crowd_create(posed_crowd *p, const gpu *g, const scene *s, const options *o,
                        burnish_error *error) {
    const bool skins = o->update == UPDATE_GPU || o->route.at[0] == ROUTE_SOURCE;
    return crowd_create(&p->crowd, s, o->threads.at[0], false, error) &&
           (!skins || skinner_create(&p->skinner, g, s, error));
}

void posed_crowd_destroy(posed_crowd *p, const gpu *g) {
    skinner_destroy(&p->skinner, g);
    crowd_destroy(&p->crowd);
    *p = (posed_crowd){.uploaded_bytes = 0};
}

void posed_crowd_pose(posed_crowd *p, burnish_scene *into, uint32_t slot, double seconds) {
    p->crowd.blocks = p->skinner.blocks[slot].data;
    p->crowd.into = into;
    crowd_update(&p->crowd, seconds);
    p->pose_seconds = p->crowd.pose_seconds;
    p->update_seconds = p->crowd.update_seconds;
    p->uploaded_bytes = p->skinner.blocks[slot].size;
}
