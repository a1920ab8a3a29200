"""Legal drives, directions, and walks along the streets, from extracts and by hand."""
import csv
import json
import unittest

from feeds import FeedCase, tables
from harness import CASES

STREETS = CASES / "streets"


def extract(nodes, ways, more=""):
    """Nodes are {id: (x, y)} in metres from 41,-8, and ways are (ids, tags)."""
    def tags(words):
        return "".join('<tag k="%s" v="%s"/>' % tuple(word.split("=")) for word in words.split())
    return ('<osm version="0.6">' + "".join(f'<node id="{id}" lat="{41 + y / 111195:.7f}" lon="{-8 + x / 83920:.7f}"/>' for id, (x, y) in nodes.items())
            + "".join(f'<way id="{100 + i}">' + "".join(f'<nd ref="{id}"/>' for id in ids) + tags(words) + "</way>" for i, (ids, words) in enumerate(ways))
            + more + "</osm>")


class Cases(FeedCase):
    def test_each_row_holds_on_the_extract_and_on_its_saved_map(self):
        with open(STREETS / "expected.tsv", newline="") as file:
            rows = [row for row in csv.DictReader(file, delimiter="\t") if not row["or"]]
        self.assertEqual(len(rows), 38)
        for row in rows:
            with self.subTest(row["what"]):
                least, most = map(float, row["want"].split("=")[1].split(".."))
                self.tmap("import", str(STREETS / row["file"]), *row["flags"].split(), "-o", "map.yaml")
                for source in ((str(STREETS / row["file"]), *row["flags"].split()), ("map.yaml", "--algorithm", "ch")):
                    self.assertTrue(least <= self.route(source[0], row["from"], row["to"], *source[1:])["distance_m"] <= most)

    def test_what_cannot_be_answered_is_said(self):
        self.assertIn("several versions", self.tmap("route", str(STREETS / "history.osh"), "1", "3", status=2).stderr)
        self.assertIn("from any street", self.tmap("route", str(STREETS / "sealed-off.osm"), "46.5,9.25", "46.5,9.2813555", status=2).stderr)
        self.assertIn("cut short", self.tmap("route", str(STREETS / "timed-out.osm"), "1", "3").stderr)
        self.assertRegex(self.tmap("route", str(STREETS / "bollard.osm"), "46.497,9.25", "3").stderr, r"33\d m from the nearest street")


class Driving(FeedCase):
    def turns(self, nodes, ways, start, end):
        (self.folder / "town.osm").write_text(extract(nodes, [(ids, "highway=residential " + words) for ids, words in ways]))
        return [(leg["turn"], leg.get("exit"), leg.get("street")) for leg in self.route("town.osm", str(start), str(end))["legs"]]

    def test_left_and_right_with_no_tiny_leg_and_no_flicker(self):
        nodes = {1: (0, 0), 2: (0, 200), 3: (0, 240), 4: (0, 400), 5: (-3, 400), 6: (-200, 400), 7: (-200, 600), 8: (0, 600), 9: (-400, 400)}
        ways = [((1, 2), "name=A"), ((2, 3), "name=Bridge"), ((3, 4, 8), "name=A"), ((4, 5), "name=Stub"), ((5, 6, 9), "name=B"), ((6, 7), "name=C")]
        self.assertEqual(self.turns(nodes, ways, 1, 7), [("depart", None, "A"), ("left", None, "B"), ("right", None, "C")])
        self.assertIn("empty roads", self.tmap("route", "town.osm", "1", "7").stdout)
        self.assertNotIn("empty roads", self.tmap("route", "town.osm", "1", "7", "--travel", "bike").stdout)

    def test_a_viaduct_or_a_jog_does_not_interrupt_a_name(self):
        nodes = {1: (0, 0), 2: (0, 200), 3: (0, 470), 4: (0, 700), 5: (0, 740), 6: (12, 740), 7: (12, 1000), 8: (-200, 740), 9: (200, 740)}
        ways = [((1, 2), "name=A"), ((2, 3), "name=Viaduct"), ((3, 4), "name=A"), ((4, 5), "name=B"), ((8, 5, 6, 9), "name=C"), ((6, 7), "name=A")]
        self.assertEqual(self.turns(nodes, ways, 1, 7), [("depart", None, "A")])

    def test_the_first_metres_of_a_roundabout_are_no_last_leg(self):
        nodes = {1: (0, -20), 2: (6, -19), 3: (0, 20), 4: (-20, 0), 5: (0, -200), 6: (200, -19)}
        ways = [((1, 2, 3, 4, 1), "junction=roundabout"), ((5, 1), "name=S"), ((2, 6), "name=E")]
        self.assertEqual(self.turns(nodes, ways, 5, 2), [("depart", None, "S")])

    def test_a_roundabout_counts_its_exits(self):
        nodes = {1: (0, -20), 2: (20, 0), 3: (0, 20), 4: (-20, 0), 5: (0, -200), 6: (200, 0), 7: (0, 200), 8: (-200, 0)}
        ways = [((1, 2, 3, 4, 1), "junction=roundabout"), ((5, 1), "name=S"), ((2, 6), "name=E"), ((3, 7), "name=N"), ((4, 8), "name=W")]
        for end, exit, name in ((6, 1, "E"), (7, 2, "N"), (8, 3, "W")):
            self.assertEqual(self.turns(nodes, ways, 5, end), [("depart", None, "S"), ("roundabout", exit, name)])

    def test_the_sea_is_on_the_right_of_the_coastline(self):
        nodes = {1: (0, 0), 2: (0, 1000), 3: (100, -3000), 4: (100, 500), 5: (100, 4000)}
        for first, second, side in (((3, 4), (4, 5), 1), ((5, 4), (4, 3), -1)):
            (self.folder / "port.osm").write_text(extract(nodes, [((1, 2), "highway=primary"), (second, "natural=coastline"), (first, "natural=coastline")]))
            text = self.tmap("import", "port.osm", "-o", "-").stdout
            eastings = [point[0] for point in json.loads(text.split("shore: ")[1].split("\n")[0])]
            self.assertGreater(side * (max(eastings) + min(eastings)), 200)

    def test_faults_in_restrictions_are_named(self):
        town = "stops: [{id: a, x: 0, y: 0}, {id: b, x: 9, y: 0}, {id: c, x: 9, y: 9}]\nlinks: [{from: a, to: b}, {from: b, to: c}]\n"
        self.route(self.write(town + "turns: [{no: [a, b, c]}]"), "a", "c", status=1)
        for more, words in (("turns: [{no: [a, c, b]}]", "no link leads from 'a' to 'c'"), ("turns: [{only: [a, b]}]", "3 to 64 stops"),
                            ("streets: [{ways: [0 0 5]}]", "two or more points"), ("streets: [{name: x}]", "no 'ways'")):
            done = self.tmap("check", self.write(town + more), status=2)
            self.assertIn(words, done.stdout + done.stderr)


