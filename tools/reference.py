"""Writes the API reference."""

import re

from headers import Declaration, Defines, Enum, Header

INTRODUCTION = """# API reference

Include `<vahydro/vahydro.h>`, or `use vahydro` in Fortran, where the names are the same.
[Embedding](embedding.md) shows how to compile and link, and how Fortran passes each argument.
"""


def escaped(text: str) -> str:
    return re.sub(r"\*|<(?=[A-Za-z/])|(?<![\w'])_", r"\\\g<0>", text)


def prose(comment: str) -> str:
    """Indented paragraphs are formulas, and a page of the manual becomes a link."""
    paragraphs = [
        re.sub(r"^", "  ", part, flags=re.M) if part.startswith("  ") else escaped(part)
        for part in comment.split("\n\n")
    ]
    return re.sub(r"doc/(\w+\.md)", r"[\1](\1)", "\n\n".join(paragraphs))


def cell(text: str) -> str:
    return escaped(text).replace("|", r"\|")


def entry(item: Declaration) -> str:
    if isinstance(item, Enum):
        rows = [f"| `{each.name}` | {each.value} | {cell(each.comment)} |"
                for each in item.constants]
        body = "\n".join(["| Constant | Value | Meaning |", "|---|---|---|", *rows])
        return f"### `{item.name}`\n\n{prose(item.comment)}\n\n{body}\n"
    names = [each.name for each in item.constants] if isinstance(item, Defines) else [item.name]
    title = ", ".join(f"`{name}`" for name in names)
    return f"### {title}\n\n```c\n{item.text}\n```\n\n{prose(item.comment)}\n"


def summary(header: Header) -> str:
    sentence = re.split(r"\.(?:\s|$)| \(doc/", " ".join(header.comment.split()))[0]
    return f"| [{header.name}](#{header.name.replace('.', '')}) | {cell(sentence)} |"


def api_reference(headers: list[Header]) -> str:
    contents = ["| Header | Subject |", "|---|---|", *map(summary, headers), ""]
    parts = [INTRODUCTION, "\n".join(contents)]
    for header in headers:
        parts += [f"## {header.name}\n\n{prose(header.comment)}\n"]
        parts += map(entry, header.declarations)
    return "\n".join(parts)
