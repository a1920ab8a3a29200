"""The rest of a course, from the command line: trees, depth-first search and negative weights."""

import csv
import json
import random
import unittest

from harness import CASES, Case

LINKS = CASES / "graphs/links.yaml"
NEGATIVE = "directed: true\nedges: [[S, A, 2], [S, B, 5], [B, A, -4], [A, G, 2]]"
CYCLE = "directed: true\nedges: [[S, A, 1], [A, B, 2], [B, C, -4], [C, A, 1], [C, G, 1], [X, S, 1]]"


class Trees(Case):
    def test_a_graph_lists_each_node_with_its_parent_and_cost(self):
        answer = self.route(LINKS, "S")
        self.assertEqual((answer["algorithm"], answer["found"], "to" in answer), ("dijkstra", True, False))
        self.assertEqual([tuple(node.values()) for node in answer["tree"]],
                         [("S", None, 0), ("B", "S", 2), ("A", "B", 3), ("C", "A", 8), ("D", "C", 10), ("G", "D", 12.5)])
        self.assertRegex(self.tmap("route", LINKS, "S").stdout, r"From S: 6 of 6 nodes reached\n\n +cost +node +parent\n +0  S\n +2  B +S\n")

    def test_only_what_is_reached_is_listed(self):
        for algorithm in ("dijkstra", "bfs", "dfs", "bellman-ford", "floyd-warshall"):
            tree = self.route(self.write("directed: true\nedges: [[A, B, 1], [B, C, 2]]"), "B", "--algorithm", algorithm)["tree"]
            self.assertEqual(tree, [{"stop": "B", "parent": None, "cost": 0}, {"stop": "C", "parent": "B", "cost": 2}])

    def test_a_city_has_the_times_of_its_trips_and_no_cycle(self):
        for name, origin, flags in (("town", "Beach", ()), ("town", "Beach", ("--at", "8:10")), ("town", "Beach", ("--walk", 900, "--waits", "every-stop")),
                                    ("porto-metro", "Trindade", ("--by", "changes")), ("porto-metro", "41.15,-8.61", ("--by", "distance"))):
            tree = {node["stop"]: node for node in self.route(name, origin, *flags)["tree"]}
            pairs = "".join(f"{origin}\t{stop}\n" for stop in tree)
            for line in self.tmap("route", name, "--pairs", "-", "--format", "json", *flags, input=pairs).stdout.splitlines():
                trip = json.loads(line)
                stop = trip["to"]
                self.assertEqual(tree[stop]["time_s"], trip["time_s"], (name, flags, stop))
                for _ in tree:
                    stop = stop and tree[stop]["parent"]
                self.assertIsNone(stop)

    def test_an_algorithm_that_needs_a_goal_says_so(self):
        self.assertIn("A* needs a goal, so this is Dijkstra", self.tmap("route", LINKS, "S", "--algorithm", "astar").stderr)
        self.refused("route", "town", "Beach", "--arrive-by", "9:00", saying="no goal")
        self.refused("route", "town", "Beach", "--alternatives", saying="give TO")

    def test_the_table_and_the_figure_go_to_the_end(self):
        rows = list(csv.reader(self.tmap("route", LINKS, "A", "--format", "csv").stdout.splitlines()))
        self.assertEqual(sorted(row[1] for row in rows[2:]), sorted("SABCDG"))
        figure = self.tmap("draw", LINKS, "A", "-o", "-").stdout
        self.assertIn("A to every node: Dijkstra", figure)
        self.assertIn("The shortest-path tree", figure)


class Grids(Case):
    def grid(self, *rows, diagonals=False):
        return self.write(json.dumps({"diagonals": diagonals, "grid": rows}))

    def test_a_digit_is_the_cost_of_entering(self):
        grid = self.grid("S92G")
        self.assertEqual([self.route(grid, *ends)["cost"] for ends in ((), ("S", "1,0"), ("1,0", "S"), ("G", "S"))], [12, 9, 1, 12])
        self.assertEqual(self.route(self.grid("S9G", "..."))["cost"], 4)
        self.assertAlmostEqual(self.route(self.grid("S9", "93", diagonals=True), "S", "1,1")["cost"], 3 * 2 ** 0.5, 6)
        self.refused("route", self.grid("S0G"), saying="1 to 9")

    def test_only_a_lone_s_and_g_are_a_trip_also_once_saved(self):
        self.tmap("import", "maze", "-o", "saved.yaml")
        self.assertEqual(self.route("saved.yaml"), self.route("maze"))
        self.refused("route", self.grid("SSG"), saying="usage")
        self.tmap("import", self.write("type octile\nheight 1\nwidth 3\nmap\nS.G\n", "swamp.map"), "-o", "saved.yaml")
        self.refused("route", "saved.yaml", saying="usage")

    def test_each_heuristic_is_exact_where_it_says_so(self):
        for seed in range(40):
            chance = random.Random(seed)
            cells = ["S", *chance.choices(".#259", (12, 3, 1, 1, 1), k=9 * 8 - 2), "G"]
            grid = self.grid(*("".join(cells[i:i + 9]) for i in range(0, 72, 9)), diagonals=seed % 2 == 1)
            best = {node["stop"]: node["cost"] for node in self.route(grid, "S")["tree"]}.get("8,7")
            for name in ("euclidean", "manhattan", "octile"):
                trip = self.route(grid, "--heuristic", name, "--heap", ("binary", "fibonacci", "bucket")[seed % 3], status=int(best is None))
                self.assertEqual("best" in trip, name == "manhattan" and seed % 2 == 1 and best is not None)
                self.assertEqual(trip.get("best", trip).get("cost"), best)

    def test_the_heuristic_that_suits_the_moves_goes_straight_there(self):
        for name, diagonals, steps in (("manhattan", False, 29), ("octile", True, 20)):
            grid = self.grid("S" + "." * 19, *["." * 20] * 8, "." * 19 + "G", diagonals=diagonals)
            self.assertEqual(self.route(grid, "--heuristic", name)["expanded"], steps)
            self.assertGreater(self.route(grid)["expanded"], 2 * steps)
        self.assertRegex(self.route("romania", "Arad", "Bucharest", "--heuristic", "manhattan")["note"], "Manhattan distance can overestimate")


