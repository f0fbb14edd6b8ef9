/* The inside of vahydro_reader, and the steps that every format takes. */
#ifndef VHI_IO_SOURCE_H
#define VHI_IO_SOURCE_H

#include "core/constants.h"
#include "initial/recipe.h"
#include "matter/medium.h"
#include "text/names.h"

#include <stdio.h>
#include <vahydro/io.h>

/* What became of the last state. */
typedef struct vhi_reading {
    unsigned took; /* bits of vahydro_reader_setting */
    size_t slices;
    vhi_message description, remarks;
} vhi_reading;

/* A surface, as far as it has been read. */
typedef struct vhi_surface_input {
    FILE *binary; /* or NULL for text */
    int format;   /* a vahydro_surface_format */
    int potentials;
    size_t columns, rows;
    size_t copies;      /* of each element, along eta */
    double temperature; /* for a file that has none */
} vhi_surface_input;

struct vahydro_reader {
    vahydro_medium medium;
    vahydro_format named_format;
    double given_tau, default_tau, given_spacing, given_deta, given_eta_max; /* NaN until set */
    vhi_recipe recipe;
    bool middle_only;
    size_t first_slice, slice_limit;

    vhi_document text;
    vhi_names names;
    vahydro_format recognised;
    double tau; /* the file's own, or NaN */
    size_t tau_line;
    bool stepping; /* through events */
    vhi_reading reading;
    vhi_surface_input surface;

    vhi_message message;
};

void vhi_forget_file(vahydro_reader *reader);

/* VAHYDRO_ERR_ORDER unless a file is open, and at a row. */
vahydro_status vhi_require_open(vahydro_reader *reader);

vahydro_status vhi_no_memory(vahydro_reader *reader);

bool vhi_states(const vahydro_reader *reader, const char *key);

/* Whether two times or cell sizes are the same, but for the digits that a file may drop. */
bool vhi_agree(double a, double b);

/* The time of the state, from the file or else the caller. */
typedef enum vhi_guess { VHI_NEVER_GUESS, VHI_DEFAULT_SERVES } vhi_guess;
vahydro_status vhi_settle_tau(vahydro_reader *reader, vhi_guess guess, double *tau);

/* Adds to what VAHYDRO_ADJUSTED will tell the caller. */
#define vhi_remark(reader, ...) vhi_add_clause(&(reader)->reading.remarks, __VA_ARGS__)

/* Adds a clause to the account of how the state was read. */
#define vhi_describe(reader, ...) vhi_add_clause(&(reader)->reading.description, __VA_ARGS__)

/* Cuts a whole grid down to the slices that the caller wants, of which `first` is the first. */
vahydro_status vhi_choose_slices(vahydro_reader *reader, vhi_geometry *grid, size_t *first);

/* Gives empty fields their grid, their time, and arrays for the basic fields and these. P_L/e is
 * NaN, which stands for the reader's anisotropy. */
vahydro_status vhi_make_fields(vahydro_reader *reader, const vhi_geometry *grid, double tau,
                               unsigned optional, vahydro_fields *fields);

/* P_L/e of the reader's anisotropy, at this e and Pi/e. */
double vhi_starting_pl(vahydro_reader *reader, double energy, double bulk);

/* Fills in every P_L/e that is NaN, and completes the description. */
void vhi_finish_fields(vahydro_reader *reader, vahydro_fields *fields);

#endif
