"""Links to the released site still lead somewhere, and its quiz progress still counts."""

from tests.release import observe
from tests.release.held import LANGUAGES, differences, each_release, read


@each_release
def test_every_address_is_still_there(release, site):
    assert not [path for path in read(release, "addresses") if not (site / path).is_file()]


def restore(page, site_url, release):
    """Once, so that later pages read whatever a migration has written back."""
    held = read(release, "quiz")
    page.goto(f"{site_url}index.html")
    page.evaluate("([key, value]) => localStorage.setItem(key, value)", held["storage"])
    return held


@each_release
def test_stored_answers_still_count(release, site_url, page):
    held = restore(page, site_url, release)
    for chapter, scores in held["scores"].items():
        for language in LANGUAGES:
            page.goto(f"{site_url}{language}/{chapter}.html")
            state = observe.quiz_state(page)
            assert page.get_attribute(".quiz", "data-storage") == "saved"
            if language == "en":
                assert not differences(held["questions"][chapter], state)
            # The totals may grow with new questions.
            solved, _, first, in_all, _ = observe.quiz_scores(page)
            assert [solved, first, in_all] == scores, page.url


@each_release
def test_a_new_answer_loses_no_stored_one(release, site_url, page):
    held = restore(page, site_url, release)
    chapter, other, *_ = held["scores"]
    page.goto(f"{site_url}es/{chapter}.html")
    page.click(".quiz.live .quiz-again")
    page.locator(".quiz-question .right input").first.check()
    page.locator(".quiz-check").first.click()
    page.reload()
    page.wait_for_selector(".quiz.live")
    forgotten, _, before = held["scores"][chapter]
    solved, _, first, in_all, _ = observe.quiz_scores(page)
    assert [solved, first, in_all] == [1, 1, before - forgotten + 1]
    page.goto(f"{site_url}en/{other}.html")
    assert not differences(held["questions"][other], observe.quiz_state(page))
