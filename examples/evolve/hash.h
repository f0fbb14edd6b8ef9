/* A hash that tells runs apart. It guards against mistakes, not against forgery. */
#ifndef EXAMPLES_EVOLVE_HASH_H
#define EXAMPLES_EVOLVE_HASH_H

#include "support/options.h"

#include <stdint.h>
#include <string.h>

static inline uint64_t hash_word(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9e3779b97f4a7c15) + 1;
    return hash ^ hash >> 32;
}

static inline uint64_t hash_number(uint64_t hash, double value)
{
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return hash_word(hash, bits);
}

static inline uint64_t hash_text(uint64_t hash, const char *text)
{
    do {
        hash = hash_word(hash, (unsigned char)*text);
    } while (*text++);
    return hash;
}

/* Of an option's value, however it was spelled; but not of a text, which may be the name of a file.
 */
static inline uint64_t hash_option(uint64_t hash, const option *row)
{
    hash = hash_word(hash_word(hash, row->given), (uint64_t)row->choice);
    hash = hash_word(hash_number(hash, row->number), (uint64_t)row->integer);
    for (size_t i = 0; i < row->length; i++) {
        hash = hash_number(hash, row->list[i]);
    }
    return hash;
}

#endif
