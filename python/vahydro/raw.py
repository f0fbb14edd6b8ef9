# Generated from the public headers by tools/refresh.py (make generate); do not edit.
"""Every function, type and constant of the C library, under its C name.

Nothing here checks a status, frees a handle, or knows how long an array must be.
"""

from ctypes import CFUNCTYPE, POINTER, c_char_p, c_double, c_int, c_size_t, c_void_p

from ._binding import Address, Array, Choices, Function, Opaque, record

# core.h

VAHYDRO_VERSION_MAJOR = 1
VAHYDRO_VERSION_MINOR = 2
VAHYDRO_VERSION_PATCH = 0

VAHYDRO_HBARC = 0.1973269804

VAHYDRO_OK = 0
VAHYDRO_FROZEN_OUT = 1
VAHYDRO_ADJUSTED = 2
VAHYDRO_ENDED = 3
VAHYDRO_ERR_NULL = -1
VAHYDRO_ERR_DOMAIN = -2
VAHYDRO_ERR_ORDER = -3
VAHYDRO_ERR_MEMORY = -4
VAHYDRO_ERR_SINGULAR = -5
VAHYDRO_ERR_DIVERGENT = -6
VAHYDRO_ERR_SOLVER = -7
VAHYDRO_ERR_CALLBACK = -8
VAHYDRO_ERR_FILE = -9
VAHYDRO_ERR_FORMAT = -10
VAHYDRO_ERR_TOO_LARGE = -11
VAHYDRO_ERR_UNSUPPORTED = -12
vahydro_status = Choices({
    "ok": 0, "frozen_out": 1, "adjusted": 2, "ended": 3, "err_null": -1, "err_domain": -2,
    "err_order": -3, "err_memory": -4, "err_singular": -5, "err_divergent": -6, "err_solver": -7,
    "err_callback": -8, "err_file": -9, "err_format": -10, "err_too_large": -11,
    "err_unsupported": -12,
})

VAHYDRO_MATCHING_PRESSURE = 0
VAHYDRO_MATCHING_NUMBER = 1
vahydro_matching = Choices({
    "pressure": 0, "number": 1,
})

VAHYDRO_AXIS_X = 0
VAHYDRO_AXIS_Y = 1
VAHYDRO_AXIS_ETA = 2
vahydro_axis = Choices({
    "x": 0, "y": 1, "eta": 2,
})

vahydro_status_string = Function(
    "vahydro_status_string", c_char_p,
    """A short description of a status; never NULL.""",
    ("status", vahydro_status),
)

vahydro_version = Function(
    "vahydro_version", c_char_p,
    """The version of the library that is running, such as \"1.0.0\".""",
)

vahydro_version_numbers = Function(
    "vahydro_version_numbers", None,
    """The same version as numbers. Outputs that are NULL are skipped.""",
    ("major", Array(c_int, output=True)), ("minor", Array(c_int, output=True)),
    ("patch", Array(c_int, output=True)),
)

# rfunctions.h

VAHYDRO_RFUNCTION_R = 0
VAHYDRO_RFUNCTION_R_PERP = 1
VAHYDRO_RFUNCTION_R_LONG = 2
VAHYDRO_RFUNCTION_R_ZERO = 3
VAHYDRO_RFUNCTION_DR = 4
VAHYDRO_RFUNCTION_DR_PERP = 5
VAHYDRO_RFUNCTION_DR_LONG = 6
VAHYDRO_RFUNCTION_DR_ZERO = 7
VAHYDRO_RFUNCTION_W_BAR = 8
VAHYDRO_RFUNCTION_PL_OVER_E = 9
VAHYDRO_RFUNCTION_N_OVER_NEQ = 10
vahydro_rfunction = Choices({
    "r": 0, "r_perp": 1, "r_long": 2, "r_zero": 3, "dr": 4, "dr_perp": 5, "dr_long": 6,
    "dr_zero": 7, "w_bar": 8, "pl_over_e": 9, "n_over_neq": 10,
})

VAHYDRO_BRANCH_OBLATE = 0
VAHYDRO_BRANCH_PROLATE = 1
vahydro_branch = Choices({
    "oblate": 0, "prolate": 1,
})

vahydro_r = Function(
    "vahydro_r", c_double,
    """R = e / e_0(Lambda).""",
    ("xi", c_double),
)

vahydro_r_perp = Function(
    "vahydro_r_perp", c_double,
    """R_perp = P_T / P_0(Lambda).""",
    ("xi", c_double),
)

vahydro_r_long = Function(
    "vahydro_r_long", c_double,
    """R_L = P_L / P_0(Lambda).""",
    ("xi", c_double),
)

vahydro_r_zero = Function(
    "vahydro_r_zero", c_double,
    """R_0 = n / n_0(Lambda).""",
    ("xi", c_double),
)

vahydro_pl_over_e = Function(
    "vahydro_pl_over_e", c_double,
    """P_L/e = R_L / (3 R).""",
    ("xi", c_double),
)

vahydro_n_over_neq = Function(
    "vahydro_n_over_neq", c_double,
    """n/n_eq = R_0 / R^(3/4), at equal energy density.""",
    ("xi", c_double),
)

vahydro_rfunction_value = Function(
    "vahydro_rfunction_value", c_double,
    """Any of the named functions, with a relative error below 1e-14.""",
    ("function", vahydro_rfunction), ("xi", c_double),
)

vahydro_rfunction_array = Function(
    "vahydro_rfunction_array", vahydro_status,
    """The array form of vahydro_rfunction_value.""",
    ("function", vahydro_rfunction), ("count", c_size_t), ("xi", Array(c_double)),
    ("values", Array(c_double, output=True)),
)

vahydro_r_moment = Function(
    "vahydro_r_moment", c_double,
    """R_n with nx indices x, ny indices y and nz indices z; 0 if one of these three is odd. Each
    may be 0 to 100, and n may be -100 to 100. The relative error is below 1e-13.""",
    ("n", c_int), ("nx", c_int), ("ny", c_int), ("nz", c_int), ("xi", c_double),
)

vahydro_r_moment_derivative = Function(
    "vahydro_r_moment_derivative", c_double,
    """The derivative of vahydro_r_moment by xi.""",
    ("n", c_int), ("nx", c_int), ("ny", c_int), ("nz", c_int), ("xi", c_double),
)

vahydro_r_moment_array = Function(
    "vahydro_r_moment_array", vahydro_status,
    """The array form of vahydro_r_moment and vahydro_r_moment_derivative.""",
    ("n", c_int), ("nx", c_int), ("ny", c_int), ("nz", c_int), ("count", c_size_t),
    ("xi", Array(c_double)), ("values", Array(c_double, output=True)),
    ("derivatives", Array(c_double, output=True)),
)

vahydro_xi_from_pl_over_e = Function(
    "vahydro_xi_from_pl_over_e", c_double,
    """The inverse of vahydro_pl_over_e, for 0 < pl_over_e < 1. The result is above -1.""",
    ("pl_over_e", c_double),
)

vahydro_xi_from_pl_over_e_array = Function(
    "vahydro_xi_from_pl_over_e_array", vahydro_status,
    """The array form of vahydro_xi_from_pl_over_e.""",
    ("count", c_size_t), ("pl_over_e", Array(c_double)), ("xi", Array(c_double, output=True)),
)

vahydro_xi_from_n_over_neq = Function(
    "vahydro_xi_from_n_over_neq", c_double,
    """The inverse of vahydro_n_over_neq on one branch, for n_over_neq > 0; 0 from n_over_neq = 1
    up. The result is above -1. On the oblate branch it overflows below n_over_neq = 4e-39.""",
    ("branch", vahydro_branch), ("n_over_neq", c_double),
)

vahydro_xi_from_n_over_neq_array = Function(
    "vahydro_xi_from_n_over_neq_array", vahydro_status,
    """The array form of vahydro_xi_from_n_over_neq.""",
    ("branch", vahydro_branch), ("count", c_size_t), ("n_over_neq", Array(c_double)),
    ("xi", Array(c_double, output=True)),
)

# gas.h

VAHYDRO_MAX_INTEGRAL_ORDER = 16


class vahydro_gas(Opaque):
    """One species. It starts massless, with Boltzmann statistics and degeneracy 1."""


VAHYDRO_STATISTICS_BOSE = -1
VAHYDRO_STATISTICS_BOLTZMANN = 0
VAHYDRO_STATISTICS_FERMI = 1
vahydro_statistics = Choices({
    "bose": -1, "boltzmann": 0, "fermi": 1,
})

VAHYDRO_INTEGRAL_I = 0
VAHYDRO_INTEGRAL_J = 1
vahydro_integral_kind = Choices({
    "i": 0, "j": 1,
})

vahydro_rs_state = record(
    ("lambda", c_double, ()), ("xi", c_double, ()), ("mu", c_double, ()),
)

vahydro_rs_densities = record(
    ("number", c_double, ()), ("energy", c_double, ()), ("p_trans", c_double, ()),
    ("p_long", c_double, ()),
)

vahydro_gas_create = Function(
    "vahydro_gas_create", vahydro_gas,
    """A new gas.""",
)

vahydro_gas_free = Function(
    "vahydro_gas_free", None,
    """Releases a gas.""",
    ("gas", vahydro_gas),
)

vahydro_gas_message = Function(
    "vahydro_gas_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("gas", vahydro_gas),
)

vahydro_gas_set_mass = Function(
    "vahydro_gas_set_mass", vahydro_status,
    """The mass in GeV: 0, or from 1e-30 to 1e30.""",
    ("gas", vahydro_gas), ("mass", c_double),
)

vahydro_gas_set_statistics = Function(
    "vahydro_gas_set_statistics", vahydro_status,
    """The statistics.""",
    ("gas", vahydro_gas), ("statistics", vahydro_statistics),
)

vahydro_gas_set_degeneracy = Function(
    "vahydro_gas_set_degeneracy", vahydro_status,
    """The number of internal states g, > 0.""",
    ("gas", vahydro_gas), ("degeneracy", c_double),
)

vahydro_gas_mass = Function(
    "vahydro_gas_mass", c_double,
    """The mass (GeV).""",
    ("gas", vahydro_gas),
)

vahydro_gas_statistics = Function(
    "vahydro_gas_statistics", vahydro_statistics,
    """The statistics; VAHYDRO_STATISTICS_BOLTZMANN if gas is NULL.""",
    ("gas", vahydro_gas),
)

vahydro_gas_degeneracy = Function(
    "vahydro_gas_degeneracy", c_double,
    """The degeneracy.""",
    ("gas", vahydro_gas),
)

vahydro_gas_check_state = Function(
    "vahydro_gas_check_state", vahydro_status,
    """VAHYDRO_OK if the gas can be in this state, or else an error whose cause the message names.
    The calls that take a const gas refuse the same states, but cannot leave a message.""",
    ("gas", vahydro_gas), ("state", Array(vahydro_rs_state)),
)

vahydro_gas_integrals = Function(
    "vahydro_gas_integrals", vahydro_status,
    """The paper's integrals <E^(n-2q) E_RS^r p^(2q) p_x^nx p_y^ny p_z^nz> / (2q+1)!! of one state,
    in GeV^(n+r+nx+ny+nz-1)/fm^3, from one pass over the quadrature nodes. Each of n, q, r, nx, ny
    and nz may be NULL, for zeros. An integral that does not exist gets VAHYDRO_ERR_DIVERGENT.""",
    ("gas", vahydro_gas), ("kind", vahydro_integral_kind), ("state", Array(vahydro_rs_state)),
    ("count", c_size_t), ("n", Array(c_int)), ("q", Array(c_int)), ("r", Array(c_int)),
    ("nx", Array(c_int)), ("ny", Array(c_int)), ("nz", Array(c_int)),
    ("values", Array(c_double, output=True)),
)

vahydro_gas_densities = Function(
    "vahydro_gas_densities", vahydro_status,
    """n, e, P_T and P_L of each state.""",
    ("gas", vahydro_gas), ("count", c_size_t), ("states", Array(vahydro_rs_state)),
    ("densities", Array(vahydro_rs_densities, output=True)),
)

# matching.h

VAHYDRO_XI_OBLATE_LIMIT = 1e12

VAHYDRO_XI_PROLATE_LIMIT = -0.999999

VAHYDRO_COORDINATES_CARTESIAN = 0
VAHYDRO_COORDINATES_MILNE = 1
vahydro_coordinates = Choices({
    "cartesian": 0, "milne": 1,
})

VAHYDRO_CHEMISTRY_ZERO_MU = 0
VAHYDRO_CHEMISTRY_FROM_NUMBER = 1
vahydro_chemistry = Choices({
    "zero_mu": 0, "from_number": 1,
})

vahydro_traceless = record(
    ("plus", c_double, ()), ("xy", c_double, ()), ("xz", c_double, ()), ("yz", c_double, ()),
    ("zz", c_double, ()),
)

vahydro_residuals = record(
    ("bulk", c_double, ()), ("diffusion", c_double, (3,)), ("shear", vahydro_traceless, ()),
)

vahydro_currents = record(
    ("number", c_double, (4,)), ("stress", c_double, (10,)),
)

vahydro_equilibrium = record(
    ("energy", c_double, ()), ("temperature", c_double, ()), ("mu", c_double, ()),
    ("pressure", c_double, ()),
)

vahydro_fluid = record(
    ("u", c_double, (4,)), ("state", vahydro_rs_state, ()), ("residuals", vahydro_residuals, ()),
)

vahydro_gas_match = Function(
    "vahydro_gas_match", vahydro_status,
    """The inverse of vahydro_gas_densities: the state with the given e, P_T - P_L and, if asked,
    n. Where P_L < 0, or no xi gives that anisotropy, the status is VAHYDRO_ADJUSTED; in the latter
    case xi is at one of its limits. VAHYDRO_ERR_SOLVER means that no state has this n: bosons
    would condense, or fermions overfill. Where two states fit, as for massive bosons at large xi,
    P_T/P_L chooses between them.""",
    ("gas", vahydro_gas), ("chemistry", vahydro_chemistry), ("count", c_size_t),
    ("densities", Array(vahydro_rs_densities)), ("states", Array(vahydro_rs_state, output=True)),
)

vahydro_gas_equilibrium = Function(
    "vahydro_gas_equilibrium", vahydro_status,
    """The equilibrium with the given e and, if asked, n. The pressures are not read.""",
    ("gas", vahydro_gas), ("chemistry", vahydro_chemistry), ("count", c_size_t),
    ("densities", Array(vahydro_rs_densities)),
    ("equilibria", Array(vahydro_equilibrium, output=True)),
)

vahydro_gas_check_densities = Function(
    "vahydro_gas_check_densities", vahydro_status,
    """The status that vahydro_gas_match, and then vahydro_gas_equilibrium, give these densities.
    Unless it is VAHYDRO_OK, the message names its cause.""",
    ("gas", vahydro_gas), ("chemistry", vahydro_chemistry),
    ("densities", Array(vahydro_rs_densities)),
)

vahydro_gas_decompose = Function(
    "vahydro_gas_decompose", vahydro_status,
    """Decomposes j^mu and T^{mu nu} at the time tau (fm). The statuses are those of
    vahydro_gas_match, and shear.zz is 0 unless xi is at a limit. A tensor with no rest frame is a
    domain error.""",
    ("gas", vahydro_gas), ("chemistry", vahydro_chemistry), ("coordinates", vahydro_coordinates),
    ("tau", c_double), ("count", c_size_t), ("currents", Array(vahydro_currents)),
    ("fluids", Array(vahydro_fluid, output=True)),
    ("equilibria", Array(vahydro_equilibrium, output=True)),
)

vahydro_gas_check_currents = Function(
    "vahydro_gas_check_currents", vahydro_status,
    """The status that vahydro_gas_decompose gives one element, if asked for its equilibrium too.
    Unless it is VAHYDRO_OK, the message names its cause.""",
    ("gas", vahydro_gas), ("chemistry", vahydro_chemistry), ("coordinates", vahydro_coordinates),
    ("tau", c_double), ("currents", Array(vahydro_currents)),
)

vahydro_split_fluids = Function(
    "vahydro_split_fluids", vahydro_status,
    """The state and the residuals of each fluid, as the arrays that other calls take. The address
    of a member of one fluid is no such array.""",
    ("count", c_size_t), ("fluids", Array(vahydro_fluid)),
    ("states", Array(vahydro_rs_state, output=True)),
    ("residuals", Array(vahydro_residuals, output=True)),
)

vahydro_gas_compose = Function(
    "vahydro_gas_compose", vahydro_status,
    """The way back, at the time tau (fm): `currents` gets j^mu and T^{mu nu}, and `residuals` gets
    V-tilde^mu and pi-tilde^{mu nu}.""",
    ("gas", vahydro_gas), ("coordinates", vahydro_coordinates), ("tau", c_double),
    ("count", c_size_t), ("fluids", Array(vahydro_fluid)),
    ("currents", Array(vahydro_currents, output=True)),
    ("residuals", Array(vahydro_currents, output=True)),
)

vahydro_to_rest_frame = Function(
    "vahydro_to_rest_frame", vahydro_status,
    """The rest-frame components (rest_x, rest_y, rest_z) of the four-vectors (v0, v1, v2, v3),
    such as momenta, for the flow u at the time tau (fm). u[0] is not read.""",
    ("coordinates", vahydro_coordinates), ("tau", c_double), ("u", Array(c_double, least=4)),
    ("count", c_size_t), ("v0", Array(c_double)), ("v1", Array(c_double)), ("v2", Array(c_double)),
    ("v3", Array(c_double)), ("rest_x", Array(c_double, output=True)),
    ("rest_y", Array(c_double, output=True)), ("rest_z", Array(c_double, output=True)),
)

# moments.h

VAHYDRO_ANSATZ_14_MOMENT = 0
VAHYDRO_ANSATZ_TENSOR_ONLY = 1
vahydro_ansatz = Choices({
    "14_moment": 0, "tensor_only": 1,
})

vahydro_delta_f = record(
    ("alpha", c_double, ()), ("beta", c_double, ()), ("w", c_double, ()), ("v", c_double, (3,)),
    ("w_vector", c_double, (3,)), ("w_tensor", vahydro_traceless, ()),
)

vahydro_scalar_response = record(
    ("alpha", c_double, ()), ("beta", c_double, ()), ("w", c_double, ()), ("w_zz", c_double, ()),
)

