/* Wavefront OBJ, with OpenSubdiv's crease and corner tags. Polygons and indices stay as written. */
#include "io/model.h"
#include "io/text.h"

#include <math.h>

/* Beyond this, sums of floats overflow. */
#define LARGEST 1e30

/* The highest index so far. It is checked at the end, as it may refer to a later line. */
typedef struct reference {
    int64_t index;
    uint32_t line;
} reference;

typedef struct reader {
    scanner s;
    burnish_model *model;
    pool *memory, scratch;
    burnish_error *error;
    LIST(double) coordinates;
    LIST(const char *) libraries;
    reference vertex, uv, tag;
    const char *group;
    uint32_t material;
} reader;

static bool bad_token(reader *r, const char *expected) {
    if (!has_more(&r->s))
        return FAIL(r->error, INPUT, "line %u: the statement ends where %s should be", r->s.line,
                    expected);
    size_t length = strcspn(r->s.at, " \t\r\n");
    const char *text = burnish__clean_name(&r->scratch, r->s.at, length < 40 ? length : 40);
    return FAIL(r->error, INPUT, "line %u: \"%s\" is not %s%s", r->s.line, text ? text : "",
                expected,
                text && strchr(text, ',') ? "; separate values with spaces, not commas" : "");
}

INLINE bool read_value(reader *r, double *value) {
    skip_blanks(&r->s);
    const char *start = r->s.at;
    if (!burnish__read_number(&r->s, value))
        return bad_token(r, "a finite number");
    if (fabs(*value) <= LARGEST)
        return true;
    r->s.at = start;
    return bad_token(r, "a number within the limit of 1e30");
}

static bool too_many(reader *r, const char *what) {
    return FAIL(r->error, LIMIT, "line %u: the file passes the limit of %u %s", r->s.line,
                BURNISH_MAX_CORNERS, what);
}

/* A weight or a colour may follow. They go unused, but stray words there mean a damaged line. */
static bool read_vertex(reader *r) {
    if (r->coordinates.count == 3 * (size_t)BURNISH_MAX_CORNERS)
        return too_many(r, "vertices");
    if (!RESERVE(&r->scratch, r->coordinates, 3))
        return false;
    double *p = &r->coordinates.at[r->coordinates.count], extra;
    r->coordinates.count += 3;
    if (!read_value(r, p) || !read_value(r, p + 1) || !read_value(r, p + 2))
        return false;
    while (has_more(&r->s))
        if (!read_value(r, &extra))
            return false;
    return true;
}

static bool read_uv(reader *r) {
    double u = 0, v = 0;
    if (r->model->uvs.count == 2 * (size_t)BURNISH_MAX_CORNERS)
        return too_many(r, "UVs");
    return read_value(r, &u) && (!has_more(&r->s) || read_value(r, &v)) &&
           PUSH(r->memory, r->model->uvs, (float)u) && PUSH(r->memory, r->model->uvs, (float)v);
}

/* Counts from 1, or back from the last so far. */
INLINE bool resolve(reader *r, int64_t written, size_t count, const char *what, reference *highest,
                    uint32_t *index) {
    int64_t from_zero = written < 0 ? (int64_t)count + written : written - 1;
    if (!written)
        return FAIL(r->error, INPUT, "line %u: the face uses %s 0, but OBJ counts from 1",
                    r->s.line, what);
    if (from_zero < 0)
        return FAIL(r->error, INPUT, "line %u: the face uses %s %lld, but only %u come before it",
                    r->s.line, what, (long long)written, (uint32_t)count);
    if (written > highest->index)
        *highest = (reference){written, r->s.line};
    *index = (uint32_t)from_zero;
    return true;
}

/* Corners before the first that has a UV are given none. */
static bool add_uv_index(reader *r, uint32_t index) {
    burnish_model *m = r->model;
    while (m->uv_indices.count + 1 < m->indices.count)
        if (!PUSH(r->memory, m->uv_indices, BURNISH_NONE))
            return false;
    return PUSH(r->memory, m->uv_indices, index);
}

