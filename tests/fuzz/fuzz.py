"""Seeds the fuzzers and runs them side by side.

Usage: fuzz.py BUILD SECONDS. Each keeps its corpus, its log and any finding in a folder of BUILD.
"""

import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.dont_write_bytecode = True
sys.path[:0] = [str(ROOT / "tests/support"), str(ROOT / "tests/graphs")]

from extracts import NODES, block, pbf, xml  # noqa: E402
from feeds import BASE, STOPS, tables, trip, write_zip  # noqa: E402
from test_shapes import MAZE, NAMED, NUMBERED  # noqa: E402

# In the order that fuzz_feed.c expects.
FEED = (
    BASE["agency"],
    BASE["stops"].replace(STOPS, STOPS + "p,PLATFORM,41.0001,-8,0,a\n"),
    "route_id,route_short_name,route_long_name,route_type,route_color\nr,1,Long,3,199fda\nm,,Metro,401,\n",
    BASE["calendar"],
    "service_id,date,exception_type\nwork,20190305,2\n",
    "route_id,service_id,trip_id,shape_id,trip_headsign\nr,work,t1,s,North\nr,work,t2,,\nm,work,t3,s,\n",
    BASE["stop_times"] + trip("t3", "p 0:00, b, c 0:09 1 0, d 0:09"),
    "trip_id,start_time,end_time,headway_secs\nt3,06:00:00,25:00:00,600\n",
    "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\ns,41,-8,1\ns,41.005,-8.002,2\ns,41.009,-8,3\ns,41.036,-8,4\n",
    "from_stop_id,to_stop_id,transfer_type,min_transfer_time\na,b,2,300\nc,d,3,\n",
)
EVERY_KEY = """format: 1
waits: shared
walking: {radius: 1km, speed: 5, detour: 1.2, except: [[a, b]]}
stops: [&s {id: a, lat: 41, lon: -8, wait: 90 s}, {<<: *s, id: b, lat: 41.01}, {name: "\\u5ca1", lat: 41, lon: -8.01}]
lines: [{id: L, label: l, colour: red, headway: 5, no_pickup: [b], routes: [{stops: [a, b, a], toward: T}, {stops: [a, b]}]}]
shapes: [{from: a, to: b, via: [[41.005, -8.001]]}]
"""


def seed_lessons(lessons: Path) -> None:
    """The cities are left out, since each takes too long to open."""
    shutil.copytree(ROOT / "maps/lessons/graphs", lessons.parent / "graphs", dirs_exist_ok=True)
    for name in ("lecture.yaml", "romania.yaml", "maze.yaml", "town.yaml", "braess.yaml", "braess.csv"):
        shutil.copy(ROOT / "maps" / name, lessons.parent)
    for path in ROOT.glob("maps/lessons/*.yaml"):
        shutil.copy(path, lessons)
    (lessons / "town.yaml").write_text(
        "title: T\nmap: town\nends: [Beach, College]\nsteps:\n- {text: '{cost} {wait}', screen: alternatives, closures: [T]}\n"
        "- {text: '{depart} {arrive}', time: by 9:00}\n- {text: a, screen: versus, rival: hub, step: 2}\n"
        "- {text: '{mean}', screen: loads}\n- {text: b, screen: reach, cursor: Beach, time: '8:30'}\n")


def seed(maps: Path, feeds: Path, demands: Path, extracts: Path, lessons: Path) -> None:
    seed_lessons(lessons)
    for number, text in enumerate((*NAMED, *NUMBERED, MAZE)):
        (maps / f"shape-{number}").write_text(text)
    for path in (*ROOT.glob("tests/cases/*.yaml"), *ROOT.glob("tests/cases/graphs/*"),
                 *ROOT.glob("tests/cases/files/*.*"), *ROOT.glob("tests/cases/layouts/*"),
                 ROOT / "maps/town.yaml"):
        (maps / path.name).write_bytes(path.read_bytes())
    (maps / "every-key.yaml").write_text(EVERY_KEY)
    (maps / "dimacs").write_text("c x\np sp 3 2\na 1 2 10\na 2 3 10\n")
    (maps / "grid").write_text("type octile\nheight 2\nwidth 3\nmap\n..W\n.@W\n")
    (feeds / "tables").write_text("\f".join(FEED))
    write_zip(feeds / "feed.zip", tables())
    (maps / "tntp").write_text("<NUMBER OF ZONES> 2\n<FIRST THRU NODE> 1\n<END OF METADATA>\n1 2 900 6 6 0.15 4 0 0 1 ;\n")
    (demands / "list").write_text("from,to,trips\n1,A,5\nFar End,2,0.5\n")
    (demands / "matrix").write_text("A title\n;1;2;Total\n1;0;3,5;3,5\n2;1;0;1\n")
    (demands / "tntp").write_text("<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : 100.0;\n")
    city = (NODES, {**block(highway="primary", name="S", oneway="yes", maxspeed="30 mph"), 12: ([1, 3, 4, 1], {"natural": "water"})},
            {1: ([(10, "outer"), (11, "outer"), (12, "inner")], {"type": "multipolygon", "natural": "water"})})
    for name, content in (("xml", xml(*city)), ("pbf", pbf(*city)), ("raw", pbf(*city, deflate=False))):
        (extracts / name).write_bytes(content)


def main(build: Path, seconds: str) -> int:
    folders = {name: build / f"{name}.work" for name in ("fuzz_map", "fuzz_feed", "fuzz_demand", "fuzz_extract", "fuzz_lesson")}
    for folder in folders.values():
        (folder / "corpus").mkdir(parents=True, exist_ok=True)
    seed(*(folder / "corpus" for folder in folders.values()))
    runs = {name: subprocess.Popen([build / name, "corpus", f"-max_total_time={seconds}", "-max_len=4096", "-timeout=10"],
                                   cwd=folder, stderr=(folder / "log").open("w")) for name, folder in folders.items()}
    for name, run in runs.items():
        verdict = "FOUND A FAULT" if run.wait() else "no findings"
        print(f"{name}: {verdict}; {(folders[name] / 'log').read_text(errors='replace').splitlines()[-1]}")
    return int(any(run.returncode for run in runs.values()))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2]))
