/* The declarations of release 1.1: its <vahydro/vahydro.h>, with the includes resolved and the
 * comments removed. Never edit them. */
#include <stddef.h>
/* clang-format off */
#define VAHYDRO_VERSION_MAJOR 1
#define VAHYDRO_VERSION_MINOR 1
#define VAHYDRO_VERSION_PATCH 0
#define VAHYDRO_HBARC 0.1973269804
typedef enum vahydro_status {
    VAHYDRO_OK = 0,
    VAHYDRO_FROZEN_OUT = 1,
    VAHYDRO_ADJUSTED = 2,
    VAHYDRO_ERR_NULL = -1,
    VAHYDRO_ERR_DOMAIN = -2,
    VAHYDRO_ERR_ORDER = -3,
    VAHYDRO_ERR_MEMORY = -4,
    VAHYDRO_ERR_SINGULAR = -5,
    VAHYDRO_ERR_DIVERGENT = -6,
    VAHYDRO_ERR_SOLVER = -7,
    VAHYDRO_ERR_CALLBACK = -8,
    VAHYDRO_ERR_FILE = -9,
    VAHYDRO_ERR_FORMAT = -10,
    VAHYDRO_ERR_TOO_LARGE = -11,
    VAHYDRO_ERR_UNSUPPORTED = -12
} vahydro_status;
typedef enum vahydro_matching {
    VAHYDRO_MATCHING_PRESSURE = 0,
    VAHYDRO_MATCHING_NUMBER = 1
} vahydro_matching;
typedef enum vahydro_axis {
    VAHYDRO_AXIS_X = 0,
    VAHYDRO_AXIS_Y = 1,
    VAHYDRO_AXIS_ETA = 2
} vahydro_axis;
const char *vahydro_status_string(vahydro_status status);
const char *vahydro_version(void);
void vahydro_version_numbers(int *major, int *minor, int *patch);
#define VAHYDRO_MAX_CELLS 16777216
#define VAHYDRO_MAX_CELLS_3D 1073741824
#define VAHYDRO_GHOST_CELLS 3
typedef enum vahydro_boundary {
    VAHYDRO_BOUNDARY_OPEN = 0,
    VAHYDRO_BOUNDARY_PERIODIC = 1,
    VAHYDRO_BOUNDARY_GHOSTS = 2
} vahydro_boundary;
typedef struct vahydro_fields vahydro_fields;
typedef enum vahydro_field {
    VAHYDRO_FIELD_ENERGY = 0,
    VAHYDRO_FIELD_UX = 1,
    VAHYDRO_FIELD_UY = 2,
    VAHYDRO_FIELD_PL_OVER_E = 3,
    VAHYDRO_FIELD_PIXX_OVER_E = 4,
    VAHYDRO_FIELD_PIXY_OVER_E = 5,
    VAHYDRO_FIELD_N_OVER_NEQ = 6,
    VAHYDRO_FIELD_BULK_OVER_E = 7,
    VAHYDRO_FIELD_UZ = 8,
    VAHYDRO_FIELD_WX_OVER_E = 9,
    VAHYDRO_FIELD_WY_OVER_E = 10
} vahydro_field;
vahydro_fields *vahydro_fields_create(void);
void vahydro_fields_free(vahydro_fields *fields);
const char *vahydro_fields_message(const vahydro_fields *fields);
vahydro_status vahydro_fields_set_grid(vahydro_fields *fields, size_t nx, size_t ny, double dx,
                                       double dy);
vahydro_status vahydro_fields_set_grid_3d(vahydro_fields *fields, size_t nx, size_t ny, size_t neta,
                                          double dx, double dy, double deta);
vahydro_status vahydro_fields_set_origin(vahydro_fields *fields, vahydro_axis axis, double origin);
vahydro_status vahydro_fields_set_tau(vahydro_fields *fields, double tau);
vahydro_status vahydro_fields_set(vahydro_fields *fields, vahydro_field field, size_t count,
                                  const double *values);
vahydro_status vahydro_fields_fill(vahydro_fields *fields, vahydro_field field, double value);
vahydro_status vahydro_fields_pad(vahydro_fields *fields, size_t cells);
vahydro_status vahydro_fields_get(const vahydro_fields *fields, vahydro_field field, size_t count,
                                  double *values);
double vahydro_fields_value(const vahydro_fields *fields, vahydro_field field, size_t cell);
int vahydro_fields_has(const vahydro_fields *fields, vahydro_field field);
size_t vahydro_fields_cells(const vahydro_fields *fields);
size_t vahydro_fields_size(const vahydro_fields *fields, vahydro_axis axis);
double vahydro_fields_spacing(const vahydro_fields *fields, vahydro_axis axis);
double vahydro_fields_origin(const vahydro_fields *fields, vahydro_axis axis);
double vahydro_fields_tau(const vahydro_fields *fields);
#define VAHYDRO_MAX_VISCOSITY_ROWS 10000
typedef struct vahydro_medium vahydro_medium;
typedef enum vahydro_eos {
    VAHYDRO_EOS_CONFORMAL = 0,
    VAHYDRO_EOS_HOTQCD = 1,
    VAHYDRO_EOS_GAS = 2,
    VAHYDRO_EOS_TABLE = 3,
    VAHYDRO_EOS_QCD = 4
} vahydro_eos;
typedef double (*vahydro_temperature_function)(double temperature, void *user_data);
vahydro_medium *vahydro_medium_create(void);
void vahydro_medium_free(vahydro_medium *medium);
const char *vahydro_medium_message(const vahydro_medium *medium);
vahydro_status vahydro_medium_copy(vahydro_medium *medium, const vahydro_medium *source);
vahydro_status vahydro_medium_set_dof(vahydro_medium *medium, double dof);
vahydro_status vahydro_medium_set_conformal(vahydro_medium *medium);
vahydro_status vahydro_medium_set_hotqcd(vahydro_medium *medium);
vahydro_status vahydro_medium_set_gas(vahydro_medium *medium, double mass);
vahydro_status vahydro_medium_set_eos_table(vahydro_medium *medium, size_t count,
                                            const double *energy, const double *pressure,
                                            const double *entropy, const double *temperature);
vahydro_status vahydro_medium_set_eta_s(vahydro_medium *medium, double eta_s);
vahydro_status vahydro_medium_set_eta_s_table(vahydro_medium *medium, size_t count,
                                              const double *temperature, const double *eta_s);
vahydro_status vahydro_medium_set_eta_s_kink(vahydro_medium *medium, double height,
                                             double temperature, double low_slope,
                                             double high_slope);
vahydro_status vahydro_medium_set_eta_s_function(vahydro_medium *medium,
                                                 vahydro_temperature_function eta_s,
                                                 void *user_data);
vahydro_status vahydro_medium_set_tau_eq(vahydro_medium *medium, double tau_eq);
vahydro_status vahydro_medium_set_gamma_function(vahydro_medium *medium,
                                                 vahydro_temperature_function gamma,
                                                 void *user_data);
vahydro_status vahydro_medium_set_zeta_s(vahydro_medium *medium, double zeta_s);
vahydro_status vahydro_medium_set_zeta_s_table(vahydro_medium *medium, size_t count,
                                               const double *temperature, const double *zeta_s);
