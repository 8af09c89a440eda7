"""Runs on either system: in_pedalboard.py PLUGIN AUDIO PRESET STATE RESULT."""

import struct
import sys
from pathlib import Path

import numpy as np
import pedalboard
from pedalboard.io import AudioFile


def with_state(preset, state):
    """A .vstpreset for the same plugin, whose one chunk is the component's state."""
    index = b"List" + struct.pack("<I4sqq", 1, b"Comp", 48, len(state))
    return preset[:40] + struct.pack("<q", 48 + len(state)) + state + index


def render(plugin, song, preset, informed_state, result):
    """The first system to come saves the preset, and the second loads it."""
    if Path(preset).exists():
        plugin.load_preset(preset)
    else:
        plugin.zone_1_gain_db = -12
        plugin.zone_1_move = 30
        Path(preset).write_bytes(plugin.preset_data)
    with AudioFile(song) as file:
        audio, rate = file.read(file.frames), file.samplerate

    heard = {"input": audio}
    for method in ("sigmoid", "adress", "focus"):
        plugin.method = method
        heard[method] = plugin(audio, rate)
    plugin.preset = "Remove vocal"
    assert plugin.zone_1_voice == "only"
    heard["voice"] = plugin(audio, rate)
    plugin.preset_data = with_state(plugin.preset_data, Path(informed_state).read_bytes())
    heard["informed"] = plugin(audio, rate)
    np.savez(result, **heard)


if __name__ == "__main__":
    render(pedalboard.load_plugin(sys.argv[1]), *sys.argv[2:])
