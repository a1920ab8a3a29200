"""The shape of the source: no circles, layers in order, and nothing that ties it to one system or locale."""

import graphlib
import os
import re
import subprocess
import unittest

from harness import BUILD, ROOT, SANITIZED, Case

SRC = ROOT / "src"
LAYERS = ("base", "map", "formats", "graph", "search", "timetable", "query", "assign", "draw", "tui", "cli")
FILES = {str(path.relative_to(SRC)): path.read_text() for path in SRC.rglob("*.[ch]")}


def needs():
    """A module is a .c with its .h. It needs those that it includes, and those that define what it calls."""
    definers = {}
    for name, text in FILES.items():
        for function in re.findall(r"(?m)^(?!static|typedef|extern)\w[^;{}=#]*?\b(\w+)\([^;{}]*\) \{", text):
            definers[function] = name[:-2]
    found = {}
    for name, text in FILES.items():
        calls = re.findall(r"\b([a-z]\w+)[(,;}]", re.sub(r"(?s)/\*.*?\*/", "", text)) if name.endswith(".c") else ()
        used = {definers[call] for call in calls if call in definers and not re.search(rf"static [^;{{]*\b{call}\(", text)}
        found.setdefault(name[:-2], set()).update(used, re.findall(r'#include "(.*)\.h"', text))
    return {name: used - {name} for name, used in found.items()}


class Shape(Case):
    def test_no_files_depend_on_each_other_in_a_circle(self):
        graph = needs()
        self.assertIn("formats/yaml/read_stops", graph["formats/yaml/read"])
        self.assertGreater(len(list(graphlib.TopologicalSorter(graph).static_order())), 100)

    def test_a_folder_needs_only_those_above_it(self):
        def layer(name):
            return LAYERS.index(name.split("/")[0])

        self.assertEqual([(name, other) for name, used in needs().items() for other in used if layer(other) > layer(name)], [])

    def test_only_its_own_file_and_the_list_name_a_screen(self):
        for screen in re.findall(r"DO\((\w+)\)", FILES["tui/screens/list.c"]):
            self.assertEqual(sum(bool(re.search(rf"\b{screen}\b", text)) for text in FILES.values()), 2, screen)

    def test_the_interface_does_not_know_one_search_from_another(self):
        interface = {name: text for name, text in FILES.items() if name.split("/")[0] in ("draw", "tui", "cli")}
        del interface["cli/timing.c"]  # which times the bare search
        self.assertIn("playback_seek(", "".join(interface.values()))
        inside = r"playback\w*(->|\.)search\b|\bsearch_(step|run)\(|\b(raptor|csa|contraction)_\w+\("
        self.assertEqual([name for name, text in interface.items() if re.search(inside, text)], [])

    def test_two_files_know_the_system(self):
        knowing = {name for name, text in FILES.items() if re.search("__linux__|__APPLE__|__GLIBC__|GNU_SOURCE|DEFAULT_SOURCE|/proc/", text)}
        self.assertEqual(knowing, {"base/system.c", "base/watcher.c"})

    @unittest.skipIf(SANITIZED, "the sanitiser has imports of its own")
    def test_the_library_calls_nothing_that_follows_the_locale(self):
        imported = subprocess.run(["nm", "-D", "-u", BUILD / "libtmap.so"], capture_output=True, text=True, check=True).stdout
        self.assertIn("strcmp", imported)
        self.assertEqual(re.findall(r"\b(?:\w*case\w*|__ctype\w+|tow?(?:lower|upper)|strto[df]|\w*scanf|strcoll|alphasort)\b", imported), [])

    def test_the_launcher_asks_homebrew_where_there_is_no_apt(self):
        tools = self.folder / "bin"
        tools.mkdir()
        for name in ("dirname", "cc", "make"):
            (tools / name).symlink_to(subprocess.check_output(["sh", "-c", f"command -v {name}"], text=True).strip())
        self.write('#!/bin/sh\n[ "$1" = --prefix ] && echo /brewed || { echo "$@ for $PKG_CONFIG_PATH"; exit 9; }\n', "bin/brew")
        os.chmod(tools / "brew", 0o755)
        done = subprocess.run(["/bin/bash", ROOT / "run"], env={"PATH": str(tools)}, capture_output=True, text=True)
        self.assertRegex(done.stderr, "install cmake pkgconf ncurses libyaml .* for /brewed/opt/ncurses/lib/pkgconfig")


if __name__ == "__main__":
    unittest.main()
