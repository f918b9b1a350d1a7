"""What a release is asked to do when it is recorded. All the data here are simulated."""

import numpy as np
import pandas as pd

import epidelay as ed
from epidelay.priors import Exponential, Flat, Gamma, HalfNormal, LogNormal, Normal

FAMILIES = ("lognormal", "gamma", "weibull", "normal", "exponential")
CUT_OFF = "2024-03-02"
EXPOSURE = ("first", "last")


def line_list():
    rng = np.random.default_rng(11)
    infected = np.sort(rng.triangular(0, 30, 30, 80))
    first = np.floor(infected) - rng.integers(0, 3, 80)
    days = {"first": first, "last": np.floor(infected), "onset": infected + rng.gamma(4, 1.5, 80)}
    cases = pd.DataFrame(
        {
            name: pd.to_datetime(np.floor(x), unit="D", origin="2024-02-01")
            for name, x in days.items()
        }
    )
    cases.loc[[4, 9], list(EXPOSURE)] = pd.NaT
    cases.loc[12, "onset"] = pd.NaT
    return cases.assign(district=rng.choice(["Norte", "Cañada"], 80))


def write_files(folder):
    cases = line_list()
    options = {"index": False, "lineterminator": "\n"}
    table = cases.to_csv(**options)
    (folder / "simulated.csv").write_bytes(f"Simulated cases\n\n{table}Total,,,80\n".encode())
    cases.to_csv(folder / "simulated-dmy.csv", date_format="%d/%m/%Y", encoding="cp850", **options)
    cases.to_csv(folder / "simulated-mdy.csv", date_format="%m/%d/%Y", **options)
    cases.to_csv(folder / "simulated-weeks.csv", date_format="%G-W%V", **options)
    cases.to_excel(folder / "simulated.xlsx", sheet_name="Cases", index=False)


def delays():
    rng = np.random.default_rng(12)
    exact = rng.gamma(4, 1.5, 150)
    days, width = np.floor(exact + rng.random(150)), rng.integers(1, 5, 150)
    wide = np.floor(exact + width * rng.random(150))
    limit = rng.integers(6, 20, 150)
    seen = (days < limit) & (days >= 2)
    values, counts = np.unique(days, return_counts=True)
    return {
        "daily": {"lower": values, "upper": values + 1, "count": counts},
        "exact": {"lower": exact[:25].round(2), "upper": exact[:25].round(2), "primary_width": 0},
        "windows": {"lower": wide[:40], "upper": wide[:40] + 1, "primary_width": width[:40]},
        "truncated": {
            "lower": days[seen],
            "upper": days[seen] + 1,
            "left_truncation": 2,
            "right_truncation": limit[seen],
        },
        "waiting": {
            "lower": np.minimum(days, 8)[:50],
            "upper": np.where(days < 8, days + 1, np.inf)[:50],
        },
        "negative": {"lower": values - 4, "upper": values - 3, "count": counts},
    }


def results():
    """The name of each analysis, its delays, its family and its other arguments."""
    designs = {
        **{name: (name, {}) for name in delays()},
        "growth": ("windows", {"growth_rate": 0.2}),
        "backward": ("daily", {"backward_phase": 0.1}),
        "decline": ("daily", {"backward_phase": -0.05, "longest_delay": 30}),
        "epinow2": ("windows", {"priors": "epinow2"}),
        "flat": ("windows", {"priors": "flat"}),
    }
    for name, (data, options) in designs.items():
        for family in ["normal"] if name == "negative" else FAMILIES:
            for method in ["grid"] if "priors" in options else ["grid", "mle"]:
                yield f"{name}-{family}-{method}", data, family, {"method": method, **options}


def fits():
    cases, plain = line_list(), {name: ed.Delays(**given) for name, given in delays().items()}
    mistyped = cases.set_axis([f"C-{number}ñ" for number in cases.index])
    mistyped.loc["C-2ñ", "onset"] += pd.Timedelta(days=366)
    numbered = pd.DataFrame({"first": [0, 1, 4, 6], "onset": [5, 9, 8, 13]})
    small = {"draws": 50, "chains": 2}
    dated = ed.Delays.from_dates(cases, EXPOSURE, "onset", CUT_OFF)
    waiting = ed.Delays.from_dates(cases, EXPOSURE, "onset", CUT_OFF, right_censored=True)
    outbreak = ed.simulate_transmission(size=(12, 16)).cases
    day_numbers = outbreak.copy()
    for name in ("exposure_lower", "exposure_upper", "onset_date"):
        day_numbers[name] = (outbreak[name] - outbreak.onset_date.min()).dt.days
    chosen = {"mean": Normal(20, 1), "sd": HalfNormal(5)}
    return {
        "dated": ed.fit(dated, "weibull", "grid", chosen, 0.1, np.inf, 4, **small),
        "waiting": ed.fit(waiting, "exponential", "grid", {"rate": Exponential(2)}, **small),
        "mistyped": ed.fit(
            ed.Delays.from_dates(mistyped, EXPOSURE, "onset"), "lognormal", "mle", **small
        ),
        "backward": ed.fit(
            plain["daily"], "gamma", "mle", backward_phase=-0.05, longest_delay=30, **small
        ),
        "negative": ed.fit(plain["negative"], "normal", "nuts", "epinow2", **small),
        "exact": ed.fit(
            plain["exact"], "gamma", "nuts", {"shape": Gamma(4, 1), "rate": Flat()}, **small
        ),
        "day-numbers": ed.fit(
            ed.Delays.from_dates(numbered, "first", "onset", 30),
            "lognormal",
            "nuts",
            {"mean": LogNormal(2, 0.5), "cv": LogNormal(-1, 0.3)},
            **small,
        ),
        "transmission": ed.fit_transmission(
            outbreak, priors={"timing_sd": HalfNormal(2)}, tune=200, **small
        ),
        "transmission-day-numbers": ed.fit_transmission(
            day_numbers, priors="weak", tune=200, **small
        ),
    }


