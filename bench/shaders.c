/* What every pipeline costs on AMD's chips, by their compiler. It fails if one passes its budget.
 */
#include "null_device.h"
#include "spirv.h"
#include "studies.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_SIDES = 32, UNLIMITED = 100000 };
enum { PUSH_STAGES = BURNISH_VK_PUSH_STAGES | VK_SHADER_STAGE_COMPUTE_BIT };

/* Ways to draw. Each is adaptive, with UVs, unless it says otherwise. */
typedef enum form {
    PLAIN,
    FIXED,
    SPACED,
    SPACED_INSTANCES,
    INSTANCED,
    BACK_CULLED,
    DISPLACED,
    SPACED_DISPLACED,
    TWO_VIEWS,
    MOTION,
    BUFFERS,
    DISPLACED_BUFFERS,
    SURVEY,
    FORMS
} form;
static const char *const form_names[FORMS] = {
    "adaptive",    "fixed",       "spaced",       "spaced inst.", "instanced",
    "back-culled", "displaced",   "spaced displ", "two views",    "motion",
    "buffers",     "displ. buf.", "survey"};

/* Whether another form does all that this does, and more. A chip without budgets is only searched
 * for spills, so it skips these. */
static bool is_part_of_another(form how) {
    return how == PLAIN || how == FIXED || how == SPACED || how == BUFFERS;
}

static const char *const kind_names[] = {
    "bicubic",  "spline",  "biquadratic", "cubic triangle", "quartic triangle", "S-patch",
    "full net", "refined", "B-spline",    "tiles",          "fan of tiles"};

/* On navi21. Nothing may spill on any chip. */
static shader_cost budget_for(uint32_t kind, costed_stage stage, form how) {
    bool spatch = kind == BURNISH_RIBBONS;
    uint64_t registers = spatch ? 128 : kind == BURNISH_BICUBIC && stage == EVALUATION ? 64 : 96;
    bool tiled = kind == BURNISH_TILES || kind == BURNISH_TILE_FAN;
    uint64_t instructions = spatch ? 4000 : stage != CONTROL ? UNLIMITED : tiled ? 2700 : 1800;
    if (how == SURVEY)
        return (shader_cost){spatch ? 128 : 96, 8000, 0};
    if (how == INSTANCED || how == TWO_VIEWS)
        return (shader_cost){registers + 16, instructions + 200, 0};
    if (how == MOTION) /* which evaluates two poses */
        return (shader_cost){registers * 3 / 2, instructions * 3 / 2, 0};
    if (how >= BACK_CULLED)
        return (shader_cost){registers + 32, instructions + 1000, 0};
    return (shader_cost){registers, instructions, 0};
}

typedef struct costing {
    null_device null;
    VkShaderModule fragment, material;
    VkDescriptorSetLayout set_layout;
    VkPipelineLayout layout;
    bool budgeted;
    uint32_t over;
} costing;

typedef struct sample_cage {
    float positions[64][3];
    uint32_t sizes[64], indices[256];
    burnish_cage cage;
} sample_cage;

static void add_face(sample_cage *c, uint32_t *corners, uint32_t sides, const uint32_t *vertices) {
    for (uint32_t i = 0; i < sides; i++)
        c->indices[(*corners)++] = vertices ? vertices[i] : 30 + i;
    c->sizes[c->cage.face_count++] = sides;
}

/* A grid of quads with a pole in it, and perhaps other faces, gives every kind of patch. */
static void make_cage(sample_cage *c, bool only_quads) {
    uint32_t corners = 0;
    c->cage = (burnish_cage){.vertex_count = 64,
                             .face_sizes = c->sizes,
                             .indices = c->indices,
                             .uv_count = 64,
                             .uvs = c->positions[0]};
    for (uint32_t v = 0; v < 64; v++)
        c->positions[v][0] = c->positions[v][1] = c->positions[v][2] = (float)v;
    for (uint32_t v = 0; v < 15; v++)
        if (v % 5 < 4)
            add_face(c, &corners, 4, (uint32_t[]){v, v + 1, v + 6, v + 5});
    for (uint32_t i = 0; i < 3; i++)
        add_face(c, &corners, 4, (uint32_t[]){20, 21 + 2 * i, 22 + 2 * i, 21 + (2 * i + 2) % 6});
    if (only_quads)
        return;
    add_face(c, &corners, 3, (uint32_t[]){1, 0, 27});
    add_face(c, &corners, 5, (uint32_t[]){4, 3, 28, 29, 62});
    add_face(c, &corners, MOST_SIDES, NULL);
}

static void print_stage(costing *s, shader_cost cost, shader_cost budget) {
    bool over = cost.spilled_bytes || !cost.registers ||
                (s->budgeted &&
                 (cost.registers > budget.registers || cost.instructions > budget.instructions));
    printf(" %6u %6u %6u%c", (unsigned)cost.registers, (unsigned)cost.instructions,
           (unsigned)cost.spilled_bytes, over ? '!' : ' ');
    s->over += over;
}

