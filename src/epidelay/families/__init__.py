"""The families of delay distribution: one file each, and one name each in `NAMES`."""

from importlib import import_module

from ..text.messages import InputError, listing
from .base import Family, check_names, ordered

__all__ = ["FAMILIES", "NAMES", "USUAL", "Family", "check_names", "family", "ordered"]

# A new family goes last: its position seeds the draws of a fit.
NAMES = ("lognormal", "gamma", "weibull", "normal", "exponential", "loglogistic")
USUAL = NAMES[:3]
FAMILIES: list[Family] = [import_module(f".{name}", __name__).FAMILY for name in NAMES]


def family(name: str | Family) -> Family:
    """The family of delay distributions of this name.

    | Name | Parameters | Mean |
    |---|---|---|
    | `lognormal` | `meanlog`, `sdlog` | exp(meanlog + sdlog² / 2) |
    | `gamma` | `shape`, `rate` | shape / rate |
    | `weibull` | `shape`, `scale` | scale Γ(1 + 1 / shape) |
    | `normal` | `mean`, `sd` | mean |
    | `exponential` | `rate` | 1 / rate |
    | `loglogistic` | `shape`, `scale` | scale (π / shape) / sin(π / shape), if shape > 1 |

    Parameters:
        name: One of these.

    Example:
        >>> ed.family("gamma").from_mean_sd(8, 4)
        {'shape': 4.0, 'rate': 0.5}
    """
    if isinstance(name, Family):
        return name
    if not isinstance(name, str) or name.lower() not in NAMES:
        raise InputError("families.unknown", name=name, names=listing(NAMES))
    return FAMILIES[NAMES.index(name.lower())]
