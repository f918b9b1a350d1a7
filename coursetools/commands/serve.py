"""`course.py`: build the site, and serve it to this computer alone."""

import argparse
import contextlib
import os
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from coursetools import paths
from coursetools.paths import CourseError
from coursetools.render.site import build_site
from coursetools.words import word

USUAL_PORT = 8000


class _Handler(SimpleHTTPRequestHandler):
    # Windows' registry may call these plain text, and browsers then refuse them.
    extensions_map = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}

    def log_message(self, *args: Any, **kwargs: Any) -> None:
        pass


class _Server(ThreadingHTTPServer):
    allow_reuse_address = os.name != "nt"  # On Windows it would share a port that is in use.
    request_queue_size = 64


def make_server(folder: Path, port: int | None = None, lang: str = "en") -> ThreadingHTTPServer:
    """Listen on loopback. Unless a port is asked for, any will do when the usual one is taken."""
    handler = partial(_Handler, directory=str(folder))
    for candidate in (USUAL_PORT, 0) if port is None else (port,):
        with contextlib.suppress(OSError, OverflowError):
            return _Server(("127.0.0.1", candidate), handler)
    raise CourseError(word("port_taken", lang, port=port))


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="course.py", description=__doc__)
    parser.add_argument("--port", type=int)
    parser.add_argument("--lang", choices=paths.LANGUAGES, help="the language of the messages")
    parser.add_argument("--no-build", action="store_true", help="serve the site as last built")
    options = parser.parse_args(argv)
    lang = options.lang or paths.system_language()
    with make_server(paths.SITE, options.port, lang) as server:
        if not (options.no_build and (paths.SITE / "index.html").exists()):
            print(word("building", lang))
            build_site()
        print(word("serving", lang, address=f"http://127.0.0.1:{server.server_port}/"))
        with contextlib.suppress(KeyboardInterrupt):
            server.serve_forever()
    return 0
