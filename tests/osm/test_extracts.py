"""OpenStreetMap extracts: what their tags mean, and what is done with bad ones."""

import gzip
import re
import unittest

from extracts import NODES, blob, block, field, pbf, xml
from harness import Case, capped

LAKE = {20: (0.002, 0.002), 21: (0.002, 0.007), 22: (0.007, 0.007), 23: (0.007, 0.002), 24: (0.004, 0.004), 25: (0.004, 0.005), 26: (0.005, 0.005)}


class Tags(Case):
    def speeds(self, travel, **tags):
        """On the south side, there and back, in km/h; or None where the trip goes round."""
        name = self.write(xml(NODES, block(name="South", **tags)), "city.osm")
        legs = [self.route(name, a, b, "--travel", travel, "--by", "distance")["legs"] for a, b in ((1, 2), (2, 1))]
        return tuple(round(3.6 * leg["distance_m"] / leg["time_s"]) if leg["street"] == "South" else None for (leg,) in legs)

    def hold(self, travel, rows):
        for tags, speeds in rows:
            with self.subTest(travel=travel, tags=tags):
                self.assertEqual(self.speeds(travel, **{"highway": "residential", **tags}), speeds)

    def test_one_way_in_all_its_spellings(self):
        self.hold("car", [({"oneway": value}, (30, None)) for value in ("yes", "true", "1")]
                  + [({"oneway": value}, (None, 30)) for value in ("-1", "reverse")]
                  + [({"oneway": value}, (30, 30)) for value in ("no", "false", "0", "alternating")]
                  + [({"oneway": "reversible"}, (None, None)), ({"junction": "roundabout"}, (30, None)),
                     ({"junction": "roundabout", "oneway": "no"}, (30, 30)), ({"highway": "motorway"}, (110, None))])
        self.hold("bike", [({"oneway": "yes"}, (15, None)), ({"oneway": "yes", "oneway:bicycle": "no"}, (15, 15)),
                           ({"oneway": "yes", "cycleway": "opposite_lane"}, (15, 15))])
        self.hold("foot", [({"oneway": "yes"}, (5, 5)), ({"oneway:foot": "yes"}, (5, None))])

    def test_speed_limits(self):
        limits = {"70": 70, "30 mph": 48, "30mph": 48, "none": 130, "walk": 7, "DE:urban": 50, "DE:zone20": 20, "signals": 30, "0": 30, "-5": 30}
        self.hold("car", [({"maxspeed": text}, (kmh, kmh)) for text, kmh in limits.items()]
                  + [({"maxspeed": "60", "maxspeed:backward": "40"}, (60, 40)), ({"highway": "primary_link"}, (30, 30))])
        self.hold("bike", [({"maxspeed": "70"}, (15, 15)), ({"bicycle": "dismount"}, (4, 4))])

    def test_the_most_particular_access_tag_decides(self):
        closed = (None, None)
        self.hold("car", [({"access": "private"}, closed), ({"access": "no", "motorcar": "yes"}, (30, 30)), ({"vehicle": "no"}, closed),
                          ({"access": "destination"}, closed), ({"highway": "footway", "access": "yes"}, closed),
                          ({"highway": "construction"}, closed), ({"area": "yes"}, closed)])
        self.hold("bike", [({"highway": "motorway"}, closed), ({"highway": "footway"}, closed), ({"motor_vehicle": "no"}, (15, 15)),
                           ({"highway": "footway", "bicycle": "yes"}, (15, 15)), ({"highway": "trunk", "motorroad": "yes"}, closed)])
        self.hold("foot", [({"highway": "motorway"}, closed), ({"foot": "no"}, closed), ({"vehicle": "no"}, (5, 5)), ({"highway": "steps"}, (2, 2))])


