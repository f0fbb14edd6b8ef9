#include "io/slices.h"

#include <math.h>
#include <string.h>

static const double same_eta = 1e-9;

/* Rows come slice by slice or with eta running fastest, so the search ends at once. */
static size_t find_slice(const vhi_slices *slices, double eta)
{
    if (eta < slices->lowest - same_eta || eta > slices->highest + same_eta) {
        return slices->count;
    }
    for (size_t step = 0, k = slices->latest; step < slices->count; step++) {
        if (fabs(slices->slice[k].eta - eta) <= same_eta) {
            return k;
        }
        k = k + 1 < slices->count ? k + 1 : 0;
    }
    return slices->count;
}

vahydro_status vhi_enter_row(vahydro_reader *reader, vhi_slices *slices, size_t line, double eta,
                             bool is_new)
{
    const vhi_lines *lines = &reader->text.lines;
    if (isnan(eta)) {
        return vhi_fail_at(lines, line, VAHYDRO_ERR_FORMAT, "eta is not a finite number");
    }
    const size_t k = is_new ? slices->count : find_slice(slices, eta);
    if (k == VHI_MAX_SLICES) {
        return vhi_fail_at(lines, line, VAHYDRO_ERR_TOO_LARGE,
                           "eta takes more than the limit of %d values", VHI_MAX_SLICES);
    }
    if (k == slices->count) {
        slices->slice[slices->count++] = (vhi_slice){.eta = eta, .line = line};
        slices->lowest = k > 0 ? fmin(slices->lowest, eta) : eta;
        slices->highest = k > 0 ? fmax(slices->highest, eta) : eta;
    }
    slices->latest = k;
    slices->slice[k].rows++;
    return VAHYDRO_OK;
}

void vhi_digest_row(vhi_slices *slices, const double position[VHI_AXES], size_t count,
                    const double *values)
{
    uint64_t mixed = 0;
    for (size_t i = 0; i < VHI_AXES + count; i++) {
        const double unsigned_zero = (i < VHI_AXES ? position[i] : values[i - VHI_AXES]) + 0.0;
        uint64_t bits = 0;
        memcpy(&bits, &unsigned_zero, sizeof bits);
        mixed = (mixed + (bits ^ bits >> 32) + 1) * 0x9e3779b97f4a7c15U;
        mixed ^= mixed >> 29;
    }
    slices->slice[slices->latest].digest += mixed;
}

bool vhi_are_copies(const vhi_slices *slices)
{
    const vhi_slice *first = slices->slice;
    for (size_t k = 1; k < slices->count; k++) {
        if (first[k].rows != first->rows || first[k].digest != first->digest) {
            return false;
        }
    }
    return true;
}

vahydro_status vhi_place_slices(vahydro_reader *reader, vhi_slices *slices, double tolerance,
                                vhi_geometry *grid)
{
    const double span = slices->highest - slices->lowest;
    const double spacing = slices->count > 1 ? span / (double)(slices->count - 1) : NAN;
    bool taken[VHI_MAX_SLICES] = {false};
    for (size_t k = 0; slices->count > 1 && k < slices->count; k++) {
        vhi_slice *slice = &slices->slice[k];
        const double place =
            span > 0 && isfinite(span) ? (slice->eta - slices->lowest) / spacing : 0;
        slice->place = (size_t)lround(place);
        if (fabs(place - (double)slice->place) > tolerance || taken[slice->place]) {
            return vhi_fail_at(&reader->text.lines, slice->line, VAHYDRO_ERR_FORMAT,
                               "the grid is not uniform at eta = %g: %zu different slices lie from "
                               "%g to %g",
                               slice->eta, slices->count, slices->lowest, slices->highest);
        }
        taken[slice->place] = true;
    }
    grid->size[VAHYDRO_AXIS_ETA] = slices->count;
    grid->spacing[VAHYDRO_AXIS_ETA] = spacing;
    grid->origin[VAHYDRO_AXIS_ETA] = slices->lowest;
    return VAHYDRO_OK;
}
