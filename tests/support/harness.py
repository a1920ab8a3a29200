"""Runs the real binary, in a scratch folder of each test's own."""

import json
import os
import resource
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TMAP_BUILD", ROOT / "build"))
TMAP = BUILD / "tmap"
CASES = ROOT / "tests/cases"
SANITIZED = os.environ.get("TMAP_SANITIZE") == "ON"


def capped(mib):
    """For preexec_fn. AddressSanitizer reserves terabytes, so its build runs without a cap."""
    return None if SANITIZED else lambda: resource.setrlimit(resource.RLIMIT_AS, (mib << 20, mib << 20))


class Case(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, content, name="map.yaml"):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def tmap(self, *args, status=0, **options):
        options = {"stdout": subprocess.PIPE, "input": "", **options}
        done = subprocess.run([TMAP, *map(str, args)], cwd=self.folder, stderr=subprocess.PIPE,
                              encoding="utf-8", timeout=300, **options)
        self.assertEqual(done.returncode, status, f"tmap {args}\n{done.stderr[:2000]}")
        return done

    def route(self, *args, status=0):
        return json.loads(self.tmap("route", *args, "--format", "json", status=status).stdout)

    def refused(self, *args, saying, **options):
        done = self.tmap(*args, status=2, **options)
        self.assertRegex(done.stderr, saying)
        self.assertFalse(done.stdout)
        return done.stderr
