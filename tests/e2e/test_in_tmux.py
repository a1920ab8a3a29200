"""From keys to itinerary, and the editing loop."""

import contextlib
import json
import os
import pty
import re
import shutil
import subprocess
import unittest

from feeds import BASE, tables, write_zip
from harness import ROOT, TMAP
from pane import PaneCase

TOWN = (ROOT / "maps/town.yaml").read_text()


class Exploring(PaneCase):
    def test_from_keys_to_itinerary_on_porto(self):
        self.assertRegex(self.start(), "(?s)Porto.*[\u2801-\u28ff].* km")
        self.keys("/", "sao bento", "Enter", "/", "aeroporto", "Enter")
        counts = [self.route("porto", "sao bento", "aeroporto", "--algorithm", a)["expanded"] for a in ("dijkstra", "astar")]
        screen = self.see(rf"Dijkstra[^\n]* {counts[0]:,}.*A\*[^\n]* {counts[1]:,}.*w watch")
        self.assertRegex(screen, r"(?s)\d+ min · [\d.]+ km.*São Bento.* E .*wait [\d.]+ min.*ride \d+ min.*Aeroporto")
        self.keys("w", "End")
        self.see(f"{counts[1]:,} of {counts[1]:,}")

    def test_the_cursor_picks_and_the_real_one_rests_on_it(self):
        self.start("town")
        self.keys("Enter", "Down", "S-Left", "S-Down")

        def under_cursor():
            x, y = map(int, self.ask("#{cursor_x} #{cursor_y}").split())
            return self.screen().split("\n")[y][x:x + 1]

        self.wait(lambda: under_cursor() == "+", "the cursor")
        self.keys("Enter")
        self.see("◉ Central Station.*★ Ropewalk.*x swap")

    def test_a_search_plays_by_itself(self):
        self.start("romania", "Arad", "Bucharest", "--by", "distance")
        self.keys("v", "]", "]", "]")
        self.see(r"A\* expanded")

    def test_the_wheel_and_a_click(self):
        before = self.start("town")
        row, line = next((y, line) for y, line in enumerate(before.split("\n")) if "Beach" in line)
        place = f"{line.index('Beach') + 2};{row + 1}"
        scale = re.search(r"├─*┤ \d+ k?m", before)[0]
        self.keys(f"\033[<64;{place}M" * 2)
        self.wait(lambda: scale not in self.screen(), "a closer scale")
        self.keys(f"\033[<65;{place}M" * 2)
        self.see(scale)
        self.keys(f"\033[<0;{place}M\033[<0;{place}m")
        self.see("◉ Beach")

    def test_a_feed_opens_directly(self):
        write_zip(self.folder / "feed.zip", tables())
        self.assertRegex(self.start("feed.zip", "abbey", "cafe"), "(?s)Tiny Transit.*ride 10 min")

    def on_a_terminal(self, *args):
        """All that the command writes, also what it wipes out again."""
        outer, inner = pty.openpty()
        said = b""
        with subprocess.Popen([TMAP, *args], cwd=self.folder, stdout=inner, stderr=inner, env={"TERM": "xterm"}):
            os.close(inner)
            with contextlib.suppress(OSError), open(outer, "rb", buffering=0) as terminal:
                while more := terminal.read(4096):
                    said += more
        return said.decode()

    def test_a_long_load_shows_progress(self):
        self.tmap("generate", "--stops", 100_000, "-o", "huge.yaml")
        self.assertRegex(self.on_a_terminal("check", "huge.yaml"), r"\[#* *\] +\d+% huge.yaml")

    def test_a_long_import_shows_progress(self):
        unwanted = "other,8:00:00,8:00:00,a,1\n" * 3_000_000
        write_zip(self.folder / "feed.zip", tables(stop_times=BASE["stop_times"] + unwanted))
        self.assertRegex(self.on_a_terminal("import", "feed.zip", "-o", "map.yaml"), r"(?s)\d+% feed.zip: stop_times.txt.*Wrote")

    def test_a_saved_file_is_reloaded_and_a_broken_one_is_not(self):
        self.start(self.write(TOWN), "Lighthouse", "Observatory")
        self.keys("+", "+")
        scale = re.search(r"├─*┤ 200 m", self.see("┤ 200 m"))[0]
        self.write(TOWN.replace("[2, 2, 2]", "[2, 2, 3]"))
        self.assertIn(scale, self.see("18 min ·"))
        (self.folder / self.write(TOWN.replace("station, College]", "station, Colege]"), "new")).replace(self.folder / "map.yaml")
        self.assertIn("18 min ·", self.see(r"map.yaml:\d+:\d+: unknown stop 'Colege'"))
        self.write(TOWN)
        self.see("^(?!.*Colege).*17 min ·")

    def test_reloading_outlasts_a_new_folder_and_a_link_that_is_moved(self):
        def make(folder, name):
            (self.folder / folder).mkdir()
            self.write(re.sub("(?m)^name: .*", f"name: {name}", TOWN), f"{folder}/map.yaml")

        make("one", "First")
        (self.folder / "current").symlink_to("one")
        (self.folder / "link.yaml").symlink_to("current/map.yaml")
        self.start("link.yaml", until="First")
        shutil.rmtree(self.folder / "one")
        self.see("cannot open it")
        make("one", "Second")
        self.see("Second")
        (self.folder / "one").rename(self.folder / "old")
        make("one", "Third")
        self.see("Third")
        make("two", "Fourth")
        (self.folder / "next").symlink_to("two")
        (self.folder / "next").replace(self.folder / "current")
        self.see("Fourth")
        self.write(TOWN.replace("Boatyard", "Shipyard"), "two/map.yaml")
        self.see("Shipyard")

    def test_pasted_text_goes_to_find(self):
        self.start()
        self.tmux("set-buffer", "Marques\n")
        self.tmux("paste-buffer", "-p", "-t", self.pane)
        self.see("/ Marques.*▸ Marquês")

    def test_thai_and_hindi_names_are_whole(self):
        self.start(ROOT / "tests/cases/maps/combining-marks.yaml", "a", "b", until="◉ สถานีน้ำพุที่สี่.*★ पुराना किला मार्ग")

    def test_water_inside_water_is_water_and_a_hole_is_land(self):
        def box(size):
            return [[-8 + x * size * 1.3, 41.013 + y * size] for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))]

        def ripples(*polygons):
            self.write(json.dumps({"type": "MultiPolygon", "coordinates": polygons}), "water.json")
            self.tmap("import", "feed.zip", "--water", "water.json", "-o", "map.yaml")
            return self.start("map.yaml", env="NO_COLOR=1").count("~")

        write_zip(self.folder / "feed.zip", tables())
        lake = ripples([box(0.01)])
        self.assertEqual(ripples([box(0.01)], [box(0.006)]), lake)
        self.assertLess(ripples([box(0.01), box(0.006)]), lake - 20)
        self.assertEqual(ripples([box(0.01), box(0.004)], [box(0.006)]), lake)


if __name__ == "__main__":
    unittest.main()
