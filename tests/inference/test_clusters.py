"""Cases that share a source tell less than as many separate ones. All data are simulated."""

import json

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import epidelay as ed
from benchmarks import clusters
from coursetools import paths
from coursetools.validation.clusters_table import clusters_table
from epidelay.cli import main
from epidelay.inference.sensitivity import by_earliest_primary

pytestmark = pytest.mark.filterwarnings("ignore::epidelay.DelayWarning")


@pytest.fixture
def pairs():
    table = clusters.simulate(clusters.Design(2, 0.8), np.random.default_rng(1), 150)
    return table.assign(source="Quispe-" + table["source"].astype(str))


def fitted(table, method="mle", family="gamma", **told):
    return ed.fit(ed.Delays.from_dates(table, "a", "b", quiet=True, **told), family, method)


def width(table):
    return (table["upper"] - table["lower"]).to_numpy()


def keys(fit):
    return {notice.key for notice in fit.warnings}


def test_the_interval_of_a_mean_is_the_jackknifes_with_students_t():
    rng = np.random.default_rng(2)
    source = np.repeat(np.arange(20), 5)
    # Centred within each cluster and equally spread, so the mean has the larger design effect.
    days = 30 + rng.uniform(-3, 3, 20)[source] + np.tile([-2, -1, 0, 1, 2], 20)
    table = pd.DataFrame({"a": 0.0, "b": days, "source": source})
    fit = fitted(table, family="normal", cluster="source", exact_bounds=True)
    left_out = np.array([days[source != each].mean() for each in range(20)])
    expected = 2 * stats.t.ppf(0.975, 19) * np.sqrt(19 * left_out.var())
    assert width(fit.summary(interval="wald"))[0] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("method", ["mle", "grid", "nuts"])
def test_every_interval_widens_by_the_design_effect(pairs, method):
    plain, wide = fitted(pairs, method), fitted(pairs, method, cluster="source")
    factor = wide._target.weight**-0.5
    assert factor > 1.5
    for ask in (
        lambda fit: width(fit.summary().iloc[:-2]),
        lambda fit: width(fit.quantile(0.9)),
        lambda fit: width(fit.sf(12)),
        lambda fit: width(fit.pmf(40))[6],
        lambda fit: fit.draws["mean"].std(),
    ):
        assert ask(wide) / ask(plain) == pytest.approx(factor, rel=0.15)
    assert wide.quarantine().cautious > plain.quarantine().cautious


def test_the_estimate_and_its_likelihood_stay(pairs):
    plain, wide = fitted(pairs), fitted(pairs, cluster="source")
    assert wide.parameters == pytest.approx(plain.parameters, rel=1e-4)
    assert wide.aic == pytest.approx(plain.aic)


def test_clusters_of_one_change_nothing(pairs):
    alone = fitted(pairs.assign(source=range(len(pairs))), "grid", cluster="source")
    assert alone.summary().equals(fitted(pairs, "grid").summary())


def test_copies_of_a_case_add_nothing_to_it(pairs):
    once, copied = (
        fitted(pairs.assign(n=n), cluster="source", count="n")._target.weight for n in (1, 50)
    )
    assert 50 * copied == pytest.approx(once, rel=1e-3)
    counted = pairs.value_counts().reset_index(name="n")
    counted.loc[len(counted)] = ["Nobody", 1, 90, 0]
    assert fitted(counted, cluster="source", count="n")._target.weight == pytest.approx(once)


def test_a_row_with_no_label_is_its_own_cluster_and_a_note_says_so():
    labels = ["x", " x", 7, 7.0, None, "", "NA", "NA", "unknown", "unknown", "99", "99"]
    table = pd.DataFrame({"a": 0, "b": range(2, 14), "source": labels})
    delays = ed.Delays.from_dates(table, "a", "b", cluster="source", missing=[99], quiet=True)
    assert sorted(delays._cluster_sizes) == [1] * 8 + [2, 2]
    assert [note.values["count"] for note in delays.notes if note.key == "study.no_cluster"] == [8]
    with pytest.raises(ed.InputError, match="sorce"):
        ed.Delays.from_dates(table, "a", "b", cluster="sorce")


@pytest.mark.parametrize("method", ["mle", "grid"])
@pytest.mark.parametrize("number", [1, 2, 9])
def test_too_few_clusters_are_warned_of(pairs, number, method):
    fit = fitted(pairs.assign(source=pairs.index % number), method, cluster="source")
    assert "doubts.few_clusters" in keys(fit)
    assert width(fit.summary())[0] >= width(fitted(pairs, method).summary())[0]


def test_one_large_cluster_is_warned_of_and_many_even_ones_are_not(pairs):
    assert not keys(fitted(pairs, cluster="source"))
    pairs.loc[:90, "source"] = "the wedding"
    assert "doubts.uneven_clusters" in keys(fitted(pairs, cluster="source"))


@pytest.mark.parametrize(("lang", "words"), [("en", "design effect"), ("es", "efecto de diseño")])
def test_a_saved_fit_and_its_report_know_of_clusters_but_not_their_labels(
    pairs, tmp_path, lang, words
):
    fit = fitted(pairs, cluster="source")
    again = ed.load_fit(fit.save(tmp_path / "fit.nc"))
    pd.testing.assert_frame_equal(again.summary(), fit.summary())
    page = again.report(tmp_path / "report.html", lang).read_text("utf-8")
    assert page.count(words) == 2 and "Quispe" not in page


def test_another_earliest_date_keeps_the_clusters(pairs):
    table = pairs.assign(first=pairs["a"].mask(pairs.index == 0))
    told = {"earliest_primary": -3, "cluster": "source", "quiet": True}
    fit = ed.fit(ed.Delays.from_dates(table, ("first", "a"), "b", **told), "gamma", "mle")
    widths = [width(summary)[0] for summary in by_earliest_primary(fit).values()]
    assert len(widths) > 2 and widths == pytest.approx([width(fit.summary())[0]] * len(widths), 0.1)


def test_the_command_keeps_clusters_within_groups(pairs, tmp_path, capsys):
    pairs = pairs.assign(half=np.where(pairs.index < 75, "early", "late"))
    pairs.to_csv(path := tmp_path / "pairs.csv", index=False)
    words = (
        "--primary a --secondary b --cluster source --by half --family gamma --method mle --json"
    )
    assert main(["fit", str(path), *words.split()]) == 0
    found = json.loads(capsys.readouterr().out)["fits"][1]["estimates"]["mean"]
    expected = fitted(pairs[75:], cluster="source").summary().loc["mean"]
    assert found == pytest.approx(expected.to_dict(), rel=1e-4)


def test_clustered_pairs_are_covered_and_raise_no_false_alarm():
    found = clusters.study(["k_fifth"], 40).iloc[0]
    assert found["plain"] < 0.8
    assert min(found["clustered_wald"], found["clustered_grid"]) >= 0.9
    assert found["other_warning"] <= 0.05


@pytest.mark.parametrize("lang", paths.LANGUAGES)
def test_the_recorded_study_meets_its_target_and_is_on_the_page(lang):
    table = pd.read_csv(clusters.RESULTS, index_col="design")
    assert list(table.index) == list(clusters.DESIGNS) and (table["outbreaks"] >= 500).all()
    assert (table[["clustered_wald", "clustered_grid"]] >= 0.9).all(axis=None)
    assert clusters_table(table, lang) in paths.page_path("validation", lang).read_text("utf-8")
