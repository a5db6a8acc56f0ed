# b = 2 is the Camassa-Holm equation, and b = 3 the Degasperis-Procesi equation.
title: The b-family
fields: [u]
parameters: { b: real }
define:
  - m = u - u_xx
equations:
  - m_t + u m_x + b u_x m = 0
claims:
  mass: dt(integral(m)) = 0
  nonlocal-form: u_t + u u_x + dx(Λ(b/2 u^2 + (3 - b)/2 u_x^2)) = 0
  energy-rate: dt(h1(u, u)) = (2 - b) integral(u_x^3)
  momentum-growth: dt(integral(m^2)) = (1 - 2 b) integral(u_x m^2)
