/* Scenes whose meshes, copies and instances come and go. */
#include "support/live.h"

enum { SHAPES = 3, MESHES = 4, COPIES = 3, INSTANCES = 8, PARTS = 3, MOST_POINTS = 16 };

/* ---- What the scene should hold, by the scene's own numbers ---- */

typedef struct known_mesh {
    bool exists, moves, has_copy[COPIES];
    uint32_t shape;
    float scales[COPIES]; /* of each copy's pose, or 0 until it has one */
} known_mesh;

typedef struct known_instance {
    bool exists, hides_caps;
    uint32_t mesh, copy;
    float shift;
} known_instance;

typedef struct world {
    shape shapes[SHAPES];
    float rest[SHAPES][MOST_POINTS][3];
    uint32_t face_parts[SHAPES][MOST_POINTS];
    known_mesh meshes[MESHES];
    known_instance instances[INSTANCES];
} world;

/* Prisms, whose caps are part 2. Their sides are part 0 or 1. */
static void open_world(world *w) {
    *w = (world){.shapes = {{NULL}}};
    for (uint32_t i = 0; i < SHAPES; i++) {
        const cage *c = prism_cage(3 + 2 * i);
        w->shapes[i] = shape_of(c, BURNISH_CATMULL_CLARK);
        memcpy(w->rest[i], c->positions, c->vertex_count * sizeof(float[3]));
        for (uint32_t f = 0; f < c->face_count; f++)
            w->face_parts[i][f] = c->sizes[f] == 4 ? i % 2 : 2;
    }
}

static void close_world(world *w) {
    for (uint32_t i = 0; i < SHAPES; i++)
        free_shape(w->shapes[i]);
}

static uint32_t add_mesh(const live_scene *s, const world *w, known_mesh m) {
    uint32_t number;
    const burnish_scene_mesh desc = {w->shapes[m.shape].pose, m.moves,
                                     .face_parts = w->face_parts[m.shape]};
    OK(burnish_scene_add_mesh(s->scene, &desc, &number, &error));
    return number;
}

static void pose_scaled(const live_scene *s, const world *w, uint32_t shape_number, uint32_t mesh,
                        uint32_t copy, float scale) {
    float positions[MOST_POINTS][3];
    for (size_t i = 0; i < (size_t)3 * MOST_POINTS; i++)
        positions[i / 3][i % 3] = w->rest[shape_number][i / 3][i % 3] * (i % 3 ? 1 : scale);
    pose_live(s, mesh, copy, positions[0]);
}

static uint32_t add_instance(const live_scene *s, known_instance placed) {
    uint32_t number;
    const burnish_instance initial = {{{1, 0, 0, placed.shift}, {0, 1, 0, 0}, {0, 0, 1, 0}},
                                      placed.copy};
    OK(burnish_scene_add_instance(s->scene, placed.mesh, &initial, &number, &error));
    OK(burnish_scene_show_part(s->scene, number, 2, !placed.hides_caps, &error));
    return number;
}

/* ---- Random edits ---- */

static void edit_mesh(const live_scene *s, world *w, uint32_t number) {
    known_mesh *m = &w->meshes[number];
    const uint32_t copy = random_below(COPIES);
    if (!m->exists) {
        const known_mesh made = {true, random_below(3) > 0, {true}, random_below(SHAPES)};
        const uint32_t given = add_mesh(s, w, made);
        CHECK(given < MESHES && !w->meshes[given].exists);
        w->meshes[given] = made;
    } else if (random_below(10) == 0) {
        OK(burnish_scene_remove_mesh(s->scene, number, &error));
        m->exists = false;
        for (uint32_t i = 0; i < INSTANCES; i++)
            w->instances[i].exists &= w->instances[i].mesh != number;
    } else if (m->moves && !m->has_copy[copy]) {
        uint32_t given;
        OK(burnish_scene_add_copy(s->scene, number, &given, &error));
        CHECK(given < COPIES && !m->has_copy[given]);
        m->has_copy[given] = true;
    } else if (m->moves && random_below(5) == 0) {
        OK(burnish_scene_remove_copy(s->scene, number, copy, &error));
        m->has_copy[copy] = false, m->scales[copy] = 0;
    } else if (m->moves) {
        pose_scaled(s, w, m->shape, number, copy, m->scales[copy] = random_between(0.3f, 2));
    }
}

