"""Plain graphs, in every spelling that a course might hand out."""

import json
import os
import signal
import unittest

from harness import CASES, Case

GRAPHS = CASES / "graphs"
SPELLINGS = [path for path in sorted(GRAPHS.iterdir()) if path.stem not in ("inconsistent", "overestimate")]


def path_of(trip):
    return "".join(leg["stops"][0] for leg in trip["legs"]) + trip["to"]


class Spellings(Case):
    def cost(self, text, name, *args):
        return self.route(self.write(text, name), *args)["cost"]

    def test_dot_is_read_where_the_caller_ignores_sigchld(self):
        def ignoring():
            signal.signal(signal.SIGCHLD, signal.SIG_IGN)

        self.assertIn("cost 12.5", self.tmap("route", GRAPHS / "graph.dot", "S", "G", preexec_fn=ignoring).stdout)
        self.refused("check", self.write("graph {\n a -- \n}", "g.dot"), saying="syntax error", preexec_fn=ignoring)

    def test_one_graph_in_eight_spellings_also_once_imported(self):
        self.assertEqual(len(SPELLINGS), 8)
        for path in SPELLINGS:
            self.tmap("import", path, "-o", "saved.yaml")
            for graph in (path, "saved.yaml"):
                with self.subTest(path=path.name, graph=graph):
                    trip = self.route(graph, "S", "G")
                    self.assertEqual((trip["cost"], path_of(trip)), (12.5, "SBACDG"))
                    self.assertEqual(self.route(graph, "G", "S")["cost"], 12.5)
                    self.assertFalse({"time_s", "waits", "changes"} & set(trip))

    def test_every_command_takes_one(self):
        graph = GRAPHS / "edges.txt"
        self.assertIn("6 nodes, 9 edges", self.tmap("check", graph).stdout)
        self.assertIn("p sp 6 18", self.tmap("export", graph, "--format", "dimacs").stdout)
        self.assertIn("5 trips on 6 nodes", self.tmap("bench", graph, "--queries", 5).stdout)
        self.assertNotRegex(self.tmap("route", graph, "S", "G").stdout, "wait|min|stop")
        self.assertEqual(json.loads(self.tmap("route", "/dev/stdin", "S", "G", "--format", "json", input=graph.read_text()).stdout)["cost"], 12.5)

    def test_the_ways_of_writing_one_edge_and_then_another(self):
        for name, text in {
            "tabs.tsv": "from\tto\tcost\nA\tB\t1,5\nB\tC\t2\n",
            "commas in numbers.txt": "A B 1,5\nB C 2,0\n",
            "title.csv": "Homework 3,,\n\nStart,End,Distance (km)\nA,B,1.5\nB,C,2\n,,\n",
            "columns.csv": "id,Weight,Target,Source,Type\n7,1.5,B,A,Undirected\n8,2,C,B,Undirected\n",
            "unknown heading.csv": "de;para;custo\nA;B;1,5\nB;C;2\n",
            "arrows.txt": "# a comment\nA -> B : 1.5\nB -> C : 2  # another\n",
            "counts.txt": "3 2\nA B 1.5\nB C 2\n",
            "networkx.edgelist": "A B {'weight': 1.5}\nB C {'weight': 2}\n",
            "bars.txt": "A | B | 1.5\nB | C | 2\n",
            "utf16.txt": "A B 1.5\r\nB C 2\r\n".encode("utf-16"),
            "half.csv": ",A,B,C\nA,,1.5,-\nB,,,2\nC\n",
            "zeros.txt": "A B C\n0 1.5 0\n1.5 0 2\n0 2 0\n",
            "nines.txt": "  A B C\nA 0 1.5 999\nB 1.5 0 2\nC 999 2 0\n",
            "list.json": '[["A", "B", 1.5], ["B", "C", 2]]',
            "link.json": '{"directed": true, "graph": {}, "nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], "links": [{"source": "A", "target": "B", "weight": 1.5}, {"source": "B", "target": "C", "weight": 2}]}',
            "d3.json": '{"nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}], "links": [{"source": 0, "target": 1, "value": 1.5}, {"source": 1, "target": 2, "value": 2}]}',
            "pairs.yaml": "A: [[B, 1.5]]\nB: [{C: 2}]\nC: []\n",
            "nested.yaml": "graph:\n  A: {B: {weight: 1.5}}\n  B: [{to: C, cost: 2}]\n",
            "placed.yaml": "stops: [{id: A, x: 0, y: 0}, {id: B, x: 9, y: 0}, {id: C, x: 9, y: 9}]\nlinks: [{from: A, to: B, cost: 1.5}, {from: B, to: C, cost: 2}]",
            "chain.gv": '/* x */ digraph { subgraph cluster { A } edge [weight=2]; A -> B [weight="1.5"]; C -> B [dir=back] }',
            "default.graphml": '<graphml><key id="k" for="edge" attr.name="cost"><default>2</default></key><graph edgedefault="directed"><edge source="A" target="B"><data key="k">1.5</data></edge><edge source="B" target="C"/></graph></graphml>',
            "yed.graphml": '<graphml xmlns:y="y"><graph><node id="n0"><data><y:NodeLabel>A<y:Model/></y:NodeLabel></data></node><edge source="n0" target="C"><data><y:EdgeLabel>3.5<y:Model/></y:EdgeLabel></data></edge></graph></graphml>',
        }.items():
            with self.subTest(name):
                self.assertEqual(self.cost(text, name, "A", "C"), 3.5)

    def test_three_rows_of_numbers_are_a_matrix_only_with_an_empty_diagonal(self):
        self.assertEqual(self.cost("0 4 9\n4 0 1\n9 1 0\n", "m.txt", 0, 2), 5)
        self.assertEqual(self.cost("- 9 4\n9 - 1\n4 1 -\n", "m.txt", 0, 1), 5)
        self.assertEqual(self.cost(",1,2,3\n1,0,4,9\n2,4,0,1\n3,9,1,0\n", "m.csv", 1, 3), 5)
        self.assertEqual(self.cost("0 1 4\n1 2 7\n2 3 1\n", "e.txt", 0, 3), 12)

    def test_a_count_brings_the_nodes_that_have_no_edge(self):
        self.assertFalse(self.route(self.write("5\n2\n0 1 1\n1 2 1\n", "g.txt"), 0, 4, status=1)["found"])

    def test_fine_weights_stay_exact(self):
        self.assertEqual(self.cost("A B 0.0000004\nB C 0.0000005\nA C 0.000001\n", "g.txt", "A", "C"), 0.0000009)

    def test_direction_is_assumed_said_and_overruled(self):
        once, twice = self.write("A B 1\nB C 1\n", "once.txt"), self.write("A B 1\nB A 5\nB C 1\n", "twice.txt")
        self.assertIn("both ways", self.tmap("route", once, "C", "A").stderr)
        self.assertIn("one way", self.tmap("route", twice, "C", "A", status=1).stderr)
        self.assertNotIn("since", self.tmap("route", once, "C", "A", "--directed", status=1).stderr)
        self.assertEqual(self.route(twice, "C", "A", "--undirected")["cost"], 2)
        self.assertEqual(self.route(twice, "B", "A")["cost"], 5)

    def test_positions_and_names_come_from_a_second_file(self):
        edges = self.write("a,b,line,time\n1,2,9,3\n2,3,9,4\n", "edges.csv")
        self.write("id,latitude,longitude,name\n1,41,-8,Quay\n2,41.01,-8,Mill\n3,41.02,-8,Hill\n", "nodes.csv")
        self.assertEqual(self.route(edges, "quay", "hill", "--positions", "nodes.csv")["cost"], 7)
        self.assertEqual(self.route(edges, 1, 3, "--column", "line")["cost"], 18)
        self.tmap("import", edges, "nodes.csv", "-o", "map.yaml")
        self.assertEqual(json.loads(self.tmap("route", "map.yaml", 1, 2, "--format", "geojson").stdout)["features"][0]["geometry"]["coordinates"], [[-8, 41], [-8, 41.01]])

    def test_dimacs_finds_its_coordinates(self):
        graph = self.write("c x\np sp 3 2\na 1 2 10\na 2 3 10\n", "g.gr")
        self.assertIn("no heuristic", self.tmap("route", graph, 1, 3).stdout)
        self.write("p aux sp co 3\nv 1 -8600000 41100000\nv 2 -8600000 41101000\nv 3 -8600000 41102000\n", "g.co")
        self.assertAlmostEqual(self.route(graph, 1, 3, "--trace")["trace"][0]["h"], 20, 1)
        self.route(graph, 3, 1, status=1)

    def test_a_grid_cuts_no_corner(self):
        grid = self.write("type octile\nheight 3\nwidth 4\nmap\n....\n.@..\n....\n", "g.map")
        self.tmap("import", grid, "-o", "grid.yaml")
        for name in (grid, "grid.yaml"):
            self.assertEqual(self.route(name, "0,1", "1,0")["cost"], 2)
            self.assertAlmostEqual(self.route(name, "0,0", "3,1")["cost"], 2 + 2 ** 0.5, 7)
        self.refused("route", grid, "1,1", "0,0", saying="no open cell")

    def test_times_need_no_positions(self):
        self.assertEqual(self.route(self.write("links: [{from: A, to: B, time: 2}, {from: B, to: C, time: 3}]"), "A", "C")["time_s"], 300)
        self.assertEqual(self.route(self.write("stops: [A, B]\nlines: [{id: L, headway: 2, stops: [A, B], times: [3]}]"), "A", "B")["time_s"], 240)

    def test_a_weight_beside_a_time_is_still_only_an_unknown_key(self):
        old = self.write("stops: [{id: A, x: 0, y: 0}, {id: B, x: 9, y: 0}]\nlinks: [{from: A, to: B, time: 2, cost: 7}]", "old.txt")
        self.assertEqual(self.route(old, "A", "B")["time_s"], 120)

    def test_a_layout_is_the_same_every_time(self):
        ring = self.write("".join(f"{i} {(i * 7 + 1) % 300} 1\n{i} {(i + 1) % 300} 2\n" for i in range(300)), "g.txt")
        self.assertEqual(*(self.tmap("draw", ring, "-o", "-").stdout for _ in range(2)))


