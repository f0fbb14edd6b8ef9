! A collision of two lead nuclei, whose centres pass 8 fm apart, to its hadrons.
program event
  use vahydro
  implicit none
  type(vahydro_simulation) :: s
  integer :: status

  s = vahydro_simulation_create()
  status = vahydro_simulation_set(s, "eos", "qcd")
  status = vahydro_simulation_set(s, "b", "8")
  status = vahydro_simulation_set(s, "hadrons", "yes")
  status = vahydro_simulation_run(s, "glauber")
  if (status < 0) print *, vahydro_simulation_message(s)
  print *, "dNch_deta", vahydro_simulation_observe(s, "dNch_deta"), vahydro_simulation_warning(s, 0)
  call vahydro_simulation_free(s)
end program
