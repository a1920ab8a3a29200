"""How tmap decides what a file holds, what it says of it, and the flags that overrule it."""
import json
import unittest

from harness import Case

# In each of these A to C costs 6, and 0 to 2 does.
NAMED = (
    "A B 4 km\nB C 2 km\nA C 9 km\n",
    "Week 3: roads\nA B 4\nB C 2\nA C 9\n",
    "3\nA B C\nA B 4\nB C 2\nA C 9\n",
    "directed\nA B 4\nB C 2\nA C 9\nC A 1\n",
    "3 3\nA\nB\nC\nA B 4\nB C 2\nA C 9\n",
    "3\nA 0 0\nB 1 1\nC 2 0\n3\nA B 4\nB C 2\nA C 9\n",
    "vertex A\nvertex B\nvertex C\nedge A B 4\nedge B C 2\n",
    "3 2\nv A 0 0\nv B 1 1\ne A B 4\nv C 2 0\ne B C 2\nEOF\n",
    "node,A\nnode,B\nnode,C\nedge,A,B,4\nedge,B,C,2\n",
    "road A B 4\nroad B C 2\n",
    "A B 4\nA C 6\n",
    "A E 4\nE C 2\nV A 1\n",
    "start A 1\nA B 4\nB C 2\nC end 1\n",
    "A\nB\nC\n\n4 A B\n2 B C\n9 A C\n",
    "3\nA\nOld Mill\nC\n3\n0 1 4\n1 2 2\n0 2 9\n",
    "3\nA\nB\nC\n1 2 4\n2 3 2\n1 3 9\n0 0 0\n",
    "4 3\nA B C D\n0 1 4\n1 2 2\n2 3 1\n",
    "3\n2\nA\nB\nC\n0 1 4\n1 2 2\n",
    "3 2\nA 0 0\nB 1 1\nC 2 0\n0 1 4\n1 2 2\n",
    "4\nA\nB\nC\nD\n0 1 4 2 9\n1 2 2\n2 3 7\n3 0 8\n",
    "Nodes: 3\nEdges: 3\nA B 4\nB C 2\nA C 9\n",
    "id,x,y\nA,0,0\nB,1,1\nC,2,0\nfrom,to,km\nA,B,4\nB,C,2\nA,C,9\n",
    "4 A B\n2 B C\n9 A C\n",
    "A,4,B\nB,2,C\nA,9,C\n",
    "km,a,b\n4,A,B\n2,B,C\n",
    "A B: 4\nB C: 2\nA C: 9\n",
    "A -> B: 4\nB -> C: 2\nA -> C: 9\n",
    "A -4-> B\nB -2-> C\nA -9-> C\n",
    "C --2-- Old Mill\nOld Mill --4-- A\n",
    "A -(8)-> B\nB --[-2]--> C\n",
    "(A,B) 4\n(B,C) 2\n",
    "(A, B) = 4\n(B, C) = 2\n",
    "A -> B (4), C (9)\nB -> C (2)\n",
    "A: B 4, C 9\nB: C 2\nC:\n",
    "A: 4 B, 9 C\nB: 2 C\n",
    "A: 4 Old Mill\nOld Mill: 2 C\nA: 9 C\n",
    "A: (4, B) (9, C)\nB: (2, C)\n",
    "A 4 B 9 C\nB 2 C\nC\n",
    "A: (B, 4) (C, 9)\nB: (C, 2)\n",
    "A: [(B, 4), (C, 9)]\nB: [(C, 2)]\nC: []\n",
    "A B 4 C 9\nB C 2\nC\n",
    "3\nA B 4 C 9 -1\nB C 2 -1\nC -1\n",
    "A B:4 C:9\nB C:2\n",
    "A,1,4,2,9\nB,0,4,2,2\nC\n",
    "3 3 D\nA B 4\nB C 2\nC A 1\nA\n",
    "3 2 U\nB A 4\nC B 2\n",
    "3\nD\nA B 4\nB C 2\nC A 1\n",
    "graph directed\nA B 4\nB C 2\nC A 1\n",
    "A B:4,C:9\nB C:2\nC\n",
    "A 2 B 4 C 9\nB 1 C 2\nC 0\n",
    "('A', 'B', 4),\n('B', 'C', 2),\n('A', 'C', 9)\n",
    "[A, B, 4]\n[B, C, 2]\n[A, C, 9]\n",
    "M1,A,B,4\nM2,B,C,2\nM3,A,C,9\n",
    "A,B,4,red\nB,C,2,red\nA,C,9,blue\n",
    "from,to,km,two-way\nB,A,4,yes\nB,C,2,no\nC,A,1,no\n",
    "from,to,km,oneway\nB,A,4,-1\nB,C,2,1\nC,A,1,1\n",
    "4\nA\nOld Mill\nC\nD\n0 4 9 0\n4 0 2 0\n9 2 0 1\n0 0 1 0\n",
    "A\nB\nC\n0,4,inf\n4,0,2\ninf,2,0\n",
    "3\nA 0 0\nB 1 1\nC 2 0\n0 4 9\n4 0 2\n9 2 0\n",
    "Distances\n  A B C\nA 0 4 9\nB 4 0 2\nC 9 2 0\nA C\n",
    "edge(A,B,4).\nedge(B,C,2).\n",
    "% roads\nh(A, 6).\n/* both\nways */ road('A', 'B', 4). road(B, C, 2). % short\npath(X, Y) :-\n  road(X, Y, _).\n",
    "{('A', 'B'): 4, ('B', 'C'): 2, ('A', 'C'): 9}",
    "g = dict(A=dict(B=4, C=9), B=dict(C=2))\n",
    "import heapq\n\ndef f(x):\n    q = [(0, x)]\n\ngraph = {\n 'A': [(4, 'B'), (9, 'C')], # a\n 'B': [(2, 'C')]}\n",
    "edges = [('A', 'B', 4), ('B', 'C', 2), ('A', 'C', 9)]",
    "const graph = {A: {B: 4, C: 9}, B: {C: 2, A: Infinity}};",
    '{"A": {"h": 3, "neighbors": {"B": 4, "C": 9}}, "B": {"h": 1, "neighbors": {"C": 2}}}',
)
NUMBERED = (
    "3\n3\n0 1 4\n1 2 2\n0 2 9\n0 2\n",
    "3 4 0\n0 1 4\n1 2 2\n0 2 9\n0 2 8\n",
    "3 3\n0 1 4\n1 2 2\n0 2 9\n0 0 0\n",
    "3 0\n0 1 4\n1 2 2\n0 2 9\n",
    "3 3\n0 10 10\n1 20 20\n2 30 10\n0 1 4\n1 2 2\n0 2 9\n0 2\n",
    "{\n{0, 4, 9},\n{4, 0, 2},\n{9, 2, 0}\n}",
    "1\n3 3\n0 1 4\n1 2 2\n0 2 9\n-1\n",
    "3\n0 4 9\n4 0 2\n9 2 0\n0\n",
    "graph\n0,4,9\n4,0,2\n9,2,0\n",
    "999 4 999\n4 999 2\n999 2 999\n",
    "[0, 4, 9],\n[4, 0, 2],\n[9, 2, 0]\n",
    "(0,1): 4\n(1,2): 2\n(0,2): 9\n",
    "e 0 1 4\ne 1 2 2\n",
    "Nodes:\n0: (1,1)\n1: (2,2)\n2: (0,4)\nEdges:\n(0,1): 4\n(1,2): 2\n",
    "(1, 4), (2, 9)\n(0, 4), (2, 2)\n(0, 9), (1, 2), (3, 1)\n(2, 1)\n",
    "0: 1 4 2 9\n1: 2 2\n2:\n",
    "{0: {1: 4, 2: 9}, 1:{2:2}}",
    "inf = float('inf')\nW = [[0, 4, inf],\n [4, 0, 2],\n [float('inf'), 2, 0]]\n",
    "int graph[][] = {{0, 4, 9}, {4, 0, 2}, {9, 2, 0}};",
    "[[[1, 4], [2, 9]], [[2, 2]], []]",
)
MAZE = "#####\n#S#G#\n#   #\n#####\n"
TNTP = "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 1\n{}<END OF METADATA>\n1 2 100 {} 0 {} 1;\n"


