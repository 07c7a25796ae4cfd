/* What every pipeline costs on AMD's chips, by their compiler. It fails if one passes its budget.
 */
#include "costing.h"
#include "spirv.h"
#include "studies.h"

#include <stdio.h>

enum { MOST_SIDES = 32 };

const char *const kind_names[] = {"bicubic",          "spline",  "biquadratic", "cubic triangle",
                                  "quartic triangle", "S-patch", "full net",    "refined",
                                  "B-spline",         "tiles",   "fan of tiles"};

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

void print_stage(costing *s, shader_cost cost, shader_cost budget) {
    bool over = cost.spilled_bytes || !cost.registers ||
                (s->budgeted &&
                 (cost.registers > budget.registers || cost.instructions > budget.instructions));
    printf(" %6u %6u %6u%c", (unsigned)cost.registers, (unsigned)cost.instructions,
           (unsigned)cost.spilled_bytes, over ? '!' : ' ');
    s->over += over;
}

static bool make_sample(burnish_surface_desc desc, bool only_quads, sample *made,
                        burnish_error *error) {
    static sample_cage c;
    make_cage(&c, only_quads);
    desc.cage = c.cage;
    desc.displaced = true;
    return burnish_surface_create(&desc, &made->surface, error) &&
           burnish_pose_create(made->surface, &made->pose, error) &&
           burnish_pose_update(made->pose, &(burnish_update){.positions = c.positions[0]}, error);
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

/* A chip without budgets is only searched for spills, in what most hosts compile. */
static bool cost_chip(const char *chip, bool budgeted, const sample *samples, uint32_t *over,
                      burnish_error *error) {
    costing s = {.budgeted = budgeted};
    printf("\n%-32s  control or compute:   evaluation:\n"
           "%-32s    regs  instr spills    regs  instr spills\n",
           chip, "kind, sides, form");
    const bool ok = null_device_open(&s.null, chip, error) && make_layout(&s, error) &&
                    cost_scenes(&s, samples, error) &&
                    (!budgeted || cost_mesh_api(&s, samples, error));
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
    const burnish_surface_desc descs[SAMPLES] = {{.scheme = BURNISH_BI3},
                                                 {.isolate = 1},
                                                 {.scheme = BURNISH_QUARTIC},
                                                 {.scheme = BURNISH_SPATCH},
                                                 {.scheme = BURNISH_CATMULL_CLARK}};
    sample samples[SAMPLES] = {{NULL, NULL}};
    uint32_t over = 0;
    bool ok = true;
    for (int i = 0; ok && i < SAMPLES; i++)
        ok = make_sample(descs[i], i == 0, &samples[i], error);
    ok = ok && cost_chip("navi21", true, samples, &over, error) &&
         cost_chip("polaris10", false, samples, &over, error) &&
         (!over || FAIL(error, DEVICE, "%u stages, marked with !, pass their budgets", over));
    for (int i = 0; i < SAMPLES; i++) {
        burnish_pose_destroy(samples[i].pose);
        burnish_surface_destroy(samples[i].surface);
    }
    return ok;
}
