/* Bi-3 patches as a STEP file (ISO 10303-21, in the schema of AP214). Each patch is a face on a
 * B-spline surface, and neighbours share their edges and vertices. A piece that closes is a solid.
 */
#include "base/sets.h"
#include "burnish/patches.h"
#include "io/glb/document.h"
#include "io/scene/seams.h"
#include "io/writer.h"

#include <stdarg.h>

enum { SIDES = 4, WIDEST = 8, MARKS = 2 * SIDES, MOST_PATCHES = 30000 };

typedef struct net {
    uint32_t size;
    float points[WIDEST * WIDEST][3]; /* in rows along u */
} net;

typedef struct edge {
    uint32_t entity, from, uses;
} edge;

typedef struct step_writer {
    const burnish_step_desc *desc;
    writer w;
    pool memory;
    uint32_t entities;
    double scale;
    net *nets;
    uint32_t count;
    uint32_t *places; /* for each patch: of its corners, and then of the middles of its sides */
    uint32_t *pieces; /* for each patch: its connected piece of the cage */
    key_set vertex_keys, edge_keys;
    uint32_t *vertices; /* their entities */
    edge *edges;
    uint32_t *faces, *edge_of; /* for each patch, and for each of its sides */
} step_writer;

static void put(step_writer *s, const char *format, ...) PRINTF_LIKE(2, 3);
static void put(step_writer *s, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (room(&s->w))
        s->w.at += vsnprintf(s->w.at, LONGEST_ITEM, format, arguments);
    va_end(arguments);
}

/* Starts an entity, and gives its number. */
#define ENTITY(s, ...) (put(s, "#%u=", ++(s)->entities), put(s, __VA_ARGS__), (s)->entities)

static void put_real(step_writer *s, const char *before, double value) {
    char digits[40];
    snprintf(digits, sizeof digits, "%.11E", value);
    digits[1 + (digits[0] == '-')] = '.'; /* whatever the locale */
    put(s, "%s%s", before, digits);
}

/* Point i of the net's side k, which runs from corner k to the next. */
static uint32_t on_side(const net *n, uint32_t k, uint32_t i) {
    const uint32_t last = n->size - 1;
    return k == 0   ? i
           : k == 1 ? i * n->size + last
           : k == 2 ? last * n->size + last - i
                    : (last - i) * n->size;
}

/* Eight points have double knots at the thirds. */
static const char *multiplicities(const net *n) {
    return n->size == WIDEST ? "(4,2,2,4)" : "(4,4)";
}

static const char *knots(const net *n) {
    return n->size == WIDEST ? "(0.,1.,2.,3.)" : "(0.,3.)";
}

static void put_side(step_writer *s, uint32_t patch, uint32_t k, uint32_t first_point) {
    const net *n = &s->nets[patch];
    const uint32_t *places = &s->places[MARKS * (size_t)patch];
    uint32_t ends[2];
    for (uint32_t i = 0; i < 2; i++) {
        const uint32_t known = s->vertex_keys.count;
        const uint32_t vertex = burnish__keys_add(
            &s->vertex_keys, (uint32_t[]){s->pieces[patch], places[(k + i) % SIDES]});
        if (vertex == known)
            s->vertices[vertex] =
                ENTITY(s, "VERTEX_POINT('',#%u);\n", first_point + on_side(n, (k + i) % SIDES, 0));
        ends[i] = s->vertices[vertex];
    }
    const uint32_t known = s->edge_keys.count, *sorted = EDGE_KEY(ends[0], ends[1]);
    const uint32_t number =
        burnish__keys_add(&s->edge_keys, (uint32_t[]){sorted[0], sorted[1], places[SIDES + k]});
    if (number == known) {
        const uint32_t line = ENTITY(s, "B_SPLINE_CURVE_WITH_KNOTS('',3,");
        for (uint32_t i = 0; i < n->size; i++)
            put(s, "%c#%u", i ? ',' : '(', first_point + on_side(n, k, i));
        put(s, "),.UNSPECIFIED.,.F.,.F.,%s,%s,.UNSPECIFIED.);\n", multiplicities(n), knots(n));
        s->edges[number] = (edge){
            ENTITY(s, "EDGE_CURVE('',#%u,#%u,#%u,.T.);\n", ends[0], ends[1], line), ends[0], 0};
    }
    s->edges[number].uses++;
    s->edge_of[SIDES * (size_t)patch + k] = number;
    s->faces[patch] = ENTITY(s, "ORIENTED_EDGE('',*,*,#%u,.%c.);\n", s->edges[number].entity,
                             s->edges[number].from == ends[0] ? 'T' : 'F');
}

