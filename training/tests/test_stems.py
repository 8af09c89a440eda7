"""The four stems' recipe in small, on made-up audio."""

import shutil

import numpy as np
import pytest
import soundfile
import torch

from training.frames import LATENCIES, Framing
from training.library import Library
from training.stems import checkpoint, errors, pseudo_labels, train
from training.stems.mixes import Mixer
from training.stems.network import Network
from training.stems.render import stems_of
from training.stems.separation import separate


@pytest.fixture(scope="module")
def stems(folder):
    mixer = Mixer(Library(folder / "train"), np.random.default_rng(0), 18 * 1024)
    mixer.renew(3, 3, 1)
    return train.batch(mixer)[:, :2]


@pytest.fixture(scope="module")
def network():
    network, minutes = checkpoint.load(checkpoint.COMMITTED)
    assert minutes > 0
    return network.requires_grad_(False)


@torch.no_grad()
def spectra_of(network, framing, mix):
    heard = framing.spectra(mix)
    return separate(network, framing, heard).spectra(framing, heard)


@pytest.mark.parametrize("latency", LATENCIES)
def test_the_stems_add_up_to_the_mix(network, stems, latency):
    framing, mix = Framing(latency, 3840), stems.sum(0)
    missing = spectra_of(network, framing, mix).sum(0) - framing.spectra(mix)

    assert missing.norm() < 1e-5 * framing.spectra(mix).norm()


@pytest.mark.parametrize("latency", LATENCIES)
def test_the_stems_of_a_mono_mix_are_mono(network, stems, latency):
    mono = stems.sum(0)[:, [0, 0]]

    assert not spectra_of(network, Framing(latency), mono)[:, 1].any()


def test_no_stem_depends_on_later_audio_or_on_the_level(network, stems):
    whole = spectra_of(network, Framing("studio"), stems.sum(0))[..., :10, :]
    start = 1000 * spectra_of(network, Framing("studio"), stems.sum(0)[..., : 10 * 1024] / 1000)

    assert (whole - start).norm() < 1e-3 * whole.norm()


@torch.no_grad()
@pytest.mark.parametrize("latency", ["studio", "fine"])
def test_the_error_from_covariances_is_the_error_of_the_bins(stems, latency):
    """As far as the filters are alike in the bands that share a bin, which a new network's are."""
    torch.manual_seed(0)
    network, framing = Network(), Framing(latency)
    wanted = torch.stack([framing.spectra(stem) for stem in stems])
    direct = (spectra_of(network, framing, stems.sum(0)) - wanted).abs().square().sum((1, 3, 4))

    error = errors.measure(network, framing, stems)[0].error[0]
    torch.testing.assert_close(error, direct, rtol=0.05, atol=0)


@torch.no_grad()
def test_under_live_a_network_that_is_right_has_no_error(stems):
    network = Network()
    for head in *network.heads, *network.low.heads:
        head.weight.zero_()
    quarters = stems.sum(0).expand_as(stems) / 4  # as a network with no opinion gives them

    energies, _ = errors.measure(network, Framing("live"), quarters)
    assert (energies.error[0] < 1e-8 * energies.stem[0]).all()


def test_a_few_steps_lower_the_error(stems, monkeypatch):
    monkeypatch.setattr(train, "FRAMINGS", {Framing("studio"): 1})
    torch.manual_seed(0)
    trainer = train.Trainer(Network(), np.random.default_rng(0))
    losses = [trainer.step(stems, 0.03) for _ in range(10)]

    assert losses[-1] < losses[0] - 1


def test_a_round_goes_on_from_its_checkpoint(folder, network, tmp_path, monkeypatch):
    monkeypatch.setattr(train, "FRAMES", 18)
    file = tmp_path / "checkpoint.pt"
    shutil.copy(checkpoint.COMMITTED, file)
    train.train(folder, file, 1e-9, (0.03, 0.03), pool=2)
    after, minutes = checkpoint.load(file)

    assert minutes > checkpoint.load(checkpoint.COMMITTED)[1]
    assert 0 < (after.first.weight - network.first.weight).norm() < 0.1 * after.first.weight.norm()


def test_rendered_stems_are_in_time_with_the_mix(network, stems):
    mix = stems.sum(0)[0]

    torch.testing.assert_close(
        stems_of(network, Framing("fine"), mix).sum(0), mix, atol=1e-3, rtol=0
    )


def test_labelling_keeps_the_newest_songs(folder, tmp_path, monkeypatch):
    monkeypatch.setattr(pseudo_labels, "LEAD_IN", 8 * 1024)
    monkeypatch.setattr(pseudo_labels, "LENGTH", 16 * 1024)
    shutil.copytree(folder / "train/lead", tmp_path / "train/music")
    old = tmp_path / "train/parted/music/00000.0-0.wav"
    old.parent.mkdir(parents=True)
    old.touch()
    pseudo_labels.label(tmp_path, checkpoint.COMMITTED, 2, 2)

    assert [soundfile.info(song).channels for song in old.parent.iterdir()] == [6, 6]
