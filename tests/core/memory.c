/* The host's allocator, and wrong arguments. */
#include "support/cages.h"

#include <burnish/patches.h>
#include <burnish/query.h>
#include <burnish/spatch.h>

static bool use_everything(burnish_surface_desc desc, tally *counts) {
    burnish_surface *surface = NULL;
    burnish_pose *pose = NULL;
    burnish_tessellation *mesh = NULL;
    burnish_query *query = NULL;
    burnish_spatch *nets[3] = {NULL};
    burnish_update update = {.positions = desc.cage.positions};
    burnish_sample sample;
    const float at[2] = {0.2f, 0.1f};
    desc.allocator = tally_allocator(counts);
    bool ok = burnish_surface_create(&desc, &surface, &error) &&
              burnish_pose_create(surface, &pose, &error) &&
              burnish_query_create(surface, &query, &error) &&
              burnish_tessellation_create(surface, &(burnish_tessellation_desc){2}, &mesh, &error);
    if (ok) {
        static float vertices[1 << 16][8];
        size_t calls = counts->calls;
        burnish_vertices into = {vertices[0], vertices[0] + 3, vertices[0] + 6, sizeof vertices[0]};
        OK(burnish_pose_update(pose, &update, &error));
        OK(burnish_tessellation_write(mesh, pose, &into, &error));
        OK(burnish_pose_evaluate(pose, 0, 0, at, 1, &sample, &error));
        OK(burnish_query_update(query, pose, &error));
        CHECK(burnish_query_closest(query, sample.position, 1, &(burnish_hit){0}));
        CHECK_EQUAL(counts->calls, calls);
    }
    ok = ok && (desc.scheme != BURNISH_SPATCH ||
                (burnish_spatch_from_face(pose, desc.cage.face_count - 1, 0, &nets[0], &error) &&
                 burnish_spatch_elevate(nets[0], &nets[1], &error) &&
                 burnish_spatch_convert(nets[0], 3, NULL, &nets[2], &error) &&
                 burnish_spatch_evaluate(nets[1], at, 1, &sample, &error)));
    for (int i = 0; i < 3; i++)
        burnish_spatch_destroy(nets[i]);
    burnish_tessellation_destroy(mesh);
    burnish_query_destroy(query);
    burnish_pose_destroy(pose);
    burnish_surface_destroy(surface);
    CHECK_EQUAL(counts->blocks, 0);
    CHECK_EQUAL(counts->bytes, 0);
    return ok;
}

TEST(each_allocation_can_fail_and_a_frame_makes_none) {
    EACH_SCHEME (scheme)
        for (uint32_t refine = 0; refine < 2; refine++) {
            burnish_surface_desc desc = {view_of(random_cage(2, 15)), scheme, refine,
                                         .displaced = true, .interpolate = scheme == BURNISH_BI3};
            tally all = {0};
            OK(use_everything(desc, &all));
            CHECK(all.calls > 20);
            for (size_t i = 1; i <= all.calls; i++) {
                CASE("scheme %d, refine %u, allocation %zu", (int)scheme, refine, i);
                error.kind = BURNISH_ERROR_NONE;
                CHECK(!use_everything(desc, &(tally){.fail_at = i}));
                CHECK_EQUAL(error.kind, BURNISH_ERROR_MEMORY);
            }
        }
}

#define REFUSES_DESC(change, part)                                                                 \
    do {                                                                                           \
        cage *c = prism_cage(4);                                                                   \
        burnish_surface_desc desc = {.cage = view_of(c)};                                          \
        burnish_surface *surface;                                                                  \
        change;                                                                                    \
        REFUSED(burnish_surface_create(&desc, &surface, &error), part);                            \
        CHECK(!surface);                                                                           \
    } while (0)

TEST(a_wrong_description_is_named) {
    REFUSES_DESC(desc.cage.indices = NULL, "indices");
    REFUSES_DESC(desc.cage.face_count = 0, "face");
    REFUSES_DESC(desc.scheme = 7, "scheme");
    REFUSES_DESC(desc.displaced = true, "displaced");
    REFUSES_DESC(desc.refine = 40, "refine");
    REFUSES_DESC((desc.scheme = BURNISH_QUARTIC, desc.blend = 1.5f), "blend");
    REFUSES_DESC((desc.scheme = BURNISH_SPATCH, desc.beta = NAN), "beta");
    REFUSES_DESC((desc.scheme = BURNISH_SPATCH, desc.interpolate = true), "interpolate");
    REFUSES_DESC(desc.allocator.allocate = tally_allocator(NULL).allocate, "allocator");
    REFUSES_DESC(c->indices[9] = 90, "face 2 uses vertex 90; the cage has 8");
    REFUSES_DESC(c->positions[3][1] = NAN, "vertex 3");
    REFUSES_DESC(c->sizes[0] = BURNISH_MAX_CORNERS, "limit");
}

TEST(a_wrong_call_is_named) {
    cage *c = prism_cage(4);
    shape s = shape_of(c, BURNISH_BI3), other = shape_of(c, BURNISH_BI3);
    burnish_sample sample;
    burnish_tessellation *mesh;
    const float *p = c->positions[0];
    REFUSED(burnish_pose_update(s.pose, &(burnish_update){0}, &error), "positions");
    REFUSED(burnish_pose_update(s.pose, &(burnish_update){p, 8}, &error), "stride");
    REFUSED(burnish_pose_update(s.pose, &(burnish_update){p, 0, 5}, &error), "components");
    REFUSED(burnish_pose_update(s.pose, &(burnish_update){p, .normals = p}, &error), "normals");
    REFUSED(burnish_pose_evaluate(s.pose, 6, 0, p, 1, &sample, &error), "face");
    REFUSED(burnish_pose_evaluate(s.pose, 0, 4, p, 1, &sample, &error), "corner");
    REFUSED(
        burnish_tessellation_create(s.surface, &(burnish_tessellation_desc){999}, &mesh, &error),
        "level");
    OK(burnish_tessellation_create(s.surface, &(burnish_tessellation_desc){0}, &mesh, &error));
    REFUSED(burnish_tessellation_write(mesh, other.pose, &(burnish_vertices){0}, &error),
            "different");
    burnish_tessellation_destroy(mesh);
    free_shape(s);
    free_shape(other);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_allocation_can_fail_and_a_frame_makes_none),
        cmocka_unit_test(a_wrong_description_is_named),
        cmocka_unit_test(a_wrong_call_is_named),
    };
    return RUN_TESTS(tests);
}
