/* How many threads a parallel region may use. */
#ifndef VHI_CORE_THREADS_H
#define VHI_CORE_THREADS_H

/* `wanted`, or OpenMP's choice for 0. It is 1 without OpenMP, and in a child that was forked after
 * the library had used threads, so ask before every region. */
int vhi_usable_threads(int wanted);

#endif
