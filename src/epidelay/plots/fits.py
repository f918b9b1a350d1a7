"""Figures of fitted delays."""

from collections.abc import Iterable, Sequence
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..inference.checks.goodness_of_fit import observed_and_expected
from ..inference.result import FittedDelay
from ..support.compat import group
from ..text.messages import text
from .style import BARS, COLORS, LINES

_CHAIN_COLORS = [COLORS[name] for name in ("lognormal", "gamma", "weibull", "normal")]


def band(ax: Axes, table: pd.DataFrame, color: str | None = None, **line: Any) -> Axes:
    """Draw an estimate as a line, with its interval shaded.

    Parameters:
        ax, table: The axes, and `estimate`, `lower` and `upper` to draw over the table's index.
        color, line: The colour, and any other options of Matplotlib's `plot`.

    Example:
        >>> fit = ed.fit(ed.Delays([3, 5, 8], [4, 6, 9], count=[5, 9, 4]), "gamma", "grid")
        >>> ax = ed.plots.band(ed.plots.cdf(fit), fit.sf(range(15)), linestyle="--")
    """
    (drawn,) = ax.plot(table.index, table["estimate"], color=color, **line)
    shade = drawn.get_color()
    ax.fill_between(table.index, table["lower"], table["upper"], color=shade, alpha=0.2, lw=0)
    return ax


def cdf(fit: FittedDelay, ax: Axes | None = None, days: float | None = None) -> Axes:
    """The fitted CDF with its 95% band, over the steps of the naive delays.

    The steps are not corrected, so under truncation the curve should lie to their right.

    Parameters:
        fit, days: The fit, and the longest delay to show.
        ax: The axes to draw on; by default, new ones.

    Example:
        >>> fit = ed.fit(ed.Delays([3, 5, 8], [4, 6, 9], count=[5, 9, 4]), "gamma", "grid")
        >>> ax = ed.plots.cdf(fit, days=20)
    """
    ax = ax or plt.subplots()[1]
    ended = np.isfinite(fit.delays.upper)
    naive, counts = fit.delays.midpoints[ended], fit.delays.count[ended]
    days = days or 1.3 * max(naive.max(), 1)
    first = min(0, 1.3 * naive.min())
    order = np.argsort(naive)
    shares = np.cumsum(counts[order]) / fit.delays.n_cases
    steps = [first, *naive[order], max(days, naive.max())], [0, *shares, shares[-1]]
    ax.step(*steps, where="post", color="black", lw=1.2, label=text("fitplots.data"))
    table = fit.cdf(np.linspace(first, days, 80))
    band(ax, table, COLORS[fit.family], label=text(f"families.name.{fit.family}"))
    ax.set(xlabel=text("fitplots.delay"), ylabel=text("fitplots.cumulative"), xlim=(first, days))
    ax.legend(loc="lower right")
    return ax


def observed(fits: FittedDelay | Iterable[FittedDelay], ax: Axes | None = None) -> Axes:
    """The delays as they were recorded, with the number of cases that each fit expects.

    The expectation is censored and truncated as each case was, so a good fit follows the bars.

    Parameters:
        fits: One fit, or several of the same data.
        ax: The axes to draw on; by default, new ones.

    Example:
        >>> fit = ed.fit(ed.Delays([3, 5, 8], [4, 6, 9], count=[5, 9, 4]), "gamma", "grid")
        >>> ax = ed.plots.observed(fit)
    """
    ax = ax or plt.subplots()[1]
    fits = [fits] if isinstance(fits, FittedDelay) else list(fits)
    for position, fit in enumerate(fits):
        table = observed_and_expected(fit)
        if position == 0:
            width = 0.9 * table["width"]
            label = text("fitplots.observed")
            ax.bar(table.index, table["observed"], width, color=BARS, label=label)
        style = LINES[position % len(LINES)]
        label = text(f"families.name.{fit.family}")
        ax.plot(table.index, table["expected"], style, color=COLORS[fit.family], label=label)
    ax.set(xlabel=text("fitplots.recorded"), ylabel=text("fitplots.cases"))
    ax.yaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
    ax.legend()
    return ax


def trace(source: Any, names: Sequence[str] | None = None) -> Figure:
    """The chains of each variable, and their histograms.

    Parameters:
        source, names: A fit or a PyMC trace, and its variables; by default, all single-valued ones.

    Example:
        >>> fit = ed.fit(ed.Delays([3, 5, 8], [4, 6, 9], count=[5, 9, 4]), "gamma")
        >>> figure = ed.plots.trace(fit, ["shape"])
    """
    posterior = group(source._chains if isinstance(source, FittedDelay) else source, "posterior")
    if names is None:
        names = [n for n, values in posterior.items() if values.ndim == 2 and not n.endswith("__")]
    layout: dict[str, Any] = {"figsize": (8, 0.5 + 1.7 * len(names)), "width_ratios": (3, 1)}
    figure, axes = plt.subplots(len(names), 2, sharey="row", squeeze=False, **layout)
    for name, (steps, shape) in zip(names, axes, strict=True):
        chains = posterior[name].to_numpy()
        edges = np.histogram_bin_edges(chains, 30)
        for number, values in enumerate(chains):
            color = _CHAIN_COLORS[number % len(_CHAIN_COLORS)]
            label = text("fitplots.chain", number=number + 1)
            steps.plot(values, color=color, lw=0.4, alpha=0.7)
            shape.hist(
                values, edges, histtype="step", orientation="horizontal", color=color, label=label
            )
        steps.set(ylabel=name, xlim=(0, chains.shape[1]))
    axes[-1, 0].set_xlabel(text("fitplots.draw"))
    axes[-1, 1].set_xlabel(text("fitplots.draws"))
    figure.legend(*axes[0, 1].get_legend_handles_labels(), loc="outside upper center", ncols=4)
    return figure
