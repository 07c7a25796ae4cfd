#include "test.h"

char test_case[256];
burnish_error error;
bool test_skipped;

void test_fail(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s:%d: [%s] ", file, line, test_case);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    fail();
    abort();
}

void check_equal(long long a, long long b, const char *what, const char *file, int line) {
    if (a != b)
        test_fail(file, line, "%s is %lld, not %lld", what, a, b);
}

void check_below(double value, double bound, const char *what, const char *file, int line) {
    if (!(value <= bound))
        test_fail(file, line, "%s is %g, over %g", what, value, bound);
}

void *test_array(size_t count, size_t size) {
    void *block = calloc(count + 1, size);
    CHECK(block);
    return block;
}

bool same_bits(const void *a, const void *b, size_t bytes) {
    return memcmp(a, b, bytes) == 0;
}

double distance(const float *a, const float *b) {
    return hypot(hypot((double)a[0] - b[0], (double)a[1] - b[1]), (double)a[2] - b[2]);
}

static uint64_t random_state;

void random_seed(uint32_t seed) {
    random_state = seed * 0x9e3779b97f4a7c15u;
}

uint32_t random_below(uint32_t bound) {
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)((random_state >> 32) * bound >> 32);
}

float random_between(float low, float high) {
    return low + (high - low) * (float)random_below(1 << 24) / (1 << 24);
}

static void *tally_allocate(void *user, size_t size) {
    tally *counts = user;
    if (++counts->calls == counts->fail_at)
        return NULL;
    counts->blocks++;
    counts->bytes += size;
    counts->most_bytes = counts->bytes > counts->most_bytes ? counts->bytes : counts->most_bytes;
    return malloc(size);
}

static void tally_release(void *user, void *block, size_t size) {
    tally *counts = user;
    counts->blocks--;
    counts->bytes -= size;
    free(block);
}

burnish_allocator tally_allocator(tally *counts) {
    return (burnish_allocator){tally_allocate, tally_release, counts};
}

const char *shared_mesh(const char *name) {
    static char path[1024];
    snprintf(path, sizeof path, "%s/../shared/meshes/%s", SOURCE_DIR, name);
    FILE *file = fopen(path, "rb");
    if (!file)
        return NULL;
    fclose(file);
    return path;
}

uint32_t seed_offset(void) {
    const char *given = getenv("BURNISH_TEST_SEED");
    return given ? (uint32_t)strtoul(given, NULL, 10) : 0;
}

uint32_t rounds(void) {
    const char *given = getenv("BURNISH_TEST_ROUNDS");
    return given ? (uint32_t)strtoul(given, NULL, 10) : 1;
}

void check_sampled_errors(size_t cases, size_t missed, double worst_share) {
    printf("%zu of %zu missed their error, and the worst came to %.3f of it\n", missed, cases,
           worst_share);
    CHECK_BELOW(worst_share, 1.5);
    CHECK(missed <= (rounds() > 1 ? 1 + cases / 50 : 0));
}
