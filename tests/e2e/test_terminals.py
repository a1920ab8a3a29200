"""Every kind of terminal, and leaving it as it was found."""

import os
import pty
import re
import signal
import subprocess
import unicodedata
import unittest

from harness import TMAP
from pane import PATIENCE_S, PaneCase

TRIP = ("town", "Lighthouse", "Observatory")
UTF8 = "LC_ALL=C.UTF-8"


def is_alive(pid):
    """A zombie has ended: bash can miss the SIGCHLD, and then reaps it only at the next command."""
    try:
        with open(f"/proc/{pid}/stat") as stat:
            return stat.read().rpartition(")")[2].split()[0] not in "ZX"
    except (FileNotFoundError, ProcessLookupError):
        return False


def charset_of(screen):
    return "ascii" if screen.isascii() else "braille" if re.search("[\u2801-\u28ff]", screen) else "blocks"


class Looks(PaneCase):
    def test_the_charset_follows_the_locale_and_term(self):
        for env, charset in ((UTF8, "braille"), ("LC_ALL=C", "ascii"), ("", "ascii"), ("LANG=xx_XX.UTF-8", "braille"),
                             ("LANG=xx_XX.ISO-8859-1", "ascii"), (f"{UTF8} TERM=linux", "blocks"),
                             (f"{UTF8} TERM=vt100", "ascii"), (f"{UTF8} TERM=unheard-of", "braille")):
            with self.subTest(env):
                self.assertEqual(charset_of(self.start("monaco", env=env)), charset)

    def test_the_charset_can_be_chosen(self):
        self.assertEqual(charset_of(self.start(*TRIP, "--charset", "blocks", env="LC_ALL=C")), "blocks")
        for charset in ("ascii", "braille"):
            self.keys("c")
            self.wait(lambda: charset_of(self.screen()) == charset, charset)

    def test_256_8_and_no_colours(self):
        for env, many, few in (("", True, False), ("TERM=xterm", False, True), ("NO_COLOR=1", False, False)):
            self.start(*TRIP, "--charset", "ascii", env=env)
            painted = self.screen("-e")
            self.assertEqual(("38;5;" in painted, bool(re.search(r"\[3[0-7]m", painted))), (many, few), env)
            self.assertIn("###", painted)

    def test_light_backgrounds(self):
        def is_light():
            return int(re.search(r"48;5;(\d+)", self.screen("-e").split("\n")[0])[1]) > 244

        self.start("town", env="COLORFGBG='0;15'")
        self.assertTrue(is_light())
        self.start("town")
        self.assertFalse(is_light())
        self.keys("\033]11;rgb:ffff/ffff/ffff\a")
        self.wait(is_light, "the light theme")

    def test_wide_names_do_not_shift_the_panel(self):
        stops = "".join(f"- {{name: 岡山駅前{i}, x: {i * 370 % 1900}, y: {i * 290 % 1300}}}\n" for i in range(18))
        screen = self.start(self.write("stops:\n" + stops), env=f"{UTF8} NO_COLOR=1")
        rules = {sum(1 + (unicodedata.east_asian_width(c) == "W") for c in row[:row.index("│")]) for row in screen.split("\n")[1:23]}
        self.assertGreater(screen.count("岡山"), 9)
        self.assertEqual(len(rules), 1)

    def test_too_small_and_back(self):
        before = self.start("town")
        self.tmux("resize-window", "-t", self.pane, "-x", 25, "-y", 6)
        self.see("oo small")
        self.tmux("resize-window", "-t", self.pane, "-x", 80, "-y", 24)
        self.wait(lambda: self.screen() == before, "the same screen")

    def test_a_dumb_terminal_is_pointed_to_route(self):
        self.assertIn("cannot draw a map", self.start("town", env="TERM=dumb", until="MAP"))


class Leaving(PaneCase):
    def assert_restored(self):
        self.see("ready")
        self.assertEqual(self.ask("#{alternate_on} #{mouse_any_flag} #{cursor_flag} #{keypad_flag}"), "0 0 1 0")
        self.keys("echo status $?; stty -a | grep -ow -- '-\\?icanon'", "Enter")
        return int(re.search(r"status (\d+)", self.see(r"status \d+\nicanon"))[1])

    def test_quit_and_ctrl_c(self):
        for key, status in (("q", 0), ("C-c", 130)):
            self.start(*TRIP)
            self.assertEqual(self.ask("#{alternate_on} #{mouse_any_flag}"), "1 1")
            self.keys(key)
            self.assertEqual(self.assert_restored(), status)

    def test_sigterm(self):
        self.start(*TRIP)
        os.kill(self.pid(), signal.SIGTERM)
        self.assertEqual(self.assert_restored(), 143)

    def test_a_fatal_signal(self):
        self.start(*TRIP, env=f"{UTF8} ASAN_OPTIONS=handle_segv=0")
        os.kill(self.pid(), signal.SIGSEGV)
        self.assertEqual(self.assert_restored(), 139)

    def test_ctrl_z_and_back(self):
        self.start(*TRIP)
        self.keys("C-z")
        self.assertEqual(self.assert_restored(), 148)
        self.keys("fg", "Enter")
        self.see("17 min")
        self.keys("o")
        self.see("shortest")
        self.assertEqual(self.ask("#{alternate_on} #{mouse_any_flag}"), "1 1")

    def test_a_stopped_job_can_be_killed(self):
        for first in ("", "bg; sleep 0.3; "):
            self.start(*TRIP)
            pid = self.pid()
            self.keys("C-z")
            self.see("Stopped")
            self.assertTrue(is_alive(pid))
            self.keys(first + "kill %1", "Enter")
            self.wait(lambda: not is_alive(pid), "the job's end")

    def test_it_exits_when_the_terminal_goes_even_with_no_signal(self):
        outer, inner = pty.openpty()
        process = subprocess.Popen([TMAP, "town"], stdin=inner, stdout=inner, env={"TERM": "xterm"}, start_new_session=True)
        self.addCleanup(process.kill)
        os.close(inner)
        drawn = b""
        while b"quit" not in drawn:
            drawn += os.read(outer, 4096)
        os.close(outer)
        self.assertIn(process.wait(PATIENCE_S), (0, 2))


if __name__ == "__main__":
    unittest.main()
