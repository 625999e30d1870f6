#!/usr/bin/env python3
"""Time k-center's `gonzalez` beside the usual NumPy loop, on seeded points, and print the ratios.

"solve" leaves out reading on both sides, and for Greedy includes checking the radius and the bound.
"process" is Greedy's whole command. Each time is the best of the repeats. Needs NumPy.
Greedy computes in double precision; NumPy is timed in both.
"""

import argparse
import math
import re
import shlex
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np

SIZES = ("200000x16", "100000x512")
SHAPES = ("clusters", "gaussian", "sphere")


def generate(shape: str, count: int, dimensions: int) -> np.ndarray:
    """Fifty clusters, one cloud, or directions with no structure at all, where pruning gains least."""
    random = np.random.default_rng(1)
    points = random.standard_normal((count, dimensions), dtype=np.float32)
    if shape == "clusters":
        points += 10 * random.standard_normal((50, dimensions), dtype=np.float32)[random.integers(0, 50, count)]
    elif shape == "sphere":
        points /= np.linalg.norm(points, axis=1, keepdims=True)
    return points


def numpy_loop(points: np.ndarray, k: int) -> tuple[float, float]:
    """The seconds and the radius of farthest-first, with one matrix-vector product per center."""
    start = time.perf_counter()
    squares = np.einsum("ij,ij->i", points, points)
    nearest = np.full(len(points), np.inf, dtype=points.dtype)
    center = 0
    for _ in range(k):
        np.minimum(nearest, squares - 2 * (points @ points[center]) + squares[center], out=nearest)
        center = int(nearest.argmax())
    return time.perf_counter() - start, math.sqrt(max(0, nearest[center]))


def greedy(command: str, file: Path, k: int) -> tuple[float, float, float]:
    """The seconds of solving, the seconds of the whole process, and the radius."""
    words = [*shlex.split(command), "solve", "k-center", str(file), "--k", str(k), "--solver", "gonzalez"]
    start = time.perf_counter()
    output = subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True).stdout
    process = time.perf_counter() - start
    solve, radius = re.search(r"([\d.]+) s\)\nobjective +(\S+)", output).groups()
    return float(solve), process, float(radius)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--command", default="./greedy")
    parser.add_argument("--sizes", nargs="+", default=SIZES, metavar="POINTSxDIMENSIONS")
    parser.add_argument("--shapes", nargs="+", default=SHAPES, choices=SHAPES)
    parser.add_argument("--k", type=int, default=1000)
    parser.add_argument("--repeats", type=int, default=3)
    args = parser.parse_args()
    print("| Points | Solve | Process | Times faster than float64 | Times faster than float32 |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "points.npy"
        for size in args.sizes:
            for shape in args.shapes:
                points = generate(shape, *map(int, size.split("x")))
                np.save(file, points)
                double, their_radius = min(numpy_loop(points.astype(float), args.k) for _ in range(args.repeats))
                single, _ = min(numpy_loop(points, args.k) for _ in range(args.repeats))
                solve, process, radius = map(min, zip(*(greedy(args.command, file, args.k) for _ in range(args.repeats))))
                if not math.isclose(radius, their_radius, rel_tol=1e-6):
                    raise SystemExit(f"the radii differ: {radius} and {their_radius}")
                cells = f"{size} {shape}", f"{solve:.2f} s", f"{process:.1f} s", f"{double / solve:.1f}", f"{single / solve:.1f}"
                print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
