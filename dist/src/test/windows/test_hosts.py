"""The plugin and its real engine in the project's own hosts."""

import os
import signal

import numpy as np
from rig import RATE, RESOURCES, Host, wait_for

GAIN, MOVE = 104, 105
EDITOR_BACKGROUND = 0x11141B


def export(host, audio, folder):
    host.ask("offline", 1)
    host.ask("activate")
    return host.render(audio, folder)


def test_a_project_from_linux_sounds_the_same_with_its_automation_and_goes_back(
    wine, product, mix, tmp_path
):
    script = tmp_path / "script"
    script.write_text("".join(f"{999 * i} {MOVE} {i - 40}\n" for i in range(80)))
    with Host.on_linux(tmp_path) as linux, Host.on_windows(wine, product) as windows:
        linux.ask("set", GAIN, -9.5)
        linux.ask("save", tmp_path / "linux")
        windows.ask("load", tmp_path / "linux")
        windows.ask("save", tmp_path / "windows")
        assert (tmp_path / "windows").read_bytes() == (tmp_path / "linux").read_bytes()

        for host in (linux, windows):
            host.ask("blocks", 64, 0, 1000, 4097)
            host.ask("script", script)
        heard = export(windows, mix, tmp_path)
        assert np.array_equal(heard, export(linux, mix, tmp_path))
        latency = int(windows.ask("latency"))
        assert np.abs(heard[:, latency:] - mix[:, :-latency]).max() > 0.05


def test_a_killed_engine_comes_back_and_none_outlives_a_killed_host(wine, product, mix, tmp_path):
    with Host.on_windows(wine, product) as host:
        host.ask("set", GAIN, -12)
        before = export(host, mix, tmp_path)
        (first,) = wine.processes("EngineMain")
        os.kill(first, signal.SIGKILL)
        wait_for("the log", lambda: "died" in wine.log.read_text())
        host.ask("reset")
        assert np.array_equal(host.render(mix, tmp_path), before)

        host.ask("open")
        # Until CreateProcess has returned, the host has not put the child into its job.
        wait_for("the editor", lambda: wine.screen.colour(2, 2) == EDITOR_BACKGROUND)
        assert wine.processes("EditorMain")
        host.process.kill()
        wait_for("the children's end", lambda: not wine.processes("panlens-java.exe"))


def test_the_vst3_follows_automation_as_the_clap_does(wine, product, mix, tmp_path):
    (tmp_path / "script").write_text(f"30000 {GAIN} -10\n")
    with Host.on_linux(tmp_path) as linux:
        linux.ask("script", tmp_path / "script")
        expected = export(linux, mix, tmp_path)
    wine.run(
        product / RESOURCES / "bin/panlens-vst3-host.exe",
        product / "Panlens.vst3/Contents/x86_64-win/Panlens.vst3",
        *(RATE, "512,77", tmp_path / "in 歌", tmp_path / "vst3", f"30000:{GAIN}:-10"),
    )
    assert np.array_equal(np.fromfile(tmp_path / "vst3", np.float32).reshape(-1, 2).T, expected)
