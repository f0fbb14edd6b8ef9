#include "hadrons/emitter.h"

#include "matching/frame.h"

#include <math.h>
#include <string.h>

/* A gas has positive pressures whose sum is below e. These bounds, in units of e, keep clear. */
#define LEAST_PRESSURE 0.001
#define LARGEST_TRACE 0.95

/* From the rest frame: a boost across the beam, and then one along it. */
static inline void to_laboratory(double ux, double uy, double boost, const double rest[4],
                                 double lab[4])
{
    const double gamma = sqrt(1 + ux * ux + uy * uy);
    const double along = ux * rest[1] + uy * rest[2];
    const double push = rest[0] + along / (1 + gamma);
    const double energy = gamma * rest[0] + along;
    const double plus = (energy + rest[3]) * boost, minus = (energy - rest[3]) / boost;
    lab[0] = (plus + minus) / 2;
    lab[1] = rest[1] + push * ux;
    lab[2] = rest[2] + push * uy;
    lab[3] = (plus - minus) / 2;
}

static double dot(const double a[4], const double b[4])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

vhi_patch vhi_patch_at(const double position[4], const double u[4], const double dsigma[4],
                       const double *shear)
{
    const rest_frame frame = vhi_rest_frame(position[0], u);
    const double cosh_y = frame.axis[3][3] * position[0], sinh_y = frame.axis[3][0];
    const double boost = sinh_y < 0 ? 1 / (cosh_y - sinh_y) : cosh_y + sinh_y;
    vhi_patch patch = {.ux = u[1], .uy = u[2], .boost = boost * exp(position[3])};
    memcpy(patch.position, position, sizeof patch.position);
    for (int a = 0; a < 4; a++) {
        patch.sigma[a] = dot(frame.axis[a], dsigma);
    }
    if (shear) {
        const double rows[4][4] = {{shear[0], shear[1], shear[2], shear[3]},
                                   {shear[1], shear[4], shear[5], shear[6]},
                                   {shear[2], shear[5], shear[7], shear[8]},
                                   {shear[3], shear[6], shear[8], shear[9]}};
        for (int i = 0; i < 3; i++) {
            const double *dual = frame.dual[i + 1];
            const double half[4] = {dot(rows[0], dual), dot(rows[1], dual), dot(rows[2], dual),
                                    dot(rows[3], dual)};
            for (int k = 0; k <= i; k++) {
                patch.stress[i][k] = patch.stress[k][i] = dot(half, frame.dual[k + 1]);
            }
        }
    }
    return patch;
}

vhi_patch vhi_patch_of(const vahydro_surface_element *element)
{
    vhi_patch patch = vhi_patch_at(element->position, element->u, element->dsigma, element->shear);
    patch.energy = element->energy;
    for (int i = 0; i < 3; i++) {
        patch.stress[i][i] += element->pressure + element->bulk;
    }
    return patch;
}

double vhi_patch_energy(const vhi_patch *patch)
{
    double flux[4] = {patch->energy * patch->sigma[0]}, lab[4];
    for (int i = 0; i < 3; i++) {
        for (int k = 0; k < 3; k++) {
            flux[i + 1] += patch->stress[i][k] * patch->sigma[k + 1];
        }
    }
    to_laboratory(patch->ux, patch->uy, patch->boost, flux, lab);
    return lab[0];
}

/* The principal axes of a stress, as rows, and the distribution along them. */
typedef struct shape {
    double axes[3][3], pressure[3], s[3];
    double scale; /* z sqrt(s_1 s_2 s_3); 0 if there is no distribution */
    bool adjusted;
} shape;

