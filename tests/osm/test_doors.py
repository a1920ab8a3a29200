"""Where a trip joins the streets, and the tags and transfer rules around it."""
import csv
import json
import math
import random
import re
import unittest

from extracts import NODES, block, xml
from feeds import FeedCase, tables
from harness import CASES, ROOT

DOORS = CASES / "doors"
EXACT = ("dijkstra", "astar", "alt", "bidirectional", "ch", "hub", "bellman-ford")


class Doors(FeedCase):
    def test_each_row_holds_on_the_file_and_on_its_saved_map(self):
        rows = list(csv.DictReader((DOORS / "expected.tsv").read_text().splitlines(), delimiter="\t"))
        self.assertEqual(len(rows), 18)
        for row in rows:
            with self.subTest(row["what"]):
                opening, _, at = row["flags"].partition("--at ")
                opening = [DOORS / word if word.endswith(".osm") else word for word in opening.split()]
                self.tmap("import", DOORS / row["file"], *opening, "-o", "map.yaml")
                field, want = row["want"].split("=")
                for source in ((DOORS / row["file"], *opening), *(("map.yaml", "--algorithm", name) for name in (("csa", "raptor") if at else EXACT))):
                    got = self.route(source[0], row["from"], row["to"], *source[1:], *(("--at", at) if at else ()))[field]
                    self.assertTrue(float(want.split("..")[0]) <= got <= float(want.split("..")[1]) if ".." in want else str(got) == want, (source, got))

    def test_a_position_prefers_the_ground(self):
        text = (DOORS / "over-motorway.osm").read_text()
        for tags, metres, street in (('"motorway"/><tag k="tunnel" v="yes"', 50, "Top Street"), ('"tertiary"/><tag k="bridge" v="viaduct"', 50, "Top Street"),
                                     ('"tertiary"/><tag k="bridge" v="yes"', 8, "Top Street"), ('"tertiary"/><tag k="bridge" v="yes"', 30, "Bore North"),
                                     ('"motorway"', 300, "Bore North")):
            self.write(text.replace('"motorway"/><tag k="tunnel" v="yes"', tags), "city.osm")
            self.assertEqual(self.route("city.osm", f"{47 + metres / 111195},15.0026373", 8)["legs"][0]["street"], street, tags)

    def test_json_says_how_far_each_end_moved(self):
        trip = self.route(DOORS / "mid-street.osm", "47.0001,15.003", "46.9998,15.004")
        self.assertEqual((round(trip["from_moved_m"]), round(trip["to_moved_m"]), round(trip["distance_m"]), len(trip["legs"])), (11, 22, 76, 1))
        self.assertNotIn("to_moved_m", self.route(DOORS / "mid-street.osm", "47.0001,15.003", "1"))

    def test_a_saved_rule_is_not_whole_unless_it_says_so(self):
        text = self.imported(DOORS / "min-time-shorter")
        self.assertEqual(self.route(self.write(text.replace(" whole: true,", ""), "old.yaml"), "A", "C", "--at", "7:55")["arrive"], "09:20:00")
        self.assertEqual([leg["time_s"] for leg in self.route("map.yaml", "A", "C", "--at", "7:55")["legs"]], [600, 146.3, 420])
        self.assertEqual(self.route("map.yaml", "A", "B2", "--at", "7:55")["arrive"], "08:12:26")

    def test_a_block_goes_on_by_the_day(self):
        """The trips in between run only on Sundays."""
        files = {path.name: path.read_text() for path in (DOORS / "block-skips").iterdir()}
        files["calendar.txt"] += re.sub(r"all(,1){6}", "sun" + ",0" * 6, files["calendar.txt"].splitlines()[1]) + "\n"
        files["trips.txt"] = re.sub("(t[23],1),all", r"\1,sun", files["trips.txt"])
        self.imported(self.zipped(files))
        self.assertEqual([self.route("map.yaml", "Z", "C", "--at", f"{day} 7:45")["changes"] for day in ("tue", "sun")], [0, 1])

    def test_an_extract_among_feeds_is_for_streets_and_brings_its_water(self):
        nodes = {1: (41, -8), 2: (41.03, -8), 3: (41.01, -8.01), 4: (41.02, -8.01), 5: (41.02, -8.02)}
        self.write(xml(nodes, {1: ([1, 2], {"highway": "residential"}), 2: ([3, 4, 5, 3], {"natural": "water"})}), "city.osm")
        for files in ((self.zipped(tables()), "city.osm"), ("city.osm", "feed.zip")):
            self.refused("import", *files, "-o", "map.yaml", saying="--streets city.osm")
        self.assertIn("\nwater:", self.imported("feed.zip", "--streets", "city.osm"))

    def test_a_walk_in_a_transit_map_keeps_to_an_escalator(self):
        self.write("walking: {radius: 500}\nstops: [{id: a, x: 0, y: 0}, {id: b, x: 100, y: 0}]\nstreets:\n"
                   "- {oneway: yes, ways: [[[0, 0], [100, 0]]]}\n- {name: Ramp, ways: [[[0, 0], [0, 100], [100, 100], [100, 0]]]}")
        for start, end, metres in (("a", "b", 100), ("b", "a", 300), ("20,0", "70,0", 50), ("70,0", "20,0", 350), ("70,0", "a", 330), ("b", "20,0", 320)):
            (leg,) = self.route("map.yaml", start, end)["legs"]
            self.assertEqual((leg["distance_m"], leg["streets"]), (metres, ["Ramp"] * (metres > 100)), (start, end))


