// io.h: a file's cage and clips.
import { Arena, BurnishError, Owner, layout, readArray, readStruct, readText } from "./memory.js";
import { CAGE } from "./surface.js";

const DESC = layout(`path data size sequence:Uint8 frameRate weld:Uint8 quads creaseAngle:Float32 allocate release user
  hardEdges metres:Uint8 ownReadersOnly:Uint8 throughAssimp:Uint8 confined:Uint8 maxFaces:BigUint64 maxTexels:BigUint64
  facesGrow:Uint8`);
const INFO = layout(`${CAGE} x:Float64 y:Float64 z:Float64 materialCount partCount clipCount warningCount
  materials parts clips warnings upX:Float32 upY:Float32 upZ:Float32 metresPerUnit:Float64 colorCount colors colorIndices faceFlags`);
const PART = layout("group material firstFace faceCount"), CLIP = layout("name seconds:Float32 file");
const NONE = 0xffffffff, USUAL_FACES = 2000000;

function readTags(c, address, count, ends) {
  const packed = readArray(c, Uint32Array, address, count * (ends + 1));
  return Array.from({ length: count }, (_, i) =>
    [...packed.subarray(i * (ends + 1), i * (ends + 1) + ends), new Float32Array(packed.buffer)[i * (ends + 1) + ends]]);
}

export class Model extends Owner {
  constructor(c, name, bytes, { maxFaces, ...options } = {}) {
    super(c);
    if (!c.burnish_model_load)
      throw new BurnishError("this module was loaded without its file readers", "unsupported");
    const data = new Uint8Array(bytes);
    this.handle = Arena.during(c, arena => this.make(c.burnish_model_load, c.burnish_model_destroy, arena.struct(DESC, {
      ...options, path: arena.text(name), data: arena.copy(data), size: data.length,
      maxFaces: BigInt(maxFaces ?? USUAL_FACES), facesGrow: maxFaces === undefined,
    })));
    this.player = this.make(c.burnish_player_create, c.burnish_player_destroy, this.handle);
    const info = readStruct(c, INFO, c.burnish_model_get_info(this.handle));
    const faceSizes = readArray(c, Uint32Array, info.faceSizes, info.faceCount), corners = faceSizes.reduce((a, b) => a + b);
    const each = (count, read) => Array.from({ length: count }, (_, i) => read(i));
    this.cage = {
      positions: readArray(c, Float32Array, info.positions, 3 * info.vertexCount), faceSizes,
      indices: readArray(c, Uint32Array, info.indices, corners),
      uvs: readArray(c, Float32Array, info.uvs, 2 * info.uvCount), uvIndices: readArray(c, Uint32Array, info.uvIndices, corners),
      creases: readTags(c, info.creases, info.creaseCount, 2), corners: readTags(c, info.corners, info.cornerCount, 1),
      faceFlags: readArray(c, Uint32Array, info.faceFlags, info.faceCount),
    };
    this.up = [info.upX, info.upY, info.upZ];
    this.parts = each(info.partCount, i => readStruct(c, PART, info.parts, i))
      .map(({ group, firstFace, faceCount }) => ({ group: readText(c, group), firstFace, faceCount }));
    this.clips = each(info.clipCount, i => readStruct(c, CLIP, info.clips, i))
      .map(({ name, seconds }) => ({ name: readText(c, name), seconds }));
    this.warnings = each(info.warningCount, i => readText(c, readArray(c, Uint32Array, info.warnings + 4 * i, 1)[0]));
  }

  positions(clip, seconds = 0) {
    const c = this.c;
    const number = clip === undefined ? NONE
      : Arena.during(c, arena => arena.result(c.burnish_model_find_clip, this.handle, arena.text(clip)));
    return readArray(c, Float32Array, c.burnish_player_pose(this.player, number, seconds), this.cage.positions.length);
  }
}
