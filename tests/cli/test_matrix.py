"""`tmap matrix`: its tables of points, its columns and its stopping."""

import csv
import io
import json
import signal
import subprocess
import unittest

from harness import TMAP, Case

CITY = """origin: {lat: 41, lon: -8}
walking: {speed: 6, detour: 1, radius: 100, longest: 600}
stops: [{id: a, name: São Bento, x: 0, y: 0}, {id: b, x: 5000, y: 0}, {id: "=c,1", x: 10000, y: 0}]
lines: [{id: L, headway: 10, first: 7:00, last: 10:00, stops: [a, b, "=c,1"], times: [5, 5]}]
"""
ZONES = "id,lat,lon,jobs\nwest,41.001,-8,10\nmid,41,-7.9404,200\nnear,41.002,-8,3000\n"


class Matrix(Case):
    def setUp(self):
        super().setUp()
        self.write(CITY, "city.yaml")
        self.write(ZONES, "zones.csv")
        self.write("base: city\nlines: [{id: L, headway: 2}]", "often.yaml")

    def rows(self, *args, **options):
        return list(csv.DictReader(io.StringIO(self.tmap("matrix", *args, **options).stdout)))

    def test_every_time_is_the_one_that_route_gives(self):
        places = {row["id"]: f"{row['lat']},{row['lon']}" for row in csv.DictReader(io.StringIO(ZONES))}
        for flags in ([], ["--at", "8:03"], ["--walk", "150"], ["--avoid", "L"]):
            rows = {(row["from"], row["to"]): float(row["time_s"]) for row in self.rows("city.yaml", "zones.csv", *flags)}
            trips = self.tmap("route", "city.yaml", "--pairs", "-", "--format", "json", *flags, input="".join(f"{places[a]}\t{places[b]}\n" for a in places for b in places))
            times = [json.loads(line).get("time_s") for line in trips.stdout.splitlines()]
            self.assertEqual([rows.get((a, b)) for a in places for b in places], times)

    def test_a_span_gives_percentiles_of_its_minutes_with_the_first_wait(self):
        rows = self.rows("city.yaml", "--at", "8:00-9:00", "--percentiles", "10,100")
        self.assertEqual(rows[1], {"from": "a", "to": "b", "time_s": str(9 * 60), "time_s_p10": "300", "time_s_p100": str(14 * 60)})
        self.assertEqual(self.rows("city.yaml", "--at", "8:00-9:00", "--percentiles", "10", "--limit", "6")[1], {"from": "a", "to": "b", "time_s": "", "time_s_p10": "300"})
        self.assertEqual(self.rows("city.yaml", "--at", "8:00-8:01", "--percentiles", "100")[1]["time_s_p100"], "300")

    def test_names_stay_text_in_a_spreadsheet(self):
        self.assertEqual([row["to"] for row in self.rows("city.yaml")[:3]], ["a", "b", "'=c,1"])

    def test_within_counts_or_sums_and_compare_tells_who_gains(self):
        self.assertEqual([row["destinations"] for row in self.rows("city.yaml", "zones.csv", "--within", "10")], ["2", "1", "2"])
        done = self.tmap("matrix", "often.yaml", "zones.csv", "--within", "10", "--sum", "jobs", "--compare")
        self.assertEqual(done.stdout, "from,jobs,base_jobs\nwest,3210,3010\nmid,3210,200\nnear,3210,3010\n")
        self.assertRegex(done.stderr, "3 of 3 origins gain, by 1,137 on average. mid gains most, from 200 to 3,210.\n.*None of 3 origins loses")
        done = self.tmap("matrix", "city.yaml", "--avoid", "b", "--compare")
        self.assertIn("a,b,,600\n", done.stdout)
        self.assertIn("4 lose theirs", done.stderr)
        self.assertIn("6 are better, by 4 min on average", self.tmap("matrix", "often.yaml", "--compare").stderr)

    def test_a_new_stop_is_compared_with_walking_to_where_it_is(self):
        self.write("base: city\nstops: [{id: n, x: 300, y: 0}]\nlinks: [{from: a, to: n, time: 1}]")
        self.assertIn({"from": "a", "to": "n", "time_s": "60", "base_time_s": "180"}, self.rows("map.yaml", "--compare"))

    def test_geojson_has_a_point_for_each_origin(self):
        self.tmap("matrix", "often.yaml", "zones.csv", "--within", "10", "--sum", "jobs", "--compare", "-o", "gains.geojson")
        feature = json.loads((self.folder / "gains.geojson").read_text())["features"][1]
        self.assertEqual(feature["geometry"], {"type": "Point", "coordinates": [-7.9404, 41]})
        self.assertEqual(feature["properties"], {"from": "mid", "jobs": 3210, "base_jobs": 200, "change": 3010})

    def test_a_graph_has_costs_and_no_limit(self):
        self.write("directed: true\nedges: [[S, A, 500], [A, G, -1.25]]")
        self.assertEqual(self.tmap("matrix", "map.yaml").stdout, "from,to,cost\nS,S,0\nS,A,500\nS,G,498.75\nA,A,0\nA,G,-1.25\nG,G,0\n")
        self.assertIn("negative cycle", self.tmap("matrix", self.write("directed: true\nedges: [[S, A, 1], [A, S, -2]]"), status=1).stderr)
        self.assertIn({"from": "Arad", "to": "Bucharest", "distance_m": "418000"}, self.rows("romania", "--by", "distance"))

    def test_tables_as_people_save_them_give_the_same(self):
        clean = self.rows("city.yaml", "zones.csv")
        for text in ("ID;Latitude;Longitude\r\nwest;41,001;-8\r\nmid;41;-7,9404\r\n\r\nnear;41,002;-8\r\n".encode("utf-16"),
                     "\ufeffX,Y,name\n-8,41.001,west\n-7.9404,41,mid\n-8,41.002,near",
                     "Zones of 2021,,\nid,lat,lon\nwest,41.001,-8\nmid,41,-7.9404\nnear,41.002,-8\nTotal,,\n",
                     "west\t41.001\t-8\nmid\t41\t-7.9404\nnear\t41.002\t-8\n",
                     '"","id","lon","lat"\n"1","west",-8,41.001\n"2","mid",-7.9404,41\n"3","near",-8,41.002\n',
                     "stop_id,stop_name,stop_lat,stop_lon\nwest,W,41.001,-8\nmid,M,41,-7.9404\nnear,N,41.002,-8\n"):
            self.assertEqual(self.rows("city.yaml", self.write(text, "other.csv")), clean, text)
        for text, origin in (("sao bento\n", "sao bento"), ("id,stop\nhome,a\n", "home"), ("home,São Bento\n", "home"), ("id,x,y\nhome,0,0\n", "home")):
            self.assertEqual(self.rows("city.yaml", self.write(text, "other.csv"), "--to", "-", input="stop\nb\n"), [{"from": origin, "to": "b", "time_s": "600"}], text)

    def test_what_is_wrong_is_named(self):
        for text, saying in (("id,lat,lon\np,-8,41\n", "2:1: .*swapped"), ("id,lat,lon\np,41,-8\np,41,-8\n", "3:1: .*repeated from line 2"),
                             ("id,lat,lon\np,41,\n", "2:1: .*no position"), ("id,stop\np,zzz\n", "2:1: no stop is called 'zzz'"), ("", "no points|empty"),
                             ("id,x,y\np,532000,4555000\n", "every point is over 100 km"), ("id,lat,lon\n,41,-8\n", "needs an id"),
                             ("id,stop\n#1,a\n", "2:1: .*if '#1' is a name")):
            self.refused("matrix", "city.yaml", self.write(text, "bad.csv"), saying=saying)
        for flags, saying in ((["--within", "9", "--sum", "people"], "no column is headed 'people'.*jobs"), (["--sum", "jobs"], "--within"),
                              (["--within", "9", "--sum", "id"], "'west' is no number"), (["--percentiles", "25"], "span of time"),
                              (["--at", "8:00-9:00", "--percentiles", "101"], "from 0 to 100"), (["--compare"], "is for a scenario"),
                              (["--at", "1:00-26:00"], "24 hours"), (["--by", "changes"], "no --by changes"), (["--walk", "0"], "no walks"),
                              (["-o", "zones.csv"], "an input too")):
            self.refused("matrix", "city.yaml", "zones.csv", *flags, saying=saying)
        self.refused("route", "porto", "Trindade", "--format", "csv", saying="tmap matrix")

    def test_threads_change_nothing(self):
        one, three = (self.tmap("matrix", "porto-metro", "--at", "8:00-8:20", "--threads", count).stdout for count in (1, 3))
        self.assertEqual(one, three)
        self.assertGreater(one.count("\n"), 5000)

    def test_ctrl_c_ends_it_after_a_whole_row(self):
        self.tmap("generate", "--stops", "2000", "-o", "big.yaml")
        with subprocess.Popen([TMAP, "matrix", "big.yaml"], cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True,
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as running:
            first = running.stdout.readline()
            running.send_signal(signal.SIGINT)
            rest, said = running.stdout.read(), running.stderr.read()
        self.assertEqual((first, running.returncode), ("from,to,time_s\n", -signal.SIGINT))
        self.assertRegex(rest[-40:], r",\d+(\.\d)?\n$")
        self.assertRegex(said, r"stopped after \d+ of 2,000 origins")

    def test_draw_writes_the_gains_and_losses(self):
        figure = self.tmap("draw", "often.yaml", "a", "--reach", "--compare", "--at", "8:00-9:00", "-o", "-").stdout
        for words in ("Gains and losses from São Bento, median of leaving 08:00–09:00", "gains over 1 min: 2 stops", "loses over 1 min: 0 stops"):
            self.assertIn(words, figure)


if __name__ == "__main__":
    unittest.main()
