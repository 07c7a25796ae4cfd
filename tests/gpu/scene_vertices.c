/* What a scene writes: its vertices, for meshes of every scheme at once, and its parts. */
#include "support/scenes.h"

#include <burnish/patches.h>

enum { EVERYTHING = 2 * BURNISH_PATCH - 1 };

typedef struct samples {
    shape shapes[SAMPLE_SURFACES];
    burnish_cage cages[SAMPLE_SURFACES];
    burnish_scene_mesh meshes[2 * SAMPLE_SURFACES]; /* each moving, and then each still */
} samples;

static samples make_samples(void) {
    samples s;
    for (uint32_t i = 0; i < SAMPLE_SURFACES; i++) {
        const burnish_surface_desc desc = sample_surface(i, UVS);
        const size_t bytes = desc.cage.vertex_count * sizeof(float[3]);
        s.shapes[i] = make_shape(desc);
        s.cages[i] = desc.cage;
        s.cages[i].positions = memcpy(test_array(bytes, 1), desc.cage.positions, bytes);
        s.meshes[i] = (burnish_scene_mesh){s.shapes[i].pose, 1, .part = i};
        s.meshes[SAMPLE_SURFACES + i] =
            (burnish_scene_mesh){s.shapes[i].pose, .part = SAMPLE_SURFACES + i};
    }
    return s;
}

static void free_samples(samples *s) {
    for (uint32_t i = 0; i < SAMPLE_SURFACES; i++) {
        free((void *)s->cages[i].positions);
        free_shape(s->shapes[i]);
    }
}

/* Every moving mesh is at rest, and shifted along x. */
static void pose_samples(const samples *s, float shift, float *to) {
    for (const burnish_cage *c = s->cages; c < s->cages + SAMPLE_SURFACES; c++)
        for (uint32_t i = 0; i < 3 * c->vertex_count; i++)
            *to++ = c->positions[i] + (i % 3 ? 0 : shift);
}

static void check_place(const run_scene *scene, uint32_t v, const burnish_place *place) {
    const burnish_vertex_layout *layout = &scene->buffers.info->vertex;
    const float *at = vertex_floats(scene, v, layout->patch),
                *found = vertex_floats(scene, v, layout->place);
    for (int i = 0; i < 2; i++)
        CHECK_BELOW(fabsf(place->origin[i] + at[0] * place->along[i] + at[1] * place->across[i] +
                          at[0] * at[1] * place->twist[i] - found[i]),
                    1e-5);
    CHECK(same_bits(found + 2, &place->first_corner, sizeof(uint32_t[2])));
}

TEST(every_scheme_in_one_scene_lies_on_its_surface) {
    samples all = make_samples();
    run_scene scene = open_scene((burnish_scene_desc){all.meshes, COUNT(all.meshes), EVERYTHING});
    const burnish_vertex_layout *layout = &scene.buffers.info->vertex;
    const burnish_vk_draw_desc draw = from_above(0.1f, 0);
    const burnish_view view = view_from(&draw);
    pose_samples(&all, 0.25f, scene.positions);
    run_frame(&scene, (burnish_frame){&view, 1, 2});
    CHECK(same_bits(vertex_floats(&scene, 0, 0), vertex_floats(&scene, 0, layout->previous),
                    sizeof(float[3])));
    pose_samples(&all, 0, scene.positions);
    const burnish_report report = run_frame(&scene, (burnish_frame){&view, 1, 2, .unculled = true});

    const capture whole = as_captured(&scene.results, layout);
    burnish_place *places[SAMPLE_SURFACES];
    for (uint32_t part = 0; part < COUNT(all.meshes); part++) {
        const burnish_draw d = ((const burnish_draw *)scene.results.draws.data)[part];
        const shape s = all.shapes[part % SAMPLE_SURFACES];
        CASE("part %u", part);
        check_watertight(scene_soup(&scene, part));
        check_against_cpu(
            &(capture){.count = d.index_count / 3, whole.triangles + d.first_index / 3}, s, 8);
        if (part < SAMPLE_SURFACES)
            burnish_surface_get_places(
                s.surface, places[part] = ARRAY(burnish_place,
                                                burnish_surface_get_info(s.surface)->patch_count));
    }
    for (uint32_t v = 0; v < report.vertex_count; v++) {
        const uint32_t instance = vertex_word(&scene, v, layout->instance);
        const float *now = vertex_floats(&scene, v, 0),
                    *tangent = vertex_floats(&scene, v, layout->tangent);
        CHECK_BELOW(
            distance(vertex_floats(&scene, v, layout->previous),
                     (float[]){now[0] + (instance < SAMPLE_SURFACES ? 0.25f : 0), now[1], now[2]}),
            1e-4);
        CHECK(fabs(dot(tangent, vertex_floats(&scene, v, layout->normal))) < 1e-3 &&
              fabsf(tangent[3]) == 1);
        check_place(
            &scene, v,
            &places[instance % SAMPLE_SURFACES][vertex_word(&scene, v, layout->patch + 12)]);
    }
    run_frame(&scene, (burnish_frame){&view, 1, 2, .unmoved = true});
    CHECK_BELOW(distance(vertex_floats(&scene, 0, 0), vertex_floats(&scene, 0, layout->previous)),
                1e-6);
    for (uint32_t i = 0; i < SAMPLE_SURFACES; i++)
        free(places[i]);
    free(whole.triangles);
    close_scene(&scene);
    free_samples(&all);
}