/* One of Jacobi's rotations, which clears a[p][q]. */
static void rotate(double a[3][3], double axes[3][3], int p, int q)
{
    const int other = 3 - p - q;
    const double gap = (a[q][q] - a[p][p]) / 2;
    const double t = a[p][q] / (gap + copysign(sqrt(gap * gap + a[p][q] * a[p][q]), gap));
    const double c = 1 / sqrt(1 + t * t), s = t * c;
    const double with_p = a[other][p], with_q = a[other][q];
    a[p][p] -= t * a[p][q];
    a[q][q] += t * a[p][q];
    a[p][q] = a[q][p] = 0;
    a[other][p] = a[p][other] = c * with_p - s * with_q;
    a[other][q] = a[q][other] = s * with_p + c * with_q;
    for (int k = 0; k < 3; k++) {
        const double first = axes[p][k], second = axes[q][k];
        axes[p][k] = c * first - s * second;
        axes[q][k] = s * first + c * second;
    }
}

/* The pressures come in units of e. */
static void find_axes(const vhi_patch *patch, shape *found)
{
    const double per_energy = 1 / patch->energy;
    double a[3][3];
    for (int i = 0; i < 3; i++) {
        for (int k = 0; k < 3; k++) {
            a[i][k] = patch->stress[i][k] * per_energy;
            found->axes[i][k] = i == k;
        }
    }
    for (int turn = 0, clean = 0; clean < 3 && turn < 60; turn++, clean++) {
        const int p = turn % 3, q = (turn + 1) % 3;
        if (fabs(a[p][q]) > 1e-10) {
            rotate(a, found->axes, p, q);
            clean = 0;
        }
    }
    for (int i = 0; i < 3; i++) {
        found->pressure[i] = a[i][i];
    }
}

static shape shape_of(const vhi_patch *patch, const vhi_thermal *gas, vhi_isa isa)
{
    shape found = {.adjusted = false};
    find_axes(patch, &found);
    double *pressure = found.pressure, spare = 0;
    for (int i = 0; i < 3; i++) {
        if (pressure[i] < LEAST_PRESSURE) {
            pressure[i] = LEAST_PRESSURE;
            found.adjusted = true;
        }
        spare += pressure[i] - LEAST_PRESSURE;
    }
    const double room = LARGEST_TRACE - 3 * LEAST_PRESSURE;
    for (int i = 0; i < 3 && spare > room; i++) {
        pressure[i] = LEAST_PRESSURE + (pressure[i] - LEAST_PRESSURE) * room / spare;
        found.adjusted = true;
    }
    const double rest = 1 - pressure[0] - pressure[1] - pressure[2];
    const double ratio[3] = {pressure[0] / rest, pressure[1] / rest, pressure[2] / rest};
    const double gas_rest = VHI_DISPATCH(isa, vhi_thermal_stretch)(gas, ratio, found.s);
    found.scale = gas_rest > 0 ? patch->energy * rest / gas_rest : 0;
    return found;
}

/* One element of the matrix that has these values along the axes. */
static double along_axes(const shape *found, const double values[3], int i, int k)
{
    return values[0] * found->axes[0][i] * found->axes[0][k] +
           values[1] * found->axes[1][i] * found->axes[1][k] +
           values[2] * found->axes[2][i] * found->axes[2][k];
}

static const int row_of[6] = {0, 0, 0, 1, 1, 2}, column_of[6] = {0, 1, 2, 1, 2, 2};

vahydro_status vhi_patch_distribution(const vhi_patch *patch, const vhi_thermal *gas,
                                      vahydro_distribution *distribution)
{
    const shape found = shape_of(patch, gas, vhi_best_isa());
    if (found.scale == 0) {
        return VAHYDRO_ERR_SOLVER;
    }
    const double inverse[3] = {1 / found.s[0], 1 / found.s[1], 1 / found.s[2]};
    distribution->temperature = gas->temperature;
    distribution->z = found.scale * sqrt(inverse[0] * inverse[1] * inverse[2]);
    for (int n = 0; n < 6; n++) {
        distribution->k[n] = along_axes(&found, inverse, row_of[n], column_of[n]);
    }
    return found.adjusted ? VAHYDRO_ADJUSTED : VAHYDRO_OK;
}

