"""Measures tmap against its peers, side by side in one run.

Usage: ratios.py BUILD [FEED.zip]. Without a feed the import is not measured. The two sides of each
ratio take turns, and each figure is the best of its rounds, since noise only ever adds time.
"""

import json
import os
import pty
import select
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

PORTO = Path(__file__).resolve().parents[2] / "maps/porto.yaml"
Command = tuple[str | Path, ...]


def output(*command: str | Path) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout


def show(what: str, figure: str, target: str, detail: str) -> None:
    print(f"{what:42} {figure:>8}  {target:>8}  {detail}", flush=True)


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


def searches(build: Path, scratch: Path) -> None:
    graph = scratch / "porto.dimacs"
    output(build / "tmap", "export", PORTO, "--format", "dimacs", "--waits", "boarding", "-o", graph)
    times = json.loads(output(build / "race", PORTO, graph))
    boost = min(us for runner, us in times.items() if runner.startswith("boost"))
    targets = {"dijkstra, bucket": ">= 2", "dijkstra, binary": "", "alt, bucket": ">= 20", "alt, binary": ""}
    for runner, target in targets.items():
        show(f"{runner}: speed / Boost's", f"{boost / times[runner]:.2f}", target, f"{times[runner]:.1f} us, Boost {boost:.0f} us")
    prepare = times["prepare_ms"]
    show("alt's preparation, in Boost queries", f"{prepare * 1e3 / boost:.0f}", "<= 200", f"{prepare:.0f} ms")


def loading(build: Path, scratch: Path, feed: Path | None) -> None:
    tmap = build / "tmap"
    ours, bare = best_of(40, seconds, (tmap, "route", PORTO, "Trindade", "Aeroporto"), (build / "yaml_pass", PORTO))
    show("route on Porto / a libyaml pass", f"{ours / bare:.2f}", "<= 3", f"{ours * 1e3:.1f} ms, {bare * 1e3:.1f} ms")
    if feed:
        command = (tmap, "import", feed, "-o", scratch / "imported.yaml")
        ours, bare = best_of(10, seconds, command, ("unzip", "-p", feed))
        show(f"import of {feed.name} / unzip -p", f"{ours / bare:.2f}", "<= 3", f"{ours * 1e3:.0f} ms, {bare * 1e3:.0f} ms")
        show("  its memory, MiB", f"{peak_mib(command):.0f}", "< 64", "")


def scaling(build: Path, scratch: Path) -> None:
    tmap, large, small = build / "tmap", scratch / "250000.yaml", scratch / "25000.yaml"
    for city in (large, small):
        output(tmap, "generate", "--stops", city.stem, "-o", city)
    loads = [(tmap, "route", city, "s1", "s1") for city in (large, small)]
    more, less = best_of(7, seconds, *loads)
    show("250,000 stops / 25,000: load time", f"{more / less:.1f}", "<= 13", f"{more:.2f} s, {less:.3f} s")
    more, less = best_of(1, peak_mib, *loads)
    show("250,000 stops / 25,000: memory", f"{more / less:.1f}", "<= 11", f"{more:.0f} MiB, {less:.0f} MiB")

    rounds = [[json.loads(output(build / "frames", city)) for city in (large, PORTO)] for _ in range(3)]

    def best(side: int, what: str, measure: str) -> float:
        return min(both[side][what][measure] for both in rounds)

    more, less = best(0, "frame_ms", "median"), best(1, "frame_ms", "median")
    show("street frame, 250,000 stops / Porto", f"{more / less:.2f}", "<= 3", f"{more:.2f} ms, {less:.2f} ms")
    for side, name, target in ((1, "Porto", "<= 1"), (0, "250,000 stops", "")):
        usual, worst = best(side, "key_ms", "median"), best(side, "key_ms", "p99")
        show(f"key to frame, {name}: p99 / 60 Hz", f"{worst * 60 / 1e3:.2f}", target, f"{worst:.1f} ms, median {usual:.1f} ms")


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
    show("wake-ups in 3 idle seconds", str(counts[1] - counts[0]), "0", "")


def main(build: Path, feed: Path | None) -> None:
    show("what", "measured", "target", "")
    with tempfile.TemporaryDirectory() as scratch:
        searches(build, Path(scratch))
        loading(build, Path(scratch), feed)
        scaling(build, Path(scratch))
    idling(build)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]) if len(sys.argv) > 2 else None)
