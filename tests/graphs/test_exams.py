"""A course's rules, exercises and marking, each held against a plain reference."""
import json
import os
import random
import re
import unittest

from harness import Case


def seeds(usual):
    return range(max(1, usual * int(os.environ.get("SEEDS_PERCENT", 100)) // 100))


def natural(name):
    return [(0, int(part)) if part.isdigit() else (1, part.lower()) for part in re.findall(r"\d+|\D", name)]


class Graph:
    def __init__(self, nodes, edges, h=None):
        self.nodes, self.edges, self.h = nodes, edges, h or dict.fromkeys(nodes, 0)

    @staticmethod
    def random(seed):
        chance = random.Random(seed)
        nodes = chance.sample(["S", "G", "A", "b", "C", "n2", "n10"], 7)
        pairs = chance.sample([(u, v) for u in nodes for v in nodes if u != v and (u, v) != ("S", "G")], 16)
        return Graph(nodes, [(u, v, chance.randint(1, 3)) for u, v in pairs], {node: chance.randint(0, 4) * (node != "G") for node in nodes})

    @staticmethod
    def of_exercise(text):
        edges = [(u, v, int(w)) for u, v, w in re.findall(r"from: (\w), to: (\w), weight: (-?\d+)", text)]
        edges += [(v, u, w) for u, v, w in edges if "directed: false" in text]
        return Graph(re.findall(r"id: (\w)", text), edges, {node: int(h) for node, h in re.findall(r"(?m)^    (\w): (\d+)", text)})

    def text(self):
        return json.dumps({"directed": True, "nodes": self.nodes, "edges": self.edges, "estimates": {"G": self.h}})

    def orders(self, algorithm, ties=None, reopens=True):
        """Every legal run, as its (node, g) in order and its events; with a rule for ties, the one run."""
        def out(u):
            edges = [(v, w) for tail, v, w in self.edges if tail == u]
            return sorted(edges, key=lambda edge: natural(edge[0])) if ties == "name" else edges

        def go(order, g, queued, events):
            if not queued or (order and order[-1][0] == "G"):
                yield order, events
                return
            key = {"dijkstra": lambda v: g[v], "astar": lambda v: g[v] + self.h[v], "greedy": lambda v: self.h[v],
                   "bfs": lambda v: queued[v], "dfs": lambda v: -queued[v]}[algorithm]
            tied = [v for v in queued if key(v) == min(map(key, queued))]
            if ties and algorithm in ("bfs", "dfs"):
                tied = tied[:1]
            elif ties:
                tied = [{"file": min(tied, key=self.nodes.index), "name": min(tied, key=natural), "fifo": tied[0], "lifo": tied[-1]}[ties]]
            for u in tied:
                new_g, new_queued, new_events = dict(g), {v: at for v, at in queued.items() if v != u}, set(events)
                for v, w in out(u) if u != "G" else ():
                    is_closed = v in g and v not in new_queued
                    is_taken = v not in g or (algorithm == "dfs" or (algorithm != "bfs" and g[u] + w < g[v]))
                    if is_taken and (not is_closed or (algorithm == "astar" and reopens)):
                        new_events.add("reopening" if is_closed else "decrease-key" if v in g else "insert")
                        new_queued.pop(v, None)
                        new_g[v], new_queued[v] = g[u] + w, len(order) + 1
                yield from go(order + [(u, g[u])], new_g, new_queued, new_events)

        return list(go([], {"S": 0}, {"S": 0}, set()))

    def paths_taken(self, algorithm, ties, most=60):
        """The paths that a tree search expands, each with its g; or None if it needs more steps."""
        rank = {"file": self.nodes.index, "name": natural}.get(ties)
        queue, taken, made = [(["S"], 0, 0)], [], 1
        while queue and len(taken) < most and not (taken and taken[-1][0][-1] == "G"):
            def key(entry):
                path, g, number = entry
                if algorithm in ("bfs", "dfs"):
                    return len(path) * (1 if algorithm == "bfs" else -1), number
                cost = {"dijkstra": g, "astar": g + self.h[path[-1]], "greedy": self.h[path[-1]]}[algorithm]
                return cost, rank(path[-1]) if rank else 0, -number if ties == "lifo" else number
            path, g, _ = queue.pop(queue.index(min(queue, key=key)))
            taken.append((path, g))
            edges = [(v, w) for u, v, w in self.edges if u == path[-1]]
            for v, w in sorted(edges, key=lambda edge: natural(edge[0])) if ties == "name" else edges:
                queue.append((path + [v], g + w, made))
                made += 1
        return taken if len(taken) < most else None

    def distances(self, source, edges=None):
        """None after a negative cycle."""
        g = {source: 0}
        for _ in self.nodes:
            before = dict(g)
            for u, v, w in edges or self.edges:
                if u in g and g[u] + w < g.get(v, 1e9):
                    g[v] = g[u] + w
        return g if g == before else None


class Rules(Case):
    def table(self, *flags):
        return [line.split(",") for line in self.tmap("route", "g.json", "S", "G", "--format", "csv", *flags).stdout.splitlines()]

    def test_every_rule_gives_the_order_of_the_reference(self):
        for seed in seeds(12):
            graph = Graph.random(seed)
            self.write(graph.text(), "g.json")
            status = int("G" not in graph.distances("S"))
            for algorithm, search in (("dijkstra", "reopen"), ("astar", "reopen"), ("astar", "graph"), ("greedy", "graph"), ("bfs", "graph"), ("dfs", "graph")):
                for ties in ("file", "name", "fifo", "lifo"):
                    heap = ("binary", "fibonacci", "bucket")[seed % 3]
                    with self.subTest(seed=seed, algorithm=algorithm, search=search, ties=ties):
                        trace = self.route("g.json", "S", "G", "--trace", "--algorithm", algorithm, "--ties", ties, "--search", search, "--heap", heap, status=status)["trace"]
                        self.assertEqual([(step["stop"], step["g"]) for step in trace], graph.orders(algorithm, ties, search == "reopen")[0][0])

    def test_tree_search_takes_the_paths_of_the_reference_and_is_marked_by_them(self):
        for seed in seeds(8):
            graph = Graph.random(seed)
            self.write(graph.text(), "g.json")
            for algorithm in ("dijkstra", "astar", "greedy", "bfs", "dfs"):
                for ties in ("file", "name", "fifo", "lifo"):
                    taken = graph.paths_taken(algorithm, ties)
                    if not taken:
                        continue
                    flags = ("--algorithm", algorithm, "--ties", ties, "--search", "tree")
                    with self.subTest(seed=seed, flags=flags):
                        answer = self.route("g.json", "S", "G", "--trace", *flags, status=int(taken[-1][0][-1] != "G"))
                        self.assertEqual([(step["path"].split("-"), step["g"]) for step in answer["trace"]], taken)
                        self.assertEqual(answer.get("cost", taken[-1][1]), taken[-1][1])
                        self.write("".join(f"{path[-1]} {g}\n" for path, g in taken), "a.txt")
                        self.assertEqual(self.tmap("mark", "g.json", "S", "G", *flags, "--answer", "a.txt").stdout, "correct\n")

    def test_tree_search_tabulates_its_queue_and_stops_at_its_limit(self):
        self.write(Graph(list("SAG"), [("S", "A", 1), ("A", "S", 1), ("A", "G", 3)]).text(), "g.json")
        self.assertIn("2,A,S-A,1,\"S-A-S 2, S-A-G 4\"", self.tmap("route", "g.json", "S", "G", "--algorithm", "dijkstra", "--search", "tree", "--format", "csv").stdout)
        self.refused("route", "g.json", "S", "G", "--algorithm", "dfs", "--search", "tree", saying="limit of 10,000 paths.*S-A-S-A")
        self.refused("route", "g.json", "S", "G", "--algorithm", "bellman-ford", "--search", "tree", saying="not for bellman-ford")

    def test_a_graph_has_rules_of_its_own_which_flags_overrule(self):
        self.write("ties: name\nsearch: tree\nedges: [[S, B, 1], [S, A, 1], [A, G, 1]]\n", "g.yaml")
        self.tmap("import", "g.yaml", "-o", "saved.yaml")
        for name in ("g.yaml", "saved.yaml"):
            self.assertEqual([step["path"] for step in self.route(name, "S", "G", "--trace")["trace"]], ["S", "S-A", "S-B", "S-A-G"])
        self.assertEqual([step["stop"] for step in self.route("g.yaml", "S", "G", "--trace", "--ties", "file", "--search", "graph")["trace"]], list("SBAG"))
        self.assertIn("rule for ties", self.tmap("mark", "g.yaml", "S", "G", "--answer", self.write("S B A G", "a.txt"), status=1).stdout)
        self.assertIn("no rule", self.tmap("check", self.write("ties: nmae\nedges: [[S, G, 1]]\n")).stderr)

    def test_names_order_the_columns_the_passes_and_k(self):
        self.write(Graph(["S", "n10", "n2", "G"], [("S", "n10", 1), ("n10", "n2", 1), ("n2", "G", 1)]).text(), "g.json")
        rows = self.table("--algorithm", "floyd-warshall", "--ties", "name")
        self.assertEqual(rows[0][2:], ["G", "n2", "n10", "S"])
        self.assertEqual([row[0] for row in rows[5::4]], ["G", "n2", "n10", "S"])
        self.assertEqual(len(self.table("--algorithm", "bellman-ford", "--ties", "name")) - len(self.table("--algorithm", "bellman-ford")), 2)
        self.refused("route", "town", "Beach", "College", "--ties", "name", saying="no lines")

    def test_graph_search_owns_up_to_an_inconsistent_h(self):
        self.write(Graph(list("SACG"), [("S", "A", 1), ("S", "C", 5), ("A", "C", 2), ("C", "G", 6)], {"S": 2, "A": 7, "C": 1, "G": 0}).text(), "g.json")
        self.assertEqual(self.route("g.json", "S", "G")["cost"], 9)
        self.assertEqual(self.route("g.json", "S", "G", "--search", "graph")["cost"], 11)
        self.assertRegex(self.tmap("route", "g.json", "S", "G", "--search", "graph").stdout, r"not guaranteed best(?s:.*)not\s+consistent")

    def test_a_blank_table_keeps_only_its_start(self):
        self.write(Graph.random(1).text(), "g.json")
        full, blank = self.table(), self.table("--blank")
        self.assertEqual(blank, full[:2] + [row[:1] + [""] * (len(row) - 1) for row in full[2:]])
        self.refused("route", "g.json", "S", "G", "--blank", saying="step table")


class Exercises(Case):
    def test_each_kind_has_what_it_promises(self):
        for event in ("decrease-key", "reopening", "greedy-fails", "negative-edge", "negative-cycle"):
            for seed in seeds(200):
                with self.subTest(event, seed=seed):
                    graph = Graph.of_exercise(self.tmap("exercise", "--with", event, "--seed", seed, "--nodes", 5 + seed % 8).stdout)
                    best = graph.distances("S")
                    self.assertEqual((len(graph.nodes), best is None), (5 + seed % 8, event == "negative-cycle"))
                    if best is None:
                        continue
                    (order, events), = graph.orders({"reopening": "astar", "greedy-fails": "greedy"}.get(event, "dijkstra"))
                    self.assertEqual(order[-1][1] > best["G"], event in ("greedy-fails", "negative-edge"))
                    self.assertTrue(event in events or order[-1][1] > best["G"])
                    if event in ("reopening", "greedy-fails"):
                        to_goal = graph.distances("G", [(v, u, w) for u, v, w in graph.edges])
                        self.assertTrue(all(graph.h[node] <= to_goal[node] for node in graph.nodes))

    def test_what_cannot_be_made_is_refused(self):
        self.refused("exercise", "--algorithm", "bfs", "--with", "reopening", saying="it is for astar")
        self.refused("exercise", "--nodes", 40, saying="5.*12")


class Marking(Case):
    def marks(self, answers, *flags, status):
        files = [self.write(answer, f"{number}.txt") for number, answer in enumerate(answers)]
        said = self.tmap("mark", "g.json", "S", "G", "--format", "json", *flags, "--answer", *files, status=status).stdout
        return [json.loads(line) for line in said.splitlines()]

    def test_every_legal_order_passes_and_a_mistake_is_found_at_its_step(self):
        for seed in seeds(25):
            graph = Graph.random(seed)
            self.write(graph.text(), "g.json")
            for algorithm in ("dijkstra", "astar", "greedy", "bfs", "dfs"):
                with self.subTest(seed=seed, algorithm=algorithm):
                    orders = [order for order, _ in graph.orders(algorithm)]
                    answers = ["".join(f"{node} {g}\n" for node, g in order) for order in orders]
                    self.assertEqual([mark["correct"] for mark in self.marks(answers, "--algorithm", algorithm, status=0)], [True] * len(orders))
                    names = [[node for node, _ in order] for order in orders]
                    wrong = [names[0][:step] + [node] for step in range(len(names[0]) + 1) for node in graph.nodes]
                    wrong = [start for start in wrong if not any(order[:len(start)] == start for order in names)]
                    marks = self.marks([" ".join(start) for start in wrong], "--algorithm", algorithm, status=1)
                    self.assertEqual([mark["step"] for mark in marks], [len(start) for start in wrong])
                    ruled = graph.orders(algorithm, "name")[0][0]
                    marks = self.marks(answers, "--algorithm", algorithm, "--ties", "name", status=int(len(orders) > 1))
                    self.assertEqual([mark["correct"] for mark in marks], [order == ruled for order in orders])

    def test_answers_as_students_write_them(self):
        self.write(Graph(["S", "Old Mill", "C", "G"], [("S", "Old Mill", 5), ("S", "C", 7), ("C", "G", 1.5)]).text(), "g.json")
        table = self.tmap("route", "g.json", "S", "G", "--format", "csv").stdout
        right = ["S, Old Mill, C, G", "s -> old mill -> c -> g\r\n", "S→Old Mill→C→G", "S(0) Old Mill(5) C(7) G(8.5)", "['S', 'Old Mill', 'C', 'G']",
                 "1. S: 0\n2. Old Mill: 5\n3. C g=7\n4. G = 8.50\n", "\ufeff# mine\nS,0\nOld Mill,5\nC,7\nG,8.5\n", table, table.replace(",", ";")]
        self.assertEqual([mark["correct"] for mark in self.marks(right, status=0)], [True] * len(right))
        wrong = {"S C": (2, "C has g = 7, but Old Mill is open with 5"), "S 0 Old Mill 4": (2, "Old Mill has g = 5, not 4"),
                 "S Z": (2, "'Z' is no node of this graph"), "S Old Mill": (3, "the answer ends, but C is still open"),
                 table.replace("8.5", "9"): (4, "G has g = 8.5, not 9")}
        self.assertEqual([(mark["step"], mark["reason"]) for mark in self.marks(wrong, "--algorithm", "dijkstra", status=1)], list(wrong.values()))
        self.refused("mark", "g.json", "S", "G", "--answer", "absent.txt", saying="absent.txt")
        self.refused("mark", "g.json", "S", "G", "--answer", "0.txt", "--algorithm", "bellman-ford", saying="order of expansion")

    def test_numbered_nodes_are_told_from_their_costs(self):
        self.write("1 2 3\n2 3 1\n", "g.txt")
        for answer in ("1 2 3", "1\n2\n3\n", "1 0\n2 3\n3 4\n", "1(0), 2(3), 3(4)"):
            self.assertEqual(self.tmap("mark", "g.txt", 1, 3, "--answer", self.write(answer, "a.txt")).stdout, "correct\n")


if __name__ == "__main__":
    unittest.main()
