"""The epidemic curve."""

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from epiweeks import Week
from matplotlib.axes import Axes
from matplotlib.dates import date2num
from matplotlib.ticker import MaxNLocator

from ..records.dates import read_cutoff, read_windows
from ..support.arguments import week_system
from ..text.messages import InputError, listing, tell, text
from ..text.names import quoted
from .style import COLORS, DateLabels, date_locator

_LONGEST_SPAN_DAYS = 20 * 365
_MOST_WEEK_LABELS = 12


def epidemic_curve(
    cases: pd.DataFrame,
    column: str = "date_onset",
    *,
    by: str = "day",
    weeks: str = "cdc",
    observed_until: object = None,
    ax: Axes | None = None,
) -> Axes:
    """Draw the number of cases over time, and return the axes.

    Cases without a date, or after `observed_until`, are left out and counted in a remark.

    Parameters:
        cases, column: The table, and its column of dates.
        by: `"day"`, or epidemiological `"week"`.
        weeks: `"cdc"` (Sunday to Saturday) or `"iso"` (Monday to Sunday).
        observed_until: The curve runs to this day, and a week that it cuts short is hatched.
        ax: The axes to draw on; by default, new ones.

    Example:
        >>> ax = ed.plots.epidemic_curve(ed.datasets.load("disease_x_linelist"), by="week")
    """
    if by not in ("day", "week"):
        raise InputError("outbreak.unknown_period", by=by)
    onsets, last = _onsets_until(cases, column, observed_until)
    daily = onsets.value_counts().reindex(pd.date_range(onsets.min(), last), fill_value=0)
    ax = ax or plt.subplots()[1]
    if by == "day":
        # Touching bars blur into one another on a short curve, and gaps swallow a long one.
        ax.bar(date2num(daily.index), daily, 0.85 if len(daily) < 150 else 1, color=COLORS["data"])
        ax.xaxis_date()
        ax.xaxis.set(major_locator=date_locator(), major_formatter=DateLabels())
        ax.set(xlabel=text("outbreak.onset_date"), ylabel=text("outbreak.cases_per_day"))
    else:
        _draw_weeks(ax, daily, week_system(weeks) or "cdc", observed_until is not None)
    ax.yaxis.set_major_locator(MaxNLocator(integer=True, nbins="auto", steps=[1, 2, 5, 10]))
    return ax


def calendar_days(table: pd.DataFrame, *columns: str) -> list[pd.Series]:
    """The named columns as whole days, in whatever way the dates are written."""
    days = []
    for name, window in read_windows(table, columns).items():
        if not window.calendar or (window.end - window.start > 1).any():
            raise InputError("outbreak.needs_dates", column=quoted(name))
        days.append(pd.Series(pd.to_datetime(np.floor(window.start), unit="D"), table.index))
    return days


def _onsets_until(
    cases: pd.DataFrame, column: str, observed_until: object
) -> tuple[pd.Series, pd.Timestamp]:
    [onsets] = calendar_days(cases, column)
    last = onsets.max()
    if observed_until is not None:
        end = read_cutoff(observed_until, True, dayfirst=cases.attrs.get("dayfirst"))
        last = pd.to_datetime(np.ceil(end) - 1, unit="D")
    kept = onsets[onsets <= last]
    if kept.empty:
        raise InputError("outbreak.no_cases", column=quoted(column))
    if (last - kept.min()).days > _LONGEST_SPAN_DAYS:
        raise InputError(
            "outbreak.too_long", first=kept.min().date(), row=kept.idxmin(), last=last.date()
        )
    for key, rows in {"undated": onsets.isna(), "later": onsets > last}.items():
        if rows.any():
            tell(text(f"outbreak.{key}", count=rows.sum(), rows=listing(list(onsets.index[rows]))))
    return kept, last


def _draw_weeks(ax: Axes, daily: pd.Series, system: str, cut_off: bool) -> None:
    of_day = [Week.fromdate(day, system) for day in daily.index.date]
    weeks = list(dict.fromkeys(of_day))
    counts = daily.groupby(np.array([week.startdate() for week in of_day])).sum()
    bars = ax.bar(range(len(weeks)), counts, 0.9, color=COLORS["data"])
    days_seen = (daily.index[-1].date() - weeks[-1].startdate()).days + 1
    if cut_off and days_seen < 7:
        bars[-1].set(facecolor="white", edgecolor=COLORS["data"], hatch="////")
        ax.legend([bars[-1]], [text("outbreak.partial_week", days=days_seen)], loc="upper left")
    ticks = range(0, len(weeks), -(-len(weeks) // _MOST_WEEK_LABELS))
    labels, year = [], None
    for week in (weeks[tick] for tick in ticks):
        labels.append(f"{week.week}" if week.year == year else f"{week.week}\n{week.year}")
        year = week.year
    ax.set_xticks(ticks, labels)
    if len(weeks) <= _MOST_WEEK_LABELS:
        ax.bar_label(bars, padding=2, fontsize="small")
    ax.margins(y=0.28)
    ax.set_xlabel(text("outbreak.onset_week", system=system.upper()))
    ax.set_ylabel(text("outbreak.cases_per_week"))
