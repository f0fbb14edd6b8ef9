"""From an array of energy densities to what a detector measures."""
import numpy as np
import vahydro

x = np.linspace(-12, 12, 61)  # fm
energy = 30 * np.exp(-x**2 / 8 - x[:, None]**2 / 14)  # GeV/fm^3, indexed [y, x]
start = vahydro.Fields(energy, tau=0.6, dx=0.4)
result = vahydro.simulate(start, eos="qcd", eta_s=0.12, zeta_s=0.04, hadrons=True)
for name in "dNch_deta", "pT_pi", "v2":
    print(f"{name} {result[name]:.4g} +- {result.errors[name]:.1g}")
