"""An animated model in Panda3D, with that engine's lights and shadows. On the left, Burnish's
tessellation shaders draw it on OpenGL. On the right, it is CPU vertices in an ordinary mesh."""

import argparse
import os
import sys
from pathlib import Path
from typing import Any

import burnish
from direct.showbase.ShowBase import ShowBase
from panda3d import core as p3d
from routes import Mesh, Patches, for_opengl, lit

SIZE = (1280, 720)
APART = 2.2


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", nargs="?", help="write this PNG rather than open a window")
    parser.add_argument("--model", required=True, help="such as octopus.glb")
    parser.add_argument("--include", action="append", required=True, help="holds burnish/*.glsl")
    parser.add_argument("--only", choices=["patches", "mesh"], help="draw one, in the middle")
    parser.add_argument("--scheme", choices=burnish.SCHEMES, default="bi3")
    parser.add_argument("--time", type=float, default=0.5, help="seconds into the first clip")
    arguments = parser.parse_args()
    if not (arguments.output or os.environ.get("DISPLAY")):
        arguments.output = "panda3d.png"
    return arguments


def make_stage(engine: Any) -> None:
    engine.set_background_color(0.13, 0.15, 0.19)
    engine.disable_mouse()
    engine.camera.set_pos(0, -12, 6)
    engine.camera.look_at(0, 0, 1)
    sun, sky = p3d.DirectionalLight("sun"), p3d.AmbientLight("sky")
    sun.set_shadow_caster(True, 2048, 2048)
    sun.get_lens().set_film_size(14)
    sun.get_lens().set_near_far(-15, 15)
    sky.set_color((0.2, 0.22, 0.26, 1))
    for light in (sun, sky):
        path = engine.render.attach_new_node(light)
        path.set_hpr(-40, -55, 0)
        engine.render.set_light(path)
    card = p3d.CardMaker("ground")
    card.set_frame(-5, 5, -3.5, 3.5)
    ground = engine.render.attach_new_node(card.generate())
    ground.set_p(-90)
    ground.set_color_scale(0.45, 0.45, 0.45, 1)
    engine.render.set_shader(lit(for_opengl("mesh.vert", [])))
    engine.render.set_shader_input("viewport", SIZE)
    engine.render.set_attrib(p3d.CullFaceAttrib.make(p3d.CullFaceAttrib.M_cull_clockwise))


def place(engine: Any, model: burnish.Model, x: float) -> Any:
    """Upright, above the ground, of a size to suit the stage, and with its first texture."""
    rest = model.positions()
    scale = 4 / float((rest.max(axis=0) - rest.min(axis=0)).max())
    path = engine.render.attach_new_node("model")
    path.set_pos_hpr_scale((x, 0, 0.5 - scale * float((rest @ model.up).min())),
                           (20, 90 * float(model.up[1]), 0), (scale,) * 3)
    material = model.parts[0].material
    if material and material.texture_bytes:
        image, texture = p3d.PNMImage(), p3d.Texture()
        image.read(p3d.StringStream(material.texture_bytes))
        texture.load(image)
        path.set_texture(texture)
    return path


def main() -> None:
    arguments = parse_arguments()
    model = burnish.load(arguments.model)
    surface = burnish.Surface(model.cage, arguments.scheme, isolate=int(arguments.scheme == "bi3"))
    settings = [f"win-size {SIZE[0]} {SIZE[1]}", "audio-library-name null", "textures-power-2 none"]
    if arguments.output:
        settings += ["load-display p3headlessgl", "window-type offscreen"]
    p3d.load_prc_file_data("", "\n".join(settings))
    engine = ShowBase()
    make_stage(engine)
    apart = 0 if arguments.only else APART
    routes: list[Patches | Mesh] = []
    if arguments.only != "mesh":
        routes.append(Patches(place(engine, model, -apart), surface, arguments.include))
    if arguments.only != "patches":
        routes.append(Mesh(place(engine, model, apart), surface, level=8))

    def animate(task: Any) -> Any:
        positions = model.positions(next(iter(model.clips), None),
                                    arguments.time + (0 if arguments.output else task.time))
        for route in routes:
            route.update(positions)
        return task.cont

    engine.task_mgr.add(animate)
    if not arguments.output:
        engine.run()
    for _ in range(2):  # the first frame only makes the shadow map's buffer
        engine.task_mgr.step()
    picture, png = p3d.PNMImage(), p3d.StringStream()
    if not engine.win.get_screenshot(picture):
        sys.exit("Panda3D gave no picture")
    picture.remove_alpha()
    picture.write(png, "picture.png")
    Path(arguments.output).write_bytes(png.data)
    print("wrote", arguments.output)


if __name__ == "__main__":
    try:
        main()
    except (burnish.Error, OSError) as error:
        sys.exit(str(error))
