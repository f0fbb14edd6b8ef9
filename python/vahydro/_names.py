"""The names of flags and columns beside the package's own, and help with a misspelling."""

import difflib
import functools
import inspect
from typing import Any, Callable, Iterable, Optional, TypeVar, cast

from . import raw

Value = TypeVar("Value")
Wrapped = TypeVar("Wrapped", bound=Callable[..., Any])

# The package's own name for each flag or column that has another.
OF_RUNS = {raw.vahydro_grid_quantity_name(number): word
           for word, number in raw.vahydro_grid_quantity.items()}
OF_RUNS |= {"b": "impact", "npart": "participants"}
OF_MATTER = {"e": "energy", "PL_over_e": "pl_over_e", "Pi_over_e": "bulk_over_e",
             "Wx_over_e": "wx_over_e", "Wy_over_e": "wy_over_e"}
OF_FLOWS = OF_MATTER | {"tau": "time", "rho": "time", "T": "temperature", "PT_over_e": "pt_over_e",
                        "PL_over_PT": "pl_over_pt", "Pi_over_P": "bulk_over_p"}
OF_KEYWORDS = {"tau0": "tau", "xi0": "xi"}


def hint(name: str, known: Iterable[str], own_names: Optional[dict[str, str]] = None) -> str:
    """The end of a message about an unknown name."""
    names = [*known]
    names += [other for other, own in (own_names or {}).items() if own in names]
    by_case = {other.lower(): other for other in names}
    nearest = difflib.get_close_matches(str(name).lower(), by_case, 1)
    return f"; try '{by_case[nearest[0]]}'" if nearest else ""


class Figures(dict[str, Value]):
    """A dictionary that also answers to the names of the columns in the programs' files."""

    own_names = OF_RUNS

    def __missing__(self, name: str) -> Value:
        if name not in self:
            raise KeyError(f"there is no figure '{name}'{hint(name, self, self.own_names)}")
        return self[self.own_names[name]]

    def __contains__(self, name: Any) -> bool:
        return super().__contains__(name) or super().__contains__(self.own_names.get(name))

    def get(self, name: str, default: Any = None) -> Any:
        return self[name] if name in self else default


class FlowFigures(Figures[Value]):
    own_names = OF_FLOWS


def takes_flag_names(function: Wrapped) -> Wrapped:
    """Lets tau0 and xi0 stand for tau and xi, and names the keyword nearest to a wrong one."""
    parameters = inspect.signature(function).parameters
    takes_any = any(each.kind is each.VAR_KEYWORD for each in parameters.values())

    @functools.wraps(function)
    def call(*arguments: Any, **keywords: Any) -> Any:
        for name in [name for name in keywords if name not in parameters]:
            own = OF_KEYWORDS.get(name, name)
            if own in parameters and own not in keywords:
                keywords[own] = keywords.pop(name)
            elif own in parameters:
                raise TypeError(f"give {own} or {name}, not both")
            elif not takes_any:
                raise TypeError(f"there is no keyword '{name}'"
                                + hint(name, parameters, OF_KEYWORDS))
        return function(*arguments, **keywords)

    return cast(Wrapped, call)
