"""What the fluid is made of."""

import os
from typing import Any, Callable, Optional, Sequence, Union

from numpy.typing import ArrayLike

from . import raw
from ._arrays import Numbers, columns, over_numbers
from ._binding import Function
from ._errors import failure
from ._handle import Handle
from ._names import takes_flag_names

Path = Union[str, "os.PathLike[str]"]
Table = Union[Path, Sequence[ArrayLike]]


def words(key_at: Callable[[int], Any]) -> list[str]:
    """The keys that the library counts through."""
    keys: list[str] = []
    while key := key_at(len(keys)):
        keys.append(key)
    return keys


def at_most_one(**arguments: Any) -> None:
    given = [name for name, value in arguments.items() if value is not None]
    if len(given) > 1:
        raise failure(f"give {given[0]} or {given[1]}, not both")


class HadronList(Handle):
    """The species of hadrons and their decays: the built-in list, or a file's.

    The file is in the layout of iS3D and MUSIC, or is SMASH's particles.txt, whose decays are
    found beside it unless decays_path is given. A pickled list reads its files again.
    """

    def __init__(self, path: Optional[Path] = None, decays_path: Optional[Path] = None) -> None:
        super().__init__("hadron_list")
        self._set(raw.vahydro_hadron_list_read, path, decays_path)
        self._paths = tuple(each and os.path.abspath(each) for each in (path, decays_path))

    def __reduce__(self) -> Any:
        return HadronList, self._paths

    def _settings(self) -> dict[str, Any]:
        return {"hadron_list": self._paths[0], "hadron_decays": self._paths[1]}

    def names(self) -> dict[int, str]:
        """The name of each species by its id in the Particle Data Group's numbering."""
        size = raw.vahydro_hadron_list_size(self)
        ids = [raw.vahydro_hadron_list_id(self, index) for index in range(size)]
        return {id: raw.vahydro_hadron_list_name(self, id) for id in ids}


