"""Holds tmap against published answers for graphs and assignment, and opens real street extracts.

Usage: real_cases.py TMAP FOLDER, where FOLDER has data/{graphs,demand,streets,feeds}/ and
cases/assignment/. Their licences keep these files out of the project.
"""

import json
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from real_feeds import run

# What was measured, its value, the right value, and how far apart they may be.
Figure = tuple[str, float, float, float]


def costs(tmap: Path, graph: Path, pairs: list[tuple[str, str]], *flags: str) -> list[float]:
    with tempfile.NamedTemporaryFile("w", suffix=".tsv") as file:
        file.write("".join(f"{start}\t{end}\n" for start, end in pairs))
        file.flush()
        found = run(tmap, "route", graph, "--pairs", file.name, "--format", "json", *flags)
    return [json.loads(line)["cost"] for line in found.splitlines()]


def assign(tmap: Path, *arguments: str | Path) -> Any:
    return json.loads(run(tmap, "assign", *arguments, "--format", "json"))


def graphs(tmap: Path, folder: Path) -> Iterator[Figure]:
    book = [1.05, 0.26, 0.99, 0.38, 0.73, 1.51, 0.60]  # Sedgewick and Wayne
    found = costs(tmap, folder / "tinyEWD.txt", [("0", str(node)) for node in range(1, 8)])
    yield "tinyEWD, worst error", max(abs(a - b) for a, b in zip(found, book, strict=True)), 0, 1e-9

    rows = [line.split("\t") for line in (folder / "Berlin_0_256.map.scen").read_text().splitlines()[1:]]
    pairs = [(",".join(row[4:6]), ",".join(row[6:8])) for row in rows]
    for algorithm in ("astar", "ch"):
        found = costs(tmap, folder / "Berlin_0_256.map", pairs, "--algorithm", algorithm)
        worst = max(abs(cost / float(row[8]) - 1) for cost, row in zip(found, rows, strict=True))
        yield f"Berlin by {algorithm}, worst relative error", worst, 0, 1e-4


def transit_loads(tmap: Path, folder: Path) -> Iterator[Figure]:
    cases = folder / "cases/assignment"
    mandl = assign(tmap, cases / "mandl.yaml", cases / "mandl.csv", "--change-penalty", "5")
    yield "Mandl, mean minutes", mandl["mean_cost_s"] / 60, 10.27, 0.005
    mumford = assign(tmap, cases / "mumford0.yaml", cases / "mumford0.csv", "--change-penalty", "5")
    yield "Mumford0, mean minutes", mumford["mean_cost_s"] / 60, 15.4808, 0.00005
    yield "Mumford0, per cent direct", 100 * mumford["changes"][0] / mumford["trips"], 65.4986, 0.00005
    bart = assign(tmap, folder / "data/feeds/sf-bart-2023.zip", folder / "data/demand/bart-2023-04.csv")
    yield "BART, per cent assigned", 100 * (1 - bart["unassigned"] / bart["trips"]), 100, 0


def road_loads(tmap: Path, folder: Path) -> Iterator[Figure]:
    loads = assign(tmap, folder / "SiouxFalls_net.tntp", folder / "SiouxFalls_trips.tntp", "--method", "equilibrium")
    found = {(hop["from"], hop["to"]): hop["load"] for hop in loads["hops"]}
    best = [line.split() for line in (folder / "SiouxFalls_flow.tntp").read_text().splitlines()[1:]]
    yield "Sioux Falls, worst relative error", max(abs(found[a, b] / float(flow) - 1) for a, b, flow, _ in best), 0, 0.005
    yield "Sioux Falls, relative gap", loads["gap"], 0, 1e-6


def main(tmap: Path, folder: Path) -> list[str]:
    extracts = sorted((folder / "data/streets").glob("*osm*"))
    faults = [] if extracts else [f"there are no extracts in {folder}/data/streets"]
    for extract in extracts:
        for travel in ("car", "bike", "foot"):
            # The benchmark fails where the exact searches disagree.
            run(tmap, "bench", extract, "--travel", travel, "--heap", "binary", "--queries", "50")
            report = run(tmap, "check", extract, "--travel", travel).splitlines()
            print(f"{extract.name:18} {travel:4} {report[1]}")
            if not report[0].endswith("no errors, 0 warnings") or not report[2].startswith("No unreachable"):
                faults.append(f"{extract.name} by {travel} gives a map with warnings or scraps")

    figures = [*graphs(tmap, folder / "data/graphs"), *transit_loads(tmap, folder), *road_loads(tmap, folder / "data/demand")]
    for name, value, right, allowed in figures:
        print(f"{name:42} {value:<12.6g} right: {right:g}, within {allowed:g}")
        if abs(value - right) > allowed:
            faults.append(f"{name} is not as published")
    return faults


if __name__ == "__main__":
    sys.exit("\n".join(main(Path(sys.argv[1]), Path(sys.argv[2]))) or 0)
