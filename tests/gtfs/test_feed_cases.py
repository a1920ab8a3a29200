"""A test for each row of cases/feeds/expected.tsv."""

import csv
import unittest

from feeds import FeedCase
from harness import CASES

FEEDS = CASES / "feeds"
ROWS = {row["feed"]: row for row in csv.DictReader((FEEDS / "expected.tsv").read_text().splitlines(), delimiter="\t")}
MINUTES = {"dwell": 10, "min-transfer": 24, "station-change": 22, "fast-transfer": 24.4, "rule-for-one-trip": 35, "in-seat": 50,
           "duplicate-trips": 35, "mixed-pickup": 35, "arrivals-only": 15, "semicolon-decimal-comma": 40, "inner-quotes": 35}


class Rows(FeedCase):
    def trip(self, name, status=0):
        """The feed itself and the map made from it have to agree."""
        self.imported(FEEDS / name)
        ends = ROWS[name]["from"], ROWS[name]["to"]
        trip = self.route("map.yaml", *ends, status=status)
        self.assertEqual(self.route(FEEDS / name, *ends, status=status), trip)
        return trip

    def test_every_row_has_a_test(self):
        named = {name for name in ROWS if hasattr(self, "test_" + name.removesuffix(".zip").replace("-", "_"))}
        self.assertEqual(named | set(MINUTES), set(ROWS))

    def test_times(self):
        for name, minutes in MINUTES.items():
            with self.subTest(name):
                self.assertAlmostEqual(self.trip(name)["time_s"] / 60, minutes, delta=0.05)

    def test_dwell(self):
        self.assertEqual(self.route(FEEDS / "dwell", "A", "C", "--by", "changes")["time_s"], 30 * 60)

    def test_forbidden_same_stop(self):
        self.assertFalse(self.trip("forbidden-same-stop", status=1)["found"])
        self.assertIn("forbidden change", self.tmap("route", "map.yaml", "A", "C", status=1).stdout)

    def test_in_seat(self):
        trip = self.trip("in-seat")
        self.assertEqual((trip["changes"], [leg.get("stays_aboard") for leg in trip["legs"]]), (0, [None, True]))
        self.assertIn("stay aboard: bus 2", self.tmap("route", "map.yaml", "A", "C").stdout)

    def test_flex_window(self):
        self.imported(FEEDS / "flex-window")
        self.assertNotIn("id: F", self.text)
        self.assert_noted(4, "on-demand calls")

    def test_taxi(self):
        self.refused("import", FEEDS / "taxi", "-o", "map.yaml", saying="(?s)taxis.*left out.*routes.txt, row 2: route_type '1500'")

    def test_stop_headsign(self):
        self.assertEqual(self.trip("stop-headsign")["legs"][0]["toward"], "Airport")
        self.assertEqual(self.route("map.yaml", "A", "C")["legs"][0]["toward"], "Inbound")

    def test_looping_shape(self):
        self.assertEqual(self.trip("looping-shape")["distance_m"], 4465)

    def test_wide_map(self):
        self.assertAlmostEqual(self.trip("wide-map")["distance_m"], 3870, delta=6)
        self.assertAlmostEqual(self.route("map.yaml", "A", "D")["distance_m"], 8680, delta=6)

    def test_inner_quotes(self):
        self.assertIn('to Birch "Mill": ', self.tmap("route", FEEDS / "inner-quotes", "A", "B").stdout)

    def test_code_page(self):
        self.assertIn("to Вокзал: ", self.tmap("route", FEEDS / "code-page", "A", "B", "--encoding", "windows-1251").stdout)
        self.imported(FEEDS / "code-page")
        self.assertIn("--encoding", self.summary)

    def test_zips_in_a_zip(self):
        self.imported(FEEDS / "zips-in-a-zip.zip")
        self.assertRegex(self.text, "(?s)google_bus:.*google_rail:")

    def test_two_folders(self):
        self.imported(FEEDS / "two-folders.zip")
        self.assertIn("5 stops, 2 lines", self.summary)


if __name__ == "__main__":
    unittest.main()
