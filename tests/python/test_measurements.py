"""Tables of measurements, against plain sums over the particles that are drawn."""

import importlib.util
import pickle
from pathlib import Path
from typing import Any

import numpy as np
import vahydro
from support import Case, blob, close

QCD = vahydro.Medium("qcd")
ROWS = ["yield charged 0 5 eta 0.1 0.9 0.3 2", "yield 3122,-3122 0 5 y -1 0.5 0 inf",
        "ET all 0 5 eta -0.6 0.6 0 inf", "ET 2212,-2212,22 0 5 y -0.2 1 0 inf",
        "ET -2212 0 5 eta 0 1 0 inf", "mean_pT kaon 0 5 y -0.5 0.5 0 inf",
        "v2_2 charged 0 5 eta -0.8 0.8 0.2 5", "v2_4 charged 0 5 eta -0.8 0.8 0.2 5",
        "v2_diff pion 0 5 y -0.5 0.5 0.5 1"]


def plainly(row: str, particles: Any, samples: int) -> float:
    name, species, _, _, axis, low, high, pt_low, pt_high = row.split()
    energy, px, py, pz = particles["momentum"].T
    pt, ids = np.hypot(px, py), particles["id"]
    along = np.arcsinh(pz / (pt if axis == "eta" else np.hypot(pt, particles["mass"])))
    species = {"pion": "211,-211", "kaon": "321,-321"}.get(species, species)
    kept = ((species == "all") | (particles["charge"] != 0) if species.isalpha()
            else np.isin(ids, [int(word) for word in species.split(",")]))
    kept &= (along > float(low)) & (along < float(high))
    kept &= (pt > float(pt_low)) & (pt < float(pt_high))
    unit = samples * (float(high) - float(low))
    seen = energy - particles["mass"] * np.sign(ids) * (abs(ids) > 1000)
    return float({"yield": kept.sum() / unit, "mean_pT": pt[kept].mean(),
                  "ET": (seen * pt / np.hypot(pt, pz))[kept].sum() / unit
                  }.get(name, abs(((px + 1j * py)**2 / pt**2)[kept].mean())))


def almond(slices: int) -> vahydro.Run:
    x = np.linspace(-7, 7, 24)
    start = vahydro.Fields(8 * np.exp(-x**2 / 1.5 - x[:, None]**2 / 7), tau=0.5, dx=x[1] - x[0])
    if slices:
        start = vahydro.spread(start, QCD, slices=slices, deta=0.8, plateau=0.5)
    return vahydro.evolve(start, QCD)


