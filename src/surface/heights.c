/* Displacement on the CPU. shaders/burnish/displace.glsl has the same. */
#include "surface/heights.h"

#include "base/error.h"

enum { MOST_TEXELS_ACROSS = 32768 };

bool burnish__check_heights(const burnish_surface *surface, const burnish_heights *map,
                            burnish_error *error) {
    if (map && !surface->info.displaced)
        return FAIL(error, ARGUMENT, "heights needs a surface with displaced");
    return !map || burnish__check_map(map, error);
}

bool burnish__check_map(const burnish_heights *map, burnish_error *error) {
    if (map->width - 1 >= MOST_TEXELS_ACROSS || map->height - 1 >= MOST_TEXELS_ACROSS)
        return FAIL(error, ARGUMENT, "heights is %u by %u; each must be from 1 to %d", map->width,
                    map->height, MOST_TEXELS_ACROSS);
    if (!GIVEN(error, map->values))
        return false;
    for (size_t i = 0; i < (size_t)map->width * map->height; i++)
        if (!(fabsf(map->values[i]) <= 1))
            return FAIL(error, INPUT, "the height at %zu, %zu is %g; it must be from -1 to 1",
                        i % map->width, i / map->width, (double)map->values[i]);
    return true;
}

static float height_at(const burnish_heights *map, vec uv, float right, float up) {
    const float far = 1e9f;
    const float x = smaller(larger(vlane(uv, 0) * (float)map->width - 0.5f + right, -far), far);
    const float y = smaller(larger(vlane(uv, 1) * (float)map->height - 0.5f + up, -far), far);
    const int64_t i = (int64_t)floorf(x), j = (int64_t)floorf(y);
    const float a = x - floorf(x), b = y - floorf(y);
    return (1 - b) * ((1 - a) * texel_at(map, i, j) + a * texel_at(map, i + 1, j)) +
           b * ((1 - a) * texel_at(map, i, j + 1) + a * texel_at(map, i + 1, j + 1));
}

/* The direction and the UV that both patches at a side use. */
static void seam_sample(const net *n, burnish_packed_site site, vec *direction, vec *uv) {
    const uint32_t *words = &n->table[(n->body - BURNISH_RECORD_BODY)[BURNISH_RECORD_SEAM]];
    const uint32_t inside = words[2 * site.j + 1];
    const bool reversed = inside & BURNISH_SIDE_REVERSED;
    const uint32_t ends[2] = {words[2 * (size_t)site.j],
                              words[2 * (size_t)((site.j + 1u) % net_corners(n))]};
    const float along =
        BURNISH_SEAM_SEGMENTS * (float)(reversed ? site.n - site.i : site.i) / (float)site.n;
    const uint32_t segment = (uint32_t)smaller(along, BURNISH_SEAM_SEGMENTS - 1);
    const float part = along - (float)segment;
    const vec *a =
        &n->source[(segment ? inside + SEAM_SAMPLE_POINTS * (segment - 1) : ends[reversed]) &
                   BURNISH_INDEX_MASK];
    const vec *b =
        &n->source[(segment + 1 < BURNISH_SEAM_SEGMENTS ? inside + SEAM_SAMPLE_POINTS * segment
                                                        : ends[!reversed]) &
                   BURNISH_INDEX_MASK];
    *direction = vmix(1 - part, a[0], part, b[0]);
    *uv = vmix(1 - part, a[1], part, b[1]);
}

displaced burnish__displace(const net *n, const net *uvs, burnish_packed_site site,
                            const burnish_heights *map, float scale) {
    float at[2];
    site_coordinates(net_corners(n), site, at);
    jet surface = net_evaluate(n, at[0], at[1]);
    const jet own = net_evaluate(uvs, at[0], at[1]);
    vec position = surface.p, uv = own.p, normal = net_normal(n, surface, at[0], at[1]),
        direction = normal;
    if (!site.m) {
        position = net_side_point(n, site.j, (float)(site.n - site.i) / (float)site.n,
                                  (float)site.i / (float)site.n);
        seam_sample(n, site, &direction, &uv);
    }
    const vec slope = vscale(
        vpoint((height_at(map, own.p, 1, 0) - height_at(map, own.p, -1, 0)) * (float)map->width,
               (height_at(map, own.p, 0, 1) - height_at(map, own.p, 0, -1)) * (float)map->height,
               0),
        scale / 2);
    vec tilted;
    surface = (jet){vzero(), vmad(surface.du, vdot(slope, own.du), normal),
                    vmad(surface.dv, vdot(slope, own.dv), normal)};
    return (displaced){vmad(position, scale * height_at(map, uv, 0, 0), direction),
                       jet_normal(surface, &tilted) ? tilted : normal};
}
