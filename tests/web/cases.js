// What the kernels are asked to make under each API, and what the CPU makes of the same.
// A scene cuts a triangular patch into three quads. The CPU has all their vertices at twelve times the level.
const SIDE = 16, LEVEL = 4, CPU_LEVEL = 12 * LEVEL;

export function toText(view) {
  const bytes = new Uint8Array(view.buffer ?? view, view.byteOffset, view.byteLength);
  return btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(""));
}

// A house: quads, two pentagons, and vertices of valence three. The UVs have no seam.
export function house() {
  const gable = [[-1, -1], [1, -1], [1, 0.5], [0.1, 1.4], [-1, 0.5]], n = gable.length, round = [...gable.keys()];
  const positions = [1, -1].flatMap(z => gable.flatMap(([x, y]) => [x, y, z]));
  const indices = [...round, ...round.map(i => 2 * n - 1 - i), ...round.flatMap(i => [i, i + n, (i + 1) % n + n, (i + 1) % n])];
  const uvs = positions.flatMap((x, i) => i % 3 ? [] : [0.5 + 0.3 * x, 0.4 + 0.2 * positions[i + 1] + 0.1 * positions[i + 2]]);
  return { positions, indices, faceSizes: [n, n, ...round.map(() => 4)], uvs, uvIndices: indices };
}

export function makeCase(burnish, scheme) {
  const cage = house(), surface = burnish.surface(cage, { scheme, displaced: true });
  const values = Array.from({ length: SIDE * SIDE }, (_, i) => Math.sin(i % SIDE / 2) * Math.cos(i / SIDE / 3));
  const displacement = { heights: { width: SIDE, height: SIDE, values }, displaceScale: 0.05 };
  const scene = surface.scene({ maxTriangles: 20000, ...displacement });
  const positions = Float32Array.from(cage.positions, (x, i) => x + 0.1 * Math.sin(7 * i));
  surface.update(positions);
  const mesh = surface.tessellate({ level: CPU_LEVEL, ...displacement });
  const view = { clipFromWorld: [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1, -1, 0, 0, 2.9, 3], width: 200, height: 200 };
  return {
    scene, positions, frames: [{ level: LEVEL }, { view, error: 1, unculled: true }],
    expected: { ...scene.vertex, positions: toText(mesh.vertices().positions), uvs: toText(mesh.uvs) },
  };
}

// For a host that is not JavaScript.
export function describe({ scene, positions, frames, expected }) {
  const { kernels, features, reportOffset } = scene;
  return {
    expected, kernels, features, reportOffset, positions: toText(positions),
    buffers: scene.buffers.map(({ name, bytes, initial }) => ({ name, bytes, initial: initial ? toText(initial) : "" })),
    plans: frames.map(frame => scene.plan(frame)).map(plan => ({ ...plan, constants: toText(plan.constants) })),
  };
}

export async function runOnWebGpu(GpuScene, device, { scene, positions, frames, expected }) {
  const gpu = await GpuScene.create(device, scene), results = [];
  for (const frame of frames) {
    const encoder = device.createCommandEncoder();
    gpu.tessellate(encoder, positions, frame);
    device.queue.submit([encoder.finish()]);
    const { vertexCount, triangleCount } = await gpu.report();
    results.push([toText(await gpu.read("vertices", 0, vertexCount * scene.vertex.stride)), toText(await gpu.read("indices", 0, 12 * triangleCount))]);
  }
  return { expected, results };
}
