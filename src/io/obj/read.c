/* Wavefront OBJ, with OpenSubdiv's crease and corner tags. Polygons and indices stay as written. */
#include "io/color.h"
#include "io/obj/obj.h"
#include "io/text.h"

#include <math.h>

/* The highest index so far. It is checked at the end, as it may refer to a later line. */
typedef struct reference {
    int64_t index;
    uint32_t line;
} reference;

/* Faces that a tag gives flags. */
typedef struct flag_run {
    uint32_t first, last, flags;
} flag_run;

typedef struct reader {
    scanner s;
    burnish_model *model;
    pool *memory, scratch;
    burnish_error *error;
    LIST(double) coordinates;
    LIST(const char *) libraries;
    key_set materials; /* their names */
    reference vertex, uv, normal, tag, hole, run;
    LIST(flag_run) runs;
    uint64_t most_faces;
    const char *group;
    uint32_t material, smoothing, flagged;
    uint32_t rules; /* burnish_face_flag, for every face */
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
    if (fabs(*value) <= LARGEST_COORDINATE)
        return true;
    r->s.at = start;
    return bad_token(r, "a number within the limit of 1e30");
}

static bool too_many(reader *r, const char *what) {
    return FAIL(r->error, LIMIT, "line %u: the file passes the limit of %u %s" IN_PARTS, r->s.line,
                BURNISH_MAX_CORNERS, what);
}

/* Vertices before the first that has a colour are white. */
static bool add_color(reader *r, const double *rgb) {
    float_list *colors = &r->model->values[COLORS];
    while (colors->count < r->coordinates.count / 3 * attribute_width(COLORS))
        if (!PUSH(r->memory, *colors, -1.0f))
            return false;
    for (size_t i = 0; rgb && i < 3; i++)
        colors->at[colors->count - attribute_width(COLORS) + i] = (float)fmax(rgb[i], 0);
    return true;
}

/* A weight or a colour may follow. Stray words there mean a damaged line. */
static bool read_vertex(reader *r) {
    if (r->coordinates.count == 3 * (size_t)BURNISH_MAX_CORNERS)
        return too_many(r, "vertices");
    if (!RESERVE(&r->scratch, r->coordinates, 3))
        return false;
    double *p = &r->coordinates.at[r->coordinates.count], extras[4];
    r->coordinates.count += 3;
    if (!read_value(r, p) || !read_value(r, p + 1) || !read_value(r, p + 2))
        return false;
    size_t count = 0;
    for (; has_more(&r->s); count++)
        if (!read_value(r, &extras[count < 3 ? count : 3]))
            return false;
    return count < 3 || add_color(r, extras);
}

/* Normals only tell hard edges, so one that cannot be read just tells nothing. */
static bool read_normal(reader *r) {
    float normal[3] = {0};
    double value;
    for (int i = 0; i < 3 && has_more(&r->s) && burnish__read_number(&r->s, &value); i++)
        normal[i] = fabs(value) < LARGEST_COORDINATE ? (float)value : 0;
    return APPEND(r->memory, r->model->values[NORMALS], normal, COUNT_OF(normal));
}

static void read_smoothing(reader *r) {
    int64_t group = 0;
    skip_blanks(&r->s);
    if (!read_integer(&r->s, &group))
        group = burnish__token_is(burnish__read_token(&r->s), "on");
    r->smoothing = (uint32_t)group ? (uint32_t)group : SMOOTHING_OFF;
}

