"""Both languages have the same messages, with the same blanks to fill."""

import string
import tomllib

import pytest
import yaml

from coursetools import api, paths
from coursetools.words import catalogue, table

LOCALES = paths.ROOT / "src" / "epidelay" / "text" / "locales"
TOOLS = paths.ROOT / "coursetools" / "locales"


def placeholders(entries, prefix=""):
    found = {}
    for key, value in entries.items():
        if isinstance(value, dict):
            found |= placeholders(value, f"{prefix}{key}.")
        else:
            fields = string.Formatter().parse(str(value))
            found[prefix + key] = {name for _, name, _, _ in fields if name is not None}
    return found


@pytest.mark.parametrize("topic", sorted({path.name for path in LOCALES.glob("*/*.toml")}))
def test_package_catalogues_match(topic):
    en, es = (tomllib.loads((LOCALES / x / topic).read_text("utf-8")) for x in paths.LANGUAGES)
    assert placeholders(en) == placeholders(es)


def test_course_catalogues_match():
    en, es = ({**catalogue(lang), "captions": {}} for lang in paths.LANGUAGES)
    assert placeholders(en) == placeholders(es)


@pytest.mark.parametrize("topic", sorted({path.parent.name for path in TOOLS.glob("*/*.toml")}))
def test_catalogues_of_other_commands_match(topic):
    files = (TOOLS / topic / f"{lang}.toml" for lang in paths.LANGUAGES)
    en, es = (tomllib.loads(file.read_text("utf-8")) for file in files)
    assert placeholders(en) == placeholders(es)


def test_each_caption_of_the_contents_has_its_spanish():
    parts = yaml.safe_load((paths.ROOT / "_toc.yml").read_text("utf-8"))["parts"]
    assert {part["caption"] for part in parts} == set(table("captions", "es"))


def test_every_public_name_is_described_in_both_languages():
    english, spanish = api.texts("en"), api.texts("es")
    assert not [name for name, text in english.items() if not text]
    assert set(spanish) == set(english), "See: python -m coursetools.api"
    assert not [name for name in english if spanish[name].strip() in ("", english[name])]
