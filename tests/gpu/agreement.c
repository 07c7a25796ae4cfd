/* The measure that the portable check goes by. */
#include "support/agreement.h"
#include "support/mesh_capture.h"

TEST(a_border_is_no_crack_and_one_wrong_bit_is) {
    cage *open = prism_cage(5);
    open->face_count--;
    shape s = shape_of(open, BURNISH_CATMULL_CLARK);
    burnish_spacing *spacing =
        ARRAY(burnish_spacing, burnish_surface_get_info(s.surface)->patch_count);
    OK(burnish_pose_get_spacing(s.pose, NULL, spacing, &error));
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.fixed_level = true, .capacity = 10000});
    burnish_vk_mesh *mesh = mesh_at(device.renderer, s, open->positions[0]);
    const soup loose = captured(&c, mesh, (burnish_vk_draw_desc){.level = 6});
    CHECK(count_edges(loose).open > 0);
    agreement found;
    CHECK(measure_agreement(&c.got, s.surface, s.pose, spacing, &found));
    CHECK(found.vertices == c.got.count && found.distance < 1e-5 && !found.cracks &&
          !found.turned_normals);

    captured_triangle *t = c.got.triangles;
    while ((t - c.got.triangles) % 3 ||
           !(t->corners[0].coordinates[0] > 0.2f && t->corners[0].coordinates[0] < 0.4f &&
             t->corners[0].coordinates[1] > 0.2f && t->corners[0].coordinates[1] < 0.4f))
        CHECK(++t < c.got.triangles + c.got.count);
    captured_vertex *inner = &t->corners[0];
    inner->position[0] = nextafterf(inner->position[0], INFINITY);
    CHECK(measure_agreement(&c.got, s.surface, s.pose, spacing, &found));
    CHECK(found.cracks == 4 && found.distance < 1e-5);
    inner->position[1] += 0.01f;
    inner->normal[0] += 0.1f;
    CHECK(measure_agreement(&c.got, s.surface, s.pose, spacing, &found));
    CHECK(fabs(found.distance - 0.01) < 1e-4 && found.turned_normals == 1);
    inner->position[1] = NAN;
    CHECK(measure_agreement(&c.got, s.surface, s.pose, spacing, &found));
    CHECK(isinf(found.distance));

    free(loose.corners);
    free(spacing);
    burnish_vk_mesh_destroy(mesh);
    close_mesh_capture(&c);
    free_shape(s);
}

int main(void) {
    const struct CMUnitTest tests[] = {GPU_TEST(a_border_is_no_crack_and_one_wrong_bit_is)};
    return RUN_TESTS(tests);
}
