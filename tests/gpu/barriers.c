/* The validation layer cannot see hazards through device addresses. So a wrapped loader follows
 * what Burnish records, and takes every command to touch the same memory. */
#include "support/gpu.h"

#include <burnish/patches.h>

enum { COPY, COMPUTE, CONTROL, EVALUATION, STAGES };
static const VkPipelineStageFlags stage_bits[STAGES] = {
    VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT,
    VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT,
    VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT};

static struct {
    /* [earlier][later]: the later stage cannot yet see a write, or might overtake a read. */
    bool unseen[STAGES][STAGES], unfinished[STAGES][STAGES];
    bool updating;         /* dispatches write the mesh */
    uint32_t side_by_side; /* so many dispatches in a row may lack barriers, since each has its own
                              patches */
    uint32_t dispatches, draws, copies, hazards;
} seen;

static void touch(int stage, bool writes) {
    for (int earlier = 0; earlier < STAGES; earlier++)
        seen.hazards += seen.unseen[earlier][stage] || (writes && seen.unfinished[earlier][stage]);
    for (int later = 0; later < STAGES; later++)
        (writes ? seen.unseen : seen.unfinished)[stage][later] = true;
}

static void spy_vkCmdPipelineBarrier(VkCommandBuffer c, VkPipelineStageFlags from,
                                     VkPipelineStageFlags to, VkDependencyFlags flags,
                                     uint32_t count, const VkMemoryBarrier *barriers,
                                     uint32_t buffer_count, const VkBufferMemoryBarrier *buffers,
                                     uint32_t image_count, const VkImageMemoryBarrier *images) {
    CHECK_EQUAL(count, 1);
    for (int a = 0; a < STAGES; a++)
        for (int b = 0; b < STAGES; b++)
            if (from & stage_bits[a] && to & stage_bits[b]) {
                seen.unfinished[a][b] = false;
                seen.unseen[a][b] &=
                    !(barriers->srcAccessMask &
                          (a == COPY ? VK_ACCESS_TRANSFER_WRITE_BIT : VK_ACCESS_SHADER_WRITE_BIT) &&
                      barriers->dstAccessMask &
                          (b == COPY ? VK_ACCESS_TRANSFER_READ_BIT : VK_ACCESS_SHADER_READ_BIT));
            }
    vkCmdPipelineBarrier(c, from, to, flags, count, barriers, buffer_count, buffers, image_count,
                         images);
}

/* A copy from staging goes to a slot that no frame in flight reads. */
static void spy_vkCmdCopyBuffer(VkCommandBuffer c, VkBuffer from, VkBuffer to, uint32_t count,
                                const VkBufferCopy *regions) {
    seen.copies++;
    if (from == to)
        touch(COPY, true);
    for (int later = 0; later < STAGES; later++)
        seen.unseen[COPY][later] = true;
    vkCmdCopyBuffer(c, from, to, count, regions);
}

static void spy_vkCmdDispatch(VkCommandBuffer c, uint32_t x, uint32_t y, uint32_t z) {
    seen.dispatches++;
    if (seen.updating && seen.unseen[COMPUTE][COMPUTE] && seen.side_by_side)
        seen.side_by_side--;
    else
        touch(COMPUTE, seen.updating);
    vkCmdDispatch(c, x, y, z);
}

static void spy_vkCmdDraw(VkCommandBuffer c, uint32_t vertices, uint32_t instances, uint32_t first,
                          uint32_t first_instance) {
    seen.draws++;
    touch(CONTROL, false);
    touch(EVALUATION, false);
    vkCmdDraw(c, vertices, instances, first, first_instance);
}

static PFN_vkVoidFunction spy_vkGetDeviceProcAddr(VkDevice d, const char *name) {
    SPY_ON(vkCmdPipelineBarrier);
    SPY_ON(vkCmdCopyBuffer);
    SPY_ON(vkCmdDispatch);
    SPY_ON(vkCmdDraw);
    return vkGetDeviceProcAddr(d, name);
}

static PFN_vkVoidFunction spying_loader(VkInstance instance, const char *name) {
    SPY_ON(vkGetDeviceProcAddr);
    return vkGetInstanceProcAddr(instance, name);
}

typedef struct host {
    burnish_vk_renderer *renderer;
    target target;
    burnish_vk_pipeline *computing, *drawing;
    burnish_cage cage;
    shape shape;
    burnish_vk_tessellation *tessellation;
    buffer positions, instances, vertices;
} host;

enum { MOST_COPIES = 20 };

