/* Proves a scene's barriers. A software driver runs dispatches in turn, so a missing one shows in
 * no result. Here each kernel is rewritten to mark every word that it reads or writes, and the
 * marks of each dispatch are held against the plan's `waits`. */
#include "support/scenes.h"
#include "support/spirv_edit.h"

/* Each of the scene's buffers is followed by marks for its reads, and then for its writes. */
enum { READS, WRITES, KINDS_OF_MARK };
enum {
    SHADOW_BYTES = 1 << 19,
    SHADOW_WORDS = SHADOW_BYTES / 4,
    BUFFERS = BURNISH_BUFFER_COUNT - 2,
    MOST_DISPATCHES = 32
};

/* The marks of one dispatch. */
typedef uint32_t touches[BUFFERS][KINDS_OF_MARK][SHADOW_WORDS];

/* Two scenes run each plan. One has room to finish its nets, and one has none, so between them each
 * dispatch has work. */
enum { SCENES = 2 };

static struct {
    VkBuffer buffers[SCENES][BUFFERS];
    uint32_t scene; /* that is being made or run */
    uint32_t buffer_count, dispatch_count;
    uint32_t barriers; /* a bit for each dispatch that has one before it */
    buffer log;        /* of each dispatch's marks */
} seen;

/* ---- Rewriting the kernels ---- */

static const uint32_t *type_of(const spirv_edit *edit, uint32_t value) {
    return edit->definitions[edit->definitions[value][1]];
}

/* No such struct has gaps. */
static uint32_t words_in(const spirv_edit *edit, uint32_t type) {
    const uint32_t *op = edit->definitions[type];
    if (opcode_of(op) != SpvOpTypeStruct) {
        CHECK(opcode_of(op) == SpvOpTypeVector || opcode_of(op) == SpvOpTypeInt ||
              opcode_of(op) == SpvOpTypeFloat);
        return opcode_of(op) == SpvOpTypeVector ? op[3] : 1;
    }
    uint32_t sum = 0;
    for (uint32_t member = 2; member < *op >> SpvWordCountShift; member++)
        sum += opcode_of(edit->definitions[op[member]]) == SpvOpTypeVector
                   ? edit->definitions[op[member]][3]
                   : 1;
    return sum;
}

/* The constants, the tables and the host's buffers are `readonly`, so no dispatch can race on them.
 */
static bool is_read_only(const spirv_edit *edit, uint32_t pointer) {
    const uint32_t *chain = edit->definitions[pointer];
    CHECK_EQUAL(opcode_of(chain), SpvOpAccessChain);
    const uint32_t block = type_of(edit, chain[3])[3];
    for (const uint32_t *op = edit->first; op < edit->functions; op += *op >> SpvWordCountShift)
        if (opcode_of(op) == SpvOpMemberDecorate && op[1] == block &&
            op[3] == SpvDecorationNonWritable)
            return true;
    return false;
}

/* Stores a 1 so many bytes past a pointer. An address is two words, so the low one may carry. */
static void mark(spirv_edit *edit, uint32_t pointer, uint32_t bytes) {
    const uint32_t word = spirv_type(edit, SpvOpTypeInt, OPERANDS(32, 0)),
                   pair = spirv_vector_type(edit, word, 2);
    const uint32_t to_word =
        spirv_type(edit, SpvOpTypePointer, OPERANDS(SpvStorageClassPhysicalStorageBuffer, word));
    const uint32_t sum_and_carry = spirv_type(edit, SpvOpTypeStruct, OPERANDS(word, word));
    const uint32_t offset = spirv_constant(edit, word, 1, bytes),
                   one = spirv_constant(edit, word, 1, 1);
    const uint32_t address = spirv_compute(edit, SpvOpBitcast, pair, OPERANDS(pointer));
    uint32_t low = spirv_compute(edit, SpvOpCompositeExtract, word, OPERANDS(address, 0));
    uint32_t high = spirv_compute(edit, SpvOpCompositeExtract, word, OPERANDS(address, 1));
    const uint32_t added =
        spirv_compute(edit, SpvOpIAddCarry, sum_and_carry, OPERANDS(low, offset));
    const uint32_t carry = spirv_compute(edit, SpvOpCompositeExtract, word, OPERANDS(added, 1));
    low = spirv_compute(edit, SpvOpCompositeExtract, word, OPERANDS(added, 0));
    high = spirv_compute(edit, SpvOpIAdd, word, OPERANDS(high, carry));
    const uint32_t moved = spirv_compute(edit, SpvOpCompositeConstruct, pair, OPERANDS(low, high));
    const uint32_t shadow = spirv_compute(edit, SpvOpBitcast, to_word, OPERANDS(moved));
    spirv_write(edit, SpvOpStore,
                OPERANDS(shadow, one, SpvMemoryAccessAlignedMask, sizeof(uint32_t)));
}

