"""The two-component Camassa-Holm system, by centred differences and the classical Runge-Kutta method.

    wavecheck verify --solver "python3 examples/grid_two_component.py" --equation examples/claims/two-component.yaml

The fields and the parameter have the names that they have in that file.
"""

import json
import sys

import numpy as np


def drift(state, g, h):
    """u_t = -d/dx [u^2/2 + P] and rho_t = -d/dx [rho u], where P - P_xx = u^2 + u_x^2/2 + g rho^2/2."""
    u, rho = state
    dx = lambda f: (np.roll(f, -1, axis=-1) - np.roll(f, 1, axis=-1)) / (2 * h)
    helmholtz = 1 + (2 / h * np.sin(np.pi * np.fft.rfftfreq(len(u)))) ** 2
    pressure = np.fft.irfft(np.fft.rfft(u**2 + dx(u) ** 2 / 2 + g * rho**2 / 2) / helmholtz, len(u))
    return -dx(np.array([u**2 / 2 + pressure, rho * u]))


def step(state, g, dt, h):
    k1 = drift(state, g, h)
    k2 = drift(state + dt / 2 * k1, g, h)
    k3 = drift(state + dt / 2 * k2, g, h)
    k4 = drift(state + dt * k3, g, h)
    return state + dt / 6 * (k1 + 2 * k2 + 2 * k3 + k4)


HELLO = {"name": "two components", "order": 4, "grid": {"order": 2}}

for line in sys.stdin:
    request, reply = json.loads(line), HELLO
    if request["op"] == "advance":
        state = np.array([request["values"]["u"], request["values"]["ρ"]], dtype=float)
        for _ in range(request["steps"]):
            state = step(state, request["parameters"]["g"], request["dt"], request["length"] / state.shape[1])
        reply = {"values": {"u": state[0].tolist(), "ρ": state[1].tolist()}}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
