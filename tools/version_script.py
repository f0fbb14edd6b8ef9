"""Writes the linker's version script."""

import re

from headers import ApiError, Defines, Function, Header, declared


def version_script(headers: list[Header], previous: str) -> str:
    """Earlier releases keep their nodes. Every other function belongs to the headers' version."""
    macros = {each.name: each.value for item in declared(headers, Defines)
              for each in item.constants}
    current = f"VAHYDRO_{macros['VAHYDRO_VERSION_MAJOR']}.{macros['VAHYDRO_VERSION_MINOR']}"
    nodes = {name: set(re.findall(r"(vahydro_\w+);", body))
             for name, body in re.findall(r"^(\S+) \{([^}]*)\}", previous, re.M) if name != current}
    released = {symbol for symbols in nodes.values() for symbol in symbols}
    functions = {item.name for item in declared(headers, Function)}
    if released - functions:
        raise ApiError(f"released functions have gone: {sorted(released - functions)}")
    if functions - released:
        nodes[current] = functions - released

    lines: list[str] = []
    parent = ""
    for name, symbols in nodes.items():
        lines += [f"{name} {{", "  global:", *(f"    {symbol};" for symbol in sorted(symbols))]
        lines += [f"}} {parent};"] if parent else ["  local:", "    *;", "};"]
        parent = name
    return "\n".join(lines) + "\n"
