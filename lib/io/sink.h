/* A file that is written through a buffer and takes its name only when it is complete. */
#ifndef VHI_IO_SINK_H
#define VHI_IO_SINK_H

#include "core/message.h"

typedef struct vhi_sink vhi_sink;

enum { VHI_SINK_ROOM = 1024 };

/* NULL, with a message, if the file cannot be made. */
vhi_sink *vhi_sink_open(const char *path, vhi_message *message);

/* Room for VHI_SINK_ROOM characters, of which vhi_sink_keep keeps those before `end`. */
char *vhi_sink_room(vhi_sink *sink);
void vhi_sink_keep(vhi_sink *sink, const char *end);

void vhi_sink_put(vhi_sink *sink, const char *text);

/* Whether all has gone well so far. */
vahydro_status vhi_sink_status(const vhi_sink *sink, vhi_message *message);

/* Both release the sink. */
vahydro_status vhi_sink_close(vhi_sink *sink, vhi_message *message);
void vhi_sink_discard(vhi_sink *sink);

#endif
