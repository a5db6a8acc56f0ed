title: The Korteweg-de Vries equation
fields: [u]
equations:
  - u_t + 6 u u_x + u_xxx = 0
claims:
  mass: dt(integral(u)) = 0
  momentum-flux: dt(u^2) + dx(4 u^3 + 2 u u_xx - u_x^2) = 0
  energy: dt(integral(u^3 - 1/2 u_x^2)) = 0
  fourth: dt(integral(5 u^4 - 10 u u_x^2 + u_xx^2)) = 0
