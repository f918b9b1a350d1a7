"""A fitted delay distribution, with the ways to keep it and to show it."""

from pathlib import Path
from typing import Any

from ..inference.result import FittedDelay


class Fit(FittedDelay):
    """A fitted delay distribution. ``epidelay.fit`` makes one, whatever the method.

    ``family`` and ``method`` are names, ``delays`` is the data, ``settings`` holds the other
    arguments of the fit, and ``warnings`` the reasons to doubt it.

    Tables have the columns ``estimate``, ``lower`` and ``upper``. A Bayesian estimate is the
    posterior median, with an equal-tailed interval. A maximum-likelihood estimate has a
    profile-likelihood interval. ``level`` is the interval's probability.

    Example:
        >>> fit = ed.fit(ed.Delays([3, 5, 8], [4, 6, 9], count=[5, 9, 4]), "gamma", "grid")
        >>> fit.summary().loc["mean"].round(1).tolist()
        [5.1, 4.3, 6.1]
        >>> missed, daily, ranking = fit.sf([7, 14]), fit.pmf(), fit.loo()
        >>> page = fit.report("report.html", lang="es")
    """

    def save(self, path: str | Path, *, overwrite: bool = False) -> Path:
        """Write NetCDF to ``path``, for ``load_fit``. Only ``overwrite`` replaces a file."""
        from .saving import save_fit

        return save_fit(self, path, overwrite)

    def report(self, path: str | Path, lang: str | None = None, **options: Any) -> Path:
        """Write an HTML report. ``path``, ``lang`` and ``options`` are as in ``write_report``."""
        from ..report import write_report

        write_report([self], path, lang=lang, **options)
        return Path(path)
