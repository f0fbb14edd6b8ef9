"""How each kind of C parameter and result appears in Fortran."""

import re
from dataclasses import dataclass, field

from headers import ApiError, Callback, Declaration, Enum, Function, Handle, Struct, Variable

Types = dict[str, Declaration]
C_NUMBERS = {"double": "real(c_double)", "int": "integer(c_int)", "size_t": "integer(c_size_t)"}
ADDRESS = "type(c_ptr), value"


@dataclass(frozen=True)
class Form:
    """What the header, or the wrapper's purpose, adds to a function's signature."""

    skips_outputs: bool  # even a lone output may be absent
    one_element: bool = False  # the count is 1, and scalars stand for the arrays


@dataclass
class Argument:
    """One parameter on its way from the wrapper's caller to the C function."""

    native: str
    bound: str
    actual: str
    extents: str = ""
    local: list[str] = field(default_factory=list)
    before: list[str] = field(default_factory=list)
    after: list[str] = field(default_factory=list)
    elemental: bool = False
    bound_extents: str = ""


@dataclass
class Result:
    native: str
    bound: str
    conversion: str = "{}"
    elemental: bool = False


def interoperable(name: str, types: Types) -> str:
    """The Fortran type that is laid out as this C type is."""
    if name in C_NUMBERS:
        return C_NUMBERS[name]
    if isinstance(types.get(name), Enum):
        return C_NUMBERS["int"]
    if isinstance(types.get(name), Struct):
        return f"type({name})"
    raise ApiError(f"no Fortran type for this use of {name}")


def extents(variable: Variable) -> str:
    return f"({', '.join(map(str, reversed(variable.shape)))})" if variable.shape else ""


def named_with_null(item: Variable, function: Function) -> bool:
    """As in "If x is NULL, y is not read": before the word, or after it and unread."""
    pattern = rf"\b{item.name}\b.*NULL|NULL.*\b{item.name} is not read"
    sentences = re.split(r"(?<=\.) ", " ".join(function.comment.split()))
    return any(re.search(pattern, each) for each in sentences)


def by_value(item: Variable, function: Function, types: Types) -> Argument:
    name = item.name
    if isinstance(types.get(item.type), Callback):
        native, address = f"procedure({item.type})", f"c_funloc({name})"
        if named_with_null(item, function):
            return null_if_absent(name, native, address, kind="funptr")
        return Argument(native, "type(c_funptr), value", address)
    if isinstance(types.get(item.type), Struct):
        raise ApiError(f"{name} is a struct by value")
    kind = interoperable(item.type, types)
    if item.type == "double":
        return Argument(f"{kind}, intent(in)", f"{kind}, value", name, elemental=True)
    if item.type == "size_t" and name == "count":
        if function.result.type != "vahydro_status":
            raise ApiError("a function with a count returns a status")
        guard = ["answer = VAHYDRO_ERR_DOMAIN", "if (to_count(count) < 0) return"]
        return Argument("class(*), intent(in)", f"{kind}, value", "to_count(count)", before=guard)
    actual = f"int({name}, {'c_size_t' if item.type == 'size_t' else 'c_int'})"
    return Argument("integer, intent(in)", f"{kind}, value", actual, elemental=True)


def handle(item: Variable, function: Function) -> Argument:
    native = f"type({item.type}), intent({'in' if item.const else 'inout'})"
    pointer = f"{item.name}%ptr"
    if item.const and item != function.parameters[0] and named_with_null(item, function):
        return null_if_absent(item.name, native, pointer)
    after = [f"{pointer} = c_null_ptr"] if function.name == f"{item.type}_free" else []
    return Argument(native, ADDRESS, pointer, after=after, elemental=item.const)


def null_if_absent(name: str, native: str, address: str, shape: str = "",
                   kind: str = "ptr") -> Argument:
    pointer = f"{name}_ptr"
    before = [f"{pointer} = c_null_{kind}", f"if (present({name})) {pointer} = {address}"]
    local = [f"type(c_{kind}) :: {pointer}"]
    return Argument(f"{native}, optional", f"type(c_{kind}), value", pointer, shape, local, before)


