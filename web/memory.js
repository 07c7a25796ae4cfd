// C's structs and arrays, in the module's memory.

const SIZES = { Uint8: 1, Uint32: 4, Float32: 4, Float64: 8, BigUint64: 8 };
const aligned = (offset, size) => Math.ceil(offset / size) * size;

// Fields are only ever appended, and zero keeps its meaning. So a layout may list just the first of
// them, and a struct gets this much room.
const STRUCT_BYTES = 512;
const MESSAGE_BYTES = 1024;
const KINDS = ["none", "argument", "input", "limit", "memory", "file", "unsupported"];

export class BurnishError extends Error {
  constructor(message, kind = "argument") {
    super(message);
    this.kind = kind;
  }
}

// From names in order, each with its type unless that is Uint32, which a pointer is too.
export function layout(text) {
  let end = 0;
  const fields = text.trim().split(/\s+/).map(field => {
    const [name, type = "Uint32"] = field.split(":"), offset = aligned(end, SIZES[type]);
    end = offset + SIZES[type];
    return { name, type, offset };
  });
  return { fields, bytes: aligned(end, 4) };
}

// Typed arrays would wrap or round a wrong number silently.
export function words(name, values) {
  const array = Uint32Array.from(values);
  if (!(values instanceof Uint32Array) && array.some((value, i) => value !== values[i]))
    throw new BurnishError(`${name} must be whole numbers, from 0 to 4294967295`);
  return array;
}

export function checkLength(name, values, length) {
  if (values.length !== length)
    throw new BurnishError(`${name} has ${values.length} numbers; it needs ${length}`);
  return values;
}

// Blocks that are freed together.
export class Arena {
  constructor(c) {
    this.c = c;
    this.blocks = [];
  }

  static during(c, work) {
    const arena = new Arena(c);
    try {
      return work(arena);
    } finally {
      arena.free();
    }
  }

  take(bytes) {
    const address = bytes < 2 ** 31 ? this.c.malloc(bytes + 1) >>> 0 : 0;
    if (!address)
      throw new BurnishError("out of memory", "memory");
    this.blocks.push(address);
    return address;
  }

  // Of a typed array; 0 for none.
  copy(array) {
    if (!array)
      return 0;
    const address = this.take(array.byteLength);
    new array.constructor(this.c.memory.buffer, address, array.length).set(array);
    return address;
  }

  struct({ fields }, values) {
    const view = new DataView(new ArrayBuffer(STRUCT_BYTES));
    for (const { name, type, offset } of fields)
      if (values[name] !== undefined)
        view["set" + type](offset, values[name], true);
    return this.copy(new Uint8Array(view.buffer));
  }

  text(string) {
    if (string.includes("\0"))
      throw new BurnishError("a name cannot have a NUL");
    return this.copy(new TextEncoder().encode(string + "\0"));
  }

  // Calls a function whose last argument is an error.
  call(f, ...given) {
    const error = this.take(4 + MESSAGE_BYTES);
    if (!f(...given, error))
      throw new BurnishError(readText(this.c, error + 4), KINDS[readArray(this.c, Uint32Array, error, 1)[0]]);
  }

  // The same, for one that gives a word before that.
  result(f, ...given) {
    const address = this.take(4);
    this.call(f, ...given, address);
    return readArray(this.c, Uint32Array, address, 1)[0];
  }

  free() {
    this.blocks.splice(0).forEach(this.c.free);
  }
}

// A copy, as the memory moves when it grows.
export function readArray(c, Type, address, count) {
  return address ? new Type(c.memory.buffer, address >>> 0, count).slice() : undefined;
}

export function readStruct(c, { fields, bytes }, address, index = 0) {
  const view = new DataView(c.memory.buffer, (address >>> 0) + index * bytes);
  return Object.fromEntries(fields.map(({ name, type, offset }) => [name, view["get" + type](offset, true)]));
}

export function readText(c, address) {
  const bytes = new Uint8Array(c.memory.buffer, address >>> 0);
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

// Owns C objects, which the collector does not know of.
export class Owner {
  #ends = [];
  #destroyed = false;

  constructor(c, parent) {
    this.kept = new Arena(c);
    this.onDestroy(() => this.kept.free());
    parent?.onDestroy(() => this.destroy());
  }

  get c() {
    if (this.#destroyed)
      throw new BurnishError("this has been destroyed");
    return this.kept.c;
  }

  onDestroy(end) {
    this.#ends.push(end);
  }

  make(create, destroy, ...given) {
    try {
      const handle = Arena.during(this.c, arena => arena.result(create, ...given));
      this.onDestroy(() => destroy(handle));
      return handle;
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  destroy() {
    this.#ends.splice(0).reverse().forEach(end => end());
    this.#destroyed = true;
  }
}
