"""Maps as a release bundled them keep the answers that it gave. Nothing in this folder is edited."""

import csv
import itertools
import json
import unittest

from harness import ROOT, Case

HERE = ROOT / "tests/released"


def told(trip):
    legs = ", ".join("/".join(leg.get("lines", [leg["mode"]])) + " to " + leg["stops"][-1] for leg in trip["legs"])
    return [str(trip[field]) for field in ("from", "to", "time_s", "distance_m", "changes", "expanded")] + [legs]


class Released(Case):
    def test_the_answers_are_the_same(self):
        rows = list(csv.reader((HERE / "answers.tsv").read_text().splitlines(), delimiter="\t"))[1:]
        self.assertEqual(len(rows), 540)
        for (name, by, waits), group in itertools.groupby(rows, lambda row: row[:3]):
            right = [row[3:] for row in group]
            done = self.tmap("route", HERE / f"{name}.yaml", "--pairs", "-", "--format", "json", "--by", by, "--waits", waits,
                             input="".join(f"{row[0]}\t{row[1]}\n" for row in right))
            self.assertEqual([told(json.loads(line)) for line in done.stdout.splitlines()], right)
            self.assertEqual(done.stderr, "")

    def test_the_bundled_maps_keep_their_stop_ids(self):
        def ids(path):
            rows = self.tmap("export", path, "--format", "dimacs").stdout.splitlines()
            return {row.split(" ", 4)[4] for row in rows if row.startswith("c stop ")}

        for name in ("town", "porto-metro"):
            self.assertLessEqual(ids(HERE / f"{name}.yaml"), ids(name))


if __name__ == "__main__":
    unittest.main()
