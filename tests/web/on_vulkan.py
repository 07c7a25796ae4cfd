"""Runs a case's HLSL on Vulkan, compiled by glslc. Its objects last as long as the process."""

import base64
import functools
import struct
import subprocess

import vulkan as vk
from support import kernel_source

UNIFORM, STORAGE = vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER
TYPES = [UNIFORM, *[STORAGE] * 8, UNIFORM]
COMPUTE, POINT, ALL = vk.VK_SHADER_STAGE_COMPUTE_BIT, vk.VK_PIPELINE_BIND_POINT_COMPUTE, vk.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT
MAPPED = vk.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | vk.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT
USES = vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT

instance = vk.vkCreateInstance(vk.VkInstanceCreateInfo(pApplicationInfo=vk.VkApplicationInfo(apiVersion=vk.VK_MAKE_VERSION(1, 1, 0))), None)
physical = vk.vkEnumeratePhysicalDevices(instance)[0]
device = vk.vkCreateDevice(physical, vk.VkDeviceCreateInfo(pQueueCreateInfos=[vk.VkDeviceQueueCreateInfo(pQueuePriorities=[1])]), None)
bindings = vk.vkCreateDescriptorSetLayout(device, vk.VkDescriptorSetLayoutCreateInfo(pBindings=[
    vk.VkDescriptorSetLayoutBinding(i, kind, 1, COMPUTE) for i, kind in enumerate(TYPES)]), None)
layout = vk.vkCreatePipelineLayout(device, vk.VkPipelineLayoutCreateInfo(pSetLayouts=[bindings]), None)


@functools.cache
def pipeline(kernel):
    code = subprocess.check_output("glslc -x hlsl -fshader-stage=compute - -o -".split(), input=kernel_source(f"hlsl/{kernel}.hlsl"))
    module = vk.vkCreateShaderModule(device, vk.VkShaderModuleCreateInfo(codeSize=len(code), pCode=code), None)
    stage = vk.VkPipelineShaderStageCreateInfo(stage=COMPUTE, module=module, pName="main")
    return vk.vkCreateComputePipelines(device, None, 1, [vk.VkComputePipelineCreateInfo(stage=stage, layout=layout)], None)[0]


class Buffer:
    def __init__(self, data, size=32):
        self.size = (size + 15) // 16 * 16
        self.handle = vk.vkCreateBuffer(device, vk.VkBufferCreateInfo(size=self.size, usage=USES), None)
        needs, memories = vk.vkGetBufferMemoryRequirements(device, self.handle), vk.vkGetPhysicalDeviceMemoryProperties(physical)
        kind = next(i for i in range(memories.memoryTypeCount) if memories.memoryTypes[i].propertyFlags & MAPPED == MAPPED)
        memory = vk.vkAllocateMemory(device, vk.VkMemoryAllocateInfo(allocationSize=needs.size, memoryTypeIndex=kind), None)
        vk.vkBindBufferMemory(device, self.handle, memory, 0)
        self.bytes = vk.vkMapMemory(device, memory, 0, self.size, 0)
        self.write(data.ljust(self.size, b"\0"))

    def write(self, data):
        self.bytes[0:len(data)] = data


def bind(commands, buffers):
    sizes = [vk.VkDescriptorPoolSize(kind, TYPES.count(kind)) for kind in (UNIFORM, STORAGE)]
    pool = vk.vkCreateDescriptorPool(device, vk.VkDescriptorPoolCreateInfo(maxSets=1, pPoolSizes=sizes), None)
    made = vk.vkAllocateDescriptorSets(device, vk.VkDescriptorSetAllocateInfo(descriptorPool=pool, pSetLayouts=[bindings]))[0]
    for i, buffer in enumerate(buffers):
        write = vk.VkWriteDescriptorSet(dstSet=made, dstBinding=i, descriptorCount=1, descriptorType=TYPES[i],
                                        pBufferInfo=[vk.VkDescriptorBufferInfo(buffer.handle, 0, buffer.size)])
        vk.vkUpdateDescriptorSets(device, 1, [write], 0, None)
    vk.vkCmdBindDescriptorSets(commands, POINT, layout, 0, 1, [made], 0, None)


def run(case):
    buffers = {b["name"]: Buffer(base64.b64decode(b["initial"]), b["bytes"]) for b in case["buffers"]}
    buffers["positions"].write(base64.b64decode(case["positions"]))
    pool, queue = vk.vkCreateCommandPool(device, vk.VkCommandPoolCreateInfo(), None), vk.vkGetDeviceQueue(device, 0, 0)
    barrier = vk.VkMemoryBarrier(srcAccessMask=vk.VK_ACCESS_MEMORY_WRITE_BIT, dstAccessMask=vk.VK_ACCESS_MEMORY_READ_BIT | vk.VK_ACCESS_MEMORY_WRITE_BIT)
    for plan in case["plans"]:
        buffers["frame"].write(base64.b64decode(plan["constants"]))
        commands = vk.vkAllocateCommandBuffers(device, vk.VkCommandBufferAllocateInfo(commandPool=pool, commandBufferCount=1))[0]
        vk.vkBeginCommandBuffer(commands, vk.VkCommandBufferBeginInfo())
        for dispatch in plan["dispatches"]:
            vk.vkCmdBindPipeline(commands, POINT, pipeline(case["kernels"][dispatch["kernel"]]))
            bind(commands, [*buffers.values(), Buffer(struct.pack("5I", *dispatch["arguments"], case["features"]))])
            if dispatch["groups"][0]:
                vk.vkCmdDispatch(commands, *dispatch["groups"], 1)
            else:
                vk.vkCmdDispatchIndirect(commands, buffers["draws"].handle, dispatch["indirectOffset"])
            vk.vkCmdPipelineBarrier(commands, ALL, ALL | vk.VK_PIPELINE_STAGE_HOST_BIT, 0, 1, [barrier], 0, None, 0, None)
        vk.vkEndCommandBuffer(commands)
        vk.vkQueueSubmit(queue, 1, [vk.VkSubmitInfo(pCommandBuffers=[commands])], None)
        vk.vkQueueWaitIdle(queue)
        _, vertices, triangles = struct.unpack_from("3I", buffers["draws"].bytes, case["reportOffset"])
        yield [base64.b64encode(buffers[name].bytes[0:size])
               for name, size in (("vertices", vertices * case["expected"]["stride"]), ("indices", 12 * triangles))]
