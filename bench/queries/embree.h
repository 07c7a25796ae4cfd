/* The peer for queries: Embree, on one thread, with one geometry that deforms. */
#ifndef BENCH_QUERIES_EMBREE_H
#define BENCH_QUERIES_EMBREE_H

#include <burnish/burnish.h>
#include <embree3/rtcore.h>

typedef struct ray {
    float origin[3], direction[3];
} ray;

typedef struct peer {
    RTCDevice device;
    RTCScene scene;
    RTCGeometry geometry;
    float *positions; /* the geometry's own; write them, and then commit */
} peer;

/* A peer starts zeroed. Each of these closes what it had. */
void peer_open_triangles(peer *p, const burnish_tessellation_info *mesh,
                         enum RTCBuildQuality quality);
/* `levels` has the segments of each corner's edge. */
void peer_open_subdivision(peer *p, const burnish_cage *cage, const float *levels);
void peer_close(peer *p);

void peer_commit(peer *p);

/* Infinity for a miss. */
float peer_cast(const peer *p, const ray *r);

#endif
