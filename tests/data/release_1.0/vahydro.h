/* The declarations of release 1.0: its <vahydro/vahydro.h>, with the includes resolved and the
 * comments removed. Never edit them. */
#include <stddef.h>
/* clang-format off */
#define VAHYDRO_VERSION_MAJOR 1
#define VAHYDRO_VERSION_MINOR 0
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
    VAHYDRO_AXIS_Y = 1
} vahydro_axis;
const char *vahydro_status_string(vahydro_status status);
const char *vahydro_version(void);
void vahydro_version_numbers(int *major, int *minor, int *patch);
double vahydro_lambda(double xi);
vahydro_status vahydro_lambda_array(size_t count, const double *xi, double *lambda);
vahydro_status vahydro_closure_from_xi(size_t count, const double *xi, double *l0, double *q0,
                                       double *kappa, double *a0, double *a2);
vahydro_status vahydro_closure_from_pl_over_e(size_t count, const double *pl_over_e,
                                              double *q_over_e, double *b_over_e, double *kappa);
vahydro_status vahydro_closure_from_n_over_neq(size_t count, const double *pl_over_e,
                                               const double *n_over_neq, double *q_over_e,
                                               double *b_over_e, double *kappa);
#define VAHYDRO_MAX_CELLS 16777216
typedef struct vahydro_fields vahydro_fields;
typedef enum vahydro_field {
    VAHYDRO_FIELD_ENERGY = 0,
    VAHYDRO_FIELD_UX = 1,
    VAHYDRO_FIELD_UY = 2,
    VAHYDRO_FIELD_PL_OVER_E = 3,
    VAHYDRO_FIELD_PIXX_OVER_E = 4,
    VAHYDRO_FIELD_PIXY_OVER_E = 5,
    VAHYDRO_FIELD_N_OVER_NEQ = 6
} vahydro_field;
vahydro_fields *vahydro_fields_create(void);
void vahydro_fields_free(vahydro_fields *fields);
const char *vahydro_fields_message(const vahydro_fields *fields);
vahydro_status vahydro_fields_set_grid(vahydro_fields *fields, size_t nx, size_t ny, double dx,
                                       double dy);
vahydro_status vahydro_fields_set_origin(vahydro_fields *fields, vahydro_axis axis, double origin);
vahydro_status vahydro_fields_set_tau(vahydro_fields *fields, double tau);
vahydro_status vahydro_fields_set(vahydro_fields *fields, vahydro_field field, size_t count,
                                  const double *values);
vahydro_status vahydro_fields_fill(vahydro_fields *fields, vahydro_field field, double value);
vahydro_status vahydro_fields_pad(vahydro_fields *fields, size_t cells);
vahydro_status vahydro_fields_get(const vahydro_fields *fields, vahydro_field field, size_t count,
                                  double *values);
double vahydro_fields_value(const vahydro_fields *fields, vahydro_field field, size_t cell);
size_t vahydro_fields_size(const vahydro_fields *fields, vahydro_axis axis);
double vahydro_fields_spacing(const vahydro_fields *fields, vahydro_axis axis);
double vahydro_fields_origin(const vahydro_fields *fields, vahydro_axis axis);
double vahydro_fields_tau(const vahydro_fields *fields);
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
typedef struct vahydro_medium vahydro_medium;
typedef double (*vahydro_temperature_function)(double temperature, void *user_data);
vahydro_medium *vahydro_medium_create(void);
void vahydro_medium_free(vahydro_medium *medium);
const char *vahydro_medium_message(const vahydro_medium *medium);
vahydro_status vahydro_medium_set_dof(vahydro_medium *medium, double dof);
vahydro_status vahydro_medium_set_eta_s(vahydro_medium *medium, double eta_s);
vahydro_status vahydro_medium_set_tau_eq(vahydro_medium *medium, double tau_eq);
vahydro_status vahydro_medium_set_eta_s_function(vahydro_medium *medium,
                                                 vahydro_temperature_function eta_s,
                                                 void *user_data);
vahydro_status vahydro_medium_set_gamma_function(vahydro_medium *medium,
                                                 vahydro_temperature_function gamma,
                                                 void *user_data);
double vahydro_medium_dof(const vahydro_medium *medium);
double vahydro_medium_gamma(const vahydro_medium *medium, double temperature);
double vahydro_medium_energy(const vahydro_medium *medium, double temperature);
double vahydro_medium_temperature(const vahydro_medium *medium, double energy);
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
    VAHYDRO_FLOW_BULK_OVER_P = 11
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
vahydro_status vahydro_bjorken_advance(vahydro_bjorken *bjorken, double tau);
double vahydro_bjorken_observe(const vahydro_bjorken *bjorken, vahydro_flow_quantity quantity);
vahydro_status vahydro_bjorken_rhs(const vahydro_medium *medium, vahydro_model model, double tau,
                                   const double state[3], double rate[3]);
