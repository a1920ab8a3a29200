"""Estimates, weights, breadth-first search, and the tables and figures that a class takes away."""

import csv
import io
import re
import unittest
from xml.etree import ElementTree

from harness import CASES, Case

GRAPHS = CASES / "graphs"
NASTY = ("=1+1", "</script><b>&amp;", "a_b|{%}\\x", '"q", $x$')


class Estimates(Case):
    def test_a_grid_shows_the_cost_of_its_terrain(self):
        self.assertIn(">×7<", self.tmap("draw", self.write("grid: ['S7G', '...']"), "-o", "-").stdout)

    def test_romania_has_the_books_order_and_f(self):
        for by in ("distance", "time"):
            trace = self.route("romania", "Arad", "Bucharest", "--by", by, "--trace")["trace"]
            self.assertEqual([step["stop"] for step in trace], "Arad Sibiu Rimnicu Fagaras Pitesti Bucharest".split())
            self.assertEqual([round(418 * step["f"] / trace[-1]["f"]) for step in trace], [366, 393, 413, 415, 417, 418])
        self.assertIn("admissible and consistent", self.tmap("check", "romania").stdout)

    def test_an_inconsistent_table_reopens_a_node(self):
        for heap in ("binary", "fibonacci", "bucket"):
            trip = self.route(GRAPHS / "inconsistent.yaml", "S", "G", "--trace", "--heap", heap)
            self.assertEqual((trip["cost"], "note" in trip), (9, False))
            self.assertEqual([(step["g"], step.get("reopened")) for step in trip["trace"] if step["stop"] == "C"], [(5, None), (3, True)])
        self.assertRegex(self.tmap("check", GRAPHS / "inconsistent.yaml").stdout, "admissible but not consistent.*\n.*from A to C")

    def test_an_overestimate_is_marked_and_named_also_once_imported(self):
        self.tmap("import", GRAPHS / "overestimate.yaml", "-o", "saved.yaml")
        for graph in (GRAPHS / "overestimate.yaml", "saved.yaml"):
            trip = self.route(graph, "S", "G")
            self.assertEqual((trip["cost"], trip["best"]["cost"]), (11, 9))
            self.assertRegex(trip["note"], "^not guaranteed best.* at A")
        self.assertIn("overestimates at A", self.tmap("check", "saved.yaml").stdout)
        self.tmap("bench", "saved.yaml", "--queries", 200)

    def test_the_weight_goes_from_dijkstra_to_greedy(self):
        def trip(*flags):
            return self.route("romania", "Arad", "Bucharest", "--by", "distance", *flags)

        self.assertEqual(trip("--weight", 0)["expanded"], trip("--algorithm", "dijkstra")["expanded"])
        self.assertEqual(trip("--weight", 0, "--algorithm", "alt")["expanded"], 13)
        self.assertEqual((trip("--weight", 5)["distance_m"], trip("--weight", 5)["best"]["distance_m"]), (450000, 418000))
        self.assertNotIn("note", trip("--weight", 0.5))
        self.refused("route", "romania", "Arad", "Sibiu", "--weight", -1, saying="from 0 to 100")

    def test_breadth_first_takes_the_fewest_arcs(self):
        trip = self.route(GRAPHS / "links.yaml", "S", "G", "--algorithm", "bfs", "--trace")
        self.assertEqual([(step["stop"], step["arcs"]) for step in trip["trace"]], list(zip("SABCDG", (0, 1, 1, 2, 2, 3))))
        self.assertEqual((trip["cost"], trip["best"]["cost"]), (15, 12.5))
        self.assertNotIn("best", self.route(self.write("A B\nB C\n", "g.txt"), "A", "C", "--algorithm", "bfs"))

    def test_a_node_or_an_edge_can_be_avoided(self):
        self.assertEqual([self.route(GRAPHS / "links.yaml", "S", "G", "--avoid", what)["cost"] for what in ("B", "C-D", "D-C,A")], [13.5, 14, 14.5])


