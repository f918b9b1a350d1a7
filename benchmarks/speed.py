"""Time the package against R and pandas, as whole processes, and write docs/benchmark.md's tables.

    python -m benchmarks.speed PYTHON [PYTHON ...]

Name the interpreter of each environment to time. It needs Linux, and the Debian packages
r-cran-rstan, r-cran-coarsedatatools, r-cran-epiestim, r-base-dev and libboost-dev.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from coursetools.paths import NOTEBOOKS, ORIGINAL, ROOT

from .speed_tables import write_tables

RESULTS = Path(__file__).parent / "results" / "speed.json"
_FIT = "--primary onset --secondary report --observed-until 2023-12-31 --json"
Measures = dict[str, Any]


def measure(command: list[Any], repeats: int = 1, **environment: str) -> Measures:
    """The median run's wall time and largest process, with what its last line of JSON says."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, cwd=ROOT, env=os.environ | environment, text=True
        ) as process:
            output = process.stdout.read() if process.stdout else ""
            _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise SystemExit(f"Failed: {command}\n{output}")
        last = output.strip().rpartition("\n")[2]
        said = json.loads(last) if last.startswith("{") and "--json" not in command else {}
        runs.append({"seconds": time.perf_counter() - start, "mb": usage.ru_maxrss / 1024} | said)
    median = sorted(runs, key=lambda run: run["seconds"])[len(runs) // 2]
    print(*command[1:], median, flush=True)
    return median


def workload(python: str, *arguments: object) -> list[str]:
    return [python, "-m", "benchmarks.workloads", *map(str, arguments)]


def time_r(scratch: Path) -> Measures:
    command = ["Rscript", "benchmarks/six_fits.R", "data", scratch]
    return {"cold": measure(command), "warm": measure(command)}


def time_python(python: str, scratch: Path, files: list[Path]) -> Measures:
    empty = Path(tempfile.mkdtemp(dir=scratch))
    caches = {"NUMBA_CACHE_DIR": str(empty), "PYTENSOR_FLAGS": f"base_compiledir={empty}"}
    fit = [python, "-c", "from epidelay.cli import main; raise SystemExit(main())", "fit"]
    no_compiler = caches | {"PYTENSOR_FLAGS": f"base_compiledir={empty},cxx="}
    found = {
        "cold": measure(workload(python, "six_by_nuts"), 1, **caches),
        "warm": measure(workload(python, "six_by_nuts"), 1, **caches),
        "no_compiler": measure(workload(python, "six_by_nuts"), 1, **no_compiler),
        "grid": measure(workload(python, "six_by_grid"), 3),
        "another": measure(workload(python, "another_nuts_fit"), 1, **caches),
        "one_grid": measure(workload(python, "one_grid_fit")),
        "fractional": measure(workload(python, "fractional_windows")),
        "pandas": measure(workload(python, "read_with_pandas", files[0]), 3),
        "million": measure([*fit, files[0], *_FIT.split()], 3),
        "ten_million": measure([*fit, files[1], *_FIT.split()]),
    }
    # Chapters use the user's own caches, so run the tests once beforehand to warm them.
    path = f"{Path(python).parent}{os.pathsep}{os.environ['PATH']}"
    chapters = {
        notebook.stem: measure(workload(python, "chapter", notebook), 1, PATH=path)
        for notebook in sorted((NOTEBOOKS / ORIGINAL).glob("*.ipynb"))
    }
    return found | {"chapters": chapters}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pythons", nargs="*", default=[sys.executable])
    pythons = parser.parse_args().pythons
    os.environ["EPIDELAY_PROGRESS"] = "0"
    results = {}
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        files = [scratch / f"{rows}.csv" for rows in (10**6, 10**7)]
        for file in files:
            measure(workload(sys.executable, "write_line_list", file, file.stem))
        results["R"] = time_r(scratch)
        for python in pythons:
            script = "from importlib.metadata import version; print(version('pymc'))"
            version = subprocess.check_output([python, "-c", script], text=True).strip()
            results[f"PyMC {version}"] = time_python(python, scratch, files)
    RESULTS.parent.mkdir(exist_ok=True)
    RESULTS.write_text(json.dumps(results, indent=1) + "\n")
    write_tables(results)


if __name__ == "__main__":
    main()
