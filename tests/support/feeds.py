"""Tiny GTFS feeds of our own making."""

import re
import zipfile

from harness import Case

WEEK = "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
STOPS = "stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station\n"
TRIPS = "route_id,service_id,trip_id\n"
TIMES = "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type\n"


def trip(name, calls):
    """Rows of stop_times.txt for calls such as "a 8:00, b, c 8:09 1 0"."""
    rows = []
    for sequence, call in enumerate(calls.split(", ")):
        stop, time, pickup, dropoff = (call.split() + ["", "", ""])[:4]
        time = time and time + ":00"
        rows.append(f"{name},{time},{time},{stop},{sequence + 1},{pickup},{dropoff}\n")
    return "".join(rows)


# Bus 1 runs north twice on weekdays. From a, b is 1 km, c is 3 km and d is 4 km.
BASE = {
    "agency": "agency_name\nTiny Transit\n",
    "stops": STOPS + "a,Abbey,41.000,-8,,\nb,Bridge,41.009,-8,,\nc,Café,41.027,-8,,\nd,Dock,41.036,-8,,\n",
    "routes": "route_id,route_short_name,route_type\nr,1,3\n",
    "calendar": WEEK + "work,1,1,1,1,1,0,0,20190304,20190329\n",
    "trips": TRIPS + "r,work,t1\nr,work,t2\n",
    "stop_times": TIMES + trip("t1", "a 8:00, b 8:03, c 8:08") + trip("t2", "a 9:00, b 9:05, c 9:12"),
}


def tables(**changes):
    """The files of BASE, with some replaced, or left out for None."""
    return {f"{name}.txt": text for name, text in {**BASE, **changes}.items() if text is not None}


def running(*runs):
    """The changes for weekday trips of bus 1 with these calls."""
    return {"trips": TRIPS + "".join(f"r,work,t{i}\n" for i in range(len(runs))),
            "stop_times": TIMES + "".join(trip(f"t{i}", calls) for i, calls in enumerate(runs))}


def write_zip(path, files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(path, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)


class FeedCase(Case):
    def zipped(self, files, name="feed.zip"):
        write_zip(self.folder / name, files)
        return name

    def imported(self, *args):
        """Returns the map's text, and keeps the summary. The map has to pass its check."""
        self.summary = self.tmap("import", *args, "-o", "map.yaml").stderr
        self.assertIn("no errors, 0 warnings", self.tmap("check", "map.yaml").stdout)
        self.text = (self.folder / "map.yaml").read_text()
        return self.text

    def load(self, *flags, **changes):
        return self.imported(self.zipped(tables(**changes)), *flags)

    def values(self, key):
        """What follows each use of a key under `lines`."""
        return re.findall(rf"\b{key}: (\[.*?\]|[^,}}\n]+)", self.text.split("\nlines:")[1].split("\ntimetable_only:")[0])

    def assert_noted(self, count, words):
        self.assertRegex(self.summary, rf" {count}  {words}")
