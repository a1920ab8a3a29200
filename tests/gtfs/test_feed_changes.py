"""Transfers, platforms and staying aboard."""

import unittest

from feeds import STOPS, TIMES, TRIPS, FeedCase, trip

TRANSFERS = "from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_route_id,to_route_id,from_trip_id,to_trip_id\n"


class Changes(FeedCase):
    def network(self, transfers, second_platform="41.02,-8"):
        """Line 1 runs from a to platform p of Hub. Lines 2 and 3 leave its platform q, for c and for d."""
        self.load("--hours", "08:00-08:20", transfers=TRANSFERS + transfers,
                  stops=STOPS + f"a,A,41,-8\nhub,Hub,41.02,-8,1\np,P,41.02,-8,0,hub\nq,Q,{second_platform},0,hub\nc,C,41.04,-8\nd,D,41.02,-8.04\n",
                  routes="route_id,route_type\n1,3\n2,3\n3,3\n", trips=TRIPS + "1,work,t1\n2,work,t2\n3,work,t3\n",
                  stop_times=TIMES + trip("t1", "a 8:00, p 8:05") + trip("t2", "q 8:07, c 8:12") + trip("t3", "q 8:10, d 8:15"))

    def change_s(self, to):
        """Two waits of ten minutes and two rides of five are the rest."""
        return round(self.route("map.yaml", "a", to)["time_s"] - 1800)

    def test_the_most_particular_rule_holds_and_only_for_its_own_change(self):
        for rules, to_c, to_d in (("", 0, 0), ("hub,hub,2,180\n", 180, 180), ("p,q,2,240\nhub,hub,2,180\n", 240, 240),
                                  ("q,p,2,240\n", 0, 0), ("hub,hub,2,180\nhub,hub,2,30,1,2\n", 30, 180),
                                  ("hub,hub,2,180\nhub,hub,1,,,3\n", 180, 0), ("hub,hub,2,180\np,q,0\n", 0, 0),
                                  ("hub,hub,2,180\np,q,2,30,,,t1,t2\n", 180, 180)):
            with self.subTest(rules):
                self.network(rules)
                self.assertEqual((self.change_s("c"), self.change_s("d")), (to_c, to_d))

    def test_the_walk_between_platforms_counts_unless_the_feed_gives_a_time(self):
        for rules, seconds in (("", 217), ("hub,hub,2,60\n", 60), ("p,q,2,60\n", 60), ("p,q,2,\n", 217), ("p,q,0,0\n", 217), ("p,q,0,90\n", 90), ("hub,hub,2,300\n", 300)):
            self.network(rules, second_platform="41.022,-8")
            self.assertAlmostEqual(self.change_s("c"), seconds, delta=1)

    def test_a_change_forbidden_for_one_line(self):
        self.network("hub,hub,3,,,2\n")
        self.route("map.yaml", "a", "c", status=1)
        self.assertEqual(self.change_s("d"), 0)
        self.assertEqual(self.route("map.yaml", "hub", "c")["time_s"], 900)

    def test_a_rule_costs_nothing_at_the_ends_of_a_trip(self):
        self.network("hub,hub,2,180\n")
        self.assertEqual([self.route("map.yaml", *ends)["time_s"] for ends in (("a", "hub"), ("hub", "c"))], [900, 900])

    def test_staying_aboard_sits_out_the_layover_and_ignores_the_rules(self):
        self.network("hub,hub,3\n,,4,,,,t1,t2\n,,5,,,,t1,t3\n")
        self.assertEqual(self.route("map.yaml", "a", "c")["time_s"], 600 + 12 * 60)
        self.route("map.yaml", "a", "d", status=1)

    def test_a_platform_id_finds_its_station(self):
        self.network("")
        for source in ("map.yaml", "feed.zip"):
            self.assertEqual(self.route(source, "q", "c")["from"], "hub")

    def test_lisbon_has_stands_and_change_times(self):
        self.assertRegex(self.tmap("route", "lisbon-metro", "Aeroporto", "Rossio").stdout, r"toward São Sebastião\n.*\n  Alameda\n +: change 3")


class Commands(FeedCase):
    def test_every_command_opens_a_feed_with_its_flags(self):
        self.load(pathways="pathway_id\nw\n")
        self.assertRegex(self.tmap("check", "feed.zip").stdout, "(?s)3 stops.*Not modelled:\n +1  pathways")
        self.assertEqual(*(self.tmap("export", source, "--format", "dot").stdout for source in ("feed.zip", "map.yaml")))
        self.assertIn("dijkstra", self.tmap("bench", "feed.zip", "--queries", 3).stdout)
        self.assertEqual(self.route("feed.zip", "a", "c", "--hours", "08:00-08:30")["time_s"], 23 * 60)
        self.refused("route", "map.yaml", "a", "c", "--hours", "8-9", saying="is for a GTFS feed")

    def test_long_walks_are_shorter_with_no_water_to_stop_them(self):
        self.assertIn("longest: 800", self.load())
        ring = "[[-8.1, 42], [-7.9, 42], [-7.9, 42.1], [-8.1, 42]]"
        self.assertIn("longest: 1500", self.load("--water", self.write(f'{{"type": "Polygon", "coordinates": [{ring}]}}', "w.json")))


if __name__ == "__main__":
    unittest.main()
