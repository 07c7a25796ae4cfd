// The .h files in this folder are both C and GLSL. These macros give their words a meaning here, as
// src/patch/maths.h does on the CPU. end.glsl removes them again, so that no host's names are taken.
#define BURNISH_MATHS precise
#define BURNISH_STRUCT(name) struct name
#define BURNISH_TABLE const
#define BURNISH_UNROLL [[unroll]]
#define BURNISH_ROLLED [[dont_unroll]]
#define vec vec3
#define four vec4
#define vpoint(x, y, z) vec3(x, y, z)
#define vset(x, y, z, w) vec4(x, y, z, w)
#define vload(row) vec4(row[0], row[1], row[2], row[3])
#define vlane(a, lane) (a)[lane]
#define vadd(a, b) ((a) + (b))
#define vsub(a, b) ((a) - (b))
#define vscale(a, s) ((a) * (s))
#define vmad(sum, s, a) burnish_mad(s, a, sum)
#define vmix(s, a, t, b) burnish_mad(s, a, (t) * (b))
#define vmid(a, b) burnish_mid(a, b)
#define vmin(a, b) min(a, b)
#define vmax(a, b) max(a, b)
#define vdot(a, b) burnish_dot(a, b)
#define vcross(a, b) burnish_cross(a, b)
#define dual_mul(a, b) burnish_times(a, b)
#define dual_one() BURNISH_ONE
#define larger(a, b) max(a, b)
#define to_int(x) int(x)
#define to_float(x) float(x)
#define fabsf(x) abs(x)
#define sqrtf(x) sqrt(x)
#define smaller(a, b) min(a, b)
#define floorf(x) floor(x)
#define ceilf(x) ceil(x)
#define exp2f(x) exp2(x)
#define log2f(x) log2(x)
