/* Attributes as any tool may have rewritten them: a number or a string, of any type, size and
 * encoding, alone or as an array of one. */
#include "hdf5/file.h"

#include <math.h>
#include <string.h>

static char *read_string(hid_t attribute, hid_t type)
{
    if (H5Tis_variable_str(type) > 0) {
        char *held = NULL;
        char *text = H5Aread(attribute, type, &held) >= 0 && held ? strdup(held) : NULL;
        H5free_memory(held);
        return text;
    }
    char *text = calloc(H5Tget_size(type) + 1, 1);
    if (text && H5Aread(attribute, type, text) < 0) {
        text[0] = '\0';
    }
    return text;
}

/* A float stands for the short decimal that was rounded to it. */
static char *read_as_decimal(hid_t attribute, bool is_float)
{
    double value = NAN;
    if (H5Aread(attribute, H5T_NATIVE_DOUBLE, &value) < 0) {
        return NULL;
    }
    number_text decimal = spell(value);
    for (int digits = 6; is_float && digits <= 9; digits++) {
        snprintf(decimal.text, sizeof decimal.text, "%.*g", digits, value);
        if (strtof(decimal.text, NULL) == (float)value) {
            break;
        }
    }
    return strdup(decimal.text);
}

static char *read_text(hid_t attribute)
{
    hid_t space = H5Aget_space(attribute), type = H5Aget_type(attribute);
    H5T_class_t kind = H5Sget_simple_extent_npoints(space) == 1 ? H5Tget_class(type) : H5T_NO_CLASS;
    char *text = NULL;
    if (kind == H5T_STRING) {
        text = read_string(attribute, type);
    } else if (kind == H5T_INTEGER || kind == H5T_FLOAT) {
        text = read_as_decimal(attribute, kind == H5T_FLOAT && H5Tget_size(type) == sizeof(float));
    }
    H5Tclose(type);
    H5Sclose(space);
    return text;
}

const char *hdf5_attribute(hdf5_file *file, const char *owner, const char *key)
{
    if (H5Aexists_by_name(file->id, owner, key, H5P_DEFAULT) == 0) {
        return "";
    }
    hid_t attribute = H5Aopen_by_name(file->id, owner, key, H5P_DEFAULT, H5P_DEFAULT);
    free(file->text);
    char *text = file->text = read_text(attribute);
    H5Aclose(attribute);
    for (size_t end = text ? strlen(text) : 0; end > 0 && strchr(" \r\n", text[end - 1]); end--) {
        text[end - 1] = '\0';
    }
    return text && *text ? text : NULL;
}

bool hdf5_number(hdf5_file *file, const char *owner, const char *key, bool required, double *value,
                 problem *why)
{
    const char *text = hdf5_attribute(file, owner, key);
    char *end = NULL;
    *value = text && *text ? strtod(text, &end) : NAN;
    if (text && !*text) {
        return !required ||
               fail(why, FORMAT, "%s: %s lacks the attribute %s", file->path, owner, key);
    }
    *value = end && !*end && isfinite(*value) ? *value : NAN;
    return !isnan(*value) ||
           fail(why, FORMAT, "%s: the attribute %s of %s is not one finite number", file->path, key,
                owner);
}
