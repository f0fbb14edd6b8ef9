/* What a run has to tell its user. */
#ifndef VHI_SIMULATION_REMARKS_H
#define VHI_SIMULATION_REMARKS_H

#include "simulation/services.h"

/* Bits of a remark's kind. With neither of the first two it is only talk, and is not kept. */
enum {
    REMARK_TALK = 0,
    REMARK_NOTICE = 1,  /* something was taken or changed that the user may not expect */
    REMARK_WARNING = 2, /* the result may not be what was meant */
    REMARK_GENERAL = 4, /* it is the same for many events */
    REMARK_OF_PART = 8  /* it is this rank's own; otherwise only the first rank speaks */
};

/* Each remark is made at most once a run, and there are fewer than this. */
enum { MOST_REMARKS = 40, REMARK_LENGTH = 1024 };

typedef struct remarks {
    const services *with; /* NULL for silence */
    int rank;
    size_t count;
    char kept[MOST_REMARKS][REMARK_LENGTH];
} remarks;

void vhi_tell(remarks *said, unsigned kind, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
