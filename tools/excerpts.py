"""Fills each marked code block of a Markdown page from the file that its marker names.

    <!-- example: PATH -->
    <!-- example: PATH from "FIRST" to "LAST" -->

The second form runs from the first line that holds FIRST to the next that begins with LAST.
"""

import re
import textwrap
from pathlib import Path

from headers import ApiError

BLOCK = re.compile(
    r'^(<!-- example: (\S+)(?: from "(.+)" to "(.+)")? -->\n```\w*\n)(?s:.*?)^```$', re.M)
CODE_FENCE = re.compile(r"(?<!-->\n)^```(c|cpp|c\+\+|fortran|cmake|python)$", re.M)


def excerpt(path: Path, first: str, last: str) -> str:
    source = path.read_text(encoding="utf-8")
    if not first:
        return source
    match = re.search(rf"^.*{re.escape(first)}(?s:.*?)^{re.escape(last)}.*\n", source, re.M)
    if not match:
        raise ApiError(f'{path} has nothing from "{first}" to "{last}"')
    return textwrap.dedent(match[0])


def with_excerpts(root: Path, page: Path) -> str:
    text = page.read_text(encoding="utf-8")
    filled, count = BLOCK.subn(lambda m: f"{m[1]}{excerpt(root / m[2], m[3], m[4])}```", text)
    if count != len(re.findall(r"^<!-- example", text, re.M)):
        raise ApiError(f"{page}: an example marker is malformed, or no code block follows it")
    if CODE_FENCE.search(text):
        raise ApiError(f"{page}: a block of code has no example marker")
    return filled
