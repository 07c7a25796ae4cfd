/* A discrete GPU's memory: its own, the system's, and a window of its own that the CPU can map. All
 * of it starts poisoned. */
#include "stand_in.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { OWN, SYSTEM, SYSTEM_CACHED, WINDOW, TYPES };
enum { OWN_HEAP, SYSTEM_HEAP, WINDOW_HEAP, HEAPS };
enum {
    LOCAL = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT,
    MAPPABLE = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT
};
enum { BUFFER_TYPES = (1 << TYPES) - 1, IMAGE_TYPES = 1 << OWN | 1 << WINDOW };

/* As a float it is not a number, and as an index it is far out of range. */
enum { POISON = 0xff };

static const VkMemoryType types[TYPES] = {
    [OWN] = {LOCAL, OWN_HEAP},
    [SYSTEM] = {MAPPABLE, SYSTEM_HEAP},
    [SYSTEM_CACHED] = {MAPPABLE | VK_MEMORY_PROPERTY_HOST_CACHED_BIT, SYSTEM_HEAP},
    [WINDOW] = {LOCAL | MAPPABLE, WINDOW_HEAP}};

/* A buffer or an allocation that exists. */
typedef struct object {
    const void *handle;
    VkDeviceSize bytes;
    uint32_t type;
    VkBufferUsageFlags usage;
    struct object *next;
} object;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static object *objects;

static void remember(object facts) {
    object *made = malloc(sizeof *made);
    if (!made)
        abort();
    pthread_mutex_lock(&lock);
    facts.next = objects;
    *made = facts;
    objects = made;
    pthread_mutex_unlock(&lock);
}

/* Gives zeros for a handle that it does not know. */
static object recall(const void *handle, bool forget) {
    pthread_mutex_lock(&lock);
    object **link = &objects;
    while (*link && (*link)->handle != handle)
        link = &(*link)->next;
    const object found = *link ? **link : (object){.handle = NULL};
    if (forget && *link) {
        free(*link);
        *link = found.next;
    }
    pthread_mutex_unlock(&lock);
    return found;
}

static VkDeviceSize window_in_use(void) {
    VkDeviceSize bytes = 0;
    pthread_mutex_lock(&lock);
    for (const object *o = objects; o; o = o->next)
        bytes += o->type == WINDOW ? o->bytes : 0;
    pthread_mutex_unlock(&lock);
    return bytes;
}

static VkDeviceSize heap_bytes(uint32_t heap) {
    return heap != WINDOW_HEAP || is_asked("resizable-bar") ? (VkDeviceSize)8 << 30
           : is_asked("tiny-bar")                           ? (VkDeviceSize)4 << 10
                                                            : (VkDeviceSize)246 << 20;
}

static VKAPI_ATTR void VKAPI_CALL get_types(VkPhysicalDevice device,
                                            VkPhysicalDeviceMemoryProperties *out) {
    *out = (VkPhysicalDeviceMemoryProperties){.memoryTypeCount = TYPES, .memoryHeapCount = HEAPS};
    memcpy(out->memoryTypes, types, sizeof types);
    for (uint32_t heap = 0; heap < HEAPS; heap++)
        out->memoryHeaps[heap] = (VkMemoryHeap){
            heap_bytes(heap), heap == SYSTEM_HEAP ? 0 : VK_MEMORY_HEAP_DEVICE_LOCAL_BIT};
}

static VKAPI_ATTR void VKAPI_CALL get_types2(VkPhysicalDevice device,
                                             VkPhysicalDeviceMemoryProperties2 *out) {
    get_types(device, &out->memoryProperties);
}

static VKAPI_ATTR void VKAPI_CALL get_buffer_needs(VkDevice device, VkBuffer buffer,
                                                   VkMemoryRequirements *out) {
    real.GetBufferMemoryRequirements(device, buffer, out);
    out->memoryTypeBits = BUFFER_TYPES;
}

static VKAPI_ATTR void VKAPI_CALL get_buffer_needs2(VkDevice device,
                                                    const VkBufferMemoryRequirementsInfo2 *info,
                                                    VkMemoryRequirements2 *out) {
    real.GetBufferMemoryRequirements2(device, info, out);
    out->memoryRequirements.memoryTypeBits = BUFFER_TYPES;
}

static VKAPI_ATTR void VKAPI_CALL get_image_needs(VkDevice device, VkImage image,
                                                  VkMemoryRequirements *out) {
    real.GetImageMemoryRequirements(device, image, out);
    out->memoryTypeBits = IMAGE_TYPES;
}

