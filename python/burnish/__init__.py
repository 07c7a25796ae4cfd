"""Smooth surfaces from polygon cages, with NumPy arrays in and out.

    model = burnish.load("octopus.glb")
    surface = burnish.Surface(model.cage, isolate=1)
    mesh = surface.tessellate(level=8)
    vertices = mesh.vertices(surface.pose(model.positions("swim", 0.5)))

Options mean what they do in the C headers. Every array that is returned is the caller's own.
"""

from ._base import _KINDS, CORNER, CREASE, SCHEMES, Error, Floats, Words
from ._files import Material, Model, Part, Report, ShapeKey, Skin, load, write_mesh, write_step
from ._query import Hits, Query
from ._surface import Batch, Cage, Pose, Samples, Surface, Tessellation, Vertices

__all__ = ["CORNER", "CREASE", "SCHEMES", "_KINDS", "Batch", "Cage", "Error", "Floats", "Hits", "Material", "Model",
           "Part", "Pose", "Query", "Report", "Samples", "ShapeKey", "Skin", "Surface", "Tessellation", "Vertices",
           "Words", "load", "write_mesh", "write_step"]
