"""Writes vahydro.raw, the Python form of the headers. python/vahydro/_binding.py gives it life."""

import os
import textwrap
from typing import Iterable

from headers import (ApiError, Callback, Declaration, Defines, Enum, Function, Handle, Header,
                     Signature, Struct, Variable, declared)

Types = dict[str, Declaration]
NUMBERS = {"double": "c_double", "int": "c_int", "size_t": "c_size_t"}
WIDTH = 100
INDENT = " " * 4
PREAMBLE = '''"""Every function, type and constant of the C library, under its C name.

Nothing here checks a status, frees a handle, or knows how long an array must be.
"""

from ctypes import CFUNCTYPE, POINTER, c_char_p, c_double, c_int, c_size_t, c_void_p

from ._binding import Address, Array, Choices, Function, Opaque, record
'''


def filled(entries: Iterable[str]) -> str:
    """A list that goes on in indented lines, and breaks only between its entries."""
    lines = [""]
    for entry in entries:
        if lines[-1] and len(f"{INDENT}{lines[-1]} {entry},") > WIDTH:
            lines.append("")
        lines[-1] = f"{lines[-1]} {entry},".lstrip()
    return "".join(f"{INDENT}{line}\n" for line in lines if line)


def docstring(comment: str) -> str:
    words = comment.replace("\\", "\\\\").replace('"', '\\"').split()
    return textwrap.fill(f'"""{" ".join(words)}"""', WIDTH - 1, initial_indent=INDENT,
                         subsequent_indent=INDENT, break_on_hyphens=False)


def element(item: Variable, types: Types) -> str:
    """The type of a member, or of an array's element."""
    kind = types.get(item.type)
    if isinstance(kind, Struct):
        return item.type
    if isinstance(kind, Enum):
        return NUMBERS["int"]
    if item.type not in NUMBERS:
        raise ApiError(f"no Python type for {item.type} {item.name}")
    return NUMBERS[item.type]


def passed(item: Variable, types: Types) -> str:
    """The type of a function's parameter or result."""
    if isinstance(types.get(item.type), Handle):
        return item.type
    if item.type == "void":
        return "Address" if item.pointer else "None"
    if item.pointer and item.type == "char" and item.const:
        return "c_char_p"
    if item.pointer or item.shape:
        least = f", least={' * '.join(map(str, item.shape))}" if item.shape else ""
        return f"Array({element(item, types)}{'' if item.const else ', output=True'}{least})"
    if isinstance(types.get(item.type), (Enum, Callback)):
        return item.type
    return element(item, types)


def called_back(item: Variable, types: Types) -> str:
    """The type of a callback's parameter or result."""
    if item.type == "void":
        return "c_void_p" if item.pointer else "None"
    scalar = element(item, types)
    return f"POINTER({scalar})" if item.pointer or item.shape else scalar


def choices(item: Enum) -> str:
    names = os.path.commonprefix([constant.name for constant in item.constants])
    start = names.rindex("_") + 1
    words = (f'"{constant.name[start:].lower()}": {constant.value}' for constant in item.constants)
    return f"{item.name} = Choices({{\n{filled(words)}}})\n"


def signature(item: Signature, types: Types) -> str:
    if isinstance(item, Callback):
        kinds = (called_back(each, types) for each in [item.result, *item.parameters])
        return f"{item.name} = CFUNCTYPE(\n{filled(kinds)})\n"
    pairs = [f'("{each.name}", {passed(each, types)})' for each in item.parameters]
    head = filled([f'"{item.name}"', passed(item.result, types)])
    return f"{item.name} = Function(\n{head}{docstring(item.comment)},\n{filled(pairs)})\n"


def translation(item: Declaration, types: Types) -> str:
    if isinstance(item, (Defines, Enum)):
        constants = "".join(f"{each.name} = {each.value}\n" for each in item.constants)
        return constants + (choices(item) if isinstance(item, Enum) else "")
    if isinstance(item, Struct):
        members = (f'("{m.name}", {element(m, types)}, {m.shape})' for m in item.members)
        return f"{item.name} = record(\n{filled(members)})\n"
    if isinstance(item, (Function, Callback)):
        return signature(item, types)
    return f"\nclass {item.name}(Opaque):\n{docstring(item.comment)}\n\n"


def python_module(headers: list[Header]) -> str:
    types = {item.name: item for item in declared(headers, Declaration)}
    parts = [PREAMBLE]
    for header in headers:
        parts += [f"# {header.name}\n"] + [translation(item, types) for item in header.declarations]
    return "\n".join(parts).replace("\n\n\n\n", "\n\n\n")
