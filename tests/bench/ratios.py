"""Measures tmap against its peers, side by side in one run.

Usage: ratios.py BUILD [FEED.zip] [ROADS.gr] [CITY.yaml POINTS.csv]. Without a feed the import is not
measured, without roads they are invented, and the last two are for the growth of a matrix.
The two sides of each ratio take turns, and each figure is the best of its
rounds, since noise only ever adds time.
"""

import csv
import json
import os
import pty
import random
import select
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from roads import write_roads

PORTO = Path(__file__).resolve().parents[2] / "maps/porto.yaml"
Command = tuple[str | Path, ...]


def output(*command: str | Path) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout


def show(what: str, figure: str, detail: str) -> None:
    print(f"{what:50} {figure:>8}  {detail}", flush=True)


def seconds(command: Command) -> float:
    start = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def peak_mib(command: Command) -> float:
    """By GNU time, since a child of Python would be charged for Python's own memory."""
    done = subprocess.run(("time", "-f", "%M", *command), capture_output=True, text=True, check=True)
    return int(done.stderr.split()[-1]) / 1024


def best_of(rounds: int, measure: Callable[[Command], float], *commands: Command) -> list[float]:
    return [min(side) for side in zip(*([measure(c) for c in commands] for _ in range(rounds)))]


def race(build: Path, scratch: Path, city: Path, rounds: int) -> dict[str, float]:
    graph = scratch / "exported.dimacs"
    output(build / "tmap", "export", city, "--format", "dimacs", "--waits", "boarding", "-o", graph)
    us: dict[str, float] = json.loads(output(build / "race", city, graph, str(rounds)))
    for runner in ("dijkstra, binary", "dijkstra, bucket", "alt, binary", "alt, bucket", "ch, binary", "hub, binary"):
        show(f"{city.name}, {runner}: speed / Boost's", f"{us['boost'] / us[runner]:.2f}", f"{us[runner]:.1f} us, Boost {us['boost']:.0f} us")
    for algorithm in ("alt", "ch", "hub"):
        show(f"  preparing {algorithm}, in Boost queries", f"{us[algorithm] / us['boost']:.0f}", f"{us[algorithm] / 1e3:.0f} ms")
    show("  hub labels: MiB", f"{us['hub_mib']:.0f}", f"{us['hubs']:.0f} hubs in a label")
    return us


def transit(build: Path, scratch: Path) -> None:
    us = race(build, scratch, PORTO, 5)
    walking = us["alt, bucket, long walks"]
    show("alt with long walks / without", f"{walking / us['alt, bucket']:.2f}", f"{walking:.1f} us")
    boost_s = us["everywhere"] * us["stops"] / 1e6
    for method in ("shortest", "strategies"):
        command = (build / "tmap", "assign", PORTO, "gravity", "--method", method, "--walk", "300", "--waits", "boarding", "--threads", "2")
        (ours,) = best_of(5, seconds, command)
        show(f"{method}, all pairs / a Boost search a stop", f"{ours / boost_s:.2f}", f"{ours:.2f} s in {peak_mib(command):.0f} MiB, Boost {boost_s:.2f} s")
    us = json.loads(output(build / "clock_race", PORTO))
    for runner in ("csa", "raptor", "alternatives", "alt", "dijkstra"):
        show(f"by the clock, {runner} / a connection scan", f"{us[runner] / us['scan']:.2f}", f"{us[runner]:.0f} us, {us['scan']:.0f} us")


def ten_times(points: Path, scratch: Path) -> Path:
    """Each point, and nine more within about 150 m of it."""
    draw = random.Random(1)
    with points.open() as table:
        rows = [f"{row['id']}-{i},{float(row['lat']) + draw.uniform(-1e-3, 1e-3) * (i > 0)},{float(row['lon']) + draw.uniform(-1e-3, 1e-3) * (i > 0)}\n"
                for row in csv.DictReader(table) for i in range(10)]
    (scratch / "more.csv").write_text("id,lat,lon\n" + "".join(rows))
    return scratch / "more.csv"


def matrices(build: Path, scratch: Path, city: Path | None, points: Path | None) -> None:
    us = json.loads(output(build / "window_race", PORTO))
    for what, theirs, ours in (("60 scans, walks and medians / one window", "scans_and_walks", "window"), ("  the scans alone", "scans", "window_scan")):
        show(what, f"{us[theirs] / us[ours]:.2f}", f"{us[theirs]} us, {us[ours]} us")
    one, two = best_of(2, seconds, *((build / "tmap", "matrix", PORTO, "--at", "8:00-9:00", "--threads", count) for count in "12"))
    show("matrix of Porto, one thread / two", f"{one / two:.2f}", f"{one:.1f} s, {two:.1f} s")
    if not city or not points:
        return
    timed: Command = ("time", "-f", "%e %M", build / "tmap", "matrix", city, "--at", "14:00-16:00", "--threads", "2")
    runs = [subprocess.run((*timed, table), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=True) for table in (points, ten_times(points, scratch))]
    (few_s, few_kib), (many_s, many_kib) = (map(float, run.stderr.split()[-2:]) for run in runs)
    show("matrix, ten times the points: time", f"{many_s / few_s:.1f}", f"{many_s:.1f} s, {few_s:.1f} s")
    show("  memory", f"{many_kib / few_kib:.1f}", f"{many_kib / 1024:.0f} MiB, {few_kib / 1024:.0f} MiB")


