"""Every command in the docs runs as written, on the files that its page says to save."""

import os
import re
import shlex
import subprocess
import unittest

import extracts
from feeds import tables, write_zip
from harness import CASES, ROOT, TMAP
from pane import PaneCase

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
COMMANDS = ("route", "draw", "assign", "matrix", "check", "import", "bench", "generate", "export", "exercise", "mark", "--version")


def commands_on(text):
    """Each as its arguments; or a loop, as its text."""
    script = "".join(re.findall(r"(?s)```sh\n(.*?)```", text))
    pieces = re.split(r"(?ms)(^for .*?^done$)", script)
    return [command for number, piece in enumerate(pieces) for command in ([piece] if number % 2 else commands_in(piece.splitlines()))]


def commands_in(lines):
    words = [shlex.split(line, comments=True) for line in lines]
    return [line[1:] for line in words if line and line[0] in ("tmap", "./run") and line[1:2] != ["test"]]


class Docs(PaneCase):
    def setUp(self):
        super().setUp()
        write_zip(self.folder / "gtfs.zip", tables())
        self.write(extracts.pbf({node: (41 + lat, lon - 8) for node, (lat, lon) in extracts.NODES.items()}, extracts.block(highway="residential")), "city.osm.pbf")
        self.write((CASES / "graphs/edges.csv").read_text(), "edges.csv")
        for page in PAGES:
            for name, text in re.findall(r"(?s)[Ss]ave th\w+ as\s`([\w.]+)`[^#]*?```(?:yaml|text)\n(.*?)```", page.read_text()):
                self.write(text, name)

    def test_every_command_runs(self):
        commands = [command for page in PAGES for command in commands_on(page.read_text())]
        self.assertGreater(len(commands), 30)
        for command in commands:
            with self.subTest(command=command):
                if isinstance(command, str):
                    done = subprocess.run(["bash", "-ec", command], cwd=self.folder, capture_output=True, text=True, env={**os.environ, "PATH": f"{TMAP.parent}:{os.environ['PATH']}"})
                    self.assertEqual((done.returncode, done.stderr), (0, ""))
                    self.assertEqual(done.stdout, "correct\n" * 60 * ("tmap mark" in command))
                elif command[:1] and command[0] in COMMANDS or "--list" in command:
                    quicker = ("--queries", 5) if command[0] == "bench" else ()
                    self.assertNotRegex(self.tmap(*command, *quicker).stderr, "unknown")
                else:
                    self.start(*command, until=r"\? help|Esc close")
                    self.keys("C-c")

    def test_what_is_shown_as_printed_is_printed(self):
        self.assertIn("no errors, 0 warnings", self.tmap("check", "small.yaml").stdout)
        self.write((self.folder / "small.yaml").read_text().replace("to: Museum", "to: Musem"), "small.yaml")
        shown = [found for page in PAGES for found in re.findall(r"(?s)```console\n\$ tmap (.*?)\n(.*?)```", page.read_text())]
        self.assertGreater(len(shown), 1)
        for command, output in shown:
            done = self.tmap(*shlex.split(command), status=2 * command.startswith("check"))
            self.assertIn(" ".join(output.split()), " ".join((done.stdout + done.stderr).split()))

    def test_every_link_leads_somewhere(self):
        for page in PAGES:
            for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
                target = page.parent / path if path else page
                self.assertTrue(target.exists(), f"{page.name}: {path}")
                headings = re.findall(r"(?m)^#+ (.*)", target.read_text()) if anchor else [""]
                self.assertIn(anchor, [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in headings])


if __name__ == "__main__":
    unittest.main()
