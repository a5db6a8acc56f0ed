# The second claim is false. wavecheck refutes it, and finds the coefficient that makes it true.
title: A mistaken invariant of the Korteweg-de Vries equation
fields: [u]
equations:
  - u_t + 6 u u_x + u_xxx = 0
claims:
  momentum: dt(integral(u^2)) = 0
  energy: dt(integral(u^3 - u_x^2)) = 0
