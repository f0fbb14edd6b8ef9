# The tutorial's triangle.
call 'page.gp' 8 2.5
call 'maps.gp' 'tutorial/triangle' '0.6 2 4 6'