vahydro_status vahydro_medium_set_zeta_s_peak(vahydro_medium *medium, double height,
                                              double temperature, double width, double skew);
vahydro_status vahydro_medium_set_zeta_s_function(vahydro_medium *medium,
                                                  vahydro_temperature_function zeta_s,
                                                  void *user_data);
vahydro_status vahydro_medium_unset_zeta_s(vahydro_medium *medium);
vahydro_eos vahydro_medium_eos(const vahydro_medium *medium);
double vahydro_medium_dof(const vahydro_medium *medium);
double vahydro_medium_table_end(const vahydro_medium *medium);
double vahydro_medium_gamma(const vahydro_medium *medium, double temperature);
double vahydro_medium_bulk_gamma(const vahydro_medium *medium, double temperature);
double vahydro_medium_eta_s(const vahydro_medium *medium, double temperature);
double vahydro_medium_zeta_s(const vahydro_medium *medium, double temperature);
double vahydro_medium_energy(const vahydro_medium *medium, double temperature);
double vahydro_medium_energy_from_entropy(const vahydro_medium *medium, double entropy);
double vahydro_medium_temperature(const vahydro_medium *medium, double energy);
double vahydro_medium_pressure(const vahydro_medium *medium, double energy);
double vahydro_medium_entropy(const vahydro_medium *medium, double energy);
double vahydro_medium_sound_speed_squared(const vahydro_medium *medium, double energy);
double vahydro_medium_mass(const vahydro_medium *medium, double energy);
double vahydro_medium_mean_field(const vahydro_medium *medium, double energy);
double vahydro_medium_beta_shear(const vahydro_medium *medium, double energy);
double vahydro_medium_beta_bulk(const vahydro_medium *medium, double energy);
double vahydro_medium_pl_from_xi(const vahydro_medium *medium, double energy, double xi);
double vahydro_medium_pl_from_ratio(const vahydro_medium *medium, double energy, double pl_over_pt);
typedef struct vahydro_surface_element {
    double position[4];
    double dsigma[4];
    double u[4];
    double energy;
    double temperature;
    double pressure;
    double bulk;
    double shear[10];
} vahydro_surface_element;
typedef struct vahydro_grid vahydro_grid;
typedef enum vahydro_stepper {
    VAHYDRO_STEPPER_RK = 0,
    VAHYDRO_STEPPER_CVODE = 1
} vahydro_stepper;
typedef enum vahydro_instructions {
    VAHYDRO_INSTRUCTIONS_BEST = 0,
    VAHYDRO_INSTRUCTIONS_PORTABLE = 1,
    VAHYDRO_INSTRUCTIONS_AVX2 = 2,
    VAHYDRO_INSTRUCTIONS_AVX512 = 3
} vahydro_instructions;
typedef enum vahydro_grid_quantity {
    VAHYDRO_GRID_TAU = 0,
    VAHYDRO_GRID_STEPS = 1,
    VAHYDRO_GRID_ENERGY = 2,
    VAHYDRO_GRID_INITIAL_ENERGY = 3,
    VAHYDRO_GRID_WORK = 4,
    VAHYDRO_GRID_OUTFLOW = 5,
    VAHYDRO_GRID_ENERGY_ADDED = 6,
    VAHYDRO_GRID_EPS_P = 7,
    VAHYDRO_GRID_T_MAX = 8,
    VAHYDRO_GRID_T_EDGE = 9,
    VAHYDRO_GRID_LIMITED_SHARE = 10,
    VAHYDRO_GRID_KNUDSEN = 11,
    VAHYDRO_GRID_INVERSE_REYNOLDS = 12,
    VAHYDRO_GRID_HOT_ENERGY = 13,
    VAHYDRO_GRID_HOT_WORK = 14,
    VAHYDRO_GRID_SURFACE_ENERGY = 15,
    VAHYDRO_GRID_BULK_OVER_P = 16,
    VAHYDRO_GRID_T_PEAK = 17,
    VAHYDRO_GRID_LEFT_OUT = 18,
    VAHYDRO_GRID_TOTAL_ENERGY = 19,
    VAHYDRO_GRID_TOTAL_INITIAL_ENERGY = 20,
    VAHYDRO_GRID_TOTAL_OUTFLOW = 21,
    VAHYDRO_GRID_TOTAL_ENERGY_ADDED = 22,
    VAHYDRO_GRID_TOTAL_HOT_ENERGY = 23,
    VAHYDRO_GRID_TOTAL_SURFACE_ENERGY = 24,
    VAHYDRO_GRID_TOTAL_LIMITED_SHARE = 25,
    VAHYDRO_GRID_MOMENTUM = 26,
    VAHYDRO_GRID_INITIAL_MOMENTUM = 27,
    VAHYDRO_GRID_MOMENTUM_OUTFLOW = 28,
    VAHYDRO_GRID_MOMENTUM_ADDED = 29
} vahydro_grid_quantity;
typedef int (*vahydro_exchange_function)(size_t below_count, const double *to_below,
                                         double *from_below, size_t above_count,
                                         const double *to_above, double *from_above,
                                         void *user_data);
typedef int (*vahydro_sum_function)(size_t count, double *values, void *user_data);
vahydro_grid *vahydro_grid_create(void);
void vahydro_grid_free(vahydro_grid *grid);
const char *vahydro_grid_message(const vahydro_grid *grid);
vahydro_status vahydro_grid_set_medium(vahydro_grid *grid, const vahydro_medium *medium);
vahydro_status vahydro_grid_set_matching(vahydro_grid *grid, vahydro_matching matching);
vahydro_status vahydro_grid_set_boundary(vahydro_grid *grid, vahydro_boundary boundary);
vahydro_status vahydro_grid_set_stepper(vahydro_grid *grid, vahydro_stepper stepper);
vahydro_status vahydro_grid_set_step_scale(vahydro_grid *grid, double scale);
vahydro_status vahydro_grid_set_tolerance(vahydro_grid *grid, double tolerance);
vahydro_status vahydro_grid_set_threads(vahydro_grid *grid, int threads);
vahydro_status vahydro_grid_set_instructions(vahydro_grid *grid, vahydro_instructions instructions);
vahydro_status vahydro_grid_set_freeze_temperature(vahydro_grid *grid, double temperature);
vahydro_status vahydro_grid_set_fast(vahydro_grid *grid, int fast);
vahydro_status vahydro_grid_set_part(vahydro_grid *grid, size_t first, size_t neta,
                                     vahydro_exchange_function exchange, vahydro_sum_function sum,
                                     void *user_data);
vahydro_status vahydro_grid_balance_parts(vahydro_grid *grid, double cost, size_t most,
                                          size_t *first, size_t *slices);
vahydro_status vahydro_grid_start(vahydro_grid *grid, const vahydro_fields *fields);
vahydro_status vahydro_grid_step(vahydro_grid *grid, double tau_limit);
vahydro_status vahydro_grid_advance(vahydro_grid *grid, double tau);
vahydro_status vahydro_grid_get_fields(vahydro_grid *grid, vahydro_fields *fields);
double vahydro_grid_observe(const vahydro_grid *grid, vahydro_grid_quantity quantity);
size_t vahydro_grid_surface_size(const vahydro_grid *grid);
vahydro_status vahydro_grid_take_surface(vahydro_grid *grid, size_t count,
                                         vahydro_surface_element *elements);