INLINE bool read_corner(reader *r) {
    scanner *s = &r->s;
    burnish_model *m = r->model;
    const char *start = s->at;
    int64_t vertex = 0, uv = 0, normal = 0;
    bool well_formed = read_integer(s, &vertex);
    for (int field = 0; field < 2 && *s->at == '/'; field++) {
        s->at++;
        read_integer(s, field ? &normal : &uv);
    }
    if (!well_formed || !at_token_end(s)) {
        s->at = start;
        return bad_token(r, "a face corner such as 7, 7/2, 7//3 or 7/2/3");
    }
    uint32_t index = 0, uv_index = BURNISH_NONE;
    if (m->indices.count == BURNISH_MAX_CORNERS)
        return too_many(r, "face corners");
    return resolve(r, vertex, r->coordinates.count / 3, "vertex", &r->vertex, &index) &&
           PUSH(r->memory, m->indices, index) &&
           (!uv || resolve(r, uv, m->uvs.count / 2, "UV", &r->uv, &uv_index)) &&
           ((!uv && !m->uv_indices.count) || add_uv_index(r, uv_index));
}

/* The usual corners, without the general case's bookkeeping: one space apart, with indices that
 * count from 1 to something already read, and with a UV if earlier ones have. */
INLINE bool read_plain_corners(reader *r) {
    burnish_model *m = r->model;
    size_t count = m->indices.count, vertices = r->coordinates.count / 3, uvs = m->uvs.count / 2;
    size_t room = m->indices.capacity;
    bool textured = m->uv_indices.count > 0;
    if (textured && m->uv_indices.capacity < room)
        room = m->uv_indices.capacity;
    const char *at = r->s.at;
    for (; count < room && count < BURNISH_MAX_CORNERS && !is_line_end(*at); count++) {
        uint64_t vertex, uv = 0, normal;
        const char *end = read_digits(at + (*at == ' '), &vertex);
        if (*end == '/')
            end = read_digits(end + 1, &uv);
        if (*end == '/')
            end = read_digits(end + 1, &normal);
        if (vertex - 1 >= vertices || (textured ? uv - 1 >= uvs : uv != 0) ||
            (unsigned char)*end > ' ')
            break;
        m->indices.at[count] = (uint32_t)vertex - 1;
        if (textured)
            m->uv_indices.at[m->uv_indices.count++] = (uint32_t)uv - 1;
        at = end;
    }
    bool any = count > m->indices.count;
    m->indices.count = count;
    r->s.at = at;
    return any;
}

static bool read_face(reader *r) {
    burnish_model *m = r->model;
    size_t first = m->indices.count;
    if (!has_more(&r->s))
        return bad_token(r, "a face's first corner");
    do
        if (!read_plain_corners(r) && !read_corner(r))
            return false;
    while (has_more(&r->s));
    return PUSH(r->memory, m->face_sizes, (uint32_t)(m->indices.count - first));
}

static bool read_tag_vertex(reader *r, uint32_t *vertex) {
    int64_t index = 0;
    skip_blanks(&r->s);
    const char *start = r->s.at;
    if (!read_integer(&r->s, &index) || !at_token_end(&r->s) || index < 0) {
        r->s.at = start;
        return bad_token(r, "a vertex number, counted from 0");
    }
    if (index >= r->tag.index)
        r->tag = (reference){index + 1, r->s.line};
    *vertex = (uint32_t)index;
    return true;
}

/* "t crease 2/1/0 A B SHARPNESS" or "t corner 1/1/0 A SHARPNESS". A tag may list several edges or
 * vertices, and then has one sharpness for all or one for each. */
static bool read_tag(reader *r) {
    burnish_model *m = r->model;
    token name = burnish__read_token(&r->s);
    bool crease = burnish__token_is(name, "crease");
    if (burnish__token_is(name, "hole"))
        burnish__warn(m, "%s: line %u: holes are not supported, so the face stays", m->path,
                      r->s.line);
    if (!crease && !burnish__token_is(name, "corner"))
        return true;
    int64_t numbers = 0, values = 0;
    token counts = burnish__read_token(&r->s);
    scanner within = {.at = counts.at};
    if (!read_integer(&within, &numbers) || *within.at++ != '/' ||
        !read_integer(&within, &values) || numbers < 1 || numbers % (1 + crease) ||
        (values != 1 && values != numbers / (1 + crease))) {
        r->s.at = counts.at;
        return bad_token(r, crease ? "a crease's counts, such as 2/1/0"
                                   : "a corner's counts, such as 1/1/0");
    }
    size_t items = (size_t)(numbers / (1 + crease));
    for (size_t i = 0; i < items; i++) {
        uint32_t a = 0, b = 0;
        if (!read_tag_vertex(r, &a) || (crease && !read_tag_vertex(r, &b)) ||
            !(crease ? PUSH(r->memory, m->creases, (burnish_crease){{a, b}, 0})
                     : PUSH(r->memory, m->corners, (burnish_corner){a, 0})))
            return false;
    }
    double sharpness = 0;
    for (size_t i = 0; i < items; i++) {
        if (i < (size_t)values && !read_value(r, &sharpness))
            return false;
        if (crease)
            m->creases.at[m->creases.count - items + i].sharpness = (float)sharpness;
        else
            m->corners.at[m->corners.count - items + i].sharpness = (float)sharpness;
    }
    return true;
}

