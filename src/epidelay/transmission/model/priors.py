"""The priors of the joint model."""

from collections.abc import Mapping
from math import log

from ...families.priors import Prior
from ...priors import Flat, HalfNormal, Normal
from ...text.messages import InputError, listing

SIGNED = ("incubation_meanlog", "timing_mean", "first_log_r")
POSITIVE = ("incubation_sdlog", "timing_sd", "walk_sd", "dispersion")
INVERSE_SQRT = "inverse_sqrt_dispersion"

_WALK: dict[str, Prior] = {"first_log_r": Normal(log(1.5), 1), "walk_sd": HalfNormal(0.5)}
NAMED: dict[str, dict[str, Prior]] = {
    "andes": {
        "incubation_meanlog": Normal(3.0, 0.5),
        "incubation_sdlog": HalfNormal(0.5),
        "timing_mean": Normal(0, 5),
        "timing_sd": HalfNormal(1),
        "dispersion": Normal(0.3, 0.5),
        **_WALK,
    },
    "weak": {
        "incubation_meanlog": Normal(log(7), 2),
        "incubation_sdlog": HalfNormal(1),
        "timing_mean": Normal(0, 10),
        "timing_sd": HalfNormal(10),
        INVERSE_SQRT: HalfNormal(1),
        **_WALK,
    },
}


def resolve(priors: str | Mapping[str, Prior]) -> dict[str, Prior]:
    """A prior for every parameter: a named set, or the Andes set with some replaced."""
    if not isinstance(priors, Mapping):
        if not isinstance(priors, str) or priors not in NAMED:
            raise InputError("transmission.unknown_priors", name=priors)
        return dict(NAMED[priors])
    names = (*SIGNED, *POSITIVE, INVERSE_SQRT)
    for name, prior in priors.items():
        if name not in names:
            raise InputError("transmission.unknown_parameter", name=name, names=listing(names))
        if not isinstance(prior, Prior) or isinstance(prior, Flat):
            raise InputError("transmission.not_a_prior", name=name)
        if name in SIGNED and not isinstance(prior, Normal):
            raise InputError("transmission.needs_normal", name=name)
    if INVERSE_SQRT in priors and "dispersion" in priors:
        raise InputError("transmission.two_dispersions")
    chosen = NAMED["andes"] | dict(priors)
    if INVERSE_SQRT in chosen:
        del chosen["dispersion"]
    return chosen