size_t vahydro_grid_state_size(const vahydro_grid *grid);
vahydro_status vahydro_grid_get_state(vahydro_grid *grid, size_t count, double *state);
vahydro_status vahydro_grid_set_state(vahydro_grid *grid, double tau, size_t count,
                                      const double *state);
vahydro_status vahydro_grid_rhs(vahydro_grid *grid, double tau, size_t count, const double *state,
                                double *rate);
#define VAHYDRO_BOLTZMANN_AZIMUTHS 32
#define VAHYDRO_BOLTZMANN_RAYS 12
typedef enum vahydro_average {
    VAHYDRO_AVERAGE_FLOW = 0,
    VAHYDRO_AVERAGE_TEMPERATURE = 1,
    VAHYDRO_AVERAGE_PL_OVER_PT = 2,
    VAHYDRO_AVERAGE_RADIUS = 3,
    VAHYDRO_AVERAGE_ECCENTRICITY = 4,
    VAHYDRO_AVERAGE_OPACITY = 5
} vahydro_average;
vahydro_status vahydro_grid_set_boltzmann(vahydro_grid *grid, int azimuths, int rays);
double vahydro_grid_average(const vahydro_grid *grid, vahydro_average average);
size_t vahydro_grid_direction_count(const vahydro_grid *grid);
vahydro_status vahydro_grid_get_directions(vahydro_grid *grid, size_t count, double *phi, double *q,
                                           double *weight);
vahydro_status vahydro_grid_get_distribution(vahydro_grid *grid, size_t count,
                                             double *distribution);
vahydro_status vahydro_grid_set_distribution(vahydro_grid *grid, size_t count,
                                             const double *distribution);
double vahydro_lambda(double xi);
vahydro_status vahydro_lambda_array(size_t count, const double *xi, double *lambda);
vahydro_status vahydro_closure_from_xi(size_t count, const double *xi, double *l0, double *q0,
                                       double *kappa, double *a0, double *a2);
vahydro_status vahydro_closure_from_pl_over_e(size_t count, const double *pl_over_e,
                                              double *q_over_e, double *b_over_e, double *kappa);
vahydro_status vahydro_closure_from_n_over_neq(size_t count, const double *pl_over_e,
                                               const double *n_over_neq, double *q_over_e,
                                               double *b_over_e, double *kappa);
#define VAHYDRO_MAX_INTEGRAL_ORDER 16
typedef struct vahydro_gas vahydro_gas;
typedef enum vahydro_statistics {
    VAHYDRO_STATISTICS_BOSE = -1,
    VAHYDRO_STATISTICS_BOLTZMANN = 0,
    VAHYDRO_STATISTICS_FERMI = 1
} vahydro_statistics;
typedef enum vahydro_integral_kind {
    VAHYDRO_INTEGRAL_I = 0,
    VAHYDRO_INTEGRAL_J = 1
} vahydro_integral_kind;
typedef struct vahydro_rs_state {
    double lambda;
    double xi;
    double mu;
} vahydro_rs_state;
typedef struct vahydro_rs_densities {
    double number;
    double energy;
    double p_trans;
    double p_long;
} vahydro_rs_densities;
vahydro_gas *vahydro_gas_create(void);
void vahydro_gas_free(vahydro_gas *gas);
const char *vahydro_gas_message(const vahydro_gas *gas);
vahydro_status vahydro_gas_set_mass(vahydro_gas *gas, double mass);
vahydro_status vahydro_gas_set_statistics(vahydro_gas *gas, vahydro_statistics statistics);
vahydro_status vahydro_gas_set_degeneracy(vahydro_gas *gas, double degeneracy);
double vahydro_gas_mass(const vahydro_gas *gas);
vahydro_statistics vahydro_gas_statistics(const vahydro_gas *gas);
double vahydro_gas_degeneracy(const vahydro_gas *gas);
vahydro_status vahydro_gas_check_state(vahydro_gas *gas, const vahydro_rs_state *state);
vahydro_status vahydro_gas_integrals(const vahydro_gas *gas, vahydro_integral_kind kind,
                                     const vahydro_rs_state *state, size_t count, const int *n,
                                     const int *q, const int *r, const int *nx, const int *ny,
                                     const int *nz, double *values);
vahydro_status vahydro_gas_densities(const vahydro_gas *gas, size_t count,
                                     const vahydro_rs_state *states,
                                     vahydro_rs_densities *densities);
typedef enum vahydro_model {
    VAHYDRO_MODEL_VAHYDRO = 0,
    VAHYDRO_MODEL_VAHYDRO_PL = 1,
    VAHYDRO_MODEL_AHYDRO = 2,
    VAHYDRO_MODEL_DNMR = 3,
    VAHYDRO_MODEL_THIRD_ORDER = 4,
    VAHYDRO_MODEL_EXACT = 5
} vahydro_model;
typedef enum vahydro_flow_quantity {
    VAHYDRO_FLOW_TIME = 0,
    VAHYDRO_FLOW_STEPS = 1,
    VAHYDRO_FLOW_TEMPERATURE = 2,
    VAHYDRO_FLOW_ENERGY = 3,
    VAHYDRO_FLOW_P_LONG = 4,
    VAHYDRO_FLOW_P_TRANS = 5,
    VAHYDRO_FLOW_NUMBER = 6,
    VAHYDRO_FLOW_PL_OVER_E = 7,
    VAHYDRO_FLOW_PL_OVER_PT = 8,
    VAHYDRO_FLOW_N_OVER_NEQ = 9,
    VAHYDRO_FLOW_DELTA_N = 10,
    VAHYDRO_FLOW_BULK_OVER_P = 11,
    VAHYDRO_FLOW_PT_OVER_E = 12
} vahydro_flow_quantity;
typedef struct vahydro_bjorken vahydro_bjorken;
vahydro_bjorken *vahydro_bjorken_create(void);
void vahydro_bjorken_free(vahydro_bjorken *bjorken);
const char *vahydro_bjorken_message(const vahydro_bjorken *bjorken);
vahydro_status vahydro_bjorken_set_medium(vahydro_bjorken *bjorken, const vahydro_medium *medium);
vahydro_status vahydro_bjorken_set_gas(vahydro_bjorken *bjorken, const vahydro_gas *gas);
vahydro_status vahydro_bjorken_set_model(vahydro_bjorken *bjorken, vahydro_model model);
vahydro_status vahydro_bjorken_set_tolerance(vahydro_bjorken *bjorken, double tolerance);
vahydro_status vahydro_bjorken_set_freeze_temperature(vahydro_bjorken *bjorken, double temperature);
vahydro_status vahydro_bjorken_start(vahydro_bjorken *bjorken, double tau, double temperature,
                                     double xi);
vahydro_status vahydro_bjorken_start_from_ratio(vahydro_bjorken *bjorken, double tau,
                                                double temperature, double pl_over_pt);
