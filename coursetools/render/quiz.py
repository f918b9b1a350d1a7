"""The quiz that ends each chapter on the site. static/quiz.js marks it and keeps the progress."""

import hashlib
import json
from dataclasses import dataclass
from typing import Any

from coursetools import paths
from coursetools.paths import CourseError
from coursetools.sources.extras import inline, phrases, read_extras


@dataclass
class Option:
    id: str
    text: str
    why: str
    correct: bool


@dataclass
class Question:
    id: str
    text: str
    options: list[Option]


def read_quiz(name: str, lang: str) -> list[Question]:
    """Identifiers come from the English alone, so all editions share a learner's progress."""
    editions = {code: read_extras(name, code, "quiz") for code in (paths.ORIGINAL, lang)}
    for code, questions in editions.items():
        for number, question in enumerate(questions, 1):
            _check(question, f"book/{code}/extras/{name}.yml, question {number}")
    marks = [
        [[_is_correct(o) for o in q["options"]] for q in questions]
        for questions in editions.values()
    ]
    if any(other != marks[0] for other in marks):
        raise CourseError(
            f"The quizzes in book/*/extras/{name}.yml differ between the editions. "
            "Give both the same questions and options, in the same order."
        )
    quiz = list(map(_question, editions[paths.ORIGINAL], editions[lang]))
    identifiers = [part.id for question in quiz for part in question.options]
    if len(set(identifiers)) < len(identifiers):
        raise CourseError(
            f"book/{paths.ORIGINAL}/extras/{name}.yml repeats a question or an option, "
            "perhaps in a `was`. Reword or remove one."
        )
    return quiz


def _check(question: dict[str, Any], where: str) -> None:
    options = question.get("options", [])
    if "question" not in question or sum(map(_is_correct, options)) != 1:
        raise CourseError(f"{where}: it needs a `question`, and one option with `correct: true`.")
    for number, option in enumerate(options, 1):
        if not all(isinstance(option.get(key), str) and option[key] for key in ("text", "why")):
            raise CourseError(f"{where}, option {number}: give it a `text` and a `why`, in quotes.")
    if len({option["text"] for option in options}) < len(options):
        raise CourseError(f"{where}: two options have the same text. Reword one.")


def _is_correct(option: dict[str, Any]) -> bool:
    return option.get("correct") is True


def _question(english: dict[str, Any], shown: dict[str, Any]) -> Question:
    asked = english.get("was", english["question"])
    options = [
        Option(
            _digest(asked, original.get("was", original["text"])),
            option["text"],
            option["why"],
            _is_correct(option),
        )
        for original, option in zip(english["options"], shown["options"], strict=True)
    ]
    # The order of digests owes nothing to the author's habits, and is the same in every build.
    options.sort(key=lambda option: option.id)
    return Question(_digest(*((o.id, o.correct) for o in options)), shown["question"], options)


def _digest(*parts: object) -> str:
    words = [str(part).split() for part in parts]
    return hashlib.sha256(json.dumps(words).encode()).hexdigest()[:10]


def answer_key(names: list[str]) -> dict[str, dict[str, str]]:
    """The correct option of each question of each chapter, by identifier."""
    return {
        name: {
            question.id: next(option.id for option in question.options if option.correct)
            for question in read_quiz(name, paths.ORIGINAL)
        }
        for name in filter(paths.is_chapter, names)
    }


def quiz_script(names: list[str], lang: str) -> str:
    """Loaded by every page, so that its menu counts only answers to the current questions."""
    data = {"key": answer_key(names), "say": phrases("quiz", lang)}
    return f"window.courseQuizzes = {json.dumps(data)};\n"


def quiz_html(name: str, lang: str) -> str:
    say = phrases("quiz", lang)
    questions = "\n".join(
        _question_html(question, number, say)
        for number, question in enumerate(read_quiz(name, lang), 1)
    )
    return f"""<div class="quiz" data-chapter="{name}">
{questions}
<div class="quiz-progress" hidden>
<p class="quiz-score" role="status"></p>
<p class="quiz-course"></p>
<ol class="quiz-chapters"></ol>
<p class="quiz-storage"></p>
<p class="quiz-actions"><button type="button" class="quiz-again">{say["again"]}</button>
<button type="button" class="quiz-erase">{say["erase"]}</button></p>
</div>
</div>"""


def _question_html(question: Question, number: int, say: dict[str, str]) -> str:
    options = "\n".join(_option_html(question, option, say) for option in question.options)
    return f"""<fieldset class="quiz-question" data-question="{question.id}">
<legend><span class="quiz-number">{number}</span>
<span>{inline(question.text)}</span></legend>
{options}
<p class="quiz-actions" hidden><button type="button" class="quiz-check">{say["check"]}</button>
<span class="quiz-verdict" role="status"></span></p>
</fieldset>"""


def _option_html(question: Question, option: Option, say: dict[str, str]) -> str:
    verdict = "right" if option.correct else "wrong"
    return f"""<div class="quiz-option {verdict}">
<label><input type="radio" name="quiz-{question.id}" value="{option.id}" autocomplete="off">
<span>{inline(option.text)}</span></label>
<p class="quiz-why"><strong>{say[verdict]}</strong> {inline(option.why)}</p>
</div>"""