def roads(build: Path, scratch: Path, real: Path | None) -> None:
    small, large = scratch / "roads.gr", scratch / "more-roads.gr"
    write_roads(small, 39_000)
    write_roads(large, 390_000)
    race(build, scratch, real or small, 5)

    def preparing(command: Command) -> float:
        return float(json.loads(output(*command))["prepare_ms"])
    for algorithm in ("ch", "hub"):
        commands = [(build / "tmap", "bench", city, "--algorithm", algorithm, "--heap", "binary", "--queries", "1", "--format", "json")
                    for city in (large, small)]
        more, less = best_of(2, preparing, *commands)
        show(f"preparing {algorithm}, 390,000 nodes / 39,000", f"{more / less:.1f}", f"{more:.0f} ms, {less:.0f} ms")
        more, less = best_of(1, peak_mib, *commands)
        show("  the whole process's memory", f"{more / less:.1f}", f"{more:.0f} MiB, {less:.0f} MiB")


def loading(build: Path, scratch: Path, feed: Path | None) -> None:
    tmap = build / "tmap"
    ours, bare = best_of(40, seconds, (tmap, "route", PORTO, "Trindade", "Aeroporto"), (build / "yaml_pass", PORTO))
    show("route on Porto / a libyaml pass", f"{ours / bare:.2f}", f"{ours * 1e3:.1f} ms, {bare * 1e3:.1f} ms")
    if feed:
        command = (tmap, "import", feed, "-o", scratch / "imported.yaml")
        ours, bare = best_of(10, seconds, command, ("unzip", "-p", feed))
        show(f"import of {feed.name} / unzip -p", f"{ours / bare:.2f}", f"{ours * 1e3:.0f} ms, {bare * 1e3:.0f} ms")
        show("  its memory, MiB", f"{peak_mib(command):.0f}", "")


def scaling(build: Path, scratch: Path) -> None:
    tmap, large, small = build / "tmap", scratch / "250000.yaml", scratch / "25000.yaml"
    for city in (large, small):
        output(tmap, "generate", "--stops", city.stem, "-o", city)
    loads = [(tmap, "route", city, "s1", "s1") for city in (large, small)]
    more, less = best_of(7, seconds, *loads)
    show("250,000 stops / 25,000: load time", f"{more / less:.1f}", f"{more:.2f} s, {less:.3f} s")
    more, less = best_of(1, peak_mib, *loads)
    show("250,000 stops / 25,000: memory", f"{more / less:.1f}", f"{more:.0f} MiB, {less:.0f} MiB")

    rounds = [[json.loads(output(build / "frames", city)) for city in (large, PORTO)] for _ in range(3)]

    def best(side: int, what: str, measure: str) -> float:
        return min(both[side][what][measure] for both in rounds)

    more, less = best(0, "frame_ms", "median"), best(1, "frame_ms", "median")
    show("street frame, 250,000 stops / Porto", f"{more / less:.2f}", f"{more:.2f} ms, {less:.2f} ms")
    for side, name in ((1, "Porto"), (0, "250,000 stops")):
        usual, worst = best(side, "key_ms", "median"), best(side, "key_ms", "p99")
        show(f"key to frame, {name}: p99 / 60 Hz", f"{worst * 60 / 1e3:.2f}", f"{worst:.1f} ms, median {usual:.1f} ms")
        usual, worst = best(side, "busy_ms", "median"), best(side, "busy_ms", "most")
        show("  during slow work: the worst / 60 Hz", f"{worst * 60 / 1e3:.2f}", f"{worst:.1f} ms, median {usual:.1f} ms")


def idling(build: Path) -> None:
    pid, terminal = pty.fork()
    if pid == 0:
        os.execve(build / "tmap", ["tmap", str(PORTO), "Trindade", "Aeroporto"], {"TERM": "xterm-256color"})
    while select.select([terminal], [], [], 1)[0]:
        os.read(terminal, 1 << 16)
    counts = []
    for pause in (3, 0):
        status = Path(f"/proc/{pid}/status").read_text().splitlines()
        counts.append(sum(int(row.split()[1]) for row in status if "ctxt_switches" in row))
        time.sleep(pause)
    os.close(terminal)
    os.waitpid(pid, 0)
    show("wake-ups in 3 idle seconds", str(counts[1] - counts[0]), "")


def main(build: Path, files: list[Path]) -> None:
    given = {path.suffix: path for path in files}
    with tempfile.TemporaryDirectory() as scratch:
        transit(build, Path(scratch))
        matrices(build, Path(scratch), given.get(".yaml"), given.get(".csv"))
        roads(build, Path(scratch), given.get(".gr"))
        loading(build, Path(scratch), given.get(".zip"))
        scaling(build, Path(scratch))
    idling(build)


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
