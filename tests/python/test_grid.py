"""Fields, the grid and hadrons, against limits and against vahydro-evolve."""

import gzip
import math
import pickle
from pathlib import Path

import numpy as np
import vahydro
from support import DATA, Case, blob, close, example, observables, program, table

QCD = vahydro.Medium("qcd", eta_s=0.16, zeta_s=0.04)
CONFORMAL = vahydro.Medium(eta_s=1 / (4 * math.pi))


class Fields(Case):
    def test_axes_and_copies(self) -> None:
        energy = np.arange(24.0).reshape(2, 3, 4)
        fields = vahydro.Fields(energy, tau=1, dx=0.5, dy=2, deta=3, uz=[0, 1, 2, 3])
        fields = pickle.loads(pickle.dumps(fields.replace(ux=0.1)))
        self.assertEqual([axis.tolist() for axis in fields.axes],
                         [[-0.75, -0.25, 0.25, 0.75], [-2, 0, 2], [-1.5, 1.5]])
        close(fields.padded(1).energy, np.pad(energy, [(0, 0), (1, 1), (1, 1)]), 0)
        close([fields.ux, fields.uy, fields.uz], [0 * energy + 0.1, 0 * energy, energy % 4], 0)
        self.assertEqual(vahydro.raw.vahydro_fields_value(fields, "energy", 1 + 4 * (2 + 3)), 21)
        with self.refuses("read-only"):
            fields.energy[0] = 1
        self.assertRaises(AttributeError, setattr, fields, "energy", energy)

    def test_copies_stay_isotropic(self) -> None:
        start = blob()
        for copy in start, start.padded(1), pickle.loads(pickle.dumps(start)):
            fields = vahydro.Grid(copy, QCD).fields()
            hottest = fields.energy.argmax()
            energy = fields.energy.flat[hottest]
            close(fields.pl_over_e.flat[hottest], QCD.pressure(energy) / energy, 1e-7)

    def test_refusals(self) -> None:
        with self.refuses("three and deta"):
            vahydro.Fields(np.ones((2, 2, 2)), tau=1, dx=1)
        with self.refuses("nan"):
            blob(ux=math.nan)
        with self.refuses("shape"):
            blob(ux=[1, 2])
        with self.assertRaisesRegex(TypeError, "'vx' is none of the fields"):
            blob(vx=1)
        with self.refuses("pl_over_e was not set"):
            blob().pl_over_e

    def test_files(self) -> None:
        path = DATA / "inputs/trento.dat"
        expected = np.loadtxt(path) * 10 / 0.5
        Path("event.gz").write_bytes(gzip.compress(path.read_bytes()))
        for name in path, Path("event.gz"):
            close(vahydro.read(name, QCD, tau=0.5, norm=10).energy, expected, 1e-15)
        for thickness, deta in (np.loadtxt(path)[:3], None), (np.arange(24.0).reshape(2, 3, 4), 1):
            fields = vahydro.from_thickness(thickness, QCD, tau=0.5, dx=1, deta=deta, norm=10)
            close(fields.energy, 20 * thickness, 1e-15)
        events = list(vahydro.read_events(DATA / "inputs/trento_events.dat", QCD, tau=1, norm=1))
        self.assertEqual(len(events), 2)
        close(events[0].energy, [[1, 2], [3, 4]], 1e-15)
        with self.refuses("no field table"):
            vahydro.read_settings(path)
        self.assertRaises(vahydro.FileError, vahydro.read, "absent.dat", QCD)

    def test_spread(self) -> None:
        event = vahydro.Generator("pPb", b=0, dx=0.4, cells=20).draw(1)
        start = event.fields(QCD, tau=0.4)
        close(event.thickness.sum() * 0.16, event.figures["mult"], 1e-12)
        flat = vahydro.spread(start, QCD, slices=3, deta=2, plateau=1, flank=1)
        close(flat.energy[0], start.energy * math.exp(-0.5), 1e-12, 1e-12)
        column = vahydro.Grid(vahydro.spread(blob(), QCD, slices=7, deta=1), QCD).fields()
        close(column.pl_over_e[:, 12, 12], QCD.pl_from_xi(column.energy[:, 12, 12], 0), 1e-6)
        copy = pickle.loads(pickle.dumps(event))
        tilted = vahydro.spread(start, QCD, slices=3, deta=2, plateau=1, tilt=0.3, event=copy)
        close(tilted.energy[0] + tilted.energy[2], 2 * flat.energy[0], 1e-12, 1e-12)
        self.assertGreater(tilted.energy[0].sum(), tilted.energy[2].sum())


