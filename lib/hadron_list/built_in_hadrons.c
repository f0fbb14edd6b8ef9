/* The built-in hadron list: the established hadrons of u, d and s quarks, up to about 2 GeV.
 *
 * The figures are adapted from S. Navas et al. (Particle Data Group), Phys. Rev. D 110, 030001
 * (2024), and the branching ratios from its 2025 update. Both are under CC BY 4.0: see COPYING.
 * doc/hadron-lists.md says how their ranges became numbers.
 */
#include "hadron_list/multiplets.h"

#include <stdlib.h>
#include <string.h>

/* A channel is its share in parts per thousand, and the names of its daughters. A meson's channel
 * stands for its charge conjugate too. */
static const struct {
    vhi_multiplet_row row;
    const char *channels;
} table[] = {
    /* clang-format off */
    {{"pi", {111, 211}, {0.1349768, 0.1395704}, 0}, ""},
    {{"K", {311, 321}, {0.497611, 0.493677}, 0}, ""},
    {{"N", {2112, 2212}, {0.9395654, 0.9382721}, 0}, ""},
    {{"gamma", {22}, {0}, 0}, ""},

    /* Mesons without strangeness. The f0(980) and a0(980) are put, within their errors, above
     * two kaons. */
    {{"eta", {221}, {0.547862}, 1.31e-6},
     "397 gamma gamma, 328 pi0 pi0 pi0, 232 pi+ pi- pi0, 43 pi+ pi- gamma"},
    {{"rho", {113, 213}, {0.77526, 0.77511}, 0.149}, "1000 pi pi"},
    {{"omega", {223}, {0.78266}, 0.00868}, "901 pi pi pi, 84 pi0 gamma, 15 pi+ pi-"},
    {{"eta'", {331}, {0.95778}, 1.88e-4},
     "654 eta pi pi, 298 rho0 gamma, 25 omega gamma, 23 gamma gamma"},
    {{"f0(980)", {9010221}, {0.996}, 0.06}, "750 pi pi, 250 K anti-K"},
    {{"a0(980)", {9000111, 9000211}, {0.996}, 0.075}, "850 eta pi, 150 K anti-K"},
    {{"phi", {333}, {1.019461}, 0.004249}, "501 K+ K-, 337 K0 anti-K0, 149 rho pi, 13 eta gamma"},
    {{"h1(1170)", {10223}, {1.166}, 0.375}, "1000 rho pi"},
    {{"b1(1235)", {10113, 10213}, {1.2295}, 0.142}, "1000 omega pi"},
    {{"a1(1260)", {20113, 20213}, {1.23}, 0.42}, "1000 rho pi"},
    {{"f2(1270)", {225}, {1.2754}, 0.1866}, "848 pi pi, 106 pi pi pi pi, 46 K anti-K"},
    {{"f1(1285)", {20223}, {1.2818}, 0.023},
     "522 eta pi pi, 327 pi pi pi pi, 90 K anti-K pi, 61 rho0 gamma"},
    {{"eta(1295)", {100221}, {1.294}, 0.055}, "1000 eta pi pi"},
    {{"pi(1300)", {100111, 100211}, {1.3}, 0.4}, "500 rho pi, 500 pi pi pi"},
    {{"a2(1320)", {115, 215}, {1.3182}, 0.107},
     "700 rho pi, 145 eta pi, 106 omega pi pi, 49 K anti-K"},
    {{"f0(1370)", {10221}, {1.35}, 0.35}, "700 rho rho, 200 pi pi, 100 K anti-K"},
    {{"eta(1405)", {9020221}, {1.4087}, 0.0503}, "500 K anti-K pi, 500 eta pi pi"},
    {{"h1(1415)", {10333}, {1.409}, 0.078}, "1000 K* anti-K"},
    {{"omega(1420)", {100223}, {1.41}, 0.29}, "700 rho pi, 300 omega pi pi"},
    {{"f1(1420)", {20333}, {1.4284}, 0.0567}, "1000 K* anti-K"},
    {{"a0(1450)", {10111, 10211}, {1.439}, 0.258},
     "828 omega pi pi, 77 eta pi, 68 K anti-K, 27 eta' pi"},
    {{"rho(1450)", {100113, 100213}, {1.465}, 0.4},
     "700 pi pi pi pi, 150 pi pi, 100 eta rho, 50 K anti-K"},
    {{"eta(1475)", {100331}, {1.476}, 0.096}, "1000 K anti-K pi"},
    {{"f2'(1525)", {335}, {1.5173}, 0.072}, "896 K anti-K, 104 eta eta"},
    {{"f0(1500)", {9030221}, {1.522}, 0.108},
     "488 pi pi pi pi, 345 pi pi, 85 K anti-K, 60 eta eta, 22 eta eta'"},
    {{"f2(1565)", {9010225}, {1.571}, 0.133},
     "400 rho rho, 300 pi pi, 100 omega omega, 100 eta eta, 100 K anti-K"},
    {{"eta2(1645)", {10225}, {1.617}, 0.181}, "800 a2(1320) pi, 100 a0(980) pi, 100 K anti-K pi"},
    {{"pi1(1600)", {9010113, 9010213}, {1.645}, 0.37},
     "250 rho pi, 250 b1(1235) pi, 250 eta' pi, 250 f1(1285) pi"},
    {{"a1(1640)", {9020113, 9020213}, {1.655}, 0.25},
     "600 pi pi pi, 200 omega pi pi, 200 f1(1285) pi"},
    {{"omega3(1670)", {227}, {1.667}, 0.168}, "500 rho pi, 500 omega pi pi"},
    {{"omega(1650)", {30223}, {1.67}, 0.315}, "450 rho pi, 450 omega pi pi, 100 omega eta"},
    {{"pi2(1670)", {10115, 10215}, {1.6706}, 0.258},
     "550 f2(1270) pi, 300 rho pi, 81 pi pi pi, 42 K* anti-K, 27 omega rho"},
    {{"phi(1680)", {100333}, {1.68}, 0.15}, "800 K* anti-K, 100 K anti-K, 100 phi eta"},
    {{"rho3(1690)", {117, 217}, {1.6888}, 0.161},
     "710 pi pi pi pi, 236 pi pi, 38 K anti-K pi, 16 K anti-K"},
    {{"a2(1700)", {9000115, 9000215}, {1.706}, 0.38},
     "321 rho pi, 321 f2(1270) pi, 320 omega rho, 25 eta pi, 13 K anti-K"},
    {{"rho(1700)", {30113, 30213}, {1.72}, 0.25},
     "700 rho pi pi, 150 pi pi, 50 eta rho, 50 K* anti-K, 50 K anti-K"},
    {{"f0(1710)", {10331}, {1.733}, 0.15}, "400 K anti-K, 200 eta eta, 200 pi pi, 200 omega omega"},
    {{"pi(1800)", {9010111, 9010211}, {1.81}, 0.215},
     "600 pi pi pi, 200 eta eta pi, 200 K0*(1430) anti-K"},
    {{"eta2(1870)", {10335}, {1.842}, 0.225}, "400 a2(1320) pi, 300 f2(1270) eta, 300 a0(980) pi"},
    {{"phi3(1850)", {337}, {1.854}, 0.087}, "600 K anti-K, 400 K* anti-K"},
    {{"f2(1950)", {9050225}, {1.936}, 0.464},
     "400 pi pi pi pi, 200 K* anti-K*, 200 pi pi, 100 eta eta, 100 K anti-K"},
    {{"a4(1970)", {119, 219}, {1.967}, 0.324},
     "400 rho pi, 300 omega rho, 100 eta pi, 100 eta' pi, 100 K anti-K"},
    {{"f0(2020)", {9050221}, {1.982}, 0.44},
     "400 rho rho, 200 omega omega, 200 pi pi, 200 eta eta"},
    {{"f2(2010)", {9060225}, {2.01}, 0.2}, "500 phi phi, 500 K anti-K"},
    {{"f4(2050)", {229}, {2.018}, 0.237}, "415 omega omega, 415 a2(1320) pi, 170 pi pi"},

    /* Strange mesons. */
    {{"K*", {313, 323}, {0.89555, 0.89167}, 0.0494}, "1000 K pi"},
    {{"K1(1270)", {10313, 10323}, {1.253}, 0.09},
     "376 K rho, 277 K0*(1430) pi, 208 K* pi, 109 K omega, 30 K f0(1370)"},
    {{"K1(1400)", {20313, 20323}, {1.403}, 0.174},
     "940 K* pi, 30 K rho, 20 K f0(1370), 10 K omega"},
    {{"K*(1410)", {100313, 100323}, {1.414}, 0.232}, "934 K* pi, 66 K pi"},
    {{"K0*(1430)", {10311, 10321}, {1.43}, 0.27}, "915 K pi, 85 K eta"},
    {{"K2*(1430)", {315, 325}, {1.4324, 1.4273}, 0.1045},
     "501 K pi, 248 K* pi, 135 K* pi pi, 87 K rho, 29 K omega"},
    {{"K1(1650)", {9000313, 9000323}, {1.65}, 0.15}, "800 K pi pi, 200 K phi"},
    {{"K*(1680)", {30313, 30323}, {1.718}, 0.32}, "382 K pi, 309 K rho, 295 K* pi, 14 K eta"},
    {{"K2(1770)", {10315, 10325}, {1.773}, 0.186},
     "600 K2*(1430) pi, 200 K* pi, 100 K omega, 100 K phi"},
    {{"K3*(1780)", {317, 327}, {1.779}, 0.161}, "311 K rho, 301 K eta, 200 K* pi, 188 K pi"},
    {{"K2(1820)", {20315, 20325}, {1.819}, 0.264},
     "300 K2*(1430) pi, 300 K* pi, 200 K f2(1270), 100 K omega, 100 K phi"},
    {{"K0*(1950)", {9020311, 9020321}, {1.957}, 0.17}, "520 K pi, 480 K pi pi"},
    {{"K2*(1980)", {9010315, 9010325}, {1.99}, 0.348},
     "300 K* pi, 300 K rho, 200 K f2(1270), 100 K phi, 100 K eta"},
    {{"K4*(2045)", {319, 329}, {2.048}, 0.199},
     "243 K pi, 221 K* pi pi, 172 K* pi pi pi, 139 K rho pi, 122 K omega pi, 69 K phi pi, "
     "34 K* phi"},

    /* Nucleons. The ids from 9900000 up are SMASH's, for states that have none. The N(1895) is put,
     * within its range, above N eta'. */
    {{"N(1440)", {12112, 12212}, {1.44}, 0.35}, "650 N pi, 350 N pi pi"},
    {{"N(1520)", {1214, 2124}, {1.515}, 0.11}, "660 N pi, 340 N pi pi"},
    {{"N(1535)", {22112, 22212}, {1.53}, 0.15}, "410 N pi, 420 N eta, 170 N pi pi"},
    {{"N(1650)", {32112, 32212}, {1.65}, 0.125}, "500 N pi, 230 N pi pi, 190 N eta, 80 Lambda K"},
    {{"N(1675)", {2116, 2216}, {1.675}, 0.145}, "530 N pi, 470 N pi pi"},
    {{"N(1680)", {12116, 12216}, {1.685}, 0.12}, "620 N pi, 380 N pi pi"},
    {{"N(1710)", {42112, 42212}, {1.71}, 0.14},
     "340 N pi pi, 330 N eta, 160 Lambda K, 140 N pi, 30 N omega"},
    {{"N(1700)", {21214, 22124}, {1.72}, 0.2},
     "700 N pi pi, 180 N omega, 100 N pi, 10 N eta, 10 Lambda K"},
    {{"N(1720)", {31214, 32124}, {1.72}, 0.25},
     "500 N pi pi, 250 N omega, 110 N pi, 110 Lambda K, 30 N eta"},
    {{"N(1875)", {9902114, 9902214}, {1.875}, 0.2},
     "610 N pi pi, 200 N omega, 95 N eta, 70 N pi, 15 Lambda K, 10 Sigma K"},
    {{"N(1880)", {9952112, 9952212}, {1.88}, 0.3},
     "280 N pi pi, 240 N eta, 170 N omega, 145 N pi, 145 Sigma K, 20 Lambda K"},
    {{"N(1895)", {9962112, 9962212}, {1.9}, 0.12},
     "280 N pi pi, 180 N eta, 170 N omega, 150 N eta', 80 Lambda K, 80 Sigma K, 60 N pi"},
    {{"N(1900)", {9912114, 9912214}, {1.92}, 0.2},
     "530 N pi pi, 100 N pi, 100 Lambda K, 95 N omega, 75 N eta, 55 N eta', 45 Sigma K"},
    {{"N(2060)", {9922116, 9922216}, {2.1}, 0.4},
     "380 N pi pi, 240 N eta, 180 Lambda K, 115 N pi, 50 N omega, 35 Sigma K"},
    {{"N(2100)", {9972112, 9972212}, {2.1}, 0.26},
     "420 N pi pi, 190 N eta, 150 N pi, 130 N omega, 60 N eta', 50 Lambda K*"},
    {{"N(2120)", {9932114, 9932214}, {2.12}, 0.3},
     "625 N pi pi, 120 N omega, 100 N pi, 85 Lambda K, 40 N eta', 30 N eta"},
    {{"N(2190)", {1218, 2128}, {2.18}, 0.4}, "530 N pi pi, 220 N pi, 205 N omega, 45 N eta"},

    /* Deltas. */
    {{"Delta", {1114, 2114, 2214, 2224}, {1.232}, 0.117}, "1000 N pi"},
    {{"Delta(1600)", {31114, 32114, 32214, 32224}, {1.57}, 0.25}, "820 N pi pi, 180 N pi"},
    {{"Delta(1620)", {1112, 1212, 2122, 2222}, {1.61}, 0.13}, "700 N pi pi, 300 N pi"},
    {{"Delta(1700)", {11114, 12114, 12214, 12224}, {1.71}, 0.3},
     "800 N pi pi, 150 N pi, 50 Delta eta"},
    {{"Delta(1900)", {11112, 11212, 12122, 12222}, {1.86}, 0.25}, "920 N pi pi, 80 N pi"},
    {{"Delta(1905)", {1116, 1216, 2126, 2226}, {1.88}, 0.33},
     "840 N pi pi, 120 N pi, 40 Delta eta"},
    {{"Delta(1910)", {21112, 21212, 22122, 22222}, {1.9}, 0.3},
     "450 Delta pi, 210 N(1440) pi, 180 N pi, 80 Sigma K, 80 Delta eta"},
    {{"Delta(1920)", {21114, 22114, 22214, 22224}, {1.92}, 0.3},
     "725 N pi pi, 125 N pi, 110 Delta eta, 40 Sigma K"},
    {{"Delta(1950)", {1118, 2118, 2218, 2228}, {1.93}, 0.28}, "590 N pi pi, 410 N pi"},
    {{"Delta(1930)", {11116, 11216, 12126, 12226}, {1.95}, 0.3}, "900 N pi pi, 100 N pi"},

    /* Lambdas. */
    {{"Lambda", {3122}, {1.115683}, 0}, ""},
    {{"Lambda(1405)", {13122}, {1.4051}, 0.0505}, "1000 Sigma pi"},
    {{"Lambda(1520)", {3124}, {1.519}, 0.016},
     "450 N anti-K, 421 Sigma pi, 100 Lambda pi pi, 20 Sigma0 gamma, 9 Sigma pi pi"},
    {{"Lambda(1600)", {23122}, {1.6}, 0.2},
     "410 Sigma pi, 265 N anti-K, 220 Lambda pi pi, 105 Sigma(1385) pi"},
    {{"Lambda(1670)", {33122}, {1.674}, 0.03},
     "353 Sigma pi, 220 N anti-K, 176 Lambda pi pi, 154 Lambda eta, 53 Sigma(1385) pi, "
     "44 N anti-K*"},
    {{"Lambda(1690)", {13124}, {1.69}, 0.07},
     "300 Sigma pi, 250 N anti-K, 250 Lambda pi pi, 200 Sigma pi pi"},
    {{"Lambda(1810)", {53122}, {1.79}, 0.11},
     "370 N anti-K*, 330 Sigma(1385) pi, 165 N anti-K, 135 Sigma pi"},
    {{"Lambda(1800)", {43122}, {1.8}, 0.2},
     "325 N anti-K, 270 Sigma pi, 150 Lambda pi pi, 110 N anti-K*, 90 Sigma(1385) pi, "
     "55 Lambda eta"},
    {{"Lambda(1820)", {3126}, {1.82}, 0.08},
     "736 N anti-K, 135 Sigma pi, 92 Sigma(1385) pi, 37 N anti-K*"},
    {{"Lambda(1830)", {13126}, {1.825}, 0.09}, "550 Sigma pi, 390 Sigma(1385) pi, 60 N anti-K"},
    {{"Lambda(1890)", {23124}, {1.89}, 0.12},
     "535 N anti-K*, 300 N anti-K, 100 Sigma(1385) pi, 65 Sigma pi"},
    {{"Lambda(2110)", {23126}, {2.09}, 0.25},
     "350 N anti-K*, 250 Sigma pi, 150 N anti-K, 125 Lambda omega, 125 Sigma(1385) pi"},
    {{"Lambda(2100)", {3128}, {2.1}, 0.2},
     "588 N anti-K, 294 N anti-K*, 98 Sigma pi, 20 Sigma(1385) pi"},

    /* Sigmas. */
    {{"Sigma", {3112, 3212, 3222}, {1.197449, 1.192642, 1.18937}, 8.9e-6}, "1000 Lambda gamma"},
    {{"Sigma(1385)", {3114, 3214, 3224}, {1.3872, 1.3837, 1.38283}, 0.0372},
     "881 Lambda pi, 119 Sigma pi"},
    {{"Sigma(1660)", {13112, 13212, 13222}, {1.66}, 0.2},
     "350 Sigma pi, 330 Lambda pi, 190 Sigma pi pi, 90 N anti-K, 40 Lambda(1405) pi"},
    {{"Sigma(1670)", {13114, 13214, 13224}, {1.675}, 0.07},
     "634 Sigma pi, 141 Lambda pi, 127 N anti-K, 98 Sigma pi pi"},
    {{"Sigma(1750)", {23112, 23212, 23222}, {1.75}, 0.15},
     "415 Sigma eta, 190 Sigma pi, 170 Lambda pi, 105 N anti-K, 95 N anti-K*, "
     "25 Lambda(1520) pi"},
    {{"Sigma(1775)", {3116, 3216, 3226}, {1.775}, 0.12},
     "440 N anti-K, 220 Lambda(1520) pi, 190 Lambda pi, 110 Sigma(1385) pi, 40 Sigma pi"},
    {{"Sigma(1910)", {23114, 23214, 23224}, {1.91}, 0.22},
     "878 Sigma pi, 61 Lambda pi, 31 Delta anti-K, 20 N anti-K, 10 N anti-K*"},
    {{"Sigma(1915)", {13116, 13216, 13226}, {1.915}, 0.12},
     "296 Delta anti-K, 141 N anti-K, 141 Sigma pi, 141 N anti-K*, 113 Lambda(1520) pi, "
     "84 Lambda pi, 84 Sigma(1385) pi"},
    {{"Sigma(2030)", {3118, 3218, 3228}, {2.03}, 0.18},
     "197 N anti-K, 197 Lambda pi, 148 Lambda(1520) pi, 148 Delta anti-K, 138 N anti-K*, "
     "98 Sigma(1385) pi, 74 Sigma pi"},

    /* Xis and Omegas. */
    {{"Xi", {3312, 3322}, {1.32171, 1.31486}, 0}, ""},
    {{"Xi(1530)", {3314, 3324}, {1.535, 1.5318}, 0.0095}, "1000 Xi pi"},
    {{"Xi(1690)", {203312, 203322}, {1.69}, 0.02}, "500 Lambda anti-K, 500 Xi pi"},
    {{"Xi(1820)", {13314, 13324}, {1.823}, 0.024},
     "550 Lambda anti-K, 150 Sigma anti-K, 150 Xi pi, 150 Xi(1530) pi"},
    {{"Xi(1950)", {103316, 103326}, {1.95}, 0.06}, "500 Lambda anti-K, 500 Xi pi"},
    {{"Xi(2030)", {203316, 203326}, {2.025}, 0.02}, "800 Sigma anti-K, 200 Lambda anti-K"},
    {{"Omega", {3334}, {1.67245}, 0}, ""},
    {{"Omega(2250)", {203338}, {2.252}, 0.055}, "1000 Xi anti-K pi"},
    /* clang-format on */
};

