/* The part of the portable check that needs Vulkan. It takes the options of `burnish bench`.
 *
 *     verify device          describes the device, as JSON
 *     verify files MESH      lists the files that a model reads, a line each
 *     verify routes MESH     checks each route against the CPU, and for cracks; as JSON
 *     verify main-routes MESH    the same for only the two that the program takes unasked */
#include "base/keys.h"
#include "cli/json.h"
#include "cli/statistics.h"
#include "stage/stage.h"
#include "support/agreement.h"
#include "support/screen_error.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The bounds that the tests hold too. A normal is ill defined where a patch is pinched, so a few
 * may turn. */
static const double most_distance = 1e-5, most_turned_share = 0.01;

/* Spaced lines may come nearer to an extraordinary vertex than tessellation shaders are exact. What
 * lies there is a cap, and gets the bound that the tests hold caps to. */
static const double most_distance_in_caps = 1e-3;

/* At this level a side has a middle, and its steps are no powers of two. */
enum { LEVEL = 6, CAPACITY = 1 << 21 };

static const double posed_at = 0.5;

typedef struct verifier {
    options options;
    scene scene;
    gpu gpu;
    camera eye;
    poser poser; /* whose pose is the truth */
    burnish_spacing *spacing;
    burnish_error *error;
} verifier;

static bool measure(const verifier *v, const capture *c, agreement *found) {
    return measure_agreement(c, v->scene.surface, v->poser.pose, v->spacing, found) ||
           FAIL_MEMORY(v->error);
}

/* Begins the commands with all that updates the mesh. */
static bool begin_posed(const verifier *v, const options *o, posed_mesh *posed,
                        VkCommandBuffer *commands) {
    return posed_mesh_create(posed, &v->gpu, &v->scene, o, v->error) &&
           gpu_begin(&v->gpu, commands, v->error) &&
           posed_mesh_record(posed, *commands, 0, posed_at, is_adaptive(o), v->error) &&
           (!is_adaptive(o) || posed_mesh_record_survey(posed, *commands, v->error));
}

/* Only a mesh of very many patches is excused. Any other has levels that ran away, which is a
 * fault of the kind that this looks for. */
static bool explain_overflow(const verifier *v, uint32_t triangles) {
    const uint32_t patches = burnish_surface_get_info(v->scene.surface)->patch_count;
    if (patches > CAPACITY / (2 * LEVEL * LEVEL))
        return FAIL(v->error, LIMIT, "it gives %u triangles, and only %d can be checked", triangles,
                    CAPACITY);
    return FAIL(v->error, DEVICE, "%u patches gave %u triangles, which is far too many", patches,
                triangles);
}

static bool check_patches(const verifier *v, const options *o, agreement *found) {
    posed_mesh posed = {.mesh = NULL};
    capture c = {.count = 0};
    VkCommandBuffer commands;
    const capture_desc how = {
        .renderer = v->gpu.renderer, .fixed_level = !is_adaptive(o), .capacity = CAPACITY};
    const bool ok =
        begin_posed(v, o, &posed, &commands) && gpu_finish(&v->gpu, commands, v->error) &&
        capture_create(&v->gpu, &c, how, v->error) &&
        capture_draw(&v->gpu, &c, posed.mesh,
                     draw_desc_for(&v->scene, o, &v->eye, o->size[0], o->size[1], 0), v->error) &&
        (c.count <= CAPACITY || explain_overflow(v, c.count)) && measure(v, &c, found);
    capture_destroy(&v->gpu, &c);
    posed_mesh_destroy(&posed, &v->gpu);
    return ok;
}

static bool check_scene(const verifier *v, const options *o, agreement *found) {
    const burnish_view view = view_for(&v->eye, o->size[0], o->size[1]);
    posed_mesh posed = {.mesh = NULL};
    scene_buffers buffers = {.on_cpu = NULL};
    scene_results results = {.report.error = 0};
    VkCommandBuffer commands;
    bool ok = posed_mesh_create(&posed, &v->gpu, &v->scene, o, v->error) &&
              adaptive_create(&buffers, &v->gpu, &v->scene, o,
                              BURNISH_NORMAL | BURNISH_UV | BURNISH_PATCH, 0, v->error) &&
              gpu_begin(&v->gpu, &commands, v->error) &&
              adaptive_record(&buffers, &posed, commands, 0, posed_at,
                              (burnish_vk_frame){adaptive_frame(o, &view, false)}, v->error) &&
              gpu_finish(&v->gpu, commands, v->error) &&
              scene_results_read(&results, &buffers, &v->gpu, v->error);
    for (size_t i = 0; ok && i < 3 * (size_t)results.report.triangle_count; i++)
        ok = ((const uint32_t *)results.indices.data)[i] < results.report.vertex_count ||
             FAIL(v->error, DEVICE, "index %zu is past the last vertex", i);
    const capture c = ok ? as_captured(&results, &buffers.info->vertex) : (capture){.count = 0};
    ok = ok && measure(v, &c, found);
    free(c.triangles);
    scene_results_destroy(&results, &v->gpu);
    scene_buffers_destroy(&buffers, &v->gpu);
    posed_mesh_destroy(&posed, &v->gpu);
    return ok;
}

