// scene.h, for one mesh: the buffers to make, and the dispatches of each frame.
import { Arena, Owner, checkLength, layout, readArray, readStruct, readText, words } from "./memory.js";

const BUFFERS = ["frame", "tables", "positions", "instances", "points", "work", "vertices", "indices", "draws"];
const MESH = layout("pose copies instances part faceParts heights displaceScale:Float32");
const DESC = layout("meshes meshCount attributes compact:Uint8 maxTriangles");
const BUFFER = layout("bytes initial initialBytes");
const VERTEX = layout("stride previous normal tangent uv instance place patch varyings");
const INFO = layout(`instanceCount positionCount partCount maxVertices maxTriangles leastTriangles reportOffset
  kernelCount features kernels`);
const FRAME = layout("views viewCount error:Float32 level outsideError:Float32 unculled:Uint8 maxTriangles unmoved:Uint8");
const PLAN = layout("constants constantBytes dispatches dispatchCount");
const DISPATCH = layout("kernel a0 a1 a2 a3 x y indirectOffset waits:Uint8 stage:Uint8");
const NORMAL = 1, UV = 4; // burnish_attribute
const INSTANCE_FLOATS = 28;

export class Scene extends Owner {
  constructor(surface, { faceParts, heights, displaceScale, maxTriangles }) {
    super(surface.c);
    const c = this.c;
    Arena.during(c, arena => {
      const meshes = arena.struct(MESH, {
        pose: surface.pose, copies: 1, displaceScale, heights: surface.copyHeights(arena, heights),
        faceParts: faceParts && arena.copy(checkLength("faceParts", words("faceParts", faceParts), surface.faceCount)),
      });
      this.handle = this.make(c.burnish_scene_create, c.burnish_scene_destroy,
        arena.struct(DESC, { meshes, meshCount: 1, attributes: NORMAL | (surface.hasUvs ? UV : 0), maxTriangles }));
    });
    const address = c.burnish_scene_get_info(this.handle), afterBuffers = address + BUFFERS.length * BUFFER.bytes;
    const info = readStruct(c, INFO, afterBuffers + VERTEX.bytes);
    this.buffers = BUFFERS.map((name, i) => {
      const { bytes, initial, initialBytes } = readStruct(c, BUFFER, address, i);
      return { name, bytes, initial: readArray(c, Uint8Array, initial, initialBytes) };
    });
    const unmoved = Float32Array.from({ length: INSTANCE_FLOATS }, (_, i) => i === 0 || i === 5 || i === 10);
    this.buffers[BUFFERS.indexOf("instances")].initial = new Uint8Array(unmoved.buffer);
    this.vertex = readStruct(c, VERTEX, afterBuffers);
    this.kernels = Array.from(readArray(c, Uint32Array, info.kernels, info.kernelCount), name => readText(c, name));
    Object.assign(this, { features: info.features, partCount: info.partCount, reportOffset: info.reportOffset });
  }

  plan({ view, ...frame }) {
    return Arena.during(this.c, arena => {
      const c = this.c, made = arena.struct(PLAN, {});
      const views = view && arena.copy(Float32Array.of(
        ...checkLength("clipFromWorld", view.clipFromWorld, 16), view.width, view.height, 0));
      arena.call(c.burnish_scene_plan, this.handle, arena.struct(FRAME, { ...frame, views, viewCount: view ? 1 : 0 }), made);
      const plan = readStruct(c, PLAN, made);
      return {
        constants: readArray(c, Uint8Array, plan.constants, plan.constantBytes),
        dispatches: Array.from({ length: plan.dispatchCount }, (_, i) => {
          const { kernel, a0, a1, a2, a3, x, y, indirectOffset } = readStruct(c, DISPATCH, plan.dispatches, i);
          return { kernel, arguments: [a0, a1, a2, a3], groups: [x, y], indirectOffset };
        }),
      };
    });
  }
}
