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

    def test_timetables_streets_and_assignment_keep_their_answers(self):
        """A later release may add fields to an answer, so only the released ones are compared."""
        def released_part(now, then):
            if isinstance(then, dict):
                return {key: released_part(now.get(key), value) for key, value in then.items()}
            return list(map(released_part, now, then)) if isinstance(then, list) and len(now) == len(then) else now

        for release, count in (("5d6478e", 107), ("69da531", 105)):
            rows = [json.loads(line) for line in (HERE / release / "answers.jsonl").read_text().splitlines()]
            self.assertEqual(len(rows), count)
            self.folder = HERE / release
            for row in rows:
                with self.subTest(release=release, command=row["command"]):
                    done = self.tmap(*row["command"], "--format", "json", status=int(row["answer"].get("found") is False))
                    self.assertEqual(released_part(json.loads(done.stdout), row["answer"]), row["answer"])

    def test_released_lessons_play_to_their_ends(self):
        lessons = list(HERE.glob("*/lessons/*.yaml"))
        self.assertEqual(len(lessons), 9)
        for path in lessons:
            self.assertIn(f"no errors, 0 warnings\n{path.read_text().count('- text:')} steps", self.tmap("check", path).stdout)

    def test_the_bundled_maps_keep_their_stop_ids(self):
        def ids(path):
            rows = self.tmap("export", path, "--format", "dimacs").stdout.splitlines()
            return {row.split(" ", 4)[4] for row in rows if row.startswith("c stop ")}

        maps = [*HERE.glob("*.yaml"), *HERE.glob("*/*.yaml")]
        self.assertEqual(len(maps), 17)
        for path in maps:
            released = ids(path)
            self.assertGreaterEqual(len(released), 4, path)
            self.assertLessEqual(released, ids(path.stem))


if __name__ == "__main__":
    unittest.main()
