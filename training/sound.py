"""Audio as arrays of channel x sample at one rate, and its way to and from files."""

from pathlib import Path

import numpy as np
import numpy.typing as npt
import scipy.fft
import soundfile

RATE = 44_100

Sound = npt.NDArray[np.float32]
Rng = np.random.Generator


def gain(decibels: float) -> float:
    return float(10 ** (decibels / 20))


def between(rng: Rng, low: float, high: float) -> float:
    """A draw that is even on a logarithmic scale."""
    return float(low * (high / low) ** rng.random())


def rms(sound: Sound) -> float:
    return float(np.sqrt(np.vdot(sound, sound) / sound.size)) + 1e-9


def levelled(sound: Sound) -> Sound:
    return sound / np.float32(rms(sound))


def resized(sound: Sound, length: int) -> Sound:
    """Resampled to a length, through the spectrum."""
    spectrum = scipy.fft.rfft(sound)[:, : length // 2 + 1]
    resampled: Sound = scipy.fft.irfft(spectrum, length) * np.float32(length / sound.shape[1])
    return resampled


def read(file: Path, most_seconds: float = 1e4) -> Sound:
    """The start of a file, in mono."""
    with soundfile.SoundFile(file) as stream:
        rate = stream.samplerate
        frames = min(stream.frames, int(most_seconds * rate))
        mono = stream.read(frames, "float32", always_2d=True).mean(1)[None]
    if rate == RATE:
        return np.asarray(mono)
    padded = np.pad(mono, [(0, 0), (0, -mono.shape[1] % (rate // 5))])
    return resized(padded, round(padded.shape[1] * RATE / rate))


def write(file: Path, sound: Sound) -> None:
    """Normalised, in 16 bits, and whole or not at all."""
    file.parent.mkdir(parents=True, exist_ok=True)
    unfinished = file.with_suffix(".part")
    soundfile.write(unfinished, sound.T * (0.9 / (np.abs(sound).max() + 1e-9)), RATE, format="WAV")
    unfinished.rename(file)
