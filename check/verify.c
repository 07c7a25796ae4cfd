/* The part of the portable check that needs Vulkan. It takes the options of `burnish bench`.
 *
 *     verify device          describes the device, as JSON
 *     verify files MESH      lists the files that a model reads, a line each
 *     verify routes MESH     checks each route against the CPU, and for cracks; as JSON
 *     verify main-routes MESH    the same for only the two that the program takes unasked */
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

static bool check_patches(const verifier *v, const drawn_scene *drawn, burnish_report report,
                          agreement *found) {
    capture c = {.count = 0};
    burnish_vk_pass *pass;
    const bool ok =
        capture_create(&v->gpu, &c, (capture_desc){.capacity = CAPACITY}, v->error) &&
        capture_add_pass(&c, drawn->on_gpu, &pass, v->error) &&
        capture_pass(&v->gpu, &c, pass, (burnish_vk_pass_draw_desc){.view = 0}, v->error) &&
        (c.count == report.triangle_count ||
         FAIL(v->error, DEVICE, "it drew %u triangles, and reported %u", c.count,
              report.triangle_count)) &&
        measure(v, &c, found);
    capture_destroy(&v->gpu, &c);
    return ok;
}

static bool check_buffers(const verifier *v, const drawn_scene *drawn, agreement *found) {
    scene_results results = {.report.error = 0};
    bool ok = scene_results_read(&results, &v->gpu, drawn->on_cpu, drawn->on_gpu, v->error);
    for (size_t i = 0; ok && i < 3 * (size_t)results.report.triangle_count; i++)
        ok = ((const uint32_t *)results.indices.data)[i] < results.report.vertex_count ||
             FAIL(v->error, DEVICE, "index %zu is past the last vertex", i);
    const capture c = ok ? as_captured(&results, &burnish_scene_get_info(drawn->on_cpu)->vertex)
                         : (capture){.count = 0};
    ok = ok && measure(v, &c, found);
    free(c.triangles);
    scene_results_destroy(&results, &v->gpu);
    return ok;
}

static bool check_scene(const verifier *v, const options *o, agreement *found) {
    const burnish_view view = view_for(&v->eye, o->size[0], o->size[1]);
    drawn_desc desc = {.needs = needs_of_look(&v->scene, o), .without_repeats = true};
    desc.needs.attributes = CAPTURED_ATTRIBUTES;
    posed_crowd posed = {.uploaded_bytes = 0};
    drawn_scene drawn = {.on_cpu = NULL};
    burnish_report report;
    const bool ok =
        posed_crowd_create(&posed, &v->gpu, &v->scene, o, v->error) &&
        drawn_scene_create(&drawn, &v->gpu, &posed, o, desc, v->error) &&
        drawn_scene_run(&drawn, &v->gpu, &posed, o, &view, posed_at, &report, v->error) &&
        (report.wanted_triangles <= CAPACITY || explain_overflow(v, report.wanted_triangles)) &&
        (desc.needs.back_end == BURNISH_BUFFERS ? check_buffers(v, &drawn, found)
                                                : check_patches(v, &drawn, report, found));
    drawn_scene_destroy(&drawn);
    posed_crowd_destroy(&posed, &v->gpu);
    return ok;
}

static const struct route {
    const char *name;
    uint32_t draw, level, spacing, update;
    bool is_main;
} routes[] = {
    {"patches", ROUTE_PATCHES, 0, SPACING_BEND, UPDATE_CPU, true},
    {"patches with even lines and GPU updates", ROUTE_PATCHES, 0, SPACING_EVEN, UPDATE_GPU, false},
    {"patches at a level", ROUTE_PATCHES, LEVEL, SPACING_EVEN, UPDATE_CPU, false},
    {"buffers", ROUTE_BUFFERS, 0, SPACING_BEND, UPDATE_CPU, true},
    {"buffers at a level, with GPU updates", ROUTE_BUFFERS, LEVEL, SPACING_EVEN, UPDATE_GPU,
     false}};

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
              check_scene(v, &o, &found);
    if (!ok && v->error->kind == BURNISH_ERROR_LIMIT) {
        json_add_text(result, "skipped", v->error->message);
        return true;
    }
    const double distance = found.distance / v->scene.diagonal;
    if (ok) {
        json_add_number(result, "triangles", (double)found.triangles);
        json_add_number(result, "distance", distance);
        json_add_number(result, "turned_normals", (double)found.turned_normals);
        json_add_number(result, "cracks", (double)found.cracks);
    }
    ok = ok && (found.vertices || FAIL(v->error, DEVICE, "it gave no triangles")) &&
         (distance <= most_distance ||
          FAIL(v->error, DEVICE, "a vertex is %.2g of the diagonal from the CPU's", distance)) &&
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
