"""Mixes whose sources each have a known position, and the zones that a user might put on them."""

import dataclasses
from collections.abc import Iterator

import numpy as np
import scipy.fft

from training import effects
from training.band import STEMS
from training.library import Library
from training.sound import Dice, Sound, between, gain, levelled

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


def mixed(library: Library, dice: Dice, style: str, length: int = LENGTH) -> list[Source]:
    count = (
        dice.integers(1, 3) if style == "sparse" else dice.choice([2, 3, 3, 4, 4, 4, 5, 5, 6, 6])
    )
    room = _room(dice, length) if style in ("room", "produced") else None
    send, spread = dice.uniform(-20, -7), dice.uniform(2, 9)
    sources = []
    for role, stem in _stems(library, dice, style, int(count), length):
        if style == "produced":
            source = _as_on_a_record(dice, role, stem)
            send = dice.uniform(-26, -10)
        else:
            source = _point(stem, _anywhere(dice))
        if room is not None and (style == "room" or (role != "bass" and dice.random() < 0.4)):
            source.image += _through(stem, room) * np.float32(gain(send))
        source.image *= np.float32(0.03 * gain(dice.uniform(-spread, spread)))
        sources.append(source)
    if dice.random() < (0.7 if style == "sparse" else 0.05):
        level = 0.03 * gain(dice.uniform(-50, 20 if style == "sparse" else -10))
        sources.append(Source(_noise(dice, 2, length) * np.float32(level), 0, 0))
    return sources


def targets(dice: Dice, style: str, sources: list[Source]) -> Iterator[Zone]:
    """One on each source that has a position, and sometimes one anywhere, most likely empty."""
    produced = style == "produced"

    def corner() -> float:
        return between(dice, 160, 3200) if dice.random() < (0.7 if produced else 0.2) else 0

    for source in sources:
        if source.presence > 0.5:
            width = _width(dice, produced)
            miss = dice.triangular(-0.4, 0, 0.4) * width * (dice.random() < 0.5)
            yield Zone(np.clip(source.position + miss, -100, 100), width, corner())
    if style == "sparse" or dice.random() < 0.4:
        yield Zone(dice.uniform(-100, 100) * (dice.random() > 0.15), _width(dice, True), corner())


def _width(dice: Dice, broad: bool) -> float:
    if dice.random() < (0.15 if broad else 0.7):
        return between(dice, 2, 8)
    return between(dice, 8, 50) if dice.random() < 0.8 else between(dice, 50, WIDEST)


def _stems(
    library: Library, dice: Dice, style: str, count: int, length: int
) -> Iterator[tuple[str, Sound]]:
    song = library.excerpt(dice, {"stems": 1}, length, (-0.1, 0.03), len(STEMS))
    roles = [*STEMS, "voice", "voice"]
    odds = np.array([COMMONNESS[role] for role in roles])
    odds[-2:] *= 5 if style == "produced" else 1, 0.15
    for index in dice.choice(len(roles), count, False, odds / odds.sum()):
        role = roles[index]
        stem = _voice(library, dice, length) if role == "voice" else song[index, None]
        yield role, _treated(dice, role, stem)


def _voice(library: Library, dice: Dice, length: int) -> Sound:
    """Most recordings are shorter than a mix, so two are joined."""
    odds = {"singing": 0.6, "sung": 0.3, "speech": 0.1}
    halves = [library.excerpt(dice, odds, length // 2, (-0.2, 0.2))[:1] for _ in range(2)]
    return effects.compressed(dice, np.concatenate(halves, 1))


def _treated(dice: Dice, role: str, stem: Sound) -> Sound:
    length = stem.shape[1]
    stem = levelled(effects.equalised(dice, stem, 3))
    if role != "bass" and dice.random() < 0.6:
        stem += _through(stem, _room(dice, length)[:1]) * np.float32(gain(dice.uniform(-18, 2)))
    if dice.random() < 0.12:
        playing = np.ones(length // effects.CONTROL_STEP)
        playing[slice(*np.sort(dice.integers(len(playing), size=2)))] = 0.003
        stem *= effects.ridden(playing)
    stem = levelled(stem)
    if dice.random() < 0.5:
        stem += _noise(dice, 1, length) * np.float32(gain(dice.uniform(-70, -35)))
    return stem


def _as_on_a_record(dice: Dice, role: str, stem: Sound) -> Source:
    """Voice, bass and drums near the centre, and most else wide."""
    centre = dice.uniform(-8, 8) * (dice.random() < 0.3)
    if role == "voice":  # its doubling and ambience are part of it, as its reverb is
        doubled = dice.random() < 0.4
        return (
            _wide(dice, stem, centre, dice.uniform(-32, -12), 1)
            if doubled
            else _point(stem, centre)
        )
    if role in ("bass", "drums"):
        if dice.random() < (0.75 if role == "bass" else 0.3):
            return _point(stem, centre)
        position, side = 0.0, dice.uniform(-16, -6) if role == "bass" else dice.uniform(-20, -3)
    elif dice.random() < 0.2:
        return _point(stem, dice.uniform(-100, 100))
    else:
        position, side = dice.uniform(-1, 1) * dice.choice([12, 12, 60]), dice.uniform(-15, 0)
    return _wide(dice, stem, position, side, np.clip((-14 - side) / 6, 0, 1))


def _point(stem: Sound, position: float) -> Source:
    return Source(effects.panned(stem, position / 100), position)


def _wide(dice: Dice, stem: Sound, position: float, decibels: float, presence: float) -> Source:
    """With a side signal such as a chorus, a room or a pair of microphones gives."""
    length, kind = stem.shape[1], dice.random()
    if kind < 0.25:
        side = effects.double(dice, stem)
    elif kind < 0.7:
        taps = int(between(dice, 30, 6000))
        response = np.zeros((1, length), np.float32)
        response[0, :taps] = dice.standard_normal(taps) * 0.01 ** (np.arange(taps) / taps)
        side = _through(stem, scipy.fft.rfft(response))
    else:
        side = _through(stem, _room(dice, length)[:1])
    across = effects.panned(levelled(side), position / 100)[::-1] * np.array(
        [[-1], [1]], np.float32
    )
    return Source(
        _point(stem, position).image + across * np.float32(gain(decibels)), position, presence
    )


def _anywhere(dice: Dice) -> float:
    return dice.uniform(-100, 100) if dice.random() < 0.9 else float(dice.choice([-100, 0, 100]))


def _room(dice: Dice, length: int) -> effects.Spectrum:
    return scipy.fft.rfft(effects.room(dice, length).astype(np.float32))


def _through(stem: Sound, response: effects.Spectrum) -> Sound:
    """As loud as the stem, in all its channels together."""
    wet = scipy.fft.irfft(scipy.fft.rfft(stem) * response)
    return levelled(wet) / np.float32(len(wet) ** 0.5)


def _noise(dice: Dice, channels: int, length: int) -> Sound:
    white = dice.standard_normal((channels, length), np.float32)
    slope = (effects.hertz(length // 2 + 1) + 100) ** -dice.uniform(0, 0.8)
    return levelled(effects.filtered(white, slope))