static bool use_material(reader *r) {
    burnish_model *m = r->model;
    const char *name = burnish__read_name(&r->s, r->memory);
    if (!name)
        return false;
    r->material = burnish__find_material(m, name);
    if (r->material != BURNISH_NONE)
        return true;
    if (m->materials.count == MAX_MATERIALS)
        return FAIL(r->error, LIMIT, "line %u: the file passes the limit of %d materials",
                    r->s.line, MAX_MATERIALS);
    r->material = (uint32_t)m->materials.count;
    return burnish__add_material(m, name) != NULL;
}

static bool read_named_statement(reader *r) {
    token word = burnish__read_token(&r->s);
    if (burnish__token_is(word, "v"))
        return read_vertex(r);
    if (burnish__token_is(word, "vt"))
        return read_uv(r);
    if (burnish__token_is(word, "f") || burnish__token_is(word, "fo"))
        return read_face(r);
    if (burnish__token_is(word, "t"))
        return read_tag(r);
    if (burnish__token_is(word, "mtllib"))
        return PUSH(&r->scratch, r->libraries, burnish__read_name(&r->s, &r->scratch));
    /* Skipping a vertex would silently renumber the rest. */
    if (word.length > 1 && word.at[0] == 'v' && strchr("+-.,;0123456789", word.at[1])) {
        r->s.at = word.at;
        return bad_token(r, "a statement; a space must follow the v");
    }
    if (burnish__token_is(word, "g") || burnish__token_is(word, "o"))
        r->group = burnish__read_name(&r->s, r->memory);
    else if (!burnish__token_is(word, "usemtl"))
        return true;
    else if (!use_material(r))
        return false;
    burnish__start_part(r->model, r->group, r->material);
    return !r->memory->failed;
}

static bool read_statements(reader *r) {
    scanner *s = &r->s;
    for (; *s->at; burnish__next_line(s)) {
        bool read = true;
        if ((s->at[0] == 'v' || s->at[0] == 'f') && s->at[1] == ' ') {
            s->at += 2;
            read = s->at[-2] == 'v' ? read_vertex(r) : read_face(r);
        } else if (s->at[0] == 'v' && s->at[1] == 't' && s->at[2] == ' ') {
            s->at += 3;
            read = read_uv(r);
        } else if (s->at[0] != 'v' || s->at[1] != 'n') {
            read = read_named_statement(r);
        }
        if (!read)
            return false;
    }
    while (s->at < s->end && !*s->at) /* padding */
        s->at++;
    if (s->at < s->end)
        return FAIL(r->error, INPUT, "line %u: has a NUL byte, so this is not an OBJ text file",
                    s->line);
    if (s->comma_line && s->point_line)
        return FAIL(r->error, INPUT,
                    "line %u has a comma in a number and line %u a decimal point; write all "
                    "numbers with points, and no thousands separators",
                    s->comma_line, s->point_line);
    if (s->comma_line)
        burnish__warn(r->model, "%s: commas in numbers were read as decimal marks", r->model->path);
    return true;
}

static bool check_references(reader *r) {
    burnish_model *m = r->model;
    int64_t vertices = (int64_t)(r->coordinates.count / 3), uvs = (int64_t)(m->uvs.count / 2);
    if (r->vertex.index > vertices)
        return FAIL(r->error, INPUT, "line %u: the face uses vertex %lld; the file has %lld",
                    r->vertex.line, (long long)r->vertex.index, (long long)vertices);
    if (r->tag.index > vertices)
        return FAIL(r->error, INPUT,
                    "line %u: the tag uses vertex %lld, counted from 0; the file has %lld",
                    r->tag.line, (long long)r->tag.index - 1, (long long)vertices);
    if (!m->face_sizes.count)
        return FAIL(r->error, INPUT, "has no faces");
    if (!uvs && m->uv_indices.count) {
        burnish__warn(m, "%s: line %u: faces use UVs, but the file has none", m->path, r->uv.line);
        m->uv_indices.count = 0;
    }
    return !uvs || r->uv.index <= uvs ||
           FAIL(r->error, INPUT, "line %u: the face uses UV %lld; the file has %lld", r->uv.line,
                (long long)r->uv.index, (long long)uvs);
}

