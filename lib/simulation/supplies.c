#include "simulation/supplies.h"

#include "io/nucleus.h"
#include "measure/table.h"
#include "settings/medium.h"

static bool read_list(supplies *kit, const option *flags, problem *why)
{
    kit->list = vahydro_hadron_list_create();
    if (!kit->list) {
        return fail_for_memory(why);
    }
    const vahydro_status status = vahydro_hadron_list_read(kit->list, flags[KEY_HADRON_LIST].text,
                                                           flags[KEY_HADRON_DECAYS].text);
    kit->list_was_adjusted = status == VAHYDRO_ADJUSTED;
    return passed(why, status == VAHYDRO_ERR_DOMAIN ? VAHYDRO_ERR_FORMAT : status,
                  vahydro_hadron_list_message(kit->list));
}

/* Only the list that a continued run has stored is not known yet. */
static bool read_table(supplies *kit, const option *flags, input_kind input, problem *why)
{
    const option *class = &flags[KEY_CENTRALITY];
    vahydro_measurements *table = kit->table = vahydro_measurements_create();
    const bool is_built_in = !kit->list && (input == FROM_GLAUBER || flags[KEY_EOS].given);
    vahydro_hadron_list *built_in = is_built_in ? vahydro_hadron_list_create() : NULL;
    const vahydro_hadron_list *list = built_in ? built_in : kit->list;
    vahydro_status status =
        table ? vahydro_measurements_read(table, flags[KEY_MEASURE].text) : VAHYDRO_ERR_MEMORY;
    if (status == VAHYDRO_OK && class->given) {
        status = vahydro_measurements_set_centrality(table, class->list[0], class->list[1]);
    }
    status = status == VAHYDRO_OK && list ? vhi_measure_check_ids(table, list) : status;
    vahydro_hadron_list_free(built_in);
    return table ? passed(why, status, vahydro_measurements_message(table)) : fail_for_memory(why);
}

static bool make_medium(supplies *kit, const request *asked, problem *why)
{
    kit->medium = vahydro_medium_create();
    if (!kit->medium || (asked->medium && vahydro_medium_copy(kit->medium, asked->medium) < 0)) {
        return fail_for_memory(why);
    }
    return vhi_apply_medium_keys(&asked->of[FIRST_MEDIUM_KEY], kit->list, kit->medium, why);
}

static double or_zero(const option *flag)
{
    return flag->given ? flag->number : 0;
}

static bool set_nucleus(const supplies *kit, vahydro_side side, const option *flag, problem *why)
{
    vahydro_generator *generator = kit->generator;
    const char *path = flag->given ? vhi_nucleus_path(flag->text) : NULL;
    vahydro_status status = VAHYDRO_OK;
    if (path && kit->hdf5 && kit->hdf5->recognises(path)) {
        vhi_nuclide stated;
        size_t shape[3] = {0, 0, 0};
        double *positions = kit->hdf5->read_only_array(path, shape, why);
        if (!positions) {
            return false;
        }
        status = vhi_nucleus_parse(flag->text, &stated, &generator->message);
        if (status == VAHYDRO_OK) {
            status = shape[1] != (size_t)stated.nucleons || shape[2] != 3
                         ? vhi_fail(&generator->message, VAHYDRO_ERR_FORMAT,
                                    "%.300s has the shape (%zu, %zu, %zu), not (N, %d, 3)", path,
                                    shape[0], shape[1], shape[2], stated.nucleons)
                         : vahydro_generator_set_configurations(generator, side, shape[1],
                                                                shape[0] * shape[1] * 3, positions);
        }
        free(positions);
    } else if (flag->given) {
        status = vahydro_generator_set_nucleus(generator, side, flag->text);
    }
    return status == VAHYDRO_OK ||
           fail_with(why, status, "`%s`: %s", flag->name, vahydro_generator_message(generator));
}

