#include "evolve/problem.h"

bool say_is_muted;
