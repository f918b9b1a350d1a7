"""`course.py test`: the unit tests, and every notebook under nbval with the real samplers."""

import os
import sys

from coursetools import paths
from coursetools.environment import hand_over
from coursetools.notebooks.execution import ONE_THREAD

_MOST_WORKERS = 4  # Each holds PyMC in memory twice: in pytest, and in a notebook's kernel.


def main(argv: list[str]) -> int:
    """Options go to pytest; paths among them replace the default of everything."""
    os.chdir(paths.ROOT)
    named = any(argument.startswith(("tests", "notebooks")) for argument in argv)
    workers = min(os.cpu_count() or 1, _MOST_WORKERS)
    # loadscope keeps a notebook's cells, and a module's compiled models, in one worker.
    pytest = [sys.executable, "-m", "pytest", "--nbval", f"-n={workers}", "--dist=loadscope"]
    everything = [] if named else ["tests", "notebooks"]
    return hand_over([*pytest, *everything, *argv], {**os.environ, **ONE_THREAD})