/* With a level they are the CPU's own vertices, in another order. */
TEST(shared_vertices_split_only_where_the_cpus_do) {
    shape s = shape_of(random_cage(5, UVS | CREASES), BURNISH_BI3);
    run_scene scene = scene_of((burnish_scene_mesh){s.pose}, BURNISH_NORMAL | BURNISH_UV, NULL);
    burnish_tessellation *t;
    OK(burnish_tessellation_create(s.surface, &(burnish_tessellation_desc){4}, &t, &error));
    const burnish_report report = run_frame(&scene, (burnish_frame){.level = 4});
    CHECK_EQUAL(report.vertex_count, burnish_tessellation_get_info(t)->vertex_count);
    CHECK_EQUAL(report.triangle_count, burnish_tessellation_get_info(t)->triangle_count);
    float(*cpu)[8] = test_array(report.vertex_count, sizeof *cpu);
    OK(burnish_tessellation_write(
        t, s.pose, &(burnish_vertices){cpu[0], cpu[0] + 3, cpu[0] + 6, sizeof *cpu}, &error));
    for (uint32_t v = 0; v < report.vertex_count; v++) {
        const float *ours = vertex_floats(&scene, v, 0);
        for (uint32_t w = 0; distance(ours, cpu[w]) + distance(ours + 3, cpu[w] + 3) / 100 +
                                 distance(ours + 5, cpu[w] + 5) / 100 >
                             1e-4;)
            CHECK(++w < report.vertex_count);
    }
    check_watertight(scene_soup(&scene, BURNISH_NONE));
    free(cpu);
    burnish_tessellation_destroy(t);
    close_scene(&scene);
    free_shape(s);
}

static float from_half(uint32_t bits) {
    return (bits & 0x8000 ? -1.0f : 1) *
           ldexpf((float)(bits & 1023) + (bits & 0x7c00 ? 1024.0f : 0),
                  (int)fmax(bits >> 10 & 31, 1) - 25);
}

TEST(compact_vertices_are_the_same_but_for_rounding) {
    shape s = shape_of(random_cage(5, UVS), BURNISH_BI3);
    burnish_scene_desc desc = {&(burnish_scene_mesh){s.pose}, 1,
                               BURNISH_NORMAL | BURNISH_TANGENT | BURNISH_UV};
    run_scene full = open_scene(desc);
    desc.compact = true;
    run_scene small = open_scene(desc);
    CHECK(full.buffers.info->vertex.stride == 48 && small.buffers.info->vertex.stride == 24);
    run_frame(&full, (burnish_frame){.level = 2});
    for (uint32_t v = run_frame(&small, (burnish_frame){.level = 2}).vertex_count; v-- > 0;) {
        const float *wanted = vertex_floats(&full, v, 12);
        for (uint32_t i = 0; i < 6; i++)
            CHECK_BELOW(
                fabs((vertex_word(&small, v, 12 + i / 3 * 4) >> 10 * (i % 3) & 1023) / 511.5 - 1 -
                     wanted[i]),
                1.0 / 1000);
        CHECK_EQUAL(vertex_word(&small, v, 16) >> 30, wanted[6] > 0 ? 3 : 0);
        for (uint32_t i = 0; i < 2; i++)
            CHECK(fabsf(from_half(vertex_word(&small, v, 20) >> 16 * i) - wanted[7 + i]) <=
                  1e-3f * fabsf(wanted[7 + i]) + 1e-4f);
    }
    close_scene(&full);
    close_scene(&small);
    free_shape(s);
}

