"""A lecturer's own lesson: listing, checking, playing and saving."""

import json
import unittest

from pane import PaneCase

GRAPH = "edges: [[A, B, 2], [B, C, 3]]"
LESSON = "title: Week three\nmap: graph\nends: [A, C]\nsteps:\n- text: It costs {cost}.\n- {text: 'B has {g B}, in {{braces}.', step: 1}\n"


class Lessons(PaneCase):
    def setUp(self):
        super().setUp()
        (self.folder / "class").mkdir()
        self.write(GRAPH, "class/graph.yaml")

    def test_the_bundled_ones_are_listed_and_sound(self):
        listed = [json.loads(line) for line in self.tmap("lesson", "--list", "--format", "json").stdout.splitlines()]
        self.assertEqual(listed[0], {"name": "dijkstra", "title": "Dijkstra's algorithm"})
        self.assertEqual([line.split()[0] for line in self.tmap("lesson", "--list").stdout.splitlines()], [it["name"] for it in listed])
        self.refused("lesson", "dijkstr", saying="did you mean 'dijkstra'")
        self.refused("lesson", "--list", "astar", saying="takes no name")

    def test_check_finds_each_kind_of_mistake_with_its_line(self):
        self.assertIn("Week three: no errors, 0 warnings\n2 steps", self.tmap("check", self.write(LESSON, "class/week3.yaml")).stdout)
        for step, cause in (("{}", "needs a 'text'"), ("{text: x, map: nowhere}", "no map called 'nowhere'"), ("{text: x, map: /dev/stdin}", "no map called"),
                            ("{text: x, ends: [A, Z]}", "no node is called 'Z'"), ("{text: x, ends: [A, B, C]}", "an origin and a destination"),
                            ("{text: x, algorithm: dikstra}", "did you mean 'dijkstra'"), ("{text: x, screen: quizz}", "did you mean 'quiz'"),
                            ("{text: x, screen: lines}", "no screen called 'lines'"), ("{text: x, screen: versus, ends: A}", "Pick two nodes"),
                            ("{text: x, screen: quiz, algorithm: floyd-warshall}", "no queue"), ("{text: x, step: 9}", "ends at step 3"),
                            ("{text: x, step: -1}", "whole number"), ("{text: x, step: 1, edge: 5}", "has 1 edges"), ("{text: x, closures: [A-Z]}", "cannot avoid 'A-Z'"),
                            ("{text: x, time: noonish}", "such as 8:30"), ("{text: x, time: '8:00'}", "no clock"), ("{text: x, demand: none}", "no table of trips"),
                            ("{text: '{price}'}", "no number that tmap knows"), ("{text: '{g B}'}", "needs a search"), ("{text: '{cost fast}'}", "no algorithm"),
                            ("{text: '{cost}', closures: B}", "no route"), ("{text: %s}" % ("long " * 200), "too long")):
            with self.subTest(step=step):
                self.refused("check", self.write(f"{LESSON}- {step}\n", "class/week3.yaml"), saying=r"week3.yaml:7:\d+: .*" + cause)
        self.assertIn("unknown key 'keys'", self.tmap("check", self.write(LESSON + "- {text: x, keys: wq}\n", "class/week3.yaml")).stderr)

    def test_a_slip_in_a_key_still_leaves_a_lesson(self):
        for right, slip in (("steps:", "stesp:"), ("text:", "txet:"), ("map:", "mpa:")):
            self.refused("check", self.write(LESSON.replace(right, slip), "class/week3.yaml"), saying=f"'{slip[:-1]}'")

    def test_the_numbers_follow_the_map(self):
        self.start("lesson", self.write(LESSON, "class/week3.yaml"), until="It costs 5.")
        self.write(GRAPH.replace("3", "7"), "class/graph.yaml")
        self.see("It costs 9.")

    def test_a_step_keeps_its_lines_and_may_be_directed(self):
        self.write("edges: [[A, B, 2], [C, B, 3], [A, C, 9]]\nestimates: {C: {A: 4}}", "class/graph.yaml")
        self.start("lesson", self.write("map: graph\nends: [A, C]\nsteps:\n- text: |\n    h is {h A}\n    cost {cost}\n- {text: 'now {cost}', directed: true}", "class/a.yaml"),
                   until=r"h is 4 *\n cost 5")
        self.keys("Enter")
        self.see("now 9")

    def test_an_answer_plays_its_own_ties_as_far_as_its_mistake(self):
        self.write("edges: [[S, A, 1], [S, B, 1], [A, G, 5]]", "g.yaml")
        self.start("g.yaml", "S", "G", "--answer", self.write("S B G", "a.txt"), until="(?s)Step 2 of 4.*Expand B.*wrong at step 3: G has not been reached")

    def test_an_exercise_opens_as_practice(self):
        self.start("exercise", "--seed", 4, until="Exercise 4.*Quiz")
        self.keys("N")
        self.see("Exercise 5.*Quiz")

    def test_an_empty_lesson_is_refused(self):
        for text in ("", "# to do\n"):
            self.refused("lesson", self.write(text, "week4.yaml"), saying="week4.yaml:1:1: .*empty")

    def test_it_plays_and_follows_its_file(self):
        self.start("lesson", self.write(LESSON, "class/week3.yaml"), until="It costs 5.")
        self.keys("Enter")
        self.see(r"B has 2, in \{braces\}")
        self.write(LESSON.replace("step: 1", "step: [1"), "class/week3.yaml")
        self.see("week3.yaml:")
        self.write("", "class/week3.yaml")
        self.see("is empty")
        self.write(LESSON.replace("B has {g B}", "C has {g C}").replace("step: 1", "step: 2"), "class/week3.yaml")
        self.see("C has 5")
        self.keys("BSpace")
        self.see("1/2  Week three")

    def test_with_no_name_one_is_chosen(self):
        self.start("lesson", until="Negative weights")
        self.keys("Down", "Enter")
        self.see("Dijkstra spreads out")


if __name__ == "__main__":
    unittest.main()
