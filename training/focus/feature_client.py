"""Asks the plugin's own code for Focus's features. `FeatureServer.java` has the protocol."""

import subprocess
from typing import IO, cast

import numpy as np
import numpy.typing as npt

from training.frames import LATENCIES
from training.onnx_file import PROJECT
from training.sound import Sound

ROWS, SCALARS, CANCELLERS = 80, 28, 6
INPUTS = ROWS + SCALARS


class FeatureClient:
    def __init__(self) -> None:
        classes = f"{PROJECT}/training/target/classes:{PROJECT}/plugin-core/target/classes"
        command = ["java", "-XX:+UseSerialGC", "-cp", classes, "org.panlens.training.FeatureServer"]
        self._java = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.edges = {name: self._read(">i4", self._read(">i4", 1)[0]) for name in LATENCIES}

    def describe(self, latency: str, mix: Sound, queries: npt.NDArray[np.float64]) -> Sound:
        """The inputs and the cancellers for each row of frame, position, width and band."""
        order = np.lexsort(queries.T[::-1])
        pipe = cast(IO[bytes], self._java.stdin)
        pipe.write(LATENCIES.index(latency).to_bytes(4))
        for values in *mix, queries[order]:
            pipe.write(values.size.to_bytes(4) + values.astype(">f4").tobytes())
        pipe.flush()
        answers = self._read(">f4", len(order) * (INPUTS + CANCELLERS)).astype(np.float32)
        return answers.reshape(len(order), -1)[np.argsort(order)]

    def close(self) -> None:
        self._java.communicate()

    def _read(self, kind: str, count: int) -> np.ndarray:
        data = cast(IO[bytes], self._java.stdout).read(4 * count)
        if len(data) < 4 * count:
            raise SystemExit("Focus's feature code has stopped. `scripts/train focus` builds it.")
        return np.frombuffer(data, kind)
