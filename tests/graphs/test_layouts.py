"""Layouts are compared: a file comes back as the very same graph, or draws a warning."""
import csv
import json
import os
import random
import subprocess
import unittest

from harness import CASES, TMAP, Case

LAYOUTS = CASES / "layouts"
SEEDS = max(1, 6 * int(os.environ.get("SEEDS_PERCENT", 100)) // 100)


def lines(rows, mark=" "):
    return "".join(mark.join(map(str, row)) + "\n" for row in rows)


class Graph:
    """Every node has an edge out, and one pair is joined both ways, so that edges go one way."""

    def __init__(self, seed, names, weighted):
        self.random = random.Random(seed)
        size = self.random.randint(3, 8)
        self.nodes = {"letters": list("ABCDEFGH"), "from 0": list("01234567"), "from 1": list("12345678")}[names][:size]
        pairs = {(self.nodes[0], self.nodes[1]), (self.nodes[1], self.nodes[0])}
        for node in self.nodes * 2:
            pairs.add((node, self.random.choice([other for other in self.nodes if other != node])))
        self.weights = {pair: self.random.randint(1, 12) if weighted else 1 for pair in sorted(pairs)}
        self.edges = self.shuffled([(*pair, weight)[:2 + weighted] for pair, weight in self.weights.items()])
        self.counts = [(size, len(pairs))]

    def shuffled(self, rows):
        return self.random.sample(list(rows), len(rows))

    def lists(self, write):
        return lines(write(node, [edge[1:] for edge in self.edges if edge[0] == node]) for node in self.shuffled(self.nodes))

    def row(self, node, none):
        return [0 if node == other else self.weights.get((node, other), none) for other in self.nodes]

    def by_place(self):
        return [(self.nodes.index(edge[0]), self.nodes.index(edge[1]), *edge[2:]) for edge in self.edges]


def flat(pairs):
    return [cell for pair in pairs for cell in pair]


ANY, NAMED, FROM_0 = ("letters", "from 0", "from 1"), ("letters",), ("from 0",)
WRITERS = {
    "edges": (ANY, lambda g: lines(g.edges)),
    "edges as CSV": (ANY, lambda g: lines([("from", "to", "weight")[:len(g.edges[0])]] + g.edges, ",")),
    "arrows": (ANY, lambda g: lines((edge[0], "->", *edge[1:]) for edge in g.edges)),
    "counted edges": (ANY, lambda g: lines(g.counts + g.edges)),
    "counts on two lines": (ANY, lambda g: lines([[count] for count in g.counts[0]] + g.edges)),
    "counted edges and a trip": (ANY, lambda g: lines(g.counts + g.edges + [(g.nodes[0], g.nodes[2])])),
    "edges and an end mark": (ANY, lambda g: lines(g.edges + [["END"]])),
    "nodes and edges": (ANY, lambda g: lines(g.counts + [[node] for node in g.shuffled(g.nodes)] + g.edges)),
    "edges by place": (NAMED, lambda g: lines(g.counts + [[node] for node in g.nodes] + g.by_place())),
    "tags": (ANY, lambda g: lines(g.shuffled([("vertex", node) for node in g.nodes] + [("edge", *edge) for edge in g.edges]))),
    "adjacency": (NAMED, lambda g: g.lists(lambda node, out: [node, *flat(out)])),
    "adjacency with colons": (ANY, lambda g: g.lists(lambda node, out: [node + ":", ", ".join(" ".join(map(str, edge)) for edge in out)])),
    "adjacency with degrees": (ANY, lambda g: g.lists(lambda node, out: [node + ":", len(out), *flat(out)])),
    "matrix": (FROM_0, lambda g: lines(g.row(node, 0) for node in g.nodes)),
    "counted matrix": (FROM_0, lambda g: lines([[len(g.nodes)]] + [g.row(node, "inf") for node in g.nodes])),
    "matrix with names on top": (NAMED, lambda g: lines([g.nodes] + [g.row(node, -1) for node in g.nodes])),
    "matrix with names twice": (NAMED, lambda g: lines([["", *g.nodes]] + [[node, *g.row(node, "")] for node in g.shuffled(g.nodes)], ",")),
}


class Layouts(Case):
    def run_tmap(self, *args):
        return subprocess.run([TMAP, *args], cwd=self.folder, capture_output=True, text=True, timeout=60)

    def arcs(self, *args):
        """The arcs that a file gives, and what tmap says of it."""
        done = self.run_tmap("import", *args, "-o", "read.yaml")
        self.assertEqual(done.returncode, 0, done.stderr)
        found = {}
        for line in (self.folder / "read.yaml").read_text().split("links:")[1].strip().splitlines():
            link = {key.strip(): value.strip(' "\'') for key, value in (field.split(":") for field in line.strip(" -{}").split(","))}
            found[link["from"], link["to"]] = float(link["weight"])
            if "oneway" not in link:
                found[link["to"], link["from"]] = float(link["weight"])
        (self.folder / "read.yaml").unlink()
        return found, done.stderr

    def test_a_graph_comes_back_from_every_layout_or_draws_a_warning(self):
        for layout, (namings, write) in WRITERS.items():
            graphs = [Graph(seed, names, weighted) for seed in range(SEEDS) for names in namings for weighted in (False, True)]
            silent = 0
            for graph in graphs:
                with self.subTest(layout, text=write(graph)):
                    arcs, said = self.arcs(self.write(write(graph), "g.txt"))
                    silent += "warning" not in said
                    if "warning" not in said:
                        self.assertEqual(arcs, graph.weights)
            self.assertGreaterEqual(silent, len(graphs) * 0.6, layout)

    def test_the_flag_in_a_warning_picks_the_other_reading(self):
        for text, flag, edge in (("4 3\n1 2\n2 3\n1 4\n", "--skip 0", ("4", "3")),
                                 ("0 1 2\n1 0 3\n2 1 0\n", "--as edges", ("0", "1")),
                                 ("1: 2 3\n2: 3 1\n3: 1 2\n", "--as weighted-adjacency", ("1", "2"))):
            with self.subTest(text):
                first, said = self.arcs(self.write(text, "g.txt"))
                self.assertIn("give " + flag, said)
                second, said = self.arcs("g.txt", *flag.split())
                self.assertIn(edge, second)
                self.assertNotEqual(first, second)
                self.assertNotIn("can be read", said)

    def test_every_case(self):
        with open(LAYOUTS / "expected.tsv", encoding="utf-8") as table:
            rows = list(csv.DictReader(table, delimiter="\t"))
        self.assertGreater(len(rows), 25)
        for row in rows:
            with self.subTest(row["file"], what=row["what"]):
                done = self.run_tmap("route", LAYOUTS / row["file"], row["from"], row["to"], "--format", "json", *row["flags"].split())
                low, _, high = row["want"].split("=")[1].partition("..")
                cost = json.loads(done.stdout).get("cost") if done.returncode == 0 else None
                if cost is None or not float(low) <= cost <= float(high or low):
                    self.assertEqual("refusal" if done.returncode == 2 else "warning" * ("warning" in done.stderr), row["or"] or "right", done.stderr)
                elif not row["or"]:
                    self.assertNotIn("warning", done.stderr)

    def test_a_refusal_describes_the_file_and_names_flags_that_work(self):
        said = self.refused("check", LAYOUTS / "names-separator-edges.txt", saying="lines 2 to 5 are a number and a name; line 6 is a name; lines 7 to 10 are three numbers")
        self.assertNotIn("taken for", said)
        said = self.refused("check", self.write("1 2 3 4\n2 3 4 5\n", "g.txt"), saying="--columns 1,2,3 reads an edge list: 3 nodes")
        self.assertNotIn("--as", said)
        self.refused("check", self.write("#####\n#S q#\n#  G#\n#####\n", "m.txt"), saying=":2:.*cell 4")

    def test_rows_and_no_edge_are_checked(self):
        edges = self.write("A B 1\nB C 2\nC D 4\n", "g.txt")
        self.assertEqual(set(self.arcs(edges, "--rows", "2-2")[0]), {("B", "C"), ("C", "B")})
        for flags, saying in (("--rows 3-2", "first and the last"), ("--rows 2", "first and the last"), ("--rows 7-9", "leaves nothing"),
                              ("--rows 1-2 --skip 1", "not both"), ("--no-edge 0", "for a matrix"), ("--no-edge far", "takes a number")):
            self.refused("check", edges, *flags.split(), saying=saying)
        self.assertEqual(self.route(LAYOUTS / "matrix-999.txt", 0, 2, "--no-edge", "inf")["cost"], 999)

    def test_only_a_saved_map_may_have_no_edges(self):
        self.refused("check", self.write("nodes: [A, B]\n"), saying="no edges")
        self.assertIn("2 nodes", self.tmap("check", self.write("format: 1\nnodes: [A, B]\n")).stdout)

    def test_tiny_costs_are_shown(self):
        for flags in ((), ("--format", "csv")):
            self.assertIn("0.000000006", self.tmap("route", LAYOUTS / "tiny-weights.txt", "S", "G", *flags).stdout)

    def test_a_row_is_not_taken_for_a_comment_in_silence(self):
        def check(text):
            return self.tmap("check", self.write(text, "marks.csv")).stderr

        for text in ("from,to,w\nA,B,5\n#1,B,1\nA,#1,1\n", "A;B;5\nB;C;2\n#N/A;B;1\n", "~x\tB\t1\nA\tB\t5\nB\tC\t2\n"):
            self.assertIn("put it in quotes", check(text), text)
        for text in ("#from,to,w\nA,B,5\n#A,C,1\nC,B,1\n", "A,B,5\n# one, two, three\nB,C,2\n#end\n"):
            self.assertNotIn("warning", check(text), text)
        self.assertEqual(self.route(self.write('A,B,5\n"#1",B,1\nA,#1,1\n', "marks.csv"), "A", "B")["cost"], 2)

    def test_the_other_tables(self):
        for first in ("Beach,College,5,x", "Beach,College"):
            self.refused("assign", "town", self.write(first + "\nCollege,Beach,2\nOrchard,Beach,1\n", "d.csv"), saying=":1:.*does not fit")
        done = self.tmap("assign", "town", self.write("from,to,day,journeys\nBeach,College,mon,7\n", "d.csv"), "--format", "json")
        self.assertEqual(json.loads(done.stdout)["trips"], 7)
        self.assertIn("warning", self.tmap("assign", "town", self.write("from,to,day,n\nBeach,College,mon,7\n", "d.csv")).stderr)
        self.assertTrue(json.loads(self.tmap("route", "town", "--pairs", self.write('"Beach"\t"College"\n', "p.tsv"), "--format", "json").stdout)["found"])
        trace = self.route(self.write("S A 1\nA G 2\n", "g.txt"), "S", "G", "--trace", "--estimates", self.write("h,node\n3,S\n0,G\n", "h.csv"))["trace"]
        self.assertEqual(trace[0]["h"], 3)


if __name__ == "__main__":
    unittest.main()