static void edit_instance(const live_scene *s, world *w, uint32_t number) {
    known_instance *placed = &w->instances[number];
    const uint32_t mesh = placed->exists ? placed->mesh : random_below(MESHES),
                   choice = random_below(5);
    const known_instance made = {
        true, false, mesh, w->meshes[mesh].moves ? random_below(COPIES) : 0, random_between(-3, 3)};
    if (!w->meshes[mesh].exists)
        return;
    if (!placed->exists) {
        const uint32_t given = add_instance(s, made);
        CHECK(given < INSTANCES && !w->instances[given].exists);
        w->instances[given] = made;
    } else if (choice == 0) {
        OK(burnish_scene_remove_instance(s->scene, number, &error));
        placed->exists = false;
    } else if (choice == 1) {
        placed->hides_caps ^= true;
        OK(burnish_scene_show_part(s->scene, number, 2, !placed->hides_caps, &error));
    } else {
        burnish_instance *kept = burnish_scene_edit_instance(s->scene, number);
        kept->world_from_object[0][3] = placed->shift = made.shift;
        kept->copy = placed->copy = made.copy;
    }
}

/* Gives each instance that shows a mesh of its own. Returns how many there are. */
static uint32_t fill_plainly(const live_scene *s, const world *w) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < INSTANCES; i++) {
        known_instance placed = w->instances[i];
        const known_mesh m = w->meshes[placed.mesh];
        if (!placed.exists || (m.moves && m.scales[placed.copy] == 0))
            continue;
        placed.mesh = add_mesh(s, w, m);
        CHECK_EQUAL(placed.mesh, count++);
        if (m.moves)
            pose_scaled(s, w, m.shape, placed.mesh, 0, m.scales[placed.copy]);
        placed.copy = 0;
        add_instance(s, placed);
    }
    return count;
}

/* Several frames are in flight at once, as buffers grow under them. */
static void edit_for_some_frames(const live_scene *s, world *w, burnish_frame frame) {
    VkCommandBuffer commands = begin_commands();
    for (uint32_t frames = random_below(FRAMES_IN_FLIGHT) + 1; frames-- > 0;) {
        for (uint32_t edits = random_below(8); edits-- > 0;) {
            edit_mesh(s, w, random_below(MESHES));
            edit_instance(s, w, random_below(INSTANCES));
        }
        OK(burnish_vk_scene_tessellate(s->on_gpu, commands, &(burnish_vk_frame){frame}, &error));
    }
    finish_commands(commands);
}

static void check_random_edits(burnish_back_end back_end, burnish_posing posing) {
    static world w;
    open_world(&w);
    const burnish_scene_desc desc = {
        .max_triangles = 100000, .back_end = back_end, .editing = &(burnish_editing){posing}};
    live_scene edited = open_live(desc, (burnish_vk_scene_desc){NULL}),
               plain = open_live(desc, (burnish_vk_scene_desc){NULL});
    const burnish_vk_draw_desc above = from_above(0.1f, 0);
    const burnish_view view = view_from(&above);
    size_t triangles = 0;
    random_seed(1 + back_end);
    for (uint32_t turn = 0; turn < 40 * rounds(); turn++) {
        CASE("back end %d, turn %u", (int)back_end, turn);
        const burnish_frame frame =
            turn / 4 % 2 ? (burnish_frame){.level = 3} : (burnish_frame){&view, 1, 2};
        edit_for_some_frames(&edited, &w, frame);
        uint32_t added = fill_plainly(&plain, &w);
        triangles += tessellate_live(&plain, frame).triangle_count;
        for (uint32_t part = 0; part < PARTS; part++)
            CHECK(same_triangles(part_soup(&edited, part), part_soup(&plain, part)));
        while (added-- > 0)
            OK(burnish_scene_remove_mesh(plain.scene, added, &error));
    }
    CHECK(triangles > 10000);
    close_live(&edited);
    close_live(&plain);
    close_world(&w);
}

TEST(any_edits_give_the_triangles_of_a_scene_that_was_made_so) {
    check_random_edits(BURNISH_TESSELLATOR, BURNISH_NETS_ON_CPU);
    check_random_edits(BURNISH_BUFFERS, BURNISH_NETS_IN_COMPUTE);
}

/* ---- Compiling, and failing ---- */

