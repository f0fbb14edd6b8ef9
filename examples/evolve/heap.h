/* A heap that is quick to touch for the first time. */
#ifndef EXAMPLES_EVOLVE_HEAP_H
#define EXAMPLES_EVOLVE_HEAP_H

/* Call it before anything is allocated. */
void heap_prepare(void);

#endif