static bool read_uv(reader *r) {
    double u = 0, v = 0;
    if (r->model->values[UVS].count == 2 * (size_t)BURNISH_MAX_CORNERS)
        return too_many(r, "UVs");
    return read_value(r, &u) && (!has_more(&r->s) || read_value(r, &v)) &&
           PUSH(r->memory, r->model->values[UVS], (float)u) &&
           PUSH(r->memory, r->model->values[UVS], (float)v);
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

/* Gives the newest corner its attribute. Earlier corners that lack it are given none. */
static bool add_attribute(reader *r, attribute_kind kind, uint32_t index) {
    faces *f = &r->model->faces;
    return (index == BURNISH_NONE && !f->attributes[kind].count) ||
           (burnish__pad(r->memory, &f->attributes[kind], f->vertices.count - 1, BURNISH_NONE) &&
            PUSH(r->memory, f->attributes[kind], index));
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
    uint32_t index = 0, uv_index = BURNISH_NONE, normal_index = BURNISH_NONE;
    if (m->faces.vertices.count == BURNISH_MAX_CORNERS)
        return too_many(r, "face corners");
    return resolve(r, vertex, r->coordinates.count / 3, "vertex", &r->vertex, &index) &&
           PUSH(r->memory, m->faces.vertices, index) &&
           (!uv || resolve(r, uv, m->values[UVS].count / 2, "UV", &r->uv, &uv_index)) &&
           add_attribute(r, UVS, uv_index) &&
           (!normal || !m->wants_normals ||
            (resolve(r, normal, m->values[NORMALS].count / 3, "normal", &r->normal,
                     &normal_index) &&
             add_attribute(r, NORMALS, normal_index)));
}

/* The usual corners, without the general case's bookkeeping: one space apart, with indices that
 * count from 1 to something already read, and with a UV if earlier ones have. */
INLINE bool read_plain_corners(reader *r) {
    burnish_model *m = r->model;
    size_t count = m->faces.vertices.count, vertices = r->coordinates.count / 3,
           uvs = m->values[UVS].count / 2;
    size_t room = m->faces.vertices.capacity;
    bool textured = m->faces.attributes[UVS].count > 0;
    if (textured && m->faces.attributes[UVS].capacity < room)
        room = m->faces.attributes[UVS].capacity;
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
        m->faces.vertices.at[count] = (uint32_t)vertex - 1;
        if (textured)
            m->faces.attributes[UVS].at[m->faces.attributes[UVS].count++] = (uint32_t)uv - 1;
        at = end;
    }
    bool any = count > m->faces.vertices.count;
    m->faces.vertices.count = count;
    r->s.at = at;
    return any;
}

static bool read_face(reader *r) {
    burnish_model *m = r->model;
    size_t first = m->faces.vertices.count;
    if (!has_more(&r->s))
        return bad_token(r, "a face's first corner");
    if (m->faces.sizes.count >= r->most_faces)
        return burnish__check_faces(m, (double)m->faces.sizes.count + 1, r->error);
    do
        if ((m->wants_normals || !read_plain_corners(r)) && !read_corner(r))
            return false;
    while (has_more(&r->s));
    return PUSH(r->memory, m->faces.sizes, (uint32_t)(m->faces.vertices.count - first)) &&
           (!m->wants_normals || PUSH(r->memory, m->faces.smoothing, r->smoothing));
}

static bool read_tag_index(reader *r, reference *highest, uint32_t *read) {
    int64_t index = 0;
    skip_blanks(&r->s);
    const char *start = r->s.at;
    if (!read_integer(&r->s, &index) || !at_token_end(&r->s) || index < 0) {
        r->s.at = start;
        return bad_token(r, highest == &r->tag ? "a vertex number, counted from 0"
                                               : "a face number, counted from 0");
    }
    if (index >= highest->index)
        *highest = (reference){index + 1, r->s.line};
    *read = (uint32_t)index;
    return true;
}

/* "t hole N/0/0" and N faces. */
static bool read_holes(reader *r) {
    int64_t count = 0;
    token counts = burnish__read_token(&r->s);
    if (!read_integer(&(scanner){.at = counts.at}, &count)) {
        r->s.at = counts.at;
        return bad_token(r, "a hole's counts, such as 1/0/0");
    }
    for (uint32_t face = 0; count-- > 0;)
        if (!read_tag_index(r, &r->hole, &face) ||
            !PUSH(&r->scratch, r->runs, (flag_run){face, face, BURNISH_FACE_HOLE}))
            return false;
    return true;
}

