/* Gives the tiles their rings, and each class of ring its table of weights. */
#include "base/keys.h"
#include "patch/tiles.h"
#include "schemes/catmull_clark.h"

/* Painted sharpness can give every vertex a table of its own. Past this, the update stores a
 * vertex's details instead. */
enum { MOST_TABLE_WORDS = 1 << 21, KEY_WORDS = MOST_TABLE_FACES + 3 };

typedef struct planner {
    ring_planner *p;
    setup *s;
    key_set classes;
    LIST(uint32_t) tables; /* for each class, where its weights start in `words` */
    LIST(uint32_t) words;  /* which will end the table */
    LIST(stored_ring) stored;
    size_t table_words;
    float *spokes; /* room for any ring's */
    uint32_t *points;
} planner;

static bool has_tiles(const setup *s, const sector *of) {
    for (uint32_t j = 0; j < of->faces; j++)
        if (kind_is(s->kinds[s->m->ring[of->first + j]], BURNISH_TILED))
            return true;
    return false;
}

static float after_step(float sharpness) {
    return sharpness < ALWAYS_SHARP ? worn(sharpness, 1) : ALWAYS_SHARP;
}

/* A closed ring starts at its sharpest spoke, so that fewer classes differ only by a turn. */
static ring_class class_of_sector(planner *b, const sector *of, uint32_t *turn) {
    const mesh *m = b->s->m;
    const uint32_t *corners = &m->ring[of->first], v = m->vertex[corners[0]];
    const vertex_survey *survey = &b->p->survey[v];
    *turn = 0;
    for (uint32_t j = 1; of->closed && j < of->faces; j++)
        *turn = m->sharpness[corners[j]] > m->sharpness[corners[*turn]] ? j : *turn;
    for (uint32_t j = 0; j < of->faces; j++)
        b->spokes[j < *turn ? j + of->faces - *turn : j - *turn] =
            after_step(m->sharpness[corners[j]]);
    b->spokes[of->faces] = ALWAYS_SHARP;
    float sharpness = is_pinned(m, of) || m->vertex_sharpness[v] >= ALWAYS_SHARP ? ALWAYS_SHARP
                      : of->closed ? m->vertex_sharpness[v]
                                   : lasting_sharpness(survey->semi_sharp);
    const uint32_t steps = survey->semi_sharp.steps;
    uint32_t levels = survey->extraordinary ? BURNISH_MAX_TILE_LEVELS : steps ? steps - 1 : 0;
    return (ring_class){of->faces, levels, of->closed, after_step(sharpness), b->spokes, NULL};
}

static bool find_angles(setup *s, ring_class *of) {
    return (of->angles = burnish__circle(s, of->closed ? of->faces : 2 * of->faces)) != NULL;
}

/* Subdivides four of the ring's unit vectors at a time. */
static void fill_table(const ring_class *of, vec *rows, uint32_t *weights) {
    const uint32_t size = ring_size(of), row_count = of->faces * (of->levels + 1);
    for (uint32_t first = 0; first < size; first += 4) {
        vec work[2 * MOST_TABLE_POINTS + MOST_TABLE_FACES];
        for (uint32_t i = 0; i < size; i++)
            work[i] = vset(i == first, i == first + 1, i == first + 2, i == first + 3);
        burnish__ring_details(of, work, rows);
        const size_t lanes = size - first < 4 ? size - first : 4;
        for (size_t row = 0; row < row_count; row++)
            for (size_t lane = 0; lane < lanes; lane++) {
                UNROLL
                for (size_t i = 0; i < BURNISH_ROW_POINTS; i++)
                    memcpy(&weights[(row * size + first + lane) * BURNISH_ROW_POINTS + i],
                           (const float *)&rows[row * BURNISH_ROW_POINTS + i] + lane,
                           sizeof(float));
            }
    }
}

