r"""Writes the table of settings, lib/settings/keys.def, into the manual and the man pages.

    <!-- keys: HEADING -->      the keys under that heading, up to the next blank line
    .\" keys: ROLE              those that have this role, or all, up to .\" end of keys
"""

import re
from dataclasses import dataclass
from pathlib import Path

from headers import ApiError

TEXT = r'"[^"]*"'
ROW = re.compile(rf"^KEY\(\w+, ({TEXT}), (\w+), ({TEXT}|NULL), ({TEXT}|NULL),\s*({TEXT})(.*?)\)$",
                 re.M | re.S)
TABLE = re.compile(r"^(<!-- keys: (.+) -->\n)(?:\|.*\n)*", re.M)
OPTIONS = re.compile(r'^(\.\\" keys: (\w+)\n)(?s:.*?)^(?=\.\\" end of keys$)', re.M)


@dataclass(frozen=True)
class Key:
    name: str
    placeholder: str
    default: str
    meaning: str
    heading: str
    roles: list[str]


def member(name: str, rest: str) -> str:
    match = re.search(rf'\.{name} = ("[^"]*"|[\w |]+)', rest)
    return match[1].strip('"') if match else ""


def allowed(kind: str, rest: str) -> str:
    """The end of a key's meaning, which says what it may be."""
    least, most = member("least", rest), member("most", rest)
    if kind == "CHOICE":
        *others, last = re.findall(r'"(.*?)"', re.findall(r"WORDS\((.*?)\)", rest, re.S)[0])
        return f": {', '.join(others)} or {last}"
    if least and most:
        return f"; from {least} to {most}"
    return f"; at least {least}" if least else f"; at most {most}" if most else ""


def parse_keys(root: Path) -> list[Key]:
    source = (root / "lib/settings/keys.def").read_text(encoding="utf-8")
    keys, heading = [], ""
    for row in ROW.findall(source):
        name, kind, placeholder, default, text = ("" if part == "NULL" else part.strip('"')
                                                  for part in row[:-1])
        rest = row[-1]
        heading = member("heading", rest) or heading
        keys.append(Key(name, placeholder, default or member("otherwise", rest),
                        text + allowed(kind, rest), heading, member("roles", rest).split(" | ")))
    if len(keys) != len(re.findall(r"^KEY\(", source, re.M)):
        raise ApiError("a row of keys.def does not have the form of the others")
    return keys


def markdown_table(keys: list[Key]) -> str:
    rows = [f"| `{f'--{key.name} {key.placeholder}'.strip()}` | {key.default} | {key.meaning} |\n"
            for key in keys]
    return "".join(["| Flag | Default | Meaning |\n|---|---|---|\n", *rows])


def with_tables(text: str, keys: list[Key]) -> str:
    """A page that has one table must have them all."""
    missing = {key.heading for key in keys} ^ {heading for _, heading in TABLE.findall(text)}
    if TABLE.search(text) and missing:
        raise ApiError(f"the manual and keys.def differ in the headings {sorted(missing)}")
    return TABLE.sub(lambda m: m[1] + markdown_table([k for k in keys if k.heading == m[2]]), text)


def roff(text: str) -> str:
    flags = re.sub(r"`([\w-]+)(?: =( \w+))?`", r"--\1\2", text)
    return flags.replace("-", r"\-")


def man_options(keys: list[Key], with_headings: bool) -> str:
    lines, heading = [], ""
    for key in keys:
        lines += [f".SS {key.heading}"] if with_headings and key.heading != heading else []
        heading = key.heading
        flag = roff(f"--{key.name}")
        lines += [".TP", f'.BI {flag} " {key.placeholder}"' if key.placeholder else f".B {flag}",
                  roff(key.meaning + (f" (default {key.default})" if key.default else ""))]
    return "\n".join(lines) + "\n"


def with_options(text: str, keys: list[Key]) -> str:
    return OPTIONS.sub(lambda m: m[1] + man_options(
        [key for key in keys if m[2] in ("all", *key.roles)], m[2] == "all"), text)