TEST(instances_stretch_mirror_and_sort_into_parts) {
    cage *box = prism_cage(4);
    shape s = shape_of(box, BURNISH_CATMULL_CLARK);
    const burnish_scene_mesh meshes[] = {
        {s.pose, 2, 3, .part = 2, .face_parts = (uint32_t[]){2, 0, 0, 0, 0, 2}},
        {s.pose, .part = 1}};
    run_scene scene = open_scene(
        (burnish_scene_desc){meshes, 2, BURNISH_NORMAL | BURNISH_INSTANCE | BURNISH_PREVIOUS});
    for (uint32_t i = 0; i < 2 * 3 * box->vertex_count; i++)
        scene.positions[i] = box->positions[i / 3 % box->vertex_count][i % 3] *
                             (i < 3 * box->vertex_count ? 1.0f : 2);
    scene.instances[2].world_from_object[0][0] = -3;
    const burnish_report report = run_frame(&scene, (burnish_frame){.level = 4});
    const uint32_t faces[] = {0, 6, 12, 0, 6};
    for (uint32_t part = 0; part < COUNT(faces); part++)
        CHECK_EQUAL(((const burnish_draw *)scene.results.draws.data)[part].index_count,
                    faces[part] * 3 * 32);
    const soup all = scene_soup(&scene, BURNISH_NONE), still = scene_soup(&scene, 1);
    CHECK_BELOW(fabs(volume_of(all) / volume_of(still) - (1 + 8 + 3 + 1)), 1e-4);
    const burnish_vertex_layout *layout = &scene.buffers.info->vertex;
    /* Instances 0 and 2 have the same copy, and so the same vertices in the same order. */
    for (uint32_t v = 0, twin = 0, each = report.vertex_count / 4; each > 0; v++, twin++, each--) {
        while (vertex_word(&scene, v, layout->instance) != 0)
            CHECK(++v < report.vertex_count);
        while (vertex_word(&scene, twin, layout->instance) != 2)
            CHECK(++twin < report.vertex_count);
        const float *n = vertex_floats(&scene, v, layout->normal),
                    size = hypotf(n[0] / 3, hypotf(n[1], n[2]));
        CHECK_BELOW(distance(vertex_floats(&scene, twin, layout->normal),
                             (float[]){-n[0] / 3 / size, n[1] / size, n[2] / size}),
                    1e-5);
        CHECK_BELOW(
            distance(vertex_floats(&scene, twin, layout->previous), vertex_floats(&scene, v, 0)),
            1e-6);
    }
    free(all.corners);
    free(still.corners);
    close_scene(&scene);
    free_shape(s);
}

TEST(displacement_needs_no_seam_samples_and_opens_no_crack) {
    for (uint32_t seed = 0; seed < WAYS; seed++) {
        shape s;
        const burnish_cage rest = view_of(cage_by_way(seed, seed == 2, &s));
        const burnish_vk_draw_desc draw = random_view(&rest, 2, 4);
        const burnish_view view = view_from(&draw);
        run_scene scene =
            scene_of((burnish_scene_mesh){s.pose, 1, .heights = noisy_heights(), 0.05f},
                     BURNISH_NORMAL, rest.positions);
        run_frame(&scene, (burnish_frame){&view, 1, 2, .unculled = true});
        check_watertight(scene_soup(&scene, BURNISH_NONE));
        close_scene(&scene);
        free_shape(s);
    }
}

TEST(a_height_map_meets_the_error_and_a_crease_is_mitred) {
    burnish_cage flat;
    shape s = flat_square(&flat);
    const displacement by = {half_rippled_heights(), 0.02f};
    const uint32_t attributes = BURNISH_NORMAL | BURNISH_UV | BURNISH_PATCH;
    run_scene scene =
        scene_of((burnish_scene_mesh){s.pose, .heights = by.map, by.scale}, attributes, NULL);
    const burnish_vk_draw_desc draw = from_above(1.5f, 0.5f);
    const burnish_view view = view_from(&draw);
    run_frame(&scene, (burnish_frame){&view, 1});
    const capture c = as_captured(&scene.results, &scene.buffers.info->vertex);
    CHECK_BELOW(displaced_error(&c, s.surface, s.pose, VIEW_OF(draw), UINT32_MAX, by).distance,
                0.5);
    free(c.triangles);
    close_scene(&scene);
    free_shape(s);

    /* A box of sqrt(2) by sqrt(2) by 1.4 grows by 0.1 all round. */
    burnish_cage box = view_of(prism_cage(4));
    box.uv_count = box.vertex_count, box.uvs = box.positions;
    s = make_shape(
        (burnish_surface_desc){box, BURNISH_CATMULL_CLARK, .all_faces = BURNISH_FACE_FLAT});
    scene = scene_of(
        (burnish_scene_mesh){s.pose, .heights = &(burnish_heights){1, 1, &(float){0.5f}}, 0.2f},
        attributes, NULL);
    run_frame(&scene, (burnish_frame){.level = 3});
    const soup grown = scene_soup(&scene, BURNISH_NONE);
    CHECK_BELOW(fabs(volume_of(grown) - pow(sqrt(2) + 0.2, 2) * 1.6), 1e-4);
    check_watertight(grown);
    close_scene(&scene);
    free_shape(s);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(every_scheme_in_one_scene_lies_on_its_surface),
        GPU_TEST(shared_vertices_split_only_where_the_cpus_do),
        GPU_TEST(compact_vertices_are_the_same_but_for_rounding),
        GPU_TEST(instances_stretch_mirror_and_sort_into_parts),
        GPU_TEST(displacement_needs_no_seam_samples_and_opens_no_crack),
        GPU_TEST(a_height_map_meets_the_error_and_a_crease_is_mitred)};
    return RUN_TESTS(tests);
}
