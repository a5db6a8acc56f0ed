"""Centred differences and the classical Runge-Kutta method, behind wavecheck's grid protocol.

    wavecheck verify --solver "python3 examples/grid_differences.py"

To judge a solver of your own, keep the last part and put your `step` in place of this one.
"""

import json
import sys

import numpy as np


def drift(u, h):
    """-d/dx [u^2/2 + P], where P - P_xx = u^2 + u_x^2/2. The FFT only inverts the three-point stencil."""
    dx = lambda f: (np.roll(f, -1) - np.roll(f, 1)) / (2 * h)
    helmholtz = 1 + (2 / h * np.sin(np.pi * np.fft.rfftfreq(len(u)))) ** 2
    pressure = np.fft.irfft(np.fft.rfft(u**2 + dx(u) ** 2 / 2) / helmholtz, len(u))
    return -dx(u**2 / 2 + pressure)


def step(u, dt, h):
    k1 = drift(u, h)
    k2 = drift(u + dt / 2 * k1, h)
    k3 = drift(u + dt / 2 * k2, h)
    k4 = drift(u + dt * k3, h)
    return u + dt / 6 * (k1 + 2 * k2 + 2 * k3 + k4)


HELLO = {"name": "centred differences", "order": 4, "grid": {"order": 2}, "forcing": "velocity", "keeps": ["mean"]}

for line in sys.stdin:
    request, reply = json.loads(line), HELLO
    if request["op"] == "advance":
        u = np.array(request["values"], dtype=float)
        noise = np.array(request.get("forcing", [0] * 2 * request["steps"]))
        for k in range(request["steps"]):
            u = step(u + noise[2 * k], request["dt"], request["length"] / len(u)) + noise[2 * k + 1]
        reply = {"values": u.tolist()}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
