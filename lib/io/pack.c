#include "io/pack.h"

#include <string.h>

_Static_assert(sizeof(vhi_pack_head) <= VAHYDRO_PACK_BYTES, "the head takes the room of a row");

vahydro_status vhi_pack_begin(vahydro_writer *writer, size_t rows, size_t room, void *pack,
                              vhi_sink **sink)
{
    if (room / VAHYDRO_PACK_BYTES <= rows) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_DOMAIN,
                        "a pack of %zu rows needs room for %.0f bytes, not %zu", rows,
                        ((double)rows + 1) * VAHYDRO_PACK_BYTES, room);
    }
    *sink = vhi_sink_in_memory((char *)pack + sizeof(vhi_pack_head));
    return *sink ? VAHYDRO_OK
                 : vhi_fail(&writer->message, VAHYDRO_ERR_MEMORY, "no memory to make a pack");
}

size_t vhi_pack_end(vhi_sink *sink, vhi_pack_head head, void *pack)
{
    head.size = sizeof head + vhi_sink_flush(sink);
    vhi_sink_discard(sink);
    memcpy(pack, &head, sizeof head);
    return head.size;
}

vahydro_status vhi_pack_read(vahydro_writer *writer, size_t size, const void *pack,
                             vhi_pack_head *head)
{
    *head = (vhi_pack_head){0};
    VHI_NEED_NAMED(writer, pack, "pack");
    memcpy(head, pack, size < sizeof *head ? 0 : sizeof *head);
    return size > 0 && head->size == size ? VAHYDRO_OK
                                          : vhi_fail(&writer->message, VAHYDRO_ERR_DOMAIN,
                                                     "these %zu bytes are not a whole pack", size);
}

vahydro_status vhi_pack_append(vahydro_writer *writer, vhi_sink *sink, size_t size,
                               const void *pack)
{
    vhi_sink_bytes(sink, size - sizeof(vhi_pack_head), (const char *)pack + sizeof(vhi_pack_head));
    return vhi_sink_status(sink, &writer->message);
}
