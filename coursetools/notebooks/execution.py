"""Execute a chapter's cells in a fresh kernel, and judge what they print."""

import os
import re
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellTimeoutError, DeadKernelError

from coursetools.paths import ROOT
from coursetools.sources.page import Code

ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
CELL_TIMEOUT_SECONDS = 900
_ANSI = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")
_WARNING_ORIGIN = re.compile(r"^\S[^\n]*?:\d+: (\w*Warning: )", re.MULTILINE)
_MACHINE_PATH = re.compile(
    r"(?<![\w.:/])/(?:home|root|tmp|Users|usr|opt|var|private)/\S+|\b[A-Z]:\\\w\S+|site-packages"
)


@dataclass
class Run:
    """The outputs and seconds of each cell that ran, all that was wrong, and the messages used."""

    outputs: list[list[Any]] = field(default_factory=list)
    seconds: list[float] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    messages: list[str] = field(default_factory=list)


def execute(cells: list[Code]) -> Run:
    """Run until an ordinary cell raises. A failed `verify` cell is noted and the run goes on."""
    with tempfile.TemporaryDirectory() as scratch:
        log, folder = Path(scratch, "messages.txt"), Path(scratch, "chapter")
        log.touch()
        folder.mkdir()
        watch = Code(f"{_helper('message_log.py', 'start')}({str(log)!r})", 1, name="set-up")
        run = _execute([watch, *cells], folder)
        messages = log.read_text("utf-8").splitlines()
    return Run(run.outputs[1:], run.seconds[1:], run.problems, messages)


def _execute(cells: list[Code], folder: Path) -> Run:
    notebook = nbformat.v4.new_notebook(
        cells=[nbformat.v4.new_code_cell(_kernel_source(cell)) for cell in cells]
    )
    client = NotebookClient(
        notebook,
        kernel_name="python3",
        timeout=CELL_TIMEOUT_SECONDS,
        allow_errors=True,
        record_timing=False,
        store_widget_state=False,
        extra_arguments=["--log-level=ERROR", "--HistoryManager.enabled=False"],
    )
    environment = {**os.environ, **ONE_THREAD, "EPIDELAY_PROGRESS": "0"}
    for name in ("EPIDELAY_DATA", "EPIDELAY_LANG", "MPLBACKEND"):
        environment.pop(name, None)
    run = Run()
    with client.setup_kernel(cwd=str(folder), env=environment):
        for index, cell in enumerate(cells):
            started = time.perf_counter()
            try:
                raw = client.execute_cell(notebook.cells[index], index).outputs
            except (CellTimeoutError, DeadKernelError) as error:
                run.problems.append(f"{cell.label}: {error}")
                break
            run.seconds.append(time.perf_counter() - started)
            outputs = _tidy(cell, raw)
            run.outputs.append(outputs)
            run.problems += [f"{cell.label}: {text}" for text in output_problems(cell, outputs)]
            if "verify" not in cell.tags and any(item.output_type == "error" for item in outputs):
                break
    return run


def _kernel_source(cell: Code) -> str:
    if "verify" not in cell.tags:
        return cell.source
    return f"{_helper('assertions.py', 'verify')}({cell.source!r}, globals())"


def _helper(file: str, function: str) -> str:
    """Code that gets a function of this folder into a kernel, which cannot import the tools."""
    return f"__import__('runpy').run_path({str(Path(__file__).with_name(file))!r})[{function!r}]"


def _tidy(cell: Code, outputs: list[Any]) -> list[Any]:
    """Join the pieces of a stream, and take the file and source line off expected warnings."""
    tidy: list[Any] = []
    for output in outputs:
        if "verify" in cell.tags and "data" in output:
            continue
        if output.output_type == "stream" and tidy and tidy[-1].get("name") == output.name:
            tidy[-1].text += output.text
        else:
            tidy.append(output)
    for output in tidy:
        if output.get("name") == "stderr" and "expect-warning" in cell.tags:
            output.text = without_origin(output.text)
    return [item for item in tidy if not ("verify" in cell.tags and item.get("name") == "stdout")]


def without_origin(warnings: str) -> str:
    before, *parts = _WARNING_ORIGIN.split(warnings)
    messages = (re.sub(r"\n  \S[^\n]*\n?\Z", "\n", message) for message in parts[1::2])
    return before + "".join(kind + text for kind, text in zip(parts[::2], messages, strict=True))


def plain_text(output: Any) -> str:
    if output["output_type"] == "error":
        return _ANSI.sub("", "\n".join(output["traceback"]))
    return str(output.get("text") or output.get("data", {}).get("text/plain", ""))


def output_problems(cell: Code, outputs: list[Any]) -> list[str]:
    """What a reader should not see among one cell's outputs."""
    for output in outputs:
        if output["output_type"] == "error":
            if "verify" in cell.tags:
                return [f"failed:\n{output['evalue']}"]
            return ["raised:\n" + "\n".join(plain_text(output).splitlines()[-30:])]
    problems = []
    warned = "".join(output["text"] for output in outputs if output.get("name") == "stderr")
    if warned and "expect-warning" not in cell.tags:
        problems.append(f"wrote to standard error. Fix it, or tag `expect-warning`:\n{warned}")
    for output in outputs:
        data = output.get("data", {})
        shown = "\n".join([output.get("text", ""), *(data[k] for k in data if k[:5] == "text/")])
        path = _MACHINE_PATH.search(shown)
        here = next((place for place in (str(ROOT), sys.prefix) if place + os.sep in shown), None)
        if (path or here) and not problems:
            problems.append(f"shows a path of this machine: {path[0] if path else here}")
        if set(data) == {"text/plain"} and " at 0x" in shown:
            problems.append(f"shows a bare object. End it with plt.show(): {shown.strip()[:80]}")
        if any("widget" in kind for kind in data):
            problems.append("shows a widget or a progress bar. Pass progressbar=False.")
    figures = sum("image/png" in output.get("data", {}) for output in outputs)
    if figures > 1:
        problems.append(f"draws {figures} figures. Give each a cell of its own.")
    return problems