static bool mark_access(spirv_edit *edit, const uint32_t *op, void *user) {
    const SpvOp code = opcode_of(op);
    CHECK(code != SpvOpCopyMemory && (code < SpvOpAtomicLoad || code > SpvOpAtomicXor));
    if (code != SpvOpLoad && code != SpvOpStore)
        return false;
    const uint32_t pointer = op[code == SpvOpLoad ? 3 : 1], *type = type_of(edit, pointer);
    if (type[2] != SpvStorageClassPhysicalStorageBuffer || is_read_only(edit, pointer))
        return false;
    for (uint32_t i = 0; i < words_in(edit, type[3]); i++)
        mark(edit, pointer, (1 + (code == SpvOpLoad ? READS : WRITES)) * SHADOW_BYTES + 4 * i);
    return false;
}

/* ---- Watching the renderer ---- */

static VkResult spy_vkCreateShaderModule(VkDevice d, const VkShaderModuleCreateInfo *info,
                                         const VkAllocationCallbacks *allocator,
                                         VkShaderModule *made) {
    const word_list code = spirv_rewrite(info->pCode, info->codeSize, mark_access, NULL);
    OK(shader_create(&device, made, code.at, code.count * sizeof *code.at, &error));
    free(code.at);
    return VK_SUCCESS;
}

static VkResult spy_vkCreateBuffer(VkDevice d, const VkBufferCreateInfo *info,
                                   const VkAllocationCallbacks *allocator, VkBuffer *made) {
    if (!(info->usage & VK_BUFFER_USAGE_STORAGE_BUFFER_BIT))
        return vkCreateBuffer(d, info, allocator, made);
    CHECK(info->size <= SHADOW_BYTES && seen.buffer_count < BUFFERS);
    VkBufferCreateInfo larger = *info;
    larger.size = (VkDeviceSize)(1 + KINDS_OF_MARK) * SHADOW_BYTES;
    const VkResult result = vkCreateBuffer(d, &larger, allocator, made);
    seen.buffers[seen.scene][seen.buffer_count++] = *made;
    return result;
}

static void spy_vkCmdPipelineBarrier(VkCommandBuffer c, VkPipelineStageFlags from,
                                     VkPipelineStageFlags to, VkDependencyFlags flags,
                                     uint32_t count, const VkMemoryBarrier *barriers,
                                     uint32_t buffer_count, const VkBufferMemoryBarrier *buffers,
                                     uint32_t image_count, const VkImageMemoryBarrier *images) {
    const VkPipelineStageFlags working =
        VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT;
    const VkAccessFlags uses = VK_ACCESS_SHADER_READ_BIT | VK_ACCESS_SHADER_WRITE_BIT |
                               VK_ACCESS_INDIRECT_COMMAND_READ_BIT;
    CHECK(count == 1 && seen.dispatch_count < MOST_DISPATCHES);
    if (from & VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT &&
        barriers->srcAccessMask & VK_ACCESS_SHADER_WRITE_BIT && (to & working) == working &&
        (barriers->dstAccessMask & uses) == uses)
        seen.barriers |= 1u << seen.dispatch_count;
    vkCmdPipelineBarrier(c, from, to, flags, count, barriers, buffer_count, buffers, image_count,
                         images);
}

static void wait_for_all(VkCommandBuffer c) {
    memory_barrier(c, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT);
}