static void put_patch(step_writer *s, uint32_t patch) {
    const net *n = &s->nets[patch];
    const uint32_t first = s->entities + 1;
    uint32_t sides[SIDES];
    for (uint32_t i = 0; i < n->size * n->size; i++) {
        (void)ENTITY(s, "CARTESIAN_POINT('',");
        for (int k = 0; k < 3; k++)
            put_real(s, k ? "," : "(", (s->desc->origin[k] + n->points[i][k]) * s->scale);
        put(s, "));\n");
    }
    const uint32_t surface = ENTITY(s, "B_SPLINE_SURFACE_WITH_KNOTS('',3,3,");
    for (uint32_t u = 0; u < n->size; u++)
        for (uint32_t v = 0; v < n->size; v++)
            put(s, "%s#%u", v ? "," : u ? "),\n(" : "((", first + v * n->size + u);
    put(s, ")),.UNSPECIFIED.,.F.,.F.,.F.,%s,%s,%s,%s,.UNSPECIFIED.);\n", multiplicities(n),
        multiplicities(n), knots(n), knots(n));
    for (uint32_t k = 0; k < SIDES; k++) {
        put_side(s, patch, k, first);
        sides[k] = s->faces[patch];
    }
    const uint32_t loop =
        ENTITY(s, "EDGE_LOOP('',(#%u,#%u,#%u,#%u));\n", sides[0], sides[1], sides[2], sides[3]);
    const uint32_t bound = ENTITY(s, "FACE_OUTER_BOUND('',#%u,.T.);\n", loop);
    s->faces[patch] = ENTITY(s, "ADVANCED_FACE('',(#%u),#%u,.T.);\n", bound, surface);
}

/* Gives the context of the geometry, and the number of the product's shape. */
static uint32_t put_product(step_writer *s, uint32_t *shape) {
    const double metres = s->desc->metres_per_unit > 0 ? s->desc->metres_per_unit : 1e-3;
    const bool in_metres = metres == 1, in_centimetres = fabs(metres - 0.01) < 1e-8;
    float size = 0;
    s->scale = in_metres || in_centimetres ? 1 : 1e3 * metres;
    for (size_t i = 0; i < 3 * (size_t)s->count; i++)
        size = fmaxf(size, fabsf(s->nets[i / 3].points[0][i % 3]));
    put(s,
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('Bi-3 spline patches'),'2;1');\n"
        "FILE_NAME('','',(''),(''),'Burnish "
        "%s','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n",
        BURNISH_VERSION);
    const uint32_t application = ENTITY(s, "APPLICATION_CONTEXT('automotive design');\n");
    (void)ENTITY(
        s,
        "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,#%u);\n",
        application);
    uint32_t last = ENTITY(s, "PRODUCT_CONTEXT('',#%u,'mechanical');\n", application);
    last = ENTITY(s, "PRODUCT('surface','surface','',(#%u));\n", last);
    last = ENTITY(s, "PRODUCT_DEFINITION_FORMATION('','',#%u);\n", last);
    (void)ENTITY(s, "PRODUCT_DEFINITION_CONTEXT('part definition',#%u,'design');\n", application);
    last = ENTITY(s, "PRODUCT_DEFINITION('design','',#%u,#%u);\n", last, last + 1);
    *shape = ENTITY(s, "PRODUCT_DEFINITION_SHAPE('','',#%u);\n", last);
    const uint32_t unit = ENTITY(s, "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(%s,.METRE.));\n",
                                 in_metres        ? "$"
                                 : in_centimetres ? ".CENTI."
                                                  : ".MILLI.");
    (void)ENTITY(s, "(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));\n");
    (void)ENTITY(s, "(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT());\n");
    last = ENTITY(s, "UNCERTAINTY_MEASURE_WITH_UNIT(");
    put_real(s, "LENGTH_MEASURE(", 1e-6 * size * s->scale);
    put(s, "),#%u,'distance_accuracy_value','');\n", unit);
    return ENTITY(s,
                  "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#%u))"
                  "GLOBAL_UNIT_ASSIGNED_CONTEXT((#%u,#%u,#%u))REPRESENTATION_CONTEXT('',''));\n",
                  last, unit, unit + 1, unit + 2);
}

