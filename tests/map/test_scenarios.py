"""A scenario gives the answers of the whole map that it stands for."""

import copy
import json
import os
import random
import unittest

from harness import CASES, Case

SEEDS = range(max(1, 40 * int(os.environ.get("SEEDS_PERCENT", 100)) // 100))


def some_line(draw, name, ids):
    line = {"id": name, "mode": draw.choice(["bus", "metro"]), "headway": draw.randint(3, 25), "stops": draw.sample(ids, draw.randint(2, 5))}
    return {**line, **draw.choice([{}, {"first": "7:03", "last": "10:00"}, {"departures": "7:00-8:10 11:00-12:00"}]),
            **draw.choice([{}, {"speed": 25}, {"times": [draw.randint(2, 9) for _ in line["stops"][1:]]}])}


def some_place(draw):
    return {"x": draw.randint(0, 3000), "y": draw.randint(0, 3000)}


def some_city(draw):
    ids = [f"s{i}" for i in range(10)]
    return {"walking": {"radius": 500}, "stops": [{"id": stop, "name": f"Praça {stop}", **some_place(draw)} for stop in ids],
            "lines": [some_line(draw, f"L{i}", ids) for i in range(4)],
            "links": [{"from": ids[i], "to": ids[i + 1], "distance": 5000} for i in (0, 2, 4)], "changes": [{"at": "s1", "time": 3}]}


def edit_city(draw, city, layer):
    """Returns a scenario, and makes the same changes in the city."""
    new = {"id": f"n{layer}", **some_place(draw)}
    moved = {"id": draw.choice(city["stops"])["id"], **draw.choice([some_place(draw), {"wait": 4}])}
    next(stop for stop in city["stops"] if stop["id"] == moved["id"]).update(moved)
    city["stops"].append(new)
    ids = [stop["id"] for stop in city["stops"]]
    scenario = {"stops": [new, moved], "lines": [], "links": []}
    for line in draw.sample(city["lines"], 2):
        edit = draw.choice([{"headway": draw.randint(2, 30)}, {"speed": draw.randint(10, 60)}, {"stops": draw.sample(ids, 3)}, {"oneway": True}])
        if "speed" in edit or "stops" in edit:
            line.pop("times", None)
        line.update(edit)
        scenario["lines"].append({"id": line["id"].lower(), **edit})
    city["lines"].append(some_line(draw, f"N{layer}", ids))
    scenario["lines"].append({**city["lines"][-1], "stops": [stop.replace("s", "PRACA S") for stop in city["lines"][-1]["stops"]]})
    link, gone = draw.sample(city["links"], 2)
    link["time"] = draw.randint(1, 9)
    city["links"].remove(gone)
    city["links"].append({"from": new["id"], "to": ids[0], "mode": "road"})
    scenario.update(links=[{"from": link["to"], "to": link["from"], "time": link["time"]}, dict(city["links"][-1])], remove=[f"{gone['from']}-{gone['to']}"])
    scenario["walking"] = draw.choice([{"speed": 3.6}, {"radius": 800}])
    city["walking"].update(scenario["walking"])
    return scenario


class Scenarios(Case):
    def answers(self, name, ids, *flags):
        pairs = "".join(f"{a}\t{b}\n" for a in ids for b in ids)
        return [json.loads(line) for line in self.tmap("route", name, "--pairs", "-", "--format", "json", *flags, input=pairs).stdout.splitlines()]

    def test_a_city_with_random_edits_is_the_whole_map_written_out(self):
        rides = 0
        for seed in SEEDS:
            draw = random.Random(seed)
            city = some_city(draw)
            self.write(json.dumps(city), "0.yaml")
            for layer in (1, 2):
                scenario = copy.deepcopy(edit_city(draw, city, layer))
                closed = [draw.choice(city["lines"])["id"], draw.choice(city["stops"])["id"]] * (layer == 2)
                self.write(json.dumps({"base": str(layer - 1), **scenario, "close": closed}), f"{layer}.yaml")
            ids = [stop["id"] for stop in city["stops"]]
            for flags in ([], ["--at", "7:30"], ["--arrive-by", "11:40"]):
                with self.subTest(seed=seed, flags=flags):
                    whole = self.answers(self.write(json.dumps(city)), ids, "--avoid", ",".join(closed), *flags)
                    self.assertEqual(self.answers("2.yaml", ids, *flags), whole)
                    rides += sum(len(trip["legs"]) > 1 for trip in whole)
        self.assertGreater(rides, 20 * len(SEEDS))

    def test_a_graph_with_random_edits_is_the_whole_graph_written_out(self):
        for seed in SEEDS:
            draw = random.Random(seed)
            directed = seed % 2 == 0
            pairs = [(a, b) for a in "ABCDEFG" for b in "ABCDEFG" if a < b or (directed and a != b)]
            edges = {pair: draw.randint(1, 3) for pair in draw.sample(pairs, 14)}
            listed = lambda some: [[*pair, weight] for pair, weight in some.items()]
            self.write(json.dumps({"directed": directed, "nodes": list("ABCDEFG"), "edges": listed(edges), "estimates": {"G": {"A": 1, "B": 1}}}), "base.json")
            edits = {pair: draw.choice([1, 2, 0.25, 7]) for pair in draw.sample(pairs + [("A", "X"), ("X", "G")], 6) if "D" not in pair}
            scenario = {"base": "base.json", "remove": ["D"], "nodes": ["X"], "estimates": {"G": {"B": 0.25, "C": 0.25}},
                        "edges": [edge if directed else [edge[1], edge[0], edge[2]] for edge in listed(edits)]}
            whole = {"directed": directed, "nodes": list("ABCEFGX"), "edges": [edge for edge in listed({**edges, **edits}) if "D" not in edge],
                     "estimates": {"G": {"A": 1, "B": 0.25, "C": 0.25}}}
            ours, theirs = (self.answers(self.write(json.dumps(text)), "ABCEFGX", "--ties", "name") for text in (scenario, whole))
            self.assertEqual([(trip.get("cost"), trip["expanded"]) for trip in ours], [(trip.get("cost"), trip["expanded"]) for trip in theirs], seed)

    def departures(self, name, span, *ends):
        return [trip["depart"][:5] for trip in self.route(name, *ends, "--at", span)["departures"] if trip["legs"][0]["mode"] != "walk"]

    def test_a_headway_holds_over_the_hours_that_the_line_runs(self):
        self.write("""
stops: [{id: a, x: 0, y: 0}, {id: b, x: 3000, y: 0}, {id: c, x: 6000, y: 0}]
waits: shared
lines:
  - id: L
    routes:
      - {stops: [a, b, c], headway: 40, times: [5, 5], departures: [{at: 7:00 7:40 16:00 16:40, seconds: 300 300}]}
      - {stops: [a, b], headway: 40, times: [5], departures: 7:20 16:20}
""", "base.yaml")
        name = self.write("base: base\nlines: [{id: L, headway: 15, speed: 60}]")
        self.assertEqual(self.departures(name, "6:00-17:00", "a", "b"), "07:00 07:15 07:30 07:40 16:00 16:15 16:30 16:40".split())
        self.assertEqual([self.route(name, "a", "b", *flags)["time_s"] for flags in ([], ["--at", "7:00"])], [450 + 180, 180])

    def test_porto_runs_line_e_every_five_minutes_on_every_day(self):
        name = self.write("base: porto\nlines: [{id: E, headway: 5}]", "porto.yaml")
        self.assertEqual(self.route(name, "Aeroporto", "Botica")["legs"][0]["wait_s"], 150)
        for day in ("tue", "sun"):
            self.assertEqual(len(self.departures(name, f"{day} 10:00-10:59", "Aeroporto", "Botica")), 12)
        self.assertEqual(*(self.departures(one, "3:00-7:00", "Aeroporto", "Botica")[0] for one in (name, "porto-metro")))

    def test_check_tells_of_a_headway_that_is_overruled(self):
        stops = "stops: [{id: a, x: 0, y: 0}, {id: b, x: 900, y: 0}]\nlines:\n"
        for line, saying in (("{id: L, headway: 5, stops: [a, b], departures: 7:00-9:00/20}", "3:20: warning: by the clock .* every 20 min"),
                             ("{id: L, headway: 5, routes: [{stops: [a, b], headway: 9}]}", "3:20: warning: .* every route has its own"),
                             ("{id: L, headway: 20, stops: [a, b], departures: 7:00-9:00/20}", "^$")):
            self.assertRegex(self.tmap("check", self.write(f"{stops}- {line}")).stderr, saying)
            self.assertEqual(self.tmap("route", "map.yaml", "a", "b").stderr, "")

    def test_degrees_go_wherever_there_is_an_origin(self):
        stops = "stops: [{id: a, x: 0, y: 0}, {id: b, lat: 41.01, lon: -8}]\nlinks: [{from: a, to: b}]\n"
        self.assertAlmostEqual(self.route(self.write("origin: {lat: 41, lon: -8}\n" + stops), "a", "b")["distance_m"], 1112, delta=3)
        self.refused("check", self.write(stops), saying="give the map an 'origin'")
        self.refused("check", self.write("base: porto-metro\nstops: [{id: x, lat: -8.63, lon: 41.14}]"), saying="2:9: .*swapped")

    def test_a_mistake_is_told_in_the_file_where_it_stands(self):
        (self.folder / "sub").mkdir()
        self.write("stops:\n- {id: a, x: 0, y: oops}", "sub/broken.yaml")
        self.write("base: ../map.yaml", "sub/back.yaml")
        self.write("base: broken", "sub/middle.yaml")
        for text, saying in (("base: sub/middle", r"sub/broken.yaml:2:20: .*\n +2 \| - \{id: a"),
                             ("\nbase: nowhere", "map.yaml:2:7: the base 'nowhere' is no file"),
                             ("base: /dev/null", "is no file"),
                             ("base: map", "circle"),
                             ("base: sub/back", "back.yaml:1:7: .*circle"),
                             ("base: town\nlines:\n- {id: Z, stops: [Ropewalk, Nowhere]}", "map.yaml:3:29: no stop is called 'Nowhere'"),
                             ("base: town\nlines:\n- {id: Z, headway: 4}", "3:8: there is no line 'Z'"),
                             ("base: town\nstops: [{name: Nowhere}]", "2:16: .*give it a position"),
                             ("base: town\nclose: [Nowhere]", "2:9: 'Nowhere' is no line"),
                             ("base: town\nremove: [Ropewalk]", "a line still calls there"),
                             ("base: romania\nedges: [[Arad, Sibiu, 9]]", "2:9: .*4 km"),
                             ("base: lecture\nedges: [[S, A, x]]", "2:16: 'x' is not a number"),
                             ("base: lecture\nestimates: 3", "2:12: 'estimates' has a table"),
                             ("base: maze\nedges: [[S, G, 1]]", "a grid has cells")):
            with self.subTest(text):
                self.refused("check", self.write(text), saying=saying)
        for number in range(10):
            self.write(f"base: {number - 1 if number else 'lecture'}", f"{number}.yaml")
        self.assertEqual(self.route("7.yaml", "S", "G")["cost"], 12)
        self.refused("check", "8.yaml", saying="the limit is 8")

    def test_a_whole_map_with_a_note_under_base_opens(self):
        name = self.write("base: camp\nstops: [{id: a, x: 0, y: 0}, {id: b, x: 80, y: 0}]\nlinks: [{from: a, to: b}]")
        self.assertEqual(self.route(name, "a", "b")["time_s"], 60)
        self.assertIn("read by itself", self.tmap("check", name).stderr)
        for graph in ("directed: true\nedges: [[a, b, 3]]", "format: 1\nnodes: [a, b]\nlinks: [{from: a, to: b, weight: 3}]"):
            self.assertEqual(self.route(self.write("base: camp\n" + graph), "a", "b")["cost"], 3)
        self.refused("check", self.write("base: camp\nedges: [[a, b, 3]]"), saying="the base 'camp' is no file")

    def test_what_names_a_removed_stop_goes_with_it(self):
        self.write("""
stops: [{id: a, x: 0, y: 0}, {id: b, x: 100, y: 0}, {id: c, x: 200, y: 0}]
links: [{from: a, to: b}, {from: b, to: c}, {from: a, to: c, time: 60}]
turns: [{no: [c, b, a]}]
changes: [{at: b, time: 1}]
shapes: [{from: a, to: b, via: [[50, 9]]}]
estimates: {c: {b: 1 min}, b: {a: 1 min}}
""", "base.yaml")
        self.assertEqual(self.route(self.write("base: base\nremove: [b]"), "a", "c")["time_s"], 3600)

    def test_walls_and_closures_last_through_a_chain_and_an_import(self):
        self.write("grid: ['S#G', '.#.', '...']\ndiagonals: no", "grid.yaml")
        self.assertEqual(self.route(self.write("base: grid\nopen: [1,0]", "a.yaml"))["cost"], 2)
        self.assertEqual(self.route(self.write("base: a\nclose: ['1,0']", "b.yaml"))["cost"], 6)
        self.assertEqual(self.route(self.write("base: b\nopen: [[1, 0]]", "c.yaml"))["cost"], 2)
        self.route(self.write("base: b\nremove: ['1,2']"), status=1)
        self.tmap("import", "b.yaml", "-o", "whole.yaml")
        self.assertEqual(self.route("whole.yaml")["cost"], 6)
        self.refused("import", "b.yaml", "-o", "grid.yaml", saying="an input too")

    def test_a_base_may_be_in_any_format(self):
        self.write((CASES / "graphs/edges.csv").read_text(), "edges.csv")
        self.assertEqual(self.route(self.write("base: edges.csv\nedges: [[S, G, 0.5]]"), "S", "G")["cost"], 0.5)


if __name__ == "__main__":
    unittest.main()
