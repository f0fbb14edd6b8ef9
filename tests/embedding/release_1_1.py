"""A script of release 1.1, for the stored table that its argument names."""
import pickle
import sys
import warnings

import numpy as np
import vahydro

warnings.simplefilter("error", UserWarning)
warnings.filterwarnings("ignore", ".*edge of the grid", vahydro.RunWarning)
medium, settings = vahydro.read_settings(sys.argv[1])
print(*settings.items())
event = vahydro.Generator("pPb", b=0, dx=0.5, cells=20).draw(1)
print(*event.figures, event.figures["participants"])
plain = vahydro.Medium(eta_s=0.3)
start = event.fields(plain, tau=0.4, xi=2)
runs = [vahydro.evolve(vahydro.read(sys.argv[1], medium), medium, **settings),
        vahydro.evolve(start, plain, tau_end=0.6, model="exact", azimuths=8.0, matching="pressure",
                       stepper="rk", tolerance=1e-4, rays=0, T_freeze=0),
        vahydro.evolve(start, plain, tau_end=np.inf, T_freeze=0.15, matching="number", azimuths=8,
                       threads=1)]
for run in pickle.loads(pickle.dumps(runs)):
    print(run.frozen_out, run.surface.size, run.fields.shape, run.fields.energy.max())
    print(*run.settings.items())
    for name, values in run.history.items():
        print(name, values.size, values[0], values[-1])
warnings.simplefilter("ignore", vahydro.RunWarning)
hadrons = vahydro.Sampler(runs[0], seed=2, net=True).measure(samples=5)
print(*hadrons, *hadrons.curves, hadrons.count, vahydro.average([hadrons]).count)
