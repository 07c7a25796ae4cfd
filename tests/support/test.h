/* What every test includes. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <burnish/burnish.h>

#ifdef TESTS_WITHOUT_CMOCKA
/* Cross builds have no cmocka; this is as much of it as the geometry tests use. */
struct CMUnitTest {
    void (*run)(void **state);
};
#define cmocka_unit_test(f)                                                                        \
    { f }
static inline int run_tests(const struct CMUnitTest *tests, size_t count) {
    for (size_t i = 0; i < count; i++)
        tests[i].run(NULL);
    return 0;
}
#define cmocka_run_group_tests(tests, up, down) run_tests(tests, sizeof(tests) / sizeof(tests)[0])
#define cmocka_set_test_filter(pattern) (void)(pattern)
#define fail() exit(1)
#define skip() return
#else
#include <cmocka.h>
#endif

/* The exit status that CTest shows as skipped. */
enum { SKIPPED = 77 };

/* A program that skipped any test, and failed none, shows as skipped. */
extern bool test_skipped;
#define SKIP()                                                                                     \
    do {                                                                                           \
        test_skipped = true;                                                                       \
        skip();                                                                                    \
    } while (0)
/* BURNISH_TEST_ONLY may be a pattern, with * and ?, for the names of those to run. */
#define RUN_TESTS(tests)                                                                           \
    (cmocka_set_test_filter(getenv("BURNISH_TEST_ONLY")),                                          \
     cmocka_run_group_tests(tests, NULL, NULL) ? 1                                                 \
     : test_skipped                            ? SKIPPED                                           \
                                               : 0)

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define TEST(name) static void name(void **state)
#define EACH_SCHEME(s) for (burnish_scheme s = BURNISH_BI3; (s) <= BURNISH_CATMULL_CLARK; (s)++)

/* Failures print this note, which says which case of a loop was running. */
extern char test_case[256];
#define CASE(...) snprintf(test_case, sizeof test_case, __VA_ARGS__)

_Noreturn void test_fail(const char *file, int line, const char *format, ...);
#define FAIL_TEST(...) test_fail(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(condition) ((condition) ? (void)0 : FAIL_TEST("%s", #condition))
#define CHECK_EQUAL(a, b) check_equal((long long)(a), (long long)(b), #a, __FILE__, __LINE__)
#define CHECK_BELOW(value, bound) check_below(value, bound, #value, __FILE__, __LINE__)
#define CHECK_TEXT(text, part)                                                                     \
    (strstr(text, part) ? (void)0 : FAIL_TEST("\"%s\" lacks \"%s\"", text, part))

/* For calls whose last argument is `&error`. */
extern burnish_error error;
#define OK(call) ((call) ? (void)0 : FAIL_TEST("%s: %s", #call, error.message))
#define REFUSED(call, part)                                                                        \
    ((call) ? FAIL_TEST("%s passed", #call) : CHECK_TEXT(error.message, part))

void check_equal(long long a, long long b, const char *what, const char *file, int line);
void check_below(double value, double bound, const char *what, const char *file, int line);

/* Zeroed memory, or the end of the test. */
void *test_array(size_t count, size_t size);
#define ARRAY(type, count) ((type *)test_array(count, sizeof(type)))

bool same_bits(const void *a, const void *b, size_t bytes);
double distance(const float *a, const float *b);

/* BURNISH_TEST_ROUNDS, or 1: how many times its usual number of random cases a test takes. */
uint32_t rounds(void);

/* BURNISH_TEST_SEED, or 0. The tests of sampled errors add it to their seeds, so that the rule for
 * levels can be tried on cages that nobody has looked at. */
uint32_t seed_offset(void);

/* For an error that comes from samples, so that a fold between them can exceed it. No case may come
 * to 1.5 times its error. None of the usual ones may miss it at all, and in more rounds one in 50
 * may. */
void check_sampled_errors(size_t cases, size_t missed, double worst_share);

void random_seed(uint32_t seed);
uint32_t random_below(uint32_t bound);
float random_between(float low, float high);

/* An allocator that counts, and fails its call number `fail_at` (from 1). */
typedef struct tally {
    size_t calls, fail_at, blocks, bytes, most_bytes;
} tally;
burnish_allocator tally_allocator(tally *counts);

/* A file among the meshes that lie beside the checkout, or NULL if they are not there. */
const char *shared_mesh(const char *name);

#endif
