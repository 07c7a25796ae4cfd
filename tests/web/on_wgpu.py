"""Runs a case's WGSL through wgpu."""

import base64
import functools

import numpy as np
import wgpu
from support import kernel_source

READ_ONLY = ("tables", "positions", "instances")


@functools.cache
def vulkan():
    return next(a for a in wgpu.gpu.enumerate_adapters_sync() if a.info["backend_type"] == "Vulkan").request_device_sync()


@functools.cache
def bindings(names):
    kinds = ["uniform" if n == "frame" else "read-only-storage" if n in READ_ONLY else "storage" for n in names] + ["uniform"]
    return vulkan().create_bind_group_layout(entries=[
        {"binding": i, "visibility": wgpu.ShaderStage.COMPUTE, "buffer": {"type": kind}} for i, kind in enumerate(kinds)])


@functools.cache
def pipeline(kernel, layout):
    device = vulkan()
    return device.create_compute_pipeline(layout=device.create_pipeline_layout(bind_group_layouts=[layout]), compute={
        "module": device.create_shader_module(code=kernel_source(f"wgsl/{kernel}.wgsl").decode()), "entry_point": "main"})


def run(case):
    device = vulkan()

    def buffer(data, size=0):
        return device.create_buffer_with_data(data=data.ljust((max(size, len(data)) + 15) // 16 * 16, b"\0"),
                                              usage="STORAGE|UNIFORM|INDIRECT|COPY_SRC|COPY_DST")

    buffers = {b["name"]: buffer(base64.b64decode(b["initial"]), b["bytes"]) for b in case["buffers"]}
    layout, spare = bindings(tuple(buffers)), buffer(b"", 16)
    device.queue.write_buffer(buffers["positions"], 0, base64.b64decode(case["positions"]))
    for plan in case["plans"]:
        device.queue.write_buffer(buffers["frame"], 0, base64.b64decode(plan["constants"]))
        encoder = device.create_command_encoder()
        work = encoder.begin_compute_pass()
        for dispatch in plan["dispatches"]:
            indirect = dispatch["groups"][0] == 0
            bound = [spare if indirect and name == "draws" else made for name, made in buffers.items()]
            bound.append(buffer(np.uint32([*dispatch["arguments"], case["features"]]).tobytes()))
            work.set_pipeline(pipeline(case["kernels"][dispatch["kernel"]], layout))
            work.set_bind_group(0, device.create_bind_group(layout=layout, entries=[
                {"binding": i, "resource": {"buffer": made}} for i, made in enumerate(bound)]))
            if indirect:
                work.dispatch_workgroups_indirect(buffers["draws"], dispatch["indirectOffset"])
            else:
                work.dispatch_workgroups(*dispatch["groups"])
        work.end()
        device.queue.submit([encoder.finish()])
        _, vertices, triangles = np.frombuffer(device.queue.read_buffer(buffers["draws"], case["reportOffset"], 12), np.uint32).tolist()
        yield [base64.b64encode(device.queue.read_buffer(buffers[name], 0, size))
               for name, size in (("vertices", vertices * case["expected"]["stride"]), ("indices", 12 * triangles))]
