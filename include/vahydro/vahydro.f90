! Generated from the public headers by tools/refresh.py (make generate); do not edit.
!
! libvahydro for Fortran 2008. Compile this file with your program, and link the C library.
!
! Names, argument order and units are those of the C headers (doc/api.md). doc/embedding.md says how
! each kind of argument is passed.
module vahydro
  use, intrinsic :: iso_c_binding
  implicit none
  private

  ! What the C headers call INFINITY.
  real(c_double), parameter, public :: VAHYDRO_INFINITY = &
      transfer(9218868437227405312_c_int64_t, 1.0_c_double)

  ! Whether a handle has been created and not yet freed.
  public :: vahydro_associated
  interface vahydro_associated
    module procedure has_vahydro_gas
    module procedure has_vahydro_medium
    module procedure has_vahydro_hadron_list
    module procedure has_vahydro_host
    module procedure has_vahydro_bjorken
    module procedure has_vahydro_gubser
    module procedure has_vahydro_fields
    module procedure has_vahydro_generator
    module procedure has_vahydro_profile
    module procedure has_vahydro_grid
    module procedure has_vahydro_observables
    module procedure has_vahydro_batch
    module procedure has_vahydro_sampler
    module procedure has_vahydro_measurements
    module procedure has_vahydro_reader
    module procedure has_vahydro_writer
    module procedure has_vahydro_settings
    module procedure has_vahydro_simulation
  end interface

  ! ---- core.h ----

  ! The version of these headers.
  integer, parameter, public :: VAHYDRO_VERSION_MAJOR = 1
  integer, parameter, public :: VAHYDRO_VERSION_MINOR = 2
  integer, parameter, public :: VAHYDRO_VERSION_PATCH = 0

  ! hbar c in GeV fm.
  real(c_double), parameter, public :: VAHYDRO_HBARC = 0.1973269804_c_double

  ! Negative values are errors. Positive values are successes that the caller should know about.
  integer, parameter, public :: VAHYDRO_OK = 0
  ! the run stopped at the freeze-out temperature
  integer, parameter, public :: VAHYDRO_FROZEN_OUT = 1
  ! input that the theory cannot hold as given was adapted
  integer, parameter, public :: VAHYDRO_ADJUSTED = 2
  integer, parameter, public :: VAHYDRO_ENDED = 3 ! the evolution has no step left to take
  integer, parameter, public :: VAHYDRO_ERR_NULL = -1 ! a required pointer is NULL
  ! an argument is out of range or not a number
  integer, parameter, public :: VAHYDRO_ERR_DOMAIN = -2
  integer, parameter, public :: VAHYDRO_ERR_ORDER = -3 ! the handle is not ready for this call
  integer, parameter, public :: VAHYDRO_ERR_MEMORY = -4 ! memory ran out
  ! the equations are singular or ill-conditioned here
  integer, parameter, public :: VAHYDRO_ERR_SINGULAR = -5
  integer, parameter, public :: VAHYDRO_ERR_DIVERGENT = -6 ! the integral does not exist
  integer, parameter, public :: VAHYDRO_ERR_SOLVER = -7 ! an iteration or a time step failed
  ! the caller's function returned an unusable value
  integer, parameter, public :: VAHYDRO_ERR_CALLBACK = -8
  integer, parameter, public :: VAHYDRO_ERR_FILE = -9 ! a file cannot be read or written
  ! a file's content is malformed or ambiguous
  integer, parameter, public :: VAHYDRO_ERR_FORMAT = -10
  integer, parameter, public :: VAHYDRO_ERR_TOO_LARGE = -11 ! a stated size limit is exceeded
  ! these settings do not go together, or not on this machine
  integer, parameter, public :: VAHYDRO_ERR_UNSUPPORTED = -12

  ! How the anisotropy parameter xi is fixed.
  integer, parameter, public :: VAHYDRO_MATCHING_PRESSURE = 0 ! from P_L/e; regular everywhere
  ! from n/n_eq, as in the paper's figures
  integer, parameter, public :: VAHYDRO_MATCHING_NUMBER = 1

  ! A direction of a grid.
  integer, parameter, public :: VAHYDRO_AXIS_X = 0 ! x
  integer, parameter, public :: VAHYDRO_AXIS_Y = 1 ! y
  ! the space-time rapidity, which only three-dimensional grids have
  integer, parameter, public :: VAHYDRO_AXIS_ETA = 2

  public :: vahydro_status_string
  public :: vahydro_version
  public :: vahydro_version_numbers

  ! ---- rfunctions.h ----

  ! The named functions of xi.
  integer, parameter, public :: VAHYDRO_RFUNCTION_R = 0 ! R
  integer, parameter, public :: VAHYDRO_RFUNCTION_R_PERP = 1 ! R_perp
  integer, parameter, public :: VAHYDRO_RFUNCTION_R_LONG = 2 ! R_L
  integer, parameter, public :: VAHYDRO_RFUNCTION_R_ZERO = 3 ! R_0
  integer, parameter, public :: VAHYDRO_RFUNCTION_DR = 4 ! dR/dxi
  integer, parameter, public :: VAHYDRO_RFUNCTION_DR_PERP = 5 ! dR_perp/dxi
  integer, parameter, public :: VAHYDRO_RFUNCTION_DR_LONG = 6 ! dR_L/dxi
  integer, parameter, public :: VAHYDRO_RFUNCTION_DR_ZERO = 7 ! dR_0/dxi
  integer, parameter, public :: VAHYDRO_RFUNCTION_W_BAR = 8 ! the paper's w_bar_xx; 15/4 at xi = 0
  integer, parameter, public :: VAHYDRO_RFUNCTION_PL_OVER_E = 9 ! P_L/e
  integer, parameter, public :: VAHYDRO_RFUNCTION_N_OVER_NEQ = 10 ! n/n_eq

  ! The two values of xi that share one n/n_eq.
  integer, parameter, public :: VAHYDRO_BRANCH_OBLATE = 0 ! xi >= 0, where P_L <= e/3
  integer, parameter, public :: VAHYDRO_BRANCH_PROLATE = 1 ! xi <= 0

  public :: vahydro_r
  public :: vahydro_r_perp
  public :: vahydro_r_long
  public :: vahydro_r_zero
  public :: vahydro_pl_over_e
  public :: vahydro_n_over_neq
  public :: vahydro_rfunction_value
  public :: vahydro_rfunction_array
  public :: vahydro_r_moment
  public :: vahydro_r_moment_derivative
  public :: vahydro_r_moment_array
  public :: vahydro_xi_from_pl_over_e
  public :: vahydro_xi_from_pl_over_e_array
  public :: vahydro_xi_from_n_over_neq
  public :: vahydro_xi_from_n_over_neq_array

  ! ---- gas.h ----

  ! The largest value of |n|, of |r| and of 2q + nx + ny + nz in vahydro_gas_integrals.
  integer, parameter, public :: VAHYDRO_MAX_INTEGRAL_ORDER = 16

  ! One species. It starts massless, with Boltzmann statistics and degeneracy 1.
  type, public :: vahydro_gas
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! The constant a in f = 1 / (exp((E_RS - mu) / Lambda) + a).
  integer, parameter, public :: VAHYDRO_STATISTICS_BOSE = -1 ! Bose-Einstein
  integer, parameter, public :: VAHYDRO_STATISTICS_BOLTZMANN = 0 ! classical
  integer, parameter, public :: VAHYDRO_STATISTICS_FERMI = 1 ! Fermi-Dirac

  ! The weight of an integral.
  integer, parameter, public :: VAHYDRO_INTEGRAL_I = 0 ! f_RS
  integer, parameter, public :: VAHYDRO_INTEGRAL_J = 1 ! f_RS (1 - a f_RS)

  ! The parameters of f_RS, whose energy is E_RS = sqrt(m^2 + p^2 + xi p_z^2).
  type, bind(c), public :: vahydro_rs_state
    real(c_double) :: lambda = 0 ! Lambda, GeV, from 1e-30 to 1e30
    real(c_double) :: xi = 0 ! > -1
    real(c_double) :: mu = 0 ! the paper's mu-tilde, GeV; at most m for bosons
  end type

  ! The thermodynamic quantities of f_RS.
  type, bind(c), public :: vahydro_rs_densities
    real(c_double) :: number = 0 ! n, 1/fm^3
    real(c_double) :: energy = 0 ! e, GeV/fm^3
    real(c_double) :: p_trans = 0 ! P_T, GeV/fm^3
    real(c_double) :: p_long = 0 ! P_L, GeV/fm^3
  end type

  public :: vahydro_gas_create
  public :: vahydro_gas_free
  public :: vahydro_gas_message
  public :: vahydro_gas_set_mass
  public :: vahydro_gas_set_statistics
  public :: vahydro_gas_set_degeneracy
  public :: vahydro_gas_mass
  public :: vahydro_gas_statistics
  public :: vahydro_gas_degeneracy
  public :: vahydro_gas_check_state
  public :: vahydro_gas_integrals, vahydro_gas_integrals_one
  public :: vahydro_gas_densities, vahydro_gas_densities_one

  ! ---- matching.h ----

  ! The xi that stands for infinity, where no f_RS is as oblate as the stress.
  real(c_double), parameter, public :: VAHYDRO_XI_OBLATE_LIMIT = 1e12_c_double

  ! The xi that stands for -1, where no f_RS is as prolate as the stress.
  real(c_double), parameter, public :: VAHYDRO_XI_PROLATE_LIMIT = -0.999999_c_double

  ! What the four components of a vector mean.
  ! t, x, y, z; the argument tau is ignored
  integer, parameter, public :: VAHYDRO_COORDINATES_CARTESIAN = 0
  ! tau, x, y, eta; each upper index eta carries 1/fm
  integer, parameter, public :: VAHYDRO_COORDINATES_MILNE = 1

  ! Whether the particle number takes part in matching.
  ! the chemical potentials vanish, and n is ignored
  integer, parameter, public :: VAHYDRO_CHEMISTRY_ZERO_MU = 0
  ! they are chosen so that n is matched
  integer, parameter, public :: VAHYDRO_CHEMISTRY_FROM_NUMBER = 1

  ! A symmetric traceless tensor t in the rest frame: t_xx = plus - zz/2, t_yy = -plus - zz/2.
  type, bind(c), public :: vahydro_traceless
    real(c_double) :: plus = 0 ! (t_xx - t_yy)/2
    real(c_double) :: xy = 0 ! t_xy
    real(c_double) :: xz = 0 ! t_xz
    real(c_double) :: yz = 0 ! t_yz
    real(c_double) :: zz = 0 ! t_zz; the paper's (0+1)d pi-tilde is -zz
  end type

  ! The currents that delta f carries, in the rest frame.
  type, bind(c), public :: vahydro_residuals
    real(c_double) :: bulk = 0 ! Pi-tilde, GeV/fm^3
    real(c_double) :: diffusion(3) = 0 ! V-tilde along x, y and z, 1/fm^3
    type(vahydro_traceless) :: shear = vahydro_traceless() ! pi-tilde, GeV/fm^3
  end type

  ! A current and a symmetric tensor in the lab frame.
  type, bind(c), public :: vahydro_currents
    real(c_double) :: number(4) = 0 ! j^mu, 1/fm^3
    ! T^{mu nu} in the order 00 01 02 03 11 12 13 22 23 33, GeV/fm^3
    real(c_double) :: stress(10) = 0
  end type

  ! The local equilibrium that Landau matching assigns to a fluid.
  type, bind(c), public :: vahydro_equilibrium
    real(c_double) :: energy = 0 ! e, GeV/fm^3
    real(c_double) :: temperature = 0 ! T, GeV
    real(c_double) :: mu = 0 ! the chemical potential, GeV
    real(c_double) :: pressure = 0 ! P_eq, GeV/fm^3
  end type

  ! The variables of viscous anisotropic hydrodynamics at one point.
  type, bind(c), public :: vahydro_fluid
    real(c_double) :: u(4) = 0 ! u^mu in the Landau frame; u(1) is never read
    type(vahydro_rs_state) :: state = vahydro_rs_state() ! Lambda, xi and mu-tilde
    type(vahydro_residuals) :: residuals = vahydro_residuals() ! what f_RS leaves over
  end type

  public :: vahydro_gas_match, vahydro_gas_match_one
  public :: vahydro_gas_equilibrium, vahydro_gas_equilibrium_one
  public :: vahydro_gas_check_densities
  public :: vahydro_gas_decompose, vahydro_gas_decompose_one
  public :: vahydro_gas_check_currents
  public :: vahydro_split_fluids, vahydro_split_fluids_one
  public :: vahydro_gas_compose, vahydro_gas_compose_one
  public :: vahydro_to_rest_frame, vahydro_to_rest_frame_one

  ! ---- moments.h ----

  ! The terms that delta f has.
  ! all; it adds nothing to n, e or the energy flow
  integer, parameter, public :: VAHYDRO_ANSATZ_14_MOMENT = 0
  ! w_ij alone, as for the paper's lambda(xi)
  integer, parameter, public :: VAHYDRO_ANSATZ_TENSOR_ONLY = 1

  ! The parameters of delta f.
  type, bind(c), public :: vahydro_delta_f
    real(c_double) :: alpha = 0 ! a pure number
    real(c_double) :: beta = 0 ! 1/GeV
    real(c_double) :: w = 0 ! 1/GeV^2
    real(c_double) :: v(3) = 0 ! v_i, 1/GeV
    real(c_double) :: w_vector(3) = 0 ! w_i, 1/GeV^2
    type(vahydro_traceless) :: w_tensor = vahydro_traceless() ! w_ij, 1/GeV^2
  end type

  ! The parameters that one unit of Pi-tilde, or of pi-tilde_zz, brings about.
  type, bind(c), public :: vahydro_scalar_response
    real(c_double) :: alpha = 0 ! A_alpha, fm^3/GeV
    real(c_double) :: beta = 0 ! A_beta, fm^3/GeV^2
    real(c_double) :: w = 0 ! A_w, fm^3/GeV^3
    real(c_double) :: w_zz = 0 ! C_w, fm^3/GeV^3
  end type

  ! The independent components of the paper's coefficients A, B and C.
  type, bind(c), public :: vahydro_response
    ! to Pi-tilde; 0 for a massless gas
    type(vahydro_scalar_response) :: bulk = vahydro_scalar_response()
    type(vahydro_scalar_response) :: shear = vahydro_scalar_response() ! to pi-tilde_zz
    real(c_double) :: b_v(2) = 0 ! B_v: v_x / V_x and v_z / V_z, fm^3/GeV
    real(c_double) :: b_w(2) = 0 ! B_w: w_x / V_x and w_z / V_z, fm^3/GeV^2
    real(c_double) :: c_xz = 0 ! C: w_xz / pi_xz, and the same for yz, fm^3/GeV^3
    real(c_double) :: c_xy = 0 ! C: w_xy / pi_xy, and the same for plus, fm^3/GeV^3
  end type

  public :: vahydro_gas_response, vahydro_gas_response_one
  public :: vahydro_gas_invert, vahydro_gas_invert_one
  public :: vahydro_gas_invert_fluids, vahydro_gas_invert_fluids_one
  public :: vahydro_gas_check_fluid
  public :: vahydro_gas_negative_share, vahydro_gas_negative_share_one
  public :: vahydro_gas_distribution, vahydro_gas_distribution_one
  public :: vahydro_gas_lab_distribution, vahydro_gas_lab_distribution_one

  ! ---- medium.h ----

  ! The most rows in a table of eta/s or zeta/s.
  integer, parameter, public :: VAHYDRO_MAX_VISCOSITY_ROWS = 10000

  ! A medium. It starts conformal, with dof = 47.5, eta/s = 0.2 and no zeta/s.
  type, public :: vahydro_medium
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! The kinds of equation of state.
  ! e = 3 P = (pi^2/30) dof T^4 / (hbar c)^3
  integer, parameter, public :: VAHYDRO_EOS_CONFORMAL = 0
  ! the HotQCD collaboration's fit to lattice QCD
  integer, parameter, public :: VAHYDRO_EOS_HOTQCD = 1
  integer, parameter, public :: VAHYDRO_EOS_GAS = 2 ! a Boltzmann gas of one mass
  integer, parameter, public :: VAHYDRO_EOS_TABLE = 3 ! the caller's table
  ! HotQCD's, joined to the gas of a list of hadrons
  integer, parameter, public :: VAHYDRO_EOS_QCD = 4

  ! The caller's function of the temperature (GeV). Threads may call it at the same time.
  public :: vahydro_temperature_function
  abstract interface
    function vahydro_temperature_function(temperature, user_data) result(answer) bind(c)
      import
      real(c_double), value :: temperature
      type(c_ptr), value :: user_data
      real(c_double) :: answer
    end function
  end interface

  public :: vahydro_medium_create
  public :: vahydro_medium_free
  public :: vahydro_medium_message
  public :: vahydro_medium_copy
  public :: vahydro_medium_set_dof
  public :: vahydro_medium_set_conformal
  public :: vahydro_medium_set_hotqcd
  public :: vahydro_medium_set_gas
  public :: vahydro_medium_set_eos_table
  public :: vahydro_medium_set_eta_s
  public :: vahydro_medium_set_eta_s_table
  public :: vahydro_medium_set_eta_s_kink
  public :: vahydro_medium_set_eta_s_function
  public :: vahydro_medium_set_tau_eq
  public :: vahydro_medium_set_gamma_function
  public :: vahydro_medium_set_zeta_s
  public :: vahydro_medium_set_zeta_s_table
  public :: vahydro_medium_set_zeta_s_peak
  public :: vahydro_medium_set_zeta_s_function
  public :: vahydro_medium_unset_zeta_s
  public :: vahydro_medium_eos
  public :: vahydro_medium_dof
  public :: vahydro_medium_table_end
  public :: vahydro_medium_table_start
  public :: vahydro_medium_gamma
  public :: vahydro_medium_bulk_gamma
  public :: vahydro_medium_eta_s
  public :: vahydro_medium_zeta_s
  public :: vahydro_medium_energy
  public :: vahydro_medium_energy_from_entropy
  public :: vahydro_medium_temperature
  public :: vahydro_medium_pressure
  public :: vahydro_medium_entropy
  public :: vahydro_medium_sound_speed_squared
  public :: vahydro_medium_mass
  public :: vahydro_medium_mean_field
  public :: vahydro_medium_beta_shear
  public :: vahydro_medium_beta_bulk
  public :: vahydro_medium_pl_from_xi
  public :: vahydro_medium_pl_from_ratio

  ! ---- hadron_list.h ----

  ! The most daughters of one channel.
  integer, parameter, public :: VAHYDRO_MAX_DAUGHTERS = 5

  ! The most stable particles that one hadron may end as.
  integer, parameter, public :: VAHYDRO_MAX_PRODUCTS = 64

  ! It starts as the built-in list, from the figures of the Particle Data Group.
  type, public :: vahydro_hadron_list
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! What every channel conserves.
  integer, parameter, public :: VAHYDRO_CHARGE_ELECTRIC = 0 ! in units of the proton's
  integer, parameter, public :: VAHYDRO_CHARGE_BARYON = 1 ! the baryon number
  integer, parameter, public :: VAHYDRO_CHARGE_STRANGE = 2 ! strangeness: -1 for an s quark
  integer, parameter, public :: VAHYDRO_CHARGE_CHARM = 3 ! 1 for a c quark
  integer, parameter, public :: VAHYDRO_CHARGE_BOTTOM = 4 ! -1 for a b quark

  public :: vahydro_hadron_list_create
  public :: vahydro_hadron_list_free
  public :: vahydro_hadron_list_message
  public :: vahydro_hadron_list_read
  public :: vahydro_hadron_list_size
  public :: vahydro_hadron_list_id
  public :: vahydro_hadron_list_find
  public :: vahydro_hadron_list_name
  public :: vahydro_hadron_list_species
  public :: vahydro_hadron_list_charge
  public :: vahydro_hadron_list_channel
  public :: vahydro_hadron_list_gas
  public :: vahydro_hadron_list_densities
  public :: vahydro_hadron_list_feed_down
  public :: vahydro_medium_set_qcd

  ! ---- closure.h ----

  public :: vahydro_lambda
  public :: vahydro_lambda_array
  public :: vahydro_closure_from_xi, vahydro_closure_from_xi_one
  public :: vahydro_closure_from_pl_over_e, vahydro_closure_from_pl_over_e_one
  public :: vahydro_closure_from_n_over_neq, vahydro_closure_from_n_over_neq_one

  ! ---- transport.h ----

  ! The derivatives of the fields along one direction, each in its field's unit per fm. They are
  ! taken in the inertial frame in which the point is at rest, whose axes do not turn with z.
  type, bind(c), public :: vahydro_derivative
    real(c_double) :: u(3) = 0 ! of u_x, u_y and u_z
    real(c_double) :: z(2) = 0 ! of the x and y components of the anisotropy's axis
    type(vahydro_rs_state) :: state = vahydro_rs_state() ! of Lambda, xi and mu-tilde
    type(vahydro_residuals) :: residuals = vahydro_residuals() ! of Pi, V and pi
  end type

  ! The local gradients.
  type, bind(c), public :: vahydro_gradients
    type(vahydro_derivative) :: comoving = vahydro_derivative() ! D; its residuals are not read
    type(vahydro_derivative) :: spatial(3) = vahydro_derivative() ! along x, y and z
  end type

  ! The coefficients that depend on the state alone. A name gives the equation, then the source.
  type, bind(c), public :: vahydro_transport
    real(c_double) :: beta_trans = 0 ! beta_{Pi perp}, 1/(GeV fm^3)
    real(c_double) :: beta_long = 0 ! beta_{Pi L}, 1/(GeV fm^3)
    real(c_double) :: delta_bulk_bulk(2) = 0 ! <pp/E^2>': xx, zz per Pi; 1/GeV^2
    ! the same: xx, zz per pi_zz; xz per pi_xz; xy per pi_xy
    real(c_double) :: delta_bulk_shear(4) = 0
    real(c_double) :: lambda_bulk_v(2) = 0 ! <p/E>': x per V_x; z per V_z; 1/GeV
    real(c_double) :: ell_v_bulk(2) = 0 ! <pp/E>': xx, zz per Pi; 1/GeV
    real(c_double) :: ell_v_shear(4) = 0 ! the same: xx, zz per pi_zz; xz per pi_xz; xy per pi_xy
    real(c_double) :: delta_v_v(4) = 0 ! <ppp/E^2>': xyy, xzz per V_x; xxz, zzz per V_z
    real(c_double) :: q(3) = 0 ! Q: xxyy, xxzz, zzzz of J_{0,0,-1} / Lambda; GeV/fm^3
    real(c_double) :: h(2) = 0 ! H: xxzz, zzzz of xi J_{0,0,-1} / Lambda; GeV/fm^3
    real(c_double) :: ell_shear_v(4) = 0 ! <ppp/E>': xyy, xzz per V_x; xxz, zzz per V_z; GeV
    real(c_double) :: delta_shear_bulk(3) = 0 ! <pppp/E^2>': xxyy, xxzz, zzzz per Pi
    ! those per pi_zz; xyyz, xzzz per pi_xz; xxxy/3, xyzz per pi_xy
    real(c_double) :: delta_shear_shear(7) = 0
  end type

  ! The driving terms, and the coefficients that hold gradients.
  type, bind(c), public :: vahydro_forces
    real(c_double) :: w = 0 ! W, 1/(GeV fm^4)
    real(c_double) :: z(3) = 0 ! Z_j, 1/fm^4
    real(c_double) :: k = 0 ! K_zz = -2 K_xx, GeV/fm^4
    real(c_double) :: l = 0 ! L_zz = -2 L_xx, GeV/fm^4
    real(c_double) :: tau_bulk_v(3) = 0 ! element j multiplies V_j; 1/(GeV fm)
    real(c_double) :: tau_v_bulk(3) = 0 ! element j stands in D V_j; 1/(GeV fm)
    ! element j, contracted with pi, in D V_j; 1/(GeV fm)
    type(vahydro_traceless) :: tau_v_shear(3) = vahydro_traceless()
    ! element j multiplies V_j; GeV/fm
    type(vahydro_traceless) :: tau_shear_v(3) = vahydro_traceless()
  end type

  public :: vahydro_gas_transport, vahydro_gas_transport_one
  public :: vahydro_gas_forces, vahydro_gas_forces_one
  public :: vahydro_gas_relaxation, vahydro_gas_relaxation_one
  public :: vahydro_gas_relax_fluids, vahydro_gas_relax_fluids_one

  ! ---- host.h ----

  ! The medium, the matching, the dimensions, and the layout of the host's arrays.
  type, public :: vahydro_host
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! The kinds of array, by the components that a cell has in each. An argument is of the kind that
  ! it is named after, and so is its rate; `shear` and `stress_energy` are tensors.
  ! - "Ratios" are 1/3 + (P_L - P - Pi)/e, pi_xx/e and pi_xy/e in the rest frame. The first is
  ! P_L/e in a conformal medium, and 1/3 in equilibrium in any. Then comes n/n_eq with number
  ! matching, or Pi/e with a medium that is not conformal. - A tensor has the ten contravariant
  ! Milne components tau tau, tau x, tau y, tau eta, xx, xy, x eta, yy, y eta, eta eta, in
  ! GeV/fm^3 over fm for each eta. - In three dimensions a state ends with u_z = tau u^eta, W_x/e
  ! and W_y/e, the conserved variables with tau T^{tau z}, W_x/e and W_y/e, and a flux with that
  ! of tau T^{tau z}. Gradients gain d/deta, and that of the flow u_z. In two, the components with
  ! one eta are zero.
  integer, parameter, public :: VAHYDRO_ARRAY_STATE = 0 ! e (GeV/fm^3), u^x, u^y, ratios
  ! tau T^{tau tau}, tau T^{tau x}, tau T^{tau y} (GeV/fm^2), ratios
  integer, parameter, public :: VAHYDRO_ARRAY_CONSERVED = 1
  ! tau T^{a tau}, tau T^{a x}, tau T^{a y} along one axis a
  integer, parameter, public :: VAHYDRO_ARRAY_FLUX = 2
  ! the least and the greatest speed along one axis
  integer, parameter, public :: VAHYDRO_ARRAY_SPEEDS = 3
  integer, parameter, public :: VAHYDRO_ARRAY_TENSOR = 4 ! T^{mu nu}, pi^{mu nu} or its rate
  ! d/dtau, d/dx, d/dy, each of (u^x, u^y); 1/fm
  integer, parameter, public :: VAHYDRO_ARRAY_FLOW_GRADIENT = 5
  ! d/dx of a state, then d/dy; per fm
  integer, parameter, public :: VAHYDRO_ARRAY_STATE_GRADIENT = 6
  ! xi, Lambda (GeV), u^x, u^y, the tensor pi-tilde^{mu nu}
  integer, parameter, public :: VAHYDRO_ARRAY_PAPER = 7

  public :: vahydro_host_create
  public :: vahydro_host_free
  public :: vahydro_host_message
  public :: vahydro_host_set_medium
  public :: vahydro_host_set_matching
  public :: vahydro_host_set_dimensions
  public :: vahydro_host_set_strides
  public :: vahydro_host_components
  public :: vahydro_host_conserve
  public :: vahydro_host_recover
  public :: vahydro_host_recover_with_shear
  public :: vahydro_host_limit
  public :: vahydro_host_flux
  public :: vahydro_host_tensors
  public :: vahydro_host_from_shear
  public :: vahydro_host_sources
  public :: vahydro_host_rates
  public :: vahydro_host_paper_rates

  ! ---- flows.h ----

  ! The equations that are solved.
  ! viscous anisotropic hydrodynamics, number matching
  integer, parameter, public :: VAHYDRO_MODEL_VAHYDRO = 0
  integer, parameter, public :: VAHYDRO_MODEL_VAHYDRO_PL = 1 ! the same with pressure matching
  ! leading-order anisotropic hydrodynamics, at twice the rate
  integer, parameter, public :: VAHYDRO_MODEL_AHYDRO = 2
  ! second-order viscous hydrodynamics; n = n_eq
  integer, parameter, public :: VAHYDRO_MODEL_DNMR = 3
  ! third-order viscous hydrodynamics; n = n_eq
  integer, parameter, public :: VAHYDRO_MODEL_THIRD_ORDER = 4
  ! the Boltzmann equation in the relaxation-time approximation
  integer, parameter, public :: VAHYDRO_MODEL_EXACT = 5

  ! Figures of a run. Those of Gubser flow are in de Sitter space, and have no units.
  integer, parameter, public :: VAHYDRO_FLOW_TIME = 0 ! the time reached: tau in fm, or rho
  integer, parameter, public :: VAHYDRO_FLOW_STEPS = 1 ! steps taken since the start
  ! T of the equilibrium state with the same e, GeV
  integer, parameter, public :: VAHYDRO_FLOW_TEMPERATURE = 2
  integer, parameter, public :: VAHYDRO_FLOW_ENERGY = 3 ! e, GeV/fm^3
  ! the whole longitudinal pressure, GeV/fm^3
  integer, parameter, public :: VAHYDRO_FLOW_P_LONG = 4
  integer, parameter, public :: VAHYDRO_FLOW_P_TRANS = 5 ! the whole transverse pressure, GeV/fm^3
  ! n, 1/fm^3; a massless gas has n_eq = e/(3T)
  integer, parameter, public :: VAHYDRO_FLOW_NUMBER = 6
  integer, parameter, public :: VAHYDRO_FLOW_PL_OVER_E = 7 ! P_L/e
  integer, parameter, public :: VAHYDRO_FLOW_PL_OVER_PT = 8 ! P_L/P_T
  integer, parameter, public :: VAHYDRO_FLOW_N_OVER_NEQ = 9 ! n/n_eq
  ! particles made since the start, over those at the start
  integer, parameter, public :: VAHYDRO_FLOW_DELTA_N = 10
  ! the whole bulk pressure over P_eq; 0 without a mass
  integer, parameter, public :: VAHYDRO_FLOW_BULK_OVER_P = 11
  integer, parameter, public :: VAHYDRO_FLOW_PT_OVER_E = 12 ! P_T/e

  ! A solver of boost-invariant flow that is uniform in the transverse plane.
  type, public :: vahydro_bjorken
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! A solver of Gubser flow in de Sitter time rho, where the temperature is T_hat = tau T/(hbar
  ! c).
  type, public :: vahydro_gubser
    type(c_ptr) :: ptr = c_null_ptr
  end type

  public :: vahydro_bjorken_create
  public :: vahydro_bjorken_free
  public :: vahydro_bjorken_message
  public :: vahydro_bjorken_set_medium
  public :: vahydro_bjorken_set_gas
  public :: vahydro_bjorken_set_model
  public :: vahydro_bjorken_set_tolerance
  public :: vahydro_bjorken_set_freeze_temperature
  public :: vahydro_bjorken_start
  public :: vahydro_bjorken_start_from_ratio
  public :: vahydro_bjorken_advance
  public :: vahydro_bjorken_observe
  public :: vahydro_bjorken_rhs
  public :: vahydro_bjorken_paper_rhs
  public :: vahydro_bjorken_bulk_rhs
  public :: vahydro_gubser_create
  public :: vahydro_gubser_free
  public :: vahydro_gubser_message
  public :: vahydro_gubser_set_medium
  public :: vahydro_gubser_set_model
  public :: vahydro_gubser_set_tolerance
  public :: vahydro_gubser_start
  public :: vahydro_gubser_advance
  public :: vahydro_gubser_observe
  public :: vahydro_gubser_rho
  public :: vahydro_gubser_map, vahydro_gubser_map_one

  ! ---- fields.h ----

  ! The most cells in the transverse plane: 4096 x 4096, or any other shape of that size.
  integer, parameter, public :: VAHYDRO_MAX_CELLS = 16777216

  ! The most cells of a three-dimensional grid.
  integer, parameter, public :: VAHYDRO_MAX_CELLS_3D = 1073741824

  ! The width of the rim of a patch. Its cells are part of the grid, and their rates are zero.
  integer, parameter, public :: VAHYDRO_GHOST_CELLS = 3

  ! What lies beyond the edges.
  ! the edge cells repeat, so that matter flows out
  integer, parameter, public :: VAHYDRO_BOUNDARY_OPEN = 0
  integer, parameter, public :: VAHYDRO_BOUNDARY_PERIODIC = 1 ! the opposite edge
  ! a patch for vahydro_grid_rhs(): the caller fills its rim
  integer, parameter, public :: VAHYDRO_BOUNDARY_GHOSTS = 2

  ! What a solver starts from and gives back. It starts with no cells.
  type, public :: vahydro_fields
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! The stress is given in the rest frame, in the triad of the pure boost across the beam,
  ! followed by one along it. The last four fields are zero until they are set. Only a conformal
  ! medium has a use for n/n_eq, and only there does its default hold.
  integer, parameter, public :: VAHYDRO_FIELD_ENERGY = 0 ! e >= 0 in GeV/fm^3; 0 is vacuum
  integer, parameter, public :: VAHYDRO_FIELD_UX = 1 ! u^x of the four-velocity
  integer, parameter, public :: VAHYDRO_FIELD_UY = 2 ! u^y
  ! the whole P_L over e; until it is set, isotropic
  integer, parameter, public :: VAHYDRO_FIELD_PL_OVER_E = 3
  ! the traceless transverse stress over e
  integer, parameter, public :: VAHYDRO_FIELD_PIXX_OVER_E = 4
  integer, parameter, public :: VAHYDRO_FIELD_PIXY_OVER_E = 5 ! the same, off the diagonal
  ! n/n_eq > 0; until it is set, that of f_RS with this P_L
  integer, parameter, public :: VAHYDRO_FIELD_N_OVER_NEQ = 6
  ! the bulk pressure Pi = (P_L + 2 P_T)/3 - P, over e
  integer, parameter, public :: VAHYDRO_FIELD_BULK_OVER_E = 7
  ! tau u^eta; this and the next two need an axis eta
  integer, parameter, public :: VAHYDRO_FIELD_UZ = 8
  integer, parameter, public :: VAHYDRO_FIELD_WX_OVER_E = 9 ! the stress W_x = S_xz over e
  integer, parameter, public :: VAHYDRO_FIELD_WY_OVER_E = 10 ! W_y = S_yz over e

  public :: vahydro_fields_create
  public :: vahydro_fields_free
  public :: vahydro_fields_message
  public :: vahydro_fields_set_grid
  public :: vahydro_fields_set_grid_3d
  public :: vahydro_fields_set_origin
  public :: vahydro_fields_set_tau
  public :: vahydro_fields_set
  public :: vahydro_fields_fill
  public :: vahydro_fields_pad
  public :: vahydro_fields_get
  public :: vahydro_fields_value
  public :: vahydro_fields_has
  public :: vahydro_fields_cells
  public :: vahydro_fields_size
  public :: vahydro_fields_spacing
  public :: vahydro_fields_origin
  public :: vahydro_fields_tau

  ! ---- initial.h ----

  ! It starts with minimum-bias Pb+Pb in the plain Glauber model, a width of 0.5 fm and the seed
  ! 1.
  type, public :: vahydro_generator
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! A shape along eta. It starts with 41 slices 0.3 apart, a plateau to |eta| = 1.5, flanks of
  ! width 1, no tilt, and a conformal medium.
  type, public :: vahydro_profile
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! The two nuclei, and the inelastic cross section of their nucleons. The first lies towards -x,
  ! and flies towards +eta.
  integer, parameter, public :: VAHYDRO_SYSTEM_PB_PB = 0 ! lead; 6.4 fm^2
  ! a proton, at the centre of the grid, and lead; 7.0 fm^2
  integer, parameter, public :: VAHYDRO_SYSTEM_P_PB = 1
  integer, parameter, public :: VAHYDRO_SYSTEM_AU_AU = 2 ! gold; 4.2 fm^2
  integer, parameter, public :: VAHYDRO_SYSTEM_XE_XE = 3 ! xenon, which is deformed; 6.8 fm^2
  integer, parameter, public :: VAHYDRO_SYSTEM_O_O = 4 ! oxygen; 6.8 fm^2

  ! One of the two nuclei. The projectile lies at -x, and flies towards +eta.
  integer, parameter, public :: VAHYDRO_SIDE_PROJECTILE = 0
  integer, parameter, public :: VAHYDRO_SIDE_TARGET = 1

  ! Figures of an event, which identify it.
  ! the impact parameter b, along x, in fm
  integer, parameter, public :: VAHYDRO_GENERATOR_IMPACT = 0
  ! npart, the number of nucleons that collided
  integer, parameter, public :: VAHYDRO_GENERATOR_PARTICIPANTS = 1
  integer, parameter, public :: VAHYDRO_GENERATOR_MULT = 2 ! the integral of T_R over the grid
  ! the eccentricity |<r^2 exp(2 i phi)>| / <r^2> of T_R
  integer, parameter, public :: VAHYDRO_GENERATOR_E2 = 3
  integer, parameter, public :: VAHYDRO_GENERATOR_E3 = 4 ! the same with 3 for 2
  integer, parameter, public :: VAHYDRO_GENERATOR_E4 = 5 ! with 4
  integer, parameter, public :: VAHYDRO_GENERATOR_E5 = 6 ! with 5
  ! in percent; NaN unless a class was set
  integer, parameter, public :: VAHYDRO_GENERATOR_CENTRALITY = 7

  public :: vahydro_generator_create
  public :: vahydro_generator_free
  public :: vahydro_generator_message
  public :: vahydro_generator_set_system
  public :: vahydro_generator_set_configurations
  public :: vahydro_generator_set_sqrt_s
  public :: vahydro_generator_set_constituents
  public :: vahydro_generator_set_power
  public :: vahydro_generator_set_width
  public :: vahydro_generator_set_trento
  public :: vahydro_generator_set_seed
  public :: vahydro_generator_set_impact
  public :: vahydro_generator_set_centrality
  public :: vahydro_generator_set_grid
  public :: vahydro_generator_draw
  public :: vahydro_generator_observe
  public :: vahydro_generator_cells
  public :: vahydro_generator_spacing
  public :: vahydro_generator_get_thickness
  public :: vahydro_profile_create
  public :: vahydro_profile_free
  public :: vahydro_profile_message
  public :: vahydro_profile_set_grid
  public :: vahydro_profile_set_slices
  public :: vahydro_profile_set_plateau
  public :: vahydro_profile_set_tilt
  public :: vahydro_profile_set_medium
  public :: vahydro_profile_spread

  ! ---- surface.h ----

  ! One piece of the freeze-out surface, in Milne components (tau, x, y, eta). Each upper index
  ! eta carries 1/fm. In boost-invariant flow dsigma is per unit eta; in three dimensions it
  ! includes the element's width in eta.
  type, bind(c), public :: vahydro_surface_element
    real(c_double) :: position(4) = 0 ! tau, x, y (fm) and eta
    real(c_double) :: dsigma(4) = 0 ! covariant outward normal, with the factor tau; fm^3
    real(c_double) :: u(4) = 0 ! u^mu
    real(c_double) :: energy = 0 ! e, GeV/fm^3
    real(c_double) :: temperature = 0 ! GeV
    real(c_double) :: pressure = 0 ! P_eq, GeV/fm^3
    real(c_double) :: bulk = 0 ! the bulk pressure, GeV/fm^3
    ! the whole traceless pi^{mu nu}: 00 01 02 03 11 12 13 22 23 33; GeV/fm^3
    real(c_double) :: shear(10) = 0
  end type

  ! ---- grid.h ----

  ! A solver on a grid.
  type, public :: vahydro_grid
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! How time is advanced.
  ! third-order Runge-Kutta with exponential relaxation
  integer, parameter, public :: VAHYDRO_STEPPER_RK = 0
  integer, parameter, public :: VAHYDRO_STEPPER_CVODE = 1 ! BDF with error control

  ! The vector instructions of the inner loops. All give the same answer to rounding.
  integer, parameter, public :: VAHYDRO_INSTRUCTIONS_BEST = 0 ! the fastest that the processor has
  ! those that every processor of its family has
  integer, parameter, public :: VAHYDRO_INSTRUCTIONS_PORTABLE = 1
  integer, parameter, public :: VAHYDRO_INSTRUCTIONS_AVX2 = 2 ! AVX2 with FMA
  integer, parameter, public :: VAHYDRO_INSTRUCTIONS_AVX512 = 3 ! AVX-512 F and DQ

  ! Figures of a run. Energies are per unit rapidity, in GeV, and obey INITIAL_ENERGY = ENERGY +
  ! WORK + OUTFLOW - ENERGY_ADDED. "Hot" cells are those above the freeze-out temperature, or,
  ! without one, above a quarter of the highest temperature.
  ! In three dimensions these are the figures of the slice at eta = 0, whose OUTFLOW includes that
  ! to other slices; only T_EDGE is over all edges. The figures from TOTAL_ENERGY on are those of
  ! the whole grid, in Cartesian components and GeV, and are NaN in two dimensions. They obey
  ! TOTAL_INITIAL_ENERGY = TOTAL_ENERGY + TOTAL_OUTFLOW - TOTAL_ENERGY_ADDED, and the same for the
  ! momentum along the beam.
  integer, parameter, public :: VAHYDRO_GRID_TAU = 0 ! the time reached, fm
  integer, parameter, public :: VAHYDRO_GRID_STEPS = 1 ! steps taken since the start
  integer, parameter, public :: VAHYDRO_GRID_ENERGY = 2 ! dE/deta = tau Int T^{tau tau} dx dy
  integer, parameter, public :: VAHYDRO_GRID_INITIAL_ENERGY = 3 ! dE/deta at the start
  integer, parameter, public :: VAHYDRO_GRID_WORK = 4 ! longitudinal work done since the start
  integer, parameter, public :: VAHYDRO_GRID_OUTFLOW = 5 ! energy that has left through the edges
  ! net energy put in by floors and caps
  integer, parameter, public :: VAHYDRO_GRID_ENERGY_ADDED = 6
  ! |Int T^xx - T^yy + 2i T^xy| / Int T^xx + T^yy
  integer, parameter, public :: VAHYDRO_GRID_EPS_P = 7
  integer, parameter, public :: VAHYDRO_GRID_T_MAX = 8 ! the highest temperature, GeV
  integer, parameter, public :: VAHYDRO_GRID_T_EDGE = 9 ! the highest in the outermost cells, GeV
  ! share of ENERGY in cells at the limiter's bound
  integer, parameter, public :: VAHYDRO_GRID_LIMITED_SHARE = 10
  ! largest max(|theta|, |sigma|)/Gamma in hot cells
  integer, parameter, public :: VAHYDRO_GRID_KNUDSEN = 11
  ! largest |pi^{mu nu}|/P_eq in hot cells
  integer, parameter, public :: VAHYDRO_GRID_INVERSE_REYNOLDS = 12
  ! ENERGY inside the freeze-out surface
  integer, parameter, public :: VAHYDRO_GRID_HOT_ENERGY = 13
  ! WORK done inside the freeze-out surface
  integer, parameter, public :: VAHYDRO_GRID_HOT_WORK = 14
  ! energy that has crossed the freeze-out surface
  integer, parameter, public :: VAHYDRO_GRID_SURFACE_ENERGY = 15
  ! Int Pi / Int P_eq over the hot cells
  integer, parameter, public :: VAHYDRO_GRID_BULK_OVER_P = 16
  integer, parameter, public :: VAHYDRO_GRID_T_PEAK = 17 ! the highest temperature at any eta, GeV
  ! the part of OUTFLOW that the fast setting has left out
  integer, parameter, public :: VAHYDRO_GRID_LEFT_OUT = 18
  integer, parameter, public :: VAHYDRO_GRID_TOTAL_ENERGY = 19 ! the energy on the grid
  integer, parameter, public :: VAHYDRO_GRID_TOTAL_INITIAL_ENERGY = 20 ! that at the start
  ! energy that has left through the edges
  integer, parameter, public :: VAHYDRO_GRID_TOTAL_OUTFLOW = 21
  ! net energy put in by the safeguards
  integer, parameter, public :: VAHYDRO_GRID_TOTAL_ENERGY_ADDED = 22
  ! energy inside the freeze-out surface
  integer, parameter, public :: VAHYDRO_GRID_TOTAL_HOT_ENERGY = 23
  ! energy that has crossed it
  integer, parameter, public :: VAHYDRO_GRID_TOTAL_SURFACE_ENERGY = 24
  ! LIMITED_SHARE, over all slices
  integer, parameter, public :: VAHYDRO_GRID_TOTAL_LIMITED_SHARE = 25
  integer, parameter, public :: VAHYDRO_GRID_MOMENTUM = 26 ! the momentum along the beam
  integer, parameter, public :: VAHYDRO_GRID_INITIAL_MOMENTUM = 27 ! that at the start
  ! momentum that has left through the edges
  integer, parameter, public :: VAHYDRO_GRID_MOMENTUM_OUTFLOW = 28
  ! net momentum put in by the safeguards
  integer, parameter, public :: VAHYDRO_GRID_MOMENTUM_ADDED = 29

  ! Swaps values with the two parts of a grid that are next along eta: below_count each way with
  ! the one below, and above_count with the one above. The last part and the first are neighbours;
  ! a count is 0 where nothing crosses. Returns 0 on success, once all have come and gone.
  public :: vahydro_exchange_function
  abstract interface
    function vahydro_exchange_function(below_count, to_below, from_below, above_count, to_above, &
        from_above, user_data) result(answer) bind(c)
      import
      integer(c_size_t), value :: below_count
      real(c_double), intent(in) :: to_below(below_count)
      real(c_double), intent(inout) :: from_below(below_count)
      integer(c_size_t), value :: above_count
      real(c_double), intent(in) :: to_above(above_count)
      real(c_double), intent(inout) :: from_above(above_count)
      type(c_ptr), value :: user_data
      integer(c_int) :: answer
    end function
  end interface

  ! Replaces count values by their sums over all parts, as MPI_Allreduce does. Returns 0 on
  ! success.
  public :: vahydro_sum_function
  abstract interface
    function vahydro_sum_function(count, values, user_data) result(answer) bind(c)
      import
      integer(c_size_t), value :: count
      real(c_double), intent(inout) :: values(count)
      type(c_ptr), value :: user_data
      integer(c_int) :: answer
    end function
  end interface

  public :: vahydro_grid_create
  public :: vahydro_grid_free
  public :: vahydro_grid_message
  public :: vahydro_grid_set_medium
  public :: vahydro_grid_set_matching
  public :: vahydro_grid_set_boundary
  public :: vahydro_grid_set_stepper
  public :: vahydro_grid_set_step_scale
  public :: vahydro_grid_set_tolerance
  public :: vahydro_grid_set_threads
  public :: vahydro_grid_set_instructions
  public :: vahydro_grid_set_freeze_temperature
  public :: vahydro_grid_set_fast
  public :: vahydro_grid_set_part
  public :: vahydro_grid_balance_parts
  public :: vahydro_grid_start
  public :: vahydro_grid_step
  public :: vahydro_grid_advance
  public :: vahydro_grid_get_fields
  public :: vahydro_grid_observe
  public :: vahydro_grid_quantity_name
  public :: vahydro_grid_surface_size
  public :: vahydro_grid_take_surface
  public :: vahydro_grid_state_size
  public :: vahydro_grid_get_state
  public :: vahydro_grid_set_state
  public :: vahydro_grid_rhs

  ! ---- boltzmann.h ----

  ! The default number of azimuths phi.
  integer, parameter, public :: VAHYDRO_BOLTZMANN_AZIMUTHS = 32

  ! The default number of rays, or values of q, for each azimuth.
  integer, parameter, public :: VAHYDRO_BOLTZMANN_RAYS = 12

  ! Figures of a whole event by which two runs are compared. <X> is the mean of X with the weight
  ! e.
  ! the mean transverse flow <sqrt(u_x^2 + u_y^2)>
  integer, parameter, public :: VAHYDRO_AVERAGE_FLOW = 0
  integer, parameter, public :: VAHYDRO_AVERAGE_TEMPERATURE = 1 ! <T>, GeV
  integer, parameter, public :: VAHYDRO_AVERAGE_PL_OVER_PT = 2 ! Int P_L dx dy / Int P_T dx dy
  ! R = sqrt(<x^2 + y^2>), from the centre of e; fm
  integer, parameter, public :: VAHYDRO_AVERAGE_RADIUS = 3
  integer, parameter, public :: VAHYDRO_AVERAGE_ECCENTRICITY = 4 ! eps_2 = |<(x + iy)^2>| / R^2
  ! Gamma R, with Gamma at e = (dE/deta) / (pi R^3)
  integer, parameter, public :: VAHYDRO_AVERAGE_OPACITY = 5

  public :: vahydro_grid_set_boltzmann
  public :: vahydro_grid_average
  public :: vahydro_grid_direction_count
  public :: vahydro_grid_get_directions
  public :: vahydro_grid_get_distribution
  public :: vahydro_grid_set_distribution

  ! ---- observables.h ----

  ! The number of observables in this version.
  integer, parameter, public :: VAHYDRO_OBSERVABLES_KNOWN = 19

  ! The number of bins of every curve. They cover pT from 0 to 3.2 GeV, or eta from -8 to 8.
  integer, parameter, public :: VAHYDRO_CURVE_BINS = 32

  ! A particle, in the Cartesian coordinates of the laboratory.
  type, bind(c), public :: vahydro_particle
    real(c_double) :: position(4) = 0 ! t, x, y, z in fm
    real(c_double) :: momentum(4) = 0 ! E, px, py, pz in GeV
    real(c_double) :: mass = 0 ! GeV
    integer(c_int) :: id = 0 ! in the Particle Data Group's numbering
    integer(c_int) :: charge = 0 ! electric, in units of the proton's
    integer(c_int) :: family = 0 ! shared by the particles of a sample that come from one hadron
  end type

  ! The observables of one event, averaged over its samples.
  type, public :: vahydro_observables
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! The observables of many events, for averages over classes of centrality.
  type, public :: vahydro_batch
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! Yields count particle and antiparticle. Flow is that of the charged particles with |eta| < 0.8
  ! and 0.2 < pT < 5 GeV. The noise of sampling has been taken from its powers, which can
  ! therefore be negative; v_n is then 0.
  ! charged particles with |eta| < 0.5
  integer, parameter, public :: VAHYDRO_OBSERVABLE_DNCH_DETA = 0
  integer, parameter, public :: VAHYDRO_OBSERVABLE_DNDY_PION = 1 ! charged pions with |y| < 0.5
  integer, parameter, public :: VAHYDRO_OBSERVABLE_DNDY_KAON = 2 ! charged kaons
  integer, parameter, public :: VAHYDRO_OBSERVABLE_DNDY_PROTON = 3 ! protons
  integer, parameter, public :: VAHYDRO_OBSERVABLE_PT_PION = 4 ! the mean pT of those pions, GeV
  integer, parameter, public :: VAHYDRO_OBSERVABLE_PT_KAON = 5 ! of those kaons
  integer, parameter, public :: VAHYDRO_OBSERVABLE_PT_PROTON = 6 ! of those protons
  integer, parameter, public :: VAHYDRO_OBSERVABLE_V2 = 7 ! v_2; in a batch, v_2{2}
  integer, parameter, public :: VAHYDRO_OBSERVABLE_V3 = 8 ! v_3; in a batch, v_3{2}
  integer, parameter, public :: VAHYDRO_OBSERVABLE_V4 = 9 ! v_4; in a batch, v_4{2}
  ! p^tau of all particles per space-time rapidity, GeV
  integer, parameter, public :: VAHYDRO_OBSERVABLE_DE_DETA = 10
  ! the mean pT of the particles of DNCH_DETA, GeV
  integer, parameter, public :: VAHYDRO_OBSERVABLE_PT_CHARGED = 11
  ! the angle of v_2 from the x axis, within pi/2 of 0
  integer, parameter, public :: VAHYDRO_OBSERVABLE_PSI2 = 12
  integer, parameter, public :: VAHYDRO_OBSERVABLE_PSI3 = 13 ! that of v_3, within pi/3 of 0
  integer, parameter, public :: VAHYDRO_OBSERVABLE_PSI4 = 14 ! that of v_4, within pi/4 of 0
  integer, parameter, public :: VAHYDRO_OBSERVABLE_V2_SQUARED = 15 ! v_2^2
  integer, parameter, public :: VAHYDRO_OBSERVABLE_V3_SQUARED = 16 ! v_3^2
  integer, parameter, public :: VAHYDRO_OBSERVABLE_V4_SQUARED = 17 ! v_4^2
  integer, parameter, public :: VAHYDRO_OBSERVABLE_V2_FOURTH = 18 ! v_2^4

  ! An observable against pT or eta, with the cuts above on the other of the two. Flow is measured
  ! along the event's angle of the same order, and so has a sign.
  ! dN/(deta dpT) of charged particles, 1/GeV
  integer, parameter, public :: VAHYDRO_CURVE_CHARGED_PT = 0
  integer, parameter, public :: VAHYDRO_CURVE_PION_PT = 1 ! dN/(dy dpT) of pions, 1/GeV
  integer, parameter, public :: VAHYDRO_CURVE_KAON_PT = 2 ! of kaons
  integer, parameter, public :: VAHYDRO_CURVE_PROTON_PT = 3 ! of protons
  integer, parameter, public :: VAHYDRO_CURVE_V2_PT = 4 ! v_2(pT)
  integer, parameter, public :: VAHYDRO_CURVE_V3_PT = 5 ! v_3(pT)
  integer, parameter, public :: VAHYDRO_CURVE_V4_PT = 6 ! v_4(pT)
  integer, parameter, public :: VAHYDRO_CURVE_CHARGED_ETA = 7 ! dN/deta of charged particles
  integer, parameter, public :: VAHYDRO_CURVE_V2_ETA = 8 ! v_2(eta)
  integer, parameter, public :: VAHYDRO_CURVE_V3_ETA = 9 ! v_3(eta)
  integer, parameter, public :: VAHYDRO_CURVE_V4_ETA = 10 ! v_4(eta)

  public :: vahydro_observable_name
  public :: vahydro_observables_create
  public :: vahydro_observables_free
  public :: vahydro_observables_message
  public :: vahydro_observables_clear
  public :: vahydro_observables_add
  public :: vahydro_observables_samples
  public :: vahydro_observables_get
  public :: vahydro_observables_get_curve
  public :: vahydro_batch_create
  public :: vahydro_batch_free
  public :: vahydro_batch_message
  public :: vahydro_batch_add
  public :: vahydro_batch_select
  public :: vahydro_batch_size
  public :: vahydro_batch_get
  public :: vahydro_batch_v2_4

  ! ---- hadrons.h ----

  ! It keeps a surface, in 84 bytes an element, and draws hadrons from it.
  type, public :: vahydro_sampler
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! Figures of the surface. Energies are the laboratory's, in GeV. If the surface is boost
  ! invariant, they and the yield are per unit rapidity. Within the noise of sampling,
  ! HADRON_ENERGY = SURFACE_ENERGY + COLD_ENERGY - COLD_LOSS + FLOOR_GAIN + NEGATIVE_GAIN.
  ! the number of elements that it keeps
  integer, parameter, public :: VAHYDRO_SAMPLER_ELEMENTS = 0
  ! 2 if the surface is boost invariant, or else 3
  integer, parameter, public :: VAHYDRO_SAMPLER_DIMENSIONS = 1
  ! the net energy that crosses the surface
  integer, parameter, public :: VAHYDRO_SAMPLER_SURFACE_ENERGY = 2
  ! that of matter that began below freeze-out
  integer, parameter, public :: VAHYDRO_SAMPLER_COLD_ENERGY = 3
  ! the part of it that is not turned into hadrons
  integer, parameter, public :: VAHYDRO_SAMPLER_COLD_LOSS = 4
  ! crosses, either way, where the stress was adjusted
  integer, parameter, public :: VAHYDRO_SAMPLER_FLOORED_ENERGY = 5
  ! the energy that the adjustment adds
  integer, parameter, public :: VAHYDRO_SAMPLER_FLOOR_GAIN = 6
  ! added by dropping negative weights; NaN until sampled
  integer, parameter, public :: VAHYDRO_SAMPLER_NEGATIVE_GAIN = 7
  ! the mean of the samples drawn; NaN until sampled
  integer, parameter, public :: VAHYDRO_SAMPLER_HADRON_ENERGY = 8
  ! their mean number of hadrons before decays; likewise
  integer, parameter, public :: VAHYDRO_SAMPLER_YIELD = 9
  ! the mean of e over that of the list's gas at T
  integer, parameter, public :: VAHYDRO_SAMPLER_GAS_RATIO = 10

  ! What may be wrong with the hadrons of a surface.
  integer, parameter, public :: VAHYDRO_DOUBT_OPEN = 0 ! the surface is not closed
  ! its energy density is over 2% off that of the list's gas
  integer, parameter, public :: VAHYDRO_DOUBT_GAS = 1
  ! dropping negative weights added over 2% to the last samples
  integer, parameter, public :: VAHYDRO_DOUBT_NEGATIVE = 2

  ! In an element's rest frame, whose axes are those of vahydro_fields, every species has f(p) = z
  ! f_eq(sqrt(m^2 + p.K.p)/T).
  type, bind(c), public :: vahydro_distribution
    real(c_double) :: temperature = 0 ! T, GeV
    real(c_double) :: z = 0 ! z
    real(c_double) :: k(6) = 0 ! the matrix K: xx xy xz yy yz zz
  end type

  ! Returns 0 to go on, and anything else to stop. Threads may call it at the same time.
  public :: vahydro_stop_function
  abstract interface
    function vahydro_stop_function(user_data) result(answer) bind(c)
      import
      type(c_ptr), value :: user_data
      integer(c_int) :: answer
    end function
  end interface

  public :: vahydro_sampler_create
  public :: vahydro_sampler_free
  public :: vahydro_sampler_message
  public :: vahydro_sampler_set_list
  public :: vahydro_sampler_set_seed
  public :: vahydro_sampler_set_decays
  public :: vahydro_sampler_set_net
  public :: vahydro_sampler_set_cold_hadrons
  public :: vahydro_sampler_set_rapidity
  public :: vahydro_sampler_set_threads
  public :: vahydro_sampler_set_stop
  public :: vahydro_sampler_clear
  public :: vahydro_sampler_add_surface
  public :: vahydro_sampler_add_start
  public :: vahydro_sampler_observe
  public :: vahydro_sampler_warning
  public :: vahydro_sampler_distribution
  public :: vahydro_sampler_draw
  public :: vahydro_sampler_size
  public :: vahydro_sampler_get_particles
  public :: vahydro_sampler_measure
  public :: vahydro_sampler_measure_to

  ! ---- measurements.h ----

  ! The rows, and what each event contributes to them.
  type, public :: vahydro_measurements
    type(c_ptr) :: ptr = c_null_ptr
  end type

  public :: vahydro_measurements_create
  public :: vahydro_measurements_free
  public :: vahydro_measurements_message
  public :: vahydro_measurements_read
  public :: vahydro_measurements_add_rows
  public :: vahydro_measurements_size
  public :: vahydro_measurements_row
  public :: vahydro_measurements_set_centrality
  public :: vahydro_measurements_sample
  public :: vahydro_measurements_add_particles
  public :: vahydro_measurements_end_event
  public :: vahydro_measurements_join
  public :: vahydro_measurements_save
  public :: vahydro_measurements_load
  public :: vahydro_measurements_events
  public :: vahydro_measurements_get
  public :: vahydro_measurements_write

  ! ---- medium_io.h ----

  public :: vahydro_medium_read_eos
  public :: vahydro_medium_read_eta_s
  public :: vahydro_medium_read_zeta_s
  public :: vahydro_medium_note_key
  public :: vahydro_medium_note
  public :: vahydro_medium_set_note

  ! ---- io.h ----

  ! The newest version of field tables. The library reads all up to it, and writes the oldest that
  ! can hold the content.
  integer, parameter, public :: VAHYDRO_TABLE_VERSION = 2

  ! The most bytes that a cell or a surface element takes in a pack.
  integer, parameter, public :: VAHYDRO_PACK_BYTES = 640

  ! Reads a file: open it, set what the file does not say, and read it. Settings last from one
  ! file to the next. A message names the file, the line and the cause.
  type, public :: vahydro_reader
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! Writes files. Each is written as PATH.partial, and replaces PATH only once it is complete. A
  ! PATH that is a device, a pipe or a symbolic link is written directly.
  type, public :: vahydro_writer
    type(c_ptr) :: ptr = c_null_ptr
  end type

  ! The formats of initial states.
  ! no file has been opened, or its content does not tell
  integer, parameter, public :: VAHYDRO_FORMAT_NONE = 0
  integer, parameter, public :: VAHYDRO_FORMAT_TABLE = 1 ! a field table, with named columns
  ! a square matrix of the reduced thickness T_R
  integer, parameter, public :: VAHYDRO_FORMAT_TRENTO = 2
  ! the 11, 18 or 19 columns that MUSIC reads
  integer, parameter, public :: VAHYDRO_FORMAT_IPGLASMA = 3
  integer, parameter, public :: VAHYDRO_FORMAT_TMUNU = 4 ! T^{mu nu} from IP-Glasma or KoMPoST
  ! superMC's matrix or four columns, of e
  integer, parameter, public :: VAHYDRO_FORMAT_BLOCK_ENERGY = 5
  ! the same, of the entropy density
  integer, parameter, public :: VAHYDRO_FORMAT_BLOCK_ENTROPY = 6
  ! the 12 columns of MUSIC's Gubser start
  integer, parameter, public :: VAHYDRO_FORMAT_MUSIC_GUBSER = 7
  ! T_R along eta, a row for each transverse cell
  integer, parameter, public :: VAHYDRO_FORMAT_TRENTO3D = 8

  ! The settings of a reader that only some inputs need.
  ! the norm, of the energy or of the entropy
  integer, parameter, public :: VAHYDRO_READER_NORM = 0
  integer, parameter, public :: VAHYDRO_READER_ANISOTROPY = 1 ! xi, or P_L/P_T
  integer, parameter, public :: VAHYDRO_READER_DEFAULT_TAU = 2 ! the default time
  integer, parameter, public :: VAHYDRO_READER_DETA = 3 ! the distance between slices

  ! The caller's source of a file's bytes. It puts up to `capacity` in the buffer, and returns
  ! their number: 0 at the end, and a negative one if it fails.
  public :: vahydro_byte_source
  abstract interface
    function vahydro_byte_source(buffer, capacity, user_data) result(answer) bind(c)
      import
      type(c_ptr), value :: buffer
      integer(c_int), value :: capacity
      type(c_ptr), value :: user_data
      integer(c_int) :: answer
    end function
  end interface

  public :: vahydro_format_name
  public :: vahydro_reader_create
  public :: vahydro_reader_free
  public :: vahydro_reader_message
  public :: vahydro_reader_set_medium
  public :: vahydro_reader_set_format
  public :: vahydro_reader_set_tau
  public :: vahydro_reader_set_default_tau
  public :: vahydro_reader_set_spacing
  public :: vahydro_reader_set_deta
  public :: vahydro_reader_set_eta_max
  public :: vahydro_reader_set_xi
  public :: vahydro_reader_set_pl_over_pt
  public :: vahydro_reader_set_norm
  public :: vahydro_reader_set_entropy_norm
  public :: vahydro_reader_set_scale
  public :: vahydro_reader_set_middle_slice
  public :: vahydro_reader_set_slices
  public :: vahydro_reader_open
  public :: vahydro_reader_open_stream
  public :: vahydro_reader_next_event
  public :: vahydro_reader_format
  public :: vahydro_reader_note
  public :: vahydro_reader_number
  public :: vahydro_reader_tau
  public :: vahydro_reader_read_fields
  public :: vahydro_reader_convert_thickness
  public :: vahydro_reader_convert_thickness_3d
  public :: vahydro_reader_convert_ipglasma
  public :: vahydro_reader_convert_fields
  public :: vahydro_reader_convert_event
  public :: vahydro_generator_set_nucleus
  public :: vahydro_reader_description
  public :: vahydro_reader_took
  public :: vahydro_reader_neta
  public :: vahydro_reader_read_eta_s
  public :: vahydro_reader_read_zeta_s
  public :: vahydro_writer_create
  public :: vahydro_writer_free
  public :: vahydro_writer_message
  public :: vahydro_writer_set_medium
  public :: vahydro_writer_set_note
  public :: vahydro_writer_write_fields
  public :: vahydro_writer_open_table
  public :: vahydro_writer_add_slices
  public :: vahydro_writer_pack_slices
  public :: vahydro_writer_add_packed_slices
  public :: vahydro_writer_close_table
  public :: vahydro_writer_open_surface
  public :: vahydro_writer_add_surface
  public :: vahydro_writer_close_surface

  ! ---- handover.h ----

  ! The sampler that a surface is written for.
  integer, parameter, public :: VAHYDRO_SURFACE_IS3D = 0 ! iS3D's mode 1: 20 columns of text
  ! iSS: 34 floats a row, as MUSIC writes them
  integer, parameter, public :: VAHYDRO_SURFACE_ISS = 1
  ! frzout: 16 doubles a row, as osu-hydro writes them; (2+1)d
  integer, parameter, public :: VAHYDRO_SURFACE_FRZOUT = 2
  ! smash-hadron-sampler: 27 columns of text
  integer, parameter, public :: VAHYDRO_SURFACE_SMASH = 3

  ! The afterburner that particles are written for.
  integer, parameter, public :: VAHYDRO_PARTICLES_SMASH = 0 ! SMASH's list modus: OSCAR2013
  integer, parameter, public :: VAHYDRO_PARTICLES_URQMD = 1 ! urqmd-afterburner

  public :: vahydro_reader_open_surface
  public :: vahydro_reader_read_surface
  public :: vahydro_reader_surface_format
  public :: vahydro_writer_open_surface_as
  public :: vahydro_writer_set_surface_rapidity
  public :: vahydro_writer_pack_surface
  public :: vahydro_writer_add_packed_surface
  public :: vahydro_writer_open_particles
  public :: vahydro_writer_add_particles
  public :: vahydro_writer_close_particles

  ! ---- settings.h ----

  ! All that shapes a run, apart from its start. At first they are those of a new vahydro_grid.
  type, public :: vahydro_settings
    type(c_ptr) :: ptr = c_null_ptr
  end type

  public :: vahydro_settings_create
  public :: vahydro_settings_free
  public :: vahydro_settings_message
  public :: vahydro_settings_key
  public :: vahydro_settings_key_version
  public :: vahydro_settings_set
  public :: vahydro_settings_get
  public :: vahydro_settings_set_medium
  public :: vahydro_settings_get_medium
  public :: vahydro_settings_version
  public :: vahydro_settings_read
  public :: vahydro_settings_write
  public :: vahydro_settings_apply

  ! ---- simulation.h ----

  ! The settings of a run, and its results.
  type, public :: vahydro_simulation
    type(c_ptr) :: ptr = c_null_ptr
  end type

  public :: vahydro_simulation_create
  public :: vahydro_simulation_free
  public :: vahydro_simulation_message
  public :: vahydro_simulation_key
  public :: vahydro_simulation_set
  public :: vahydro_simulation_get
  public :: vahydro_simulation_set_medium
  public :: vahydro_simulation_set_stop
  public :: vahydro_simulation_run
  public :: vahydro_simulation_start
  public :: vahydro_simulation_start_stream
  public :: vahydro_simulation_start_fields
  public :: vahydro_simulation_step
  public :: vahydro_simulation_finish
  public :: vahydro_simulation_save
  public :: vahydro_simulation_observe
  public :: vahydro_simulation_column
  public :: vahydro_simulation_warning
  public :: vahydro_simulation_history_size
  public :: vahydro_simulation_get_history
  public :: vahydro_simulation_surface_size
  public :: vahydro_simulation_get_surface
  public :: vahydro_simulation_get_fields
  public :: vahydro_simulation_get_medium
  public :: vahydro_simulation_get_observables
  public :: vahydro_simulation_add_measurements

contains

  ! An integer of either kind; negative for anything else. A generic interface could check this when
  ! compiling, but would fix the rank of every array.
  pure integer(c_size_t) function to_count(number)
    class(*), intent(in) :: number
    select type (number)
    type is (integer(c_int32_t))
      to_count = int(number, c_size_t)
    type is (integer(c_int64_t))
      to_count = int(number, c_size_t)
    class default
      to_count = -1
    end select
  end function

  pure integer function from_size(number)
    integer(c_size_t), intent(in) :: number
    from_size = int(min(number, int(huge(0), c_size_t)))
  end function

  pure function to_c_string(text) result(string)
    character(len=*), intent(in) :: text
    character(kind=c_char, len=len_trim(text) + 1) :: string
    string = trim(text) // c_null_char
  end function

  function from_c_string(string) result(text)
    type(c_ptr), intent(in) :: string
    character(len=:), allocatable :: text
    character(kind=c_char), pointer :: letters(:)
    integer :: i
    interface
      integer(c_size_t) function c_strlen(string) bind(c, name="strlen")
        import
        type(c_ptr), value :: string
      end function
    end interface
    text = ""
    if (.not. c_associated(string)) return
    call c_f_pointer(string, letters, [c_strlen(string)])
    text = repeat(" ", size(letters))
    do i = 1, size(letters)
      text(i:i) = letters(i)
    end do
  end function

  ! A short description of a status; never NULL.
  function vahydro_status_string(status) result(answer)
    integer, intent(in) :: status
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_status_string(status) result(answer) bind(c, name="vahydro_status_string")
        import
        integer(c_int), value :: status
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_status_string(int(status, c_int)))
  end function

  ! The version of the library that is running, such as "1.0.0".
  function vahydro_version() result(answer)
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_version() result(answer) bind(c, name="vahydro_version")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_version())
  end function

  ! The same version as numbers. Outputs that are absent are skipped.
  subroutine vahydro_version_numbers(major, minor, patch)
    integer(c_int), intent(inout), target, optional :: major
    integer(c_int), intent(inout), target, optional :: minor
    integer(c_int), intent(inout), target, optional :: patch
    type(c_ptr) :: major_ptr
    type(c_ptr) :: minor_ptr
    type(c_ptr) :: patch_ptr
    interface
      subroutine c_vahydro_version_numbers(major, minor, patch) bind(c, &
          name="vahydro_version_numbers")
        import
        type(c_ptr), value :: major
        type(c_ptr), value :: minor
        type(c_ptr), value :: patch
      end subroutine
    end interface
    major_ptr = c_null_ptr
    if (present(major)) major_ptr = c_loc(major)
    minor_ptr = c_null_ptr
    if (present(minor)) minor_ptr = c_loc(minor)
    patch_ptr = c_null_ptr
    if (present(patch)) patch_ptr = c_loc(patch)
    call c_vahydro_version_numbers(major_ptr, minor_ptr, patch_ptr)
  end subroutine

  ! R = e / e_0(Lambda).
  elemental function vahydro_r(xi) result(answer)
    real(c_double), intent(in) :: xi
    real(c_double) :: answer
    interface
      pure function c_vahydro_r(xi) result(answer) bind(c, name="vahydro_r")
        import
        real(c_double), value :: xi
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_r(xi)
  end function

  ! R_perp = P_T / P_0(Lambda).
  elemental function vahydro_r_perp(xi) result(answer)
    real(c_double), intent(in) :: xi
    real(c_double) :: answer
    interface
      pure function c_vahydro_r_perp(xi) result(answer) bind(c, name="vahydro_r_perp")
        import
        real(c_double), value :: xi
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_r_perp(xi)
  end function

  ! R_L = P_L / P_0(Lambda).
  elemental function vahydro_r_long(xi) result(answer)
    real(c_double), intent(in) :: xi
    real(c_double) :: answer
    interface
      pure function c_vahydro_r_long(xi) result(answer) bind(c, name="vahydro_r_long")
        import
        real(c_double), value :: xi
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_r_long(xi)
  end function

  ! R_0 = n / n_0(Lambda).
  elemental function vahydro_r_zero(xi) result(answer)
    real(c_double), intent(in) :: xi
    real(c_double) :: answer
    interface
      pure function c_vahydro_r_zero(xi) result(answer) bind(c, name="vahydro_r_zero")
        import
        real(c_double), value :: xi
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_r_zero(xi)
  end function

  ! P_L/e = R_L / (3 R).
  elemental function vahydro_pl_over_e(xi) result(answer)
    real(c_double), intent(in) :: xi
    real(c_double) :: answer
    interface
      pure function c_vahydro_pl_over_e(xi) result(answer) bind(c, name="vahydro_pl_over_e")
        import
        real(c_double), value :: xi
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_pl_over_e(xi)
  end function

  ! n/n_eq = R_0 / R^(3/4), at equal energy density.
  elemental function vahydro_n_over_neq(xi) result(answer)
    real(c_double), intent(in) :: xi
    real(c_double) :: answer
    interface
      pure function c_vahydro_n_over_neq(xi) result(answer) bind(c, name="vahydro_n_over_neq")
        import
        real(c_double), value :: xi
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_n_over_neq(xi)
  end function

  ! Any of the named functions, with a relative error below 1e-14.
  elemental function vahydro_rfunction_value(function, xi) result(answer)
    integer, intent(in) :: function
    real(c_double), intent(in) :: xi
    real(c_double) :: answer
    interface
      pure function c_vahydro_rfunction_value(function, xi) result(answer) bind(c, &
          name="vahydro_rfunction_value")
        import
        integer(c_int), value :: function
        real(c_double), value :: xi
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_rfunction_value(int(function, c_int), xi)
  end function

  ! The array form of vahydro_rfunction_value.
  function vahydro_rfunction_array(function, count, xi, values) result(answer)
    integer, intent(in) :: function
    class(*), intent(in) :: count
    real(c_double), intent(in) :: xi(*)
    real(c_double), intent(inout), target, optional :: values(*)
    integer :: answer
    type(c_ptr) :: values_ptr
    interface
      function c_vahydro_rfunction_array(function, count, xi, values) result(answer) bind(c, &
          name="vahydro_rfunction_array")
        import
        integer(c_int), value :: function
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: xi(*)
        type(c_ptr), value :: values
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    values_ptr = c_null_ptr
    if (present(values)) values_ptr = c_loc(values)
    answer = c_vahydro_rfunction_array(int(function, c_int), to_count(count), xi, values_ptr)
  end function

  ! R_n with nx indices x, ny indices y and nz indices z; 0 if one of these three is odd. Each may
  ! be 0 to 100, and n may be -100 to 100. The relative error is below 1e-13.
  elemental function vahydro_r_moment(n, nx, ny, nz, xi) result(answer)
    integer, intent(in) :: n
    integer, intent(in) :: nx
    integer, intent(in) :: ny
    integer, intent(in) :: nz
    real(c_double), intent(in) :: xi
    real(c_double) :: answer
    interface
      pure function c_vahydro_r_moment(n, nx, ny, nz, xi) result(answer) bind(c, &
          name="vahydro_r_moment")
        import
        integer(c_int), value :: n
        integer(c_int), value :: nx
        integer(c_int), value :: ny
        integer(c_int), value :: nz
        real(c_double), value :: xi
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_r_moment(int(n, c_int), int(nx, c_int), int(ny, c_int), int(nz, c_int), xi)
  end function

  ! The derivative of vahydro_r_moment by xi.
  elemental function vahydro_r_moment_derivative(n, nx, ny, nz, xi) result(answer)
    integer, intent(in) :: n
    integer, intent(in) :: nx
    integer, intent(in) :: ny
    integer, intent(in) :: nz
    real(c_double), intent(in) :: xi
    real(c_double) :: answer
    interface
      pure function c_vahydro_r_moment_derivative(n, nx, ny, nz, xi) result(answer) bind(c, &
          name="vahydro_r_moment_derivative")
        import
        integer(c_int), value :: n
        integer(c_int), value :: nx
        integer(c_int), value :: ny
        integer(c_int), value :: nz
        real(c_double), value :: xi
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_r_moment_derivative(int(n, c_int), int(nx, c_int), int(ny, c_int), int(nz, &
        c_int), xi)
  end function

  ! The array form of vahydro_r_moment and vahydro_r_moment_derivative.
  function vahydro_r_moment_array(n, nx, ny, nz, count, xi, values, derivatives) result(answer)
    integer, intent(in) :: n
    integer, intent(in) :: nx
    integer, intent(in) :: ny
    integer, intent(in) :: nz
    class(*), intent(in) :: count
    real(c_double), intent(in) :: xi(*)
    real(c_double), intent(inout), target, optional :: values(*)
    real(c_double), intent(inout), target, optional :: derivatives(*)
    integer :: answer
    type(c_ptr) :: values_ptr
    type(c_ptr) :: derivatives_ptr
    interface
      function c_vahydro_r_moment_array(n, nx, ny, nz, count, xi, values, derivatives) &
          result(answer) bind(c, name="vahydro_r_moment_array")
        import
        integer(c_int), value :: n
        integer(c_int), value :: nx
        integer(c_int), value :: ny
        integer(c_int), value :: nz
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: xi(*)
        type(c_ptr), value :: values
        type(c_ptr), value :: derivatives
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    values_ptr = c_null_ptr
    if (present(values)) values_ptr = c_loc(values)
    derivatives_ptr = c_null_ptr
    if (present(derivatives)) derivatives_ptr = c_loc(derivatives)
    answer = c_vahydro_r_moment_array(int(n, c_int), int(nx, c_int), int(ny, c_int), int(nz, &
        c_int), to_count(count), xi, values_ptr, derivatives_ptr)
  end function

  ! The inverse of vahydro_pl_over_e, for 0 < pl_over_e < 1. The result is above -1.
  elemental function vahydro_xi_from_pl_over_e(pl_over_e) result(answer)
    real(c_double), intent(in) :: pl_over_e
    real(c_double) :: answer
    interface
      pure function c_vahydro_xi_from_pl_over_e(pl_over_e) result(answer) bind(c, &
          name="vahydro_xi_from_pl_over_e")
        import
        real(c_double), value :: pl_over_e
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_xi_from_pl_over_e(pl_over_e)
  end function

  ! The array form of vahydro_xi_from_pl_over_e.
  function vahydro_xi_from_pl_over_e_array(count, pl_over_e, xi) result(answer)
    class(*), intent(in) :: count
    real(c_double), intent(in) :: pl_over_e(*)
    real(c_double), intent(inout), target, optional :: xi(*)
    integer :: answer
    type(c_ptr) :: xi_ptr
    interface
      function c_vahydro_xi_from_pl_over_e_array(count, pl_over_e, xi) result(answer) bind(c, &
          name="vahydro_xi_from_pl_over_e_array")
        import
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: pl_over_e(*)
        type(c_ptr), value :: xi
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    xi_ptr = c_null_ptr
    if (present(xi)) xi_ptr = c_loc(xi)
    answer = c_vahydro_xi_from_pl_over_e_array(to_count(count), pl_over_e, xi_ptr)
  end function

  ! The inverse of vahydro_n_over_neq on one branch, for n_over_neq > 0; 0 from n_over_neq = 1 up.
  ! The result is above -1. On the oblate branch it overflows below n_over_neq = 4e-39.
  elemental function vahydro_xi_from_n_over_neq(branch, n_over_neq) result(answer)
    integer, intent(in) :: branch
    real(c_double), intent(in) :: n_over_neq
    real(c_double) :: answer
    interface
      pure function c_vahydro_xi_from_n_over_neq(branch, n_over_neq) result(answer) bind(c, &
          name="vahydro_xi_from_n_over_neq")
        import
        integer(c_int), value :: branch
        real(c_double), value :: n_over_neq
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_xi_from_n_over_neq(int(branch, c_int), n_over_neq)
  end function

  ! The array form of vahydro_xi_from_n_over_neq.
  function vahydro_xi_from_n_over_neq_array(branch, count, n_over_neq, xi) result(answer)
    integer, intent(in) :: branch
    class(*), intent(in) :: count
    real(c_double), intent(in) :: n_over_neq(*)
    real(c_double), intent(inout), target, optional :: xi(*)
    integer :: answer
    type(c_ptr) :: xi_ptr
    interface
      function c_vahydro_xi_from_n_over_neq_array(branch, count, n_over_neq, xi) result(answer) &
          bind(c, name="vahydro_xi_from_n_over_neq_array")
        import
        integer(c_int), value :: branch
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: n_over_neq(*)
        type(c_ptr), value :: xi
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    xi_ptr = c_null_ptr
    if (present(xi)) xi_ptr = c_loc(xi)
    answer = c_vahydro_xi_from_n_over_neq_array(int(branch, c_int), to_count(count), n_over_neq, &
        xi_ptr)
  end function

  logical function has_vahydro_gas(handle) result(answer)
    type(vahydro_gas), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! A new gas.
  function vahydro_gas_create() result(answer)
    type(vahydro_gas) :: answer
    interface
      function c_vahydro_gas_create() result(answer) bind(c, name="vahydro_gas_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_gas(c_vahydro_gas_create())
  end function

  ! Releases a gas.
  subroutine vahydro_gas_free(gas)
    type(vahydro_gas), intent(inout) :: gas
    interface
      subroutine c_vahydro_gas_free(gas) bind(c, name="vahydro_gas_free")
        import
        type(c_ptr), value :: gas
      end subroutine
    end interface
    call c_vahydro_gas_free(gas%ptr)
    gas%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_gas_message(gas) result(answer)
    type(vahydro_gas), intent(in) :: gas
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_gas_message(gas) result(answer) bind(c, name="vahydro_gas_message")
        import
        type(c_ptr), value :: gas
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_gas_message(gas%ptr))
  end function

  ! The mass in GeV: 0, or from 1e-30 to 1e30.
  function vahydro_gas_set_mass(gas, mass) result(answer)
    type(vahydro_gas), intent(inout) :: gas
    real(c_double), intent(in) :: mass
    integer :: answer
    interface
      function c_vahydro_gas_set_mass(gas, mass) result(answer) bind(c, name="vahydro_gas_set_mass")
        import
        type(c_ptr), value :: gas
        real(c_double), value :: mass
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gas_set_mass(gas%ptr, mass)
  end function

  ! The statistics.
  function vahydro_gas_set_statistics(gas, statistics) result(answer)
    type(vahydro_gas), intent(inout) :: gas
    integer, intent(in) :: statistics
    integer :: answer
    interface
      function c_vahydro_gas_set_statistics(gas, statistics) result(answer) bind(c, &
          name="vahydro_gas_set_statistics")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: statistics
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gas_set_statistics(gas%ptr, int(statistics, c_int))
  end function

  ! The number of internal states g, > 0.
  function vahydro_gas_set_degeneracy(gas, degeneracy) result(answer)
    type(vahydro_gas), intent(inout) :: gas
    real(c_double), intent(in) :: degeneracy
    integer :: answer
    interface
      function c_vahydro_gas_set_degeneracy(gas, degeneracy) result(answer) bind(c, &
          name="vahydro_gas_set_degeneracy")
        import
        type(c_ptr), value :: gas
        real(c_double), value :: degeneracy
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gas_set_degeneracy(gas%ptr, degeneracy)
  end function

  ! The mass (GeV).
  elemental function vahydro_gas_mass(gas) result(answer)
    type(vahydro_gas), intent(in) :: gas
    real(c_double) :: answer
    interface
      pure function c_vahydro_gas_mass(gas) result(answer) bind(c, name="vahydro_gas_mass")
        import
        type(c_ptr), value :: gas
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_gas_mass(gas%ptr)
  end function

  ! The statistics; VAHYDRO_STATISTICS_BOLTZMANN if gas is NULL.
  elemental function vahydro_gas_statistics(gas) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer :: answer
    interface
      pure function c_vahydro_gas_statistics(gas) result(answer) bind(c, &
          name="vahydro_gas_statistics")
        import
        type(c_ptr), value :: gas
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gas_statistics(gas%ptr)
  end function

  ! The degeneracy.
  elemental function vahydro_gas_degeneracy(gas) result(answer)
    type(vahydro_gas), intent(in) :: gas
    real(c_double) :: answer
    interface
      pure function c_vahydro_gas_degeneracy(gas) result(answer) bind(c, &
          name="vahydro_gas_degeneracy")
        import
        type(c_ptr), value :: gas
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_gas_degeneracy(gas%ptr)
  end function

  ! VAHYDRO_OK if the gas can be in this state, or else an error whose cause the message names.
  ! The calls that take a const gas refuse the same states, but cannot leave a message.
  function vahydro_gas_check_state(gas, state) result(answer)
    type(vahydro_gas), intent(inout) :: gas
    type(vahydro_rs_state), intent(in) :: state
    integer :: answer
    interface
      function c_vahydro_gas_check_state(gas, state) result(answer) bind(c, &
          name="vahydro_gas_check_state")
        import
        type(c_ptr), value :: gas
        type(vahydro_rs_state), intent(in) :: state
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gas_check_state(gas%ptr, state)
  end function

  ! The paper's integrals <E^(n-2q) E_RS^r p^(2q) p_x^nx p_y^ny p_z^nz> / (2q+1)!! of one state,
  ! in GeV^(n+r+nx+ny+nz-1)/fm^3, from one pass over the quadrature nodes. Each of n, q, r, nx, ny
  ! and nz may be absent, for zeros. An integral that does not exist gets VAHYDRO_ERR_DIVERGENT.
  function vahydro_gas_integrals(gas, kind, state, count, n, q, r, nx, ny, nz, values) &
      result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: kind
    type(vahydro_rs_state), intent(in) :: state
    class(*), intent(in) :: count
    integer(c_int), intent(in), target, optional :: n(*)
    integer(c_int), intent(in), target, optional :: q(*)
    integer(c_int), intent(in), target, optional :: r(*)
    integer(c_int), intent(in), target, optional :: nx(*)
    integer(c_int), intent(in), target, optional :: ny(*)
    integer(c_int), intent(in), target, optional :: nz(*)
    real(c_double), intent(inout), target, optional :: values(*)
    integer :: answer
    type(c_ptr) :: n_ptr
    type(c_ptr) :: q_ptr
    type(c_ptr) :: r_ptr
    type(c_ptr) :: nx_ptr
    type(c_ptr) :: ny_ptr
    type(c_ptr) :: nz_ptr
    type(c_ptr) :: values_ptr
    interface
      function c_vahydro_gas_integrals(gas, kind, state, count, n, q, r, nx, ny, nz, values) &
          result(answer) bind(c, name="vahydro_gas_integrals")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: kind
        type(vahydro_rs_state), intent(in) :: state
        integer(c_size_t), value :: count
        type(c_ptr), value :: n
        type(c_ptr), value :: q
        type(c_ptr), value :: r
        type(c_ptr), value :: nx
        type(c_ptr), value :: ny
        type(c_ptr), value :: nz
        type(c_ptr), value :: values
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    n_ptr = c_null_ptr
    if (present(n)) n_ptr = c_loc(n)
    q_ptr = c_null_ptr
    if (present(q)) q_ptr = c_loc(q)
    r_ptr = c_null_ptr
    if (present(r)) r_ptr = c_loc(r)
    nx_ptr = c_null_ptr
    if (present(nx)) nx_ptr = c_loc(nx)
    ny_ptr = c_null_ptr
    if (present(ny)) ny_ptr = c_loc(ny)
    nz_ptr = c_null_ptr
    if (present(nz)) nz_ptr = c_loc(nz)
    values_ptr = c_null_ptr
    if (present(values)) values_ptr = c_loc(values)
    answer = c_vahydro_gas_integrals(gas%ptr, int(kind, c_int), state, to_count(count), n_ptr, &
        q_ptr, r_ptr, nx_ptr, ny_ptr, nz_ptr, values_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_integrals_one(gas, kind, state, n, q, r, nx, ny, nz, values) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: kind
    type(vahydro_rs_state), intent(in) :: state
    integer(c_int), intent(in), target, optional :: n
    integer(c_int), intent(in), target, optional :: q
    integer(c_int), intent(in), target, optional :: r
    integer(c_int), intent(in), target, optional :: nx
    integer(c_int), intent(in), target, optional :: ny
    integer(c_int), intent(in), target, optional :: nz
    real(c_double), intent(inout), target, optional :: values
    integer :: answer
    type(c_ptr) :: n_ptr
    type(c_ptr) :: q_ptr
    type(c_ptr) :: r_ptr
    type(c_ptr) :: nx_ptr
    type(c_ptr) :: ny_ptr
    type(c_ptr) :: nz_ptr
    type(c_ptr) :: values_ptr
    interface
      function c_vahydro_gas_integrals(gas, kind, state, count, n, q, r, nx, ny, nz, values) &
          result(answer) bind(c, name="vahydro_gas_integrals")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: kind
        type(vahydro_rs_state), intent(in) :: state
        integer(c_size_t), value :: count
        type(c_ptr), value :: n
        type(c_ptr), value :: q
        type(c_ptr), value :: r
        type(c_ptr), value :: nx
        type(c_ptr), value :: ny
        type(c_ptr), value :: nz
        type(c_ptr), value :: values
        integer(c_int) :: answer
      end function
    end interface
    n_ptr = c_null_ptr
    if (present(n)) n_ptr = c_loc(n)
    q_ptr = c_null_ptr
    if (present(q)) q_ptr = c_loc(q)
    r_ptr = c_null_ptr
    if (present(r)) r_ptr = c_loc(r)
    nx_ptr = c_null_ptr
    if (present(nx)) nx_ptr = c_loc(nx)
    ny_ptr = c_null_ptr
    if (present(ny)) ny_ptr = c_loc(ny)
    nz_ptr = c_null_ptr
    if (present(nz)) nz_ptr = c_loc(nz)
    values_ptr = c_null_ptr
    if (present(values)) values_ptr = c_loc(values)
    answer = c_vahydro_gas_integrals(gas%ptr, int(kind, c_int), state, 1_c_size_t, n_ptr, q_ptr, &
        r_ptr, nx_ptr, ny_ptr, nz_ptr, values_ptr)
  end function

  ! n, e, P_T and P_L of each state.
  function vahydro_gas_densities(gas, count, states, densities) result(answer)
    type(vahydro_gas), intent(in) :: gas
    class(*), intent(in) :: count
    type(vahydro_rs_state), intent(in) :: states(*)
    type(vahydro_rs_densities), intent(inout), target, optional :: densities(*)
    integer :: answer
    type(c_ptr) :: densities_ptr
    interface
      function c_vahydro_gas_densities(gas, count, states, densities) result(answer) bind(c, &
          name="vahydro_gas_densities")
        import
        type(c_ptr), value :: gas
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(c_ptr), value :: densities
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    densities_ptr = c_null_ptr
    if (present(densities)) densities_ptr = c_loc(densities)
    answer = c_vahydro_gas_densities(gas%ptr, to_count(count), states, densities_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_densities_one(gas, states, densities) result(answer)
    type(vahydro_gas), intent(in) :: gas
    type(vahydro_rs_state), intent(in) :: states
    type(vahydro_rs_densities), intent(inout), target, optional :: densities
    integer :: answer
    type(c_ptr) :: densities_ptr
    interface
      function c_vahydro_gas_densities(gas, count, states, densities) result(answer) bind(c, &
          name="vahydro_gas_densities")
        import
        type(c_ptr), value :: gas
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(c_ptr), value :: densities
        integer(c_int) :: answer
      end function
    end interface
    densities_ptr = c_null_ptr
    if (present(densities)) densities_ptr = c_loc(densities)
    answer = c_vahydro_gas_densities(gas%ptr, 1_c_size_t, [states], densities_ptr)
  end function

  ! The inverse of vahydro_gas_densities: the state with the given e, P_T - P_L and, if asked, n.
  ! Where P_L < 0, or no xi gives that anisotropy, the status is VAHYDRO_ADJUSTED; in the latter
  ! case xi is at one of its limits. VAHYDRO_ERR_SOLVER means that no state has this n: bosons
  ! would condense, or fermions overfill. Where two states fit, as for massive bosons at large xi,
  ! P_T/P_L chooses between them.
  function vahydro_gas_match(gas, chemistry, count, densities, states) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: chemistry
    class(*), intent(in) :: count
    type(vahydro_rs_densities), intent(in) :: densities(*)
    type(vahydro_rs_state), intent(inout), target, optional :: states(*)
    integer :: answer
    type(c_ptr) :: states_ptr
    interface
      function c_vahydro_gas_match(gas, chemistry, count, densities, states) result(answer) &
          bind(c, name="vahydro_gas_match")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: chemistry
        integer(c_size_t), value :: count
        type(vahydro_rs_densities), intent(in) :: densities(*)
        type(c_ptr), value :: states
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    states_ptr = c_null_ptr
    if (present(states)) states_ptr = c_loc(states)
    answer = c_vahydro_gas_match(gas%ptr, int(chemistry, c_int), to_count(count), densities, &
        states_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_match_one(gas, chemistry, densities, states) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: chemistry
    type(vahydro_rs_densities), intent(in) :: densities
    type(vahydro_rs_state), intent(inout), target, optional :: states
    integer :: answer
    type(c_ptr) :: states_ptr
    interface
      function c_vahydro_gas_match(gas, chemistry, count, densities, states) result(answer) &
          bind(c, name="vahydro_gas_match")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: chemistry
        integer(c_size_t), value :: count
        type(vahydro_rs_densities), intent(in) :: densities(*)
        type(c_ptr), value :: states
        integer(c_int) :: answer
      end function
    end interface
    states_ptr = c_null_ptr
    if (present(states)) states_ptr = c_loc(states)
    answer = c_vahydro_gas_match(gas%ptr, int(chemistry, c_int), 1_c_size_t, [densities], &
        states_ptr)
  end function

  ! The equilibrium with the given e and, if asked, n. The pressures are not read.
  function vahydro_gas_equilibrium(gas, chemistry, count, densities, equilibria) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: chemistry
    class(*), intent(in) :: count
    type(vahydro_rs_densities), intent(in) :: densities(*)
    type(vahydro_equilibrium), intent(inout), target, optional :: equilibria(*)
    integer :: answer
    type(c_ptr) :: equilibria_ptr
    interface
      function c_vahydro_gas_equilibrium(gas, chemistry, count, densities, equilibria) &
          result(answer) bind(c, name="vahydro_gas_equilibrium")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: chemistry
        integer(c_size_t), value :: count
        type(vahydro_rs_densities), intent(in) :: densities(*)
        type(c_ptr), value :: equilibria
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    equilibria_ptr = c_null_ptr
    if (present(equilibria)) equilibria_ptr = c_loc(equilibria)
    answer = c_vahydro_gas_equilibrium(gas%ptr, int(chemistry, c_int), to_count(count), densities, &
        equilibria_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_equilibrium_one(gas, chemistry, densities, equilibria) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: chemistry
    type(vahydro_rs_densities), intent(in) :: densities
    type(vahydro_equilibrium), intent(inout), target, optional :: equilibria
    integer :: answer
    type(c_ptr) :: equilibria_ptr
    interface
      function c_vahydro_gas_equilibrium(gas, chemistry, count, densities, equilibria) &
          result(answer) bind(c, name="vahydro_gas_equilibrium")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: chemistry
        integer(c_size_t), value :: count
        type(vahydro_rs_densities), intent(in) :: densities(*)
        type(c_ptr), value :: equilibria
        integer(c_int) :: answer
      end function
    end interface
    equilibria_ptr = c_null_ptr
    if (present(equilibria)) equilibria_ptr = c_loc(equilibria)
    answer = c_vahydro_gas_equilibrium(gas%ptr, int(chemistry, c_int), 1_c_size_t, [densities], &
        equilibria_ptr)
  end function

  ! The status that vahydro_gas_match, and then vahydro_gas_equilibrium, give these densities.
  ! Unless it is VAHYDRO_OK, the message names its cause.
  function vahydro_gas_check_densities(gas, chemistry, densities) result(answer)
    type(vahydro_gas), intent(inout) :: gas
    integer, intent(in) :: chemistry
    type(vahydro_rs_densities), intent(in) :: densities
    integer :: answer
    interface
      function c_vahydro_gas_check_densities(gas, chemistry, densities) result(answer) bind(c, &
          name="vahydro_gas_check_densities")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: chemistry
        type(vahydro_rs_densities), intent(in) :: densities
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gas_check_densities(gas%ptr, int(chemistry, c_int), densities)
  end function

  ! Decomposes j^mu and T^{mu nu} at the time tau (fm). The statuses are those of
  ! vahydro_gas_match, and shear.zz is 0 unless xi is at a limit. A tensor with no rest frame is a
  ! domain error.
  function vahydro_gas_decompose(gas, chemistry, coordinates, tau, count, currents, fluids, &
      equilibria) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: chemistry
    integer, intent(in) :: coordinates
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    type(vahydro_currents), intent(in) :: currents(*)
    type(vahydro_fluid), intent(inout), target, optional :: fluids(*)
    type(vahydro_equilibrium), intent(inout), target, optional :: equilibria(*)
    integer :: answer
    type(c_ptr) :: fluids_ptr
    type(c_ptr) :: equilibria_ptr
    interface
      function c_vahydro_gas_decompose(gas, chemistry, coordinates, tau, count, currents, fluids, &
          equilibria) result(answer) bind(c, name="vahydro_gas_decompose")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: chemistry
        integer(c_int), value :: coordinates
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        type(vahydro_currents), intent(in) :: currents(*)
        type(c_ptr), value :: fluids
        type(c_ptr), value :: equilibria
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    fluids_ptr = c_null_ptr
    if (present(fluids)) fluids_ptr = c_loc(fluids)
    equilibria_ptr = c_null_ptr
    if (present(equilibria)) equilibria_ptr = c_loc(equilibria)
    answer = c_vahydro_gas_decompose(gas%ptr, int(chemistry, c_int), int(coordinates, c_int), tau, &
        to_count(count), currents, fluids_ptr, equilibria_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_decompose_one(gas, chemistry, coordinates, tau, currents, fluids, &
      equilibria) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: chemistry
    integer, intent(in) :: coordinates
    real(c_double), intent(in) :: tau
    type(vahydro_currents), intent(in) :: currents
    type(vahydro_fluid), intent(inout), target, optional :: fluids
    type(vahydro_equilibrium), intent(inout), target, optional :: equilibria
    integer :: answer
    type(c_ptr) :: fluids_ptr
    type(c_ptr) :: equilibria_ptr
    interface
      function c_vahydro_gas_decompose(gas, chemistry, coordinates, tau, count, currents, fluids, &
          equilibria) result(answer) bind(c, name="vahydro_gas_decompose")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: chemistry
        integer(c_int), value :: coordinates
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        type(vahydro_currents), intent(in) :: currents(*)
        type(c_ptr), value :: fluids
        type(c_ptr), value :: equilibria
        integer(c_int) :: answer
      end function
    end interface
    fluids_ptr = c_null_ptr
    if (present(fluids)) fluids_ptr = c_loc(fluids)
    equilibria_ptr = c_null_ptr
    if (present(equilibria)) equilibria_ptr = c_loc(equilibria)
    answer = c_vahydro_gas_decompose(gas%ptr, int(chemistry, c_int), int(coordinates, c_int), tau, &
        1_c_size_t, [currents], fluids_ptr, equilibria_ptr)
  end function

  ! The status that vahydro_gas_decompose gives one element, if asked for its equilibrium too.
  ! Unless it is VAHYDRO_OK, the message names its cause.
  function vahydro_gas_check_currents(gas, chemistry, coordinates, tau, currents) result(answer)
    type(vahydro_gas), intent(inout) :: gas
    integer, intent(in) :: chemistry
    integer, intent(in) :: coordinates
    real(c_double), intent(in) :: tau
    type(vahydro_currents), intent(in) :: currents
    integer :: answer
    interface
      function c_vahydro_gas_check_currents(gas, chemistry, coordinates, tau, currents) &
          result(answer) bind(c, name="vahydro_gas_check_currents")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: chemistry
        integer(c_int), value :: coordinates
        real(c_double), value :: tau
        type(vahydro_currents), intent(in) :: currents
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gas_check_currents(gas%ptr, int(chemistry, c_int), int(coordinates, c_int), &
        tau, currents)
  end function

  ! The state and the residuals of each fluid, as the arrays that other calls take. The address of
  ! a member of one fluid is no such array.
  function vahydro_split_fluids(count, fluids, states, residuals) result(answer)
    class(*), intent(in) :: count
    type(vahydro_fluid), intent(in) :: fluids(*)
    type(vahydro_rs_state), intent(inout), target, optional :: states(*)
    type(vahydro_residuals), intent(inout), target, optional :: residuals(*)
    integer :: answer
    type(c_ptr) :: states_ptr
    type(c_ptr) :: residuals_ptr
    interface
      function c_vahydro_split_fluids(count, fluids, states, residuals) result(answer) bind(c, &
          name="vahydro_split_fluids")
        import
        integer(c_size_t), value :: count
        type(vahydro_fluid), intent(in) :: fluids(*)
        type(c_ptr), value :: states
        type(c_ptr), value :: residuals
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    states_ptr = c_null_ptr
    if (present(states)) states_ptr = c_loc(states)
    residuals_ptr = c_null_ptr
    if (present(residuals)) residuals_ptr = c_loc(residuals)
    answer = c_vahydro_split_fluids(to_count(count), fluids, states_ptr, residuals_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_split_fluids_one(fluids, states, residuals) result(answer)
    type(vahydro_fluid), intent(in) :: fluids
    type(vahydro_rs_state), intent(inout), target, optional :: states
    type(vahydro_residuals), intent(inout), target, optional :: residuals
    integer :: answer
    type(c_ptr) :: states_ptr
    type(c_ptr) :: residuals_ptr
    interface
      function c_vahydro_split_fluids(count, fluids, states, residuals) result(answer) bind(c, &
          name="vahydro_split_fluids")
        import
        integer(c_size_t), value :: count
        type(vahydro_fluid), intent(in) :: fluids(*)
        type(c_ptr), value :: states
        type(c_ptr), value :: residuals
        integer(c_int) :: answer
      end function
    end interface
    states_ptr = c_null_ptr
    if (present(states)) states_ptr = c_loc(states)
    residuals_ptr = c_null_ptr
    if (present(residuals)) residuals_ptr = c_loc(residuals)
    answer = c_vahydro_split_fluids(1_c_size_t, [fluids], states_ptr, residuals_ptr)
  end function

  ! The way back, at the time tau (fm): `currents` gets j^mu and T^{mu nu}, and `residuals` gets
  ! V-tilde^mu and pi-tilde^{mu nu}.
  function vahydro_gas_compose(gas, coordinates, tau, count, fluids, currents, residuals) &
      result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: coordinates
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    type(vahydro_fluid), intent(in) :: fluids(*)
    type(vahydro_currents), intent(inout), target, optional :: currents(*)
    type(vahydro_currents), intent(inout), target, optional :: residuals(*)
    integer :: answer
    type(c_ptr) :: currents_ptr
    type(c_ptr) :: residuals_ptr
    interface
      function c_vahydro_gas_compose(gas, coordinates, tau, count, fluids, currents, residuals) &
          result(answer) bind(c, name="vahydro_gas_compose")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: coordinates
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        type(vahydro_fluid), intent(in) :: fluids(*)
        type(c_ptr), value :: currents
        type(c_ptr), value :: residuals
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    currents_ptr = c_null_ptr
    if (present(currents)) currents_ptr = c_loc(currents)
    residuals_ptr = c_null_ptr
    if (present(residuals)) residuals_ptr = c_loc(residuals)
    answer = c_vahydro_gas_compose(gas%ptr, int(coordinates, c_int), tau, to_count(count), fluids, &
        currents_ptr, residuals_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_compose_one(gas, coordinates, tau, fluids, currents, residuals) &
      result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: coordinates
    real(c_double), intent(in) :: tau
    type(vahydro_fluid), intent(in) :: fluids
    type(vahydro_currents), intent(inout), target, optional :: currents
    type(vahydro_currents), intent(inout), target, optional :: residuals
    integer :: answer
    type(c_ptr) :: currents_ptr
    type(c_ptr) :: residuals_ptr
    interface
      function c_vahydro_gas_compose(gas, coordinates, tau, count, fluids, currents, residuals) &
          result(answer) bind(c, name="vahydro_gas_compose")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: coordinates
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        type(vahydro_fluid), intent(in) :: fluids(*)
        type(c_ptr), value :: currents
        type(c_ptr), value :: residuals
        integer(c_int) :: answer
      end function
    end interface
    currents_ptr = c_null_ptr
    if (present(currents)) currents_ptr = c_loc(currents)
    residuals_ptr = c_null_ptr
    if (present(residuals)) residuals_ptr = c_loc(residuals)
    answer = c_vahydro_gas_compose(gas%ptr, int(coordinates, c_int), tau, 1_c_size_t, [fluids], &
        currents_ptr, residuals_ptr)
  end function

  ! The rest-frame components (rest_x, rest_y, rest_z) of the four-vectors (v0, v1, v2, v3), such
  ! as momenta, for the flow u at the time tau (fm). u(1) is not read.
  function vahydro_to_rest_frame(coordinates, tau, u, count, v0, v1, v2, v3, rest_x, rest_y, &
      rest_z) result(answer)
    integer, intent(in) :: coordinates
    real(c_double), intent(in) :: tau
    real(c_double), intent(in) :: u(4)
    class(*), intent(in) :: count
    real(c_double), intent(in) :: v0(*)
    real(c_double), intent(in) :: v1(*)
    real(c_double), intent(in) :: v2(*)
    real(c_double), intent(in) :: v3(*)
    real(c_double), intent(inout), target, optional :: rest_x(*)
    real(c_double), intent(inout), target, optional :: rest_y(*)
    real(c_double), intent(inout), target, optional :: rest_z(*)
    integer :: answer
    type(c_ptr) :: rest_x_ptr
    type(c_ptr) :: rest_y_ptr
    type(c_ptr) :: rest_z_ptr
    interface
      function c_vahydro_to_rest_frame(coordinates, tau, u, count, v0, v1, v2, v3, rest_x, rest_y, &
          rest_z) result(answer) bind(c, name="vahydro_to_rest_frame")
        import
        integer(c_int), value :: coordinates
        real(c_double), value :: tau
        real(c_double), intent(in) :: u(4)
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: v0(*)
        real(c_double), intent(in) :: v1(*)
        real(c_double), intent(in) :: v2(*)
        real(c_double), intent(in) :: v3(*)
        type(c_ptr), value :: rest_x
        type(c_ptr), value :: rest_y
        type(c_ptr), value :: rest_z
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    rest_x_ptr = c_null_ptr
    if (present(rest_x)) rest_x_ptr = c_loc(rest_x)
    rest_y_ptr = c_null_ptr
    if (present(rest_y)) rest_y_ptr = c_loc(rest_y)
    rest_z_ptr = c_null_ptr
    if (present(rest_z)) rest_z_ptr = c_loc(rest_z)
    answer = c_vahydro_to_rest_frame(int(coordinates, c_int), tau, u, to_count(count), v0, v1, v2, &
        v3, rest_x_ptr, rest_y_ptr, rest_z_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_to_rest_frame_one(coordinates, tau, u, v0, v1, v2, v3, rest_x, rest_y, rest_z) &
      result(answer)
    integer, intent(in) :: coordinates
    real(c_double), intent(in) :: tau
    real(c_double), intent(in) :: u(4)
    real(c_double), intent(in) :: v0
    real(c_double), intent(in) :: v1
    real(c_double), intent(in) :: v2
    real(c_double), intent(in) :: v3
    real(c_double), intent(inout), target, optional :: rest_x
    real(c_double), intent(inout), target, optional :: rest_y
    real(c_double), intent(inout), target, optional :: rest_z
    integer :: answer
    type(c_ptr) :: rest_x_ptr
    type(c_ptr) :: rest_y_ptr
    type(c_ptr) :: rest_z_ptr
    interface
      function c_vahydro_to_rest_frame(coordinates, tau, u, count, v0, v1, v2, v3, rest_x, rest_y, &
          rest_z) result(answer) bind(c, name="vahydro_to_rest_frame")
        import
        integer(c_int), value :: coordinates
        real(c_double), value :: tau
        real(c_double), intent(in) :: u(4)
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: v0(*)
        real(c_double), intent(in) :: v1(*)
        real(c_double), intent(in) :: v2(*)
        real(c_double), intent(in) :: v3(*)
        type(c_ptr), value :: rest_x
        type(c_ptr), value :: rest_y
        type(c_ptr), value :: rest_z
        integer(c_int) :: answer
      end function
    end interface
    rest_x_ptr = c_null_ptr
    if (present(rest_x)) rest_x_ptr = c_loc(rest_x)
    rest_y_ptr = c_null_ptr
    if (present(rest_y)) rest_y_ptr = c_loc(rest_y)
    rest_z_ptr = c_null_ptr
    if (present(rest_z)) rest_z_ptr = c_loc(rest_z)
    answer = c_vahydro_to_rest_frame(int(coordinates, c_int), tau, u, 1_c_size_t, [v0], [v1], &
        [v2], [v3], rest_x_ptr, rest_y_ptr, rest_z_ptr)
  end function

  ! The response coefficients of each state. A system that is too ill-conditioned to leave about
  ! five digits gets VAHYDRO_ERR_SINGULAR, and massive bosons at mu = m get VAHYDRO_ERR_DIVERGENT.
  function vahydro_gas_response(gas, ansatz, count, states, responses) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    class(*), intent(in) :: count
    type(vahydro_rs_state), intent(in) :: states(*)
    type(vahydro_response), intent(inout), target, optional :: responses(*)
    integer :: answer
    type(c_ptr) :: responses_ptr
    interface
      function c_vahydro_gas_response(gas, ansatz, count, states, responses) result(answer) &
          bind(c, name="vahydro_gas_response")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(c_ptr), value :: responses
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    responses_ptr = c_null_ptr
    if (present(responses)) responses_ptr = c_loc(responses)
    answer = c_vahydro_gas_response(gas%ptr, int(ansatz, c_int), to_count(count), states, &
        responses_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_response_one(gas, ansatz, states, responses) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    type(vahydro_rs_state), intent(in) :: states
    type(vahydro_response), intent(inout), target, optional :: responses
    integer :: answer
    type(c_ptr) :: responses_ptr
    interface
      function c_vahydro_gas_response(gas, ansatz, count, states, responses) result(answer) &
          bind(c, name="vahydro_gas_response")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(c_ptr), value :: responses
        integer(c_int) :: answer
      end function
    end interface
    responses_ptr = c_null_ptr
    if (present(responses)) responses_ptr = c_loc(responses)
    answer = c_vahydro_gas_response(gas%ptr, int(ansatz, c_int), 1_c_size_t, [states], &
        responses_ptr)
  end function

  ! The delta f that carries the given residuals, with the errors of vahydro_gas_response. A
  ! massless gas cannot carry Pi-tilde, nor the tensor-only ansatz Pi-tilde or V-tilde: these are
  ! left out, with VAHYDRO_ADJUSTED if they exceed about 1e-12 of e or of n.
  function vahydro_gas_invert(gas, ansatz, count, states, residuals, delta_f) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    class(*), intent(in) :: count
    type(vahydro_rs_state), intent(in) :: states(*)
    type(vahydro_residuals), intent(in) :: residuals(*)
    type(vahydro_delta_f), intent(inout), target, optional :: delta_f(*)
    integer :: answer
    type(c_ptr) :: delta_f_ptr
    interface
      function c_vahydro_gas_invert(gas, ansatz, count, states, residuals, delta_f) result(answer) &
          bind(c, name="vahydro_gas_invert")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(vahydro_residuals), intent(in) :: residuals(*)
        type(c_ptr), value :: delta_f
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    delta_f_ptr = c_null_ptr
    if (present(delta_f)) delta_f_ptr = c_loc(delta_f)
    answer = c_vahydro_gas_invert(gas%ptr, int(ansatz, c_int), to_count(count), states, residuals, &
        delta_f_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_invert_one(gas, ansatz, states, residuals, delta_f) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    type(vahydro_rs_state), intent(in) :: states
    type(vahydro_residuals), intent(in) :: residuals
    type(vahydro_delta_f), intent(inout), target, optional :: delta_f
    integer :: answer
    type(c_ptr) :: delta_f_ptr
    interface
      function c_vahydro_gas_invert(gas, ansatz, count, states, residuals, delta_f) result(answer) &
          bind(c, name="vahydro_gas_invert")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(vahydro_residuals), intent(in) :: residuals(*)
        type(c_ptr), value :: delta_f
        integer(c_int) :: answer
      end function
    end interface
    delta_f_ptr = c_null_ptr
    if (present(delta_f)) delta_f_ptr = c_loc(delta_f)
    answer = c_vahydro_gas_invert(gas%ptr, int(ansatz, c_int), 1_c_size_t, [states], [residuals], &
        delta_f_ptr)
  end function

  ! The same for the fluids that vahydro_gas_decompose returns.
  function vahydro_gas_invert_fluids(gas, ansatz, count, fluids, delta_f) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    class(*), intent(in) :: count
    type(vahydro_fluid), intent(in) :: fluids(*)
    type(vahydro_delta_f), intent(inout), target, optional :: delta_f(*)
    integer :: answer
    type(c_ptr) :: delta_f_ptr
    interface
      function c_vahydro_gas_invert_fluids(gas, ansatz, count, fluids, delta_f) result(answer) &
          bind(c, name="vahydro_gas_invert_fluids")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_fluid), intent(in) :: fluids(*)
        type(c_ptr), value :: delta_f
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    delta_f_ptr = c_null_ptr
    if (present(delta_f)) delta_f_ptr = c_loc(delta_f)
    answer = c_vahydro_gas_invert_fluids(gas%ptr, int(ansatz, c_int), to_count(count), fluids, &
        delta_f_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_invert_fluids_one(gas, ansatz, fluids, delta_f) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    type(vahydro_fluid), intent(in) :: fluids
    type(vahydro_delta_f), intent(inout), target, optional :: delta_f
    integer :: answer
    type(c_ptr) :: delta_f_ptr
    interface
      function c_vahydro_gas_invert_fluids(gas, ansatz, count, fluids, delta_f) result(answer) &
          bind(c, name="vahydro_gas_invert_fluids")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_fluid), intent(in) :: fluids(*)
        type(c_ptr), value :: delta_f
        integer(c_int) :: answer
      end function
    end interface
    delta_f_ptr = c_null_ptr
    if (present(delta_f)) delta_f_ptr = c_loc(delta_f)
    answer = c_vahydro_gas_invert_fluids(gas%ptr, int(ansatz, c_int), 1_c_size_t, [fluids], &
        delta_f_ptr)
  end function

  ! The status that vahydro_gas_invert_fluids gives one fluid. Unless it is VAHYDRO_OK, the
  ! message names its cause.
  function vahydro_gas_check_fluid(gas, ansatz, fluid) result(answer)
    type(vahydro_gas), intent(inout) :: gas
    integer, intent(in) :: ansatz
    type(vahydro_fluid), intent(in) :: fluid
    integer :: answer
    interface
      function c_vahydro_gas_check_fluid(gas, ansatz, fluid) result(answer) bind(c, &
          name="vahydro_gas_check_fluid")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        type(vahydro_fluid), intent(in) :: fluid
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gas_check_fluid(gas%ptr, int(ansatz, c_int), fluid)
  end function

  ! How much of each f = f_RS + delta f is negative: the particles and the energy in max(-f, 0),
  ! over those in f_RS, to about 1e-3. Where these are not small, the 14-moment approximation has
  ! failed, and a sampler that clips f at 0 makes that much too many particles.
  function vahydro_gas_negative_share(gas, count, fluids, delta_f, of_number, of_energy) &
      result(answer)
    type(vahydro_gas), intent(in) :: gas
    class(*), intent(in) :: count
    type(vahydro_fluid), intent(in) :: fluids(*)
    type(vahydro_delta_f), intent(in) :: delta_f(*)
    real(c_double), intent(inout), target, optional :: of_number(*)
    real(c_double), intent(inout), target, optional :: of_energy(*)
    integer :: answer
    type(c_ptr) :: of_number_ptr
    type(c_ptr) :: of_energy_ptr
    interface
      function c_vahydro_gas_negative_share(gas, count, fluids, delta_f, of_number, of_energy) &
          result(answer) bind(c, name="vahydro_gas_negative_share")
        import
        type(c_ptr), value :: gas
        integer(c_size_t), value :: count
        type(vahydro_fluid), intent(in) :: fluids(*)
        type(vahydro_delta_f), intent(in) :: delta_f(*)
        type(c_ptr), value :: of_number
        type(c_ptr), value :: of_energy
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    of_number_ptr = c_null_ptr
    if (present(of_number)) of_number_ptr = c_loc(of_number)
    of_energy_ptr = c_null_ptr
    if (present(of_energy)) of_energy_ptr = c_loc(of_energy)
    answer = c_vahydro_gas_negative_share(gas%ptr, to_count(count), fluids, delta_f, &
        of_number_ptr, of_energy_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_negative_share_one(gas, fluids, delta_f, of_number, of_energy) result(answer)
    type(vahydro_gas), intent(in) :: gas
    type(vahydro_fluid), intent(in) :: fluids
    type(vahydro_delta_f), intent(in) :: delta_f
    real(c_double), intent(inout), target, optional :: of_number
    real(c_double), intent(inout), target, optional :: of_energy
    integer :: answer
    type(c_ptr) :: of_number_ptr
    type(c_ptr) :: of_energy_ptr
    interface
      function c_vahydro_gas_negative_share(gas, count, fluids, delta_f, of_number, of_energy) &
          result(answer) bind(c, name="vahydro_gas_negative_share")
        import
        type(c_ptr), value :: gas
        integer(c_size_t), value :: count
        type(vahydro_fluid), intent(in) :: fluids(*)
        type(vahydro_delta_f), intent(in) :: delta_f(*)
        type(c_ptr), value :: of_number
        type(c_ptr), value :: of_energy
        integer(c_int) :: answer
      end function
    end interface
    of_number_ptr = c_null_ptr
    if (present(of_number)) of_number_ptr = c_loc(of_number)
    of_energy_ptr = c_null_ptr
    if (present(of_energy)) of_energy_ptr = c_loc(of_energy)
    answer = c_vahydro_gas_negative_share(gas%ptr, 1_c_size_t, [fluids], [delta_f], of_number_ptr, &
        of_energy_ptr)
  end function

  ! The occupation numbers f_RS and f = f_RS + delta f of one internal state, at rest-frame
  ! momenta (GeV). f is not clipped, and can be negative. If delta_f is absent, f = f_RS.
  function vahydro_gas_distribution(gas, state, delta_f, count, px, py, pz, f_rs, f) result(answer)
    type(vahydro_gas), intent(in) :: gas
    type(vahydro_rs_state), intent(in) :: state
    type(vahydro_delta_f), intent(in), target, optional :: delta_f
    class(*), intent(in) :: count
    real(c_double), intent(in) :: px(*)
    real(c_double), intent(in) :: py(*)
    real(c_double), intent(in) :: pz(*)
    real(c_double), intent(inout), target, optional :: f_rs(*)
    real(c_double), intent(inout), target, optional :: f(*)
    integer :: answer
    type(c_ptr) :: delta_f_ptr
    type(c_ptr) :: f_rs_ptr
    type(c_ptr) :: f_ptr
    interface
      function c_vahydro_gas_distribution(gas, state, delta_f, count, px, py, pz, f_rs, f) &
          result(answer) bind(c, name="vahydro_gas_distribution")
        import
        type(c_ptr), value :: gas
        type(vahydro_rs_state), intent(in) :: state
        type(c_ptr), value :: delta_f
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: px(*)
        real(c_double), intent(in) :: py(*)
        real(c_double), intent(in) :: pz(*)
        type(c_ptr), value :: f_rs
        type(c_ptr), value :: f
        integer(c_int) :: answer
      end function
    end interface
    delta_f_ptr = c_null_ptr
    if (present(delta_f)) delta_f_ptr = c_loc(delta_f)
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    f_rs_ptr = c_null_ptr
    if (present(f_rs)) f_rs_ptr = c_loc(f_rs)
    f_ptr = c_null_ptr
    if (present(f)) f_ptr = c_loc(f)
    answer = c_vahydro_gas_distribution(gas%ptr, state, delta_f_ptr, to_count(count), px, py, pz, &
        f_rs_ptr, f_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_distribution_one(gas, state, delta_f, px, py, pz, f_rs, f) result(answer)
    type(vahydro_gas), intent(in) :: gas
    type(vahydro_rs_state), intent(in) :: state
    type(vahydro_delta_f), intent(in), target, optional :: delta_f
    real(c_double), intent(in) :: px
    real(c_double), intent(in) :: py
    real(c_double), intent(in) :: pz
    real(c_double), intent(inout), target, optional :: f_rs
    real(c_double), intent(inout), target, optional :: f
    integer :: answer
    type(c_ptr) :: delta_f_ptr
    type(c_ptr) :: f_rs_ptr
    type(c_ptr) :: f_ptr
    interface
      function c_vahydro_gas_distribution(gas, state, delta_f, count, px, py, pz, f_rs, f) &
          result(answer) bind(c, name="vahydro_gas_distribution")
        import
        type(c_ptr), value :: gas
        type(vahydro_rs_state), intent(in) :: state
        type(c_ptr), value :: delta_f
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: px(*)
        real(c_double), intent(in) :: py(*)
        real(c_double), intent(in) :: pz(*)
        type(c_ptr), value :: f_rs
        type(c_ptr), value :: f
        integer(c_int) :: answer
      end function
    end interface
    delta_f_ptr = c_null_ptr
    if (present(delta_f)) delta_f_ptr = c_loc(delta_f)
    f_rs_ptr = c_null_ptr
    if (present(f_rs)) f_rs_ptr = c_loc(f_rs)
    f_ptr = c_null_ptr
    if (present(f)) f_ptr = c_loc(f)
    answer = c_vahydro_gas_distribution(gas%ptr, state, delta_f_ptr, 1_c_size_t, [px], [py], [pz], &
        f_rs_ptr, f_ptr)
  end function

  ! The same for one fluid at the time tau (fm), at momenta on the mass shell whose lab components
  ! are p^1, p^2 and p^3 (GeV, but GeV/fm for p^eta). If delta_f is absent, f = f_RS.
  function vahydro_gas_lab_distribution(gas, coordinates, tau, fluid, delta_f, count, p1, p2, p3, &
      f_rs, f) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: coordinates
    real(c_double), intent(in) :: tau
    type(vahydro_fluid), intent(in) :: fluid
    type(vahydro_delta_f), intent(in), target, optional :: delta_f
    class(*), intent(in) :: count
    real(c_double), intent(in) :: p1(*)
    real(c_double), intent(in) :: p2(*)
    real(c_double), intent(in) :: p3(*)
    real(c_double), intent(inout), target, optional :: f_rs(*)
    real(c_double), intent(inout), target, optional :: f(*)
    integer :: answer
    type(c_ptr) :: delta_f_ptr
    type(c_ptr) :: f_rs_ptr
    type(c_ptr) :: f_ptr
    interface
      function c_vahydro_gas_lab_distribution(gas, coordinates, tau, fluid, delta_f, count, p1, &
          p2, p3, f_rs, f) result(answer) bind(c, name="vahydro_gas_lab_distribution")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: coordinates
        real(c_double), value :: tau
        type(vahydro_fluid), intent(in) :: fluid
        type(c_ptr), value :: delta_f
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: p1(*)
        real(c_double), intent(in) :: p2(*)
        real(c_double), intent(in) :: p3(*)
        type(c_ptr), value :: f_rs
        type(c_ptr), value :: f
        integer(c_int) :: answer
      end function
    end interface
    delta_f_ptr = c_null_ptr
    if (present(delta_f)) delta_f_ptr = c_loc(delta_f)
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    f_rs_ptr = c_null_ptr
    if (present(f_rs)) f_rs_ptr = c_loc(f_rs)
    f_ptr = c_null_ptr
    if (present(f)) f_ptr = c_loc(f)
    answer = c_vahydro_gas_lab_distribution(gas%ptr, int(coordinates, c_int), tau, fluid, &
        delta_f_ptr, to_count(count), p1, p2, p3, f_rs_ptr, f_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_lab_distribution_one(gas, coordinates, tau, fluid, delta_f, p1, p2, p3, &
      f_rs, f) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: coordinates
    real(c_double), intent(in) :: tau
    type(vahydro_fluid), intent(in) :: fluid
    type(vahydro_delta_f), intent(in), target, optional :: delta_f
    real(c_double), intent(in) :: p1
    real(c_double), intent(in) :: p2
    real(c_double), intent(in) :: p3
    real(c_double), intent(inout), target, optional :: f_rs
    real(c_double), intent(inout), target, optional :: f
    integer :: answer
    type(c_ptr) :: delta_f_ptr
    type(c_ptr) :: f_rs_ptr
    type(c_ptr) :: f_ptr
    interface
      function c_vahydro_gas_lab_distribution(gas, coordinates, tau, fluid, delta_f, count, p1, &
          p2, p3, f_rs, f) result(answer) bind(c, name="vahydro_gas_lab_distribution")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: coordinates
        real(c_double), value :: tau
        type(vahydro_fluid), intent(in) :: fluid
        type(c_ptr), value :: delta_f
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: p1(*)
        real(c_double), intent(in) :: p2(*)
        real(c_double), intent(in) :: p3(*)
        type(c_ptr), value :: f_rs
        type(c_ptr), value :: f
        integer(c_int) :: answer
      end function
    end interface
    delta_f_ptr = c_null_ptr
    if (present(delta_f)) delta_f_ptr = c_loc(delta_f)
    f_rs_ptr = c_null_ptr
    if (present(f_rs)) f_rs_ptr = c_loc(f_rs)
    f_ptr = c_null_ptr
    if (present(f)) f_ptr = c_loc(f)
    answer = c_vahydro_gas_lab_distribution(gas%ptr, int(coordinates, c_int), tau, fluid, &
        delta_f_ptr, 1_c_size_t, [p1], [p2], [p3], f_rs_ptr, f_ptr)
  end function

  logical function has_vahydro_medium(handle) result(answer)
    type(vahydro_medium), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! A new medium.
  function vahydro_medium_create() result(answer)
    type(vahydro_medium) :: answer
    interface
      function c_vahydro_medium_create() result(answer) bind(c, name="vahydro_medium_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_medium(c_vahydro_medium_create())
  end function

  ! Releases a medium.
  subroutine vahydro_medium_free(medium)
    type(vahydro_medium), intent(inout) :: medium
    interface
      subroutine c_vahydro_medium_free(medium) bind(c, name="vahydro_medium_free")
        import
        type(c_ptr), value :: medium
      end subroutine
    end interface
    call c_vahydro_medium_free(medium%ptr)
    medium%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_medium_message(medium) result(answer)
    type(vahydro_medium), intent(in) :: medium
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_medium_message(medium) result(answer) bind(c, &
          name="vahydro_medium_message")
        import
        type(c_ptr), value :: medium
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_medium_message(medium%ptr))
  end function

  ! Gives a medium every setting of another.
  function vahydro_medium_copy(medium, source) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    type(vahydro_medium), intent(in) :: source
    integer :: answer
    interface
      function c_vahydro_medium_copy(medium, source) result(answer) bind(c, &
          name="vahydro_medium_copy")
        import
        type(c_ptr), value :: medium
        type(c_ptr), value :: source
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_copy(medium%ptr, source%ptr)
  end function

  ! The effective number of degrees of freedom, > 0. Massless particles with so many must have at
  ! least the entropy of the equation of state at every temperature.
  function vahydro_medium_set_dof(medium, dof) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    real(c_double), intent(in) :: dof
    integer :: answer
    interface
      function c_vahydro_medium_set_dof(medium, dof) result(answer) bind(c, &
          name="vahydro_medium_set_dof")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: dof
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_set_dof(medium%ptr, dof)
  end function

  ! The conformal equation of state.
  function vahydro_medium_set_conformal(medium) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    integer :: answer
    interface
      function c_vahydro_medium_set_conformal(medium) result(answer) bind(c, &
          name="vahydro_medium_set_conformal")
        import
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_set_conformal(medium%ptr)
  end function

  ! Eq. 16 of arXiv:1407.6387 above T = 0.1 GeV, and a constant P/e below. It needs dof >= 47.5.
  function vahydro_medium_set_hotqcd(medium) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    integer :: answer
    interface
      function c_vahydro_medium_set_hotqcd(medium) result(answer) bind(c, &
          name="vahydro_medium_set_hotqcd")
        import
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_set_hotqcd(medium%ptr)
  end function

  ! A Boltzmann gas of dof pi^4/90 states with a mass from 0 to 1000 GeV.
  function vahydro_medium_set_gas(medium, mass) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    real(c_double), intent(in) :: mass
    integer :: answer
    interface
      function c_vahydro_medium_set_gas(medium, mass) result(answer) bind(c, &
          name="vahydro_medium_set_gas")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: mass
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_set_gas(medium%ptr, mass)
  end function

  ! One smooth, thermodynamically consistent curve through at least 4 rows of rising e and P
  ! (GeV/fm^3), s (1/fm^3) and T (GeV), continued beyond both ends (doc/medium.md). The entropy is
  ! only a check, and may be absent. A table that is not monotonic, has c_s^2 above 1/3, is in
  ! other units or needs more dof is refused, and the message names the row, counted from 1.
  function vahydro_medium_set_eos_table(medium, count, energy, pressure, entropy, temperature) &
      result(answer)
    type(vahydro_medium), intent(inout) :: medium
    class(*), intent(in) :: count
    real(c_double), intent(in) :: energy(*)
    real(c_double), intent(in) :: pressure(*)
    real(c_double), intent(in), target, optional :: entropy(*)
    real(c_double), intent(in) :: temperature(*)
    integer :: answer
    type(c_ptr) :: entropy_ptr
    interface
      function c_vahydro_medium_set_eos_table(medium, count, energy, pressure, entropy, &
          temperature) result(answer) bind(c, name="vahydro_medium_set_eos_table")
        import
        type(c_ptr), value :: medium
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: energy(*)
        real(c_double), intent(in) :: pressure(*)
        type(c_ptr), value :: entropy
        real(c_double), intent(in) :: temperature(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    entropy_ptr = c_null_ptr
    if (present(entropy)) entropy_ptr = c_loc(entropy)
    answer = c_vahydro_medium_set_eos_table(medium%ptr, to_count(count), energy, pressure, &
        entropy_ptr, temperature)
  end function

  ! A constant eta/s > 0; INFINITY is free streaming.
  function vahydro_medium_set_eta_s(medium, eta_s) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    real(c_double), intent(in) :: eta_s
    integer :: answer
    interface
      function c_vahydro_medium_set_eta_s(medium, eta_s) result(answer) bind(c, &
          name="vahydro_medium_set_eta_s")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: eta_s
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_set_eta_s(medium%ptr, eta_s)
  end function

  ! eta/s > 0 at rising temperatures (GeV): straight lines between rows, constant beyond the ends.
  function vahydro_medium_set_eta_s_table(medium, count, temperature, eta_s) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    class(*), intent(in) :: count
    real(c_double), intent(in) :: temperature(*)
    real(c_double), intent(in) :: eta_s(*)
    integer :: answer
    interface
      function c_vahydro_medium_set_eta_s_table(medium, count, temperature, eta_s) result(answer) &
          bind(c, name="vahydro_medium_set_eta_s_table")
        import
        type(c_ptr), value :: medium
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: temperature(*)
        real(c_double), intent(in) :: eta_s(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_medium_set_eta_s_table(medium%ptr, to_count(count), temperature, eta_s)
  end function

  ! eta/s = max(0.01, height + slope (T - temperature)), with one slope (1/GeV) below that
  ! temperature (GeV) and another above.
  function vahydro_medium_set_eta_s_kink(medium, height, temperature, low_slope, high_slope) &
      result(answer)
    type(vahydro_medium), intent(inout) :: medium
    real(c_double), intent(in) :: height
    real(c_double), intent(in) :: temperature
    real(c_double), intent(in) :: low_slope
    real(c_double), intent(in) :: high_slope
    integer :: answer
    interface
      function c_vahydro_medium_set_eta_s_kink(medium, height, temperature, low_slope, high_slope) &
          result(answer) bind(c, name="vahydro_medium_set_eta_s_kink")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: height
        real(c_double), value :: temperature
        real(c_double), value :: low_slope
        real(c_double), value :: high_slope
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_set_eta_s_kink(medium%ptr, height, temperature, low_slope, high_slope)
  end function

  ! eta/s = eta_s(T) > 0. user_data must outlive every copy of the medium.
  function vahydro_medium_set_eta_s_function(medium, eta_s, user_data) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    procedure(vahydro_temperature_function) :: eta_s
    type(c_ptr), intent(in), optional :: user_data
    integer :: answer
    type(c_ptr) :: user_data_ptr
    interface
      function c_vahydro_medium_set_eta_s_function(medium, eta_s, user_data) result(answer) &
          bind(c, name="vahydro_medium_set_eta_s_function")
        import
        type(c_ptr), value :: medium
        type(c_funptr), value :: eta_s
        type(c_ptr), value :: user_data
        integer(c_int) :: answer
      end function
    end interface
    user_data_ptr = c_null_ptr
    if (present(user_data)) user_data_ptr = user_data
    answer = c_vahydro_medium_set_eta_s_function(medium%ptr, c_funloc(eta_s), user_data_ptr)
  end function

  ! In place of eta/s, Gamma = 1 / tau_eq, with tau_eq > 0 in fm; INFINITY is free streaming.
  function vahydro_medium_set_tau_eq(medium, tau_eq) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    real(c_double), intent(in) :: tau_eq
    integer :: answer
    interface
      function c_vahydro_medium_set_tau_eq(medium, tau_eq) result(answer) bind(c, &
          name="vahydro_medium_set_tau_eq")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: tau_eq
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_set_tau_eq(medium%ptr, tau_eq)
  end function

  ! In place of eta/s, Gamma = gamma(T) >= 0 in 1/fm. user_data must outlive every copy of the
  ! medium.
  function vahydro_medium_set_gamma_function(medium, gamma, user_data) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    procedure(vahydro_temperature_function) :: gamma
    type(c_ptr), intent(in), optional :: user_data
    integer :: answer
    type(c_ptr) :: user_data_ptr
    interface
      function c_vahydro_medium_set_gamma_function(medium, gamma, user_data) result(answer) &
          bind(c, name="vahydro_medium_set_gamma_function")
        import
        type(c_ptr), value :: medium
        type(c_funptr), value :: gamma
        type(c_ptr), value :: user_data
        integer(c_int) :: answer
      end function
    end interface
    user_data_ptr = c_null_ptr
    if (present(user_data)) user_data_ptr = user_data
    answer = c_vahydro_medium_set_gamma_function(medium%ptr, c_funloc(gamma), user_data_ptr)
  end function

  ! A constant zeta/s >= 0. Zero holds Pi at 0, and with INFINITY it does not relax. No zeta/s has
  ! an effect on a conformal medium.
  function vahydro_medium_set_zeta_s(medium, zeta_s) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    real(c_double), intent(in) :: zeta_s
    integer :: answer
    interface
      function c_vahydro_medium_set_zeta_s(medium, zeta_s) result(answer) bind(c, &
          name="vahydro_medium_set_zeta_s")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: zeta_s
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_set_zeta_s(medium%ptr, zeta_s)
  end function

  ! zeta/s >= 0 at rising temperatures (GeV), read as a table of eta/s is.
  function vahydro_medium_set_zeta_s_table(medium, count, temperature, zeta_s) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    class(*), intent(in) :: count
    real(c_double), intent(in) :: temperature(*)
    real(c_double), intent(in) :: zeta_s(*)
    integer :: answer
    interface
      function c_vahydro_medium_set_zeta_s_table(medium, count, temperature, zeta_s) &
          result(answer) bind(c, name="vahydro_medium_set_zeta_s_table")
        import
        type(c_ptr), value :: medium
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: temperature(*)
        real(c_double), intent(in) :: zeta_s(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_medium_set_zeta_s_table(medium%ptr, to_count(count), temperature, zeta_s)
  end function

  ! zeta/s = height / (1 + ((T - temperature) / L)^2). L is width (1 + skew) above that
  ! temperature and width (1 - skew) below, with both in GeV and -1 < skew < 1.
  function vahydro_medium_set_zeta_s_peak(medium, height, temperature, width, skew) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    real(c_double), intent(in) :: height
    real(c_double), intent(in) :: temperature
    real(c_double), intent(in) :: width
    real(c_double), intent(in) :: skew
    integer :: answer
    interface
      function c_vahydro_medium_set_zeta_s_peak(medium, height, temperature, width, skew) &
          result(answer) bind(c, name="vahydro_medium_set_zeta_s_peak")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: height
        real(c_double), value :: temperature
        real(c_double), value :: width
        real(c_double), value :: skew
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_set_zeta_s_peak(medium%ptr, height, temperature, width, skew)
  end function

  ! zeta/s = zeta_s(T) >= 0. user_data must outlive every copy of the medium.
  function vahydro_medium_set_zeta_s_function(medium, zeta_s, user_data) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    procedure(vahydro_temperature_function) :: zeta_s
    type(c_ptr), intent(in), optional :: user_data
    integer :: answer
    type(c_ptr) :: user_data_ptr
    interface
      function c_vahydro_medium_set_zeta_s_function(medium, zeta_s, user_data) result(answer) &
          bind(c, name="vahydro_medium_set_zeta_s_function")
        import
        type(c_ptr), value :: medium
        type(c_funptr), value :: zeta_s
        type(c_ptr), value :: user_data
        integer(c_int) :: answer
      end function
    end interface
    user_data_ptr = c_null_ptr
    if (present(user_data)) user_data_ptr = user_data
    answer = c_vahydro_medium_set_zeta_s_function(medium%ptr, c_funloc(zeta_s), user_data_ptr)
  end function

  ! Goes back to no zeta/s. Then Gamma_Pi = Gamma, which is the particles' own bulk viscosity.
  function vahydro_medium_unset_zeta_s(medium) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    integer :: answer
    interface
      function c_vahydro_medium_unset_zeta_s(medium) result(answer) bind(c, &
          name="vahydro_medium_unset_zeta_s")
        import
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_unset_zeta_s(medium%ptr)
  end function

  ! The kind of equation of state; conformal for NULL.
  elemental function vahydro_medium_eos(medium) result(answer)
    type(vahydro_medium), intent(in) :: medium
    integer :: answer
    interface
      pure function c_vahydro_medium_eos(medium) result(answer) bind(c, name="vahydro_medium_eos")
        import
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_eos(medium%ptr)
  end function

  ! The effective number of degrees of freedom.
  elemental function vahydro_medium_dof(medium) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_dof(medium) result(answer) bind(c, name="vahydro_medium_dof")
        import
        type(c_ptr), value :: medium
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_dof(medium%ptr)
  end function

  ! The energy density (GeV/fm^3) at which the table of the equation of state ends and its
  ! continuation begins; INFINITY if there is no table.
  elemental function vahydro_medium_table_end(medium) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_table_end(medium) result(answer) bind(c, &
          name="vahydro_medium_table_end")
        import
        type(c_ptr), value :: medium
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_table_end(medium%ptr)
  end function

  ! The same for where the table starts; 0 if there is none.
  elemental function vahydro_medium_table_start(medium) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_table_start(medium) result(answer) bind(c, &
          name="vahydro_medium_table_start")
        import
        type(c_ptr), value :: medium
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_table_start(medium%ptr)
  end function

  ! Gamma (1/fm) at a temperature (GeV); NaN if the caller's function gives an unusable value.
  elemental function vahydro_medium_gamma(medium, temperature) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: temperature
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_gamma(medium, temperature) result(answer) bind(c, &
          name="vahydro_medium_gamma")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: temperature
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_gamma(medium%ptr, temperature)
  end function

  ! The same for Gamma_Pi. Both rates stop at 1e100, which is also what zeta = 0 gives.
  elemental function vahydro_medium_bulk_gamma(medium, temperature) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: temperature
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_bulk_gamma(medium, temperature) result(answer) bind(c, &
          name="vahydro_medium_bulk_gamma")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: temperature
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_bulk_gamma(medium%ptr, temperature)
  end function

  ! eta/s at a temperature > 0 (GeV), in whichever way Gamma was set.
  elemental function vahydro_medium_eta_s(medium, temperature) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: temperature
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_eta_s(medium, temperature) result(answer) bind(c, &
          name="vahydro_medium_eta_s")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: temperature
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_eta_s(medium%ptr, temperature)
  end function

  ! zeta/s at a temperature > 0 (GeV): that which was set, or else the particles' own.
  elemental function vahydro_medium_zeta_s(medium, temperature) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: temperature
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_zeta_s(medium, temperature) result(answer) bind(c, &
          name="vahydro_medium_zeta_s")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: temperature
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_zeta_s(medium%ptr, temperature)
  end function

  ! The energy density (GeV/fm^3) at a temperature (GeV).
  elemental function vahydro_medium_energy(medium, temperature) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: temperature
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_energy(medium, temperature) result(answer) bind(c, &
          name="vahydro_medium_energy")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: temperature
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_energy(medium%ptr, temperature)
  end function

  ! The energy density (GeV/fm^3) at an entropy density (1/fm^3).
  elemental function vahydro_medium_energy_from_entropy(medium, entropy) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: entropy
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_energy_from_entropy(medium, entropy) result(answer) bind(c, &
          name="vahydro_medium_energy_from_entropy")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: entropy
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_energy_from_entropy(medium%ptr, entropy)
  end function

  ! The temperature (GeV) at an energy density (GeV/fm^3).
  elemental function vahydro_medium_temperature(medium, energy) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: energy
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_temperature(medium, energy) result(answer) bind(c, &
          name="vahydro_medium_temperature")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: energy
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_temperature(medium%ptr, energy)
  end function

  ! The equilibrium pressure P (GeV/fm^3) at an energy density (GeV/fm^3).
  elemental function vahydro_medium_pressure(medium, energy) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: energy
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_pressure(medium, energy) result(answer) bind(c, &
          name="vahydro_medium_pressure")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: energy
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_pressure(medium%ptr, energy)
  end function

  ! The entropy density s (1/fm^3) at an energy density (GeV/fm^3).
  elemental function vahydro_medium_entropy(medium, energy) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: energy
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_entropy(medium, energy) result(answer) bind(c, &
          name="vahydro_medium_entropy")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: energy
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_entropy(medium%ptr, energy)
  end function

  ! The squared speed of sound, dP/de, at an energy density (GeV/fm^3).
  elemental function vahydro_medium_sound_speed_squared(medium, energy) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: energy
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_sound_speed_squared(medium, energy) result(answer) bind(c, &
          name="vahydro_medium_sound_speed_squared")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: energy
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_sound_speed_squared(medium%ptr, energy)
  end function

  ! The particles' mass m (GeV) at an energy density (GeV/fm^3).
  elemental function vahydro_medium_mass(medium, energy) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: energy
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_mass(medium, energy) result(answer) bind(c, &
          name="vahydro_medium_mass")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: energy
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_mass(medium%ptr, energy)
  end function

  ! The mean field B (GeV/fm^3) at an energy density (GeV/fm^3).
  elemental function vahydro_medium_mean_field(medium, energy) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: energy
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_mean_field(medium, energy) result(answer) bind(c, &
          name="vahydro_medium_mean_field")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: energy
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_mean_field(medium%ptr, energy)
  end function

  ! beta_pi = eta Gamma (GeV/fm^3) at an energy density (GeV/fm^3).
  elemental function vahydro_medium_beta_shear(medium, energy) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: energy
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_beta_shear(medium, energy) result(answer) bind(c, &
          name="vahydro_medium_beta_shear")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: energy
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_beta_shear(medium%ptr, energy)
  end function

  ! beta_Pi = zeta Gamma_Pi (GeV/fm^3) at an energy density (GeV/fm^3).
  elemental function vahydro_medium_beta_bulk(medium, energy) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: energy
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_beta_bulk(medium, energy) result(answer) bind(c, &
          name="vahydro_medium_beta_bulk")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: energy
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_beta_bulk(medium%ptr, energy)
  end function

  ! P_L/e of a start with Pi = 0 at an energy density (GeV/fm^3), where the particles' directions
  ! are those of a massless gas with the anisotropy xi > -1.
  elemental function vahydro_medium_pl_from_xi(medium, energy, xi) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: energy
    real(c_double), intent(in) :: xi
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_pl_from_xi(medium, energy, xi) result(answer) bind(c, &
          name="vahydro_medium_pl_from_xi")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: energy
        real(c_double), value :: xi
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_pl_from_xi(medium%ptr, energy, xi)
  end function

  ! P_L/e of a start with Pi = 0 at an energy density (GeV/fm^3) and a finite P_L/P_T >= 0.
  elemental function vahydro_medium_pl_from_ratio(medium, energy, pl_over_pt) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: energy
    real(c_double), intent(in) :: pl_over_pt
    real(c_double) :: answer
    interface
      pure function c_vahydro_medium_pl_from_ratio(medium, energy, pl_over_pt) result(answer) &
          bind(c, name="vahydro_medium_pl_from_ratio")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: energy
        real(c_double), value :: pl_over_pt
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_medium_pl_from_ratio(medium%ptr, energy, pl_over_pt)
  end function

  logical function has_vahydro_hadron_list(handle) result(answer)
    type(vahydro_hadron_list), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! The built-in list.
  function vahydro_hadron_list_create() result(answer)
    type(vahydro_hadron_list) :: answer
    interface
      function c_vahydro_hadron_list_create() result(answer) bind(c, &
          name="vahydro_hadron_list_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_hadron_list(c_vahydro_hadron_list_create())
  end function

  ! Releases a list.
  subroutine vahydro_hadron_list_free(list)
    type(vahydro_hadron_list), intent(inout) :: list
    interface
      subroutine c_vahydro_hadron_list_free(list) bind(c, name="vahydro_hadron_list_free")
        import
        type(c_ptr), value :: list
      end subroutine
    end interface
    call c_vahydro_hadron_list_free(list%ptr)
    list%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_hadron_list_message(list) result(answer)
    type(vahydro_hadron_list), intent(in) :: list
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_hadron_list_message(list) result(answer) bind(c, &
          name="vahydro_hadron_list_message")
        import
        type(c_ptr), value :: list
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_hadron_list_message(list%ptr))
  end function

  ! Replaces the list by a file's: either one in the layout of iS3D, iSS, MUSIC and FastReso, or
  ! SMASH's particles.txt. Only the latter takes a decays_path. If decays_path is absent, it is
  ! the same path with "decaymodes" for "particles". VAHYDRO_ADJUSTED says that branching ratios
  ! were scaled to a sum of 1, or that channels were dropped.
  function vahydro_hadron_list_read(list, path, decays_path) result(answer)
    type(vahydro_hadron_list), intent(inout) :: list
    character(len=*), intent(in) :: path
    character(len=*), intent(in), optional :: decays_path
    integer :: answer
    type(c_ptr) :: decays_path_ptr
    character(kind=c_char), allocatable, target :: decays_path_letters(:)
    interface
      function c_vahydro_hadron_list_read(list, path, decays_path) result(answer) bind(c, &
          name="vahydro_hadron_list_read")
        import
        type(c_ptr), value :: list
        character(kind=c_char), intent(in), dimension(*) :: path
        type(c_ptr), value :: decays_path
        integer(c_int) :: answer
      end function
    end interface
    if (present(decays_path)) allocate(decays_path_letters, &
        source=transfer(to_c_string(decays_path), [c_null_char]))
    decays_path_ptr = c_null_ptr
    if (present(decays_path)) decays_path_ptr = c_loc(decays_path_letters)
    answer = c_vahydro_hadron_list_read(list%ptr, to_c_string(path), decays_path_ptr)
  end function

  ! The number of species, with antiparticles.
  elemental function vahydro_hadron_list_size(list) result(answer)
    type(vahydro_hadron_list), intent(in) :: list
    integer :: answer
    interface
      pure function c_vahydro_hadron_list_size(list) result(answer) bind(c, &
          name="vahydro_hadron_list_size")
        import
        type(c_ptr), value :: list
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_hadron_list_size(list%ptr))
  end function

  ! The id of the species at an index; 0 if there is none. As in C, index counts from 0: the first
  ! has index = 0.
  elemental function vahydro_hadron_list_id(list, index) result(answer)
    type(vahydro_hadron_list), intent(in) :: list
    integer, intent(in) :: index
    integer :: answer
    interface
      pure function c_vahydro_hadron_list_id(list, index) result(answer) bind(c, &
          name="vahydro_hadron_list_id")
        import
        type(c_ptr), value :: list
        integer(c_size_t), value :: index
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_hadron_list_id(list%ptr, int(index, c_size_t))
  end function

  ! The index of the species with this id. An unknown id is a domain error.
  function vahydro_hadron_list_find(list, id, index) result(answer)
    type(vahydro_hadron_list), intent(in) :: list
    integer, intent(in) :: id
    integer, intent(out), optional :: index
    integer :: answer
    integer(c_size_t) :: index_size
    interface
      function c_vahydro_hadron_list_find(list, id, index) result(answer) bind(c, &
          name="vahydro_hadron_list_find")
        import
        type(c_ptr), value :: list
        integer(c_int), value :: id
        integer(c_size_t), intent(inout) :: index
        integer(c_int) :: answer
      end function
    end interface
    index_size = 0
    answer = c_vahydro_hadron_list_find(list%ptr, int(id, c_int), index_size)
    if (present(index)) index = from_size(index_size)
  end function

  ! The name of the species with this id, such as "K*(892)+"; empty for an unknown id.
  function vahydro_hadron_list_name(list, id) result(answer)
    type(vahydro_hadron_list), intent(in) :: list
    integer, intent(in) :: id
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_hadron_list_name(list, id) result(answer) bind(c, &
          name="vahydro_hadron_list_name")
        import
        type(c_ptr), value :: list
        integer(c_int), value :: id
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_hadron_list_name(list%ptr, int(id, c_int)))
  end function

  ! The mass (GeV), the width (GeV), the number of spin states and the number of channels of the
  ! species with this id. A stable one has no channels. Outputs that are absent are skipped.
  function vahydro_hadron_list_species(list, id, mass, width, degeneracy, channels) result(answer)
    type(vahydro_hadron_list), intent(in) :: list
    integer, intent(in) :: id
    real(c_double), intent(inout), target, optional :: mass
    real(c_double), intent(inout), target, optional :: width
    integer(c_int), intent(inout), target, optional :: degeneracy
    integer, intent(out), optional :: channels
    integer :: answer
    type(c_ptr) :: mass_ptr
    type(c_ptr) :: width_ptr
    type(c_ptr) :: degeneracy_ptr
    integer(c_size_t) :: channels_size
    interface
      function c_vahydro_hadron_list_species(list, id, mass, width, degeneracy, channels) &
          result(answer) bind(c, name="vahydro_hadron_list_species")
        import
        type(c_ptr), value :: list
        integer(c_int), value :: id
        type(c_ptr), value :: mass
        type(c_ptr), value :: width
        type(c_ptr), value :: degeneracy
        integer(c_size_t), intent(inout) :: channels
        integer(c_int) :: answer
      end function
    end interface
    mass_ptr = c_null_ptr
    if (present(mass)) mass_ptr = c_loc(mass)
    width_ptr = c_null_ptr
    if (present(width)) width_ptr = c_loc(width)
    degeneracy_ptr = c_null_ptr
    if (present(degeneracy)) degeneracy_ptr = c_loc(degeneracy)
    channels_size = 0
    answer = c_vahydro_hadron_list_species(list%ptr, int(id, c_int), mass_ptr, width_ptr, &
        degeneracy_ptr, channels_size)
    if (present(channels)) channels = from_size(channels_size)
  end function

  ! One charge of the species with this id.
  elemental function vahydro_hadron_list_charge(list, id, charge) result(answer)
    type(vahydro_hadron_list), intent(in) :: list
    integer, intent(in) :: id
    integer, intent(in) :: charge
    real(c_double) :: answer
    interface
      pure function c_vahydro_hadron_list_charge(list, id, charge) result(answer) bind(c, &
          name="vahydro_hadron_list_charge")
        import
        type(c_ptr), value :: list
        integer(c_int), value :: id
        integer(c_int), value :: charge
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_hadron_list_charge(list%ptr, int(id, c_int), int(charge, c_int))
  end function

  ! The branching ratio of its channel at an index, and the ids of the daughters, followed by
  ! zeros up to count = VAHYDRO_MAX_DAUGHTERS. Outputs that are absent are skipped. As in C, index
  ! counts from 0: the first has index = 0.
  function vahydro_hadron_list_channel(list, id, index, count, daughters, ratio) result(answer)
    type(vahydro_hadron_list), intent(in) :: list
    integer, intent(in) :: id
    integer, intent(in) :: index
    class(*), intent(in) :: count
    integer(c_int), intent(inout), target, optional :: daughters(*)
    real(c_double), intent(inout), target, optional :: ratio(*)
    integer :: answer
    type(c_ptr) :: daughters_ptr
    type(c_ptr) :: ratio_ptr
    interface
      function c_vahydro_hadron_list_channel(list, id, index, count, daughters, ratio) &
          result(answer) bind(c, name="vahydro_hadron_list_channel")
        import
        type(c_ptr), value :: list
        integer(c_int), value :: id
        integer(c_size_t), value :: index
        integer(c_size_t), value :: count
        type(c_ptr), value :: daughters
        type(c_ptr), value :: ratio
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    daughters_ptr = c_null_ptr
    if (present(daughters)) daughters_ptr = c_loc(daughters)
    ratio_ptr = c_null_ptr
    if (present(ratio)) ratio_ptr = c_loc(ratio)
    answer = c_vahydro_hadron_list_channel(list%ptr, int(id, c_int), int(index, c_size_t), &
        to_count(count), daughters_ptr, ratio_ptr)
  end function

  ! The energy density and pressure (GeV/fm^3) of the list's ideal gas, with quantum statistics
  ! and no chemical potentials, for 0 < temperature <= 1 GeV. Outputs that are absent are skipped.
  function vahydro_hadron_list_gas(list, temperature, energy, pressure) result(answer)
    type(vahydro_hadron_list), intent(in) :: list
    real(c_double), intent(in) :: temperature
    real(c_double), intent(inout), target, optional :: energy
    real(c_double), intent(inout), target, optional :: pressure
    integer :: answer
    type(c_ptr) :: energy_ptr
    type(c_ptr) :: pressure_ptr
    interface
      function c_vahydro_hadron_list_gas(list, temperature, energy, pressure) result(answer) &
          bind(c, name="vahydro_hadron_list_gas")
        import
        type(c_ptr), value :: list
        real(c_double), value :: temperature
        type(c_ptr), value :: energy
        type(c_ptr), value :: pressure
        integer(c_int) :: answer
      end function
    end interface
    energy_ptr = c_null_ptr
    if (present(energy)) energy_ptr = c_loc(energy)
    pressure_ptr = c_null_ptr
    if (present(pressure)) pressure_ptr = c_loc(pressure)
    answer = c_vahydro_hadron_list_gas(list%ptr, temperature, energy_ptr, pressure_ptr)
  end function

  ! The density (1/fm^3) of each of the count = size species in that gas, by index.
  function vahydro_hadron_list_densities(list, temperature, count, densities) result(answer)
    type(vahydro_hadron_list), intent(in) :: list
    real(c_double), intent(in) :: temperature
    class(*), intent(in) :: count
    real(c_double), intent(inout) :: densities(*)
    integer :: answer
    interface
      function c_vahydro_hadron_list_densities(list, temperature, count, densities) result(answer) &
          bind(c, name="vahydro_hadron_list_densities")
        import
        type(c_ptr), value :: list
        real(c_double), value :: temperature
        integer(c_size_t), value :: count
        real(c_double), intent(inout) :: densities(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_hadron_list_densities(list%ptr, temperature, to_count(count), densities)
  end function

  ! From finite numbers of each of the count = size species, by index, to their mean numbers after
  ! all decays. The two arrays may be the same.
  function vahydro_hadron_list_feed_down(list, count, before, after) result(answer)
    type(vahydro_hadron_list), intent(in) :: list
    class(*), intent(in) :: count
    real(c_double), intent(in) :: before(*)
    real(c_double), intent(inout) :: after(*)
    integer :: answer
    interface
      function c_vahydro_hadron_list_feed_down(list, count, before, after) result(answer) bind(c, &
          name="vahydro_hadron_list_feed_down")
        import
        type(c_ptr), value :: list
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: before(*)
        real(c_double), intent(inout) :: after(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_hadron_list_feed_down(list%ptr, to_count(count), before, after)
  end function

  ! Gives a medium the equation of state qcd: the list's gas below T = 0.165 GeV, joined to
  ! HotQCD's above 0.2 GeV. If list is absent, it is the built-in one.
  function vahydro_medium_set_qcd(medium, list) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    type(vahydro_hadron_list), intent(in), optional :: list
    integer :: answer
    type(c_ptr) :: list_ptr
    interface
      function c_vahydro_medium_set_qcd(medium, list) result(answer) bind(c, &
          name="vahydro_medium_set_qcd")
        import
        type(c_ptr), value :: medium
        type(c_ptr), value :: list
        integer(c_int) :: answer
      end function
    end interface
    list_ptr = c_null_ptr
    if (present(list)) list_ptr = list%ptr
    answer = c_vahydro_medium_set_qcd(medium%ptr, list_ptr)
  end function

  ! The transport coefficient lambda(xi) of the (0+1)d equations; 38/21 at xi = 0.
  elemental function vahydro_lambda(xi) result(answer)
    real(c_double), intent(in) :: xi
    real(c_double) :: answer
    interface
      pure function c_vahydro_lambda(xi) result(answer) bind(c, name="vahydro_lambda")
        import
        real(c_double), value :: xi
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_lambda(xi)
  end function

  ! The array form of vahydro_lambda.
  function vahydro_lambda_array(count, xi, lambda) result(answer)
    class(*), intent(in) :: count
    real(c_double), intent(in) :: xi(*)
    real(c_double), intent(inout), target, optional :: lambda(*)
    integer :: answer
    type(c_ptr) :: lambda_ptr
    interface
      function c_vahydro_lambda_array(count, xi, lambda) result(answer) bind(c, &
          name="vahydro_lambda_array")
        import
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: xi(*)
        type(c_ptr), value :: lambda
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    lambda_ptr = c_null_ptr
    if (present(lambda)) lambda_ptr = c_loc(lambda)
    answer = c_vahydro_lambda_array(to_count(count), xi, lambda_ptr)
  end function

  ! The closure's coefficients for -1 < xi < inf. l0 and q0 are P_L/e and Q/e of the Romatschke-
  ! Strickland distribution. A residual stress pi = e l0 - P_L adds (a2 - a0/9) pi to Q and (2 +
  ! a0/3 + a2) pi to B.
  function vahydro_closure_from_xi(count, xi, l0, q0, kappa, a0, a2) result(answer)
    class(*), intent(in) :: count
    real(c_double), intent(in) :: xi(*)
    real(c_double), intent(inout), target, optional :: l0(*)
    real(c_double), intent(inout), target, optional :: q0(*)
    real(c_double), intent(inout), target, optional :: kappa(*)
    real(c_double), intent(inout), target, optional :: a0(*)
    real(c_double), intent(inout), target, optional :: a2(*)
    integer :: answer
    type(c_ptr) :: l0_ptr
    type(c_ptr) :: q0_ptr
    type(c_ptr) :: kappa_ptr
    type(c_ptr) :: a0_ptr
    type(c_ptr) :: a2_ptr
    interface
      function c_vahydro_closure_from_xi(count, xi, l0, q0, kappa, a0, a2) result(answer) bind(c, &
          name="vahydro_closure_from_xi")
        import
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: xi(*)
        type(c_ptr), value :: l0
        type(c_ptr), value :: q0
        type(c_ptr), value :: kappa
        type(c_ptr), value :: a0
        type(c_ptr), value :: a2
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    l0_ptr = c_null_ptr
    if (present(l0)) l0_ptr = c_loc(l0)
    q0_ptr = c_null_ptr
    if (present(q0)) q0_ptr = c_loc(q0)
    kappa_ptr = c_null_ptr
    if (present(kappa)) kappa_ptr = c_loc(kappa)
    a0_ptr = c_null_ptr
    if (present(a0)) a0_ptr = c_loc(a0)
    a2_ptr = c_null_ptr
    if (present(a2)) a2_ptr = c_loc(a2)
    answer = c_vahydro_closure_from_xi(to_count(count), xi, l0_ptr, q0_ptr, kappa_ptr, a0_ptr, &
        a2_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_closure_from_xi_one(xi, l0, q0, kappa, a0, a2) result(answer)
    real(c_double), intent(in) :: xi
    real(c_double), intent(inout), target, optional :: l0
    real(c_double), intent(inout), target, optional :: q0
    real(c_double), intent(inout), target, optional :: kappa
    real(c_double), intent(inout), target, optional :: a0
    real(c_double), intent(inout), target, optional :: a2
    integer :: answer
    type(c_ptr) :: l0_ptr
    type(c_ptr) :: q0_ptr
    type(c_ptr) :: kappa_ptr
    type(c_ptr) :: a0_ptr
    type(c_ptr) :: a2_ptr
    interface
      function c_vahydro_closure_from_xi(count, xi, l0, q0, kappa, a0, a2) result(answer) bind(c, &
          name="vahydro_closure_from_xi")
        import
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: xi(*)
        type(c_ptr), value :: l0
        type(c_ptr), value :: q0
        type(c_ptr), value :: kappa
        type(c_ptr), value :: a0
        type(c_ptr), value :: a2
        integer(c_int) :: answer
      end function
    end interface
    l0_ptr = c_null_ptr
    if (present(l0)) l0_ptr = c_loc(l0)
    q0_ptr = c_null_ptr
    if (present(q0)) q0_ptr = c_loc(q0)
    kappa_ptr = c_null_ptr
    if (present(kappa)) kappa_ptr = c_loc(kappa)
    a0_ptr = c_null_ptr
    if (present(a0)) a0_ptr = c_loc(a0)
    a2_ptr = c_null_ptr
    if (present(a2)) a2_ptr = c_loc(a2)
    answer = c_vahydro_closure_from_xi(1_c_size_t, [xi], l0_ptr, q0_ptr, kappa_ptr, a0_ptr, a2_ptr)
  end function

  ! The closure with pressure matching, for 0 < pl_over_e < 1.
  function vahydro_closure_from_pl_over_e(count, pl_over_e, q_over_e, b_over_e, kappa) &
      result(answer)
    class(*), intent(in) :: count
    real(c_double), intent(in) :: pl_over_e(*)
    real(c_double), intent(inout), target, optional :: q_over_e(*)
    real(c_double), intent(inout), target, optional :: b_over_e(*)
    real(c_double), intent(inout), target, optional :: kappa(*)
    integer :: answer
    type(c_ptr) :: q_over_e_ptr
    type(c_ptr) :: b_over_e_ptr
    type(c_ptr) :: kappa_ptr
    interface
      function c_vahydro_closure_from_pl_over_e(count, pl_over_e, q_over_e, b_over_e, kappa) &
          result(answer) bind(c, name="vahydro_closure_from_pl_over_e")
        import
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: pl_over_e(*)
        type(c_ptr), value :: q_over_e
        type(c_ptr), value :: b_over_e
        type(c_ptr), value :: kappa
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    q_over_e_ptr = c_null_ptr
    if (present(q_over_e)) q_over_e_ptr = c_loc(q_over_e)
    b_over_e_ptr = c_null_ptr
    if (present(b_over_e)) b_over_e_ptr = c_loc(b_over_e)
    kappa_ptr = c_null_ptr
    if (present(kappa)) kappa_ptr = c_loc(kappa)
    answer = c_vahydro_closure_from_pl_over_e(to_count(count), pl_over_e, q_over_e_ptr, &
        b_over_e_ptr, kappa_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_closure_from_pl_over_e_one(pl_over_e, q_over_e, b_over_e, kappa) result(answer)
    real(c_double), intent(in) :: pl_over_e
    real(c_double), intent(inout), target, optional :: q_over_e
    real(c_double), intent(inout), target, optional :: b_over_e
    real(c_double), intent(inout), target, optional :: kappa
    integer :: answer
    type(c_ptr) :: q_over_e_ptr
    type(c_ptr) :: b_over_e_ptr
    type(c_ptr) :: kappa_ptr
    interface
      function c_vahydro_closure_from_pl_over_e(count, pl_over_e, q_over_e, b_over_e, kappa) &
          result(answer) bind(c, name="vahydro_closure_from_pl_over_e")
        import
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: pl_over_e(*)
        type(c_ptr), value :: q_over_e
        type(c_ptr), value :: b_over_e
        type(c_ptr), value :: kappa
        integer(c_int) :: answer
      end function
    end interface
    q_over_e_ptr = c_null_ptr
    if (present(q_over_e)) q_over_e_ptr = c_loc(q_over_e)
    b_over_e_ptr = c_null_ptr
    if (present(b_over_e)) b_over_e_ptr = c_loc(b_over_e)
    kappa_ptr = c_null_ptr
    if (present(kappa)) kappa_ptr = c_loc(kappa)
    answer = c_vahydro_closure_from_pl_over_e(1_c_size_t, [pl_over_e], q_over_e_ptr, b_over_e_ptr, &
        kappa_ptr)
  end function

  ! The closure with number matching, for 0 < pl_over_e < 1 and n_over_neq > 0. It takes xi > 0
  ! where P_L < e/3, xi < 0 elsewhere, and xi = 0 where n >= n_eq.
  function vahydro_closure_from_n_over_neq(count, pl_over_e, n_over_neq, q_over_e, b_over_e, &
      kappa) result(answer)
    class(*), intent(in) :: count
    real(c_double), intent(in) :: pl_over_e(*)
    real(c_double), intent(in) :: n_over_neq(*)
    real(c_double), intent(inout), target, optional :: q_over_e(*)
    real(c_double), intent(inout), target, optional :: b_over_e(*)
    real(c_double), intent(inout), target, optional :: kappa(*)
    integer :: answer
    type(c_ptr) :: q_over_e_ptr
    type(c_ptr) :: b_over_e_ptr
    type(c_ptr) :: kappa_ptr
    interface
      function c_vahydro_closure_from_n_over_neq(count, pl_over_e, n_over_neq, q_over_e, b_over_e, &
          kappa) result(answer) bind(c, name="vahydro_closure_from_n_over_neq")
        import
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: pl_over_e(*)
        real(c_double), intent(in) :: n_over_neq(*)
        type(c_ptr), value :: q_over_e
        type(c_ptr), value :: b_over_e
        type(c_ptr), value :: kappa
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    q_over_e_ptr = c_null_ptr
    if (present(q_over_e)) q_over_e_ptr = c_loc(q_over_e)
    b_over_e_ptr = c_null_ptr
    if (present(b_over_e)) b_over_e_ptr = c_loc(b_over_e)
    kappa_ptr = c_null_ptr
    if (present(kappa)) kappa_ptr = c_loc(kappa)
    answer = c_vahydro_closure_from_n_over_neq(to_count(count), pl_over_e, n_over_neq, &
        q_over_e_ptr, b_over_e_ptr, kappa_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_closure_from_n_over_neq_one(pl_over_e, n_over_neq, q_over_e, b_over_e, kappa) &
      result(answer)
    real(c_double), intent(in) :: pl_over_e
    real(c_double), intent(in) :: n_over_neq
    real(c_double), intent(inout), target, optional :: q_over_e
    real(c_double), intent(inout), target, optional :: b_over_e
    real(c_double), intent(inout), target, optional :: kappa
    integer :: answer
    type(c_ptr) :: q_over_e_ptr
    type(c_ptr) :: b_over_e_ptr
    type(c_ptr) :: kappa_ptr
    interface
      function c_vahydro_closure_from_n_over_neq(count, pl_over_e, n_over_neq, q_over_e, b_over_e, &
          kappa) result(answer) bind(c, name="vahydro_closure_from_n_over_neq")
        import
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: pl_over_e(*)
        real(c_double), intent(in) :: n_over_neq(*)
        type(c_ptr), value :: q_over_e
        type(c_ptr), value :: b_over_e
        type(c_ptr), value :: kappa
        integer(c_int) :: answer
      end function
    end interface
    q_over_e_ptr = c_null_ptr
    if (present(q_over_e)) q_over_e_ptr = c_loc(q_over_e)
    b_over_e_ptr = c_null_ptr
    if (present(b_over_e)) b_over_e_ptr = c_loc(b_over_e)
    kappa_ptr = c_null_ptr
    if (present(kappa)) kappa_ptr = c_loc(kappa)
    answer = c_vahydro_closure_from_n_over_neq(1_c_size_t, [pl_over_e], [n_over_neq], &
        q_over_e_ptr, b_over_e_ptr, kappa_ptr)
  end function

  ! The transport coefficients of each state, with the errors of vahydro_gas_response.
  function vahydro_gas_transport(gas, ansatz, count, states, coefficients) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    class(*), intent(in) :: count
    type(vahydro_rs_state), intent(in) :: states(*)
    type(vahydro_transport), intent(inout), target, optional :: coefficients(*)
    integer :: answer
    type(c_ptr) :: coefficients_ptr
    interface
      function c_vahydro_gas_transport(gas, ansatz, count, states, coefficients) result(answer) &
          bind(c, name="vahydro_gas_transport")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(c_ptr), value :: coefficients
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    coefficients_ptr = c_null_ptr
    if (present(coefficients)) coefficients_ptr = c_loc(coefficients)
    answer = c_vahydro_gas_transport(gas%ptr, int(ansatz, c_int), to_count(count), states, &
        coefficients_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_transport_one(gas, ansatz, states, coefficients) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    type(vahydro_rs_state), intent(in) :: states
    type(vahydro_transport), intent(inout), target, optional :: coefficients
    integer :: answer
    type(c_ptr) :: coefficients_ptr
    interface
      function c_vahydro_gas_transport(gas, ansatz, count, states, coefficients) result(answer) &
          bind(c, name="vahydro_gas_transport")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(c_ptr), value :: coefficients
        integer(c_int) :: answer
      end function
    end interface
    coefficients_ptr = c_null_ptr
    if (present(coefficients)) coefficients_ptr = c_loc(coefficients)
    answer = c_vahydro_gas_transport(gas%ptr, int(ansatz, c_int), 1_c_size_t, [states], &
        coefficients_ptr)
  end function

  ! The driving terms and the tau coefficients. For massless bosons at mu = 0, any derivative of
  ! mu but 0 gets VAHYDRO_ERR_DIVERGENT.
  function vahydro_gas_forces(gas, ansatz, count, states, gradients, forces) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    class(*), intent(in) :: count
    type(vahydro_rs_state), intent(in) :: states(*)
    type(vahydro_gradients), intent(in) :: gradients(*)
    type(vahydro_forces), intent(inout), target, optional :: forces(*)
    integer :: answer
    type(c_ptr) :: forces_ptr
    interface
      function c_vahydro_gas_forces(gas, ansatz, count, states, gradients, forces) result(answer) &
          bind(c, name="vahydro_gas_forces")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(vahydro_gradients), intent(in) :: gradients(*)
        type(c_ptr), value :: forces
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    forces_ptr = c_null_ptr
    if (present(forces)) forces_ptr = c_loc(forces)
    answer = c_vahydro_gas_forces(gas%ptr, int(ansatz, c_int), to_count(count), states, gradients, &
        forces_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_forces_one(gas, ansatz, states, gradients, forces) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    type(vahydro_rs_state), intent(in) :: states
    type(vahydro_gradients), intent(in) :: gradients
    type(vahydro_forces), intent(inout), target, optional :: forces
    integer :: answer
    type(c_ptr) :: forces_ptr
    interface
      function c_vahydro_gas_forces(gas, ansatz, count, states, gradients, forces) result(answer) &
          bind(c, name="vahydro_gas_forces")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(vahydro_gradients), intent(in) :: gradients(*)
        type(c_ptr), value :: forces
        integer(c_int) :: answer
      end function
    end interface
    forces_ptr = c_null_ptr
    if (present(forces)) forces_ptr = c_loc(forces)
    answer = c_vahydro_gas_forces(gas%ptr, int(ansatz, c_int), 1_c_size_t, [states], [gradients], &
        forces_ptr)
  end function

  ! D Pi, D V and D pi, in the residuals' units per fm. Collisions relax f at the rate gamma
  ! (1/fm) towards an equilibrium whose pressure is p_eq (GeV/fm^3). If gamma is absent there are
  ! none, and p_eq is not read. A residual that delta f cannot carry gets the rate 0. The statuses
  ! are those of vahydro_gas_invert and vahydro_gas_forces.
  function vahydro_gas_relaxation(gas, ansatz, count, states, residuals, gradients, gamma, p_eq, &
      rates) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    class(*), intent(in) :: count
    type(vahydro_rs_state), intent(in) :: states(*)
    type(vahydro_residuals), intent(in) :: residuals(*)
    type(vahydro_gradients), intent(in) :: gradients(*)
    real(c_double), intent(in), target, optional :: gamma(*)
    real(c_double), intent(in), target, optional :: p_eq(*)
    type(vahydro_residuals), intent(inout), target, optional :: rates(*)
    integer :: answer
    type(c_ptr) :: gamma_ptr
    type(c_ptr) :: p_eq_ptr
    type(c_ptr) :: rates_ptr
    interface
      function c_vahydro_gas_relaxation(gas, ansatz, count, states, residuals, gradients, gamma, &
          p_eq, rates) result(answer) bind(c, name="vahydro_gas_relaxation")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(vahydro_residuals), intent(in) :: residuals(*)
        type(vahydro_gradients), intent(in) :: gradients(*)
        type(c_ptr), value :: gamma
        type(c_ptr), value :: p_eq
        type(c_ptr), value :: rates
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    gamma_ptr = c_null_ptr
    if (present(gamma)) gamma_ptr = c_loc(gamma)
    p_eq_ptr = c_null_ptr
    if (present(p_eq)) p_eq_ptr = c_loc(p_eq)
    rates_ptr = c_null_ptr
    if (present(rates)) rates_ptr = c_loc(rates)
    answer = c_vahydro_gas_relaxation(gas%ptr, int(ansatz, c_int), to_count(count), states, &
        residuals, gradients, gamma_ptr, p_eq_ptr, rates_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_relaxation_one(gas, ansatz, states, residuals, gradients, gamma, p_eq, &
      rates) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    type(vahydro_rs_state), intent(in) :: states
    type(vahydro_residuals), intent(in) :: residuals
    type(vahydro_gradients), intent(in) :: gradients
    real(c_double), intent(in), target, optional :: gamma
    real(c_double), intent(in), target, optional :: p_eq
    type(vahydro_residuals), intent(inout), target, optional :: rates
    integer :: answer
    type(c_ptr) :: gamma_ptr
    type(c_ptr) :: p_eq_ptr
    type(c_ptr) :: rates_ptr
    interface
      function c_vahydro_gas_relaxation(gas, ansatz, count, states, residuals, gradients, gamma, &
          p_eq, rates) result(answer) bind(c, name="vahydro_gas_relaxation")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_rs_state), intent(in) :: states(*)
        type(vahydro_residuals), intent(in) :: residuals(*)
        type(vahydro_gradients), intent(in) :: gradients(*)
        type(c_ptr), value :: gamma
        type(c_ptr), value :: p_eq
        type(c_ptr), value :: rates
        integer(c_int) :: answer
      end function
    end interface
    gamma_ptr = c_null_ptr
    if (present(gamma)) gamma_ptr = c_loc(gamma)
    p_eq_ptr = c_null_ptr
    if (present(p_eq)) p_eq_ptr = c_loc(p_eq)
    rates_ptr = c_null_ptr
    if (present(rates)) rates_ptr = c_loc(rates)
    answer = c_vahydro_gas_relaxation(gas%ptr, int(ansatz, c_int), 1_c_size_t, [states], &
        [residuals], [gradients], gamma_ptr, p_eq_ptr, rates_ptr)
  end function

  ! The same for the fluids and equilibria that vahydro_gas_decompose returns. If gamma is absent
  ! there are no collisions, and equilibria is not read.
  function vahydro_gas_relax_fluids(gas, ansatz, count, fluids, gradients, gamma, equilibria, &
      rates) result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    class(*), intent(in) :: count
    type(vahydro_fluid), intent(in) :: fluids(*)
    type(vahydro_gradients), intent(in) :: gradients(*)
    real(c_double), intent(in), target, optional :: gamma(*)
    type(vahydro_equilibrium), intent(in), target, optional :: equilibria(*)
    type(vahydro_residuals), intent(inout), target, optional :: rates(*)
    integer :: answer
    type(c_ptr) :: gamma_ptr
    type(c_ptr) :: equilibria_ptr
    type(c_ptr) :: rates_ptr
    interface
      function c_vahydro_gas_relax_fluids(gas, ansatz, count, fluids, gradients, gamma, &
          equilibria, rates) result(answer) bind(c, name="vahydro_gas_relax_fluids")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_fluid), intent(in) :: fluids(*)
        type(vahydro_gradients), intent(in) :: gradients(*)
        type(c_ptr), value :: gamma
        type(c_ptr), value :: equilibria
        type(c_ptr), value :: rates
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    gamma_ptr = c_null_ptr
    if (present(gamma)) gamma_ptr = c_loc(gamma)
    equilibria_ptr = c_null_ptr
    if (present(equilibria)) equilibria_ptr = c_loc(equilibria)
    rates_ptr = c_null_ptr
    if (present(rates)) rates_ptr = c_loc(rates)
    answer = c_vahydro_gas_relax_fluids(gas%ptr, int(ansatz, c_int), to_count(count), fluids, &
        gradients, gamma_ptr, equilibria_ptr, rates_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gas_relax_fluids_one(gas, ansatz, fluids, gradients, gamma, equilibria, rates) &
      result(answer)
    type(vahydro_gas), intent(in) :: gas
    integer, intent(in) :: ansatz
    type(vahydro_fluid), intent(in) :: fluids
    type(vahydro_gradients), intent(in) :: gradients
    real(c_double), intent(in), target, optional :: gamma
    type(vahydro_equilibrium), intent(in), target, optional :: equilibria
    type(vahydro_residuals), intent(inout), target, optional :: rates
    integer :: answer
    type(c_ptr) :: gamma_ptr
    type(c_ptr) :: equilibria_ptr
    type(c_ptr) :: rates_ptr
    interface
      function c_vahydro_gas_relax_fluids(gas, ansatz, count, fluids, gradients, gamma, &
          equilibria, rates) result(answer) bind(c, name="vahydro_gas_relax_fluids")
        import
        type(c_ptr), value :: gas
        integer(c_int), value :: ansatz
        integer(c_size_t), value :: count
        type(vahydro_fluid), intent(in) :: fluids(*)
        type(vahydro_gradients), intent(in) :: gradients(*)
        type(c_ptr), value :: gamma
        type(c_ptr), value :: equilibria
        type(c_ptr), value :: rates
        integer(c_int) :: answer
      end function
    end interface
    gamma_ptr = c_null_ptr
    if (present(gamma)) gamma_ptr = c_loc(gamma)
    equilibria_ptr = c_null_ptr
    if (present(equilibria)) equilibria_ptr = c_loc(equilibria)
    rates_ptr = c_null_ptr
    if (present(rates)) rates_ptr = c_loc(rates)
    answer = c_vahydro_gas_relax_fluids(gas%ptr, int(ansatz, c_int), 1_c_size_t, [fluids], &
        [gradients], gamma_ptr, equilibria_ptr, rates_ptr)
  end function

  logical function has_vahydro_host(handle) result(answer)
    type(vahydro_host), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! A new host, with the default medium, pressure matching, and each cell's components together.
  function vahydro_host_create() result(answer)
    type(vahydro_host) :: answer
    interface
      function c_vahydro_host_create() result(answer) bind(c, name="vahydro_host_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_host(c_vahydro_host_create())
  end function

  ! Releases a host.
  subroutine vahydro_host_free(host)
    type(vahydro_host), intent(inout) :: host
    interface
      subroutine c_vahydro_host_free(host) bind(c, name="vahydro_host_free")
        import
        type(c_ptr), value :: host
      end subroutine
    end interface
    call c_vahydro_host_free(host%ptr)
    host%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_host_message(host) result(answer)
    type(vahydro_host), intent(in) :: host
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_host_message(host) result(answer) bind(c, name="vahydro_host_message")
        import
        type(c_ptr), value :: host
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_host_message(host%ptr))
  end function

  ! The medium.
  function vahydro_host_set_medium(host, medium) result(answer)
    type(vahydro_host), intent(inout) :: host
    type(vahydro_medium), intent(in) :: medium
    integer :: answer
    interface
      function c_vahydro_host_set_medium(host, medium) result(answer) bind(c, &
          name="vahydro_host_set_medium")
        import
        type(c_ptr), value :: host
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_host_set_medium(host%ptr, medium%ptr)
  end function

  ! How xi is fixed. Number matching needs a conformal medium and two dimensions.
  function vahydro_host_set_matching(host, matching) result(answer)
    type(vahydro_host), intent(inout) :: host
    integer, intent(in) :: matching
    integer :: answer
    interface
      function c_vahydro_host_set_matching(host, matching) result(answer) bind(c, &
          name="vahydro_host_set_matching")
        import
        type(c_ptr), value :: host
        integer(c_int), value :: matching
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_host_set_matching(host%ptr, int(matching, c_int))
  end function

  ! 2, the default, is boost-invariant flow; 3 adds eta.
  function vahydro_host_set_dimensions(host, dimensions) result(answer)
    type(vahydro_host), intent(inout) :: host
    integer, intent(in) :: dimensions
    integer :: answer
    interface
      function c_vahydro_host_set_dimensions(host, dimensions) result(answer) bind(c, &
          name="vahydro_host_set_dimensions")
        import
        type(c_ptr), value :: host
        integer(c_int), value :: dimensions
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_host_set_dimensions(host%ptr, int(dimensions, c_int))
  end function

  ! Component k of cell i, in every array of this kind, is at i cell_stride + k component_stride,
  ! counted in doubles. Both are at least 1. Here i counts from 0.
  function vahydro_host_set_strides(host, array, cell_stride, component_stride) result(answer)
    type(vahydro_host), intent(inout) :: host
    integer, intent(in) :: array
    integer, intent(in) :: cell_stride
    integer, intent(in) :: component_stride
    integer :: answer
    interface
      function c_vahydro_host_set_strides(host, array, cell_stride, component_stride) &
          result(answer) bind(c, name="vahydro_host_set_strides")
        import
        type(c_ptr), value :: host
        integer(c_int), value :: array
        integer(c_size_t), value :: cell_stride
        integer(c_size_t), value :: component_stride
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_host_set_strides(host%ptr, int(array, c_int), int(cell_stride, c_size_t), &
        int(component_stride, c_size_t))
  end function

  ! The number of components of a cell in this kind of array; 0 for an unknown kind.
  elemental function vahydro_host_components(host, array) result(answer)
    type(vahydro_host), intent(in) :: host
    integer, intent(in) :: array
    integer :: answer
    interface
      pure function c_vahydro_host_components(host, array) result(answer) bind(c, &
          name="vahydro_host_components")
        import
        type(c_ptr), value :: host
        integer(c_int), value :: array
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_host_components(host%ptr, int(array, c_int)))
  end function

  ! The conserved variables of a state.
  function vahydro_host_conserve(host, tau, count, state, conserved) result(answer)
    type(vahydro_host), intent(in) :: host
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: state(*)
    real(c_double), intent(inout), target, optional :: conserved(*)
    integer :: answer
    type(c_ptr) :: conserved_ptr
    interface
      function c_vahydro_host_conserve(host, tau, count, state, conserved) result(answer) bind(c, &
          name="vahydro_host_conserve")
        import
        type(c_ptr), value :: host
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: state(*)
        type(c_ptr), value :: conserved
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    conserved_ptr = c_null_ptr
    if (present(conserved)) conserved_ptr = c_loc(conserved)
    answer = c_vahydro_host_conserve(host%ptr, tau, to_count(count), state, conserved_ptr)
  end function

  ! Recovers e and u. A cell with T^{tau tau} < 1e-10 GeV/fm^3, or negative, becomes vacuum, and a
  ! momentum above 0.99995 T^{tau tau} is cut to that.
  function vahydro_host_recover(host, tau, count, conserved, state) result(answer)
    type(vahydro_host), intent(in) :: host
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: conserved(*)
    real(c_double), intent(inout), target, optional :: state(*)
    integer :: answer
    type(c_ptr) :: state_ptr
    interface
      function c_vahydro_host_recover(host, tau, count, conserved, state) result(answer) bind(c, &
          name="vahydro_host_recover")
        import
        type(c_ptr), value :: host
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: conserved(*)
        type(c_ptr), value :: state
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    state_ptr = c_null_ptr
    if (present(state)) state_ptr = c_loc(state)
    answer = c_vahydro_host_recover(host%ptr, tau, to_count(count), conserved, state_ptr)
  end function

  ! The same for a host that evolves the lab-frame pi^{mu nu}, a tensor, in place of the ratios of
  ! the shear, which are not read from `conserved`.
  function vahydro_host_recover_with_shear(host, tau, count, conserved, shear, state) result(answer)
    type(vahydro_host), intent(in) :: host
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: conserved(*)
    real(c_double), intent(in) :: shear(*)
    real(c_double), intent(inout), target, optional :: state(*)
    integer :: answer
    type(c_ptr) :: state_ptr
    interface
      function c_vahydro_host_recover_with_shear(host, tau, count, conserved, shear, state) &
          result(answer) bind(c, name="vahydro_host_recover_with_shear")
        import
        type(c_ptr), value :: host
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: conserved(*)
        real(c_double), intent(in) :: shear(*)
        type(c_ptr), value :: state
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    state_ptr = c_null_ptr
    if (present(state)) state_ptr = c_loc(state)
    answer = c_vahydro_host_recover_with_shear(host%ptr, tau, to_count(count), conserved, shear, &
        state_ptr)
  end function

  ! Brings the ratios into the region where the equations are well posed, at fixed e and u.
  ! Returns VAHYDRO_ADJUSTED if that changed any.
  function vahydro_host_limit(host, count, state, limited_state) result(answer)
    type(vahydro_host), intent(in) :: host
    class(*), intent(in) :: count
    real(c_double), intent(in) :: state(*)
    real(c_double), intent(inout), target, optional :: limited_state(*)
    integer :: answer
    type(c_ptr) :: limited_state_ptr
    interface
      function c_vahydro_host_limit(host, count, state, limited_state) result(answer) bind(c, &
          name="vahydro_host_limit")
        import
        type(c_ptr), value :: host
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: state(*)
        type(c_ptr), value :: limited_state
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    limited_state_ptr = c_null_ptr
    if (present(limited_state)) limited_state_ptr = c_loc(limited_state)
    answer = c_vahydro_host_limit(host%ptr, to_count(count), state, limited_state_ptr)
  end function

  ! The flux of tau T^{tau mu} along an axis, and the extreme characteristic speeds; along eta
  ! they are T^{z mu} and d eta/d tau. The only sources are -T^{zz} for the energy, which is -P_L
  ! in two dimensions, and -T^{tau z} for the momentum along the beam.
  function vahydro_host_flux(host, axis, tau, count, state, flux, speeds) result(answer)
    type(vahydro_host), intent(in) :: host
    integer, intent(in) :: axis
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: state(*)
    real(c_double), intent(inout), target, optional :: flux(*)
    real(c_double), intent(inout), target, optional :: speeds(*)
    integer :: answer
    type(c_ptr) :: flux_ptr
    type(c_ptr) :: speeds_ptr
    interface
      function c_vahydro_host_flux(host, axis, tau, count, state, flux, speeds) result(answer) &
          bind(c, name="vahydro_host_flux")
        import
        type(c_ptr), value :: host
        integer(c_int), value :: axis
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: state(*)
        type(c_ptr), value :: flux
        type(c_ptr), value :: speeds
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    flux_ptr = c_null_ptr
    if (present(flux)) flux_ptr = c_loc(flux)
    speeds_ptr = c_null_ptr
    if (present(speeds)) speeds_ptr = c_loc(speeds)
    answer = c_vahydro_host_flux(host%ptr, int(axis, c_int), tau, to_count(count), state, &
        flux_ptr, speeds_ptr)
  end function

  ! The tensors T^{mu nu} and pi^{mu nu}, the whole traceless shear stress.
  function vahydro_host_tensors(host, tau, count, state, stress_energy, shear) result(answer)
    type(vahydro_host), intent(in) :: host
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: state(*)
    real(c_double), intent(inout), target, optional :: stress_energy(*)
    real(c_double), intent(inout), target, optional :: shear(*)
    integer :: answer
    type(c_ptr) :: stress_energy_ptr
    type(c_ptr) :: shear_ptr
    interface
      function c_vahydro_host_tensors(host, tau, count, state, stress_energy, shear) &
          result(answer) bind(c, name="vahydro_host_tensors")
        import
        type(c_ptr), value :: host
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: state(*)
        type(c_ptr), value :: stress_energy
        type(c_ptr), value :: shear
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    stress_energy_ptr = c_null_ptr
    if (present(stress_energy)) stress_energy_ptr = c_loc(stress_energy)
    shear_ptr = c_null_ptr
    if (present(shear)) shear_ptr = c_loc(shear)
    answer = c_vahydro_host_tensors(host%ptr, tau, to_count(count), state, stress_energy_ptr, &
        shear_ptr)
  end function

  ! Copies flow_state with the ratios of its shear replaced by those of the tensor pi^{mu nu},
  ! less any trace and any part along u. Returns VAHYDRO_ADJUSTED if the limiter changed any.
  function vahydro_host_from_shear(host, tau, count, flow_state, shear, state) result(answer)
    type(vahydro_host), intent(in) :: host
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: flow_state(*)
    real(c_double), intent(in) :: shear(*)
    real(c_double), intent(inout), target, optional :: state(*)
    integer :: answer
    type(c_ptr) :: state_ptr
    interface
      function c_vahydro_host_from_shear(host, tau, count, flow_state, shear, state) &
          result(answer) bind(c, name="vahydro_host_from_shear")
        import
        type(c_ptr), value :: host
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: flow_state(*)
        real(c_double), intent(in) :: shear(*)
        type(c_ptr), value :: state
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    state_ptr = c_null_ptr
    if (present(state)) state_ptr = c_loc(state)
    answer = c_vahydro_host_from_shear(host%ptr, tau, to_count(count), flow_state, shear, state_ptr)
  end function

  ! The source terms of the relaxation equations, from the host's own velocity gradient: u^mu d_mu
  ! (per fm) of each component of the state, and of the tensor pi^{mu nu}. These are plain partial
  ! derivatives, so the Christoffel terms and the turning of the frame are included.
  function vahydro_host_sources(host, tau, count, state, flow_gradient, state_rate, shear_rate) &
      result(answer)
    type(vahydro_host), intent(in) :: host
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: state(*)
    real(c_double), intent(in) :: flow_gradient(*)
    real(c_double), intent(inout), target, optional :: state_rate(*)
    real(c_double), intent(inout), target, optional :: shear_rate(*)
    integer :: answer
    type(c_ptr) :: state_rate_ptr
    type(c_ptr) :: shear_rate_ptr
    interface
      function c_vahydro_host_sources(host, tau, count, state, flow_gradient, state_rate, &
          shear_rate) result(answer) bind(c, name="vahydro_host_sources")
        import
        type(c_ptr), value :: host
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: state(*)
        real(c_double), intent(in) :: flow_gradient(*)
        type(c_ptr), value :: state_rate
        type(c_ptr), value :: shear_rate
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    state_rate_ptr = c_null_ptr
    if (present(state_rate)) state_rate_ptr = c_loc(state_rate)
    shear_rate_ptr = c_null_ptr
    if (present(shear_rate)) shear_rate_ptr = c_loc(shear_rate)
    answer = c_vahydro_host_sources(host%ptr, tau, to_count(count), state, flow_gradient, &
        state_rate_ptr, shear_rate_ptr)
  end function

  ! d/dtau (per fm) of the state at a fixed point, from its spatial gradient alone.
  function vahydro_host_rates(host, tau, count, state, state_gradient, state_rate) result(answer)
    type(vahydro_host), intent(in) :: host
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: state(*)
    real(c_double), intent(in) :: state_gradient(*)
    real(c_double), intent(inout), target, optional :: state_rate(*)
    integer :: answer
    type(c_ptr) :: state_rate_ptr
    interface
      function c_vahydro_host_rates(host, tau, count, state, state_gradient, state_rate) &
          result(answer) bind(c, name="vahydro_host_rates")
        import
        type(c_ptr), value :: host
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: state(*)
        real(c_double), intent(in) :: state_gradient(*)
        type(c_ptr), value :: state_rate
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    state_rate_ptr = c_null_ptr
    if (present(state_rate)) state_rate_ptr = c_loc(state_rate)
    answer = c_vahydro_host_rates(host%ptr, tau, to_count(count), state, state_gradient, &
        state_rate_ptr)
  end function

  ! The paper's variables, and u^mu d_mu (per fm) of each. With number matching the rates do not
  ! exist at xi = 0: such a cell gets NaN rates, and the call returns VAHYDRO_ERR_SINGULAR. They
  ! need a conformal medium and two dimensions.
  function vahydro_host_paper_rates(host, tau, count, state, state_gradient, paper, paper_rate) &
      result(answer)
    type(vahydro_host), intent(in) :: host
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: state(*)
    real(c_double), intent(in) :: state_gradient(*)
    real(c_double), intent(inout), target, optional :: paper(*)
    real(c_double), intent(inout), target, optional :: paper_rate(*)
    integer :: answer
    type(c_ptr) :: paper_ptr
    type(c_ptr) :: paper_rate_ptr
    interface
      function c_vahydro_host_paper_rates(host, tau, count, state, state_gradient, paper, &
          paper_rate) result(answer) bind(c, name="vahydro_host_paper_rates")
        import
        type(c_ptr), value :: host
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: state(*)
        real(c_double), intent(in) :: state_gradient(*)
        type(c_ptr), value :: paper
        type(c_ptr), value :: paper_rate
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    paper_ptr = c_null_ptr
    if (present(paper)) paper_ptr = c_loc(paper)
    paper_rate_ptr = c_null_ptr
    if (present(paper_rate)) paper_rate_ptr = c_loc(paper_rate)
    answer = c_vahydro_host_paper_rates(host%ptr, tau, to_count(count), state, state_gradient, &
        paper_ptr, paper_rate_ptr)
  end function

  logical function has_vahydro_bjorken(handle) result(answer)
    type(vahydro_bjorken), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  logical function has_vahydro_gubser(handle) result(answer)
    type(vahydro_gubser), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! A new solver, with the default medium and VAHYDRO_MODEL_VAHYDRO.
  function vahydro_bjorken_create() result(answer)
    type(vahydro_bjorken) :: answer
    interface
      function c_vahydro_bjorken_create() result(answer) bind(c, name="vahydro_bjorken_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_bjorken(c_vahydro_bjorken_create())
  end function

  ! Releases a solver.
  subroutine vahydro_bjorken_free(bjorken)
    type(vahydro_bjorken), intent(inout) :: bjorken
    interface
      subroutine c_vahydro_bjorken_free(bjorken) bind(c, name="vahydro_bjorken_free")
        import
        type(c_ptr), value :: bjorken
      end subroutine
    end interface
    call c_vahydro_bjorken_free(bjorken%ptr)
    bjorken%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_bjorken_message(bjorken) result(answer)
    type(vahydro_bjorken), intent(in) :: bjorken
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_bjorken_message(bjorken) result(answer) bind(c, &
          name="vahydro_bjorken_message")
        import
        type(c_ptr), value :: bjorken
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_bjorken_message(bjorken%ptr))
  end function

  ! The medium. If it is not conformal, the start needs VAHYDRO_MODEL_VAHYDRO_PL.
  function vahydro_bjorken_set_medium(bjorken, medium) result(answer)
    type(vahydro_bjorken), intent(inout) :: bjorken
    type(vahydro_medium), intent(in) :: medium
    integer :: answer
    interface
      function c_vahydro_bjorken_set_medium(bjorken, medium) result(answer) bind(c, &
          name="vahydro_bjorken_set_medium")
        import
        type(c_ptr), value :: bjorken
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_set_medium(bjorken%ptr, medium%ptr)
  end function

  ! A gas with a mass, at zero chemical potential, replaces a conformal medium's equation of
  ! state; a massless one, the default, leaves it. The start then needs VAHYDRO_MODEL_VAHYDRO_PL
  ! or VAHYDRO_MODEL_EXACT, and m/T <= 100. The medium's eta/s is that of this gas
  ! (doc/kinetic.md).
  function vahydro_bjorken_set_gas(bjorken, gas) result(answer)
    type(vahydro_bjorken), intent(inout) :: bjorken
    type(vahydro_gas), intent(in) :: gas
    integer :: answer
    interface
      function c_vahydro_bjorken_set_gas(bjorken, gas) result(answer) bind(c, &
          name="vahydro_bjorken_set_gas")
        import
        type(c_ptr), value :: bjorken
        type(c_ptr), value :: gas
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_set_gas(bjorken%ptr, gas%ptr)
  end function

  ! The model.
  function vahydro_bjorken_set_model(bjorken, model) result(answer)
    type(vahydro_bjorken), intent(inout) :: bjorken
    integer, intent(in) :: model
    integer :: answer
    interface
      function c_vahydro_bjorken_set_model(bjorken, model) result(answer) bind(c, &
          name="vahydro_bjorken_set_model")
        import
        type(c_ptr), value :: bjorken
        integer(c_int), value :: model
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_set_model(bjorken%ptr, int(model, c_int))
  end function

  ! The relative error aimed at in the results, from 1e-10 to 0.01; the default is 1e-7.
  function vahydro_bjorken_set_tolerance(bjorken, tolerance) result(answer)
    type(vahydro_bjorken), intent(inout) :: bjorken
    real(c_double), intent(in) :: tolerance
    integer :: answer
    interface
      function c_vahydro_bjorken_set_tolerance(bjorken, tolerance) result(answer) bind(c, &
          name="vahydro_bjorken_set_tolerance")
        import
        type(c_ptr), value :: bjorken
        real(c_double), value :: tolerance
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_set_tolerance(bjorken%ptr, tolerance)
  end function

  ! The run ends where it has cooled to this temperature (GeV). 0, the default, is no freeze-out.
  function vahydro_bjorken_set_freeze_temperature(bjorken, temperature) result(answer)
    type(vahydro_bjorken), intent(inout) :: bjorken
    real(c_double), intent(in) :: temperature
    integer :: answer
    interface
      function c_vahydro_bjorken_set_freeze_temperature(bjorken, temperature) result(answer) &
          bind(c, name="vahydro_bjorken_set_freeze_temperature")
        import
        type(c_ptr), value :: bjorken
        real(c_double), value :: temperature
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_set_freeze_temperature(bjorken%ptr, temperature)
  end function

  ! Begins a run at tau (fm) from f_RS with this temperature (GeV) and -1 < xi <= 1e12. Returns
  ! VAHYDRO_FROZEN_OUT if that is not above the freeze-out temperature. If it fails, an earlier
  ! run can still go on. A medium that is not conformal starts from vahydro_medium_pl_from_xi().
  function vahydro_bjorken_start(bjorken, tau, temperature, xi) result(answer)
    type(vahydro_bjorken), intent(inout) :: bjorken
    real(c_double), intent(in) :: tau
    real(c_double), intent(in) :: temperature
    real(c_double), intent(in) :: xi
    integer :: answer
    interface
      function c_vahydro_bjorken_start(bjorken, tau, temperature, xi) result(answer) bind(c, &
          name="vahydro_bjorken_start")
        import
        type(c_ptr), value :: bjorken
        real(c_double), value :: tau
        real(c_double), value :: temperature
        real(c_double), value :: xi
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_start(bjorken%ptr, tau, temperature, xi)
  end function

  ! The same from the whole P_L/P_T > 0, with no bulk pressure; not after
  ! vahydro_bjorken_set_gas() with a mass. The particles' pressures, P_L + B and P_T + B, must be
  ! positive too.
  function vahydro_bjorken_start_from_ratio(bjorken, tau, temperature, pl_over_pt) result(answer)
    type(vahydro_bjorken), intent(inout) :: bjorken
    real(c_double), intent(in) :: tau
    real(c_double), intent(in) :: temperature
    real(c_double), intent(in) :: pl_over_pt
    integer :: answer
    interface
      function c_vahydro_bjorken_start_from_ratio(bjorken, tau, temperature, pl_over_pt) &
          result(answer) bind(c, name="vahydro_bjorken_start_from_ratio")
        import
        type(c_ptr), value :: bjorken
        real(c_double), value :: tau
        real(c_double), value :: temperature
        real(c_double), value :: pl_over_pt
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_start_from_ratio(bjorken%ptr, tau, temperature, pl_over_pt)
  end function

  ! Goes forward to tau (fm), at most 1e12 times the first, or to freeze-out, where it returns
  ! VAHYDRO_FROZEN_OUT and stays. INFINITY needs a freeze-out temperature. If the integration
  ! fails, the solver keeps its last good state.
  function vahydro_bjorken_advance(bjorken, tau) result(answer)
    type(vahydro_bjorken), intent(inout) :: bjorken
    real(c_double), intent(in) :: tau
    integer :: answer
    interface
      function c_vahydro_bjorken_advance(bjorken, tau) result(answer) bind(c, &
          name="vahydro_bjorken_advance")
        import
        type(c_ptr), value :: bjorken
        real(c_double), value :: tau
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_advance(bjorken%ptr, tau)
  end function

  ! A figure of the run at the time reached; NaN before the start.
  elemental function vahydro_bjorken_observe(bjorken, quantity) result(answer)
    type(vahydro_bjorken), intent(in) :: bjorken
    integer, intent(in) :: quantity
    real(c_double) :: answer
    interface
      pure function c_vahydro_bjorken_observe(bjorken, quantity) result(answer) bind(c, &
          name="vahydro_bjorken_observe")
        import
        type(c_ptr), value :: bjorken
        integer(c_int), value :: quantity
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_observe(bjorken%ptr, int(quantity, c_int))
  end function

  ! The right-hand side of Bjorken flow, rate = d state/d tau (per fm) at tau (fm), for the state
  ! (T in GeV, P_L/e, n/n_eq). It is regular at xi = 0. VAHYDRO_MODEL_EXACT has no such form, nor
  ! has a medium that is not conformal: both get VAHYDRO_ERR_UNSUPPORTED.
  function vahydro_bjorken_rhs(medium, model, tau, state, rate) result(answer)
    type(vahydro_medium), intent(in) :: medium
    integer, intent(in) :: model
    real(c_double), intent(in) :: tau
    real(c_double), intent(in) :: state(3)
    real(c_double), intent(inout) :: rate(3)
    integer :: answer
    interface
      function c_vahydro_bjorken_rhs(medium, model, tau, state, rate) result(answer) bind(c, &
          name="vahydro_bjorken_rhs")
        import
        type(c_ptr), value :: medium
        integer(c_int), value :: model
        real(c_double), value :: tau
        real(c_double), intent(in) :: state(3)
        real(c_double), intent(inout) :: rate(3)
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_rhs(medium%ptr, int(model, c_int), tau, state, rate)
  end function

  ! The same for VAHYDRO_MODEL_VAHYDRO in the paper's variables: the state is (xi, Lambda in GeV,
  ! pi-tilde in GeV/fm^3). These equations divide by xi: |xi| < 1e-8 gets VAHYDRO_ERR_SINGULAR.
  function vahydro_bjorken_paper_rhs(medium, tau, state, rate) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: tau
    real(c_double), intent(in) :: state(3)
    real(c_double), intent(inout) :: rate(3)
    integer :: answer
    interface
      function c_vahydro_bjorken_paper_rhs(medium, tau, state, rate) result(answer) bind(c, &
          name="vahydro_bjorken_paper_rhs")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: tau
        real(c_double), intent(in) :: state(3)
        real(c_double), intent(inout) :: rate(3)
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_paper_rhs(medium%ptr, tau, state, rate)
  end function

  ! The right-hand side for any medium, with pressure matching: the state is (T in GeV, P_L/e,
  ! Pi/e), where P_L is the whole longitudinal pressure. Both relaxation rates stop at 1e12/tau,
  ! and with zeta = 0 a Pi of 0 stays so.
  function vahydro_bjorken_bulk_rhs(medium, tau, state, rate) result(answer)
    type(vahydro_medium), intent(in) :: medium
    real(c_double), intent(in) :: tau
    real(c_double), intent(in) :: state(3)
    real(c_double), intent(inout) :: rate(3)
    integer :: answer
    interface
      function c_vahydro_bjorken_bulk_rhs(medium, tau, state, rate) result(answer) bind(c, &
          name="vahydro_bjorken_bulk_rhs")
        import
        type(c_ptr), value :: medium
        real(c_double), value :: tau
        real(c_double), intent(in) :: state(3)
        real(c_double), intent(inout) :: rate(3)
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_bjorken_bulk_rhs(medium%ptr, tau, state, rate)
  end function

  ! A new solver, with the default medium and VAHYDRO_MODEL_VAHYDRO.
  function vahydro_gubser_create() result(answer)
    type(vahydro_gubser) :: answer
    interface
      function c_vahydro_gubser_create() result(answer) bind(c, name="vahydro_gubser_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_gubser(c_vahydro_gubser_create())
  end function

  ! Releases a solver.
  subroutine vahydro_gubser_free(gubser)
    type(vahydro_gubser), intent(inout) :: gubser
    interface
      subroutine c_vahydro_gubser_free(gubser) bind(c, name="vahydro_gubser_free")
        import
        type(c_ptr), value :: gubser
      end subroutine
    end interface
    call c_vahydro_gubser_free(gubser%ptr)
    gubser%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_gubser_message(gubser) result(answer)
    type(vahydro_gubser), intent(in) :: gubser
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_gubser_message(gubser) result(answer) bind(c, &
          name="vahydro_gubser_message")
        import
        type(c_ptr), value :: gubser
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_gubser_message(gubser%ptr))
  end function

  ! The medium, which must be conformal. The rate in rho is its Gamma at T = T_hat hbar c/fm,
  ! times 1 fm. Only a constant eta/s keeps the symmetry of the flow, so only then does
  ! vahydro_gubser_map() apply.
  function vahydro_gubser_set_medium(gubser, medium) result(answer)
    type(vahydro_gubser), intent(inout) :: gubser
    type(vahydro_medium), intent(in) :: medium
    integer :: answer
    interface
      function c_vahydro_gubser_set_medium(gubser, medium) result(answer) bind(c, &
          name="vahydro_gubser_set_medium")
        import
        type(c_ptr), value :: gubser
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gubser_set_medium(gubser%ptr, medium%ptr)
  end function

  ! The model.
  function vahydro_gubser_set_model(gubser, model) result(answer)
    type(vahydro_gubser), intent(inout) :: gubser
    integer, intent(in) :: model
    integer :: answer
    interface
      function c_vahydro_gubser_set_model(gubser, model) result(answer) bind(c, &
          name="vahydro_gubser_set_model")
        import
        type(c_ptr), value :: gubser
        integer(c_int), value :: model
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gubser_set_model(gubser%ptr, int(model, c_int))
  end function

  ! The relative error aimed at in the results, from 1e-10 to 0.01; the default is 1e-7.
  function vahydro_gubser_set_tolerance(gubser, tolerance) result(answer)
    type(vahydro_gubser), intent(inout) :: gubser
    real(c_double), intent(in) :: tolerance
    integer :: answer
    interface
      function c_vahydro_gubser_set_tolerance(gubser, tolerance) result(answer) bind(c, &
          name="vahydro_gubser_set_tolerance")
        import
        type(c_ptr), value :: gubser
        real(c_double), value :: tolerance
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gubser_set_tolerance(gubser%ptr, tolerance)
  end function

  ! Begins a run at -30 <= rho < 30 from f_RS with this T_hat and -1 < xi <= 1e12. If it fails, an
  ! earlier run can still go on.
  function vahydro_gubser_start(gubser, rho, t_hat, xi) result(answer)
    type(vahydro_gubser), intent(inout) :: gubser
    real(c_double), intent(in) :: rho
    real(c_double), intent(in) :: t_hat
    real(c_double), intent(in) :: xi
    integer :: answer
    interface
      function c_vahydro_gubser_start(gubser, rho, t_hat, xi) result(answer) bind(c, &
          name="vahydro_gubser_start")
        import
        type(c_ptr), value :: gubser
        real(c_double), value :: rho
        real(c_double), value :: t_hat
        real(c_double), value :: xi
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gubser_start(gubser%ptr, rho, t_hat, xi)
  end function

  ! Goes to any rho from the start to 30. The solver keeps what it has solved, so going back, or
  ! forward again, costs one interpolation. If it fails, the solver stays where it was.
  function vahydro_gubser_advance(gubser, rho) result(answer)
    type(vahydro_gubser), intent(inout) :: gubser
    real(c_double), intent(in) :: rho
    integer :: answer
    interface
      function c_vahydro_gubser_advance(gubser, rho) result(answer) bind(c, &
          name="vahydro_gubser_advance")
        import
        type(c_ptr), value :: gubser
        real(c_double), value :: rho
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_gubser_advance(gubser%ptr, rho)
  end function

  ! A figure of the run at the rho reached; NaN before the start.
  elemental function vahydro_gubser_observe(gubser, quantity) result(answer)
    type(vahydro_gubser), intent(in) :: gubser
    integer, intent(in) :: quantity
    real(c_double) :: answer
    interface
      pure function c_vahydro_gubser_observe(gubser, quantity) result(answer) bind(c, &
          name="vahydro_gubser_observe")
        import
        type(c_ptr), value :: gubser
        integer(c_int), value :: quantity
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_gubser_observe(gubser%ptr, int(quantity, c_int))
  end function

  ! rho at the time tau > 0 (fm) and the radius r >= 0 (fm), in a fireball of size 1/q (fm).
  elemental function vahydro_gubser_rho(q, tau, r) result(answer)
    real(c_double), intent(in) :: q
    real(c_double), intent(in) :: tau
    real(c_double), intent(in) :: r
    real(c_double) :: answer
    interface
      pure function c_vahydro_gubser_rho(q, tau, r) result(answer) bind(c, &
          name="vahydro_gubser_rho")
        import
        real(c_double), value :: q
        real(c_double), value :: tau
        real(c_double), value :: r
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_gubser_rho(q, tau, r)
  end function

  ! The flow of size 1/q (fm) at tau (fm), at points (x, y in fm) in any order: e in GeV/fm^3,
  ! u^x, u^y, P_L/e and n/n_eq. The traceless transverse stress is zero. No point may lie before
  ! the start in rho. It solves on as far as the points need, which allocates, and leaves the rho
  ! reached as it is. If it fails, it writes nothing.
  function vahydro_gubser_map(gubser, q, tau, count, x, y, energy, ux, uy, pl_over_e, n_over_neq) &
      result(answer)
    type(vahydro_gubser), intent(inout) :: gubser
    real(c_double), intent(in) :: q
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(in) :: y(*)
    real(c_double), intent(inout), target, optional :: energy(*)
    real(c_double), intent(inout), target, optional :: ux(*)
    real(c_double), intent(inout), target, optional :: uy(*)
    real(c_double), intent(inout), target, optional :: pl_over_e(*)
    real(c_double), intent(inout), target, optional :: n_over_neq(*)
    integer :: answer
    type(c_ptr) :: energy_ptr
    type(c_ptr) :: ux_ptr
    type(c_ptr) :: uy_ptr
    type(c_ptr) :: pl_over_e_ptr
    type(c_ptr) :: n_over_neq_ptr
    interface
      function c_vahydro_gubser_map(gubser, q, tau, count, x, y, energy, ux, uy, pl_over_e, &
          n_over_neq) result(answer) bind(c, name="vahydro_gubser_map")
        import
        type(c_ptr), value :: gubser
        real(c_double), value :: q
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: x(*)
        real(c_double), intent(in) :: y(*)
        type(c_ptr), value :: energy
        type(c_ptr), value :: ux
        type(c_ptr), value :: uy
        type(c_ptr), value :: pl_over_e
        type(c_ptr), value :: n_over_neq
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    energy_ptr = c_null_ptr
    if (present(energy)) energy_ptr = c_loc(energy)
    ux_ptr = c_null_ptr
    if (present(ux)) ux_ptr = c_loc(ux)
    uy_ptr = c_null_ptr
    if (present(uy)) uy_ptr = c_loc(uy)
    pl_over_e_ptr = c_null_ptr
    if (present(pl_over_e)) pl_over_e_ptr = c_loc(pl_over_e)
    n_over_neq_ptr = c_null_ptr
    if (present(n_over_neq)) n_over_neq_ptr = c_loc(n_over_neq)
    answer = c_vahydro_gubser_map(gubser%ptr, q, tau, to_count(count), x, y, energy_ptr, ux_ptr, &
        uy_ptr, pl_over_e_ptr, n_over_neq_ptr)
  end function

  ! The same for one element, with scalars in place of the arrays.
  function vahydro_gubser_map_one(gubser, q, tau, x, y, energy, ux, uy, pl_over_e, n_over_neq) &
      result(answer)
    type(vahydro_gubser), intent(inout) :: gubser
    real(c_double), intent(in) :: q
    real(c_double), intent(in) :: tau
    real(c_double), intent(in) :: x
    real(c_double), intent(in) :: y
    real(c_double), intent(inout), target, optional :: energy
    real(c_double), intent(inout), target, optional :: ux
    real(c_double), intent(inout), target, optional :: uy
    real(c_double), intent(inout), target, optional :: pl_over_e
    real(c_double), intent(inout), target, optional :: n_over_neq
    integer :: answer
    type(c_ptr) :: energy_ptr
    type(c_ptr) :: ux_ptr
    type(c_ptr) :: uy_ptr
    type(c_ptr) :: pl_over_e_ptr
    type(c_ptr) :: n_over_neq_ptr
    interface
      function c_vahydro_gubser_map(gubser, q, tau, count, x, y, energy, ux, uy, pl_over_e, &
          n_over_neq) result(answer) bind(c, name="vahydro_gubser_map")
        import
        type(c_ptr), value :: gubser
        real(c_double), value :: q
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: x(*)
        real(c_double), intent(in) :: y(*)
        type(c_ptr), value :: energy
        type(c_ptr), value :: ux
        type(c_ptr), value :: uy
        type(c_ptr), value :: pl_over_e
        type(c_ptr), value :: n_over_neq
        integer(c_int) :: answer
      end function
    end interface
    energy_ptr = c_null_ptr
    if (present(energy)) energy_ptr = c_loc(energy)
    ux_ptr = c_null_ptr
    if (present(ux)) ux_ptr = c_loc(ux)
    uy_ptr = c_null_ptr
    if (present(uy)) uy_ptr = c_loc(uy)
    pl_over_e_ptr = c_null_ptr
    if (present(pl_over_e)) pl_over_e_ptr = c_loc(pl_over_e)
    n_over_neq_ptr = c_null_ptr
    if (present(n_over_neq)) n_over_neq_ptr = c_loc(n_over_neq)
    answer = c_vahydro_gubser_map(gubser%ptr, q, tau, 1_c_size_t, [x], [y], energy_ptr, ux_ptr, &
        uy_ptr, pl_over_e_ptr, n_over_neq_ptr)
  end function

  logical function has_vahydro_fields(handle) result(answer)
    type(vahydro_fields), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! New fields.
  function vahydro_fields_create() result(answer)
    type(vahydro_fields) :: answer
    interface
      function c_vahydro_fields_create() result(answer) bind(c, name="vahydro_fields_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_fields(c_vahydro_fields_create())
  end function

  ! Releases fields.
  subroutine vahydro_fields_free(fields)
    type(vahydro_fields), intent(inout) :: fields
    interface
      subroutine c_vahydro_fields_free(fields) bind(c, name="vahydro_fields_free")
        import
        type(c_ptr), value :: fields
      end subroutine
    end interface
    call c_vahydro_fields_free(fields%ptr)
    fields%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_fields_message(fields) result(answer)
    type(vahydro_fields), intent(in) :: fields
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_fields_message(fields) result(answer) bind(c, &
          name="vahydro_fields_message")
        import
        type(c_ptr), value :: fields
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_fields_message(fields%ptr))
  end function

  ! Makes a grid of nx by ny cells of size dx by dy (fm), centred on the origin, and fills it with
  ! isotropic vacuum at rest.
  function vahydro_fields_set_grid(fields, nx, ny, dx, dy) result(answer)
    type(vahydro_fields), intent(inout) :: fields
    integer, intent(in) :: nx
    integer, intent(in) :: ny
    real(c_double), intent(in) :: dx
    real(c_double), intent(in) :: dy
    integer :: answer
    interface
      function c_vahydro_fields_set_grid(fields, nx, ny, dx, dy) result(answer) bind(c, &
          name="vahydro_fields_set_grid")
        import
        type(c_ptr), value :: fields
        integer(c_size_t), value :: nx
        integer(c_size_t), value :: ny
        real(c_double), value :: dx
        real(c_double), value :: dy
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_fields_set_grid(fields%ptr, int(nx, c_size_t), int(ny, c_size_t), dx, dy)
  end function

  ! The same with neta slices, deta apart in space-time rapidity.
  function vahydro_fields_set_grid_3d(fields, nx, ny, neta, dx, dy, deta) result(answer)
    type(vahydro_fields), intent(inout) :: fields
    integer, intent(in) :: nx
    integer, intent(in) :: ny
    integer, intent(in) :: neta
    real(c_double), intent(in) :: dx
    real(c_double), intent(in) :: dy
    real(c_double), intent(in) :: deta
    integer :: answer
    interface
      function c_vahydro_fields_set_grid_3d(fields, nx, ny, neta, dx, dy, deta) result(answer) &
          bind(c, name="vahydro_fields_set_grid_3d")
        import
        type(c_ptr), value :: fields
        integer(c_size_t), value :: nx
        integer(c_size_t), value :: ny
        integer(c_size_t), value :: neta
        real(c_double), value :: dx
        real(c_double), value :: dy
        real(c_double), value :: deta
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_fields_set_grid_3d(fields%ptr, int(nx, c_size_t), int(ny, c_size_t), &
        int(neta, c_size_t), dx, dy, deta)
  end function

  ! Moves the grid so that the centre of its first cell along this axis is at `origin` (fm).
  function vahydro_fields_set_origin(fields, axis, origin) result(answer)
    type(vahydro_fields), intent(inout) :: fields
    integer, intent(in) :: axis
    real(c_double), intent(in) :: origin
    integer :: answer
    interface
      function c_vahydro_fields_set_origin(fields, axis, origin) result(answer) bind(c, &
          name="vahydro_fields_set_origin")
        import
        type(c_ptr), value :: fields
        integer(c_int), value :: axis
        real(c_double), value :: origin
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_fields_set_origin(fields%ptr, int(axis, c_int), origin)
  end function

  ! The time of the state (fm), > 0. It has no default.
  function vahydro_fields_set_tau(fields, tau) result(answer)
    type(vahydro_fields), intent(inout) :: fields
    real(c_double), intent(in) :: tau
    integer :: answer
    interface
      function c_vahydro_fields_set_tau(fields, tau) result(answer) bind(c, &
          name="vahydro_fields_set_tau")
        import
        type(c_ptr), value :: fields
        real(c_double), value :: tau
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_fields_set_tau(fields%ptr, tau)
  end function

  ! Sets one field from count = vahydro_fields_cells() finite values.
  function vahydro_fields_set(fields, field, count, values) result(answer)
    type(vahydro_fields), intent(inout) :: fields
    integer, intent(in) :: field
    class(*), intent(in) :: count
    real(c_double), intent(in) :: values(*)
    integer :: answer
    interface
      function c_vahydro_fields_set(fields, field, count, values) result(answer) bind(c, &
          name="vahydro_fields_set")
        import
        type(c_ptr), value :: fields
        integer(c_int), value :: field
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: values(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_fields_set(fields%ptr, int(field, c_int), to_count(count), values)
  end function

  ! Gives one field the same value in every cell.
  function vahydro_fields_fill(fields, field, value) result(answer)
    type(vahydro_fields), intent(inout) :: fields
    integer, intent(in) :: field
    real(c_double), intent(in) :: value
    integer :: answer
    interface
      function c_vahydro_fields_fill(fields, field, value) result(answer) bind(c, &
          name="vahydro_fields_fill")
        import
        type(c_ptr), value :: fields
        integer(c_int), value :: field
        real(c_double), value :: value
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_fields_fill(fields%ptr, int(field, c_int), value)
  end function

  ! Surrounds the grid with this many cells of vacuum on each side in x and y.
  function vahydro_fields_pad(fields, cells) result(answer)
    type(vahydro_fields), intent(inout) :: fields
    integer, intent(in) :: cells
    integer :: answer
    interface
      function c_vahydro_fields_pad(fields, cells) result(answer) bind(c, name="vahydro_fields_pad")
        import
        type(c_ptr), value :: fields
        integer(c_size_t), value :: cells
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_fields_pad(fields%ptr, int(cells, c_size_t))
  end function

  ! Copies one field into count = vahydro_fields_cells() values.
  function vahydro_fields_get(fields, field, count, values) result(answer)
    type(vahydro_fields), intent(in) :: fields
    integer, intent(in) :: field
    class(*), intent(in) :: count
    real(c_double), intent(inout) :: values(*)
    integer :: answer
    interface
      function c_vahydro_fields_get(fields, field, count, values) result(answer) bind(c, &
          name="vahydro_fields_get")
        import
        type(c_ptr), value :: fields
        integer(c_int), value :: field
        integer(c_size_t), value :: count
        real(c_double), intent(inout) :: values(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_fields_get(fields%ptr, int(field, c_int), to_count(count), values)
  end function

  ! One field in one cell. As in C, cell counts from 0: the first has cell = 0.
  elemental function vahydro_fields_value(fields, field, cell) result(answer)
    type(vahydro_fields), intent(in) :: fields
    integer, intent(in) :: field
    integer, intent(in) :: cell
    real(c_double) :: answer
    interface
      pure function c_vahydro_fields_value(fields, field, cell) result(answer) bind(c, &
          name="vahydro_fields_value")
        import
        type(c_ptr), value :: fields
        integer(c_int), value :: field
        integer(c_size_t), value :: cell
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_fields_value(fields%ptr, int(field, c_int), int(cell, c_size_t))
  end function

  ! 1 if the field is stored, and 0 if it still has the default of a field that was not set.
  elemental function vahydro_fields_has(fields, field) result(answer)
    type(vahydro_fields), intent(in) :: fields
    integer, intent(in) :: field
    integer :: answer
    interface
      pure function c_vahydro_fields_has(fields, field) result(answer) bind(c, &
          name="vahydro_fields_has")
        import
        type(c_ptr), value :: fields
        integer(c_int), value :: field
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_fields_has(fields%ptr, int(field, c_int))
  end function

  ! The number of cells of the whole grid; 0 if there is none.
  elemental function vahydro_fields_cells(fields) result(answer)
    type(vahydro_fields), intent(in) :: fields
    integer :: answer
    interface
      pure function c_vahydro_fields_cells(fields) result(answer) bind(c, &
          name="vahydro_fields_cells")
        import
        type(c_ptr), value :: fields
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_fields_cells(fields%ptr))
  end function

  ! The number of cells along an axis; 0 if the grid has no such axis.
  elemental function vahydro_fields_size(fields, axis) result(answer)
    type(vahydro_fields), intent(in) :: fields
    integer, intent(in) :: axis
    integer :: answer
    interface
      pure function c_vahydro_fields_size(fields, axis) result(answer) bind(c, &
          name="vahydro_fields_size")
        import
        type(c_ptr), value :: fields
        integer(c_int), value :: axis
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_fields_size(fields%ptr, int(axis, c_int)))
  end function

  ! The distance between cells along an axis (fm; eta has no unit).
  elemental function vahydro_fields_spacing(fields, axis) result(answer)
    type(vahydro_fields), intent(in) :: fields
    integer, intent(in) :: axis
    real(c_double) :: answer
    interface
      pure function c_vahydro_fields_spacing(fields, axis) result(answer) bind(c, &
          name="vahydro_fields_spacing")
        import
        type(c_ptr), value :: fields
        integer(c_int), value :: axis
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_fields_spacing(fields%ptr, int(axis, c_int))
  end function

  ! The position of the centre of the first cell along an axis (fm).
  elemental function vahydro_fields_origin(fields, axis) result(answer)
    type(vahydro_fields), intent(in) :: fields
    integer, intent(in) :: axis
    real(c_double) :: answer
    interface
      pure function c_vahydro_fields_origin(fields, axis) result(answer) bind(c, &
          name="vahydro_fields_origin")
        import
        type(c_ptr), value :: fields
        integer(c_int), value :: axis
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_fields_origin(fields%ptr, int(axis, c_int))
  end function

  ! The time of the state (fm); NaN until it is set.
  elemental function vahydro_fields_tau(fields) result(answer)
    type(vahydro_fields), intent(in) :: fields
    real(c_double) :: answer
    interface
      pure function c_vahydro_fields_tau(fields) result(answer) bind(c, name="vahydro_fields_tau")
        import
        type(c_ptr), value :: fields
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_fields_tau(fields%ptr)
  end function

  logical function has_vahydro_generator(handle) result(answer)
    type(vahydro_generator), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  logical function has_vahydro_profile(handle) result(answer)
    type(vahydro_profile), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! A new generator.
  function vahydro_generator_create() result(answer)
    type(vahydro_generator) :: answer
    interface
      function c_vahydro_generator_create() result(answer) bind(c, name="vahydro_generator_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_generator(c_vahydro_generator_create())
  end function

  ! Releases a generator.
  subroutine vahydro_generator_free(generator)
    type(vahydro_generator), intent(inout) :: generator
    interface
      subroutine c_vahydro_generator_free(generator) bind(c, name="vahydro_generator_free")
        import
        type(c_ptr), value :: generator
      end subroutine
    end interface
    call c_vahydro_generator_free(generator%ptr)
    generator%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_generator_message(generator) result(answer)
    type(vahydro_generator), intent(in) :: generator
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_generator_message(generator) result(answer) bind(c, &
          name="vahydro_generator_message")
        import
        type(c_ptr), value :: generator
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_generator_message(generator%ptr))
  end function

  ! The nuclei that collide.
  function vahydro_generator_set_system(generator, system) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    integer, intent(in) :: system
    integer :: answer
    interface
      function c_vahydro_generator_set_system(generator, system) result(answer) bind(c, &
          name="vahydro_generator_set_system")
        import
        type(c_ptr), value :: generator
        integer(c_int), value :: system
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_set_system(generator%ptr, int(system, c_int))
  end function

  ! Replaces one nucleus of the system by configurations of so many nucleons, of which each event
  ! takes one and turns it at random. The count numbers are [configuration][nucleon][x y z] in fm.
  ! Each must be centred. vahydro_generator_set_nucleus() of io.h sets any other nucleus.
  function vahydro_generator_set_configurations(generator, side, nucleons, count, positions) &
      result(answer)
    type(vahydro_generator), intent(inout) :: generator
    integer, intent(in) :: side
    integer, intent(in) :: nucleons
    class(*), intent(in) :: count
    real(c_double), intent(in) :: positions(*)
    integer :: answer
    interface
      function c_vahydro_generator_set_configurations(generator, side, nucleons, count, positions) &
          result(answer) bind(c, name="vahydro_generator_set_configurations")
        import
        type(c_ptr), value :: generator
        integer(c_int), value :: side
        integer(c_size_t), value :: nucleons
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: positions(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_generator_set_configurations(generator%ptr, int(side, c_int), int(nucleons, &
        c_size_t), to_count(count), positions)
  end function

  ! The energy of a pair of nucleons, from 15 to 1e5 GeV. It gives the cross section in place of
  ! the system's.
  function vahydro_generator_set_sqrt_s(generator, sqrt_s) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    real(c_double), intent(in) :: sqrt_s
    integer :: answer
    interface
      function c_vahydro_generator_set_sqrt_s(generator, sqrt_s) result(answer) bind(c, &
          name="vahydro_generator_set_sqrt_s")
        import
        type(c_ptr), value :: generator
        real(c_double), value :: sqrt_s
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_set_sqrt_s(generator%ptr, sqrt_s)
  end function

  ! Changes to TRENTo's model, and makes a nucleon of 1 to 12 constituents of this Gaussian width
  ! (fm), which is at most the nucleon's. With one, the width plays no part.
  function vahydro_generator_set_constituents(generator, constituents, width) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    integer, intent(in) :: constituents
    real(c_double), intent(in) :: width
    integer :: answer
    interface
      function c_vahydro_generator_set_constituents(generator, constituents, width) result(answer) &
          bind(c, name="vahydro_generator_set_constituents")
        import
        type(c_ptr), value :: generator
        integer(c_int), value :: constituents
        real(c_double), value :: width
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_set_constituents(generator%ptr, int(constituents, c_int), width)
  end function

  ! Raises T_R, in 1/fm^2, to the power q, from 0.1 to 10; the default is 1.
  function vahydro_generator_set_power(generator, q) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    real(c_double), intent(in) :: q
    integer :: answer
    interface
      function c_vahydro_generator_set_power(generator, q) result(answer) bind(c, &
          name="vahydro_generator_set_power")
        import
        type(c_ptr), value :: generator
        real(c_double), value :: q
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_set_power(generator%ptr, q)
  end function

  ! The Gaussian width w > 0 of a nucleon (fm).
  function vahydro_generator_set_width(generator, width) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    real(c_double), intent(in) :: width
    integer :: answer
    interface
      function c_vahydro_generator_set_width(generator, width) result(answer) bind(c, &
          name="vahydro_generator_set_width")
        import
        type(c_ptr), value :: generator
        real(c_double), value :: width
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_set_width(generator%ptr, width)
  end function

  ! Changes to TRENTo's model, with its parameters: the power p of the mean that gives T_R, from
  ! -100 to 100; the shape k of the nucleons' weights, from 0.01 to 1e6; the least distance d_min
  ! between nucleons, from 0 to 1.75 fm; and their cross section, from 0.01 to 100 fm^2, or 0 for
  ! the system's. TRENTo's defaults are p = 0, k = 1 and d_min = 0.
  function vahydro_generator_set_trento(generator, p, k, d_min, cross_section) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: k
    real(c_double), intent(in) :: d_min
    real(c_double), intent(in) :: cross_section
    integer :: answer
    interface
      function c_vahydro_generator_set_trento(generator, p, k, d_min, cross_section) &
          result(answer) bind(c, name="vahydro_generator_set_trento")
        import
        type(c_ptr), value :: generator
        real(c_double), value :: p
        real(c_double), value :: k
        real(c_double), value :: d_min
        real(c_double), value :: cross_section
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_set_trento(generator%ptr, p, k, d_min, cross_section)
  end function

  ! Selects a sequence of events.
  function vahydro_generator_set_seed(generator, seed) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    integer, intent(in) :: seed
    integer :: answer
    interface
      function c_vahydro_generator_set_seed(generator, seed) result(answer) bind(c, &
          name="vahydro_generator_set_seed")
        import
        type(c_ptr), value :: generator
        integer(c_size_t), value :: seed
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_set_seed(generator%ptr, int(seed, c_size_t))
  end function

  ! Keeps the impact parameter from low to high (fm), which may be equal. Minimum bias is 0 to
  ! INFINITY.
  function vahydro_generator_set_impact(generator, low, high) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer :: answer
    interface
      function c_vahydro_generator_set_impact(generator, low, high) result(answer) bind(c, &
          name="vahydro_generator_set_impact")
        import
        type(c_ptr), value :: generator
        real(c_double), value :: low
        real(c_double), value :: high
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_set_impact(generator%ptr, low, high)
  end function

  ! Keeps the events of a centrality class, at least 0.1 wide: those that rank from low to high
  ! percent when minimum-bias events are sorted by falling mult. Only 0 to 100, which changes no
  ! event, goes together with a range of impact parameters. The next draw first finds the ranks,
  ! from some thousands of events.
  function vahydro_generator_set_centrality(generator, low, high) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer :: answer
    interface
      function c_vahydro_generator_set_centrality(generator, low, high) result(answer) bind(c, &
          name="vahydro_generator_set_centrality")
        import
        type(c_ptr), value :: generator
        real(c_double), value :: low
        real(c_double), value :: high
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_set_centrality(generator%ptr, low, high)
  end function

  ! A square grid of this many cells a side, of this size (fm). With 0 cells it holds the event
  ! until freeze-out, and with a spacing of 0 it resolves a nucleon; both are the default.
  function vahydro_generator_set_grid(generator, cells, spacing) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    integer, intent(in) :: cells
    real(c_double), intent(in) :: spacing
    integer :: answer
    interface
      function c_vahydro_generator_set_grid(generator, cells, spacing) result(answer) bind(c, &
          name="vahydro_generator_set_grid")
        import
        type(c_ptr), value :: generator
        integer(c_size_t), value :: cells
        real(c_double), value :: spacing
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_set_grid(generator%ptr, int(cells, c_size_t), spacing)
  end function

  ! Draws the event of this number, which the calls below then describe. VAHYDRO_ADJUSTED says
  ! that the nuclei missed each other in every try, so that the event is empty.
  function vahydro_generator_draw(generator, number) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    integer, intent(in) :: number
    integer :: answer
    interface
      function c_vahydro_generator_draw(generator, number) result(answer) bind(c, &
          name="vahydro_generator_draw")
        import
        type(c_ptr), value :: generator
        integer(c_size_t), value :: number
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_draw(generator%ptr, int(number, c_size_t))
  end function

  ! A figure of the event; NaN before the first is drawn.
  elemental function vahydro_generator_observe(generator, quantity) result(answer)
    type(vahydro_generator), intent(in) :: generator
    integer, intent(in) :: quantity
    real(c_double) :: answer
    interface
      pure function c_vahydro_generator_observe(generator, quantity) result(answer) bind(c, &
          name="vahydro_generator_observe")
        import
        type(c_ptr), value :: generator
        integer(c_int), value :: quantity
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_generator_observe(generator%ptr, int(quantity, c_int))
  end function

  ! The cells along each side of the event's grid, which is centred on the origin; 0 before the
  ! first is drawn.
  elemental function vahydro_generator_cells(generator) result(answer)
    type(vahydro_generator), intent(in) :: generator
    integer :: answer
    interface
      pure function c_vahydro_generator_cells(generator) result(answer) bind(c, &
          name="vahydro_generator_cells")
        import
        type(c_ptr), value :: generator
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_generator_cells(generator%ptr))
  end function

  ! The size of those cells (fm).
  elemental function vahydro_generator_spacing(generator) result(answer)
    type(vahydro_generator), intent(in) :: generator
    real(c_double) :: answer
    interface
      pure function c_vahydro_generator_spacing(generator) result(answer) bind(c, &
          name="vahydro_generator_spacing")
        import
        type(c_ptr), value :: generator
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_generator_spacing(generator%ptr)
  end function

  ! Copies T_R (1/fm^2) into count = cells^2 values, with x running fastest.
  function vahydro_generator_get_thickness(generator, count, thickness) result(answer)
    type(vahydro_generator), intent(in) :: generator
    class(*), intent(in) :: count
    real(c_double), intent(inout) :: thickness(*)
    integer :: answer
    interface
      function c_vahydro_generator_get_thickness(generator, count, thickness) result(answer) &
          bind(c, name="vahydro_generator_get_thickness")
        import
        type(c_ptr), value :: generator
        integer(c_size_t), value :: count
        real(c_double), intent(inout) :: thickness(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_generator_get_thickness(generator%ptr, to_count(count), thickness)
  end function

  ! A new profile.
  function vahydro_profile_create() result(answer)
    type(vahydro_profile) :: answer
    interface
      function c_vahydro_profile_create() result(answer) bind(c, name="vahydro_profile_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_profile(c_vahydro_profile_create())
  end function

  ! Releases a profile.
  subroutine vahydro_profile_free(profile)
    type(vahydro_profile), intent(inout) :: profile
    interface
      subroutine c_vahydro_profile_free(profile) bind(c, name="vahydro_profile_free")
        import
        type(c_ptr), value :: profile
      end subroutine
    end interface
    call c_vahydro_profile_free(profile%ptr)
    profile%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_profile_message(profile) result(answer)
    type(vahydro_profile), intent(in) :: profile
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_profile_message(profile) result(answer) bind(c, &
          name="vahydro_profile_message")
        import
        type(c_ptr), value :: profile
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_profile_message(profile%ptr))
  end function

  ! The whole grid has neta slices, deta apart and centred on eta = 0. It will fill all of them.
  function vahydro_profile_set_grid(profile, neta, deta) result(answer)
    type(vahydro_profile), intent(inout) :: profile
    integer, intent(in) :: neta
    real(c_double), intent(in) :: deta
    integer :: answer
    interface
      function c_vahydro_profile_set_grid(profile, neta, deta) result(answer) bind(c, &
          name="vahydro_profile_set_grid")
        import
        type(c_ptr), value :: profile
        integer(c_size_t), value :: neta
        real(c_double), value :: deta
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_profile_set_grid(profile%ptr, int(neta, c_size_t), deta)
  end function

  ! Fills only this many slices, from the one at index `first` on. They get the same bits as in
  ! the whole grid. 0 slices means all.
  function vahydro_profile_set_slices(profile, first, slices) result(answer)
    type(vahydro_profile), intent(inout) :: profile
    integer, intent(in) :: first
    integer, intent(in) :: slices
    integer :: answer
    interface
      function c_vahydro_profile_set_slices(profile, first, slices) result(answer) bind(c, &
          name="vahydro_profile_set_slices")
        import
        type(c_ptr), value :: profile
        integer(c_size_t), value :: first
        integer(c_size_t), value :: slices
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_profile_set_slices(profile%ptr, int(first, c_size_t), int(slices, c_size_t))
  end function

  ! The energy density is the start's up to |eta| = half_width >= 0, which may be INFINITY. Beyond
  ! that it falls as a Gaussian with the standard deviation flank > 0.
  function vahydro_profile_set_plateau(profile, half_width, flank) result(answer)
    type(vahydro_profile), intent(inout) :: profile
    real(c_double), intent(in) :: half_width
    real(c_double), intent(in) :: flank
    integer :: answer
    interface
      function c_vahydro_profile_set_plateau(profile, half_width, flank) result(answer) bind(c, &
          name="vahydro_profile_set_plateau")
        import
        type(c_ptr), value :: profile
        real(c_double), value :: half_width
        real(c_double), value :: flank
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_profile_set_plateau(profile%ptr, half_width, flank)
  end function

  ! Multiplies the energy density by 1 + t (T_A - T_B) / (T_A + T_B), where T_A and T_B are the
  ! thicknesses of the first and second nucleus, and t is tilt times eta, kept from -1 to 1.
  function vahydro_profile_set_tilt(profile, tilt) result(answer)
    type(vahydro_profile), intent(inout) :: profile
    real(c_double), intent(in) :: tilt
    integer :: answer
    interface
      function c_vahydro_profile_set_tilt(profile, tilt) result(answer) bind(c, &
          name="vahydro_profile_set_tilt")
        import
        type(c_ptr), value :: profile
        real(c_double), value :: tilt
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_profile_set_tilt(profile%ptr, tilt)
  end function

  ! The medium. As the energy density falls, every stress keeps its ratio to the medium's
  ! pressure.
  function vahydro_profile_set_medium(profile, medium) result(answer)
    type(vahydro_profile), intent(inout) :: profile
    type(vahydro_medium), intent(in) :: medium
    integer :: answer
    interface
      function c_vahydro_profile_set_medium(profile, medium) result(answer) bind(c, &
          name="vahydro_profile_set_medium")
        import
        type(c_ptr), value :: profile
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_profile_set_medium(profile%ptr, medium%ptr)
  end function

  ! Replaces `fields` by the boost-invariant `start`, spread along eta; the two may be the same. A
  ! tilt needs the generator whose present event the start was made from, with or without padding.
  ! Otherwise generator may be absent.
  function vahydro_profile_spread(profile, start, generator, fields) result(answer)
    type(vahydro_profile), intent(inout) :: profile
    type(vahydro_fields), intent(in) :: start
    type(vahydro_generator), intent(in), optional :: generator
    type(vahydro_fields), intent(inout) :: fields
    integer :: answer
    type(c_ptr) :: generator_ptr
    interface
      function c_vahydro_profile_spread(profile, start, generator, fields) result(answer) bind(c, &
          name="vahydro_profile_spread")
        import
        type(c_ptr), value :: profile
        type(c_ptr), value :: start
        type(c_ptr), value :: generator
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    generator_ptr = c_null_ptr
    if (present(generator)) generator_ptr = generator%ptr
    answer = c_vahydro_profile_spread(profile%ptr, start%ptr, generator_ptr, fields%ptr)
  end function

  logical function has_vahydro_grid(handle) result(answer)
    type(vahydro_grid), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! A new solver, with the default medium, pressure matching, open edges and the RK stepper.
  function vahydro_grid_create() result(answer)
    type(vahydro_grid) :: answer
    interface
      function c_vahydro_grid_create() result(answer) bind(c, name="vahydro_grid_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_grid(c_vahydro_grid_create())
  end function

  ! Releases a solver.
  subroutine vahydro_grid_free(grid)
    type(vahydro_grid), intent(inout) :: grid
    interface
      subroutine c_vahydro_grid_free(grid) bind(c, name="vahydro_grid_free")
        import
        type(c_ptr), value :: grid
      end subroutine
    end interface
    call c_vahydro_grid_free(grid%ptr)
    grid%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_grid_message(grid) result(answer)
    type(vahydro_grid), intent(in) :: grid
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_grid_message(grid) result(answer) bind(c, name="vahydro_grid_message")
        import
        type(c_ptr), value :: grid
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_grid_message(grid%ptr))
  end function

  ! The medium. Like every setting, it takes effect at the next vahydro_grid_start().
  function vahydro_grid_set_medium(grid, medium) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    type(vahydro_medium), intent(in) :: medium
    integer :: answer
    interface
      function c_vahydro_grid_set_medium(grid, medium) result(answer) bind(c, &
          name="vahydro_grid_set_medium")
        import
        type(c_ptr), value :: grid
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_set_medium(grid%ptr, medium%ptr)
  end function

  ! How xi is fixed. Number matching needs a conformal medium and two dimensions.
  function vahydro_grid_set_matching(grid, matching) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    integer, intent(in) :: matching
    integer :: answer
    interface
      function c_vahydro_grid_set_matching(grid, matching) result(answer) bind(c, &
          name="vahydro_grid_set_matching")
        import
        type(c_ptr), value :: grid
        integer(c_int), value :: matching
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_set_matching(grid%ptr, int(matching, c_int))
  end function

  ! What lies beyond the edges.
  function vahydro_grid_set_boundary(grid, boundary) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    integer, intent(in) :: boundary
    integer :: answer
    interface
      function c_vahydro_grid_set_boundary(grid, boundary) result(answer) bind(c, &
          name="vahydro_grid_set_boundary")
        import
        type(c_ptr), value :: grid
        integer(c_int), value :: boundary
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_set_boundary(grid%ptr, int(boundary, c_int))
  end function

  ! How time is advanced.
  function vahydro_grid_set_stepper(grid, stepper) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    integer, intent(in) :: stepper
    integer :: answer
    interface
      function c_vahydro_grid_set_stepper(grid, stepper) result(answer) bind(c, &
          name="vahydro_grid_set_stepper")
        import
        type(c_ptr), value :: grid
        integer(c_int), value :: stepper
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_set_stepper(grid%ptr, int(stepper, c_int))
  end function

  ! Multiplies the step of the RK stepper by a scale from 1e-6 to 1, which is the default.
  function vahydro_grid_set_step_scale(grid, scale) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    real(c_double), intent(in) :: scale
    integer :: answer
    interface
      function c_vahydro_grid_set_step_scale(grid, scale) result(answer) bind(c, &
          name="vahydro_grid_set_step_scale")
        import
        type(c_ptr), value :: grid
        real(c_double), value :: scale
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_set_step_scale(grid%ptr, scale)
  end function

  ! The relative tolerance of the CVODE stepper, from 1e-12 to 0.01; the default is 1e-5.
  function vahydro_grid_set_tolerance(grid, tolerance) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    real(c_double), intent(in) :: tolerance
    integer :: answer
    interface
      function c_vahydro_grid_set_tolerance(grid, tolerance) result(answer) bind(c, &
          name="vahydro_grid_set_tolerance")
        import
        type(c_ptr), value :: grid
        real(c_double), value :: tolerance
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_set_tolerance(grid%ptr, tolerance)
  end function

  ! The number of threads; 0, the default, leaves it to OpenMP. Results do not depend on it.
  function vahydro_grid_set_threads(grid, threads) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    integer, intent(in) :: threads
    integer :: answer
    interface
      function c_vahydro_grid_set_threads(grid, threads) result(answer) bind(c, &
          name="vahydro_grid_set_threads")
        import
        type(c_ptr), value :: grid
        integer(c_int), value :: threads
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_set_threads(grid%ptr, int(threads, c_int))
  end function

  ! The vector instructions; VAHYDRO_ERR_UNSUPPORTED if the processor lacks them.
  function vahydro_grid_set_instructions(grid, instructions) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    integer, intent(in) :: instructions
    integer :: answer
    interface
      function c_vahydro_grid_set_instructions(grid, instructions) result(answer) bind(c, &
          name="vahydro_grid_set_instructions")
        import
        type(c_ptr), value :: grid
        integer(c_int), value :: instructions
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_set_instructions(grid%ptr, int(instructions, c_int))
  end function

  ! The run records the surface of this temperature (GeV) and stops when every cell is below it.
  ! It is from 1e-6 to 1e6; 0, the default, is no freeze-out.
  function vahydro_grid_set_freeze_temperature(grid, temperature) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    real(c_double), intent(in) :: temperature
    integer :: answer
    interface
      function c_vahydro_grid_set_freeze_temperature(grid, temperature) result(answer) bind(c, &
          name="vahydro_grid_set_freeze_temperature")
        import
        type(c_ptr), value :: grid
        real(c_double), value :: temperature
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_set_freeze_temperature(grid%ptr, temperature)
  end function

  ! With 1, the run keeps only the freeze-out surface accurate, and a large event is several times
  ! faster. It leaves out cold matter far from the surface, takes longer steps, and fits its cells
  ! to the fireball, from the start on; the fields that it gives back show all three. The start
  ! then needs a freeze-out temperature, open edges and the RK stepper. The default is 0.
  function vahydro_grid_set_fast(grid, fast) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    integer, intent(in) :: fast
    integer :: answer
    interface
      function c_vahydro_grid_set_fast(grid, fast) result(answer) bind(c, &
          name="vahydro_grid_set_fast")
        import
        type(c_ptr), value :: grid
        integer(c_int), value :: fast
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_set_fast(grid%ptr, int(fast, c_int))
  end function

  ! Makes this solver one part of a three-dimensional grid of neta slices; 0, the default, is a
  ! whole grid. It starts from, and gives back, the fields of its own slices: at least
  ! VAHYDRO_GHOST_CELLS, from the index `first` on. Its surface is its own, too. All parts must
  ! make the same calls to start, step and advance, at the same time. They then get the same
  ! statuses, messages and figures, and the fields that a whole grid would have, to the bit.
  function vahydro_grid_set_part(grid, first, neta, exchange, sum, user_data) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    integer, intent(in) :: first
    integer, intent(in) :: neta
    procedure(vahydro_exchange_function) :: exchange
    procedure(vahydro_sum_function) :: sum
    type(c_ptr), intent(in), optional :: user_data
    integer :: answer
    type(c_ptr) :: user_data_ptr
    interface
      function c_vahydro_grid_set_part(grid, first, neta, exchange, sum, user_data) result(answer) &
          bind(c, name="vahydro_grid_set_part")
        import
        type(c_ptr), value :: grid
        integer(c_size_t), value :: first
        integer(c_size_t), value :: neta
        type(c_funptr), value :: exchange
        type(c_funptr), value :: sum
        type(c_ptr), value :: user_data
        integer(c_int) :: answer
      end function
    end interface
    user_data_ptr = c_null_ptr
    if (present(user_data)) user_data_ptr = user_data
    answer = c_vahydro_grid_set_part(grid%ptr, int(first, c_size_t), int(neta, c_size_t), &
        c_funloc(exchange), c_funloc(sum), user_data_ptr)
  end function

  ! Moves slices between the parts of a run, so that they take about the same time. All parts call
  ! it between two steps. Each gives the cost of its last few steps, such as the seconds that it
  ! computed, and the most slices that it has room for. `first` and `slices`, which may be absent,
  ! receive what it owns from then on. A border moves by at most VAHYDRO_GHOST_CELLS slices a
  ! call, and only if that pays. No result changes, and a new start has the part that was set.
  function vahydro_grid_balance_parts(grid, cost, most, first, slices) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    real(c_double), intent(in) :: cost
    integer, intent(in) :: most
    integer, intent(out), optional :: first
    integer, intent(out), optional :: slices
    integer :: answer
    integer(c_size_t) :: first_size
    integer(c_size_t) :: slices_size
    interface
      function c_vahydro_grid_balance_parts(grid, cost, most, first, slices) result(answer) &
          bind(c, name="vahydro_grid_balance_parts")
        import
        type(c_ptr), value :: grid
        real(c_double), value :: cost
        integer(c_size_t), value :: most
        integer(c_size_t), intent(inout) :: first
        integer(c_size_t), intent(inout) :: slices
        integer(c_int) :: answer
      end function
    end interface
    first_size = 0
    slices_size = 0
    answer = c_vahydro_grid_balance_parts(grid%ptr, cost, int(most, c_size_t), first_size, &
        slices_size)
    if (present(first)) first = from_size(first_size)
    if (present(slices)) slices = from_size(slices_size)
  end function

  ! Begins a run from a copy of the fields, at their time. Returns VAHYDRO_ADJUSTED if the limiter
  ! changed a stress or a velocity, and VAHYDRO_FROZEN_OUT if no cell is above the freeze-out
  ! temperature. The time and the cell sizes must be from 1e-30 to 1e30 fm. If it fails, an
  ! earlier run can still go on.
  function vahydro_grid_start(grid, fields) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    type(vahydro_fields), intent(in) :: fields
    integer :: answer
    interface
      function c_vahydro_grid_start(grid, fields) result(answer) bind(c, name="vahydro_grid_start")
        import
        type(c_ptr), value :: grid
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_start(grid%ptr, fields%ptr)
  end function

  ! Takes one step, which ends at tau_limit (fm) at the latest; INFINITY is no limit. Returns
  ! VAHYDRO_FROZEN_OUT once no cell is above the freeze-out temperature; further steps are
  ! allowed. If it fails, the solver keeps its last good state, and the message gives the cell and
  ! the time.
  function vahydro_grid_step(grid, tau_limit) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    real(c_double), intent(in) :: tau_limit
    integer :: answer
    interface
      function c_vahydro_grid_step(grid, tau_limit) result(answer) bind(c, name="vahydro_grid_step")
        import
        type(c_ptr), value :: grid
        real(c_double), value :: tau_limit
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_step(grid%ptr, tau_limit)
  end function

  ! Steps until tau (fm) or freeze-out. INFINITY needs a freeze-out temperature.
  function vahydro_grid_advance(grid, tau) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    real(c_double), intent(in) :: tau
    integer :: answer
    interface
      function c_vahydro_grid_advance(grid, tau) result(answer) bind(c, name="vahydro_grid_advance")
        import
        type(c_ptr), value :: grid
        real(c_double), value :: tau
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_advance(grid%ptr, tau)
  end function

  ! Replaces the fields by the present state. With pressure matching, n/n_eq is that of f_RS.
  function vahydro_grid_get_fields(grid, fields) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    type(vahydro_fields), intent(inout) :: fields
    integer :: answer
    interface
      function c_vahydro_grid_get_fields(grid, fields) result(answer) bind(c, &
          name="vahydro_grid_get_fields")
        import
        type(c_ptr), value :: grid
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_get_fields(grid%ptr, fields%ptr)
  end function

  ! A figure of the run at the time reached; NaN before the start.
  elemental function vahydro_grid_observe(grid, quantity) result(answer)
    type(vahydro_grid), intent(in) :: grid
    integer, intent(in) :: quantity
    real(c_double) :: answer
    interface
      pure function c_vahydro_grid_observe(grid, quantity) result(answer) bind(c, &
          name="vahydro_grid_observe")
        import
        type(c_ptr), value :: grid
        integer(c_int), value :: quantity
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_grid_observe(grid%ptr, int(quantity, c_int))
  end function

  ! The name of a figure's column, such as "dE_deta"; empty if there is no such figure.
  function vahydro_grid_quantity_name(quantity) result(answer)
    integer, intent(in) :: quantity
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_grid_quantity_name(quantity) result(answer) bind(c, &
          name="vahydro_grid_quantity_name")
        import
        integer(c_int), value :: quantity
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_grid_quantity_name(int(quantity, c_int)))
  end function

  ! The number of surface elements that have been found and not yet taken.
  elemental function vahydro_grid_surface_size(grid) result(answer)
    type(vahydro_grid), intent(in) :: grid
    integer :: answer
    interface
      pure function c_vahydro_grid_surface_size(grid) result(answer) bind(c, &
          name="vahydro_grid_surface_size")
        import
        type(c_ptr), value :: grid
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_grid_surface_size(grid%ptr))
  end function

  ! Moves the oldest count surface elements out of the solver. Taking them after every step keeps
  ! the memory small.
  function vahydro_grid_take_surface(grid, count, elements) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    class(*), intent(in) :: count
    type(vahydro_surface_element), intent(inout) :: elements(*)
    integer :: answer
    interface
      function c_vahydro_grid_take_surface(grid, count, elements) result(answer) bind(c, &
          name="vahydro_grid_take_surface")
        import
        type(c_ptr), value :: grid
        integer(c_size_t), value :: count
        type(vahydro_surface_element), intent(inout) :: elements(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_grid_take_surface(grid%ptr, to_count(count), elements)
  end function

  ! The length of the state vector; 0 before the start. The vector holds whole arrays of one value
  ! a cell: tau T^{tau tau}, tau T^{tau x}, tau T^{tau y} (GeV/fm^2), 1/3 + (P_L - P - Pi)/e,
  ! pi_xx/e and pi_xy/e. The fourth is P_L/e in a conformal medium. Then come n/n_eq with number
  ! matching, Pi/e in any other medium, and in three dimensions tau^2 T^{tau eta}, W_x/e and
  ! W_y/e.
  elemental function vahydro_grid_state_size(grid) result(answer)
    type(vahydro_grid), intent(in) :: grid
    integer :: answer
    interface
      pure function c_vahydro_grid_state_size(grid) result(answer) bind(c, &
          name="vahydro_grid_state_size")
        import
        type(c_ptr), value :: grid
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_grid_state_size(grid%ptr))
  end function

  ! Copies the present state into a vector of count = vahydro_grid_state_size() values.
  function vahydro_grid_get_state(grid, count, state) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    class(*), intent(in) :: count
    real(c_double), intent(inout) :: state(*)
    integer :: answer
    interface
      function c_vahydro_grid_get_state(grid, count, state) result(answer) bind(c, &
          name="vahydro_grid_get_state")
        import
        type(c_ptr), value :: grid
        integer(c_size_t), value :: count
        real(c_double), intent(inout) :: state(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_grid_get_state(grid%ptr, to_count(count), state)
  end function

  ! Moves the run to this time (fm) and state vector. The energy balance starts anew.
  function vahydro_grid_set_state(grid, tau, count, state) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: state(*)
    integer :: answer
    interface
      function c_vahydro_grid_set_state(grid, tau, count, state) result(answer) bind(c, &
          name="vahydro_grid_set_state")
        import
        type(c_ptr), value :: grid
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: state(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_grid_set_state(grid%ptr, tau, to_count(count), state)
  end function

  ! The right-hand side, rate = d state/d tau (per fm), on the grid of the run. It depends on tau
  ! (fm) and state alone, allocates nothing, and leaves the run as it is.
  function vahydro_grid_rhs(grid, tau, count, state, rate) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    real(c_double), intent(in) :: tau
    class(*), intent(in) :: count
    real(c_double), intent(in) :: state(*)
    real(c_double), intent(inout) :: rate(*)
    integer :: answer
    interface
      function c_vahydro_grid_rhs(grid, tau, count, state, rate) result(answer) bind(c, &
          name="vahydro_grid_rhs")
        import
        type(c_ptr), value :: grid
        real(c_double), value :: tau
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: state(*)
        real(c_double), intent(inout) :: rate(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_grid_rhs(grid%ptr, tau, to_count(count), state, rate)
  end function

  ! Makes the Boltzmann equation the stepper, until vahydro_grid_set_stepper() selects another.
  ! azimuths is a multiple of 4 from 8 to 512, and rays is from 4 to 64. 0 azimuths is the default
  ! number, and 0 rays is a number in the default proportion to the azimuths.
  ! vahydro_grid_start() then gives each cell the ellipsoidal distribution that has its stress. So
  ! the fields of a run do not restart it: see vahydro_grid_set_distribution(). The start returns
  ! VAHYDRO_ERR_UNSUPPORTED for a medium that is not conformal, three dimensions or a patch, and
  ! VAHYDRO_ERR_MEMORY if the distribution does not fit into the memory.
  function vahydro_grid_set_boltzmann(grid, azimuths, rays) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    integer, intent(in) :: azimuths
    integer, intent(in) :: rays
    integer :: answer
    interface
      function c_vahydro_grid_set_boltzmann(grid, azimuths, rays) result(answer) bind(c, &
          name="vahydro_grid_set_boltzmann")
        import
        type(c_ptr), value :: grid
        integer(c_int), value :: azimuths
        integer(c_int), value :: rays
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_grid_set_boltzmann(grid%ptr, int(azimuths, c_int), int(rays, c_int))
  end function

  ! A figure of a conformal (2+1)d run with any stepper, at the time reached. It is NaN for other
  ! runs, before the start, and for an empty grid.
  elemental function vahydro_grid_average(grid, average) result(answer)
    type(vahydro_grid), intent(in) :: grid
    integer, intent(in) :: average
    real(c_double) :: answer
    interface
      pure function c_vahydro_grid_average(grid, average) result(answer) bind(c, &
          name="vahydro_grid_average")
        import
        type(c_ptr), value :: grid
        integer(c_int), value :: average
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_grid_average(grid%ptr, int(average, c_int))
  end function

  ! Azimuths times rays; 0 unless a run of the Boltzmann equation has been started.
  elemental function vahydro_grid_direction_count(grid) result(answer)
    type(vahydro_grid), intent(in) :: grid
    integer :: answer
    interface
      pure function c_vahydro_grid_direction_count(grid) result(answer) bind(c, &
          name="vahydro_grid_direction_count")
        import
        type(c_ptr), value :: grid
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_grid_direction_count(grid%ptr))
  end function

  ! The count = vahydro_grid_direction_count() directions at the time reached. They depend only on
  ! that time and on their numbers. T^{mu nu} is the sum of weight F k^mu k^nu / k^tau.
  function vahydro_grid_get_directions(grid, count, phi, q, weight) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    class(*), intent(in) :: count
    real(c_double), intent(inout), target, optional :: phi(*)
    real(c_double), intent(inout), target, optional :: q(*)
    real(c_double), intent(inout), target, optional :: weight(*)
    integer :: answer
    type(c_ptr) :: phi_ptr
    type(c_ptr) :: q_ptr
    type(c_ptr) :: weight_ptr
    interface
      function c_vahydro_grid_get_directions(grid, count, phi, q, weight) result(answer) bind(c, &
          name="vahydro_grid_get_directions")
        import
        type(c_ptr), value :: grid
        integer(c_size_t), value :: count
        type(c_ptr), value :: phi
        type(c_ptr), value :: q
        type(c_ptr), value :: weight
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    phi_ptr = c_null_ptr
    if (present(phi)) phi_ptr = c_loc(phi)
    q_ptr = c_null_ptr
    if (present(q)) q_ptr = c_loc(q)
    weight_ptr = c_null_ptr
    if (present(weight)) weight_ptr = c_loc(weight)
    answer = c_vahydro_grid_get_directions(grid%ptr, to_count(count), phi_ptr, q_ptr, weight_ptr)
  end function

  ! Copies F (GeV/fm^3) into count = nx ny vahydro_grid_direction_count() values. The direction
  ! runs fastest, then x, then y.
  function vahydro_grid_get_distribution(grid, count, distribution) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    class(*), intent(in) :: count
    real(c_double), intent(inout) :: distribution(*)
    integer :: answer
    interface
      function c_vahydro_grid_get_distribution(grid, count, distribution) result(answer) bind(c, &
          name="vahydro_grid_get_distribution")
        import
        type(c_ptr), value :: grid
        integer(c_size_t), value :: count
        real(c_double), intent(inout) :: distribution(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_grid_get_distribution(grid%ptr, to_count(count), distribution)
  end function

  ! Replaces F, at the time reached, by count values from 0 to 1e30 in that order. The fields
  ! follow from it, and the energy balance starts anew. To restart a run, start from its fields
  ! and then set its distribution.
  function vahydro_grid_set_distribution(grid, count, distribution) result(answer)
    type(vahydro_grid), intent(inout) :: grid
    class(*), intent(in) :: count
    real(c_double), intent(in) :: distribution(*)
    integer :: answer
    interface
      function c_vahydro_grid_set_distribution(grid, count, distribution) result(answer) bind(c, &
          name="vahydro_grid_set_distribution")
        import
        type(c_ptr), value :: grid
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: distribution(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_grid_set_distribution(grid%ptr, to_count(count), distribution)
  end function

  logical function has_vahydro_observables(handle) result(answer)
    type(vahydro_observables), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  logical function has_vahydro_batch(handle) result(answer)
    type(vahydro_batch), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! The name of an observable's column, such as "dNch_deta"; empty if there is no such observable.
  function vahydro_observable_name(observable) result(answer)
    integer, intent(in) :: observable
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_observable_name(observable) result(answer) bind(c, &
          name="vahydro_observable_name")
        import
        integer(c_int), value :: observable
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_observable_name(int(observable, c_int)))
  end function

  ! New observables, of no sample.
  function vahydro_observables_create() result(answer)
    type(vahydro_observables) :: answer
    interface
      function c_vahydro_observables_create() result(answer) bind(c, &
          name="vahydro_observables_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_observables(c_vahydro_observables_create())
  end function

  ! Releases observables.
  subroutine vahydro_observables_free(observables)
    type(vahydro_observables), intent(inout) :: observables
    interface
      subroutine c_vahydro_observables_free(observables) bind(c, name="vahydro_observables_free")
        import
        type(c_ptr), value :: observables
      end subroutine
    end interface
    call c_vahydro_observables_free(observables%ptr)
    observables%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_observables_message(observables) result(answer)
    type(vahydro_observables), intent(in) :: observables
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_observables_message(observables) result(answer) bind(c, &
          name="vahydro_observables_message")
        import
        type(c_ptr), value :: observables
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_observables_message(observables%ptr))
  end function

  ! Forgets all samples.
  function vahydro_observables_clear(observables) result(answer)
    type(vahydro_observables), intent(inout) :: observables
    integer :: answer
    interface
      function c_vahydro_observables_clear(observables) result(answer) bind(c, &
          name="vahydro_observables_clear")
        import
        type(c_ptr), value :: observables
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_observables_clear(observables%ptr)
  end function

  ! Adds one sample of count particles, such as an afterburner's.
  function vahydro_observables_add(observables, count, particles) result(answer)
    type(vahydro_observables), intent(inout) :: observables
    class(*), intent(in) :: count
    type(vahydro_particle), intent(in) :: particles(*)
    integer :: answer
    interface
      function c_vahydro_observables_add(observables, count, particles) result(answer) bind(c, &
          name="vahydro_observables_add")
        import
        type(c_ptr), value :: observables
        integer(c_size_t), value :: count
        type(vahydro_particle), intent(in) :: particles(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_observables_add(observables%ptr, to_count(count), particles)
  end function

  ! The number of samples that they hold.
  elemental function vahydro_observables_samples(observables) result(answer)
    type(vahydro_observables), intent(in) :: observables
    integer :: answer
    interface
      pure function c_vahydro_observables_samples(observables) result(answer) bind(c, &
          name="vahydro_observables_samples")
        import
        type(c_ptr), value :: observables
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_observables_samples(observables%ptr))
  end function

  ! The first count observables, in the order of vahydro_observable, and their errors.
  function vahydro_observables_get(observables, count, values, errors) result(answer)
    type(vahydro_observables), intent(in) :: observables
    class(*), intent(in) :: count
    real(c_double), intent(inout), target, optional :: values(*)
    real(c_double), intent(inout), target, optional :: errors(*)
    integer :: answer
    type(c_ptr) :: values_ptr
    type(c_ptr) :: errors_ptr
    interface
      function c_vahydro_observables_get(observables, count, values, errors) result(answer) &
          bind(c, name="vahydro_observables_get")
        import
        type(c_ptr), value :: observables
        integer(c_size_t), value :: count
        type(c_ptr), value :: values
        type(c_ptr), value :: errors
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    values_ptr = c_null_ptr
    if (present(values)) values_ptr = c_loc(values)
    errors_ptr = c_null_ptr
    if (present(errors)) errors_ptr = c_loc(errors)
    answer = c_vahydro_observables_get(observables%ptr, to_count(count), values_ptr, errors_ptr)
  end function

  ! The middles of a curve's count = VAHYDRO_CURVE_BINS bins, its values and their errors. The
  ! curves against eta are VAHYDRO_ERR_UNSUPPORTED after vahydro_sampler_measure() of a boost-
  ! invariant surface.
  function vahydro_observables_get_curve(observables, curve, count, middles, values, errors) &
      result(answer)
    type(vahydro_observables), intent(in) :: observables
    integer, intent(in) :: curve
    class(*), intent(in) :: count
    real(c_double), intent(inout), target, optional :: middles(*)
    real(c_double), intent(inout), target, optional :: values(*)
    real(c_double), intent(inout), target, optional :: errors(*)
    integer :: answer
    type(c_ptr) :: middles_ptr
    type(c_ptr) :: values_ptr
    type(c_ptr) :: errors_ptr
    interface
      function c_vahydro_observables_get_curve(observables, curve, count, middles, values, errors) &
          result(answer) bind(c, name="vahydro_observables_get_curve")
        import
        type(c_ptr), value :: observables
        integer(c_int), value :: curve
        integer(c_size_t), value :: count
        type(c_ptr), value :: middles
        type(c_ptr), value :: values
        type(c_ptr), value :: errors
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    middles_ptr = c_null_ptr
    if (present(middles)) middles_ptr = c_loc(middles)
    values_ptr = c_null_ptr
    if (present(values)) values_ptr = c_loc(values)
    errors_ptr = c_null_ptr
    if (present(errors)) errors_ptr = c_loc(errors)
    answer = c_vahydro_observables_get_curve(observables%ptr, int(curve, c_int), to_count(count), &
        middles_ptr, values_ptr, errors_ptr)
  end function

  ! A new batch, of no event.
  function vahydro_batch_create() result(answer)
    type(vahydro_batch) :: answer
    interface
      function c_vahydro_batch_create() result(answer) bind(c, name="vahydro_batch_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_batch(c_vahydro_batch_create())
  end function

  ! Releases a batch.
  subroutine vahydro_batch_free(batch)
    type(vahydro_batch), intent(inout) :: batch
    interface
      subroutine c_vahydro_batch_free(batch) bind(c, name="vahydro_batch_free")
        import
        type(c_ptr), value :: batch
      end subroutine
    end interface
    call c_vahydro_batch_free(batch%ptr)
    batch%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_batch_message(batch) result(answer)
    type(vahydro_batch), intent(in) :: batch
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_batch_message(batch) result(answer) bind(c, name="vahydro_batch_message")
        import
        type(c_ptr), value :: batch
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_batch_message(batch%ptr))
  end function

  ! Adds an event: the count = VAHYDRO_OBSERVABLES_KNOWN values from vahydro_observables_get(),
  ! where that number may be an earlier release's. Its dN_ch/deta must be a number. Any other
  ! value that is NaN, or beyond count, is left out of that value's average.
  function vahydro_batch_add(batch, count, values) result(answer)
    type(vahydro_batch), intent(inout) :: batch
    class(*), intent(in) :: count
    real(c_double), intent(in) :: values(*)
    integer :: answer
    interface
      function c_vahydro_batch_add(batch, count, values) result(answer) bind(c, &
          name="vahydro_batch_add")
        import
        type(c_ptr), value :: batch
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: values(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_batch_add(batch%ptr, to_count(count), values)
  end function

  ! Chooses the class of centrality from low to high percent, where 0 is the batch's event with
  ! the most charged particles and 100 that with the fewest. At first, and after an event has been
  ! added, the class is the whole batch.
  function vahydro_batch_select(batch, low, high) result(answer)
    type(vahydro_batch), intent(inout) :: batch
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer :: answer
    interface
      function c_vahydro_batch_select(batch, low, high) result(answer) bind(c, &
          name="vahydro_batch_select")
        import
        type(c_ptr), value :: batch
        real(c_double), value :: low
        real(c_double), value :: high
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_batch_select(batch%ptr, low, high)
  end function

  ! The number of events in the class.
  elemental function vahydro_batch_size(batch) result(answer)
    type(vahydro_batch), intent(in) :: batch
    integer :: answer
    interface
      pure function c_vahydro_batch_size(batch) result(answer) bind(c, name="vahydro_batch_size")
        import
        type(c_ptr), value :: batch
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_batch_size(batch%ptr))
  end function

  ! The averages over the class of the first count observables, and their errors. A mean pT is
  ! weighted by its yield, and flow by the number of pairs or quadruples. Angles are NaN.
  function vahydro_batch_get(batch, count, values, errors) result(answer)
    type(vahydro_batch), intent(in) :: batch
    class(*), intent(in) :: count
    real(c_double), intent(inout), target, optional :: values(*)
    real(c_double), intent(inout), target, optional :: errors(*)
    integer :: answer
    type(c_ptr) :: values_ptr
    type(c_ptr) :: errors_ptr
    interface
      function c_vahydro_batch_get(batch, count, values, errors) result(answer) bind(c, &
          name="vahydro_batch_get")
        import
        type(c_ptr), value :: batch
        integer(c_size_t), value :: count
        type(c_ptr), value :: values
        type(c_ptr), value :: errors
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    values_ptr = c_null_ptr
    if (present(values)) values_ptr = c_loc(values)
    errors_ptr = c_null_ptr
    if (present(errors)) errors_ptr = c_loc(errors)
    answer = c_vahydro_batch_get(batch%ptr, to_count(count), values_ptr, errors_ptr)
  end function

  ! The class's v_2{4} = (2 <v_2^2>^2 - <v_2^4>)^(1/4), and its error. It has the sign of the
  ! number under the root. Outputs that are absent are skipped.
  function vahydro_batch_v2_4(batch, value, error) result(answer)
    type(vahydro_batch), intent(in) :: batch
    real(c_double), intent(inout), target, optional :: value
    real(c_double), intent(inout), target, optional :: error
    integer :: answer
    type(c_ptr) :: value_ptr
    type(c_ptr) :: error_ptr
    interface
      function c_vahydro_batch_v2_4(batch, value, error) result(answer) bind(c, &
          name="vahydro_batch_v2_4")
        import
        type(c_ptr), value :: batch
        type(c_ptr), value :: value
        type(c_ptr), value :: error
        integer(c_int) :: answer
      end function
    end interface
    value_ptr = c_null_ptr
    if (present(value)) value_ptr = c_loc(value)
    error_ptr = c_null_ptr
    if (present(error)) error_ptr = c_loc(error)
    answer = c_vahydro_batch_v2_4(batch%ptr, value_ptr, error_ptr)
  end function

  logical function has_vahydro_sampler(handle) result(answer)
    type(vahydro_sampler), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! A new sampler, with the built-in hadron list, decays, the seed 1 and no surface.
  function vahydro_sampler_create() result(answer)
    type(vahydro_sampler) :: answer
    interface
      function c_vahydro_sampler_create() result(answer) bind(c, name="vahydro_sampler_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_sampler(c_vahydro_sampler_create())
  end function

  ! Releases a sampler.
  subroutine vahydro_sampler_free(sampler)
    type(vahydro_sampler), intent(inout) :: sampler
    interface
      subroutine c_vahydro_sampler_free(sampler) bind(c, name="vahydro_sampler_free")
        import
        type(c_ptr), value :: sampler
      end subroutine
    end interface
    call c_vahydro_sampler_free(sampler%ptr)
    sampler%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_sampler_message(sampler) result(answer)
    type(vahydro_sampler), intent(in) :: sampler
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_sampler_message(sampler) result(answer) bind(c, &
          name="vahydro_sampler_message")
        import
        type(c_ptr), value :: sampler
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_sampler_message(sampler%ptr))
  end function

  ! The hadrons to draw. The sampler must hold no surface.
  function vahydro_sampler_set_list(sampler, list) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    type(vahydro_hadron_list), intent(in) :: list
    integer :: answer
    interface
      function c_vahydro_sampler_set_list(sampler, list) result(answer) bind(c, &
          name="vahydro_sampler_set_list")
        import
        type(c_ptr), value :: sampler
        type(c_ptr), value :: list
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_set_list(sampler%ptr, list%ptr)
  end function

  ! The seed. Give each event its own.
  function vahydro_sampler_set_seed(sampler, seed) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    integer, intent(in) :: seed
    integer :: answer
    interface
      function c_vahydro_sampler_set_seed(sampler, seed) result(answer) bind(c, &
          name="vahydro_sampler_set_seed")
        import
        type(c_ptr), value :: sampler
        integer(c_size_t), value :: seed
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_set_seed(sampler%ptr, int(seed, c_size_t))
  end function

  ! Whether hadrons decay, 0 or 1. The hadrons that leave the surface are the same either way.
  function vahydro_sampler_set_decays(sampler, decays) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    integer, intent(in) :: decays
    integer :: answer
    interface
      function c_vahydro_sampler_set_decays(sampler, decays) result(answer) bind(c, &
          name="vahydro_sampler_set_decays")
        import
        type(c_ptr), value :: sampler
        integer(c_int), value :: decays
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_set_decays(sampler%ptr, int(decays, c_int))
  end function

  ! Whether the two calls that measure subtract the hadrons that fly back into the fluid: 0, the
  ! default, or 1. With 1, NEGATIVE_GAIN is 0 after them. A drawn sample always leaves those out.
  function vahydro_sampler_set_net(sampler, net) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    integer, intent(in) :: net
    integer :: answer
    interface
      function c_vahydro_sampler_set_net(sampler, net) result(answer) bind(c, &
          name="vahydro_sampler_set_net")
        import
        type(c_ptr), value :: sampler
        integer(c_int), value :: net
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_set_net(sampler%ptr, int(net, c_int))
  end function

  ! Whether vahydro_sampler_add_start() turns cold matter into hadrons: 0, the default, or 1.
  function vahydro_sampler_set_cold_hadrons(sampler, cold_hadrons) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    integer, intent(in) :: cold_hadrons
    integer :: answer
    interface
      function c_vahydro_sampler_set_cold_hadrons(sampler, cold_hadrons) result(answer) bind(c, &
          name="vahydro_sampler_set_cold_hadrons")
        import
        type(c_ptr), value :: sampler
        integer(c_int), value :: cold_hadrons
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_set_cold_hadrons(sampler%ptr, int(cold_hadrons, c_int))
  end function

  ! vahydro_sampler_draw() takes from a boost-invariant surface the hadrons whose rapidity before
  ! decay is within this limit of 0. It is from 0.01 to 10; the default is 2.
  function vahydro_sampler_set_rapidity(sampler, limit) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    real(c_double), intent(in) :: limit
    integer :: answer
    interface
      function c_vahydro_sampler_set_rapidity(sampler, limit) result(answer) bind(c, &
          name="vahydro_sampler_set_rapidity")
        import
        type(c_ptr), value :: sampler
        real(c_double), value :: limit
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_set_rapidity(sampler%ptr, limit)
  end function

  ! The number of threads; 0, the default, leaves it to OpenMP. Results do not depend on it.
  function vahydro_sampler_set_threads(sampler, threads) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    integer, intent(in) :: threads
    integer :: answer
    interface
      function c_vahydro_sampler_set_threads(sampler, threads) result(answer) bind(c, &
          name="vahydro_sampler_set_threads")
        import
        type(c_ptr), value :: sampler
        integer(c_int), value :: threads
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_set_threads(sampler%ptr, int(threads, c_int))
  end function

  ! The two calls that measure ask this function many times a second. Once it keeps telling them
  ! to stop, they clear the observables and return VAHYDRO_ERR_CALLBACK. If stop is absent, as it
  ! is at first, they never do.
  function vahydro_sampler_set_stop(sampler, stop, user_data) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    procedure(vahydro_stop_function), optional :: stop
    type(c_ptr), intent(in), optional :: user_data
    integer :: answer
    type(c_funptr) :: stop_ptr
    type(c_ptr) :: user_data_ptr
    interface
      function c_vahydro_sampler_set_stop(sampler, stop, user_data) result(answer) bind(c, &
          name="vahydro_sampler_set_stop")
        import
        type(c_ptr), value :: sampler
        type(c_funptr), value :: stop
        type(c_ptr), value :: user_data
        integer(c_int) :: answer
      end function
    end interface
    stop_ptr = c_null_funptr
    if (present(stop)) stop_ptr = c_funloc(stop)
    user_data_ptr = c_null_ptr
    if (present(user_data)) user_data_ptr = user_data
    answer = c_vahydro_sampler_set_stop(sampler%ptr, stop_ptr, user_data_ptr)
  end function

  ! Forgets the surface, for a new event. The settings stay.
  function vahydro_sampler_clear(sampler) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    integer :: answer
    interface
      function c_vahydro_sampler_clear(sampler) result(answer) bind(c, name="vahydro_sampler_clear")
        import
        type(c_ptr), value :: sampler
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_clear(sampler%ptr)
  end function

  ! Adds count elements to the surface, or none if it fails. Their temperatures must be from 0.02
  ! to 0.5 GeV. Conformal matter is VAHYDRO_ERR_UNSUPPORTED, since no gas of hadrons has P = e/3.
  function vahydro_sampler_add_surface(sampler, count, elements) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    class(*), intent(in) :: count
    type(vahydro_surface_element), intent(in) :: elements(*)
    integer :: answer
    interface
      function c_vahydro_sampler_add_surface(sampler, count, elements) result(answer) bind(c, &
          name="vahydro_sampler_add_surface")
        import
        type(c_ptr), value :: sampler
        integer(c_size_t), value :: count
        type(vahydro_surface_element), intent(in) :: elements(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_sampler_add_surface(sampler%ptr, to_count(count), elements)
  end function

  ! Accounts for the cold matter in the fields from which a run starts: the cells that are already
  ! below the freeze-out temperature (GeV), and so lie outside the surface.
  function vahydro_sampler_add_start(sampler, medium, fields, temperature) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    type(vahydro_medium), intent(in) :: medium
    type(vahydro_fields), intent(in) :: fields
    real(c_double), intent(in) :: temperature
    integer :: answer
    interface
      function c_vahydro_sampler_add_start(sampler, medium, fields, temperature) result(answer) &
          bind(c, name="vahydro_sampler_add_start")
        import
        type(c_ptr), value :: sampler
        type(c_ptr), value :: medium
        type(c_ptr), value :: fields
        real(c_double), value :: temperature
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_add_start(sampler%ptr, medium%ptr, fields%ptr, temperature)
  end function

  ! A figure of the surface. Those that need samples come from the last call that drew some.
  elemental function vahydro_sampler_observe(sampler, quantity) result(answer)
    type(vahydro_sampler), intent(in) :: sampler
    integer, intent(in) :: quantity
    real(c_double) :: answer
    interface
      pure function c_vahydro_sampler_observe(sampler, quantity) result(answer) bind(c, &
          name="vahydro_sampler_observe")
        import
        type(c_ptr), value :: sampler
        integer(c_int), value :: quantity
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_observe(sampler%ptr, int(quantity, c_int))
  end function

  ! A sentence for the user if this doubt holds, or else "". Ask once the whole surface is there.
  ! The text lasts until the next such call.
  function vahydro_sampler_warning(sampler, doubt) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    integer, intent(in) :: doubt
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_sampler_warning(sampler, doubt) result(answer) bind(c, &
          name="vahydro_sampler_warning")
        import
        type(c_ptr), value :: sampler
        integer(c_int), value :: doubt
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_sampler_warning(sampler%ptr, int(doubt, c_int)))
  end function

  ! The distribution that carries an element's energy and stress. Returns VAHYDRO_ADJUSTED if the
  ! stress had to be changed: a pressure was below 0.001 e, or their sum above 0.95 e.
  function vahydro_sampler_distribution(sampler, element, distribution) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    type(vahydro_surface_element), intent(in) :: element
    type(vahydro_distribution), intent(inout) :: distribution
    integer :: answer
    interface
      function c_vahydro_sampler_distribution(sampler, element, distribution) result(answer) &
          bind(c, name="vahydro_sampler_distribution")
        import
        type(c_ptr), value :: sampler
        type(vahydro_surface_element), intent(in) :: element
        type(vahydro_distribution), intent(inout) :: distribution
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_distribution(sampler%ptr, element, distribution)
  end function

  ! Draws the sample of this number, and keeps it in place of the last.
  function vahydro_sampler_draw(sampler, sample) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    integer, intent(in) :: sample
    integer :: answer
    interface
      function c_vahydro_sampler_draw(sampler, sample) result(answer) bind(c, &
          name="vahydro_sampler_draw")
        import
        type(c_ptr), value :: sampler
        integer(c_size_t), value :: sample
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_draw(sampler%ptr, int(sample, c_size_t))
  end function

  ! The number of particles in the sample that it keeps.
  elemental function vahydro_sampler_size(sampler) result(answer)
    type(vahydro_sampler), intent(in) :: sampler
    integer :: answer
    interface
      pure function c_vahydro_sampler_size(sampler) result(answer) bind(c, &
          name="vahydro_sampler_size")
        import
        type(c_ptr), value :: sampler
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_sampler_size(sampler%ptr))
  end function

  ! Copies that sample into count = vahydro_sampler_size() particles.
  function vahydro_sampler_get_particles(sampler, count, particles) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    class(*), intent(in) :: count
    type(vahydro_particle), intent(inout) :: particles(*)
    integer :: answer
    interface
      function c_vahydro_sampler_get_particles(sampler, count, particles) result(answer) bind(c, &
          name="vahydro_sampler_get_particles")
        import
        type(c_ptr), value :: sampler
        integer(c_size_t), value :: count
        type(vahydro_particle), intent(inout) :: particles(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_sampler_get_particles(sampler%ptr, to_count(count), particles)
  end function

  ! Replaces the observables by those of this many samples, which are drawn for the purpose and
  ! not kept. A sample of a boost-invariant surface is here one unit of rapidity.
  function vahydro_sampler_measure(sampler, samples, observables) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    integer, intent(in) :: samples
    type(vahydro_observables), intent(inout) :: observables
    integer :: answer
    interface
      function c_vahydro_sampler_measure(sampler, samples, observables) result(answer) bind(c, &
          name="vahydro_sampler_measure")
        import
        type(c_ptr), value :: sampler
        integer(c_size_t), value :: samples
        type(c_ptr), value :: observables
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_measure(sampler%ptr, int(samples, c_size_t), observables%ptr)
  end function

  ! The same with as many samples as bring the error of v_2 down to this one, from 1e-5 to 1.
  ! Returns VAHYDRO_ADJUSTED if it gave up because the surface has next to no charged hadrons in
  ! the cuts.
  function vahydro_sampler_measure_to(sampler, v2_error, observables) result(answer)
    type(vahydro_sampler), intent(inout) :: sampler
    real(c_double), intent(in) :: v2_error
    type(vahydro_observables), intent(inout) :: observables
    integer :: answer
    interface
      function c_vahydro_sampler_measure_to(sampler, v2_error, observables) result(answer) bind(c, &
          name="vahydro_sampler_measure_to")
        import
        type(c_ptr), value :: sampler
        real(c_double), value :: v2_error
        type(c_ptr), value :: observables
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_sampler_measure_to(sampler%ptr, v2_error, observables%ptr)
  end function

  logical function has_vahydro_measurements(handle) result(answer)
    type(vahydro_measurements), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! A new table, of no row and no event.
  function vahydro_measurements_create() result(answer)
    type(vahydro_measurements) :: answer
    interface
      function c_vahydro_measurements_create() result(answer) bind(c, &
          name="vahydro_measurements_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_measurements(c_vahydro_measurements_create())
  end function

  ! Releases a table.
  subroutine vahydro_measurements_free(measurements)
    type(vahydro_measurements), intent(inout) :: measurements
    interface
      subroutine c_vahydro_measurements_free(measurements) bind(c, name="vahydro_measurements_free")
        import
        type(c_ptr), value :: measurements
      end subroutine
    end interface
    call c_vahydro_measurements_free(measurements%ptr)
    measurements%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_measurements_message(measurements) result(answer)
    type(vahydro_measurements), intent(in) :: measurements
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_measurements_message(measurements) result(answer) bind(c, &
          name="vahydro_measurements_message")
        import
        type(c_ptr), value :: measurements
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_measurements_message(measurements%ptr))
  end function

  ! Adds the rows of a file, or none if it fails. The table must hold no event.
  function vahydro_measurements_read(measurements, path) result(answer)
    type(vahydro_measurements), intent(inout) :: measurements
    character(len=*), intent(in) :: path
    integer :: answer
    interface
      function c_vahydro_measurements_read(measurements, path) result(answer) bind(c, &
          name="vahydro_measurements_read")
        import
        type(c_ptr), value :: measurements
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_measurements_read(measurements%ptr, to_c_string(path))
  end function

  ! The same for rows in a text, such as "yield charged 0 5 eta -0.5 0.5 0 inf".
  function vahydro_measurements_add_rows(measurements, text) result(answer)
    type(vahydro_measurements), intent(inout) :: measurements
    character(len=*), intent(in) :: text
    integer :: answer
    interface
      function c_vahydro_measurements_add_rows(measurements, text) result(answer) bind(c, &
          name="vahydro_measurements_add_rows")
        import
        type(c_ptr), value :: measurements
        character(kind=c_char), intent(in), dimension(*) :: text
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_measurements_add_rows(measurements%ptr, to_c_string(text))
  end function

  ! The number of rows.
  elemental function vahydro_measurements_size(measurements) result(answer)
    type(vahydro_measurements), intent(in) :: measurements
    integer :: answer
    interface
      pure function c_vahydro_measurements_size(measurements) result(answer) bind(c, &
          name="vahydro_measurements_size")
        import
        type(c_ptr), value :: measurements
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_measurements_size(measurements%ptr))
  end function

  ! A row as text, with its data if it has any; "" after the last. As in C, index counts from 0:
  ! the first has index = 0.
  function vahydro_measurements_row(measurements, index) result(answer)
    type(vahydro_measurements), intent(in) :: measurements
    integer, intent(in) :: index
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_measurements_row(measurements, index) result(answer) bind(c, &
          name="vahydro_measurements_row")
        import
        type(c_ptr), value :: measurements
        integer(c_size_t), value :: index
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_measurements_row(measurements%ptr, int(index, c_size_t)))
  end function

  ! The events that follow are a fair sample of this range of centrality, in percent. It is 0 to
  ! 100 at first. The ranges of one table must be equal or lie apart.
  function vahydro_measurements_set_centrality(measurements, low, high) result(answer)
    type(vahydro_measurements), intent(inout) :: measurements
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer :: answer
    interface
      function c_vahydro_measurements_set_centrality(measurements, low, high) result(answer) &
          bind(c, name="vahydro_measurements_set_centrality")
        import
        type(c_ptr), value :: measurements
        real(c_double), value :: low
        real(c_double), value :: high
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_measurements_set_centrality(measurements%ptr, low, high)
  end function

  ! Adds the event of a sampler, from so many samples, or with 0 from enough for this error of
  ! v_2. Unless they are absent, the observables are replaced by those of the same hadrons.
  function vahydro_measurements_sample(measurements, sampler, samples, v2_error, observables) &
      result(answer)
    type(vahydro_measurements), intent(inout) :: measurements
    type(vahydro_sampler), intent(inout) :: sampler
    integer, intent(in) :: samples
    real(c_double), intent(in) :: v2_error
    type(vahydro_observables), intent(inout) :: observables
    integer :: answer
    interface
      function c_vahydro_measurements_sample(measurements, sampler, samples, v2_error, &
          observables) result(answer) bind(c, name="vahydro_measurements_sample")
        import
        type(c_ptr), value :: measurements
        type(c_ptr), value :: sampler
        integer(c_size_t), value :: samples
        real(c_double), value :: v2_error
        type(c_ptr), value :: observables
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_measurements_sample(measurements%ptr, sampler%ptr, int(samples, c_size_t), &
        v2_error, observables%ptr)
  end function

  ! Adds one sample of count particles, such as an afterburner's, to an event that the next call
  ! completes.
  function vahydro_measurements_add_particles(measurements, count, particles) result(answer)
    type(vahydro_measurements), intent(inout) :: measurements
    class(*), intent(in) :: count
    type(vahydro_particle), intent(in) :: particles(*)
    integer :: answer
    interface
      function c_vahydro_measurements_add_particles(measurements, count, particles) result(answer) &
          bind(c, name="vahydro_measurements_add_particles")
        import
        type(c_ptr), value :: measurements
        integer(c_size_t), value :: count
        type(vahydro_particle), intent(in) :: particles(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_measurements_add_particles(measurements%ptr, to_count(count), particles)
  end function

  ! Makes an event of those samples.
  function vahydro_measurements_end_event(measurements) result(answer)
    type(vahydro_measurements), intent(inout) :: measurements
    integer :: answer
    interface
      function c_vahydro_measurements_end_event(measurements) result(answer) bind(c, &
          name="vahydro_measurements_end_event")
        import
        type(c_ptr), value :: measurements
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_measurements_end_event(measurements%ptr)
  end function

  ! Adds the events of another table, which must have counted the same particles or more. A table
  ! of no row takes the other's rows too.
  function vahydro_measurements_join(measurements, other) result(answer)
    type(vahydro_measurements), intent(inout) :: measurements
    type(vahydro_measurements), intent(in) :: other
    integer :: answer
    interface
      function c_vahydro_measurements_join(measurements, other) result(answer) bind(c, &
          name="vahydro_measurements_join")
        import
        type(c_ptr), value :: measurements
        type(c_ptr), value :: other
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_measurements_join(measurements%ptr, other%ptr)
  end function

  ! Writes what each event contributes.
  function vahydro_measurements_save(measurements, path) result(answer)
    type(vahydro_measurements), intent(inout) :: measurements
    character(len=*), intent(in) :: path
    integer :: answer
    interface
      function c_vahydro_measurements_save(measurements, path) result(answer) bind(c, &
          name="vahydro_measurements_save")
        import
        type(c_ptr), value :: measurements
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_measurements_save(measurements%ptr, to_c_string(path))
  end function

  ! Adds the events of such a file, or of several that were joined end to end; none if it fails.
  function vahydro_measurements_load(measurements, path) result(answer)
    type(vahydro_measurements), intent(inout) :: measurements
    character(len=*), intent(in) :: path
    integer :: answer
    interface
      function c_vahydro_measurements_load(measurements, path) result(answer) bind(c, &
          name="vahydro_measurements_load")
        import
        type(c_ptr), value :: measurements
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_measurements_load(measurements%ptr, to_c_string(path))
  end function

  ! The number of events.
  elemental function vahydro_measurements_events(measurements) result(answer)
    type(vahydro_measurements), intent(in) :: measurements
    integer :: answer
    interface
      pure function c_vahydro_measurements_events(measurements) result(answer) bind(c, &
          name="vahydro_measurements_events")
        import
        type(c_ptr), value :: measurements
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_measurements_events(measurements%ptr))
  end function

  ! For count = vahydro_measurements_size() rows: the model's values, their statistical errors,
  ! and the pulls (model - data) / (the data's error). Outputs that are absent are skipped. A row
  ! without data has the pull NaN, and one whose class holds fewer than two events is all NaN.
  function vahydro_measurements_get(measurements, count, values, errors, pulls) result(answer)
    type(vahydro_measurements), intent(inout) :: measurements
    class(*), intent(in) :: count
    real(c_double), intent(inout), target, optional :: values(*)
    real(c_double), intent(inout), target, optional :: errors(*)
    real(c_double), intent(inout), target, optional :: pulls(*)
    integer :: answer
    type(c_ptr) :: values_ptr
    type(c_ptr) :: errors_ptr
    type(c_ptr) :: pulls_ptr
    interface
      function c_vahydro_measurements_get(measurements, count, values, errors, pulls) &
          result(answer) bind(c, name="vahydro_measurements_get")
        import
        type(c_ptr), value :: measurements
        integer(c_size_t), value :: count
        type(c_ptr), value :: values
        type(c_ptr), value :: errors
        type(c_ptr), value :: pulls
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    values_ptr = c_null_ptr
    if (present(values)) values_ptr = c_loc(values)
    errors_ptr = c_null_ptr
    if (present(errors)) errors_ptr = c_loc(errors)
    pulls_ptr = c_null_ptr
    if (present(pulls)) pulls_ptr = c_loc(pulls)
    answer = c_vahydro_measurements_get(measurements%ptr, to_count(count), values_ptr, errors_ptr, &
        pulls_ptr)
  end function

  ! Writes the rows with those columns, and chi^2, which is the sum of the squared pulls.
  function vahydro_measurements_write(measurements, path) result(answer)
    type(vahydro_measurements), intent(inout) :: measurements
    character(len=*), intent(in) :: path
    integer :: answer
    interface
      function c_vahydro_measurements_write(measurements, path) result(answer) bind(c, &
          name="vahydro_measurements_write")
        import
        type(c_ptr), value :: measurements
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_measurements_write(measurements%ptr, to_c_string(path))
  end function

  ! vahydro_medium_set_eos_table() from a file of up to 256 MiB: text with the columns e P s T or
  ! e P T, or with a line that names them, or the binary file of MUSIC or osu-hydro.
  function vahydro_medium_read_eos(medium, path) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    character(len=*), intent(in) :: path
    integer :: answer
    interface
      function c_vahydro_medium_read_eos(medium, path) result(answer) bind(c, &
          name="vahydro_medium_read_eos")
        import
        type(c_ptr), value :: medium
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_read_eos(medium%ptr, to_c_string(path))
  end function

  ! vahydro_medium_set_eta_s_table() from a text file of two columns, T (GeV) and eta/s.
  function vahydro_medium_read_eta_s(medium, path) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    character(len=*), intent(in) :: path
    integer :: answer
    interface
      function c_vahydro_medium_read_eta_s(medium, path) result(answer) bind(c, &
          name="vahydro_medium_read_eta_s")
        import
        type(c_ptr), value :: medium
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_read_eta_s(medium%ptr, to_c_string(path))
  end function

  ! The same for zeta/s.
  function vahydro_medium_read_zeta_s(medium, path) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    character(len=*), intent(in) :: path
    integer :: answer
    interface
      function c_vahydro_medium_read_zeta_s(medium, path) result(answer) bind(c, &
          name="vahydro_medium_read_zeta_s")
        import
        type(c_ptr), value :: medium
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_read_zeta_s(medium%ptr, to_c_string(path))
  end function

  ! A medium is stored as notes: pairs of a key and a value, each one word. This is the key with
  ! an index from 0, or "" after the last. As in C, index counts from 0: the first has index = 0.
  function vahydro_medium_note_key(index) result(answer)
    integer, intent(in) :: index
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_medium_note_key(index) result(answer) bind(c, &
          name="vahydro_medium_note_key")
        import
        integer(c_size_t), value :: index
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_medium_note_key(int(index, c_size_t)))
  end function

  ! The value of a note, or "" if the medium needs no such note. The text lasts until the next
  ! call with this medium. The result is absent if the key is unknown, if memory runs out, or if
  ! the note stands for a callback, which cannot be stored; the message says which.
  function vahydro_medium_note(medium, key) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    character(len=*), intent(in) :: key
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_medium_note(medium, key) result(answer) bind(c, name="vahydro_medium_note")
        import
        type(c_ptr), value :: medium
        character(kind=c_char), intent(in), dimension(*) :: key
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_medium_note(medium%ptr, to_c_string(key)))
  end function

  ! Sets what a note holds; the value "" changes nothing. The notes of a medium, given to a new
  ! one in the order of their keys, make it the same to the bit.
  function vahydro_medium_set_note(medium, key, value) result(answer)
    type(vahydro_medium), intent(inout) :: medium
    character(len=*), intent(in) :: key
    character(len=*), intent(in) :: value
    integer :: answer
    interface
      function c_vahydro_medium_set_note(medium, key, value) result(answer) bind(c, &
          name="vahydro_medium_set_note")
        import
        type(c_ptr), value :: medium
        character(kind=c_char), intent(in), dimension(*) :: key
        character(kind=c_char), intent(in), dimension(*) :: value
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_medium_set_note(medium%ptr, to_c_string(key), to_c_string(value))
  end function

  logical function has_vahydro_reader(handle) result(answer)
    type(vahydro_reader), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  logical function has_vahydro_writer(handle) result(answer)
    type(vahydro_writer), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! A format's name, such as "block-energy"; "" for VAHYDRO_FORMAT_NONE and beyond the last.
  function vahydro_format_name(format) result(answer)
    integer, intent(in) :: format
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_format_name(format) result(answer) bind(c, name="vahydro_format_name")
        import
        integer(c_int), value :: format
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_format_name(int(format, c_int)))
  end function

  ! A new reader, with the default medium, xi = 0, norm = 15 GeV, and no time or cell size.
  function vahydro_reader_create() result(answer)
    type(vahydro_reader) :: answer
    interface
      function c_vahydro_reader_create() result(answer) bind(c, name="vahydro_reader_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_reader(c_vahydro_reader_create())
  end function

  ! Releases a reader and closes its file.
  subroutine vahydro_reader_free(reader)
    type(vahydro_reader), intent(inout) :: reader
    interface
      subroutine c_vahydro_reader_free(reader) bind(c, name="vahydro_reader_free")
        import
        type(c_ptr), value :: reader
      end subroutine
    end interface
    call c_vahydro_reader_free(reader%ptr)
    reader%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_reader_message(reader) result(answer)
    type(vahydro_reader), intent(in) :: reader
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_reader_message(reader) result(answer) bind(c, &
          name="vahydro_reader_message")
        import
        type(c_ptr), value :: reader
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_reader_message(reader%ptr))
  end function

  ! The medium, which turns a temperature or an entropy density into e, and gives P(e).
  function vahydro_reader_set_medium(reader, medium) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    type(vahydro_medium), intent(in) :: medium
    integer :: answer
    interface
      function c_vahydro_reader_set_medium(reader, medium) result(answer) bind(c, &
          name="vahydro_reader_set_medium")
        import
        type(c_ptr), value :: reader
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_medium(reader%ptr, medium%ptr)
  end function

  ! Reads files in this format. VAHYDRO_FORMAT_NONE, the default, leaves it to their content.
  function vahydro_reader_set_format(reader, format) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    integer, intent(in) :: format
    integer :: answer
    interface
      function c_vahydro_reader_set_format(reader, format) result(answer) bind(c, &
          name="vahydro_reader_set_format")
        import
        type(c_ptr), value :: reader
        integer(c_int), value :: format
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_format(reader%ptr, int(format, c_int))
  end function

  ! The time (fm), > 0, of a file that states none. A file that states another is refused.
  function vahydro_reader_set_tau(reader, tau) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: tau
    integer :: answer
    interface
      function c_vahydro_reader_set_tau(reader, tau) result(answer) bind(c, &
          name="vahydro_reader_set_tau")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: tau
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_tau(reader%ptr, tau)
  end function

  ! The time (fm), > 0, if neither the file nor vahydro_reader_set_tau gives one. It does not
  ! apply to another program's file that carries flow or stress.
  function vahydro_reader_set_default_tau(reader, tau) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: tau
    integer :: answer
    interface
      function c_vahydro_reader_set_default_tau(reader, tau) result(answer) bind(c, &
          name="vahydro_reader_set_default_tau")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: tau
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_default_tau(reader%ptr, tau)
  end function

  ! The cell size (fm), > 0, of a file that implies none. A file that implies another is refused.
  function vahydro_reader_set_spacing(reader, spacing) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: spacing
    integer :: answer
    interface
      function c_vahydro_reader_set_spacing(reader, spacing) result(answer) bind(c, &
          name="vahydro_reader_set_spacing")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: spacing
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_spacing(reader%ptr, spacing)
  end function

  ! The same for the distance in eta between slices, > 0.
  function vahydro_reader_set_deta(reader, deta) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: deta
    integer :: answer
    interface
      function c_vahydro_reader_set_deta(reader, deta) result(answer) bind(c, &
          name="vahydro_reader_set_deta")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: deta
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_deta(reader%ptr, deta)
  end function

  ! The first slice of a text file of trento3d lies at -eta_max, that program's setting of this
  ! name. Without it the slices are centred on 0.
  function vahydro_reader_set_eta_max(reader, eta_max) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: eta_max
    integer :: answer
    interface
      function c_vahydro_reader_set_eta_max(reader, eta_max) result(answer) bind(c, &
          name="vahydro_reader_set_eta_max")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: eta_max
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_eta_max(reader%ptr, eta_max)
  end function

  ! The anisotropy, > -1, that gives P_L/e where a file has none.
  function vahydro_reader_set_xi(reader, xi) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: xi
    integer :: answer
    interface
      function c_vahydro_reader_set_xi(reader, xi) result(answer) bind(c, &
          name="vahydro_reader_set_xi")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: xi
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_xi(reader%ptr, xi)
  end function

  ! In place of xi, the ratio P_L/P_T > 0.
  function vahydro_reader_set_pl_over_pt(reader, pl_over_pt) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: pl_over_pt
    integer :: answer
    interface
      function c_vahydro_reader_set_pl_over_pt(reader, pl_over_pt) result(answer) bind(c, &
          name="vahydro_reader_set_pl_over_pt")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: pl_over_pt
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_pl_over_pt(reader%ptr, pl_over_pt)
  end function

  ! The factor (GeV), > 0, in e = norm T_R / tau.
  function vahydro_reader_set_norm(reader, norm) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: norm
    integer :: answer
    interface
      function c_vahydro_reader_set_norm(reader, norm) result(answer) bind(c, &
          name="vahydro_reader_set_norm")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: norm
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_norm(reader%ptr, norm)
  end function

  ! In place of that, the factor, > 0, in the entropy density s = norm T_R / tau.
  function vahydro_reader_set_entropy_norm(reader, norm) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: norm
    integer :: answer
    interface
      function c_vahydro_reader_set_entropy_norm(reader, norm) result(answer) bind(c, &
          name="vahydro_reader_set_entropy_norm")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: norm
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_entropy_norm(reader%ptr, norm)
  end function

  ! A factor, > 0, on the energy density and the stress of every state. It starts at 1.
  function vahydro_reader_set_scale(reader, scale) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: scale
    integer :: answer
    interface
      function c_vahydro_reader_set_scale(reader, scale) result(answer) bind(c, &
          name="vahydro_reader_set_scale")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: scale
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_scale(reader%ptr, scale)
  end function

  ! A state with several slices in eta gives three-dimensional fields. With middle_only = 1 it
  ! gives its middle slice, as boost-invariant fields.
  function vahydro_reader_set_middle_slice(reader, middle_only) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    integer, intent(in) :: middle_only
    integer :: answer
    interface
      function c_vahydro_reader_set_middle_slice(reader, middle_only) result(answer) bind(c, &
          name="vahydro_reader_set_middle_slice")
        import
        type(c_ptr), value :: reader
        integer(c_int), value :: middle_only
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_middle_slice(reader%ptr, int(middle_only, c_int))
  end function

  ! Keeps only so many slices of a three-dimensional state, from the index `first` on, and never
  ! holds the others. 0 slices means all. A boost-invariant state is read as it is.
  function vahydro_reader_set_slices(reader, first, slices) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    integer, intent(in) :: first
    integer, intent(in) :: slices
    integer :: answer
    interface
      function c_vahydro_reader_set_slices(reader, first, slices) result(answer) bind(c, &
          name="vahydro_reader_set_slices")
        import
        type(c_ptr), value :: reader
        integer(c_size_t), value :: first
        integer(c_size_t), value :: slices
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_set_slices(reader%ptr, int(first, c_size_t), int(slices, c_size_t))
  end function

  ! Opens a file, which may be a pipe, and reads as far as its first row of numbers.
  function vahydro_reader_open(reader, path) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    character(len=*), intent(in) :: path
    integer :: answer
    interface
      function c_vahydro_reader_open(reader, path) result(answer) bind(c, &
          name="vahydro_reader_open")
        import
        type(c_ptr), value :: reader
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_open(reader%ptr, to_c_string(path))
  end function

  ! The same for bytes that the caller supplies, as from a compressed file. `name` stands in the
  ! messages. user_data, which may be absent, must last until the file is closed.
  function vahydro_reader_open_stream(reader, name, source, user_data) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    character(len=*), intent(in) :: name
    procedure(vahydro_byte_source) :: source
    type(c_ptr), intent(in), optional :: user_data
    integer :: answer
    type(c_ptr) :: user_data_ptr
    interface
      function c_vahydro_reader_open_stream(reader, name, source, user_data) result(answer) &
          bind(c, name="vahydro_reader_open_stream")
        import
        type(c_ptr), value :: reader
        character(kind=c_char), intent(in), dimension(*) :: name
        type(c_funptr), value :: source
        type(c_ptr), value :: user_data
        integer(c_int) :: answer
      end function
    end interface
    user_data_ptr = c_null_ptr
    if (present(user_data)) user_data_ptr = user_data
    answer = c_vahydro_reader_open_stream(reader%ptr, to_c_string(name), c_funloc(source), &
        user_data_ptr)
  end function

  ! Steps through a file of many events: the first call selects the first event, and each later
  ! call the next, whether or not the last could be read. The format, notes and time are then the
  ! event's. `found` receives 1, or 0 at the end. The end, or a failure, closes the file.
  function vahydro_reader_next_event(reader, found) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    integer(c_int), intent(inout) :: found
    integer :: answer
    interface
      function c_vahydro_reader_next_event(reader, found) result(answer) bind(c, &
          name="vahydro_reader_next_event")
        import
        type(c_ptr), value :: reader
        integer(c_int), intent(inout) :: found
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_next_event(reader%ptr, found)
  end function

  ! The format of the file last opened.
  elemental function vahydro_reader_format(reader) result(answer)
    type(vahydro_reader), intent(in) :: reader
    integer :: answer
    interface
      pure function c_vahydro_reader_format(reader) result(answer) bind(c, &
          name="vahydro_reader_format")
        import
        type(c_ptr), value :: reader
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_format(reader%ptr)
  end function

  ! The value of "key = value" above the first row of the file last opened, or "" if there is
  ! none. Letter case in the key does not matter. The text lasts until the next file is opened.
  function vahydro_reader_note(reader, key) result(answer)
    type(vahydro_reader), intent(in) :: reader
    character(len=*), intent(in) :: key
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_reader_note(reader, key) result(answer) bind(c, name="vahydro_reader_note")
        import
        type(c_ptr), value :: reader
        character(kind=c_char), intent(in), dimension(*) :: key
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_reader_note(reader%ptr, to_c_string(key)))
  end function

  ! That value as a number; NaN if it is none. The keys b, npart, mult, e2 to e5 and seed identify
  ! an event.
  function vahydro_reader_number(reader, key) result(answer)
    type(vahydro_reader), intent(in) :: reader
    character(len=*), intent(in) :: key
    real(c_double) :: answer
    interface
      function c_vahydro_reader_number(reader, key) result(answer) bind(c, &
          name="vahydro_reader_number")
        import
        type(c_ptr), value :: reader
        character(kind=c_char), intent(in), dimension(*) :: key
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_reader_number(reader%ptr, to_c_string(key))
  end function

  ! The time (fm) that the file last opened states; NaN if it states none.
  elemental function vahydro_reader_tau(reader) result(answer)
    type(vahydro_reader), intent(in) :: reader
    real(c_double) :: answer
    interface
      pure function c_vahydro_reader_tau(reader) result(answer) bind(c, name="vahydro_reader_tau")
        import
        type(c_ptr), value :: reader
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_reader_tau(reader%ptr)
  end function

  ! Replaces the fields by the state in the open file, and closes it unless
  ! vahydro_reader_next_event is stepping through it. Returns VAHYDRO_ADJUSTED if part of the file
  ! was changed or left out, and the message says how much. If it fails, the fields stay as they
  ! were.
  function vahydro_reader_read_fields(reader, fields) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    type(vahydro_fields), intent(inout) :: fields
    integer :: answer
    interface
      function c_vahydro_reader_read_fields(reader, fields) result(answer) bind(c, &
          name="vahydro_reader_read_fields")
        import
        type(c_ptr), value :: reader
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_read_fields(reader%ptr, fields%ptr)
  end function

  ! The same for a TRENTo event in memory: count = N N values of T_R (1/fm^2) with x running
  ! fastest, and their integral over the plane, `mult`, or NaN if that is not known. An open file
  ! is closed.
  function vahydro_reader_convert_thickness(reader, mult, count, thickness, fields) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: mult
    class(*), intent(in) :: count
    real(c_double), intent(in) :: thickness(*)
    type(vahydro_fields), intent(inout) :: fields
    integer :: answer
    interface
      function c_vahydro_reader_convert_thickness(reader, mult, count, thickness, fields) &
          result(answer) bind(c, name="vahydro_reader_convert_thickness")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: mult
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: thickness(*)
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_reader_convert_thickness(reader%ptr, mult, to_count(count), thickness, &
        fields%ptr)
  end function

  ! The same for an event of trento3d: count = nx ny neta values of T_R with eta running fastest
  ! and y slowest, on cells of dxy (fm) by dxy by deta. With neta = 1 it is boost-invariant.
  function vahydro_reader_convert_thickness_3d(reader, nx, ny, neta, dxy, deta, count, thickness, &
      fields) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    integer, intent(in) :: nx
    integer, intent(in) :: ny
    integer, intent(in) :: neta
    real(c_double), intent(in) :: dxy
    real(c_double), intent(in) :: deta
    class(*), intent(in) :: count
    real(c_double), intent(in) :: thickness(*)
    type(vahydro_fields), intent(inout) :: fields
    integer :: answer
    interface
      function c_vahydro_reader_convert_thickness_3d(reader, nx, ny, neta, dxy, deta, count, &
          thickness, fields) result(answer) bind(c, name="vahydro_reader_convert_thickness_3d")
        import
        type(c_ptr), value :: reader
        integer(c_size_t), value :: nx
        integer(c_size_t), value :: ny
        integer(c_size_t), value :: neta
        real(c_double), value :: dxy
        real(c_double), value :: deta
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: thickness(*)
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_reader_convert_thickness_3d(reader%ptr, int(nx, c_size_t), int(ny, &
        c_size_t), int(neta, c_size_t), dxy, deta, to_count(count), thickness, fields%ptr)
  end function

  ! The same for an event of IP-Glasma at tau (fm), or NaN if that is not known: count = 15 nx ny
  ! values, which are columns 4 to 18 of its rows, with y running faster than x. The cells are dx
  ! by dy, and the first is at x0, y0 (all in fm).
  function vahydro_reader_convert_ipglasma(reader, tau, nx, ny, dx, dy, x0, y0, count, values, &
      fields) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    real(c_double), intent(in) :: tau
    integer, intent(in) :: nx
    integer, intent(in) :: ny
    real(c_double), intent(in) :: dx
    real(c_double), intent(in) :: dy
    real(c_double), intent(in) :: x0
    real(c_double), intent(in) :: y0
    class(*), intent(in) :: count
    real(c_double), intent(in) :: values(*)
    type(vahydro_fields), intent(inout) :: fields
    integer :: answer
    interface
      function c_vahydro_reader_convert_ipglasma(reader, tau, nx, ny, dx, dy, x0, y0, count, &
          values, fields) result(answer) bind(c, name="vahydro_reader_convert_ipglasma")
        import
        type(c_ptr), value :: reader
        real(c_double), value :: tau
        integer(c_size_t), value :: nx
        integer(c_size_t), value :: ny
        real(c_double), value :: dx
        real(c_double), value :: dy
        real(c_double), value :: x0
        real(c_double), value :: y0
        integer(c_size_t), value :: count
        real(c_double), intent(in) :: values(*)
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_reader_convert_ipglasma(reader%ptr, tau, int(nx, c_size_t), int(ny, &
        c_size_t), dx, dy, x0, y0, to_count(count), values, fields%ptr)
  end function

  ! The same, in place, for fields of the medium `origin` that were stored in some other way.
  function vahydro_reader_convert_fields(reader, origin, fields) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    type(vahydro_medium), intent(in) :: origin
    type(vahydro_fields), intent(inout) :: fields
    integer :: answer
    interface
      function c_vahydro_reader_convert_fields(reader, origin, fields) result(answer) bind(c, &
          name="vahydro_reader_convert_fields")
        import
        type(c_ptr), value :: reader
        type(c_ptr), value :: origin
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_convert_fields(reader%ptr, origin%ptr, fields%ptr)
  end function

  ! Replaces the fields by the generator's present event, with the reader's tau, norm and
  ! anisotropy, as if TRENTo had written it. The cell size is the generator's.
  function vahydro_reader_convert_event(reader, generator, fields) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    type(vahydro_generator), intent(in) :: generator
    type(vahydro_fields), intent(inout) :: fields
    integer :: answer
    interface
      function c_vahydro_reader_convert_event(reader, generator, fields) result(answer) bind(c, &
          name="vahydro_reader_convert_event")
        import
        type(c_ptr), value :: reader
        type(c_ptr), value :: generator
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_convert_event(reader%ptr, generator%ptr, fields%ptr)
  end function

  ! Replaces one nucleus of a generator's system, and fits the grid to the pair; the cross section
  ! stays. The description (doc/generator.md) is a name such as "U", a density such as
  ! "A=238,R=6.81,a=0.6,beta2=0.28", or a binary file of configurations as "A=16,file=PATH".
  function vahydro_generator_set_nucleus(generator, side, description) result(answer)
    type(vahydro_generator), intent(inout) :: generator
    integer, intent(in) :: side
    character(len=*), intent(in) :: description
    integer :: answer
    interface
      function c_vahydro_generator_set_nucleus(generator, side, description) result(answer) &
          bind(c, name="vahydro_generator_set_nucleus")
        import
        type(c_ptr), value :: generator
        integer(c_int), value :: side
        character(kind=c_char), intent(in), dimension(*) :: description
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_generator_set_nucleus(generator%ptr, int(side, c_int), &
        to_c_string(description))
  end function

  ! How the last state was read, in one sentence: the format, which index is x, the unit, the
  ! grid, the time and every factor. It is "" unless the last read succeeded.
  function vahydro_reader_description(reader) result(answer)
    type(vahydro_reader), intent(in) :: reader
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_reader_description(reader) result(answer) bind(c, &
          name="vahydro_reader_description")
        import
        type(c_ptr), value :: reader
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_reader_description(reader%ptr))
  end function

  ! 1 if the last state depended on this setting, and 0 if not.
  elemental function vahydro_reader_took(reader, setting) result(answer)
    type(vahydro_reader), intent(in) :: reader
    integer, intent(in) :: setting
    integer :: answer
    interface
      pure function c_vahydro_reader_took(reader, setting) result(answer) bind(c, &
          name="vahydro_reader_took")
        import
        type(c_ptr), value :: reader
        integer(c_int), value :: setting
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_took(reader%ptr, int(setting, c_int))
  end function

  ! The number of slices that the last state has in all, kept or not; 0 if it is boost-invariant.
  ! Until it is read, this is the number that the open file's header states, or 0.
  elemental function vahydro_reader_neta(reader) result(answer)
    type(vahydro_reader), intent(in) :: reader
    integer :: answer
    interface
      pure function c_vahydro_reader_neta(reader) result(answer) bind(c, name="vahydro_reader_neta")
        import
        type(c_ptr), value :: reader
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_reader_neta(reader%ptr))
  end function

  ! Reads the open file as a table of a rising T (GeV) and eta/s > 0, and closes it. Further
  ! columns are skipped if a line names them all. The arrays have room for count values, and
  ! `rows` receives the number that were filled.
  function vahydro_reader_read_eta_s(reader, count, temperature, eta_s, rows) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    class(*), intent(in) :: count
    real(c_double), intent(inout), target, optional :: temperature(*)
    real(c_double), intent(inout), target, optional :: eta_s(*)
    integer, intent(out), optional :: rows
    integer :: answer
    type(c_ptr) :: temperature_ptr
    type(c_ptr) :: eta_s_ptr
    integer(c_size_t) :: rows_size
    interface
      function c_vahydro_reader_read_eta_s(reader, count, temperature, eta_s, rows) result(answer) &
          bind(c, name="vahydro_reader_read_eta_s")
        import
        type(c_ptr), value :: reader
        integer(c_size_t), value :: count
        type(c_ptr), value :: temperature
        type(c_ptr), value :: eta_s
        integer(c_size_t), intent(inout) :: rows
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    temperature_ptr = c_null_ptr
    if (present(temperature)) temperature_ptr = c_loc(temperature)
    eta_s_ptr = c_null_ptr
    if (present(eta_s)) eta_s_ptr = c_loc(eta_s)
    rows_size = 0
    answer = c_vahydro_reader_read_eta_s(reader%ptr, to_count(count), temperature_ptr, eta_s_ptr, &
        rows_size)
    if (present(rows)) rows = from_size(rows_size)
  end function

  ! The same for zeta/s >= 0.
  function vahydro_reader_read_zeta_s(reader, count, temperature, zeta_s, rows) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    class(*), intent(in) :: count
    real(c_double), intent(inout), target, optional :: temperature(*)
    real(c_double), intent(inout), target, optional :: zeta_s(*)
    integer, intent(out), optional :: rows
    integer :: answer
    type(c_ptr) :: temperature_ptr
    type(c_ptr) :: zeta_s_ptr
    integer(c_size_t) :: rows_size
    interface
      function c_vahydro_reader_read_zeta_s(reader, count, temperature, zeta_s, rows) &
          result(answer) bind(c, name="vahydro_reader_read_zeta_s")
        import
        type(c_ptr), value :: reader
        integer(c_size_t), value :: count
        type(c_ptr), value :: temperature
        type(c_ptr), value :: zeta_s
        integer(c_size_t), intent(inout) :: rows
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    temperature_ptr = c_null_ptr
    if (present(temperature)) temperature_ptr = c_loc(temperature)
    zeta_s_ptr = c_null_ptr
    if (present(zeta_s)) zeta_s_ptr = c_loc(zeta_s)
    rows_size = 0
    answer = c_vahydro_reader_read_zeta_s(reader%ptr, to_count(count), temperature_ptr, &
        zeta_s_ptr, rows_size)
    if (present(rows)) rows = from_size(rows_size)
  end function

  ! A new writer, with the default medium and no notes.
  function vahydro_writer_create() result(answer)
    type(vahydro_writer) :: answer
    interface
      function c_vahydro_writer_create() result(answer) bind(c, name="vahydro_writer_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_writer(c_vahydro_writer_create())
  end function

  ! Releases a writer. A table or surface that was not closed is discarded.
  subroutine vahydro_writer_free(writer)
    type(vahydro_writer), intent(inout) :: writer
    interface
      subroutine c_vahydro_writer_free(writer) bind(c, name="vahydro_writer_free")
        import
        type(c_ptr), value :: writer
      end subroutine
    end interface
    call c_vahydro_writer_free(writer%ptr)
    writer%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_writer_message(writer) result(answer)
    type(vahydro_writer), intent(in) :: writer
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_writer_message(writer) result(answer) bind(c, &
          name="vahydro_writer_message")
        import
        type(c_ptr), value :: writer
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_writer_message(writer%ptr))
  end function

  ! The medium that gives a table's T, and that the table records. Of a conformal medium with a
  ! constant eta/s it records only dof; vahydro_settings_write() adds the rest.
  function vahydro_writer_set_medium(writer, medium) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    type(vahydro_medium), intent(in) :: medium
    integer :: answer
    interface
      function c_vahydro_writer_set_medium(writer, medium) result(answer) bind(c, &
          name="vahydro_writer_set_medium")
        import
        type(c_ptr), value :: writer
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_set_medium(writer%ptr, medium%ptr)
  end function

  ! Puts "# key = value" in the tables that follow, in place of any earlier value. Both are single
  ! words of letters, digits and _ - + . / and the value may also hold a colon. The writer's own
  ! keys are refused: vahydro-table-version, tau, dof, nx, ny, dx and dy. A three-dimensional
  ! table has its own neta and deta.
  function vahydro_writer_set_note(writer, key, value) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    character(len=*), intent(in) :: key
    character(len=*), intent(in) :: value
    integer :: answer
    interface
      function c_vahydro_writer_set_note(writer, key, value) result(answer) bind(c, &
          name="vahydro_writer_set_note")
        import
        type(c_ptr), value :: writer
        character(kind=c_char), intent(in), dimension(*) :: key
        character(kind=c_char), intent(in), dimension(*) :: value
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_set_note(writer%ptr, to_c_string(key), to_c_string(value))
  end function

  ! Writes a field table with 17 digits, from which a reader gets the same fields to the bit.
  function vahydro_writer_write_fields(writer, path, fields) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    character(len=*), intent(in) :: path
    type(vahydro_fields), intent(in) :: fields
    integer :: answer
    interface
      function c_vahydro_writer_write_fields(writer, path, fields) result(answer) bind(c, &
          name="vahydro_writer_write_fields")
        import
        type(c_ptr), value :: writer
        character(kind=c_char), intent(in), dimension(*) :: path
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_write_fields(writer%ptr, to_c_string(path), fields%ptr)
  end function

  ! Begins a three-dimensional field table of neta slices, which then come in parts.
  function vahydro_writer_open_table(writer, path, neta) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    character(len=*), intent(in) :: path
    integer, intent(in) :: neta
    integer :: answer
    interface
      function c_vahydro_writer_open_table(writer, path, neta) result(answer) bind(c, &
          name="vahydro_writer_open_table")
        import
        type(c_ptr), value :: writer
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_size_t), value :: neta
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_open_table(writer%ptr, to_c_string(path), int(neta, c_size_t))
  end function

  ! Appends the slices that follow those so far, at the same time and on the same transverse grid.
  function vahydro_writer_add_slices(writer, fields) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    type(vahydro_fields), intent(in) :: fields
    integer :: answer
    interface
      function c_vahydro_writer_add_slices(writer, fields) result(answer) bind(c, &
          name="vahydro_writer_add_slices")
        import
        type(c_ptr), value :: writer
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_add_slices(writer%ptr, fields%ptr)
  end function

  ! Makes a pack: the text of these slices, in memory, for another writer with the same medium and
  ! the same build of the library. Several threads or ranks can so share the work on one file.
  ! `pack` has `room` bytes, at least VAHYDRO_PACK_BYTES times one more than the cells; `size`
  ! receives how many were filled.
  function vahydro_writer_pack_slices(writer, fields, room, pack, size) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    type(vahydro_fields), intent(in) :: fields
    integer, intent(in) :: room
    type(c_ptr), intent(in), optional :: pack
    integer, intent(out), optional :: size
    integer :: answer
    type(c_ptr) :: pack_ptr
    integer(c_size_t) :: size_size
    interface
      function c_vahydro_writer_pack_slices(writer, fields, room, pack, size) result(answer) &
          bind(c, name="vahydro_writer_pack_slices")
        import
        type(c_ptr), value :: writer
        type(c_ptr), value :: fields
        integer(c_size_t), value :: room
        type(c_ptr), value :: pack
        integer(c_size_t), intent(inout) :: size
        integer(c_int) :: answer
      end function
    end interface
    pack_ptr = c_null_ptr
    if (present(pack)) pack_ptr = pack
    size_size = 0
    answer = c_vahydro_writer_pack_slices(writer%ptr, fields%ptr, int(room, c_size_t), pack_ptr, &
        size_size)
    if (present(size)) size = from_size(size_size)
  end function

  ! Like vahydro_writer_add_slices(), for slices that come as a pack.
  function vahydro_writer_add_packed_slices(writer, size, pack) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    integer, intent(in) :: size
    type(c_ptr), intent(in), optional :: pack
    integer :: answer
    type(c_ptr) :: pack_ptr
    interface
      function c_vahydro_writer_add_packed_slices(writer, size, pack) result(answer) bind(c, &
          name="vahydro_writer_add_packed_slices")
        import
        type(c_ptr), value :: writer
        integer(c_size_t), value :: size
        type(c_ptr), value :: pack
        integer(c_int) :: answer
      end function
    end interface
    pack_ptr = c_null_ptr
    if (present(pack)) pack_ptr = pack
    answer = c_vahydro_writer_add_packed_slices(writer%ptr, int(size, c_size_t), pack_ptr)
  end function

  ! Completes the open table. If slices are missing or could not be written, it is discarded.
  function vahydro_writer_close_table(writer) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    integer :: answer
    interface
      function c_vahydro_writer_close_table(writer) result(answer) bind(c, &
          name="vahydro_writer_close_table")
        import
        type(c_ptr), value :: writer
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_close_table(writer%ptr)
  end function

  ! Begins a freeze-out surface in the format of iS3D (mode 1). handover.h has other formats.
  function vahydro_writer_open_surface(writer, path) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    character(len=*), intent(in) :: path
    integer :: answer
    interface
      function c_vahydro_writer_open_surface(writer, path) result(answer) bind(c, &
          name="vahydro_writer_open_surface")
        import
        type(c_ptr), value :: writer
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_open_surface(writer%ptr, to_c_string(path))
  end function

  ! Appends count elements to the open surface.
  function vahydro_writer_add_surface(writer, count, elements) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    class(*), intent(in) :: count
    type(vahydro_surface_element), intent(in) :: elements(*)
    integer :: answer
    interface
      function c_vahydro_writer_add_surface(writer, count, elements) result(answer) bind(c, &
          name="vahydro_writer_add_surface")
        import
        type(c_ptr), value :: writer
        integer(c_size_t), value :: count
        type(vahydro_surface_element), intent(in) :: elements(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_writer_add_surface(writer%ptr, to_count(count), elements)
  end function

  ! Completes the open surface. If any part could not be written, it is discarded.
  function vahydro_writer_close_surface(writer) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    integer :: answer
    interface
      function c_vahydro_writer_close_surface(writer) result(answer) bind(c, &
          name="vahydro_writer_close_surface")
        import
        type(c_ptr), value :: writer
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_close_surface(writer%ptr)
  end function

  ! Like vahydro_reader_open(), for a surface that may be binary. The temperature (GeV) is for a
  ! file of frzout, which has none; with 0 such a file is refused.
  function vahydro_reader_open_surface(reader, path, temperature) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    character(len=*), intent(in) :: path
    real(c_double), intent(in) :: temperature
    integer :: answer
    interface
      function c_vahydro_reader_open_surface(reader, path, temperature) result(answer) bind(c, &
          name="vahydro_reader_open_surface")
        import
        type(c_ptr), value :: reader
        character(kind=c_char), intent(in), dimension(*) :: path
        real(c_double), value :: temperature
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_open_surface(reader%ptr, to_c_string(path), temperature)
  end function

  ! Reads up to count more elements from the open file: a surface in any of the formats above, or
  ! in MUSIC's text. `rows` receives their number. When that is below count, or the call fails,
  ! the file has been closed. The files of frzout and SMASH get their e and P from the reader's
  ! medium.
  function vahydro_reader_read_surface(reader, count, elements, rows) result(answer)
    type(vahydro_reader), intent(inout) :: reader
    class(*), intent(in) :: count
    type(vahydro_surface_element), intent(inout), target, optional :: elements(*)
    integer, intent(out), optional :: rows
    integer :: answer
    type(c_ptr) :: elements_ptr
    integer(c_size_t) :: rows_size
    interface
      function c_vahydro_reader_read_surface(reader, count, elements, rows) result(answer) bind(c, &
          name="vahydro_reader_read_surface")
        import
        type(c_ptr), value :: reader
        integer(c_size_t), value :: count
        type(c_ptr), value :: elements
        integer(c_size_t), intent(inout) :: rows
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    elements_ptr = c_null_ptr
    if (present(elements)) elements_ptr = c_loc(elements)
    rows_size = 0
    answer = c_vahydro_reader_read_surface(reader%ptr, to_count(count), elements_ptr, rows_size)
    if (present(rows)) rows = from_size(rows_size)
  end function

  ! The format in which the last element was read; MUSIC's text counts as VAHYDRO_SURFACE_ISS.
  elemental function vahydro_reader_surface_format(reader) result(answer)
    type(vahydro_reader), intent(in) :: reader
    integer :: answer
    interface
      pure function c_vahydro_reader_surface_format(reader) result(answer) bind(c, &
          name="vahydro_reader_surface_format")
        import
        type(c_ptr), value :: reader
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_reader_surface_format(reader%ptr)
  end function

  ! Like vahydro_writer_open_surface(), for any sampler. `dimensions` is 2 for a boost-invariant
  ! surface, and else 3. Closing a surface for iSS also writes the file music_input that it needs
  ! beside it, unless there is one.
  function vahydro_writer_open_surface_as(writer, path, format, dimensions) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    character(len=*), intent(in) :: path
    integer, intent(in) :: format
    integer, intent(in) :: dimensions
    integer :: answer
    interface
      function c_vahydro_writer_open_surface_as(writer, path, format, dimensions) result(answer) &
          bind(c, name="vahydro_writer_open_surface_as")
        import
        type(c_ptr), value :: writer
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_int), value :: format
        integer(c_int), value :: dimensions
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_open_surface_as(writer%ptr, to_c_string(path), int(format, c_int), &
        int(dimensions, c_int))
  end function

  ! The SMASH sampler knows no boost invariance, so it gets copies of such a surface that cover
  ! |eta| < limit. The limit is from 0.01 to 10, and 2 by default. No surface may be open.
  function vahydro_writer_set_surface_rapidity(writer, limit) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    real(c_double), intent(in) :: limit
    integer :: answer
    interface
      function c_vahydro_writer_set_surface_rapidity(writer, limit) result(answer) bind(c, &
          name="vahydro_writer_set_surface_rapidity")
        import
        type(c_ptr), value :: writer
        real(c_double), value :: limit
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_set_surface_rapidity(writer%ptr, limit)
  end function

  ! Like vahydro_writer_pack_slices(), for count elements of a three-dimensional surface.
  function vahydro_writer_pack_surface(writer, format, count, elements, room, pack, size) &
      result(answer)
    type(vahydro_writer), intent(inout) :: writer
    integer, intent(in) :: format
    class(*), intent(in) :: count
    type(vahydro_surface_element), intent(in) :: elements(*)
    integer, intent(in) :: room
    type(c_ptr), intent(in), optional :: pack
    integer, intent(out), optional :: size
    integer :: answer
    type(c_ptr) :: pack_ptr
    integer(c_size_t) :: size_size
    interface
      function c_vahydro_writer_pack_surface(writer, format, count, elements, room, pack, size) &
          result(answer) bind(c, name="vahydro_writer_pack_surface")
        import
        type(c_ptr), value :: writer
        integer(c_int), value :: format
        integer(c_size_t), value :: count
        type(vahydro_surface_element), intent(in) :: elements(*)
        integer(c_size_t), value :: room
        type(c_ptr), value :: pack
        integer(c_size_t), intent(inout) :: size
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    pack_ptr = c_null_ptr
    if (present(pack)) pack_ptr = pack
    size_size = 0
    answer = c_vahydro_writer_pack_surface(writer%ptr, int(format, c_int), to_count(count), &
        elements, int(room, c_size_t), pack_ptr, size_size)
    if (present(size)) size = from_size(size_size)
  end function

  ! Appends such a pack to the open surface, which must be three-dimensional and in its format.
  function vahydro_writer_add_packed_surface(writer, size, pack) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    integer, intent(in) :: size
    type(c_ptr), intent(in), optional :: pack
    integer :: answer
    type(c_ptr) :: pack_ptr
    interface
      function c_vahydro_writer_add_packed_surface(writer, size, pack) result(answer) bind(c, &
          name="vahydro_writer_add_packed_surface")
        import
        type(c_ptr), value :: writer
        integer(c_size_t), value :: size
        type(c_ptr), value :: pack
        integer(c_int) :: answer
      end function
    end interface
    pack_ptr = c_null_ptr
    if (present(pack)) pack_ptr = pack
    answer = c_vahydro_writer_add_packed_surface(writer%ptr, int(size, c_size_t), pack_ptr)
  end function

  ! Begins a file of particles.
  function vahydro_writer_open_particles(writer, path, format) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    character(len=*), intent(in) :: path
    integer, intent(in) :: format
    integer :: answer
    interface
      function c_vahydro_writer_open_particles(writer, path, format) result(answer) bind(c, &
          name="vahydro_writer_open_particles")
        import
        type(c_ptr), value :: writer
        character(kind=c_char), intent(in), dimension(*) :: path
        integer(c_int), value :: format
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_open_particles(writer%ptr, to_c_string(path), int(format, c_int))
  end function

  ! Appends one sample of count particles. Each is written 0.01 fm further in time along its path,
  ! because afterburners cannot have several at one point. UrQMD is given no empty sample.
  function vahydro_writer_add_particles(writer, count, particles) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    class(*), intent(in) :: count
    type(vahydro_particle), intent(in) :: particles(*)
    integer :: answer
    interface
      function c_vahydro_writer_add_particles(writer, count, particles) result(answer) bind(c, &
          name="vahydro_writer_add_particles")
        import
        type(c_ptr), value :: writer
        integer(c_size_t), value :: count
        type(vahydro_particle), intent(in) :: particles(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_writer_add_particles(writer%ptr, to_count(count), particles)
  end function

  ! Completes the open file of particles. If any part could not be written, it is discarded.
  function vahydro_writer_close_particles(writer) result(answer)
    type(vahydro_writer), intent(inout) :: writer
    integer :: answer
    interface
      function c_vahydro_writer_close_particles(writer) result(answer) bind(c, &
          name="vahydro_writer_close_particles")
        import
        type(c_ptr), value :: writer
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_writer_close_particles(writer%ptr)
  end function

  logical function has_vahydro_settings(handle) result(answer)
    type(vahydro_settings), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! New settings.
  function vahydro_settings_create() result(answer)
    type(vahydro_settings) :: answer
    interface
      function c_vahydro_settings_create() result(answer) bind(c, name="vahydro_settings_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_settings(c_vahydro_settings_create())
  end function

  ! Releases settings.
  subroutine vahydro_settings_free(settings)
    type(vahydro_settings), intent(inout) :: settings
    interface
      subroutine c_vahydro_settings_free(settings) bind(c, name="vahydro_settings_free")
        import
        type(c_ptr), value :: settings
      end subroutine
    end interface
    call c_vahydro_settings_free(settings%ptr)
    settings%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_settings_message(settings) result(answer)
    type(vahydro_settings), intent(in) :: settings
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_settings_message(settings) result(answer) bind(c, &
          name="vahydro_settings_message")
        import
        type(c_ptr), value :: settings
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_settings_message(settings%ptr))
  end function

  ! The key with an index from 0, or "" after the last. The medium's come first. As in C, index
  ! counts from 0: the first has index = 0.
  function vahydro_settings_key(index) result(answer)
    integer, intent(in) :: index
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_settings_key(index) result(answer) bind(c, name="vahydro_settings_key")
        import
        integer(c_size_t), value :: index
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_settings_key(int(index, c_size_t)))
  end function

  ! The oldest version of field tables in which a key names a setting; 0 if there is no such key.
  ! In a table of an older version it is a note like any other.
  function vahydro_settings_key_version(key) result(answer)
    character(len=*), intent(in) :: key
    integer :: answer
    interface
      function c_vahydro_settings_key_version(key) result(answer) bind(c, &
          name="vahydro_settings_key_version")
        import
        character(kind=c_char), intent(in), dimension(*) :: key
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_settings_key_version(to_c_string(key))
  end function

  ! Changes one setting, such as "boundary" to "periodic"; the value "" changes nothing.
  function vahydro_settings_set(settings, key, value) result(answer)
    type(vahydro_settings), intent(inout) :: settings
    character(len=*), intent(in) :: key
    character(len=*), intent(in) :: value
    integer :: answer
    interface
      function c_vahydro_settings_set(settings, key, value) result(answer) bind(c, &
          name="vahydro_settings_set")
        import
        type(c_ptr), value :: settings
        character(kind=c_char), intent(in), dimension(*) :: key
        character(kind=c_char), intent(in), dimension(*) :: value
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_settings_set(settings%ptr, to_c_string(key), to_c_string(value))
  end function

  ! The value that gives a setting back to the bit, or "" if the run has no use for it. The text
  ! lasts until the next call with these settings. The result is absent for an unknown key, and
  ! for a callback of the medium; the message says which.
  function vahydro_settings_get(settings, key) result(answer)
    type(vahydro_settings), intent(inout) :: settings
    character(len=*), intent(in) :: key
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_settings_get(settings, key) result(answer) bind(c, &
          name="vahydro_settings_get")
        import
        type(c_ptr), value :: settings
        character(kind=c_char), intent(in), dimension(*) :: key
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_settings_get(settings%ptr, to_c_string(key)))
  end function

  ! Replaces the medium.
  function vahydro_settings_set_medium(settings, medium) result(answer)
    type(vahydro_settings), intent(inout) :: settings
    type(vahydro_medium), intent(in) :: medium
    integer :: answer
    interface
      function c_vahydro_settings_set_medium(settings, medium) result(answer) bind(c, &
          name="vahydro_settings_set_medium")
        import
        type(c_ptr), value :: settings
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_settings_set_medium(settings%ptr, medium%ptr)
  end function

  ! Gives `medium` the settings' own, for a reader or a sampler.
  function vahydro_settings_get_medium(settings, medium) result(answer)
    type(vahydro_settings), intent(in) :: settings
    type(vahydro_medium), intent(inout) :: medium
    integer :: answer
    interface
      function c_vahydro_settings_get_medium(settings, medium) result(answer) bind(c, &
          name="vahydro_settings_get_medium")
        import
        type(c_ptr), value :: settings
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_settings_get_medium(settings%ptr, medium%ptr)
  end function

  ! The oldest version of field tables that can hold the settings; 0 for NULL.
  elemental function vahydro_settings_version(settings) result(answer)
    type(vahydro_settings), intent(in) :: settings
    integer :: answer
    interface
      pure function c_vahydro_settings_version(settings) result(answer) bind(c, &
          name="vahydro_settings_version")
        import
        type(c_ptr), value :: settings
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_settings_version(settings%ptr)
  end function

  ! Replaces the settings by those in the file that the reader opened last. Any that it does not
  ! store go back to their defaults. Returns VAHYDRO_ADJUSTED for the model "exact", since fields
  ! alone do not restart the Boltzmann equation.
  function vahydro_settings_read(settings, reader) result(answer)
    type(vahydro_settings), intent(inout) :: settings
    type(vahydro_reader), intent(in) :: reader
    integer :: answer
    interface
      function c_vahydro_settings_read(settings, reader) result(answer) bind(c, &
          name="vahydro_settings_read")
        import
        type(c_ptr), value :: settings
        type(c_ptr), value :: reader
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_settings_read(settings%ptr, reader%ptr)
  end function

  ! Makes a writer store the settings in its tables. Notes that it already has stay, unless they
  ! have the same key, so take a new writer for other settings.
  function vahydro_settings_write(settings, writer) result(answer)
    type(vahydro_settings), intent(inout) :: settings
    type(vahydro_writer), intent(inout) :: writer
    integer :: answer
    interface
      function c_vahydro_settings_write(settings, writer) result(answer) bind(c, &
          name="vahydro_settings_write")
        import
        type(c_ptr), value :: settings
        type(c_ptr), value :: writer
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_settings_write(settings%ptr, writer%ptr)
  end function

  ! Gives a solver the settings, for its next start. Its threads and instructions stay.
  function vahydro_settings_apply(settings, grid) result(answer)
    type(vahydro_settings), intent(inout) :: settings
    type(vahydro_grid), intent(inout) :: grid
    integer :: answer
    interface
      function c_vahydro_settings_apply(settings, grid) result(answer) bind(c, &
          name="vahydro_settings_apply")
        import
        type(c_ptr), value :: settings
        type(c_ptr), value :: grid
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_settings_apply(settings%ptr, grid%ptr)
  end function

  logical function has_vahydro_simulation(handle) result(answer)
    type(vahydro_simulation), intent(in) :: handle
    answer = c_associated(handle%ptr)
  end function

  ! A new simulation, in which every key has its default.
  function vahydro_simulation_create() result(answer)
    type(vahydro_simulation) :: answer
    interface
      function c_vahydro_simulation_create() result(answer) bind(c, &
          name="vahydro_simulation_create")
        import
        type(c_ptr) :: answer
      end function
    end interface
    answer = vahydro_simulation(c_vahydro_simulation_create())
  end function

  ! Releases a simulation. Of a run that has not finished, only what was saved stays on the disk.
  subroutine vahydro_simulation_free(simulation)
    type(vahydro_simulation), intent(inout) :: simulation
    interface
      subroutine c_vahydro_simulation_free(simulation) bind(c, name="vahydro_simulation_free")
        import
        type(c_ptr), value :: simulation
      end subroutine
    end interface
    call c_vahydro_simulation_free(simulation%ptr)
    simulation%ptr = c_null_ptr
  end subroutine

  ! The cause of the last status other than VAHYDRO_OK.
  function vahydro_simulation_message(simulation) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_simulation_message(simulation) result(answer) bind(c, &
          name="vahydro_simulation_message")
        import
        type(c_ptr), value :: simulation
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_simulation_message(simulation%ptr))
  end function

  ! The key with an index from 0, or "" after the last. As in C, index counts from 0: the first
  ! has index = 0.
  function vahydro_simulation_key(index) result(answer)
    integer, intent(in) :: index
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_simulation_key(index) result(answer) bind(c, name="vahydro_simulation_key")
        import
        integer(c_size_t), value :: index
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_simulation_key(int(index, c_size_t)))
  end function

  ! Sets a key for the next start, such as "eos" to "qcd"; _ may stand for - in the key. A switch
  ! takes "yes" or "no", and "" gives any key its default again. The key "config" reads a file of
  ! settings at once. Other files that keys name are read at the next start, and then not again
  ! until a setting changes.
  function vahydro_simulation_set(simulation, key, value) result(answer)
    type(vahydro_simulation), intent(inout) :: simulation
    character(len=*), intent(in) :: key
    character(len=*), intent(in) :: value
    integer :: answer
    interface
      function c_vahydro_simulation_set(simulation, key, value) result(answer) bind(c, &
          name="vahydro_simulation_set")
        import
        type(c_ptr), value :: simulation
        character(kind=c_char), intent(in), dimension(*) :: key
        character(kind=c_char), intent(in), dimension(*) :: value
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_set(simulation%ptr, to_c_string(key), to_c_string(value))
  end function

  ! The value that a key was given, or its default, or "" if it has neither. The text lasts until
  ! the key is set. The result is absent if there is no such key.
  function vahydro_simulation_get(simulation, key) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    character(len=*), intent(in) :: key
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_simulation_get(simulation, key) result(answer) bind(c, &
          name="vahydro_simulation_get")
        import
        type(c_ptr), value :: simulation
        character(kind=c_char), intent(in), dimension(*) :: key
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_simulation_get(simulation%ptr, to_c_string(key)))
  end function

  ! A medium in place of the default one, and of any that an input has stored. Keys of the medium
  ! still change it.
  function vahydro_simulation_set_medium(simulation, medium) result(answer)
    type(vahydro_simulation), intent(inout) :: simulation
    type(vahydro_medium), intent(in) :: medium
    integer :: answer
    interface
      function c_vahydro_simulation_set_medium(simulation, medium) result(answer) bind(c, &
          name="vahydro_simulation_set_medium")
        import
        type(c_ptr), value :: simulation
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_set_medium(simulation%ptr, medium%ptr)
  end function

  ! The function is asked before each step, and many times a second while hadrons are sampled. If
  ! it says so, the run is saved where that is possible, and fails with VAHYDRO_ERR_CALLBACK. If
  ! stop is absent, as it is at first, it never does.
  function vahydro_simulation_set_stop(simulation, stop, user_data) result(answer)
    type(vahydro_simulation), intent(inout) :: simulation
    procedure(vahydro_stop_function), optional :: stop
    type(c_ptr), intent(in), optional :: user_data
    integer :: answer
    type(c_funptr) :: stop_ptr
    type(c_ptr) :: user_data_ptr
    interface
      function c_vahydro_simulation_set_stop(simulation, stop, user_data) result(answer) bind(c, &
          name="vahydro_simulation_set_stop")
        import
        type(c_ptr), value :: simulation
        type(c_funptr), value :: stop
        type(c_ptr), value :: user_data
        integer(c_int) :: answer
      end function
    end interface
    stop_ptr = c_null_funptr
    if (present(stop)) stop_ptr = c_funloc(stop)
    user_data_ptr = c_null_ptr
    if (present(user_data)) user_data_ptr = user_data
    answer = c_vahydro_simulation_set_stop(simulation%ptr, stop_ptr, user_data_ptr)
  end function

  ! Runs a whole event: vahydro_simulation_start(), and then vahydro_simulation_finish().
  function vahydro_simulation_run(simulation, input) result(answer)
    type(vahydro_simulation), intent(inout) :: simulation
    character(len=*), intent(in) :: input
    integer :: answer
    interface
      function c_vahydro_simulation_run(simulation, input) result(answer) bind(c, &
          name="vahydro_simulation_run")
        import
        type(c_ptr), value :: simulation
        character(kind=c_char), intent(in), dimension(*) :: input
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_run(simulation%ptr, to_c_string(input))
  end function

  ! Begins a run in place of the last. The input is "glauber" for the built-in generator, or the
  ! path of a text file, or "" for the value of the key "input". Settings that contradict each
  ! other are refused here. Returns VAHYDRO_ADJUSTED if the limiter changed the start.
  function vahydro_simulation_start(simulation, input) result(answer)
    type(vahydro_simulation), intent(inout) :: simulation
    character(len=*), intent(in) :: input
    integer :: answer
    interface
      function c_vahydro_simulation_start(simulation, input) result(answer) bind(c, &
          name="vahydro_simulation_start")
        import
        type(c_ptr), value :: simulation
        character(kind=c_char), intent(in), dimension(*) :: input
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_start(simulation%ptr, to_c_string(input))
  end function

  ! The same from a text file whose bytes the caller supplies, as for
  ! vahydro_reader_open_stream(). user_data may be absent.
  function vahydro_simulation_start_stream(simulation, name, bytes, user_data) result(answer)
    type(vahydro_simulation), intent(inout) :: simulation
    character(len=*), intent(in) :: name
    procedure(vahydro_byte_source) :: bytes
    type(c_ptr), intent(in), optional :: user_data
    integer :: answer
    type(c_ptr) :: user_data_ptr
    interface
      function c_vahydro_simulation_start_stream(simulation, name, bytes, user_data) &
          result(answer) bind(c, name="vahydro_simulation_start_stream")
        import
        type(c_ptr), value :: simulation
        character(kind=c_char), intent(in), dimension(*) :: name
        type(c_funptr), value :: bytes
        type(c_ptr), value :: user_data
        integer(c_int) :: answer
      end function
    end interface
    user_data_ptr = c_null_ptr
    if (present(user_data)) user_data_ptr = user_data
    answer = c_vahydro_simulation_start_stream(simulation%ptr, to_c_string(name), c_funloc(bytes), &
        user_data_ptr)
  end function

  ! The same from a copy of these fields.
  function vahydro_simulation_start_fields(simulation, fields) result(answer)
    type(vahydro_simulation), intent(inout) :: simulation
    type(vahydro_fields), intent(in) :: fields
    integer :: answer
    interface
      function c_vahydro_simulation_start_fields(simulation, fields) result(answer) bind(c, &
          name="vahydro_simulation_start_fields")
        import
        type(c_ptr), value :: simulation
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_start_fields(simulation%ptr, fields%ptr)
  end function

  ! Takes one step in time, or returns VAHYDRO_ENDED if none is left to take. After a failure the
  ! run cannot go on, but keeps its last good state.
  function vahydro_simulation_step(simulation) result(answer)
    type(vahydro_simulation), intent(inout) :: simulation
    integer :: answer
    interface
      function c_vahydro_simulation_step(simulation) result(answer) bind(c, &
          name="vahydro_simulation_step")
        import
        type(c_ptr), value :: simulation
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_step(simulation%ptr)
  end function

  ! Takes the steps that are left, samples the hadrons, and completes the files.
  function vahydro_simulation_finish(simulation) result(answer)
    type(vahydro_simulation), intent(inout) :: simulation
    integer :: answer
    interface
      function c_vahydro_simulation_finish(simulation) result(answer) bind(c, &
          name="vahydro_simulation_finish")
        import
        type(c_ptr), value :: simulation
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_finish(simulation%ptr)
  end function

  ! Writes a checkpoint into the folder "output". Any later start there with the same settings and
  ! input, by a handle or by vahydro-evolve, goes on from it.
  function vahydro_simulation_save(simulation) result(answer)
    type(vahydro_simulation), intent(inout) :: simulation
    integer :: answer
    interface
      function c_vahydro_simulation_save(simulation) result(answer) bind(c, &
          name="vahydro_simulation_save")
        import
        type(c_ptr), value :: simulation
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_save(simulation%ptr)
  end function

  ! A figure of the run so far, by the name of its column in summary.dat or history.dat, such as
  ! "dE_deta" or "dNch_deta". It is NaN if the run has no such figure, or not yet.
  function vahydro_simulation_observe(simulation, name) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    character(len=*), intent(in) :: name
    real(c_double) :: answer
    interface
      function c_vahydro_simulation_observe(simulation, name) result(answer) bind(c, &
          name="vahydro_simulation_observe")
        import
        type(c_ptr), value :: simulation
        character(kind=c_char), intent(in), dimension(*) :: name
        real(c_double) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_observe(simulation%ptr, to_c_string(name))
  end function

  ! The name of the column of this run's summary with an index from 0, or "" after the last. As in
  ! C, index counts from 0: the first has index = 0.
  function vahydro_simulation_column(simulation, index) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    integer, intent(in) :: index
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_simulation_column(simulation, index) result(answer) bind(c, &
          name="vahydro_simulation_column")
        import
        type(c_ptr), value :: simulation
        integer(c_size_t), value :: index
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_simulation_column(simulation%ptr, int(index, c_size_t)))
  end function

  ! The warning of this run with an index from 0, or "" after the last. They are all that vahydro-
  ! evolve prints with --quiet. The text lasts until the next start. As in C, index counts from 0:
  ! the first has index = 0.
  function vahydro_simulation_warning(simulation, index) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    integer, intent(in) :: index
    character(len=:), allocatable :: answer
    interface
      function c_vahydro_simulation_warning(simulation, index) result(answer) bind(c, &
          name="vahydro_simulation_warning")
        import
        type(c_ptr), value :: simulation
        integer(c_size_t), value :: index
        type(c_ptr) :: answer
      end function
    end interface
    answer = from_c_string(c_vahydro_simulation_warning(simulation%ptr, int(index, c_size_t)))
  end function

  ! The number of rows in the history: one for the start, and one for each step.
  elemental function vahydro_simulation_history_size(simulation) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    integer :: answer
    interface
      pure function c_vahydro_simulation_history_size(simulation) result(answer) bind(c, &
          name="vahydro_simulation_history_size")
        import
        type(c_ptr), value :: simulation
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_simulation_history_size(simulation%ptr))
  end function

  ! Copies one figure, with a name from vahydro_grid_quantity_name(), of all count =
  ! vahydro_simulation_history_size() rows.
  function vahydro_simulation_get_history(simulation, name, count, values) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    character(len=*), intent(in) :: name
    class(*), intent(in) :: count
    real(c_double), intent(inout) :: values(*)
    integer :: answer
    interface
      function c_vahydro_simulation_get_history(simulation, name, count, values) result(answer) &
          bind(c, name="vahydro_simulation_get_history")
        import
        type(c_ptr), value :: simulation
        character(kind=c_char), intent(in), dimension(*) :: name
        integer(c_size_t), value :: count
        real(c_double), intent(inout) :: values(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_simulation_get_history(simulation%ptr, to_c_string(name), to_count(count), &
        values)
  end function

  ! The number of elements of the freeze-out surface so far; 0 with the key "no-surface".
  elemental function vahydro_simulation_surface_size(simulation) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    integer :: answer
    interface
      pure function c_vahydro_simulation_surface_size(simulation) result(answer) bind(c, &
          name="vahydro_simulation_surface_size")
        import
        type(c_ptr), value :: simulation
        integer(c_size_t) :: answer
      end function
    end interface
    answer = from_size(c_vahydro_simulation_surface_size(simulation%ptr))
  end function

  ! Copies all count = vahydro_simulation_surface_size() of them.
  function vahydro_simulation_get_surface(simulation, count, elements) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    class(*), intent(in) :: count
    type(vahydro_surface_element), intent(inout) :: elements(*)
    integer :: answer
    interface
      function c_vahydro_simulation_get_surface(simulation, count, elements) result(answer) &
          bind(c, name="vahydro_simulation_get_surface")
        import
        type(c_ptr), value :: simulation
        integer(c_size_t), value :: count
        type(vahydro_surface_element), intent(inout) :: elements(*)
        integer(c_int) :: answer
      end function
    end interface
    answer = VAHYDRO_ERR_DOMAIN
    if (to_count(count) < 0) return
    answer = c_vahydro_simulation_get_surface(simulation%ptr, to_count(count), elements)
  end function

  ! Replaces the fields by the present state.
  function vahydro_simulation_get_fields(simulation, fields) result(answer)
    type(vahydro_simulation), intent(inout) :: simulation
    type(vahydro_fields), intent(inout) :: fields
    integer :: answer
    interface
      function c_vahydro_simulation_get_fields(simulation, fields) result(answer) bind(c, &
          name="vahydro_simulation_get_fields")
        import
        type(c_ptr), value :: simulation
        type(c_ptr), value :: fields
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_get_fields(simulation%ptr, fields%ptr)
  end function

  ! Gives `medium` that of the run, which turns its energy densities into temperatures.
  function vahydro_simulation_get_medium(simulation, medium) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    type(vahydro_medium), intent(inout) :: medium
    integer :: answer
    interface
      function c_vahydro_simulation_get_medium(simulation, medium) result(answer) bind(c, &
          name="vahydro_simulation_get_medium")
        import
        type(c_ptr), value :: simulation
        type(c_ptr), value :: medium
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_get_medium(simulation%ptr, medium%ptr)
  end function

  ! Replaces the observables by those of a finished run with hadrons, for their errors and curves.
  function vahydro_simulation_get_observables(simulation, observables) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    type(vahydro_observables), intent(inout) :: observables
    integer :: answer
    interface
      function c_vahydro_simulation_get_observables(simulation, observables) result(answer) &
          bind(c, name="vahydro_simulation_get_observables")
        import
        type(c_ptr), value :: simulation
        type(c_ptr), value :: observables
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_get_observables(simulation%ptr, observables%ptr)
  end function

  ! Adds the event of a finished run with the key `measure` to a table, as
  ! vahydro_measurements_join() does.
  function vahydro_simulation_add_measurements(simulation, measurements) result(answer)
    type(vahydro_simulation), intent(in) :: simulation
    type(vahydro_measurements), intent(inout) :: measurements
    integer :: answer
    interface
      function c_vahydro_simulation_add_measurements(simulation, measurements) result(answer) &
          bind(c, name="vahydro_simulation_add_measurements")
        import
        type(c_ptr), value :: simulation
        type(c_ptr), value :: measurements
        integer(c_int) :: answer
      end function
    end interface
    answer = c_vahydro_simulation_add_measurements(simulation%ptr, measurements%ptr)
  end function

end module vahydro
