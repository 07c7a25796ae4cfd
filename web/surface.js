// burnish.h: surfaces, and triangles on the CPU.
import { Arena, BurnishError, Owner, checkLength, layout, readArray, readStruct, words } from "./memory.js";
import { Query, evaluateHits } from "./query.js";
import { Scene } from "./scene.js";

export const SCHEMES = ["bi3", "quartic", "spatch", "catmull-clark"];
export const CAGE = `vertexCount faceCount faceSizes indices positions creaseCount creases cornerCount corners
  uvCount uvs uvIndices vertexLabels faceLabels`;
const DESC = layout(`${CAGE} scheme refine strict:Uint8 linearUvs:Uint8 displaced:Uint8 interpolate:Uint8 normals:Uint8
  blend alpha beta allocate release user isolate semiSharp:Uint8 keepValence2:Uint8 straightSeams:Uint8 allFaces faceFlags`);
const UPDATE = layout("positions"), VERTICES = layout("positions normals uvs"), HEIGHTS = layout("width height values");
const TESSELLATION = layout("level weld:Uint8 tolerance:Float32 pose heights displaceScale:Float32");
const INFO = layout("vertexCount triangleCount indices faceTriangles");

// Rows of vertices and then a sharpness, as C has them.
function packTags(name, tags, ends) {
  const packed = words(name, tags.flatMap(tag => [...checkLength(name, tag, ends + 1).slice(0, ends), 0]));
  tags.forEach((tag, i) => new Float32Array(packed.buffer)[i * (ends + 1) + ends] = tag[ends]);
  return packed;
}

function copyCage(arena, { positions, indices, faceSizes, uvs, uvIndices, faceFlags, creases = [], corners = [] }) {
  const sizes = words("faceSizes", faceSizes ?? Array(Math.floor(indices.length / 4)).fill(4));
  const count = sizes.reduce((sum, size) => sum + size, 0), vertexCount = Math.floor(positions.length / 3);
  const copy = (name, values, length) => values && arena.copy(checkLength(name, words(name, values), length));
  return {
    vertexCount, positions: arena.copy(checkLength("positions", Float32Array.from(positions), 3 * vertexCount)),
    faceCount: sizes.length, faceSizes: arena.copy(sizes), faceFlags: copy("faceFlags", faceFlags, sizes.length),
    indices: copy("indices", indices, count), uvIndices: copy("uvIndices", uvIndices, count),
    uvCount: uvs && Math.floor(uvs.length / 2), uvs: uvs && arena.copy(Float32Array.from(uvs)),
    creaseCount: creases.length, creases: arena.copy(packTags("creases", creases, 2)),
    cornerCount: corners.length, corners: arena.copy(packTags("corners", corners, 1)),
  };
}

export class Surface extends Owner {
  #query;
  updates = 0;

  constructor(c, cage, { scheme = "catmull-clark", ...options } = {}) {
    super(c);
    if (!SCHEMES.includes(scheme))
      throw new BurnishError(`scheme is "${scheme}"; it must be one of ${SCHEMES.join(", ")}`);
    Arena.during(c, arena => {
      const copied = copyCage(arena, cage);
      const desc = arena.struct(DESC, { ...options, ...copied, scheme: SCHEMES.indexOf(scheme) });
      this.handle = this.make(c.burnish_surface_create, c.burnish_surface_destroy, desc);
      Object.assign(this, { vertexCount: copied.vertexCount, faceCount: copied.faceCount, hasUvs: copied.uvCount > 0 });
    });
    this.pose = this.make(c.burnish_pose_create, c.burnish_pose_destroy, this.handle);
    this.update(cage.positions);
  }

  update(positions) {
    const given = Float32Array.from(checkLength("positions", positions, 3 * this.vertexCount));
    Arena.during(this.c, arena =>
      arena.call(this.c.burnish_pose_update, this.pose, arena.struct(UPDATE, { positions: arena.copy(given) })));
    this.updates++;
  }

  rays(origins, directions, maxDistance) {
    return (this.#query ??= new Query(this)).rays(origins, directions, maxDistance);
  }

  closest(points, maxDistance) {
    return (this.#query ??= new Query(this)).closest(points, maxDistance);
  }

  evaluate(hits) {
    return evaluateHits(this, hits);
  }

  copyHeights(arena, heights) {
    return heights && arena.struct(HEIGHTS, {
      ...heights, values: arena.copy(Float32Array.from(checkLength("heights", heights.values, heights.width * heights.height))),
    });
  }

  tessellate(options = {}) {
    return new Tessellation(this, options);
  }

  scene(options = {}) {
    return new Scene(this, options);
  }
}

class Tessellation extends Owner {
  constructor(surface, options) {
    super(surface.c, surface);
    const c = this.c, heights = surface.copyHeights(this.kept, options.heights);
    this.surface = surface;
    this.handle = this.make(c.burnish_tessellation_create, c.burnish_tessellation_destroy, surface.handle,
      this.kept.struct(TESSELLATION, { ...options, heights, pose: surface.pose }));
    const info = readStruct(c, INFO, c.burnish_tessellation_get_info(this.handle)), count = this.vertexCount = info.vertexCount;
    this.indices = readArray(c, Uint32Array, info.indices, 3 * info.triangleCount);
    this.faceTriangles = readArray(c, Uint32Array, info.faceTriangles, surface.faceCount + 1);
    this.arrays = { positions: this.kept.take(12 * count), normals: this.kept.take(12 * count) };
    if (surface.hasUvs)
      this.uvs = Arena.during(c, arena => this.#write(arena, { uvs: arena.take(8 * count) }, {}).uvs);
  }

  #write(arena, arrays, into) {
    arena.call(this.c.burnish_tessellation_write, this.handle, this.surface.pose, arena.struct(VERTICES, arrays));
    for (const [name, address] of Object.entries(arrays)) {
      const count = (name === "uvs" ? 2 : 3) * this.vertexCount;
      (into[name] ??= new Float32Array(count)).set(new Float32Array(this.c.memory.buffer, address, count));
    }
    return into;
  }

  vertices(into = {}) {
    return Arena.during(this.c, arena => this.#write(arena, this.arrays, into));
  }
}
