// The page: a model, a camera and the controls. One of two painters draws.
import { SCHEMES, load } from "./package/index.js";
import { CpuPainter } from "./on_cpu.js";
import { GpuPainter } from "./on_gpu.js";

const canvas = document.querySelector("canvas");
const [scheme, error, pixels, wire, play, counts, message] =
  ["scheme", "error", "pixels", "wire", "play", "counts", "message"].map(id => document.getElementById(id));
const burnish = await load();
const painter = await GpuPainter.create(canvas) ?? new CpuPainter(canvas);
const camera = { turn: 0.5, tilt: 0.3, zoom: 1 };
let shown, waiting = { name: "octopus.glb", data: await (await fetch("octopus.glb")).arrayBuffer() }, stale = true;

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

function sphereRound({ positions, indices }) {
  const ends = [0, 1, 2].map(axis => [Math.min, Math.max].map(end =>
    indices.reduce((found, v) => end(found, positions[3 * v + axis]), positions[3 * indices[0] + axis])));
  return { middle: ends.map(([low, high]) => (low + high) / 2), radius: Math.hypot(...ends.map(([low, high]) => high - low)) / 2 || 1 };
}

// The camera's axes, and a perspective with depths from 0 to 1, by columns.
function viewOf({ middle, radius }, up) {
  const [st, ct, sp, cp] = [camera.turn, camera.tilt].flatMap(angle => [Math.sin(angle), Math.cos(angle)]);
  const axes = [[ct, 0, -st], [-sp * st, cp, -sp * ct], [cp * st, sp, cp * ct]].map(([x, y, z]) => up[2] ? [x, -z, y] : [x, y, z]);
  const distance = 2.9 * radius * camera.zoom, near = distance / 100, focal = 3.7, { width, height } = canvas;
  const [right, above, ahead] = axes.map((axis, i) => [...axis, -dot(axis, middle) - (i === 2 ? distance : 0)]);
  const clipFromWorld = [0, 1, 2, 3].flatMap(k =>
    [focal * right[k] * Math.min(height / width, 1), focal * above[k] * Math.min(width / height, 1), -ahead[k] - (k === 3 ? near : 0), -ahead[k]]);
  return { clipFromWorld, width, height, axes };
}

// A file or a scheme that fails leaves what was shown.
async function rebuild(file) {
  let model = shown?.model, surface;
  try {
    model = file.data ? burnish.model(file.name, file.data) : model;
    surface = burnish.surface(model.cage, { scheme: scheme.value });
    counts.textContent = "Compiling…";
    await painter.show(surface);
    shown?.surface.destroy();
    if (model !== shown?.model)
      shown?.model.destroy();
    shown = { model, surface, scheme: scheme.value, sphere: sphereRound(model.cage) };
    message.textContent = model.warnings.join("\n");
  } catch (fault) {
    surface?.destroy();
    if (model !== shown?.model)
      model.destroy();
    scheme.value = shown?.scheme;
    message.textContent = fault.message;
  }
}

async function run() {
  for (let seconds = 0, last = performance.now(), frames = 0; ;) {
    const now = await new Promise(requestAnimationFrame), file = waiting;
    waiting = undefined;
    if (file)
      await rebuild(file);
    const clip = shown.model.clips[0]?.name, moving = play.checked && clip !== undefined;
    seconds += moving ? Math.min(now - last, 100) / 1000 : 0;
    last = now;
    if (!stale && !moving && !file)
      continue;
    stale = false;
    const [width, height] = [innerWidth, innerHeight].map(side => Math.max(Math.round(side * devicePixelRatio), 1));
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    const allowed = 2 ** error.value;
    pixels.value = allowed.toPrecision(2);
    const triangles = await painter.draw(shown.model.positions(clip, seconds), viewOf(shown.sphere, shown.model.up), allowed, wire.checked);
    counts.textContent = `${shown.surface.faceCount.toLocaleString("en")} faces\n${triangles.toLocaleString("en")} triangles\n${painter.name}`;
    if (!stale && !waiting)
      document.body.dataset.frames = ++frames;
  }
}

SCHEMES.forEach(name => scheme.add(new Option(name, name, false, name === "catmull-clark")));
scheme.onchange = () => waiting ??= {};
window.oninput = window.onresize = () => stale = true;
canvas.onpointerdown = event => canvas.setPointerCapture(event.pointerId);
canvas.onpointermove = ({ buttons, movementX, movementY }) => {
  if (!buttons)
    return;
  camera.turn -= movementX / 150;
  camera.tilt = Math.max(Math.min(camera.tilt + movementY / 150, 1.5), -1.5);
  stale = true;
};
canvas.addEventListener("wheel", event => {
  event.preventDefault();
  camera.zoom = Math.max(Math.min(camera.zoom * Math.exp(event.deltaY / 800), 20), 0.05);
  stale = true;
}, { passive: false });
window.ondragover = event => event.preventDefault();
window.ondrop = async event => {
  event.preventDefault();
  const [file] = event.dataTransfer.files;
  waiting = file && { name: file.name, data: await file.arrayBuffer() };
};
run().catch(fault => message.textContent = fault.message);
