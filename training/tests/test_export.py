"""The files that the plugin runs, against PyTorch."""

import numpy as np
import onnxruntime
import pytest
import torch

from training.frames import LATENCIES, Framing
from training.stems import reference
from training.stems.export import SHIPPED, export, shipped
from training.stems.features import covariance, features, side_presence
from training.stems.separation import low_bands, low_bins, low_taps, separate


@pytest.fixture(scope="module")
def network():
    return shipped().requires_grad_(False)


def test_the_outputs_that_java_is_held_against_are_those_of_the_shipped_weights():
    for name, fresh in reference.reference().items():
        stored = np.fromfile(reference.FOLDER / name, ">f4")
        np.testing.assert_allclose(fresh.flatten(), stored, rtol=1e-3, atol=1e-5)


@torch.no_grad()
@pytest.mark.parametrize("fresh", [False, True])
def test_a_file_gives_frame_by_frame_what_pytorch_gives_for_a_clip(network, fresh, tmp_path):
    if fresh:
        export(network, tmp_path)
    for framing in map(Framing, LATENCIES):
        file = (tmp_path if fresh else SHIPPED) / f"{framing.latency}.onnx"
        session = onnxruntime.InferenceSession(file)
        heard = framing.spectra(reference.made_up_mix()[None])
        bands, taps = covariance(framing, heard), low_taps(heard, low_bins(framing))
        seen, presence = features(framing, heard, bands), side_presence(bands)
        wanted = separate(network, framing, heard)
        state = {port.name: np.zeros(port.shape, "f4") for port in session.get_inputs()[4:]}
        for frame in range(seen.shape[1]):
            inputs = {
                "features": seen[0, frame].numpy(),
                "side_presence": presence[0, frame].numpy(),
                "taps": taps[:, :, 0, frame].contiguous().numpy(),
                "band_of_bin": low_bands(framing).float().numpy(),
            }
            filters, weights, *kept = session.run(None, inputs | state)
            state = dict(zip(state, kept, strict=True))
            corrections = (as_complex(weights) * as_complex(inputs["taps"])).sum(1)

            np.testing.assert_allclose(filters, wanted.filters[:, :, 0, frame], atol=1e-4)
            np.testing.assert_allclose(
                corrections, as_complex(wanted.corrections[:, :, 0, frame].numpy()), atol=1e-2
            )


def as_complex(parts):
    return parts[0] + 1j * parts[1]
