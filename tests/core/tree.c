/* The tree that queries search. Its quality shows only in time, so this counts boxes instead. */
#include "query/tree.h"

#include "support/test.h"

enum { LEAVES = 1000 };

static uint32_t nodes_entered, leaves_found, last_leaf;

/* The question is a point on the x axis. */
static vec holds_point(const void *question, const four_boxes *boxes) {
    const vec x = vsplat(*(const float *)question);
    nodes_entered++;
    return vadd(vless(x, boxes->at[LOW][0]), vless(boxes->at[HIGH][0], x));
}

static void note_leaf(void *search, uint32_t leaf) {
    leaves_found++;
    last_leaf = leaf;
}

/* Leaf i is a unit cube at x = 2 places[i]. Returns the nodes that it takes to find one. */
static double cost_in_a_row(tree *t, const uint32_t places[LEAVES]) {
    for (uint32_t i = 0; i < LEAVES; i++) {
        const float x = 2 * (float)places[i];
        t->boxes[i] = (box){vset(x, 0, 0, 0), vset(x + 1, 1, 1, 0)};
    }
    burnish__tree_update(t);
    nodes_entered = leaves_found = 0;
    for (uint32_t i = 0; i < LEAVES; i++) {
        tree_search(t, holds_point, &(float){2 * (float)places[i] + 0.5f}, note_leaf, NULL,
                    &(float){0});
        CHECK(leaves_found == i + 1 && last_leaf == i);
    }
    return (double)nodes_entered / LEAVES;
}

TEST(a_tree_is_built_again_once_its_leaves_have_scattered) {
    static uint32_t places[LEAVES];
    pool memory = {.blocks = NULL};
    tree t;
    CHECK(burnish__tree_init(&t, LEAVES, &memory));
    for (uint32_t stride = 1; stride < LEAVES; stride += 386) {
        for (uint32_t i = 0; i < LEAVES; i++)
            places[i] = i * stride % LEAVES;
        CHECK_BELOW(cost_in_a_row(&t, places), 6); /* four to the fifth is 1024 */
    }
    burnish__pool_free(&memory);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tree_is_built_again_once_its_leaves_have_scattered)};
    return RUN_TESTS(tests);
}
