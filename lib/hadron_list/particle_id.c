#include "hadron_list/particle_id.h"

/* Quarks are d, u, s, c, b from 1; the electric charge is counted in thirds. */
static void add_quark(vhi_species *species, int quark, int sign)
{
    const int up = quark % 2 == 0 ? 1 : -1;
    species->charge[VAHYDRO_CHARGE_ELECTRIC] += sign * (up > 0 ? 2 : -1);
    if (quark >= 3) {
        species->charge[VAHYDRO_CHARGE_STRANGE + quark - 3] += sign * up;
    }
    species->in_gas &= quark <= 3;
}

/* The last digits of a hadron's id are its quarks and 2J + 1; an eighth digit adds to the latter.
 */
static bool decode_hadron(vhi_species *species)
{
    const int id = species->id, first = id / 1000 % 10, second = id / 100 % 10,
              third = id / 10 % 10;
    species->degeneracy = id % 10 + id / 10000000;
    if (first > 5 || second < 1 || second > 5 || third < 1 || third > 5 || id >= 100000000 ||
        id % 10 == 0 || species->degeneracy % 2 != (first == 0)) {
        return false;
    }
    species->in_gas = true;
    if (first > 0) {
        species->charge[VAHYDRO_CHARGE_BARYON] = 1;
        add_quark(species, first, 1);
        add_quark(species, second, 1);
        add_quark(species, third, 1);
    } else { /* the heavier of the two is a quark if it is of the u's kind */
        const int sign = second % 2 == 0 ? 1 : -1;
        add_quark(species, second, sign);
        add_quark(species, third, -sign);
    }
    species->charge[VAHYDRO_CHARGE_ELECTRIC] /= 3;
    return true;
}

bool vhi_decode_id(vhi_species *species)
{
    const int id = species->id;
    if (id == 22 || (id >= 11 && id <= 16)) {
        species->degeneracy = 2;
        species->charge[VAHYDRO_CHARGE_ELECTRIC] = id % 2 ? -1 : 0;
        return true;
    }
    if (id / 100000000 == 10) { /* a nucleus, 10LZZZAAAI; the spins are those of the lightest */
        const int baryons = id / 10 % 1000;
        species->charge[VAHYDRO_CHARGE_BARYON] = baryons;
        species->charge[VAHYDRO_CHARGE_ELECTRIC] = id / 10000 % 1000;
        species->charge[VAHYDRO_CHARGE_STRANGE] = -(id / 10000000 % 10);
        species->degeneracy = baryons == 2 ? 3 : 1 + baryons % 2;
        species->in_gas = true;
        return baryons >= 2 && baryons <= 4 && species->charge[VAHYDRO_CHARGE_ELECTRIC] <= 2;
    }
    return id > 0 && decode_hadron(species);
}
