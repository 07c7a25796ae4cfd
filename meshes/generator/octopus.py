"""The octopus: its cage, skeleton, clips and skin.

The texture's left half is the body seen from above, with the eye in a corner. Its right half is an
arm, unrolled, which all eight share.
"""

from math import atan2, cos, hypot, pi, sin, tau

from cage import Cage, Vec, add, cross, ease, mix, scale, unit
from gltf import Clip, Joint, Pose

ARMS, COLUMNS, ARM_RINGS, ARM_JOINTS = 8, 24, 19, 7
ROOT, MANTLE = 0, 1
UP = (0.0, 1.0, 0.0)

# (radius, height) of the body's rings, from the top down. Arms leave from below ring ARM_BAND.
PROFILE = [(0.56, 2.33), (0.76, 2.14), (0.89, 1.88), (0.92, 1.58), (0.85, 1.3), (0.73, 1.08),
           (0.66, 0.88), (0.67, 0.68), (0.76, 0.5), (0.72, 0.16), (0.45, 0.14)]
ARM_BAND = 8


def outward(angle: float) -> Vec:
    return (sin(angle), 0, cos(angle))


def body_point(cage: Cage, p: Vec) -> int:
    """Leans the mantle back, and hangs it on its own joint."""
    high = ease(0.8, 2.2, p[1])
    return cage.point(add(p, (0, 0, -0.32 * high)), {ROOT: 1 - high, MANTLE: high})


def body_uv(reach: float, angle: float) -> Vec:
    return (0.25 + 0.21 * reach * sin(angle), 0.55 - 0.42 * reach * cos(angle))


def add_cap(cage: Cage, ring: list[int], top: bool) -> None:
    """Closes a ring with a square grid of 6 x 6 quads."""
    radius, height = PROFILE[0 if top else -1]
    grid: dict[tuple[int, int], tuple[int, Vec]] = {}
    for i in range(-3, 4):
        for j in range(-3, 4):
            x, z = i / 3 * (1 - j * j / 18) ** 0.5, j / 3 * (1 - i * i / 18) ** 0.5
            reach, angle = hypot(x, z), atan2(x, z)
            if max(abs(i), abs(j)) == 3:
                step = i if j == 3 else 6 - j if i == 3 else 12 - i if j == -3 else 18 + j
                angle, vertex = tau * step / COLUMNS, ring[step % COLUMNS]
            else:
                vertex = body_point(cage, (radius * x, height + 0.19 * (1 - reach**2), radius * z))
            grid[i, j] = vertex, body_uv(0.23 * reach if top else 1, angle if top else 0)
    for i in range(-3, 3):
        for j in range(-3, 3):
            corners = [grid[i, j], grid[i, j + 1], grid[i + 1, j + 1], grid[i + 1, j]]
            corners = corners if top else corners[::-1]
            cage.face([v for v, _ in corners], [uv for _, uv in corners])


def add_body(cage: Cage) -> list[list[int]]:
    angles = [tau * i / COLUMNS for i in range(COLUMNS)]
    rings = [[body_point(cage, add(scale(outward(a), r), (0, y, 0))) for a in angles]
             for r, y in PROFILE]
    for row in range(len(rings) - 1):
        for i in range(COLUMNS):
            if row != ARM_BAND or i % 3 == 1:
                corners = [(row + r, (i + c) % COLUMNS) for r, c in ((0, 0), (1, 0), (1, 1), (0, 1))]
                cage.face([rings[r][c] for r, c in corners],
                          [body_uv(0.23 + 0.077 * r, angles[c]) for r, c in corners])
    add_cap(cage, rings[0], top=True)
    add_cap(cage, rings[-1], top=False)
    return rings


def arm_heading(arm: int) -> float:
    return tau * arm / ARMS


def add_arm(cage: Cage, joints: list[Joint], rings: list[list[int]], arm: int) -> None:
    """Sweeps a ring of six points out and down, then curls it up."""
    upper, lower = ([rings[row][(3 * arm + i) % COLUMNS] for i in (-1, 0, 1)]
                    for row in (ARM_BAND, ARM_BAND + 1))
    ring, first_joint = upper + lower[::-1], len(joints)
    centre = add(scale(outward(arm_heading(arm)), 0.72), (0, 0.33, 0))
    for k in range(1, ARM_RINGS + 1):
        s, along = k / ARM_RINGS, (k - 1) * ARM_JOINTS / ARM_RINGS
        if int(along) == len(joints) - first_joint:
            parent = len(joints) - 1 if k > 1 else ROOT
            joints.append(Joint(f"arm{arm}.{int(along)}", parent, centre))
        pitch = -0.75 + 1.3 * s + (3.6 + 0.9 * sin(2.4 * arm)) * s**3.5
        flat = outward(arm_heading(arm) + 0.45 * s * sin(1.7 * arm + 1))
        ahead, side = add(scale(flat, cos(pitch)), (0, sin(pitch), 0)), cross(UP, flat)
        centre = add(centre, scale(ahead, 0.235 * (1 - 0.68 * s)))
        radius = 0.235 * (1 - s) ** 1.05 + 0.03
        joint = first_joint + int(along)
        blend = ease(-0.4, 1.2, along % 1)
        weights = {joint: blend, joints[joint].parent: 1 - blend}
        turns = [pi * (i - 1) / 3 for i in range(6)]
        new = [cage.point(add(centre, scale(side, 1.08 * radius * sin(a)),
                              scale(cross(ahead, side), radius * cos(a))), weights) for a in turns]
        for i in range(6):
            u = [0.52 + 0.46 * ((i - 1) % 6 + c) / 6 for c in (0, 1)]
            v = [0.02 + 0.96 * (k - c) / ARM_RINGS for c in (1, 0)]
            cage.face([ring[i], new[i], new[(i + 1) % 6], ring[(i + 1) % 6]],
                      [(u[0], v[0]), (u[0], v[1]), (u[1], v[1]), (u[1], v[0])])
        ring = new
    for half in ((1, 0, 5, 4), (4, 3, 2, 1)):
        cage.face([ring[i] for i in half], [(0.53, 0.98)] * 4)


