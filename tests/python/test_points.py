"""Functions at a point, and flows, against the tables that the C tests use."""

import math
import pickle

import numpy as np
import vahydro
from support import DATA, Case, close, table
from vahydro import raw


class Functions(Case):
    def test_named_functions(self) -> None:
        xi, *columns = table("named.dat")
        for function, column in zip((vahydro.r, vahydro.r_perp, vahydro.r_long, vahydro.lambda_),
                                    columns):
            close(function(xi), column, 1e-14)
        close(vahydro.rfunction("w_bar", xi), columns[4], 1e-14)
        close(vahydro.pl_over_e(xi), columns[2] / (3 * columns[0]), 1e-14)
        ratio = 2**-0.5 / (1 / 4 + math.pi / 8)**0.75
        close(vahydro.n_over_neq(1), ratio, 1e-14)
        close(vahydro.xi_from_n_over_neq(ratio), 1, 1e-12)
        xi, l0, q0, kappa, *_ = table("closure.dat")
        close(vahydro.xi_from_pl_over_e(l0), xi, 1e-7, 1e-8)
        close(vahydro.closure(l0)[::2], (q0, kappa), 1e-7)

    def test_moments(self) -> None:
        *orders, xi, values = table("r_moments.dat")
        n, nx, ny, nz = np.array(orders, int)
        close(vahydro.r_moment(n, nx, ny, nz, xi), values, 1e-13)
        close(vahydro.r_moment(3, 0, 0, 0, xi[:6]), values[:6], 1e-13)
        slope = np.diff(vahydro.r_moment(3, 2, 0, 2, [2 - 1e-5, 2 + 1e-5]))[0] / 2e-5
        close(vahydro.r_moment_derivative(3, 2, 0, 2, 2), slope, 1e-8)

    def test_shapes(self) -> None:
        self.assertIsInstance(vahydro.r(1), float)
        self.assertEqual(vahydro.r(np.zeros((0, 3))).shape, (0, 3))
        xi = np.arange(24).reshape(4, 6)
        for view in xi, xi.T, xi[::-1, ::2], xi.astype("f"), xi.astype(">f8"), xi.tolist():
            close(vahydro.r_zero(view), (1 + np.array(view, float))**-0.5, 1e-15)
        self.assertEqual(vahydro.r_moment([[2], [3]], 0, 0, 0, [0, 1, 2]).shape, (2, 3))

    def test_errors_name_the_element(self) -> None:
        with self.refuses(r"xi = -2.0 \(element \[1, 0\]\)") as caught:
            vahydro.r([[0, 1], [-2, -3]])
        copy = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((str(copy), copy.status), (str(caught.exception), raw.VAHYDRO_ERR_DOMAIN))
        with self.refuses("xi = nan"):
            vahydro.r(math.nan)
        with self.refuses("nx = 101"):
            vahydro.r_moment(2, 101, 0, 0, 1)
        with self.refuses("none of r, r_perp"):
            vahydro.rfunction("s", 1)
        for bad in 1j, None, "1":
            self.assertRaises(TypeError, vahydro.r, bad)
        self.assertRaises(TypeError, vahydro.r_moment, 2.5, 0, 0, 0, 1)