vahydro_status vahydro_bjorken_advance(vahydro_bjorken *bjorken, double tau);
double vahydro_bjorken_observe(const vahydro_bjorken *bjorken, vahydro_flow_quantity quantity);
vahydro_status vahydro_bjorken_rhs(const vahydro_medium *medium, vahydro_model model, double tau,
                                   const double state[3], double rate[3]);
vahydro_status vahydro_bjorken_paper_rhs(const vahydro_medium *medium, double tau,
                                         const double state[3], double rate[3]);
vahydro_status vahydro_bjorken_bulk_rhs(const vahydro_medium *medium, double tau,
                                        const double state[3], double rate[3]);
typedef struct vahydro_gubser vahydro_gubser;
vahydro_gubser *vahydro_gubser_create(void);
void vahydro_gubser_free(vahydro_gubser *gubser);
const char *vahydro_gubser_message(const vahydro_gubser *gubser);
vahydro_status vahydro_gubser_set_medium(vahydro_gubser *gubser, const vahydro_medium *medium);
vahydro_status vahydro_gubser_set_model(vahydro_gubser *gubser, vahydro_model model);
vahydro_status vahydro_gubser_set_tolerance(vahydro_gubser *gubser, double tolerance);
vahydro_status vahydro_gubser_start(vahydro_gubser *gubser, double rho, double t_hat, double xi);
vahydro_status vahydro_gubser_advance(vahydro_gubser *gubser, double rho);
double vahydro_gubser_observe(const vahydro_gubser *gubser, vahydro_flow_quantity quantity);
double vahydro_gubser_rho(double q, double tau, double r);
vahydro_status vahydro_gubser_map(vahydro_gubser *gubser, double q, double tau, size_t count,
                                  const double *x, const double *y, double *energy, double *ux,
                                  double *uy, double *pl_over_e, double *n_over_neq);
#define VAHYDRO_MAX_DAUGHTERS 5
#define VAHYDRO_MAX_PRODUCTS 64
typedef struct vahydro_hadron_list vahydro_hadron_list;
typedef enum vahydro_charge {
    VAHYDRO_CHARGE_ELECTRIC = 0,
    VAHYDRO_CHARGE_BARYON = 1,
    VAHYDRO_CHARGE_STRANGE = 2,
    VAHYDRO_CHARGE_CHARM = 3,
    VAHYDRO_CHARGE_BOTTOM = 4
} vahydro_charge;
vahydro_hadron_list *vahydro_hadron_list_create(void);
void vahydro_hadron_list_free(vahydro_hadron_list *list);
const char *vahydro_hadron_list_message(const vahydro_hadron_list *list);
vahydro_status vahydro_hadron_list_read(vahydro_hadron_list *list, const char *path,
                                        const char *decays_path);
size_t vahydro_hadron_list_size(const vahydro_hadron_list *list);
int vahydro_hadron_list_id(const vahydro_hadron_list *list, size_t index);
vahydro_status vahydro_hadron_list_find(const vahydro_hadron_list *list, int id, size_t *index);
const char *vahydro_hadron_list_name(const vahydro_hadron_list *list, int id);
vahydro_status vahydro_hadron_list_species(const vahydro_hadron_list *list, int id, double *mass,
                                           double *width, int *degeneracy, size_t *channels);
double vahydro_hadron_list_charge(const vahydro_hadron_list *list, int id, vahydro_charge charge);
vahydro_status vahydro_hadron_list_channel(const vahydro_hadron_list *list, int id, size_t index,
                                           size_t count, int *daughters, double *ratio);
vahydro_status vahydro_hadron_list_gas(const vahydro_hadron_list *list, double temperature,
                                       double *energy, double *pressure);
vahydro_status vahydro_hadron_list_densities(const vahydro_hadron_list *list, double temperature,
                                             size_t count, double *densities);
vahydro_status vahydro_hadron_list_feed_down(const vahydro_hadron_list *list, size_t count,
                                             const double *before, double *after);
vahydro_status vahydro_medium_set_qcd(vahydro_medium *medium, const vahydro_hadron_list *list);
#define VAHYDRO_OBSERVABLES_KNOWN 19
#define VAHYDRO_CURVE_BINS 32
typedef struct vahydro_particle {
    double position[4];
    double momentum[4];
    double mass;
    int id;
    int charge;
    int family;
} vahydro_particle;
typedef struct vahydro_observables vahydro_observables;
typedef struct vahydro_batch vahydro_batch;
typedef enum vahydro_observable {
    VAHYDRO_OBSERVABLE_DNCH_DETA = 0,
    VAHYDRO_OBSERVABLE_DNDY_PION = 1,
    VAHYDRO_OBSERVABLE_DNDY_KAON = 2,
    VAHYDRO_OBSERVABLE_DNDY_PROTON = 3,
    VAHYDRO_OBSERVABLE_PT_PION = 4,
    VAHYDRO_OBSERVABLE_PT_KAON = 5,
    VAHYDRO_OBSERVABLE_PT_PROTON = 6,
    VAHYDRO_OBSERVABLE_V2 = 7,
    VAHYDRO_OBSERVABLE_V3 = 8,
    VAHYDRO_OBSERVABLE_V4 = 9,
    VAHYDRO_OBSERVABLE_DE_DETA = 10,
    VAHYDRO_OBSERVABLE_PT_CHARGED = 11,
    VAHYDRO_OBSERVABLE_PSI2 = 12,
    VAHYDRO_OBSERVABLE_PSI3 = 13,
    VAHYDRO_OBSERVABLE_PSI4 = 14,
    VAHYDRO_OBSERVABLE_V2_SQUARED = 15,
    VAHYDRO_OBSERVABLE_V3_SQUARED = 16,
    VAHYDRO_OBSERVABLE_V4_SQUARED = 17,
    VAHYDRO_OBSERVABLE_V2_FOURTH = 18
} vahydro_observable;
typedef enum vahydro_curve {
    VAHYDRO_CURVE_CHARGED_PT = 0,
    VAHYDRO_CURVE_PION_PT = 1,
    VAHYDRO_CURVE_KAON_PT = 2,
    VAHYDRO_CURVE_PROTON_PT = 3,
    VAHYDRO_CURVE_V2_PT = 4,
    VAHYDRO_CURVE_V3_PT = 5,
    VAHYDRO_CURVE_V4_PT = 6,
    VAHYDRO_CURVE_CHARGED_ETA = 7,
    VAHYDRO_CURVE_V2_ETA = 8,
    VAHYDRO_CURVE_V3_ETA = 9,
    VAHYDRO_CURVE_V4_ETA = 10
} vahydro_curve;
const char *vahydro_observable_name(vahydro_observable observable);
vahydro_observables *vahydro_observables_create(void);
void vahydro_observables_free(vahydro_observables *observables);
const char *vahydro_observables_message(const vahydro_observables *observables);
vahydro_status vahydro_observables_clear(vahydro_observables *observables);
vahydro_status vahydro_observables_add(vahydro_observables *observables, size_t count,
                                       const vahydro_particle *particles);
size_t vahydro_observables_samples(const vahydro_observables *observables);
vahydro_status vahydro_observables_get(const vahydro_observables *observables, size_t count,
                                       double *values, double *errors);
vahydro_status vahydro_observables_get_curve(const vahydro_observables *observables,
                                             vahydro_curve curve, size_t count, double *middles,
                                             double *values, double *errors);
