/* The renderer's inflater, against zlib, in every kind of block. */
#include "support/test.h"
#include "vulkan/spirv.h"

#include <zlib.h>

/* Short and long matches, near and far, among bytes of which some are rare. */
static void fill(uint8_t *data, size_t bytes) {
    for (size_t i = 0; i < bytes;) {
        const size_t back = 1 + random_below(1u << random_below(16)),
                     length = random_below(1u << random_below(10));
        for (size_t k = 0; back <= i && k < length && i < bytes; k++, i++)
            data[i] = data[i - back];
        if (i < bytes)
            data[i++] = (uint8_t)random_below(2u << random_below(8));
    }
}

TEST(what_zlib_packs_comes_back) {
    enum { MOST_BYTES = 400000, RAW_WINDOW = -15 };
    static const int ways[][2] = {{0, Z_DEFAULT_STRATEGY},
                                  {9, Z_FIXED},
                                  {9, Z_DEFAULT_STRATEGY},
                                  {1, Z_HUFFMAN_ONLY},
                                  {6, Z_RLE}};
    static uint8_t data[MOST_BYTES], packed[2 * MOST_BYTES];
    for (size_t bytes = 4; bytes <= MOST_BYTES; bytes *= 10)
        for (size_t way = 0; way < COUNT(ways); way++) {
            CASE("%zu bytes, way %zu", bytes, way);
            fill(data, bytes);
            z_stream z = {
                .next_in = data, .avail_in = bytes, .next_out = packed, .avail_out = sizeof packed};
            CHECK_EQUAL(deflateInit2(&z, ways[way][0], Z_DEFLATED, RAW_WINDOW, 8, ways[way][1]),
                        Z_OK);
            CHECK_EQUAL(deflate(&z, Z_FINISH), Z_STREAM_END);
            pool memory = {.blocks = NULL};
            const spirv code = burnish__vk_unpack(
                &(packed_shader){bytes, z.total_out, (const char *)packed}, &memory);
            CHECK(code.bytes == bytes && same_bits(code.words, data, bytes));
            burnish__pool_free(&memory);
            deflateEnd(&z);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(what_zlib_packs_comes_back)};
    return RUN_TESTS(tests);
}