class Checks(Case):
    def test_one_way_edges_are_no_fault(self):
        def said(edges):
            return self.tmap("check", self.write(f"directed: true\nedges: {edges}")).stdout

        for name in ("lecture", "braess"):
            self.assertRegex(self.tmap("check", name).stdout, r"^(?!(?s:.*)unreachable)(?s:.*)in one piece, and directed with no cycle")
        self.assertIn("directed, with 2 strongly connected components", said("[[A, B], [B, A], [B, C]]"))
        self.assertRegex(said("[[A, B], [B, C], [X, Y]]"), "1 unreachable part.*\n  X and 1 more\nIt is directed with no cycle")


class NegativeWeights(Case):
    def test_bellman_ford_is_the_default_and_dijkstra_is_marked(self):
        graph = self.write(NEGATIVE)
        self.assertEqual([self.route(graph, "S", "G")[key] for key in ("algorithm", "cost")], ["bellman-ford", 3])
        wrong = self.route(graph, "S", "G", "--algorithm", "dijkstra")
        self.assertEqual((wrong["cost"], wrong["best"]["cost"]), (4, 3))
        self.assertRegex(wrong["note"], "^not guaranteed best")
        self.assertRegex(self.tmap("route", graph, "S", "--algorithm", "dijkstra").stdout, r"(?s)not guaranteed best.* 2  A +S; the best is 1\n")

    def test_whatever_cannot_take_them_says_why(self):
        graph = self.write(NEGATIVE)
        for algorithm in ("astar", "alt", "greedy", "bidirectional", "ch"):
            self.refused("route", graph, "S", "G", "--algorithm", algorithm, saying="negative weight; Bellman-Ford")
        self.refused("assign", graph, self.write("from,to,trips\nS,G,1\n", "demand.csv"), saying="negative weight")

    def test_a_cycle_is_named_in_order(self):
        for ends in (("S", "G"), ("S",), ("S", "X")):
            for algorithm in ("bellman-ford", "floyd-warshall"):
                answer = self.route(self.write(CYCLE), *ends, "--algorithm", algorithm, status=1)
                self.assertEqual((answer["negative_cycle"], answer["found"]), (["A", "B", "C"], False))
        self.assertIn("A → B → C → A is a negative cycle", self.tmap("draw", "map.yaml", "S", "-o", "-", status=1).stdout)

    def test_one_undirected_edge_suggests_the_flag(self):
        graph = self.write("A B 1\nB C -1\n", "g.txt")
        self.assertIn("--directed", self.tmap("route", graph, "A", "C", status=1).stdout)
        self.assertEqual(self.route(graph, "A", "C", "--directed")["cost"], 0)

    def test_each_has_its_own_table(self):
        def table(algorithm):
            return list(csv.reader(self.tmap("route", self.write(NEGATIVE), "S", "--algorithm", algorithm, "--format", "csv").stdout.splitlines()))

        self.assertEqual(table("bellman-ford")[::2], [["pass", *"SABG"], ["1", "0", "1 (B) *", "5 (S) *", "4 (A) *"],
                                                      ["3", "0", "1 (B)", "5 (S)", "3 (A)"]])
        self.assertIn(["B", "S", "0", "1 *", "5", "3 *"], table("floyd-warshall"))
        self.assertEqual([row[1:3] for row in table("dfs")[2:]], [["S", "0"], ["A", "1"], ["G", "2"], ["B", "1"]])


class Details(Case):
    def test_a_cell_of_a_maze_can_be_avoided(self):
        maze = self.write("S...\n....\n.##.\n.#..\n...G\n", "open.txt")
        for avoid in ("0,1", "0,1,1,1", "0,0-0,1, 1,1"):
            self.assertEqual(self.route(maze, "S", "G", "--avoid", avoid)["legs"][0]["stops"][1], "1,0")
        self.route(maze, "S", "G", "--avoid", "0,1,1,0", status=1)
        self.refused("route", maze, "S", "G", "--avoid", "0,9", saying="'0,9'")

    def test_a_weighted_search_claims_no_more_than_it_knows(self):
        def page(*flags):
            return self.tmap("draw", "romania", "Arad", "Bucharest", "--by", "distance", "--format", "html", "-o", "-", *flags).stdout

        self.assertIn("Nothing in the queue can beat that", page())
        self.assertIn("a cheaper path may exist", page("--weight", "5"))
        self.assertNotRegex(page("--algorithm", "hub").split('id="data"')[1].split("</script>")[0], '[Qq]ueue(?!")')


if __name__ == "__main__":
    unittest.main()