vahydro_batch *vahydro_batch_create(void);
void vahydro_batch_free(vahydro_batch *batch);
const char *vahydro_batch_message(const vahydro_batch *batch);
vahydro_status vahydro_batch_add(vahydro_batch *batch, size_t count, const double *values);
vahydro_status vahydro_batch_select(vahydro_batch *batch, double low, double high);
size_t vahydro_batch_size(const vahydro_batch *batch);
vahydro_status vahydro_batch_get(const vahydro_batch *batch, size_t count, double *values,
                                 double *errors);
vahydro_status vahydro_batch_v2_4(const vahydro_batch *batch, double *value, double *error);
typedef struct vahydro_sampler vahydro_sampler;
typedef enum vahydro_sampler_quantity {
    VAHYDRO_SAMPLER_ELEMENTS = 0,
    VAHYDRO_SAMPLER_DIMENSIONS = 1,
    VAHYDRO_SAMPLER_SURFACE_ENERGY = 2,
    VAHYDRO_SAMPLER_COLD_ENERGY = 3,
    VAHYDRO_SAMPLER_COLD_LOSS = 4,
    VAHYDRO_SAMPLER_FLOORED_ENERGY = 5,
    VAHYDRO_SAMPLER_FLOOR_GAIN = 6,
    VAHYDRO_SAMPLER_NEGATIVE_GAIN = 7,
    VAHYDRO_SAMPLER_HADRON_ENERGY = 8,
    VAHYDRO_SAMPLER_YIELD = 9,
    VAHYDRO_SAMPLER_GAS_RATIO = 10
} vahydro_sampler_quantity;
typedef struct vahydro_distribution {
    double temperature;
    double z;
    double k[6];
} vahydro_distribution;
typedef int (*vahydro_stop_function)(void *user_data);
vahydro_sampler *vahydro_sampler_create(void);
void vahydro_sampler_free(vahydro_sampler *sampler);
const char *vahydro_sampler_message(const vahydro_sampler *sampler);
vahydro_status vahydro_sampler_set_list(vahydro_sampler *sampler, const vahydro_hadron_list *list);
vahydro_status vahydro_sampler_set_seed(vahydro_sampler *sampler, size_t seed);
vahydro_status vahydro_sampler_set_decays(vahydro_sampler *sampler, int decays);
vahydro_status vahydro_sampler_set_net(vahydro_sampler *sampler, int net);
vahydro_status vahydro_sampler_set_cold_hadrons(vahydro_sampler *sampler, int cold_hadrons);
vahydro_status vahydro_sampler_set_rapidity(vahydro_sampler *sampler, double limit);
vahydro_status vahydro_sampler_set_threads(vahydro_sampler *sampler, int threads);
vahydro_status vahydro_sampler_set_stop(vahydro_sampler *sampler, vahydro_stop_function stop,
                                        void *user_data);
vahydro_status vahydro_sampler_clear(vahydro_sampler *sampler);
vahydro_status vahydro_sampler_add_surface(vahydro_sampler *sampler, size_t count,
                                           const vahydro_surface_element *elements);
vahydro_status vahydro_sampler_add_start(vahydro_sampler *sampler, const vahydro_medium *medium,
                                         const vahydro_fields *fields, double temperature);
double vahydro_sampler_observe(const vahydro_sampler *sampler, vahydro_sampler_quantity quantity);
vahydro_status vahydro_sampler_distribution(vahydro_sampler *sampler,
                                            const vahydro_surface_element *element,
                                            vahydro_distribution *distribution);
vahydro_status vahydro_sampler_draw(vahydro_sampler *sampler, size_t sample);
size_t vahydro_sampler_size(const vahydro_sampler *sampler);
vahydro_status vahydro_sampler_get_particles(vahydro_sampler *sampler, size_t count,
                                             vahydro_particle *particles);
vahydro_status vahydro_sampler_measure(vahydro_sampler *sampler, size_t samples,
                                       vahydro_observables *observables);
vahydro_status vahydro_sampler_measure_to(vahydro_sampler *sampler, double v2_error,
                                          vahydro_observables *observables);
typedef struct vahydro_generator vahydro_generator;
typedef struct vahydro_profile vahydro_profile;
typedef enum vahydro_system {
    VAHYDRO_SYSTEM_PB_PB = 0,
    VAHYDRO_SYSTEM_P_PB = 1,
    VAHYDRO_SYSTEM_AU_AU = 2,
    VAHYDRO_SYSTEM_XE_XE = 3,
    VAHYDRO_SYSTEM_O_O = 4
} vahydro_system;
typedef enum vahydro_generator_quantity {
    VAHYDRO_GENERATOR_IMPACT = 0,
    VAHYDRO_GENERATOR_PARTICIPANTS = 1,
    VAHYDRO_GENERATOR_MULT = 2,
    VAHYDRO_GENERATOR_E2 = 3,
    VAHYDRO_GENERATOR_E3 = 4,
    VAHYDRO_GENERATOR_E4 = 5,
    VAHYDRO_GENERATOR_E5 = 6,
    VAHYDRO_GENERATOR_CENTRALITY = 7
} vahydro_generator_quantity;
vahydro_generator *vahydro_generator_create(void);
void vahydro_generator_free(vahydro_generator *generator);
const char *vahydro_generator_message(const vahydro_generator *generator);
vahydro_status vahydro_generator_set_system(vahydro_generator *generator, vahydro_system system);
vahydro_status vahydro_generator_set_width(vahydro_generator *generator, double width);
vahydro_status vahydro_generator_set_trento(vahydro_generator *generator, double p, double k,
                                            double d_min, double cross_section);
vahydro_status vahydro_generator_set_seed(vahydro_generator *generator, size_t seed);
vahydro_status vahydro_generator_set_impact(vahydro_generator *generator, double low, double high);
vahydro_status vahydro_generator_set_centrality(vahydro_generator *generator, double low,
                                                double high);
vahydro_status vahydro_generator_set_grid(vahydro_generator *generator, size_t cells,
                                          double spacing);
vahydro_status vahydro_generator_draw(vahydro_generator *generator, size_t number);
double vahydro_generator_observe(const vahydro_generator *generator,
                                 vahydro_generator_quantity quantity);
size_t vahydro_generator_cells(const vahydro_generator *generator);
double vahydro_generator_spacing(const vahydro_generator *generator);
vahydro_status vahydro_generator_get_thickness(const vahydro_generator *generator, size_t count,
                                               double *thickness);
vahydro_profile *vahydro_profile_create(void);
void vahydro_profile_free(vahydro_profile *profile);
const char *vahydro_profile_message(const vahydro_profile *profile);
vahydro_status vahydro_profile_set_grid(vahydro_profile *profile, size_t neta, double deta);
vahydro_status vahydro_profile_set_slices(vahydro_profile *profile, size_t first, size_t slices);
vahydro_status vahydro_profile_set_plateau(vahydro_profile *profile, double half_width,
                                           double flank);
vahydro_status vahydro_profile_set_tilt(vahydro_profile *profile, double tilt);
vahydro_status vahydro_profile_set_medium(vahydro_profile *profile, const vahydro_medium *medium);
vahydro_status vahydro_profile_spread(vahydro_profile *profile, const vahydro_fields *start,
                                      const vahydro_generator *generator, vahydro_fields *fields);
