/* From a model and the options to the surface that the artist meant. */
#include "scene/scene.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Local refinement draws a crease as sharp from the first on, and no step wears off the second. */
static const float nearly_sharp = 6, always_sharp = 10;

static bool is_named(const scene *s, const burnish_part *part, const char *name) {
    return strcmp(part->group, name) == 0 ||
           (part->material != BURNISH_NONE &&
            strcmp(s->info->materials[part->material].name, name) == 0);
}

static bool flatten(scene *s, const char *name, burnish_error *error) {
    char known[200] = "";
    bool found = false;
    for (const burnish_part *p = s->info->parts; p < s->info->parts + s->info->part_count; p++) {
        if (*p->group && !strstr(known, p->group))
            snprintf(known + strlen(known), sizeof known - strlen(known), "%s%s",
                     *known ? ", " : "", p->group);
        bool named = is_named(s, p, name);
        s->flat_parts[p - s->info->parts] |= named;
        found |= named;
    }
    return found ||
           FAIL(error, INPUT, "%s has no part or material \"%s\" for --flat; %s%s", s->name, name,
                *known ? "its parts are " : "its parts have no names", known);
}

static uint32_t overridden(uint32_t flags, const options *o) {
    static const uint32_t uv_rules[UVS_FROM_FILE] = {[UVS_NONE] = BURNISH_FACE_UVS_NONE,
                                                     [UVS_PLUS1] = BURNISH_FACE_UVS_CORNERS_PLUS1,
                                                     [UVS_PLUS2] = BURNISH_FACE_UVS_CORNERS_PLUS2};
    const uint32_t uvs = o->linear_uvs ? UVS_LINEAR : o->uvs;
    if (uvs != UVS_FROM_FILE)
        flags = (flags & ~(uint32_t)BURNISH_FACE_UVS_FIELD) | uv_rules[uvs];
    if (o->corners != CORNERS_FROM_FILE)
        flags = (flags & ~(uint32_t)(BURNISH_FACE_ROUND_CORNERS | BURNISH_FACE_NO_BOUNDARY)) |
                (o->corners == CORNERS_ROUND ? BURNISH_FACE_ROUND_CORNERS : 0);
    return flags;
}

bool scene_flag_faces(scene *s, const options *o, burnish_error *error) {
    uint32_t count = s->info->cage.face_count;
    free(s->face_flags);
    if (!HAVE(error, s->face_flags = calloc(count, sizeof *s->face_flags)))
        return false;
    for (uint32_t f = 0; f < count; f++)
        s->face_flags[f] = overridden(s->info->face_flags ? s->info->face_flags[f] : 0, o);
    for (uint32_t p = 0; p < s->info->part_count; p++)
        for (uint32_t i = 0;
             (s->flat_parts[p] || o->unsmoothed) && i < s->info->parts[p].face_count; i++)
            s->face_flags[s->info->parts[p].first_face + i] |= BURNISH_FACE_FLAT;
    return scene_take_census(s, error);
}

static bool round_tags(scene *s, burnish_error *error) {
    const burnish_cage *cage = &s->info->cage;
    s->sharp_creases = calloc((size_t)cage->crease_count + 1, sizeof *s->sharp_creases);
    s->sharp_corners = calloc((size_t)cage->corner_count + 1, sizeof *s->sharp_corners);
    if (!HAVE(error, s->sharp_creases) || !HAVE(error, s->sharp_corners))
        return false;
    for (uint32_t i = 0; i < cage->crease_count; i++) {
        s->sharp_creases[i] = cage->creases[i];
        s->sharp_creases[i].sharpness = cage->creases[i].sharpness >= 1 ? always_sharp : 0;
    }
    for (uint32_t i = 0; i < cage->corner_count; i++)
        s->sharp_corners[i] = (burnish_corner){cage->corners[i].vertex,
                                               cage->corners[i].sharpness >= 1 ? always_sharp : 0};
    return true;
}

