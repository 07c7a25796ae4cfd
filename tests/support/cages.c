#include "cages.h"

#include <burnish/patches.h>

cage *empty_cage(void) {
    static cage only;
    memset(&only, 0, sizeof only);
    return &only;
}

uint32_t add_vertex(cage *c, float x, float y, float z) {
    CHECK(c->vertex_count < MOST_VERTICES);
    memcpy(c->positions[c->vertex_count], (float[]){x, y, z}, sizeof(float[3]));
    return c->vertex_count++;
}

void add_face(cage *c, uint32_t sides, const uint32_t *vertices) {
    CHECK(c->face_count < MOST_VERTICES && c->index_count + sides <= MOST_CORNERS);
    memcpy(&c->indices[c->index_count], vertices, sides * sizeof *vertices);
    c->starts[c->face_count] = c->index_count;
    c->sizes[c->face_count++] = sides;
    c->index_count += sides;
}

static void remove_face(cage *c, uint32_t face) {
    uint32_t sides = c->sizes[face], *first = &c->indices[c->starts[face]];
    c->index_count -= sides;
    memmove(first, first + sides, (c->index_count - c->starts[face]) * sizeof *first);
    for (c->face_count--; face < c->face_count; face++) {
        c->sizes[face] = c->sizes[face + 1];
        c->starts[face] = c->starts[face + 1] - sides;
    }
}

void add_crease(cage *c, uint32_t a, uint32_t b, float sharpness) {
    CHECK(c->crease_count < COUNT(c->creases));
    c->creases[c->crease_count++] = (burnish_crease){{a, b}, sharpness};
}

uint32_t vertex_at(const cage *c, uint32_t face, uint32_t corner) {
    return c->indices[c->starts[face] + corner % c->sizes[face]];
}

bool find_side(const cage *c, uint32_t a, uint32_t b, uint32_t *face, uint32_t *corner) {
    for (*face = 0; *face < c->face_count; ++*face)
        for (*corner = 0; *corner < c->sizes[*face]; ++*corner)
            if (vertex_at(c, *face, *corner) == a && vertex_at(c, *face, *corner + 1) == b)
                return true;
    return false;
}

bool is_crease(const cage *c, uint32_t a, uint32_t b) {
    for (const burnish_crease *e = c->creases; e < c->creases + c->crease_count; e++)
        if ((e->vertices[0] == a && e->vertices[1] == b) ||
            (e->vertices[0] == b && e->vertices[1] == a))
            return true;
    return false;
}

static float turn(uint32_t i, uint32_t count) {
    return 6.2831853f * (float)i / (float)count;
}

cage *prism_cage(uint32_t sides) {
    cage *c = empty_cage();
    uint32_t *bottom = ARRAY(uint32_t, sides), *top = ARRAY(uint32_t, sides);
    for (uint32_t i = 0; i < sides; i++) {
        bottom[sides - 1 - i] = add_vertex(c, cosf(turn(i, sides)), sinf(turn(i, sides)), -0.7f);
        top[i] = add_vertex(c, cosf(turn(i, sides)), sinf(turn(i, sides)), 0.7f);
    }
    add_face(c, sides, top);
    add_face(c, sides, bottom);
    for (uint32_t i = 0; i < sides; i++)
        ADD_FACE(c, 2 * i, 2 * ((i + 1) % sides), 2 * ((i + 1) % sides) + 1, 2 * i + 1);
    free(bottom);
    free(top);
    return c;
}

cage *cone_cage(uint32_t valence) {
    cage *c = empty_cage();
    for (uint32_t i = 0; i < valence; i++)
        add_vertex(c, cosf(turn(i, valence)), sinf(turn(i, valence)), 0);
    uint32_t top = add_vertex(c, 0, 0, 1), bottom = add_vertex(c, 0, 0, -1);
    for (uint32_t i = 0; i < valence; i++) {
        ADD_FACE(c, i, (i + 1) % valence, top);
        ADD_FACE(c, (i + 1) % valence, i, bottom);
    }
    return c;
}

void twist_cage(cage *c, float rate) {
    for (float(*p)[3] = c->positions; p < c->positions + c->vertex_count; p++) {
        const float x = (*p)[0], y = (*p)[1], angle = rate * (*p)[2];
        (*p)[0] = x * cosf(angle) - y * sinf(angle);
        (*p)[1] = x * sinf(angle) + y * cosf(angle);
    }
}

static void jitter(cage *c, float amount) {
    for (uint32_t v = 0; v < c->vertex_count; v++)
        for (int i = 0; i < 3; i++)
            c->positions[v][i] += random_between(-amount, amount);
}