class Tags(FeedCase):
    def metres(self, travel, start, end, gate="", **tags):
        text = xml(NODES, block(**{"highway": "residential", **tags})).decode()
        marks = "".join('<tag k="%s" v="%s"/>' % tuple(word.split("=")) for word in gate.split())
        self.write(re.sub('(<node id="5"[^/]*)/>', rf"\1>{marks}</node>", text), "city.osm")
        return round(self.route("city.osm", start, end, "--travel", travel)["distance_m"], -2)

    def test_access_by_direction(self):
        for travel, tags, there_and_back in (
                ("car", {"vehicle__forward": "no"}, [3000, 1000]), ("bike", {"motor_vehicle__backward": "no"}, [1000, 1000]),
                ("car", {"access__backward": "no", "motorcar": "yes"}, [1000, 1000]), ("car", {"motorcar": "no", "motorcar__forward": "yes"}, [1000, 3000]),
                ("car", {"oneway__vehicle": "yes"}, [1000, 3000]), ("bike", {"oneway__vehicle": "-1"}, [3000, 1000]),
                ("car", {"oneway__motor_vehicle": "yes", "oneway__motorcar": "no"}, [1000, 1000]), ("bike", {"oneway": "yes", "bicycle__backward": "yes"}, [1000, 1000]),
                ("car", {"motor_vehicle__backward": "destination"}, [1000, 3000]), ("foot", {"foot__backward": "no"}, [1000, 3000]),
                ("foot", {"oneway": "yes"}, [1000, 1000]), ("foot", {"highway": "footway", "conveying": "backward"}, [3000, 1000]),
                ("foot", {"highway": "footway", "conveying": "yes", "oneway": "yes"}, [1000, 3000]), ("foot", {"highway": "footway", "conveying": "reversible"}, [1000, 1000])):
            self.assertEqual([self.metres(travel, 1, 2, **tags), self.metres(travel, 2, 1, **tags)], there_and_back, tags)

    def test_barriers(self):
        for gate, by_car_bike_foot in (("barrier=tank_trap", [3000, 1000, 1000]), ("barrier=yes access=yes", [1000] * 3), ("barrier=toll_booth", [1000] * 3),
                                       ("barrier=retaining_wall", [3000] * 3), ("barrier=gate access=customers", [3000, 3000, 1000]),
                                       ("barrier=bollard access=destination", [3000, 3000, 1000]), ("barrier=kerb kerb=raised", [3000, 1000, 1000])):
            self.assertEqual([self.metres(travel, 1, 2, gate) for travel in ("car", "bike", "foot")], by_car_bike_foot, gate)
        self.assertEqual(self.metres("car", 1, "0,0.0072", "barrier=gate access=destination"), 800)

    def test_zones(self):
        for tags, kmh in (({"maxspeed": "DE:rural"}, 100), ({"maxspeed": "fr:rural"}, 80), ({"maxspeed": "PT:rural"}, 90), ({"maxspeed": "BE-VLG:rural"}, 70),
                          ({"maxspeed": "BE-WAL:motorway"}, 120), ({"maxspeed": "DE:zone:30"}, 30), ({"maxspeed": "GB:zone20"}, 32),
                          ({"maxspeed__type": "GB:nsl_dual"}, 113), ({"maxspeed": "40", "maxspeed__type": "AT:rural"}, 40)):
            trip = self.route(self.write(xml(NODES, block(highway="residential", **tags)), "city.osm"), 1, 2)
            self.assertEqual(round(3.6 * trip["distance_m"] / trip["time_s"]), kmh, tags)

    def test_a_walker_goes_round_what_stands_in_a_square(self):
        """The square is 200 m wide, with a block of 100 m in its middle."""
        corners = [(0, 0), (0, 2), (2, 2), (2, 0), (0.5, 0.5), (0.5, 1.5), (1.5, 1.5), (1.5, 0.5), (0, -1), (2, 3)]
        nodes = {i + 1: (lat * 0.0009, lon * 0.0009) for i, (lat, lon) in enumerate(corners)}
        ways = {1: ([1, 2, 3], {}), 2: ([1, 4, 3], {}), 3: ([5, 6, 7, 8, 5], {}), 4: ([9, 1], {"highway": "footway"}), 5: ([3, 10], {"highway": "footway"})}
        for members, metres in (([(1, "outer"), (2, "outer"), (3, "inner")], 316), ([(1, "outer"), (2, "outer")], 283), ([(1, "outer"), (9, "outer")], 400)):
            self.write(xml(nodes, ways, {1: (members, {"type": "multipolygon", "highway": "pedestrian"})}), "city.osm")
            self.assertAlmostEqual(self.route("city.osm", 1, 3, "--travel", "foot")["distance_m"], metres, delta=1)

    def test_a_later_import_can_keep_junctions_that_are_cut_off(self):
        def city(**tags):
            return self.write(xml({**NODES, 6: (0, 0.01)}, {**block(highway="primary"), 12: ([2, 6], {"highway": "primary", **tags})}), "city.osm")
        self.tmap("import", city(), "-o", "old.yaml")
        self.refused("route", city(oneway="yes"), 1, 6, saying="'6'")
        self.tmap("import", "city.osm", "--keep", "old.yaml", "-o", "new.yaml")
        self.assertEqual((self.route("new.yaml", 1, 6)["found"], self.route("new.yaml", 6, 1, status=1)["found"]), (True, False))


