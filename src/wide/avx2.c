/* On x86-64, the build compiles this file for AVX2. Elsewhere it defines nothing. */
#include "wide/kernels.h"

#ifndef NEVER_AVX2
#define burnish__baseline_kernels burnish__avx2_kernels
#include "wide/baseline.c" // NOLINT(bugprone-suspicious-include)
#endif