bool scene_find_flat_parts(scene *s, const options *o, burnish_error *error) {
    s->flat_parts = calloc(s->info->part_count, sizeof(bool));
    s->hidden_parts = calloc(s->info->part_count, sizeof(bool));
    bool ok = HAVE(error, s->flat_parts) && HAVE(error, s->hidden_parts);
    for (uint32_t i = 0; ok && i < o->flat.count; i++)
        ok = flatten(s, o->flat.at[i], error);
    return ok && round_tags(s, error) && scene_flag_faces(s, o, error);
}

/* The greatest sharpness that is neither smooth nor nearly sharp. */
static float greatest_semi_sharpness(const burnish_cage *cage) {
    float most = 0;
    for (uint32_t i = 0; i < cage->crease_count + cage->corner_count; i++) {
        float sharpness = i < cage->crease_count ? cage->creases[i].sharpness
                                                 : cage->corners[i - cage->crease_count].sharpness;
        most = sharpness < nearly_sharp ? fmaxf(most, sharpness) : most;
    }
    return most;
}

bool has_semi_sharp(const burnish_cage *cage) {
    return greatest_semi_sharpness(cage) > 0;
}

static bool needs_uvs(const scene *s, const options *o) {
    bool textured = o->texture;
    for (uint32_t i = 0; i < s->info->material_count; i++)
        for (burnish_map_kind kind = 0; kind < BURNISH_MAP_KINDS; kind++)
            textured |= burnish_material_get_map(&s->info->materials[i], kind).path != NULL;
    return o->command == EXPORT || o->displace || o->fragment || o->shade == SHADE_CHECKER ||
           (textured && o->shade == SHADE_LIT && o->command != INFO && !o->cpu_only);
}

burnish_scheme scene_scheme(const scene *s, const options *o, char reason[64]) {
    const char *option = o->interpolate                    ? "--interpolate"
                         : o->isolate != ISOLATE_AS_NEEDED ? "--isolate"
                                                           : NULL;
    const bool automatic = o->scheme.at[0] == SCHEME_AUTO;
    if (reason && !automatic)
        snprintf(reason, 64, "--scheme asks for it");
    else if (reason && option)
        snprintf(reason, 64, "%s belongs to it", option);
    else if (reason)
        snprintf(reason, 64, "the cage has %s",
                 s->beyond_bi3 ? s->beyond_bi3 : "only quads, no tags and a regular boundary");
    return !automatic                 ? (burnish_scheme)o->scheme.at[0]
           : option || !s->beyond_bi3 ? BURNISH_BI3
                                      : BURNISH_CATMULL_CLARK;
}

/* Hard surfaces have few, large faces, on which one step still shows. Straight seams make the
 * UVs irregular all along them. Where a sharp crease ends, bi3 by itself gives it no pull, and each
 * step only halves that error. */
static uint32_t isolation_for(const scene *s, const options *o) {
    enum { FOR_CREASES = 2, FOR_CREASE_ENDS = 5 };
    if (o->isolate != ISOLATE_AS_NEEDED)
        return o->isolate;
    bool creased = !o->sharp_creases && has_semi_sharp(&s->info->cage);
    bool seamed = s->info->cage.uv_count &&
                  (o->uvs == UVS_SEAMS ||
                   ((s->face_flags[0] & BURNISH_FACE_UVS_FIELD) == BURNISH_FACE_UVS_BOUNDARIES &&
                    needs_uvs(s, o)));
    return o->refine ? 0 : creased || seamed ? FOR_CREASES : s->crease_ends ? FOR_CREASE_ENDS : 0;
}