vahydro_response = record(
    ("bulk", vahydro_scalar_response, ()), ("shear", vahydro_scalar_response, ()),
    ("b_v", c_double, (2,)), ("b_w", c_double, (2,)), ("c_xz", c_double, ()),
    ("c_xy", c_double, ()),
)

vahydro_gas_response = Function(
    "vahydro_gas_response", vahydro_status,
    """The response coefficients of each state. A system that is too ill-conditioned to leave about
    five digits gets VAHYDRO_ERR_SINGULAR, and massive bosons at mu = m get
    VAHYDRO_ERR_DIVERGENT.""",
    ("gas", vahydro_gas), ("ansatz", vahydro_ansatz), ("count", c_size_t),
    ("states", Array(vahydro_rs_state)), ("responses", Array(vahydro_response, output=True)),
)

vahydro_gas_invert = Function(
    "vahydro_gas_invert", vahydro_status,
    """The delta f that carries the given residuals, with the errors of vahydro_gas_response. A
    massless gas cannot carry Pi-tilde, nor the tensor-only ansatz Pi-tilde or V-tilde: these are
    left out, with VAHYDRO_ADJUSTED if they exceed about 1e-12 of e or of n.""",
    ("gas", vahydro_gas), ("ansatz", vahydro_ansatz), ("count", c_size_t),
    ("states", Array(vahydro_rs_state)), ("residuals", Array(vahydro_residuals)),
    ("delta_f", Array(vahydro_delta_f, output=True)),
)

vahydro_gas_invert_fluids = Function(
    "vahydro_gas_invert_fluids", vahydro_status,
    """The same for the fluids that vahydro_gas_decompose returns.""",
    ("gas", vahydro_gas), ("ansatz", vahydro_ansatz), ("count", c_size_t),
    ("fluids", Array(vahydro_fluid)), ("delta_f", Array(vahydro_delta_f, output=True)),
)

vahydro_gas_check_fluid = Function(
    "vahydro_gas_check_fluid", vahydro_status,
    """The status that vahydro_gas_invert_fluids gives one fluid. Unless it is VAHYDRO_OK, the
    message names its cause.""",
    ("gas", vahydro_gas), ("ansatz", vahydro_ansatz), ("fluid", Array(vahydro_fluid)),
)

vahydro_gas_negative_share = Function(
    "vahydro_gas_negative_share", vahydro_status,
    """How much of each f = f_RS + delta f is negative: the particles and the energy in max(-f, 0),
    over those in f_RS, to about 1e-3. Where these are not small, the 14-moment approximation has
    failed, and a sampler that clips f at 0 makes that much too many particles.""",
    ("gas", vahydro_gas), ("count", c_size_t), ("fluids", Array(vahydro_fluid)),
    ("delta_f", Array(vahydro_delta_f)), ("of_number", Array(c_double, output=True)),
    ("of_energy", Array(c_double, output=True)),
)

vahydro_gas_distribution = Function(
    "vahydro_gas_distribution", vahydro_status,
    """The occupation numbers f_RS and f = f_RS + delta f of one internal state, at rest-frame
    momenta (GeV). f is not clipped, and can be negative. If delta_f is NULL, f = f_RS.""",
    ("gas", vahydro_gas), ("state", Array(vahydro_rs_state)), ("delta_f", Array(vahydro_delta_f)),
    ("count", c_size_t), ("px", Array(c_double)), ("py", Array(c_double)), ("pz", Array(c_double)),
    ("f_rs", Array(c_double, output=True)), ("f", Array(c_double, output=True)),
)

vahydro_gas_lab_distribution = Function(
    "vahydro_gas_lab_distribution", vahydro_status,
    """The same for one fluid at the time tau (fm), at momenta on the mass shell whose lab
    components are p^1, p^2 and p^3 (GeV, but GeV/fm for p^eta). If delta_f is NULL, f = f_RS.""",
    ("gas", vahydro_gas), ("coordinates", vahydro_coordinates), ("tau", c_double),
    ("fluid", Array(vahydro_fluid)), ("delta_f", Array(vahydro_delta_f)), ("count", c_size_t),
    ("p1", Array(c_double)), ("p2", Array(c_double)), ("p3", Array(c_double)),
    ("f_rs", Array(c_double, output=True)), ("f", Array(c_double, output=True)),
)

# medium.h

VAHYDRO_MAX_VISCOSITY_ROWS = 10000


class vahydro_medium(Opaque):
    """A medium. It starts conformal, with dof = 47.5, eta/s = 0.2 and no zeta/s."""


VAHYDRO_EOS_CONFORMAL = 0
VAHYDRO_EOS_HOTQCD = 1
VAHYDRO_EOS_GAS = 2
VAHYDRO_EOS_TABLE = 3
VAHYDRO_EOS_QCD = 4
vahydro_eos = Choices({
    "conformal": 0, "hotqcd": 1, "gas": 2, "table": 3, "qcd": 4,
})

vahydro_temperature_function = CFUNCTYPE(
    c_double, c_double, c_void_p,
)

vahydro_medium_create = Function(
    "vahydro_medium_create", vahydro_medium,
    """A new medium.""",
)

vahydro_medium_free = Function(
    "vahydro_medium_free", None,
    """Releases a medium.""",
    ("medium", vahydro_medium),
)

vahydro_medium_message = Function(
    "vahydro_medium_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("medium", vahydro_medium),
)

vahydro_medium_copy = Function(
    "vahydro_medium_copy", vahydro_status,
    """Gives a medium every setting of another.""",
    ("medium", vahydro_medium), ("source", vahydro_medium),
)

vahydro_medium_set_dof = Function(
    "vahydro_medium_set_dof", vahydro_status,
    """The effective number of degrees of freedom, > 0. Massless particles with so many must have
    at least the entropy of the equation of state at every temperature.""",
    ("medium", vahydro_medium), ("dof", c_double),
)

vahydro_medium_set_conformal = Function(
    "vahydro_medium_set_conformal", vahydro_status,
    """The conformal equation of state.""",
    ("medium", vahydro_medium),
)

vahydro_medium_set_hotqcd = Function(
    "vahydro_medium_set_hotqcd", vahydro_status,
    """Eq. 16 of arXiv:1407.6387 above T = 0.1 GeV, and a constant P/e below. It needs dof >=
    47.5.""",
    ("medium", vahydro_medium),
)

vahydro_medium_set_gas = Function(
    "vahydro_medium_set_gas", vahydro_status,
    """A Boltzmann gas of dof pi^4/90 states with a mass from 0 to 1000 GeV.""",
    ("medium", vahydro_medium), ("mass", c_double),
)

vahydro_medium_set_eos_table = Function(
    "vahydro_medium_set_eos_table", vahydro_status,
    """One smooth, thermodynamically consistent curve through at least 4 rows of rising e and P
    (GeV/fm^3), s (1/fm^3) and T (GeV), continued beyond both ends (doc/medium.md). The entropy is
    only a check, and may be NULL. A table that is not monotonic, has c_s^2 above 1/3, is in other
    units or needs more dof is refused, and the message names the row, counted from 1.""",
    ("medium", vahydro_medium), ("count", c_size_t), ("energy", Array(c_double)),
    ("pressure", Array(c_double)), ("entropy", Array(c_double)), ("temperature", Array(c_double)),
)

vahydro_medium_set_eta_s = Function(
    "vahydro_medium_set_eta_s", vahydro_status,
    """A constant eta/s > 0; INFINITY is free streaming.""",
    ("medium", vahydro_medium), ("eta_s", c_double),
)

vahydro_medium_set_eta_s_table = Function(
    "vahydro_medium_set_eta_s_table", vahydro_status,
    """eta/s > 0 at rising temperatures (GeV): straight lines between rows, constant beyond the
    ends.""",
    ("medium", vahydro_medium), ("count", c_size_t), ("temperature", Array(c_double)),
    ("eta_s", Array(c_double)),
)

vahydro_medium_set_eta_s_kink = Function(
    "vahydro_medium_set_eta_s_kink", vahydro_status,
    """eta/s = max(0.01, height + slope (T - temperature)), with one slope (1/GeV) below that
    temperature (GeV) and another above.""",
    ("medium", vahydro_medium), ("height", c_double), ("temperature", c_double),
    ("low_slope", c_double), ("high_slope", c_double),
)

vahydro_medium_set_eta_s_function = Function(
    "vahydro_medium_set_eta_s_function", vahydro_status,
    """eta/s = eta_s(T) > 0. user_data must outlive every copy of the medium.""",
    ("medium", vahydro_medium), ("eta_s", vahydro_temperature_function), ("user_data", Address),
)

vahydro_medium_set_tau_eq = Function(
    "vahydro_medium_set_tau_eq", vahydro_status,
    """In place of eta/s, Gamma = 1 / tau_eq, with tau_eq > 0 in fm; INFINITY is free streaming.""",
    ("medium", vahydro_medium), ("tau_eq", c_double),
)

vahydro_medium_set_gamma_function = Function(
    "vahydro_medium_set_gamma_function", vahydro_status,
    """In place of eta/s, Gamma = gamma(T) >= 0 in 1/fm. user_data must outlive every copy of the
    medium.""",
    ("medium", vahydro_medium), ("gamma", vahydro_temperature_function), ("user_data", Address),
)

vahydro_medium_set_zeta_s = Function(
    "vahydro_medium_set_zeta_s", vahydro_status,
    """A constant zeta/s >= 0. Zero holds Pi at 0, and with INFINITY it does not relax. No zeta/s
    has an effect on a conformal medium.""",
    ("medium", vahydro_medium), ("zeta_s", c_double),
)

vahydro_medium_set_zeta_s_table = Function(
    "vahydro_medium_set_zeta_s_table", vahydro_status,
    """zeta/s >= 0 at rising temperatures (GeV), read as a table of eta/s is.""",
    ("medium", vahydro_medium), ("count", c_size_t), ("temperature", Array(c_double)),
    ("zeta_s", Array(c_double)),
)

vahydro_medium_set_zeta_s_peak = Function(
    "vahydro_medium_set_zeta_s_peak", vahydro_status,
    """zeta/s = height / (1 + ((T - temperature) / L)^2). L is width (1 + skew) above that
    temperature and width (1 - skew) below, with both in GeV and -1 < skew < 1.""",
    ("medium", vahydro_medium), ("height", c_double), ("temperature", c_double),
    ("width", c_double), ("skew", c_double),
)

vahydro_medium_set_zeta_s_function = Function(
    "vahydro_medium_set_zeta_s_function", vahydro_status,
    """zeta/s = zeta_s(T) >= 0. user_data must outlive every copy of the medium.""",
    ("medium", vahydro_medium), ("zeta_s", vahydro_temperature_function), ("user_data", Address),
)

vahydro_medium_unset_zeta_s = Function(
    "vahydro_medium_unset_zeta_s", vahydro_status,
    """Goes back to no zeta/s. Then Gamma_Pi = Gamma, which is the particles' own bulk
    viscosity.""",
    ("medium", vahydro_medium),
)

vahydro_medium_eos = Function(
    "vahydro_medium_eos", vahydro_eos,
    """The kind of equation of state; conformal for NULL.""",
    ("medium", vahydro_medium),
)

vahydro_medium_dof = Function(
    "vahydro_medium_dof", c_double,
    """The effective number of degrees of freedom.""",
    ("medium", vahydro_medium),
)

vahydro_medium_table_end = Function(
    "vahydro_medium_table_end", c_double,
    """The energy density (GeV/fm^3) at which the table of the equation of state ends and its
    continuation begins; INFINITY if there is no table.""",
    ("medium", vahydro_medium),
)

vahydro_medium_table_start = Function(
    "vahydro_medium_table_start", c_double,
    """The same for where the table starts; 0 if there is none.""",
    ("medium", vahydro_medium),
)

vahydro_medium_gamma = Function(
    "vahydro_medium_gamma", c_double,
    """Gamma (1/fm) at a temperature (GeV); NaN if the caller's function gives an unusable
    value.""",
    ("medium", vahydro_medium), ("temperature", c_double),
)

vahydro_medium_bulk_gamma = Function(
    "vahydro_medium_bulk_gamma", c_double,
    """The same for Gamma_Pi. Both rates stop at 1e100, which is also what zeta = 0 gives.""",
    ("medium", vahydro_medium), ("temperature", c_double),
)

vahydro_medium_eta_s = Function(
    "vahydro_medium_eta_s", c_double,
    """eta/s at a temperature > 0 (GeV), in whichever way Gamma was set.""",
    ("medium", vahydro_medium), ("temperature", c_double),
)

vahydro_medium_zeta_s = Function(
    "vahydro_medium_zeta_s", c_double,
    """zeta/s at a temperature > 0 (GeV): that which was set, or else the particles' own.""",
    ("medium", vahydro_medium), ("temperature", c_double),
)

vahydro_medium_energy = Function(
    "vahydro_medium_energy", c_double,
    """The energy density (GeV/fm^3) at a temperature (GeV).""",
    ("medium", vahydro_medium), ("temperature", c_double),
)

vahydro_medium_energy_from_entropy = Function(
    "vahydro_medium_energy_from_entropy", c_double,
    """The energy density (GeV/fm^3) at an entropy density (1/fm^3).""",
    ("medium", vahydro_medium), ("entropy", c_double),
)

vahydro_medium_temperature = Function(
    "vahydro_medium_temperature", c_double,
    """The temperature (GeV) at an energy density (GeV/fm^3).""",
    ("medium", vahydro_medium), ("energy", c_double),
)

vahydro_medium_pressure = Function(
    "vahydro_medium_pressure", c_double,
    """The equilibrium pressure P (GeV/fm^3) at an energy density (GeV/fm^3).""",
    ("medium", vahydro_medium), ("energy", c_double),
)

vahydro_medium_entropy = Function(
    "vahydro_medium_entropy", c_double,
    """The entropy density s (1/fm^3) at an energy density (GeV/fm^3).""",
    ("medium", vahydro_medium), ("energy", c_double),
)

vahydro_medium_sound_speed_squared = Function(
    "vahydro_medium_sound_speed_squared", c_double,
    """The squared speed of sound, dP/de, at an energy density (GeV/fm^3).""",
    ("medium", vahydro_medium), ("energy", c_double),
)

vahydro_medium_mass = Function(
    "vahydro_medium_mass", c_double,
    """The particles' mass m (GeV) at an energy density (GeV/fm^3).""",
    ("medium", vahydro_medium), ("energy", c_double),
)

vahydro_medium_mean_field = Function(
    "vahydro_medium_mean_field", c_double,
    """The mean field B (GeV/fm^3) at an energy density (GeV/fm^3).""",
    ("medium", vahydro_medium), ("energy", c_double),
)

vahydro_medium_beta_shear = Function(
    "vahydro_medium_beta_shear", c_double,
    """beta_pi = eta Gamma (GeV/fm^3) at an energy density (GeV/fm^3).""",
    ("medium", vahydro_medium), ("energy", c_double),
)

vahydro_medium_beta_bulk = Function(
    "vahydro_medium_beta_bulk", c_double,
    """beta_Pi = zeta Gamma_Pi (GeV/fm^3) at an energy density (GeV/fm^3).""",
    ("medium", vahydro_medium), ("energy", c_double),
)

vahydro_medium_pl_from_xi = Function(
    "vahydro_medium_pl_from_xi", c_double,
    """P_L/e of a start with Pi = 0 at an energy density (GeV/fm^3), where the particles'
    directions are those of a massless gas with the anisotropy xi > -1.""",
    ("medium", vahydro_medium), ("energy", c_double), ("xi", c_double),
)

vahydro_medium_pl_from_ratio = Function(
    "vahydro_medium_pl_from_ratio", c_double,
    """P_L/e of a start with Pi = 0 at an energy density (GeV/fm^3) and a finite P_L/P_T >= 0.""",
    ("medium", vahydro_medium), ("energy", c_double), ("pl_over_pt", c_double),
)

# hadron_list.h

VAHYDRO_MAX_DAUGHTERS = 5

VAHYDRO_MAX_PRODUCTS = 64


class vahydro_hadron_list(Opaque):
    """It starts as the built-in list, from the figures of the Particle Data Group."""


VAHYDRO_CHARGE_ELECTRIC = 0
VAHYDRO_CHARGE_BARYON = 1
VAHYDRO_CHARGE_STRANGE = 2
VAHYDRO_CHARGE_CHARM = 3
VAHYDRO_CHARGE_BOTTOM = 4
vahydro_charge = Choices({
    "electric": 0, "baryon": 1, "strange": 2, "charm": 3, "bottom": 4,
})

vahydro_hadron_list_create = Function(
    "vahydro_hadron_list_create", vahydro_hadron_list,
    """The built-in list.""",
)

vahydro_hadron_list_free = Function(
    "vahydro_hadron_list_free", None,
    """Releases a list.""",
    ("list", vahydro_hadron_list),
)

vahydro_hadron_list_message = Function(
    "vahydro_hadron_list_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("list", vahydro_hadron_list),
)

vahydro_hadron_list_read = Function(
    "vahydro_hadron_list_read", vahydro_status,
    """Replaces the list by a file's: either one in the layout of iS3D, iSS, MUSIC and FastReso, or
    SMASH's particles.txt. Only the latter takes a decays_path. If decays_path is NULL, it is the
    same path with \"decaymodes\" for \"particles\". VAHYDRO_ADJUSTED says that branching ratios
    were scaled to a sum of 1, or that channels were dropped.""",
    ("list", vahydro_hadron_list), ("path", c_char_p), ("decays_path", c_char_p),
)

vahydro_hadron_list_size = Function(
    "vahydro_hadron_list_size", c_size_t,
    """The number of species, with antiparticles.""",
    ("list", vahydro_hadron_list),
)

vahydro_hadron_list_id = Function(
    "vahydro_hadron_list_id", c_int,
    """The id of the species at an index; 0 if there is none.""",
    ("list", vahydro_hadron_list), ("index", c_size_t),
)

vahydro_hadron_list_find = Function(
    "vahydro_hadron_list_find", vahydro_status,
    """The index of the species with this id. An unknown id is a domain error.""",
    ("list", vahydro_hadron_list), ("id", c_int), ("index", Array(c_size_t, output=True)),
)

vahydro_hadron_list_name = Function(
    "vahydro_hadron_list_name", c_char_p,
    """The name of the species with this id, such as \"K*(892)+\"; empty for an unknown id.""",
    ("list", vahydro_hadron_list), ("id", c_int),
)