static double adjusted_energy(vhi_patch patch, const shape *found)
{
    for (int i = 0; i < 3; i++) {
        for (int k = 0; k < 3; k++) {
            patch.stress[i][k] = patch.energy * along_axes(found, found->pressure, i, k);
        }
    }
    return vhi_patch_energy(&patch);
}

/* A trial weighs p and -p at once, so its bound is that of the mean of their two weights. Where
 * dsigma is timelike that mean is constant, and no trial is lost. */
vhi_emission vhi_emitter_prepare(vhi_emitter *emitter, const vhi_patch *patch,
                                 const vhi_thermal *gas, vhi_isa isa)
{
    const shape found = shape_of(patch, gas, isa);
    const double *sigma = patch->sigma, *position = patch->position;
    const double time = fabs(sigma[0]);
    const double space = sqrt(sigma[1] * sigma[1] + sigma[2] * sigma[2] + sigma[3] * sigma[3]);
    const double bound = time > space ? time : (time + space) / 2;
    const double ahead = exp(position[3]);
    *emitter = (vhi_emitter){.t = (float)(position[0] * (ahead + 1 / ahead) / 2),
                             .x = (float)position[1],
                             .y = (float)position[2],
                             .z = (float)(position[0] * (ahead - 1 / ahead) / 2),
                             .ux = (float)patch->ux,
                             .uy = (float)patch->uy,
                             .boost = (float)patch->boost,
                             .gas = emitter->gas};
    const double per_bound = bound > 1e-100 ? 0.5 / bound : 0;
    for (int a = 0; a < 4; a++) {
        emitter->sigma[a] = (float)(sigma[a] * per_bound);
    }
    const double roots[3] = {sqrt(found.s[0]), sqrt(found.s[1]), sqrt(found.s[2])};
    for (int n = 0; n < 6; n++) {
        emitter->stretch[n] = (float)along_axes(&found, roots, row_of[n], column_of[n]);
    }
    vhi_emission emission = {found.scale > 0 ? found.scale * gas->species.total * bound : -1,
                             vhi_patch_energy(patch), 0, 0};
    if (found.adjusted) {
        emission.floored_energy = fabs(emission.energy);
        emission.floor_gain = adjusted_energy(*patch, &found) - emission.energy;
    }
    return emission;
}

static inline void emitted(const vhi_emitter *emitter, const double rest[4], double sign,
                           double lab[4])
{
    const double turned[4] = {rest[0], sign * rest[1], sign * rest[2], sign * rest[3]};
    to_laboratory(emitter->ux, emitter->uy, emitter->boost, turned, lab);
}

int vhi_emit(const vhi_emitter *emitter, const vhi_thermal *gas, const vhi_species *species,
             vhi_random *random, double momentum[4], vhi_harvest *harvest)
{
    double q[3];
    const int drawn = vhi_thermal_draw(gas, random, q);
    const float *a = emitter->stretch, *sigma = emitter->sigma;
    double p[4] = {0, a[0] * q[0] + a[1] * q[1] + a[2] * q[2],
                   a[1] * q[0] + a[3] * q[1] + a[4] * q[2],
                   a[2] * q[0] + a[4] * q[1] + a[5] * q[2]};
    p[0] = sqrt(species[drawn].mass * species[drawn].mass + dot(p, p));
    const double drift = (p[1] * sigma[1] + p[2] * sigma[2] + p[3] * sigma[3]) / p[0];
    const double outward = copysign(1, drift);
    const double larger = sigma[0] + fabs(drift), smaller = sigma[0] - fabs(drift);
    for (int k = 0; k < 2 && (k == 0 ? smaller : larger) < 0; k++) {
        emitted(emitter, p, k == 0 ? -outward : outward, momentum);
        harvest->negative_gain -= (k == 0 ? smaller : larger) * momentum[0];
    }
    const double chance = vhi_uniform(random);
    if (chance >= larger + (smaller > 0 ? smaller : 0)) {
        return -1;
    }
    emitted(emitter, p, copysign(1, larger - chance) * outward, momentum);
    harvest->hadrons++;
    harvest->energy += momentum[0];
    return drawn;
}