class Walking(FeedCase):
    def test_a_feed_keeps_the_streets_and_its_walks_follow_them(self):
        nodes = {1: (10, 0), 2: (200, 0), 3: (200, 500), 4: (10, 500)}
        (self.folder / "town.osm").write_text(extract(nodes, [((1, 2), "highway=footway name=Low"), ((2, 3, 4), "highway=residential name=High"), ((1, 4), "highway=motorway")]))
        self.imported(self.zipped(tables()), "--streets", "town.osm")
        self.assertIn("1 of the stops", self.summary)
        leg, = self.route("map.yaml", "a", "41.0045,-8.0")["legs"]
        self.assertEqual((leg["streets"], round(leg["distance_m"], -1)), (["Low", "High"], 900))
        self.assertTrue(self.route("map.yaml", "b", "41.008,-8.0")["legs"][0]["estimate"])
        self.assertIn("Abbey to High", self.tmap("route", "map.yaml", "a", "high").stdout)
        line = json.loads(self.tmap("route", "map.yaml", "a", "41.0045,-8.0", "--format", "geojson").stdout)["features"][0]["geometry"]
        self.assertGreater(max(lon for lon, _ in line["coordinates"]), -7.998)

    def test_a_stop_just_inside_the_water_is_on_its_own_bank(self):
        self.write("walking: {radius: 400}\nwater: [[[0, 0], [200, 0], [200, 900], [0, 900]]]\nstops: [{id: west, x: 4, y: 400}, "
                   "{id: east, x: 195, y: 400}, {id: quay, x: 6, y: 600}, {id: land, x: 260, y: 400}, {id: bridge, x: 100, y: 300}]")
        for start, end, status in (("west", "east", 1), ("land", "west", 1), ("west", "quay", 0), ("east", "land", 0), ("bridge", "land", 0), ("bridge", "west", 0)):
            self.route("map.yaml", start, end, status=status)

    def test_porto_walks_over_the_bridge_and_not_the_river(self):
        leg, = self.route("porto", "41.1430,-8.6110", "41.1375,-8.6090")["legs"]
        self.assertIn("Ponte Dom Luís I (tabuleiro superior)", leg["streets"])
        self.assertGreater(self.route("porto", "stcp:MON2", "stcp:AEC2")["distance_m"], 2000)

    def test_a_figure_has_the_streets_only_at_close_range(self):
        for end, has_streets in (("41.1375,-8.6090", True), ("Aeroporto", False)):
            self.tmap("draw", "porto", "41.1430,-8.6110", end, "-o", "trip.svg")
            self.assertEqual('class="streets" stroke="#e2e2e2" d="M' in (self.folder / "trip.svg").read_text(), has_streets)


if __name__ == "__main__":
    unittest.main()