typedef struct vertex {
    float position[3], normal[3];
} vertex;

/* The two share their indices. So the GPU's has a crack only if it parts vertices that a crease or
 * a seam has split. `welded` is the same tessellation without those splits. */
static bool compare_buffers(const verifier *v, const burnish_tessellation *split,
                            const burnish_tessellation *welded, const vertex *found,
                            agreement *sum) {
    const burnish_tessellation_info *info = burnish_tessellation_get_info(split),
                                    *joined = burnish_tessellation_get_info(welded);
    pool memory = {.blocks = NULL};
    vertex *truth = NEW(&memory, vertex, info->vertex_count);
    uint32_t *first_at = NEW_NONE(&memory, joined->vertex_count);
    const bool ok = (!memory.failed || FAIL_MEMORY(v->error)) &&
                    burnish_tessellation_write(split, v->poser.pose,
                                               &(burnish_vertices){.positions = truth->position,
                                                                   .normals = truth->normal,
                                                                   .stride = sizeof *truth},
                                               v->error);
    *sum = (agreement){.triangles = info->triangle_count};
    for (uint32_t i = 0; ok && i < info->vertex_count; i++)
        compare_vertex(sum, found[i].position, found[i].normal, truth[i].position, truth[i].normal);
    assert(joined->triangle_count == info->triangle_count);
    for (size_t corner = 0; ok && corner < 3 * (size_t)info->triangle_count; corner++) {
        uint32_t *first = &first_at[joined->indices[corner]], bits[2][3];
        *first = *first == BURNISH_NONE ? info->indices[corner] : *first;
        memcpy(bits[0], found[*first].position, sizeof bits[0]);
        memcpy(bits[1], found[info->indices[corner]].position, sizeof bits[1]);
        sum->cracks += memcmp(bits[0], bits[1], sizeof bits[0]) != 0;
    }
    burnish__pool_free(&memory);
    return ok;
}

static bool check_buffers(const verifier *v, const options *o, agreement *found) {
    const gpu *g = &v->gpu;
    posed_mesh posed = {.mesh = NULL};
    burnish_tessellation *split = NULL, *welded = NULL;
    burnish_vk_tessellation *on_gpu = NULL;
    burnish_vk_pipeline *pipeline = NULL;
    buffer written = {.size = 0}, fetched = {.size = 0};
    VkCommandBuffer commands;
    bool ok =
        scene_tessellate(&v->scene, o, v->poser.pose, false, 0, &split, v->error) &&
        scene_tessellate(&v->scene, o, v->poser.pose, true, 0, &welded, v->error) &&
        burnish_vk_tessellation_create(g->renderer, split, &on_gpu, v->error) &&
        buffer_create_local(g, &written,
                            burnish_tessellation_get_info(split)->vertex_count * sizeof(vertex),
                            VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, NULL, v->error) &&
        begin_posed(v, o, &posed, &commands) &&
        burnish_vk_pipeline_create(g->renderer, &(burnish_vk_pipeline_desc){.tessellates = true},
                                   &pipeline, v->error) &&
        burnish_vk_pipeline_prepare(pipeline, posed.mesh, v->error);
    const burnish_vk_tessellate_desc desc = {posed.mesh, on_gpu, .positions = written.address,
                                             .normals = written.address + offsetof(vertex, normal),
                                             .stride = sizeof(vertex)};
    ok = ok && burnish_vk_tessellate(pipeline, commands, &desc, v->error) &&
         gpu_finish(g, commands, v->error) &&
         buffer_fetch(g, written.handle, 0, written.size, &fetched, v->error) &&
         compare_buffers(v, split, welded, fetched.data, found);
    buffer_destroy(g, &written);
    buffer_destroy(g, &fetched);
    burnish_vk_pipeline_destroy(pipeline);
    burnish_vk_tessellation_destroy(on_gpu);
    burnish_tessellation_destroy(split);
    burnish_tessellation_destroy(welded);
    posed_mesh_destroy(&posed, g);
    return ok;
}

