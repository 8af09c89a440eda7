import numpy as np
import pytest
from conftest import RATE


@pytest.mark.parametrize("block", [8192, 333])
def test_the_output_is_that_of_render(plugin, noise, render, block):
    plugin.zone_1_gain_db = -12
    heard = plugin(noise, RATE, buffer_size=block)
    assert np.array_equal(heard, render(noise, "--gain", "-12"))


def test_a_preset_leaves_the_latency_and_the_sound_runs_on(plugin):
    plugin.latency = "live"
    wave = 0.25 * np.sin(2 * np.pi * 440 * np.arange(2 * RATE) / RATE)
    tone = np.array([wave, 0 * wave], np.float32)
    plugin.reset()
    before = plugin(tone[:, :RATE], RATE, buffer_size=500, reset=False)
    plugin.preset = "Solo left"  # which is where the tone lies
    after = plugin(tone[:, RATE:], RATE, buffer_size=500, reset=False)

    assert (plugin.latency, plugin.reported_latency_samples) == ("live", 640)
    heard = np.hstack([before, after])[0]
    assert np.abs(heard - wave[: len(heard)]).max() < 0.01


def test_the_host_shows_the_values_of_a_vstpreset(load, noise, tmp_path):
    first, second = load(), load()
    first.zone_1_gain_db = -12
    heard = first(noise, RATE)
    (tmp_path / "mine.vstpreset").write_bytes(first.preset_data)

    second.load_preset(str(tmp_path / "mine.vstpreset"))
    assert second.zone_1_gain_db == -12
    assert np.array_equal(second(noise, RATE), heard)


def test_choosing_default_undoes_the_edits_of_a_new_instance(plugin, noise):
    for _ in range(2):
        plugin.zone_1_gain_db = -12
        assert not np.array_equal(plugin(noise, RATE), noise)
        plugin.preset = "Default"
        assert plugin.zone_1_gain_db == 0
        assert np.array_equal(plugin(noise, RATE), noise)


def test_an_edit_after_a_preset_stays(plugin, noise, render):
    plugin.preset = "Vocal up"
    plugin.zone_1_gain_db = 6
    expected = render(noise, "--preset", "vocal-up", "--gain", "6")
    for _ in range(2):
        assert np.array_equal(plugin(noise, RATE), expected)
        assert plugin.raw_state


def test_the_users_own_presets_can_be_chosen(load, home, noise, render):
    file = home / ".local/share/panlens/presets/mine.preset"
    file.parent.mkdir(parents=True)
    file.write_text("format = 1\nname = Guitare à gauche\nzone1.position = L60\nzone1.gain = 3\n")
    plugin = load()
    plugin.more_presets = "Guitare à gauche"
    assert plugin.zone_1_gain_db == 3
    assert np.array_equal(plugin(noise, RATE), render(noise, "--preset", file))


def test_mono_passes_untouched_and_is_processed_as_a_centred_source(plugin, noise, render):
    mono = noise[:1]
    assert np.array_equal(plugin(mono, RATE), mono)
    plugin.zone_1_gain_db = -12
    assert np.array_equal(plugin(mono, RATE), render(mono.repeat(2, 0), "--gain", "-12")[:1])
    assert plugin(noise, RATE).shape == noise.shape


def test_a_zone_stays_in_the_mix_of_a_host_that_takes_only_the_main_output(plugin, noise):
    plugin.zone_1_output = "own"
    assert np.array_equal(plugin(noise, RATE), noise)
