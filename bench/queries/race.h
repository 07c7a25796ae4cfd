/* Queries against Embree. settings.c finds the peer's cheapest settings, and race.c times them. */
#ifndef BENCH_QUERIES_RACE_H
#define BENCH_QUERIES_RACE_H

#include "embree.h"
#include "posing/poser.h"

#include <burnish/query.h>

/* How far Embree's triangles may lie from the surface, over the diagonal. */
#define PEER_ERROR 1e-4

/* Each frame has rays of its own, so that no branch predictor learns them. */
enum { POSES = 8, FRAME_RAYS = 1000, RAY_SETS = 64, RAYS = FRAME_RAYS * RAY_SETS };
enum { AT_THE_BOX, AT_THE_FACES, AIMS };

typedef struct race {
    scene scene;
    poser poser;
    burnish_query *query;
    float *poses[POSES];
    ray (*rays)[RAYS]; /* for each aim */
} race;

typedef struct entrant {
    const char *name;
    peer peer;                        /* zeroed for our own side */
    const burnish_tessellation *mesh; /* if the peer has our triangles */
    double error;                     /* as measured */
} entrant;

/* Both measure against the query, which must have the first pose. */
bool fit_triangles(const race *r, burnish_tessellation **mesh, double *measured,
                   burnish_error *error);
bool fit_subdivision(const race *r, entrant *e, burnish_error *error);

#endif
