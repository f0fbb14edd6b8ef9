"""What Python says of results that may not be what was meant."""

import gzip
import pickle
import warnings
from pathlib import Path

import numpy as np
import vahydro
from support import Case, blob, close


class Doubts(Case):
    def test_replace_keeps_cells_square_and_centred(self) -> None:
        finer = vahydro.Fields(np.ones((4, 4)), tau=1, dx=0.3).replace(dx=0.15)
        close(finer.spacing, (0.15, 0.15), 0)
        close(finer.axes[1], [-0.225, -0.075, 0.075, 0.225], 1e-15)
        oblong = vahydro.Fields(np.ones((4, 4)), tau=1, dx=0.3, dy=0.2, origin=(0, 1))
        close(oblong.replace(dx=0.15).axes[1], [1, 1.2, 1.4, 1.6], 1e-15)

    def test_a_name_with_gz_is_compressed(self) -> None:
        medium, start = vahydro.Medium(), blob()
        vahydro.write("plain.dat", start, medium)
        vahydro.write(Path("packed.dat.gz"), start, medium)
        plain = Path("plain.dat").read_bytes()
        self.assertEqual(gzip.decompress(Path("packed.dat.gz").read_bytes()), plain)
        Path("old.dat.gz").write_bytes(plain)
        for name in "packed.dat.gz", "old.dat.gz":
            close(vahydro.read(name, medium).energy, start.energy, 0)

    def test_surfaces_come_back_and_are_judged(self) -> None:
        medium = vahydro.Medium(eos="qcd")
        surface = vahydro.evolve(blob(), medium).surface
        for format in "iss", "frzout", "smash":
            vahydro.write_surface(format, surface, format)
            again = vahydro.read_surface(format, medium, T_freeze=0.15)
            for name in surface.dtype.names or ():
                close(again[name], surface[name], 1e-5, 1e-7)
        with self.refuses("temperature"):
            vahydro.read_surface("frzout", medium)
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            vahydro.Sampler(surface)
        with self.assertWarnsRegex(vahydro.RunWarning, "not closed"):
            vahydro.Sampler(surface[:surface.size * 2 // 3])
        back = surface.copy()
        back["dsigma"] *= -0.1
        with self.assertWarnsRegex(vahydro.RunWarning, "negative weights"):
            vahydro.Sampler(np.concatenate([surface, back])).measure(samples=100)

    def test_a_continued_run_is_told(self) -> None:
        medium = vahydro.Medium(eos="qcd")
        early = vahydro.evolve(blob(), medium, tau_end=1.5).fields
        vahydro.write("early.dat", early, medium)
        for start in pickle.loads(pickle.dumps(early.padded(1))), vahydro.read("early.dat", medium):
            with self.assertWarnsRegex(vahydro.RunWarning, "after this run takes over"):
                vahydro.Sampler(vahydro.evolve(start, medium))