enum { ROWS = sizeof table / sizeof *table };

static vahydro_status add_channels(vhi_multiplets *set, size_t row)
{
    char text[160];
    memcpy(text, table[row].channels, strlen(table[row].channels) + 1);
    for (char *next = text; *next;) {
        const double ratio = 1e-3 * (double)strtol(next, &next, 10);
        const char *daughters[VAHYDRO_MAX_DAUGHTERS];
        int count = 0;
        while (*next == ' ') {
            *next++ = '\0';
            daughters[count++] = next;
            next += strcspn(next, " ,");
        }
        if (*next == ',') {
            *next++ = '\0';
        }
        VHI_TRY(
            vhi_multiplets_add_channel(set, &set->multiplet[row], ratio, count, daughters, row));
    }
    return VAHYDRO_OK;
}

static vahydro_status fill(vhi_multiplets *set, vahydro_hadron_list *list)
{
    for (size_t row = 0; row < ROWS; row++) {
        VHI_TRY(vhi_multiplets_add(set, &table[row].row, row));
    }
    for (size_t row = 0; row < ROWS; row++) {
        VHI_TRY(add_channels(set, row));
    }
    return vhi_draft_finish(&set->draft, list);
}

vahydro_hadron_list *vahydro_hadron_list_create(void)
{
    vahydro_hadron_list *list = calloc(1, sizeof *list);
    vhi_multiplets *set = vhi_multiplets_create();
    if (!list || !set || fill(set, list) < VAHYDRO_OK) {
        vahydro_hadron_list_free(list);
        list = NULL;
    }
    free(set);
    return list;
}
