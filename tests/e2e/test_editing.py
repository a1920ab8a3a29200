"""`e` hands the map to the user's editor."""

import unittest

from harness import ROOT
from pane import PaneCase


class Editing(PaneCase):
    def test_the_editor_gets_the_line_and_the_map_is_read_again(self):
        name = self.write("links:\n- {from: A, to: B, weight: 1}\n- {from: B, to: C, weight: 2}\n", "+a $(touch oops); b.yaml")
        self.write('printf "%s\\n" "$@" >given\necho "- {from: A, to: C, weight: 0.5}" >>"$3"\n', "editor.sh")
        self.start(name, "A", "C", env="LC_ALL=C.UTF-8 EDITOR='sh editor.sh --flag'", until="cost 3")
        self.keys("e")
        self.see("cost 0.5")
        self.assertEqual((self.folder / "given").read_text().splitlines(), ["--flag", "+3", str(self.folder.resolve() / name)])
        self.assertFalse((self.folder / "oops").exists())

    def test_the_editor_can_be_suspended_and_resumed(self):
        name = self.write("links:\n- {from: A, to: B, weight: 1}\n")
        self.write('echo editing; read -r weight; echo "- {from: A, to: B, weight: $weight}" >>"$2"\n', "editor.sh")
        self.start(name, "A", "B", env="LC_ALL=C.UTF-8 EDITOR='sh editor.sh'", until="cost 1")
        self.keys("e")
        self.see("editing")
        self.keys("C-z")
        self.see("Stopped.*ready")
        self.keys("fg; echo ended", "Enter")
        self.see(r"echo ended\s+env")
        self.keys("0.25", "Enter")
        self.see("cost 0.25")

    def test_a_bundled_map_is_copied_first(self):
        original = (ROOT / "maps/lecture.yaml").read_text()
        self.write('sed -i.old "s/S, B, 1/S, B, 2/" "$2"\n', "editor.sh")
        self.write("mine", "my-lecture.yaml")
        self.start("lecture", "S", "G", env="LC_ALL=C.UTF-8 EDITOR='sh editor.sh'", until="cost 12")
        self.keys("e", "Enter")
        self.see("my-lecture.yaml is there")
        self.keys("C-u", str(ROOT / "maps/copy.yaml"), "Enter")
        self.see("That is among")
        self.keys("C-u", "copy", "Enter")
        self.see("cost 13")
        self.assertEqual((self.folder / "copy.yaml").read_text(), original.replace("S, B, 1", "S, B, 2"))
        self.assertEqual(((ROOT / "maps/lecture.yaml").read_text(), (self.folder / "my-lecture.yaml").read_text()), (original, "mine"))

    def test_saving_a_scenario_or_its_base_reloads_and_keeps_the_edits(self):
        self.write("edges: [[A, B, 1], [B, C, 2], [C, D, 4]]", "base.yaml")
        self.start(self.write("base: base\nedges: [[A, B, 10]]"), "A", "D", until="Edits: 7 → 16")
        self.keys("W", "C D 5", "Enter")
        self.see("7 → 17")
        self.write("edges: [[A, B, 1], [B, C, 3], [C, D, 4]]", "base.yaml")
        self.see("8 → 18")
        self.write("base: base\nedges: [[A, B, 20]]")
        self.see("8 → 28")
        self.write("edges: [[A, B, 1],\n  [B, C, x], [C, D, 4]]", "base.yaml")
        self.see(r"base\.yaml:2:10")

    def test_edits_are_saved_as_a_scenario_and_quitting_asks_once(self):
        self.start("romania", "Arad", "Bucharest", "--avoid", "Zerind", until="418 km")
        self.keys("W", "Rimnicu Pitesti 200", "Enter")
        self.see("Edits: 418 km → 450 km")
        self.keys("q")
        self.see("1 edit is not saved")
        self.keys("S", "Enter")
        self.see("Saved romania-edited.yaml")
        self.assertEqual((self.folder / "romania-edited.yaml").read_text(), "base: romania\nedges:\n- [Pitesti, Rimnicu, 200 km]\nclose: [Zerind]\n")
        self.assertEqual(self.route("romania-edited.yaml", "Arad", "Bucharest", "--by", "distance")["distance_m"], 450000)

    def test_what_no_file_holds_is_saved_whole(self):
        self.start(self.write("A,B,1\nB,C,2\nA,C,9\nC,D,1\n", "edges.csv"), "A", "C", "--directed", "--avoid", "D", until="cost 3")
        self.keys("W", "A B 8", "Enter")
        self.see("cost 9")
        self.keys("S", "Enter")
        self.see("whole map")
        self.assertEqual(self.route("edges-edited.yaml", "A", "C")["cost"], 9)
        for ends in ("CA", "AD"):
            self.route("edges-edited.yaml", *ends, status=1)

    def test_a_missing_editor_is_named(self):
        self.start(self.write("links: [{from: A, to: B, weight: 1}]"), env="LC_ALL=C.UTF-8 EDITOR=no-such-editor")
        self.keys("e")
        self.see("Cannot run 'no-such-editor'")


if __name__ == "__main__":
    unittest.main()
