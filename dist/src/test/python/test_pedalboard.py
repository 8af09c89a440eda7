import numpy as np
import pytest
from conftest import RATE


@pytest.mark.parametrize("block", [8192, 333])
def test_the_output_is_that_of_render(plugin, noise, render, block):
    plugin.zone_1_gain_db = -12
    heard = plugin(noise, RATE, buffer_size=block)
    assert np.array_equal(heard, render(noise, "--gain", "-12"))
