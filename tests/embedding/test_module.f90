! Calls into every header through the Fortran module, with each kind of argument. It is written
! for the module of release 1.0, and must go on compiling as it is.
module test_callback
  use, intrinsic :: iso_c_binding
  implicit none
contains
  real(c_double) function scaled(temperature, user_data) bind(c)
    real(c_double), value :: temperature
    type(c_ptr), value :: user_data
    real(c_double), pointer :: factor
    scaled = temperature
    if (.not. c_associated(user_data)) return
    call c_f_pointer(user_data, factor)
    scaled = factor * temperature
  end function
end module

program test_module
  use, intrinsic :: iso_c_binding
  use test_callback
  use vahydro
  implicit none
  real(c_double), parameter :: pi = 4 * atan(1d0)
  integer, parameter :: nx = 12, ny = 8
  integer :: failures = 0

  call test_core()
  call test_functions_of_xi()
  call test_medium()
  call test_gas()
  call test_matching_and_moments()
  call test_host()
  call test_flows()
  call test_fields_grid_and_files()
  print '(a, i0)', 'failures ', failures

contains

  include 'checks.f90'

  subroutine test_core()
    character(len=20) :: text
    integer :: major, patch
    major = -1
    patch = -1
    call vahydro_version_numbers(major, patch=patch)
    call holds('version', major == VAHYDRO_VERSION_MAJOR .and. patch == VAHYDRO_VERSION_PATCH)
    write (text, '(i0, ".", i0, ".", i0)') major, VAHYDRO_VERSION_MINOR, patch
    call holds('version string', vahydro_version() // '|' == trim(text) // '|')
    call holds('infinity', VAHYDRO_INFINITY > huge(1d0))
  end subroutine

  subroutine test_functions_of_xi()
    real(c_double) :: xi(2, 1, 1, 2), r(2, 1, 1, 2), values(2, 1, 1, 2), kappa(1), row(3)
    xi = reshape([0.5d0, 1d0, 10d0, 100d0], shape(xi))
    r = (1 / (1 + xi) + atan(sqrt(xi)) / sqrt(xi)) / 2
    call holds('scalar', near(vahydro_r(0.5d0), r(1, 1, 1, 1)))
    call holds('elemental', all(near(vahydro_r(xi), r)))
    call holds('integer literals', near(vahydro_r_moment(2, 0, 0, 0, 0d0), 1d0))
    call holds('lambda', near(vahydro_lambda(0d0), 38d0 / 21))

    values = 0
    call ok(vahydro_rfunction_array(VAHYDRO_RFUNCTION_R, size(xi), xi, values))
    call holds('rank 4', all(near(values, r)))
    row = -1
    call ok(vahydro_rfunction_array(VAHYDRO_RFUNCTION_R, 2_c_size_t, [1d0, 0d0], row(1:3:2)))
    call holds('section, and a wide count', all(near(row, [0.25d0 + pi / 8, -1d0, 1d0])))
    call holds('negative count', vahydro_lambda_array(-1, xi, values) == VAHYDRO_ERR_DOMAIN)
    call holds('real count', vahydro_lambda_array(1d0, xi, values) == VAHYDRO_ERR_DOMAIN)

    call ok(vahydro_closure_from_xi(1, [0d0], kappa=kappa))
    call holds('optional outputs', near(kappa(1), 1d0 / 7))
  end subroutine

  subroutine test_medium()
    type(vahydro_medium) :: medium
    real(c_double), target, save :: factor = 3
    call holds('no handle', vahydro_medium_set_dof(medium, 1d0) == VAHYDRO_ERR_NULL)
    medium = vahydro_medium_create()
    call holds('created', vahydro_associated(medium))
    call holds('refusal', vahydro_medium_set_dof(medium, -1d0) == VAHYDRO_ERR_DOMAIN)
    call holds('message', index(vahydro_medium_message(medium), '-1') > 0)
    call ok(vahydro_medium_set_gamma_function(medium, scaled, c_loc(factor)))
    call holds('user data', near(vahydro_medium_gamma(medium, 0.5d0), 1.5d0))
    call ok(vahydro_medium_set_gamma_function(medium, scaled))
    call holds('no user data', near(vahydro_medium_gamma(medium, 0.5d0), 0.5d0))
    call vahydro_medium_free(medium)
    call holds('freed', .not. vahydro_associated(medium))
    call vahydro_medium_free(medium)
  end subroutine

  ! An isotropic massless Boltzmann gas has n = T^3/pi^2 and e = 3 n T.
  subroutine test_gas()
    real(c_double), parameter :: t = 0.3d0, n = (t / VAHYDRO_HBARC)**3 / pi**2
    type(vahydro_rs_state), parameter :: state = vahydro_rs_state(lambda=t)
    type(vahydro_gas) :: gas
    type(vahydro_rs_densities) :: densities(2)
    type(vahydro_transport) :: coefficients(2)
    real(c_double) :: values(2)
    gas = vahydro_gas_create()
    call holds('enum result', vahydro_gas_statistics(gas) == VAHYDRO_STATISTICS_BOLTZMANN)
    call ok(vahydro_gas_densities(gas, 2, [state, vahydro_rs_state(2 * t)], densities))
    call holds('array of structs', all(near(densities%energy, [3, 48] * n * t)))
    call ok(vahydro_gas_integrals(gas, VAHYDRO_INTEGRAL_I, state, 2, n=[1, 2], values=values))
    call holds('optional inputs', all(near(values, [n, 3 * n * t])))
    call ok(vahydro_gas_transport(gas, VAHYDRO_ANSATZ_14_MOMENT, 2, [state, state], coefficients))
    call holds('Q is isotropic', all(near(coefficients(2)%q, [1, 1, 3] * 4 * n * t / 5)))
    call vahydro_gas_free(gas)
  end subroutine

  subroutine test_matching_and_moments()
    type(vahydro_gas) :: gas
    type(vahydro_currents) :: currents(1)
    type(vahydro_fluid) :: fluids(1)
    real(c_double) :: f(1)
    gas = vahydro_gas_create()
    currents(1)%stress = [4d0, 0d0, 0d0, 0d0, 1.5d0, 0.1d0, 0d0, 1.5d0, 0d0, 1d0]
    call ok(vahydro_gas_decompose(gas, VAHYDRO_CHEMISTRY_ZERO_MU, VAHYDRO_COORDINATES_CARTESIAN, 1d0, 1, currents, fluids))
    call holds('nested structs', near(fluids(1)%residuals%shear%xy, 0.1d0))
    call holds('matched xi', near(vahydro_pl_over_e(fluids(1)%state%xi), 0.25d0))
    call ok(vahydro_gas_distribution(gas, vahydro_rs_state(0.5d0, xi=3d0), count=1, px=[0d0], &
                                     py=[0d0], pz=[1d0], f=f))
    call holds('distribution', near(f(1), exp(-4d0)))
    call vahydro_gas_free(gas)
  end subroutine

  subroutine test_host()
    type(vahydro_host) :: host
    real(c_double) :: state(nx, ny, 6), conserved(6, nx, ny)
    host = vahydro_host_create()
    call holds('components', vahydro_host_components(host, VAHYDRO_ARRAY_STATE) == 6)
    state = 0
    state(:, :, 1) = ramp()
    state(:, :, 4) = 0.25d0
    call ok(vahydro_host_set_strides(host, VAHYDRO_ARRAY_STATE, 1, nx * ny))
    call ok(vahydro_host_conserve(host, 2d0, nx * ny, state, conserved))
    call holds('strides', all(near(conserved(1, :, :), 2 * ramp())))
    call vahydro_host_free(host)
  end subroutine

  ! In free streaming, tau n stays the same, and from isotropy tau dT/dtau = -T/3.
  subroutine test_flows()
    type(vahydro_medium) :: medium
    type(vahydro_bjorken) :: flow
    real(c_double) :: rate(3), first
    medium = vahydro_medium_create()
    flow = vahydro_bjorken_create()
    call ok(vahydro_medium_set_eta_s(medium, VAHYDRO_INFINITY))
    call ok(vahydro_bjorken_rhs(medium, VAHYDRO_MODEL_VAHYDRO, 1d0, [0.6d0, 1d0 / 3, 1d0], rate))
    call holds('fixed arrays', near(rate(1), -0.2d0))
    call ok(vahydro_bjorken_set_medium(flow, medium))
    call ok(vahydro_bjorken_start(flow, 1d0, 0.5d0, 0d0))
    first = vahydro_bjorken_observe(flow, VAHYDRO_FLOW_NUMBER)
    call ok(vahydro_bjorken_advance(flow, 2d0))
    call holds('free streaming', near(vahydro_bjorken_observe(flow, VAHYDRO_FLOW_NUMBER), first / 2))
    call vahydro_bjorken_free(flow)
    call vahydro_medium_free(medium)
  end subroutine

  ! It rises along x alone.
  function ramp()
    real(c_double) :: ramp(nx, ny)
    integer :: i
    ramp = spread([(10d0 + i, i = 1, nx)], 2, ny)
  end function

  subroutine test_fields_grid_and_files()
    type(vahydro_fields) :: fields
    fields = vahydro_fields_create()
    call ok(vahydro_fields_set_grid(fields, nx, ny, 0.5d0, 0.25d0))
    call ok(vahydro_fields_set_tau(fields, 1d0))
    call ok(vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, nx * ny, ramp()))
    call holds('shape', all(vahydro_fields_size(fields, [VAHYDRO_AXIS_X, VAHYDRO_AXIS_Y]) == [nx, ny]))
    call holds('cell', near(vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, 2 + nx * 5), 13d0))
    call holds('negative size', vahydro_fields_set_grid(fields, -1, ny, 1d0, 1d0) < 0)
    call test_files(fields)
    call test_grid(fields)
    call vahydro_fields_free(fields)
  end subroutine

  subroutine test_files(fields)
    type(vahydro_fields), intent(inout) :: fields
    character(len=40), parameter :: padded = 'ramp.dat'
    type(vahydro_writer) :: writer
    type(vahydro_reader) :: reader
    real(c_double) :: energy(nx, ny), temperature(5), eta_s(5)
    integer :: rows, unit
    writer = vahydro_writer_create()
    reader = vahydro_reader_create()
    call ok(vahydro_writer_set_note(writer, 'language', 'Fortran'))
    call ok(vahydro_writer_write_fields(writer, padded, fields))
    call ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, 0d0))
    call ok(vahydro_reader_open(reader, 'ramp.dat'))
    call holds('strings', vahydro_reader_note(reader, 'language') == 'Fortran')
    call holds('empty string', len(vahydro_reader_note(reader, 'absent')) == 0)
    call ok(vahydro_reader_read_fields(reader, fields))
    call ok(vahydro_fields_get(fields, VAHYDRO_FIELD_ENERGY, size(energy), energy))
    call holds('read back', all(near(energy, ramp())))

    open (newunit=unit, file='eta_s.dat')
    write (unit, '(a)') '0.1 0.5', '0.2 0.25'
    close (unit)
    call ok(vahydro_reader_open(reader, 'eta_s.dat'))
    call ok(vahydro_reader_read_eta_s(reader, size(eta_s), temperature, eta_s, rows))
    call holds('size output', rows == 2 .and. near(eta_s(2), 0.25d0))
    call vahydro_reader_free(reader)
    call vahydro_writer_free(writer)
  end subroutine

  ! The ramp pushes towards -x, and not at all along y.
  subroutine test_grid(fields)
    type(vahydro_fields), intent(inout) :: fields
    type(vahydro_grid) :: grid
    type(vahydro_surface_element) :: elements(1)
    real(c_double) :: ux(nx, ny), uy(nx, ny)
    grid = vahydro_grid_create()
    call ok(vahydro_grid_set_freeze_temperature(grid, 0.25d0))
    call ok(vahydro_grid_start(grid, fields))
    call ok(vahydro_grid_advance(grid, 1.2d0))
    call ok(vahydro_grid_get_fields(grid, fields))
    call ok(vahydro_fields_get(fields, VAHYDRO_FIELD_UX, size(ux), ux))
    call ok(vahydro_fields_get(fields, VAHYDRO_FIELD_UY, size(uy), uy))
    call holds('x and y', all(ux(3:nx - 2, :) < -1d-3) .and. all(near(uy, 0d0)))
    call holds('freeze-out', vahydro_grid_advance(grid, VAHYDRO_INFINITY) == VAHYDRO_FROZEN_OUT)
    call ok(vahydro_grid_take_surface(grid, 1, elements))
    call holds('surface', near(elements(1)%temperature, 0.25d0) .and. elements(1)%shear(10) < 0)
    call vahydro_grid_free(grid)
  end subroutine
end program
