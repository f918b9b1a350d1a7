import pytensor
import pytest


@pytest.fixture(autouse=True)
def interpreted():
    """Graphs run in Python: compiling each of these in C or Numba would take half an hour."""
    with pytensor.config.change_flags(mode="FAST_COMPILE", cxx=""):
        yield
