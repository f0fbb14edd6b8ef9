// A host with its own grid and stepper: fourth-order differences and Runge-Kutta steps, which suit
// smooth flow. It evolves Gubser flow from tau = 0.5 to 1 fm, and compares with the known solution.
#include <cmath>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <vahydro/vahydro.h>
#include <valarray>

namespace
{

// Whole arrays of cells, one for each component, with x running fastest.
using Array = std::valarray<double>;

constexpr size_t side = 61, cells = side * side, rim = 2;
constexpr double spacing = 0.05; // fm
constexpr double q = 1;          // 1/fm
enum : size_t { ENERGY, UX, UY, PL_OVER_E, FLUXES = 3, COMPONENTS = 6 };

void check(vahydro_status status)
{
    if (status < 0) {
        throw std::runtime_error(vahydro_status_string(status));
    }
}

double position(size_t index)
{
    return spacing * (static_cast<double>(index) - 0.5 * (side - 1));
}

bool on_rim(size_t cell)
{
    const size_t i = cell % side, j = cell / side;
    return i < rim || j < rim || i >= side - rim || j >= side - rim;
}

Array derivative(const Array &f, vahydro_axis axis)
{
    const size_t s = axis == VAHYDRO_AXIS_X ? 1 : side;
    Array slope(f.size());
    for (size_t k = 0; k < f.size(); k++) {
        if (!on_rim(k % cells)) {
            slope[k] = (8 * (f[k + s] - f[k - s]) - (f[k + 2 * s] - f[k - 2 * s])) / (12 * spacing);
        }
    }
    return slope;
}

std::slice components(size_t first, size_t count)
{
    return {first * cells, count * cells, 1};
}

Array gubser_state(vahydro_gubser *gubser, double tau)
{
    Array x(cells), y(cells), state(COMPONENTS * cells);
    for (size_t cell = 0; cell < cells; cell++) {
        x[cell] = position(cell % side);
        y[cell] = position(cell / side);
    }
    check(vahydro_gubser_map(gubser, q, tau, cells, &x[0], &y[0], &state[ENERGY * cells],
                             &state[UX * cells], &state[UY * cells], &state[PL_OVER_E * cells],
                             nullptr));
    return state;
}

void describe_layout(vahydro_host *host)
{
    for (vahydro_array array : {VAHYDRO_ARRAY_STATE, VAHYDRO_ARRAY_CONSERVED, VAHYDRO_ARRAY_FLUX,
                                VAHYDRO_ARRAY_STATE_GRADIENT}) {
        check(vahydro_host_set_strides(host, array, 1, cells));
    }
}

// d/dtau of the conserved variables.
Array conserved_rate(const vahydro_host *host, double tau, const Array &state)
{
    // The stress ratios follow their relaxation equations.
    Array gradient(2 * state.size()), rate(state.size());
    gradient[components(0, COMPONENTS)] = derivative(state, VAHYDRO_AXIS_X);
    gradient[components(COMPONENTS, COMPONENTS)] = derivative(state, VAHYDRO_AXIS_Y);
    check(vahydro_host_rates(host, tau, cells, &state[0], &gradient[0], &rate[0]));

    // Energy and momentum follow their fluxes, and the energy loses the work P_L.
    Array flux(FLUXES * cells);
    rate[components(0, FLUXES)] = 0;
    rate[components(ENERGY, 1)] = -state[components(ENERGY, 1)] * state[components(PL_OVER_E, 1)];
    for (vahydro_axis axis : {VAHYDRO_AXIS_X, VAHYDRO_AXIS_Y}) {
        check(vahydro_host_flux(host, axis, tau, cells, &state[0], &flux[0], nullptr));
        rate[components(0, FLUXES)] -= derivative(flux, axis);
    }
    return rate;
}

// The state of the conserved variables, with the known solution on the rim.
Array recover(const vahydro_host *host, vahydro_gubser *gubser, double tau, const Array &conserved)
{
    Array state(conserved.size());
    check(vahydro_host_recover(host, tau, cells, &conserved[0], &state[0]));
    const Array known = gubser_state(gubser, tau);
    for (size_t k = 0; k < state.size(); k++) {
        state[k] = on_rim(k % cells) ? known[k] : state[k];
    }
    return state;
}

Array step(const vahydro_host *host, vahydro_gubser *gubser, double tau, double h,
           const Array &state)
{
    Array start(state.size());
    check(vahydro_host_conserve(host, tau, cells, &state[0], &start[0]));
    const auto rate_after = [&](double dt, const Array &rate) {
        return conserved_rate(host, tau + dt, recover(host, gubser, tau + dt, start + dt * rate));
    };
    const Array k1 = conserved_rate(host, tau, state);
    const Array k2 = rate_after(h / 2, k1), k3 = rate_after(h / 2, k2), k4 = rate_after(h, k3);
    return recover(host, gubser, tau + h, start + h / 6 * (k1 + 2.0 * (k2 + k3) + k4));
}

template <typename Handle> auto own(Handle *handle, void (*release)(Handle *))
{
    return std::unique_ptr<Handle, void (*)(Handle *)>(handle, release);
}

void run()
{
    const auto medium = own(vahydro_medium_create(), vahydro_medium_free);
    const auto host = own(vahydro_host_create(), vahydro_host_free);
    const auto gubser = own(vahydro_gubser_create(), vahydro_gubser_free);
    describe_layout(host.get());
    check(vahydro_gubser_set_model(gubser.get(), VAHYDRO_MODEL_VAHYDRO_PL));
    check(vahydro_gubser_start(gubser.get(), -10, 0.002, 0));

    constexpr int steps = 20;
    constexpr double first = 0.5, last = 1, h = (last - first) / steps;
    Array state = gubser_state(gubser.get(), first);
    for (int n = 0; n < steps; n++) {
        state = step(host.get(), gubser.get(), first + n * h, h, state);
    }

    const Array energy = state[components(ENERGY, 1)];
    const Array known = gubser_state(gubser.get(), last)[components(ENERGY, 1)];
    const size_t centre = cells / 2;
    const double temperature = vahydro_medium_temperature(medium.get(), energy[centre]);
    std::printf("T_hat %.6f\n", last * temperature / VAHYDRO_HBARC);
    std::printf("PL_over_e %.6f\n", state[PL_OVER_E * cells + centre]);
    std::printf("energy_error %.1e\n", std::abs(energy - known).sum() / known.sum());
}

} // namespace

int main()
{
    try {
        run();
    } catch (const std::exception &error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
