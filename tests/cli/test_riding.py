"""Long walks, positions, alternatives, and what a hand-typed map can say about changing."""

import json
import unittest

from harness import CASES, Case

# From a, the slow line goes straight to z. Two fast ones save six minutes by way of b.
CITY = """
walking: {radius: 100, longest: 800, detour: 1, speed: 6}
stops: [{id: home, x: -500, y: 0}, {id: a, x: 0, y: 0}, {id: b, x: 3000, y: 0}, {id: z, x: 6000, y: 0}]
lines:
  - {id: slow, stops: [a, z], times: [20], headway: 4}
  - {id: one, stops: [a, b], times: [6], headway: 4}
  - {id: two, stops: [b, z], times: [6], headway: 4}
"""


class Riding(Case):
    def minutes(self, *args, more=""):
        return self.route(self.write(CITY + more), *args)["time_s"] / 60

    def test_the_first_and_last_walks_may_be_long(self):
        self.assertEqual([self.minutes("home", "z"), self.minutes("z", "home"), self.minutes("home", "a")], [21, 21, 5])
        self.route("map.yaml", "home", "z", "--walk", 499, status=1)
        self.assertEqual(self.minutes("home", "b", "--walk", "4 km", "--by", "changes"), 35)

    def test_positions(self):
        trip = self.route(self.write(CITY), "-300,0", "6000, 400")
        self.assertEqual((trip["from"], trip["time_s"], trip["legs"][-1]["stops"]), ("-300,0", 23 * 60, ["z", "6000,400"]))
        self.assertIn("No stop is within a walk of 800 m", self.tmap("route", "map.yaml", "0,900", "z", status=1).stdout)
        self.assertEqual(self.route(self.write(CITY.replace("id: home", 'id: "9,9"')), "9,9", "a")["time_s"], 300)

    def test_positions_in_degrees(self):
        said = self.tmap("route", "porto", "41.1458,-8.6139", "Aeroporto", "--format", "geojson").stdout
        self.assertEqual(json.loads(said)["features"][0]["geometry"]["coordinates"][0], [-8.6139, 41.1458])
        self.refused("route", "porto", "-8.6139,41.1458", "Aeroporto", saying="latitude first")

    def test_alternatives_come_fewest_boardings_first(self):
        trips = self.route(self.write(CITY), "a", "z", "--alternatives", "--walk", 6000)["alternatives"]
        self.assertEqual([(t["time_s"] / 60, t["changes"], len(t["legs"])) for t in trips], [(60, 0, 1), (22, 0, 1), (16, 1, 2)])
        self.assertRegex(self.tmap("route", "map.yaml", "a", "z", "--alternatives").stdout,
                         r"(?s)1 of 2: 22 min, no changes.*bus slow.*2 of 2: 16 min, 1 change, 6 km, as above")
        self.assertNotIn("alternatives", self.route("map.yaml", "a", "z"))

    def test_a_penalty_picks_another_trip_and_keeps_times_real(self):
        self.assertEqual([self.minutes("a", "z", "--change-penalty", time) for time in ("5", "359 s", "7min")], [16, 16, 22])

    def test_bad_values(self):
        for flag, value in (("--walk", "far"), ("--walk", "-1"), ("--walk", "1e9"), ("--change-penalty", "5 km")):
            self.refused("route", "town", "Beach", "College", flag, value, saying=f"{flag} takes.*'{value}'")

    def test_flags_may_be_cut_short(self):
        self.assertEqual(self.route("town", "Beach", "College", "--al", "dijkstra")["algorithm"], "dijkstra")

    def test_rules_for_changing(self):
        for rule, minutes in (("at: b, time: 3", 19), ("at: b, forbidden: yes", 22), ("at: b, time: 3, from_line: two", 16)):
            self.assertEqual(self.minutes("a", "z", more=f"changes: [{{{rule}}}]"), minutes)

    def test_stands_and_staying_aboard(self):
        more = "  - {id: x, stops: [a, b, z], times: [1, 1], stands: 4, headway: 2}"
        self.assertEqual([self.minutes(*ends, "--by", "changes", more=more) for ends in ("ab", "az", "bz")], [2, 7, 2])
        trip = self.route(self.write(CITY.replace("id: one,", "id: one, continues: two,")), "a", "z")
        self.assertEqual((trip["time_s"], trip["changes"]), (14 * 60, 0))

    def test_ribeira_to_serralves_takes_no_bus_for_a_few_steps(self):
        rides = [leg for leg in self.route("porto", "Ribeira", "Serralves")["legs"] if "lines" in leg]
        self.assertEqual({leg["wait_s"] + leg["time_s"] < leg["distance_m"] / 80 * 60 for leg in rides}, {True})


class MapCases(Case):
    """The rows of cases/maps/expected.tsv. The explorer's own is among its tests."""

    def test_null_is_no_value(self):
        self.assertRegex(self.tmap("route", CASES / "maps/nulls.json", "a", "b").stdout, r"(?s)^a to b: .*bus L toward b\n")

    def test_an_exact_spelling_beats_a_folded_namesake(self):
        self.assertEqual(self.route(CASES / "maps/exact-name.yaml", "Depot", "かっこう前")["to"], "l")

    def test_a_comma_may_mark_thousands(self):
        self.assertIn("2500", self.refused("check", CASES / "maps/thousands-comma.yaml", saying=r"2\.5"))

    def test_a_slip_beside_an_accent(self):
        self.refused("route", "porto", "Bolhoa", "Lapa", saying="Bolhão")
        self.refused("check", self.write("stops: [{id: Bolhão, x: 0, y: 0}]\nlinks: [{from: Bolhoa, to: Bolhão}]"), saying="mean 'Bolhão'")


if __name__ == "__main__":
    unittest.main()
