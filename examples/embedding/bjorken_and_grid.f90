! Solves Bjorken flow with an eta/s of the caller's own, then evolves an almond on a 64 x 48 grid.
module viscosity
  use, intrinsic :: iso_c_binding
  implicit none
contains
  ! eta/s has a least value, passed as user data, and rises below 0.15 GeV.
  real(c_double) function eta_s(temperature, user_data) bind(c)
    real(c_double), value :: temperature
    type(c_ptr), value :: user_data
    real(c_double), pointer :: least
    call c_f_pointer(user_data, least)
    eta_s = least + 5 * max(0.15d0 - temperature, 0d0)
  end function
end module

program bjorken_and_grid
  use, intrinsic :: iso_c_binding, only: c_double, c_loc
  use vahydro
  use viscosity
  implicit none
  real(c_double), target, save :: least_eta_s = 1 / (16 * atan(1d0))
  type(vahydro_medium) :: medium

  medium = vahydro_medium_create()
  call check(vahydro_medium_set_eta_s_function(medium, eta_s, c_loc(least_eta_s)))
  call solve_bjorken()
  call evolve_almond()
  call vahydro_medium_free(medium)

contains

  subroutine check(status)
    integer, intent(in) :: status
    if (status >= 0) return
    print '(a)', vahydro_status_string(status)
    error stop
  end subroutine

  subroutine solve_bjorken()
    type(vahydro_bjorken) :: flow

    flow = vahydro_bjorken_create()
    call check(vahydro_bjorken_set_medium(flow, medium))
    call check(vahydro_bjorken_start(flow, tau=0.25d0, temperature=0.6d0, xi=10d0))
    call check(vahydro_bjorken_advance(flow, 10d0))
    print '(a, f10.6)', 'T', vahydro_bjorken_observe(flow, VAHYDRO_FLOW_TEMPERATURE)
    print '(a, f10.6)', 'PL_over_PT', vahydro_bjorken_observe(flow, VAHYDRO_FLOW_PL_OVER_PT)
    call vahydro_bjorken_free(flow)
  end subroutine

  subroutine evolve_almond()
    integer, parameter :: nx = 64, ny = 48
    real(c_double), parameter :: spacing = 0.25d0
    real(c_double), dimension(nx, ny) :: x, y, energy
    type(vahydro_fields) :: fields
    type(vahydro_grid) :: grid
    integer :: i

    x = spread([(spacing * (i - (nx + 1) / 2d0), i = 1, nx)], 2, ny)
    y = spread([(spacing * (i - (ny + 1) / 2d0), i = 1, ny)], 1, nx)
    energy = 30 * exp(-((x - 1) / 1.2d0)**2 / 2 - ((y + 0.5d0) / 0.8d0)**2 / 2)

    fields = vahydro_fields_create()
    call check(vahydro_fields_set_grid(fields, nx, ny, spacing, spacing))
    call check(vahydro_fields_set_tau(fields, 0.5d0))
    call check(vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, size(energy), energy))

    grid = vahydro_grid_create()
    call check(vahydro_grid_set_medium(grid, medium))
    call check(vahydro_grid_start(grid, fields))
    call check(vahydro_grid_advance(grid, 1.5d0))
    call check(vahydro_grid_get_fields(grid, fields))
    call check(vahydro_fields_get(fields, VAHYDRO_FIELD_ENERGY, size(energy), energy))

    print '(a, f10.4)', 'first_dE_deta', vahydro_grid_observe(grid, VAHYDRO_GRID_INITIAL_ENERGY)
    print '(a, f10.4)', 'last_dE_deta', vahydro_grid_observe(grid, VAHYDRO_GRID_ENERGY)
    print '(a, f10.4)', 'centre_x', sum(x * energy) / sum(energy)
    print '(a, f10.4)', 'centre_y', sum(y * energy) / sum(energy)
    call vahydro_grid_free(grid)
    call vahydro_fields_free(fields)
  end subroutine
end program
