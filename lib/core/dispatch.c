#include "core/dispatch.h"

vhi_isa vhi_best_isa(void)
{
#ifdef HAVE_X86_VECTORS
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
#ifdef WITHOUT_AVX512
        return VHI_ISA_AVX2;
#else
        const int wide = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
        return wide ? VHI_ISA_AVX512 : VHI_ISA_AVX2;
#endif
    }
#endif
    return VHI_ISA_PORTABLE;
}
