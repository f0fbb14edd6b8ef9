/* A hash that tells runs apart. It guards against mistakes, not against forgery. */
#ifndef VHI_CORE_HASH_H
#define VHI_CORE_HASH_H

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

#endif