vahydro_hadron_list_species = Function(
    "vahydro_hadron_list_species", vahydro_status,
    """The mass (GeV), the width (GeV), the number of spin states and the number of channels of the
    species with this id. A stable one has no channels. Outputs that are NULL are skipped.""",
    ("list", vahydro_hadron_list), ("id", c_int), ("mass", Array(c_double, output=True)),
    ("width", Array(c_double, output=True)), ("degeneracy", Array(c_int, output=True)),
    ("channels", Array(c_size_t, output=True)),
)

vahydro_hadron_list_charge = Function(
    "vahydro_hadron_list_charge", c_double,
    """One charge of the species with this id.""",
    ("list", vahydro_hadron_list), ("id", c_int), ("charge", vahydro_charge),
)

vahydro_hadron_list_channel = Function(
    "vahydro_hadron_list_channel", vahydro_status,
    """The branching ratio of its channel at an index, and the ids of the daughters, followed by
    zeros up to count = VAHYDRO_MAX_DAUGHTERS. Outputs that are NULL are skipped.""",
    ("list", vahydro_hadron_list), ("id", c_int), ("index", c_size_t), ("count", c_size_t),
    ("daughters", Array(c_int, output=True)), ("ratio", Array(c_double, output=True)),
)

vahydro_hadron_list_gas = Function(
    "vahydro_hadron_list_gas", vahydro_status,
    """The energy density and pressure (GeV/fm^3) of the list's ideal gas, with quantum statistics
    and no chemical potentials, for 0 < temperature <= 1 GeV. Outputs that are NULL are skipped.""",
    ("list", vahydro_hadron_list), ("temperature", c_double),
    ("energy", Array(c_double, output=True)), ("pressure", Array(c_double, output=True)),
)

vahydro_hadron_list_densities = Function(
    "vahydro_hadron_list_densities", vahydro_status,
    """The density (1/fm^3) of each of the count = size species in that gas, by index.""",
    ("list", vahydro_hadron_list), ("temperature", c_double), ("count", c_size_t),
    ("densities", Array(c_double, output=True)),
)

vahydro_hadron_list_feed_down = Function(
    "vahydro_hadron_list_feed_down", vahydro_status,
    """From finite numbers of each of the count = size species, by index, to their mean numbers
    after all decays. The two arrays may be the same.""",
    ("list", vahydro_hadron_list), ("count", c_size_t), ("before", Array(c_double)),
    ("after", Array(c_double, output=True)),
)

vahydro_medium_set_qcd = Function(
    "vahydro_medium_set_qcd", vahydro_status,
    """Gives a medium the equation of state qcd: the list's gas below T = 0.165 GeV, joined to
    HotQCD's above 0.2 GeV. If list is NULL, it is the built-in one.""",
    ("medium", vahydro_medium), ("list", vahydro_hadron_list),
)

# closure.h

vahydro_lambda = Function(
    "vahydro_lambda", c_double,
    """The transport coefficient lambda(xi) of the (0+1)d equations; 38/21 at xi = 0.""",
    ("xi", c_double),
)

vahydro_lambda_array = Function(
    "vahydro_lambda_array", vahydro_status,
    """The array form of vahydro_lambda.""",
    ("count", c_size_t), ("xi", Array(c_double)), ("lambda", Array(c_double, output=True)),
)

vahydro_closure_from_xi = Function(
    "vahydro_closure_from_xi", vahydro_status,
    """The closure's coefficients for -1 < xi < inf. l0 and q0 are P_L/e and Q/e of the
    Romatschke-Strickland distribution. A residual stress pi = e l0 - P_L adds (a2 - a0/9) pi to Q
    and (2 + a0/3 + a2) pi to B.""",
    ("count", c_size_t), ("xi", Array(c_double)), ("l0", Array(c_double, output=True)),
    ("q0", Array(c_double, output=True)), ("kappa", Array(c_double, output=True)),
    ("a0", Array(c_double, output=True)), ("a2", Array(c_double, output=True)),
)

vahydro_closure_from_pl_over_e = Function(
    "vahydro_closure_from_pl_over_e", vahydro_status,
    """The closure with pressure matching, for 0 < pl_over_e < 1.""",
    ("count", c_size_t), ("pl_over_e", Array(c_double)), ("q_over_e", Array(c_double, output=True)),
    ("b_over_e", Array(c_double, output=True)), ("kappa", Array(c_double, output=True)),
)

vahydro_closure_from_n_over_neq = Function(
    "vahydro_closure_from_n_over_neq", vahydro_status,
    """The closure with number matching, for 0 < pl_over_e < 1 and n_over_neq > 0. It takes xi > 0
    where P_L < e/3, xi < 0 elsewhere, and xi = 0 where n >= n_eq.""",
    ("count", c_size_t), ("pl_over_e", Array(c_double)), ("n_over_neq", Array(c_double)),
    ("q_over_e", Array(c_double, output=True)), ("b_over_e", Array(c_double, output=True)),
    ("kappa", Array(c_double, output=True)),
)

# transport.h

vahydro_derivative = record(
    ("u", c_double, (3,)), ("z", c_double, (2,)), ("state", vahydro_rs_state, ()),
    ("residuals", vahydro_residuals, ()),
)

vahydro_gradients = record(
    ("comoving", vahydro_derivative, ()), ("spatial", vahydro_derivative, (3,)),
)

vahydro_transport = record(
    ("beta_trans", c_double, ()), ("beta_long", c_double, ()), ("delta_bulk_bulk", c_double, (2,)),
    ("delta_bulk_shear", c_double, (4,)), ("lambda_bulk_v", c_double, (2,)),
    ("ell_v_bulk", c_double, (2,)), ("ell_v_shear", c_double, (4,)), ("delta_v_v", c_double, (4,)),
    ("q", c_double, (3,)), ("h", c_double, (2,)), ("ell_shear_v", c_double, (4,)),
    ("delta_shear_bulk", c_double, (3,)), ("delta_shear_shear", c_double, (7,)),
)

vahydro_forces = record(
    ("w", c_double, ()), ("z", c_double, (3,)), ("k", c_double, ()), ("l", c_double, ()),
    ("tau_bulk_v", c_double, (3,)), ("tau_v_bulk", c_double, (3,)),
    ("tau_v_shear", vahydro_traceless, (3,)), ("tau_shear_v", vahydro_traceless, (3,)),
)

vahydro_gas_transport = Function(
    "vahydro_gas_transport", vahydro_status,
    """The transport coefficients of each state, with the errors of vahydro_gas_response.""",
    ("gas", vahydro_gas), ("ansatz", vahydro_ansatz), ("count", c_size_t),
    ("states", Array(vahydro_rs_state)), ("coefficients", Array(vahydro_transport, output=True)),
)

vahydro_gas_forces = Function(
    "vahydro_gas_forces", vahydro_status,
    """The driving terms and the tau coefficients. For massless bosons at mu = 0, any derivative of
    mu but 0 gets VAHYDRO_ERR_DIVERGENT.""",
    ("gas", vahydro_gas), ("ansatz", vahydro_ansatz), ("count", c_size_t),
    ("states", Array(vahydro_rs_state)), ("gradients", Array(vahydro_gradients)),
    ("forces", Array(vahydro_forces, output=True)),
)

vahydro_gas_relaxation = Function(
    "vahydro_gas_relaxation", vahydro_status,
    """D Pi, D V and D pi, in the residuals' units per fm. Collisions relax f at the rate gamma
    (1/fm) towards an equilibrium whose pressure is p_eq (GeV/fm^3). If gamma is NULL there are
    none, and p_eq is not read. A residual that delta f cannot carry gets the rate 0. The statuses
    are those of vahydro_gas_invert and vahydro_gas_forces.""",
    ("gas", vahydro_gas), ("ansatz", vahydro_ansatz), ("count", c_size_t),
    ("states", Array(vahydro_rs_state)), ("residuals", Array(vahydro_residuals)),
    ("gradients", Array(vahydro_gradients)), ("gamma", Array(c_double)), ("p_eq", Array(c_double)),
    ("rates", Array(vahydro_residuals, output=True)),
)

vahydro_gas_relax_fluids = Function(
    "vahydro_gas_relax_fluids", vahydro_status,
    """The same for the fluids and equilibria that vahydro_gas_decompose returns. If gamma is NULL
    there are no collisions, and equilibria is not read.""",
    ("gas", vahydro_gas), ("ansatz", vahydro_ansatz), ("count", c_size_t),
    ("fluids", Array(vahydro_fluid)), ("gradients", Array(vahydro_gradients)),
    ("gamma", Array(c_double)), ("equilibria", Array(vahydro_equilibrium)),
    ("rates", Array(vahydro_residuals, output=True)),
)

# host.h


class vahydro_host(Opaque):
    """The medium, the matching, the dimensions, and the layout of the host's arrays."""


VAHYDRO_ARRAY_STATE = 0
VAHYDRO_ARRAY_CONSERVED = 1
VAHYDRO_ARRAY_FLUX = 2
VAHYDRO_ARRAY_SPEEDS = 3
VAHYDRO_ARRAY_TENSOR = 4
VAHYDRO_ARRAY_FLOW_GRADIENT = 5
VAHYDRO_ARRAY_STATE_GRADIENT = 6
VAHYDRO_ARRAY_PAPER = 7
vahydro_array = Choices({
    "state": 0, "conserved": 1, "flux": 2, "speeds": 3, "tensor": 4, "flow_gradient": 5,
    "state_gradient": 6, "paper": 7,
})

vahydro_host_create = Function(
    "vahydro_host_create", vahydro_host,
    """A new host, with the default medium, pressure matching, and each cell's components
    together.""",
)

vahydro_host_free = Function(
    "vahydro_host_free", None,
    """Releases a host.""",
    ("host", vahydro_host),
)

vahydro_host_message = Function(
    "vahydro_host_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("host", vahydro_host),
)

vahydro_host_set_medium = Function(
    "vahydro_host_set_medium", vahydro_status,
    """The medium.""",
    ("host", vahydro_host), ("medium", vahydro_medium),
)

vahydro_host_set_matching = Function(
    "vahydro_host_set_matching", vahydro_status,
    """How xi is fixed. Number matching needs a conformal medium and two dimensions.""",
    ("host", vahydro_host), ("matching", vahydro_matching),
)

vahydro_host_set_dimensions = Function(
    "vahydro_host_set_dimensions", vahydro_status,
    """2, the default, is boost-invariant flow; 3 adds eta.""",
    ("host", vahydro_host), ("dimensions", c_int),
)

vahydro_host_set_strides = Function(
    "vahydro_host_set_strides", vahydro_status,
    """Component k of cell i, in every array of this kind, is at i cell_stride + k
    component_stride, counted in doubles. Both are at least 1.""",
    ("host", vahydro_host), ("array", vahydro_array), ("cell_stride", c_size_t),
    ("component_stride", c_size_t),
)

vahydro_host_components = Function(
    "vahydro_host_components", c_size_t,
    """The number of components of a cell in this kind of array; 0 for an unknown kind.""",
    ("host", vahydro_host), ("array", vahydro_array),
)

vahydro_host_conserve = Function(
    "vahydro_host_conserve", vahydro_status,
    """The conserved variables of a state.""",
    ("host", vahydro_host), ("tau", c_double), ("count", c_size_t), ("state", Array(c_double)),
    ("conserved", Array(c_double, output=True)),
)

vahydro_host_recover = Function(
    "vahydro_host_recover", vahydro_status,
    """Recovers e and u. A cell with T^{tau tau} < 1e-10 GeV/fm^3, or negative, becomes vacuum, and
    a momentum above 0.99995 T^{tau tau} is cut to that.""",
    ("host", vahydro_host), ("tau", c_double), ("count", c_size_t), ("conserved", Array(c_double)),
    ("state", Array(c_double, output=True)),
)

vahydro_host_recover_with_shear = Function(
    "vahydro_host_recover_with_shear", vahydro_status,
    """The same for a host that evolves the lab-frame pi^{mu nu}, a tensor, in place of the ratios
    of the shear, which are not read from `conserved`.""",
    ("host", vahydro_host), ("tau", c_double), ("count", c_size_t), ("conserved", Array(c_double)),
    ("shear", Array(c_double)), ("state", Array(c_double, output=True)),
)

vahydro_host_limit = Function(
    "vahydro_host_limit", vahydro_status,
    """Brings the ratios into the region where the equations are well posed, at fixed e and u.
    Returns VAHYDRO_ADJUSTED if that changed any.""",
    ("host", vahydro_host), ("count", c_size_t), ("state", Array(c_double)),
    ("limited_state", Array(c_double, output=True)),
)

vahydro_host_flux = Function(
    "vahydro_host_flux", vahydro_status,
    """The flux of tau T^{tau mu} along an axis, and the extreme characteristic speeds; along eta
    they are T^{z mu} and d eta/d tau. The only sources are -T^{zz} for the energy, which is -P_L
    in two dimensions, and -T^{tau z} for the momentum along the beam.""",
    ("host", vahydro_host), ("axis", vahydro_axis), ("tau", c_double), ("count", c_size_t),
    ("state", Array(c_double)), ("flux", Array(c_double, output=True)),
    ("speeds", Array(c_double, output=True)),
)

vahydro_host_tensors = Function(
    "vahydro_host_tensors", vahydro_status,
    """The tensors T^{mu nu} and pi^{mu nu}, the whole traceless shear stress.""",
    ("host", vahydro_host), ("tau", c_double), ("count", c_size_t), ("state", Array(c_double)),
    ("stress_energy", Array(c_double, output=True)), ("shear", Array(c_double, output=True)),
)

vahydro_host_from_shear = Function(
    "vahydro_host_from_shear", vahydro_status,
    """Copies flow_state with the ratios of its shear replaced by those of the tensor pi^{mu nu},
    less any trace and any part along u. Returns VAHYDRO_ADJUSTED if the limiter changed any.""",
    ("host", vahydro_host), ("tau", c_double), ("count", c_size_t), ("flow_state", Array(c_double)),
    ("shear", Array(c_double)), ("state", Array(c_double, output=True)),
)

vahydro_host_sources = Function(
    "vahydro_host_sources", vahydro_status,
    """The source terms of the relaxation equations, from the host's own velocity gradient: u^mu
    d_mu (per fm) of each component of the state, and of the tensor pi^{mu nu}. These are plain
    partial derivatives, so the Christoffel terms and the turning of the frame are included.""",
    ("host", vahydro_host), ("tau", c_double), ("count", c_size_t), ("state", Array(c_double)),
    ("flow_gradient", Array(c_double)), ("state_rate", Array(c_double, output=True)),
    ("shear_rate", Array(c_double, output=True)),
)

vahydro_host_rates = Function(
    "vahydro_host_rates", vahydro_status,
    """d/dtau (per fm) of the state at a fixed point, from its spatial gradient alone.""",
    ("host", vahydro_host), ("tau", c_double), ("count", c_size_t), ("state", Array(c_double)),
    ("state_gradient", Array(c_double)), ("state_rate", Array(c_double, output=True)),
)

vahydro_host_paper_rates = Function(
    "vahydro_host_paper_rates", vahydro_status,
    """The paper's variables, and u^mu d_mu (per fm) of each. With number matching the rates do not
    exist at xi = 0: such a cell gets NaN rates, and the call returns VAHYDRO_ERR_SINGULAR. They
    need a conformal medium and two dimensions.""",
    ("host", vahydro_host), ("tau", c_double), ("count", c_size_t), ("state", Array(c_double)),
    ("state_gradient", Array(c_double)), ("paper", Array(c_double, output=True)),
    ("paper_rate", Array(c_double, output=True)),
)

# flows.h

VAHYDRO_MODEL_VAHYDRO = 0
VAHYDRO_MODEL_VAHYDRO_PL = 1
VAHYDRO_MODEL_AHYDRO = 2
VAHYDRO_MODEL_DNMR = 3
VAHYDRO_MODEL_THIRD_ORDER = 4
VAHYDRO_MODEL_EXACT = 5
vahydro_model = Choices({
    "vahydro": 0, "vahydro_pl": 1, "ahydro": 2, "dnmr": 3, "third_order": 4, "exact": 5,
})

VAHYDRO_FLOW_TIME = 0
VAHYDRO_FLOW_STEPS = 1
VAHYDRO_FLOW_TEMPERATURE = 2
VAHYDRO_FLOW_ENERGY = 3
VAHYDRO_FLOW_P_LONG = 4
VAHYDRO_FLOW_P_TRANS = 5
VAHYDRO_FLOW_NUMBER = 6
VAHYDRO_FLOW_PL_OVER_E = 7
VAHYDRO_FLOW_PL_OVER_PT = 8
VAHYDRO_FLOW_N_OVER_NEQ = 9
VAHYDRO_FLOW_DELTA_N = 10
VAHYDRO_FLOW_BULK_OVER_P = 11
VAHYDRO_FLOW_PT_OVER_E = 12
vahydro_flow_quantity = Choices({
    "time": 0, "steps": 1, "temperature": 2, "energy": 3, "p_long": 4, "p_trans": 5, "number": 6,
    "pl_over_e": 7, "pl_over_pt": 8, "n_over_neq": 9, "delta_n": 10, "bulk_over_p": 11,
    "pt_over_e": 12,
})


class vahydro_bjorken(Opaque):
    """A solver of boost-invariant flow that is uniform in the transverse plane."""


vahydro_bjorken_create = Function(
    "vahydro_bjorken_create", vahydro_bjorken,
    """A new solver, with the default medium and VAHYDRO_MODEL_VAHYDRO.""",
)

vahydro_bjorken_free = Function(
    "vahydro_bjorken_free", None,
    """Releases a solver.""",
    ("bjorken", vahydro_bjorken),
)

vahydro_bjorken_message = Function(
    "vahydro_bjorken_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("bjorken", vahydro_bjorken),
)

vahydro_bjorken_set_medium = Function(
    "vahydro_bjorken_set_medium", vahydro_status,
    """The medium. If it is not conformal, the start needs VAHYDRO_MODEL_VAHYDRO_PL.""",
    ("bjorken", vahydro_bjorken), ("medium", vahydro_medium),
)

