"""Finding a place by what a resident types, and reading the trip that comes back."""

import random
import re
import unittest
from xml.etree import ElementTree

from harness import Case

NAMES = ("Hosp. Sto. António", "Hospital São João", "Campanhã", "Estação de Gaia", "Estação de Leça", "Estação de Avintes",
         "Krankenhaus Nord", "Hauptstr. Ost", "Terminal 1", "Casa da Música")
TOWN = "stops:\n" + "".join(f"- {{id: s{i}, name: {name}, x: {900 * i}, y: 0}}\n" for i, name in enumerate(NAMES)) + (
    f"lines: [{{id: L, mode: bus, headway: 5, stops: [{', '.join(f's{i}' for i in range(len(NAMES)))}]}}]")


def minutes(text):
    found = re.fullmatch(r"(?:(\d+) h )?([\d.]+|<1)(?: min)?", text)
    return 60 * int(found[1] or 0) + (0 if found[2] == "<1" else float(found[2]))


class Finding(Case):
    def test_an_abbreviation_stands_for_its_word_and_the_command_says_so(self):
        for typed, name in (("hospital santo antonio", NAMES[0]), ("hosp. s. joao", "Hospital São João"), ("casa musica", "Casa da Música"),
                            ("krankenh. nord", "Krankenhaus Nord"), ("hospital de sao joao", "Hospital São João")):
            with self.subTest(typed):
                done = self.tmap("route", self.write(TOWN), typed, "s2")
                self.assertIn(f"is taken for {name}.", done.stderr)
                self.assertTrue(done.stdout.startswith(name))

    def test_what_is_only_near_is_offered_first_and_not_taken(self):
        for typed, name in (("estacao de campanha", "Campanhã"), ("hospital santo antonoi", NAMES[0]), ("terminal 12", "Terminal 1"),
                            ("hauptstrasse ost", "Hauptstr. Ost"), ("casadamusica", "Casa da Música")):
            with self.subTest(typed):
                self.refused("route", self.write(TOWN), typed, "s1", saying=rf"nearest are:\n  s\d  {name}")

    def test_a_command_says_which_of_two_streets_it_takes(self):
        said = self.tmap("route", "porto", "avenida da republica", "Trindade").stderr
        other = re.search(r"2 streets are called Avenida da República; this is the one near .*, give (\S+)\.", said)[1]
        self.assertIn("Avenida da República to Trindade", self.tmap("route", "porto", other, "Trindade").stdout)


class Reading(Case):
    def test_a_trip_that_is_nearly_as_fast_with_fewer_rides_is_mentioned(self):
        self.assertIn("1 change\nOn foot: 14:00-14:07.\n", self.tmap("route", "porto", "Aliados", "Bolhão", "--at", "14:00").stdout)
        for slow, said in ((24, "With no changes: 25 min.\n"), (28, "")):
            town = self.write("stops: [{id: A, x: 0, y: 0}, {id: B, x: 4000, y: 0}, {id: C, x: 8000, y: 0}]\nlines:\n"
                              "- {id: 1, mode: bus, headway: 2, stops: [A, B], times: [10]}\n"
                              "- {id: 2, mode: bus, headway: 2, stops: [B, C], times: [10]}\n"
                              f"- {{id: 3, mode: bus, headway: 2, stops: [A, C], times: [{slow}]}}\n")
            self.assertIn(f"22 min, 8 km, 1 change\n{said}\n", self.tmap("route", town, "A", "C").stdout)

    def test_a_walk_between_stops_of_one_name_is_one_change(self):
        town = self.write("walking: {radius: 100}\nstops: [{id: A, x: 0, y: 0}, {id: m1, name: Mouta, x: 4000, y: 0}, {id: m2, name: Mouta, x: 4015, y: 0},"
                          " {id: C, x: 8000, y: 0}]\nlines:\n- {id: 1, mode: bus, headway: 2, stops: [A, m1]}\n"
                          "- {id: 2, mode: bus, headway: 2, stops: [m2, C]}\n")
        text = self.tmap("route", town, "A", "C").stdout
        self.assertEqual(text.count("Mouta\n"), 2)  # as the first bus's headsign, and as the stop
        self.assertRegex(text, r"  Mouta\n    : change [^\n]*\n    \| bus 2")
        self.assertEqual([leg["mode"] for leg in self.route(town, "A", "C")["legs"]], ["bus", "walk", "bus"])

    def test_times_add_up_as_shown(self):
        ids = re.findall(r"(?m)^c stop \d+ \d+ (.*)", self.tmap("export", "porto-metro", "--format", "dimacs").stdout)
        chance = random.Random(1)
        pairs = "".join("\t".join(chance.sample(ids, 2)) + "\n" for _ in range(150))
        time = r"(\d+ h \d+|[\d.<]+ min)"
        for flags in ((), ("--at", "15:00")):
            trips = self.tmap("route", "porto-metro", "--pairs", "-", *flags, input=pairs).stdout.split("A* expanded")[:-1]
            self.assertEqual(len(trips), 150)
            for trip in trips:
                total = minutes(re.search(time, trip)[1])
                self.assertAlmostEqual(sum(map(minutes, re.findall(rf"(?:wait|ride|walk|change|dwell) {time}", trip))), total, msg=trip)
                if flags:
                    leave, arrive = (60 * int(h) + int(m) for h, m in re.findall(r"(?:leave|arrive) (\d+):(\d+)", trip))
                    self.assertEqual(arrive - leave, total, trip)


class Figures(Case):
    def drawn(self, *args):
        return ElementTree.fromstring(self.tmap("draw", *args, "-o", "-").stdout)

    def test_a_city_has_its_strokes_and_badges(self):
        figure = self.drawn("porto-metro")
        self.assertGreater(len(figure.find(".//*[@class='corridors']")), 80)
        self.assertLessEqual(set("ABCDEF"), set(figure.itertext()))

    def test_reach_is_drawn_as_bands_with_cumulative_counts(self):
        figure = self.drawn("porto-metro", "Trindade", "--reach")
        areas = [sum(map(int, re.findall(r"h(\d+)", band.get("d")))) for band in figure.findall(".//*[@class='band']")]
        self.assertEqual(len(set(areas)), 6)
        self.assertEqual(areas, sorted(areas, reverse=True))
        times = [stop["time_s"] for stop in self.route("porto-metro", "Trindade")["tree"]]
        legend = re.findall(r"within (\d+) min: (\d+) stops", "|".join(figure.itertext()))
        self.assertEqual(len(legend), 5)
        for limit, count in legend:
            self.assertEqual(int(count), sum(time <= 60 * int(limit) for time in times))
        self.refused("draw", "town", "Beach", "Stadium", "--reach", "-o", "-", saying="no TO")


if __name__ == "__main__":
    unittest.main()
