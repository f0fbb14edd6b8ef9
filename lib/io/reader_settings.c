/* What a caller tells the reader, and asks of it. */
#include "io/formats.h"

#include <math.h>

const char *vahydro_reader_message(const vahydro_reader *reader)
{
    return VHI_MESSAGE_OF(reader);
}

vahydro_status vahydro_reader_set_medium(vahydro_reader *reader, const vahydro_medium *medium)
{
    return reader ? vhi_medium_copy(&reader->medium, medium, &reader->message) : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_reader_set_format(vahydro_reader *reader, vahydro_format format)
{
    VHI_NEED(reader);
    if (format != VAHYDRO_FORMAT_NONE && !*vahydro_format_name(format)) {
        return vhi_fail(&reader->message, VAHYDRO_ERR_DOMAIN, "unknown format %d", (int)format);
    }
    reader->named_format = format;
    return VAHYDRO_OK;
}

static vahydro_status set_positive(vahydro_reader *reader, const char *name, double value,
                                   double *setting)
{
    VHI_TRY(vhi_require_positive(&reader->message, name, value));
    *setting = value;
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_set_tau(vahydro_reader *reader, double tau)
{
    return reader ? set_positive(reader, "tau", tau, &reader->given_tau) : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_reader_set_default_tau(vahydro_reader *reader, double tau)
{
    return reader ? set_positive(reader, "tau", tau, &reader->default_tau) : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_reader_set_spacing(vahydro_reader *reader, double spacing)
{
    return reader ? set_positive(reader, "spacing", spacing, &reader->given_spacing)
                  : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_reader_set_deta(vahydro_reader *reader, double deta)
{
    return reader ? set_positive(reader, "deta", deta, &reader->given_deta) : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_reader_set_eta_max(vahydro_reader *reader, double eta_max)
{
    return reader ? set_positive(reader, "eta_max", eta_max, &reader->given_eta_max)
                  : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_reader_set_scale(vahydro_reader *reader, double scale)
{
    return reader ? set_positive(reader, "scale", scale, &reader->recipe.scale) : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_reader_set_norm(vahydro_reader *reader, double norm)
{
    VHI_TRY(reader ? set_positive(reader, "norm", norm, &reader->recipe.norm) : VAHYDRO_ERR_NULL);
    reader->recipe.norm_gives_entropy = false;
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_set_entropy_norm(vahydro_reader *reader, double norm)
{
    VHI_TRY(vahydro_reader_set_norm(reader, norm));
    reader->recipe.norm_gives_entropy = true;
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_set_xi(vahydro_reader *reader, double xi)
{
    VHI_TRY(reader ? vhi_require_positive(&reader->message, "1 + xi", 1 + xi) : VAHYDRO_ERR_NULL);
    vhi_recipe_set_xi(&reader->recipe, xi);
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_set_pl_over_pt(vahydro_reader *reader, double pl_over_pt)
{
    VHI_TRY(reader ? vhi_require_positive(&reader->message, "P_L/P_T", pl_over_pt)
                   : VAHYDRO_ERR_NULL);
    vhi_recipe_set_ratio(&reader->recipe, pl_over_pt);
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_set_middle_slice(vahydro_reader *reader, int middle_only)
{
    VHI_TRY(reader ? vhi_require_range(&reader->message, "middle_only", middle_only, 0, 1)
                   : VAHYDRO_ERR_NULL);
    reader->middle_only = middle_only;
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_set_slices(vahydro_reader *reader, size_t first, size_t slices)
{
    VHI_NEED(reader);
    if (slices == 0 && first > 0) {
        return vhi_fail(&reader->message, VAHYDRO_ERR_DOMAIN,
                        "all slices begin at slice 0, not %zu", first);
    }
    reader->first_slice = first;
    reader->slice_limit = slices;
    return VAHYDRO_OK;
}

vahydro_format vahydro_reader_format(const vahydro_reader *reader)
{
    return reader && reader->text.sections.rows > 0 ? vhi_format_in_force(reader)
                                                    : VAHYDRO_FORMAT_NONE;
}

double vahydro_reader_tau(const vahydro_reader *reader)
{
    return reader ? reader->tau : NAN;
}

const char *vahydro_reader_description(const vahydro_reader *reader)
{
    return reader ? reader->reading.description.text : "";
}

int vahydro_reader_took(const vahydro_reader *reader, vahydro_reader_setting setting)
{
    return reader && (unsigned)setting <= VAHYDRO_READER_DETA &&
           (reader->reading.took >> setting & 1);
}

size_t vahydro_reader_neta(const vahydro_reader *reader)
{
    return reader ? reader->reading.slices : 0;
}
