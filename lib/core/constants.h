/* Constants that several layers need. */
#ifndef VHI_CORE_CONSTANTS_H
#define VHI_CORE_CONSTANTS_H

#define VHI_PI 3.14159265358979323846

/* No collision is this hot (GeV), and no temperature of interest is this cold in MeV. */
#define VHI_IMPLAUSIBLE_TEMPERATURE 20.0

#endif
