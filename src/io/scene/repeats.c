/* Instances that stay instances: those of one rigid mesh, with the same materials, that no clip
 * moves. */
#include "io/scene/scene.h"

static affine placement_of(const instance *use, const posed_node *rest) {
    return affine_product(&rest[use->node].global, &use->bind);
}

static bool can_repeat(const instance *use, const posed_node *rest, const bool *moves) {
    const affine placed = placement_of(use, rest);
    const float volume = fabsf(vdot(vcross(placed.x, placed.y), placed.z));
    return !moves[use->node] && !use->mesh->morphs.count &&
           (!use->mesh->influences.count || use->first_joint == BURNISH_NONE) &&
           use->mesh->faces.sizes.count && volume > 1e-30f && volume < 1e30f;
}

bool burnish__take_repeats(scene *s, const posed_node *rest, instance_list *taken) {
    burnish_model *m = s->model;
    const burnish_model_desc *desc = m->loading->desc;
    const bool wanted = desc->keep_instances && !desc->weld && !desc->clip_file_count;
    bool *moves = NEW_ZEROED(s->scratch, bool, m->rig.nodes.count);
    uint32_t *firsts = NEW(s->scratch, uint32_t, s->instances.count);
    key_set kinds;
    if (!burnish__keys_init(&kinds, s->scratch, wanted ? s->instances.count : 0, 2))
        return false;
    for (size_t i = 0; i < m->rig.tracks.count; i++)
        if (m->rig.tracks.at[i].kind != TRACK_WEIGHT)
            moves[m->rig.tracks.at[i].target] = true;
    for (size_t i = 1; i < m->rig.nodes.count; i++)
        moves[i] |= moves[m->rig.nodes.at[i].parent];
    uint32_t kept = 0;
    for (size_t i = 0; i < s->instances.count; i++) {
        instance use = s->instances.at[i];
        const affine placed = placement_of(&use, rest);
        const wide_key mesh = split_key((uintptr_t)use.mesh);
        uint64_t hash =
            hash_step(hash_step(1 + affine_mirrors(&placed), mesh.words[0]), mesh.words[1]);
        for (uint32_t k = 0; use.materials && k < use.material_count; k++)
            hash = hash_step(hash, use.materials[k]);
        const uint32_t known = kinds.count;
        const uint32_t kind = wanted && can_repeat(&use, rest, moves)
                                  ? burnish__keys_add(&kinds, split_key(hash).words)
                                  : known;
        use.repeat = BURNISH_NONE;
        if (kind == known) {
            firsts[kind] = kept;
            s->instances.at[kept++] = use;
            continue;
        }
        instance *first = &s->instances.at[firsts[kind]];
        if (first->repeat == BURNISH_NONE) {
            first->repeat = (uint32_t)m->repeats.count;
            if (!PUSH(&m->memory, m->repeats, (burnish_repeat){.count = 0}))
                return false;
        }
        m->repeats.at[first->repeat].count++;
        use.repeat = firsts[kind];
        if (!PUSH(s->scratch, *taken, use))
            return false;
    }
    s->instances.count = kept;
    return true;
}

bool burnish__place_repeats(scene *s, const instance_list *taken, posed_node *rest) {
    burnish_model *m = s->model;
    float(*matrices)[3][4] = burnish__pool_take(&m->memory, taken->count, sizeof *matrices);
    uint32_t *nexts = NEW(s->scratch, uint32_t, m->repeats.count);
    if (!matrices || !nexts)
        return false;
    for (uint32_t i = 0, start = 0; i < m->repeats.count; start += m->repeats.at[i++].count) {
        m->repeats.at[i].matrices = (const float(*)[3][4])(matrices + start);
        nexts[i] = start;
    }
    burnish__place_nodes(&m->rig, rest);
    for (size_t i = 0; i < taken->count; i++) {
        const instance *first = &s->instances.at[taken->at[i].repeat];
        const affine from = placement_of(first, rest), back = affine_inverse(&from);
        const affine to = placement_of(&taken->at[i], rest), across = affine_product(&to, &back);
        affine_store_rows(matrices[nexts[first->repeat]++], &across);
    }
    return true;
}
