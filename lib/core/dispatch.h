/* The choice, at run time, among the copies of a function that core/lanes.h lets us compile. */
#ifndef VHI_CORE_DISPATCH_H
#define VHI_CORE_DISPATCH_H

#include "config.h"

/* A processor that has one of these has all before it. */
typedef enum vhi_isa { VHI_ISA_PORTABLE, VHI_ISA_AVX2, VHI_ISA_AVX512 } vhi_isa;

vhi_isa vhi_best_isa(void);

/* Declares every copy: VHI_DECLARE_VARIANTS(void, vhi_work, (size_t count)); */
#define VHI_DECLARE_VARIANTS(type, name, parameters)                                               \
    type name##_portable parameters;                                                               \
    type name##_avx2 parameters;                                                                   \
    type name##_avx512 parameters

/* Picks one copy: VHI_DISPATCH(vhi_best_isa(), vhi_work)(count); */
#if defined HAVE_X86_VECTORS && defined WITHOUT_AVX512
#define VHI_DISPATCH(isa, name) ((isa) >= VHI_ISA_AVX2 ? name##_avx2 : name##_portable)
#elif defined HAVE_X86_VECTORS
#define VHI_DISPATCH(isa, name)                                                                    \
    ((isa) == VHI_ISA_AVX512 ? name##_avx512                                                       \
     : (isa) == VHI_ISA_AVX2 ? name##_avx2                                                         \
                             : name##_portable)
#else
#define VHI_DISPATCH(isa, name) ((void)(isa), name##_portable)
#endif

#endif
