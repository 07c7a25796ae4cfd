// The program's ways to shade a surface, in the order of `shade` in src/app/cli/options.h.
#version 460
#include "burnish/scene_fragment.glsl"
#define IN_THE_WORLD
#include "viewer.glsl"

const int LIT = 0, NORMALS = 1, PATCHES = 2, LEVELS = 3, CHECKER = 4, HIGHLIGHTS = 5, CURVATURE = 6;
const int WIRE = 7;
layout(constant_id = 0) const int SHADE = LIT;
layout(constant_id = 1) const bool TEXTURED = false;
layout(constant_id = 2) const bool NORMAL_MAPPED = false;
layout(constant_id = 3) const bool COLORED = false;
layout(constant_id = 4) const bool EDGES = false;
layout(constant_id = 5) const bool PHYSICAL = false;
const int NO_LEANS = 0, TURNING = 1, STILL = 2;
layout(constant_id = 6) const int LEANS = NO_LEANS;
const int OPAQUE = 0, CUT = 1, BLENDED = 2;
layout(constant_id = 7) const int FINISH = OPAQUE;

#ifndef DISCARDS
layout(early_fragment_tests) in;
#endif
layout(location = 0) out vec4 color;

#include "lighting.glsl"

// As drawn_desc in src/app/stage/drawn_scene.h has them.
#define vertex_color burnish_varying_0
#define vertex_lean burnish_varying_1.xyz
#define lean_place burnish_varying_2.xy

// A file's own polygons have no patches.
float pixels_per_segment() {
    vec2 rate = fwidth(burnish_coordinates.zw);
    return burnish_patch.w == 0 ? 0 : 1 / (burnish_patch.w * max(max(rate.x, rate.y), 1e-6));
}

// The file's own normal, on a flat face. See corner_lean in src/app/scene/corners.h.
vec3 leaned(vec3 n) {
    mat2 steps = mat2(dFdx(lean_place), dFdy(lean_place));
    vec3 lean = vertex_lean;
    if (LEANS == STILL)
        return dot(lean, lean) > 0 ? normalize(lean) : n;
    vec3 along = (dFdx(burnish_position) * steps[1].y - dFdy(burnish_position) * steps[0].y) / determinant(steps);
    vec3 across = cross(n, along);
    if (!(dot(across, across) > 1e-12 && dot(across, across) < 1e12))
        return n;
    across = normalize(across);
    return normalize(mat3(cross(across, n), across, n) * lean);
}

vec4 read_map(sampler2D map, mat2x4 rows) {
    return texture(map, vec4(burnish_coordinates.xy, 1, 0) * rows);
}

// Lines fade as they crowd together, so that a dense wireframe does not hide the shading.
float ink_for(float pixels_apart) {
    return mix(0.1, 0.9, smoothstep(2, 14, pixels_apart));
}

// How much of the pixel the nearest edge of the cage's face covers.
float edge_cover() {
    vec2 place = burnish_face_place, outward;
    float inside;
    if (burnish_face_corners.y == 4) {
        vec2 pixels = min(place, 1 - place) / max(fwidth(place), 1e-9);
        outward = pixels.x < pixels.y ? vec2(1, 0) : vec2(0, 1);
        inside = dot(min(place, 1 - place), outward);
    } else {
        float turn = 6.2831853 / burnish_face_corners.y;
        float angle = (floor(atan(place.y, place.x + 1e-9) / turn) + 0.5) * turn;
        outward = vec2(cos(angle), sin(angle));
        inside = cos(turn / 2) - dot(place, outward);
    }
    float rate = max(length(vec2(dot(dFdx(place), outward), dot(dFdy(place), outward))), 1e-9);
    return clamp(1.1 - inside / rate, 0, 1) * ink_for(1 / rate);
}

vec3 patch_color() {
    // By kind: bicubic, spline, biquadratic, cubic, quartic, ribbons, full net, refined, B-spline,
    // tiles, fan of tiles.
    uint kind = burnish_patch.z;
    vec3 hue = kind == 0 || kind == 8 ? vec3(0.25, 0.45, 0.8)
             : kind == 1 ? vec3(0.9, 0.4, 0.1)
             : kind == 2 ? vec3(0.15, 0.6, 0.6)
             : kind == 3 || kind == 10 ? vec3(0.85, 0.7, 0.12)
             : kind == 4 ? vec3(0.8, 0.15, 0.2)
             : kind == 7 || kind == 9 ? vec3(0.25, 0.65, 0.25)
                         : vec3(0.5, 0.25, 0.75);
    return hue * (0.6 + 0.4 * float(burnish_patch.y * 2654435769u >> 24) / 255);
}

