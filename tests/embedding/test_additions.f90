! What the Fortran module has gained since release 1.0, whose calls test_module.f90 keeps as they were.
program test_additions
  use, intrinsic :: iso_c_binding
  use vahydro
  implicit none
  real(c_double), parameter :: pi = 4 * atan(1d0)
  integer :: failures = 0

  call test_one_element()
  print '(a, i0)', 'failures ', failures

contains

  include 'checks.f90'

  ! An isotropic massless Boltzmann gas has n = T^3/pi^2 and e = 3 n T.
  subroutine test_one_element()
    real(c_double), parameter :: t = 0.3d0, n = (t / VAHYDRO_HBARC)**3 / pi**2
    type(vahydro_rs_state), parameter :: state = vahydro_rs_state(lambda=t)
    type(vahydro_gas) :: gas
    type(vahydro_rs_densities) :: densities
    type(vahydro_rs_state) :: matched
    real(c_double) :: number
    gas = vahydro_gas_create()
    call ok(vahydro_gas_densities_one(gas, state, densities))
    call holds('struct', near(densities%energy, 3 * n * t))
    call ok(vahydro_gas_match_one(gas, VAHYDRO_CHEMISTRY_ZERO_MU, densities, matched))
    call holds('and back', near(matched%lambda, t))
    call ok(vahydro_gas_integrals_one(gas, VAHYDRO_INTEGRAL_I, state, n=1, values=number))
    call holds('optional input', near(number, n))
    call ok(vahydro_gas_distribution_one(gas, state, px=0d0, py=2 * t, pz=0d0, f=number))
    call holds('numbers', near(number, exp(-2d0)))
    call ok(vahydro_closure_from_xi_one(0d0, kappa=number))
    call holds('optional output', near(number, 1d0 / 7))
    call ok(vahydro_to_rest_frame_one(VAHYDRO_COORDINATES_CARTESIAN, 0d0, [0d0, 0.75d0, 0d0, 0d0], &
                                      1d0, 0d0, 0d0, 0d0, rest_x=number))
    call holds('a fixed array stays one', near(number, -0.75d0))
    call vahydro_gas_free(gas)
  end subroutine
end program
