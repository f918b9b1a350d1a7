"""`course.py` as a learner types it."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
import urllib.request
import zipfile

import pytest

from coursetools import environment, paths
from coursetools.cli import COMMANDS
from coursetools.commands import check
from coursetools.commands.serve import make_server
from coursetools.paths import CourseError
from coursetools.render.site import build_site

HERE = {**os.environ, "COURSE_PYTHON": sys.executable, "EPIDELAY_LANG": "en"}
LOOPBACK = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def course(*arguments, root=paths.ROOT, flags=()):
    command = [sys.executable, *flags, str(root / "course.py"), *arguments]
    return subprocess.run(command, env=HERE, capture_output=True, encoding="utf-8")


@pytest.fixture
def small_course(tmp_path):
    """A copy of the tools with a book of two pages."""
    root = tmp_path / "a course"
    shutil.copytree(paths.ROOT / "coursetools", root / "coursetools")
    shutil.copytree(paths.PACKAGE / "text", root / "src" / "epidelay" / "text")
    for name in ("course.py", "_config.yml"):
        shutil.copy(paths.ROOT / name, root)
    (root / "_toc.yml").write_text(
        "format: jb-book\nroot: index\n"
        "parts:\n- caption: Reference\n  chapters:\n  - file: credits\n"
    )
    for lang in paths.LANGUAGES:
        paths.write_text(root / "book" / lang / "index.md", f"# Home {lang}\n[On](credits.md)\n")
        paths.write_text(root / "book" / lang / "credits.md", "# Credits\n")
    return root


@pytest.mark.parametrize("lang", paths.LANGUAGES)
def test_help_names_every_command_with_the_standard_library_alone(lang):
    run = course("--help", "--lang", lang, flags=["-S", "-X", "utf8"])
    assert run.returncode == 0
    assert all(f"  {name} " in run.stdout for name in COMMANDS if name != "serve")


def test_mistakes_get_a_sentence_and_no_traceback():
    for arguments, said in [
        (["lav", "--lang", "es"], "No existe el comando 'lav'"),
        (["translated", "99"], "No page starts with '99'"),
    ]:
        run = course(*arguments, flags=["-X", "utf8"])
        assert run.returncode == 1 and said in run.stderr and "Traceback" not in run.stderr


def test_an_interrupted_install_is_finished_by_the_next_run(tmp_path, monkeypatch):
    for name in ("COURSE_PYTHON", "COURSE_VENV"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    (tmp_path / "requirements.txt").write_text("course-probe==1\n")
    (tmp_path / "pyproject.toml").write_text("")
    with pytest.raises(CourseError, match="run the same command again"):
        environment.ensure("en", tmp_path)

    (tmp_path / "wheels").mkdir()
    with zipfile.ZipFile(tmp_path / "wheels" / "course_probe-1-py3-none-any.whl", "w") as wheel:
        info = "course_probe-1.dist-info"
        wheel.writestr("course_probe.py", "")
        wheel.writestr(
            f"{info}/METADATA", "Metadata-Version: 2.1\nName: course-probe\nVersion: 1\n"
        )
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        wheel.writestr(f"{info}/RECORD", "")
    python = environment.ensure("en", tmp_path)
    assert subprocess.call([python, "-c", "import course_probe"]) == 0

    monkeypatch.setattr(subprocess, "call", lambda *_, **__: pytest.fail("installed again"))
    assert environment.ensure("en", tmp_path) == python


@pytest.mark.parametrize("name", ["requirements.txt", "requirements-jax.txt"])
def test_requirements_are_pinned_and_name_no_index(name):
    lines = (paths.ROOT / name).read_text("utf-8").splitlines()
    loose = [line for line in lines if not re.match(r"#|-e \.$|[\w-]+==[\w.]+( ;|$)", line)]
    assert not loose


def test_check_finds_this_machine_ready():
    run = course("check")
    assert run.returncode == 0, run.stdout
    assert run.stdout.count("  ok  ") == len(check.TRIALS)


def test_check_names_what_failed_and_the_remedy(capsys):
    assert not check.report({"figures": "import no_such_library", "data": "pass"}, "es")
    said = capsys.readouterr().out
    assert "NO  Se pueden dibujar figuras" in said and "sí  Los datos" in said
    assert "no_such_library" in said and "Borre la carpeta .venv" in said


@pytest.mark.site
def test_jupyter_book_build_gives_both_editions_and_stops_at_a_warning(small_course):
    program = shutil.which("jupyter-book", path=os.path.dirname(sys.executable))
    run = subprocess.run([program, "build", "."], cwd=small_course, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    site = small_course / "_build" / "html"
    assert 'href="es/index.html"' in (site / "index.html").read_text("utf-8")
    assert "Material de consulta" in (site / "es" / "index.html").read_text("utf-8")

    (small_course / "book" / "es" / "index.md").write_text("# Roto\n[On](nowhere.md)\n")
    run = course("build", root=small_course)
    assert run.returncode == 1 and "book/es/index.md" in run.stderr and "nowhere" in run.stderr
    assert "Home es" in (site / "es" / "index.html").read_text("utf-8")


def add_language(root, code):
    """Spanish under another code and name, wherever a language has files of its own."""
    for folder in ("src/epidelay/text/locales", "book"):
        shutil.copytree(root / folder / "es", root / folder / code)
    for file in list((root / "coursetools" / "locales").rglob("es.toml")):
        words = file.read_text("utf-8").replace('"Español"', f'"Language {code}"')
        paths.write_text(file.with_stem(code), words)


@pytest.mark.site
def test_a_third_language_needs_only_its_own_files(small_course):
    add_language(small_course, "ca")
    assert "|ca" in course("--help", root=small_course, flags=["-S", "-X", "utf8"]).stdout
    run = course("build", "--lang", "ca", root=small_course)
    assert run.returncode == 0, run.stderr
    site, codes = small_course / "_build" / "html", {*paths.LANGUAGES, "ca"}
    landing = (site / "index.html").read_text("utf-8")
    assert set(re.findall(r'class="start" href="(\w+)/index', landing)) == codes
    for code in codes:
        for name in ("credits.html", "slides/index.html"):
            links = re.findall(r'hreflang="(\w+)"', (site / code / name).read_text("utf-8"))
            assert set(links) == codes - {code}


def test_with_several_translations_each_is_recorded_by_name(small_course):
    add_language(small_course, "ca")
    assert "--lang" in course("translated", "credits", root=small_course).stderr
    assert course("translated", "credits", "--lang", "ca", root=small_course).returncode == 0
    assert [path.parent.name for path in small_course.glob("book/*/translated")] == ["ca"]


def test_a_language_that_lacks_the_tools_words_is_told_which_file(small_course):
    add_language(small_course, "ca")
    (small_course / "coursetools" / "locales" / "ca.toml").unlink()
    run = course("--help", "--lang", "ca", root=small_course)
    assert run.returncode == 1 and run.stderr.startswith("coursetools/locales/ca.toml is missing")


@pytest.mark.parametrize(
    ("setting", "expected"),
    [
        *((name, "es") for name in ("es", "es_MX.UTF-8", "es-419", "Spanish_Chile", "Español")),
        *((name, "en") for name in ("en_GB", "C.UTF-8", "Estonian_Estonia", "zz")),
    ],
)
def test_the_systems_language_is_read_from_a_code_or_a_name(setting, expected, monkeypatch):
    monkeypatch.setenv("EPIDELAY_LANG", setting)
    assert paths.system_language() == expected


def test_a_build_does_not_replace_a_folder_of_other_files(tmp_path):
    (tmp_path / "thesis.txt").write_text("mine")
    with pytest.raises(CourseError):
        build_site(tmp_path)
    assert (tmp_path / "thesis.txt").read_text() == "mine"


def test_the_site_is_served_at_the_printed_address(small_course):
    paths.write_text(small_course / "_build" / "html" / "index.html", "welcome")
    command = [sys.executable, small_course / "course.py", "--no-build", "--port", "0"]
    with subprocess.Popen(command, env=HERE, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            assert LOOPBACK.open(address, timeout=30).read() == b"welcome"
        finally:
            server.terminate()


def test_a_port_in_use_is_refused_with_a_remedy(tmp_path):
    with make_server(tmp_path, 0) as first, pytest.raises(CourseError, match="--port"):
        make_server(tmp_path, first.server_port)


@pytest.mark.site
def test_lab_serves_the_learners_own_copies(small_course, tmp_path):
    mine = small_course / "my-work" / "es" / "credits.ipynb"
    paths.write_text(mine, "my answers")
    runtime = tmp_path / "runtime"
    command = [sys.executable, small_course / "course.py", "lab", "--lang", "es", "--no-browser"]
    variables = {**HERE, "JUPYTER_RUNTIME_DIR": str(runtime)}
    with subprocess.Popen([*command, "--ip=127.0.0.1", "--port=0"], env=variables) as lab:
        try:
            for _ in range(600):
                if list(runtime.glob("jpserver-*-open.html")) or lab.poll() is not None:
                    break
                time.sleep(0.2)
            server = json.loads(next(runtime.glob("jpserver-*.json")).read_text())
            address = f"{server['url']}api/contents/my-work/es/index.ipynb?token={server['token']}"
            notebook = json.load(LOOPBACK.open(address, timeout=60))["content"]
        finally:
            lab.terminate()
    assert notebook["cells"][0]["source"].startswith("# Home es")
    assert mine.read_text() == "my answers"