vahydro_bjorken_set_gas = Function(
    "vahydro_bjorken_set_gas", vahydro_status,
    """A gas with a mass, at zero chemical potential, replaces a conformal medium's equation of
    state; a massless one, the default, leaves it. The start then needs VAHYDRO_MODEL_VAHYDRO_PL or
    VAHYDRO_MODEL_EXACT, and m/T <= 100. The medium's eta/s is that of this gas
    (doc/kinetic.md).""",
    ("bjorken", vahydro_bjorken), ("gas", vahydro_gas),
)

vahydro_bjorken_set_model = Function(
    "vahydro_bjorken_set_model", vahydro_status,
    """The model.""",
    ("bjorken", vahydro_bjorken), ("model", vahydro_model),
)

vahydro_bjorken_set_tolerance = Function(
    "vahydro_bjorken_set_tolerance", vahydro_status,
    """The relative error aimed at in the results, from 1e-10 to 0.01; the default is 1e-7.""",
    ("bjorken", vahydro_bjorken), ("tolerance", c_double),
)

vahydro_bjorken_set_freeze_temperature = Function(
    "vahydro_bjorken_set_freeze_temperature", vahydro_status,
    """The run ends where it has cooled to this temperature (GeV). 0, the default, is no
    freeze-out.""",
    ("bjorken", vahydro_bjorken), ("temperature", c_double),
)

vahydro_bjorken_start = Function(
    "vahydro_bjorken_start", vahydro_status,
    """Begins a run at tau (fm) from f_RS with this temperature (GeV) and -1 < xi <= 1e12. Returns
    VAHYDRO_FROZEN_OUT if that is not above the freeze-out temperature. If it fails, an earlier run
    can still go on. A medium that is not conformal starts from vahydro_medium_pl_from_xi().""",
    ("bjorken", vahydro_bjorken), ("tau", c_double), ("temperature", c_double), ("xi", c_double),
)

vahydro_bjorken_start_from_ratio = Function(
    "vahydro_bjorken_start_from_ratio", vahydro_status,
    """The same from the whole P_L/P_T > 0, with no bulk pressure; not after
    vahydro_bjorken_set_gas() with a mass. The particles' pressures, P_L + B and P_T + B, must be
    positive too.""",
    ("bjorken", vahydro_bjorken), ("tau", c_double), ("temperature", c_double),
    ("pl_over_pt", c_double),
)

vahydro_bjorken_advance = Function(
    "vahydro_bjorken_advance", vahydro_status,
    """Goes forward to tau (fm), at most 1e12 times the first, or to freeze-out, where it returns
    VAHYDRO_FROZEN_OUT and stays. INFINITY needs a freeze-out temperature. If the integration
    fails, the solver keeps its last good state.""",
    ("bjorken", vahydro_bjorken), ("tau", c_double),
)

vahydro_bjorken_observe = Function(
    "vahydro_bjorken_observe", c_double,
    """A figure of the run at the time reached; NaN before the start.""",
    ("bjorken", vahydro_bjorken), ("quantity", vahydro_flow_quantity),
)

vahydro_bjorken_rhs = Function(
    "vahydro_bjorken_rhs", vahydro_status,
    """The right-hand side of Bjorken flow, rate = d state/d tau (per fm) at tau (fm), for the
    state (T in GeV, P_L/e, n/n_eq). It is regular at xi = 0. VAHYDRO_MODEL_EXACT has no such form,
    nor has a medium that is not conformal: both get VAHYDRO_ERR_UNSUPPORTED.""",
    ("medium", vahydro_medium), ("model", vahydro_model), ("tau", c_double),
    ("state", Array(c_double, least=3)), ("rate", Array(c_double, output=True, least=3)),
)

vahydro_bjorken_paper_rhs = Function(
    "vahydro_bjorken_paper_rhs", vahydro_status,
    """The same for VAHYDRO_MODEL_VAHYDRO in the paper's variables: the state is (xi, Lambda in
    GeV, pi-tilde in GeV/fm^3). These equations divide by xi: |xi| < 1e-8 gets
    VAHYDRO_ERR_SINGULAR.""",
    ("medium", vahydro_medium), ("tau", c_double), ("state", Array(c_double, least=3)),
    ("rate", Array(c_double, output=True, least=3)),
)

vahydro_bjorken_bulk_rhs = Function(
    "vahydro_bjorken_bulk_rhs", vahydro_status,
    """The right-hand side for any medium, with pressure matching: the state is (T in GeV, P_L/e,
    Pi/e), where P_L is the whole longitudinal pressure. Both relaxation rates stop at 1e12/tau,
    and with zeta = 0 a Pi of 0 stays so.""",
    ("medium", vahydro_medium), ("tau", c_double), ("state", Array(c_double, least=3)),
    ("rate", Array(c_double, output=True, least=3)),
)


class vahydro_gubser(Opaque):
    """A solver of Gubser flow in de Sitter time rho, where the temperature is T_hat = tau T/(hbar
    c)."""


vahydro_gubser_create = Function(
    "vahydro_gubser_create", vahydro_gubser,
    """A new solver, with the default medium and VAHYDRO_MODEL_VAHYDRO.""",
)

vahydro_gubser_free = Function(
    "vahydro_gubser_free", None,
    """Releases a solver.""",
    ("gubser", vahydro_gubser),
)

vahydro_gubser_message = Function(
    "vahydro_gubser_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("gubser", vahydro_gubser),
)

vahydro_gubser_set_medium = Function(
    "vahydro_gubser_set_medium", vahydro_status,
    """The medium, which must be conformal. The rate in rho is its Gamma at T = T_hat hbar c/fm,
    times 1 fm. Only a constant eta/s keeps the symmetry of the flow, so only then does
    vahydro_gubser_map() apply.""",
    ("gubser", vahydro_gubser), ("medium", vahydro_medium),
)

vahydro_gubser_set_model = Function(
    "vahydro_gubser_set_model", vahydro_status,
    """The model.""",
    ("gubser", vahydro_gubser), ("model", vahydro_model),
)

vahydro_gubser_set_tolerance = Function(
    "vahydro_gubser_set_tolerance", vahydro_status,
    """The relative error aimed at in the results, from 1e-10 to 0.01; the default is 1e-7.""",
    ("gubser", vahydro_gubser), ("tolerance", c_double),
)

vahydro_gubser_start = Function(
    "vahydro_gubser_start", vahydro_status,
    """Begins a run at -30 <= rho < 30 from f_RS with this T_hat and -1 < xi <= 1e12. If it fails,
    an earlier run can still go on.""",
    ("gubser", vahydro_gubser), ("rho", c_double), ("t_hat", c_double), ("xi", c_double),
)

vahydro_gubser_advance = Function(
    "vahydro_gubser_advance", vahydro_status,
    """Goes to any rho from the start to 30. The solver keeps what it has solved, so going back, or
    forward again, costs one interpolation. If it fails, the solver stays where it was.""",
    ("gubser", vahydro_gubser), ("rho", c_double),
)

vahydro_gubser_observe = Function(
    "vahydro_gubser_observe", c_double,
    """A figure of the run at the rho reached; NaN before the start.""",
    ("gubser", vahydro_gubser), ("quantity", vahydro_flow_quantity),
)

vahydro_gubser_rho = Function(
    "vahydro_gubser_rho", c_double,
    """rho at the time tau > 0 (fm) and the radius r >= 0 (fm), in a fireball of size 1/q (fm).""",
    ("q", c_double), ("tau", c_double), ("r", c_double),
)

vahydro_gubser_map = Function(
    "vahydro_gubser_map", vahydro_status,
    """The flow of size 1/q (fm) at tau (fm), at points (x, y in fm) in any order: e in GeV/fm^3,
    u^x, u^y, P_L/e and n/n_eq. The traceless transverse stress is zero. No point may lie before
    the start in rho. It solves on as far as the points need, which allocates, and leaves the rho
    reached as it is. If it fails, it writes nothing.""",
    ("gubser", vahydro_gubser), ("q", c_double), ("tau", c_double), ("count", c_size_t),
    ("x", Array(c_double)), ("y", Array(c_double)), ("energy", Array(c_double, output=True)),
    ("ux", Array(c_double, output=True)), ("uy", Array(c_double, output=True)),
    ("pl_over_e", Array(c_double, output=True)), ("n_over_neq", Array(c_double, output=True)),
)

# fields.h

VAHYDRO_MAX_CELLS = 16777216

VAHYDRO_MAX_CELLS_3D = 1073741824

VAHYDRO_GHOST_CELLS = 3

VAHYDRO_BOUNDARY_OPEN = 0
VAHYDRO_BOUNDARY_PERIODIC = 1
VAHYDRO_BOUNDARY_GHOSTS = 2
vahydro_boundary = Choices({
    "open": 0, "periodic": 1, "ghosts": 2,
})


class vahydro_fields(Opaque):
    """What a solver starts from and gives back. It starts with no cells."""


VAHYDRO_FIELD_ENERGY = 0
VAHYDRO_FIELD_UX = 1
VAHYDRO_FIELD_UY = 2
VAHYDRO_FIELD_PL_OVER_E = 3
VAHYDRO_FIELD_PIXX_OVER_E = 4
VAHYDRO_FIELD_PIXY_OVER_E = 5
VAHYDRO_FIELD_N_OVER_NEQ = 6
VAHYDRO_FIELD_BULK_OVER_E = 7
VAHYDRO_FIELD_UZ = 8
VAHYDRO_FIELD_WX_OVER_E = 9
VAHYDRO_FIELD_WY_OVER_E = 10
vahydro_field = Choices({
    "energy": 0, "ux": 1, "uy": 2, "pl_over_e": 3, "pixx_over_e": 4, "pixy_over_e": 5,
    "n_over_neq": 6, "bulk_over_e": 7, "uz": 8, "wx_over_e": 9, "wy_over_e": 10,
})

vahydro_fields_create = Function(
    "vahydro_fields_create", vahydro_fields,
    """New fields.""",
)

vahydro_fields_free = Function(
    "vahydro_fields_free", None,
    """Releases fields.""",
    ("fields", vahydro_fields),
)

vahydro_fields_message = Function(
    "vahydro_fields_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("fields", vahydro_fields),
)

vahydro_fields_set_grid = Function(
    "vahydro_fields_set_grid", vahydro_status,
    """Makes a grid of nx by ny cells of size dx by dy (fm), centred on the origin, and fills it
    with isotropic vacuum at rest.""",
    ("fields", vahydro_fields), ("nx", c_size_t), ("ny", c_size_t), ("dx", c_double),
    ("dy", c_double),
)

vahydro_fields_set_grid_3d = Function(
    "vahydro_fields_set_grid_3d", vahydro_status,
    """The same with neta slices, deta apart in space-time rapidity.""",
    ("fields", vahydro_fields), ("nx", c_size_t), ("ny", c_size_t), ("neta", c_size_t),
    ("dx", c_double), ("dy", c_double), ("deta", c_double),
)

vahydro_fields_set_origin = Function(
    "vahydro_fields_set_origin", vahydro_status,
    """Moves the grid so that the centre of its first cell along this axis is at `origin` (fm).""",
    ("fields", vahydro_fields), ("axis", vahydro_axis), ("origin", c_double),
)

vahydro_fields_set_tau = Function(
    "vahydro_fields_set_tau", vahydro_status,
    """The time of the state (fm), > 0. It has no default.""",
    ("fields", vahydro_fields), ("tau", c_double),
)

vahydro_fields_set = Function(
    "vahydro_fields_set", vahydro_status,
    """Sets one field from count = vahydro_fields_cells() finite values.""",
    ("fields", vahydro_fields), ("field", vahydro_field), ("count", c_size_t),
    ("values", Array(c_double)),
)

vahydro_fields_fill = Function(
    "vahydro_fields_fill", vahydro_status,
    """Gives one field the same value in every cell.""",
    ("fields", vahydro_fields), ("field", vahydro_field), ("value", c_double),
)

vahydro_fields_pad = Function(
    "vahydro_fields_pad", vahydro_status,
    """Surrounds the grid with this many cells of vacuum on each side in x and y.""",
    ("fields", vahydro_fields), ("cells", c_size_t),
)

vahydro_fields_get = Function(
    "vahydro_fields_get", vahydro_status,
    """Copies one field into count = vahydro_fields_cells() values.""",
    ("fields", vahydro_fields), ("field", vahydro_field), ("count", c_size_t),
    ("values", Array(c_double, output=True)),
)

vahydro_fields_value = Function(
    "vahydro_fields_value", c_double,
    """One field in one cell.""",
    ("fields", vahydro_fields), ("field", vahydro_field), ("cell", c_size_t),
)

vahydro_fields_has = Function(
    "vahydro_fields_has", c_int,
    """1 if the field is stored, and 0 if it still has the default of a field that was not set.""",
    ("fields", vahydro_fields), ("field", vahydro_field),
)

vahydro_fields_cells = Function(
    "vahydro_fields_cells", c_size_t,
    """The number of cells of the whole grid; 0 if there is none.""",
    ("fields", vahydro_fields),
)

vahydro_fields_size = Function(
    "vahydro_fields_size", c_size_t,
    """The number of cells along an axis; 0 if the grid has no such axis.""",
    ("fields", vahydro_fields), ("axis", vahydro_axis),
)

vahydro_fields_spacing = Function(
    "vahydro_fields_spacing", c_double,
    """The distance between cells along an axis (fm; eta has no unit).""",
    ("fields", vahydro_fields), ("axis", vahydro_axis),
)

vahydro_fields_origin = Function(
    "vahydro_fields_origin", c_double,
    """The position of the centre of the first cell along an axis (fm).""",
    ("fields", vahydro_fields), ("axis", vahydro_axis),
)

vahydro_fields_tau = Function(
    "vahydro_fields_tau", c_double,
    """The time of the state (fm); NaN until it is set.""",
    ("fields", vahydro_fields),
)

# initial.h


class vahydro_generator(Opaque):
    """It starts with minimum-bias Pb+Pb in the plain Glauber model, a width of 0.5 fm and the seed
    1."""


class vahydro_profile(Opaque):
    """A shape along eta. It starts with 41 slices 0.3 apart, a plateau to |eta| = 1.5, flanks of
    width 1, no tilt, and a conformal medium."""


VAHYDRO_SYSTEM_PB_PB = 0
VAHYDRO_SYSTEM_P_PB = 1
VAHYDRO_SYSTEM_AU_AU = 2
VAHYDRO_SYSTEM_XE_XE = 3
VAHYDRO_SYSTEM_O_O = 4
vahydro_system = Choices({
    "pb_pb": 0, "p_pb": 1, "au_au": 2, "xe_xe": 3, "o_o": 4,
})

VAHYDRO_SIDE_PROJECTILE = 0
VAHYDRO_SIDE_TARGET = 1
vahydro_side = Choices({
    "projectile": 0, "target": 1,
})

VAHYDRO_GENERATOR_IMPACT = 0
VAHYDRO_GENERATOR_PARTICIPANTS = 1
VAHYDRO_GENERATOR_MULT = 2
VAHYDRO_GENERATOR_E2 = 3
VAHYDRO_GENERATOR_E3 = 4
VAHYDRO_GENERATOR_E4 = 5
VAHYDRO_GENERATOR_E5 = 6
VAHYDRO_GENERATOR_CENTRALITY = 7
vahydro_generator_quantity = Choices({
    "impact": 0, "participants": 1, "mult": 2, "e2": 3, "e3": 4, "e4": 5, "e5": 6, "centrality": 7,
})

vahydro_generator_create = Function(
    "vahydro_generator_create", vahydro_generator,
    """A new generator.""",
)

vahydro_generator_free = Function(
    "vahydro_generator_free", None,
    """Releases a generator.""",
    ("generator", vahydro_generator),
)

vahydro_generator_message = Function(
    "vahydro_generator_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("generator", vahydro_generator),
)

vahydro_generator_set_system = Function(
    "vahydro_generator_set_system", vahydro_status,
    """The nuclei that collide.""",
    ("generator", vahydro_generator), ("system", vahydro_system),
)

vahydro_generator_set_configurations = Function(
    "vahydro_generator_set_configurations", vahydro_status,
    """Replaces one nucleus of the system by configurations of so many nucleons, of which each
    event takes one and turns it at random. The count numbers are [configuration][nucleon][x y z]
    in fm. Each must be centred. vahydro_generator_set_nucleus() of io.h sets any other nucleus.""",
    ("generator", vahydro_generator), ("side", vahydro_side), ("nucleons", c_size_t),
    ("count", c_size_t), ("positions", Array(c_double)),
)

vahydro_generator_set_sqrt_s = Function(
    "vahydro_generator_set_sqrt_s", vahydro_status,
    """The energy of a pair of nucleons, from 15 to 1e5 GeV. It gives the cross section in place of
    the system's.""",
    ("generator", vahydro_generator), ("sqrt_s", c_double),
)

vahydro_generator_set_constituents = Function(
    "vahydro_generator_set_constituents", vahydro_status,
    """Changes to TRENTo's model, and makes a nucleon of 1 to 12 constituents of this Gaussian
    width (fm), which is at most the nucleon's. With one, the width plays no part.""",
    ("generator", vahydro_generator), ("constituents", c_int), ("width", c_double),
)

vahydro_generator_set_power = Function(
    "vahydro_generator_set_power", vahydro_status,
    """Raises T_R, in 1/fm^2, to the power q, from 0.1 to 10; the default is 1.""",
    ("generator", vahydro_generator), ("q", c_double),
)

vahydro_generator_set_width = Function(
    "vahydro_generator_set_width", vahydro_status,
    """The Gaussian width w > 0 of a nucleon (fm).""",
    ("generator", vahydro_generator), ("width", c_double),
)

vahydro_generator_set_trento = Function(
    "vahydro_generator_set_trento", vahydro_status,
    """Changes to TRENTo's model, with its parameters: the power p of the mean that gives T_R, from
    -100 to 100; the shape k of the nucleons' weights, from 0.01 to 1e6; the least distance d_min
    between nucleons, from 0 to 1.75 fm; and their cross section, from 0.01 to 100 fm^2, or 0 for
    the system's. TRENTo's defaults are p = 0, k = 1 and d_min = 0.""",
    ("generator", vahydro_generator), ("p", c_double), ("k", c_double), ("d_min", c_double),
    ("cross_section", c_double),
)

vahydro_generator_set_seed = Function(
    "vahydro_generator_set_seed", vahydro_status,
    """Selects a sequence of events.""",
    ("generator", vahydro_generator), ("seed", c_size_t),
)

