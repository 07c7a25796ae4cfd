"""Two ways to put a Burnish surface in Panda3D's scene graph."""

import subprocess
from pathlib import Path
from typing import Any

import burnish
import numpy as np
from panda3d import core as p3d

HERE = Path(__file__).parent


def for_opengl(name: str, includes: list[str], **macros: int) -> str:
    """glslc resolves the includes and loop hints, and spirv-cross writes GLSL 4.30 again."""
    flags = [f"-I{folder}" for folder in includes] + [f"-D{k}={v}" for k, v in macros.items()]
    spirv = subprocess.check_output(["glslc", "--target-env=opengl", "-fauto-map-locations",
                                     "-fauto-bind-uniforms", *flags, HERE / name, "-o", "-"])
    lines = subprocess.check_output(["spirv-cross", "--version", "430", "-"], input=spirv).decode()
    # The engine finds uniforms by name, and the stages' automatic locations would clash.
    return "\n".join(line[line.index("uniform "):] if ") uniform " in line else line
                     for line in lines.splitlines())


def lit(vertex: str, **stages: str) -> Any:
    return p3d.Shader.make(p3d.Shader.SL_GLSL, vertex, (HERE / "lit.frag").read_text(), **stages)


def attach(parent: Any, data: Any, primitive: Any) -> Any:
    geom, node = p3d.Geom(data), p3d.GeomNode("burnish")
    geom.add_primitive(primitive)
    node.add_geom(geom)
    node.set_bounds(p3d.OmniBoundingVolume())  # the vertices move, or are not positions at all
    node.set_final(True)
    return parent.attach_new_node(node)


def buffer_texture(texels: int, kind: int, form: int) -> Any:
    texture = p3d.Texture()
    texture.setup_buffer_texture(texels, kind, form, p3d.Geom.UH_dynamic)
    return texture


class Patches:
    """Burnish's tessellation shaders. Each frame uploads only the control points."""

    def __init__(self, parent: Any, surface: burnish.Surface, includes: list[str]) -> None:
        self.pose = surface.pose()
        table = buffer_texture(len(surface.table), p3d.Texture.T_int, p3d.Texture.F_r32i)
        table.set_ram_image(surface.table.tobytes())
        self.points = buffer_texture(surface.point_count, p3d.Texture.T_float, p3d.Texture.F_rgba32)
        form = p3d.GeomVertexFormat.register_format(
            p3d.GeomVertexArrayFormat("record_word", 1, p3d.Geom.NT_uint32, p3d.Geom.C_index))
        for batch in surface.batches:
            records = batch.first_word + batch.record_words * np.arange(batch.patch_count)
            data = p3d.GeomVertexData("records", form, p3d.Geom.UH_static)
            data.modify_array_handle(0).set_data(records.astype(np.uint32).tobytes())
            patches = p3d.GeomPatches(1, p3d.Geom.UH_static)
            patches.add_next_vertices(batch.patch_count)
            kind = {"BURNISH_KIND": batch.kind, "BURNISH_CORNERS": batch.corners}
            path = attach(parent, data, patches)
            path.set_shader(lit(for_opengl("patch.vert", []),
                                tess_control=for_opengl("patch.tesc", includes, **kind),
                                tess_evaluation=for_opengl("patch.tese", includes, **kind)))
            path.set_shader_inputs(table=table, points=self.points, sides=batch.sides)

    def update(self, positions: burnish.Floats) -> None:
        self.points.set_ram_image(self.pose.points(positions).tobytes())


class Mesh:
    """Vertices from the CPU, in the engine's ordinary mesh."""

    def __init__(self, parent: Any, surface: burnish.Surface, level: int) -> None:
        self.pose, self.tessellation = surface.pose(), surface.tessellate(level)
        data = p3d.GeomVertexData("vertices", p3d.GeomVertexFormat.get_v3n3t2(), p3d.Geom.UH_dynamic)
        data.set_num_rows(self.tessellation.vertex_count)
        triangles = p3d.GeomTriangles(p3d.Geom.UH_static)
        triangles.set_index_type(p3d.Geom.NT_uint32)
        triangles.modify_vertices().modify_handle().set_data(self.tessellation.triangles.tobytes())
        self.node = attach(parent, data, triangles).node()

    def update(self, positions: burnish.Floats) -> None:
        self.pose.update(positions)
        v = self.tessellation.vertices(self.pose)
        rows = self.node.modify_geom(0).modify_vertex_data().modify_array_handle(0)
        rows.set_data(np.hstack([v.positions, v.normals, v.uvs]).tobytes())
