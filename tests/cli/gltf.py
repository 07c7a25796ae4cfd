"""Small glTF files, made as a test needs them."""

import base64
import ctypes
import ctypes.util
import json
import struct


def gltf(points, indices, **more):
    """One mesh, in one node. `more` replaces or adds to the top level."""
    data = struct.pack(f"<{3 * len(points)}f{len(indices)}I", *(x for p in points for x in p), *indices)
    return json.dumps({
        "asset": {"version": "2.0"}, "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": len(points), "type": "VEC3"},
                      {"bufferView": 0, "byteOffset": 12 * len(points), "componentType": 5125,
                       "count": len(indices), "type": "SCALAR"}],
        "bufferViews": [{"buffer": 0, "byteLength": len(data)}],
        "buffers": [{"byteLength": len(data), "uri": "data:;base64," + base64.b64encode(data).decode()}],
        **more})


def triangulated(faces):
    return [v for f in faces for k in range(1, len(f) - 1) for v in (f[0], f[k], f[k + 1])]


def optimized(indices, vertex_count, turned=False):
    """In meshoptimizer's order. Its compression also turns triangles round."""
    library, size = ctypes.CDLL(ctypes.util.find_library("meshoptimizer")), ctypes.c_size_t
    array, count = (ctypes.c_uint * len(indices))(*indices), size(len(indices))
    library.meshopt_optimizeVertexCache(array, array, count, size(vertex_count))
    if turned:
        packed = ctypes.create_string_buffer(16 * len(indices))
        length = library.meshopt_encodeIndexBuffer(packed, size(len(packed)), array, count)
        assert library.meshopt_decodeIndexBuffer(array, count, size(4), packed, size(length)) == 0
    return list(array)
