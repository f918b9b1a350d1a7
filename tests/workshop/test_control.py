"""The answer key's calculations, against cases worked by hand and the chapters' own cells."""

import ast

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import epidelay as ed
from coursetools.sources.page import read_page
from coursetools.workshop import answer_key, control
from coursetools.workshop.group_outbreak import draw_group

FUNCTIONS = ("timing_draws", "shares_before_onset", "imagine_transmissions", "remaining_r")


def fitted(mean, sd):
    days = np.floor(np.random.default_rng(1).gamma((mean / sd) ** 2, sd**2 / mean, 80))
    return ed.fit(ed.Delays(days, days + 1, 0), "gamma", method="grid")


@pytest.mark.parametrize("chapter", ["05-control", "06-second-outbreak"])
@pytest.mark.parametrize("serial_mean", [4.5, 6, 9])
def test_the_key_agrees_with_the_chapters_cells(chapter, serial_mean):
    names = {"np": np, "pd": pd, "stats": stats, "ed": ed, "reproduction": 1}
    for cell in read_page(chapter, "en").executed:
        for node in ast.parse(cell.source).body:
            if isinstance(node, ast.FunctionDef) and node.name in FUNCTIONS:
                exec(ast.unparse(node), names)
    incubation, serial = fitted(6, 3), fitted(serial_mean, 4)
    draws = control.timing_draws(incubation, serial)
    pd.testing.assert_frame_equal(names["timing_draws"](incubation, serial), draws)
    shares = control.shares_before_onset(draws)
    np.testing.assert_allclose(names["shares_before_onset"](draws), shares)

    after_onset, after_infector = names["imagine_transmissions"](draws, incubation)
    names |= {"after_onset": after_onset, "after_infector": after_infector}
    infected = np.roll(after_onset, 1, axis=0)
    assert (after_infector >= infected - 1e-9).all(axis=None)  # none before its own infection
    cases = control.imagine_cases(draws, incubation)
    for plan in control.PLANS.values():
        key = [control.share_let_through(cases[s], cases.own, *plan) for s in control.SHAPES]
        np.testing.assert_allclose(names["remaining_r"](*plan), key)


@pytest.mark.parametrize(
    ("gap", "shares"), [(2, [0, stats.norm.cdf(-1), 0.5]), (-4, [0.8, stats.norm.cdf(2), 1])]
)
def test_each_shape_has_the_mean_variance_and_share_that_it_should(gap, shares):
    draws = pd.DataFrame({"gap": gap, "variance": 4, "shape": 4.0, "rate": 0.5}, range(100_000))
    np.testing.assert_allclose(control.shares_before_onset(draws)[0.5], shares)
    timings = control.imagine_cases(draws, fitted(6, 3)).drop(columns="own")
    np.testing.assert_allclose((timings < 0).mean(), shares, atol=0.006)
    np.testing.assert_allclose(timings.agg(["mean", "std"]), [[gap] * 3, [2] * 3], atol=0.03)


def test_a_plan_worked_by_hand():
    # The last would transmit before its infection, and so does at that moment: day -1.
    timing, own = pd.Series([1.0, 3, 5, -9]), pd.Series([1.0, 4, 4, 1])
    # Days from the infector's onset: -1 + 1 + 1, 1 + 4 + 3, 3 + 4 + 5 and 5 + 1 - 1.
    assert control.share_let_through(timing, own, 1, 0, 0) == 0.25
    by_hand = np.mean([1, 0.4 * 0.5, 0.4 * 0.5, 0.5])
    assert control.share_let_through(timing, own, 0.6, 2, 0.5) == pytest.approx(by_hand)


def test_the_key_says_so_when_the_assumption_gives_no_range():
    table = answer_key._control_table(draw_group(1, 1), fitted(8, 7), fitted(9, 1), 0.05, "en")
    assert "gives no range" in table and "| — | — | — |" in table
