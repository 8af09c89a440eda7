import multiprocessing

import numpy as np
from conftest import RATE

GAINS = [-3, -6, -9, -12]
inherited = {}


def process_at(gain):
    inherited["plugin"].zone_1_gain_db = gain
    return inherited["plugin"](inherited["noise"], RATE)


def test_every_process_of_a_fork_pool_gets_its_own_sound(plugin, noise, home):
    inherited.update(plugin=plugin, noise=noise)
    expected = [process_at(gain) for gain in GAINS]
    assert not np.array_equal(expected[0], expected[1])

    with multiprocessing.get_context("fork").Pool(2) as pool:
        jobs = pool.map_async(process_at, GAINS, chunksize=1)
        assert np.array_equal(process_at(GAINS[0]), expected[0])
        assert np.array_equal(jobs.get(timeout=300), expected)

    assert np.array_equal(process_at(GAINS[1]), expected[1])
    log = (home / ".local/state/panlens/plugin.log").read_text()
    assert not any(word in log for word in ("died", "hung", "dry"))