static bool make_generator(supplies *kit, const option *flags, problem *why)
{
    const option *b = &flags[KEY_B], *class = &flags[KEY_CENTRALITY];
    if (b->length > 2) {
        return fail(why, DOMAIN, "`b` takes one number or two, not '%s'", b->text);
    }
    if (b->given && class->given && (class->list[0] > 0 || class->list[1] < 100)) {
        return fail(why, UNSUPPORTED, "give `b` or `centrality`, not both");
    }
    const option *parts = &flags[KEY_CONSTITUENTS], *grain = &flags[KEY_CONSTITUENT_WIDTH];
    if ((parts->integer > 1) != grain->given) {
        return fail(why, UNSUPPORTED,
                    "`constituent-width` and more than one of `constituents` go together");
    }
    vahydro_generator *generator = kit->generator = vahydro_generator_create();
    if (!generator) {
        return fail_for_memory(why);
    }
    const bool is_trento = flags[KEY_P].given || flags[KEY_K].given || flags[KEY_D_MIN].given ||
                           flags[KEY_SIGMA].given || parts->given;
    const bool refused =
        vahydro_generator_set_system(generator, (vahydro_system)flags[KEY_SYSTEM].choice) ||
        vahydro_generator_set_width(generator, flags[KEY_WIDTH].number) ||
        vahydro_generator_set_power(generator, flags[KEY_Q].number) ||
        (flags[KEY_SQRT_S].given &&
         vahydro_generator_set_sqrt_s(generator, flags[KEY_SQRT_S].number)) ||
        (grain->given &&
         vahydro_generator_set_constituents(generator, (int)parts->integer, grain->number)) ||
        vahydro_generator_set_seed(generator, (size_t)flags[KEY_SEED].integer) ||
        vahydro_generator_set_grid(generator, (size_t)flags[KEY_CELLS].integer,
                                   or_zero(&flags[KEY_DX])) ||
        (b->given && vahydro_generator_set_impact(generator, b->list[0], b->list[b->length - 1])) ||
        (class->given &&
         vahydro_generator_set_centrality(generator, class->list[0], class->list[1])) ||
        (is_trento &&
         vahydro_generator_set_trento(generator, flags[KEY_P].number, flags[KEY_K].number,
                                      flags[KEY_D_MIN].number, or_zero(&flags[KEY_SIGMA])));
    if (!refused && !(set_nucleus(kit, VAHYDRO_SIDE_PROJECTILE, &flags[KEY_PROJECTILE], why) &&
                      set_nucleus(kit, VAHYDRO_SIDE_TARGET, &flags[KEY_TARGET], why))) {
        return false;
    }
    /* Only a draw shows whether the settings fit together, and a batch should not start without. */
    return (!refused && !(flags[KEY_EVENTS].given &&
                          vahydro_generator_draw(generator, 0) == VAHYDRO_ERR_UNSUPPORTED)) ||
           fail(why, DOMAIN, "glauber: %s", vahydro_generator_message(generator));
}

static bool try_solver(const supplies *kit, const request *asked, input_kind input, problem *why)
{
    run_settings trial = {.asked = asked};
    vahydro_grid *grid = vahydro_grid_create();
    const bool may_store = input == FROM_FILE && !asked->of[KEY_EOS].given;
    const bool done =
        (grid || fail_for_memory(why)) &&
        vhi_settings_settle(&trial, kit->medium, may_store ? &(stored_notes){0} : NULL, why) &&
        vhi_settings_apply(&trial, grid, why);
    vahydro_grid_free(grid);
    vhi_settings_release(&trial);
    return done;
}

bool vhi_supplies_prepare(supplies *kit, const request *asked, input_kind input, problem *why)
{
    const option *flags = asked->of;
    const bool done =
        (input != FROM_GLAUBER || kit->generator || make_generator(kit, flags, why)) &&
        (!flags[KEY_HADRON_LIST].given || kit->list || read_list(kit, flags, why)) &&
        (!flags[KEY_MEASURE].given || kit->table || read_table(kit, flags, input, why)) &&
        (input == FROM_SURFACE ||
         ((kit->medium || make_medium(kit, asked, why)) && try_solver(kit, asked, input, why)));
    if (!done) {
        vhi_supplies_release(kit);
    }
    return done;
}

void vhi_supplies_release(supplies *kit)
{
    vhi_text_input_close(&kit->text);
    vahydro_measurements_free(kit->table);
    vahydro_sampler_free(kit->sampler);
    vahydro_generator_free(kit->generator);
    vahydro_medium_free(kit->medium);
    vahydro_hadron_list_free(kit->list);
    *kit = (supplies){0};
}
