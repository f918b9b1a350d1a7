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
    profile-likelihood interval.
    """

    def save(self, path: str | Path, *, overwrite: bool = False) -> Path:
        """Write the whole fit to a NetCDF file, which ``epidelay.load_fit`` reads."""
        from .saving import save_fit

        return save_fit(self, path, overwrite)

    def report(self, path: str | Path, lang: str | None = None, **options: Any) -> Path:
        """Write a self-contained HTML report, in ``"en"`` or ``"es"``."""
        from ..report import write_report

        write_report([self], path, lang=lang, **options)
        return Path(path)
