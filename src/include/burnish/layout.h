/* How patches lie in memory. Both C and GLSL include this file.
 *
 * A surface has one constant table of 32-bit words, with a record for each patch. A pose has an
 * array of points, four floats each, which the records index.
 *
 * A quad's corners 0 to 3 are at (u, v) = (0, 0), (1, 0), (1, 1), (0, 1), and a triangle's at
 * (0, 0), (1, 0), (0, 1). Side k runs from corner k to the next. A net is listed in rows along u,
 * starting with side 0. */
#ifndef BURNISH_LAYOUT_H
#define BURNISH_LAYOUT_H

/* Kinds of patch. */
#define BURNISH_BICUBIC 0          /* 4 x 4 Bezier points */
#define BURNISH_SPLINE 1           /* 8 x 8 points, with double knots at 1/3 and 2/3 */
#define BURNISH_BIQUADRATIC 2      /* 3 x 3 Bezier points */
#define BURNISH_CUBIC_TRIANGLE 3   /* 10 Bezier points */
#define BURNISH_QUARTIC_TRIANGLE 4 /* 15 Bezier points */
#define BURNISH_RIBBONS 5          /* an S-patch in ribbon form, or one triangle of its fan */
#define BURNISH_FULL_NET 6         /* the same for an S-patch with its full net */
#define BURNISH_REFINED 7          /* a quad, or one triangle of a fan, as a tree of pieces */
#define BURNISH_B_SPLINE 8         /* 4 x 4 vertices of the cage */
#define BURNISH_TILES 9            /* a quad of the Catmull-Clark surface, as four corner tiles */
#define BURNISH_TILE_FAN 10        /* half of each of two tiles, on a side of any other face */

/* Every record starts with these words. The fourth is private. */
#define BURNISH_RECORD_FACE 0 /* the cage face */
#define BURNISH_RECORD_UVS 1  /* where in the table the UV net starts, two floats a point */
#define BURNISH_RECORD_SEAM 2 /* where in the table the seam words start, if displaced */
#define BURNISH_RECORD_BODY 4

/* A bicubic's body has a group of words for each corner. They index the corner's point, its
 * neighbours along the corner's own side and along the previous side, and the inner point.
 * If the first has the RING bit, they index cage vertices instead: the corner's own, then for each
 * of its four faces, counter-clockwise from this one, the next vertex and the opposite one. */
#define BURNISH_BICUBIC_GROUP 9
#define BURNISH_RING 0x80000000u

/* A spline's group starts with the same four indices, of the bicubic that it refines. Then come
 * the tangent points along the same two sides, and a word for the corner's own side. */
#define BURNISH_SPLINE_GROUP 7
#define BURNISH_GROUP_CORNER 0
#define BURNISH_GROUP_ALONG 1
#define BURNISH_GROUP_BACK 2
#define BURNISH_GROUP_INNER 3
#define BURNISH_GROUP_TOWARD_NEXT 4
#define BURNISH_GROUP_TOWARD_PREVIOUS 5
#define BURNISH_GROUP_SIDE 6
#define BURNISH_STORED_ROW 4              /* points */
#define BURNISH_SIDE_REGULAR 0x80000000u  /* both ends have order 4 */
#define BURNISH_SIDE_STORED 0x40000000u   /* not one cubic: the index leads to 3 rows of 4 points */
#define BURNISH_SIDE_REVERSED 0x20000000u /* stored from the other end, and this is the 3rd row */
#define BURNISH_INDEX_MASK 0x1fffffffu

/* The body of a biquadratic or a triangle indexes its net. A triangle then has a degree and four
 * indices: unless that degree is 0, positions on side 0 must come from this curve. */
#define BURNISH_OUTER_WORDS 5

/* The body of an S-patch. Each side of the ribbon form has a block of points: the cage vertex, 15
 * coefficients, and a curve of up to 6 points from which positions on that side must come. */
#define BURNISH_SPATCH_FIRST 0   /* the first point */
#define BURNISH_SPATCH_SIDE 1    /* the S-patch's side that is this patch's side 0 */
#define BURNISH_SPATCH_DEGREES 2 /* 4 bits for the curve of each side; 0 for a fan's spoke */
#define BURNISH_SPATCH_DOMAIN 3  /* floats: x, y in the polygon of (0, 0), (1, 0) and (0, 1) */
#define BURNISH_SPATCH_NORMAL 9  /* floats: the outward normal of the polygon's side 0 */
#define BURNISH_SPATCH_WORDS 11
#define BURNISH_RIBBON_ALONG 1      /* points 1 to 4 of the curve at depth 4 */
#define BURNISH_RIBBON_CROSS 5      /* points 1 to 3 of the derivative across it */
#define BURNISH_RIBBON_ALONG_GAP 8  /* what depth 7 adds to points 2 to 5 of the curve */
#define BURNISH_RIBBON_CROSS_GAP 12 /* and of the derivative */
#define BURNISH_RIBBON_CURVE 16
#define BURNISH_RIBBON_POINTS 22
#define BURNISH_MAX_SIDES 32

/* The table of a full net starts with its depth, then three floats a, b, c for each side of its
 * domain, such that a x + b y + c is 0 on that side and 1 at the next corner off it. */
#define BURNISH_FULL_NET_DEPTH 0
#define BURNISH_FULL_NET_LINES 1

/* A refined patch is a tree; see docs/math/refinement.md. A branch is a word: one of these four
 * tags, and an index. A fork's children are the quarters at its corners, each with its own (0, 0)
 * there. A fan's triangle (u, v) is the point (u + v / 2, v / 2) of its root. */
