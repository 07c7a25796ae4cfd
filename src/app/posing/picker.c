#include "posing/picker.h"

#include "scene/faces.h"

#include <cglm/cglm.h>
#include <string.h>

void picker_close(picker *p) {
    burnish_query_destroy(p->query);
    poser_destroy(&p->poser);
    p->query = NULL;
}

/* Returns the cage, or NULL on failure. */
static const float *pose_copy(picker *p, const scene *s, uint32_t copy, double seconds,
                              burnish_error *error) {
    if (!p->query && !(poser_create(&p->poser, s, error) &&
                       burnish_query_create(s->surface, &p->query, error))) {
        picker_close(p);
        return NULL;
    }
    const burnish_update update = {.positions = poser_positions(&p->poser, s, copy, seconds)};
    return burnish_pose_update(p->poser.pose, &update, error) ? update.positions : NULL;
}

static void find_matrix(const scene *s, const spot *at, mat4 to_world) {
    const burnish_repeat r = scene_repeat(s, at->repeat);
    vec3 offset;
    scene_copy_offset(s, at->copy, offset);
    glm_mat4_identity(to_world);
    for (int row = 0; row < 3; row++)
        for (int column = 0; column < 4; column++)
            to_world[column][row] =
                r.matrices[at->place][row][column] + (column == 3 ? offset[row] : 0);
}

/* Passes through faces that the instance lacks, or that are hidden. Keeps a nearer spot. */
static void cast_at_instance(const picker *p, const scene *s, spot at, vec3 origin, vec3 direction,
                             spot *nearest) {
    enum { MOST_LAYERS = 1000 };
    const burnish_repeat r = scene_repeat(s, at.repeat);
    mat4 to_cage;
    vec3 start, way;
    find_matrix(s, &at, to_cage);
    glm_mat4_inv(to_cage, to_cage);
    glm_mat4_mulv3(to_cage, origin, 1, start);
    glm_mat4_mulv3(to_cage, direction, 0, way);
    const float stretch = glm_vec3_norm(way), past_a_hit = 1e-5f * s->diagonal;
    float gone = 0;
    for (int i = 0; i < MOST_LAYERS; i++) {
        vec3 from = {start[0], start[1], start[2]};
        glm_vec3_muladds(way, gone, from);
        if (!burnish_query_ray(p->query, from, way, (nearest->hit.distance - gone) * stretch,
                               &at.hit))
            return;
        at.hit.distance = gone + at.hit.distance / stretch;
        if (at.hit.face - r.first_face < r.face_count &&
            !s->hidden_parts[part_of_face(s, at.hit.face)]) {
            *nearest = at;
            return;
        }
        gone = at.hit.distance + past_a_hit / stretch;
    }
}

/* Whether a ray passes near enough for a copy of a crowd to be worth posing. */
static bool passes_by(const scene *s, uint32_t copy, vec3 origin, vec3 direction, float nearest) {
    vec3 middle;
    scene_copy_offset(s, copy, middle);
    for (int i = 0; i < 3; i++)
        middle[i] += (s->low[i] + s->high[i]) / 2 - origin[i];
    const float along = glm_vec3_dot(middle, direction);
    glm_vec3_muladds(direction, -along, middle);
    return s->copies == 1 || (glm_vec3_norm(middle) < s->diagonal && along - s->diagonal < nearest);
}

bool picker_cast(picker *p, const scene *s, double seconds, const float origin[3],
                 const float direction[3], spot *found, burnish_error *error) {
    vec3 from = {origin[0], origin[1], origin[2]}, way = {direction[0], direction[1], direction[2]};
    *found = no_spot();
    found->hit.distance = INFINITY;
    for (spot at = {.copy = 0}; at.copy < s->copies; at.copy++) {
        if (!passes_by(s, at.copy, from, way, found->hit.distance))
            continue;
        if (!pose_copy(p, s, at.copy, seconds, error) ||
            !burnish_query_update(p->query, p->poser.pose, error))
            return false;
        for (at.repeat = 0; at.repeat <= s->info->repeat_count; at.repeat++)
            for (at.place = 0; at.place < scene_repeat(s, at.repeat).count; at.place++)
                cast_at_instance(p, s, at, from, way, found);
    }
    return true;
}

/* The middle of some vertices, and twice the way from that to the farthest. */
static void measure_vertices(const float *positions, const uint32_t *vertices, uint32_t count,
                             sight *to) {
    for (uint32_t k = 0; k < 3 * count; k++)
        to->position[k % 3] += positions[3 * (size_t)vertices[k / 3] + k % 3] / (float)count;
    for (uint32_t k = 0; k < count; k++) {
        const float *v = &positions[3 * (size_t)vertices[k]];
        to->size = fmaxf(to->size, 2 * glm_vec3_distance((vec3){v[0], v[1], v[2]}, to->position));
    }
}

