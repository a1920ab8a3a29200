"""Each mistake gets its place, its line with a caret, the cause and the mend."""

import unittest

from harness import Case

STOPS = "stops:\n  - {id: port, x: 0, y: 0}\n  - {id: market, x: 900, y: 0}\n"
LINE = STOPS + "lines:\n  - id: A\n    stops: [port, market]\n"
DEGREES = "stops:\n  - {id: a, lat: 41.1, lon: -8.6}\n  - {id: b, lat: 41.2, lon: -8.6}\n"

# A ‸ marks where the caret should point.
ERRORS = {
    STOPS + "links: [{from: port, to: ‸marcet}]": "unknown stop 'marcet'; did you mean 'market'",
    STOPS + "links: [{from: port, to: ‸zoo}]": "unknown stop 'zoo'; add it",
    STOPS + "links: [‸{from: port}]": "'to' is missing",
    STOPS + "  - {id: ‸port, x: 5, y: 5}": "'port' is repeated from line 2",
    LINE + "  - {id: ‸A, stops: [port, market]}": "'A' is repeated from line 5",
    LINE + "    ‸Stops: [market, port]": "key 'Stops' is repeated",
    STOPS + "‸stops: []": "key 'stops' is repeated",
    LINE + "‸\tmode: bus": "tab is used for indentation.*use spaces",
    "stops:\n‸\t- {id: a, x: 0, y: 0}": "tab is used for indentation",
    LINE + "    color:‸ #f00": "starts a comment.*quotes",
    STOPS + "lines:\n  - {id: A, color: ‸#f00, stops: [port, market]}\n": "starts a comment.*quotes",
    LINE + "    color: ‸gren": "did you mean 'green'",
    LINE + "    mode: ‸metor": "did you mean 'metro'",
    LINE + "    oneway: ‸maybe": "unknown value 'maybe'",
    STOPS + "  - {id: c, x: ‸1,5, y: 0}": "decimal comma.*write 1.5",
    LINE + "    headway: ‸7,5": "comma; write decimals with a point",
    LINE + "    times: ‸[2,5]": "2 values, but 2 stops make 1 hop.*decimal comma",
    LINE + "    distances: ‸[900, 900, 900]": "3 values, but 2 stops make 1 hop",
    LINE + "    times: ‸2": "must be a list",
    LINE + "    times: [‸-2]": "negative",
    LINE + "    times: [‸.inf]": "not a finite number",
    LINE + "    times: [‸nan]": "not a finite number",
    LINE + "    times: [‸1e999]": "not a finite number|too large",
    LINE + "    times: [‸1e30]": "too large",
    LINE + "    times: [‸2 km]": "known unit; 'times' takes minutes",
    LINE + "    times: [‸1:30]": "known unit",
    LINE + "    speed: ‸0": "too small",
    LINE + "    headway: ‸0": "leave it out",
    STOPS + "lines: [{id: A, stops: ‸[port market]}]": "two or more stops, with commas",
    STOPS + "  - ‸{id: c, x: 5}": "has no 'y'",
    STOPS + "  - ‸{x: 5, y: 5}": "no id and no name",
    STOPS + "  - ‸{id: c, lat: 41, lon: -8}": "mixed with lat and lon",
    STOPS + "  - ‸{id: c, x: 5, lon: -8}": "mixes x and y with lat and lon",
    DEGREES + "  - ‸{id: c, lat: -8.6, lon: 41.1}": "look swapped",
    "stops: [{id: 岡山, lat: ‸133.9, lon: 34.6}]": "are lat and lon swapped",
    "format: ‸2\n" + STOPS: "newer than this tmap's format 1; upgrade",
    "‸name: Empty": "has no stops",
    STOPS + "name: ‸\"Open\nlines: []": "close the quote",
    STOPS + "name: ‸*nothing": "no anchor",
    STOPS + "---\n‸name: More": "second document",
    "name:‸\xa0Vila\n" + STOPS: "no-break space",
    "‸```yaml\n" + STOPS + "```": "Markdown fence",
    "stops: &s [‸*s]": "inside its own anchor",
}
WARNINGS = {
    LINE + "    ‸headwy: 5": "unknown key 'headwy'.*did you mean 'headway'",
    STOPS + "  - {name: Hill, ‸North, x: 5, y: 5}": "if it belongs to 'Hill'.*quotes",
    LINE + "    name: ‸Bus #7": "reads as 'Bus'",
    LINE + "    distances: [‸300]": "shorter than the straight line",
    LINE + "    times: [‸0]": "zero time",
}


class Mistakes(Case):
    def check(self, marked, cause, status):
        before = marked[:marked.index("‸")].split("\n")
        text = marked.replace("‸", "")
        said = self.tmap("check", self.write(text), status=status).stderr.splitlines()
        self.assertRegex(said[0], rf"^map.yaml:{len(before)}:{len(before[-1]) + 1}: {'' if status else 'warning: '}.*({cause})")
        self.assertIn(text.split("\n")[len(before) - 1].strip(), said[1])
        self.assertEqual(said[2], "      | " + " " * len(before[-1].encode("gbk")) + "^")

    def test_errors(self):
        for marked, cause in ERRORS.items():
            with self.subTest(marked):
                self.check(marked, cause, 2)

    def test_warnings(self):
        for marked, cause in WARNINGS.items():
            with self.subTest(marked):
                self.check(marked, cause, 0)

    def test_check_lists_them_all_in_order(self):
        text = "links:\n" + "".join(f"  - {{from: port, to: lost{i}}}\n" for i in range(60)) + STOPS + "waits: long"
        said = self.refused("check", self.write(text), saying=r"(?s)lost0'.*lost59'.*'long'")
        self.assertEqual(said.count("map.yaml:"), 61)
        self.refused("route", "map.yaml", "port", "market", saying="more; tmap check lists them")

    def test_the_explorer_refuses_before_it_needs_a_terminal(self):
        self.assertNotIn("terminal", self.refused(self.write("format: 2"), saying="^map.yaml:1:9: "))

    def test_what_is_no_map(self):
        for content, cause in (("", "empty"), ("# soon\n", "empty"), ("hello", "keys and values"),
                               (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary file")):
            self.refused("check", self.write(content), saying=f"^map.yaml.*{cause}")
        self.refused("check", self.write(b"PK\3\4abc"), saying="(?s)map.yaml: this zip is corrupt.*GTFS feed")
        self.refused("check", ".", saying="folder")
        self.refused("check", "./lost.yaml", saying="No such file")


if __name__ == "__main__":
    unittest.main()
