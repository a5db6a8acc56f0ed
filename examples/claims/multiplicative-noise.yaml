title: The damped Camassa-Holm equation with linear Itô noise
fields: [u]
parameters: { λ: positive, β: real }
noise: { W: ito }
define:
  - m = u - u_xx
equations:
  - m_t + u m_x + 2 u_x m + λ m = β m W_t
claims:
  mean-mass: dt(E(integral(u))) = -λ E(integral(u))
  ito-formula: dt(h1(u, u)) = (β^2 - 2 λ) h1(u, u) + 2 β h1(u, u) W_t
  second-moment: dt(E(h1(u, u)^2)) = (6 β^2 - 4 λ) E(h1(u, u)^2)