/* Where a class's weights start: BURNISH_NONE if it gets none, or if memory ran out. */
static uint32_t find_table(planner *b, ring_class of) {
    if (of.faces > MOST_TABLE_FACES)
        return BURNISH_NONE;
    uint32_t key[KEY_WORDS] = {of.faces | of.levels << 8 | (uint32_t)of.closed << 16,
                               float_key(of.vertex)};
    for (uint32_t j = 0; j < of.faces; j++)
        key[2 + j] = float_key(of.spokes[j]);
    uint32_t known = b->classes.count ? burnish__keys_find(&b->classes, key) : BURNISH_NONE;
    if (known != BURNISH_NONE)
        return b->tables.at[known];
    pool *scratch = b->s->scratch;
    const uint32_t first = (uint32_t)b->words.count,
                   words = of.faces * points_per_tile(&of) * ring_size(&of);
    if (b->table_words + words > MOST_TABLE_WORDS || !burnish__keys_reserve(&b->classes, scratch) ||
        !RESERVE(scratch, b->words, words) || !PUSH(scratch, b->tables, first) ||
        !find_angles(b->s, &of))
        return BURNISH_NONE;
    vec rows[MOST_TABLE_FACES * (BURNISH_MAX_TILE_LEVELS + 1) * BURNISH_ROW_POINTS];
    fill_table(&of, rows, &b->words.at[first]);
    burnish__keys_add(&b->classes, key);
    b->words.count += words;
    b->table_words += words;
    return first;
}

static bool store_ring(planner *b, ring_class of) {
    pool *memory = b->s->memory;
    float *spokes = NEW(memory, float, of.faces + 1);
    uint32_t *points = NEW(memory, uint32_t, ring_size(&of) + 1);
    if (memory->failed || !find_angles(b->s, &of))
        return false;
    of.spokes = memcpy(spokes, of.spokes, (of.faces + 1) * sizeof *spokes);
    memcpy(points, b->points, (ring_size(&of) + 1) * sizeof *points);
    return PUSH(memory, b->stored,
                (stored_ring){of, points, take_points(b->s, ring_work_points(&of)), 0});
}

/* The ring's points are in b->points. A stored ring's `first` is its number, until its points are
 * known. */
static bool add_ring(planner *b, ring_class of, uint32_t table, ring_place *place) {
    const uint32_t size = table == BURNISH_NONE ? 0 : ring_size(&of);
    const uint32_t header[BURNISH_RING_VERTEX] = {
        [BURNISH_RING_SIZE] = size, [BURNISH_RING_LEVELS] = of.levels};
    place->ring = (uint32_t)(b->s->word_count + b->words.count);
    place->first = size ? (uint32_t)b->s->word_count + table : (uint32_t)b->stored.count;
    place->step = points_per_tile(&of) * (size ? size : 1);
    return APPEND(b->s->scratch, b->words, header, COUNT_OF(header)) &&
           APPEND(b->s->scratch, b->words, b->points, size + 1) && (size || store_ring(b, of));
}

/* Both sides of a sharp edge must get its curve in the same way, so first each sector looks for a
 * table, and a vertex is stored if any of them finds none. */
static bool plan_sectors(planner *b) {
    const mesh *m = b->s->m;
    const child_numbers *at = b->p->at;
    for (uint32_t i = 0; i < m->sector_count; i++) {
        ring_place *place = &b->p->sectors[i];
        if (!(place->step = has_tiles(b->s, &m->sectors[i])))
            continue;
        place->first = find_table(b, class_of_sector(b, &m->sectors[i], &place->turn));
        b->p->survey[m->vertex[m->ring[m->sectors[i].first]]].stored |=
            place->first == BURNISH_NONE;
    }
    for (uint32_t i = 0; i < m->sector_count; i++) {
        const sector *of = &m->sectors[i];
        const uint32_t *corners = &m->ring[of->first];
        ring_place *place = &b->p->sectors[i];
        if (!place->step)
            continue;
        uint32_t *point = b->points;
        *point++ = vertex_point(b->s, at, corners[0]);
        for (uint32_t j = 0, slot = place->turn; j < of->faces;
             j++, slot = slot + 1 < of->faces ? slot + 1 : 0) {
            *point++ = edge_point(b->s, at, corners[slot]);
            *point++ = face_point_at(b->s, at, corners[slot]);
        }
        *point = edge_point(b->s, at, sector_last_edge(m, of));
        bool stored = b->p->survey[m->vertex[corners[0]]].stored;
        if (!add_ring(b, class_of_sector(b, of, &place->turn), stored ? BURNISH_NONE : place->first,
                      place))
            return false;
    }
    return true;
}

