"""The editor in a host's window, under real pointer and key events."""

import json
import os
import signal
import subprocess

import numpy as np
import pytest
from rig import LINUX, RESOURCES, ROOT, Host, wait_for

POSITION, GAIN = 101, 104
NOTICE_BACKGROUND = 0x0E1117


@pytest.fixture(scope="module")
def at(tmp_path_factory):
    """Places in a new editor, and its colours."""
    classes = f"{ROOT}/plugin-ui/target/test-classes:{LINUX / RESOURCES}/lib/*"
    java = [LINUX / RESOURCES / "runtime/bin/java", "-cp", classes, "org.panlens.ui.Places"]
    controls = ["zone1.handle", "zone1.gain", "zone1.gain.text", "grip", "save"]
    lines = subprocess.check_output([*java, tmp_path_factory.mktemp("presets"), *controls])
    return {
        name.decode(): np.array(json.loads(value))
        for name, value in (line.split(b" ", 1) for line in lines.splitlines())
    }


def open_zones(host, screen, at, scale=1):
    """A new editor shows only the faders."""
    wait_for("the last editor's end", lambda: screen.colour(2, 2) != at["window.colour"])
    host.ask("open", scale)
    wait_for("the editor", lambda: screen.colour(2, 2) == at["window.colour"])
    screen.do("mousemove", *(scale * at["zones"]), "click", 1)
    await_zone(screen, at, "centre", scale)


def await_zone(screen, at, place, scale=1):
    x, y = np.array([at[place][0], at["zone1.handle"][1] + 6]) * scale
    wait_for(f"the zone at {place}", lambda: screen.colour(x, y) == at["zone1.colour"])


def test_mouse_wheel_keys_and_corner(wine, product, at, mix, tmp_path):
    screen = wine.screen
    with Host.on_windows(wine, product) as host:
        open_zones(host, screen, at)
        screen.drag(at["centre"], at["L60"])
        wait_for("the gesture's end", lambda: host.told("end"))
        gesture = host.told("begin", "change", "end")
        assert (gesture[0], gesture[-1]) == (f"begin {POSITION}", f"end {POSITION}")
        assert host.value(POSITION) == -60
        await_zone(screen, at, "L60")

        screen.do("mousemove", *at["zone1.gain"], "click", 4)
        wait_for("the wheel", lambda: host.value(GAIN) > 0)

        screen.do("mousemove", *at["zone1.gain.text"], "click", 1, "type", "--", "-6 dB")
        screen.do("key", "Return", "space", "F5")
        wait_for("the last key", lambda: "key f5" in host.events)
        assert host.told("key") == ["key space", "key f5"]
        wait_for("the typed value", lambda: host.value(GAIN) == -6)
        screen.do("key", "ctrl+z")
        wait_for("the undoing", lambda: host.value(GAIN) > 0)

        screen.do("mousemove", *at["save"], "click", 1, "type", "My mix")
        screen.do("key", "Return")
        wait_for("the preset", (wine.user / "AppData/Roaming/Panlens/presets/my-mix.preset").exists)

        screen.drag(at["grip"], at["grip"] + (200, 100))
        wait_for("the larger window", lambda: "resize 1300 820" in host.events)
        wait_for("the larger editor", lambda: screen.colour(1298, 2) == at["window.colour"])

        mix.T.tofile(tmp_path / "loop")
        quiet = screen.words.copy()
        host.ask("activate")
        host.ask("play", tmp_path / "loop")
        wait_for("the sound's picture", lambda: np.count_nonzero(screen.words != quiet) > 30_000)
        screen.photograph("editor")


def test_a_vst3_host_that_keeps_the_keyboard_can_type_and_keeps_its_space_bar(wine, product, at):
    screen = wine.screen
    library = product / "Panlens.vst3/Contents/x86_64-win/Panlens.vst3"
    enter, space, shift, control = (0, 4, 0), (0, 7, 0), 1, 4  # as in VST3's keycodes.h

    def enter_in(field, keys):
        screen.do("mousemove", *at[field], "click", 1)
        host.ask("latency")  # the host's loop takes the click before it answers
        assert [host.ask("key", *key) for key in [*keys, enter]] == ["1"] * (len(keys) + 1)

    with Host.on_windows(wine, product, library, "--vst3") as host:
        open_zones(host, screen, at)
        # An editor that is slow to answer gives the key back later.
        if host.ask("key", *space) == "1":
            wait_for("the host's key", lambda: "key space" in host.events)

        enter_in("zone1.gain.text", [(ord(letter), 0, 0) for letter in "-6"])
        wait_for("the typed value", lambda: host.value(GAIN) == -6)
        assert host.ask("key", ord("z"), 0, control) == "1"
        wait_for("the undoing", lambda: host.value(GAIN) == 0)

        enter_in("save", [(ord("a"), 0, shift), space, (ord("b"), 0, 0)])
        preset = wine.user / "AppData/Roaming/Panlens/presets/a-b.preset"
        wait_for("the preset", lambda: preset.exists() and "A b" in preset.read_text())


def test_a_hung_editor_holds_nothing_up_and_a_dead_one_comes_back_at_its_scale(wine, product, at):
    screen = wine.screen
    with Host.on_windows(wine, product) as host:
        open_zones(host, screen, at, 2)
        (editor,) = wine.processes("EditorMain")
        os.kill(editor, signal.SIGSTOP)
        try:
            screen.drag(2 * at["centre"], 2 * at["L60"])
            screen.do("key", "space")
            wait_for("the host's key", lambda: "key space" in host.events)
            assert host.ask("size", 2000, 1400) == "2000 1400"
            host.ask("size", 2200, 1440)
        finally:
            os.kill(editor, signal.SIGKILL)

        wait_for("the next editor", lambda: set(wine.processes("EditorMain")) - {editor})
        host.ask("set", POSITION, -60)
        await_zone(screen, at, "L60", 2)
        screen.drag(2 * at["L60"], 2 * at["centre"])
        wait_for("the drag", lambda: host.value(POSITION) == 0)
        screen.photograph("editor-200")


def test_without_opengl_it_says_so_and_the_sound_goes_on(wine, product, mix, tmp_path):
    variables = {"WINEDLLOVERRIDES": wine.environment["WINEDLLOVERRIDES"] + ";opengl32="}
    with Host.on_windows(wine, product, variables=variables) as host:
        host.ask("open")
        wait_for("the log", lambda: wine.log.exists() and "needs OpenGL" in wine.log.read_text())
        # Of the notices, only the one that says so is this long.
        words = wine.screen.words[350:370, 250:330]
        wait_for("the notice", lambda: len(np.unique(words)) > 1)
        assert wine.screen.colour(2, 2) == NOTICE_BACKGROUND
        wine.screen.photograph("no-opengl")

        host.ask("set", GAIN, -20)
        host.ask("offline", 1)
        host.ask("activate")
        assert 0 < host.render(mix, tmp_path).std() < 0.8 * mix.std()