#define VAHYDRO_TABLE_VERSION 2
#define VAHYDRO_PACK_BYTES 640
typedef struct vahydro_reader vahydro_reader;
typedef struct vahydro_writer vahydro_writer;
typedef enum vahydro_format {
    VAHYDRO_FORMAT_NONE = 0,
    VAHYDRO_FORMAT_TABLE = 1,
    VAHYDRO_FORMAT_TRENTO = 2,
    VAHYDRO_FORMAT_IPGLASMA = 3,
    VAHYDRO_FORMAT_TMUNU = 4,
    VAHYDRO_FORMAT_BLOCK_ENERGY = 5,
    VAHYDRO_FORMAT_BLOCK_ENTROPY = 6,
    VAHYDRO_FORMAT_MUSIC_GUBSER = 7,
    VAHYDRO_FORMAT_TRENTO3D = 8
} vahydro_format;
typedef enum vahydro_reader_setting {
    VAHYDRO_READER_NORM = 0,
    VAHYDRO_READER_ANISOTROPY = 1,
    VAHYDRO_READER_DEFAULT_TAU = 2,
    VAHYDRO_READER_DETA = 3
} vahydro_reader_setting;
typedef int (*vahydro_byte_source)(void *buffer, int capacity, void *user_data);
const char *vahydro_format_name(vahydro_format format);
vahydro_reader *vahydro_reader_create(void);
void vahydro_reader_free(vahydro_reader *reader);
const char *vahydro_reader_message(const vahydro_reader *reader);
vahydro_status vahydro_reader_set_medium(vahydro_reader *reader, const vahydro_medium *medium);
vahydro_status vahydro_reader_set_format(vahydro_reader *reader, vahydro_format format);
vahydro_status vahydro_reader_set_tau(vahydro_reader *reader, double tau);
vahydro_status vahydro_reader_set_default_tau(vahydro_reader *reader, double tau);
vahydro_status vahydro_reader_set_spacing(vahydro_reader *reader, double spacing);
vahydro_status vahydro_reader_set_deta(vahydro_reader *reader, double deta);
vahydro_status vahydro_reader_set_xi(vahydro_reader *reader, double xi);
vahydro_status vahydro_reader_set_pl_over_pt(vahydro_reader *reader, double pl_over_pt);
vahydro_status vahydro_reader_set_norm(vahydro_reader *reader, double norm);
vahydro_status vahydro_reader_set_entropy_norm(vahydro_reader *reader, double norm);
vahydro_status vahydro_reader_set_scale(vahydro_reader *reader, double scale);
vahydro_status vahydro_reader_set_middle_slice(vahydro_reader *reader, int middle_only);
vahydro_status vahydro_reader_set_slices(vahydro_reader *reader, size_t first, size_t slices);
vahydro_status vahydro_reader_open(vahydro_reader *reader, const char *path);
vahydro_status vahydro_reader_open_stream(vahydro_reader *reader, const char *name,
                                          vahydro_byte_source source, void *user_data);
