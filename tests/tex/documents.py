"""Compiles the figures and step tables that tmap writes, and reads the PDF's text back."""

import json
import re
import subprocess
import unittest

from harness import Case

ODD = ("a_b", "50%", "#1 & $x$", "{\\bye}", "~^<>|", "São João", "[x]", "--")


class Documents(Case):
    def compiled(self, body, kind="article"):
        """The text of each page."""
        self.write(f"\\documentclass{{{kind}}}\\usepackage[T1]{{fontenc}}\\usepackage{{lmodern,tikz}}\\begin{{document}}\n{body}\n\\end{{document}}\n", "paper.tex")
        done = subprocess.run(["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "paper.tex"], cwd=self.folder, capture_output=True, errors="replace", timeout=300)
        self.assertEqual(done.returncode, 0, done.stdout[-2000:])
        self.assertNotIn("Overfull", done.stdout)
        return subprocess.check_output(["pdftotext", "-layout", "paper.pdf", "-"], cwd=self.folder, text=True).split("\f")[:-1]

    def test_an_exam(self):
        self.tmap("exercise", "--with", "reopening", "--nodes", 12, "-o", "exam.yaml")
        self.tmap("draw", "exam.yaml", "--bare", "-o", "graph.tex")
        self.tmap("exercise", "--nodes", 5, "-o", "small.yaml")
        self.write(self.tmap("route", "small.yaml", "S", "G", "--algorithm", "dijkstra", "--format", "latex", "--blank").stdout, "table.tex")
        (page,) = self.compiled("\\input{graph}\n\n\\input{table}")
        self.assertEqual(len(re.findall(r"h ?\d+", page)), 12)
        self.assertIn("expands", page)

    def test_odd_names_stay_text(self):
        self.write(json.dumps({"edges": [(a, b, 1) for a, b in zip(ODD, ODD[1:])]}), "odd.json")
        self.tmap("draw", "odd.json", ODD[0], ODD[-2], "--step", 4, "-o", "graph.tex")
        self.write(self.tmap("route", "odd.json", ODD[0], ODD[1], "--format", "latex").stdout, "table.tex")
        for page in self.compiled("\\input{graph}\\newpage\\tiny\\noindent\\input{table}"):
            self.assertEqual([name for name in ODD if name not in page], [])

    def test_a_slide_for_each_step(self):
        for args, steps in ((("romania", "Arad", "Bucharest", "--by", "distance"), 6), ((self.write("S.#\n.3.\n#.G\n", "maze.txt"), "S", "G", "--as", "maze", "--algorithm", "dijkstra"), 7)):
            self.tmap("draw", *args, "--step", "all", "-o", "slides.tex")
            pages = self.compiled("\\begin{frame}{Search}\\input{slides}\\end{frame}", "beamer")
            self.assertEqual([f"Step {step} of {steps}." in page for step, page in enumerate(pages)], [True] * (steps + 1))

    def test_every_algorithm_has_a_figure(self):
        names = "dijkstra astar greedy bfs dfs bidirectional bellman-ford floyd-warshall alt ch hub".split()
        for name in names:
            self.tmap("draw", "lecture", "S", "G", "--algorithm", name, "--step", 2, "-o", f"{name}.tex")
        self.tmap("draw", "maze", "--step", 30, "-o", "maze.tex")
        self.assertEqual(len(self.compiled("\\newpage".join(f"\\input{{{name}}}" for name in (*names, "maze")))), len(names) + 1)


if __name__ == "__main__":
    unittest.main()
