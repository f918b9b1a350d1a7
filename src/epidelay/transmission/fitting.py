"""From a line list with sources to a fit of the joint model."""

from collections.abc import Iterable, Mapping

import pandas as pd

from ..families.priors import Prior
from ..inference.diagnostics import problems
from ..support.arguments import finite_number, whole_number
from ..text.messages import InputError, tell
from . import fit_checks
from .links import INDEX_WINDOW, PUBLISHED_COUNTS, Columns, read_links
from .model import priors as joint_priors
from .model.knots import read_knots, weekly_knots
from .result import TransmissionFit


def fit_transmission(
    cases: pd.DataFrame,
    *,
    case: str = "patient_id",
    source: str = "source_case",
    exposure: Columns | None = ("exposure_lower", "exposure_upper"),
    onset: Columns = "onset_date",
    offspring: str | None = PUBLISHED_COUNTS,
    knots: Iterable[object] | None = None,
    priors: str | Mapping[str, Prior] = "andes",
    index_window: float = INDEX_WINDOW,
    dayfirst: bool | None = None,
    weeks: str | None = None,
    draws: int = 1000,
    tune: int = 1000,
    chains: int = 4,
    target_accept: float = 0.95,
    seed: int = 20260508,
    quiet: bool = False,
) -> TransmissionFit:
    """Fit the incubation period, the timing of transmission, R(t) and overdispersion together.

    This is Funk and Abbott's model of Andes virus in Epuyén. Each case has a latent time of
    infection and of onset, uniform within its windows, and is infected after its source. The
    incubation period is lognormal. Infection minus the source's onset (the timing) is normal.
    Offspring counts are negative binomial, with dispersion k and mean R at the case's onset.
    Log R is a random walk over `knots`, linear between them and constant outside them.

    The model takes the outbreak as over and every link as certain: it has no right truncation.

    A row `29_alt` beside a row `29` is left out, and of sources such as `2/3/4` the first is taken.
    Each such choice is kept in the fit's `notes`. There are two named sets of priors:

    | Parameter | `"andes"` | `"weak"` |
    |---|---|---|
    | `incubation_meanlog` | Normal(3, 0.5) | Normal(log 7, 2) |
    | `incubation_sdlog` | HalfNormal(0.5) | HalfNormal(1) |
    | `timing_mean` | Normal(0, 5) | Normal(0, 10) |
    | `timing_sd` | HalfNormal(1) | HalfNormal(10) |
    | `dispersion` | Normal(0.3, 0.5), above zero | |
    | or `inverse_sqrt_dispersion` | | HalfNormal(1), as in the authors' code |
    | `first_log_r` | Normal(log 1.5, 1) | the same |
    | `walk_sd`, per week | HalfNormal(0.5) | the same |

    Parameters:
        cases, case, source: The line list and its columns of identifiers. No source: an index case.
        exposure, onset: Each one column, or two for a window.
        offspring: The column of offspring counts: by default `Z` if there is one, else the links.
        knots: Dates. By default there is one a week from the first onset.
        priors: `"andes"` suits Andes virus, with a warning if the data disagree. For another
            disease use `"weak"`. A dictionary of `epidelay.priors` replaces some of `"andes"`.
        index_window: With no first exposure date, infection is at most so many days before onset.
        dayfirst, weeks: As in `Delays.from_dates`.
        draws, tune, chains, target_accept, seed: The settings of NUTS.
        quiet: Do not print the notes.

    Example:
        >>> joint = ed.fit_transmission(ed.simulate_transmission().cases, quiet=True)
    """
    chosen = joint_priors.resolve(priors)
    if finite_number("index_window", index_window) <= 0:
        raise InputError("transmission.not_positive", name="index_window", value=index_window)
    if not 0 < finite_number("target_accept", target_accept) < 1:
        raise InputError("transmission.not_a_share", name="target_accept", value=target_accept)
    sampler = {
        "draws": whole_number("draws", draws, 10),
        "tune": whole_number("tune", tune, 10),
        "chains": whole_number("chains", chains, 1),
        "seed": whole_number("seed", seed, 0),
        "target_accept": float(target_accept),
    }
    links, notes = read_links(
        cases, case, source, exposure, onset, offspring, index_window, dayfirst, weeks
    )
    days = weekly_knots(links) if knots is None else read_knots(knots, links, dayfirst, weeks)

    from .model.definition import model_data
    from .model.sampling import sample

    posterior, statistics = sample(model_data(links, days, chosen, index_window), days, **sampler)
    settings = sampler | {"index_window": float(index_window)}
    fit = TransmissionFit(links, days, chosen, settings, posterior, statistics)
    fit.notes = notes + fit_checks.notes(links, fit.draws)
    fit.warnings = fit_checks.warnings(links, fit.draws, chosen, index_window) + problems(fit.idata)
    if not quiet:
        for note in fit.notes:
            tell(str(note))
    for notice in fit.warnings:
        notice.warn()
    return fit
