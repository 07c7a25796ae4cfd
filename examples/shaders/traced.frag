#version 460
#extension GL_EXT_ray_query : require
#include "traced.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 0) out vec4 result;

const vec3 SUN = normalize(vec3(-0.6, 0.75, 0.3));
const float CLEARANCE = 0.005;

void main() {
    const vec3 n = normalize(normal);
    rayQueryEXT ray;
    rayQueryInitializeEXT(ray, accelerationStructureEXT(structure), gl_RayFlagsTerminateOnFirstHitEXT, 0xff,
                          position + CLEARANCE * n, 0, SUN, 100);
    rayQueryProceedEXT(ray);
    const bool lit = rayQueryGetIntersectionTypeEXT(ray, true) == gl_RayQueryCommittedIntersectionNoneEXT;
    result = vec4(color.rgb * (0.16 + 0.08 * n.y + (lit ? max(dot(n, SUN), 0) : 0)), 1);
}
