/* Constants that ISO C lacks. */
#ifndef VHI_CORE_CONSTANTS_H
#define VHI_CORE_CONSTANTS_H

#define VHI_PI 3.14159265358979323846

#endif
