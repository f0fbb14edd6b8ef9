#include "simulation/hadron_files.h"

#include "hadrons/sampler.h"
#include "team/gather.h"

#include <math.h>
#include <stdlib.h>

/* printf writes NaN with or without a sign. */
static void put_pair(FILE *stream, const char *before, double value, double error)
{
    fprintf(stream, "%s%.8g %.3g", before, isnan(value) ? NAN : value, isnan(error) ? NAN : error);
}

static void put_name(FILE *stream, const char *name)
{
    fprintf(stream, " %s %s_err", name, name);
}

static void put_observables(FILE *stream, const option *flags, const vahydro_sampler *sampler,
                            const hadron_result *result)
{
    static const char *const keys[] = {"elements",    "dimensions",    "surface_energy",
                                       "cold_energy", "cold_loss",     "floored_energy",
                                       "floor_gain",  "negative_gain", "hadron_energy",
                                       "yield",       "gas_ratio"};
    fprintf(stream, "# Hadrons of one event, in GeV; NAME_err is the statistical error of NAME\n");
    fprintf(stream, "# samples = %zu\n# decays = %d\n# net = %d\n",
            vahydro_observables_samples(result->observables), !flags[KEY_NO_DECAYS].given,
            flags[KEY_NET].given);
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        fprintf(stream, "# %s = %.9g\n", keys[i],
                vahydro_sampler_observe(sampler, (vahydro_sampler_quantity)i));
    }
    fputc('#', stream);
    for (int i = 0; i < VAHYDRO_OBSERVABLES_KNOWN; i++) {
        put_name(stream, vahydro_observable_name((vahydro_observable)i));
    }
    for (int i = 0; i < VAHYDRO_OBSERVABLES_KNOWN; i++) {
        put_pair(stream, i ? " " : "\n", result->values[i], result->errors[i]);
    }
    fputc('\n', stream);
}

static void put_curves(FILE *stream, const vahydro_observables *observables, bool by_eta)
{
    enum { CURVES = VAHYDRO_CURVE_V4_ETA + 1 };
    static const char *const names[CURVES] = {
        "dNch_detadpT", "dNdydpT_pi", "dNdydpT_K", "dNdydpT_p", "v2", "v3",
        "v4",           "dNch_deta",  "v2",        "v3",        "v4"};
    const int first = by_eta ? VAHYDRO_CURVE_CHARGED_ETA : 0;
    const int end = by_eta ? CURVES : VAHYDRO_CURVE_CHARGED_ETA;
    double middles[VAHYDRO_CURVE_BINS];
    double values[CURVES][VAHYDRO_CURVE_BINS], errors[CURVES][VAHYDRO_CURVE_BINS];
    fputs(by_eta ? "# Charged hadrons in bins of pseudorapidity\n# eta"
                 : "# Hadrons at midrapidity in bins of pT, in GeV\n# pT",
          stream);
    for (int curve = first; curve < end; curve++) {
        vahydro_observables_get_curve(observables, (vahydro_curve)curve, VAHYDRO_CURVE_BINS,
                                      middles, values[curve], errors[curve]);
        put_name(stream, names[curve]);
    }
    for (int bin = 0; bin < VAHYDRO_CURVE_BINS; bin++) {
        fprintf(stream, "\n%g", middles[bin]);
        for (int curve = first; curve < end; curve++) {
            put_pair(stream, " ", values[curve][bin], errors[curve][bin]);
        }
    }
    fputc('\n', stream);
}

bool vhi_hadron_write_tables(const option *flags, const vahydro_sampler *sampler,
                             const hadron_result *result, const folder *output, problem *why)
{
    enum { OBSERVABLES, SPECTRA, RAPIDITY };
    static const char *const names[] = {"observables.dat", "spectra.dat", "rapidity.dat"};
    const bool has_eta = vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_DIMENSIONS) == 3;
    bool done = true;
    for (int table = 0; done && table < RAPIDITY + has_eta; table++) {
        FILE *stream = vhi_draft_open(output, names[table], why);
        if (stream && table == OBSERVABLES) {
            put_observables(stream, flags, sampler, result);
        } else if (stream) {
            put_curves(stream, result->observables, table == RAPIDITY);
        }
        done = stream && vhi_draft_close(output, names[table], stream, why);
    }
    return done;
}

static bool write_sample(vahydro_sampler *sampler, size_t sample, vahydro_writer *writer,
                         problem *why)
{
    if (!passed(why, vahydro_sampler_draw(sampler, sample), vahydro_sampler_message(sampler))) {
        return false;
    }
    const size_t count = vahydro_sampler_size(sampler);
    vahydro_particle *particles = malloc((count + 1) * sizeof *particles);
    const bool done = (particles || fail_for_memory(why)) &&
                      passed(why, vahydro_sampler_get_particles(sampler, count, particles),
                             vahydro_sampler_message(sampler)) &&
                      written(writer, vahydro_writer_add_particles(writer, count, particles), why);
    free(particles);
    return done;
}

