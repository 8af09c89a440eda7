"""The voice cue's recipe in small, on made-up audio."""

import numpy as np
import onnxruntime
import pytest
import torch

from training import onnx_file, singer, sources
from training.frames import LATENCIES, Framing
from training.library import Library
from training.sound import RATE
from training.voice import errors, reference
from training.voice.export import SHIPPED, export, shipped
from training.voice.features import covariance, features, side_presence
from training.voice.mixes import Studio
from training.voice.network import Network, filters
from training.voice.train import Trainer, batch, train


def rng(seed=0):
    return np.random.default_rng(seed)


@pytest.fixture(scope="module")
def clips(folder):
    studio = Studio(Library(folder / "train"), rng(), 24 * 1024)
    studio.renew(3, 3, 1)
    return batch(studio, 2)


def test_a_few_steps_lower_the_error(clips):
    trainer = Trainer()
    trainer.steps = 30  # halfway through the warm-up
    losses = [trainer.step(rng(), *clips) for _ in range(10)]

    assert losses[-1] < losses[0] - 2


def test_a_run_leaves_a_checkpoint_and_weights_that_load_again(folder):
    network = train(folder, minutes=1e-6, validation=1)
    resumed, loaded = Trainer(), Network()
    resumed.restore(folder / "checkpoint.pt")
    loaded.load_state_dict(onnx_file.read(folder / "voice.onnx"))

    assert resumed.steps == 1
    assert not torch.equal(network.first.weight, Trainer().network.first.weight)
    torch.testing.assert_close(loaded.state_dict(), network.state_dict(), rtol=0, atol=0)


def test_the_outputs_that_java_is_held_against_are_those_of_the_shipped_weights():
    for name, fresh in reference.reference().items():
        stored = np.fromfile(reference.FOLDER / name, ">f4")
        np.testing.assert_allclose(fresh.flatten(), stored, rtol=1e-3, atol=1e-5)


@pytest.mark.parametrize("fresh", [False, True])
def test_a_file_gives_frame_by_frame_what_pytorch_gives_for_a_clip(clips, fresh, tmp_path):
    network, file = shipped(), tmp_path / "voice.onnx" if fresh else SHIPPED
    if fresh:
        export(network, file)
    session = onnxruntime.InferenceSession(file)
    for latency, one_hot in zip(LATENCIES, np.eye(3, dtype="f4"), strict=True):
        heard = Framing(latency).spectra(clips[0][:1])
        bands = covariance(Framing(latency), heard)
        seen, presence = features(Framing(latency), heard, bands), side_presence(bands)
        wanted = filters(network(seen, latency)[0], presence).detach()
        state = {port.name: np.zeros(port.shape, "f4") for port in session.get_inputs()[3:]}
        for frame in range(seen.shape[1]):
            inputs = {
                "features": seen[0, frame].numpy(),
                "side_presence": presence[0, frame].numpy(),
                "latency": one_hot,
            }
            found, *kept = session.run(None, inputs | state)
            state = dict(zip(state, kept, strict=True))

            np.testing.assert_allclose(found, wanted[:, 0, frame], atol=1e-4)


def test_the_error_from_covariances_is_the_error_of_the_bins(clips):
    network, framing = Trainer().network, Framing("studio")
    heard, wanted = map(framing.spectra, clips)
    bands = covariance(framing, heard)
    gains = filters(network(features(framing, heard, bands), "studio")[0], side_presence(bands), 4)
    found = (framing.spread(gains).unflatten(0, (2, 2)) * heard).sum(1)
    direct = framing.banded((found - wanted).abs().square()).sum((0, 2, 3))

    torch.testing.assert_close(
        errors.measure(network, framing, *clips)[0][0], direct, rtol=0.01, atol=0
    )


def test_no_output_depends_on_later_audio(clips):
    network, framing = Trainer().network, Framing("studio")

    def outputs(mix):
        heard = framing.spectra(mix)
        return network(features(framing, heard, covariance(framing, heard)), "studio")[0]

    torch.testing.assert_close(
        outputs(clips[0])[:, :10], outputs(clips[0][..., : 10 * 1024]), rtol=0, atol=1e-4
    )


def test_noise_cannot_be_made_to_sing():
    assert singer.sing(rng(), rng().standard_normal((1, RATE), np.float32), 1) is None


def test_no_source_forbids_commercial_use_or_is_a_test_set():
    for source in sources.listed():
        assert "NC" not in source.licence, source.name
        assert source.shared is None or source.shared.startswith("singing/"), source.name
