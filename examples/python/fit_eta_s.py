"""Fits eta/s to a measured v_2. Viscosity damps the flow, so v_2 falls as eta/s rises."""
import sys

import numpy as np
import vahydro

measured, uncertainty = map(float, sys.argv[1:] or ["0.045", "0.002"])

# A smooth almond stands for the events of a centrality class.
x = np.linspace(-10, 10, 41)
start = vahydro.Fields(20 * np.exp(-x**2 / 6 - x[:, None]**2 / 12), tau=0.6, dx=0.5)

trials = np.array([0.04, 0.12, 0.2, 0.28, 0.36])
results = []
for seed, eta_s in enumerate(trials):
    run = vahydro.evolve(start, vahydro.Medium(eos="qcd", eta_s=eta_s, zeta_s=0.04))
    results.append(vahydro.Sampler(run, seed=seed).measure(v2_error=0.0015))
    print(f"{eta_s:.2f} {results[-1]['v2']:.4f} +- {results[-1].errors['v2']:.4f}")

# A parabola through the trials stands in for the model, and has an error of its own.
v2, errors = np.array([(each["v2"], each.errors["v2"]) for each in results]).T
parabola, covariance = np.polyfit(trials, v2, 2, w=1 / errors, cov="unscaled")
scan = np.linspace(trials[0], trials[-1], 1000)
powers = np.vander(scan, 3)
variance = uncertainty**2 + np.sum(powers @ covariance * powers, axis=1)
chi2 = (powers @ parabola - measured)**2 / variance
if chi2.argmin() in (0, scan.size - 1):
    sys.exit(f"no eta/s from {trials[0]} to {trials[-1]} gives v2 = {measured}")
allowed = scan[chi2 < chi2.min() + 1]
print(f"eta/s {scan[chi2.argmin()]:.3f} from {allowed[0]:.3f} to {allowed[-1]:.3f}")
