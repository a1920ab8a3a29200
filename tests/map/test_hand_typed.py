"""Maps as people type them give the same result as a clean file."""

import json
import unicodedata
import unittest

from harness import Case

HEAD = "name: Vila\nwaits: shared\norigin: {lat: 41, lon: -8}\n"
STOPS = """stops:
  - {name: Sé, x: 0, y: 0, wait: 3}
  - {name: Praça, x: 1200, y: 0, wait: 3}
  - {name: Foz, x: 1200, y: 900, wait: 3}
"""
LINES = """lines:
  - id: A
    mode: metro
    color: "#e03131"
    oneway: true
    stops: [Sé, Praça, Foz]
    times: [1.5, 90]
"""
CLEAN = HEAD + STOPS + LINES
AS_JSON = {"name": "Vila", "waits": "shared", "origin": {"lat": 41, "lon": -8}, "links": None,
           "stops": [{"name": name, "x": x, "y": y, "wait": 3}
                     for name, x, y in (("Sé", 0, 0), ("Praça", 1200, 0), ("Foz", 1200, 900))],
           "lines": [{"id": "A", "mode": "metro", "color": "#e03131", "oneway": True,
                      "stops": ["Sé", "Praça", "Foz"], "times": [1.5, 90]}]}

SPELLINGS = {
    "BOM": CLEAN.encode("utf-8-sig"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "UTF-16 from Notepad": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-be"),
    "decomposed accents": unicodedata.normalize("NFD", CLEAN),
    "accents both ways": HEAD + STOPS + unicodedata.normalize("NFD", LINES),
    "letter case": CLEAN.replace("stops", "Stops").replace("x:", "X:").replace("metro", "METRO").replace("shared", "Shared"),
    "sections in any order": LINES + STOPS + HEAD,
    "markers": "%YAML 1.1\n---\n" + CLEAN + "...\n",
    "a marker at the end": "---\n" + CLEAN + "---\n",
    "anchors and merge keys": "usual: &w {wait: 3, x: 7}\n" + CLEAN.replace("wait: 3", "<<: *w"),
    "a list of merges": "a: &a {mode: metro}\nb: &b {mode: bus}\n" + CLEAN.replace("mode: metro", "<<: [*a, *b]"),
    "JSON": json.dumps(AS_JSON),
    "JSON with tabs": json.dumps(AS_JSON, indent="\t", ensure_ascii=False),
    "JSON with no spaces": json.dumps(AS_JSON, separators=(",", ":")),
    "units": CLEAN.replace("1200", "1.2km").replace("900", "900 m").replace("1.5, 90", "90 s, 1.5 h").replace(": 3", ": 3min"),
    "colour": CLEAN.replace("color", "colour"),
    "a colour's name": CLEAN.replace('"#e03131"', "Red"),
    "yes": CLEAN.replace("true", "Yes"),
    "empty values": CLEAN + "    headway:\n    distances: []\n    speed: ~\nlinks:\nwalking:\ncredit:\nwater: null\n",
    "the format": "format: 1\n" + CLEAN.rstrip(),
}


class HandTyped(Case):
    def meaning(self, content):
        trips = self.tmap("route", self.write(content), "--pairs", "-", "--format", "geojson", input="Sé\tFoz\nFoz\tSé\n")
        return trips.stdout, trips.stderr

    def test_every_spelling_means_the_same(self):
        clean = self.meaning(CLEAN)
        self.assertRegex(clean[0], r'"time_s": 5670.0.*#e03131.*\n.*"found": false')
        for name, content in SPELLINGS.items():
            with self.subTest(name):
                self.assertNotEqual(content, CLEAN)
                self.assertEqual(self.meaning(content), clean)

    def test_windows_1252_is_read_with_a_warning(self):
        trips, said = self.meaning(CLEAN.encode("cp1252"))
        self.assertEqual(trips, self.meaning(CLEAN)[0])
        self.assertRegex(said, "map.yaml:5:13: warning: .*Windows-1252")

    def test_one_pasted_byte_does_not_garble_the_rest(self):
        trips, said = self.meaning(CLEAN.encode().replace("[Sé".encode(), "[Sé".encode("cp1252")))
        self.assertEqual(trips, self.meaning(CLEAN)[0])
        self.assertRegex(said, "map.yaml:13:14: warning: .*Windows-1252")

    def test_no_means_false(self):
        self.assertTrue(self.route(self.write(CLEAN.replace("true", "no")), "Foz", "Sé")["found"])

    def test_json_escapes_outside_the_basic_plane(self):
        town = self.write(json.dumps(AS_JSON).replace("Foz", "\\ud83d\\ude8b"))
        self.assertEqual(self.route(town, "Sé", "🚋")["to"], "🚋")

    def test_degrees(self):
        town = self.write("stops: [{id: a, lat: 60, lon: 10}, {id: b, lat: 60, lon: 10.02}]\nlinks: [{from: a, to: b}]")
        self.assertAlmostEqual(self.route(town, "a", "b")["distance_m"], 1114, delta=3)


if __name__ == "__main__":
    unittest.main()
