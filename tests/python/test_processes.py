"""Threads, signals, other processes, and the lifetime of handles."""

import gc
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Callable
from unittest import mock

import vahydro
from support import ROOT, Case, blob, close
from vahydro import raw

QCD = vahydro.Medium("qcd", zeta_s=0.04)


def simulate(start: vahydro.Fields, medium: vahydro.Medium) -> tuple[vahydro.Run,
                                                                     vahydro.Observables]:
    run = vahydro.evolve(start, medium, threads=2)
    return run, vahydro.Sampler(run, threads=2).measure(samples=50)


class Processes(Case):
    def test_handles_free_themselves(self) -> None:
        with mock.patch.object(raw, "vahydro_grid_free", wraps=raw.vahydro_grid_free) as free:
            gc.disable()
            self.addCleanup(gc.enable)
            grid = vahydro.Grid(blob(), vahydro.Medium("qcd"))
            grid.advance(0.7)
            free.assert_not_called()
            del grid
            free.assert_called_once()

    def test_children_give_the_same_bits(self) -> None:
        """The parent has used OpenMP's threads before it forks."""
        run, hadrons = simulate(blob(), QCD)
        for method in "fork", "spawn":
            with multiprocessing.get_context(method).Pool(1) as pool:
                copy, twin = pool.apply_async(simulate, (blob(), QCD)).get(600)
                self.assertEqual(copy.surface.tobytes(), run.surface.tobytes())
                close(copy.fields.energy, run.fields.energy, 0)
                self.assertEqual(pickle.dumps(dict(twin)), pickle.dumps(dict(hadrons)))
                with self.refuses("xi = -2"):
                    pool.apply_async(vahydro.r, (-2,)).get(600)

    def test_the_example_of_many_events(self) -> None:
        example = ROOT / "examples/python/many_events.py"
        rows = subprocess.check_output([sys.executable, "-Werror::UserWarning", example]).split()
        pions, charged = (float(rows[rows.index(name) + 1]) for name in (b"dNdy_pi", b"dNch_deta"))
        self.assertTrue(0.7 < pions / charged < 1.1)

    def test_threads_may_share_a_solver(self) -> None:
        shared, alone = vahydro.Grid(blob(), QCD), vahydro.Grid(blob(), QCD)
        with ThreadPoolExecutor(3) as pool:
            list(pool.map(lambda _: shared.step(), range(12)))
        for _ in range(12):
            alone.step()
        close(shared.fields().energy, alone.fields().energy, 0)

    def test_a_call_releases_the_gil(self) -> None:
        """The library waits for a pipe that only another thread of Python will fill."""
        os.mkfifo("pipe")
        signal.alarm(600)
        self.addCleanup(signal.alarm, 0)

        def fill() -> None:
            time.sleep(0.05)
            with open("pipe", "w") as pipe:
                pipe.write("0.1 1\n0.3 2\n")

        threading.Thread(target=fill).start()
        close(vahydro.Medium(eta_s_table="pipe").eta_s(0.2), 1.5, 1e-14)

    def interrupt(self, endless: Callable[[], Any]) -> None:
        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)
        with self.assertRaises(KeyboardInterrupt):
            threading.Timer(0.05, os.kill, (os.getpid(), signal.SIGINT)).start()
            endless()

    def test_ctrl_c_leaves_a_run_that_can_go_on(self) -> None:
        grid = vahydro.Grid(blob(), QCD, step_scale=1e-6)
        self.interrupt(lambda: grid.advance(100))
        reached = grid.tau
        grid.step()
        self.assertTrue(reached < grid.tau < 1)

    def test_ctrl_c_stops_sampling(self) -> None:
        sampler = vahydro.Sampler(vahydro.evolve(blob(), QCD))
        self.interrupt(lambda: sampler.measure(samples=10**9))
        with ThreadPoolExecutor(1) as pool:
            self.assertEqual(pool.submit(sampler.measure, samples=10).result().count, 10)
