title: The Benjamin-Bona-Mahony equation
fields: [u]
equations:
  - u_t + u_x + u u_x - u_xxt = 0
claims:
  mass: dt(integral(u)) = 0
  energy: dt(integral(u^2 + u_x^2)) = 0
  hamiltonian: dt(integral(u^3 + 3 u^2)) = 0
  nonlocal-form: u_t = -dx(Λ(u + 1/2 u^2))
