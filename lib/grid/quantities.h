/* The figures of vahydro_grid_quantity: their names as columns, and what time does to them. */
#ifndef VHI_GRID_QUANTITIES_H
#define VHI_GRID_QUANTITIES_H

#include <vahydro/grid.h>

enum { QUANTITIES = VAHYDRO_GRID_MOMENTUM_ADDED + 1 };

typedef enum quantity_kind { OF_THE_MOMENT, OF_THE_START, SINCE_THE_START } quantity_kind;

typedef struct vhi_quantity {
    const char *name;
    quantity_kind kind;
} vhi_quantity;

extern const vhi_quantity vhi_quantities[QUANTITIES];

#endif