class Medium(Handle):
    """An equation of state and two viscosities. It does not change once it is made.

    eos: "conformal", "hotqcd", "qcd", "gas", a file, or the columns (e, P, T)
    dof: the degrees of freedom; 47.5 by default
    mass: that of the particles of "gas", in GeV
    hadron_list: the hadrons of "qcd", in place of the built-in list

    The shear viscosity is one of the following, and eta_s = 0.2 by default.
    eta_s: a constant eta/s
    eta_s_table: a file, or the columns (T, eta/s)
    eta_s_kink: (height, T, slope below, slope above)
    tau_eq: a constant relaxation time in fm

    The bulk viscosity is one of the following, and the particles' own by default.
    zeta_s: a constant zeta/s
    zeta_s_table: a file, or the columns (T, zeta/s)
    zeta_s_peak: (height, T, width, skew)
    """

    @takes_flag_names
    def __init__(self, eos: Table = "conformal", *, dof: Optional[float] = None,
                 mass: Optional[float] = None, hadron_list: Optional[HadronList] = None,
                 eta_s: Optional[float] = None, eta_s_table: Optional[Table] = None,
                 eta_s_kink: Optional[Sequence[float]] = None, tau_eq: Optional[float] = None,
                 zeta_s: Optional[float] = None, zeta_s_table: Optional[Table] = None,
                 zeta_s_peak: Optional[Sequence[float]] = None) -> None:
        super().__init__("medium")
        at_most_one(eta_s=eta_s, eta_s_table=eta_s_table, eta_s_kink=eta_s_kink, tau_eq=tau_eq)
        at_most_one(zeta_s=zeta_s, zeta_s_table=zeta_s_table, zeta_s_peak=zeta_s_peak)
        self._set(raw.vahydro_medium_set_dof, dof)
        self._set_eos(eos, mass, hadron_list)
        self._set(raw.vahydro_medium_set_eta_s, eta_s)
        self._set_table(raw.vahydro_medium_read_eta_s, raw.vahydro_medium_set_eta_s_table,
                        eta_s_table)
        if eta_s_kink is not None:
            self._call(raw.vahydro_medium_set_eta_s_kink, *eta_s_kink)
        self._set(raw.vahydro_medium_set_tau_eq, tau_eq)
        self._set(raw.vahydro_medium_set_zeta_s, zeta_s)
        self._set_table(raw.vahydro_medium_read_zeta_s, raw.vahydro_medium_set_zeta_s_table,
                        zeta_s_table)
        if zeta_s_peak is not None:
            self._call(raw.vahydro_medium_set_zeta_s_peak, *zeta_s_peak)
        self._hadron_list = hadron_list

    def _set_eos(self, eos: Table, mass: Optional[float], hadrons: Optional[HadronList]) -> None:
        name = eos if isinstance(eos, str) else ""
        if (name == "gas") != (mass is not None):
            raise failure('eos="gas" and a mass go together')
        if hadrons is not None and name != "qcd":
            raise failure('a hadron_list needs eos="qcd"')
        if name == "hotqcd":
            self._call(raw.vahydro_medium_set_hotqcd)
        elif name == "qcd":
            self._call(raw.vahydro_medium_set_qcd, hadrons)
        elif name == "gas":
            self._call(raw.vahydro_medium_set_gas, mass)
        elif not isinstance(eos, (str, os.PathLike)):
            e, p, t = columns(3, eos, "the equation of state (e, P, T)")
            self._call(raw.vahydro_medium_set_eos_table, e.size, e, p, None, t)
        elif name != "conformal":
            if not os.path.exists(eos):
                raise failure(f"eos is '{eos}', which is neither conformal, hotqcd, qcd, gas nor "
                              "a file")
            self._call(raw.vahydro_medium_read_eos, eos)

    def _set_table(self, reader: Function, setter: Function, table: Optional[Table]) -> None:
        if table is None or isinstance(table, (str, os.PathLike)):
            self._set(reader, table)
        else:
            temperature, values = columns(2, table, "a table (T, viscosity)")
            self._call(setter, values.size, temperature, values)

    def _notes(self) -> dict[str, str]:
        """Spelling a note changes the handle, which other threads may be reading."""
        twin = Medium()
        twin._call(raw.vahydro_medium_copy, self)
        notes = {key: raw.vahydro_medium_note(twin, key)
                 for key in words(raw.vahydro_medium_note_key)}
        if None in notes.values():
            raise failure(twin._message(), raw.VAHYDRO_ERR_UNSUPPORTED)
        return {key: value for key, value in notes.items() if value}

    def __reduce__(self) -> Any:
        return Medium, (), (self._notes(), self._hadron_list)

    def __setstate__(self, state: tuple[dict[str, str], Optional[HadronList]]) -> None:
        notes, self._hadron_list = state
        for key, value in notes.items():
            self._call(raw.vahydro_medium_set_note, key, value)

    def __repr__(self) -> str:
        notes = (f"{key} {text if len(text) < 60 else text.split(':')[0] + ':...'}"
                 for key, text in self._notes().items())
        return f"<Medium: {', '.join(notes)}>"

    @property
    def eos(self) -> str:
        """The kind of equation of state: conformal, hotqcd, qcd, gas or table."""
        return raw.vahydro_eos.word(raw.vahydro_medium_eos(self))

    def energy(self, temperature: ArrayLike) -> Numbers:
        """The energy density (GeV/fm^3) at a temperature (GeV)."""
        return over_numbers(raw.vahydro_medium_energy, [self], temperature)

    def energy_from_entropy(self, entropy: ArrayLike) -> Numbers:
        """The energy density at an entropy density (1/fm^3)."""
        return over_numbers(raw.vahydro_medium_energy_from_entropy, [self], entropy)

    def temperature(self, energy: ArrayLike) -> Numbers:
        """The temperature (GeV) at an energy density."""
        return over_numbers(raw.vahydro_medium_temperature, [self], energy)

    def pressure(self, energy: ArrayLike) -> Numbers:
        """The equilibrium pressure (GeV/fm^3) at an energy density."""
        return over_numbers(raw.vahydro_medium_pressure, [self], energy)

    def entropy(self, energy: ArrayLike) -> Numbers:
        """The entropy density (1/fm^3) at an energy density."""
        return over_numbers(raw.vahydro_medium_entropy, [self], energy)

    def sound_speed_squared(self, energy: ArrayLike) -> Numbers:
        """dP/de at an energy density."""
        return over_numbers(raw.vahydro_medium_sound_speed_squared, [self], energy)

    def eta_s(self, temperature: ArrayLike) -> Numbers:
        """eta/s at a temperature."""
        return over_numbers(raw.vahydro_medium_eta_s, [self], temperature)

    def zeta_s(self, temperature: ArrayLike) -> Numbers:
        """zeta/s at a temperature."""
        return over_numbers(raw.vahydro_medium_zeta_s, [self], temperature)

    def pl_from_xi(self, energy: ArrayLike, xi: ArrayLike) -> Numbers:
        """P_L/e of a start with this anisotropy, for Fields(pl_over_e=...)."""
        return over_numbers(raw.vahydro_medium_pl_from_xi, [self], energy, xi)

    def pl_from_ratio(self, energy: ArrayLike, pl_over_pt: ArrayLike) -> Numbers:
        """P_L/e of a start with this P_L/P_T."""
        return over_numbers(raw.vahydro_medium_pl_from_ratio, [self], energy, pl_over_pt)
