/* The flags and the checks that vahydro-bjorken and vahydro-gubser share. */
#ifndef EXAMPLES_FLOWS_FLAGS_H
#define EXAMPLES_FLOWS_FLAGS_H

#include "command/command.h"

#include <vahydro/vahydro.h>

/* In the order of vahydro_model; ends with NULL. */
extern const char *const model_names[];

/* Both tables of options begin with these. */
enum { MODEL, COMPARE, TOLERANCE, MODEL_OPTION_COUNT };
/* clang-format off */
#define MODEL_OPTIONS                                                                              \
    [MODEL] = {"model", OPTION_CHOICE, "M", "vahydro", "the equations", .choices = model_names,    \
               .heading = "Model"},                                                                \
    [COMPARE] = {"compare", OPTION_SWITCH,                                                         \
                 .help = "every model beside the exact solution, with their errors",   \
                 .instead_of = "model"},                                                           \
    [TOLERANCE] = {"tolerance", OPTION_NUMBER, "E", "1e-8", "the relative error aimed at",         \
                   .range = RANGE_POSITIVE, .least = "1e-10", .most = "0.01"}
/* clang-format on */

/* Each of these ends the program, with a message that names the flag, unless all is well. */
void refuse_both(command *line, const option *one, const option *other);
void refuse_outside(command *line, const option *flag, double value, double low, double high);

/* Gives an option the list of `points` times from first to last, evenly spaced, or else evenly in
 * their logarithm. */
void spread_times(option *times, double first, double last, const option *points, bool logarithmic);

/* Ends the program if a pointer is NULL for lack of memory. */
void *allocated(void *pointer);

#endif
