#include "evolve/viscosity.h"

#include "evolve/number_text.h"

#include <math.h>
#include <vahydro/io.h>

static void spell_table(viscosity *table)
{
    char *end = table->text;
    for (size_t i = 0; i < table->rows; i++) {
        end += sprintf(end, "%s%s:%s", i > 0 ? "/" : "", spell(table->temperature[i]).text,
                       spell(table->eta_s[i]).text);
    }
}

bool viscosity_read(const char *path, viscosity *table, problem *why)
{
    vahydro_reader *reader = vahydro_reader_create();
    if (!reader) {
        return fail_for_memory(why);
    }
    bool done = (vahydro_reader_open(reader, path) == VAHYDRO_OK &&
                 vahydro_reader_read_eta_s(reader, VISCOSITY_ROWS, table->temperature, table->eta_s,
                                           &table->rows) == VAHYDRO_OK) ||
                fail(why, "%s", vahydro_reader_message(reader));
    vahydro_reader_free(reader);
    spell_table(table);
    return done;
}

bool viscosity_parse(const char *text, viscosity *table)
{
    for (size_t row = 0; row < VISCOSITY_ROWS; row++) {
        char *end = NULL;
        double temperature = table->temperature[row] = strtod(text, &end);
        if (*end != ':' || !isfinite(temperature) ||
            (row > 0 && temperature <= table->temperature[row - 1])) {
            return false;
        }
        table->eta_s[row] = strtod(end + 1, &end);
        if (!isfinite(table->eta_s[row]) || table->eta_s[row] <= 0 || (*end && *end != '/')) {
            return false;
        }
        if (!*end) {
            table->rows = row + 1;
            spell_table(table);
            return true;
        }
        text = end + 1;
    }
    return false;
}

double viscosity_at(double temperature, void *table)
{
    const viscosity *curve = table;
    const double *t = curve->temperature, *eta_s = curve->eta_s;
    size_t low = 0, high = curve->rows - 1;
    if (!(temperature > t[low]) || temperature >= t[high]) {
        return eta_s[temperature >= t[high] ? high : low];
    }
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        *(temperature < t[middle] ? &high : &low) = middle;
    }
    return eta_s[low] + (eta_s[high] - eta_s[low]) * (temperature - t[low]) / (t[high] - t[low]);
}
