"""Drives the pages of `tmap draw` in Chromium.

A page is opened with one more script at its end, which presses its buttons and writes down what it then shows.
"""

import html
import json
import os
import re
import shutil
import subprocess
import unittest

from harness import CASES, Case

DRIVER = """<script>(async () => {
  const seen = [], get = id => document.getElementById(id);
  const key = (name, more) => document.body.dispatchEvent(new KeyboardEvent('keydown', {key: name, bubbles: true, cancelable: true, ...more}));
  const all = selector => [...document.querySelectorAll(selector)].filter(element => element.getClientRects().length && element.textContent.trim());
  const size = element => parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
  const measure = () => seen.push({window: innerWidth, page: document.documentElement.scrollWidth, letter: Math.min(...all('body :not(script, style, option, :has(*))').map(size)),
    control: Math.min(...all('button').flatMap(button => [button.offsetWidth, button.offsetHeight])), figure: get('figure').clientHeight});
  const look = () => seen.push({count: get('count').textContent, sentence: get('sentence').textContent, bold: document.querySelectorAll('b').length,
    path: document.querySelectorAll('rect[id].path').length, closed: document.querySelectorAll('circle.closed').length,
    lit: [...document.querySelectorAll('.lit')].map(text => text.textContent.trim()),
    costs: [...document.querySelectorAll('.cost')].map(text => text.textContent)});
  %s
  parent.postMessage(JSON.stringify(seen), '*');
})()</script>"""


class Pages(Case):
    def drive(self, actions, *args, window=(1280, 720)):
        """Chromium's own window is never as narrow as a phone, so the page is in a frame."""
        self.write(self.tmap("draw", *args, "--format", "html").stdout + DRIVER % actions, "page.html")
        page = self.folder / self.write("<script>onmessage = event => document.title = 'seen ' + event.data</script>"
                                        '<iframe src="page.html" width="%d" height="%d"></iframe>' % window, "frame.html")
        flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                 "--disable-sync", "--hide-scrollbars", f"--user-data-dir={self.folder / 'profile'}", "--virtual-time-budget=60000", "--dump-dom"]
        done = subprocess.run([shutil.which(os.environ.get("CHROMIUM", "chromium")), *flags, *["--no-sandbox"] * (os.geteuid() == 0), page.as_uri()],
                              capture_output=True, text=True, timeout=200, check=True)
        return json.loads(html.unescape(re.search("<title>seen (.*?)</title>", done.stdout)[1]))

    def test_it_steps_both_ways(self):
        start, fourth, third, end, again = self.drive(
            "look(); for (let i = 0; i < 4; i++) get('next').click(); look(); get('back').click(); look(); key('End'); look(); key('Home'); look();",
            CASES / "graphs/inconsistent.yaml", "S", "G")
        self.assertEqual((start["count"], start["costs"], start["path"]), ("Step 0 of 6", ["0+0=0", "h 7", "h 1", "h 0", "h 0"], 0))
        self.assertEqual((third["costs"][3], fourth["costs"][3]), ("5+0=5", "3+0=3"))
        self.assertIn("reopened", fourth["sentence"])
        self.assertEqual(end["path"], 4)
        self.assertEqual(again, start)

    def test_it_steps_edge_by_edge(self):
        taken, relaxed, again, end = self.drive(
            "get('next').click(); get('edge-next').click(); look(); key('ArrowDown'); look(); get('edge-back').click(); look();"
            "for (let i = 0; i < 40; i++) key('ArrowDown'); look();", "lecture", "S", "G")
        self.assertEqual((taken["count"], taken["lit"], taken["costs"][1]), ("Step 2 of 6", ["u = least g + h; close u"], "6+8=14"))
        self.assertEqual((sorted(relaxed["lit"]), relaxed["costs"][1]), (["g[v]=g[u]+w; parent[v]=u", "insert v, or update it", "→ A  1+2 = 3 < 6  decrease key"], "3+8=11"))
        self.assertEqual((again, end["path"]), (taken, 6))

    def test_a_city_plays_to_its_end(self):
        start, end = self.drive("look(); get('play').click(); await new Promise(done => setTimeout(done, 20000)); look();", "porto", "Trindade", "Aeroporto")
        steps = self.route("porto", "Trindade", "Aeroporto")["expanded"]
        self.assertEqual((start["closed"], end["count"]), (0, f"Step {steps} of {steps}"))

    def test_next_finishes_a_node_and_alt_left_is_the_browsers(self):
        partway, finished, same = self.drive("key('ArrowRight'); key('ArrowDown'); look(); key('ArrowRight'); look();"
                                             "if (key('ArrowLeft', {altKey: true})) look();", "lecture", "S", "G")
        self.assertEqual((partway["count"], finished["count"], same), ("Step 2 of 6", "Step 2 of 6", finished))
        self.assertRegex(finished["sentence"], "^Expand B. It reaches D")

    def test_a_phone_shows_it_all_legibly(self):
        long = self.write(f"edges: [[{'W' * 90}, B, 1000000], [B, C, 1]]")
        for args in (("lecture", "S", "G"), ("lecture", "S", "G", "--algorithm", "floyd-warshall"), ("romania", "Arad", "Bucharest"), ("maze",),
                     ("porto-metro", "Trindade", "Aeroporto"), ("town", "Beach", "Stadium"), (long, "W" * 90, "C")):
            for seen in self.drive("measure(); key('ArrowRight'); key('ArrowRight'); measure(); key('End'); measure();", *args, window=(390, 844)):
                self.assertEqual((seen["window"], seen["page"]), (390, 390), args)
                self.assertGreaterEqual(seen["letter"], 10, args)
                self.assertGreaterEqual(seen["control"], 44, args)

    def test_a_large_window_goes_to_the_figure(self):
        (seen,) = self.drive("measure();", "romania", "Arad", "Bucharest", window=(1920, 1080))
        self.assertGreater(seen["figure"], 900)

    def test_a_city_zooms_names_its_stops_and_lists_the_legs(self):
        zoomed, name, legs = self.drive(
            "const span = () => svg.viewBox.baseVal.width, before = span(); get('in').click(); seen.push(before / span()); get('out').click();"
            "const at = document.querySelector('.ring').getBoundingClientRect();"
            "svg.dispatchEvent(new PointerEvent('pointermove', {clientX: at.x + at.width / 2, clientY: at.y + at.height / 2}));"
            "seen.push(get('pointed').textContent); key('End'); seen.push(get('legs').innerText);", "porto-metro", "Trindade", "Aeroporto")
        self.assertEqual((round(zoomed, 2), name), (1.5, "Trindade"))
        self.assertRegex(legs, r"metro E\tAeroporto\t\d+ min\t[\d.]+ km")

    def test_a_cut_list_says_so(self):
        (queue,) = self.drive("seen.push(get('queue').innerText);", "maze", "--step", 30)
        self.assertRegex(queue, r"(?s)^Queue\tg\th\tf\n.*and 3 more")

    def test_names_stay_text(self):
        name = "</script><b>x</b>"
        (seen,) = self.drive("look();", self.write(f'edges: [["{name}", B, 1]]'), name, "B")
        self.assertEqual((seen["bold"], seen["sentence"]), (0, f"The queue starts with {name}, at no cost."))


if __name__ == "__main__":
    unittest.main()