vahydro_generator_set_impact = Function(
    "vahydro_generator_set_impact", vahydro_status,
    """Keeps the impact parameter from low to high (fm), which may be equal. Minimum bias is 0 to
    INFINITY.""",
    ("generator", vahydro_generator), ("low", c_double), ("high", c_double),
)

vahydro_generator_set_centrality = Function(
    "vahydro_generator_set_centrality", vahydro_status,
    """Keeps the events of a centrality class, at least 0.1 wide: those that rank from low to high
    percent when minimum-bias events are sorted by falling mult. Only 0 to 100, which changes no
    event, goes together with a range of impact parameters. The next draw first finds the ranks,
    from some thousands of events.""",
    ("generator", vahydro_generator), ("low", c_double), ("high", c_double),
)

vahydro_generator_set_grid = Function(
    "vahydro_generator_set_grid", vahydro_status,
    """A square grid of this many cells a side, of this size (fm). With 0 cells it holds the event
    until freeze-out, and with a spacing of 0 it resolves a nucleon; both are the default.""",
    ("generator", vahydro_generator), ("cells", c_size_t), ("spacing", c_double),
)

vahydro_generator_draw = Function(
    "vahydro_generator_draw", vahydro_status,
    """Draws the event of this number, which the calls below then describe. VAHYDRO_ADJUSTED says
    that the nuclei missed each other in every try, so that the event is empty.""",
    ("generator", vahydro_generator), ("number", c_size_t),
)

vahydro_generator_observe = Function(
    "vahydro_generator_observe", c_double,
    """A figure of the event; NaN before the first is drawn.""",
    ("generator", vahydro_generator), ("quantity", vahydro_generator_quantity),
)

vahydro_generator_cells = Function(
    "vahydro_generator_cells", c_size_t,
    """The cells along each side of the event's grid, which is centred on the origin; 0 before the
    first is drawn.""",
    ("generator", vahydro_generator),
)

vahydro_generator_spacing = Function(
    "vahydro_generator_spacing", c_double,
    """The size of those cells (fm).""",
    ("generator", vahydro_generator),
)

vahydro_generator_get_thickness = Function(
    "vahydro_generator_get_thickness", vahydro_status,
    """Copies T_R (1/fm^2) into count = cells^2 values, with x running fastest.""",
    ("generator", vahydro_generator), ("count", c_size_t),
    ("thickness", Array(c_double, output=True)),
)

vahydro_profile_create = Function(
    "vahydro_profile_create", vahydro_profile,
    """A new profile.""",
)

vahydro_profile_free = Function(
    "vahydro_profile_free", None,
    """Releases a profile.""",
    ("profile", vahydro_profile),
)

vahydro_profile_message = Function(
    "vahydro_profile_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("profile", vahydro_profile),
)

vahydro_profile_set_grid = Function(
    "vahydro_profile_set_grid", vahydro_status,
    """The whole grid has neta slices, deta apart and centred on eta = 0. It will fill all of
    them.""",
    ("profile", vahydro_profile), ("neta", c_size_t), ("deta", c_double),
)

vahydro_profile_set_slices = Function(
    "vahydro_profile_set_slices", vahydro_status,
    """Fills only this many slices, from the one at index `first` on. They get the same bits as in
    the whole grid. 0 slices means all.""",
    ("profile", vahydro_profile), ("first", c_size_t), ("slices", c_size_t),
)

vahydro_profile_set_plateau = Function(
    "vahydro_profile_set_plateau", vahydro_status,
    """The energy density is the start's up to |eta| = half_width >= 0, which may be INFINITY.
    Beyond that it falls as a Gaussian with the standard deviation flank > 0.""",
    ("profile", vahydro_profile), ("half_width", c_double), ("flank", c_double),
)

vahydro_profile_set_tilt = Function(
    "vahydro_profile_set_tilt", vahydro_status,
    """Multiplies the energy density by 1 + t (T_A - T_B) / (T_A + T_B), where T_A and T_B are the
    thicknesses of the first and second nucleus, and t is tilt times eta, kept from -1 to 1.""",
    ("profile", vahydro_profile), ("tilt", c_double),
)

vahydro_profile_set_medium = Function(
    "vahydro_profile_set_medium", vahydro_status,
    """The medium. As the energy density falls, every stress keeps its ratio to the medium's
    pressure.""",
    ("profile", vahydro_profile), ("medium", vahydro_medium),
)

vahydro_profile_spread = Function(
    "vahydro_profile_spread", vahydro_status,
    """Replaces `fields` by the boost-invariant `start`, spread along eta; the two may be the same.
    A tilt needs the generator whose present event the start was made from, with or without
    padding. Otherwise generator may be NULL.""",
    ("profile", vahydro_profile), ("start", vahydro_fields), ("generator", vahydro_generator),
    ("fields", vahydro_fields),
)

# surface.h

vahydro_surface_element = record(
    ("position", c_double, (4,)), ("dsigma", c_double, (4,)), ("u", c_double, (4,)),
    ("energy", c_double, ()), ("temperature", c_double, ()), ("pressure", c_double, ()),
    ("bulk", c_double, ()), ("shear", c_double, (10,)),
)

# grid.h


class vahydro_grid(Opaque):
    """A solver on a grid."""


VAHYDRO_STEPPER_RK = 0
VAHYDRO_STEPPER_CVODE = 1
vahydro_stepper = Choices({
    "rk": 0, "cvode": 1,
})

VAHYDRO_INSTRUCTIONS_BEST = 0
VAHYDRO_INSTRUCTIONS_PORTABLE = 1
VAHYDRO_INSTRUCTIONS_AVX2 = 2
VAHYDRO_INSTRUCTIONS_AVX512 = 3
vahydro_instructions = Choices({
    "best": 0, "portable": 1, "avx2": 2, "avx512": 3,
})

VAHYDRO_GRID_TAU = 0
VAHYDRO_GRID_STEPS = 1
VAHYDRO_GRID_ENERGY = 2
VAHYDRO_GRID_INITIAL_ENERGY = 3
VAHYDRO_GRID_WORK = 4
VAHYDRO_GRID_OUTFLOW = 5
VAHYDRO_GRID_ENERGY_ADDED = 6
VAHYDRO_GRID_EPS_P = 7
VAHYDRO_GRID_T_MAX = 8
VAHYDRO_GRID_T_EDGE = 9
VAHYDRO_GRID_LIMITED_SHARE = 10
VAHYDRO_GRID_KNUDSEN = 11
VAHYDRO_GRID_INVERSE_REYNOLDS = 12
VAHYDRO_GRID_HOT_ENERGY = 13
VAHYDRO_GRID_HOT_WORK = 14
VAHYDRO_GRID_SURFACE_ENERGY = 15
VAHYDRO_GRID_BULK_OVER_P = 16
VAHYDRO_GRID_T_PEAK = 17
VAHYDRO_GRID_LEFT_OUT = 18
VAHYDRO_GRID_TOTAL_ENERGY = 19
VAHYDRO_GRID_TOTAL_INITIAL_ENERGY = 20
VAHYDRO_GRID_TOTAL_OUTFLOW = 21
VAHYDRO_GRID_TOTAL_ENERGY_ADDED = 22
VAHYDRO_GRID_TOTAL_HOT_ENERGY = 23
VAHYDRO_GRID_TOTAL_SURFACE_ENERGY = 24
VAHYDRO_GRID_TOTAL_LIMITED_SHARE = 25
VAHYDRO_GRID_MOMENTUM = 26
VAHYDRO_GRID_INITIAL_MOMENTUM = 27
VAHYDRO_GRID_MOMENTUM_OUTFLOW = 28
VAHYDRO_GRID_MOMENTUM_ADDED = 29
vahydro_grid_quantity = Choices({
    "tau": 0, "steps": 1, "energy": 2, "initial_energy": 3, "work": 4, "outflow": 5,
    "energy_added": 6, "eps_p": 7, "t_max": 8, "t_edge": 9, "limited_share": 10, "knudsen": 11,
    "inverse_reynolds": 12, "hot_energy": 13, "hot_work": 14, "surface_energy": 15,
    "bulk_over_p": 16, "t_peak": 17, "left_out": 18, "total_energy": 19, "total_initial_energy": 20,
    "total_outflow": 21, "total_energy_added": 22, "total_hot_energy": 23,
    "total_surface_energy": 24, "total_limited_share": 25, "momentum": 26, "initial_momentum": 27,
    "momentum_outflow": 28, "momentum_added": 29,
})

vahydro_exchange_function = CFUNCTYPE(
    c_int, c_size_t, POINTER(c_double), POINTER(c_double), c_size_t, POINTER(c_double),
    POINTER(c_double), c_void_p,
)

vahydro_sum_function = CFUNCTYPE(
    c_int, c_size_t, POINTER(c_double), c_void_p,
)

vahydro_grid_create = Function(
    "vahydro_grid_create", vahydro_grid,
    """A new solver, with the default medium, pressure matching, open edges and the RK stepper.""",
)

vahydro_grid_free = Function(
    "vahydro_grid_free", None,
    """Releases a solver.""",
    ("grid", vahydro_grid),
)

vahydro_grid_message = Function(
    "vahydro_grid_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("grid", vahydro_grid),
)

vahydro_grid_set_medium = Function(
    "vahydro_grid_set_medium", vahydro_status,
    """The medium. Like every setting, it takes effect at the next vahydro_grid_start().""",
    ("grid", vahydro_grid), ("medium", vahydro_medium),
)

vahydro_grid_set_matching = Function(
    "vahydro_grid_set_matching", vahydro_status,
    """How xi is fixed. Number matching needs a conformal medium and two dimensions.""",
    ("grid", vahydro_grid), ("matching", vahydro_matching),
)

vahydro_grid_set_boundary = Function(
    "vahydro_grid_set_boundary", vahydro_status,
    """What lies beyond the edges.""",
    ("grid", vahydro_grid), ("boundary", vahydro_boundary),
)

vahydro_grid_set_stepper = Function(
    "vahydro_grid_set_stepper", vahydro_status,
    """How time is advanced.""",
    ("grid", vahydro_grid), ("stepper", vahydro_stepper),
)

vahydro_grid_set_step_scale = Function(
    "vahydro_grid_set_step_scale", vahydro_status,
    """Multiplies the step of the RK stepper by a scale from 1e-6 to 1, which is the default.""",
    ("grid", vahydro_grid), ("scale", c_double),
)

vahydro_grid_set_tolerance = Function(
    "vahydro_grid_set_tolerance", vahydro_status,
    """The relative tolerance of the CVODE stepper, from 1e-12 to 0.01; the default is 1e-5.""",
    ("grid", vahydro_grid), ("tolerance", c_double),
)

vahydro_grid_set_threads = Function(
    "vahydro_grid_set_threads", vahydro_status,
    """The number of threads; 0, the default, leaves it to OpenMP. Results do not depend on it.""",
    ("grid", vahydro_grid), ("threads", c_int),
)

vahydro_grid_set_instructions = Function(
    "vahydro_grid_set_instructions", vahydro_status,
    """The vector instructions; VAHYDRO_ERR_UNSUPPORTED if the processor lacks them.""",
    ("grid", vahydro_grid), ("instructions", vahydro_instructions),
)

vahydro_grid_set_freeze_temperature = Function(
    "vahydro_grid_set_freeze_temperature", vahydro_status,
    """The run records the surface of this temperature (GeV) and stops when every cell is below it.
    It is from 1e-6 to 1e6; 0, the default, is no freeze-out.""",
    ("grid", vahydro_grid), ("temperature", c_double),
)

vahydro_grid_set_fast = Function(
    "vahydro_grid_set_fast", vahydro_status,
    """With 1, the run keeps only the freeze-out surface accurate, and a large event is several
    times faster. It leaves out cold matter far from the surface, takes longer steps, and fits its
    cells to the fireball, from the start on; the fields that it gives back show all three. The
    start then needs a freeze-out temperature, open edges and the RK stepper. The default is 0.""",
    ("grid", vahydro_grid), ("fast", c_int),
)

vahydro_grid_set_part = Function(
    "vahydro_grid_set_part", vahydro_status,
    """Makes this solver one part of a three-dimensional grid of neta slices; 0, the default, is a
    whole grid. It starts from, and gives back, the fields of its own slices: at least
    VAHYDRO_GHOST_CELLS, from the index `first` on. Its surface is its own, too. All parts must
    make the same calls to start, step and advance, at the same time. They then get the same
    statuses, messages and figures, and the fields that a whole grid would have, to the bit.""",
    ("grid", vahydro_grid), ("first", c_size_t), ("neta", c_size_t),
    ("exchange", vahydro_exchange_function), ("sum", vahydro_sum_function), ("user_data", Address),
)

vahydro_grid_balance_parts = Function(
    "vahydro_grid_balance_parts", vahydro_status,
    """Moves slices between the parts of a run, so that they take about the same time. All parts
    call it between two steps. Each gives the cost of its last few steps, such as the seconds that
    it computed, and the most slices that it has room for. `first` and `slices`, which may be NULL,
    receive what it owns from then on. A border moves by at most VAHYDRO_GHOST_CELLS slices a call,
    and only if that pays. No result changes, and a new start has the part that was set.""",
    ("grid", vahydro_grid), ("cost", c_double), ("most", c_size_t),
    ("first", Array(c_size_t, output=True)), ("slices", Array(c_size_t, output=True)),
)

vahydro_grid_start = Function(
    "vahydro_grid_start", vahydro_status,
    """Begins a run from a copy of the fields, at their time. Returns VAHYDRO_ADJUSTED if the
    limiter changed a stress or a velocity, and VAHYDRO_FROZEN_OUT if no cell is above the
    freeze-out temperature. The time and the cell sizes must be from 1e-30 to 1e30 fm. If it fails,
    an earlier run can still go on.""",
    ("grid", vahydro_grid), ("fields", vahydro_fields),
)

vahydro_grid_step = Function(
    "vahydro_grid_step", vahydro_status,
    """Takes one step, which ends at tau_limit (fm) at the latest; INFINITY is no limit. Returns
    VAHYDRO_FROZEN_OUT once no cell is above the freeze-out temperature; further steps are allowed.
    If it fails, the solver keeps its last good state, and the message gives the cell and the
    time.""",
    ("grid", vahydro_grid), ("tau_limit", c_double),
)

vahydro_grid_advance = Function(
    "vahydro_grid_advance", vahydro_status,
    """Steps until tau (fm) or freeze-out. INFINITY needs a freeze-out temperature.""",
    ("grid", vahydro_grid), ("tau", c_double),
)

vahydro_grid_get_fields = Function(
    "vahydro_grid_get_fields", vahydro_status,
    """Replaces the fields by the present state. With pressure matching, n/n_eq is that of f_RS.""",
    ("grid", vahydro_grid), ("fields", vahydro_fields),
)

vahydro_grid_observe = Function(
    "vahydro_grid_observe", c_double,
    """A figure of the run at the time reached; NaN before the start.""",
    ("grid", vahydro_grid), ("quantity", vahydro_grid_quantity),
)

vahydro_grid_quantity_name = Function(
    "vahydro_grid_quantity_name", c_char_p,
    """The name of a figure's column, such as \"dE_deta\"; empty if there is no such figure.""",
    ("quantity", vahydro_grid_quantity),
)

vahydro_grid_surface_size = Function(
    "vahydro_grid_surface_size", c_size_t,
    """The number of surface elements that have been found and not yet taken.""",
    ("grid", vahydro_grid),
)

vahydro_grid_take_surface = Function(
    "vahydro_grid_take_surface", vahydro_status,
    """Moves the oldest count surface elements out of the solver. Taking them after every step
    keeps the memory small.""",
    ("grid", vahydro_grid), ("count", c_size_t),
    ("elements", Array(vahydro_surface_element, output=True)),
)

vahydro_grid_state_size = Function(
    "vahydro_grid_state_size", c_size_t,
    """The length of the state vector; 0 before the start. The vector holds whole arrays of one
    value a cell: tau T^{tau tau}, tau T^{tau x}, tau T^{tau y} (GeV/fm^2), 1/3 + (P_L - P - Pi)/e,
    pi_xx/e and pi_xy/e. The fourth is P_L/e in a conformal medium. Then come n/n_eq with number
    matching, Pi/e in any other medium, and in three dimensions tau^2 T^{tau eta}, W_x/e and
    W_y/e.""",
    ("grid", vahydro_grid),
)

vahydro_grid_get_state = Function(
    "vahydro_grid_get_state", vahydro_status,
    """Copies the present state into a vector of count = vahydro_grid_state_size() values.""",
    ("grid", vahydro_grid), ("count", c_size_t), ("state", Array(c_double, output=True)),
)

vahydro_grid_set_state = Function(
    "vahydro_grid_set_state", vahydro_status,
    """Moves the run to this time (fm) and state vector. The energy balance starts anew.""",
    ("grid", vahydro_grid), ("tau", c_double), ("count", c_size_t), ("state", Array(c_double)),
)

vahydro_grid_rhs = Function(
    "vahydro_grid_rhs", vahydro_status,
    """The right-hand side, rate = d state/d tau (per fm), on the grid of the run. It depends on
    tau (fm) and state alone, allocates nothing, and leaves the run as it is.""",
    ("grid", vahydro_grid), ("tau", c_double), ("count", c_size_t), ("state", Array(c_double)),
    ("rate", Array(c_double, output=True)),
)

# boltzmann.h

VAHYDRO_BOLTZMANN_AZIMUTHS = 32

VAHYDRO_BOLTZMANN_RAYS = 12

VAHYDRO_AVERAGE_FLOW = 0
VAHYDRO_AVERAGE_TEMPERATURE = 1
VAHYDRO_AVERAGE_PL_OVER_PT = 2
VAHYDRO_AVERAGE_RADIUS = 3
VAHYDRO_AVERAGE_ECCENTRICITY = 4
VAHYDRO_AVERAGE_OPACITY = 5
vahydro_average = Choices({
    "flow": 0, "temperature": 1, "pl_over_pt": 2, "radius": 3, "eccentricity": 4, "opacity": 5,
})