def add_eye(cage: Cage, side: int) -> None:
    """A cube of 2 x 2 faces, pushed out to a ball."""
    centre, gaze = add(scale(outward(0.52 * side), 0.63), (0, 1.07, -0.04)), outward(0.3 * side)
    right = cross(UP, gaze)
    made: dict[Vec, int] = {}
    for axis in range(3):
        for sign in (1, -1):
            for a, b in ((-1, -1), (-1, 0), (0, -1), (0, 0)):
                square = [(sign, a + i, b + j) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))][::sign]
                corners = [unit(p[axis:] + p[:axis]) for p in square]
                for p in corners:
                    if p not in made:
                        offset = add(scale(right, p[0]), scale(UP, 1.12 * p[1]), scale(gaze, p[2]))
                        made[p] = cage.point(add(centre, scale(offset, 0.31)),
                                             {ROOT: 0.9, MANTLE: 0.1})
                cage.face([made[p] for p in corners],
                          [(0.05 + 0.048 * p[0], 0.1 + 0.096 * p[1]) for p in corners])


def build() -> tuple[Cage, list[Joint]]:
    cage, joints = Cage(), [Joint("root", -1, (0, 0.5, 0)), Joint("mantle", ROOT, (0, 1.1, 0))]
    rings = add_body(cage)
    for arm in range(ARMS):
        add_arm(cage, joints, rings, arm)
    for side in (-1, 1):
        add_eye(cage, side)
    return cage, joints


def dance(joint: int, phase: float) -> Pose:
    """Waves run down each arm, and round the body."""
    if joint == ROOT:
        return Pose((0.07 * sin(phase), 0.16 * sin(phase + 1), 0.07 * cos(phase)),
                    (0, 0.1 * sin(2 * phase), 0))
    if joint == MANTLE:
        return Pose((0.12 * sin(phase - 1), 0, 0.16 * cos(phase - 1)))
    arm, link = divmod(joint - 2, ARM_JOINTS)
    beat, size = 2 * phase - 0.85 * link + 3 * arm_heading(arm), 0.15 + 0.04 * link
    curl = scale(cross(UP, outward(arm_heading(arm))), size * sin(beat))
    return Pose(add(curl, scale(UP, 0.6 * size * cos(beat - phase))))


def swim(joint: int, phase: float) -> Pose:
    """All arms close together, and the body leaps."""
    if joint <= MANTLE:
        return Pose((0.08 * sin(phase), 0, 0), (0, (0.06 if joint else 0.4) * sin(phase - 0.9), 0))
    arm, link = divmod(joint - 2, ARM_JOINTS)
    close = (0.42 if link == 0 else 0.2) * (0.7 + sin(phase - 0.55 * link))
    return Pose(scale(cross(UP, outward(arm_heading(arm))), close))


CLIPS: dict[str, Clip] = {"Dance": (dance, 4.0), "Swim": (swim, 2.0)}


def freckles(x: float, y: float) -> float:
    """1 inside a spot. There is one, of some size, in each cell of a grid."""
    i, j = x // 1, y // 1
    a, b, c = (sin(k * i + (k + 47) * j + k) * 1000 % 1 for k in (13, 29, 71))
    gap = hypot(x - i - 0.3 - 0.4 * a, y - j - 0.3 - 0.4 * b)
    return 1 - ease(-0.04, 0.04, gap - 0.06 - 0.18 * c)


def skin(u: float, v: float) -> Vec:
    """The colour at a UV, in sRGB."""
    coral, deep, cream = (238.0, 104.0, 76.0), (205.0, 58.0, 84.0), (255.0, 214.0, 180.0)
    x, y = (u - 0.05) / 0.048, (v - 0.1) / 0.096
    if max(abs(x), abs(y)) < 1.05:
        iris = mix((240, 176, 48), (252, 248, 238), ease(0.46, 0.52, hypot(x, y)))
        return mix((16, 14, 26), iris, ease(0.33, 0.39, hypot(x, y)))
    if u < 0.5:
        x, y = (u - 0.25) / 0.21, (v - 0.55) / 0.42
        reach = hypot(x, y)
        spots = freckles(9 * x, 9 * y) * (1 - ease(0.5, 0.65, reach))
        back = mix(mix(deep, coral, ease(0.1, 0.7, reach)), cream, 0.55 * spots)
        return mix(back, cream, ease(0.87, 0.95, reach))
    round_arm, along = abs((u - 0.75) / 0.23), (v - 0.02) / 0.96  # 0 is the underside
    back = mix(coral, deep, ease(0.3, 1, along))
    spots = freckles(10 * (u - 0.52) / 0.46, 30 * along) * ease(0.05, 0.2, along)
    color = mix(cream, mix(back, cream, 0.45 * spots), ease(0.36, 0.5, round_arm))
    cup = hypot((round_arm - 0.19) / 0.15, ((19 * along + 0.5 * (u < 0.75)) % 1 - 0.5) / 0.4)
    return mix(color, (226, 128, 122), (1 - ease(0.8, 1, cup)) * (0.4 + 0.6 * ease(0.3, 0.6, cup)))
