"""tmap outside its checkout: installed, packaged and cloned."""

import os
import re
import shutil
import subprocess
import unittest

from harness import BUILD, ROOT, SANITIZED
from pane import PaneCase


@unittest.skipIf(SANITIZED, "the sanitised build is not for installing")
class Install(PaneCase):
    def shell(self, *command, **options):
        done = subprocess.run(list(map(str, command)), cwd=self.folder, capture_output=True, text=True, **options)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def installed(self):
        self.shell("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        return (self.folder / "first").rename(self.folder / "moved")

    def assert_explores_porto(self, binary):
        self.assertIn("Aeroporto", self.start("porto.yaml", program=binary))

    def test_a_prefix_can_be_moved(self):
        prefix = self.installed()
        self.assert_explores_porto(prefix / "bin/tmap")
        self.assertEqual({path.name for path in (prefix / "share/tmap/maps").iterdir()},
                         {"lessons"} | {path.name for path in ROOT.glob("maps/*.*")})

    def test_the_program_in_the_docs_prints_a_trip(self):
        prefix = self.installed()
        (library,) = prefix.rglob("libtmap.so")
        self.write(re.search(r"```c\n(.*?)```", (ROOT / "docs/library.md").read_text(), re.S)[1], "trip.c")
        env = {**os.environ, "PKG_CONFIG_PATH": f"{library.parent}/pkgconfig", "LD_LIBRARY_PATH": str(library.parent)}
        self.shell("cc", "-Wall", "-Werror", "trip.c", *self.shell("pkg-config", "--cflags", "--libs", "tmap", env=env).split())
        said = self.shell("./a.out", prefix / "share/tmap/maps/town.yaml", "Lighthouse", "Observatory", env=env)
        self.assertIn("metro from Lighthouse, 6.0 min\nwalk from College", said)
        self.assertEqual(self.shell("./a.out", self.write("base: town"), "Lighthouse", "Observatory", env=env), said)
        declared = re.findall(r"(tmap_\w+)\(", "".join(path.read_text() for path in prefix.glob("include/tmap/*.h")))
        self.assertEqual(set(self.shell("nm", "-D", "--defined-only", library).split()[2::3]), set(declared))

    def test_the_manual_page_and_completion_know_every_flag_and_map(self):
        prefix = self.installed()
        manual = (prefix / "share/man/man1/tmap.1").read_text().replace("\\", "")

        def completions(*words):
            script = 'source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))\n' \
                     '_tmap "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"'
            return self.shell("bash", "-c", script, "-", prefix / "share/bash-completion/completions/tmap",
                              prefix / "bin/tmap", *words).split()

        for command in ("route", "draw", "assign", "check", "import", "bench", "generate", "export"):
            flags = re.findall(r"^  (--[\w-]+)", self.tmap(command, "--help").stdout, re.M)
            opening = set() if command == "generate" else set(completions("import", "--")) - {"--output"}
            self.assertEqual(set(completions(command, "--")), set(flags) | opening)
            self.assertEqual("--directed" in completions(command, "--"), command != "generate")
            self.assertEqual([flag for flag in flags if flag not in manual], [])
        self.assertLessEqual({path.stem for path in ROOT.glob("maps/*.yaml")}, set(completions("route", "")))
        self.assertEqual(completions("route", "porto", "--by", "d"), ["distance"])
        self.assertNotIn("raptor", completions("bench", "--algorithm", ""))
        for command, flag in (("route", "--algorithm"), ("route", "--format"), ("assign", "--method"), ("check", "--travel")):
            words = ("Beach", "Orchard") if command == "route" else ("gravity",) * (command == "assign")
            refusal = self.tmap(command, "town", *words, flag, "?", status=2).stderr
            self.assertEqual(set(re.findall(r"[a-z-]+", refusal.split("use ")[-1])) - {"or"}, set(completions(command, flag, "")))

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "not a Debian system")
    def test_the_debian_package(self):
        self.shell("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        (package,) = self.folder.glob("*.deb")
        depends = self.shell("dpkg-deb", "--field", package, "Depends")
        for library in ("libc6", "libncursesw", "libyaml", "libutf8proc", "libzip", "libcsv", "libjansson", "libexpat", "zlib", "libprotobuf-c"):
            self.assertIn(library, depends)
        self.shell("dpkg-deb", "--extract", package, "root")
        self.assert_explores_porto(self.folder / "root/usr/bin/tmap")

    @unittest.skipUnless(os.environ.get("FRESH_CLONE"), "it builds everything again, so './run test clone' runs it")
    def test_a_fresh_clone(self):
        self.shell("git", "clone", "--quiet", "--depth=1", ROOT.as_uri(), "a clone")
        self.assertRegex(self.shell("a clone/run", "--version"), r"^tmap \S+\n$")
        self.assert_explores_porto(self.folder / "a clone/run")


if __name__ == "__main__":
    unittest.main()