vahydro_grid_set_boltzmann = Function(
    "vahydro_grid_set_boltzmann", vahydro_status,
    """Makes the Boltzmann equation the stepper, until vahydro_grid_set_stepper() selects another.
    azimuths is a multiple of 4 from 8 to 512, and rays is from 4 to 64. 0 azimuths is the default
    number, and 0 rays is a number in the default proportion to the azimuths. vahydro_grid_start()
    then gives each cell the ellipsoidal distribution that has its stress. So the fields of a run
    do not restart it: see vahydro_grid_set_distribution(). The start returns
    VAHYDRO_ERR_UNSUPPORTED for a medium that is not conformal, three dimensions or a patch, and
    VAHYDRO_ERR_MEMORY if the distribution does not fit into the memory.""",
    ("grid", vahydro_grid), ("azimuths", c_int), ("rays", c_int),
)

vahydro_grid_average = Function(
    "vahydro_grid_average", c_double,
    """A figure of a conformal (2+1)d run with any stepper, at the time reached. It is NaN for
    other runs, before the start, and for an empty grid.""",
    ("grid", vahydro_grid), ("average", vahydro_average),
)

vahydro_grid_direction_count = Function(
    "vahydro_grid_direction_count", c_size_t,
    """Azimuths times rays; 0 unless a run of the Boltzmann equation has been started.""",
    ("grid", vahydro_grid),
)

vahydro_grid_get_directions = Function(
    "vahydro_grid_get_directions", vahydro_status,
    """The count = vahydro_grid_direction_count() directions at the time reached. They depend only
    on that time and on their numbers. T^{mu nu} is the sum of weight F k^mu k^nu / k^tau.""",
    ("grid", vahydro_grid), ("count", c_size_t), ("phi", Array(c_double, output=True)),
    ("q", Array(c_double, output=True)), ("weight", Array(c_double, output=True)),
)

vahydro_grid_get_distribution = Function(
    "vahydro_grid_get_distribution", vahydro_status,
    """Copies F (GeV/fm^3) into count = nx ny vahydro_grid_direction_count() values. The direction
    runs fastest, then x, then y.""",
    ("grid", vahydro_grid), ("count", c_size_t), ("distribution", Array(c_double, output=True)),
)

vahydro_grid_set_distribution = Function(
    "vahydro_grid_set_distribution", vahydro_status,
    """Replaces F, at the time reached, by count values from 0 to 1e30 in that order. The fields
    follow from it, and the energy balance starts anew. To restart a run, start from its fields and
    then set its distribution.""",
    ("grid", vahydro_grid), ("count", c_size_t), ("distribution", Array(c_double)),
)

# observables.h

VAHYDRO_OBSERVABLES_KNOWN = 19

VAHYDRO_CURVE_BINS = 32

vahydro_particle = record(
    ("position", c_double, (4,)), ("momentum", c_double, (4,)), ("mass", c_double, ()),
    ("id", c_int, ()), ("charge", c_int, ()), ("family", c_int, ()),
)


class vahydro_observables(Opaque):
    """The observables of one event, averaged over its samples."""


class vahydro_batch(Opaque):
    """The observables of many events, for averages over classes of centrality."""


VAHYDRO_OBSERVABLE_DNCH_DETA = 0
VAHYDRO_OBSERVABLE_DNDY_PION = 1
VAHYDRO_OBSERVABLE_DNDY_KAON = 2
VAHYDRO_OBSERVABLE_DNDY_PROTON = 3
VAHYDRO_OBSERVABLE_PT_PION = 4
VAHYDRO_OBSERVABLE_PT_KAON = 5
VAHYDRO_OBSERVABLE_PT_PROTON = 6
VAHYDRO_OBSERVABLE_V2 = 7
VAHYDRO_OBSERVABLE_V3 = 8
VAHYDRO_OBSERVABLE_V4 = 9
VAHYDRO_OBSERVABLE_DE_DETA = 10
VAHYDRO_OBSERVABLE_PT_CHARGED = 11
VAHYDRO_OBSERVABLE_PSI2 = 12
VAHYDRO_OBSERVABLE_PSI3 = 13
VAHYDRO_OBSERVABLE_PSI4 = 14
VAHYDRO_OBSERVABLE_V2_SQUARED = 15
VAHYDRO_OBSERVABLE_V3_SQUARED = 16
VAHYDRO_OBSERVABLE_V4_SQUARED = 17
VAHYDRO_OBSERVABLE_V2_FOURTH = 18
vahydro_observable = Choices({
    "dnch_deta": 0, "dndy_pion": 1, "dndy_kaon": 2, "dndy_proton": 3, "pt_pion": 4, "pt_kaon": 5,
    "pt_proton": 6, "v2": 7, "v3": 8, "v4": 9, "de_deta": 10, "pt_charged": 11, "psi2": 12,
    "psi3": 13, "psi4": 14, "v2_squared": 15, "v3_squared": 16, "v4_squared": 17, "v2_fourth": 18,
})

VAHYDRO_CURVE_CHARGED_PT = 0
VAHYDRO_CURVE_PION_PT = 1
VAHYDRO_CURVE_KAON_PT = 2
VAHYDRO_CURVE_PROTON_PT = 3
VAHYDRO_CURVE_V2_PT = 4
VAHYDRO_CURVE_V3_PT = 5
VAHYDRO_CURVE_V4_PT = 6
VAHYDRO_CURVE_CHARGED_ETA = 7
VAHYDRO_CURVE_V2_ETA = 8
VAHYDRO_CURVE_V3_ETA = 9
VAHYDRO_CURVE_V4_ETA = 10
vahydro_curve = Choices({
    "charged_pt": 0, "pion_pt": 1, "kaon_pt": 2, "proton_pt": 3, "v2_pt": 4, "v3_pt": 5, "v4_pt": 6,
    "charged_eta": 7, "v2_eta": 8, "v3_eta": 9, "v4_eta": 10,
})

vahydro_observable_name = Function(
    "vahydro_observable_name", c_char_p,
    """The name of an observable's column, such as \"dNch_deta\"; empty if there is no such
    observable.""",
    ("observable", vahydro_observable),
)

vahydro_observables_create = Function(
    "vahydro_observables_create", vahydro_observables,
    """New observables, of no sample.""",
)

vahydro_observables_free = Function(
    "vahydro_observables_free", None,
    """Releases observables.""",
    ("observables", vahydro_observables),
)

vahydro_observables_message = Function(
    "vahydro_observables_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("observables", vahydro_observables),
)

vahydro_observables_clear = Function(
    "vahydro_observables_clear", vahydro_status,
    """Forgets all samples.""",
    ("observables", vahydro_observables),
)

vahydro_observables_add = Function(
    "vahydro_observables_add", vahydro_status,
    """Adds one sample of count particles, such as an afterburner's.""",
    ("observables", vahydro_observables), ("count", c_size_t),
    ("particles", Array(vahydro_particle)),
)

vahydro_observables_samples = Function(
    "vahydro_observables_samples", c_size_t,
    """The number of samples that they hold.""",
    ("observables", vahydro_observables),
)

vahydro_observables_get = Function(
    "vahydro_observables_get", vahydro_status,
    """The first count observables, in the order of vahydro_observable, and their errors.""",
    ("observables", vahydro_observables), ("count", c_size_t),
    ("values", Array(c_double, output=True)), ("errors", Array(c_double, output=True)),
)

vahydro_observables_get_curve = Function(
    "vahydro_observables_get_curve", vahydro_status,
    """The middles of a curve's count = VAHYDRO_CURVE_BINS bins, its values and their errors. The
    curves against eta are VAHYDRO_ERR_UNSUPPORTED after vahydro_sampler_measure() of a
    boost-invariant surface.""",
    ("observables", vahydro_observables), ("curve", vahydro_curve), ("count", c_size_t),
    ("middles", Array(c_double, output=True)), ("values", Array(c_double, output=True)),
    ("errors", Array(c_double, output=True)),
)

vahydro_batch_create = Function(
    "vahydro_batch_create", vahydro_batch,
    """A new batch, of no event.""",
)

vahydro_batch_free = Function(
    "vahydro_batch_free", None,
    """Releases a batch.""",
    ("batch", vahydro_batch),
)

vahydro_batch_message = Function(
    "vahydro_batch_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("batch", vahydro_batch),
)

vahydro_batch_add = Function(
    "vahydro_batch_add", vahydro_status,
    """Adds an event: the count = VAHYDRO_OBSERVABLES_KNOWN values from vahydro_observables_get(),
    where that number may be an earlier release's. Its dN_ch/deta must be a number. Any other value
    that is NaN, or beyond count, is left out of that value's average.""",
    ("batch", vahydro_batch), ("count", c_size_t), ("values", Array(c_double)),
)

vahydro_batch_select = Function(
    "vahydro_batch_select", vahydro_status,
    """Chooses the class of centrality from low to high percent, where 0 is the batch's event with
    the most charged particles and 100 that with the fewest. At first, and after an event has been
    added, the class is the whole batch.""",
    ("batch", vahydro_batch), ("low", c_double), ("high", c_double),
)

vahydro_batch_size = Function(
    "vahydro_batch_size", c_size_t,
    """The number of events in the class.""",
    ("batch", vahydro_batch),
)

vahydro_batch_get = Function(
    "vahydro_batch_get", vahydro_status,
    """The averages over the class of the first count observables, and their errors. A mean pT is
    weighted by its yield, and flow by the number of pairs or quadruples. Angles are NaN.""",
    ("batch", vahydro_batch), ("count", c_size_t), ("values", Array(c_double, output=True)),
    ("errors", Array(c_double, output=True)),
)

vahydro_batch_v2_4 = Function(
    "vahydro_batch_v2_4", vahydro_status,
    """The class's v_2{4} = (2 <v_2^2>^2 - <v_2^4>)^(1/4), and its error. It has the sign of the
    number under the root. Outputs that are NULL are skipped.""",
    ("batch", vahydro_batch), ("value", Array(c_double, output=True)),
    ("error", Array(c_double, output=True)),
)

# hadrons.h


class vahydro_sampler(Opaque):
    """It keeps a surface, in 84 bytes an element, and draws hadrons from it."""


VAHYDRO_SAMPLER_ELEMENTS = 0
VAHYDRO_SAMPLER_DIMENSIONS = 1
VAHYDRO_SAMPLER_SURFACE_ENERGY = 2
VAHYDRO_SAMPLER_COLD_ENERGY = 3
VAHYDRO_SAMPLER_COLD_LOSS = 4
VAHYDRO_SAMPLER_FLOORED_ENERGY = 5
VAHYDRO_SAMPLER_FLOOR_GAIN = 6
VAHYDRO_SAMPLER_NEGATIVE_GAIN = 7
VAHYDRO_SAMPLER_HADRON_ENERGY = 8
VAHYDRO_SAMPLER_YIELD = 9
VAHYDRO_SAMPLER_GAS_RATIO = 10
vahydro_sampler_quantity = Choices({
    "elements": 0, "dimensions": 1, "surface_energy": 2, "cold_energy": 3, "cold_loss": 4,
    "floored_energy": 5, "floor_gain": 6, "negative_gain": 7, "hadron_energy": 8, "yield": 9,
    "gas_ratio": 10,
})

VAHYDRO_DOUBT_OPEN = 0
VAHYDRO_DOUBT_GAS = 1
VAHYDRO_DOUBT_NEGATIVE = 2
vahydro_sampler_doubt = Choices({
    "open": 0, "gas": 1, "negative": 2,
})

vahydro_distribution = record(
    ("temperature", c_double, ()), ("z", c_double, ()), ("k", c_double, (6,)),
)

vahydro_stop_function = CFUNCTYPE(
    c_int, c_void_p,
)

vahydro_sampler_create = Function(
    "vahydro_sampler_create", vahydro_sampler,
    """A new sampler, with the built-in hadron list, decays, the seed 1 and no surface.""",
)

vahydro_sampler_free = Function(
    "vahydro_sampler_free", None,
    """Releases a sampler.""",
    ("sampler", vahydro_sampler),
)

vahydro_sampler_message = Function(
    "vahydro_sampler_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("sampler", vahydro_sampler),
)

vahydro_sampler_set_list = Function(
    "vahydro_sampler_set_list", vahydro_status,
    """The hadrons to draw. The sampler must hold no surface.""",
    ("sampler", vahydro_sampler), ("list", vahydro_hadron_list),
)

vahydro_sampler_set_seed = Function(
    "vahydro_sampler_set_seed", vahydro_status,
    """The seed. Give each event its own.""",
    ("sampler", vahydro_sampler), ("seed", c_size_t),
)

vahydro_sampler_set_decays = Function(
    "vahydro_sampler_set_decays", vahydro_status,
    """Whether hadrons decay, 0 or 1. The hadrons that leave the surface are the same either
    way.""",
    ("sampler", vahydro_sampler), ("decays", c_int),
)

vahydro_sampler_set_net = Function(
    "vahydro_sampler_set_net", vahydro_status,
    """Whether the two calls that measure subtract the hadrons that fly back into the fluid: 0, the
    default, or 1. With 1, NEGATIVE_GAIN is 0 after them. A drawn sample always leaves those
    out.""",
    ("sampler", vahydro_sampler), ("net", c_int),
)

vahydro_sampler_set_cold_hadrons = Function(
    "vahydro_sampler_set_cold_hadrons", vahydro_status,
    """Whether vahydro_sampler_add_start() turns cold matter into hadrons: 0, the default, or 1.""",
    ("sampler", vahydro_sampler), ("cold_hadrons", c_int),
)

vahydro_sampler_set_rapidity = Function(
    "vahydro_sampler_set_rapidity", vahydro_status,
    """vahydro_sampler_draw() takes from a boost-invariant surface the hadrons whose rapidity
    before decay is within this limit of 0. It is from 0.01 to 10; the default is 2.""",
    ("sampler", vahydro_sampler), ("limit", c_double),
)

vahydro_sampler_set_threads = Function(
    "vahydro_sampler_set_threads", vahydro_status,
    """The number of threads; 0, the default, leaves it to OpenMP. Results do not depend on it.""",
    ("sampler", vahydro_sampler), ("threads", c_int),
)

vahydro_sampler_set_stop = Function(
    "vahydro_sampler_set_stop", vahydro_status,
    """The two calls that measure ask this function many times a second. Once it keeps telling them
    to stop, they clear the observables and return VAHYDRO_ERR_CALLBACK. If stop is NULL, as it is
    at first, they never do.""",
    ("sampler", vahydro_sampler), ("stop", vahydro_stop_function), ("user_data", Address),
)

vahydro_sampler_clear = Function(
    "vahydro_sampler_clear", vahydro_status,
    """Forgets the surface, for a new event. The settings stay.""",
    ("sampler", vahydro_sampler),
)

vahydro_sampler_add_surface = Function(
    "vahydro_sampler_add_surface", vahydro_status,
    """Adds count elements to the surface, or none if it fails. Their temperatures must be from
    0.02 to 0.5 GeV. Conformal matter is VAHYDRO_ERR_UNSUPPORTED, since no gas of hadrons has P =
    e/3.""",
    ("sampler", vahydro_sampler), ("count", c_size_t), ("elements", Array(vahydro_surface_element)),
)

vahydro_sampler_add_start = Function(
    "vahydro_sampler_add_start", vahydro_status,
    """Accounts for the cold matter in the fields from which a run starts: the cells that are
    already below the freeze-out temperature (GeV), and so lie outside the surface.""",
    ("sampler", vahydro_sampler), ("medium", vahydro_medium), ("fields", vahydro_fields),
    ("temperature", c_double),
)

vahydro_sampler_observe = Function(
    "vahydro_sampler_observe", c_double,
    """A figure of the surface. Those that need samples come from the last call that drew some.""",
    ("sampler", vahydro_sampler), ("quantity", vahydro_sampler_quantity),
)

vahydro_sampler_warning = Function(
    "vahydro_sampler_warning", c_char_p,
    """A sentence for the user if this doubt holds, or else \"\". Ask once the whole surface is
    there. The text lasts until the next such call.""",
    ("sampler", vahydro_sampler), ("doubt", vahydro_sampler_doubt),
)

vahydro_sampler_distribution = Function(
    "vahydro_sampler_distribution", vahydro_status,
    """The distribution that carries an element's energy and stress. Returns VAHYDRO_ADJUSTED if
    the stress had to be changed: a pressure was below 0.001 e, or their sum above 0.95 e.""",
    ("sampler", vahydro_sampler), ("element", Array(vahydro_surface_element)),
    ("distribution", Array(vahydro_distribution, output=True)),
)

vahydro_sampler_draw = Function(
    "vahydro_sampler_draw", vahydro_status,
    """Draws the sample of this number, and keeps it in place of the last.""",
    ("sampler", vahydro_sampler), ("sample", c_size_t),
)

vahydro_sampler_size = Function(
    "vahydro_sampler_size", c_size_t,
    """The number of particles in the sample that it keeps.""",
    ("sampler", vahydro_sampler),
)

vahydro_sampler_get_particles = Function(
    "vahydro_sampler_get_particles", vahydro_status,
    """Copies that sample into count = vahydro_sampler_size() particles.""",
    ("sampler", vahydro_sampler), ("count", c_size_t),
    ("particles", Array(vahydro_particle, output=True)),
)

vahydro_sampler_measure = Function(
    "vahydro_sampler_measure", vahydro_status,
    """Replaces the observables by those of this many samples, which are drawn for the purpose and
    not kept. A sample of a boost-invariant surface is here one unit of rapidity.""",
    ("sampler", vahydro_sampler), ("samples", c_size_t), ("observables", vahydro_observables),
)

vahydro_sampler_measure_to = Function(
    "vahydro_sampler_measure_to", vahydro_status,
    """The same with as many samples as bring the error of v_2 down to this one, from 1e-5 to 1.
    Returns VAHYDRO_ADJUSTED if it gave up because the surface has next to no charged hadrons in
    the cuts.""",
    ("sampler", vahydro_sampler), ("v2_error", c_double), ("observables", vahydro_observables),
)

# measurements.h


class vahydro_measurements(Opaque):
    """The rows, and what each event contributes to them."""


vahydro_measurements_create = Function(
    "vahydro_measurements_create", vahydro_measurements,
    """A new table, of no row and no event.""",
)

vahydro_measurements_free = Function(
    "vahydro_measurements_free", None,
    """Releases a table.""",
    ("measurements", vahydro_measurements),
)

vahydro_measurements_message = Function(
    "vahydro_measurements_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("measurements", vahydro_measurements),
)