class Runs(Case):
    def test_uniform_matter_follows_bjorken(self) -> None:
        for model, reference, shape, deta in [("hydro", "vahydro-pl", (8, 8), None),
                                              ("hydro", "vahydro-pl", (8, 8, 8), 1),
                                              ("exact", "exact", (8, 8), None)]:
            start = vahydro.Fields(np.full(shape, CONFORMAL.energy(0.6)), tau=0.25, dx=1, deta=deta)
            run = vahydro.evolve(start, CONFORMAL, tau_end=1, model=model, boundary="periodic",
                                 step_scale=0.5)
            expected = table("bjorken.dat", reference, "1", "0", "1")[0, 0]
            close(CONFORMAL.temperature(run.fields.energy), np.full(shape, expected), 3e-4)
            self.assertEqual((run.history["tau"][-1], run.frozen_out), (1, False))

    def test_the_program_agrees(self) -> None:
        program("glauber --system OO --b 2 --seed 5 --event 3 --p 0.5 --width 0.8 --dx 0.6 "
                "--tau0 0.5 --xi0 4 --norm 9 --eos qcd --eta-s 0.16 --zeta-s 0.04", "oxygen")
        event = vahydro.Generator("OO", b=2, seed=5, p=0.5, width=0.8, dx=0.6).draw(3)
        run = vahydro.evolve(event.fields(QCD, tau=0.5, xi=4, norm=9), QCD)
        medium, settings = vahydro.read_settings("oxygen/final.dat")
        self.assertEqual((settings, medium.eos), (run.settings, "qcd"))
        close(vahydro.read("oxygen/final.dat", medium).energy, run.fields.energy, 0)
        vahydro.write_surface("surface.dat", run.surface)
        self.assertEqual(Path("surface.dat").read_bytes(), Path("oxygen/surface.dat").read_bytes())
        close(vahydro.read_surface("surface.dat")["position"], run.surface["position"], 1e-6)

    def test_a_switch_is_a_bool(self) -> None:
        runs = [vahydro.evolve(blob(), QCD, fast=fast) for fast in (False, True)]
        self.assertIs(runs[1].settings["fast"], True)
        self.assertNotEqual(runs[0].surface.tobytes(), runs[1].surface.tobytes())

    def test_warnings_and_refusals(self) -> None:
        with self.assertWarnsRegex(vahydro.AdjustedWarning, "limit"):
            vahydro.Grid(blob(pixx_over_e=0.9), QCD)
        with self.assertWarnsRegex(vahydro.RunWarning, "edge of the grid"):
            vahydro.evolve(blob(cells=8), QCD)
        with self.assertWarnsRegex(vahydro.RunWarning, "before freeze-out"):
            vahydro.Sampler(vahydro.evolve(blob(), QCD, tau_end=0.8, T_freeze=0.15))
        with self.assertWarnsRegex(vahydro.RunWarning, "list's gas"):
            vahydro.Sampler(vahydro.evolve(blob(), vahydro.Medium("hotqcd"), T_freeze=0.165))
        with self.refuses("has no surface"):
            vahydro.Sampler(vahydro.evolve(blob(), QCD, tau_end=0.7))
        with self.refuses("needs T_freeze"):
            vahydro.Grid(blob(), QCD).advance()
        with self.refuses("cannot go to tau = nan"):
            vahydro.evolve(blob(), QCD, tau_end=math.nan)
        with self.refuses("open or periodic"):
            vahydro.evolve(blob(), QCD, boundary="closed")
        with self.assertRaisesRegex(TypeError, "belong to the Medium"):
            vahydro.evolve(blob(), QCD, eta_s=0.1)
        with self.assertRaisesRegex(TypeError, "Grid cannot be pickled"):
            pickle.dumps(vahydro.Grid(blob(), QCD))


class Hadrons(Case):
    def test_samples_and_averages(self) -> None:
        sampler = vahydro.Sampler(vahydro.evolve(blob(), QCD), seed=3, rapidity=3)
        samples = [sampler.draw(number) for number in range(40)]
        energy, px, py, pz = np.concatenate(samples)["momentum"].T
        close(energy**2, np.concatenate(samples)["mass"]**2 + px**2 + py**2 + pz**2, 1e-9)
        charged = np.concatenate(samples)["charge"] != 0
        count = np.sum(charged & (abs(pz) < np.hypot(px, py) * math.sinh(0.5))) / 40
        counted, observed = vahydro.measure(samples), sampler.measure(samples=400)
        close(counted["dNch_deta"], count, 1e-12)
        close(observed["dNch_deta"], count, 0, 4 * counted.errors["dNch_deta"])
        _, spectrum, _ = observed.curves["pion_pt"]
        close(spectrum.sum() * 0.1, observed["dNdy_pi"], 1e-2)
        both = vahydro.average([counted, observed])
        close(both["dNch_deta"], (count + observed["dNch_deta"]) / 2, 1e-12)
        most = vahydro.average([counted, observed], centrality=(0, 50))
        close(most["dNch_deta"], max(count, observed["dNch_deta"]), 1e-12)
        self.assertEqual((observed.count, both.count, most.count), (400, 2, 1))

    def test_ten_lines_conserve_energy(self) -> None:
        """Each charged hadron stands for about 1 GeV, and work takes less than half of it."""
        start = 0.6 * 30 * math.pi * math.sqrt(8 * 14)
        self.assertTrue(start / 2.5 < float(example("hadrons.py")["dNch_deta"][0]) < start)

    def test_the_fit_finds_the_programs_viscosity(self) -> None:
        x = np.linspace(-10, 10, 41)
        start = vahydro.Fields(20 * np.exp(-x**2 / 6 - x[:, None]**2 / 12), tau=0.6, dx=0.5)
        vahydro.write("almond.dat", start, QCD, T_freeze=0.15)
        program("almond.dat --hadrons --v2-error 0.0015", "almond")
        best, _, low, _, high = example("fit_eta_s.py", str(observables("almond")["v2"]),
                                        "0.0015")["eta/s"]
        self.assertLess(float(high) - float(low), 0.1)
        close(float(best), 0.16, 0, 1.5 * (float(high) - float(low)))
