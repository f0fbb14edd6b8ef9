/* libvahydro: viscous anisotropic hydrodynamics (arXiv:1311.6720). Include this header alone. */
#ifndef VAHYDRO_VAHYDRO_H
#define VAHYDRO_VAHYDRO_H

#include <vahydro/boltzmann.h>
#include <vahydro/closure.h>
#include <vahydro/core.h>
#include <vahydro/fields.h>
#include <vahydro/flows.h>
#include <vahydro/gas.h>
#include <vahydro/grid.h>
#include <vahydro/hadron_list.h>
#include <vahydro/hadrons.h>
#include <vahydro/handover.h>
#include <vahydro/host.h>
#include <vahydro/initial.h>
#include <vahydro/io.h>
#include <vahydro/matching.h>
#include <vahydro/measurements.h>
#include <vahydro/medium.h>
#include <vahydro/medium_io.h>
#include <vahydro/moments.h>
#include <vahydro/observables.h>
#include <vahydro/rfunctions.h>
#include <vahydro/settings.h>
#include <vahydro/simulation.h>
#include <vahydro/surface.h>
#include <vahydro/transport.h>

#endif