static bool put_shells(step_writer *s, uint32_t context, uint32_t shape) {
    uint32_t *sets = new_sets(&s->memory, s->count), *nexts = NEW_NONE(&s->memory, s->count);
    uint32_t *users = NEW_NONE(&s->memory, s->edge_keys.count);
    index_list items = {0};
    if (s->memory.failed)
        return false;
    for (uint32_t i = 0; i < SIDES * s->count; i++) {
        uint32_t *user = &users[s->edge_of[i]];
        join_sets(sets, i / SIDES, *user = *user == BURNISH_NONE ? i / SIDES : *user);
    }
    for (uint32_t patch = s->count; patch-- > 0;) {
        const uint32_t root = set_root(sets, patch);
        if (root != patch) {
            nexts[patch] = nexts[root];
            nexts[root] = patch;
        }
    }
    uint32_t open_shells = 0;
    for (uint32_t root = 0; root < s->count; root++) {
        bool closed = true;
        if (sets[root] != root)
            continue;
        for (uint32_t patch = root; patch != BURNISH_NONE; patch = nexts[patch])
            for (uint32_t k = 0; k < SIDES; k++)
                closed = closed && s->edges[s->edge_of[SIDES * (size_t)patch + k]].uses == 2;
        const uint32_t shell = ENTITY(s, "%s_SHELL('',", closed ? "CLOSED" : "OPEN");
        for (uint32_t patch = root; patch != BURNISH_NONE; patch = nexts[patch])
            put(s, "%s#%u", patch == root ? "(" : ",\n", s->faces[patch]);
        put(s, "));\n");
        open_shells += !closed;
        const uint32_t item = closed ? ENTITY(s, "MANIFOLD_SOLID_BREP('',#%u);\n", shell)
                                     : ENTITY(s, "SHELL_BASED_SURFACE_MODEL('',(#%u));\n", shell);
        if (!PUSH(&s->memory, items, item))
            return false;
    }
    const uint32_t whole = ENTITY(s, "%sSHAPE_REPRESENTATION('',",
                                  !open_shells                 ? "ADVANCED_BREP_"
                                  : open_shells == items.count ? "MANIFOLD_SURFACE_"
                                                               : "");
    for (size_t i = 0; i < items.count; i++)
        put(s, "%s#%u", i ? ",\n" : "(", items.at[i]);
    put(s, "),#%u);\n", context);
    (void)ENTITY(s, "SHAPE_DEFINITION_REPRESENTATION(#%u,#%u);\nENDSEC;\nEND-ISO-10303-21;\n",
                 shape, whole);
    if (open_shells)
        burnish__tell_of_loss(
            &s->desc->output,
            "%u of its %u pieces are not closed, so they are surfaces and not solids", open_shells,
            (uint32_t)items.count);
    return true;
}

/* Each local step becomes a whole one, as far as the number of patches allows. */
static bool make_surface(const burnish_step_desc *desc, burnish_surface **surface,
                         burnish_error *error) {
    burnish_surface_desc plain = *desc->surface;
    plain.cage.uv_count = 0;
    plain.cage.uvs = NULL;
    plain.cage.uv_indices = NULL;
    plain.displaced = false;
    if (!burnish_surface_create(&plain, surface, error))
        return false;
    const burnish_surface_info *info = burnish_surface_get_info(*surface);
    const uint32_t wanted = info->local_depth;
    uint32_t steps = wanted;
    while (steps && (uint64_t)info->patch_count << 2 * steps > MOST_PATCHES)
        steps--;
    if (steps < wanted)
        burnish__tell_of_loss(&desc->output,
                              "it has %u whole steps for the surface's %u local ones, so it "
                              "differs near irregular places; --refine gives more",
                              steps, wanted);
    plain.refine += steps;
    plain.isolate = 0;
    plain.semi_sharp = plain.keep_valence_2 = false;
    burnish_surface_destroy(*surface);
    return burnish_surface_create(&plain, surface, error);
}

