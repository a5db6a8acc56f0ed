title: The Serre-Green-Naghdi equations over a flat bottom
fields: [h, u]
parameters: { g: positive }
assume:
  - h > 0
equations:
  - h_t + dx(h u) = 0
  - u_t + u u_x + g h_x = frac(dx(h^3 (u_xt + u u_xx - u_x^2)), 3 h)
claims:
  mass: dt(integral(h)) = 0
  momentum: dt(integral(h u)) = 0
  energy: dt(integral(h u^2 + 1/3 h^3 u_x^2 + g h^2)) = 0
  tangential-velocity: dt(integral(u - frac(dx(h^3 u_x), 3 h))) = 0
