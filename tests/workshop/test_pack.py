"""`course.py pack`, run in an instructor's copy that holds things which must not travel."""

import io
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from coursetools import paths
from coursetools.commands import pack
from coursetools.paths import CourseError
from coursetools.workshop import offline_pack

PRIVATE = b"must-" + b"not-travel"
LEFT_AROUND = [
    "my-work/en/03-incubation.ipynb",
    "my-workshop/answer-key.md",
    "data/epuyen_linelist.csv",
    "data/originals/practical_data_group1.RDS",
    "data/files/en/my-patients.xlsx",
    "notebooks/en/Untitled.ipynb",
    "book/en/answer-key.md",
    "src/epidelay/cases.csv",
    "coursetools/.ipynb_checkpoints/pack-checkpoint.py",
    "_build/html/en/workbooks/mine.ipynb",
]


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    root = tmp_path_factory.mktemp("instructor")
    for file in offline_pack.course_files(paths.ROOT):
        (copy := root / file.relative_to(paths.ROOT)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, copy)
    for name in LEFT_AROUND:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(PRIVATE)
    # A small stand-in for the site, with the attachments that a build copies.
    program = """
from pathlib import Path
from coursetools import paths
from coursetools.workshop import offline_pack
paths.write_text(Path("built/index.html"), "<title>Course</title>")
paths.copy_attachments("en", Path("built/en/workbooks"))
offline_pack.write_pack(Path("room.zip"), "en", site=Path("built"))
"""
    subprocess.run([sys.executable, "-c", program], cwd=root, check=True)
    assert not list(root.glob(".pack-*"))
    with zipfile.ZipFile(root / "room.zip") as opened:
        yield opened


def contents(archive):
    for name in archive.namelist():
        yield name, archive.read(name)
        if name.endswith(".whl"):
            yield from contents(zipfile.ZipFile(io.BytesIO(archive.read(name))))


def test_nothing_private_is_in_the_zip_or_its_wheel(archive):
    files = dict(contents(archive))
    assert "epidelay/data/hfrs_1961.csv" in files
    assert not [name for name, content in files.items() if PRIVATE in content]


def test_it_holds_the_site_the_workbooks_and_a_read_me_in_both_languages(archive):
    names = {name.removeprefix(f"{offline_pack.FOLDER}/") for name in archive.namelist()}
    workbooks = {f"workbooks/{x}/{n}.ipynb" for x in paths.LANGUAGES for n in paths.chapters()}
    assert {"site/index.html", "course.py", "LICENSE", *workbooks} <= names
    read_me = archive.read(f"{offline_pack.FOLDER}/START-INICIO.txt").decode()
    (wheel,) = (name for name in names if name.endswith(".whl"))
    assert (
        read_me.count(wheel) == len(paths.LANGUAGES)
        and "needs a network" in read_me
        and "conexión" in read_me
    )


def test_every_shipped_data_file_is_named():
    packed = set(offline_pack.course_files(paths.ROOT))
    shipped = {*paths.ROOT.glob("data/*.csv"), *paths.ROOT.glob("data/files/*/*")}
    assert shipped <= packed, "If the file belongs to the course, name it in offline_pack.py"


def test_its_wheel_loads_the_data_far_from_the_repository(archive, tmp_path):
    (wheel,) = (name for name in archive.namelist() if name.endswith(".whl"))
    zipfile.ZipFile(io.BytesIO(archive.read(wheel))).extractall(tmp_path)
    program = "import epidelay as ed; print(ed.__file__, len(ed.datasets.load('hfrs_1961')))"
    variables = {**os.environ, "PYTHONPATH": str(tmp_path)}
    said = subprocess.check_output([sys.executable, "-c", program], env=variables, text=True)
    assert said.strip() == f"{tmp_path / 'epidelay' / '__init__.py'} 18"


@pytest.mark.parametrize(
    ("name", "said"),
    [("old.zip", "ya existe"), ("course.tar", "no termina en .zip"), ("no/a.zip", "No se pudo")],
)
def test_a_bad_destination_is_refused_and_left_alone(name, said, tmp_path):
    (old := tmp_path / "old.zip").write_text("mine")
    with pytest.raises(CourseError, match=said):
        pack.main(["--out", str(tmp_path / name), "--lang", "es"])
    assert list(tmp_path.iterdir()) == [old] and old.read_text() == "mine"


def test_libraries_that_cannot_be_had_leave_no_zip(tmp_path, monkeypatch):
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.delenv("PIP_FIND_LINKS", raising=False)
    with pytest.raises(CourseError, match="leave out --with-dependencies"):
        pack.main(["--out", str(tmp_path / "a.zip"), "--with-dependencies", "--lang", "en"])
    assert not list(tmp_path.iterdir())