cage *torus_cage(uint32_t size, bool triangles) {
    cage *c = empty_cage();
    for (uint32_t j = 0; j < size; j++)
        for (uint32_t i = 0; i < size; i++) {
            float radius = 2 + cosf(turn(j, size));
            add_vertex(c, radius * cosf(turn(i, size)), radius * sinf(turn(i, size)),
                       sinf(turn(j, size)));
            uint32_t right = (i + 1) % size, row = size * j, above = size * ((j + 1) % size);
            if (triangles) {
                ADD_FACE(c, row + i, row + right, above + right);
                ADD_FACE(c, row + i, above + right, above + i);
            } else {
                ADD_FACE(c, row + i, row + right, above + right, above + i);
            }
        }
    random_seed(size);
    jitter(c, 0.5f / (float)size);
    return c;
}

/* Raises a smaller copy of a face: on a ring of quads, or as the tip of a pyramid. */
static void extrude(cage *c, uint32_t face, bool to_point) {
    uint32_t sides = c->sizes[face], old[16] = {0}, top[16];
    float centre[3] = {0}, area[3] = {0};
    for (uint32_t k = 0; k < sides; k++) {
        const float *p = c->positions[old[k] = vertex_at(c, face, k)];
        const float *q = c->positions[vertex_at(c, face, k + 1)];
        for (int i = 0; i < 3; i++) {
            centre[i] += p[i] / (float)sides;
            area[i] += p[(i + 1) % 3] * q[(i + 2) % 3] - p[(i + 2) % 3] * q[(i + 1) % 3];
        }
    }
    float lift = 0.25f / sqrtf((float)distance(area, (float[3]){0})), keep = to_point ? 0 : 0.6f;
    for (uint32_t k = 0; k < (to_point ? 1 : sides); k++) {
        top[k] = add_vertex(c, 0, 0, 0);
        for (int i = 0; i < 3; i++)
            c->positions[top[k]][i] =
                centre[i] + keep * (c->positions[old[k]][i] - centre[i]) + lift * area[i];
    }
    remove_face(c, face);
    for (uint32_t k = 0; k < sides; k++)
        if (to_point)
            ADD_FACE(c, old[k], old[(k + 1) % sides], top[0]);
        else
            ADD_FACE(c, old[k], old[(k + 1) % sides], top[(k + 1) % sides], top[k]);
    if (!to_point)
        add_face(c, sides, top);
}

/* Two charts, projected along different axes, so that there are seams between them. */
static void add_uvs(cage *c) {
    c->uv_count = 2 * c->vertex_count;
    for (size_t v = 0; v < c->vertex_count; v++)
        for (size_t i = 0; i < 4; i++)
            c->uvs[2 * v + i / 2][i % 2] = 0.5f + 0.15f * c->positions[v][(i + 1) / 2];
    for (uint32_t f = 0; f < c->face_count; f++)
        for (uint32_t k = 0; k < c->sizes[f]; k++)
            c->uv_indices[c->starts[f] + k] =
                2 * vertex_at(c, f, k) + (c->positions[vertex_at(c, f, 0)][0] > 0);
}

cage *random_cage(uint32_t seed, unsigned features) {
    cage *c = features & ROOMY ? torus_cage(11, false)
              : seed % 2       ? torus_cage(6, features & POLYGONS && seed % 4 == 3)
                               : prism_cage(features & POLYGONS ? 3 + seed / 2 % 6 : 4);
    random_seed(seed);
    for (int i = 0; i < 4; i++) {
        /* Drawn first, since compilers differ in the order of a call's arguments. */
        bool to_point = features & POLYGONS && !random_below(3);
        extrude(c, random_below(c->face_count), to_point);
    }
    jitter(c, 0.02f);
    for (int i = 0; features & HOLES && i < 3; i++)
        remove_face(c, random_below(c->face_count));
    for (uint32_t i = 0; features & CREASES && i < c->face_count / (features & ROOMY ? 24 : 2);
         i++) {
        uint32_t face = random_below(c->face_count), corner = random_below(12);
        add_crease(c, vertex_at(c, face, corner), vertex_at(c, face, corner + 1), 10);
    }
    if (features & CREASES)
        c->corners[c->corner_count++] = (burnish_corner){vertex_at(c, 0, 0), 10};
    if (features & UVS)
        add_uvs(c);
    return c;
}