static VKAPI_ATTR void VKAPI_CALL get_image_needs2(VkDevice device,
                                                   const VkImageMemoryRequirementsInfo2 *info,
                                                   VkMemoryRequirements2 *out) {
    real.GetImageMemoryRequirements2(device, info, out);
    out->memoryRequirements.memoryTypeBits = IMAGE_TYPES;
}

static VKAPI_ATTR VkResult VKAPI_CALL allocate(VkDevice device, const VkMemoryAllocateInfo *info,
                                               const VkAllocationCallbacks *allocator,
                                               VkDeviceMemory *made) {
    if (info->memoryTypeIndex == WINDOW &&
        window_in_use() + info->allocationSize > heap_bytes(WINDOW_HEAP))
        return VK_ERROR_OUT_OF_DEVICE_MEMORY;
    VkMemoryAllocateInfo plain = *info;
    plain.memoryTypeIndex = 0; /* lavapipe has only one */
    const VkResult result = real.AllocateMemory(device, &plain, allocator, made);
    if (result != VK_SUCCESS)
        return result;
    void *bytes;
    if (real.MapMemory(device, *made, 0, VK_WHOLE_SIZE, 0, &bytes) != VK_SUCCESS)
        abort();
    memset(bytes, POISON, info->allocationSize);
    real.UnmapMemory(device, *made);
    remember(
        (object){.handle = *made, .bytes = info->allocationSize, .type = info->memoryTypeIndex});
    return VK_SUCCESS;
}

static VKAPI_ATTR void VKAPI_CALL release(VkDevice device, VkDeviceMemory memory,
                                          const VkAllocationCallbacks *allocator) {
    recall(memory, true);
    real.FreeMemory(device, memory, allocator);
}

static VKAPI_ATTR VkResult VKAPI_CALL map(VkDevice device, VkDeviceMemory memory,
                                          VkDeviceSize offset, VkDeviceSize size,
                                          VkMemoryMapFlags flags, void **out) {
    return recall(memory, false).type == OWN
               ? VK_ERROR_MEMORY_MAP_FAILED
               : real.MapMemory(device, memory, offset, size, flags, out);
}

static VKAPI_ATTR VkResult VKAPI_CALL create_buffer(VkDevice device, const VkBufferCreateInfo *info,
                                                    const VkAllocationCallbacks *allocator,
                                                    VkBuffer *made) {
    const VkResult result = real.CreateBuffer(device, info, allocator, made);
    if (result == VK_SUCCESS)
        remember((object){.handle = *made, .bytes = info->size, .usage = info->usage});
    return result;
}

static VKAPI_ATTR void VKAPI_CALL destroy_buffer(VkDevice device, VkBuffer buffer,
                                                 const VkAllocationCallbacks *allocator) {
    recall(buffer, true);
    real.DestroyBuffer(device, buffer, allocator);
}

/* Only copies should cross the bus. Anything else is legal but slow, so it gets a warning. */
static VKAPI_ATTR VkResult VKAPI_CALL bind_buffer(VkDevice device, VkBuffer buffer,
                                                  VkDeviceMemory memory, VkDeviceSize offset) {
    const VkBufferUsageFlags copies =
        VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
    const object bound = recall(buffer, false);
    if (types[recall(memory, false).type].heapIndex == SYSTEM_HEAP && bound.usage & ~copies)
        fprintf(stderr, "stand-in: shaders would reach %llu bytes over PCIe, of usage %#x\n",
                (unsigned long long)bound.bytes, bound.usage);
    return real.BindBufferMemory(device, buffer, memory, offset);
}

void replace_memory(functions *own) {
    own->GetPhysicalDeviceMemoryProperties = get_types;
    own->GetPhysicalDeviceMemoryProperties2 = get_types2;
    own->GetBufferMemoryRequirements = get_buffer_needs;
    own->GetBufferMemoryRequirements2 = get_buffer_needs2;
    own->GetImageMemoryRequirements = get_image_needs;
    own->GetImageMemoryRequirements2 = get_image_needs2;
    own->AllocateMemory = allocate;
    own->FreeMemory = release;
    own->MapMemory = map;
    own->CreateBuffer = create_buffer;
    own->DestroyBuffer = destroy_buffer;
    own->BindBufferMemory = bind_buffer;
}