vahydro_measurements_read = Function(
    "vahydro_measurements_read", vahydro_status,
    """Adds the rows of a file, or none if it fails. The table must hold no event.""",
    ("measurements", vahydro_measurements), ("path", c_char_p),
)

vahydro_measurements_add_rows = Function(
    "vahydro_measurements_add_rows", vahydro_status,
    """The same for rows in a text, such as \"yield charged 0 5 eta -0.5 0.5 0 inf\".""",
    ("measurements", vahydro_measurements), ("text", c_char_p),
)

vahydro_measurements_size = Function(
    "vahydro_measurements_size", c_size_t,
    """The number of rows.""",
    ("measurements", vahydro_measurements),
)

vahydro_measurements_row = Function(
    "vahydro_measurements_row", c_char_p,
    """A row as text, with its data if it has any; \"\" after the last.""",
    ("measurements", vahydro_measurements), ("index", c_size_t),
)

vahydro_measurements_set_centrality = Function(
    "vahydro_measurements_set_centrality", vahydro_status,
    """The events that follow are a fair sample of this range of centrality, in percent. It is 0 to
    100 at first. The ranges of one table must be equal or lie apart.""",
    ("measurements", vahydro_measurements), ("low", c_double), ("high", c_double),
)

vahydro_measurements_sample = Function(
    "vahydro_measurements_sample", vahydro_status,
    """Adds the event of a sampler, from so many samples, or with 0 from enough for this error of
    v_2. Unless they are NULL, the observables are replaced by those of the same hadrons.""",
    ("measurements", vahydro_measurements), ("sampler", vahydro_sampler), ("samples", c_size_t),
    ("v2_error", c_double), ("observables", vahydro_observables),
)

vahydro_measurements_add_particles = Function(
    "vahydro_measurements_add_particles", vahydro_status,
    """Adds one sample of count particles, such as an afterburner's, to an event that the next call
    completes.""",
    ("measurements", vahydro_measurements), ("count", c_size_t),
    ("particles", Array(vahydro_particle)),
)

vahydro_measurements_end_event = Function(
    "vahydro_measurements_end_event", vahydro_status,
    """Makes an event of those samples.""",
    ("measurements", vahydro_measurements),
)

vahydro_measurements_join = Function(
    "vahydro_measurements_join", vahydro_status,
    """Adds the events of another table, which must have counted the same particles or more. A
    table of no row takes the other's rows too.""",
    ("measurements", vahydro_measurements), ("other", vahydro_measurements),
)

vahydro_measurements_save = Function(
    "vahydro_measurements_save", vahydro_status,
    """Writes what each event contributes.""",
    ("measurements", vahydro_measurements), ("path", c_char_p),
)

vahydro_measurements_load = Function(
    "vahydro_measurements_load", vahydro_status,
    """Adds the events of such a file, or of several that were joined end to end; none if it
    fails.""",
    ("measurements", vahydro_measurements), ("path", c_char_p),
)

vahydro_measurements_events = Function(
    "vahydro_measurements_events", c_size_t,
    """The number of events.""",
    ("measurements", vahydro_measurements),
)

vahydro_measurements_get = Function(
    "vahydro_measurements_get", vahydro_status,
    """For count = vahydro_measurements_size() rows: the model's values, their statistical errors,
    and the pulls (model - data) / (the data's error). Outputs that are NULL are skipped. A row
    without data has the pull NaN, and one whose class holds fewer than two events is all NaN.""",
    ("measurements", vahydro_measurements), ("count", c_size_t),
    ("values", Array(c_double, output=True)), ("errors", Array(c_double, output=True)),
    ("pulls", Array(c_double, output=True)),
)

vahydro_measurements_write = Function(
    "vahydro_measurements_write", vahydro_status,
    """Writes the rows with those columns, and chi^2, which is the sum of the squared pulls.""",
    ("measurements", vahydro_measurements), ("path", c_char_p),
)

# medium_io.h

vahydro_medium_read_eos = Function(
    "vahydro_medium_read_eos", vahydro_status,
    """vahydro_medium_set_eos_table() from a file of up to 256 MiB: text with the columns e P s T
    or e P T, or with a line that names them, or the binary file of MUSIC or osu-hydro.""",
    ("medium", vahydro_medium), ("path", c_char_p),
)

vahydro_medium_read_eta_s = Function(
    "vahydro_medium_read_eta_s", vahydro_status,
    """vahydro_medium_set_eta_s_table() from a text file of two columns, T (GeV) and eta/s.""",
    ("medium", vahydro_medium), ("path", c_char_p),
)

vahydro_medium_read_zeta_s = Function(
    "vahydro_medium_read_zeta_s", vahydro_status,
    """The same for zeta/s.""",
    ("medium", vahydro_medium), ("path", c_char_p),
)

vahydro_medium_note_key = Function(
    "vahydro_medium_note_key", c_char_p,
    """A medium is stored as notes: pairs of a key and a value, each one word. This is the key with
    an index from 0, or \"\" after the last.""",
    ("index", c_size_t),
)

vahydro_medium_note = Function(
    "vahydro_medium_note", c_char_p,
    """The value of a note, or \"\" if the medium needs no such note. The text lasts until the next
    call with this medium. The result is NULL if the key is unknown, if memory runs out, or if the
    note stands for a callback, which cannot be stored; the message says which.""",
    ("medium", vahydro_medium), ("key", c_char_p),
)

vahydro_medium_set_note = Function(
    "vahydro_medium_set_note", vahydro_status,
    """Sets what a note holds; the value \"\" changes nothing. The notes of a medium, given to a
    new one in the order of their keys, make it the same to the bit.""",
    ("medium", vahydro_medium), ("key", c_char_p), ("value", c_char_p),
)

# io.h

VAHYDRO_TABLE_VERSION = 2

VAHYDRO_PACK_BYTES = 640


class vahydro_reader(Opaque):
    """Reads a file: open it, set what the file does not say, and read it. Settings last from one
    file to the next. A message names the file, the line and the cause."""


class vahydro_writer(Opaque):
    """Writes files. Each is written as PATH.partial, and replaces PATH only once it is complete. A
    PATH that is a device, a pipe or a symbolic link is written directly."""


VAHYDRO_FORMAT_NONE = 0
VAHYDRO_FORMAT_TABLE = 1
VAHYDRO_FORMAT_TRENTO = 2
VAHYDRO_FORMAT_IPGLASMA = 3
VAHYDRO_FORMAT_TMUNU = 4
VAHYDRO_FORMAT_BLOCK_ENERGY = 5
VAHYDRO_FORMAT_BLOCK_ENTROPY = 6
VAHYDRO_FORMAT_MUSIC_GUBSER = 7
VAHYDRO_FORMAT_TRENTO3D = 8
vahydro_format = Choices({
    "none": 0, "table": 1, "trento": 2, "ipglasma": 3, "tmunu": 4, "block_energy": 5,
    "block_entropy": 6, "music_gubser": 7, "trento3d": 8,
})

VAHYDRO_READER_NORM = 0
VAHYDRO_READER_ANISOTROPY = 1
VAHYDRO_READER_DEFAULT_TAU = 2
VAHYDRO_READER_DETA = 3
vahydro_reader_setting = Choices({
    "norm": 0, "anisotropy": 1, "default_tau": 2, "deta": 3,
})

vahydro_byte_source = CFUNCTYPE(
    c_int, c_void_p, c_int, c_void_p,
)

vahydro_format_name = Function(
    "vahydro_format_name", c_char_p,
    """A format's name, such as \"block-energy\"; \"\" for VAHYDRO_FORMAT_NONE and beyond the
    last.""",
    ("format", vahydro_format),
)

vahydro_reader_create = Function(
    "vahydro_reader_create", vahydro_reader,
    """A new reader, with the default medium, xi = 0, norm = 15 GeV, and no time or cell size.""",
)

vahydro_reader_free = Function(
    "vahydro_reader_free", None,
    """Releases a reader and closes its file.""",
    ("reader", vahydro_reader),
)

vahydro_reader_message = Function(
    "vahydro_reader_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("reader", vahydro_reader),
)

vahydro_reader_set_medium = Function(
    "vahydro_reader_set_medium", vahydro_status,
    """The medium, which turns a temperature or an entropy density into e, and gives P(e).""",
    ("reader", vahydro_reader), ("medium", vahydro_medium),
)

vahydro_reader_set_format = Function(
    "vahydro_reader_set_format", vahydro_status,
    """Reads files in this format. VAHYDRO_FORMAT_NONE, the default, leaves it to their content.""",
    ("reader", vahydro_reader), ("format", vahydro_format),
)

vahydro_reader_set_tau = Function(
    "vahydro_reader_set_tau", vahydro_status,
    """The time (fm), > 0, of a file that states none. A file that states another is refused.""",
    ("reader", vahydro_reader), ("tau", c_double),
)

vahydro_reader_set_default_tau = Function(
    "vahydro_reader_set_default_tau", vahydro_status,
    """The time (fm), > 0, if neither the file nor vahydro_reader_set_tau gives one. It does not
    apply to another program's file that carries flow or stress.""",
    ("reader", vahydro_reader), ("tau", c_double),
)

vahydro_reader_set_spacing = Function(
    "vahydro_reader_set_spacing", vahydro_status,
    """The cell size (fm), > 0, of a file that implies none. A file that implies another is
    refused.""",
    ("reader", vahydro_reader), ("spacing", c_double),
)

vahydro_reader_set_deta = Function(
    "vahydro_reader_set_deta", vahydro_status,
    """The same for the distance in eta between slices, > 0.""",
    ("reader", vahydro_reader), ("deta", c_double),
)

vahydro_reader_set_eta_max = Function(
    "vahydro_reader_set_eta_max", vahydro_status,
    """The first slice of a text file of trento3d lies at -eta_max, that program's setting of this
    name. Without it the slices are centred on 0.""",
    ("reader", vahydro_reader), ("eta_max", c_double),
)

vahydro_reader_set_xi = Function(
    "vahydro_reader_set_xi", vahydro_status,
    """The anisotropy, > -1, that gives P_L/e where a file has none.""",
    ("reader", vahydro_reader), ("xi", c_double),
)

vahydro_reader_set_pl_over_pt = Function(
    "vahydro_reader_set_pl_over_pt", vahydro_status,
    """In place of xi, the ratio P_L/P_T > 0.""",
    ("reader", vahydro_reader), ("pl_over_pt", c_double),
)

vahydro_reader_set_norm = Function(
    "vahydro_reader_set_norm", vahydro_status,
    """The factor (GeV), > 0, in e = norm T_R / tau.""",
    ("reader", vahydro_reader), ("norm", c_double),
)

vahydro_reader_set_entropy_norm = Function(
    "vahydro_reader_set_entropy_norm", vahydro_status,
    """In place of that, the factor, > 0, in the entropy density s = norm T_R / tau.""",
    ("reader", vahydro_reader), ("norm", c_double),
)

vahydro_reader_set_scale = Function(
    "vahydro_reader_set_scale", vahydro_status,
    """A factor, > 0, on the energy density and the stress of every state. It starts at 1.""",
    ("reader", vahydro_reader), ("scale", c_double),
)

vahydro_reader_set_middle_slice = Function(
    "vahydro_reader_set_middle_slice", vahydro_status,
    """A state with several slices in eta gives three-dimensional fields. With middle_only = 1 it
    gives its middle slice, as boost-invariant fields.""",
    ("reader", vahydro_reader), ("middle_only", c_int),
)

vahydro_reader_set_slices = Function(
    "vahydro_reader_set_slices", vahydro_status,
    """Keeps only so many slices of a three-dimensional state, from the index `first` on, and never
    holds the others. 0 slices means all. A boost-invariant state is read as it is.""",
    ("reader", vahydro_reader), ("first", c_size_t), ("slices", c_size_t),
)

vahydro_reader_open = Function(
    "vahydro_reader_open", vahydro_status,
    """Opens a file, which may be a pipe, and reads as far as its first row of numbers.""",
    ("reader", vahydro_reader), ("path", c_char_p),
)

vahydro_reader_open_stream = Function(
    "vahydro_reader_open_stream", vahydro_status,
    """The same for bytes that the caller supplies, as from a compressed file. `name` stands in the
    messages. user_data, which may be NULL, must last until the file is closed.""",
    ("reader", vahydro_reader), ("name", c_char_p), ("source", vahydro_byte_source),
    ("user_data", Address),
)

vahydro_reader_next_event = Function(
    "vahydro_reader_next_event", vahydro_status,
    """Steps through a file of many events: the first call selects the first event, and each later
    call the next, whether or not the last could be read. The format, notes and time are then the
    event's. `found` receives 1, or 0 at the end. The end, or a failure, closes the file.""",
    ("reader", vahydro_reader), ("found", Array(c_int, output=True)),
)

vahydro_reader_format = Function(
    "vahydro_reader_format", vahydro_format,
    """The format of the file last opened.""",
    ("reader", vahydro_reader),
)

vahydro_reader_note = Function(
    "vahydro_reader_note", c_char_p,
    """The value of \"key = value\" above the first row of the file last opened, or \"\" if there
    is none. Letter case in the key does not matter. The text lasts until the next file is
    opened.""",
    ("reader", vahydro_reader), ("key", c_char_p),
)

vahydro_reader_number = Function(
    "vahydro_reader_number", c_double,
    """That value as a number; NaN if it is none. The keys b, npart, mult, e2 to e5 and seed
    identify an event.""",
    ("reader", vahydro_reader), ("key", c_char_p),
)

vahydro_reader_tau = Function(
    "vahydro_reader_tau", c_double,
    """The time (fm) that the file last opened states; NaN if it states none.""",
    ("reader", vahydro_reader),
)

vahydro_reader_read_fields = Function(
    "vahydro_reader_read_fields", vahydro_status,
    """Replaces the fields by the state in the open file, and closes it unless
    vahydro_reader_next_event is stepping through it. Returns VAHYDRO_ADJUSTED if part of the file
    was changed or left out, and the message says how much. If it fails, the fields stay as they
    were.""",
    ("reader", vahydro_reader), ("fields", vahydro_fields),
)

vahydro_reader_convert_thickness = Function(
    "vahydro_reader_convert_thickness", vahydro_status,
    """The same for a TRENTo event in memory: count = N N values of T_R (1/fm^2) with x running
    fastest, and their integral over the plane, `mult`, or NaN if that is not known. An open file
    is closed.""",
    ("reader", vahydro_reader), ("mult", c_double), ("count", c_size_t),
    ("thickness", Array(c_double)), ("fields", vahydro_fields),
)

vahydro_reader_convert_thickness_3d = Function(
    "vahydro_reader_convert_thickness_3d", vahydro_status,
    """The same for an event of trento3d: count = nx ny neta values of T_R with eta running fastest
    and y slowest, on cells of dxy (fm) by dxy by deta. With neta = 1 it is boost-invariant.""",
    ("reader", vahydro_reader), ("nx", c_size_t), ("ny", c_size_t), ("neta", c_size_t),
    ("dxy", c_double), ("deta", c_double), ("count", c_size_t), ("thickness", Array(c_double)),
    ("fields", vahydro_fields),
)

vahydro_reader_convert_ipglasma = Function(
    "vahydro_reader_convert_ipglasma", vahydro_status,
    """The same for an event of IP-Glasma at tau (fm), or NaN if that is not known: count = 15 nx
    ny values, which are columns 4 to 18 of its rows, with y running faster than x. The cells are
    dx by dy, and the first is at x0, y0 (all in fm).""",
    ("reader", vahydro_reader), ("tau", c_double), ("nx", c_size_t), ("ny", c_size_t),
    ("dx", c_double), ("dy", c_double), ("x0", c_double), ("y0", c_double), ("count", c_size_t),
    ("values", Array(c_double)), ("fields", vahydro_fields),
)

vahydro_reader_convert_fields = Function(
    "vahydro_reader_convert_fields", vahydro_status,
    """The same, in place, for fields of the medium `origin` that were stored in some other way.""",
    ("reader", vahydro_reader), ("origin", vahydro_medium), ("fields", vahydro_fields),
)

vahydro_reader_convert_event = Function(
    "vahydro_reader_convert_event", vahydro_status,
    """Replaces the fields by the generator's present event, with the reader's tau, norm and
    anisotropy, as if TRENTo had written it. The cell size is the generator's.""",
    ("reader", vahydro_reader), ("generator", vahydro_generator), ("fields", vahydro_fields),
)

vahydro_generator_set_nucleus = Function(
    "vahydro_generator_set_nucleus", vahydro_status,
    """Replaces one nucleus of a generator's system, and fits the grid to the pair; the cross
    section stays. The description (doc/generator.md) is a name such as \"U\", a density such as
    \"A=238,R=6.81,a=0.6,beta2=0.28\", or a binary file of configurations as \"A=16,file=PATH\".""",
    ("generator", vahydro_generator), ("side", vahydro_side), ("description", c_char_p),
)

vahydro_reader_description = Function(
    "vahydro_reader_description", c_char_p,
    """How the last state was read, in one sentence: the format, which index is x, the unit, the
    grid, the time and every factor. It is \"\" unless the last read succeeded.""",
    ("reader", vahydro_reader),
)

vahydro_reader_took = Function(
    "vahydro_reader_took", c_int,
    """1 if the last state depended on this setting, and 0 if not.""",
    ("reader", vahydro_reader), ("setting", vahydro_reader_setting),
)

vahydro_reader_neta = Function(
    "vahydro_reader_neta", c_size_t,
    """The number of slices that the last state has in all, kept or not; 0 if it is
    boost-invariant. Until it is read, this is the number that the open file's header states, or
    0.""",
    ("reader", vahydro_reader),
)

vahydro_reader_read_eta_s = Function(
    "vahydro_reader_read_eta_s", vahydro_status,
    """Reads the open file as a table of a rising T (GeV) and eta/s > 0, and closes it. Further
    columns are skipped if a line names them all. The arrays have room for count values, and `rows`
    receives the number that were filled.""",
    ("reader", vahydro_reader), ("count", c_size_t), ("temperature", Array(c_double, output=True)),
    ("eta_s", Array(c_double, output=True)), ("rows", Array(c_size_t, output=True)),
)

vahydro_reader_read_zeta_s = Function(
    "vahydro_reader_read_zeta_s", vahydro_status,
    """The same for zeta/s >= 0.""",
    ("reader", vahydro_reader), ("count", c_size_t), ("temperature", Array(c_double, output=True)),
    ("zeta_s", Array(c_double, output=True)), ("rows", Array(c_size_t, output=True)),
)

