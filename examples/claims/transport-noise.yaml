title: The Camassa-Holm equation with transport noise
fields: [u]
functions: [ξ]
noise: { W: stratonovich }
define:
  - m = u - u_xx
assume:
  - m > 0
equations:
  - m_t + u m_x + 2 u_x m + (ξ m_x + 2 ξ_x m) W_t = 0
claims:
  casimir: dt(integral(sqrt(m))) = 0
  mass: dt(integral(m)) = -integral(ξ_x m) W_t
  mean-mass: dt(E(integral(m))) = 1/2 E(integral((ξ_x^2 - ξ ξ_xx) m))
  energy: dt(h1(u, u)) = 2 integral(m (ξ u_x - ξ_x u)) W_t
