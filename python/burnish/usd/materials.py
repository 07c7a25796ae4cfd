"""UsdPreviewSurface, as glTF's materials."""

import math
from typing import Any

from pxr import Ar, UsdShade

from ..glb import CAGE, Glb, Json

WRAPS = {"clamp": 33071, "black": 33071, "mirror": 33648}
TYPES = {b"\x89P": "image/png", b"\xff\xd8": "image/jpeg"}
READ = {"diffuseColor", "emissiveColor", "opacity", "opacityThreshold", "roughness", "metallic", "normal"}
HARMLESS = {"ior", "specular", "specularColor", "useSpecularWorkflow", "clearcoatRoughness", "opacityMode"}


def source_of(shader: Any, name: str) -> tuple[Any, Any]:
    """The shader that feeds an input, and its output's name; or else None, and the input's value."""
    given = shader.GetInput(name) if shader else None
    for attribute in given.GetValueProducingAttributes() if given else ():
        if UsdShade.Output.IsOutput(attribute):
            return UsdShade.Shader(attribute.GetPrim()), attribute.GetBaseName()
        return None, attribute.Get()
    return None, None


def value_of(shader: Any, name: str, usual: Any) -> Any:
    feeder, value = source_of(shader, name)
    return usual if feeder or value is None else value


class Materials:
    def __init__(self, glb: Glb) -> None:
        self.glb = glb
        self.made: dict[Any, int] = {}
        self.images: dict[str, int | None] = {}

    def image(self, asset: Any) -> int | None:
        path = asset.resolvedPath
        if path not in self.images:
            opened = Ar.GetResolver().OpenAsset(Ar.ResolvedPath(path)) if path else None
            data = bytes(opened.GetBuffer()) if opened else b""
            kind = TYPES.get(data[:2])
            self.glb.whole["sources"].append(path)
            self.images[path] = self.glb.add("images", {"mimeType": kind, "bufferView": self.glb.add_view(data)}) if kind else None
        if self.images[path] is None:
            self.glb.note(f"the image {asset.path} is missing, or is not one PNG or JPEG, so it is left out")
        return self.images[path]

    def texture(self, surface: Any, name: str, uv_sets: list[str]) -> Json | None:
        shader, _ = source_of(surface, name)
        kind = shader.GetShaderId() if shader else None
        if kind != "UsdUVTexture":
            if kind and not (name == "diffuseColor" and kind.startswith("UsdPrimvarReader")):
                self.glb.note(f"{kind} on {name} is left out")
            return None
        asset = value_of(shader, "file", None)
        image = self.image(asset) if asset and uv_sets else None
        if image is None:
            return None
        sampler = self.glb.add("samplers", {key: WRAPS.get(value_of(shader, key, ""), 10497) for key in ("wrapS", "wrapT")})
        info: Json = {"index": self.glb.add("textures", {"source": image, "sampler": sampler})}
        reader, _ = source_of(shader, "st")
        if reader and reader.GetShaderId() == "UsdTransform2d":
            # It scales, turns and moves, with v upward. In glTF v runs down.
            angle, (x, y) = math.radians(value_of(reader, "rotation", 0)), value_of(reader, "translation", (0, 0))
            scale = list(value_of(reader, "scale", (1, 1)))
            self.glb.extension(info, "KHR_texture_transform").update(
                rotation=angle, scale=scale, offset=[x - scale[1] * math.sin(angle), 1 - y - scale[1] * math.cos(angle)])
            reader, _ = source_of(reader, "in")
        uv_set = str(value_of(reader, "varname", ""))
        return {**info, "texCoord": uv_sets.index(uv_set) if uv_set in uv_sets else 0}

    def convert(self, material: Any, uv_sets: list[str]) -> Json:
        surface = material.ComputeSurfaceSource()[0]
        made: Json = {"name": material.GetPrim().GetName()}
        if not surface or surface.GetShaderId() != "UsdPreviewSurface":
            self.glb.note(f"the material {material.GetPath()} has no UsdPreviewSurface, so it is grey")
            return {**made, "pbrMetallicRoughness": {"baseColorFactor": [0.6, 0.6, 0.6, 1], "metallicFactor": 0}}
        for name in {given.GetBaseName() for given in surface.GetInputs()} - READ - HARMLESS:
            if source_of(surface, name)[0] or value_of(surface, name, 0) != (name == "occlusion"):
                self.glb.note(f"the input {name} of a material is left out")
        maps = {name: self.texture(surface, name, uv_sets) for name in sorted(READ - {"opacityThreshold"})}

        def factor(name: str, usual: Any) -> Any:
            feeder, _ = source_of(surface, name)
            if not maps[name] and not (feeder and name == "diffuseColor"):
                return value_of(surface, name, usual)
            scale = value_of(feeder, "scale", (1, 1, 1, 1))
            return tuple(scale)[:3] if isinstance(usual, tuple) else scale[3 if name == "opacity" else 0]

        opacity, threshold = factor("opacity", 1), value_of(surface, "opacityThreshold", 0)
        pbr = made["pbrMetallicRoughness"] = {
            "baseColorFactor": [min(max(x, 0), 1) for x in (*factor("diffuseColor", (0.18,) * 3), opacity)],
            "roughnessFactor": factor("roughness", 0.5), "metallicFactor": factor("metallic", 0)}
        made["emissiveFactor"] = [min(max(x, 0), 1) for x in factor("emissiveColor", (0, 0, 0))]
        if threshold > 0:
            made.update(alphaMode="MASK", alphaCutoff=threshold)
        elif opacity < 1 or maps["opacity"]:
            made["alphaMode"] = "BLEND"
        images = {name: self.glb.json["textures"][info["index"]]["source"] for name, info in maps.items() if info}
        if images.get("opacity") == images.get("diffuseColor"):
            maps["opacity"] = None
        for name, channel in (("roughness", "g"), ("metallic", "b")):
            shared = list(images.values()).count(images.get(name, -1)) > 1
            if shared and source_of(surface, name)[1] != channel:
                self.glb.note(f"{name} is read from the channel {channel} of its image, and not from {source_of(surface, name)[1]}")
        ours = self.glb.extension(made, CAGE)
        for owner, key, name in ((pbr, "baseColorTexture", "diffuseColor"), (made, "emissiveTexture", "emissiveColor"),
                                 (made, "normalTexture", "normal"), (ours, "roughnessTexture", "roughness"),
                                 (ours, "metalTexture", "metallic"), (ours, "alphaTexture", "opacity")):
            if maps[name]:
                owner[key] = maps[name]
        ours["vertexColors"] = bool(source_of(surface, "diffuseColor")[0]) and not maps["diffuseColor"]
        return made

    def number(self, material: Any, two_sided: bool, uv_sets: list[str]) -> int:
        """In USD it is the mesh that has two sides."""
        prim = material.GetPrim()
        key = ((prim.GetPrimInPrototype() if prim.IsInstanceProxy() else prim).GetPath(), two_sided, *uv_sets)
        if key not in self.made:
            self.made[key] = self.glb.add("materials", {**self.convert(material, uv_sets), "doubleSided": two_sided})
        return self.made[key]
