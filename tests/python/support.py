"""What the tests of the package share. They run in a scratch folder."""

import contextlib
import io
import os
import runpy
import subprocess
import unittest
import warnings
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
import vahydro

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests/data"


def table(name: str, *start: str) -> Any:
    """The columns of the rows that start with these words, without them."""
    rows = (line.split() for line in (DATA / name).read_text("utf-8").splitlines())
    chosen = [row[len(start):] for row in rows if row[0] != "#" and row[:len(start)] == [*start]]
    return np.array(chosen, float).T


def close(actual: Any, expected: Any, tolerance: float, absolute: float = 0) -> None:
    assert np.shape(actual) == np.shape(expected) and np.size(actual) > 0
    np.testing.assert_allclose(actual, expected, tolerance, absolute, equal_nan=False)


def blob(cells: int = 24, energy: float = 3, **fields: Any) -> vahydro.Fields:
    x = 0.5 * (np.arange(cells) - (cells - 1) / 2)
    values = energy * np.exp(-x**2 / 1.5 - x[:, None]**2 / 2.5)
    return vahydro.Fields(values, tau=0.6, dx=0.5, **fields)


def example(name: str, *arguments: str) -> dict[str, list[str]]:
    """The rows that an example prints, by their first word."""
    with contextlib.redirect_stdout(io.StringIO()) as output:
        with mock.patch("sys.argv", [name, *arguments]):
            runpy.run_path(str(ROOT / "examples/python" / name), run_name="__main__")
    return {row[0]: row[1:] for row in map(str.split, output.getvalue().splitlines())}


def program(arguments: str, output: str) -> None:
    command = [os.environ["EVOLVE"], *arguments.split(), "--quiet", "--no-mpi", "--output", output]
    subprocess.run(command, check=True)


def observables(folder: str) -> dict[str, float]:
    *_, names, values = Path(folder, "observables.dat").read_text("utf-8").splitlines()
    return dict(zip(names.split()[1:], map(float, values.split())))


class Case(unittest.TestCase):
    """A warning that a test does not expect is a failure."""

    def setUp(self) -> None:
        warnings.simplefilter("error", UserWarning)

    def refuses(self, pattern: str) -> Any:
        return self.assertRaisesRegex(ValueError, pattern)
