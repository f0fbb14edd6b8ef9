/* history.dat: a row for each step. */
#ifndef EXAMPLES_EVOLVE_HISTORY_H
#define EXAMPLES_EVOLVE_HISTORY_H

#include "evolve/account.h"
#include "evolve/settings.h"

#define HISTORY "history.dat"

void history_put_header(FILE *file, const settings *run, const account *figures);
void history_put_row(FILE *file, const settings *run, const account *figures);

#endif
