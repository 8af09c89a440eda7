"""A Wine prefix with a screen, and the project's CLAP host on either system."""

import os
import queue
import struct
import subprocess
import threading
import time
from contextlib import suppress
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[4]
TARGET = ROOT / "dist/target"
LINUX = TARGET / "panlens"
RESOURCES = "Panlens.vst3/Contents/Resources"
RATE = 48_000
TIMEOUT = 120


def wait_for(what, condition):
    end = time.monotonic() + TIMEOUT
    while not (result := condition()):
        assert time.monotonic() < end, f"waited in vain for {what}"
        time.sleep(0.05)
    return result


def on_linux(*arguments, **options):
    command = [LINUX / "bin/panlens", *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, **options).stdout


class Screen:
    """An X server whose pixels lie in a file."""

    def __init__(self, folder):
        self.file = folder / "Xvfb_screen0"
        options = "-displayfd 1 -nolisten tcp -noreset -nocursor -screen 0 2200x1440x24"
        command = ["timeout", "3600", "Xvfb", *options.split(), "-fbdir", folder]
        self.server = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
        self.display = ":" + self.server.stdout.readline().strip()
        header = struct.unpack(">25I", self.file.read_bytes()[:100])
        start = header[0] + 12 * header[19]
        self.words = np.memmap(self.file, "<u4", "r", start, (header[5], header[4]))

    def colour(self, x, y):
        return int(self.words[round(y), round(x)]) & 0xFFFFFF

    def do(self, *words):
        words = [str(round(word)) if isinstance(word, float) else str(word) for word in words]
        subprocess.run(["xdotool", *words], env={**os.environ, "DISPLAY": self.display}, check=True)

    def drag(self, start, end):
        middle = (np.array(start) + end) / 2
        self.do("mousemove", *start, "mousedown", 1, "mousemove", *middle, "mousemove", *end)
        self.do("mouseup", 1)

    def photograph(self, name):
        """For a person to look at."""
        (TARGET / "screenshots").mkdir(exist_ok=True)
        picture = TARGET / f"screenshots/windows-{name}.png"
        subprocess.run(["convert", f"xwd:{self.file}", "-trim", picture], check=True)

    def close(self):
        self.server.terminate()
        self.server.wait()


class Wine:
    def __init__(self, folder):
        self.screen = Screen(folder)
        self.drive = folder / "prefix/drive_c"
        self.heard = folder / "heard.raw"
        (folder / "alsa.conf").write_text(
            f'pcm.default {{ type file file "{self.heard}" slave.pcm {{ type null }} }}'
        )
        self.environment = {
            "PATH": os.environ["PATH"],
            "HOME": str(folder),
            "LC_ALL": "C.UTF-8",
            "DISPLAY": self.screen.display,
            "ALSA_CONFIG_PATH": str(folder / "alsa.conf"),
            "WINEPREFIX": str(folder / "prefix"),
            "WINEDEBUG": "-all",
            # With a debugger, a crash would hang.
            "WINEDLLOVERRIDES": "mscoree,mshtml,winedbg.exe,winemenubuilder.exe,winepulse.drv=",
        }
        # Wine's services and desktop inherit the pipes of whichever program first needs them, so
        # they are started here, and kept for as long as a shell waits for its input.
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        assert self.start("wineboot", "--init", **quiet).wait(TIMEOUT) == 0
        self.shell = self.start("cmd", **quiet)
        assert self.start("rundll32", **quiet).wait(TIMEOUT) == 0
        self.user = next(path for path in self.drive.glob("users/*") if path.name != "Public")
        self.log = self.user / "AppData/Local/Panlens/plugin.log"

    def name(self, path):
        """What Windows calls a file. Any other word stays as it is."""
        if not isinstance(path, Path):
            return str(path)
        if path.is_relative_to(self.drive):
            return "C:\\" + "\\".join(path.relative_to(self.drive).parts)
        return "Z:" + str(path).replace("/", "\\")

    def start(self, *command, variables=None, **options):
        streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, **options}
        environment = {**self.environment, **(variables or {})}
        return subprocess.Popen(["wine", *map(self.name, command)], env=environment, **streams)

    def run(self, *command, feed=b"", status=0, **options):
        """Returns what it wrote to standard output and to standard error."""
        process = self.start(*command, stderr=subprocess.PIPE, **options)
        try:
            output, errors = process.communicate(feed, timeout=TIMEOUT)
        finally:
            process.kill()
        assert process.returncode == status, output[-2000:] + errors
        return output, errors.decode()

    def processes(self, word):
        """The ids of this prefix's processes that have the word in their command line."""
        found = []
        ours = f"WINEPREFIX={self.environment['WINEPREFIX']}\0".encode()
        for folder in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                named = word.encode() in (folder / "cmdline").read_bytes()
                if named and ours in (folder / "environ").read_bytes():
                    found.append(int(folder.name))
        return found

    def close(self):
        self.shell.communicate()
        subprocess.run(["wineserver", "-k"], env=self.environment, check=False)
        subprocess.run(["wineserver", "-w"], env=self.environment, check=False)
        self.screen.close()


class Host:
    """A running panlens-clap-host, whose main.c lists the commands."""

    def __init__(self, process, name=str):
        self.process, self.name = process, name
        self.events, self.answers = [], queue.Queue()
        threading.Thread(target=self.listen, daemon=True).start()

    @classmethod
    def on_linux(cls, home):
        command = [LINUX / RESOURCES / "bin/panlens-clap-host", LINUX / "Panlens.clap"]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        return cls(subprocess.Popen(command, env={"HOME": str(home)}, **pipes))

    @classmethod
    def on_windows(cls, wine, product, plugin=None, *flags, **options):
        program = product / RESOURCES / "bin/panlens-clap-host.exe"
        plugin = plugin or product / "Panlens.clap"
        return cls(wine.start(program, plugin, *flags, **options), wine.name)

    def listen(self):
        for line in self.process.stdout:
            kind, _, rest = line.decode().strip().partition(" ")
            if kind == "event":
                self.events.append(rest)
            else:
                self.answers.put((kind, rest))
        self.answers.put(("error", "it has ended"))

    def ask(self, *words):
        self.process.stdin.write("\t".join(map(self.name, words)).encode() + b"\n")
        self.process.stdin.flush()
        kind, rest = self.answers.get(timeout=TIMEOUT)
        assert kind == "ok", f"{words}: {rest}"
        return rest

    def value(self, number):
        return float(self.ask("get", number))

    def told(self, *kinds):
        return [event for event in self.events if event.startswith(kinds)]

    def render(self, audio, folder):
        audio.T.astype(np.float32).tofile(folder / "in 歌")
        self.ask("run", folder / "in 歌", folder / "out é")
        return np.fromfile(folder / "out é", np.float32).reshape(-1, 2).T

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        with suppress(OSError):
            self.process.stdin.close()
        try:
            self.process.wait(TIMEOUT)
        finally:
            self.process.kill()