class Files(Case):
    WAYS = block(highway="primary", name='Rua <&> "São" \\ João')

    def imported(self, content, name="city.osm"):
        done = self.tmap("import", self.write(content, name), "-o", "out.yaml")
        return (self.folder / "out.yaml").read_text(), done.stderr + done.stdout

    def test_every_encoding_gives_the_same_map_whatever_it_is_called(self):
        ways = {**self.WAYS, 30: ([20, 21, 22], {}), 31: ([20, 23, 22], {}), 32: ([24, 25, 26, 24], {})}
        parts = {**NODES, **LAKE}, ways, {40: ([(30, "outer"), (31, "outer"), (32, "inner")], {"type": "multipolygon", "natural": "water"})}
        first, _ = self.imported(xml(*parts))
        self.assertRegex(first, r"(?s)credit: © OpenStreetMap.*shore: .*islands:")
        for content, name in ((gzip.compress(xml(*parts)), "city.osm.gz"), (pbf(*parts), "city.osm.pbf"), (pbf(*parts, deflate=False), "city.pbf"),
                              (gzip.compress(pbf(*parts)), "city.pbf.gz"), (pbf(*parts), "city"), (xml(*parts), "city.xml")):
            self.assertEqual(self.imported(content, name)[0], first, name)

    def test_a_saved_map_answers_as_the_extract_does(self):
        self.imported(xml(NODES, self.WAYS))
        trip = self.route("city.osm", 1, 2)
        self.assertEqual(trip, self.route("out.yaml", 1, 2))
        self.assertEqual(trip["legs"][0]["street"], self.WAYS[10][1]["name"])
        self.assertAlmostEqual(trip["distance_m"], 1001, delta=1)
        self.assertIn("© OpenStreetMap", self.tmap("route", "out.yaml", 1, 2).stdout)

    def test_bends_are_drawn_and_measured_but_are_no_stops(self):
        text, _ = self.imported(xml({**NODES, 5: (-0.006, 0.0045)}, {10: self.WAYS[10]}))
        self.assertEqual(re.findall(r'id: "(\d+)"', text), ["1", "2"])
        self.assertIn("via:", text)
        self.assertAlmostEqual(self.route("out.yaml", 1, 2)["distance_m"], 1668, delta=2)

    def test_scraps_and_cut_water_are_dropped_and_counted(self):
        road = {"highway": "service"}
        ways = {**self.WAYS, 12: ([20, 21], road), 13: ([2, 22], {**road, "oneway": "yes"}), 14: ([1, 99], road),
                15: ([24, 25, 98, 24], {"natural": "water"})}
        text, said = self.imported(xml({**NODES, **LAKE}, ways))
        self.assertRegex(said, "Dropped 2 of 5 stretches.*Left out 1 body of water")
        self.assertNotRegex(text, '"2[012]"|water:')

    def test_streets_and_positions_are_found(self):
        name = self.write(xml({**NODES, 6: (0, 0.0095), 7: (0, 0.02), 8: (0, 0.03)}, {
            **block(highway="primary", name="South"), 12: ([2, 6], {"highway": "service"}),
            13: ([6, 7], {"highway": "primary", "name": "East"}), 14: ([7, 8], {"highway": "service"})}), "city.osm")
        trip = self.route(name, "0.0001,0.0001", "0,0.0301")
        self.assertEqual([(leg.get("street"), leg["stops"]) for leg in trip["legs"]],
                         [("South", ["0.0,0.0001", "2", "6"]), ("East", ["6", "7"]), (None, ["7", "8"])])
        self.assertAlmostEqual(sum(leg["distance_m"] for leg in trip["legs"]), trip["distance_m"], delta=0.2)
        self.assertIn("South / Round to near East", self.tmap("route", name, 1, 8).stdout)
        self.assertIn(self.route(name, "east", 1)["from"], ("6", "7"))
        self.refused("route", name, "5000,5000", 1, saying="over 1000 m from any street")

    def test_bad_extracts_are_refused_with_the_cause(self):
        whole, text = pbf(NODES, self.WAYS), xml(NODES, self.WAYS)
        header = whole[:whole.index(b"OSMData") - 6]
        for content, name, cause in (
                (whole[:-9], "a.pbf", "ends too soon"), (whole[:-9] + bytes(9), "a.pbf", "compressed block.*corrupt"),
                (header + b"\x7f\xff\xff\xff", "a.pbf", "a length.*corrupt"), (header + blob(b"OSMData", field(2, b"x")), "a.pbf", "block.*corrupt"),
                (pbf(NODES, self.WAYS, features=[b"HistoricalInformation"]), "a.pbf", "feature 'HistoricalInformation'"),
                (b"<html>Not found</html>", "a.osm.pbf", "is the download whole"), (b"BZh91AY", "a.osm.bz2", "bunzip2"),
                (b"\xff\xe0\x04o5m2\xfe", "a.o5m", "osmium cat"),
                (gzip.compress(text)[:-30], "a.osm.gz", "ends too soon"), (text[:-20], "a.osm", r"a.osm:\d+: this is not sound XML"),
                (xml({}, self.WAYS), "a.osm", "none of their nodes"), (xml(NODES, {1: ([1, 2], {"highway": "steps"})}), "a.osm", "--travel"),
                (xml(NODES, {1: ([1, 2], {"highway": "motorway"})}), "a.osm", "no two of its junctions"),
                (b"<osm>" + b"<a>" * 200, "a.osm", "nested too deeply"),
                (gzip.compress(b"<osm><way>" + b"<nd ref='1'/>" * 2_000_000), "a.osm.gz", "element is too long")):
            with self.subTest(cause):
                self.refused("check", self.write(content, name), saying=cause, preexec_fn=capped(400))
        self.refused("check", "town", "--travel", "bike", saying="--travel")

    def test_memory_goes_with_what_is_kept(self):
        unused = b"".join(b'<node id="%d" lat="1" lon="1"/>\n' % n for n in range(100, 3_000_000))
        name = self.write(gzip.compress(xml(NODES, self.WAYS).replace(b"<way", unused + b"<way", 1), 1), "big.osm.gz")
        self.assertIn("3 junctions", self.tmap("check", name, preexec_fn=capped(48)).stdout)


if __name__ == "__main__":
    unittest.main()