burnish_cage view_of(const cage *c) {
    return (burnish_cage){.vertex_count = c->vertex_count,
                          .face_count = c->face_count,
                          .face_sizes = c->sizes,
                          .indices = c->indices,
                          .positions = (const float *)c->positions,
                          .crease_count = c->crease_count,
                          .creases = c->creases,
                          .corner_count = c->corner_count,
                          .corners = c->corners,
                          .uv_count = c->uv_count,
                          .uvs = c->uv_count ? (const float *)c->uvs : NULL,
                          .uv_indices = c->uv_count ? c->uv_indices : NULL};
}

double diagonal_of(const burnish_cage *c) {
    float low[3] = {INFINITY, INFINITY, INFINITY}, high[3] = {-INFINITY, -INFINITY, -INFINITY};
    for (size_t i = 0; i < 3 * (size_t)c->vertex_count; i++) {
        low[i % 3] = fminf(low[i % 3], c->positions[i]);
        high[i % 3] = fmaxf(high[i % 3], c->positions[i]);
    }
    return distance(low, high);
}

shape make_shape(burnish_surface_desc desc) {
    shape s;
    OK(burnish_surface_create(&desc, &s.surface, &error));
    OK(burnish_pose_create(s.surface, &s.pose, &error));
    OK(burnish_pose_update(s.pose, &(burnish_update){.positions = desc.cage.positions}, &error));
    return s;
}

shape shape_of(const cage *c, burnish_scheme scheme) {
    return make_shape((burnish_surface_desc){.cage = view_of(c), .scheme = scheme});
}

void free_shape(shape s) {
    burnish_pose_destroy(s.pose);
    burnish_surface_destroy(s.surface);
}

burnish_sample sample_at(shape s, uint32_t face, uint32_t corner, float u, float v) {
    burnish_sample sample;
    OK(burnish_pose_evaluate(s.pose, face, corner, (float[]){u, v}, 1, &sample, &error));
    return sample;
}

uint32_t count_patches(shape s, uint32_t kind) {
    const burnish_patches *patches = burnish_surface_get_patches(s.surface);
    uint32_t count = 0;
    for (uint32_t i = 0; i < patches->batch_count; i++)
        count += patches->batches[i].kind == kind ? patches->batches[i].patch_count : 0;
    return count;
}

uint32_t count_findings(shape s, const char *name) {
    const burnish_surface_info *info = burnish_surface_get_info(s.surface);
    for (uint32_t i = 0; i < info->finding_count; i++)
        if (strcmp(info->findings[i].name, name) == 0)
            return info->findings[i].count;
    return 0;
}

cage *semi_sharp_cage(uint32_t seed, unsigned features) {
    cage *c = random_cage(seed, features | CREASES);
    float common = random_between(0, 5);
    for (uint32_t i = 0; i < c->crease_count; i++)
        c->creases[i].sharpness = i % 3 == 0   ? random_between(0, 5)
                                  : i % 3 == 1 ? common
                                               : (float)random_below(6);
    c->corners[0].sharpness = random_between(0, 5);
    /* A torus also gets two whole loops, which cross. */
    for (uint32_t i = 0; seed % 4 == 1 && i < 12; i++) {
        uint32_t step = i < 6 ? 1 : 6, first = i < 6 ? 12 : 2, face, corner;
        uint32_t a = first + i % 6 * step, b = first + (i + 1) % 6 * step;
        if (find_side(c, a, b, &face, &corner))
            add_crease(c, a, b, i < 6 ? common : 1.5f);
    }
    return c;
}

shape flat_square(burnish_cage *view) {
    cage *c = empty_cage();
    for (uint32_t v = 0; v < 81; v++) {
        const uint32_t row = v / 9;
        add_vertex(c, (float)(v % 9) / 8, (float)row / 8, 0);
        memcpy(c->uvs[c->uv_count++], c->positions[v], sizeof c->uvs[0]);
        if (v % 9 < 8 && row < 8)
            ADD_FACE(c, v, v + 1, v + 10, v + 9);
    }
    memcpy(c->uv_indices, c->indices, c->index_count * sizeof *c->indices);
    *view = view_of(c);
    return make_shape((burnish_surface_desc){*view, BURNISH_CATMULL_CLARK, .displaced = true});
}

float ripple(float x, float y) {
    return x < 0.5f ? 0 : sinf(25.132741f * x) * sinf(25.132741f * x) * cosf(50.265482f * y);
}

const burnish_heights *half_rippled_heights(void) {
    enum { SIZE = 512 };
    static float values[SIZE * SIZE];
    static const burnish_heights map = {SIZE, SIZE, values};
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++)
            values[y * SIZE + x] = ripple(((float)x + 0.5f) / SIZE, ((float)y + 0.5f) / SIZE);
    return &map;
}
