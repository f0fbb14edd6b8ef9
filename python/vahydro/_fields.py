"""The state of a fluid on a grid."""

from typing import Any, Optional, Sequence

import numpy as np
from numpy.typing import ArrayLike

from . import raw
from ._arrays import Floats, as_array
from ._binding import Function
from ._errors import failure
from ._handle import Handle
from ._names import OF_MATTER, hint, takes_flag_names

_AXES = ("x", "y", "eta")


def _own(fields: dict[str, Any]) -> dict[str, Any]:
    return {OF_MATTER.get(name, name): values for name, values in fields.items()}


class Fields(Handle):
    """A fluid at the time tau (fm), on cells of dx by dy (fm). It does not change once it is made.

    energy is the energy density in GeV/fm^3, indexed [y, x], or [eta, y, x] with slices deta apart.
    dy is dx unless given. The grid is centred on zero, unless origin gives the x, y (and eta) of
    its first cell.

    Any other field is a keyword with a number, or an array that broadcasts to the energy's shape:
    ux, uy, pl_over_e, pixx_over_e, pixy_over_e, n_over_neq, bulk_over_e, uz, wx_over_e, wy_over_e.
    Without them the fluid is isotropic and at rest. Each field is also an attribute, and
    answers to the name of its column in a field table.
    """

    _is_evolved = False  # it comes from a run, so that some of its matter may have frozen out

    @takes_flag_names
    def __init__(self, energy: ArrayLike, *, tau: float, dx: float, dy: Optional[float] = None,
                 deta: Optional[float] = None, origin: Optional[Sequence[float]] = None,
                 **fields: ArrayLike) -> None:
        super().__init__("fields")
        shape, spacings = np.shape(energy), (dx, dx if dy is None else dy)
        if len(shape) == 2 and deta is None:
            self._call(raw.vahydro_fields_set_grid, *shape[::-1], *spacings)
        elif len(shape) == 3 and deta is not None:
            self._call(raw.vahydro_fields_set_grid_3d, *shape[::-1], *spacings, deta)
        else:
            raise failure(f"energy of shape {shape} needs two axes, or three and deta")
        if origin is not None and len(origin) != len(shape):
            raise failure(f"origin must have {len(shape)} numbers")
        for axis, position in zip(_AXES, () if origin is None else origin):
            self._call(raw.vahydro_fields_set_origin, axis, position)
        self._call(raw.vahydro_fields_set_tau, tau)
        for name, values in {"energy": energy, **_own(fields)}.items():
            if name not in raw.vahydro_field:
                raise TypeError(f"'{name}' is none of the fields {', '.join(raw.vahydro_field)}"
                                + hint(name, raw.vahydro_field, OF_MATTER))
            array = as_array(np.broadcast_to(values, shape))
            self._call(raw.vahydro_fields_set, name, array.size, array)

    @classmethod
    def _empty(cls, is_evolved: bool = False) -> "Fields":
        """For the library to fill."""
        fields = cls.__new__(cls)
        Handle.__init__(fields, "fields")
        fields._is_evolved = is_evolved
        return fields

    def _along_axes(self, function: Function) -> list[Any]:
        return [function(self, axis) for axis in _AXES if raw.vahydro_fields_size(self, axis)]

    def _arguments(self) -> dict[str, Any]:
        arguments = {"tau": self.tau, "origin": self._along_axes(raw.vahydro_fields_origin)}
        spacings = zip(("dx", "dy", "deta"), self.spacing)
        stored = (name for name in raw.vahydro_field if raw.vahydro_fields_has(self, name))
        return arguments | dict(spacings) | {name: self[name] for name in ("energy", *stored)}

    def __reduce__(self) -> Any:
        return _restore, (self._arguments(), self._is_evolved)

    def __repr__(self) -> str:
        cells = " x ".join(map(str, self.shape[::-1]))
        return f"<Fields: {cells} cells at tau = {self.tau:g} fm>"

    def __getitem__(self, name: str) -> Floats:
        """A read-only copy of a field."""
        name = OF_MATTER.get(name, name)
        if name == "pl_over_e" and not raw.vahydro_fields_has(self, name):
            raise failure("pl_over_e was not set, so it is P/e of whichever medium evolves it")
        if (name == "n_over_neq" and not raw.vahydro_fields_has(self, name)
                and raw.vahydro_fields_has(self, "bulk_over_e")):
            raise failure("n_over_neq was not set, and follows from P_L only in a conformal medium")
        values = np.empty(self.shape)
        self._call(raw.vahydro_fields_get, name, values.size, values)
        values.flags.writeable = False
        return values

    def __getattr__(self, name: str) -> Floats:
        if OF_MATTER.get(name, name) not in raw.vahydro_field:
            raise AttributeError(f"Fields has no attribute '{name}'"
                                 + hint(name, raw.vahydro_field, OF_MATTER))
        return self[name]

    def __setattr__(self, name: str, value: Any) -> None:
        if not name.startswith("_"):
            raise AttributeError(f"Fields do not change; use replace({name}=...)")
        super().__setattr__(name, value)

    @property
    def tau(self) -> float:
        """The time in fm."""
        return float(raw.vahydro_fields_tau(self))

    @property
    def shape(self) -> tuple[int, ...]:
        """That of each field: (ny, nx), or (neta, ny, nx)."""
        return tuple(self._along_axes(raw.vahydro_fields_size)[::-1])

    @property
    def spacing(self) -> tuple[float, ...]:
        """(dx, dy), or (dx, dy, deta)."""
        return tuple(self._along_axes(raw.vahydro_fields_spacing))

    @property
    def axes(self) -> tuple[Floats, ...]:
        """The positions of the cells: (x, y), or (x, y, eta)."""
        layout = zip(self._along_axes(raw.vahydro_fields_origin), self.spacing, self.shape[::-1])
        return tuple(origin + step * np.arange(size) for origin, step, size in layout)

    def replace(self, **changes: Any) -> "Fields":
        """A copy in which these arguments of Fields() differ.

        Square cells stay square, and a centred grid stays centred.
        """
        arguments = self._arguments()
        if "dx" in changes and arguments["dx"] == arguments["dy"]:
            del arguments["dy"]
        is_centred = all(abs(axis[0] + axis[-1]) <= 1e-9 * step
                         for axis, step in zip(self.axes, self.spacing))
        if is_centred and {"dx", "dy", "deta"} & changes.keys():
            del arguments["origin"]
        return _restore(arguments | _own(changes), self._is_evolved)

    def padded(self, cells: int) -> "Fields":
        """A copy with this many cells of vacuum on each side in x and y."""
        fields = self.replace()
        fields._call(raw.vahydro_fields_pad, cells)
        return fields


def _restore(arguments: dict[str, Any], is_evolved: bool = False) -> Fields:
    fields = Fields(**arguments)
    fields._is_evolved = is_evolved
    return fields
