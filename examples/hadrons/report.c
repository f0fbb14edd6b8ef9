#include "hadrons/report.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { OBSERVABLES_FILE, SPECTRA_FILE, RAPIDITY_FILE, PARTICLES_FILE };

const char *const surface_format_names[] = {"is3d", "iss", "frzout", "smash", NULL};
const char *const hadron_file_names[] = {"observables.dat", "spectra.dat", "rapidity.dat",
                                         "particles.dat", NULL};
static const char *const particle_format_names[] = {"smash", "urqmd", NULL};

void hadron_options(option *rows)
{
    const option own[HADRON_OPTIONS] = {
        [HADRON_SAMPLES] = {"samples", OPTION_INTEGER, "N", NULL,
                            "the number of samples, in place of --v2-error",
                            .range = RANGE_POSITIVE},
        [HADRON_V2_ERROR] = {"v2-error", OPTION_NUMBER, "E", "0.002",
                             "sample until v2 has this statistical error", .range = RANGE_POSITIVE},
        [HADRON_NO_DECAYS] = {"no-decays", OPTION_SWITCH,
                              .help = "keep the hadrons as they leave the surface"},
        [HADRON_NET] = {"net", OPTION_SWITCH,
                        .help = "subtract hadrons that fly back into the fluid from observables"},
        [HADRON_PARTICLES] = {"particles", OPTION_CHOICE, "FOR", NULL,
                              "also write the samples, for this afterburner",
                              .choices = particle_format_names},
        [HADRON_RAPIDITY] = {"rapidity", OPTION_NUMBER, "Y", "2",
                             "files from a boost-invariant surface cover -Y to Y",
                             .range = RANGE_POSITIVE},
    };
    memcpy(rows, own, sizeof own);
}

const char *hadron_options_problem(const option *rows)
{
    if (rows[HADRON_SAMPLES].given && rows[HADRON_V2_ERROR].given) {
        return "give either --samples or --v2-error";
    }
    if (rows[HADRON_V2_ERROR].number < 1e-5 || rows[HADRON_V2_ERROR].number > 1) {
        return "--v2-error must be from 1e-5 to 1";
    }
    if (rows[HADRON_RAPIDITY].number < 0.01 || rows[HADRON_RAPIDITY].number > 10) {
        return "--rapidity must be from 0.01 to 10";
    }
    return rows[HADRON_PARTICLES].given && !rows[HADRON_SAMPLES].given
               ? "--particles needs --samples, the number of samples to write"
               : NULL;
}

/* One call of hadron_report. */
typedef struct report {
    const option *rows;
    vahydro_sampler *sampler;
    vahydro_observables *observables;
    const char *folder, *suffix;
    hadron_result *result;
    char path[4200];
} report;

static bool failed(report *r, const char *cause)
{
    snprintf(r->result->problem, sizeof r->result->problem, "%s", cause);
    return false;
}

static const char *path_of(report *r, int file)
{
    snprintf(r->path, sizeof r->path, "%s/%s%s", r->folder, hadron_file_names[file], r->suffix);
    return r->path;
}

/* printf writes NaN with or without a sign. */
static void put_pair(FILE *stream, const char *before, double value, double error)
{
    fprintf(stream, "%s%.8g %.3g", before, isnan(value) ? NAN : value, isnan(error) ? NAN : error);
}

static void put_name(FILE *stream, const char *name)
{
    fprintf(stream, " %s %s_err", name, name);
}

static double percent(const vahydro_sampler *sampler, vahydro_sampler_quantity quantity)
{
    const double all = vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_SURFACE_ENERGY) +
                       vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_COLD_ENERGY);
    return all != 0 ? 100 * vahydro_sampler_observe(sampler, quantity) / fabs(all) : 0;
}

static void put_observables(const report *r, FILE *stream)
{
    static const char *const keys[] = {"elements",    "dimensions",    "surface_energy",
                                       "cold_energy", "cold_loss",     "floored_energy",
                                       "floor_gain",  "negative_gain", "hadron_energy",
                                       "yield",       "gas_ratio"};
    fprintf(stream, "# Hadrons of one event, in GeV; NAME_err is the statistical error of NAME\n");
    fprintf(stream, "# samples = %zu\n# decays = %d\n# net = %d\n", r->result->samples,
            !r->rows[HADRON_NO_DECAYS].given, r->rows[HADRON_NET].given);
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        fprintf(stream, "# %s = %.9g\n", keys[i],
                vahydro_sampler_observe(r->sampler, (vahydro_sampler_quantity)i));
    }
    fputc('#', stream);
    for (int i = 0; i < VAHYDRO_OBSERVABLES_KNOWN; i++) {
        put_name(stream, vahydro_observable_name((vahydro_observable)i));
    }
    for (int i = 0; i < VAHYDRO_OBSERVABLES_KNOWN; i++) {
        put_pair(stream, i ? " " : "\n", r->result->values[i], r->result->errors[i]);
    }
    fputc('\n', stream);
}