/* Down the normal; or if that is soon blocked, from the clearest of four slants. */
static void find_clear_view(const picker *p, const scene *s, vec3 normal, sight *to) {
    const float lift = 1e-4f * s->diagonal, room_enough = 0.2f * s->diagonal;
    vec3 across[2];
    glm_vec3_crossn(normal, fabsf(normal[0]) < 0.7f ? GLM_XUP : GLM_YUP, across[0]);
    glm_vec3_cross(normal, across[0], across[1]);
    for (int i = 0; i <= 4 && to->clear < room_enough; i++) {
        vec3 way = {normal[0], normal[1], normal[2]}, from;
        glm_vec3_muladds(across[i % 2], i == 0 ? 0.0f : i <= 2 ? 1 : -1, way);
        glm_vec3_copy(to->position, from);
        glm_vec3_muladds(way, lift, from);
        burnish_hit blocked = {.distance = INFINITY};
        burnish_query_ray(p->query, from, way, INFINITY, &blocked);
        if (blocked.distance >= to->clear) {
            to->clear = blocked.distance;
            glm_vec3_normalize_to(way, to->back);
        }
    }
}

/* A face that has no surface, an edge or a vertex is shown with whatever surface is closest. */
bool picker_find_sight(picker *p, const scene *s, double seconds, uint32_t face,
                       const uint32_t vertices[2], sight *found, burnish_error *error) {
    const float *positions = pose_copy(p, s, 0, seconds, error);
    const burnish_cage *cage = &s->info->cage;
    if (!positions || !burnish_query_update(p->query, p->poser.pose, error))
        return false;
    *found = (sight){.clear = 0};
    if (face == BURNISH_NONE)
        measure_vertices(positions, vertices, vertices[1] == BURNISH_NONE ? 1 : 2, found);
    else
        measure_vertices(positions, cage->indices + s->corner_starts[face], cage->face_sizes[face],
                         found);
    const float middle = burnish_surface_get_face(s->surface, face, NULL, 0) == 4 ? 0.5f : 1;
    burnish_hit *hit = &found->spot.hit;
    burnish_sample at;
    *hit = (burnish_hit){face, 0, {middle, middle}, 0};
    if (face != BURNISH_NONE && burnish_pose_evaluate_hits(p->poser.pose, hit, 1, &at, NULL))
        memcpy(found->position, at.position, sizeof found->position);
    else if (!burnish_query_closest(p->query, found->position, INFINITY, hit) ||
             !burnish_pose_evaluate_hits(p->poser.pose, hit, 1, &at, error))
        return FAIL(error, INPUT, "%s: that place is too far from the surface to show", s->name);
    find_clear_view(p, s, at.normal, found);
    vec3 offset;
    scene_copy_offset(s, 0, offset);
    glm_vec3_add(found->position, offset, found->position);
    return true;
}

static void add_line(outline *made, mat4 to_world, float *from, float *to) {
    glm_mat4_mulv3(to_world, from, 1, made->lines[made->line_count][0]);
    glm_mat4_mulv3(to_world, to, 1, made->lines[made->line_count++][1]);
}

/* Each corner gives the halves of its two sides. A face with too many sides has only its pin. */
bool picker_outline(picker *p, const scene *s, double seconds, const spot *at, outline *made,
                    burnish_error *error) {
    enum { MOST_STEPS = 12 };
    const float pin_length = 0.01f * s->diagonal;
    burnish_sample samples[MOST_STEPS + 1];
    if (!pose_copy(p, s, at->copy, seconds, error) ||
        !burnish_pose_evaluate_hits(p->poser.pose, &at->hit, 1, samples, error))
        return false;
    mat4 to_world;
    vec3 tip = {samples->position[0], samples->position[1], samples->position[2]};
    find_matrix(s, at, to_world);
    glm_vec3_muladds(samples->normal, pin_length, tip);
    made->line_count = 0;
    add_line(made, to_world, samples->position, tip);
    memcpy(made->position, made->lines[0][0], sizeof made->position);

    const uint32_t sides = burnish_surface_get_face(s->surface, at->hit.face, NULL, 0);
    const uint32_t steps =
        (uint32_t)glm_min(MOST_STEPS, floorf((MOST_OUTLINE_LINES - 1) / (2 * (float)sides)));
    for (uint32_t half = 0; steps && half < 2 * sides; half++) {
        float coordinates[MOST_STEPS + 1][2] = {{0}};
        for (uint32_t i = 0; i <= steps; i++)
            coordinates[i][half % 2] = (sides == 4 ? 0.5f : 1) * (float)i / (float)steps;
        if (!burnish_pose_evaluate(p->poser.pose, at->hit.face, half / 2, coordinates[0], steps + 1,
                                   samples, error))
            return false;
        for (uint32_t i = 0; i < steps; i++)
            add_line(made, to_world, samples[i].position, samples[i + 1].position);
    }
    return true;
}