bool vhi_hadron_write_particles(const option *flags, vahydro_sampler *sampler, const folder *output,
                                problem *why)
{
    vahydro_writer *writer = vahydro_writer_create();
    bool done =
        (writer || fail_for_memory(why)) &&
        written(writer,
                vahydro_writer_open_particles(writer, vhi_draft_path(output, "particles.dat").text,
                                              (vahydro_particle_format)flags[KEY_PARTICLES].choice),
                why);
    for (long long sample = 0; done && sample < flags[KEY_SAMPLES].integer; sample++) {
        done = (!sampler->stop || !sampler->stop(sampler->stop_data) ||
                fail(why, CALLBACK, "the caller stopped the sampling")) &&
               write_sample(sampler, (size_t)sample, writer, why);
    }
    done = done && written(writer, vahydro_writer_close_particles(writer), why);
    vahydro_writer_free(writer);
    return done;
}

void vhi_hadron_put_summary(FILE *stream, const vahydro_sampler *sampler,
                            const hadron_result *result)
{
    const double *value = result->values, *error = result->errors;
    const size_t samples = vahydro_observables_samples(result->observables);
    const bool flat = vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_DIMENSIONS) == 2;
    fprintf(stream, "hadrons, from %zu sample%s of a %s surface:\n", samples,
            samples == 1 ? "" : "s", flat ? "boost-invariant" : "(3+1)d");
    fprintf(stream, "  dN_ch/deta  %.5g +- %.2g\n", value[VAHYDRO_OBSERVABLE_DNCH_DETA],
            error[VAHYDRO_OBSERVABLE_DNCH_DETA]);
    for (int k = 0; k < 3; k++) {
        const int yield = VAHYDRO_OBSERVABLE_DNDY_PION + k, pt = VAHYDRO_OBSERVABLE_PT_PION + k;
        fprintf(stream, "  %-11s dN/dy = %.4g +- %.2g, <pT> = %.4g +- %.2g GeV\n",
                (const char *[]){"pions", "kaons", "protons"}[k], value[yield], error[yield],
                value[pt], error[pt]);
    }
    for (int k = 0; k < 3; k++) {
        fprintf(stream, "  v%d          %.4f +- %.4f\n", k + 2, value[VAHYDRO_OBSERVABLE_V2 + k],
                error[VAHYDRO_OBSERVABLE_V2 + k]);
    }
    fprintf(stream,
            "  energy      %.5g GeV%s crosses the surface; negative weights add %.2f%%,\n"
            "              and floors %.2f%% (they act on %.2f%%)",
            vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_SURFACE_ENERGY),
            flat ? " per unit rapidity" : "",
            vhi_hadron_percent(sampler, VAHYDRO_SAMPLER_NEGATIVE_GAIN),
            vhi_hadron_percent(sampler, VAHYDRO_SAMPLER_FLOOR_GAIN),
            vhi_hadron_percent(sampler, VAHYDRO_SAMPLER_FLOORED_ENERGY));
    if (vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_COLD_ENERGY) > 0) {
        fprintf(stream, "; %.2f%% began below freeze-out, and %.2f%% is lost there",
                vhi_hadron_percent(sampler, VAHYDRO_SAMPLER_COLD_ENERGY),
                vhi_hadron_percent(sampler, VAHYDRO_SAMPLER_COLD_LOSS));
    }
    fputc('\n', stream);
}

static void put_class(FILE *stream, vahydro_batch *batch, int low, int high, const double *range)
{
    double values[VAHYDRO_OBSERVABLE_PSI2 + 1], errors[VAHYDRO_OBSERVABLE_PSI2 + 1];
    vahydro_batch_select(batch, low, high);
    if (vahydro_batch_size(batch) == 0) {
        return;
    }
    vahydro_batch_get(batch, VAHYDRO_OBSERVABLE_PSI2, values, errors);
    vahydro_batch_v2_4(batch, &values[VAHYDRO_OBSERVABLE_PSI2], &errors[VAHYDRO_OBSERVABLE_PSI2]);
    fprintf(stream, "%d %d %zu", low, high, vahydro_batch_size(batch));
    for (int i = 0; i <= VAHYDRO_OBSERVABLE_PSI2; i++) {
        put_pair(stream, " ", values[i], errors[i]);
    }
    if (range) {
        const double step = (range[1] - range[0]) / 100;
        fprintf(stream, " %.10g %.10g", range[0] + step * low, range[0] + step * high);
    }
    fputc('\n', stream);
}

void vhi_hadron_put_classes(FILE *stream, vahydro_batch *batch, const double *range)
{
    fputs("# Classes of centrality, in percent of this batch by dNch_deta; the last row is all of "
          "it\n# cent_low cent_high events",
          stream);
    for (int i = 0; i < VAHYDRO_OBSERVABLE_PSI2; i++) {
        const bool is_flow = i >= VAHYDRO_OBSERVABLE_V2 && i <= VAHYDRO_OBSERVABLE_V4;
        char name[32];
        snprintf(name, sizeof name, "%s%s", vahydro_observable_name((vahydro_observable)i),
                 is_flow ? "_2" : "");
        put_name(stream, name);
    }
    put_name(stream, "v2_4");
    fputs(range ? " true_low true_high\n" : "\n", stream);
    for (int low = 0; low < 100; low += low < 10 ? 5 : 10) {
        put_class(stream, batch, low, low + (low < 10 ? 5 : 10), range);
    }
    put_class(stream, batch, 0, 100, range);
}