burnish_surface_desc scene_surface_desc(const scene *s, const options *o) {
    const burnish_scheme scheme = scene_scheme(s, o, NULL);
    bool local = scheme == BURNISH_BI3 && !o->interpolate && o->isolate != 0, flagged = false;
    for (uint32_t f = 0; f < s->info->cage.face_count; f++)
        flagged |= s->face_flags[f] != 0;
    burnish_surface_desc desc = {.cage = s->info->cage,
                                 .scheme = scheme,
                                 .refine = o->refine,
                                 .strict = o->strict,
                                 .linear_uvs = o->linear_uvs || o->uvs == UVS_LINEAR,
                                 .displaced = o->displace != NULL,
                                 .interpolate = o->interpolate && scheme == BURNISH_BI3,
                                 .blend = scheme == BURNISH_QUARTIC ? o->blend : 0,
                                 .alpha = scheme == BURNISH_SPATCH ? o->alpha : 0,
                                 .beta = scheme == BURNISH_SPATCH ? o->beta : 0,
                                 .isolate = local ? isolation_for(s, o) : 0,
                                 .semi_sharp = local && !o->sharp_creases,
                                 .keep_valence_2 = local,
                                 .straight_seams = o->uvs == UVS_SEAMS,
                                 .face_flags = flagged ? s->face_flags : NULL};
    if (o->sharp_creases && scheme == BURNISH_CATMULL_CLARK) {
        desc.cage.creases = s->sharp_creases;
        desc.cage.corners = s->sharp_corners;
    }
    if (!needs_uvs(s, o)) {
        desc.cage.uv_count = 0;
        desc.cage.uvs = NULL;
        desc.cage.uv_indices = NULL;
    }
    return desc;
}

bool scene_build(scene *s, const options *o, burnish_error *error) {
    if ((o->texture || o->displace) && !s->info->cage.uv_count)
        return FAIL(error, INPUT, "%s has no UVs, which %s needs", s->name,
                    o->texture ? "--texture" : "--displace");
    if (!scene_load_heights(s, o, error))
        return false;
    burnish_surface *made;
    burnish_surface_desc desc = scene_surface_desc(s, o);
    if (!burnish_surface_create(&desc, &made, error))
        return BLAME(error, s->name);
    burnish_surface_destroy(s->surface);
    s->surface = made;
    return true;
}

void scene_warn_of_findings(const scene *s, const options *o) {
    const burnish_surface_info *info = burnish_surface_get_info(s->surface);
    for (size_t i = 0; i < COUNT_OF(s->hints); i++)
        if (*s->hints[i])
            warn("%s: %s", s->name, s->hints[i]);
    for (const burnish_finding *f = info->findings; f < info->findings + info->finding_count; f++)
        if (strcmp(f->name, "semi_sharp_creases") != 0)
            warn("%s: %s: %u, such as %s; %s", s->name, f->name, f->count, f->example, f->remedy);
        else if (!o->sharp_creases &&
                 ceilf(greatest_semi_sharpness(&s->info->cage)) > (float)o->refine)
            warn("%s has semi-sharp creases, which are rounded here; --refine %.0f honours them, "
                 "and "
                 "so do catmull-clark and plain bi3",
                 s->name, ceil((double)greatest_semi_sharpness(&s->info->cage)));
}

bool scene_tessellate(const scene *s, const options *o, const burnish_pose *pose, bool weld,
                      uint32_t max_triangles, burnish_tessellation **made, burnish_error *error) {
    burnish_tessellation_desc desc = {
        o->level.at[0],           weld,         o->tolerance, pose, scene_heights(s),
        displace_scale_for(s, o), max_triangles};
    if (!burnish_tessellation_create(s->surface, &desc, made, error))
        return BLAME(error, s->name);
    float distance = burnish_tessellation_get_info(*made)->distance;
    if (!weld && distance > o->tolerance)
        warn("%s: at the greatest level, triangles still lie %.3g from the surface", s->name,
             (double)distance);
    return true;
}

bool scene_rest_pose(const scene *s, burnish_pose **made, burnish_error *error) {
    return burnish_pose_create(s->surface, made, error) &&
           burnish_pose_update(*made, &(burnish_update){.positions = s->info->cage.positions},
                               error);
}

uint64_t least_triangles(const scene *s) {
    const burnish_patches *p = burnish_surface_get_patches(s->surface);
    uint64_t count = 0;
    for (const burnish_batch *b = p->batches; b < p->batches + p->batch_count; b++)
        count += (uint64_t)b->patch_count * (b->corners - 2);
    return count * s->copies;
}
