/* The message that a handle keeps, and the argument checks that fill it. */
#ifndef VHI_CORE_MESSAGE_H
#define VHI_CORE_MESSAGE_H

#include <vahydro/core.h>

typedef struct vhi_message {
    char text[512];
} vhi_message;

/* What vahydro_NAME_message returns. */
#define VHI_MESSAGE_OF(handle) ((handle) ? (handle)->message.text : "the handle is NULL")

void vhi_message_format(vhi_message *message, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Appends to a sentence, after a semicolon. */
void vhi_add_clause(vhi_message *sentence, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Records the cause and yields the status: `return vhi_fail(&h->message, status, "...")`. */
#define vhi_fail(message, status, ...) (vhi_message_format(message, __VA_ARGS__), status)

/* VAHYDRO_ERR_NULL, with the argument's name in the message of the handle, if there is one. */
#define VHI_MISSING(handle, what)                                                                  \
    (vhi_name_missing((handle) ? &(handle)->message : NULL, what), VAHYDRO_ERR_NULL)
void vhi_name_missing(vhi_message *message, const char *what);

/* These return from the function that uses them, so that the steps of a job read as a list: with
 * the error of a call, with VAHYDRO_ERR_NULL unless the pointers are there, and with VHI_MISSING.
 */
#define VHI_TRY(call)                                                                              \
    do {                                                                                           \
        vahydro_status tried = (call);                                                             \
        if (tried < VAHYDRO_OK) {                                                                  \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)
#define VHI_NEED(pointers) VHI_TRY((pointers) ? VAHYDRO_OK : VAHYDRO_ERR_NULL)
#define VHI_NEED_NAMED(handle, pointers, what)                                                     \
    VHI_TRY((handle) && (pointers) ? VAHYDRO_OK : VHI_MISSING(handle, what))

/* VAHYDRO_OK for a finite value > 0, or else a domain error that names the argument. */
vahydro_status vhi_require_positive(vhi_message *message, const char *name, double value);

/* The same for low <= value <= high. */
vahydro_status vhi_require_range(vhi_message *message, const char *name, double value, double low,
                                 double high);

#endif
