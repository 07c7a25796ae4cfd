/* What sets each kind of patch apart. C, GLSL and the build all read this one table. The numbers of
 * the kinds, in layout.h, are only names: nothing may depend on their order. */
#ifndef BURNISH_KINDS_H
#define BURNISH_KINDS_H

#include "layout.h"

/* Its hardware domains. With both, a face of four sides is a quad, and any other has triangles. */
#define BURNISH_ON_QUADS 1
#define BURNISH_ON_TRIANGLES 2
#define BURNISH_ON_BOTH 3

/* Its form, as bits. */
#define BURNISH_NET 1       /* a small net of control points, which is gathered whole */
#define BURNISH_CUBICS 2    /* that net is square, and its rows are cubic */
#define BURNISH_POLYGON 4   /* one patch over a polygon, so each number of sides has a batch */
#define BURNISH_DRAW_ONLY 8 /* no surface has it: it is neither computed nor displaced */
#define BURNISH_TILED 16    /* it is made of corner tiles */

/* The columns: its name in layout.h, and in lower case; domains; degree; points along a side of a
 * square net; points in the net, or for each side of a polygon; words in a body; and form. */
/* clang-format off */
#define BURNISH_KINDS(X) \
    X(BURNISH_BICUBIC,          bicubic,          BURNISH_ON_QUADS,     3, 4, 16, 36, BURNISH_NET | BURNISH_CUBICS) \
    X(BURNISH_SPLINE,           spline,           BURNISH_ON_QUADS,     3, 8, 64, 28, BURNISH_NET | BURNISH_CUBICS) \
    X(BURNISH_BIQUADRATIC,      biquadratic,      BURNISH_ON_QUADS,     2, 3,  9,  9, BURNISH_NET) \
    X(BURNISH_CUBIC_TRIANGLE,   cubic_triangle,   BURNISH_ON_TRIANGLES, 3, 0, 10, 15, BURNISH_NET) \
    X(BURNISH_QUARTIC_TRIANGLE, quartic_triangle, BURNISH_ON_TRIANGLES, 4, 0, 15, 20, BURNISH_NET) \
    X(BURNISH_RIBBONS,          ribbons,          BURNISH_ON_BOTH,      5, 0, 22, 11, BURNISH_POLYGON) \
    X(BURNISH_FULL_NET,         full_net,         BURNISH_ON_TRIANGLES, 4, 0,  0, 11, BURNISH_POLYGON | BURNISH_DRAW_ONLY) \
    X(BURNISH_REFINED,          refined,          BURNISH_ON_BOTH,      3, 0,  0, 17, 0) \
    X(BURNISH_B_SPLINE,         b_spline,         BURNISH_ON_QUADS,     3, 4, 16, 16, BURNISH_NET | BURNISH_CUBICS) \
    X(BURNISH_TILES,            tiles,            BURNISH_ON_QUADS,     3, 0,  0, 57, BURNISH_TILED) \
    X(BURNISH_TILE_FAN,         tile_fan,         BURNISH_ON_TRIANGLES, 3, 0,  0, 25, BURNISH_TILED)
/* clang-format on */

#endif
