"""The recipe of the shipped second outbreak. Run this file to write its tables again."""

from pathlib import Path

import pandas as pd
import pytest

import epidelay as ed


def outbreak2():
    return ed.simulate_outbreak(
        incubation=("weibull", 7.1, 3.7),
        serial_interval=("gamma", 4.8, 3.3),
        start="2023-05-01",
        observed_until="2023-06-30",
        reproduction_number=1.35,
        size=(125, 135),
        traced_share=0.42,
        window_share=0.39,
        ages=[(1, 4, 2), (1, 69, 5)],
        exposure="Respiratory",
        seed=2,  # the first to give about as many windows and pairs as the practical's outbreak
    )


@pytest.mark.parametrize("table", ["linelist", "contacts"])
def test_the_shipped_table_is_what_the_recipe_gives(table):
    shipped = ed.datasets.load(f"outbreak2_{table}")
    pd.testing.assert_frame_equal(shipped, getattr(outbreak2(), table))


if __name__ == "__main__":
    for name in ("linelist", "contacts"):
        path = Path(__file__).parents[2] / "data" / f"outbreak2_{name}.csv"
        getattr(outbreak2(), name).to_csv(path, index=False, lineterminator="\n")
