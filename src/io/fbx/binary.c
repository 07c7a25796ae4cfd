/* Binary FBX. After a header of 27 bytes, each record has the offset of its end, the count and the
 * size of its values, its name, its values, and then its children. A record of zeros ends a list.
 */
#include "io/fbx/tree.h"

#ifdef BURNISH_WITH_ZLIB
#define ZLIB_CONST
#include <zlib.h>
#elif defined(BURNISH_WITH_STB)
#include <stb_image.h>
#endif

enum { BYTE_ORDER_AT = 22, VERSION_AT = 23, HEADER_BYTES = 27, FIRST_WITH_WIDE_OFFSETS = 7500 };
enum { ARRAY_HEADER_BYTES = 12, GREATEST_INFLATION = 1032 };

INLINE uint64_t load(const char *at, size_t size, bool big_endian) {
    uint64_t word = 0;
    if (!big_endian) {
        memcpy(&word, at, size);
        return FIRST_BYTE_LOWEST(word);
    }
    for (size_t i = 0; i < size; i++)
        word = word << 8 | (unsigned char)at[i];
    return word;
}

/* Lower-case letters are arrays of the same types. 0 for any other letter. */
static size_t size_of_type(char letter) {
    switch (letter & ~0x20) {
    case 'B':
    case 'C':
    case 'Z':
        return 1;
    case 'Y':
        return 2;
    case 'I':
    case 'F':
        return 4;
    case 'L':
    case 'D':
        return 8;
    default:
        return 0;
    }
}

INLINE int64_t load_integer(const char *at, size_t size, bool big_endian) {
    assert(size >= 1 && size <= sizeof(uint64_t));
    uint64_t word = load(at, size, big_endian), sign = (uint64_t)1 << (8 * size - 1);
    return (int64_t)((word ^ sign) - sign);
}

INLINE double load_real(const char *at, size_t size, bool big_endian) {
    uint64_t word = load(at, size, big_endian);
    float single;
    double wide;
    memcpy(&single, &(uint32_t){(uint32_t)word}, sizeof single);
    memcpy(&wide, &word, sizeof wide);
    return size == sizeof single ? single : wide;
}

/* Returns the value's size, which is more than `room` if it does not fit. */
static uint64_t parse_value(const fbx_tree *t, const char *at, size_t room, fbx_value *v) {
    char letter = *at++;
    size_t size = size_of_type(letter);
    bool big = t->big_endian, text = letter == 'S' || letter == 'R', array = size && letter > 'Z';
    size_t fixed = 1 + (text ? 4 : array ? ARRAY_HEADER_BYTES : size);
    if (fixed == 1 || fixed > room)
        return UINT64_MAX;
    if (text) {
        *v = (fbx_value){{.at = at + 4}, (uint32_t)load(at, 4, big), .type = FBX_TEXT};
    } else if (array) {
        *v = (fbx_value){.as.at = at + ARRAY_HEADER_BYTES,
                         .count = (uint32_t)load(at, 4, big),
                         .deflated = load(at + 4, 4, big) != 0,
                         .size = (uint32_t)load(at + 8, 4, big),
                         .type = FBX_BINARY_ARRAY,
                         .element = letter};
        if ((uint64_t)v->count * size > (uint64_t)v->size * (v->deflated ? GREATEST_INFLATION : 1))
            return UINT64_MAX;
    } else if (letter == 'F' || letter == 'D') {
        *v = (fbx_value){{.real = load_real(at, size, big)}, .type = FBX_REAL};
    } else {
        *v = (fbx_value){{.integer = load_integer(at, size, big)}, .type = FBX_INTEGER};
    }
    return fixed + (uint64_t)v->size;
}

static bool parse_values(fbx_tree *t, size_t at, size_t end, uint64_t count) {
    for (; count; count--) {
        fbx_value value;
        uint64_t size = parse_value(t, t->file.at + at, end - at, &value);
        if (size > end - at)
            return FBX_FAIL(t, t->file.at + at, "a value is damaged");
        if (!PUSH(t->scratch, t->values, value))
            return false;
        at += (size_t)size;
    }
    return true;
}

typedef struct open_record {
    size_t index, end;
} open_record;