/* A later frame of a sequence arrives with its origin set. */
static bool store_positions(reader *r) {
    burnish_model *m = r->model;
    const double *p = r->coordinates.at;
    double low[3] = {LARGEST, LARGEST, LARGEST}, high[3] = {-LARGEST, -LARGEST, -LARGEST};
    bool *used = NEW_ZEROED(&r->scratch, bool, r->coordinates.count / 3);
    if (!used)
        return false;
    for (size_t c = 0; c < m->indices.count; c++)
        used[m->indices.at[c]] = true;
    for (size_t v = 0; v < r->coordinates.count / 3; v++)
        for (size_t i = 0; i < 3 && used[v]; i++) {
            double x = p[3 * v + i];
            low[i] = x < low[i] ? x : low[i];
            high[i] = x > high[i] ? x : high[i];
        }
    if (!m->rig.frame_count)
        burnish__choose_origin(m, low, high);
    if (!RESERVE(r->memory, m->positions, r->coordinates.count))
        return false;
    for (size_t v = 0; v < r->coordinates.count; v += 3)
        for (size_t i = 0; i < 3; i++)
            m->positions.at[m->positions.count++] = (float)(p[v + i] - m->info.origin[i]);
    return true;
}

static bool finish(reader *r) {
    burnish_model *m = r->model;
    uint32_t spare = (uint32_t)(m->uvs.count / 2);
    for (size_t c = 0; c < m->uv_indices.count; c++) {
        if (m->uv_indices.at[c] != BURNISH_NONE)
            continue;
        m->uv_indices.at[c] = spare;
        while (m->uvs.count < 2 * ((size_t)spare + 1))
            if (!PUSH(r->memory, m->uvs, 0))
                return false;
    }
    if (!store_positions(r) || !RESERVE(r->memory, m->vertex_labels, model_vertex_count(m)) ||
        !RESERVE(r->memory, m->face_labels, m->face_sizes.count))
        return false;
    for (uint32_t v = 0; v < model_vertex_count(m); v++)
        m->vertex_labels.at[m->vertex_labels.count++] = v + 1;
    for (uint32_t f = 0; f < m->face_sizes.count; f++)
        m->face_labels.at[m->face_labels.count++] = f + 1;
    return m->rig.frame_count ||
           burnish__read_libraries(m, r->libraries.at, r->libraries.count, &r->scratch);
}

/* Growing the lists step by step would touch twice the memory, which takes longer than this look
 * ahead. It is only a guess, for the usual spelling and for quads. */
static bool reserve_lists(reader *r) {
    size_t vertices = 0, uvs = 0, faces = 0;
    for (const char *at = r->s.at; (at = memchr(at, '\n', (size_t)(r->s.end - at))) != NULL;) {
        at++;
        vertices += at[0] == 'v' && at[1] == ' ';
        uvs += at[0] == 'v' && at[1] == 't';
        faces += at[0] == 'f' && at[1] == ' ';
    }
    if (vertices > BURNISH_MAX_CORNERS || uvs > BURNISH_MAX_CORNERS ||
        faces > BURNISH_MAX_CORNERS / 3)
        return true; /* reading will say where the limit is passed */
    return RESERVE(&r->scratch, r->coordinates, 3 * vertices + 3) &&
           RESERVE(r->memory, r->model->face_sizes, faces + 1) &&
           RESERVE(r->memory, r->model->indices, 4 * faces + 4) &&
           (!uvs || (RESERVE(r->memory, r->model->uvs, 2 * uvs) &&
                     RESERVE(r->memory, r->model->uv_indices, 4 * faces + 4)));
}

bool burnish__read_obj(burnish_model *model, const char *data, size_t size, burnish_error *error) {
    reader r = {.s = {.at = data, .end = data + size, .line = 1},
                .model = model,
                .memory = &model->memory,
                .scratch = {.allocator = model->memory.allocator},
                .error = error,
                .group = "",
                .material = BURNISH_NONE};
    burnish__start_part(model, r.group, r.material);
    bool read = reserve_lists(&r) && read_statements(&r) && !r.scratch.failed &&
                check_references(&r) && finish(&r);
    model->memory.failed |= r.scratch.failed;
    burnish__pool_free(&r.scratch);
    return read;
}
