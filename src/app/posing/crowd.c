#include "posing/crowd.h"

#include "posing/threads.h"

#include <burnish/patches.h>
#include <stdlib.h>

static size_t copy_bytes(const scene *s) {
    return sizeof(float[4]) * burnish_surface_get_patches(s->surface)->point_count;
}

bool crowd_create(crowd *c, const scene *s, uint32_t threads, bool own_points,
                  burnish_error *error) {
    uint32_t lanes = threads < s->copies ? threads : s->copies;
    *c = (crowd){.scene = s,
                 .workers = threads_start(threads),
                 .lanes = calloc(lanes, sizeof *c->lanes),
                 .points = own_points ? malloc(s->copies * copy_bytes(s)) : NULL};
    if (!HAVE(error, c->lanes) || (own_points && !HAVE(error, c->points)))
        return false;
    while (c->lane_count < lanes)
        if (!poser_create(&c->lanes[c->lane_count++].poser, s, error))
            return false;
    return true;
}

void crowd_destroy(crowd *c) {
    threads_stop(c->workers);
    for (uint32_t i = 0; i < c->lane_count; i++)
        poser_destroy(&c->lanes[i].poser);
    free(c->lanes);
    free(c->points);
    *c = (crowd){.scene = NULL};
}

/* Several lanes share out the copies. A lone one shares out each update. */
static void run_lane(void *context, uint32_t index) {
    const crowd *c = context;
    crowd_lane *lane = &c->lanes[index];
    burnish_update update = {.workers = c->lane_count == 1 ? c->workers : (burnish_workers){0}};
    const size_t block_length = pose_block_of(c->scene).length;
    lane->pose_seconds = 0;
    for (uint32_t copy = index; copy < c->scene->copies; copy += c->lane_count) {
        double start = seconds_now();
        if (c->blocks)
            poser_write_block(&lane->poser, c->scene, copy, c->seconds,
                              c->blocks + copy * block_length);
        else
            update.positions = poser_positions(&lane->poser, c->scene, copy, c->seconds);
        lane->pose_seconds += seconds_now() - start;
        if (c->points)
            burnish_pose_update_into(lane->poser.pose, &update,
                                     c->points + copy * copy_bytes(c->scene), NULL);
        else if (!c->blocks)
            burnish_scene_pose(c->into, 0, copy, &update, NULL);
    }
}

void crowd_update(crowd *c, double seconds) {
    double start = seconds_now();
    c->seconds = seconds;
    if (c->lane_count > 1 && c->workers.parallel_for)
        c->workers.parallel_for(c->workers.user, c->lane_count, run_lane, c);
    else
        for (uint32_t i = 0; i < c->lane_count; i++)
            run_lane(c, i);
    c->pose_seconds = 0;
    for (uint32_t i = 0; i < c->lane_count; i++)
        c->pose_seconds += c->lanes[i].pose_seconds / c->lane_count;
    c->update_seconds = seconds_now() - start - c->pose_seconds;
}
