#include "embree.h"

#include <math.h>
#include <string.h>

static void *add_buffer(peer *p, enum RTCBufferType type, enum RTCFormat format, size_t stride,
                        size_t count) {
    return rtcSetNewGeometryBuffer(p->geometry, type, 0, format, stride, count);
}

/* The scene is not asked to be robust, which would slow it. Only one of low quality refits. */
static void open_geometry(peer *p, enum RTCGeometryType type, enum RTCBuildQuality quality,
                          uint32_t vertex_count) {
    const bool moves = quality != RTC_BUILD_QUALITY_HIGH;
    peer_close(p);
    p->device = rtcNewDevice("threads=1");
    p->scene = rtcNewScene(p->device);
    rtcSetSceneFlags(p->scene, moves ? RTC_SCENE_FLAG_DYNAMIC : RTC_SCENE_FLAG_NONE);
    rtcSetSceneBuildQuality(p->scene, moves ? RTC_BUILD_QUALITY_LOW : quality);
    p->geometry = rtcNewGeometry(p->device, type);
    rtcSetGeometryBuildQuality(p->geometry, quality);
    rtcAttachGeometry(p->scene, p->geometry);
    p->positions =
        add_buffer(p, RTC_BUFFER_TYPE_VERTEX, RTC_FORMAT_FLOAT3, sizeof(float[3]), vertex_count);
}

void peer_open_triangles(peer *p, const burnish_tessellation_info *mesh,
                         enum RTCBuildQuality quality) {
    open_geometry(p, RTC_GEOMETRY_TYPE_TRIANGLE, quality, mesh->vertex_count);
    memcpy(add_buffer(p, RTC_BUFFER_TYPE_INDEX, RTC_FORMAT_UINT3, sizeof(uint32_t[3]),
                      mesh->triangle_count),
           mesh->indices, mesh->triangle_count * sizeof(uint32_t[3]));
}

static float their_sharpness(float sharpness) {
    const float never_wears_off = 10;
    return sharpness < never_wears_off ? sharpness : INFINITY;
}

static void add_tags(peer *p, const burnish_cage *cage) {
    uint32_t(*edges)[2] = add_buffer(p, RTC_BUFFER_TYPE_EDGE_CREASE_INDEX, RTC_FORMAT_UINT2,
                                     sizeof *edges, cage->crease_count);
    float *weights = add_buffer(p, RTC_BUFFER_TYPE_EDGE_CREASE_WEIGHT, RTC_FORMAT_FLOAT,
                                sizeof *weights, cage->crease_count);
    for (uint32_t i = 0; i < cage->crease_count; i++) {
        memcpy(edges[i], cage->creases[i].vertices, sizeof edges[i]);
        weights[i] = their_sharpness(cage->creases[i].sharpness);
    }
    uint32_t *vertices = add_buffer(p, RTC_BUFFER_TYPE_VERTEX_CREASE_INDEX, RTC_FORMAT_UINT,
                                    sizeof *vertices, cage->corner_count);
    weights = add_buffer(p, RTC_BUFFER_TYPE_VERTEX_CREASE_WEIGHT, RTC_FORMAT_FLOAT, sizeof *weights,
                         cage->corner_count);
    for (uint32_t i = 0; i < cage->corner_count; i++) {
        vertices[i] = cage->corners[i].vertex;
        weights[i] = their_sharpness(cage->corners[i].sharpness);
    }
}

void peer_open_subdivision(peer *p, const burnish_cage *cage, const float *levels) {
    size_t corners = 0;
    for (uint32_t f = 0; f < cage->face_count; f++)
        corners += cage->face_sizes[f];
    open_geometry(p, RTC_GEOMETRY_TYPE_SUBDIVISION, RTC_BUILD_QUALITY_LOW, cage->vertex_count);
    rtcSetGeometrySubdivisionMode(p->geometry, 0, RTC_SUBDIVISION_MODE_PIN_CORNERS);
    memcpy(add_buffer(p, RTC_BUFFER_TYPE_FACE, RTC_FORMAT_UINT, sizeof(uint32_t), cage->face_count),
           cage->face_sizes, cage->face_count * sizeof(uint32_t));
    memcpy(add_buffer(p, RTC_BUFFER_TYPE_INDEX, RTC_FORMAT_UINT, sizeof(uint32_t), corners),
           cage->indices, corners * sizeof(uint32_t));
    memcpy(add_buffer(p, RTC_BUFFER_TYPE_LEVEL, RTC_FORMAT_FLOAT, sizeof(float), corners), levels,
           corners * sizeof(float));
    add_tags(p, cage);
}

void peer_close(peer *p) {
    if (p->device) {
        rtcReleaseGeometry(p->geometry);
        rtcReleaseScene(p->scene);
        rtcReleaseDevice(p->device);
    }
    *p = (peer){NULL, NULL, NULL, NULL};
}

void peer_commit(peer *p) {
    rtcUpdateGeometryBuffer(p->geometry, RTC_BUFFER_TYPE_VERTEX, 0);
    rtcCommitGeometry(p->geometry);
    rtcCommitScene(p->scene);
}

float peer_cast(const peer *p, const ray *r) {
    struct RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    struct RTCRayHit cast = {.ray = {r->origin[0], r->origin[1], r->origin[2], 0, r->direction[0],
                                     r->direction[1], r->direction[2], 0, INFINITY, UINT32_MAX},
                             .hit.geomID = RTC_INVALID_GEOMETRY_ID};
    rtcIntersect1(p->scene, &context, &cast);
    return cast.ray.tfar;
}