static bool plan_centres(planner *b) {
    const mesh *m = b->s->m;
    for (uint32_t f = 0; !m->all_quads && f < m->face_count; f++) {
        const uint32_t first = m->face_start[f], sides = mesh_sides(m, f);
        if (sides == 4)
            continue;
        uint32_t *point = b->points;
        *point++ = face_point_at(b->s, b->p->at, first);
        for (uint32_t k = 0; k < sides; k++) {
            *point++ = edge_point(b->s, b->p->at, mesh_previous(m, first + k));
            *point++ = vertex_point(b->s, b->p->at, first + k);
        }
        /* With every spoke sharp, no level adds anything. */
        const bool bilinear = m->bilinear && m->bilinear[f];
        for (uint32_t k = 0; k <= sides; k++)
            b->spokes[k] = bilinear ? ALWAYS_SHARP : 0;
        const ring_class of = {
            sides, bilinear ? 0 : BURNISH_MAX_TILE_LEVELS, true, b->spokes[0], b->spokes, NULL};
        if (!add_ring(b, of, find_table(b, of), &b->p->centres[f]))
            return false;
    }
    return true;
}

/* The rows of stored rings come last in a pose, since the update never reads them back. */
static void place_stored_rows(planner *b, ring_place *places, uint32_t count) {
    for (ring_place *place = places; b->stored.count && place < places + count; place++) {
        if (!place->step || b->words.at[place->ring - b->s->word_count + BURNISH_RING_SIZE])
            continue;
        stored_ring *r = &b->stored.at[place->first];
        uint64_t points = (uint64_t)r->of.faces * points_per_tile(&r->of);
        b->s->too_large |= b->s->program.point_count + points > BURNISH_INDEX_MASK;
        place->first = r->rows = take_points(b->s, b->s->too_large ? 0 : (uint32_t)points);
    }
}

bool burnish__plan_rings(ring_planner *p) {
    setup *s = p->s;
    const mesh *m = s->m;
    size_t most = 0;
    for (uint32_t i = 0; i < m->sector_count; i++)
        most = m->sectors[i].faces > most ? m->sectors[i].faces : most;
    for (uint32_t f = 0; !m->all_quads && f < m->face_count; f++)
        most = mesh_sides(m, f) > most ? mesh_sides(m, f) : most;
    planner b = {.p = p, .s = s, .classes = {.width = KEY_WORDS}};
    b.spokes = NEW(s->scratch, float, most + 1);
    b.points = NEW(s->scratch, uint32_t, 2 * most + 2);
    p->sectors = NEW(s->scratch, ring_place, m->sector_count);
    p->centres = NEW_ZEROED(s->scratch, ring_place, m->all_quads ? 0 : m->face_count);
    if (s->scratch->failed || !plan_sectors(&b) || !plan_centres(&b) || s->scratch->failed ||
        s->memory->failed)
        return false;
    s->program.read_points = s->program.point_count;
    place_stored_rows(&b, p->sectors, m->sector_count);
    place_stored_rows(&b, p->centres, m->all_quads ? 0 : m->face_count);
    s->program.plan = b.stored.at;
    add_pass(s, PASS_STORED_RINGS, (uint32_t)b.stored.count);
    uint32_t *end = burnish__extend_table(s, b.words.count);
    if (end && b.words.at)
        memcpy(end, b.words.at, b.words.count * sizeof *end);
    return end != NULL;
}