static const struct route {
    const char *name;
    bool (*check)(const verifier *v, const options *o, agreement *found);
    uint32_t draw, level, spacing, update;
    bool is_main;
} routes[] = {
    {"patches spaced by the bend", check_patches, ROUTE_PATCHES, 0, SPACING_BEND, UPDATE_CPU, true},
    {"patches with even lines", check_patches, ROUTE_PATCHES, 0, SPACING_EVEN, UPDATE_CPU, false},
    {"patches at a level, with GPU updates", check_patches, ROUTE_PATCHES, LEVEL, SPACING_EVEN,
     UPDATE_GPU, false},
    {"buffers at a level", check_buffers, ROUTE_BUFFERS, LEVEL, SPACING_EVEN, UPDATE_CPU, false},
    {"a scene", check_scene, ROUTE_BUFFERS, 0, SPACING_EVEN, UPDATE_CPU, true}};

/* Returns false if it failed. One that is too large, or that the device cannot capture, is only
 * skipped. What is wrong goes to standard error too. */
static bool check_route(const verifier *v, const struct route *r, cJSON *result) {
    options o = v->options;
    o.route.at[0] = r->draw, o.level.at[0] = r->level, o.spacing = r->spacing, o.update = r->update;
    agreement found = {.triangles = 0};
    json_add_text(result, "route", r->name);
    const VkPhysicalDeviceFeatures *has = &v->gpu.features;
    const bool possible =
        r->draw != ROUTE_PATCHES ||
        (has->tessellationShader && has->geometryShader && has->vertexPipelineStoresAndAtomics);
    bool ok = (possible ||
               FAIL(v->error, LIMIT, "the device cannot capture the tessellator's triangles")) &&
              r->check(v, &o, &found);
    if (!ok && v->error->kind == BURNISH_ERROR_LIMIT) {
        json_add_text(result, "skipped", v->error->message);
        return true;
    }
    const bool has_caps = r->spacing == SPACING_BEND;
    const double distance =
        fmax(found.distance, has_caps ? 0 : found.distance_by_corners) / v->scene.diagonal;
    const double in_caps = has_caps ? found.distance_by_corners / v->scene.diagonal : 0;
    if (ok) {
        json_add_number(result, "triangles", (double)found.triangles);
        json_add_number(result, "distance", distance);
        json_add_number(result, "distance_in_caps", in_caps);
        json_add_number(result, "turned_normals", (double)found.turned_normals);
        json_add_number(result, "cracks", (double)found.cracks);
    }
    ok = ok && (found.vertices || FAIL(v->error, DEVICE, "it gave no triangles")) &&
         (distance <= most_distance ||
          FAIL(v->error, DEVICE, "a vertex is %.2g of the diagonal from the CPU's", distance)) &&
         (in_caps <= most_distance_in_caps ||
          FAIL(v->error, DEVICE, "a cap is %.2g of the diagonal from the CPU's", in_caps)) &&
         (!found.cracks || FAIL(v->error, DEVICE, "%zu edges are cracked", found.cracks)) &&
         ((double)found.turned_normals <= most_turned_share * (double)found.vertices ||
          FAIL(v->error, DEVICE, "%zu of %zu normals differ from the CPU's", found.turned_normals,
               found.vertices));
    cJSON_AddBoolToObject(result, "passed", ok);
    if (!ok)
        fprintf(stderr, "verify: %s: %s\n", r->name, v->error->message);
    return ok;
}

static bool pose_truly(verifier *v) {
    scene *s = &v->scene;
    s->wobble |= !s->clip_count;
    return scene_build(s, &v->options, v->error) &&
           camera_fit(&v->eye, s, &v->options,
                      (float)v->options.size[0] / (float)v->options.size[1], v->error) &&
           poser_create(&v->poser, s, v->error) &&
           burnish_pose_update(v->poser.pose,
                               &(burnish_update){poser_positions(&v->poser, s, 0, posed_at)},
                               v->error) &&
           HAVE(v->error, v->spacing = calloc(burnish_surface_get_info(s->surface)->patch_count,
                                              sizeof *v->spacing)) &&
           burnish_pose_get_spacing(v->poser.pose, NULL, v->spacing, v->error);
}

