"""Invents a road map in DIMACS form: a jittered lattice with gaps, and ever fewer and faster through roads."""

import math
import random
from pathlib import Path

BLOCK_M = 100
KMH_EVERY = ((128, 110), (32, 70), (8, 50))


def write_roads(path: Path, nodes: int) -> None:
    """The positions go beside it, in a .co file."""
    chance, side = random.Random(1), math.isqrt(nodes)
    at = [(BLOCK_M * (x + chance.uniform(-0.3, 0.3)), BLOCK_M * (y + chance.uniform(-0.3, 0.3))) for y in range(side) for x in range(side)]
    arcs: list[str] = []
    for node in range(len(at)):
        y, x = divmod(node, side)
        for other, road, is_inside in ((node + 1, y, x + 1 < side), (node + side, x, y + 1 < side)):
            kmh = next((kmh for every, kmh in KMH_EVERY if road % every == 0), 30)
            if is_inside and (kmh > 30 or chance.random() < 0.6):
                tenths = round(36 * math.dist(at[node], at[other]) / kmh)
                arcs += [f"a {node + 1} {other + 1} {tenths}\n", f"a {other + 1} {node + 1} {tenths}\n"]
    path.write_text(f"p sp {len(at)} {len(arcs)}\n" + "".join(arcs))
    path.with_suffix(".co").write_text(f"p aux sp co {len(at)}\n" + "".join(f"v {n + 1} {x:.0f} {y:.0f}\n" for n, (x, y) in enumerate(at)))
