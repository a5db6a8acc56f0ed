title: Estimates for a function of mean zero
fields: [u]
assume:
  - integral(u) = 0
claims:
  wirtinger: integral(u^2) <= frac(L^2, 4 π^2) integral(u_x^2)
  sobolev: normLinf(u)^2 <= L/12 integral(u_x^2)
  agmon: normLinf(u)^2 <= normL2(u) normL2(u_x)
  interpolation: normL2(u_x)^2 <= normL2(u) normL2(u_xx)
  pressure-gradient: abs(dx(Λ(u^2))) <= Λ(u^2)
