! What the Fortran tests include. It counts in their variable failures.
  subroutine holds(what, condition)
    character(len=*), intent(in) :: what
    logical, intent(in) :: condition
    if (condition) return
    print '(2a)', 'wrong: ', what
    failures = failures + 1
  end subroutine

  subroutine ok(status)
    integer, intent(in) :: status
    call holds(vahydro_status_string(status), status == VAHYDRO_OK)
  end subroutine

  elemental logical function near(got, want)
    real(c_double), intent(in) :: got, want
    near = abs(got - want) <= 1d-6 * abs(want) + 1d-12
  end function
