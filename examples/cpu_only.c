/* Smooths a cube with the core alone: one fixed index buffer, and new vertices each frame. */
#include <burnish/burnish.h>

#include <stdio.h>
#include <stdlib.h>

typedef struct vertex {
    float position[3], normal[3];
} vertex;

int main(void) {
    float positions[8][3] = {{-1, -1, -1}, {1, -1, -1}, {-1, 1, -1}, {1, 1, -1},
                             {-1, -1, 1},  {1, -1, 1},  {-1, 1, 1},  {1, 1, 1}};
    const uint32_t quads[] = {0, 2, 3, 1, 4, 5, 7, 6, 0, 1, 5, 4,
                              2, 6, 7, 3, 0, 4, 6, 2, 1, 3, 7, 5};
    burnish_surface_desc desc = {.cage = {.vertex_count = 8, .face_count = 6, .indices = quads}};
    burnish_surface *surface = NULL;
    burnish_pose *pose = NULL;
    burnish_tessellation *mesh = NULL;
    burnish_error error = {.message = "out of memory"};

    /* Once. */
    bool ok = burnish_surface_create(&desc, &surface, &error) &&
              burnish_pose_create(surface, &pose, &error) &&
              burnish_tessellation_create(surface, &(burnish_tessellation_desc){.level = 8}, &mesh,
                                          &error);
    const burnish_tessellation_info *info = ok ? burnish_tessellation_get_info(mesh) : NULL;
    vertex *vertices = ok ? malloc(info->vertex_count * sizeof *vertices) : NULL;
    ok = vertices != NULL;

    /* Each frame. Nothing here allocates. */
    for (int frame = 0; ok && frame < 3; frame++) {
        positions[0][2] -= 0.5f;
        burnish_update update = {.positions = (float *)positions};
        burnish_vertices into = {
            .positions = vertices->position, .normals = vertices->normal, .stride = sizeof(vertex)};
        ok = burnish_pose_update(pose, &update, &error) &&
             burnish_tessellation_write(mesh, pose, &into, &error);
        if (ok)
            printf("frame %d: %u triangles; the first vertex is at z = %.3f\n", frame,
                   info->triangle_count, vertices->position[2]);
    }

    if (!ok)
        fprintf(stderr, "%s\n", error.message);
    free(vertices);
    burnish_tessellation_destroy(mesh);
    burnish_pose_destroy(pose);
    burnish_surface_destroy(surface);
    return !ok;
}