vahydro_status vahydro_reader_next_event(vahydro_reader *reader, int *found);
vahydro_format vahydro_reader_format(const vahydro_reader *reader);
const char *vahydro_reader_note(const vahydro_reader *reader, const char *key);
double vahydro_reader_number(const vahydro_reader *reader, const char *key);
double vahydro_reader_tau(const vahydro_reader *reader);
vahydro_status vahydro_reader_read_fields(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vahydro_reader_convert_thickness(vahydro_reader *reader, double mult, size_t count,
                                                const double *thickness, vahydro_fields *fields);
vahydro_status vahydro_reader_convert_thickness_3d(vahydro_reader *reader, size_t nx, size_t ny,
                                                   size_t neta, double dxy, double deta,
                                                   size_t count, const double *thickness,
                                                   vahydro_fields *fields);
vahydro_status vahydro_reader_convert_ipglasma(vahydro_reader *reader, double tau, size_t nx,
                                               size_t ny, double dx, double dy, double x0,
                                               double y0, size_t count, const double *values,
                                               vahydro_fields *fields);
vahydro_status vahydro_reader_convert_fields(vahydro_reader *reader, const vahydro_medium *origin,
                                             vahydro_fields *fields);
vahydro_status vahydro_reader_convert_event(vahydro_reader *reader,
                                            const vahydro_generator *generator,
                                            vahydro_fields *fields);
const char *vahydro_reader_description(const vahydro_reader *reader);
int vahydro_reader_took(const vahydro_reader *reader, vahydro_reader_setting setting);
size_t vahydro_reader_neta(const vahydro_reader *reader);
vahydro_status vahydro_reader_read_eta_s(vahydro_reader *reader, size_t count, double *temperature,
                                         double *eta_s, size_t *rows);
vahydro_status vahydro_reader_read_zeta_s(vahydro_reader *reader, size_t count, double *temperature,
                                          double *zeta_s, size_t *rows);
vahydro_writer *vahydro_writer_create(void);
void vahydro_writer_free(vahydro_writer *writer);
const char *vahydro_writer_message(const vahydro_writer *writer);
vahydro_status vahydro_writer_set_medium(vahydro_writer *writer, const vahydro_medium *medium);
vahydro_status vahydro_writer_set_note(vahydro_writer *writer, const char *key, const char *value);
vahydro_status vahydro_writer_write_fields(vahydro_writer *writer, const char *path,
                                           const vahydro_fields *fields);
vahydro_status vahydro_writer_open_table(vahydro_writer *writer, const char *path, size_t neta);
vahydro_status vahydro_writer_add_slices(vahydro_writer *writer, const vahydro_fields *fields);
vahydro_status vahydro_writer_pack_slices(vahydro_writer *writer, const vahydro_fields *fields,
                                          size_t room, void *pack, size_t *size);
vahydro_status vahydro_writer_add_packed_slices(vahydro_writer *writer, size_t size,
                                                const void *pack);
vahydro_status vahydro_writer_close_table(vahydro_writer *writer);
vahydro_status vahydro_writer_open_surface(vahydro_writer *writer, const char *path);
vahydro_status vahydro_writer_add_surface(vahydro_writer *writer, size_t count,
                                          const vahydro_surface_element *elements);
vahydro_status vahydro_writer_close_surface(vahydro_writer *writer);
typedef enum vahydro_surface_format {
    VAHYDRO_SURFACE_IS3D = 0,
    VAHYDRO_SURFACE_ISS = 1,
    VAHYDRO_SURFACE_FRZOUT = 2,
    VAHYDRO_SURFACE_SMASH = 3
} vahydro_surface_format;
typedef enum vahydro_particle_format {
    VAHYDRO_PARTICLES_SMASH = 0,
    VAHYDRO_PARTICLES_URQMD = 1
} vahydro_particle_format;
vahydro_status vahydro_reader_read_surface(vahydro_reader *reader, size_t count,
                                           vahydro_surface_element *elements, size_t *rows);
vahydro_status vahydro_writer_open_surface_as(vahydro_writer *writer, const char *path,
                                              vahydro_surface_format format, int dimensions);
vahydro_status vahydro_writer_set_surface_rapidity(vahydro_writer *writer, double limit);
vahydro_status vahydro_writer_pack_surface(vahydro_writer *writer, vahydro_surface_format format,
                                           size_t count, const vahydro_surface_element *elements,
                                           size_t room, void *pack, size_t *size);
vahydro_status vahydro_writer_add_packed_surface(vahydro_writer *writer, size_t size,
                                                 const void *pack);
vahydro_status vahydro_writer_open_particles(vahydro_writer *writer, const char *path,
                                             vahydro_particle_format format);
vahydro_status vahydro_writer_add_particles(vahydro_writer *writer, size_t count,
                                            const vahydro_particle *particles);
vahydro_status vahydro_writer_close_particles(vahydro_writer *writer);
typedef struct vahydro_host vahydro_host;
typedef enum vahydro_array {
    VAHYDRO_ARRAY_STATE = 0,
    VAHYDRO_ARRAY_CONSERVED =
        1,
    VAHYDRO_ARRAY_FLUX = 2,
    VAHYDRO_ARRAY_SPEEDS = 3,
    VAHYDRO_ARRAY_TENSOR = 4,
    VAHYDRO_ARRAY_FLOW_GRADIENT = 5,
    VAHYDRO_ARRAY_STATE_GRADIENT = 6,
    VAHYDRO_ARRAY_PAPER = 7
} vahydro_array;
vahydro_host *vahydro_host_create(void);
void vahydro_host_free(vahydro_host *host);
const char *vahydro_host_message(const vahydro_host *host);
vahydro_status vahydro_host_set_medium(vahydro_host *host, const vahydro_medium *medium);
vahydro_status vahydro_host_set_matching(vahydro_host *host, vahydro_matching matching);
vahydro_status vahydro_host_set_dimensions(vahydro_host *host, int dimensions);
vahydro_status vahydro_host_set_strides(vahydro_host *host, vahydro_array array, size_t cell_stride,
                                        size_t component_stride);
size_t vahydro_host_components(const vahydro_host *host, vahydro_array array);
vahydro_status vahydro_host_conserve(const vahydro_host *host, double tau, size_t count,
                                     const double *state, double *conserved);
vahydro_status vahydro_host_recover(const vahydro_host *host, double tau, size_t count,
                                    const double *conserved, double *state);
vahydro_status vahydro_host_recover_with_shear(const vahydro_host *host, double tau, size_t count,
                                               const double *conserved, const double *shear,
                                               double *state);
vahydro_status vahydro_host_limit(const vahydro_host *host, size_t count, const double *state,
                                  double *limited_state);
vahydro_status vahydro_host_flux(const vahydro_host *host, vahydro_axis axis, double tau,
                                 size_t count, const double *state, double *flux, double *speeds);
vahydro_status vahydro_host_tensors(const vahydro_host *host, double tau, size_t count,
                                    const double *state, double *stress_energy, double *shear);
vahydro_status vahydro_host_from_shear(const vahydro_host *host, double tau, size_t count,
                                       const double *flow_state, const double *shear,
                                       double *state);
vahydro_status vahydro_host_sources(const vahydro_host *host, double tau, size_t count,
                                    const double *state, const double *flow_gradient,
                                    double *state_rate, double *shear_rate);
vahydro_status vahydro_host_rates(const vahydro_host *host, double tau, size_t count,
                                  const double *state, const double *state_gradient,
                                  double *state_rate);
vahydro_status vahydro_host_paper_rates(const vahydro_host *host, double tau, size_t count,
                                        const double *state, const double *state_gradient,
                                        double *paper, double *paper_rate);
#define VAHYDRO_XI_OBLATE_LIMIT 1e12
#define VAHYDRO_XI_PROLATE_LIMIT (-0.999999)
typedef enum vahydro_coordinates {
    VAHYDRO_COORDINATES_CARTESIAN = 0,
    VAHYDRO_COORDINATES_MILNE = 1
} vahydro_coordinates;
typedef enum vahydro_chemistry {
    VAHYDRO_CHEMISTRY_ZERO_MU = 0,
    VAHYDRO_CHEMISTRY_FROM_NUMBER = 1
} vahydro_chemistry;
typedef struct vahydro_traceless {
    double plus;
    double xy;
    double xz;
    double yz;
    double zz;
} vahydro_traceless;
typedef struct vahydro_residuals {
    double bulk;
    double diffusion[3];
    vahydro_traceless shear;
} vahydro_residuals;
typedef struct vahydro_currents {
    double number[4];
    double stress[10];
} vahydro_currents;
typedef struct vahydro_equilibrium {
    double energy;
    double temperature;
    double mu;
    double pressure;
} vahydro_equilibrium;
typedef struct vahydro_fluid {
    double u[4];
    vahydro_rs_state state;
    vahydro_residuals residuals;
} vahydro_fluid;
vahydro_status vahydro_gas_match(const vahydro_gas *gas, vahydro_chemistry chemistry, size_t count,
                                 const vahydro_rs_densities *densities, vahydro_rs_state *states);
vahydro_status vahydro_gas_equilibrium(const vahydro_gas *gas, vahydro_chemistry chemistry,
                                       size_t count, const vahydro_rs_densities *densities,
                                       vahydro_equilibrium *equilibria);
vahydro_status vahydro_gas_check_densities(vahydro_gas *gas, vahydro_chemistry chemistry,
                                           const vahydro_rs_densities *densities);
vahydro_status vahydro_gas_decompose(const vahydro_gas *gas, vahydro_chemistry chemistry,
                                     vahydro_coordinates coordinates, double tau, size_t count,
                                     const vahydro_currents *currents, vahydro_fluid *fluids,
                                     vahydro_equilibrium *equilibria);
vahydro_status vahydro_gas_check_currents(vahydro_gas *gas, vahydro_chemistry chemistry,
                                          vahydro_coordinates coordinates, double tau,
                                          const vahydro_currents *currents);
vahydro_status vahydro_split_fluids(size_t count, const vahydro_fluid *fluids,
                                    vahydro_rs_state *states, vahydro_residuals *residuals);
vahydro_status vahydro_gas_compose(const vahydro_gas *gas, vahydro_coordinates coordinates,
                                   double tau, size_t count, const vahydro_fluid *fluids,
                                   vahydro_currents *currents, vahydro_currents *residuals);
vahydro_status vahydro_to_rest_frame(vahydro_coordinates coordinates, double tau, const double u[4],
                                     size_t count, const double *v0, const double *v1,
                                     const double *v2, const double *v3, double *rest_x,
                                     double *rest_y, double *rest_z);
vahydro_status vahydro_medium_read_eos(vahydro_medium *medium, const char *path);
vahydro_status vahydro_medium_read_eta_s(vahydro_medium *medium, const char *path);
vahydro_status vahydro_medium_read_zeta_s(vahydro_medium *medium, const char *path);
const char *vahydro_medium_note_key(size_t index);
const char *vahydro_medium_note(vahydro_medium *medium, const char *key);
vahydro_status vahydro_medium_set_note(vahydro_medium *medium, const char *key, const char *value);
typedef enum vahydro_ansatz {
    VAHYDRO_ANSATZ_14_MOMENT = 0,
    VAHYDRO_ANSATZ_TENSOR_ONLY = 1
} vahydro_ansatz;
typedef struct vahydro_delta_f {
    double alpha;
    double beta;
    double w;
    double v[3];
    double w_vector[3];
    vahydro_traceless w_tensor;
} vahydro_delta_f;
typedef struct vahydro_scalar_response {
    double alpha;
    double beta;
    double w;
    double w_zz;
} vahydro_scalar_response;
typedef struct vahydro_response {
    vahydro_scalar_response bulk;
    vahydro_scalar_response shear;
    double b_v[2];
    double b_w[2];
    double c_xz;
    double c_xy;
} vahydro_response;
vahydro_status vahydro_gas_response(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                    const vahydro_rs_state *states, vahydro_response *responses);
vahydro_status vahydro_gas_invert(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                  const vahydro_rs_state *states,
                                  const vahydro_residuals *residuals, vahydro_delta_f *delta_f);
vahydro_status vahydro_gas_invert_fluids(const vahydro_gas *gas, vahydro_ansatz ansatz,
                                         size_t count, const vahydro_fluid *fluids,
                                         vahydro_delta_f *delta_f);
vahydro_status vahydro_gas_check_fluid(vahydro_gas *gas, vahydro_ansatz ansatz,
                                       const vahydro_fluid *fluid);
vahydro_status vahydro_gas_negative_share(const vahydro_gas *gas, size_t count,
                                          const vahydro_fluid *fluids,
                                          const vahydro_delta_f *delta_f, double *of_number,
                                          double *of_energy);
vahydro_status vahydro_gas_distribution(const vahydro_gas *gas, const vahydro_rs_state *state,
                                        const vahydro_delta_f *delta_f, size_t count,
                                        const double *px, const double *py, const double *pz,
                                        double *f_rs, double *f);
vahydro_status vahydro_gas_lab_distribution(const vahydro_gas *gas, vahydro_coordinates coordinates,
                                            double tau, const vahydro_fluid *fluid,
                                            const vahydro_delta_f *delta_f, size_t count,
                                            const double *p1, const double *p2, const double *p3,
                                            double *f_rs, double *f);
typedef enum vahydro_rfunction {
    VAHYDRO_RFUNCTION_R = 0,
    VAHYDRO_RFUNCTION_R_PERP = 1,
    VAHYDRO_RFUNCTION_R_LONG = 2,
    VAHYDRO_RFUNCTION_R_ZERO = 3,
    VAHYDRO_RFUNCTION_DR = 4,
    VAHYDRO_RFUNCTION_DR_PERP = 5,
    VAHYDRO_RFUNCTION_DR_LONG = 6,
    VAHYDRO_RFUNCTION_DR_ZERO = 7,
    VAHYDRO_RFUNCTION_W_BAR = 8,
    VAHYDRO_RFUNCTION_PL_OVER_E = 9,
    VAHYDRO_RFUNCTION_N_OVER_NEQ = 10
} vahydro_rfunction;
typedef enum vahydro_branch {
    VAHYDRO_BRANCH_OBLATE = 0,
    VAHYDRO_BRANCH_PROLATE = 1
} vahydro_branch;
double vahydro_r(double xi);
double vahydro_r_perp(double xi);
double vahydro_r_long(double xi);
double vahydro_r_zero(double xi);
double vahydro_pl_over_e(double xi);
double vahydro_n_over_neq(double xi);
double vahydro_rfunction_value(vahydro_rfunction function, double xi);
vahydro_status vahydro_rfunction_array(vahydro_rfunction function, size_t count, const double *xi,
                                       double *values);
double vahydro_r_moment(int n, int nx, int ny, int nz, double xi);
double vahydro_r_moment_derivative(int n, int nx, int ny, int nz, double xi);
vahydro_status vahydro_r_moment_array(int n, int nx, int ny, int nz, size_t count, const double *xi,
                                      double *values, double *derivatives);
double vahydro_xi_from_pl_over_e(double pl_over_e);
vahydro_status vahydro_xi_from_pl_over_e_array(size_t count, const double *pl_over_e, double *xi);
double vahydro_xi_from_n_over_neq(vahydro_branch branch, double n_over_neq);
vahydro_status vahydro_xi_from_n_over_neq_array(vahydro_branch branch, size_t count,
                                                const double *n_over_neq, double *xi);
typedef struct vahydro_settings vahydro_settings;
vahydro_settings *vahydro_settings_create(void);
void vahydro_settings_free(vahydro_settings *settings);
const char *vahydro_settings_message(const vahydro_settings *settings);
const char *vahydro_settings_key(size_t index);
int vahydro_settings_key_version(const char *key);
vahydro_status vahydro_settings_set(vahydro_settings *settings, const char *key, const char *value);
const char *vahydro_settings_get(vahydro_settings *settings, const char *key);
vahydro_status vahydro_settings_set_medium(vahydro_settings *settings,
                                           const vahydro_medium *medium);
vahydro_status vahydro_settings_get_medium(const vahydro_settings *settings,
                                           vahydro_medium *medium);
int vahydro_settings_version(const vahydro_settings *settings);
vahydro_status vahydro_settings_read(vahydro_settings *settings, const vahydro_reader *reader);
vahydro_status vahydro_settings_write(vahydro_settings *settings, vahydro_writer *writer);
vahydro_status vahydro_settings_apply(vahydro_settings *settings, vahydro_grid *grid);
typedef struct vahydro_derivative {
    double u[3];
    double z[2];
    vahydro_rs_state state;
    vahydro_residuals residuals;
} vahydro_derivative;
typedef struct vahydro_gradients {
    vahydro_derivative comoving;
    vahydro_derivative spatial[3];
} vahydro_gradients;
typedef struct vahydro_transport {
    double beta_trans;
    double beta_long;
    double delta_bulk_bulk[2];
    double delta_bulk_shear[4];
    double lambda_bulk_v[2];
    double ell_v_bulk[2];
    double ell_v_shear[4];
    double delta_v_v[4];
    double q[3];
    double h[2];
    double ell_shear_v[4];
    double delta_shear_bulk[3];
    double delta_shear_shear[7];
} vahydro_transport;
typedef struct vahydro_forces {
    double w;
    double z[3];
    double k;
    double l;
    double tau_bulk_v[3];
    double tau_v_bulk[3];
    vahydro_traceless tau_v_shear[3];
    vahydro_traceless tau_shear_v[3];
} vahydro_forces;
vahydro_status vahydro_gas_transport(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                     const vahydro_rs_state *states,
                                     vahydro_transport *coefficients);
vahydro_status vahydro_gas_forces(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                  const vahydro_rs_state *states,
                                  const vahydro_gradients *gradients, vahydro_forces *forces);
vahydro_status vahydro_gas_relaxation(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                      const vahydro_rs_state *states,
                                      const vahydro_residuals *residuals,
                                      const vahydro_gradients *gradients, const double *gamma,
                                      const double *p_eq, vahydro_residuals *rates);
vahydro_status vahydro_gas_relax_fluids(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                        const vahydro_fluid *fluids,
                                        const vahydro_gradients *gradients, const double *gamma,
                                        const vahydro_equilibrium *equilibria,
                                        vahydro_residuals *rates);
