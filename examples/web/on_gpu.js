// Draws with WebGPU: compute shaders tessellate to the pixel error, in every frame.
import { GpuScene } from "./package/index.js";

const SAMPLES = 4, MOST_TRIANGLES = 1500000;

// WebGPU cannot draw a triangle's edges, so `wired` fetches its own corners, and numbers them.
const SHADERS = `
struct View { clip_from_world: mat4x4f, axes: mat3x3f, stride: f32, normal: f32 }
struct Corner { @builtin(position) clip: vec4f, @location(0) normal: vec3f, @location(1) weights: vec3f }
@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var<storage> floats: array<f32>;
@group(0) @binding(2) var<storage> indices: array<u32>;

fn corner(position: vec3f, normal: vec3f, weights: vec3f) -> Corner {
  return Corner(view.clip_from_world * vec4f(position, 1), normal * view.axes, weights);
}

fn vector_at(i: u32) -> vec3f {
  return vec3f(floats[i], floats[i + 1], floats[i + 2]);
}

@vertex fn plain(@location(0) position: vec3f, @location(1) normal: vec3f) -> Corner {
  return corner(position, normal, vec3f(1));
}

@vertex fn wired(@builtin(vertex_index) i: u32) -> Corner {
  let first = indices[i] * u32(view.stride);
  return corner(vector_at(first), vector_at(first + u32(view.normal)), vec3f(vec3u(i % 3) == vec3u(0, 1, 2)));
}

@fragment fn shade(at: Corner, @builtin(front_facing) front: bool) -> @location(0) vec4f {
  let n = normalize(select(-at.normal, at.normal, front));
  let key = normalize(vec3f(-0.5, 0.7, 0.6));
  let light = vec3f(0.13, 0.14, 0.17) + 0.07 * n.y + 0.85 * max(dot(n, key), 0);
  let glint = 0.35 * pow(max(dot(n, normalize(key + vec3f(0, 0, 1))), 0), 90) + 0.1 * pow(1 - min(abs(n.z), 1), 3);
  let pixels = at.weights / max(fwidth(at.weights), vec3f(1e-6));
  let ink = mix(0.3, 1, saturate(min(pixels.x, min(pixels.y, pixels.z))));
  return vec4f(sqrt((vec3f(0.85, 0.3, 0.14) * light + glint) * ink), 1);
}`;

export class GpuPainter {
  name = "by WebGPU";

  static async create(canvas) {
    const device = await (await navigator.gpu?.requestAdapter())?.requestDevice();
    return device && new GpuPainter(canvas, device);
  }

  constructor(canvas, device) {
    this.device = device;
    this.format = navigator.gpu.getPreferredCanvasFormat();
    this.context = canvas.getContext("webgpu");
    this.context.configure({ device, format: this.format });
    this.module = device.createShaderModule({ code: SHADERS });
    this.uniforms = device.createBuffer({ size: 128, usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST });
  }

  async show(surface) {
    const scene = surface.scene({ maxTriangles: MOST_TRIANGLES }), made = await GpuScene.create(this.device, scene);
    this.gpu?.destroy();
    this.scene?.destroy();
    Object.assign(this, { scene, gpu: made });
    const attributes = [0, scene.vertex.normal].map((offset, shaderLocation) => ({ format: "float32x3", offset, shaderLocation }));
    this.plain = this.look("plain", [{ arrayStride: scene.vertex.stride, attributes }], [this.uniforms]);
    this.wired = this.look("wired", [], [this.uniforms, made.buffers.vertices, made.buffers.indices]);
  }

  look(entryPoint, buffers, bound) {
    const { device, module, format } = this;
    const pipeline = device.createRenderPipeline({
      layout: "auto", vertex: { module, entryPoint, buffers }, fragment: { module, entryPoint: "shade", targets: [{ format }] },
      depthStencil: { format: "depth32float", depthWriteEnabled: true, depthCompare: "less" }, multisample: { count: SAMPLES },
    });
    const entries = bound.map((buffer, binding) => ({ binding, resource: { buffer } }));
    return { pipeline, group: device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }) };
  }

  async draw(positions, view, error, wire) {
    const { device, gpu } = this, { width, height } = view, { stride, normal } = this.scene.vertex;
    if (this.targets?.[0].width !== width || this.targets[0].height !== height) {
      this.targets?.forEach(target => target.destroy());
      this.targets = [this.format, "depth32float"].map(format =>
        device.createTexture({ size: [width, height], format, sampleCount: SAMPLES, usage: GPUTextureUsage.RENDER_ATTACHMENT }));
    }
    device.queue.writeBuffer(this.uniforms, 0,
      Float32Array.of(...view.clipFromWorld, ...view.axes.flatMap(axis => [...axis, 0]), stride / 4, normal / 4));
    const encoder = device.createCommandEncoder(), look = wire ? this.wired : this.plain;
    gpu.tessellate(encoder, positions, { view, error });
    const pass = encoder.beginRenderPass({
      colorAttachments: [{
        view: this.targets[0].createView(), resolveTarget: this.context.getCurrentTexture().createView(),
        loadOp: "clear", clearValue: [0.137, 0.153, 0.184, 1], storeOp: "discard",
      }],
      depthStencilAttachment: { view: this.targets[1].createView(), depthLoadOp: "clear", depthClearValue: 1, depthStoreOp: "discard" },
    });
    pass.setPipeline(look.pipeline);
    pass.setBindGroup(0, look.group);
    if (wire)
      pass.drawIndirect(gpu.buffers.draws, 0);
    else
      gpu.draw(pass);
    pass.end();
    device.queue.submit([encoder.finish()]);
    return (await gpu.report()).triangleCount;
  }
}
