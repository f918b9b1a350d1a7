"""`course.py lab`: open JupyterLab on the learner's own copies of the workbooks."""

import argparse
import os
import sys

from coursetools import paths
from coursetools.environment import hand_over
from coursetools.render.workbooks import write_workbooks
from coursetools.words import word

FOLDER = "my-work"


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="course.py lab", description=__doc__, epilog="Other options go to JupyterLab."
    )
    parser.add_argument("--lang", choices=paths.LANGUAGES, default=paths.system_language())
    parser.add_argument("--copy-only", action="store_true", help="make the copies, as for VS Code")
    options, for_jupyter = parser.parse_known_args(argv)
    folder = paths.ROOT / FOLDER / options.lang
    added = len(write_workbooks(folder, options.lang))
    kept = len(paths.listed_pages()) - added
    print(word("copies", options.lang, folder=folder, added=added, kept=kept))
    if options.copy_only:
        return 0
    print(word("opening_lab", options.lang))
    command = [
        *(sys.executable, "-m", "jupyterlab"),
        f"--ServerApp.root_dir={paths.ROOT}",
        f"--LabApp.default_url=/lab/tree/{FOLDER}/{options.lang}/index.ipynb",
        # A room may have no network, so JupyterLab is not to look for updates.
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    if sys.platform != "win32" and os.geteuid() == 0:  # As in a container.
        command.append("--allow-root")
    return hand_over([*command, *for_jupyter], dict(os.environ))
