"""Whole events, and the names of flags and columns."""

import gzip
import os
import pickle
import signal
import threading
from pathlib import Path
from typing import Any

import numpy as np
import vahydro
from support import DATA, Case, blob, close, observables, program

SMALL: dict[str, Any] = dict(system="pPb", b=(0, 1), dx=0.5, cells=20.0, tau0=0.4, eos="qcd")


class Simulations(Case):
    def test_the_program_agrees(self) -> None:
        program("glauber --system pPb --b 0,1 --dx 0.5 --cells 20 --tau0 0.4 --eos qcd --hadrons "
                "--net --samples 40", "small")
        result = vahydro.simulate("glauber", **SMALL, hadrons=True, net=np.True_, samples=40)
        result = pickle.loads(pickle.dumps(result))
        written = observables("small")
        mean = vahydro.average([result])
        close([result["dNch_deta"], result["dE_deta_hadrons"], mean["dE_deta"]],
              [written["dNch_deta"], written["dE_deta"], written["dE_deta"]], 1e-7)
        close(result.errors["dNch_deta"], written["dNch_deta_err"], 1e-2)
        close(result.history["dE_deta"], np.loadtxt("small/history.dat")[:, 1], 1e-11)
        close(vahydro.read("small/final.dat", result.medium).energy, result.fields.energy, 0)
        close(vahydro.read_surface("small/surface.dat")["dsigma"], result.surface["dsigma"], 1e-6)
        self.assertEqual(vahydro.simulate(config=Path("small/settings.txt"))["v2"], result["v2"])

    def test_steps_and_resuming(self) -> None:
        unbroken = vahydro.simulate("glauber", **SMALL)
        simulation = vahydro.Simulation(**SMALL, output="saved")
        simulation.start("glauber")
        self.assertTrue(simulation.step() and simulation.step())
        self.assertEqual(simulation["tau"], unbroken.history["tau"][2])
        simulation.save()
        del simulation
        with self.assertWarnsRegex(vahydro.RunWarning, "going on"):
            resumed = vahydro.simulate("glauber", **SMALL, output="saved")
        close(resumed.history["dE_deta"], unbroken.history["dE_deta"], 1e-9)

    def test_a_gzipped_file(self) -> None:
        packed = gzip.compress((DATA / "inputs/trento.dat").read_bytes())
        Path("whole.gz").write_bytes(packed)
        Path("cut.gz").write_bytes(packed[:-12])
        keys: dict[str, Any] = dict(norm=2, tau0=0.5, tau_end=0.5, boundary="periodic")
        close(vahydro.simulate("whole.gz", **keys).fields.energy,
              4 * np.loadtxt(DATA / "inputs/trento.dat"), 1e-14, 1e-14)
        self.assertRaises(vahydro.FileError, vahydro.simulate, "cut.gz", **keys)

    def test_a_medium_brings_its_hadrons(self) -> None:
        path = DATA / "inputs/hadrons.dat"
        medium = vahydro.Medium("qcd", hadron_list=vahydro.HadronList(path))
        keys: dict[str, Any] = dict(hadrons=True, net=True, samples=20)
        self.assertEqual(vahydro.simulate(blob(), medium=medium, **keys)["pT_pi"],
                         vahydro.simulate(blob(), eos="qcd", hadron_list=path, **keys)["pT_pi"])

    def test_warnings_and_refusals(self) -> None:
        with self.assertWarnsRegex(vahydro.AdjustedWarning, "limit"):
            vahydro.evolve(blob(pixx_over_e=0.9), vahydro.Medium())
        with self.refuses("not MeV"):
            vahydro.evolve(blob(), vahydro.Medium(), T_freeze=150)
        with self.refuses("`net` needs `hadrons`"):
            vahydro.simulate("glauber", net=True)

    def test_ctrl_c_stops_sampling(self) -> None:
        simulation = vahydro.Simulation(eos="qcd", hadrons=True, samples=10**9)
        simulation.start(blob())
        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)
        with self.assertRaises(KeyboardInterrupt):
            threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
            simulation.finish()


class Names(Case):
    def test_flags_and_columns(self) -> None:
        medium = vahydro.Medium()
        event = vahydro.Generator("pPb", b=0, dx=0.5, cells=20).draw(0)
        start = event.fields(medium, tau0=0.4, xi0=3)  # type: ignore[call-arg]
        self.assertEqual((start.tau, event.figures["b"]), (0.4, 0))
        close(start["PL_over_e"].max(), vahydro.pl_over_e(3), 1e-15)
        close(vahydro.read(DATA / "inputs/trento.dat", medium, tau0=0.5, xi0=0, norm=1).e,
              2 * np.loadtxt(DATA / "inputs/trento.dat"), 1e-15)
        history = vahydro.evolve(start, medium, tau_end=0.5).history
        close(history["dE_deta"][0], 15 * event.figures["mult"], 1e-9)
        self.assertIs(history["dE_deta"], history["energy"])
        self.assertTrue("T_max" in history and history.get("e") is None)
        close(vahydro.bjorken(0.25, medium, tau0=0.25, T0=0.6)["T"], 0.6, 1e-14)

    def test_a_misspelling_gets_the_right_name(self) -> None:
        medium, result = vahydro.Medium(), vahydro.simulate(blob(), tau_end=0.6)
        mistakes: list[tuple[Any, str]] = [
            (lambda: vahydro.simulate("glauber", t_freeze=0.14), "T_freeze"),
            (lambda: vahydro.evolve(blob(), medium, Tfreeze=0.14), "T_freeze"),
            (lambda: vahydro.Medium(**{"etas": 0.1}), "eta_s"),  # type: ignore[arg-type]
            (lambda: vahydro.read("any.dat", medium, xi_0=1), "xi0"),
            (lambda: result["dE_dEta"], "dE_deta"),
            (lambda: result.history["epsp"], "eps_p"),
            (lambda: blob().enrgy, "energy")]
        for mistake, right in mistakes:
            with self.assertRaisesRegex((TypeError, KeyError, AttributeError), f"try '{right}'"):
                mistake()