static void print_batch(const burnish_batch *batch, const char *how) {
    printf("%-16s %2u %-12s", kind_names[batch->kind],
           batch->kind == BURNISH_RIBBONS ? batch->sides : batch->corners, how);
}

static bool cost_form(costing *s, const burnish_patches *patches, const burnish_vk_mesh *mesh,
                      form how, burnish_error *error) {
    VkPipelineRasterizationStateCreateInfo culling = {
        VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
        .cullMode = VK_CULL_MODE_BACK_BIT, .lineWidth = 1};
    burnish_vk_pipeline_desc desc = {
        .color_count = 1,
        .color_formats = &(VkFormat){VK_FORMAT_R8G8B8A8_UNORM},
        .depth_format = VK_FORMAT_D32_SFLOAT,
        .rasterization = how == BACK_CULLED ? &culling : NULL,
        .fragment = how == MOTION || how == INSTANCED || how == SPACED_INSTANCES ? s->material
                                                                                 : s->fragment,
        .layout = s->layout,
        .push_stages = PUSH_STAGES,
        .displace = how == DISPLACED || how == SPACED_DISPLACED || how == DISPLACED_BUFFERS,
        .fixed_level = how == FIXED,
        .instanced = how == INSTANCED || how == SPACED_INSTANCES,
        .motion = how == MOTION,
        .places = how == MOTION,
        .view_count = how == TWO_VIEWS ? 2 : 0,
        .updates = how == SURVEY,
        .tessellates = how == BUFFERS || how == DISPLACED_BUFFERS};
    burnish_vk_pipeline *pipeline;
    bool ok = burnish_vk_pipeline_create(s->null.renderer, &desc, &pipeline, error) &&
              burnish_vk_pipeline_prepare(pipeline, mesh, error);
    burnish_vk_pipeline_destroy(pipeline);
    pipeline_costs costs = null_device_take_costs();
    for (uint32_t i = 0; ok && i < patches->batch_count; i++) {
        print_batch(&patches->batches[i], form_names[how]);
        for (costed_stage stage = how >= BUFFERS ? COMPUTE : CONTROL;
             stage <= (how >= BUFFERS ? COMPUTE : EVALUATION); stage++)
            print_stage(s, costs.of[i][stage], budget_for(patches->batches[i].kind, stage, how));
        putchar('\n');
    }
    return ok;
}

/* Once with what most hosts ask for, and once with motion and displacement too. */
static bool cost_scene(costing *s, const burnish_pose *pose, bool everything,
                       burnish_error *error) {
    const burnish_scene_mesh mesh = {
        pose, 1, .heights = everything ? &(burnish_heights){1, 1, &(float){0}} : NULL};
    const uint32_t usual = BURNISH_NORMAL | BURNISH_TANGENT | BURNISH_UV;
    burnish_scene *scene;
    burnish_vk_scene *compiled = NULL;
    const bool ok = burnish_scene_create(
                        &(burnish_scene_desc){&mesh, 1, everything ? 2 * BURNISH_PATCH - 1 : usual,
                                              .max_bytes = 1 << 20},
                        &scene, error) &&
                    burnish_vk_scene_create(s->null.renderer, &(burnish_vk_scene_desc){scene},
                                            &compiled, error);
    const pipeline_costs costs = null_device_take_costs();
    for (uint32_t k = 0; ok && k < costs.count; k++) {
        const char *name = burnish_scene_get_info(scene)->kernels[k];
        printf("%-27s %-4s", name, everything ? "all" : "");
        print_stage(s, costs.of[k][COMPUTE],
                    (shader_cost){(strstr(name, "ribbons") ? 128u : 96u) * (everything ? 3 : 2) / 2,
                                  UNLIMITED, 0});
        putchar('\n');
    }
    burnish_vk_scene_destroy(compiled);
    burnish_scene_destroy(scene);
    return ok;
}

static bool cost_surface(costing *s, burnish_surface_desc desc, bool only_quads,
                         burnish_error *error) {
    static sample_cage c;
    burnish_surface *surface;
    burnish_pose *pose = NULL;
    burnish_vk_mesh *meshes[2] = {NULL, NULL};
    static burnish_spacing spacing[2048];
    make_cage(&c, only_quads);
    desc.cage = c.cage;
    desc.displaced = true;
    bool ok = burnish_surface_create(&desc, &surface, error) &&
              burnish_pose_create(surface, &pose, error) &&
              burnish_pose_update(pose, &(burnish_update){.positions = c.positions[0]}, error) &&
              (burnish_surface_get_info(surface)->patch_count <= COUNT_OF(spacing) ||
               FAIL(error, LIMIT, "too many patches")) &&
              burnish_pose_get_spacing(pose, &(burnish_heights){1, 1, &(float){0}, false}, spacing,
                                       error);
    for (int i = 0; ok && i < 2; i++)
        ok = burnish_vk_mesh_create(
            s->null.renderer,
            &(burnish_vk_mesh_desc){
                .surface = surface, .motion = true, .places = true, .spacing = i ? spacing : NULL},
            &meshes[i], error);
    for (form how = PLAIN; ok && how < FORMS; how++) {
        const bool spaced =
            how == SPACED || how == SPACED_INSTANCES || how == SPACED_DISPLACED || how == SURVEY;
        if (s->budgeted || !is_part_of_another(how))
            ok = cost_form(s, burnish_surface_get_patches(surface), meshes[spaced], how, error);
    }
    ok = ok && cost_scene(s, pose, false, error) &&
         (!s->budgeted || cost_scene(s, pose, true, error));
    burnish_vk_mesh_destroy(meshes[0]);
    burnish_vk_mesh_destroy(meshes[1]);
    burnish_pose_destroy(pose);
    burnish_surface_destroy(surface);
    return ok;
}