#define BURNISH_BRANCH_FORK 0x00000000u     /* the word where its 4 branches start */
#define BURNISH_BRANCH_B_SPLINE 0x40000000u /* the word where 16 indices and a sharpness start */
#define BURNISH_BRANCH_BEZIER 0x80000000u   /* the word where 16 indices start */
#define BURNISH_BRANCH_SPLINE 0xc0000000u   /* the first of 8 x 8 points */
#define BURNISH_BRANCH_TAG 0xc0000000u
#define BURNISH_MAX_DEPTH 10

/* After a B-spline's indices: a word for u and one for v, with the sharpness at 0 in the low half
 * and that at 1 in the high half. */
#define BURNISH_PIECE_SHARPNESS 16
#define BURNISH_SHARPNESS_UNIT 8192
#define BURNISH_SHARPNESS_INFINITE 0xffffu

/* Its body is the root, then a line of two words for each side and for each corner. Positions there
 * must come from that line, which all the patches that meet there share. Its UV net is a root, and
 * the word where the UV tree's points start. */
#define BURNISH_REFINED_ROOT 0
#define BURNISH_REFINED_SIDES 1
#define BURNISH_REFINED_CORNERS 9
#define BURNISH_REFINED_WORDS 17
/* A line is a branch, and then its corners `from + 4 * to`. With this flag it is instead the side
 * of a bicubic: the words where the groups at its two ends start. A corner is its line's start. */
#define BURNISH_LINE_CUBIC 0x80000000u
#define BURNISH_LINE_REVERSED 0x40000000u /* the patch's side runs against it */

/* A B-spline's body indexes its net. The word of each of its own four vertices may have these. */
#define BURNISH_SHARP_SIDE 0x80000000u   /* the side that leaves it is sharp: no row lies beyond */
#define BURNISH_PLAIN_VERTEX 0x40000000u /* the surface round it is a B-spline of the cage */

/* Corner tiles; see docs/math/catmull_clark.md. A body starts with a group for each vertex that
 * adds details: a quad's four, or a fan's own corner and its face's centre. */
#define BURNISH_TILE_RING 0      /* the word where its ring starts */
#define BURNISH_TILE_ROWS 1      /* and its weights; if the ring's size is 0, the first point */
#define BURNISH_TILE_SHARPNESS 2 /* floats, after one step: its own side's, and the previous */
#define BURNISH_TILE_GROUP 4
#define BURNISH_TILES_NET 16     /* 5 x 5 points after one step */
#define BURNISH_TILES_CAGE 41    /* a B-spline's body, which holds only round its plain vertices */
#define BURNISH_TILE_FAN_NET 8   /* 4 x 4 points of the tile at its first corner */
#define BURNISH_TILE_FAN_NEXT 24 /* the word where the body with its other tile starts */
#define BURNISH_ALWAYS_SHARP 16.0f

/* A ring is its size, its number of levels, its vertex's point, and then the points round that. */
#define BURNISH_RING_SIZE 0
#define BURNISH_RING_LEVELS 1
#define BURNISH_RING_VERTEX 2
#define BURNISH_RING_POINTS 3
#define BURNISH_MAX_TILE_LEVELS 10

/* A row has five floats for each point of the ring, which weigh its offset from the vertex. Row 0
 * gives the limit's offset and its two derivatives. Row l gives what level l adds to the points
 * (0, 0), (-1, 0) and (0, -1). Both end with what the next level adds to the two sides' curves. */
#define BURNISH_ROW_SIDES 3
#define BURNISH_ROW_POINTS 5

/* Displacement along a side must use samples that both of its patches share. Each side has two
 * seam words: the sample at its first corner, and the first of those inside it, perhaps with
 * BURNISH_SIDE_REVERSED. A sample is two points: a direction and a UV. */
#define BURNISH_SEAM_SEGMENTS 8

/* A patch's spacing; see docs/math/levels.md. Its grid has four sides, of which 0 and 2 run along
 * s, and 1 and 3 along t. A triangle's sides are 0, 1 and 3 of those. */
#define BURNISH_SPACING_WARPS                                                                      \
    0 /* a byte for how tightly each end crowds, and perhaps this bit:                             \
       */
#define BURNISH_WARP_REVERSED 0x10000 /* the edge runs against the grid */
#define BURNISH_SPACING_NEXT 4        /* 4 patch + side, of the next patch round the same edge */
#define BURNISH_SPACING_TEXELS                                                                     \
    8 /* floats: the height map's texels along each side, at its fastest */
#define BURNISH_SPACING_HEIGHT 12 /* a float: the greatest height, up or down; -1 with no map */
/* Floats: log2 of how far the map strays from a chord of the most of those texels, of half as many,
 * and so on. */
#define BURNISH_SPACING_STRAYS 13
#define BURNISH_STRAY_LEVELS 10
#define BURNISH_SPACING_WORDS 23

/* A patch's bends in one pose, as floats. First come four tables of log2 of how far triangles stray
 * at 1, 2, 4 and so on steps: for the inside along s and along t, and for its sides. */
#define BURNISH_SCALES 8
#define BURNISH_BENDS_SIDES 16
#define BURNISH_BENDS_BOX 32     /* the high corner, and the low one */
#define BURNISH_BENDS_TURNS 38   /* the normal's greatest rates in s and in t */
#define BURNISH_BENDS_LENGTHS 40 /* along s and along t */
#define BURNISH_BENDS_OVERLAP 42 /* how many times one axis's stray the two come to */
#define BURNISH_BENDS_WORDS 44

#endif