class Shapes(Case):
    def cost(self, text, *args):
        return self.route(self.write(text, "g.txt"), *args)["cost"]

    def said(self, text, *args):
        return self.tmap("check", self.write(text, "g.txt"), *args).stderr

    def test_common_shapes_open_with_no_flags(self):
        for texts, ends in ((NAMED, "AC"), (NUMBERED, "02")):
            for text in texts:
                with self.subTest(text):
                    self.assertEqual(self.cost(text, *ends), 6)
                    self.assertNotIn("warning", self.said(text))

    def test_lists_of_neighbours_with_no_weights(self):
        self.assertEqual(self.cost("4 3\n2\n1 3\n2 4\n3\n", "1", "4"), 3)
        self.assertEqual(self.cost("j1 j2 4 j3 9\nj2 j3 2\nj3 j1 9\n", "j1", "j3"), 6)
        self.assertIn("3 nodes, 2 edges", self.said("ROOT: A\n\nEDGES:\nA-B\nA-C\n"))
        self.assertIn("4 nodes, 4 edges", self.said("4\n1 2 3 4\n1 : 2 : 2 3\n2 : 1 : 4\n3 : 1 : 4\n4 : 0 :\n"))
        for text in ("0: 1 3\n1: 0 2\n2: 1\n3: 0\n", "4\n0 1 3 -1\n1 0 2 -1\n2 1 -1\n3 0 -1\n", "1 3 -1\n0 2 -1\n1 -1\n0 -1\n",
                     "5\n1 3\n0 2\n1\n0 4\n3\n", "0 -> 1 -> 3\n1 -> 2\n2 -> 1\n3 -> 0\n",
                     "0 1 3 4\n1 0 2\n2 1\n3 0\n4 0\n", "[[1, 3], [2], [], [0]]",
                     "{0: {1, 3}, 1: set([2]), 2: set()}", "5 3\n0 1\n1 2\n3 4\n", "1 1 0\n1 0 1\n0 1 0\n"):
            with self.subTest(text):
                self.assertEqual(self.cost(text, "0", "2"), 2)

    def test_mazes_have_four_neighbours_and_their_own_trip(self):
        for text in (MAZE, MAZE.replace("S", "A").replace("G", "B"), MAZE.replace("#", "█"), MAZE.replace("#", "*"),
                     MAZE.replace("#", "x").replace("S", "s").replace("G", "e"), MAZE.replace("\n", "  \n \n"),
                     "\n".join(" ".join(row) for row in MAZE.replace(" ", ".").split()),
                     "4 5\n" + MAZE, "4\t5\n" + "\n".join("\t".join(row) for row in MAZE.replace(" ", ".").split()),
                     MAZE.replace(" ", "-"), "%%%%%\n%P%.%\n% G %\n%%%%%\n", "S#G\n...\n###\n"):
            with self.subTest(text):
                self.assertEqual(self.cost(text), 4)
        self.tmap("import", self.write(MAZE, "m.txt"), "-o", "saved.yaml")
        self.assertEqual(self.route("saved.yaml")["cost"], 4)
        self.assertEqual(self.cost("2 3\n1 0 1\n1 1 1\n", "0,0", "2,0", "--as", "inverted-grid"), 4)
        self.assertIn("not one start and one goal", self.said("#" * 9 + "\n#S  S  G#\n" + "#" * 9))
        self.assertEqual(self.cost("101\n111\n", "0,0", "2,0", "--as", "inverted-grid"), 4)

    def test_a_matrix_with_x_for_no_edge_is_no_maze(self):
        self.assertEqual(self.cost("x 4 x\n4 x 2\nx 2 x\n", "0", "2"), 6)

    def test_a_count_above_numbered_nodes_is_none_of_them(self):
        for text in ("3\n0\n1\n2\n2\n0 1 4\n1 2 2\n", "3\n1\n2\n3\n2\n1 2 4\n2 3 2\n"):
            with self.subTest(text):
                self.assertIn("3 nodes, 2 edges", self.said(text))

    def test_nodes_may_be_called_what_tags_and_headings_are(self):
        for text in ("City Road 2\nRoad Link 4\n", "Link City 6\nLink Source 5\n", "A;1;6\nA;2;3\n", "Sink State 6\nCity State 6\n",
                     "R1 R2\nR2 R3\n", "v1,v2\nv1,v3\n", "node1,node2\nA,B\nB,C\n"):
            with self.subTest(text):
                self.assertRegex(self.said(text), "an edge list: 3 nodes, 2 edges.*ends in (columns 1 and 2|'node1')")
        self.assertEqual(self.cost("1 2 4\nS 1 3\n2 T 1\n", "S", "T"), 8)
        self.assertEqual(self.cost("A 1 6\nS 1 8\nS A 1\n", "S", "1"), 7)
        self.assertEqual(self.cost("b c\nend b\nstart c\n", "start", "end"), 3)
        self.assertEqual(self.cost("R2 R1 5\nR5 R1 5\nR1 R2 5\nR5 R2 1\n", "R2", "R1"), 5)

    def test_a_query_line_is_the_trip(self):
        self.assertEqual(self.cost("3 2\nA\nB\nC\n0 1 4\n1 2 2\n0 2\n"), 6)
        self.assertEqual(self.cost("3 3\n0 1 4\n1 2 2\n0 2 9\n0 2\n"), 6)
        self.assertEqual(self.cost("A\nC\nA B 4\nB C 2\nA C 9\n"), 6)

    def test_a_labelled_start_and_goal_are_the_trip_and_no_nodes(self):
        for text, cost in (("start A\ngoal C\nA B 4\nB C 2\n", 6), ("A,B,4\nB,C,2\nStart node: A\nEnd node: C\n", 6),
                           ("START A\nEND C\nA B\nB C\n", 2), ("source = A\nA: B 4\nB: C 2\ntarget = C\n", 6),
                           ("Edges:\n(A,B): 4\n(B,C): 2\nOrigin:\nA\nDestinations:\nC\n", 6)):
            with self.subTest(text):
                self.assertEqual(self.cost(text), cost)
                self.assertIn("3 nodes, 2 edges", self.said(text))
        for text in ("start A\nA B\nB end\n", "start A\nA B\nB C\n", "start: A\nA: B\nB: end\nend:\n"):
            with self.subTest(text):
                self.assertEqual(self.cost(text, "start", "B"), 2)

    def test_what_is_not_used_is_named(self):
        for text, saying in (
            ("source: 0\n0 1 4\n1 2 2\n", r"Left out: the start on line 1 \('0'"),
            ("Roads of Wales in winter\nA B 4\nB C 2\n", r"Left out: line 1 \('Roads"),
            ("from,to,km,colour\nA,B,4,red\n", "Left out: column 'colour'"),
            ("1 A B\n2 B C\n3 A C\n", "Left out: column 1"),
            ("start(a).\ngo(a,b,3).\nh(a,b,2).\nh(b,b,0).\nrun :- go(a,_,_).\n", "edges in go/3(?s:.*)start/1 from line 1; h/3 from line 3; 1 rule"),
            ("4\na|n\nb|n\nc|n\nd|n\na|b\nb|c\nc|d\na|c\na|d\n", "1 more column of the nodes"),
            ("A B 4\nB B 1\n", "1 edge from a node to itself"),
            ("3 2\n0 1 4\n1 2 2\n2 1\n0 1 5\n0 1\n", "warning: the graph ends.*lines 4 to 6"),
            ("0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n\n" * 2, "warning: the graph ends.*lines 6 to 9"),
            ("graph = {'A': {'B': 1}}\nother = {'C': {'D': 1}}\nprint(graph)\n", "'other' on line 2; 1 line of code"),
            ("graph { a -- b [label=2, weight=5] } graph { c }", "'weight'; 1 more graph"),
            ('{"edges": [{"from": "A", "to": "B", "cost": 1, "toll": 2}]}', "weight in 'cost'(?s:.*)'toll'"),
        ):
            with self.subTest(text):
                self.assertRegex(self.said(text), saying)

    def test_a_result_that_looks_wrong_is_warned_of(self):
        for text, saying in (
            ("A 7\nB 3\nC 1\nD 0\n", "4 small parts.*--estimates"),
            ("A B 4\nB C] 2\nC D 1\n", "bracket"),
            ("São,B,1\nSao,C,2\n", "differ only in case, accents"),
            ("0 4 100\n4 0 2\n100 2 0\n", "100 is taken for a weight"),
            ("1 1 1 1\n1 0 0 1\n1 0 0 1\n1 1 1 1\n", "--as grid"),
            ("0 1 0 0\n0 1 0 1\n0 0 0 1\n1 1 0 0\n", "--as grid"),
            ("3 6\n1 6\n1 5\n1 3\n", "lines 1 to 4 can be read as an edge list.*--skip 0"),
            ("40 1 2\n25 2 3\n90 3 4\n7 1 4\n", "--columns 2,3,1"),
            ("0 40 1\n1 25 2\n2 90 3\n0 7 3\n", "--columns 1,3,2"),
            ("4\nA\nB\nC\nD\n1 2 4\n2 3 2\n", "count these nodes from 1"),
        ):
            with self.subTest(text):
                self.assertRegex(self.said(text), "warning: .*" + saying)

    def test_the_user_may_say(self):
        table = "a\tb\tc\td\n7\tA\tB\t4\n8\tB\tC\t2\n"
        for columns in ("b,c,d", "2,3,4", "B,3,d"):
            self.assertEqual(self.cost(table, "A", "C", "--columns", columns), 6)
        self.assertEqual(self.cost(table, "A", "C", "--columns", "b,c"), 2)
        self.assertEqual(self.cost("X Y Z 1\nZ Y\nA B 4\nB C 2\n", "A", "C", "--skip", 2), 6)
        self.assertEqual(self.cost("5 4 1\n1 2 9\n2 4 8\n4 3 7\n1 5 30\n", "1", "5", "--skip", 0), 18)
        self.assertEqual(self.cost("0 1 2\n1 0 2\n2 3 0\n", "0", "3", "--as", "adjacency"), 2)
        self.assertEqual(self.cost("0 1 2\n1 0 2\n2 3 0\n", "0", "1", "--as", "edges"), 2)
        self.assertEqual(self.cost("1 1 2\n1 5 2\n2 3 7\n", "0", "2", "--as", "matrix"), 2)

    def test_a_refusal_names_the_cause(self):
        for text, flags, saying in (
            ("A B 4\n", "--as gml", "unknown value 'gml' for --as"),
            ("A B 4\n", "--skip 3", "leaves nothing"),
            ("A B 4\n", "--columns 1", "two or three different columns"),
            ("A B 4\n", "--columns 1,5", "a number from 1 to 3"),
            ("A B 4\n", "--units km", "--units is for a TNTP network"),
            ("2 5\n1 2 3\n1 2 4\n2 1 5\n2 1 6\n", "", "(?s)counts 5 edges, but 4 rows.*--skip 1"),
            ("1\n(2,2),(3,1)\n2\n(3,8)\n3\n", "", "does not fit|no heading"),
            ("Nodes:\n1: (4,1)\n2: (2,2)\nEdges:\n", "", "(?s):4:.*lines 2 to 3 are three numbers"),
            ("Nodes:\n1: (4,1)\n2: (2,2)\nEdges:\n(1,7): 4\n", "", "(?s):4:.*line 5 is three numbers"),
            ("city(a).\ncity(b).\n", "", "no fact here has two nodes"),
            ("e(a,b,4).\n\ne(b,c,far).\n", "", ":3:.*does not fit"),
            ("7\n", "", "does not fit"),
            ("km,a,b\nabout 4,A,B\n2,B,C\n3,C,D\n", "", ":2:.*does not fit"),
            ("A B\n", "--straight-line", "needs the position of 'A'"),
            ("A B 4km\nB C 300m\n", "", ":2:.*in m, and others are in km"),
            ("A B 4\nB C D 4\nC D 1\n", "", r"(?s):2:.*quotes.*B C D 4.*line 2 is three names and a number"),
            ("A: B 4, C\nB: C 2\n", "", ":1:.*does not fit an adjacency list"),
            ("graph { a -- b [label=2] }", "--column km", "no edge has a number called 'km'"),
            ("graph = {'A': {'B': 2 * 3}}\n", "", ":1:.*runs no code"),
            ("graph = {'A': {'B': 2}\n", "", "not closed"),
            ("g = " + "[" * 100, "", "nested too deeply"),
            ("%%MatrixMarket matrix coordinate real general\n2 3 0\n", "", ":2:.*square"),
            ("%%MatrixMarket matrix coordinate complex general\n", "", ":1:.*real, integer or pattern"),
        ):
            with self.subTest(text, flags=flags):
                self.refused("check", self.write(text, "g.txt"), *flags.split(), saying=saying)

    def test_a_refusal_gives_the_skip_that_works(self):
        text = "Example (slide 7:41)\nweighted = True\nvertices A, B, C, D;\nA: B(4), C(9);\nB: C(2);\nC: D(1);\n"
        self.refused("check", self.write(text, "g.txt"), saying="on line 3, --skip 2 reads an adjacency list: 4 nodes, 4 edges")
        self.assertEqual(self.cost(text, "A", "C", "--skip", 2), 6)
        said = self.refused("check", self.write("A B 4\nB C 2\nC D 1\n", "g.txt"), "--positions", self.write("Z 0 0\n", "p.txt"), saying="positions")
        self.assertNotIn("starts on line", said)
        for below in (1, 20):
            broken = "A B 4\nB C 2\nC D 1\nD E far\n" + "".join(f"E n{i} 1\n" for i in range(below))
            self.assertNotIn("starts on line", self.refused("check", self.write(broken, "g.txt"), saying=":4:"))

    def test_python_is_never_run_and_dot_opens_no_file(self):
        self.said("graph = {'A': {'B': 1}}\nopen('ran', 'w')\n")
        self.assertFalse((self.folder / "ran").exists())
        self.assertNotIn("absent", self.said('graph { a [image="absent.png", shapefile="absent"]; a -- b }'))

    def test_estimates_come_from_a_file_or_from_the_source(self):
        graph = "graph = {'S': {'A': 1, 'B': 5}, 'A': {'G': 1}, 'B': {'G': 5}}\n"
        greedy = ("S", "G", "--algorithm", "greedy")
        self.assertEqual(self.cost(graph + "h = {'S': 2, 'A': 9, 'B': 1, 'G': 0}\n", *greedy), 10)
        for table in ("node,h\nA,9\nB,1\n", "A: 9\nB: 1\nG: 0\n", "A 9 km\nB 1 km\nEND OF INPUT\n"):
            self.assertEqual(self.cost(graph, *greedy, "--estimates", self.write(table, "h.txt")), 10)
        self.assertIn("another trip", self.tmap("route", "g.txt", "S", "G", "--estimates", self.write("A 0\n", "h")).stderr)
        self.refused("route", "g.txt", "S", "G", "--estimates", self.write("A 1\nZ 2\n", "h"), saying="h:2:.*'Z'")
        self.refused("route", "romania", "Arad", "Sibiu", "--estimates", self.write("Arad 5\n", "h"), saying="needs a unit")

    def test_graphml_positions_in_degrees(self):
        nodes = "".join(f'<node id="{id}"><data key="x">-8</data><data key="y">{y}</data></node>' for id, y in (("a", 41), ("b", 41.01)))
        text = f'<graphml><key id="x" for="node"/><key id="y" for="node"/><key id="crs" for="graph"/><graph>{nodes}' \
               '<edge source="a" target="b"/><data key="crs">epsg:4326</data></graph></graphml>'
        self.assertAlmostEqual(self.cost(text, "a", "b", "--straight-line"), 1112, delta=2)

    def test_tntp_units_tolls_and_steep_costs(self):
        def trip(heading, link, toll, *flags):
            answer = self.route(self.write(TNTP.format(heading, link, toll), "n.tntp"), "1", "2", *flags)
            return answer["time_s"], round(answer["distance_m"])

        self.assertEqual(trip("", "2 3 0.15 4", 50), (180, 2000))
        self.assertEqual(trip("", "2 3 0.15 4", 0, "--units", "miles,seconds"), (3, 3219))
        self.assertEqual(trip("<TOLL FACTOR> 0.02\n<DISTANCE FACTOR> 0.5\n", "2 3 0.15 4", 50), (300, 2000))
        self.tmap("import", self.write(TNTP.format("", "2 3 5e8 1", 0), "n.tntp"), "-o", "n.yaml")
        self.assertIn("alpha: 500000000,", (self.folder / "n.yaml").read_text())
        # A time of 1e-8 with a B of 1e9 is ten minutes for each capacity of flow.
        self.write(TNTP.format("", "2 1e-8 1e9 1", 0), "n.tntp")
        self.tmap("import", "n.tntp", "-o", "n.yaml")
        for name in ("n.tntp", "n.yaml"):
            loads = self.tmap("assign", name, self.write("1,2,100\n", "d.csv"), "--method", "equilibrium", "--format", "json")
            self.assertAlmostEqual(json.loads(loads.stdout)["mean_time_s"], 600, delta=0.01)

    def test_pairs_take_their_columns_from_a_heading(self):
        pairs = self.write('id;Destination;Origin\r\n7;"Beach";College\r\n', "p.csv")
        answer = json.loads(self.tmap("route", "town", "--pairs", pairs, "--format", "json").stdout)
        self.assertEqual(answer["time_s"], self.route("town", "College", "Beach")["time_s"])
        self.assertIn("College", json.dumps(answer["from"]).title())


if __name__ == "__main__":
    unittest.main()