// From blue at 0 through green to red at 1.
vec3 heat(float t) {
    return clamp(1.1 - abs(clamp(t, 0, 1) * 3 - vec3(2.6, 1.5, 0.4)), 0.02, 0.9);
}

// A square wave of period 2 between -1 and 1, softened over a pixel.
float stripes(float x) {
    return clamp((abs(fract(x * 0.5 + 0.25) - 0.5) * 4 - 1) / max(fwidth(x), 1e-6), -1, 1);
}

vec3 checker(vec2 uv) {
    float square = stripes(16 * uv.x) * stripes(16 * uv.y);
    return mix(vec3(0.1 + 0.5 * fract(uv), 0.25), vec3(0.85), 0.5 + 0.5 * square);
}

// Red where the surface is a dome, blue at a saddle, green where it is flat in some direction.
vec3 curvature(vec3 n) {
    vec3 p = burnish_position / view.diagonal;
    float area = dot(cross(dFdx(p), dFdy(p)), n);
    float gaussian = abs(area) > 1e-30 ? dot(cross(dFdx(n), dFdy(n)), n) / area : 0;
    return heat(0.5 + sign(gaussian) * log2(1 + abs(gaussian) / 4) / 16);
}

void main() {
    vec3 outward = normalize(burnish_surface_normal), albedo = base_color();
    if (LEANS != NO_LEANS)
        outward = leaned(outward);
    if (SHADE == LIT && NORMAL_MAPPED)
        outward = mapped_normal(outward, burnish_surface_tangent, burnish_coordinates.xy);
    mat3 to_camera = transpose(mat3(view.axes[0].xyz, view.axes[1].xyz, view.axes[2].xyz));
    vec3 to_eye = view.eye.xyz - burnish_position;
    to_eye = to_camera * normalize(to_eye / view.diagonal);
    to_eye = view.orthographic > 0 ? vec3(0, 0, 1) : to_eye;
    vec3 n = facing(to_camera * outward, to_eye);

    vec4 paint = SHADE == LIT && COLORED ? mix(vec4(1), vertex_color, material.vertex_colors) : vec4(1);
    if (SHADE == LIT && TEXTURED)
        paint *= read_map(base_texture, material.texture_rows);
    if (SHADE == LIT)
        albedo *= paint.rgb;
    else if (SHADE == PATCHES)
        albedo = patch_color();
    else if (SHADE == LEVELS)
        albedo = burnish_patch.w >= view.max_level ? vec3(1, 0, 1) : heat(log2(burnish_patch.w) / 6);
    else if (SHADE == CHECKER)
        albedo = checker(burnish_coordinates.xy);
    else if (SHADE == CURVATURE)
        albedo = curvature(outward);

    if (SHADE == NORMALS)
        color = vec4(pow(0.5 + 0.5 * outward, vec3(2.2)), 1);
    else if (SHADE == HIGHLIGHTS)
        color = vec4(vec3(0.45 + 0.42 * stripes(8 * asin(clamp(reflect(-to_eye, n).y, -1, 1)))), 1);
    else if (SHADE == WIRE)
        color = vec4(0.01, 0.012, 0.02, ink_for(pixels_per_segment()));
    else if (SHADE == LIT && PHYSICAL)
        color = vec4(material.emission * read_map(emission_texture, material.emission_rows).rgb +
                     studio_light(albedo, material.roughness * read_map(roughness_texture, material.roughness_rows).g,
                                  material.metal * read_map(metal_texture, material.metal_rows).b, n, to_eye), 1);
    else
        color = vec4(studio_light(albedo, 0.5, 0, n, to_eye), 1);
    if (EDGES && SHADE != WIRE)
        color.rgb *= 1 - edge_cover();
#ifdef DISCARDS
    float alpha = material.alpha * paint.a * read_map(alpha_texture, material.alpha_rows).a;
    if ((alpha < material.alpha_cutoff) == (FINISH == CUT))
        discard;
    color.a = FINISH == CUT ? 1 : alpha;
#endif
}
