title: The Degasperis-Procesi equation
fields: [u]
define:
  - m = u - u_xx
  - 4 v - v_xx = u
equations:
  - u_t - u_xxt + 4 u u_x = 3 u_x u_xx + u u_xxx
claims:
  momentum-form: m_t + u m_x + 3 u_x m = 0
  quadratic: dt(integral(m v)) = 0
  cubic: dt(integral(u^3)) = 0
  controls-l2: 1/4 integral(u^2) <= integral(m v) <= integral(u^2)
