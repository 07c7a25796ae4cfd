#include "schemes/spatch.h"

#include <math.h>

/* Whether a vertex looks like one of the regular triangular grid, where the surface is the quartic
 * box spline. */
static bool is_box_vertex(const mesh *m, const shape *options, const sector *s) {
    if (s->kind != SECTOR_SMOOTH || s->faces != 6 || options->alpha != 0 || options->beta != 1)
        return false;
    for (uint32_t j = 0; j < 6; j++)
        if (mesh_sides(m, m->face[m->ring[s->first + j]]) != 3)
            return false;
    return true;
}

/* Whether the key points are twisted as in (6.10), which makes four such corners a bicubic. */
static bool is_bicubic_vertex(const shape *options, const sector *s) {
    return options->bilinear || (sector_is_smooth(s) && s->faces == 4);
}

static bool classify(const mesh *m, const shape *options, uint8_t *kinds, pool *scratch) {
    (void)scratch;
    for (uint32_t f = 0; f < m->face_count; f++) {
        uint32_t n = mesh_sides(m, f);
        bool bicubic = n == 4, box = n == 3;
        for (uint32_t c = m->face_start[f]; c < m->face_start[f + 1]; c++) {
            bicubic = bicubic && is_bicubic_vertex(options, mesh_sector(m, c));
            box = box && is_box_vertex(m, options, mesh_sector(m, c));
        }
        memset(&kinds[m->face_start[f]],
               bicubic ? BURNISH_BICUBIC
               : box   ? BURNISH_QUARTIC_TRIANGLE
                       : BURNISH_RIBBONS,
               n);
    }
    return true;
}

/* Section 5.3.2: the embedding at the centroid of corner 0 and its two neighbours. */
static bool plan_key_weights(setup *s, spatch_plan *plan, uint32_t n) {
    float *weights = plan->key_weights[n] = NEW(s->memory, float, 2 * (size_t)n);
    if (!weights)
        return false;
    double half = PI / n, x = (1 + 2 * cos(2 * half)) / 3, sum = 0, raw[BURNISH_MAX_SIDES];
    for (uint32_t j = 0; j < n; j++) {
        raw[j] = 1 / ((cos(half) - x * cos((2.0 * j - 1) * half)) *
                      (cos(half) - x * cos((2.0 * j + 1) * half)));
        sum += raw[j];
    }
    for (uint32_t j = 0; j < n; j++)
        weights[j] = weights[n + j] = (float)(raw[j] / sum);
    plan->cosines[n] = n == 4 ? 0 : (float)cos(2 * half);
    return true;
}

static bool plan_vertex(setup *s, spatch_plan *plan, uint32_t index) {
    const sector *of = &s->m->sectors[index];
    spatch_vertex *v = &plan->vertices[index];
    const star *f = &v->star;
    *v = (spatch_vertex){0};
    if (!burnish__star_plan(s, of, &v->star))
        return false;
    if (sector_is_smooth(of) && f->order != 4) {
        if (!(v->half_angles = burnish__circle(s, 2 * f->order)))
            return false;
        v->alpha = f->angles[2] / 2 + s->shape.alpha;
        v->tangent_scale = s->shape.beta / ((float)f->order * v->half_angles[2]);
    }
    for (uint32_t j = 0; j < f->faces; j++)
        plan->corners[s->m->ring[of->first + j]] =
            (spatch_corner){.vertex = f->vertex,
                            .position = f->position,
                            .key = star_inner(f, j),
                            .toward = {star_toward(f, j), star_toward(f, j + 1)},
                            .plain = {star_plain(f, j), star_plain(f, j + 1)},
                            .c = f->order == 4 ? 0 : f->angles[2],
                            .s = f->order == 4 ? 1 : f->angles[3],
                            .twist = is_bicubic_vertex(&s->shape, of) ? 0.5f : 0};
    return true;
}

/* Whether a cubic with positive ends dips below zero between them. */
static bool goes_negative(double a, double b, double c, double d) {
    double first = b - a, second = c - 2 * b + a, third = d - 3 * c + 3 * b - a;
    double discriminant = second * second - first * third;
    if ((b >= 0 && c >= 0) || discriminant < 0)
        return false;
    double t = -first / (second + sqrt(discriminant)); /* the local minimum */
    return t > 0 && t < 1 && a + t * (3 * first + t * (3 * second + t * third)) < 0;
}

/* An inner coefficient of nu (section 5.5.1), from the end `near`. */
static float nu(const spatch_corner *before, const spatch_corner *near, const spatch_corner *far,
                float cn) {
    return (3 - before->c - 2 * cn - near->c * (1 + 2 * near->c - far->c - 2 * cn)) / (3 * near->s);
}

