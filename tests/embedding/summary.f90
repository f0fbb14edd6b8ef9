! summary.c in Fortran.
program summary
  use vahydro
  implicit none
  type(vahydro_simulation) :: s
  character(200) :: key, text
  integer :: i

  s = vahydro_simulation_create()
  do i = 2, command_argument_count(), 2
    call get_command_argument(i, key)
    call get_command_argument(i + 1, text)
    if (vahydro_simulation_set(s, key, text) < 0) error stop 1
  end do
  call get_command_argument(1, text)
  if (vahydro_simulation_run(s, text) < 0) error stop 1
  i = 0
  do while (vahydro_simulation_column(s, i) /= "")
    key = vahydro_simulation_column(s, i)
    print '(a, 1x, es25.17e3)', trim(key), vahydro_simulation_observe(s, key)
    i = i + 1
  end do
  i = 0
  do while (vahydro_simulation_warning(s, i) /= "")
    print '("! ", a)', vahydro_simulation_warning(s, i)
    i = i + 1
  end do
  call vahydro_simulation_free(s)
end program
