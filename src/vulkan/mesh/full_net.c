#include "vulkan/mesh/mesh.h"

#include <string.h>

static bool check_size(const burnish_spatch_desc *net, size_t points, burnish_error *error) {
    if (points > BURNISH_VK_MAX_NET_POINTS || net->sides > BURNISH_VK_MAX_NET_SIDES ||
        net->depth > BURNISH_VK_MAX_NET_DEPTH)
        return FAIL(error, LIMIT,
                    "an S-patch of %u sides at depth %u has %llu points; the renderer draws up to "
                    "%u points, %u sides and depth %u; use a smaller net, or the CPU",
                    net->sides, net->depth, (unsigned long long)points, BURNISH_VK_MAX_NET_POINTS,
                    BURNISH_VK_MAX_NET_SIDES, BURNISH_VK_MAX_NET_DEPTH);
    return true;
}

static void write_lines(const burnish_spatch_desc *net, uint32_t *words) {
    for (size_t j = 0; j < net->sides; j++) {
        const float *p = &net->domain[2 * j], *q = &net->domain[2 * ((j + 1) % net->sides)];
        const float *after = &net->domain[2 * ((j + 2) % net->sides)];
        double a = (double)p[1] - q[1], b = (double)q[0] - p[0], c = -a * p[0] - b * p[1];
        double scale = 1 / (a * after[0] + b * after[1] + c);
        const float line[3] = {(float)(a * scale), (float)(b * scale), (float)(c * scale)};
        memcpy(&words[3 * j], line, sizeof line);
    }
}

bool burnish__vk_plan_full_net(const burnish_spatch *patch, pool *memory, burnish_patches *patches,
                               burnish_error *error) {
    const burnish_spatch_desc *net = burnish_spatch_get_desc(patch);
    size_t sides = net->sides, points = burnish_spatch_point_count(net->sides, net->depth);
    if (!check_size(net, points, error))
        return false;
    burnish_batch plan = {.kind = BURNISH_FULL_NET,
                          .sides = net->sides,
                          .corners = 3,
                          .patch_count = sides > 3 ? net->sides : 1,
                          .first_word = BURNISH_FULL_NET_LINES + 3 * net->sides,
                          .record_words = BURNISH_RECORD_BODY + BURNISH_SPATCH_WORDS};
    size_t words = plan.first_word + (size_t)plan.patch_count * plan.record_words;
    burnish_batch *batch = NEW(memory, burnish_batch, 1);
    uint32_t *table = NEW_ZEROED(memory, uint32_t, words);
    if (!batch || !table)
        return FAIL_MEMORY(error);

    float centre[2] = {0, 0};
    for (size_t i = 0; i < 2 * sides; i++)
        centre[i % 2] += net->domain[i] / (float)sides;
    table[BURNISH_FULL_NET_DEPTH] = net->depth;
    write_lines(net, &table[BURNISH_FULL_NET_LINES]);
    for (size_t j = 0; j < plan.patch_count; j++) {
        uint32_t *domain = &table[plan.first_word + j * plan.record_words + BURNISH_RECORD_BODY +
                                  BURNISH_SPATCH_DOMAIN];
        memcpy(domain, &net->domain[2 * j], sizeof centre);
        memcpy(domain + 2, &net->domain[j + 1 < sides ? 2 * j + 2 : 0], sizeof centre);
        memcpy(domain + 4, sides > 3 ? centre : &net->domain[4], sizeof centre);
    }
    *batch = plan;
    *patches = (burnish_patches){batch, 1, table, words, (uint32_t)points, 1};
    return true;
}
