"""USD to Burnish's glTF, through Pixar's own library: python3 -m burnish.usd IN OUT.glb"""

import os

from .. import Error
from ..glb import Glb

EXTENSIONS = (".usd", ".usda", ".usdc", ".usdz")


def convert(path: str | os.PathLike[str]) -> Glb:
    """`whole["notes"]` of the result names what was left out."""
    try:
        from pxr import Tf, Usd

        from .stage import Converter
    except ImportError:
        raise Error("USD needs Pixar's library: pip install usd-core", "unsupported") from None
    try:
        return Converter(Usd.Stage.Open(os.fspath(path))).run()
    except Tf.ErrorException as error:
        causes = (cause.commentary.strip() for cause in error.args)
        raise Error("USD cannot read it: " + " ".join(" ".join(causes).split()), "input") from None
    except (ValueError, IndexError, TypeError) as error:
        raise Error(f"has a value that cannot be used: {error}", "input") from error
