"""An explorer's controls and words as HTML. static/explorer*.js computes and draws it."""

from functools import cache

import numpy as np

import epidelay as ed
from coursetools.sources.explorers import EXPLORERS, Slider
from coursetools.sources.extras import json_attribute, phrases


@cache
def late_onsets() -> dict[str, dict[str, list[float]]]:
    """For chapter 3's fits, the share ill after each whole day: expected, and its upper limit."""
    cases = ed.datasets.load("disease_x_linelist")
    dated = ed.Delays.from_dates(
        cases, ("exposure_start", "exposure_end"), "date_onset", quiet=True
    )
    complete = ed.Delays(dated.lower, dated.upper, dated.primary_width)
    explorer = EXPLORERS["quarantine"]
    days = np.arange(explorer.sliders[0].highest + 8)  # the read-out looks a week ahead
    curves = {}
    for name in explorer.families:
        fit = ed.fit(complete, name, method="grid")
        # The grid itself, as `Fit.quarantine` uses: the noise of draws could tip a length by a day.
        expected = ed.family(name).sf(days[:, None], **fit._posterior).mean(axis=1)
        shares = {"expected": expected, "upper": fit.sf(days)["upper"].to_numpy()}
        curves[name] = {key: values.round(9).tolist() for key, values in shares.items()}
    return curves


def explorer_html(name: str, lang: str) -> str:
    explorer = EXPLORERS[name]
    say = phrases("explorer", lang) | phrases(name, lang)
    controls = [_slider(name, slider, say[slider.name]) for slider in explorer.sliders]
    if explorer.families:
        options = "".join(f'<option value="{f}">{say[f]}</option>' for f in explorer.families)
        controls.append(
            f'<div class="explorer-control"><label for="{name}-family">{say["family"]}</label>'
            f'<select id="{name}-family" name="family">{options}</select></div>'
        )
    presets = " ".join(
        f'<button type="button" data-preset="{json_attribute(values)}">{say[preset]}</button>'
        for preset, values in explorer.presets.items()
    )
    figures = "".join(f"<div><dt>{label}</dt><dd></dd></div>" for label in say["figures"])
    curves = late_onsets() if name == "quarantine" else {}
    return f"""<div class="explorer" role="group" aria-labelledby="{name}-title"
 data-explorer="{name}" data-say="{json_attribute(say)}"
 data-curves="{json_attribute(curves)}">
<p class="explorer-title" id="{name}-title"><span>{say["label"]}</span> {say["title"]}</p>
<p class="explorer-off">{say["needs_script"]}</p>
<form class="explorer-body" autocomplete="off" hidden>
<p class="explorer-presets">{say["try"]} {presets}</p>
<div class="explorer-controls">{"".join(controls)}</div>
<div class="explorer-charts"></div>
<dl class="explorer-figures">{figures}</dl>
<p class="explorer-reading" role="status"></p>
<p class="explorer-note">{say["note"]}</p>
</form>
</div>"""


def _slider(explorer: str, slider: Slider, label: str) -> str:
    identifier = f"{explorer}-{slider.name}"
    return (
        f'<div class="explorer-control"><label for="{identifier}">{label}</label>'
        '<span class="explorer-value" aria-hidden="true"></span>'
        f'<input type="range" id="{identifier}" name="{slider.name}" data-unit="{slider.unit}" '
        f'min="{slider.lowest}" max="{slider.highest}" step="{slider.step}" '
        f'value="{slider.start}"></div>'
    )
