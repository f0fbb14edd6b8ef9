"""Generated events on every core, and their average."""
import multiprocessing

import vahydro

medium = vahydro.Medium(eos="qcd", eta_s=0.12, zeta_s=0.04)
generator = vahydro.Generator("OO", b=(0, 3), width=0.8, dx=0.5)


def simulate(number: int) -> vahydro.Observables:
    start = generator.draw(number).fields(medium, tau=0.4, norm=15)
    run = vahydro.evolve(start, medium, threads=1)
    return vahydro.Sampler(run, seed=number, threads=1).measure(samples=200)


if __name__ == "__main__":
    with multiprocessing.Pool() as pool:
        print(vahydro.average(pool.map(simulate, range(6))))