vahydro_writer_create = Function(
    "vahydro_writer_create", vahydro_writer,
    """A new writer, with the default medium and no notes.""",
)

vahydro_writer_free = Function(
    "vahydro_writer_free", None,
    """Releases a writer. A table or surface that was not closed is discarded.""",
    ("writer", vahydro_writer),
)

vahydro_writer_message = Function(
    "vahydro_writer_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("writer", vahydro_writer),
)

vahydro_writer_set_medium = Function(
    "vahydro_writer_set_medium", vahydro_status,
    """The medium that gives a table's T, and that the table records. Of a conformal medium with a
    constant eta/s it records only dof; vahydro_settings_write() adds the rest.""",
    ("writer", vahydro_writer), ("medium", vahydro_medium),
)

vahydro_writer_set_note = Function(
    "vahydro_writer_set_note", vahydro_status,
    """Puts \"# key = value\" in the tables that follow, in place of any earlier value. Both are
    single words of letters, digits and _ - + . / and the value may also hold a colon. The writer's
    own keys are refused: vahydro-table-version, tau, dof, nx, ny, dx and dy. A three-dimensional
    table has its own neta and deta.""",
    ("writer", vahydro_writer), ("key", c_char_p), ("value", c_char_p),
)

vahydro_writer_write_fields = Function(
    "vahydro_writer_write_fields", vahydro_status,
    """Writes a field table with 17 digits, from which a reader gets the same fields to the bit.""",
    ("writer", vahydro_writer), ("path", c_char_p), ("fields", vahydro_fields),
)

vahydro_writer_open_table = Function(
    "vahydro_writer_open_table", vahydro_status,
    """Begins a three-dimensional field table of neta slices, which then come in parts.""",
    ("writer", vahydro_writer), ("path", c_char_p), ("neta", c_size_t),
)

vahydro_writer_add_slices = Function(
    "vahydro_writer_add_slices", vahydro_status,
    """Appends the slices that follow those so far, at the same time and on the same transverse
    grid.""",
    ("writer", vahydro_writer), ("fields", vahydro_fields),
)

vahydro_writer_pack_slices = Function(
    "vahydro_writer_pack_slices", vahydro_status,
    """Makes a pack: the text of these slices, in memory, for another writer with the same medium
    and the same build of the library. Several threads or ranks can so share the work on one file.
    `pack` has `room` bytes, at least VAHYDRO_PACK_BYTES times one more than the cells; `size`
    receives how many were filled.""",
    ("writer", vahydro_writer), ("fields", vahydro_fields), ("room", c_size_t), ("pack", Address),
    ("size", Array(c_size_t, output=True)),
)

vahydro_writer_add_packed_slices = Function(
    "vahydro_writer_add_packed_slices", vahydro_status,
    """Like vahydro_writer_add_slices(), for slices that come as a pack.""",
    ("writer", vahydro_writer), ("size", c_size_t), ("pack", Address),
)

vahydro_writer_close_table = Function(
    "vahydro_writer_close_table", vahydro_status,
    """Completes the open table. If slices are missing or could not be written, it is discarded.""",
    ("writer", vahydro_writer),
)

vahydro_writer_open_surface = Function(
    "vahydro_writer_open_surface", vahydro_status,
    """Begins a freeze-out surface in the format of iS3D (mode 1). handover.h has other formats.""",
    ("writer", vahydro_writer), ("path", c_char_p),
)

vahydro_writer_add_surface = Function(
    "vahydro_writer_add_surface", vahydro_status,
    """Appends count elements to the open surface.""",
    ("writer", vahydro_writer), ("count", c_size_t), ("elements", Array(vahydro_surface_element)),
)

vahydro_writer_close_surface = Function(
    "vahydro_writer_close_surface", vahydro_status,
    """Completes the open surface. If any part could not be written, it is discarded.""",
    ("writer", vahydro_writer),
)

# handover.h

VAHYDRO_SURFACE_IS3D = 0
VAHYDRO_SURFACE_ISS = 1
VAHYDRO_SURFACE_FRZOUT = 2
VAHYDRO_SURFACE_SMASH = 3
vahydro_surface_format = Choices({
    "is3d": 0, "iss": 1, "frzout": 2, "smash": 3,
})

VAHYDRO_PARTICLES_SMASH = 0
VAHYDRO_PARTICLES_URQMD = 1
vahydro_particle_format = Choices({
    "smash": 0, "urqmd": 1,
})

vahydro_reader_open_surface = Function(
    "vahydro_reader_open_surface", vahydro_status,
    """Like vahydro_reader_open(), for a surface that may be binary. The temperature (GeV) is for a
    file of frzout, which has none; with 0 such a file is refused.""",
    ("reader", vahydro_reader), ("path", c_char_p), ("temperature", c_double),
)

vahydro_reader_read_surface = Function(
    "vahydro_reader_read_surface", vahydro_status,
    """Reads up to count more elements from the open file: a surface in any of the formats above,
    or in MUSIC's text. `rows` receives their number. When that is below count, or the call fails,
    the file has been closed. The files of frzout and SMASH get their e and P from the reader's
    medium.""",
    ("reader", vahydro_reader), ("count", c_size_t),
    ("elements", Array(vahydro_surface_element, output=True)),
    ("rows", Array(c_size_t, output=True)),
)

vahydro_reader_surface_format = Function(
    "vahydro_reader_surface_format", vahydro_surface_format,
    """The format in which the last element was read; MUSIC's text counts as
    VAHYDRO_SURFACE_ISS.""",
    ("reader", vahydro_reader),
)

vahydro_writer_open_surface_as = Function(
    "vahydro_writer_open_surface_as", vahydro_status,
    """Like vahydro_writer_open_surface(), for any sampler. `dimensions` is 2 for a boost-invariant
    surface, and else 3. Closing a surface for iSS also writes the file music_input that it needs
    beside it, unless there is one.""",
    ("writer", vahydro_writer), ("path", c_char_p), ("format", vahydro_surface_format),
    ("dimensions", c_int),
)

vahydro_writer_set_surface_rapidity = Function(
    "vahydro_writer_set_surface_rapidity", vahydro_status,
    """The SMASH sampler knows no boost invariance, so it gets copies of such a surface that cover
    |eta| < limit. The limit is from 0.01 to 10, and 2 by default. No surface may be open.""",
    ("writer", vahydro_writer), ("limit", c_double),
)

vahydro_writer_pack_surface = Function(
    "vahydro_writer_pack_surface", vahydro_status,
    """Like vahydro_writer_pack_slices(), for count elements of a three-dimensional surface.""",
    ("writer", vahydro_writer), ("format", vahydro_surface_format), ("count", c_size_t),
    ("elements", Array(vahydro_surface_element)), ("room", c_size_t), ("pack", Address),
    ("size", Array(c_size_t, output=True)),
)

vahydro_writer_add_packed_surface = Function(
    "vahydro_writer_add_packed_surface", vahydro_status,
    """Appends such a pack to the open surface, which must be three-dimensional and in its
    format.""",
    ("writer", vahydro_writer), ("size", c_size_t), ("pack", Address),
)

vahydro_writer_open_particles = Function(
    "vahydro_writer_open_particles", vahydro_status,
    """Begins a file of particles.""",
    ("writer", vahydro_writer), ("path", c_char_p), ("format", vahydro_particle_format),
)

vahydro_writer_add_particles = Function(
    "vahydro_writer_add_particles", vahydro_status,
    """Appends one sample of count particles. Each is written 0.01 fm further in time along its
    path, because afterburners cannot have several at one point. UrQMD is given no empty sample.""",
    ("writer", vahydro_writer), ("count", c_size_t), ("particles", Array(vahydro_particle)),
)

vahydro_writer_close_particles = Function(
    "vahydro_writer_close_particles", vahydro_status,
    """Completes the open file of particles. If any part could not be written, it is discarded.""",
    ("writer", vahydro_writer),
)

# settings.h


class vahydro_settings(Opaque):
    """All that shapes a run, apart from its start. At first they are those of a new
    vahydro_grid."""


vahydro_settings_create = Function(
    "vahydro_settings_create", vahydro_settings,
    """New settings.""",
)

vahydro_settings_free = Function(
    "vahydro_settings_free", None,
    """Releases settings.""",
    ("settings", vahydro_settings),
)

vahydro_settings_message = Function(
    "vahydro_settings_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("settings", vahydro_settings),
)

vahydro_settings_key = Function(
    "vahydro_settings_key", c_char_p,
    """The key with an index from 0, or \"\" after the last. The medium's come first.""",
    ("index", c_size_t),
)

vahydro_settings_key_version = Function(
    "vahydro_settings_key_version", c_int,
    """The oldest version of field tables in which a key names a setting; 0 if there is no such
    key. In a table of an older version it is a note like any other.""",
    ("key", c_char_p),
)

vahydro_settings_set = Function(
    "vahydro_settings_set", vahydro_status,
    """Changes one setting, such as \"boundary\" to \"periodic\"; the value \"\" changes
    nothing.""",
    ("settings", vahydro_settings), ("key", c_char_p), ("value", c_char_p),
)

vahydro_settings_get = Function(
    "vahydro_settings_get", c_char_p,
    """The value that gives a setting back to the bit, or \"\" if the run has no use for it. The
    text lasts until the next call with these settings. The result is NULL for an unknown key, and
    for a callback of the medium; the message says which.""",
    ("settings", vahydro_settings), ("key", c_char_p),
)

vahydro_settings_set_medium = Function(
    "vahydro_settings_set_medium", vahydro_status,
    """Replaces the medium.""",
    ("settings", vahydro_settings), ("medium", vahydro_medium),
)

vahydro_settings_get_medium = Function(
    "vahydro_settings_get_medium", vahydro_status,
    """Gives `medium` the settings' own, for a reader or a sampler.""",
    ("settings", vahydro_settings), ("medium", vahydro_medium),
)

vahydro_settings_version = Function(
    "vahydro_settings_version", c_int,
    """The oldest version of field tables that can hold the settings; 0 for NULL.""",
    ("settings", vahydro_settings),
)

vahydro_settings_read = Function(
    "vahydro_settings_read", vahydro_status,
    """Replaces the settings by those in the file that the reader opened last. Any that it does not
    store go back to their defaults. Returns VAHYDRO_ADJUSTED for the model \"exact\", since fields
    alone do not restart the Boltzmann equation.""",
    ("settings", vahydro_settings), ("reader", vahydro_reader),
)

vahydro_settings_write = Function(
    "vahydro_settings_write", vahydro_status,
    """Makes a writer store the settings in its tables. Notes that it already has stay, unless they
    have the same key, so take a new writer for other settings.""",
    ("settings", vahydro_settings), ("writer", vahydro_writer),
)

vahydro_settings_apply = Function(
    "vahydro_settings_apply", vahydro_status,
    """Gives a solver the settings, for its next start. Its threads and instructions stay.""",
    ("settings", vahydro_settings), ("grid", vahydro_grid),
)

# simulation.h


class vahydro_simulation(Opaque):
    """The settings of a run, and its results."""


vahydro_simulation_create = Function(
    "vahydro_simulation_create", vahydro_simulation,
    """A new simulation, in which every key has its default.""",
)

vahydro_simulation_free = Function(
    "vahydro_simulation_free", None,
    """Releases a simulation. Of a run that has not finished, only what was saved stays on the
    disk.""",
    ("simulation", vahydro_simulation),
)

vahydro_simulation_message = Function(
    "vahydro_simulation_message", c_char_p,
    """The cause of the last status other than VAHYDRO_OK.""",
    ("simulation", vahydro_simulation),
)

vahydro_simulation_key = Function(
    "vahydro_simulation_key", c_char_p,
    """The key with an index from 0, or \"\" after the last.""",
    ("index", c_size_t),
)

vahydro_simulation_set = Function(
    "vahydro_simulation_set", vahydro_status,
    """Sets a key for the next start, such as \"eos\" to \"qcd\"; _ may stand for - in the key. A
    switch takes \"yes\" or \"no\", and \"\" gives any key its default again. The key \"config\"
    reads a file of settings at once. Other files that keys name are read at the next start, and
    then not again until a setting changes.""",
    ("simulation", vahydro_simulation), ("key", c_char_p), ("value", c_char_p),
)

vahydro_simulation_get = Function(
    "vahydro_simulation_get", c_char_p,
    """The value that a key was given, or its default, or \"\" if it has neither. The text lasts
    until the key is set. The result is NULL if there is no such key.""",
    ("simulation", vahydro_simulation), ("key", c_char_p),
)

vahydro_simulation_set_medium = Function(
    "vahydro_simulation_set_medium", vahydro_status,
    """A medium in place of the default one, and of any that an input has stored. Keys of the
    medium still change it.""",
    ("simulation", vahydro_simulation), ("medium", vahydro_medium),
)

vahydro_simulation_set_stop = Function(
    "vahydro_simulation_set_stop", vahydro_status,
    """The function is asked before each step, and many times a second while hadrons are sampled.
    If it says so, the run is saved where that is possible, and fails with VAHYDRO_ERR_CALLBACK. If
    stop is NULL, as it is at first, it never does.""",
    ("simulation", vahydro_simulation), ("stop", vahydro_stop_function), ("user_data", Address),
)

vahydro_simulation_run = Function(
    "vahydro_simulation_run", vahydro_status,
    """Runs a whole event: vahydro_simulation_start(), and then vahydro_simulation_finish().""",
    ("simulation", vahydro_simulation), ("input", c_char_p),
)

vahydro_simulation_start = Function(
    "vahydro_simulation_start", vahydro_status,
    """Begins a run in place of the last. The input is \"glauber\" for the built-in generator, or
    the path of a text file, or \"\" for the value of the key \"input\". Settings that contradict
    each other are refused here. Returns VAHYDRO_ADJUSTED if the limiter changed the start.""",
    ("simulation", vahydro_simulation), ("input", c_char_p),
)

vahydro_simulation_start_stream = Function(
    "vahydro_simulation_start_stream", vahydro_status,
    """The same from a text file whose bytes the caller supplies, as for
    vahydro_reader_open_stream(). user_data may be NULL.""",
    ("simulation", vahydro_simulation), ("name", c_char_p), ("bytes", vahydro_byte_source),
    ("user_data", Address),
)

vahydro_simulation_start_fields = Function(
    "vahydro_simulation_start_fields", vahydro_status,
    """The same from a copy of these fields.""",
    ("simulation", vahydro_simulation), ("fields", vahydro_fields),
)

vahydro_simulation_step = Function(
    "vahydro_simulation_step", vahydro_status,
    """Takes one step in time, or returns VAHYDRO_ENDED if none is left to take. After a failure
    the run cannot go on, but keeps its last good state.""",
    ("simulation", vahydro_simulation),
)

vahydro_simulation_finish = Function(
    "vahydro_simulation_finish", vahydro_status,
    """Takes the steps that are left, samples the hadrons, and completes the files.""",
    ("simulation", vahydro_simulation),
)

vahydro_simulation_save = Function(
    "vahydro_simulation_save", vahydro_status,
    """Writes a checkpoint into the folder \"output\". Any later start there with the same settings
    and input, by a handle or by vahydro-evolve, goes on from it.""",
    ("simulation", vahydro_simulation),
)

vahydro_simulation_observe = Function(
    "vahydro_simulation_observe", c_double,
    """A figure of the run so far, by the name of its column in summary.dat or history.dat, such as
    \"dE_deta\" or \"dNch_deta\". It is NaN if the run has no such figure, or not yet.""",
    ("simulation", vahydro_simulation), ("name", c_char_p),
)

vahydro_simulation_column = Function(
    "vahydro_simulation_column", c_char_p,
    """The name of the column of this run's summary with an index from 0, or \"\" after the
    last.""",
    ("simulation", vahydro_simulation), ("index", c_size_t),
)

vahydro_simulation_warning = Function(
    "vahydro_simulation_warning", c_char_p,
    """The warning of this run with an index from 0, or \"\" after the last. They are all that
    vahydro-evolve prints with --quiet. The text lasts until the next start.""",
    ("simulation", vahydro_simulation), ("index", c_size_t),
)

vahydro_simulation_history_size = Function(
    "vahydro_simulation_history_size", c_size_t,
    """The number of rows in the history: one for the start, and one for each step.""",
    ("simulation", vahydro_simulation),
)

vahydro_simulation_get_history = Function(
    "vahydro_simulation_get_history", vahydro_status,
    """Copies one figure, with a name from vahydro_grid_quantity_name(), of all count =
    vahydro_simulation_history_size() rows.""",
    ("simulation", vahydro_simulation), ("name", c_char_p), ("count", c_size_t),
    ("values", Array(c_double, output=True)),
)

vahydro_simulation_surface_size = Function(
    "vahydro_simulation_surface_size", c_size_t,
    """The number of elements of the freeze-out surface so far; 0 with the key \"no-surface\".""",
    ("simulation", vahydro_simulation),
)

vahydro_simulation_get_surface = Function(
    "vahydro_simulation_get_surface", vahydro_status,
    """Copies all count = vahydro_simulation_surface_size() of them.""",
    ("simulation", vahydro_simulation), ("count", c_size_t),
    ("elements", Array(vahydro_surface_element, output=True)),
)

vahydro_simulation_get_fields = Function(
    "vahydro_simulation_get_fields", vahydro_status,
    """Replaces the fields by the present state.""",
    ("simulation", vahydro_simulation), ("fields", vahydro_fields),
)

vahydro_simulation_get_medium = Function(
    "vahydro_simulation_get_medium", vahydro_status,
    """Gives `medium` that of the run, which turns its energy densities into temperatures.""",
    ("simulation", vahydro_simulation), ("medium", vahydro_medium),
)

vahydro_simulation_get_observables = Function(
    "vahydro_simulation_get_observables", vahydro_status,
    """Replaces the observables by those of a finished run with hadrons, for their errors and
    curves.""",
    ("simulation", vahydro_simulation), ("observables", vahydro_observables),
)

vahydro_simulation_add_measurements = Function(
    "vahydro_simulation_add_measurements", vahydro_status,
    """Adds the event of a finished run with the key `measure` to a table, as
    vahydro_measurements_join() does.""",
    ("simulation", vahydro_simulation), ("measurements", vahydro_measurements),
)
