#include "posing/crowd.h"

#include "posing/threads.h"

#include <burnish/patches.h>
#include <stdlib.h>
#include <string.h>

static size_t copy_bytes(const scene *s) {
    return sizeof(float[4]) * burnish_surface_get_patches(s->surface)->point_count;
}

bool crowd_create(crowd *c, const scene *s, uint32_t threads, burnish_vk_mesh *mesh,
                  burnish_error *error) {
    uint32_t lanes = threads < s->copies ? threads : s->copies;
    *c = (crowd){.scene = s,
                 .workers = threads_start(threads),
                 .lanes = calloc(lanes, sizeof *c->lanes),
                 .points = mesh ? NULL : malloc(s->copies * copy_bytes(s)),
                 .mesh = mesh};
    if (!HAVE(error, c->lanes) || (!mesh && !HAVE(error, c->points)))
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
    size_t block_length = pose_block_of(c->scene).length,
           cage_length = 3 * (size_t)c->scene->info->cage.vertex_count;
    lane->pose_seconds = 0;
    for (uint32_t copy = index; copy < c->scene->copies; copy += c->lane_count) {
        double start = seconds_now();
        if (c->blocks)
            poser_write_block(&lane->poser, c->scene, copy, c->seconds,
                              c->blocks + copy * block_length);
        else
            update.positions = poser_positions(&lane->poser, c->scene, copy, c->seconds);
        if (!c->blocks && c->cages)
            memcpy(c->cages + copy * cage_length, update.positions, cage_length * sizeof(float));
        lane->pose_seconds += seconds_now() - start;
        if (c->blocks || c->cages)
            continue;
        void *points =
            c->mesh ? burnish_vk_mesh_map(c->mesh, copy) : c->points + copy * copy_bytes(c->scene);
        burnish_pose_update_into(lane->poser.pose, &update, points, NULL);
        if (c->spacing && burnish_pose_update(lane->poser.pose, &update, NULL))
            burnish_pose_survey(lane->poser.pose, c->spacing, &update.workers,
                                burnish_vk_mesh_map_bends(c->mesh, copy), NULL);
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
