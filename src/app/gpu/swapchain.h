/* Shows a target in the window, by blitting it to the swapchain. */
#ifndef APP_GPU_SWAPCHAIN_H
#define APP_GPU_SWAPCHAIN_H

#include "gpu/frames.h"
#include "gpu/target.h"

enum { MOST_SWAPCHAIN_IMAGES = 16 };

typedef struct swapchain {
    VkSwapchainKHR handle;
    uint32_t size[2], image_count, current;
    VkImage images[MOST_SWAPCHAIN_IMAGES];
    VkSemaphore acquired[FRAMES_IN_FLIGHT], finished[MOST_SWAPCHAIN_IMAGES];
    bool stale; /* it no longer fits the window, and must be made again */
} swapchain;

/* Also replaces an old one, once the device is idle. While the window has no area it stays stale.
 */
bool swapchain_create(const gpu *g, swapchain *s, const uint32_t size[2], burnish_error *error);
void swapchain_destroy(const gpu *g, swapchain *s);

/* Submits the frame, and shows its target unless the swapchain turns out to be stale. */
bool swapchain_submit(const gpu *g, swapchain *s, frames *f, const target *t, burnish_error *error);

#endif
