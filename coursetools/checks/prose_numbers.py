"""Find numbers quoted in a chapter's prose that none of its code holds."""

import re

from coursetools.sources.page import Page
from coursetools.words import catalogue

# The blanks are filled from locales/checks.
_NOT_PROSE = r"""(?xsmi)
    ```.*?``` | `[^`]*` | \$\$.*?\$\$ | \$[^$]+\$              # code and mathematics
    | \[[^\]]*\]\([^)]*\) | https?://\S+ | \b10\.\d{4,}/\S+    # links and DOIs
    | ^\#+\ [^\n]*                                             # headings
    | \b(?:%(numbered)s|python|pymc|arviz|CC\ BY)
      \s+\d+(?:\.\d+)+(?:(?:,|,?\s+(?:%(joining)s))\s+\d+\.\d+)*"""
_QUOTED = r"(?<![\w.])(\d+(?:\.\d+)?)(?![.]?\d)(\s?%%|\s+(?:%(percent)s))?"
_IN_CODE = re.compile(r"(?<![\d.])\d*\.?\d+")
_COMMENT = re.compile(r"(?:^|\s)# .*")
# The levels of intervals and the limits of a share are conventions, and not results.
_CONVENTIONAL_PERCENTAGES = {0, 2.5, 50, 95, 97.5, 100}
_CONVENTIONAL_DECIMALS = {2.5, 97.5}


def unchecked_numbers(page: Page) -> list[str]:
    code = _COMMENT.sub("", "\n".join(cell.source for cell in page.executed))
    held = {float(number) for number in _IN_CODE.findall(code)}
    words = catalogue(f"checks/{page.lang}")
    not_prose, quoted = (re.compile(pattern % words) for pattern in (_NOT_PROSE, _QUOTED))
    found = []
    for prose in page.prose:
        text = not_prose.sub(lambda match: " " + "\n" * match[0].count("\n"), prose.text)
        for match in quoted.finditer(text):
            value = float(match[1])
            if match[2]:
                checked = value in held | _CONVENTIONAL_PERCENTAGES or round(value / 100, 9) in held
            else:
                checked = "." not in match[1] or value in held | _CONVENTIONAL_DECIMALS
            if not checked:
                line = prose.line + text.count("\n", 0, match.start())
                found.append(f"line {line}: {match[0]}")
    return found
