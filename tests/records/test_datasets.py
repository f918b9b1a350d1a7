import hashlib
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pandas as pd
import pooch
import pytest

import epidelay as ed
from epidelay import datasets
from epidelay.text.messages import speaking

CONTENT = b"id,onset\n1,2020-01-02\n2,\n"


@pytest.fixture
def server(tmp_path, monkeypatch):
    """A loopback server that publishes one small original, "toy", and an empty cache."""
    requests = []

    class Handler(SimpleHTTPRequestHandler):
        def log_request(self, *_):
            requests.append(self.path)

        def log_message(self, *_):
            pass

    (tmp_path / "published.csv").write_bytes(CONTENT)
    httpd = HTTPServer(("127.0.0.1", 0), partial(Handler, directory=tmp_path))
    threading.Thread(target=httpd.serve_forever, args=(0.01,), daemon=True).start()
    toy = datasets._Original("toy.csv", "published.csv", hashlib.sha256(CONTENT).hexdigest())
    monkeypatch.setitem(datasets._ORIGINALS, "toy", (toy, datasets._read_csv))
    monkeypatch.setattr(datasets, "_SERVER", f"http://127.0.0.1:{httpd.server_port}")
    monkeypatch.setattr(pooch, "os_cache", lambda _: tmp_path / "cache")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.delenv("EPIDELAY_DATA", raising=False)
    httpd.requests = requests
    yield httpd
    httpd.shutdown()
    httpd.server_close()


def refusal(function, name):
    with pytest.raises(ed.InputError) as caught:
        function(name)
    return caught.value


def test_the_extract_has_its_documented_size_and_real_dates():
    cases, pairs = datasets.load("disease_x_linelist"), datasets.load("disease_x_contacts")
    assert (len(cases), cases.exposure_start.count(), len(pairs)) == (106, 35, 72)
    assert cases.date_onset.max() == pd.Timestamp("2023-11-30")
    assert (pairs.secondary_onset_date - pairs.primary_onset_date).dt.days.mean() == 7.625


def test_every_shipped_table_loads_and_has_its_provenance():
    folder = datasets.shipped_folder()
    readme = (folder / "README.md").read_text("utf-8")
    for path in folder.glob("*.csv"):
        assert len(datasets.load(path.stem)) > 0
        assert f"`{path.stem}`" in readme


def test_a_wrong_name_gets_the_right_one():
    assert "hfrs_1961" in str(refusal(datasets.load, "hfrs"))
    assert "epuyen" in str(refusal(datasets.fetch, "andes"))
    assert refusal(datasets.load, "epuyen").key == "datasets.use_fetch"
    assert refusal(datasets.fetch, "hfrs_1961").key == "datasets.use_load"


def test_an_original_is_downloaded_once(server):
    first, second = datasets.fetch("toy"), datasets.fetch("toy")
    assert server.requests == ["/published.csv"]
    assert first.equals(second)
    assert first.onset[0] == pd.Timestamp("2020-01-02")


def test_a_download_with_the_wrong_checksum_is_not_kept(server, tmp_path):
    (tmp_path / "published.csv").write_bytes(b"<html>Sign in</html>")
    assert refusal(datasets.fetch, "toy").key == "datasets.wrong_download"
    assert list((tmp_path / "cache").iterdir()) == []


@pytest.mark.parametrize("language", ["en", "es"])
def test_without_a_network_the_advice_given_works(server, tmp_path, language):
    server.shutdown()
    server.server_close()
    with speaking(language):
        advice = str(refusal(datasets.fetch, "toy"))
    place = tmp_path / "cache" / "toy.csv"
    assert f"{datasets._SERVER}/published.csv" in advice and str(place) in advice
    place.write_bytes(CONTENT)
    assert len(datasets.fetch("toy")) == 2


def test_a_data_folder_is_checked_and_never_downloaded_to(server, tmp_path, monkeypatch):
    monkeypatch.setenv("EPIDELAY_DATA", str(tmp_path))
    assert refusal(datasets.fetch, "toy").key == "datasets.not_in_folder"
    (tmp_path / "toy.csv").write_bytes(CONTENT + b"3,\n")
    assert refusal(datasets.fetch, "toy").key == "datasets.altered"
    assert (tmp_path / "toy.csv").read_bytes() == CONTENT + b"3,\n"
    (tmp_path / "toy.csv").write_bytes(CONTENT)
    assert len(datasets.fetch("toy")) == 2
    assert server.requests == []


def test_the_shipped_tables_are_rows_of_the_original(originals):
    whole, extract = datasets.fetch("disease_x_1_linelist"), datasets.load("disease_x_linelist")
    assert (len(whole), whole.exposure_start.count()) == (166, 50)
    pd.testing.assert_frame_equal(whole[whole.id.isin(extract.id)].reset_index(drop=True), extract)
    pd.testing.assert_frame_equal(
        datasets.fetch("disease_x_1_contacts"), datasets.load("disease_x_contacts")
    )


def test_the_other_originals_keep_their_rows_and_parse_their_dates(originals):
    assert datasets.fetch("disease_x_2_linelist").date_onset.max() == pd.Timestamp("2023-06-30")
    assert len(datasets.fetch("disease_x_2_contacts")) == 53
    epuyen = datasets.fetch("epuyen")
    assert epuyen.patient_id.str.endswith("_alt").any()
    assert epuyen.onset_date.min() == pd.Timestamp("2018-11-03")
    ebola = datasets.fetch("ebola_sierraleone_2014")
    assert ebola["Date of symptom onset"].min() == pd.Timestamp("2014-05-18")
    assert ebola["Date of sample tested"].count() == len(ebola) == 8358


def test_what_chapter_2_says_of_the_whole_line_list(originals):
    whole = datasets.fetch("disease_x_1_linelist")
    assert list(whole.id) == list(range(1, 167))
    assert ((whole.sex == "F").sum(), whole.exposure.count()) == (64, 110)
    assert (whole.age.min(), whole.age.max()) == (22, 47)
    assert (whole.date_onset >= "2023-11-26").sum() == 44
    assert whole.date_onset[whole.exposure_start.notna()].max() == pd.Timestamp("2023-11-08")
