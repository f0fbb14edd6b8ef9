! From the T^{mu nu} and j^mu of a cell to the distribution f of its particles.
program inversion
  use, intrinsic :: iso_c_binding, only: c_double
  use vahydro
  implicit none
  integer, parameter :: chemistry = VAHYDRO_CHEMISTRY_FROM_NUMBER
  integer, parameter :: coordinates = VAHYDRO_COORDINATES_CARTESIAN
  type(vahydro_gas) :: gas
  type(vahydro_currents) :: cell

  gas = vahydro_gas_create()
  call check(vahydro_gas_set_mass(gas, 0.5d0))
  ! j^mu (1/fm^3), and T^{mu nu} (GeV/fm^3) in the order tt tx ty tz xx xy xz yy yz zz.
  cell%number = [0.33d0, 0.09d0, 0d0, 0d0]
  cell%stress = [0.39d0, 0.13d0, 0d0, 0d0, 0.14d0, 0.005d0, 0d0, 0.11d0, 0d0, 0.05d0]
  call show_cell()
  ! More momentum than energy, as no gas can have.
  cell%stress(2) = 0.5d0
  call show_cell()
  call vahydro_gas_free(gas)

contains

  subroutine check(status)
    integer, intent(in) :: status
    if (status >= 0) return
    print '(a)', vahydro_status_string(status)
    error stop
  end subroutine

  subroutine show_cell()
    real(c_double), parameter :: px(3) = [0.5d0, 1d0, 2d0], zeros(3) = 0 ! lab momenta, GeV
    type(vahydro_fluid) :: fluid
    type(vahydro_delta_f) :: delta_f
    real(c_double) :: f_rs(3), f(3), negative
    integer :: k

    if (vahydro_gas_decompose_one(gas, chemistry, coordinates, 0d0, cell, fluid) < 0) then
      k = vahydro_gas_check_currents(gas, chemistry, coordinates, 0d0, cell)
      print '(2a)', 'refused: ', vahydro_gas_message(gas)
      return
    end if
    call check(vahydro_gas_invert_fluids_one(gas, VAHYDRO_ANSATZ_14_MOMENT, fluid, delta_f))
    call check(vahydro_gas_negative_share_one(gas, fluid, delta_f, of_number=negative))
    call check(vahydro_gas_lab_distribution(gas, coordinates, 0d0, fluid, delta_f, size(px), &
                                            px, zeros, zeros, f_rs, f))

    print '(a, f10.6)', 'u_x', fluid%u(2), 'Lambda', fluid%state%lambda, 'xi', fluid%state%xi
    print '(a, f8.4)', 'negative_share', negative
    print '(f3.1, 2f10.6)', (px(k), f_rs(k), f(k), k = 1, size(px))
  end subroutine
end program