class Matter(Case):
    def test_equations_of_state(self) -> None:
        t, e, p_over_e, sound, *_ = table("qcd_medium.dat")
        medium = vahydro.Medium("hotqcd")
        close(medium.energy(t), e, 1e-7)
        close(medium.temperature(e), t, 1e-7)
        close(medium.pressure(e), e * p_over_e, 1e-7)
        close(medium.sound_speed_squared(e), sound, 1e-6)
        close(medium.entropy(e), e * (1 + p_over_e) / t, 1e-7)
        close(medium.energy_from_entropy(e * (1 + p_over_e) / t), e, 1e-7)
        close(medium.pl_from_ratio(e, [[1.0], [0.5]]), [p_over_e, 0.6 * p_over_e], 1e-7)
        close(vahydro.Medium((e, e * p_over_e, t)).temperature(e), t, 1e-3)
        close(vahydro.Medium(dof=3).energy(1), math.pi**2 / 10 / vahydro.HBARC**3, 1e-14)
        close(vahydro.Medium().pl_from_xi(1, 1), 0.2220309407, 1e-9)
        with self.refuses(r"energy = -1.0 \(element \[1\]\)"):
            medium.pressure([1, -1])

    def test_viscosities_survive_pickling(self) -> None:
        t = np.array([0.1, 0.2, 0.3])
        forms = vahydro.Medium("qcd", eta_s_kink=(0.1, 0.2, -1, 2), zeta_s_peak=(0.1, 0.2, 0.1, 0))
        rows = vahydro.Medium("gas", mass=1, eta_s_table=([0.1, 0.2, 0.3], [0.2, 0.1, 0.3]),
                              zeta_s_table=(t, [0.05, 0.1, 0.05]))
        for medium in forms, rows:
            copy = pickle.loads(pickle.dumps(medium))
            close(copy.eta_s(t), [0.2, 0.1, 0.3], 1e-12)
            close(copy.zeta_s(t), [0.05, 0.1, 0.05], 1e-12)
            close(copy.energy(t), medium.energy(t), 0)
        self.assertEqual((forms.eos, rows.eos), ("qcd", "gas"))
        t, eta_s = np.loadtxt(DATA / "inputs/eta_s.dat").T
        close(vahydro.Medium(eta_s_table=DATA / "inputs/eta_s.dat").eta_s(t), eta_s, 1e-12)

    def test_refusals(self) -> None:
        with self.refuses("eta/s .*-1"):
            vahydro.Medium(eta_s=-1)
        with self.refuses("eta_s or tau_eq, not both"):
            vahydro.Medium(eta_s=1, tau_eq=1)
        with self.refuses("go together"):
            vahydro.Medium("qcd", mass=1)
        with self.refuses("neither conformal"):
            vahydro.Medium("QDC")
        with self.refuses("2 columns of one length"):
            vahydro.Medium(eta_s_table=([0.1, 0.2, 0.3], [1, 2]))
        self.assertRaises(TypeError, vahydro.Medium, eta_s_kink=())
        with self.assertRaisesRegex(OSError, "absent.dat"):
            vahydro.Medium(eta_s_table="absent.dat")

    def test_gas(self) -> None:
        gas = pickle.loads(pickle.dumps(vahydro.Gas(statistics="bose")))
        densities = gas.densities(0.5, [3, 3])
        close(densities["energy"] * vahydro.HBARC**3, [0.008786001906] * 2, 1e-9)
        close(gas.match(densities)["xi"], [3, 3], 1e-9)
        self.assertEqual(gas.transport(gas.match(densities))["q"].shape, (2, 3))
        with self.refuses("xi .*-2"):
            gas.densities(0.5, -2)
        with self.assertWarns(vahydro.AdjustedWarning) as caught:
            gas.match(vahydro.records(raw.vahydro_rs_densities, energy=1, p_trans=0.6, p_long=-0.2))
        self.assertEqual(caught.filename, __file__)

    def test_inversion(self) -> None:
        """The figures are those of tests/embedding/common.sh."""
        gas, number = vahydro.Gas(mass=0.5), [0.33, 0.09, 0, 0]
        stress = np.array([[0.39, tx, 0, 0, 0.14, 0.005, 0, 0.11, 0, 0.05] for tx in (0.13, 0.5)])
        fluid, _ = gas.decompose(stress[0], number)
        close(fluid["state"]["xi"], 1.3951788, 1e-6)
        close(gas.compose(fluid)["stress"], stress[0], 1e-9, 1e-12)
        _, f = gas.distribution(fluid, gas.invert(fluid), [0.5, 1, 2], 0, 0)
        close(f, [0.4588363, 0.1124793, 0.0044639], 0, 1e-6)
        with self.refuses(r"no rest frame.*element \[1\]"):
            gas.decompose(stress, number)
        with self.refuses(r"must end in \(10,\)"):
            gas.decompose(stress.T)
        self.assertRaises(TypeError, gas.invert, fluid["state"])


class Flows(Case):
    def test_bjorken(self) -> None:
        medium = vahydro.Medium(eta_s=1 / (4 * math.pi))
        for model in "exact", "vahydro-pl":
            tau, t, ratio, _ = table("bjorken.dat", model, "1", "0")[:, ::-1]
            flow = vahydro.bjorken(tau, medium, tau0=0.25, T0=0.6, model=model)
            close([flow["temperature"], flow["pl_over_pt"]], [t, ratio], 1e-6)
        tau, t, *_ = table("qcd_bjorken.dat", "B")
        qcd = vahydro.Medium("hotqcd", eta_s=0.08, zeta_s=0.04)
        close(vahydro.bjorken(tau, qcd, tau0=0.1, T0=0.5, xi0=10)["temperature"], t, 1e-6)
        close(vahydro.bjorken(1, qcd, tau0=1, T0=0.5, pl_over_pt=0.3)["pl_over_pt"], 0.3, 1e-12)
        with self.refuses("0.1"):
            vahydro.bjorken([1, 0.1], medium, tau0=0.25, T0=0.6)

    def test_gubser(self) -> None:
        medium = vahydro.Medium(eta_s=1 / (4 * math.pi))
        rho, t, *_ = table("gubser.dat", "vahydro", "1")
        close(vahydro.gubser(rho, medium, rho0=-4, T0=0.1)["temperature"], t, 2e-6)
        x = np.linspace(-1, 1, 5)
        flow = vahydro.gubser_map(x, x[:3, None], medium, tau=1, q=1, rho0=-4, T0=0.1)
        close(flow["ux"] / np.sqrt(1 + flow["ux"]**2 + flow["uy"]**2),
              2 * x / (2 + x**2 + x[:3, None]**2), 1e-12, 1e-15)
