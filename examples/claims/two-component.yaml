title: The two-component Camassa-Holm system
fields: [u, ρ]
parameters: { g: real }
define:
  - m = u - u_xx
equations:
  - m_t + u m_x + 2 u_x m + g ρ ρ_x = 0
  - ρ_t + dx(ρ u) = 0
claims:
  mass: dt(integral(ρ)) = 0
  momentum: dt(integral(m)) = 0
  energy: dt(integral(u^2 + u_x^2 + g ρ^2)) = 0
  cubic: dt(integral(u^3 + u u_x^2 + g u ρ^2)) = 0
  nonlocal-form: u_t + u u_x + dx(Λ(u^2 + 1/2 u_x^2 + 1/2 g ρ^2)) = 0