static struct {
    uint32_t compiled;
    bool refuses_buffers;
    VkPipelineStageFlags stages; /* of all barriers */
} seen;

static VkResult spy_vkCreateShaderModule(VkDevice d, const VkShaderModuleCreateInfo *info,
                                         const VkAllocationCallbacks *allocator,
                                         VkShaderModule *made) {
    seen.compiled++;
    return vkCreateShaderModule(d, info, allocator, made);
}

static VkResult spy_vkCreateBuffer(VkDevice d, const VkBufferCreateInfo *info,
                                   const VkAllocationCallbacks *allocator, VkBuffer *made) {
    return seen.refuses_buffers ? VK_ERROR_OUT_OF_DEVICE_MEMORY
                                : vkCreateBuffer(d, info, allocator, made);
}

static void spy_vkCmdPipelineBarrier(VkCommandBuffer c, VkPipelineStageFlags from,
                                     VkPipelineStageFlags to, VkDependencyFlags flags,
                                     uint32_t count, const VkMemoryBarrier *barriers,
                                     uint32_t buffer_count, const VkBufferMemoryBarrier *buffers,
                                     uint32_t image_count, const VkImageMemoryBarrier *images) {
    seen.stages |= from | to;
    vkCmdPipelineBarrier(c, from, to, flags, count, barriers, buffer_count, buffers, image_count,
                         images);
}

static PFN_vkVoidFunction spy_vkGetDeviceProcAddr(VkDevice d, const char *name) {
    SPY_ON(vkCreateShaderModule);
    SPY_ON(vkCreateBuffer);
    SPY_ON(vkCmdPipelineBarrier);
    return vkGetDeviceProcAddr(d, name);
}

static PFN_vkVoidFunction spying_loader(VkInstance instance, const char *name) {
    SPY_ON(vkGetDeviceProcAddr);
    return vkGetInstanceProcAddr(instance, name);
}

static int open_spied_device(void **state) {
    open_device(state);
    burnish_vk_renderer_desc desc = gpu_renderer_desc(&device);
    desc.get_instance_proc_addr = spying_loader;
    burnish_vk_renderer_destroy(device.renderer);
    OK(burnish_vk_renderer_create(&desc, &device.renderer, &error));
    memset(&seen, 0, sizeof seen);
    return 0;
}

static const burnish_frame fine = {.tolerance = 0.01f};

TEST(a_mesh_of_a_warm_scheme_compiles_nothing_and_any_other_does) {
    const shape warm = shape_of(prism_cage(5), BURNISH_CATMULL_CLARK),
                cold = shape_of(torus_cage(4, false), BURNISH_BI3);
    const burnish_editing editing = {.warm_schemes = 1u << BURNISH_CATMULL_CLARK};
    live_scene s =
        open_live((burnish_scene_desc){.back_end = BURNISH_TESSELLATOR, .editing = &editing},
                  (burnish_vk_scene_desc){NULL});
    CHECK_EQUAL(run_live(&s, fine).triangle_count, 0);
    seen.compiled = 0;
    add_live(&s, (burnish_scene_mesh){warm.pose});
    const uint32_t first = run_live(&s, fine).triangle_count;
    CHECK(first > 0 && seen.compiled == 0);
    add_live(&s, (burnish_scene_mesh){cold.pose});
    CHECK(run_live(&s, fine).triangle_count > first && seen.compiled > 0);
    check_closed(&s.capture);
    close_live(&s);
    free_shape(warm);
    free_shape(cold);
}

TEST(a_frame_that_loses_its_edits_says_so_from_then_on) {
    const shape box = shape_of(prism_cage(4), BURNISH_CATMULL_CLARK);
    live_scene s = open_live((burnish_scene_desc){.back_end = BURNISH_TESSELLATOR},
                             (burnish_vk_scene_desc){NULL});
    tessellate_live(&s, fine);
    add_live(&s, (burnish_scene_mesh){box.pose});
    VkCommandBuffer commands = begin_commands();
    REFUSED(burnish_vk_scene_tessellate(s.on_gpu, commands,
                                        &(burnish_vk_frame){fine, .instances = 4}, &error),
            "keeps its own");
    REFUSED(burnish_vk_scene_tessellate(s.on_gpu, commands,
                                        &(burnish_vk_frame){fine, .positions = 4}, &error),
            "BURNISH_NETS_FROM_BUFFER");
    seen.refuses_buffers = true;
    REFUSED(burnish_vk_scene_tessellate(s.on_gpu, commands, &(burnish_vk_frame){fine}, &error),
            "memory");
    seen.refuses_buffers = false;
    REFUSED(burnish_vk_scene_tessellate(s.on_gpu, commands, &(burnish_vk_frame){fine}, &error),
            "make the scene again");
    finish_commands(commands);
    close_live(&s);
    free_shape(box);
}

