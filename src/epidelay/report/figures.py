"""The report's figures. No text of the user's goes into one, so none can be read as markup."""

import base64
import io
from collections.abc import Callable
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib import dates
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, PercentFormatter

from ..plots.fits import band, cdf, observed
from ..plots.style import COLORS, LINES, STYLE, DateLabels, date_locator
from ..text.messages import text
from .findings import Findings

_MOST_BARS = 120
_LINES = LINES[1:]  # the solid one is the chosen family's
_PLAIN: dict[Any, Any] = {
    "figure.figsize": (7.2, 2.9),
    "svg.fonttype": "path",
    "svg.hashsalt": "epidelay",
    "text.usetex": False,
}


def picture(draw: Callable[[Figure, Findings], None], findings: Findings) -> str:
    """A figure as the address of an image that holds its own data."""
    with mpl.rc_context(STYLE | _PLAIN):
        figure, drawing = Figure(), io.BytesIO()
        draw(figure, findings)
        figure.savefig(drawing, format="svg", metadata={"Date": None, "Creator": None})
    return "data:image/svg+xml;base64," + base64.b64encode(drawing.getvalue()).decode()


def epidemic_curve(figure: Figure, findings: Findings) -> None:
    delays = findings.delays
    assert delays.primary_start is not None
    ended = np.isfinite(delays.upper)
    first = delays.primary_start + delays.primary_width / 2
    second = (delays.primary_start + (delays.lower + delays.upper) / 2)[ended]
    end = np.floor(max(first.max(), second.max())) + 1
    step = 1
    if np.median((delays.upper - delays.lower)[ended]) == 7:
        step, end = 7, (delays.primary_start + delays.upper)[ended].max()
        end += 7 * max(np.ceil((first.max() - end) / 7), 0)
    span = end - min(first.min(), second.min())
    if span > _MOST_BARS * step:
        step = 7 * int(np.ceil(span / _MOST_BARS / 7))
    # Bars are counted back from the end, so that a short last one cannot pass for a decline.
    edges = end - step * np.arange(np.ceil(span / step), -1, -1)
    shift = (dates.date2num(np.datetime64("1970-01-01")) if delays.calendar else 0) - 0.5
    panels = figure.subplots(2, sharex=True, sharey=True)
    events = {"primary": (first, delays.count), "secondary": (second, delays.count[ended])}
    for ax, (name, (times, counts)) in zip(panels, events.items(), strict=True):
        heights = np.histogram(times, edges, weights=counts)[0]
        ax.bar(edges[1:] - step / 2 + shift, heights, 0.88 * step, color=COLORS["data"])
        ax.set_title(text(f"report.figure.{name}"), fontsize=10, pad=3)
    if delays.observed_until is not None and delays.observed_until < end + span:
        lines = [ax.axvline(delays.observed_until + shift, color="black", ls=":") for ax in panels]
        place = {"loc": "lower right", "bbox_to_anchor": (1, 1), "borderaxespad": 0}
        panels[0].legend(lines[:1], [text("report.figure.cutoff")], **place)
    if delays.calendar:
        ax.xaxis.set(major_locator=date_locator(), major_formatter=DateLabels())
    else:
        ax.set_xlabel(text("report.figure.day"))
    ax.yaxis.set_major_locator(MaxNLocator(3, integer=True))
    figure.supylabel(text("report.figure.daily" if step == 1 else "report.figure.every", days=step))


def against_data(figure: Figure, findings: Findings) -> None:
    ax = figure.add_subplot()
    observed([candidate.fit for candidate in findings.candidates], ax)
    for line, candidate in zip(ax.lines, findings.candidates, strict=True):
        line.set_label(candidate.name)
    _legend_above(ax)


def cumulative(figure: Figure, findings: Findings) -> None:
    ax = cdf(findings.fit, figure.add_subplot())
    ax.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    ax.set_ylabel(text("report.figure.ended"))
    _legend_above(ax)


def missed(figure: Figure, findings: Findings) -> None:
    ax, chosen = figure.add_subplot(), findings.chosen
    first, last = chosen.fit.quantile([0.6, 0.995])["estimate"]
    days = np.linspace(max(first, 0), max(last, 2 * abs(first)) * 1.1, 50)
    band(ax, chosen.fit.sf(days), COLORS[chosen.fit.family], label=chosen.name)
    others = [c for c in findings.candidates if c is not chosen and c.usable]
    for position, other in enumerate(others):
        style, color = _LINES[position % len(_LINES)], COLORS[other.fit.family]
        ax.plot(days, other.fit.sf(days)["estimate"], style, color=color, label=other.name)
    ax.axhline(0.05, color="black", lw=0.8)
    ax.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    ax.xaxis.set_major_locator(MaxNLocator(12, steps=[1, 2, 5, 10]))
    ax.set(xlim=days[[0, -1]], ylim=(0, 0.3), yticks=np.arange(7) * 0.05)
    ax.set(xlabel=text("report.figure.length"), ylabel=text("report.figure.missed"))
    _legend_above(ax)


def _legend_above(ax: Axes) -> None:
    ax.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=4, borderaxespad=0.2)
