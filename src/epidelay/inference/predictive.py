"""What a prior says about delays, before any data."""

import numpy as np
import pandas as pd

from .. import families
from ..families.priors import ON_MEAN_CV, ON_PARAMETERS
from ..support.arguments import whole_number
from .settings import Priors, resolve_priors


def prior_predictive(
    family: str, priors: Priors = "weak", draws: int = 4000, seed: int = 1
) -> pd.DataFrame:
    """Draws from the prior: the parameters, the ``mean`` and ``sd``, and one ``delay`` from each.

    The delays are in continuous days, neither censored nor truncated.

    Parameters:
        family, priors: As in `fit`.
        draws, seed: The number of rows, and what fixes them.

    Example:
        >>> typical = ed.prior_predictive("gamma", "epinow2")["delay"].median()
    """
    chosen, rng = families.family(family), np.random.default_rng(seed)
    scale, given = resolve_priors(priors, chosen)
    signed = chosen.parameters[:1] if chosen.signed and scale == ON_PARAMETERS else ()
    size = whole_number("draws", draws, 1)
    values = {name: prior._sample(rng, size, name not in signed) for name, prior in given.items()}
    if scale == ON_MEAN_CV:
        values = chosen.from_mean_sd(values["mean"], values["mean"] * values["cv"])
    elif scale != ON_PARAMETERS:
        values = chosen.from_mean_sd(**values)
    mean, sd = chosen.mean_sd(**values)
    delay = chosen.sample(rng, size, **values)
    return pd.DataFrame(values | {"mean": mean, "sd": sd, "delay": delay})
