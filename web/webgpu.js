// Runs a scene's kernels on WebGPU. docs/platforms.md has the bindings.
const READ_ONLY = ["tables", "positions", "instances"];
const SLOT_BYTES = 256, ARGUMENT_BYTES = 32, MOST_DISPATCHES = 128, REPORT_BYTES = 20, DRAW_BYTES = 20;
const compiled = new WeakMap();

// One layout and one pipeline for each kernel serve all of a device's scenes.
function kernelsOf(device, scene) {
  if (!compiled.has(device)) {
    const types = scene.buffers.map(({ name }) =>
      ({ type: name === "frame" ? "uniform" : READ_ONLY.includes(name) ? "read-only-storage" : "storage" }));
    const entries = [...types, { type: "uniform", hasDynamicOffset: true }]
      .map((buffer, binding) => ({ binding, visibility: GPUShaderStage.COMPUTE, buffer }));
    compiled.set(device, { layout: device.createBindGroupLayout({ entries }), pipelines: new Map() });
  }
  return compiled.get(device);
}

async function compile(device, layout, name) {
  const response = await fetch(new URL(`wgsl/${name}.wgsl`, import.meta.url));
  if (!response.ok)
    throw new Error(`${response.url} is missing`);
  return device.createComputePipelineAsync({
    label: name, layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
    compute: { module: device.createShaderModule({ code: await response.text() }), entryPoint: "main" },
  });
}

export class GpuScene {
  static async create(device, scene) {
    const { layout, pipelines } = kernelsOf(device, scene);
    for (const name of scene.kernels.filter(name => !pipelines.has(name)))
      pipelines.set(name, compile(device, layout, name));
    return new GpuScene(device, scene, layout, await Promise.all(scene.kernels.map(name => pipelines.get(name))));
  }

  constructor(device, scene, layout, pipelines) {
    const { UNIFORM, STORAGE, VERTEX, INDEX, INDIRECT, COPY_SRC, COPY_DST } = GPUBufferUsage;
    const uses = { frame: UNIFORM, arguments: UNIFORM, vertices: VERTEX, indices: INDEX, draws: INDIRECT };
    const own = [{ name: "arguments", bytes: MOST_DISPATCHES * SLOT_BYTES }, { name: "spare", bytes: 16 }];
    Object.assign(this, { device, scene, pipelines, buffers: {} });
    for (const { name, bytes, initial } of [...scene.buffers, ...own]) {
      this.buffers[name] = device.createBuffer({ label: name, size: Math.ceil(bytes / 16) * 16, usage: STORAGE | COPY_SRC | COPY_DST | uses[name] });
      if (initial)
        device.queue.writeBuffer(this.buffers[name], 0, initial);
    }
    // A dispatch cannot take its size from a buffer that it may write. None that is indirect uses it.
    this.groups = ["draws", "spare"].map(draws => device.createBindGroup({
      layout,
      entries: [...scene.buffers.map(({ name }) => ({ buffer: this.buffers[name === "draws" ? draws : name] })),
        { buffer: this.buffers.arguments, size: ARGUMENT_BYTES }].map((resource, binding) => ({ binding, resource })),
    }));
  }

  tessellate(encoder, positions, frame) {
    const { queue } = this.device, { constants, dispatches } = this.scene.plan({ ...frame, unmoved: !positions });
    const slots = new Uint32Array(dispatches.length * SLOT_BYTES / 4), pass = encoder.beginComputePass();
    dispatches.forEach(({ kernel, arguments: given, groups, indirectOffset }, i) => {
      const indirect = groups[0] === 0;
      slots.set([...given, this.scene.features], i * SLOT_BYTES / 4);
      pass.setPipeline(this.pipelines[kernel]);
      pass.setBindGroup(0, this.groups[+indirect], [i * SLOT_BYTES]);
      if (indirect)
        pass.dispatchWorkgroupsIndirect(this.buffers.draws, indirectOffset);
      else
        pass.dispatchWorkgroups(...groups);
    });
    pass.end();
    queue.writeBuffer(this.buffers.arguments, 0, slots);
    queue.writeBuffer(this.buffers.frame, 0, constants);
    if (positions)
      queue.writeBuffer(this.buffers.positions, 0, Float32Array.from(positions));
  }

  draw(pass, part = 0) {
    pass.setVertexBuffer(0, this.buffers.vertices);
    pass.setIndexBuffer(this.buffers.indices, "uint32");
    pass.drawIndexedIndirect(this.buffers.draws, part * DRAW_BYTES);
  }

  async read(name, offset, size) {
    const copy = this.device.createBuffer({ size, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
    const encoder = this.device.createCommandEncoder();
    encoder.copyBufferToBuffer(this.buffers[name], offset, copy, 0, size);
    this.device.queue.submit([encoder.finish()]);
    await copy.mapAsync(GPUMapMode.READ);
    const bytes = copy.getMappedRange().slice(0);
    copy.destroy();
    return bytes;
  }

  async report() {
    const bytes = await this.read("draws", this.scene.reportOffset, REPORT_BYTES);
    const [, vertexCount, triangleCount, wantedTriangles] = new Uint32Array(bytes);
    return { error: new Float32Array(bytes)[0], vertexCount, triangleCount, wantedTriangles };
  }

  destroy() {
    Object.values(this.buffers).forEach(buffer => buffer.destroy());
  }
}
