"""Prior distributions.

``fit`` takes ``priors`` by name:

- ``"weak"``, the default: mean ~ LogNormal(log 7, 2) days, and SD / mean ~ LogNormal(log 0.5, 1).
  For the normal family, whose mean may be negative, mean ~ Normal(0, 365) and
  SD ~ LogNormal(log 4, 2). For the log-logistic, which may have neither,
  shape ~ LogNormal(log 4, 1) and scale ~ LogNormal(log 7, 2).
- ``"epinow2"``: the defaults of EpiNow2's ``estimate_dist``, normals on the family's parameters.
- ``"flat"``: constant in the family's parameters.

Or it takes a dictionary, with a prior for each of the family's parameters, or for ``mean`` and
``sd`` in days: ``{"mean": Normal(21, 7), "sd": HalfNormal(5)}``. A prior on a positive quantity is
truncated at zero.
"""

from .families import family as family_named
from .families.priors import Exponential, Flat, Gamma, HalfNormal, LogNormal, Normal, Prior
from .text.messages import InputError

__all__ = ["Exponential", "Flat", "Gamma", "HalfNormal", "LogNormal", "Normal", "named"]
NAMES = ("weak", "epinow2", "flat")


def named(name: str, family: str) -> dict[str, Prior]:
    """The priors that a name stands for, in one family. ``cv`` is SD / mean.

    Parameters:
        name, family: `"weak"`, `"epinow2"` or `"flat"`, and the family's name.

    Example:
        >>> ed.priors.named("epinow2", "gamma")["shape"]
        Normal(mu=2.0, sigma=2.0)
    """
    chosen = family_named(family)
    if name not in NAMES:
        raise InputError("priors.unknown", name=name)
    found = dict.fromkeys(chosen.parameters, Flat()) if name == "flat" else getattr(chosen, name)
    if found is None:
        raise InputError("priors.not_for_family", name=name, family=chosen.name)
    return dict(found)
