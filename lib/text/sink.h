/* A file that is written through a buffer and takes its name only when it is complete. */
#ifndef VHI_TEXT_SINK_H
#define VHI_TEXT_SINK_H

#include "core/message.h"
#include "text/decimal.h"

typedef struct vhi_sink vhi_sink;

enum { VHI_SINK_ROOM = VHI_MOST_COLUMNS * VHI_NUMBER_CAPACITY };

/* NULL, with a message, if the file cannot be made. */
vhi_sink *vhi_sink_open(const char *path, vhi_message *message);

/* One that fills memory, which must have room for all that it gets. NULL if it cannot be made. */
vhi_sink *vhi_sink_in_memory(char *memory);

/* Passes on what the buffer holds, and returns how many bytes the sink has had. */
size_t vhi_sink_flush(vhi_sink *sink);

/* Room for VHI_SINK_ROOM characters, of which vhi_sink_keep keeps those before `end`. */
char *vhi_sink_room(vhi_sink *sink);
void vhi_sink_keep(vhi_sink *sink, const char *end);

void vhi_sink_put(vhi_sink *sink, const char *text);
void vhi_sink_bytes(vhi_sink *sink, size_t count, const char *bytes);

/* A line of up to VHI_MOST_COLUMNS numbers. */
void vhi_sink_row(vhi_sink *sink, int digits, size_t count, const double *values);

/* The line "# key = value". A number has the fewest digits that give it back. */
void vhi_sink_note(vhi_sink *sink, const char *key, const char *value);
void vhi_sink_number_note(vhi_sink *sink, const char *key, double value);

/* Whether all has gone well so far. */
vahydro_status vhi_sink_status(const vhi_sink *sink, vhi_message *message);

/* Both release the sink. */
vahydro_status vhi_sink_close(vhi_sink *sink, vhi_message *message);
void vhi_sink_discard(vhi_sink *sink);

#endif
