// Options mean what they do in the C headers. Destroy what you make: it lives in the module's memory.

export type Scheme = "bi3" | "quartic" | "spatch" | "catmull-clark";
export const SCHEMES: Scheme[];

export class BurnishError extends Error {
  kind: "argument" | "input" | "limit" | "memory" | "file" | "unsupported";
}

/** Without `files` it loads only the core, which is smaller. */
export function load(options?: { files?: boolean }): Promise<Burnish>;

export interface Burnish {
  /** From the bytes of an OBJ, FBX or glTF, whose name gives the format. */
  model(name: string, data: ArrayBuffer | Uint8Array,
        options?: { weld?: boolean; creaseAngle?: number; metres?: boolean; maxFaces?: number }): Model;
  surface(cage: Cage, options?: SurfaceOptions): Surface;
}

export interface Cage {
  positions: ArrayLike<number>;
  indices: ArrayLike<number>;
  /** By default every face is a quad. */
  faceSizes?: ArrayLike<number>;
  uvs?: ArrayLike<number>;
  uvIndices?: ArrayLike<number>;
  creases?: [from: number, to: number, sharpness: number][];
  corners?: [vertex: number, sharpness: number][];
  faceFlags?: ArrayLike<number>;
}

export interface Model {
  readonly cage: Cage;
  readonly up: number[];
  readonly parts: { group: string; firstFace: number; faceCount: number }[];
  readonly clips: { name: string; seconds: number }[];
  readonly warnings: string[];
  /** At a moment of a clip, or at rest. */
  positions(clip?: string, seconds?: number): Float32Array;
  destroy(): void;
}

export interface SurfaceOptions {
  /** By default "catmull-clark". */
  scheme?: Scheme;
  refine?: number;
  isolate?: number;
  semiSharp?: boolean;
  strict?: boolean;
  linearUvs?: boolean;
  displaced?: boolean;
}

export interface Displacement {
  heights?: { width: number; height: number; values: ArrayLike<number> };
  displaceScale?: number;
}

/** It has one pose, which starts as the cage's. */
export interface Surface {
  readonly vertexCount: number;
  readonly faceCount: number;
  update(positions: ArrayLike<number>): void;
  /** Each is x, y and z for every ray, or one that they all share. */
  rays(origins: ArrayLike<number>, directions: ArrayLike<number>, maxDistance?: number): Hits;
  closest(points: ArrayLike<number>, maxDistance?: number): Hits;
  /** Those places in the current pose, whichever they were found in. A miss gives NaN. */
  evaluate(hits: Hits): { positions: Float32Array; normals: Float32Array; uvs: Float32Array };
  tessellate(options?: { level?: number; tolerance?: number; weld?: boolean } & Displacement): Tessellation;
  /** For tessellating in compute shaders. The current pose is taken as the one at rest. */
  scene(options?: { maxTriangles?: number; faceParts?: ArrayLike<number> } & Displacement): Scene;
  /** Destroys its tessellations too. */
  destroy(): void;
}

/** The face of a question with no answer, whose distance is Infinity. */
export const MISS: number;

export interface Hits {
  faces: Uint32Array;
  corners: Uint32Array;
  /** Two for each. */
  coordinates: Float32Array;
  distances: Float32Array;
}

export interface Tessellation {
  readonly vertexCount: number;
  readonly indices: Uint32Array;
  readonly faceTriangles: Uint32Array;
  readonly uvs?: Float32Array;
  /** Of the surface's current pose. Arrays that are given are filled in. */
  vertices(into?: { positions?: Float32Array; normals?: Float32Array }): { positions: Float32Array; normals: Float32Array };
  destroy(): void;
}

export interface Frame {
  /** The matrix is by columns, with depths from 0 to 1. */
  view?: { clipFromWorld: ArrayLike<number>; width: number; height: number };
  error?: number;
  level?: number;
  outsideError?: number;
  unculled?: boolean;
  maxTriangles?: number;
}

export interface Scene {
  readonly buffers: { name: string; bytes: number; initial?: Uint8Array }[];
  /** In bytes; a position comes first. */
  readonly vertex: { stride: number; normal: number; uv: number };
  readonly kernels: string[];
  readonly features: number;
  readonly partCount: number;
  plan(frame: Frame & { unmoved?: boolean }): {
    constants: Uint8Array;
    dispatches: { kernel: number; arguments: number[]; groups: number[]; indirectOffset: number }[];
  };
  destroy(): void;
}

/** The objects are WebGPU's own: a GPUDevice, a GPUCommandEncoder, a GPURenderPassEncoder and GPUBuffers. */
export class GpuScene {
  static create(device: object, scene: Scene): Promise<GpuScene>;
  readonly buffers: Record<"vertices" | "indices" | "draws" | "instances" | "positions", any>;
  /** Once for each submit. Without positions, the last ones stay. */
  tessellate(encoder: object, positions: ArrayLike<number> | undefined, frame: Frame): void;
  draw(pass: object, part?: number): void;
  /** Of the last frame that was submitted. */
  report(): Promise<{ error: number; vertexCount: number; triangleCount: number; wantedTriangles: number }>;
  destroy(): void;
}
