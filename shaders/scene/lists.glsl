// The two lists of the items that have work to do. Those of the first have a finished net in the pool.
// Those of the second are evaluated directly from their copy's points. The second follows the first, and
// both are in the order of the slots. Vertices are numbered in the same order.

// ---- Counting ----

struct Counts {
    uint items, vertices, triangles, net_points;
};

struct Sums {
    Counts finished, direct;
};

const Counts NO_COUNTS = {0, 0, 0, 0};
const Sums NO_SUMS = {NO_COUNTS, NO_COUNTS};

uvec4 pack(Counts c) {
    return uvec4(c.items, c.vertices, c.triangles, c.net_points);
}

Counts unpack_counts(uvec4 words) {
    return Counts(words.x, words.y, words.z, words.w);
}

// Sums stop far past any budget, at a number that is safe to add to itself.
Counts add(Counts a, Counts b) {
    return unpack_counts(min(pack(a) + pack(b), 0x7fffffffu));
}

Sums add(Sums a, Sums b) {
    return Sums(add(a.finished, b.finished), add(a.direct, b.direct));
}

// What is left when the pool has no room. The direct list's `net_points` are then those that did not fit.
Sums without_finishing(Sums s) {
    return Sums(NO_COUNTS, add(s.finished, s.direct));
}

Sums sums_at(uint word) {
    return Sums(unpack_counts(work_quad(word)), unpack_counts(work_quad(word + QUAD_WORDS)));
}

#ifndef DRAWING
void put_sums(uint word, Sums s) {
    put_work_quad(word, pack(s.finished));
    put_work_quad(word + QUAD_WORDS, pack(s.direct));
}
#endif

// ---- Extents ----

// A stretch of one list.
struct Extent {
    Counts start, end;
};

// From the start of one range to the end of another of the same shape.
Extent extent_of(uint first_range, uint last_range, uint list) {
    const uint first = frame.extents + list * QUAD_WORDS;
    return Extent(unpack_counts(work_quad(first + first_range * EXTENT_WORDS)), unpack_counts(work_quad(first + last_range * EXTENT_WORDS + SUMS_WORDS)));
}

// ---- The listed items ----

struct Listed {
    uint at, entry;    // of its item
    uint mesh, copy;   // places in the tables
    uint instance;
    uint net, levels;  // its finished net, counted from the pool's first point, and the last level in that
    uint range_list;   // its range, times LISTS, plus its list
};

Listed listed_at(uint index) {
    const uvec4 a = work_quad(frame.listed + index * LISTED_WORDS), b = work_quad(frame.listed + index * LISTED_WORDS + QUAD_WORDS);
    return Listed(a.x, a.y, a.z, a.w, b.x, b.y, b.z, b.w);
}

#ifndef DRAWING
void put_listed(uint index, Listed l) {
    put_work_quad(frame.listed + index * LISTED_WORDS, uvec4(l.at, l.entry, l.mesh, l.copy));
    put_work_quad(frame.listed + index * LISTED_WORDS + QUAD_WORDS, uvec4(l.instance, l.net, l.levels, l.range_list));
}
#endif

Item item_of(Listed l) {
    return Item(l.at, l.entry, table_word(l.entry + ENTRY_NUMBER));
}

// ---- From a vertex or a triangle to its item ----

// Each listed item has these two numbers. And every SIGNPOST_SPACING-th vertex and triangle has a signpost,
// which is its item's place in the lists.
#define FIRST_VERTEX 0
#define FIRST_TRIANGLE 1

uint signpost_place(uint which, uint post) {
    return frame.signposts + post * FIRSTS_WORDS + which;
}

uint first_place(uint which, uint index) {
    return frame.firsts + index * FIRSTS_WORDS + which;
}

#ifndef DRAWING
void put_signposts(uint which, uint index, uint first, uint count) {
    work[first_place(which, index)] = first;
    [[dont_unroll]] for (uint post = (first + SIGNPOST_SPACING - 1) / SIGNPOST_SPACING; post * SIGNPOST_SPACING < first + count; post++)
        work[signpost_place(which, post)] = index;
}
#endif

// Bisects between two signposts. The number is below `end`, where the listed items end at `end_index`.
uint listed_with(uint which, uint number, uint end, uint end_index) {
    const uint post = number / SIGNPOST_SPACING, next = work_word(signpost_place(which, post + 1));
    uint low = work_word(signpost_place(which, post));
    [[dont_unroll]] for (uint count = ((post + 1) * SIGNPOST_SPACING < end ? next + 1 : end_index) - low; count > 1; count -= count / 2)
        low += work_word(first_place(which, low + count / 2)) <= number ? count / 2 : 0;
    return low;
}
