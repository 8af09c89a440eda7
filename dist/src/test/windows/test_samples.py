"""The VST3 in pedalboard, which is a JUCE host, on both systems."""

import struct
import subprocess
import sys
import zlib
from pathlib import Path

import numpy as np
from rig import LINUX

SCRIPT = Path(__file__).with_name("in_pedalboard.py")
METHOD, INFORMED, GAIN = 3, 3, 104


def state_with_side_file(path):
    """In version 1, as core/state.c describes it."""
    values = struct.pack("<IIdId", 2, METHOD, INFORMED, GAIN, -20)
    text = path.encode()
    body = values + struct.pack("<IIdI", 1100, 720, 0, len(text)) + text + bytes(4)
    state = b"PNLS" + struct.pack("<II", 1, len(body)) + body
    return state + struct.pack("<I", zlib.crc32(state))


def test_windows_gives_the_samples_of_linux(wine, product, windows_python, song, tmp_path):
    job = [song / "mix.wav", tmp_path / "linux.vstpreset", tmp_path / "informed"]
    (tmp_path / "informed").write_bytes(state_with_side_file(str(song / "歌 é.plside")))
    command = [sys.executable, SCRIPT, LINUX / "Panlens.vst3", *job, tmp_path / "linux.npz"]
    subprocess.run(command, env={"HOME": str(tmp_path)}, check=True)
    (tmp_path / "informed").write_bytes(state_with_side_file(wine.name(song / "歌 é.plside")))
    library = product / "Panlens.vst3/Contents/x86_64-win/Panlens.vst3"
    wine.run(windows_python, SCRIPT, library, *job, tmp_path / "windows.npz")

    linux, windows = np.load(tmp_path / "linux.npz"), np.load(tmp_path / "windows.npz")
    assert len({linux[case].tobytes() for case in linux}) == len(linux) == 6
    assert [case for case in linux if not np.array_equal(linux[case], windows[case])] == []