def string(item: Variable, function: Function) -> Argument:
    name, native = item.name, "character(len=*), intent(in)"
    if not named_with_null(item, function):
        bound = "character(kind=c_char), intent(in), dimension(*)"
        return Argument(native, bound, f"to_c_string({name})")
    letters = f"{name}_letters"
    passed = null_if_absent(name, native, f"c_loc({letters})")
    passed.local += [f"character(kind=c_char), allocatable, target :: {letters}(:)"]
    copy = f"allocate({letters}, source=transfer(to_c_string({name}), [c_null_char]))"
    passed.before.insert(0, f"if (present({name})) {copy}")
    return passed


def size_output(name: str) -> Argument:
    size = f"{name}_size"
    return Argument(
        "integer, intent(out), optional",
        "integer(c_size_t), intent(inout)",
        size,
        local=[f"integer(c_size_t) :: {size}"],
        before=[f"{size} = 0"],
        after=[f"if (present({name})) {name} = from_size({size})"],
    )


def is_output(item: Variable, types: Types) -> bool:
    is_handle = isinstance(types.get(item.type), Handle)
    return (item.pointer or bool(item.shape)) and not item.const and not is_handle


def may_be_absent(item: Variable, function: Function, types: Types, form: Form) -> bool:
    """If the comment says so, or if it is an output that C may skip."""
    if named_with_null(item, function):
        return True
    outputs = [each for each in function.parameters if is_output(each, types)]
    return item in outputs and (form.skips_outputs or len(outputs) > 1)


def by_reference(item: Variable, function: Function, types: Types, form: Form) -> Argument:
    """Outputs are inout, because a call may fail, or stride over elements that must survive."""
    name = item.name
    earlier = function.parameters[: function.parameters.index(item)]
    counted = item.pointer and any(other.name == "count" for other in earlier)
    bound_shape = "(*)" if counted else extents(item)
    shape = "" if counted and form.one_element else bound_shape
    native = f"{interoperable(item.type, types)}, intent({'in' if item.const else 'inout'})"
    if may_be_absent(item, function, types, form):
        return null_if_absent(name, f"{native}, target", f"c_loc({name})", shape)
    actual = name if shape == bound_shape else f"[{name}]"
    return Argument(native, native, actual, shape, bound_extents=bound_shape)


def argument(item: Variable, function: Function, types: Types, form: Form) -> Argument:
    if item.name == "count" and form.one_element:
        return Argument("", f"{C_NUMBERS['size_t']}, value", "1_c_size_t")
    if not item.pointer and not item.shape:
        return by_value(item, function, types)
    if item.pointer and isinstance(types.get(item.type), Handle):
        return handle(item, function)
    if item.pointer and item.type == "void":
        return null_if_absent(item.name, "type(c_ptr), intent(in)", item.name)
    if item.pointer and item.type == "char" and item.const:
        return string(item, function)
    if item.pointer and item.type == "size_t" and not item.const:
        return size_output(item.name)
    return by_reference(item, function, types, form)


def result(item: Variable, types: Types) -> Result:
    if item.pointer and item.type == "char" and item.const:
        return Result("character(len=:), allocatable", "type(c_ptr)", "from_c_string({})")
    if item.pointer and isinstance(types.get(item.type), Handle) and not item.const:
        return Result(f"type({item.type})", "type(c_ptr)", item.type + "({})")
    if item.pointer or isinstance(types.get(item.type), Struct):
        raise ApiError("no Fortran form for the result")
    kind = interoperable(item.type, types)
    if item.type == "size_t":
        return Result("integer", kind, "from_size({})", elemental=True)
    native = kind if item.type == "double" else "integer"
    return Result(native, kind, elemental=item.type != "vahydro_status")
