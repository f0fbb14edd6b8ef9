"""Generated events on every core, and their average."""
import multiprocessing

import vahydro


def run(number: int) -> vahydro.Result:
    return vahydro.simulate("glauber", system="OO", b=(0, 3), width=0.8, dx=0.5, tau0=0.4,
                            eos="qcd", hadrons=True, samples=200, event=number, threads=1)


if __name__ == "__main__":
    with multiprocessing.Pool() as pool:
        print(vahydro.average(pool.map(run, range(6))))
