#include "io/file.h"
#include "io/glb/glb.h"
#include "io/text.h"

static uint64_t mix(uint64_t hash, const void *data, size_t size) {
    const wide_key more = split_key(burnish__hash_bytes(data, size));
    return hash_step(hash_step(hash, more.words[0]), more.words[1]);
}

#define MIX(hash, list) mix(hash, (list).at, (list).count * sizeof *(list).at)

/* Instances of one mesh have one hash, and so become instances again. */
static wide_key hash_of(const glb *g, const object *o) {
    const solid *s = &o->solid;
    uint64_t hash =
        MIX(MIX(MIX(MIX(1, s->positions), s->dual_shares), s->influence_ends), s->influences);
    hash = MIX(MIX(MIX(MIX(MIX(hash, s->faces.sizes), s->faces.vertices), s->faces.flags),
                   s->faces.creases),
               s->faces.corners);
    for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++)
        hash = MIX(hash, s->faces.attributes[kind]);
    for (size_t i = 0; i < s->shapes.count; i++)
        hash = MIX(hash, s->shapes.at[i].deltas);
    for (size_t f = 0; f < s->parts.count; f++)
        hash = hash_step(hash, s->named_parts ? ~s->parts.at[f]
                                              : g->model->parts.at[s->parts.at[f]].material);
    return split_key(hash_step(
        hash, g->desc->surface && g->desc->tolerance > 0 ? float_key(o->scale) >> 16 : 0));
}

static bool write_mesh(glb *g, object *o) {
    pool memory = {.allocator = g->d.memory.allocator};
    solid smooth;
    triangle_mesh finer = {.indices.count = 0};
    if (o->joints.count > UINT16_MAX)
        return FAIL(g->error, LIMIT, "a skin passes glTF's limit of 65,535 joints; split the mesh");
    const bool ok =
        (!g->desc->surface || burnish__glb_smooth(g, o, &smooth, &finer, &memory)) &&
        burnish__glb_write_mesh(g, o, g->desc->surface ? &smooth : &o->solid, &finer, &memory);
    g->d.memory.failed |= memory.failed;
    burnish__pool_free(&memory);
    return ok && !g->d.memory.failed;
}

static bool write_meshes(glb *g) {
    uint32_t *firsts = NEW(&g->d.memory, uint32_t, g->objects.count);
    key_set kinds;
    bool ok = burnish__keys_init(&kinds, &g->d.memory, g->objects.count, 2);
    for (uint32_t i = 0; ok && i < g->objects.count; i++) {
        object *o = &g->objects.at[i];
        const uint32_t known = kinds.count, kind = burnish__keys_add(&kinds, hash_of(g, o).words);
        firsts[kind] = kind == known ? i : firsts[kind];
        ok = (kind < known || write_mesh(g, o)) &&
             goes_on(g, 0.8 * (i + 1) / (double)g->objects.count);
        o->mesh = g->objects.at[firsts[kind]].mesh;
        for (size_t level = 0; level < COUNT_OF(o->mesh.errors); level++)
            g->report.errors[level] =
                fmaxf(g->report.errors[level], o->mesh.errors[level] * o->scale);
    }
    return ok;
}

static bool write_all(glb *g) {
    const burnish_model *m = g->model;
    json_list head = {.count = 0};
    if ((g->rest = NEW(&g->d.memory, posed_node, m->rig.nodes.count)) == NULL)
        return false;
    burnish__rest_nodes(&m->rig, g->rest);
    if (m->rig.nodes.count)
        burnish__place_nodes(&m->rig, g->rest);
    if (g->desc->surface && m->faces.attributes[MORE_UVS].count)
        burnish__tell_of_loss(g->d.output,
                              "a smooth mesh has only the set of UVs that its textures use");
    burnish__use_extension(&g->d, CAGE_EXTENSION);
    burnish__emit(&g->d, &head,
                  "'asset':{'version':'2.0','generator':%s},'scene':0,'scenes':[{'nodes':[0]}],"
                  "'extensions':{%s:{'version':%u,'conversion':0,'up':%v,'metresPerUnit':%f}}",
                  "Burnish " BURNISH_VERSION, CAGE_EXTENSION, (uint32_t)CAGE_VERSION, 3, m->info.up,
                  m->info.metres_per_unit);
    return burnish__glb_find_objects(g) && write_meshes(g) && burnish__glb_write_materials(g) &&
           burnish__glb_write_nodes(g) && burnish__glb_write_clips(g) && goes_on(g, 1) &&
           burnish__save_document(&g->d, &head, g->error);
}

bool burnish_write_gltf(const burnish_gltf_desc *desc, burnish_gltf_report *report,
                        burnish_error *error) {
    if (!GIVEN(error, desc) || !GIVEN(error, desc->model) || !GIVEN(error, desc->output.path) ||
        !burnish__check_allocator(&desc->output.allocator, error))
        return false;
    const burnish_model_info *info = &desc->model->info;
    const char *path = desc->output.path;
    if (!burnish__has_extension(path, "glb"))
        return FAIL(error, ARGUMENT, "%s: the path must end in .glb", path);
    if (info->repeat_count)
        return FAIL(
            error, ARGUMENT,
            "%s: load the model without keep_instances; the file will have instances anyway", path);
    if (desc->lod_count > (desc->surface ? BURNISH_MAX_LODS : 0) || desc->level > BURNISH_MAX_LEVEL)
        return FAIL(error, ARGUMENT,
                    "%s: lod_count may be up to %d, with a surface, and level up to %u", path,
                    BURNISH_MAX_LODS, BURNISH_MAX_LEVEL);
    if (!burnish_check_output(path, info->files, info->file_count, error) ||
        !burnish_check_output(path, desc->output.inputs, desc->output.input_count, error))
        return false;
    glb g = {{.memory.allocator = desc->output.allocator, .output = &desc->output},
             desc,
             desc->model,
             .error = error};
    bool written = write_all(&g);
    if (g.d.memory.failed)
        written = FAIL_MEMORY(error);
    burnish__pool_free(&g.d.memory);
    if (!written)
        burnish__prefix_error(error, path);
    if (written && report)
        *report = g.report;
    return written;
}