class Measurements(Case):
    def test_plain_sums_agree(self) -> None:
        for slices in 0, 11:
            sampler = vahydro.Sampler(almond(slices), rapidity=3)
            samples = [sampler.draw(number) for number in range(1000)]
            plain = np.array([plainly(row, np.concatenate(samples), 1000) for row in ROWS])
            given, sampled = vahydro.Measurements(ROWS), vahydro.Measurements(ROWS)
            given.add_particles(samples)
            sampled.sample(sampler, samples=3000)
            first, second = given.table(), sampled.table()
            close(first["model"][:6], plain[:6], 1e-12)
            self.assertLess(max(abs(first["model"] - plain) / first["model_err"]), 1)
            errors = np.hypot(first["model_err"], second["model_err"])
            self.assertLess(max(abs(second["model"] - plain) / errors), 3.5)

    def test_plain_averages_over_events_agree(self) -> None:
        names = "pT_fluct v2_2 v3_2 v4_2 v2_4 v3_diff sc23 sc24 rho2 rho3".split()
        table = vahydro.Measurements([f"{name} charged 0 100 eta -0.8 0.8 0.2 5" for name in names])
        x, events, fluid = np.linspace(-11, 11, 44), [], vahydro.Medium("qcd", eta_s=0.05)
        radius, angle = np.hypot(x, x[:, None]), np.arctan2(x[:, None], x)
        for two, three, size, height in np.random.default_rng(1).uniform(size=(8, 4)):
            shape = np.exp((0.4 + 0.8 * two) * np.cos(2 * angle) + three * np.cos(3 * angle))
            energy = (60 + 20 * height) * np.exp(-radius**2 * shape / (1 + size)) / (1 + size)
            start = vahydro.Fields(energy * (radius < 4), tau=0.5, dx=x[1] - x[0])
            sampler = vahydro.Sampler(vahydro.evolve(start, fluid), decays=False, rapidity=0.9)
            samples = [sampler.draw(number) for number in range(600)]
            table.add_particles(samples)
            charged = np.concatenate(samples)
            _, px, py, pz = charged["momentum"][charged["charge"] != 0].T
            pt, along = np.hypot(px, py), abs(np.arcsinh(pz / np.hypot(px, py)))
            kept = (along < 0.8) & (pt > 0.2) & (pt < 5)
            flow = [abs((((px + 1j * py) / pt)[kept]**n).mean())**2 - 1 / kept.sum()
                    for n in (2, 3, 4)]
            events.append([kept.sum(), (along < 0.5).sum(), pt[kept].mean(), *flow])
        count, multiplicity, pt, v2, v3, v4 = np.transpose(events)

        def mean(values: Any, power: int) -> float:
            return float(np.average(values, weights=count**power))

        def rest(values: Any) -> Any:
            return values - np.polyval(np.polyfit(multiplicity, values, 1), multiplicity)

        plain = [mean((pt - mean(pt, 1))**2, 2)**0.5 / mean(pt, 1),
                 *(mean(v, 2)**0.5 for v in (v2, v3, v4)),
                 (2 * mean(v2, 2)**2 - mean(v2**2, 4))**0.25, mean(v3, 2)**0.5,
                 *(mean(v2 * v, 4) - mean(v2, 2) * mean(v, 2) for v in (v3, v4)),
                 *(np.corrcoef(rest(v), rest(pt))[0, 1] for v in (v2, v3))]
        rows = table.table()
        close(rows["model"], plain, 0.05)

    def test_errors_match_the_scatter_over_seeds(self) -> None:
        run, tables = almond(0), []
        for seed in range(150):
            table = vahydro.Measurements(ROWS)
            table.sample(vahydro.Sampler(run, seed=seed), samples=300)
            tables.append(table.table())
        rows = np.array(tables)
        close(np.sqrt((rows["model_err"]**2).mean(0)), rows["model"].std(0), 0.2)

    def test_an_unstable_species_counts_before_it_decays(self) -> None:
        run, rows = almond(0), ["yield 333 0 5 y -1 1 0 inf", "yield 3212 0 5 y -1 1 0 inf"]
        ratios = []
        for decays in True, False:
            table = vahydro.Measurements(rows)
            table.sample(vahydro.Sampler(run, decays=decays), samples=2000)
            ratios.append(table.table()["model"])
        phi, sigma = ratios[0] / ratios[1]  # the same hadrons, and those that heavier ones feed
        self.assertTrue(1 < phi < 1.1 and 1.3 < sigma < 2, (phi, sigma))
        with self.refuses("311,-311"):
            vahydro.Measurements(["yield 310 0 5 y -1 1 0 inf"]).sample(vahydro.Sampler(run))

    def test_results_are_joined_and_drawn(self) -> None:
        Path("table.dat").write_text("yield charged 0 100 eta -0.5 0.5 0 inf 10 2\n")
        results = [pickle.loads(pickle.dumps(vahydro.simulate(
            blob(energy=energy), eos="qcd", measure="table.dat", samples=20))) for energy in (2, 3)]
        close(results[0].measurements.table()[["model", "model_err"]].tolist()[0],
              (results[0]["dNch_deta"], results[0].errors["dNch_deta"]), 1e-10)
        both = vahydro.Measurements().join(*(result.measurements for result in results))
        mean = (results[0]["dNch_deta"] + results[1]["dNch_deta"]) / 2
        close(both.chi_squared(), (((mean - 10) / 2)**2, 1), 1e-10)
        with self.assertWarnsRegex(vahydro.RunWarning, "already of one class"):
            vahydro.average([{**result, "centrality": 25} for result in results], (20, 30))
        if not importlib.util.find_spec("matplotlib"):
            self.skipTest("there is no matplotlib")
        close(both.plot().axes[0].lines[0].get_xydata(), [[50, mean]], 1e-10)
