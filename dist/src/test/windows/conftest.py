"""What `scripts/package windows-x64` has made, under Wine, against the product for Linux."""

import hashlib
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
from pedalboard.io import AudioFile
from rig import RATE, ROOT, TARGET, Wine, on_linux


@pytest.fixture(scope="session")
def wine(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wine")
    wine = Wine(folder)
    yield wine
    wine.close()
    shutil.rmtree(folder)


@pytest.fixture(scope="session")
def release():
    """The archive's path, without its ending."""
    return TARGET / f"panlens-{on_linux('--version', text=True).split()[1]}-windows-x64"


@pytest.fixture(scope="session")
def product(wine, release):
    """The archive, unpacked where no code page has all the letters."""
    folder = wine.drive / "Mes outils é 歌"
    with zipfile.ZipFile(f"{release}.zip") as archive:
        archive.extractall(folder)
    return next(folder.iterdir())


@pytest.fixture(scope="session")
def song(tmp_path_factory):
    """Two stems, and their mix as Linux packs it: with a side file, and with the data embedded."""
    folder = tmp_path_factory.mktemp("song")
    time = np.arange(2 * RATE) / RATE
    sung = 2 * np.pi * np.cumsum(220 * (1 + 0.02 * np.sin(2 * np.pi * 5 * time))) / RATE
    stems = {
        "voice": sum(0.1 / k * np.sin(k * sung) for k in range(1, 12)),
        "drums": 0.1 * np.random.default_rng(1).normal(size=len(time)) * (1 - 4 * time % 1),
    }
    for name, stem in stems.items():
        with AudioFile(str(folder / f"{name}.wav"), "w", RATE, 1, bit_depth=24) as file:
            file.write(stem.astype(np.float32))
    pack = ["pack", "voice.wav", "drums.wav", "--positions=0,40"]
    on_linux(*pack, "--mix=mix.wav", "--side=歌 é.plside", cwd=folder)
    on_linux(*pack, "--mix=embedded.wav", "--embed", cwd=folder)
    return folder


@pytest.fixture(scope="session")
def mix(song):
    with AudioFile(str(song / "mix.wav")) as file:
        return file.read(file.frames)


@pytest.fixture(scope="session")
def windows_python():
    requirements = Path(__file__).with_name("requirements.txt")
    conda = [ROOT / "scripts/conda", "win-64", "python=3.11.16"]
    home = Path(subprocess.check_output(conda, text=True).strip())
    stamp = home / hashlib.sha256(requirements.read_bytes()).hexdigest()
    if not stamp.exists():
        install = "-m pip install -qU --platform win_amd64 --python-version 3.11 --no-deps"
        target = ["--target", home / "Lib/site-packages", "-r", requirements]
        subprocess.run([sys.executable, *install.split(), *target], check=True)
        stamp.touch()
    return home / "python.exe"
