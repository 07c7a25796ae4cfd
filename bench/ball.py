"""Prints a nearly regular cage as OBJ: a ball of 25,350 quads with eight irregular vertices."""

from math import hypot

SIDE = 65
numbers: dict[tuple[int, ...], int] = {}
for axis in range(3):
    for sign in (1, -1):
        for a in range(-SIDE, SIDE, 2):
            for b in range(-SIDE, SIDE, 2):
                square = [(sign * SIDE, a + i, b + j) for i, j in ((0, 0), (2, 0), (2, 2), (0, 2))]
                corners = [p[axis:] + p[:axis] for p in square[::sign]]
                for corner in corners:
                    if corner not in numbers:
                        numbers[corner] = len(numbers) + 1
                        print("v", *(f"{x / hypot(*corner):.6f}" for x in corner))
                print("f", *(numbers[corner] for corner in corners))