/* One kernel serves every surface. */
static bool cost_rows(costing *s, burnish_error *error) {
    const shader_cost budget = {32, 300, 0};
    burnish_surface *surface;
    burnish_vk_mesh *mesh = NULL;
    burnish_vk_pipeline *pipeline = NULL;
    burnish_surface_desc quad = {
        .cage = {.vertex_count = 4, .face_count = 1, .indices = (uint32_t[]){0, 1, 2, 3}}};
    bool ok =
        burnish_surface_create(&quad, &surface, error) &&
        burnish_vk_mesh_create(s->null.renderer,
                               &(burnish_vk_mesh_desc){.surface = surface, .gpu_updates = true},
                               &mesh, error) &&
        burnish_vk_pipeline_create(s->null.renderer, &(burnish_vk_pipeline_desc){.updates = true},
                                   &pipeline, error) &&
        burnish_vk_pipeline_prepare(pipeline, mesh, error);
    printf("%-32s", "rows of weights");
    print_stage(s, null_device_take_costs().of[0][COMPUTE], budget);
    putchar('\n');
    burnish_vk_pipeline_destroy(pipeline);
    burnish_vk_mesh_destroy(mesh);
    burnish_surface_destroy(surface);
    return ok;
}

static bool make_layout(costing *s, burnish_error *error) {
    VkDescriptorSetLayoutBinding heights = {0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1,
                                            VK_SHADER_STAGE_ALL, NULL};
    VkDescriptorSetLayoutCreateInfo set = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                           NULL, 0, 1, &heights};
    VkPushConstantRange range = {PUSH_STAGES, 0, BURNISH_VK_PUSH_BYTES};
    VkPipelineLayoutCreateInfo layout = {
        VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, NULL, 0, 1, &s->set_layout, 1, &range};
    VkShaderModuleCreateInfo shader = {VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, NULL, 0,
                                       sizeof all_inputs_frag, all_inputs_frag};
    VkShaderModuleCreateInfo material = {VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, NULL, 0,
                                         sizeof material_frag, material_frag};
    return VK(error, vkCreateDescriptorSetLayout(s->null.device, &set, NULL, &s->set_layout)) &&
           VK(error, vkCreatePipelineLayout(s->null.device, &layout, NULL, &s->layout)) &&
           VK(error, vkCreateShaderModule(s->null.device, &shader, NULL, &s->fragment)) &&
           VK(error, vkCreateShaderModule(s->null.device, &material, NULL, &s->material));
}

static bool cost_chip(const char *chip, bool budgeted, uint32_t *over, burnish_error *error) {
    costing s = {.budgeted = budgeted};
    printf("\n%-32s  control or compute:   evaluation:\n"
           "%-32s    regs  instr spills    regs  instr spills\n",
           chip, "kind, sides, form");
    bool ok =
        null_device_open(&s.null, chip, error) && make_layout(&s, error) && cost_rows(&s, error) &&
        cost_surface(&s, (burnish_surface_desc){.scheme = BURNISH_BI3}, true, error) &&
        cost_surface(&s, (burnish_surface_desc){.isolate = 1}, false, error) &&
        cost_surface(&s, (burnish_surface_desc){.scheme = BURNISH_QUARTIC}, false, error) &&
        cost_surface(&s, (burnish_surface_desc){.scheme = BURNISH_SPATCH}, false, error) &&
        cost_surface(&s, (burnish_surface_desc){.scheme = BURNISH_CATMULL_CLARK}, false, error);
    if (s.null.device) {
        vkDestroyShaderModule(s.null.device, s.fragment, NULL);
        vkDestroyShaderModule(s.null.device, s.material, NULL);
        vkDestroyPipelineLayout(s.null.device, s.layout, NULL);
        vkDestroyDescriptorSetLayout(s.null.device, s.set_layout, NULL);
    }
    null_device_close(&s.null);
    *over += s.over;
    return ok;
}

bool study_shaders(const options *o, burnish_error *error) {
    (void)o;
    uint32_t over = 0;
    return cost_chip("navi21", true, &over, error) && cost_chip("polaris10", false, &over, error) &&
           (!over || FAIL(error, DEVICE, "%u stages, marked with !, pass their budgets", over));
}
