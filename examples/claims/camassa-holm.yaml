title: The Camassa-Holm equation
fields: [u]
parameters: { α: positive, κ: real }
define:
  - m = u - α^2 u_xx
  - P - α^2 P_xx = u^2 + 1/2 α^2 u_x^2 + 2 κ u
equations:
  - u_t - α^2 u_xxt + 2 κ u_x + 3 u u_x = α^2 (2 u_x u_xx + u u_xxx)
claims:
  momentum-form: m_t + u m_x + 2 u_x (m + κ) = 0
  nonlocal-form: u_t + u u_x + P_x = 0
  conservation-form: m_t + dx(2 κ u + 3/2 u^2 - α^2 u u_xx - 1/2 α^2 u_x^2) = 0
  mass: dt(integral(u)) = 0
  energy: dt(integral(u m)) = 0
  hamiltonian: dt(integral(u^3 + α^2 u u_x^2 + 2 κ u^2)) = 0
  l2-rate: dt(integral(u^2)) = 2 integral(u_x P)
  momentum-growth: dt(integral((m + κ)^2)) = -3 integral(u_x (m + κ)^2)
  slope: α^2 (u_xt + u u_xx + 1/2 u_x^2) = u^2 + 2 κ u - P
  mean-pressure: integral(P) = integral(u^2 + 1/2 α^2 u_x^2 + 2 κ u)
