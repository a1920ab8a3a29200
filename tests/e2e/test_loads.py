"""Loads in the explorer, which come from other threads."""

import unittest

from pane import PaneCase


class Loads(PaneCase):
    def test_the_paradox_and_its_steps(self):
        self.start("braess", "--demand", "braess", until="4,000 trips +94 min")
        self.keys("j", "j", "b")
        self.see(r"Closures save the mean trip 14.*\+2,000")
        self.keys("Home")
        self.see("100 min.*iteration 1")
        self.keys(".")
        self.see("80 min.*iteration 2")

    def test_a_key_invents_a_demand_and_a_line_is_charted_and_closed(self):
        self.start("porto-metro")
        self.keys("y")
        self.see("invented.*Trindade.*board")
        self.keys("m", "n")
        self.see("by strategies.* A .*boardings")
        self.keys("b")
        self.see("Closures.*fewer riders.*had")
        self.keys("q")
        self.see("ready")


if __name__ == "__main__":
    unittest.main()