/* "t faceflags 3/0/0 FIRST LAST FLAGS". Runs are in order, which keeps the work linear. */
static bool read_flag_run(reader *r) {
    flag_run run = {0, 0, 0};
    burnish__read_token(&r->s);
    if (!read_tag_index(r, &r->run, &run.first) || !read_tag_index(r, &r->run, &run.last) ||
        !read_tag_index(r, &(reference){0, 0}, &run.flags))
        return false;
    if (run.first < r->flagged || run.last < run.first || run.flags & ~(uint32_t)OBJ_FACE_FLAGS ||
        (run.flags & BURNISH_FACE_UVS_FIELD) > BURNISH_FACE_UVS_ALL)
        return FAIL(r->error, INPUT,
                    "line %u: the run of faces is out of order, or has unknown flags", r->s.line);
    r->flagged = run.last + 1;
    return PUSH(&r->scratch, r->runs, run);
}

/* "t NAME 1/0/0 N", where N picks one of `choices`. They are values of `field`. */
static bool read_numbered_rule(reader *r, const uint32_t *choices, size_t count, uint32_t field) {
    int64_t choice = 0;
    burnish__read_token(&r->s);
    skip_blanks(&r->s);
    const char *start = r->s.at;
    if (!read_integer(&r->s, &choice) || !at_token_end(&r->s) || (uint64_t)choice >= count) {
        r->s.at = start;
        return bad_token(r, field == BURNISH_FACE_UVS_FIELD ? "a rule for UVs, from 0 to 5"
                                                            : "a rule for boundaries: 0, 1 or 2");
    }
    r->rules = (r->rules & ~field) | choices[choice];
    return true;
}

/* "t NAME 0/0/1 WORD". Gives whether it is `other`. Old files have 1/0/0, and 1 for that. */
static bool read_named_rule(reader *r, const char *usual, const char *other, const char *expected,
                            bool *is_other) {
    burnish__read_token(&r->s);
    token word = burnish__read_token(&r->s);
    *is_other = burnish__token_is(word, other) || burnish__token_is(word, "1");
    if (*is_other || burnish__token_is(word, usual) || burnish__token_is(word, "normal") ||
        burnish__token_is(word, "0"))
        return true;
    r->s.at = word.at;
    return bad_token(r, expected);
}

/* The tags that choose among OpenSubdiv's rules. Any other is named in a warning. */
static bool read_rule(reader *r, token name) {
    bool other = false;
    if (burnish__token_is(name, "interpolateboundary"))
        return read_numbered_rule(r, obj_boundary_rules, COUNT_OF(obj_boundary_rules),
                                  BURNISH_FACE_NO_BOUNDARY | BURNISH_FACE_ROUND_CORNERS);
    if (burnish__token_is(name, "facevaryinginterpolateboundary"))
        return read_numbered_rule(r, obj_uv_rules, COUNT_OF(obj_uv_rules), BURNISH_FACE_UVS_FIELD);
    if (burnish__token_is(name, "smoothtriangles")) {
        bool ok = read_named_rule(r, "catmark", "smooth", "a rule for triangles: catmark or smooth",
                                  &other);
        r->rules = (r->rules & ~(uint32_t)BURNISH_FACE_SMOOTH_TRIANGLE) |
                   (other ? BURNISH_FACE_SMOOTH_TRIANGLE : 0);
        return ok;
    }
    if (!burnish__token_is(name, "creasemethod")) {
        const char *text =
            burnish__clean_name(&r->scratch, name.at, name.length < 40 ? name.length : 40);
        burnish__warn(r->model, "%s: the tag \"%s\" is left out", r->model->path, text ? text : "");
        return true;
    }
    bool ok =
        read_named_rule(r, "uniform", "chaikin", "a rule for creases: uniform or chaikin", &other);
    if (other)
        burnish__warn(
            r->model,
            "%s: creases follow the uniform rule, and not Chaikin's; the shape differs where "
            "sharpness varies along a crease",
            r->model->path);
    return ok;
}

/* "t crease 2/1/0 A B SHARPNESS" or "t corner 1/1/0 A SHARPNESS". A tag may list several edges or
 * vertices, and then has one sharpness for all or one for each. */