vahydro_status vahydro_bjorken_paper_rhs(const vahydro_medium *medium, double tau,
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
#define VAHYDRO_GHOST_CELLS 3
typedef struct vahydro_grid vahydro_grid;
typedef enum vahydro_boundary {
    VAHYDRO_BOUNDARY_OPEN = 0,
    VAHYDRO_BOUNDARY_PERIODIC = 1,
    VAHYDRO_BOUNDARY_GHOSTS = 2
} vahydro_boundary;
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
    VAHYDRO_GRID_SURFACE_ENERGY = 15
} vahydro_grid_quantity;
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
#define VAHYDRO_TABLE_VERSION 1
typedef struct vahydro_reader vahydro_reader;
typedef struct vahydro_writer vahydro_writer;
typedef enum vahydro_format {
    VAHYDRO_FORMAT_NONE = 0,
    VAHYDRO_FORMAT_TABLE = 1,
    VAHYDRO_FORMAT_TRENTO = 2,
    VAHYDRO_FORMAT_IPGLASMA = 3
} vahydro_format;
vahydro_reader *vahydro_reader_create(void);
void vahydro_reader_free(vahydro_reader *reader);
const char *vahydro_reader_message(const vahydro_reader *reader);
vahydro_status vahydro_reader_set_medium(vahydro_reader *reader, const vahydro_medium *medium);
vahydro_status vahydro_reader_set_tau(vahydro_reader *reader, double tau);
vahydro_status vahydro_reader_set_spacing(vahydro_reader *reader, double spacing);
vahydro_status vahydro_reader_set_xi(vahydro_reader *reader, double xi);
vahydro_status vahydro_reader_set_norm(vahydro_reader *reader, double norm);
vahydro_status vahydro_reader_open(vahydro_reader *reader, const char *path);
vahydro_format vahydro_reader_format(const vahydro_reader *reader);
const char *vahydro_reader_note(const vahydro_reader *reader, const char *key);
double vahydro_reader_tau(const vahydro_reader *reader);
vahydro_status vahydro_reader_read_fields(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vahydro_reader_convert_thickness(vahydro_reader *reader, double mult, size_t count,
                                                const double *thickness, vahydro_fields *fields);
vahydro_status vahydro_reader_read_eta_s(vahydro_reader *reader, size_t count, double *temperature,
                                         double *eta_s, size_t *rows);
vahydro_writer *vahydro_writer_create(void);
void vahydro_writer_free(vahydro_writer *writer);
const char *vahydro_writer_message(const vahydro_writer *writer);
vahydro_status vahydro_writer_set_medium(vahydro_writer *writer, const vahydro_medium *medium);
vahydro_status vahydro_writer_set_note(vahydro_writer *writer, const char *key, const char *value);
vahydro_status vahydro_writer_write_fields(vahydro_writer *writer, const char *path,
                                           const vahydro_fields *fields);
vahydro_status vahydro_writer_open_surface(vahydro_writer *writer, const char *path);
vahydro_status vahydro_writer_add_surface(vahydro_writer *writer, size_t count,
                                          const vahydro_surface_element *elements);
vahydro_status vahydro_writer_close_surface(vahydro_writer *writer);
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
vahydro_status vahydro_gas_decompose(const vahydro_gas *gas, vahydro_chemistry chemistry,
                                     vahydro_coordinates coordinates, double tau, size_t count,
                                     const vahydro_currents *currents, vahydro_fluid *fluids,
                                     vahydro_equilibrium *equilibria);
vahydro_status vahydro_gas_compose(const vahydro_gas *gas, vahydro_coordinates coordinates,
                                   double tau, size_t count, const vahydro_fluid *fluids,
                                   vahydro_currents *currents, vahydro_currents *residuals);
vahydro_status vahydro_to_rest_frame(vahydro_coordinates coordinates, double tau, const double u[4],
                                     size_t count, const double *v0, const double *v1,
                                     const double *v2, const double *v3, double *rest_x,
                                     double *rest_y, double *rest_z);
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
vahydro_status vahydro_gas_distribution(const vahydro_gas *gas, const vahydro_rs_state *state,
                                        const vahydro_delta_f *delta_f, size_t count,
                                        const double *px, const double *py, const double *pz,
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
