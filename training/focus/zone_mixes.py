"""Mixes whose sources each have a known position, and the zones that a user might put on them."""

import dataclasses
from collections.abc import Iterator

import numpy as np
import scipy.fft

from training import effects
from training.band import STEMS
from training.library import Library
from training.sound import Rng, Sound, between, gain, levelled

LENGTH = 300 * 1024
# Mono stems anywhere; the same in one room; stereo stems as on a record; one or two, in noise.
STYLES = {"panned": 0.36, "room": 0.14, "produced": 0.43, "sparse": 0.07}
COMMONNESS = {"voice": 1, "drums": 1, "bass": 1, "chords": 0.7, "lead": 0.4}
WIDEST = 200  # from here on the plugin does not run the network


@dataclasses.dataclass
class Source:
    image: Sound
    position: float
    presence: float = 1  # 0 for a sound so wide that it is nowhere


@dataclasses.dataclass(frozen=True)
class Zone:
    position: float
    width: float
    corner: float  # errors under this many hertz count less, as in a zone with a low limit

    def share(self, source: Source) -> float:
        """`FocusShape.java`. A diffuse source belongs only to a very wide zone."""
        breadth = np.clip((self.width - 40) / 140, 0, 1)
        inside = (self.width / 2 - abs(source.position - self.position)) / (1 + self.width / 5)
        presence = source.presence + (1 - source.presence) * breadth
        return float(presence * np.clip(0.5 + inside, 0, 1))


def mixed(library: Library, rng: Rng, style: str, length: int = LENGTH) -> list[Source]:
    count = rng.integers(1, 3) if style == "sparse" else rng.choice([2, 3, 3, 4, 4, 4, 5, 5, 6, 6])
    room = _room(rng, length) if style in ("room", "produced") else None
    send, spread = rng.uniform(-20, -7), rng.uniform(2, 9)
    sources = []
    for role, stem in _stems(library, rng, style, int(count), length):
        if style == "produced":
            source = _as_on_a_record(rng, role, stem)
            send = rng.uniform(-26, -10)
        else:
            source = _point(stem, _anywhere(rng))
        if room is not None and (style == "room" or (role != "bass" and rng.random() < 0.4)):
            source.image += _through(stem, room) * np.float32(gain(send))
        source.image *= np.float32(0.03 * gain(rng.uniform(-spread, spread)))
        sources.append(source)
    if rng.random() < (0.7 if style == "sparse" else 0.05):
        level = 0.03 * gain(rng.uniform(-50, 20 if style == "sparse" else -10))
        sources.append(Source(_noise(rng, 2, length) * np.float32(level), 0, 0))
    return sources


def targets(rng: Rng, style: str, sources: list[Source]) -> Iterator[Zone]:
    """One on each source that has a position, and sometimes one anywhere, most likely empty."""
    produced = style == "produced"

    def corner() -> float:
        return between(rng, 160, 3200) if rng.random() < (0.7 if produced else 0.2) else 0

    for source in sources:
        if source.presence > 0.5:
            width = _width(rng, produced)
            miss = rng.triangular(-0.4, 0, 0.4) * width * (rng.random() < 0.5)
            yield Zone(np.clip(source.position + miss, -100, 100), width, corner())
    if style == "sparse" or rng.random() < 0.4:
        yield Zone(rng.uniform(-100, 100) * (rng.random() > 0.15), _width(rng, True), corner())


def _width(rng: Rng, broad: bool) -> float:
    if rng.random() < (0.15 if broad else 0.7):
        return between(rng, 2, 8)
    return between(rng, 8, 50) if rng.random() < 0.8 else between(rng, 50, WIDEST)


def _stems(
    library: Library, rng: Rng, style: str, count: int, length: int
) -> Iterator[tuple[str, Sound]]:
    song = library.excerpt(rng, {"stems": 1}, length, (-0.1, 0.03), len(STEMS))
    roles = [*STEMS, "voice", "voice"]
    odds = np.array([COMMONNESS[role] for role in roles])
    odds[-2:] *= 5 if style == "produced" else 1, 0.15
    for index in rng.choice(len(roles), count, False, odds / odds.sum()):
        role = roles[index]
        stem = _voice(library, rng, length) if role == "voice" else song[index, None]
        yield role, _treated(rng, role, stem)


