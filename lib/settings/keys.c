#include "settings/keys.h"

#define RANGE(name) .range = RANGE_##name
#define WORDS(...) .choices = ((const char *const[]){__VA_ARGS__, NULL})

const option vhi_keys[KEYS] = {
#define KEY(id, key, type, shown, usual, ...)                                                      \
    {.name = key,                                                                                  \
     .kind = OPTION_##type,                                                                        \
     .placeholder = shown,                                                                         \
     .fallback = usual,                                                                            \
     .help = __VA_ARGS__},
#include "settings/keys.def"
};
