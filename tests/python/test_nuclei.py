"""The generator's nuclei, energy and substructure."""

import pickle
from pathlib import Path

import numpy as np
from support import Case, close
from vahydro import Generator


class Nuclei(Case):
    def test_an_array_is_its_file(self) -> None:
        places = np.random.default_rng(1).normal(0, 1.5, (30, 16, 3))
        array = (places - places.mean(axis=1, keepdims=True)).astype(np.float32)
        Path("oxygen.bin").write_bytes(array.tobytes() + bytes(20))
        generator = Generator(projectile=array, target="d", sqrt_s=200)
        wanted = Generator(projectile="A=16,file=oxygen.bin", target="d", sqrt_s=200).draw(2)
        close(generator.draw(2).thickness, wanted.thickness, 0)
        close(pickle.loads(pickle.dumps(generator)).draw(2).thickness, wanted.thickness, 0)
        with self.refuses("oxygen.bin.*of A = 16, not 32"):
            Generator(target="A=32,file=oxygen.bin")
        with self.refuses("off centre"):
            Generator(target=places)
        with self.refuses(r"not \(N, A, 3\)"):
            Generator(target=array[0])

    def test_q_is_a_power_of_the_thickness(self) -> None:
        plain, raised = (Generator("pPb", constituents=3, constituent_width=0.3, q=q).draw(0)
                         for q in (None, 1.26))
        close(raised.thickness, plain.thickness**1.26, 1e-14)

    def test_the_energy_gives_the_cross_section(self) -> None:
        sigma = 2.5 + 0.0146 * np.log(200**2)**2
        close(Generator("OO", sqrt_s=200, p=0).draw(1).thickness,
              Generator("OO", sigma=sigma).draw(1).thickness, 0)

    def test_settings_that_do_not_fit_together(self) -> None:
        with self.refuses("sqrt_s"):
            Generator(sqrt_s=200, sigma=4)
        with self.refuses("go together"):
            Generator(constituents=3)
