title: The Novikov equation, with positive momentum
fields: [u]
define:
  - m = u - u_xx
assume:
  - m > 0
equations:
  - m_t + u^2 m_x + 3 u u_x m = 0
claims:
  energy: dt(integral(u^2 + u_x^2)) = 0
  quartic: dt(integral(u^4 + 2 u^2 u_x^2 - 1/3 u_x^4)) = 0
  casimir: dt(m^(2/3)) + dx(u^2 m^(2/3)) = 0