static void put_curves(const report *r, FILE *stream, bool by_eta)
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
        vahydro_observables_get_curve(r->observables, (vahydro_curve)curve, VAHYDRO_CURVE_BINS,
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

static bool write_table(report *r, int file)
{
    FILE *stream = fopen(path_of(r, file), "w");
    if (stream) {
        if (file == OBSERVABLES_FILE) {
            put_observables(r, stream);
        } else {
            put_curves(r, stream, file == RAPIDITY_FILE);
        }
        const bool sound = !ferror(stream);
        if (fclose(stream) == 0 && sound) {
            return true;
        }
    }
    snprintf(r->result->problem, sizeof r->result->problem, "cannot write %.800s: %s", r->path,
             strerror(errno));
    return false;
}

static bool write_sample(report *r, vahydro_writer *writer, size_t sample)
{
    if (vahydro_sampler_draw(r->sampler, sample) < 0) {
        return failed(r, vahydro_sampler_message(r->sampler));
    }
    const size_t count = vahydro_sampler_size(r->sampler);
    vahydro_particle *particles = malloc((count + 1) * sizeof *particles);
    if (!particles) {
        return failed(r, "no memory for a sample");
    }
    vahydro_sampler_get_particles(r->sampler, count, particles);
    const vahydro_status status = vahydro_writer_add_particles(writer, count, particles);
    free(particles);
    return status >= 0 || failed(r, vahydro_writer_message(writer));
}

static bool write_particles(report *r)
{
    vahydro_writer *writer = vahydro_writer_create();
    const vahydro_particle_format format = r->rows[HADRON_PARTICLES].choice;
    bool good = writer || failed(r, "no memory for a writer");
    good =
        good && (vahydro_writer_open_particles(writer, path_of(r, PARTICLES_FILE), format) >= 0 ||
                 failed(r, vahydro_writer_message(writer)));
    for (long long sample = 0; good && sample < r->rows[HADRON_SAMPLES].integer; sample++) {
        good = write_sample(r, writer, (size_t)sample);
    }
    good = good && (vahydro_writer_close_particles(writer) >= 0 ||
                    failed(r, vahydro_writer_message(writer)));
    vahydro_writer_free(writer);
    return good;
}

static bool observe(report *r)
{
    const option *samples = &r->rows[HADRON_SAMPLES];
    hadron_result *result = r->result;
    const vahydro_status status =
        samples->given
            ? vahydro_sampler_measure(r->sampler, (size_t)samples->integer, r->observables)
            : vahydro_sampler_measure_to(r->sampler, r->rows[HADRON_V2_ERROR].number,
                                         r->observables);
    if (status < 0) {
        return failed(r, vahydro_sampler_message(r->sampler));
    }
    const double ratio = vahydro_sampler_observe(r->sampler, VAHYDRO_SAMPLER_GAS_RATIO);
    const double gain = percent(r->sampler, VAHYDRO_SAMPLER_NEGATIVE_GAIN);
    if (status == VAHYDRO_ADJUSTED) {
        failed(r, vahydro_sampler_message(r->sampler));
    } else if (fabs(ratio - 1) > 0.02) {
        snprintf(result->problem, sizeof result->problem,
                 "the surface has %.3g times the energy density of the list's gas, and yields "
                 "were scaled to carry it; --eos qcd with the same list avoids that",
                 ratio);
    } else if (r->rows[HADRON_PARTICLES].given && !r->rows[HADRON_NO_DECAYS].given) {
        failed(r, "the particles have decayed; an afterburner should get them with --no-decays");
    } else if (gain > 2) { /* twice that of an event without shocks */
        snprintf(result->problem, sizeof result->problem,
                 "leaving out the negative weights adds %.1f%% to the energy, and more on smaller "
                 "cells; --net subtracts them",
                 gain);
    }
    result->samples = vahydro_observables_samples(r->observables);
    vahydro_observables_get(r->observables, VAHYDRO_OBSERVABLES_KNOWN, result->values,
                            result->errors);
    return true;
}

bool hadron_report(const option *rows, vahydro_sampler *sampler, const char *folder,
                   const char *suffix, hadron_result *result)
{
    report r = {rows, sampler, vahydro_observables_create(), folder, suffix, result, ""};
    result->problem[0] = '\0';
    vahydro_sampler_set_decays(sampler, !rows[HADRON_NO_DECAYS].given);
    vahydro_sampler_set_net(sampler, rows[HADRON_NET].given);
    vahydro_sampler_set_rapidity(sampler, rows[HADRON_RAPIDITY].number);
    bool good = r.observables || failed(&r, "no memory for observables");
    good = good && (!folder || !rows[HADRON_PARTICLES].given || write_particles(&r));
    good = good && observe(&r);
    if (good && folder) {
        const bool has_eta = vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_DIMENSIONS) == 3;
        good = write_table(&r, OBSERVABLES_FILE) && write_table(&r, SPECTRA_FILE) &&
               (!has_eta || write_table(&r, RAPIDITY_FILE));
    }
    vahydro_observables_free(r.observables);
    return good;
}

void hadron_summary(FILE *stream, const vahydro_sampler *sampler, const hadron_result *result)
{
    const double *value = result->values, *error = result->errors;
    const bool flat = vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_DIMENSIONS) == 2;
    fprintf(stream, "hadrons, from %zu sample%s of a %s surface:\n", result->samples,
            result->samples == 1 ? "" : "s", flat ? "boost-invariant" : "(3+1)d");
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
            flat ? " per unit rapidity" : "", percent(sampler, VAHYDRO_SAMPLER_NEGATIVE_GAIN),
            percent(sampler, VAHYDRO_SAMPLER_FLOOR_GAIN),
            percent(sampler, VAHYDRO_SAMPLER_FLOORED_ENERGY));
    if (vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_COLD_ENERGY) > 0) {
        fprintf(stream, "; %.2f%% began below freeze-out, and %.2f%% is lost there",
                percent(sampler, VAHYDRO_SAMPLER_COLD_ENERGY),
                percent(sampler, VAHYDRO_SAMPLER_COLD_LOSS));
    }
    fputc('\n', stream);
}

static void put_class(FILE *stream, vahydro_batch *batch, int low, int high)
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
    fputc('\n', stream);
}

void hadron_classes(FILE *stream, vahydro_batch *batch)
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
    fputc('\n', stream);
    for (int low = 0; low < 100; low += low < 10 ? 5 : 10) {
        put_class(stream, batch, low, low + (low < 10 ? 5 : 10));
    }
    put_class(stream, batch, 0, 100);
}
