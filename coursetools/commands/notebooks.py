"""`course.py notebooks`: keep notebooks/ up to date with the text and the package."""

import argparse
import base64
import textwrap
from pathlib import Path

from coursetools import paths
from coursetools.notebooks import inputs
from coursetools.notebooks.execution import Run, execute, plain_text
from coursetools.notebooks.layout import Outputs
from coursetools.notebooks.stored import figure_problems, read_notebook, render, stored_outputs
from coursetools.paths import CourseError
from coursetools.sources.page import Page, read_page


def update(page: Page, force: bool, text_only: bool, figures: Path | None) -> list[str]:
    """Bring one notebook up to date, and return its problems."""
    label = f"{page.lang}/{page.name}"
    notebook = read_notebook(page.name, page.lang)
    outputs = None if force else stored_outputs(page, notebook)
    problems = []
    if (
        notebook
        and outputs is not None
        and (text_only or inputs.unchanged(page, notebook.metadata.course))
    ):
        used = notebook.metadata.course
        print(f"{label}: same code, stored outputs kept", flush=True)
    else:
        print(f"{label}: executing", flush=True)
        before = inputs.Snapshot()  # An edit made during the run must still count as a change.
        run = execute(page.executed)
        used = before.record(page, run.messages)
        outputs, problems = run.outputs, run.problems
        print(f"{label}: {_timing(page, run)}", flush=True)
    if figures:
        write_outputs(page, outputs, figures)
    if not problems:
        # Written even without alt text, so that adding it does not cost another run.
        paths.write_text(paths.notebook_path(page.name, page.lang), render(page, outputs, used))
    return problems + figure_problems(page, outputs)


def _timing(page: Page, run: Run) -> str:
    timed = sorted(zip(run.seconds, page.executed, strict=False), key=lambda pair: -pair[0])
    slowest = [f"\n  {seconds:5.1f} s  {cell.label}" for seconds, cell in timed[:4] if seconds > 1]
    return f"{sum(run.seconds):.1f} s" + "".join(slowest)


def write_outputs(page: Page, outputs: Outputs, folder: Path) -> None:
    """Each figure as a PNG, and all the text in one file, for an author to look at."""
    stem = f"{page.lang}-{page.name}"
    folder.mkdir(parents=True, exist_ok=True)
    lines = []
    for cell, shown in zip(page.executed, outputs, strict=False):
        if shown:
            lines.append(f"--- {cell.label}")
        for output in shown:
            if png := output.get("data", {}).get("image/png"):
                file = folder / f"{stem}-{cell.name or cell.line}.png"
                file.write_bytes(base64.b64decode(png))
                lines.append(file.name)
            else:
                data = output.get("data", {})
                bare = plain_text(output).startswith("<")
                rich = data.get("text/markdown") or data.get("text/html", "")[:3000]
                lines.append((rich if bare and rich else plain_text(output)).rstrip())
    paths.write_text(folder / f"{stem}.txt", "\n".join(lines) + "\n")
    print(f"  outputs are in {folder / stem}.txt, figures beside it")


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="course.py notebooks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="PREFIX", help="chapters, such as 03")
    parser.add_argument("--lang", choices=paths.LANGUAGES, help="one edition only")
    parser.add_argument("--force", action="store_true", help="execute even if nothing changed")
    parser.add_argument(
        "--text-only", action="store_true", help="do not execute for a change of the package alone"
    )
    parser.add_argument("--figures", type=Path, metavar="DIR", help="write the outputs there too")
    options = parser.parse_args(argv)
    failed = False
    for name in paths.select(options.names, paths.chapters()):
        for lang in [options.lang] if options.lang else paths.LANGUAGES:
            try:
                page = read_page(name, lang)
                found = update(page, options.force, options.text_only, options.figures)
                problems = [f"book/{lang}/{name}.md, {problem}" for problem in found]
            except CourseError as error:
                problems = [str(error)]
            for problem in problems:
                print("FAILED", textwrap.indent(problem, "  ").strip(), flush=True)
            if problems:
                failed = True
                break  # The other editions have the same code, and would fail alike.
    return int(failed)