/* A net's lines take turns: one along a row, and one along a column. */
static bool read_net(const burnish_pose *pose, uint32_t patch, net *n, float *marks,
                     burnish_error *error) {
    static const float middles[] = {0.5f, 0, 1, 0.5f, 0.5f, 1, 0, 0.5f};
    float lines[6 * BURNISH_MAX_NET_LINES];
    burnish_sample samples[SIDES];
    n->size = burnish_pose_get_net_lines(pose, patch, lines) == BURNISH_MAX_NET_LINES ? WIDEST : 4;
    for (size_t row = 0, line = 0; row < n->size; row++)
        for (size_t i = 0; i + 1 < n->size; i++, line += 2)
            memcpy(&n->points[row * n->size + i], &lines[6 * line], sizeof(float[6]));
    if (!burnish_pose_evaluate_patch(pose, patch, middles, SIDES, samples, error))
        return false;
    for (uint32_t k = 0; k < SIDES; k++) {
        memcpy(&marks[3 * (size_t)k], n->points[on_side(n, k, 0)], sizeof(float[3]));
        memcpy(&marks[3 * (size_t)(SIDES + k)], samples[k].position, sizeof(float[3]));
    }
    return true;
}

static bool read_patches(step_writer *s, const burnish_surface *surface, const burnish_pose *pose,
                         burnish_error *error) {
    const float rounding = 1e-6f;
    const burnish_cage *cage = &s->desc->surface->cage;
    const size_t count = s->count = burnish_surface_get_info(surface)->patch_count;
    float *marks = NEW(&s->memory, float, count *MARKS * 3);
    burnish_place *places = NEW(&s->memory, burnish_place, count);
    uint32_t *sets = new_sets(&s->memory, cage->vertex_count);
    s->nets = NEW(&s->memory, net, count);
    s->pieces = NEW(&s->memory, uint32_t, count);
    s->faces = NEW(&s->memory, uint32_t, count);
    s->vertices = NEW(&s->memory, uint32_t, SIDES * count);
    s->edge_of = NEW(&s->memory, uint32_t, SIDES * count);
    s->edges = NEW(&s->memory, edge, SIDES * count);
    if (!burnish__keys_init(&s->vertex_keys, &s->memory, SIDES * count, 2) ||
        !burnish__keys_init(&s->edge_keys, &s->memory, SIDES * count, 3))
        return false;
    burnish_surface_get_places(surface, places);
    for (size_t i = 0; i < count; i++)
        for (uint32_t k = 1; k < places[i].sides; k++)
            join_sets(sets, cage->indices[places[i].first_corner],
                      cage->indices[places[i].first_corner + k]);
    for (uint32_t i = 0; i < count; i++) {
        s->pieces[i] = set_root(sets, cage->indices[places[i].first_corner]);
        if (!read_net(pose, i, &s->nets[i], &marks[(size_t)i * MARKS * 3], error))
            return false;
    }
    return (s->places =
                burnish__find_places(marks, NULL, MARKS * s->count, rounding, &s->memory)) != NULL;
}

static bool write_patches(step_writer *s, burnish_error *error) {
    const burnish_output *to = &s->desc->output;
    const burnish_export counted = {
        .face_count = s->count, .progress = to->progress, .user = to->user};
    uint32_t shape;
    if (!burnish__writer_open(&s->w, &counted, to->path, &s->memory, error))
        return false;
    const uint32_t context = put_product(s, &shape);
    uint32_t done = 0;
    while (done < s->count && next_element(&s->w))
        put_patch(s, done++);
    return burnish__writer_close(&s->w, done == s->count && put_shells(s, context, shape), error);
}

bool burnish_write_step(const burnish_step_desc *desc, burnish_error *error) {
    if (!GIVEN(error, desc) || !GIVEN(error, desc->surface) || !GIVEN(error, desc->output.path) ||
        !burnish__check_allocator(&desc->output.allocator, error) ||
        !burnish_check_output(desc->output.path, desc->output.inputs, desc->output.input_count,
                              error))
        return false;
    if (desc->surface->scheme != BURNISH_BI3)
        return FAIL(error, ARGUMENT,
                    "%s: only the scheme bi3 has patches that STEP can hold; give --scheme bi3, or "
                    "export triangles",
                    desc->output.path);
    step_writer s = {desc, .memory.allocator = desc->output.allocator};
    const burnish_update update = {.positions = desc->positions ? desc->positions
                                                                : desc->surface->cage.positions};
    burnish_surface *surface = NULL;
    burnish_pose *pose = NULL;
    bool written = make_surface(desc, &surface, error) &&
                   burnish_pose_create(surface, &pose, error) &&
                   burnish_pose_update(pose, &update, error) &&
                   read_patches(&s, surface, pose, error) && write_patches(&s, error);
    if (s.memory.failed)
        written = FAIL_MEMORY(error);
    burnish__pool_free(&s.memory);
    burnish_pose_destroy(pose);
    burnish_surface_destroy(surface);
    if (!written)
        burnish__prefix_error(error, desc->output.path);
    return written;
}
