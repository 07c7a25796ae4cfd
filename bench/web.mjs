// node bench/web.mjs MESH LEVEL ROUNDS: the fastest times of WebAssembly, in milliseconds. bench/web.py sets them beside the native ones.
import { readFileSync } from "node:fs";
import { load } from "../build-web/package/index.js";

const [path, level, rounds] = process.argv.slice(2), burnish = await load(), data = readFileSync(path);
const { cage } = burnish.model(path, data), surface = burnish.surface(cage), mesh = surface.tessellate({ level: +level }), into = mesh.vertices();
const jobs = {
  load: () => burnish.model(path, data).destroy(), setup: () => burnish.surface(cage).destroy(),
  update: () => surface.update(cage.positions), tessellate: () => mesh.vertices(into),
};
const fastest = job => Math.min(...Array.from({ length: rounds }, () => {
  const start = performance.now();
  job();
  return performance.now() - start;
}));
console.log(JSON.stringify(Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, fastest(job)]))));