static bool check_routes(verifier *v, bool only_main, cJSON *report) {
    cJSON *results = cJSON_AddArrayToObject(report, "routes");
    uint32_t failed = 0;
    for (const struct route *r = routes; r < routes + COUNT_OF(routes); r++)
        if (r->is_main || !only_main)
            failed += !check_route(v, r, json_append_object(results));
    bool any = false;
    for (const cJSON *result = results->child; result; result = result->next)
        any |= !cJSON_HasObjectItem(result, "skipped");
    return json_print(report, v->error) &&
           (!failed || FAIL(v->error, DEVICE, "%u of the routes failed", failed)) &&
           (any || FAIL(v->error, LIMIT, "%s", json_string(results->child, "skipped")));
}

static bool describe_device(const gpu *g, cJSON *report, burnish_error *error) {
    static const char *const types[] = {"other", "integrated", "discrete", "virtual", "software"};
    const uint32_t version = g->properties.apiVersion;
    char text[600];
    json_add_text(report, "name", g->properties.deviceName);
    json_add_text(report, "type", types[g->properties.deviceType % COUNT_OF(types)]);
    snprintf(text, sizeof text, "%s %s", g->driver.driverName, g->driver.driverInfo);
    json_add_text(report, "driver", text);
    snprintf(text, sizeof text, "%u.%u.%u", VK_API_VERSION_MAJOR(version),
             VK_API_VERSION_MINOR(version), VK_API_VERSION_PATCH(version));
    json_add_text(report, "vulkan", text);
    cJSON_AddBoolToObject(report, "runs_on_cpu",
                          g->properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU ||
                              g->driver.driverID == VK_DRIVER_ID_MESA_LLVMPIPE);
    json_add_number(
        report, "max_level",
        g->features.tessellationShader ? g->properties.limits.maxTessellationGenerationLevel : 0);
    json_add_number(report, "timestamp_bits", g->timestamp_bits);
    json_add_text(report, "cpu", processor_name(text, sizeof text));
    VkPhysicalDeviceMemoryProperties memory;
    vkGetPhysicalDeviceMemoryProperties(g->physical, &memory);
    cJSON *list = cJSON_AddArrayToObject(report, "memory_types");
    for (const VkMemoryType *t = memory.memoryTypes;
         t < memory.memoryTypes + memory.memoryTypeCount; t++) {
        cJSON *type = json_append_object(list);
        json_add_number(type, "flags", t->propertyFlags);
        json_add_number(type, "heap_bytes", (double)memory.memoryHeaps[t->heapIndex].size);
    }
    return json_print(report, error);
}

static bool do_job(verifier *v, const char *job, cJSON *report) {
    const gpu_desc device = {
        .device = v->options.device, .validate = v->options.validate, .may_fall_back = true};
    if (strcmp(job, "device") == 0)
        return gpu_create(&v->gpu, device, v->error) && describe_device(&v->gpu, report, v->error);
    if (!scene_open(&v->scene, &v->options, v->error))
        return false;
    if (strcmp(job, "files") != 0)
        return pose_truly(v) && gpu_create(&v->gpu, device, v->error) &&
               check_routes(v, strcmp(job, "main-routes") == 0, report);
    for (uint32_t i = 0; i < v->scene.info->file_count; i++)
        puts(v->scene.info->files[i]);
    return true;
}

int main(int argc, char **argv) {
    static verifier v;
    burnish_error error = {.message = "give device, files, routes or main-routes"};
    char bench[] = "bench";
    const char *job = argc > 1 ? argv[1] : NULL;
    if (job)
        argv[1] = bench;
    v.error = &error;
    cJSON *report = cJSON_CreateObject();
    bool ok = job && parse_options(argc, argv, &v.options, &error) && do_job(&v, job, report);
    gpu_wait(&v.gpu);
    ok = gpu_destroy(&v.gpu, ok, &error);
    if (!ok)
        fprintf(stderr, "verify: %s\n", error.message);
    free(v.spacing);
    poser_destroy(&v.poser);
    scene_close(&v.scene);
    cJSON_Delete(report);
    return ok ? 0 : error.kind == BURNISH_ERROR_LIMIT ? NOT_POSSIBLE : 1;
}
