# The tutorial's Pb+Pb event.
call 'page.gp' 8 2.5
call 'maps.gp' 'tutorial/first' '0.1 2 4 6'
