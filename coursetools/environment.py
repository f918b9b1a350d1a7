"""Make the course's virtual environment on first use, and run in it. Standard library only."""

import ast
import hashlib
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

from coursetools.paths import ROOT, CourseError
from coursetools.words import word

_STAMP = "course-installed.txt"


def ensure(lang: str, root: Path = ROOT) -> Path:
    """The interpreter to run commands with, after installing whatever it lacks."""
    if chosen := os.environ.get("COURSE_PYTHON"):
        if not (found := shutil.which(chosen)):
            raise CourseError(word("no_python", lang, python=chosen))
        return Path(found).absolute()
    folder = root / os.environ.get("COURSE_VENV", ".venv")
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp, wanted = folder / _STAMP, _fingerprint(root)
    if python.exists() and stamp.exists() and stamp.read_text("utf-8") == wanted:
        return python
    # The stamp is written last, so the next run finishes an install that was interrupted.
    stamp.unlink(missing_ok=True)
    print(word("installing", lang, folder=folder), flush=True)
    has_pip = _works([str(python), "-m", "pip", "--version"])
    if not has_pip and subprocess.call([sys.executable, "-m", "venv", str(folder)]):
        raise CourseError(word("no_venv", lang))
    if not _install(python, root):
        raise CourseError(word("install_failed", lang))
    stamp.write_text(wanted, "utf-8")
    return python


def activated(python: Path) -> dict[str, str]:
    """The variables of a shell in that environment, so that `!epidelay` works in a notebook."""
    path = os.pathsep.join([str(python.parent), os.environ.get("PATH", "")])
    return {**os.environ, "PATH": path, "PYTHONUTF8": "1"}


def hand_over(command: list[str], variables: dict[str, str]) -> int:
    """Run a program in place of this one, so that Ctrl+C and the exit status are its own."""
    if sys.platform != "win32":
        os.execve(command[0], command, variables)
    process = subprocess.Popen(command, env=variables)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    return process.wait()


def _fingerprint(root: Path) -> str:
    """Changes with the requirements, and when the folder moves, which breaks the install."""
    files = (root / "requirements.txt", root / "pyproject.toml")
    content = b"".join(file.read_bytes() for file in files) + os.fsencode(root)
    return hashlib.sha256(content).hexdigest()


def _works(command: list[str]) -> bool:
    try:
        return subprocess.run(command, capture_output=True).returncode == 0
    except OSError:
        return False


def _install(python: Path, root: Path) -> bool:
    pip = [str(python), "-m", "pip", "install", "--disable-pip-version-check"]
    wanted = ["-r", "requirements.txt"]
    # An offline pack brings wheels. Where they are for another platform, the network is next.
    offline = [*pip, "--no-index", "--find-links", "wheels", *wanted]
    if (root / "wheels").is_dir() and subprocess.call(offline, cwd=root) == 0:
        return True
    # uv installs the same pins several times faster than pip.
    if _works([*pip, "--retries", "1", "uv"]):
        uv = [
            str(python),
            "-m",
            "uv",
            "pip",
            "install",
            "--compile-bytecode",
            "--python",
            str(python),
        ]
        variables = {**_index_of_pip(python), **os.environ}
        if subprocess.call([*uv, *wanted], cwd=root, env=variables) == 0:
            return True
    return subprocess.call([*pip, *wanted], cwd=root) == 0


def _index_of_pip(python: Path) -> dict[str, str]:
    """uv does not read pip's settings, so pass on the mirror that this machine may have."""
    command = [str(python), "-m", "pip", "config", "list"]
    listed = subprocess.run(command, capture_output=True, text=True).stdout
    settings = dict(line.split("=", 1) for line in listed.splitlines() if "=" in line)
    for key in (":env:.index-url", "install.index-url", "global.index-url"):
        if key in settings:
            return {"UV_DEFAULT_INDEX": ast.literal_eval(settings[key])}
    return {}
