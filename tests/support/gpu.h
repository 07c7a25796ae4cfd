/* GPU tests run on a device of their own, and fail on any message of the validation layer. */
#ifndef TESTS_SUPPORT_GPU_H
#define TESTS_SUPPORT_GPU_H

#include "gpu/capture.h"
#include "support/soup.h"

extern gpu device;

int open_device(void **state);
int close_device(void **state);
#define GPU_TEST(name) cmocka_unit_test_setup_teardown(name, open_device, close_device)

/* For a loader whose argument is `name`: returns the test's own spy_ function in its place. */
#define SPY_ON(function)                                                                           \
    if (strcmp(name, #function) == 0)                                                              \
    return (PFN_vkVoidFunction)spy_##function

VkCommandBuffer begin_commands(void);
void finish_commands(VkCommandBuffer commands);

/* Mapped, and quick for the CPU to read. Without data, its floats are NaN. */
buffer buffer_with(const void *data, size_t bytes);

/* A random cage in each scheme, and then a locally refined one. Together they have every kind of
 * patch. */
enum { REFINED_SAMPLE = BURNISH_CATMULL_CLARK + 1, SAMPLE_SURFACES };
burnish_surface_desc sample_surface(uint32_t which, unsigned features);

enum { CAPTURE_CAPACITY = 1500000 };
capture open_capture(void);

/* A draw, 1280 by 720, from a random place up to `far` diagonals from the cage's centre. */
burnish_vk_draw_desc random_view(const burnish_cage *c, float near, float far);

burnish_view view_from(const burnish_vk_draw_desc *draw);
#define VIEW_OF(draw) ((const burnish_view[]){view_from(&(draw))})

/* To free. It fails if triangles were lost. */
soup soup_of(const capture *c);

/* Compares each captured vertex with the CPU's, at the captured coordinates. */
void check_against_cpu(const capture *c, shape s, double diagonal);

const burnish_heights *noisy_heights(void);

#endif