static void clear_marks(VkCommandBuffer c) {
    wait_for_all(c);
    for (int b = 0; b < BUFFERS; b++)
        vkCmdFillBuffer(c, seen.buffers[seen.scene][b], SHADOW_BYTES, VK_WHOLE_SIZE, 0);
    wait_for_all(c);
}

static void log_marks(VkCommandBuffer c) {
    const VkDeviceSize bytes = sizeof(touches) / BUFFERS;
    CHECK(seen.dispatch_count < MOST_DISPATCHES);
    wait_for_all(c);
    for (int b = 0; b < BUFFERS; b++)
        vkCmdCopyBuffer(c, seen.buffers[seen.scene][b], seen.log.handle, 1,
                        &(VkBufferCopy){SHADOW_BYTES,
                                        seen.dispatch_count * sizeof(touches) + b * bytes, bytes});
    seen.dispatch_count++;
}

static void spy_vkCmdDispatch(VkCommandBuffer c, uint32_t x, uint32_t y, uint32_t z) {
    clear_marks(c);
    vkCmdDispatch(c, x, y, z);
    log_marks(c);
}

/* It also reads its own size. */
static void spy_vkCmdDispatchIndirect(VkCommandBuffer c, VkBuffer b, VkDeviceSize offset) {
    clear_marks(c);
    vkCmdFillBuffer(c, b, (VkDeviceSize)(1 + READS) * SHADOW_BYTES + offset,
                    sizeof(VkDispatchIndirectCommand), 1);
    wait_for_all(c);
    vkCmdDispatchIndirect(c, b, offset);
    log_marks(c);
}

static PFN_vkVoidFunction spy_vkGetDeviceProcAddr(VkDevice d, const char *name) {
    SPY_ON(vkCreateShaderModule);
    SPY_ON(vkCreateBuffer);
    SPY_ON(vkCmdPipelineBarrier);
    SPY_ON(vkCmdDispatch);
    SPY_ON(vkCmdDispatchIndirect);
    return vkGetDeviceProcAddr(d, name);
}

static PFN_vkVoidFunction spying_loader(VkInstance instance, const char *name) {
    SPY_ON(vkGetDeviceProcAddr);
    return vkGetInstanceProcAddr(instance, name);
}

/* ---- The proof ---- */

/* Bit j of `with[i]` says that dispatches i and j share a word, which one of them writes. */
typedef struct conflicts {
    uint32_t with[MOST_DISPATCHES], writers;
} conflicts;

static conflicts add_conflicts(conflicts found) {
    const touches *marks = seen.log.data;
    for (int b = 0; b < BUFFERS; b++)
        for (uint32_t word = 0; word < SHADOW_WORDS; word++) {
            uint32_t readers = 0, writers = 0;
            for (uint32_t d = 0; d < seen.dispatch_count; d++) {
                readers |= marks[d][b][READS][word] << d;
                writers |= marks[d][b][WRITES][word] << d;
            }
            for (uint32_t d = 0; writers && d < seen.dispatch_count; d++)
                found.with[d] |= writers >> d & 1   ? readers | writers
                                 : readers >> d & 1 ? writers
                                                    : 0;
            found.writers |= writers;
        }
    return found;
}

/* The first dispatch that conflicts with one since the last barrier, or BURNISH_NONE. */
static uint32_t first_hazard(const conflicts *c, uint32_t barriers) {
    for (uint32_t d = 0, running = 0; d < seen.dispatch_count; running |= 1u << d++) {
        running = barriers >> d & 1 ? 0 : running;
        if (c->with[d] & running)
            return d;
    }
    return BURNISH_NONE;
}