def _voice(library: Library, rng: Rng, length: int) -> Sound:
    """Most recordings are shorter than a mix, so two are joined."""
    odds = {"singing": 0.6, "sung": 0.3, "speech": 0.1}
    halves = [library.excerpt(rng, odds, length // 2, (-0.2, 0.2))[:1] for _ in range(2)]
    return effects.compressed(rng, np.concatenate(halves, 1))


def _treated(rng: Rng, role: str, stem: Sound) -> Sound:
    length = stem.shape[1]
    stem = levelled(effects.equalised(rng, stem, 3))
    if role != "bass" and rng.random() < 0.6:
        stem += _through(stem, _room(rng, length)[:1]) * np.float32(gain(rng.uniform(-18, 2)))
    if rng.random() < 0.12:
        playing = np.ones(length // effects.CONTROL_STEP)
        playing[slice(*np.sort(rng.integers(len(playing), size=2)))] = 0.003
        stem *= effects.ridden(playing)
    stem = levelled(stem)
    if rng.random() < 0.5:
        stem += _noise(rng, 1, length) * np.float32(gain(rng.uniform(-70, -35)))
    return stem


def _as_on_a_record(rng: Rng, role: str, stem: Sound) -> Source:
    """Voice, bass and drums near the centre, and most else wide."""
    centre = rng.uniform(-8, 8) * (rng.random() < 0.3)
    if role == "voice":  # its doubling and ambience are part of it, as its reverb is
        doubled = rng.random() < 0.4
        return (
            _wide(rng, stem, centre, rng.uniform(-32, -12), 1) if doubled else _point(stem, centre)
        )
    if role in ("bass", "drums"):
        if rng.random() < (0.75 if role == "bass" else 0.3):
            return _point(stem, centre)
        position, side = 0.0, rng.uniform(-16, -6) if role == "bass" else rng.uniform(-20, -3)
    elif rng.random() < 0.2:
        return _point(stem, rng.uniform(-100, 100))
    else:
        position, side = rng.uniform(-1, 1) * rng.choice([12, 12, 60]), rng.uniform(-15, 0)
    return _wide(rng, stem, position, side, np.clip((-14 - side) / 6, 0, 1))


def _point(stem: Sound, position: float) -> Source:
    return Source(effects.panned(stem, position / 100), position)


def _wide(rng: Rng, stem: Sound, position: float, decibels: float, presence: float) -> Source:
    """With a side signal such as a chorus, a room or a pair of microphones gives."""
    length, kind = stem.shape[1], rng.random()
    if kind < 0.25:
        side = effects.double(rng, stem)
    elif kind < 0.7:
        taps = int(between(rng, 30, 6000))
        response = np.zeros((1, length), np.float32)
        response[0, :taps] = rng.standard_normal(taps) * 0.01 ** (np.arange(taps) / taps)
        side = _through(stem, scipy.fft.rfft(response))
    else:
        side = _through(stem, _room(rng, length)[:1])
    across = effects.panned(levelled(side), position / 100)[::-1] * np.array(
        [[-1], [1]], np.float32
    )
    return Source(
        _point(stem, position).image + across * np.float32(gain(decibels)), position, presence
    )


def _anywhere(rng: Rng) -> float:
    return rng.uniform(-100, 100) if rng.random() < 0.9 else float(rng.choice([-100, 0, 100]))


def _room(rng: Rng, length: int) -> effects.Spectrum:
    return scipy.fft.rfft(effects.room(rng, length).astype(np.float32))


def _through(stem: Sound, response: effects.Spectrum) -> Sound:
    """As loud as the stem, in all its channels together."""
    wet = scipy.fft.irfft(scipy.fft.rfft(stem) * response)
    return levelled(wet) / np.float32(len(wet) ** 0.5)


def _noise(rng: Rng, channels: int, length: int) -> Sound:
    white = rng.standard_normal((channels, length), np.float32)
    slope = (effects.hertz(length // 2 + 1) + 100) ** -rng.uniform(0, 0.8)
    return levelled(effects.filtered(white, slope))
