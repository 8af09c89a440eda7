"""The shim's own tests, built for Windows."""

import subprocess

import pytest
from rig import ROOT

SHIM = ROOT / "native-shim"


def make(*words):
    command = ["make", "--silent", "--jobs=2", "SYSTEM=windows", *words]
    return subprocess.run(command, cwd=SHIM, check=True, stdout=subprocess.PIPE, text=True).stdout


@pytest.fixture(scope="module")
def built():
    make("tests")
    return SHIM / "target/native-windows"


@pytest.mark.parametrize("name", make("list-tests").split())
def test_program(wine, built, name):
    wine.run(built / f"{name}.exe", cwd=SHIM)
