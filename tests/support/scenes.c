#include "support/scenes.h"

run_scene open_scene(burnish_scene_desc desc) {
    run_scene s = {.instances = NULL};
    OK(scene_buffers_create(&s.buffers, &device, &desc, &error));
    s.instances = s.buffers.instances.data;
    s.positions = s.buffers.positions[0].data;
    return s;
}

run_scene scene_of(burnish_scene_mesh mesh, uint32_t attributes, const float *positions) {
    run_scene s = open_scene((burnish_scene_desc){&mesh, 1, attributes});
    if (mesh.copies)
        memcpy(s.positions, positions, s.buffers.info->position_count * sizeof(float[3]));
    return s;
}

void close_scene(run_scene *s) {
    scene_results_destroy(&s->results, &device);
    scene_buffers_destroy(&s->buffers, &device);
}

burnish_report run_frame(run_scene *s, burnish_frame frame) {
    VkCommandBuffer commands = begin_commands();
    OK(scene_buffers_record(&s->buffers, commands, 0, (burnish_vk_frame){frame}, &error));
    finish_commands(commands);
    const burnish_report report = scene_buffers_report(&s->buffers, 0);
    CHECK(report.triangle_count <= s->buffers.info->max_triangles);
    CHECK(report.vertex_count <= s->buffers.info->max_vertices);
    OK(scene_results_read(&s->results, &device, s->buffers.on_cpu, s->buffers.on_gpu, &error));
    const burnish_draw *draws = s->results.draws.data;
    uint32_t end = 0;
    for (uint32_t part = 0; part < s->buffers.info->part_count; end += draws[part++].index_count)
        CHECK(draws[part].first_index == end && draws[part].instance_count == 1);
    CHECK_EQUAL(end, 3 * report.triangle_count);
    for (uint32_t i = 0; i < end; i++)
        CHECK(((const uint32_t *)s->results.indices.data)[i] < report.vertex_count);
    return report;
}

const float *vertex_floats(const run_scene *s, uint32_t vertex, uint32_t offset) {
    return (const float *)s->results.vertices.data +
           ((size_t)vertex * s->buffers.info->vertex.stride + offset) / sizeof(float);
}

uint32_t vertex_word(const run_scene *s, uint32_t vertex, uint32_t offset) {
    uint32_t word;
    memcpy(&word, vertex_floats(s, vertex, offset), sizeof word);
    return word;
}

soup scene_soup(const run_scene *s, uint32_t part) {
    const burnish_draw draw = part == BURNISH_NONE
                                  ? (burnish_draw){3 * s->results.report.triangle_count}
                                  : ((const burnish_draw *)s->results.draws.data)[part];
    const uint32_t *indices = (const uint32_t *)s->results.indices.data + draw.first_index;
    const soup made = {draw.index_count / 3, test_array(draw.index_count + 1, sizeof(float[3]))};
    for (uint32_t i = 0; i < draw.index_count; i++)
        memcpy(made.corners[i], vertex_floats(s, indices[i], 0), sizeof made.corners[i]);
    return made;
}

cage *cage_by_way(uint32_t seed, bool displaced, shape *s) {
    const uint32_t way = seed % WAYS;
    const unsigned features = UVS | (seed % 3 ? POLYGONS : 0);
    CASE("way %u, seed %u", way, seed);
    cage *c = way >= 3 ? semi_sharp_cage(seed, features)
                       : random_cage(seed, features | (seed & 2 ? CREASES : 0));
    *s = make_shape((burnish_surface_desc){view_of(c), way % 4, .displaced = displaced,
                                           .semi_sharp = way == 4});
    return c;
}

burnish_vk_draw_desc from_above(float scale, float middle) {
    return (burnish_vk_draw_desc){
        .clip_from_object =
            {[0] = scale, [5] = scale, [12] = -scale * middle, -scale * middle, 0.5f, 1},
        .viewport = {1000, 1000},
        .error = 0.5f};
}
