"""The choices that define a fit, checked."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..families import Family
from ..families.priors import ON_MEAN_CV, ON_MEAN_SD, ON_PARAMETERS, Prior
from ..priors import Flat, named
from ..support.arguments import finite_number, whole_number
from ..text.messages import InputError, listing

METHODS = ("grid", "mle", "nuts")
Priors = str | Mapping[str, Prior]


@dataclass(frozen=True)
class Settings:
    """The arguments of ``fit`` that define the model."""

    priors: Priors = "weak"
    growth_rate: float = 0.0
    obs_time_threshold: float = 2.0
    backward_phase: float | None = None
    longest_delay: float | None = None
    seed: int = 1

    def __post_init__(self) -> None:
        for name in ("growth_rate", "backward_phase", "longest_delay"):
            if name == "growth_rate" or getattr(self, name) is not None:
                object.__setattr__(self, name, finite_number(name, getattr(self, name)))
        threshold = self.obs_time_threshold
        if threshold != np.inf and finite_number("obs_time_threshold", threshold) < 1:
            raise InputError("fit.bad_threshold", value=threshold)
        object.__setattr__(self, "obs_time_threshold", float(threshold))
        object.__setattr__(self, "seed", whole_number("seed", self.seed, 0))
        if isinstance(self.priors, Mapping):
            object.__setattr__(self, "priors", dict(self.priors))
        if self.backward_phase is None:
            if self.longest_delay is not None:
                raise InputError("fit.longest_without_phase")
        elif self.growth_rate not in (0, self.backward_phase):
            raise InputError("fit.two_rates")
        elif self.backward_phase < 0 and self.longest_delay is None:
            raise InputError("fit.decline_needs_longest")

    @property
    def looks_back(self) -> bool:
        """Whether cases were chosen by their secondary event, in a way that biases the delays."""
        return bool(self.backward_phase) or self.longest_delay is not None


def resolve_priors(priors: Priors, family: Family) -> tuple[int, dict[str, Prior]]:
    """The scale that the priors are on, and the priors in that scale's order."""
    given = priors if isinstance(priors, Mapping) else named(priors, family.name)
    scales = {ON_PARAMETERS: family.parameters}
    if len(family.parameters) == 1:
        scales[ON_MEAN_SD] = ("mean",)
    elif family.positive:
        scales |= {ON_MEAN_SD: ("mean", "sd"), ON_MEAN_CV: ("mean", "cv")}
    for name, prior in given.items():
        if not isinstance(prior, Prior):
            raise InputError("priors.not_a_prior", name=name)
    for scale, names in scales.items():
        if set(names) == set(given):
            return scale, {name: given[name] for name in names}
    choices = "; ".join(", ".join(names) for names in scales.values())
    raise InputError(
        "priors.wrong_names", given=listing(list(given)), family=family.name, choices=choices
    )


def prior_table(priors: Priors, family: Family) -> np.ndarray:
    """The priors as `families.priors.log_prior` takes them."""
    scale, chosen = resolve_priors(priors, family)
    first, second, *_ = *chosen.values(), Flat()
    return np.array([scale, *first._coefficients(), *second._coefficients()], dtype=float)
