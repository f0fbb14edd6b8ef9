/* An event of the generator starts the same way as one that TRENTo wrote. */
#include "initial/generator.h"
#include "io/source.h"

#include <math.h>

vahydro_status vahydro_reader_convert_event(vahydro_reader *reader,
                                            const vahydro_generator *generator,
                                            vahydro_fields *fields)
{
    if (!reader) {
        return VAHYDRO_ERR_NULL;
    }
    if (vahydro_generator_cells(generator) == 0) {
        return vhi_fail(&reader->message, generator ? VAHYDRO_ERR_ORDER : VAHYDRO_ERR_NULL,
                        "the generator is NULL, or has drawn no event");
    }
    const vhi_thickness *event = &generator->event;
    const double given_spacing = reader->given_spacing;
    reader->given_spacing = event->spacing;
    reader->from_generator = true;
    const vahydro_status status = vahydro_reader_convert_thickness(
        reader, NAN, event->cells * event->cells, event->reduced, fields);
    reader->given_spacing = given_spacing;
    reader->from_generator = false;
    return status;
}
