/* A number with as few digits as give it back. */
#ifndef VHI_TEXT_NUMBER_TEXT_H
#define VHI_TEXT_NUMBER_TEXT_H

#include <stdio.h>
#include <stdlib.h>

typedef struct number_text {
    char text[32];
} number_text;

static inline number_text spell(double value)
{
    number_text result;
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(result.text, sizeof result.text, "%.*g", digits, value);
        if (strtod(result.text, NULL) == value) {
            break;
        }
    }
    return result;
}

#endif