class Refusals(Case):
    def test_each_names_its_line_and_cause(self):
        for name, text, saying in (
            ("g.txt", "A B 1\nB C -2e12\n", ":2:.*too large"),
            ("g.txt", "1 2 3 4\n2 3 4 5\n", "(?s):1:.*no heading.*--columns"),
            ("g.txt", "A B 1\nB C\n", ":2:.*no weight, though others have"),
            ("g.txt", "4 3\n1 2 1\n2 3 1\n", ":1:.*is the file whole"),
            ("g.csv", "from,to,p,q\nA,B,1,2\n", "either 'p' or 'q'.*--column"),
            ("g.csv", "id,x,y\nA,1,2\n", "table of positions"),
            ("g.csv", ",A,B,C\nA,0,1,2\nB,1,0,2\n", "3 columns and 2 rows"),
            ("g.csv", ",A,B\nA,0,far\nB,1,0\n", ":2:.*'far' is no weight"),
            ("g.yaml", "links: [{from: A, to: B, weight: 2,5}]", "comma splits"),
            ("g.yaml", "nodes: [A, B]\nedges: [[A, b, 1]]", "unknown node 'b'"),
            ("g.yaml", "edges: [[A, B, 1]]\nestimates: {B: {Z: 1}}", "unknown node 'Z'"),
            ("g.gr", "p sp 2 2\na 1 2 1\n", "only 1 follow"),
            ("g.gr", "p sp 2 1\na 1 3 1\n", ":2:.*from 1 to 2"),
            ("g.gr", "p sp 2000000000 1\n", "limits are 1000000 nodes"),
            ("g.txt", "A B 1e13\n", "limit is 10\\^12"),
            ("g.map", "type octile\nheight 2\nwidth 2\nmap\n..\n.\n", ":6:.*2 wide"),
            ("g.dot", "graph {\n a -- \n}", ":3:.*syntax error"),
            ("g.graphml", "<graphml><graph>", "ends too soon"),
            ("g.graphml", '<!DOCTYPE g [<!ENTITY a "b">]><graphml/>', "declares entities"),
            ("g.xml", "<svg/>", "<svg> is not read"),
        ):
            with self.subTest(text):
                self.refused("check", self.write(text, name), saying=saying)

    def test_what_a_graph_has_no_meaning_for(self):
        self.refused("route", GRAPHS / "links.yaml", "S", "G", "--at", "8:00", saying="no clock")
        self.refused("route", GRAPHS / "links.yaml", "S", "G", "--walk", 100, saying="nobody can walk")
        self.refused("route", "town", "Beach", "Orchard", "--directed", saying="for a plain graph")

    def test_without_graphviz_it_says_so(self):
        self.refused("check", GRAPHS / "graph.dot", saying="install the package graphviz", env={**os.environ, "PATH": str(self.folder)})


if __name__ == "__main__":
    unittest.main()
