// Draws without WebGPU: the CPU makes the vertices, at one level, and WebGL draws them.
const MOST_TRIANGLES = 400000;

const VERTEX = `#version 300 es
uniform mat4 clip_from_world;
uniform mat3 axes;
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
out vec3 n;
void main() {
  gl_Position = clip_from_world * vec4(position, 1);
  n = normal * axes;
}`;
const FRAGMENT = `#version 300 es
precision highp float;
uniform float ink;
in vec3 n;
out vec4 color;
void main() {
  float light = 0.15 + 0.85 * max(dot(normalize(gl_FrontFacing ? n : -n), normalize(vec3(-0.5, 0.7, 0.6))), 0.0);
  color = vec4(sqrt(vec3(0.85, 0.3, 0.14) * light * ink), 1);
}`;

export class CpuPainter {
  name = "by the CPU, without WebGPU";

  constructor(canvas) {
    const gl = this.gl = canvas.getContext("webgl2"), program = this.program = gl.createProgram();
    for (const [type, source] of [[gl.VERTEX_SHADER, VERTEX], [gl.FRAGMENT_SHADER, FRAGMENT]]) {
      const shader = gl.createShader(type);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.polygonOffset(1, 1);
    gl.clearColor(0.137, 0.153, 0.184, 1);
    this.buffers = Array.from({ length: 4 }, () => gl.createBuffer());
  }

  show(surface) {
    Object.assign(this, { surface, level: 0, mesh: undefined });
  }

  // An error falls with the square of the level.
  chooseLevel(error) {
    const gl = this.gl, most = Math.sqrt(MOST_TRIANGLES / 2 / this.surface.faceCount);
    const level = Math.max(Math.round(Math.min(3 / Math.sqrt(error), most)), 1);
    if (level === this.level)
      return;
    this.mesh?.destroy();
    Object.assign(this, { level, mesh: this.surface.tessellate({ level }), vertices: {} });
    const { indices } = this.mesh;
    const edges = Uint32Array.from({ length: 2 * indices.length }, (_, i) => indices[3 * Math.floor(i / 6) + (i % 6 + 1 >> 1) % 3]);
    [indices, edges].forEach((list, i) => {
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.buffers[2 + i]);
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, list, gl.STATIC_DRAW);
    });
  }

  draw(positions, view, error, wire) {
    const gl = this.gl, uniform = name => gl.getUniformLocation(this.program, name);
    this.chooseLevel(error);
    this.surface.update(positions);
    const made = this.mesh.vertices(this.vertices), count = this.mesh.indices.length;
    [made.positions, made.normals].forEach((values, i) => {
      gl.bindBuffer(gl.ARRAY_BUFFER, this.buffers[i]);
      gl.bufferData(gl.ARRAY_BUFFER, values, gl.DYNAMIC_DRAW);
      gl.enableVertexAttribArray(i);
      gl.vertexAttribPointer(i, 3, gl.FLOAT, false, 0, 0);
    });
    gl.viewport(0, 0, view.width, view.height);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.uniformMatrix4fv(uniform("clip_from_world"), false, view.clipFromWorld);
    gl.uniformMatrix3fv(uniform("axes"), false, view.axes.flat());
    for (const lines of wire ? [0, 1] : [0]) {
      gl.uniform1f(uniform("ink"), lines ? 0.3 : 1);
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.buffers[2 + lines]);
      gl.drawElements(lines ? gl.LINES : gl.TRIANGLES, count << lines, gl.UNSIGNED_INT, 0);
    }
    return count / 3;
  }
}