static void plan_side(setup *s, spatch_plan *plan, uint32_t c) {
    const mesh *m = s->m;
    uint32_t next = mesh_next(m, c);
    spatch_corner *near = &plan->corners[c];
    const spatch_corner *far = &plan->corners[next];
    float cn = plan->cosines[mesh_sides(m, m->face[c])];
    near->nu[0] = nu(&plan->corners[mesh_previous(m, c)], near, far, cn);
    near->nu[1] = nu(&plan->corners[mesh_next(m, next)], far, near, cn);
    if (s->folds && !mesh_is_sharp(m, c) &&
        goes_negative(near->s, near->nu[0], near->nu[1], far->s))
        s->folds[near->c > far->c ? near->vertex : far->vertex] = true;

    if (mesh_is_sharp(m, c) || (near->c == 0 && far->c == 0))
        near->degree = 3;
    else if (is_box_vertex(m, &s->shape, mesh_sector(m, c)) &&
             is_box_vertex(m, &s->shape, mesh_sector(m, next)))
        near->degree = 4;
    else
        near->degree = 5;
}

static void write_bicubic(const spatch_corner *corner, uint32_t *group) {
    for (int k = 0; k < 4; k++, corner++, group += BURNISH_BICUBIC_GROUP) {
        const uint32_t points[4] = {corner->position, corner->plain[0], corner->plain[1],
                                    corner->key};
        memcpy(group, points, sizeof points);
    }
}

/* A face of three or four sides has one record. Any other has one for each triangle of its fan. */
static bool write_ribbons(setup *s, const spatch_plan *plan, spatch_face face) {
    uint32_t n = mesh_sides(s->m, face.face), start = s->m->face_start[face.face];
    const float *polygon = burnish__circle(s, n), centre[2] = {0, 0};
    const float normal[2] = {(float)cos(PI / n), (float)sin(PI / n)};
    for (uint32_t j = 0; polygon && j < (n > 4 ? n : 1); j++) {
        uint32_t *body = &s->table[s->body_of[start + j]];
        body[BURNISH_SPATCH_FIRST] = face.first;
        body[BURNISH_SPATCH_SIDE] = j;
        for (uint32_t k = 0; k < (n > 4 ? 1 : n); k++)
            body[BURNISH_SPATCH_DEGREES] |= plan->corners[start + j + k].degree << 4 * k;
        memcpy(body + BURNISH_SPATCH_DOMAIN, &polygon[2 * (size_t)j], sizeof(float[4]));
        memcpy(body + BURNISH_SPATCH_DOMAIN + 4, n > 4 ? centre : &polygon[2 * (size_t)(n - 1)],
               sizeof centre);
        memcpy(body + BURNISH_SPATCH_NORMAL, normal, sizeof normal);
    }
    return polygon != NULL;
}

static bool plan_faces(setup *s, spatch_plan *plan) {
    const mesh *m = s->m;
    uint32_t count = 0;
    for (uint32_t f = 0; f < m->face_count; f++) {
        uint32_t n = mesh_sides(m, f), start = m->face_start[f];
        uint32_t *body = &s->table[s->body_of[start]];
        if (!plan->key_weights[n] && !plan_key_weights(s, plan, n))
            return false;
        for (uint32_t j = 0; j < n; j++)
            plan_side(s, plan, start + j);
        uint8_t kind = s->kinds[start];
        if (kind == BURNISH_BICUBIC) {
            write_bicubic(&plan->corners[start], body);
            continue;
        }
        spatch_face face = plan->faces[count++] = (spatch_face){
            f, take_points(s, kind == BURNISH_RIBBONS ? n * BURNISH_RIBBON_POINTS : 15), kind};
        if (kind == BURNISH_RIBBONS && !write_ribbons(s, plan, face))
            return false;
        for (uint32_t i = 0; kind == BURNISH_QUARTIC_TRIANGLE && i < 15; i++)
            body[i] = face.first + i;
    }
    add_pass(s, PASS_SPATCH_FACES, count);
    return true;
}

static bool plan(setup *s) {
    const mesh *m = s->m;
    spatch_plan *made = NEW(s->memory, spatch_plan, 1);
    if (!made)
        return false;
    *made = (spatch_plan){.m = m,
                          .vertices = NEW(s->memory, spatch_vertex, m->sector_count),
                          .corners = NEW_ZEROED(s->memory, spatch_corner, m->corner_count),
                          .faces = NEW(s->memory, spatch_face, m->face_count)};
    if (s->memory->failed)
        return false;
    for (uint32_t i = 0; i < m->sector_count; i++)
        if (!plan_vertex(s, made, i))
            return false;
    add_pass(s, PASS_SPATCH_KEYS, m->face_count);
    add_pass(s, PASS_SPATCH_VERTICES, m->sector_count);
    s->program.plan = made;
    s->program.read_points = s->program.point_count;
    return plan_faces(s, made);
}

const scheme burnish__spatch = {.least_sides = 3,
                                .most_sides = BURNISH_MAX_SIDES,
                                .sharp_from = 1,
                                .reads_adjacency = true,
                                .general_kind = BURNISH_RIBBONS,
                                .classify = classify,
                                .plan = plan};
