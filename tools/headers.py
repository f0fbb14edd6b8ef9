"""Parses the public headers. Anything outside the form of doc/architecture.md is an error."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator, TypeVar, Union

COMMENT = r"/\*(?:(?!\*/).)*\*/"
BOILERPLATE = re.compile(
    r'#ifdef __cplusplus\n(extern "C" \{|\})\n#endif|#ifndef (\w+_H)\n#define \2|#endif'
    r"|#include <stddef\.h>|#include <vahydro/(?P<include>\w+\.h)>"
)
DEFINE = r"#define (\w+) ([^\n]+)"
DECLARATION = re.compile(
    rf"({COMMENT})\n((?:{DEFINE}\n)+|typedef \w+ \w+ \{{(?:{COMMENT}|[^}}])*\}} \w+;|[^;#/]+;)",
    re.S,
)
VARIABLE = re.compile(r"(const )?(\w+) (\*?)(\w+)((?:\[\d+\])*)")


class ApiError(Exception):
    """A source that cannot be translated."""


@dataclass(frozen=True)
class Variable:
    """A parameter, a member of a struct, or a result."""

    name: str
    type: str
    const: bool
    pointer: bool
    shape: tuple[int, ...]
    comment: str = ""


@dataclass(frozen=True)
class Constant:
    name: str
    value: str
    comment: str = ""


@dataclass(frozen=True)
class Declaration:
    name: str
    comment: str
    text: str


@dataclass(frozen=True)
class Handle(Declaration):
    pass


@dataclass(frozen=True)
class Defines(Declaration):
    constants: list[Constant]


@dataclass(frozen=True)
class Enum(Declaration):
    constants: list[Constant]


@dataclass(frozen=True)
class Struct(Declaration):
    members: list[Variable]


@dataclass(frozen=True)
class Signature(Declaration):
    result: Variable
    parameters: list[Variable]


@dataclass(frozen=True)
class Function(Signature):
    pass


@dataclass(frozen=True)
class Callback(Signature):
    pass


@dataclass
class Header:
    name: str
    comment: str
    includes: list[str] = field(default_factory=list)
    declarations: list[Declaration] = field(default_factory=list)


Kind = TypeVar("Kind", bound=Declaration)


def declared(headers: list[Header], kind: type[Kind]) -> list[Kind]:
    return [item for header in headers for item in header.declarations if isinstance(item, kind)]


def expect(pattern: Union[str, re.Pattern[str]], text: str) -> re.Match[str]:
    match = re.fullmatch(pattern, text)
    if not match:
        raise ApiError(f"cannot understand '{text}'")
    return match


def comment_text(comment: str) -> str:
    return re.sub(r"\n *\*( |$)", "\n", comment[2:-2], flags=re.M).strip()


def parse_variable(text: str, comment: str = "") -> Variable:
    const, kind, star, name, extents = expect(VARIABLE, " ".join(text.split())).groups()
    shape = tuple(int(extent) for extent in re.findall(r"\d+", extents))
    if star and shape:
        raise ApiError(f"'{text}' is an array of pointers")
    return Variable(name, kind, bool(const), bool(star), shape, comment)


def entries(body: str, separator: str) -> Iterator[tuple[str, str]]:
    """The entries between braces, each with its trailing comment."""
    entry = re.compile(rf"\s*([^/{separator}]+){separator}? *({COMMENT})?\s*", re.S)
    position = 0
    while position < len(body):
        match = entry.match(body, position)
        if not match:
            raise ApiError(f"cannot understand '{body[position:].strip()}'")
        yield " ".join(match[1].split()), " ".join(comment_text(match[2] or "").split())
        position = match.end()


def parse_parameters(text: str) -> list[Variable]:
    return [] if text == "void" else [parse_variable(part) for part in text.split(",")]


def parse_declaration(comment: str, text: str) -> Declaration:
    if text.startswith("#define"):
        constants = [
            Constant(name, expect(r"\(?(-?\d+(?:\.\d*)?(?:e[-+]?\d+)?)\)?", value)[1])
            for name, value in re.findall(DEFINE, text)
        ]
        return Defines(constants[0].name, comment, text, constants)
    if match := re.fullmatch(r"typedef enum (\w+) \{(.*)\} \1;", text, re.S):
        values = [(expect(r"(\w+) = (-?\d+)", code), note) for code, note in entries(match[2], ",")]
        return Enum(match[1], comment, text, [Constant(v[1], v[2], note) for v, note in values])
    if match := re.fullmatch(r"typedef struct (\w+) \{(.*)\} \1;", text, re.S):
        members = [parse_variable(code, note) for code, note in entries(match[2], ";")]
        return Struct(match[1], comment, text, members)
    line = " ".join(text.split())
    if match := re.fullmatch(r"typedef struct (\w+) \1;", line):
        return Handle(match[1], comment, text)
    if match := re.fullmatch(r"typedef (\w+) \(\*(\w+)\)\((.*)\);", line):
        result = parse_variable(f"{match[1]} {match[2]}")
        return Callback(result.name, comment, text, result, parse_parameters(match[3]))
    match = expect(r"([^(]+)\((.*)\);", line)
    result = parse_variable(match[1])
    return Function(result.name, comment, text, result, parse_parameters(match[2]))


def parse_header(path: Path) -> Header:
    source = path.read_text(encoding="utf-8")
    position = 0
    try:
        top = re.match(COMMENT, source, re.S)
        if not top:
            raise ApiError("a header begins with a comment")
        header = Header(path.name, comment_text(top[0]))
        position = top.end()
        while (position := len(source) - len(source[position:].lstrip())) < len(source):
            if match := BOILERPLATE.match(source, position):
                header.includes += [match["include"]] if match["include"] else []
            elif match := DECLARATION.match(source, position):
                header.declarations += [parse_declaration(comment_text(match[1]), match[2].strip())]
            else:
                raise ApiError("expected a comment directly above one declaration")
            position = match.end()
    except ApiError as error:
        line = source.count("\n", 0, position) + 1
        raise ApiError(f"{path}:{line}: {error}") from error
    return header


def check_names(headers: list[Header]) -> None:
    seen: set[str] = set()
    for item in declared(headers, Declaration):
        names = [] if isinstance(item, Defines) else [item.name]
        if isinstance(item, (Defines, Enum)):
            names += [constant.name for constant in item.constants]
        for name in names:
            if not name.lower().startswith("vahydro_"):
                raise ApiError(f"{name} lacks the prefix vahydro_")
            if name.lower() in seen:
                raise ApiError(f"{name} is declared twice, for Fortran ignores case")
            seen.add(name.lower())


def installed_headers(root: Path) -> list[str]:
    """In the order of the layers that install them."""
    layers = re.findall(r"^include (\S+)", (root / "lib/local.mk").read_text(), re.M)
    rules = "".join((root / layer).read_text() for layer in layers)
    return re.findall(r"include/vahydro/(\w+\.h)", rules)


def parse_api(root: Path) -> list[Header]:
    """Every public header, each after those that it includes."""
    found = {path.name: parse_header(path) for path in (root / "include/vahydro").glob("*.h")}
    umbrella = found.pop("vahydro.h")
    installed = installed_headers(root)
    for place, names in ("vahydro.h", umbrella.includes), ("a local.mk of lib/", installed):
        if difference := set(names) ^ set(found):
            raise ApiError(f"{place} and include/vahydro/ differ in {sorted(difference)}")
    ordered: dict[str, Header] = {}

    def visit(name: str) -> None:
        for include in found[name].includes:
            visit(include)
        ordered.setdefault(name, found[name])

    for name in installed:
        visit(name)
    headers = list(ordered.values())
    check_names(headers)
    return headers
