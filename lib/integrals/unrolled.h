/* For short loops whose bounds are constant once their function is inlined. */
#ifndef VHI_INTEGRALS_UNROLLED_H
#define VHI_INTEGRALS_UNROLLED_H

#include "core/lanes.h"

#ifdef __clang__
#define UNROLLED /* it unrolls these unasked */
#else
#define UNROLLED _Pragma("GCC unroll 32")
#endif

#endif
