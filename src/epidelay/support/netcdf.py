"""Results as NetCDF files. docs/formats.md describes the format."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import xarray as xr

from .. import __version__
from ..text.messages import InputError, Notice
from .files import replacing

FORMAT = 2
Groups = dict[str, dict[str, Any]]


def write_groups(
    path: str | Path, kind: str, about: dict[str, Any], groups: Groups, overwrite: bool
) -> Path:
    """Write groups of (dimensions, array), under the kind, the format and a JSON description."""
    path = Path(path)
    if path.exists() and not overwrite:
        raise InputError("storage.exists", path=path)
    tree = xr.DataTree.from_dict({name: xr.Dataset(group) for name, group in groups.items()})
    tree.attrs = {
        "epidelay_kind": kind,
        "epidelay_format": FORMAT,
        "epidelay_version": __version__,
        "about": json.dumps(about, default=_plain),
    }
    with replacing(path) as scratch:
        tree.to_netcdf(scratch, engine="h5netcdf")
    return path


@contextmanager
def read_groups(path: str | Path, *kinds: str) -> Iterator[tuple[str, dict[str, Any], Groups]]:
    """A file's kind, description and groups. Whatever is amiss in it becomes one clear error."""
    if not Path(path).is_file():
        raise InputError("storage.not_found", path=path)
    try:
        with xr.open_datatree(Path(path), engine="h5netcdf") as tree:
            if tree.attrs["epidelay_format"] > FORMAT:
                raise InputError("storage.newer", path=path, found=tree.attrs["epidelay_format"])
            if tree.attrs["epidelay_kind"] not in kinds:
                raise InputError("storage.other_kind", path=path, found=tree.attrs["epidelay_kind"])
            groups = {
                group: {str(name): values.to_numpy() for name, values in node.data_vars.items()}
                for group, node in tree.children.items()
            }
            yield tree.attrs["epidelay_kind"], json.loads(tree.attrs["about"]), groups
    except InputError:
        raise
    except (OSError, KeyError, ValueError, TypeError, AttributeError):
        raise InputError("storage.not_a_fit", path=path) from None


def along(dims: tuple[str, ...], arrays: dict[str, Any]) -> dict[str, Any]:
    return {name: (dims, values) for name, values in arrays.items()}


def notices_as_json(notices: list[Notice]) -> list[Any]:
    return [[notice.key, notice.values] for notice in notices]


def notices_from_json(stored: list[Any]) -> list[Notice]:
    return [Notice(key, **values) for key, values in stored]


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else str(value)
