// query.h: rays and closest points, on a surface's current pose.
import { Arena, BurnishError, Owner, checkLength, readArray, words } from "./memory.js";

// In words: a hit is a face, a corner, two coordinates and a distance.
const HIT = 5, HIT_CORNER = 1, HIT_COORDINATES = 2, HIT_DISTANCE = 4;
const SAMPLE = 17, SAMPLE_NORMAL = 12, SAMPLE_UV = 15;
export const MISS = 2 ** 32 - 1;

// So many numbers from one place in each struct.
function column(structs, stride, offset, width) {
  const made = new structs.constructor(structs.length / stride * width);
  for (let i = 0; i < made.length; i++)
    made[i] = structs[Math.floor(i / width) * stride + offset + i % width];
  return made;
}

// One row serves for all.
function rows(name, values, count) {
  if (!Number.isInteger(values.length / 3))
    throw new BurnishError(`${name} must be x, y and z for each; it has ${values.length} numbers`);
  return values.length === 3 ? Float32Array.from({ length: 3 * count }, (_, i) => values[i % 3])
    : Float32Array.from(checkLength(name, values, 3 * count));
}

export class Query extends Owner {
  #current = -1;

  constructor(surface) {
    super(surface.c, surface);
    this.surface = surface;
    this.handle = this.make(this.c.burnish_query_create, this.c.burnish_query_destroy, surface.handle);
  }

  // Only a pose that is asked of costs an update.
  #ask(f, maxDistance, ...arrays) {
    const c = this.c, count = arrays[0].length / 3;
    return Arena.during(c, arena => {
      if (this.#current !== this.surface.updates)
        arena.call(c.burnish_query_update, this.handle, this.surface.pose);
      this.#current = this.surface.updates;
      const address = arena.take(4 * HIT * count);
      arena.call(f, this.handle, ...arrays.map(array => arena.copy(array)), count, maxDistance, address);
      const whole = readArray(c, Uint32Array, address, HIT * count), real = new Float32Array(whole.buffer);
      return {
        faces: column(whole, HIT, 0, 1), corners: column(whole, HIT, HIT_CORNER, 1),
        coordinates: column(real, HIT, HIT_COORDINATES, 2), distances: column(real, HIT, HIT_DISTANCE, 1),
      };
    });
  }

  rays(origins, directions, maxDistance = Infinity) {
    const count = Math.floor((origins.length === 3 ? directions : origins).length / 3);
    return this.#ask(this.c.burnish_query_rays, maxDistance, rows("origins", origins, count), rows("directions", directions, count));
  }

  closest(points, maxDistance = Infinity) {
    return this.#ask(this.c.burnish_query_closest_points, maxDistance, rows("points", points, Math.floor(points.length / 3)));
  }
}

export function evaluateHits(surface, hits) {
  const c = surface.c, faces = words("faces", hits.faces), count = faces.length;
  const corners = checkLength("corners", words("corners", hits.corners), count), at = checkLength("coordinates", hits.coordinates, 2 * count);
  const whole = new Uint32Array(HIT * count), real = new Float32Array(whole.buffer);
  faces.forEach((face, i) => {
    whole.set([face, corners[i]], HIT * i);
    real.set([at[2 * i], at[2 * i + 1]], HIT * i + HIT_COORDINATES);
  });
  return Arena.during(c, arena => {
    const address = arena.take(4 * SAMPLE * count);
    arena.call(c.burnish_pose_evaluate_hits, surface.pose, arena.copy(whole), count, address);
    const samples = readArray(c, Float32Array, address, SAMPLE * count);
    return { positions: column(samples, SAMPLE, 0, 3), normals: column(samples, SAMPLE, SAMPLE_NORMAL, 3), uvs: column(samples, SAMPLE, SAMPLE_UV, 2) };
  });
}
