// The traits of the kind of patch that BURNISH_KIND and BURNISH_CORNERS name, as macros.
#extension GL_EXT_control_flow_attributes : require
#include "burnish/kinds.h"

// This kind's row of the table: each macro adds up a column, times 1 in that row and 0 elsewhere.
#define BURNISH_IN_ROW(kind) (1 << BURNISH_KIND >> kind & 1)
#define BURNISH_ADD_DEGREE(kind, name, domains, degree, size, points, words, form) + BURNISH_IN_ROW(kind) * degree
#define BURNISH_ADD_SIZE(kind, name, domains, degree, size, points, words, form) + BURNISH_IN_ROW(kind) * size
#define BURNISH_ADD_FORM(kind, name, domains, degree, size, points, words, form) + BURNISH_IN_ROW(kind) * (form)
#define BURNISH_CURVE_DEGREE (0 BURNISH_KINDS(BURNISH_ADD_DEGREE))
#define BURNISH_NET_SIZE (0 BURNISH_KINDS(BURNISH_ADD_SIZE))
#define BURNISH_IS(bits) (((0 BURNISH_KINDS(BURNISH_ADD_FORM)) & (bits)) != 0)

// Kinds with no small net are read from memory, and measured from samples of the surface.
#define BURNISH_SPATCH BURNISH_IS(BURNISH_POLYGON)
#define BURNISH_HAS_NET BURNISH_IS(BURNISH_NET)
#define BURNISH_HAS_TILES BURNISH_IS(BURNISH_TILED)
#define BURNISH_HAS_BLOCKS (BURNISH_HAS_NET || BURNISH_HAS_TILES)
#define BURNISH_TRIANGLE (BURNISH_HAS_NET && BURNISH_CORNERS == 3)

// The degree of a polynomial piece. For an S-patch, the number of steps between its samples.
#if BURNISH_SPATCH
#define BURNISH_DEGREE (7 - BURNISH_CORNERS)
#else
#define BURNISH_DEGREE BURNISH_CURVE_DEGREE
#endif

#if BURNISH_CORNERS == 4
#define BURNISH_PIECE_POINTS ((BURNISH_DEGREE + 1) * (BURNISH_DEGREE + 1))
#else
#define BURNISH_PIECE_POINTS ((BURNISH_DEGREE + 1) * (BURNISH_DEGREE + 2) / 2)
#endif
