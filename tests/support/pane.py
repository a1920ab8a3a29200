"""The real binary in tmux, on a server of the test's own."""

import os
import re
import shlex
import subprocess
import time

from harness import TMAP, Case

PATIENCE_S = int(os.environ.get("TMAP_PATIENCE_S", 30))


class PaneCase(Case):
    def setUp(self):
        super().setUp()
        self.panes = 0
        self.addCleanup(self.tmux, "kill-server", check=False)

    def tmux(self, *args, check=True):
        command = ["tmux", "-u", "-S", self.folder / "tmux", "-f", "/dev/null", *map(str, args)]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=check, stdin=subprocess.DEVNULL,
                              env={"PATH": "/usr/local/bin:/usr/bin:/bin", "LC_ALL": "C.UTF-8"}).stdout

    def start(self, *args, env="LC_ALL=C.UTF-8", until="q quit", program=TMAP):
        """Starts tmap from an interactive shell, which is there again when it ends."""
        self.panes += 1
        self.pane = f"p{self.panes}:"
        self.tmux("new-session", "-d", "-s", self.pane[:-1], "-x", 80, "-y", 24, "-c", self.folder,
                  "env", "-u", "LC_ALL", "PS1=ready ", "HISTFILE=", "bash", "--norc")
        self.see("ready")
        self.keys(f"clear; env TERM=xterm-256color {env} {shlex.join(map(str, (program, *args)))}", "Enter")
        return self.see(until)

    def keys(self, *keys):
        self.tmux("send-keys", "-t", self.pane, "--", *keys)

    def screen(self, *flags):
        return self.tmux("capture-pane", "-p", "-t", self.pane, *flags)

    def ask(self, question):
        return self.tmux("display-message", "-p", "-t", self.pane, question).strip()

    def wait(self, condition, what):
        deadline = time.monotonic() + PATIENCE_S
        while not (result := condition()):
            self.assertLess(time.monotonic(), deadline, f"never saw {what}:\n{self.screen()}")
            time.sleep(0.02)
        return result

    def see(self, pattern):
        """A frame can be caught half drawn, so the pattern has to hold all that should change."""
        return self.wait(lambda: re.search(pattern, self.screen(), re.S), pattern).string

    def pid(self):
        shell = self.ask("#{pane_pid}")
        with open(f"/proc/{shell}/task/{shell}/children") as children:
            return int(children.read())