static bool read_tag(reader *r) {
    burnish_model *m = r->model;
    token name = burnish__read_token(&r->s);
    bool crease = burnish__token_is(name, "crease");
    if (burnish__token_is(name, "hole"))
        return read_holes(r);
    if (burnish__token_is(name, "faceflags"))
        return read_flag_run(r);
    if (!crease && !burnish__token_is(name, "corner"))
        return read_rule(r, name);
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
        if (!read_tag_index(r, &r->tag, &a) || (crease && !read_tag_index(r, &r->tag, &b)) ||
            !(crease ? PUSH(r->memory, m->faces.creases, (burnish_crease){{a, b}, 0})
                     : PUSH(r->memory, m->faces.corners, (burnish_corner){a, 0})))
            return false;
    }
    double sharpness = 0;
    for (size_t i = 0; i < items; i++) {
        if (i < (size_t)values && !read_value(r, &sharpness))
            return false;
        if (crease)
            m->faces.creases.at[m->faces.creases.count - items + i].sharpness = (float)sharpness;
        else
            m->faces.corners.at[m->faces.corners.count - items + i].sharpness = (float)sharpness;
    }
    return true;
}

static bool use_material(reader *r) {
    burnish_model *m = r->model;
    char *name = burnish__read_name(&r->s, r->memory);
    if (!name || !burnish__keys_reserve(&r->materials, &r->scratch))
        return false;
    r->material = burnish__keys_add(&r->materials, text_key(name).words);
    if (r->material < m->materials.count) {
        burnish__pool_give(r->memory, name);
        return true;
    }
    if (m->materials.count == MAX_MATERIALS)
        return FAIL(r->error, LIMIT,
                    "line %u: the file passes the limit of %d materials; merge some", r->s.line,
                    MAX_MATERIALS);
    return burnish__add_material(m, name) != NULL;
}

static bool pass_over(reader *r, token word) {
    static const char free_form[] =
        "surf curv curv2 cstype deg parm end vp trim hole scrv sp bmat step con ";
    static const char harmless[] =
        "mg bevel c_interp d_interp lod shadow_obj trace_obj ctech stech ";
    if (!word.length && !strncmp(r->s.at, "#MRGB", strlen("#MRGB")))
        burnish__ignore(r->model, "ZBrush's paint,", r->s.at, strlen("#MRGB"));
    else if (burnish__is_among(free_form, word.at, word.length))
        burnish__warn(r->model, "%s: free-form curves and surfaces are left out", r->model->path);
    else if (burnish__is_among("l p ", word.at, word.length))
        burnish__warn(r->model, "%s: points and lines are left out", r->model->path);
    else if (word.length && !burnish__is_among(harmless, word.at, word.length))
        burnish__ignore(r->model, "the statement", word.at, word.length);
    return true;
}

