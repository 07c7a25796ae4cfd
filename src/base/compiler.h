/* The only compiler extensions that the libraries use. */
#ifndef BURNISH_BASE_COMPILER_H
#define BURNISH_BASE_COMPILER_H

#include <assert.h>

/* Tracing runs once, so it should be small rather than fast. And with a sanitizer's check at every
 * load, a compiler takes minutes over each file that is inlined and unrolled by force. */
#if defined(BURNISH_TRACING) || defined(BURNISH_SANITIZED)
#define INLINE static inline
#define UNROLL
#elif defined(__GNUC__)
#define INLINE static inline __attribute__((always_inline))
#define UNROLL _Pragma("GCC unroll 16")
#elif defined(_MSC_VER)
#define INLINE static __forceinline
#define UNROLL
#else
#define INLINE static inline
#define UNROLL
#endif

/* A second copy of a hot loop, for processors that have AVX2. It rounds as the first does. */
#if defined(BURNISH_TRACING) || defined(BURNISH_NO_SIMD) ||                                        \
    !(defined(__x86_64__) || defined(_M_X64))
#define NEVER_AVX2
#define FOR_AVX2
#define HAS_AVX2 0
#elif defined(_MSC_VER)
extern int __isa_available; /* the C runtime's */
#define FOR_AVX2
#define HAS_AVX2 (__isa_available >= 5)
#else
#define FOR_AVX2 __attribute__((target("avx2")))
#define HAS_AVX2 __builtin_cpu_supports("avx2")
#endif

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define FIRST_BYTE_LOWEST(word) __builtin_bswap64(word)
#else
#define FIRST_BYTE_LOWEST(word) (word)
#endif

/* The index of the lowest bit that is set. One must be. */
INLINE unsigned lowest_bit(unsigned long long word) {
#if defined(__GNUC__)
    return (unsigned)__builtin_ctzll(word);
#else
    unsigned bit = 0;
    while (!(word >> bit & 1))
        bit++;
    return bit;
#endif
}

#if defined(__GNUC__) && !defined(_WIN32)
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#else
#define PRINTF_LIKE(text, first)
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PI 3.14159265358979323846

#endif
