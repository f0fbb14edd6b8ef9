! What the Fortran module has gained since release 1.0, whose calls test_module.f90 keeps as they were.
module test_callbacks
  use, intrinsic :: iso_c_binding
  implicit none
  integer :: exchanges = 0, sums = 0
contains
  ! The only part of a periodic grid is its own neighbour.
  integer(c_int) function exchange(below, to_below, from_below, above, to_above, from_above, user_data) bind(c)
    integer(c_size_t), value :: below, above
    real(c_double), intent(in) :: to_below(below), to_above(above)
    real(c_double), intent(inout) :: from_below(below), from_above(above)
    type(c_ptr), value :: user_data
    exchange = merge(0, 1, below == above .and. .not. c_associated(user_data))
    if (exchange == 0) from_below = to_above
    if (exchange == 0) from_above = to_below
    exchanges = exchanges + 1
  end function

  integer(c_int) function sum_parts(count, values, user_data) bind(c)
    integer(c_size_t), value :: count
    real(c_double), intent(inout) :: values(count)
    type(c_ptr), value :: user_data
    sum_parts = merge(1, 0, c_associated(user_data) .or. size(values) == 0)
    sums = sums + 1
  end function
end module

program test_additions
  use test_callbacks
  use, intrinsic :: iso_c_binding
  use vahydro
  implicit none
  real(c_double), parameter :: pi = 4 * atan(1d0)
  ! T, e, P_L/e and P_T/e at tau = 1 and 2 fm: case B of tests/data/qcd_bjorken.dat.
  real(c_double), parameter :: early(4) = [0.2750437577d0, 8.708939901d0, 0.1621984293d0, 0.306995377d0]
  real(c_double), parameter :: late(4) = [0.2313595829d0, 3.881133092d0, 0.1654773004d0, 0.2522114371d0]
  type(vahydro_medium) :: qcd
  integer :: failures = 0

  qcd = vahydro_medium_create()
  call ok(vahydro_medium_set_hotqcd(qcd))
  call ok(vahydro_medium_set_eta_s(qcd, 0.08d0))
  call ok(vahydro_medium_set_zeta_s(qcd, 0.04d0))
  call test_one_element()
  call test_medium()
  call test_optional_string()
  call test_bjorken()
  call test_host()
  call test_host_along_eta()
  call test_grid(VAHYDRO_STEPPER_RK, slices=0)
  call test_grid(VAHYDRO_STEPPER_CVODE, slices=0)
  call test_grid(VAHYDRO_STEPPER_RK, slices=4)
  call vahydro_medium_free(qcd)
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

  ! The row of tests/data/qcd_medium.dat at T = 0.3 GeV, and a table of P = e/4.
  subroutine test_medium()
    real(c_double), parameter :: e = 12.85970176d0
    type(vahydro_medium) :: medium
    real(c_double) :: t(30), energy(30)
    integer :: i
    call holds('kind', vahydro_medium_eos(qcd) == VAHYDRO_EOS_HOTQCD)
    call holds('e', near(vahydro_medium_energy(qcd, 0.3d0), e))
    call holds('P', all(near(vahydro_medium_pressure(qcd, [e, e]), 0.2526469371d0 * e)))
    call holds('c_s^2', near(vahydro_medium_sound_speed_squared(qcd, e), 0.282253888d0))
    call holds('m', near(vahydro_medium_mass(qcd, e), 1.661435092d0 * 0.3d0))

    medium = vahydro_medium_create()
    t = [(0.1d0 + 0.01d0 * i, i = 1, size(t))]
    energy = 10 * (t / 0.3d0)**5
    call ok(vahydro_medium_set_eos_table(medium, size(t), energy, energy / 4, temperature=t))
    call holds('table without entropy', near(vahydro_medium_temperature(medium, 10d0), 0.3d0))
    call ok(vahydro_medium_set_zeta_s_table(medium, 2, [0.1d0, 0.3d0], [0d0, 0.2d0]))
    call holds('zeta/s', near(vahydro_medium_zeta_s(medium, 0.25d0), 0.15d0))
    call ok(vahydro_medium_set_qcd(medium))
    call holds('a handle left out', vahydro_medium_eos(medium) == VAHYDRO_EOS_QCD)
    call vahydro_medium_free(medium)
  end subroutine

  ! The message shows which path for the decays arrived.
  subroutine test_optional_string()
    type(vahydro_hadron_list) :: list
    integer :: unit
    open (newunit=unit, file='particles.txt')
    write (unit, '(a)') 'N 0.938 0 + 2112 2212'
    close (unit)
    list = vahydro_hadron_list_create()
    call holds('no file', vahydro_hadron_list_read(list, 'particles.txt') < 0)
    call holds('a string left out', index(vahydro_hadron_list_message(list), 'decaymodes.txt') > 0)
    call holds('no file', vahydro_hadron_list_read(list, 'particles.txt', 'other.txt  ') < 0)
    call holds('a string given', index(vahydro_hadron_list_message(list), 'other.txt:') > 0)
    call vahydro_hadron_list_free(list)
  end subroutine

  ! Pi/e of one of the two rows.
  real(c_double) function bulk(row)
    real(c_double), intent(in) :: row(4)
    bulk = (row(3) + 2 * row(4)) / 3 - vahydro_medium_pressure(qcd, row(2)) / row(2)
  end function

  subroutine test_bjorken()
    integer, parameter :: quantities(4) = [VAHYDRO_FLOW_TEMPERATURE, VAHYDRO_FLOW_ENERGY, &
                                           VAHYDRO_FLOW_PL_OVER_E, VAHYDRO_FLOW_PT_OVER_E]
    type(vahydro_bjorken) :: flow
    real(c_double) :: state(3)
    flow = vahydro_bjorken_create()
    call ok(vahydro_bjorken_set_medium(flow, qcd))
    call ok(vahydro_bjorken_set_model(flow, VAHYDRO_MODEL_VAHYDRO_PL))
    call ok(vahydro_bjorken_start(flow, 0.1d0, 0.5d0, 10d0))
    call ok(vahydro_bjorken_advance(flow, 2d0))
    call holds('Bjorken flow', all(near(vahydro_bjorken_observe(flow, quantities), late)))
    call vahydro_bjorken_free(flow)

    state = [early(1), early(3), bulk(early)]
    call integrate(state)
    call holds('its right-hand side', all(near(state, [late(1), late(3), bulk(late)])))
  end subroutine

  ! From tau = 1 to 2 fm by the midpoint rule, with the host's rates or else Bjorken flow's.
  subroutine integrate(state, host)
    real(c_double), intent(inout) :: state(:)
    type(vahydro_host), intent(in), optional :: host
    integer, parameter :: steps = 2000
    real(c_double) :: rate(size(state)), trial(size(state)), gradient(3 * size(state)), tau
    integer :: n, half
    gradient = 0
    do n = 0, steps - 1
      trial = state
      do half = 0, 1
        tau = 1 + (n + half / 2d0) / steps
        if (present(host)) then
          call ok(vahydro_host_rates(host, tau, 1, trial, gradient, rate))
        else
          call ok(vahydro_bjorken_bulk_rhs(qcd, tau, trial, rate))
        end if
        trial = state + rate * (1 + half) / (2 * steps)
      end do
      state = trial
    end do
  end subroutine

  ! 1/3 + (P_L - P - Pi)/e is 1/3 + (2/3) (P_L - P_T)/e.
  function host_state(row)
    real(c_double), intent(in) :: row(4)
    real(c_double) :: host_state(7)
    host_state = [row(2), 0d0, 0d0, (1 + 2 * (row(3) - row(4))) / 3, 0d0, 0d0, bulk(row)]
  end function

  subroutine test_host()
    type(vahydro_host) :: host
    real(c_double) :: state(7), stress(10)
    host = vahydro_host_create()
    call ok(vahydro_host_set_medium(host, qcd))
    call holds('components', vahydro_host_components(host, VAHYDRO_ARRAY_STATE) == size(state))
    state = host_state(early)
    call integrate(state, host)
    call holds('rates', all(near(state, host_state(late))))
    call ok(vahydro_host_tensors(host, 2d0, 1, state, stress))
    call holds('pressures', all(near([4 * stress(10), stress(5)] / stress(1), late(3:4))))
    call vahydro_host_free(host)
  end subroutine

  ! At rest along eta it is Bjorken flow again. Boosted, tau T^{tau eta} is (e + P_L) u_z u^tau.
  subroutine test_host_along_eta()
    real(c_double), parameter :: uz = 0.75d0, ut = 1.25d0
    type(vahydro_host) :: host
    real(c_double) :: state(10), conserved(10), recovered(10), stress(10), flux(4)
    host = vahydro_host_create()
    call ok(vahydro_host_set_medium(host, qcd))
    call ok(vahydro_host_set_dimensions(host, 3))
    call holds('components in 3d', vahydro_host_components(host, VAHYDRO_ARRAY_STATE) == size(state))
    state = [host_state(early), 0d0, 0d0, 0d0]
    call integrate(state, host)
    call holds('rates in 3d', all(near(state(:7), host_state(late))))
    state(8) = uz
    call ok(vahydro_host_tensors(host, 2d0, 1, state, stress))
    call holds('boosted tensor', near(2 * stress(4), late(2) * (1 + late(3)) * uz * ut))
    call ok(vahydro_host_flux(host, VAHYDRO_AXIS_ETA, 2d0, 1, state, flux))
    call holds('flux along eta', near(flux(4), late(2) * (uz**2 + late(3) * ut**2)))
    state(9:10) = [0.02d0, -0.01d0]
    call ok(vahydro_host_conserve(host, 2d0, 1, state, conserved))
    call ok(vahydro_host_recover(host, 2d0, 1, conserved, recovered))
    call holds('recovery in 3d', all(abs(recovered - state) < 1d-8))
    call vahydro_host_free(host)
  end subroutine

  ! A uniform grid has Bjorken flow. One with slices is a part, which calls back.
  subroutine test_grid(stepper, slices)
    integer, intent(in) :: stepper, slices
    integer, parameter :: names(3) = [VAHYDRO_FIELD_ENERGY, VAHYDRO_FIELD_PL_OVER_E, VAHYDRO_FIELD_BULK_OVER_E]
    type(vahydro_fields) :: fields
    type(vahydro_grid) :: grid
    real(c_double) :: values(3)
    integer :: k
    fields = vahydro_fields_create()
    grid = vahydro_grid_create()
    if (slices > 0) then
      call ok(vahydro_fields_set_grid_3d(fields, 4, 3, slices, 1d0, 1d0, 1d0))
      call ok(vahydro_grid_set_part(grid, 0, slices, exchange, sum_parts))
    else
      call ok(vahydro_fields_set_grid(fields, 4, 3, 1d0, 1d0))
    end if
    call ok(vahydro_fields_set_tau(fields, 1d0))
    values = [early(2), early(3), bulk(early)]
    do k = 1, size(names)
      call ok(vahydro_fields_fill(fields, names(k), values(k)))
    end do
    call ok(vahydro_grid_set_medium(grid, qcd))
    call ok(vahydro_grid_set_boundary(grid, VAHYDRO_BOUNDARY_PERIODIC))
    call ok(vahydro_grid_set_stepper(grid, stepper))
    call ok(vahydro_grid_set_step_scale(grid, 0.05d0))
    call ok(vahydro_grid_set_tolerance(grid, 1d-9))
    call ok(vahydro_grid_start(grid, fields))
    call ok(vahydro_grid_advance(grid, 2d0))
    call ok(vahydro_grid_get_fields(grid, fields))
    values = vahydro_fields_value(fields, names, 5)
    call holds('grid', all(abs(values / [late(2), late(3), bulk(late)] - 1) < 1d-5))
    call holds('callbacks', (exchanges > 0 .and. sums > 0) .eqv. slices > 0)
    call vahydro_grid_free(grid)
    call vahydro_fields_free(fields)
  end subroutine
end program
