import { Model } from "./model.js";
import { Surface } from "./surface.js";

export { BurnishError } from "./memory.js";
export { MISS } from "./query.js";
export { SCHEMES } from "./surface.js";
export { GpuScene } from "./webgpu.js";

const NOT_SUPPORTED = 52; // WASI's errno, for the calls that C's library links but never needs

export async function load({ files = true } = {}) {
  const url = files ? new URL("burnish.wasm", import.meta.url) : new URL("burnish-core.wasm", import.meta.url);
  const inNode = "node:fs/promises";
  const bytes = url.protocol === "file:" ? (await import(inNode)).readFile(url) : (await fetch(url)).arrayBuffer();
  const imports = { wasi_snapshot_preview1: new Proxy({}, { get: () => () => NOT_SUPPORTED }) };
  const c = (await WebAssembly.instantiate(await bytes, imports)).instance.exports;
  c._initialize();
  return {
    model: (name, data, options) => new Model(c, name, data, options),
    surface: (cage, options) => new Surface(c, cage, options),
  };
}
