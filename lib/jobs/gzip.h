/* zlib, which is NULL in a program that is built without it. */
#ifndef VHI_JOBS_GZIP_H
#define VHI_JOBS_GZIP_H

#include "simulation/services.h"

extern const gzip_calls *const gzip;

#endif