_EVENTS = "--primary first last --secondary onset"
_FIT = f"fit simulated.csv {_EVENTS}"
_QUICK = f"{_EVENTS} --family gamma --method mle --json"
COMMANDS = {
    "defaults": f"{_FIT} --json",
    "table": f"{_FIT} --family gamma --lang es --report informe.html",
    "families": f"{_FIT} --family {' '.join(FAMILIES)} --method mle --json --lang en",
    "cut-off": f"{_FIT} --observed-until {CUT_OFF} --obs-time-threshold inf --growth-rate 0,1"
    " --family weibull --method grid --priors epinow2 --seed 7 --json",
    "groups": f"{_FIT} --by district --family lognormal --priors flat --json",
    "sampled": f"{_FIT} --family gamma --method nuts --priors weak --json",
    "refusal": "fit simulated.csv --primary onset --secondary first last"
    " --family gamma normal --method=mle --json",
    "day-first": f"fit simulated-dmy.csv {_QUICK} --dayfirst --encoding cp850 --by district",
    "month-first": f"fit simulated-mdy.csv {_QUICK} --monthfirst",
    "iso-weeks": f"fit simulated-weeks.csv {_QUICK} --weeks iso --observed-until 2024-03-10",
    "cdc-weeks": f"fit simulated-weeks.csv {_QUICK} --weeks cdc --observed-until 2024-03-09",
    "sheet": f"fit simulated.xlsx {_QUICK} --sheet Cases",
    "nothing": "",
    "help": "--help",
    "short-help": "fit -h",
    "version": "--version",
    "no-file": f"fit absent.csv {_EVENTS}",
    "no-column": "fit simulated.csv --primary absent --secondary onset --json",
    "report-over-input": f"{_FIT} --report simulated.csv",
    "no-secondary": "fit simulated.csv --primary first",
    "unknown-flag": f"{_FIT} --no-such-flag",
    "unknown-choice": f"{_FIT} --method guess",
    "both-orders": f"{_FIT} --dayfirst --monthfirst",
}
_WITH_HELP = "serve build lab check notebooks translated outbreaks pack validate"
COURSE = {
    **{name: f"{name} --help" for name in _WITH_HELP.split()},
    "install": "install",
    "test": "test --version",
    "default-command": "--no-build --help",
    "help": "help --lang es",
    "unknown-command": "no-such-command",
    "unknown-flag": "build --no-such-flag",
}

# Every warning and note that a saved file may hold, with values of the types that it holds.
_TYPOS = {
    f"typos.{key}": {"rows": "7 (371 d)", "count": 1, "median": "6.5"} for key in ("year", "far")
}
_CHECKS = ("r_hat", "ess_bulk", "ess_tail", "divergences", "max_tree_depth_hits", "e_bfmi")
_SHARED = {
    **_TYPOS,
    **{f"diagnostics.{check}": {"value": 2.0} for check in _CHECKS},
    "diagnostics.no_r_hat": {},
}
_BARE = ("no_spread", "edge", "unresolved", "boundary", "not_converged", "corrected_twice")
NOTICES = {
    "fit": {
        **_SHARED,
        **{f"doubts.{key}": {} for key in _BARE},
        "doubts.few_cases": {"cases": 3},
        "doubts.prior_conflict": {"mean": 19.5, "sd": 4.5, "data_mean": 6.5, "data_sd": 3.5},
        "doubts.too_early": {"share": 0.6, "days": 12.0},
        "doubts.maybe_too_early": {"share": 0.7, "days": 12.0},
        "doubts.threshold": {"share": 0.02},
    },
    "transmission": {
        **_SHARED,
        "transmission.alternatives": {"cases": "29_alt"},
        "transmission.several_sources": {"links": "2/3/4"},
        "transmission.index_cases": {"cases": "C-1"},
        "transmission.open_exposure": {"cases": "C-2", "days": 80},
        "transmission.single_onset": {"cases": "C-3"},
        "transmission.counts_differ": {"column": "'Z'", "cases": "C-4", "total": 9, "links": 8},
        "transmission.finished": {"date": "2030-06-01"},
        "transmission.same_day": {"count": 7, "total": 9},
        "transmission.prior_conflict": {"conflicts": "timing_sd = 3.10, a priori HalfNormal(1)"},
        "transmission.few_exposures": {"count": 2},
        "transmission.negative_generation": {"share": 0.2},
        "transmission.short_window": {"p99": 91.5, "days": 80},
    },
}
