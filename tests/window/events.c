/* What a script cannot do to a window from outside. This file stands in for two of GLFW's
 * functions, and so gets a turn in each frame of the real viewer. It runs under Xvfb. */
#include "commands/commands.h"
#include "support/test.h"
#include "viewer/viewer.h"

static viewer *running;
static GLFWwindow *opened;
static void (*script)(int turn);
static int turns;

void glfwSetWindowTitle(GLFWwindow *window, const char *title) {
    opened = window;
}

void glfwPollEvents(void) {
    running = glfwGetWindowUserPointer(opened);
    glfwWaitEventsTimeout(0);
    script(turns++);
}

static bool run_viewer(void (*each_turn)(int)) {
    options o = default_options();
    o.mesh = SOURCE_DIR "/meshes/cube.obj";
    o.size[0] = o.size[1] = 64;
    o.frames = 8;
    o.validate = true;
    script = each_turn;
    turns = 0;
    return run_view(&o, &error);
}

static void drop(const char *path) {
    GLFWdropfun callback = glfwSetDropCallback(opened, NULL);
    glfwSetDropCallback(opened, callback);
    callback(opened, 1, &path);
}

static void drop_files(int turn) {
    if (turn == 1)
        drop(SOURCE_DIR "/CMakeLists.txt");
    if (turn == 3) {
        CHECK_TEXT(running->messages.notice, "CMakeLists.txt");
        CHECK_TEXT(running->scene.name, "cube.obj");
        drop(SOURCE_DIR "/meshes/torus.obj");
    }
    if (turn == 5)
        CHECK_EQUAL(burnish_surface_get_info(running->scene.surface)->face_count, 32);
}

TEST(a_dropped_file_opens_and_a_bad_one_leaves_the_scene) {
    OK(run_viewer(drop_files));
    CHECK_EQUAL(turns, 8);
}

static VkResult out_of_date(VkDevice device, VkSwapchainKHR chain, uint64_t timeout,
                            VkSemaphore semaphore, VkFence fence, uint32_t *index) {
    return VK_ERROR_OUT_OF_DATE_KHR;
}

static VkResult no_area(VkPhysicalDevice device, VkSurfaceKHR surface,
                        VkSurfaceCapabilitiesKHR *can) {
    *can = (VkSurfaceCapabilitiesKHR){0};
    return VK_SUCCESS;
}

/* The swapchain goes out of date, and then for two turns the window has no area. */
static void minimise(int turn) {
    static PFN_vkAcquireNextImageKHR acquire;
    static PFN_vkGetPhysicalDeviceSurfaceCapabilitiesKHR measure;
    if (turn == 0) {
        acquire = vkAcquireNextImageKHR;
        measure = vkGetPhysicalDeviceSurfaceCapabilitiesKHR;
    }
    vkAcquireNextImageKHR = turn == 2 ? out_of_date : acquire;
    vkGetPhysicalDeviceSurfaceCapabilitiesKHR = turn == 3 || turn == 4 ? no_area : measure;
}

TEST(the_viewer_survives_a_stale_swapchain_and_minimising) {
    OK(run_viewer(minimise));
    CHECK_EQUAL(turns, 10);
}

static VkResult lost(VkQueue queue, uint32_t count, const VkSubmitInfo *work, VkFence fence) {
    return VK_ERROR_DEVICE_LOST;
}

static void lose_device(int turn) {
    if (turn == 2)
        vkQueueSubmit = lost;
}

TEST(a_lost_device_gives_a_clear_error) {
    REFUSED(run_viewer(lose_device), "device was lost");
}

static VkResult no_formats(VkPhysicalDevice device, VkSurfaceKHR surface, uint32_t *count,
                           VkSurfaceFormatKHR *formats) {
    *count = 0;
    return VK_SUCCESS;
}

static void offer_no_format(int turn) {
    vkGetPhysicalDeviceSurfaceFormatsKHR = no_formats;
    running->swapchain.stale = true;
}

TEST(a_window_without_a_usable_format_is_refused) {
    REFUSED(run_viewer(offer_no_format), "no sRGB format");
}

static VkResult any_small_size(VkPhysicalDevice device, VkSurfaceKHR surface,
                               VkSurfaceCapabilitiesKHR *can) {
    *can = (VkSurfaceCapabilitiesKHR){.currentExtent = {UINT32_MAX, UINT32_MAX},
                                      .minImageExtent = {1, 100},
                                      .maxImageExtent = {40, 200},
                                      .supportedUsageFlags = VK_IMAGE_USAGE_TRANSFER_DST_BIT};
    return VK_SUCCESS;
}

static VkExtent2D asked;

static VkResult note_extent(VkDevice device, const VkSwapchainCreateInfoKHR *info,
                            const VkAllocationCallbacks *allocator, VkSwapchainKHR *made) {
    asked = info->imageExtent;
    return VK_ERROR_DEVICE_LOST;
}

static void limit_extent(int turn) {
    vkGetPhysicalDeviceSurfaceCapabilitiesKHR = any_small_size;
    vkCreateSwapchainKHR = note_extent;
    running->swapchain.stale = true;
}

TEST(the_extent_is_clamped_and_timestamps_wrap) {
    CHECK(!run_viewer(limit_extent));
    CHECK(asked.width == 40 && asked.height == 100);
    CHECK_EQUAL(ticks_between(((uint64_t)1 << 36) - 5, 7, 36), 12);
    CHECK_EQUAL(ticks_between(UINT64_MAX, 7, 64), 8);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_dropped_file_opens_and_a_bad_one_leaves_the_scene),
        cmocka_unit_test(the_viewer_survives_a_stale_swapchain_and_minimising),
        cmocka_unit_test(a_lost_device_gives_a_clear_error),
        cmocka_unit_test(a_window_without_a_usable_format_is_refused),
        cmocka_unit_test(the_extent_is_clamped_and_timestamps_wrap),
    };
    return RUN_TESTS(tests);
}
