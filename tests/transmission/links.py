"""Reading a line list as `fit_transmission` would, without the sampling."""

import inspect

from epidelay.transmission import fit_transmission, links


def read_links(cases, **arguments):
    wanted = inspect.signature(links.read_links).parameters
    defaults = {name: x for name, x in fit_transmission.__kwdefaults__.items() if name in wanted}
    return links.read_links(cases, **defaults | arguments)
