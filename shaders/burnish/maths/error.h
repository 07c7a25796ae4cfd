/* What an error asks for, besides the distance to the surface. */

/* How much sliding along the surface counts. It may thus reach the error divided by this. */
#define BURNISH_SLIDE 0.25f

/* For smooth shading a segment turns by at most BURNISH_TURN sqrt(pixels) radians, which is about
 * 20 degrees at half a pixel, unless it is already as short as BURNISH_SHORTEST errors. */
#define BURNISH_TURN 0.53f
#define BURNISH_SHORTEST 8