class Takeaways(Case):
    def table(self, graph, style, *ends):
        return self.tmap("route", graph, *ends, "--trace", "--format", style).stdout

    def nasty(self):
        text = io.StringIO()
        csv.writer(text).writerows((a, b, 1) for a, b in zip(NASTY, NASTY[1:]))
        return self.write(text.getvalue(), "g.csv")

    def test_the_table_has_each_tentative_cost(self):
        rows = list(csv.reader(self.table(GRAPHS / "links.yaml", "csv", "S", "G").splitlines()))
        self.assertEqual(rows[0], ["step", "expands", *"SABCDG"])
        self.assertEqual(rows[3], ["2", "B", "", "3 (B)", "2 (S) *", "10 (B)", "12 (B)", "∞"])
        self.assertEqual([row[-1] for row in rows[5:]], ["14 (C)", "12.5 (D)", "12.5 (D) *"])
        self.assertIn("| 2 | B |  | 3 (B) | **2 (S)** |", self.table(GRAPHS / "links.yaml", "markdown", "S", "G"))
        self.assertIn("\\textbf{2 (S)} & 10 (B) & 12 (B) & $\\infty$ \\\\", self.table(GRAPHS / "links.yaml", "latex", "S", "G"))
        self.assertRegex(self.table("romania", "table", "Arad", "Bucharest"), r"step +expands +f +Arad")
        self.refused("route", "porto", "Trindade", "Aeroporto", "--format", "table", saying="limits for a table")

    def test_names_stay_text(self):
        graph, ends = self.nasty(), (NASTY[0], NASTY[-1])
        self.assertEqual(next(csv.reader([self.table(graph, "csv", *ends).splitlines()[0]]))[2:], ["'=1+1", *NASTY[1:]])
        self.assertIn(r'\textless{}/script\textgreater{}\textless{}b\textgreater{}\&amp; & a\_b\textbar{}\{\%\}\textbackslash{}x & "q", \$x\$', self.table(graph, "latex", *ends))
        self.assertIn(r"\</script\>\<b\>\&amp; | a\_b\|{%}\\x", self.table(graph, "markdown", *ends))
        figure = ElementTree.fromstring(self.tmap("draw", graph, *ends, "-o", "-").stdout)
        self.assertLessEqual(set(NASTY), {element.text for element in figure.iter()})
        page = self.tmap("draw", graph, *ends, "--format", "html").stdout
        self.assertEqual((page.count("</script"), page.count("<b>")), (2, 0))

    def test_a_figure_shows_the_step_that_is_asked_for(self):
        self.tmap("draw", GRAPHS / "inconsistent.yaml", "S", "G", "--step", 4, "-o", "step.svg")
        elements = list(ElementTree.parse(self.folder / "step.svg").iter())
        self.assertEqual([(e.get("class"), next(c.text for c in elements if c.get("id") == "c" + e.get("id")[1:])) for e in elements if re.match(r"n\d", e.get("id", ""))],
                         [("closed", "0+0=0"), ("current", "2+7=9"), ("closed", "1+1=2"), ("open", "3+0=3"), ("open", "11+0=11")])
        self.assertLessEqual({"In a node: g+h=f (cost so far + estimate)", "→ C  2+1 = 3 < 5  reopen", "closed", "open"}, {e.text for e in elements})
        self.assertEqual(sum(e.tag.endswith("polygon") for e in elements), 5)
        self.refused("draw", GRAPHS / "inconsistent.yaml", "S", "G", "--step", 7, "-o", "step.svg", saying="ends at step 6")
        self.refused("draw", "town", "-o", "town.png", saying="figure.svg")

    def test_a_bare_figure_gives_nothing_away(self):
        texts = [e.text for e in ElementTree.fromstring(self.tmap("draw", "lecture", "S", "G", "--bare", "-o", "-").stdout).iter() if e.tag.endswith(("text", "title")) and e.text]
        weights = "6 1 4 2 5 9 3 2 8 11 4".split()
        self.assertEqual(sorted(texts), sorted([*"SABCDEG", *weights, "start", "goal", *(f"h {h}" for h in (10, 8, 9, 5, 4, 13, 0))]))
        tikz = self.tmap("draw", "lecture", "S", "G", "--bare", "--format", "tikz").stdout
        self.assertEqual(sorted(re.findall(r"(?m)^\\node.* \{(.*)\};$", tikz)), sorted(texts))
        self.assertNotIn("black!20", tikz)

    def test_every_step_is_an_overlay(self):
        self.tmap("draw", "lecture", "S", "G", "--step", "all", "-o", "slides.tex")
        tikz = (self.folder / "slides.tex").read_text()
        self.assertEqual(re.findall(r"\\only<(\d+)>", tikz), list("1234567"))
        self.assertIn("Step 3 of 6. Expand A.", tikz)
        self.refused("draw", "lecture", "S", "G", "--step", "all", "-o", "slides.svg", saying="slides.tex")

    def test_what_cannot_be_written_is_refused_with_a_way_to_get_it(self):
        self.refused("draw", "lecture", "-o", "exam.pdf", saying=r"cannot write \.pdf; .*pdflatex")
        self.refused("draw", "porto", "-o", "city.tex", saying="write this one as SVG")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_city_is_a_figure_too_and_a_page_needs_nothing_else(self):
        figure = ElementTree.fromstring(self.tmap("draw", "porto", "Trindade", "41.16,-8.66", "-o", "-").stdout)
        self.assertTrue(any("OpenStreetMap" in (element.text or "") for element in figure.iter()))
        self.assertNotRegex(self.tmap("draw", "town", "Beach", "Stadium", "--format", "html").stdout, r"src=|href=|@import")


if __name__ == "__main__":
    unittest.main()