class BundledMaps(FeedCase):
    def streets(self, name):
        """Each local link at ground level, with its points."""
        text = re.sub(r"\n +", " ", (ROOT / f"maps/{name}.yaml").read_text())
        stops = {id: (float(x), float(y)) for id, x, y in re.findall(r'- {id: "(\d+)",.* x: ([-\d.]+), y: ([-\d.]+)(?!.*through)[,}]', text)}
        shapes = {(a, b): json.loads(via) for a, b, via in re.findall(r'- {from: "(\d+)", to: "(\d+)", via: (.*)}', text)}
        return [(b, [stops[a], *shapes.get((a, b), shapes.get((b, a), [])[::-1]), stops[b]])
                for a, b in re.findall(r'- {from: "(\d+)", to: "(\d+)", (?!.*grade:).*class: local', text) if a in stops and b in stops]

    def answers(self, name, pairs, *flags):
        lines = self.tmap("route", name, "--pairs", "-", "--format", "json", *flags, input="".join(f"{a}\t{b}\n" for a, b in pairs)).stdout.splitlines()
        self.assertEqual(len(lines), len(pairs))
        return list(map(json.loads, lines))

    def test_points_on_local_streets_go_along_their_own(self):
        for name in ("monaco", "porto-centre"):
            chance, streets, points, pairs, metres = random.Random(1), self.streets(name), [], [], []
            lat, lon = map(float, re.search(r"origin: {lat: (.*), lon: (.*)}", (ROOT / f"maps/{name}.yaml").read_text()).groups())
            for end, line in chance.choices(streets, k=300):
                i, share = chance.randrange(1, len(line)), chance.uniform(0.1, 0.9)
                x, y = (a + share * (b - a) for a, b in zip(line[i - 1], line[i]))
                points.append(f"{lat + y / 111194.93:.8f},{lon + x / 111194.93 / math.cos(math.radians(lat)):.8f}")
                pairs.append((points[-1], end))
                metres.append(sum(map(math.dist, [(x, y), *line[i:]], line[i:])))
            trips = self.answers(name, pairs, "--by", "distance")
            self.assertEqual([pair for pair, trip, most in zip(pairs, trips, metres) if trip["distance_m"] > most * 1.02 + 1 or trip["from_moved_m"] > 0.5], [])
            pairs = list(zip(points[:100], points[1:]))
            for flags in (("--by", "time"), ("--by", "distance")):
                costs = [[(trip.get("time_s"), trip.get("distance_m") if "distance" in flags else 0) for trip in self.answers(name, pairs, "--algorithm", algorithm, *flags)] for algorithm in EXACT[:-1]]
                self.assertEqual(costs[1:], costs[:1] * 5)
            self.assertEqual(*([trip.get("time_s") for trip in self.answers(name, pairs, *flags)] for flags in ((), ("--at", "8:00"))))

    def test_the_examples(self):
        self.assertAlmostEqual(self.route("monaco", "43.737445,7.422670", 252387599)["distance_m"], 23, delta=2)
        self.assertGreater(len(self.route("porto-centre", 4751728935, 4751728939)["legs"]), 1)


if __name__ == "__main__":
    unittest.main()