TEST(a_pass_refuses_after_a_plan_that_failed_until_the_next_frame) {
    const cage *c = prism_cage(5);
    const shape box = shape_of(c, BURNISH_CATMULL_CLARK);
    tally counts = {0};
    live_scene s = open_live((burnish_scene_desc){.allocator = tally_allocator(&counts),
                                                  .back_end = BURNISH_TESSELLATOR},
                             (burnish_vk_scene_desc){NULL});
    tessellate_live(&s, fine);
    pose_live(&s, add_live(&s, (burnish_scene_mesh){box.pose, 1, .part = 3}), 0, c->positions[0]);
    counts.fail_at = counts.calls + 1;
    VkCommandBuffer commands = begin_commands();
    REFUSED(burnish_vk_scene_tessellate(s.on_gpu, commands, &(burnish_vk_frame){fine}, &error),
            "memory");
    REFUSED(burnish_vk_pass_draw(s.pass, commands, &(burnish_vk_pass_draw_desc){0}, &error),
            "that succeeds");
    finish_commands(commands);
    CHECK(run_live(&s, fine).triangle_count > 0);
    close_live(&s);
    free_shape(box);
}

TEST(an_editable_scene_serves_only_one_device_scene) {
    live_scene s = open_live((burnish_scene_desc){NULL}, (burnish_vk_scene_desc){NULL});
    burnish_vk_scene *second;
    burnish_plan plan;
    tessellate_live(&s, fine);
    REFUSED(burnish_vk_scene_create(device.renderer, &(burnish_vk_scene_desc){s.scene}, &second,
                                    &error),
            "already planned");
    OK(burnish_scene_plan(s.scene, &fine, &plan, &error));
    VkCommandBuffer commands = begin_commands();
    REFUSED(burnish_vk_scene_tessellate(s.on_gpu, commands, &(burnish_vk_frame){fine}, &error),
            "something else");
    REFUSED(burnish_vk_pass_draw(s.pass, commands, &(burnish_vk_pass_draw_desc){0}, &error),
            "something else");
    finish_commands(commands);
    close_live(&s);
}

/* The test's queue can draw too, so this checks the stages that a compute queue would refuse. */
TEST(a_frame_for_a_compute_queue_names_no_stage_of_drawing) {
    const VkPipelineStageFlags allowed =
        VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT |
        VK_PIPELINE_STAGE_TRANSFER_BIT | VK_PIPELINE_STAGE_HOST_BIT;
    const shape box = shape_of(prism_cage(4), BURNISH_CATMULL_CLARK);
    const burnish_scene_desc desc = {&(burnish_scene_mesh){box.pose}, 1,
                                     .back_end = BURNISH_TESSELLATOR};
    soup drawn[2];
    for (int apart = 0; apart < 2; apart++) {
        live_scene s = open_live(
            desc, (burnish_vk_scene_desc){.compute_queue = apart, device.family, device.family});
        seen.stages = 0;
        run_live(&s, fine);
        CHECK_EQUAL((seen.stages & ~allowed) == 0, apart);
        drawn[apart] = soup_of(&s.capture);
        close_live(&s);
    }
    CHECK(same_triangles(drawn[0], drawn[1]));
    free_shape(box);
}

#define SPIED_TEST(name) cmocka_unit_test_setup_teardown(name, open_spied_device, close_device)

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(any_edits_give_the_triangles_of_a_scene_that_was_made_so),
        SPIED_TEST(a_mesh_of_a_warm_scheme_compiles_nothing_and_any_other_does),
        SPIED_TEST(a_frame_that_loses_its_edits_says_so_from_then_on),
        GPU_TEST(a_pass_refuses_after_a_plan_that_failed_until_the_next_frame),
        GPU_TEST(an_editable_scene_serves_only_one_device_scene),
        SPIED_TEST(a_frame_for_a_compute_queue_names_no_stage_of_drawing)};
    return RUN_TESTS(tests);
}