static bool read_named_statement(reader *r) {
    token word = burnish__read_token(&r->s);
    if (burnish__token_is(word, "v"))
        return read_vertex(r);
    if (burnish__token_is(word, "vt"))
        return read_uv(r);
    if (burnish__token_is(word, "f") || burnish__token_is(word, "fo"))
        return read_face(r);
    if (burnish__token_is(word, "vn"))
        return !r->model->wants_normals || read_normal(r);
    if (burnish__token_is(word, "s")) {
        read_smoothing(r);
        return true;
    }
    if (burnish__token_is(word, "t"))
        return read_tag(r);
    if (burnish__token_is(word, "mtllib"))
        return PUSH(&r->scratch, r->libraries, burnish__read_file_name(&r->s, &r->scratch));
    /* Skipping a vertex would silently renumber the rest. */
    if (word.length > 1 && word.at[0] == 'v' && strchr("+-.,;0123456789", word.at[1])) {
        r->s.at = word.at;
        return bad_token(r, "a statement; a space must follow the v");
    }
    if (burnish__token_is(word, "g") || burnish__token_is(word, "o"))
        r->group = burnish__read_name(&r->s, r->memory);
    else if (!burnish__token_is(word, "usemtl"))
        return pass_over(r, word);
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
        } else if (s->at[0] != 'v' || s->at[1] != 'n' || r->model->wants_normals) {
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
    int64_t vertices = (int64_t)(r->coordinates.count / 3),
            uvs = (int64_t)(m->values[UVS].count / 2);
    if (r->vertex.index > vertices)
        return FAIL(r->error, INPUT, "line %u: the face uses vertex %lld; the file has %lld",
                    r->vertex.line, (long long)r->vertex.index, (long long)vertices);
    if (r->tag.index > vertices)
        return FAIL(r->error, INPUT,
                    "line %u: the tag uses vertex %lld, counted from 0; the file has %lld",
                    r->tag.line, (long long)r->tag.index - 1, (long long)vertices);
    if (!m->faces.sizes.count)
        return FAIL(r->error, INPUT, "has no faces");
    if (r->hole.index > (int64_t)m->faces.sizes.count)
        return FAIL(r->error, INPUT,
                    "line %u: the hole is face %lld, counted from 0; the file has %u", r->hole.line,
                    (long long)r->hole.index - 1, (uint32_t)m->faces.sizes.count);
    if (r->run.index > (int64_t)m->faces.sizes.count)
        return FAIL(r->error, INPUT,
                    "line %u: the tag uses face %lld, counted from 0; the file has %u", r->run.line,
                    (long long)r->run.index - 1, (uint32_t)m->faces.sizes.count);
    if (r->normal.index > (int64_t)(m->values[NORMALS].count / 3)) {
        burnish__warn(m,
                      "%s: line %u: the face uses a normal that the file lacks, so no normal tells "
                      "a hard edge",
                      m->path, r->normal.line);
        m->faces.attributes[NORMALS].count = 0;
    }
    if (!uvs && m->faces.attributes[UVS].count) {
        burnish__warn(m, "%s: line %u: faces use UVs, but the file has none", m->path, r->uv.line);
        m->faces.attributes[UVS].count = 0;
    }
    return !uvs || r->uv.index <= uvs ||
           FAIL(r->error, INPUT, "line %u: the face uses UV %lld; the file has %lld", r->uv.line,
                (long long)r->uv.index, (long long)uvs);
}

/* A later frame of a sequence arrives with its origin set. */
static bool store_positions(reader *r) {
    burnish_model *m = r->model;
    const double *p = r->coordinates.at;
    double low[3] = {LARGEST_COORDINATE, LARGEST_COORDINATE, LARGEST_COORDINATE},
           high[3] = {-LARGEST_COORDINATE, -LARGEST_COORDINATE, -LARGEST_COORDINATE};
    bool *used = NEW_ZEROED(&r->scratch, bool, r->coordinates.count / 3);
    if (!used)
        return false;
    for (size_t c = 0; c < m->faces.vertices.count; c++)
        used[m->faces.vertices.at[c]] = true;
    for (size_t v = 0; v < r->coordinates.count / 3; v++)
        for (size_t i = 0; i < 3 && used[v]; i++) {
            double x = p[3 * v + i];
            low[i] = x < low[i] ? x : low[i];
            high[i] = x > high[i] ? x : high[i];
        }
    if (!m->rig.snapshot_count)
        burnish__choose_origin(low, high, m->info.origin);
    if (!RESERVE(r->memory, m->positions, r->coordinates.count))
        return false;
    for (size_t v = 0; v < r->coordinates.count; v += 3)
        for (size_t i = 0; i < 3; i++)
            m->positions.at[m->positions.count++] = (float)(p[v + i] - m->info.origin[i]);
    return true;
}

/* Colours are sRGB, up to 1 or up to 255. A negative value is one that was not given. */
static bool store_colors(reader *r) {
    burnish_model *m = r->model;
    float_list *colors = &m->values[COLORS];
    if (!colors->count || !add_color(r, NULL))
        return !colors->count;
    float white = 1;
    for (size_t i = 0; i < colors->count; i++)
        white = colors->at[i] >= 2 ? 255 : white;
    for (size_t i = 0; i < colors->count; i++)
        colors->at[i] = colors->at[i] < 0 ? 1 : linear_from_srgb(colors->at[i] / white);
    return APPEND(r->memory, m->faces.attributes[COLORS], m->faces.vertices.at,
                  m->faces.vertices.count);
}

