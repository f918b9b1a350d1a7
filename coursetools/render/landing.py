"""The page that opens the site, in every language at once."""

import math
from statistics import NormalDist

import jinja2

from coursetools import paths
from coursetools.render.edition import contents
from coursetools.words import catalogue

# The drawing is a diagram and not data: a lognormal delay, and the days seen before a cut-off.
_LOG_DELAY = NormalDist(1.85, 0.5)
_DAYS, _CUT_OFF = 22, 18


def _density(day: float) -> float:
    return _LOG_DELAY.pdf(math.log(day)) / day


def landing_page(names: list[str]) -> str:
    loader = jinja2.FileSystemLoader(paths.TEMPLATES)
    template = jinja2.Environment(loader=loader, autoescape=True).get_template("landing.html")
    editions = {
        lang: {"words": catalogue(lang), "parts": contents(lang, names)["parts"]}
        for lang in paths.LANGUAGES
    }
    bars = []
    for day in range(_DAYS):
        # Among exposures spread evenly up to the cut-off, longer delays have had less time to end.
        seen = max(0.0, 1 - (day + 0.5) / _CUT_OFF)
        bars.append({"day": day, "all": _density(day + 0.5), "seen": _density(day + 0.5) * seen})
    curve = [(step / 10, _density(step / 10)) for step in range(1, 10 * _DAYS)]
    return template.render(original=paths.ORIGINAL, editions=editions, bars=bars, curve=curve)
