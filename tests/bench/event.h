/* The Pb+Pb event of the benchmarks. */
#ifndef TESTS_BENCH_EVENT_H
#define TESTS_BENCH_EVENT_H

#include "bench/timing.h"

#include <vahydro/vahydro.h>

/* At tau = 0.1 fm with xi = 10, in this medium or, for NULL, the default one. */
static inline vahydro_fields *load_event(const vahydro_medium *medium)
{
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_generator *generator = vahydro_generator_create();
    if (medium) {
        vahydro_reader_set_medium(reader, medium);
    }
    vahydro_reader_set_tau(reader, 0.1);
    vahydro_reader_set_xi(reader, 10);
    vahydro_generator_set_impact(generator, 6, 6);
    require(event_path() ? vahydro_reader_open(reader, event_path()) >= 0 &&
                               vahydro_reader_read_fields(reader, fields) >= 0
                         : vahydro_generator_draw(generator, 0) >= 0 &&
                               vahydro_reader_convert_event(reader, generator, fields) >= 0,
            vahydro_reader_message(reader));
    vahydro_generator_free(generator);
    vahydro_reader_free(reader);
    return fields;
}

#endif