static bool parse_records(fbx_tree *t) {
    const char *data = t->file.at;
    size_t word = t->version >= FIRST_WITH_WIDE_OFFSETS ? 8 : 4, header = 3 * word + 1;
    open_record open[FBX_MAX_DEPTH + 1] = {{0, t->file.size}};
    size_t at = HEADER_BYTES;
    for (int depth = 0; depth >= 0;) {
        size_t limit = open[depth].end;
        uint64_t end = limit - at >= header ? load(data + at, word, t->big_endian) : 0;
        if (!end && !depth && limit - at < header)
            return FBX_FAIL(t, data + at, "the file is cut short");
        if (!end) {
            t->records.at[open[depth].index].extent =
                (uint32_t)(t->records.count - open[depth].index);
            at = open[depth--].end;
            continue;
        }
        uint64_t count = load(data + at + word, word, t->big_endian);
        uint64_t size = load(data + at + 2 * word, word, t->big_endian);
        size_t name_length = (unsigned char)data[at + header - 1];
        size_t values = at + header + name_length;
        if (end > limit || end < values || size > end - values || count > size)
            return FBX_FAIL(t, data + at, "a record is damaged%s",
                            end > t->file.size ? ", or the file is cut short" : "");
        if (depth == FBX_MAX_DEPTH)
            return FBX_FAIL(t, data + at, "records nest past the limit of %d", FBX_MAX_DEPTH);
        open[++depth] = (open_record){t->records.count, (size_t)end};
        fbx_record record = {data + at + header,
                             (uint32_t)name_length,
                             (uint32_t)t->values.count,
                             (uint32_t)count,
                             1,
                             false};
        at = values + (size_t)size;
        if (!PUSH(t->scratch, t->records, record) || !parse_values(t, values, at, count))
            return false;
    }
    return true;
}

bool burnish__fbx_parse_binary(fbx_tree *t) {
    if (t->file.size < HEADER_BYTES)
        return FBX_FAIL(t, t->file.at + t->file.size, "the file is cut short");
    t->big_endian = t->file.at[BYTE_ORDER_AT] == 1;
    t->version = (uint32_t)load(t->file.at + VERSION_AT, 4, t->big_endian);
    return t->version < FBX_OLDEST || parse_records(t);
}

#ifdef BURNISH_WITH_ZLIB
static void *take_for_zlib(void *memory, unsigned count, unsigned size) {
    return burnish__pool_take(memory, count, size);
}

static void give_for_zlib(void *memory, void *block) {
    burnish__pool_give(memory, block);
}

static bool inflate_array(fbx_tree *t, const fbx_record *r, const fbx_value *array, char *to,
                          size_t size) {
    z_stream stream = {.next_in = (const Bytef *)array->as.at,
                       .avail_in = array->size,
                       .next_out = (Bytef *)to,
                       .avail_out = (uInt)size,
                       .zalloc = take_for_zlib,
                       .zfree = give_for_zlib,
                       .opaque = t->scratch};
    bool whole = inflateInit(&stream) == Z_OK && inflate(&stream, Z_FINISH) == Z_STREAM_END &&
                 stream.total_out == size;
    inflateEnd(&stream);
    return whole || FBX_FAIL(t, r->name, "the compressed array %.*s is damaged",
                             (int)r->name_length, r->name);
}
#elif defined(BURNISH_WITH_STB) /* for WebAssembly, which has no package of zlib */
static bool inflate_array(fbx_tree *t, const fbx_record *r, const fbx_value *array, char *to,
                          size_t size) {
    return stbi_zlib_decode_buffer(to, (int)size, array->as.at, (int)array->size) == (int)size ||
           FBX_FAIL(t, r->name, "the compressed array %.*s is damaged", (int)r->name_length,
                    r->name);
}
#else
static bool inflate_array(fbx_tree *t, const fbx_record *r, const fbx_value *array, char *to,
                          size_t size) {
    (void)r, (void)array, (void)to, (void)size;
    return FAIL(t->error, UNSUPPORTED,
                "has compressed arrays, and this build has no zlib; install it (zlib1g-dev on "
                "Debian) and build again, or export ASCII FBX");
}
#endif

/* Packed numbers are inflated into the end of the doubles, which then overtake them. */
bool burnish__fbx_unpack_binary(fbx_tree *t, const fbx_record *r, const fbx_value *array,
                                double *to) {
    size_t size = size_of_type(array->element), count = array->count;
    const char *from = array->as.at;
    if (array->deflated) {
        char *tail = (char *)(to + count) - size * count;
        if (!inflate_array(t, r, array, tail, size * count))
            return false;
        from = tail;
    }
    bool big = t->big_endian;
    for (size_t i = 0; i < count; i++, from += size)
        to[i] = array->element == 'd'   ? load_real(from, 8, big)
                : array->element == 'i' ? (double)load_integer(from, 4, big)
                : array->element == 'f' ? load_real(from, 4, big)
                                        : (double)load_integer(from, size, big);
    return true;
}
