"""Writes the Fortran 2008 module."""

import re
import textwrap
from dataclasses import replace
from pathlib import Path
from string import Template

from fortran_arguments import ADDRESS, Form, Types, argument, extents, interoperable, result
from headers import (ApiError, Callback, Constant, Declaration, Defines, Enum, Function, Handle,
                     Header, Signature, Struct, declared)

WIDTH = 100
LONGEST_NAME = 63
# A parameter of one of these names would hide what the wrappers use.
RESERVED = {"answer", "int", "present", "to_count", "from_size", "to_c_string", "from_c_string"}
# The calls of these headers treat each element by itself, and skip any output that is NULL.
ELEMENTWISE = {"rfunctions.h", "gas.h", "matching.h", "moments.h", "closure.h", "transport.h",
               "host.h"}


def indent(lines: list[str]) -> list[str]:
    return [f"  {line}" if line else "" for line in lines]


def from_one(text: str) -> str:
    """A comment's u[0] is Fortran's u(1)."""
    return re.sub(r"(?<=\w)\[(\d+)\]", lambda match: f"({int(match[1]) + 1})", text)


def remark(text: str) -> list[str]:
    parts = from_one(text).split("\n\n")
    paragraphs = [textwrap.wrap(" ".join(part.split()), WIDTH - 6) for part in parts]
    return [f"! {line}" for paragraph in paragraphs for line in paragraph]


def folded(line: str) -> str:
    if len(line) <= WIDTH or line.lstrip().startswith("!"):
        return line
    margin = " " * (len(line) - len(line.lstrip()) + 4)
    parts = textwrap.wrap(line, WIDTH - 2, subsequent_indent=margin, break_long_words=False,
                          break_on_hyphens=False)
    return " &\n".join(parts)


def annotated(code: str, comment: str) -> list[str]:
    if not comment:
        return [code]
    line = f"{code} ! {from_one(comment)}"
    return [line] if len(line) <= WIDTH - 4 else [*remark(comment), code]


def constant(item: Constant) -> list[str]:
    if re.fullmatch(r"-?\d+", item.value):
        return annotated(f"integer, parameter, public :: {item.name} = {item.value}", item.comment)
    return [f"real(c_double), parameter, public :: {item.name} = {item.value}_c_double"]


def struct(item: Struct, types: Types) -> list[str]:
    members = []
    for member in item.members:
        if member.pointer:
            raise ApiError(f"{member.name} is a pointer inside a struct")
        zero = f"{member.type}()" if isinstance(types.get(member.type), Struct) else "0"
        code = f"{interoperable(member.type, types)} :: {member.name}{extents(member)} = {zero}"
        members += annotated(code, member.comment)
    return [f"type, bind(c), public :: {item.name}", *indent(members), "end type"]


def procedure(item: Signature, name: str, prefix: str, suffix: str, body: list[str]) -> list[str]:
    names = ", ".join(parameter.name for parameter in item.parameters)
    unit = "subroutine" if returns_nothing(item) else "function"
    answer = "" if returns_nothing(item) else " result(answer)"
    return [f"{prefix}{unit} {name}({names}){answer}{suffix}", *indent(body), f"end {unit}"]


def returns_nothing(item: Signature) -> bool:
    return item.result.type == "void" and not item.result.pointer


def callback(item: Callback, types: Types) -> list[str]:
    """Each pointer to numbers is an array, as long as the last size_t before it says."""
    body = ["import"]
    length = "*"
    for each in item.parameters:
        if each.pointer and each.type == "void":
            body += [f"{ADDRESS} :: {each.name}"]
        elif each.pointer or each.shape:
            kind = f"{interoperable(each.type, types)}, intent({'in' if each.const else 'inout'})"
            body += [f"{kind} :: {each.name}{extents(each) or f'({length})'}"]
        else:
            body += [f"{interoperable(each.type, types)}, value :: {each.name}"]
            length = each.name if each.type == "size_t" else length
    if not returns_nothing(item):
        body += [f"{interoperable(item.result.type, types)} :: answer"]
    interface = procedure(item, item.name, "", " bind(c)", body)
    return [f"public :: {item.name}", "abstract interface", *indent(interface), "end interface"]


def function_comment(item: Function) -> str:
    """Says so where a number that C counts from 0 is passed as it is."""
    text = re.sub(r"\b(is|are|be)(\s)NULL\b", r"\1\2absent", item.comment)
    text = item.comment if not any(each.pointer for each in item.parameters[1:]) else text
    for each in item.parameters:
        if each.name in ("cell", "index") and not each.pointer:
            return f"{text} As in C, {each.name} counts from 0: the first has {each.name} = 0."
    return f"{text} Here i counts from 0." if re.search(r"\bcell\s\(?i\b", text) else text


