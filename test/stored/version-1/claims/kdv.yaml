schemaVersion: 1
fields: [u]
equations:
  - u_t + 6 u u_x + u_xxx = 0
claims:
  energy: dt(integral(u^3 - u_x^2)) = 0
