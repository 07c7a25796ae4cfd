"""Writes every cage in meshes/. Run it as `python3 meshes/generator`."""

from pathlib import Path

import octopus
from gltf import png, write_glb
from shapes import SHAPES

folder = Path(__file__).resolve().parent.parent
for name, (make, about) in SHAPES.items():
    make().write_obj(folder / f"{name}.obj", about)
cage, joints = octopus.build()
cage.write_obj(folder / "octopus.obj", "The octopus at rest; octopus.glb has its skin and clips.")
write_glb(folder / "octopus.glb", cage, joints, octopus.CLIPS, png(octopus.skin, 768, 384))
