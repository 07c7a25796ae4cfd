/* Inflates a shader, by RFC 1951. zlib would do, but the renderer links only C's own library. The
 * streams come from the build, so their soundness is asserted and not checked. */
#include "vulkan/spirv.h"

#include <assert.h>
#include <string.h>

enum { STORED, FIXED_CODES, DYNAMIC_CODES };
enum { LONGEST_CODE = 15, LITERAL_SYMBOLS = 288, DISTANCE_SYMBOLS = 32, LENGTH_SYMBOLS = 19 };
enum { END_OF_BLOCK = 256, FIRST_MATCH = 257, LONGEST_MATCH_SYMBOL = 285, LONGEST_MATCH = 258 };

typedef struct stream {
    const uint8_t *in;
    size_t bit, bit_count;
    uint8_t *out;
    size_t written, capacity;
} stream;

/* A canonical Huffman code: the symbols in the order of their codes, and how many have each length.
 */
typedef struct huffman {
    uint16_t counts[LONGEST_CODE + 1], symbols[LITERAL_SYMBOLS];
} huffman;

static uint32_t read_bit(stream *s) {
    assert(s->bit < s->bit_count);
    const size_t at = s->bit++;
    return (uint32_t)s->in[at / 8] >> at % 8 & 1;
}

/* The lowest bit comes first. */
static uint32_t read_bits(stream *s, uint32_t count) {
    uint32_t value = 0;
    for (uint32_t i = 0; i < count; i++)
        value |= read_bit(s) << i;
    return value;
}

static huffman code_of_lengths(const uint8_t *lengths, uint32_t count) {
    huffman code = {.counts = {0}};
    uint32_t used = 0;
    for (uint32_t length = 1; length <= LONGEST_CODE; length++)
        for (uint32_t symbol = 0; symbol < count; symbol++)
            if (lengths[symbol] == length) {
                code.counts[length]++;
                code.symbols[used++] = (uint16_t)symbol;
            }
    return code;
}

/* `rank` is the place of the bits so far among the codes of their length. If it is past the last of
 * those, the bits start a longer code. */
static uint32_t read_symbol(stream *s, const huffman *code) {
    uint32_t shorter = 0, rank = read_bit(s);
    for (uint32_t length = 1; rank >= code->counts[length]; length++) {
        assert(length < LONGEST_CODE);
        shorter += code->counts[length];
        rank = 2 * (rank - code->counts[length]) + read_bit(s);
    }
    return code->symbols[shorter + rank];
}

/* A match's length and distance are like floats: the symbol has an exponent and `kept` leading
 * bits, and the rest of the bits follow it. */
static uint32_t read_magnitude(stream *s, uint32_t symbol, uint32_t kept) {
    const uint32_t one = 1u << kept;
    if (symbol < one)
        return symbol;
    const uint32_t extra = (symbol >> kept) - 1;
    return ((one + symbol % one) << extra) + read_bits(s, extra);
}

static void put(stream *s, uint32_t byte) {
    assert(s->written < s->capacity);
    s->out[s->written++] = (uint8_t)byte;
}

static void inflate_symbols(stream *s, const uint8_t *lengths, uint32_t literal_count,
                            uint32_t distance_count) {
    const huffman literals = code_of_lengths(lengths, literal_count);
    const huffman distances = code_of_lengths(lengths + literal_count, distance_count);
    for (uint32_t symbol; (symbol = read_symbol(s, &literals)) != END_OF_BLOCK;) {
        if (symbol < END_OF_BLOCK) {
            put(s, symbol);
            continue;
        }
        const uint32_t length = symbol == LONGEST_MATCH_SYMBOL
                                    ? LONGEST_MATCH
                                    : 3 + read_magnitude(s, symbol - FIRST_MATCH, 2);
        const uint32_t distance = 1 + read_magnitude(s, read_symbol(s, &distances), 1);
        assert(distance <= s->written);
        for (uint32_t i = 0; i < length; i++)
            put(s, s->out[s->written - distance]);
    }
}

static void inflate_stored(stream *s) {
    s->bit = (s->bit + 7) / 8 * 8;
    const uint32_t count = read_bits(s, 16);
    read_bits(s, 16); /* its complement */
    for (uint32_t i = 0; i < count; i++)
        put(s, read_bits(s, 8));
}

static void inflate_fixed(stream *s) {
    uint8_t lengths[LITERAL_SYMBOLS + DISTANCE_SYMBOLS];
    for (uint32_t i = 0; i < sizeof lengths; i++)
        lengths[i] = i < 144 ? 8 : i < 256 ? 9 : i < 280 ? 7 : i < LITERAL_SYMBOLS ? 8 : 5;
    inflate_symbols(s, lengths, LITERAL_SYMBOLS, DISTANCE_SYMBOLS);
}

/* The lengths of the block's two codes are themselves in a code, with three symbols for runs. */
static void inflate_dynamic(stream *s) {
    enum { REPEAT_LAST = 16, FEW_ZEROS = 17 };
    static const uint8_t order[LENGTH_SYMBOLS] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                  11, 4,  12, 3, 13, 2, 14, 1, 15};
    const uint32_t literal_count = FIRST_MATCH + read_bits(s, 5);
    const uint32_t distance_count = 1 + read_bits(s, 5);
    uint8_t lengths[LITERAL_SYMBOLS + DISTANCE_SYMBOLS] = {0};
    for (uint32_t i = 0, listed = 4 + read_bits(s, 4); i < listed; i++)
        lengths[order[i]] = (uint8_t)read_bits(s, 3);
    const huffman of_lengths = code_of_lengths(lengths, LENGTH_SYMBOLS);
    for (uint32_t i = 0, run; i < literal_count + distance_count; i += run) {
        const uint32_t symbol = read_symbol(s, &of_lengths);
        run = symbol < REPEAT_LAST    ? 1
              : symbol == REPEAT_LAST ? 3 + read_bits(s, 2)
              : symbol == FEW_ZEROS   ? 3 + read_bits(s, 3)
                                      : 11 + read_bits(s, 7);
        assert(i + run <= literal_count + distance_count && (i > 0 || symbol != REPEAT_LAST));
        memset(lengths + i,
               symbol < REPEAT_LAST    ? (int)symbol
               : symbol == REPEAT_LAST ? lengths[i - 1]
                                       : 0,
               run);
    }
    inflate_symbols(s, lengths, literal_count, distance_count);
}

spirv burnish__vk_unpack(const packed_shader *shader, pool *memory) {
    const spirv code = {NEW(memory, uint32_t, shader->bytes / sizeof(uint32_t)), shader->bytes};
    assert(shader->bytes % sizeof(uint32_t) == 0);
    stream s = {.in = (const uint8_t *)shader->packed,
                .bit_count = 8 * shader->packed_bytes,
                .out = (uint8_t *)code.words,
                .capacity = code.bytes};
    for (bool last = !code.words; !last;) {
        last = read_bit(&s);
        const uint32_t kind = read_bits(&s, 2);
        assert(kind <= DYNAMIC_CODES);
        (kind == STORED        ? inflate_stored
         : kind == FIXED_CODES ? inflate_fixed
                               : inflate_dynamic)(&s);
    }
    assert(!code.words || s.written == code.bytes);
    return code;
}
