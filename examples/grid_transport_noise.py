"""The Camassa-Holm equation with transport noise, by a spectral method and Heun's method.

    wavecheck verify --solver "python3 examples/grid_transport_noise.py" --equation examples/claims/transport-noise.yaml

With m = u - u_xx, the equation is dm + (v m_x + 2 v_x m) = 0 for the velocity v = u dt + xi dW. Heun's method
converges to Stratonovich's solution, and so it needs no Ito correction.
"""

import json
import sys

import numpy as np
from numpy.fft import irfft, rfft


def advance(u, xi, increments, dt, length):
    n = len(u)
    k = 2 * np.pi / length * np.arange(n // 2 + 1)
    kept = np.arange(len(k)) < n / 3  # the two-thirds rule against aliasing
    helmholtz, xi = 1 + k**2, rfft(xi)

    def change(m, dW):
        v = m / helmholtz * dt + xi * dW
        v, v_x, m, m_x = irfft([v, 1j * k * v, m, 1j * k * m], n)
        return -rfft(v * m_x + 2 * v_x * m) * kept

    m = helmholtz * rfft(u)
    for dW in increments:
        first = change(m, dW)
        m = m + (first + change(m + first, dW)) / 2
    return irfft(m / helmholtz, n)


# Transport noise is as stiff as a viscosity, so dt has to shrink like h^2.
GRID = {"order": "spectral", "diffusive": 0.05}
HELLO = {"name": "spectral Heun", "order": 2, "grid": GRID, "forcing": "brownian", "strongOrder": 1}

for line in sys.stdin:
    request, reply = json.loads(line), HELLO
    if request["op"] == "advance":
        halves = request["brownian"]["W"] if "brownian" in request else np.zeros(2 * request["steps"])
        increments = np.reshape(halves, (-1, 2)).sum(axis=1)
        u = advance(request["values"], request["functions"]["ξ"], increments, request["dt"], request["length"])
        reply = {"values": u.tolist()}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