static host open_host(void) {
    host h = {.cage = view_of(random_cage(3, UVS))};
    burnish_vk_renderer_desc desc = gpu_renderer_desc(&device);
    desc.get_instance_proc_addr = spying_loader;
    desc.staging = true;
    OK(burnish_vk_renderer_create(&desc, &h.renderer, &error));
    OK(target_create(&device, &h.target, (uint32_t[]){8, 8}, 1, &error));
    burnish_vk_pipeline_desc pass = target_pipeline_desc(&h.target);
    pass.fixed_level = pass.instanced = true;
    OK(burnish_vk_pipeline_create(h.renderer, &pass, &h.drawing, &error));
    OK(burnish_vk_pipeline_create(h.renderer,
                                  &(burnish_vk_pipeline_desc){.updates = true, .tessellates = true},
                                  &h.computing, &error));
    h.shape = make_shape((burnish_surface_desc){h.cage, .displaced = true});
    burnish_tessellation *t;
    OK(burnish_tessellation_create(h.shape.surface, &(burnish_tessellation_desc){.level = 2}, &t,
                                   &error));
    OK(burnish_vk_tessellation_create(h.renderer, t, &h.tessellation, &error));
    h.vertices = buffer_with(NULL, sizeof(float[MOST_COPIES][3]) *
                                       burnish_tessellation_get_info(t)->vertex_count);
    h.positions = buffer_with(NULL, sizeof(float[MOST_COPIES][3]) * h.cage.vertex_count);
    h.instances = buffer_with((burnish_vk_instance[MOST_COPIES]){0},
                              sizeof(burnish_vk_instance[MOST_COPIES]));
    memset(h.positions.data, 0, h.positions.size);
    burnish_tessellation_destroy(t);
    return h;
}

static void close_host(host *h) {
    buffer_destroy(&device, &h->vertices);
    buffer_destroy(&device, &h->positions);
    buffer_destroy(&device, &h->instances);
    burnish_vk_tessellation_destroy(h->tessellation);
    burnish_vk_pipeline_destroy(h->computing);
    burnish_vk_pipeline_destroy(h->drawing);
    burnish_vk_renderer_destroy(h->renderer);
    target_destroy(&device, &h->target);
    free_shape(h->shape);
}

/* Three frames follow each other with no barrier of the host's. */
static void run_frames(const host *h, burnish_vk_mesh_desc desc) {
    uint32_t batches = burnish_surface_get_patches(h->shape.surface)->batch_count, draws = 0;
    burnish_vk_mesh *mesh;
    desc.surface = h->shape.surface;
    OK(burnish_vk_mesh_create(h->renderer, &desc, &mesh, &error));
    OK(burnish_vk_pipeline_prepare(h->drawing, mesh, &error));
    OK(burnish_vk_pipeline_prepare(h->computing, mesh, &error));
    memset(&seen, 0, sizeof seen);
    for (int frame = 0; frame < 3; frame++) {
        VkCommandBuffer commands = begin_commands();
        for (uint32_t copy = 0; !desc.gpu_updates && copy < desc.copies; copy++)
            OK(burnish_vk_mesh_update(mesh, copy, &(burnish_update){h->cage.positions}, &error));
        burnish_vk_mesh_upload(mesh, commands);
        seen.updating = true;
        seen.side_by_side = batches - 1;
        if (desc.gpu_updates)
            OK(burnish_vk_update_copies(
                h->computing, commands,
                &(burnish_vk_update_desc){mesh, .positions = h->positions.address}, &error));
        seen.updating = false;
        if (frame)
            OK(burnish_vk_tessellate(h->computing, commands,
                                     &(burnish_vk_tessellate_desc){
                                         mesh, h->tessellation, .positions = h->vertices.address},
                                     &error));
        target_begin(&h->target, commands);
        burnish_vk_draw_desc draw = {mesh,
                                     .viewport = {8, 8},
                                     .level = 2,
                                     .instances = h->instances.address,
                                     .instance_count = desc.copies,
                                     .draw_count = &draws};
        OK(burnish_vk_draw(h->drawing, commands, &draw, &error));
        vkCmdEndRenderPass(commands);
        finish_commands(commands);
    }
    CHECK_EQUAL(seen.draws, 3 * batches);
    CHECK_EQUAL(draws, seen.draws);
    burnish_vk_mesh_destroy(mesh);
}

TEST(every_write_is_fenced_and_commands_do_not_grow_with_the_copies) {
    host h = open_host();
    for (int form = 0; form < 4; form++) {
        CASE("form %d", form);
        uint32_t dispatches = 0;
        for (uint32_t copies = 1; copies <= MOST_COPIES; copies += MOST_COPIES - 1) {
            run_frames(&h, (burnish_vk_mesh_desc){
                               .copies = copies, .gpu_updates = form & 1, .motion = form & 2});
            CHECK_EQUAL(seen.hazards, 0);
            CHECK(seen.copies > 0 && seen.dispatches > 0);
            CHECK(copies == 1 || seen.dispatches == dispatches);
            dispatches = seen.dispatches;
        }
    }
    close_host(&h);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(every_write_is_fenced_and_commands_do_not_grow_with_the_copies)};
    return RUN_TESTS(tests);
}
