"""panlens.exe."""

import os
import pty
import re
import shutil
import subprocess
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from pedalboard.io import AudioFile
from rig import RATE, on_linux, wait_for

SETTINGS = ["--method", "focus", "--gain", "-6"]


@pytest.fixture
def panlens(wine, product, tmp_path):
    def run(*arguments, **options):
        return wine.run(product / "bin/panlens.exe", *arguments, cwd=tmp_path, **options)

    return run


def samples(path):
    with AudioFile(str(path)) as file:
        return file.read(file.frames)


@pytest.mark.parametrize("ending", ["wav", "flac"])
def test_a_file_of_any_name_is_rendered_over_itself_as_on_linux(panlens, song, tmp_path, ending):
    name = f"歌 é 🎤.{ending}"
    on_linux("render", song / "mix.wav", tmp_path / name)
    on_linux("render", tmp_path / name, tmp_path / f"linux.{ending}", *SETTINGS)
    panlens("render", name, name, *SETTINGS)
    assert np.array_equal(samples(tmp_path / name), samples(tmp_path / f"linux.{ending}"))
    assert len(list(tmp_path.iterdir())) == 2


def test_pipes_are_binary(panlens, song):
    wav = (song / "mix.wav").read_bytes()
    assert b"\r\n" in wav or b"\x1a" in wav
    expected = on_linux("render", "-", "-", *SETTINGS, input=wav)
    assert panlens("render", "-", "-", *SETTINGS, feed=wav)[0] == expected


def test_an_error_names_its_file(panlens):
    assert "歌 é.wav" in panlens("render", "歌 é.wav", "out.wav", status=1)[1]


def test_quotes_in_a_tracks_title_reach_ffmpeg_within_one_argument(panlens, wine, song, tmp_path):
    title = 'title=12" Mix -t 0 \\"x\\'

    def run(*command):
        return subprocess.run(command, cwd=tmp_path, check=True, stdout=subprocess.PIPE).stdout

    run("ffmpeg", "-v", "error", "-i", song / "mix.wav", "-metadata:s:0", title, "in.mka")
    report = run("ffprobe", "-v", "error", "-of", "ini", "-show_format", "-show_streams", "in.mka")
    (tmp_path / "probe.ini").write_bytes(report)
    run("x86_64-w64-mingw32-gcc", Path(__file__).with_name("fake_ffmpeg.c"), "-o", "ffmpeg.exe")
    shutil.copy(tmp_path / "ffmpeg.exe", tmp_path / "ffprobe.exe")
    panlens("render", "in.mka", "out.m4a", status=1, variables={"WINEPATH": wine.name(tmp_path)})
    assert title in (tmp_path / "arguments.txt").read_text().splitlines()


def test_both_networks_run_as_on_linux(panlens, song, tmp_path):
    """ONNX Runtime is compiled for each system, so the last bits may differ."""
    settings = ["--preset", "isolate-vocal", "--method", "focus", "--float"]
    panlens("render", song / "mix.wav", "windows.wav", *settings)
    on_linux("render", song / "mix.wav", tmp_path / "linux.wav", *settings)
    linux = samples(tmp_path / "linux.wav")
    assert np.abs(linux - samples(song / "mix.wav")).max() > 0.01
    assert np.abs(samples(tmp_path / "windows.wav") - linux).max() < 1e-5


def test_wildcards_are_expanded_and_a_side_file_goes_to_linux(panlens, song, tmp_path):
    (tmp_path / "stems").mkdir()
    for stem in ("drums.wav", "voice.wav"):
        shutil.copy(song / stem, tmp_path / "stems")
    panlens("pack", r"st?ms\*.WAV", "--positions=40,0", "--mix=mix.wav", "--side=side.plside")
    stems = sorted((tmp_path / "stems").iterdir())
    on_linux("pack", *stems, "--positions=40,0", "--mix=m.wav", "--side=s.plside", cwd=tmp_path)
    assert (tmp_path / "side.plside").read_bytes() == (tmp_path / "s.plside").read_bytes()


def test_a_mix_from_linux_is_unpacked(panlens, song, tmp_path):
    panlens("unpack", song / "embedded.wav")
    voice, original = samples(tmp_path / "voice.wav")[0], samples(song / "voice.wav")[0]
    assert np.corrcoef(voice, original)[0, 1] > 0.95


def test_analyze_and_presets_say_what_they_do_on_linux(panlens, song, tmp_path):
    shutil.copy(song / "mix.wav", tmp_path)
    expected = on_linux("analyze", "mix.wav", cwd=tmp_path)
    assert panlens("analyze", "mix.wav")[0].splitlines() == expected.splitlines()
    assert b"remove-vocal" in panlens("presets")[0]


def test_the_demo_runs_through_the_plugin(panlens, song, tmp_path):
    panlens("demo", song / "mix.wav")
    on_linux("demo", song / "mix.wav", "--to", tmp_path / "linux")
    after = samples(tmp_path / "panlens-demo/after.wav")
    assert np.array_equal(after, samples(tmp_path / "linux/after.wav"))
    assert (tmp_path / "panlens-demo/picture.png").read_bytes().startswith(b"\x89PNG")


def test_a_console_shows_progress(wine, product, song, tmp_path):
    """The input goes on until then, so the work takes a while on any machine."""
    screen, console = pty.openpty()
    os.set_blocking(screen, False)
    command = [product / "bin/panlens.exe", "render", "-", tmp_path / "out.wav"]
    process = wine.start(*command, stdout=console, stderr=console)
    process.stdin.write(on_linux("render", "-", "-", input=(song / "mix.wav").read_bytes()))
    shown = bytearray()

    def shows_progress():
        process.stdin.write(bytes(48_000))
        with suppress(BlockingIOError):
            shown.extend(os.read(screen, 4096))
        return re.search(rb"\d:\d\d", shown)

    try:
        wait_for("the progress", shows_progress)
    finally:
        process.kill()


def test_the_player_makes_sound(wine, product, tmp_path):
    tone = 0.25 * np.sin(2 * np.pi * 1000 * np.arange(RATE) / RATE).astype(np.float32)
    with AudioFile(str(tmp_path / "tone.wav"), "w", RATE, 2) as file:
        file.write(np.array([tone, 0 * tone]))
    command = [product / "bin/panlens.exe", "play", tmp_path / "tone.wav"]
    player = wine.start(*command, stderr=subprocess.STDOUT)

    def left_and_right():
        assert player.poll() is None, player.stdout.read()
        heard = np.fromfile(wine.heard, np.float32) if wine.heard.exists() else np.zeros(0)
        return np.count_nonzero(heard) > RATE and (heard[0::2], heard[1::2])

    try:
        left, right = wait_for("the sound", left_and_right)
        wine.screen.photograph("player")
    finally:
        player.kill()
    assert np.abs(np.fft.rfft(left)).argmax() * RATE / len(left) == pytest.approx(1000, abs=5)
    assert left.max() == pytest.approx(0.25, abs=0.01)
    assert not right.any()