def has_one_element_form(item: Function, header: Header) -> bool:
    """A host's cell is an array itself, and a name that ends in _array has a scalar form in C."""
    elementwise = header.name in ELEMENTWISE - {"host.h"} or item.name == "vahydro_gubser_map"
    counted = any(each.name == "count" for each in item.parameters)
    return elementwise and counted and not item.name.endswith("_array")


def wrapper(item: Function, title: str, types: Types, form: Form) -> list[str]:
    """A native procedure around the C function; elemental if that only maps scalars to one."""
    arguments = {each.name: argument(each, item, types, form) for each in item.parameters}
    target = f"c_{item.name}"
    if RESERVED & set(arguments) or max(len(target), len(title)) > LONGEST_NAME:
        raise ApiError(f"the name is too long, or a parameter is one of {sorted(RESERVED)}")
    shown = [each for each in item.parameters if arguments[each.name].native]
    native = [f"{each.native} :: {name}{each.extents}"
              for name, each in arguments.items() if each.native]
    bound = [f"{each.bound} :: {name}{each.bound_extents}" for name, each in arguments.items()]
    call = f"{target}({', '.join(each.actual for each in arguments.values())})"
    elemental = False
    if returns_nothing(item):
        call = f"call {call}"
    else:
        answer = result(item.result, types)
        native += [f"{answer.native} :: answer"]
        bound += [f"{answer.bound} :: answer"]
        call = f"answer = {answer.conversion.format(call)}"
        elemental = answer.elemental and all(each.elemental for each in arguments.values())
    binding = f' bind(c, name="{item.name}")'
    interface = procedure(item, target, "pure " if elemental else "", binding, ["import", *bound])
    body = native + [line for each in arguments.values() for line in each.local]
    body += ["interface", *indent(interface), "end interface"]
    body += [line for each in arguments.values() for line in each.before] + [call]
    body += [line for each in arguments.values() for line in each.after]
    prefix = "elemental " if elemental and arguments else ""
    return procedure(replace(item, parameters=shown), title, prefix, "", body)


def function(item: Function, header: Header, types: Types) -> tuple[list[str], list[str]]:
    names = [item.name]
    form = Form(skips_outputs=header.name in ELEMENTWISE)
    lines = ["", *remark(function_comment(item)), *wrapper(item, item.name, types, form)]
    if has_one_element_form(item, header):
        names += [f"{item.name}_one"]
        lines += ["", "! The same for one element, with scalars in place of the arrays.",
                  *wrapper(item, names[1], types, Form(skips_outputs=True, one_element=True))]
    return [f"public :: {', '.join(names)}"], lines


def association(item: Handle) -> list[str]:
    body = [f"type({item.name}), intent(in) :: handle", "answer = c_associated(handle%ptr)"]
    return [f"logical function has_{item.name}(handle) result(answer)", *indent(body),
            "end function"]


def translate(item: Declaration, header: Header, types: Types) -> tuple[list[str], list[str]]:
    """What a declaration adds before, and after, the module's `contains`."""
    comment = remark(item.comment)
    if isinstance(item, Function):
        return function(item, header, types)
    if isinstance(item, Handle):
        lines = [f"type, public :: {item.name}", "  type(c_ptr) :: ptr = c_null_ptr", "end type"]
        return [*comment, *lines, ""], ["", *association(item)]
    if isinstance(item, (Defines, Enum)):
        lines = [line for each in item.constants for line in constant(each)]
    elif isinstance(item, Struct):
        lines = struct(item, types)
    else:
        assert isinstance(item, Callback)
        lines = callback(item, types)
    return [*comment, *lines, ""], []


def block(lines: list[str]) -> str:
    return re.sub(r"\n{3,}", "\n\n", "\n".join(map(folded, indent(lines)))).strip("\n")


def fortran_module(headers: list[Header]) -> str:
    types = {item.name: item for item in declared(headers, Declaration)}
    specification: list[str] = []
    procedures: list[str] = []
    for header in headers:
        specification += ["", f"! ---- {header.name} ----", ""]
        for item in sorted(header.declarations, key=lambda item: isinstance(item, Function)):
            try:
                above, below = translate(item, header, types)
            except ApiError as error:
                raise ApiError(f"{header.name}: {item.name}: {error}") from error
            specification += above
            procedures += below
    handles = [f"  module procedure has_{item.name}" for item in declared(headers, Handle)]
    frame = Template(Path(__file__).with_name("vahydro.f90.in").read_text())
    return frame.substitute(specification=block(specification), procedures=block(procedures),
                            handles=block(handles))