static bool finish(reader *r) {
    burnish_model *m = r->model;
    if (!store_colors(r) ||
        !burnish__pad(r->memory, &m->faces.flags,
                      r->rules || r->runs.count ? m->faces.sizes.count : 0, r->rules))
        return false;
    for (const flag_run *run = r->runs.at; r->runs.count && run < r->runs.at + r->runs.count; run++)
        for (uint32_t f = run->first; f <= run->last; f++)
            m->faces.flags.at[f] =
                (m->faces.flags.at[f] &
                 ~(uint32_t)(run->flags & BURNISH_FACE_UVS_FIELD ? BURNISH_FACE_UVS_FIELD : 0)) |
                run->flags;
    if (!store_positions(r) || !RESERVE(r->memory, m->vertex_labels, model_vertex_count(m)) ||
        !RESERVE(r->memory, m->faces.labels, m->faces.sizes.count))
        return false;
    for (uint32_t v = 0; v < model_vertex_count(m); v++)
        m->vertex_labels.at[m->vertex_labels.count++] = v + 1;
    for (uint32_t f = 0; f < m->faces.sizes.count; f++)
        m->faces.labels.at[m->faces.labels.count++] = f + 1;
    return m->rig.snapshot_count || burnish__read_libraries(m, r->libraries.at, r->libraries.count,
                                                            &r->materials, &r->scratch);
}

/* Growing the lists step by step would touch twice the memory, which takes longer than this look
 * ahead. It is only a guess, for the usual spelling and for quads. */
static bool reserve_lists(reader *r) {
    size_t vertices = 0, uvs = 0, polygons = 0;
    for (const char *at = r->s.at; (at = memchr(at, '\n', (size_t)(r->s.end - at))) != NULL;) {
        at++;
        vertices += at[0] == 'v' && at[1] == ' ';
        uvs += at[0] == 'v' && at[1] == 't';
        polygons += at[0] == 'f' && at[1] == ' ';
    }
    if (vertices > BURNISH_MAX_CORNERS || uvs > BURNISH_MAX_CORNERS ||
        polygons > BURNISH_MAX_CORNERS / 3)
        return true; /* reading will say where the limit is passed */
    return RESERVE(&r->scratch, r->coordinates, 3 * vertices + 3) &&
           RESERVE(r->memory, r->model->faces.sizes, polygons + 1) &&
           RESERVE(r->memory, r->model->faces.vertices, 4 * polygons + 4) &&
           (!uvs || (RESERVE(r->memory, r->model->values[UVS], 2 * uvs) &&
                     RESERVE(r->memory, r->model->faces.attributes[UVS], 4 * polygons + 4)));
}

static bool read_obj(burnish_model *model, const char *data, size_t size, burnish_error *error) {
    reader r = {.s = {.at = data, .end = data + size, .line = 1},
                .model = model,
                .memory = &model->memory,
                .scratch = {.allocator = model->memory.allocator},
                .error = error,
                .materials.width = 2,
                .most_faces = burnish__face_budget(model),
                .group = "",
                .material = BURNISH_NONE};
    burnish__start_part(model, r.group, r.material);
    if (*data == '#')
        burnish__note_writer(model, data, strcspn(data, "\r\n"));
    bool read = reserve_lists(&r) && read_statements(&r) && !r.scratch.failed &&
                check_references(&r) && finish(&r);
    model->memory.failed |= r.scratch.failed;
    burnish__pool_free(&r.scratch);
    return read;
}

bool burnish__load_obj(burnish_model *model, const char *path, const burnish_model_desc *desc,
                       burnish_error *error) {
    pool scratch = {.allocator = desc->allocator};
    model->path = burnish__pool_text(&model->memory, path, strlen(path));
    file_bytes file = burnish__model_bytes(model, path, desc, &scratch, error);
    const char *text =
        file.at && model->path ? burnish__to_utf8(file.at, &file.size, &scratch) : NULL;
    bool read = text && read_obj(model, text, file.size, error);
    if (scratch.failed || model->memory.failed)
        read = FAIL_MEMORY(error);
    burnish__pool_free(&scratch);
    if (!read)
        burnish__prefix_error(error, path);
    return read;
}
