"""Small cages that each show one thing."""

from math import cos, sin, tau

from cage import Cage, add, mix, scale


def lathe(sides: int, profile: list[tuple[float, float]], capped: bool = True) -> Cage:
    """Rings of (radius, height), from the bottom up."""
    cage = Cage()
    turns = [tau * (i + 0.5) / sides for i in range(sides)]
    rings = [[cage.point((r * sin(a), y, r * cos(a))) for a in turns] for r, y in profile]
    for low, high in zip(rings, rings[1:] + ([] if capped else rings[:1])):
        for i in range(sides):
            cage.face([low[i - 1], low[i], high[i], high[i - 1]])
    if capped:
        cage.face(rings[0][::-1])
        cage.face(rings[-1])
    return cage


def cube() -> Cage:
    return lathe(4, [(2**0.5, -1), (2**0.5, 1)])


def torus() -> Cage:
    return lathe(8, [(2, -0.5), (3, -0.5), (3, 0.5), (2, 0.5)], capped=False)


def cup() -> Cage:
    cage = lathe(6, [(0.6, 0), (1, 0.4), (1, 1.4), (0.85, 1.4), (0.85, 0.5), (0.5, 0.25)])
    cage.creases = [(ring + i, ring + (i + 1) % 6, 10) for ring in (0, 12, 18) for i in range(6)]
    return cage


def starfish() -> Cage:
    cage = lathe(5, [(0.8, -0.25), (0.7, 0.4)])
    walls, cage.faces = cage.faces[:5], cage.faces[5:]
    for wall in walls:
        middle = scale(add(*(cage.points[v] for v in wall)), 0.25)
        out = (middle[0], -0.1, middle[2])
        ring = [cage.point(add(mix(cage.points[v], middle, 0.4), scale(out, 1.3))) for v in wall]
        tip = cage.point(add(middle, scale(out, 3), (0, 0.5, 0)))
        for i in range(4):
            cage.face([wall[i - 1], wall[i], ring[i], ring[i - 1]])
            cage.face([ring[i - 1], ring[i], tip])
    return cage


def bracket() -> Cage:
    """A bar of cubes, with a post on every other one. Each post's edges are sharper than the last."""
    sharpnesses = [0.5, 1.5, 3, 10]
    cells = {(x, 0, 0) for x in range(9)} | {(2 * i + 1, y, 0) for i in range(4) for y in (1, 2)}
    cage, numbers = Cage(), dict[tuple[int, ...], int]()
    turns: dict[tuple[int, int], set[int]] = {}
    for cell in sorted(cells):
        for axis, side in ((a, s) for a in range(3) for s in (0, 1)):
            if tuple(c + (2 * side - 1) * (k == axis) for k, c in enumerate(cell)) in cells:
                continue
            square = [(0, 0), (1, 0), (1, 1), (0, 1)][::2 * side - 1]
            corners = [tuple(cell[k] + (side, u, v)[(k - axis) % 3] for k in range(3)) for u, v in square]
            for x, y, z in corners:
                if (x, y, z) not in numbers:
                    numbers[x, y, z] = cage.point((x - 4.5, (0, 0.6, 1.3, 2)[y], 1.2 * z - 0.6))
            cage.face([numbers[corner] for corner in corners])
            for a, b in zip(cage.faces[-1], cage.faces[-1][1:] + cage.faces[-1][:1]):
                turns.setdefault((min(a, b), max(a, b)), set()).add(axis)
    for (a, b), axes in turns.items():
        ends = cage.points[a], cage.points[b]
        if len(axes) == 2:
            on_post = max(p[1] for p in ends) > 1
            cage.creases.append((a, b, sharpnesses[int(ends[0][0] + 3.5) // 2] if on_post else 2))
    return cage


SHAPES = {
    "bracket": (bracket, "Semi-sharp creases: 0.5, 1.5, 3 and 10 on the posts, and 2 on the bar."),
    "cube": (cube, "Six quads, and no regular vertex."),
    "torus": (torus, "Every vertex is regular, so each scheme gives a classical spline."),
    "cup": (cup, "Creases round the foot and the lip."),
    "starfish": (starfish, "Triangles, quads and pentagons together."),
}