/* `twin` is a scene like those that run, and gives their plan. */
static void prove_frame(run_scene scenes[SCENES], burnish_scene *twin, burnish_frame frame) {
    burnish_plan plan;
    OK(burnish_scene_plan(twin, &frame, &plan, &error));
    conflicts found = {.writers = 0};
    for (seen.scene = 0; seen.scene < SCENES; seen.scene++) {
        const scene_buffers *buffers = &scenes[seen.scene].buffers;
        seen.dispatch_count = seen.barriers = 0;
        VkCommandBuffer commands = begin_commands();
        OK(scene_buffers_record(buffers, commands, 0, (burnish_vk_frame){frame}, &error));
        finish_commands(commands);
        const burnish_report report = scene_buffers_report(buffers, 0);
        CHECK_EQUAL(report.wanted_triangles > report.triangle_count, frame.max_triangles != 0);
        CHECK_EQUAL(seen.dispatch_count, plan.dispatch_count);
        found = add_conflicts(found);
    }
    const uint32_t hazard = first_hazard(&found, seen.barriers);
    for (uint32_t d = 0; d < plan.dispatch_count; d++) {
        CASE("dispatch %u, %s", d, scenes->buffers.info->kernels[plan.dispatches[d].kernel]);
        CHECK(hazard != d);
        CHECK_EQUAL(seen.barriers >> d & 1, plan.dispatches[d].waits);
        /* The search for a budget's error has no work in a frame that fits. */
        if (!frame.max_triangles)
            continue;
        CHECK(found.writers >> d & 1); /* none is idle */
        /* Each barrier is needed, so taking any one away is seen. */
        if (d > 0 && plan.dispatches[d].waits)
            CHECK(first_hazard(&found, seen.barriers & ~(1u << d)) != BURNISH_NONE);
    }
}

/* Between them, the two meshes take every job of kernel, and several shapes of patch. */
static void prove_scene(burnish_back_end back_end) {
    const shape splines = shape_of(random_cage(1, UVS | CREASES), BURNISH_BI3);
    const shape box = shape_of(prism_cage(4), BURNISH_SPATCH);
    const burnish_scene_mesh meshes[] = {
        {splines.pose, 2, .heights = noisy_heights(), .displace_scale = 0.01f},
        {box.pose, .part = 1}};
    /* The tessellator needs no vertices of a mesh that is not displaced. */
    burnish_scene_desc desc = {meshes, back_end == BURNISH_BUFFERS ? COUNT(meshes) : 1,
                               BURNISH_PREVIOUS, .max_triangles = 12000, .back_end = back_end};
    burnish_vk_renderer *plain = device.renderer;
    burnish_vk_renderer_desc spied = gpu_renderer_desc(&device);
    spied.get_instance_proc_addr = spying_loader;
    OK(burnish_vk_renderer_create(&spied, &device.renderer, &error));
    OK(buffer_create(&device, &seen.log, MOST_DISPATCHES * sizeof(touches),
                     VK_BUFFER_USAGE_TRANSFER_DST_BIT, &error));
    burnish_scene *twin;
    OK(burnish_scene_create(&desc, &twin, &error));
    const burnish_cage rest = view_of(random_cage(1, UVS | CREASES));
    run_scene scenes[SCENES];
    for (seen.scene = 0; seen.scene < SCENES; seen.scene++) {
        seen.buffer_count = 0;
        desc.max_net_bytes = seen.scene;
        scenes[seen.scene] = open_scene(desc);
        for (size_t copy = 0; copy < 2; copy++)
            memcpy(scenes[seen.scene].positions + 3 * copy * rest.vertex_count, rest.positions,
                   rest.vertex_count * sizeof(float[3]));
    }

    const uint32_t tight = 5 * scenes->buffers.info->least_triangles;
    prove_frame(scenes, twin, (burnish_frame){.level = 3});
    prove_frame(scenes, twin, (burnish_frame){.level = 5, .max_triangles = tight});
    prove_frame(scenes, twin,
                (burnish_frame){.level = 4, .max_triangles = 2 * tight, .unmoved = true});
    prove_frame(scenes, twin, (burnish_frame){.tolerance = 0.001f, .max_triangles = 2 * tight});

    burnish_scene_destroy(twin);
    for (int i = 0; i < SCENES; i++)
        close_scene(&scenes[i]);
    buffer_destroy(&device, &seen.log);
    burnish_vk_renderer_destroy(device.renderer);
    device.renderer = plain;
    free_shape(splines);
    free_shape(box);
}

TEST(every_barrier_is_needed_and_no_other) {
    prove_scene(BURNISH_BUFFERS);
    prove_scene(BURNISH_TESSELLATOR);
}

int main(void) {
    const struct CMUnitTest tests[] = {GPU_TEST(every_barrier_is_needed_and_no_other)};
    return RUN_TESTS(tests);
}
