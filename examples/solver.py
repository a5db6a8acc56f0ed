"""The paper's scheme with the implicit midpoint rule, behind wavecheck's solver protocol.

    wavecheck verify --solver "python3 examples/solver.py"

A state is the array c[0..N] with u(x) = Re sum_k c[k] exp(i k mu x), so c[k] = cos[k] - i sin[k].
To judge a solver of your own, keep `reply` and the loop at the end, and let `advance` call your code.
"""

import json
import sys

import numpy as np


def drift(c, kappa):
    """F_N(u) = -P_N d/dx [u^2/2 + Lambda(u^2 + u_x^2/2)], for the wavenumbers kappa."""
    modes = len(c) - 1
    points = 1 << (3 * modes).bit_length()  # At least 3N + 1, or the squares are aliased.
    on_grid = np.fft.irfft([c, 1j * kappa * c], points) * (points / 2)
    u2, ux2 = np.fft.rfft(on_grid**2)[:, : modes + 1] * (2 / points)
    return -1j * kappa * (u2 / 2 + (u2 + ux2 / 2) / (1 + kappa**2))


def midpoint_step(c, kappa, dt):
    """Solves m = c + dt/2 F_N(m) by fixed-point iteration."""
    middle = c
    for _ in range(100):
        previous, middle = middle, c + dt / 2 * drift(middle, kappa)
        if np.abs(middle - previous).max() <= 1e-13 * np.abs(c).max():
            return 2 * middle - c
    raise ArithmeticError("the stage equation did not converge; take a smaller dt")


def advance(c, length, dt, sigma, increments):
    """One step for each row of increments: the deterministic step, then G_N dW."""
    kappa = 2 * np.pi / length * np.arange(len(c))
    forced = min(len(sigma), len(c) - 1)
    gain = sigma[:forced] * np.sqrt(2 / length) / (1 + kappa[1 : forced + 1] ** 2)
    for dW in increments:
        c = midpoint_step(c, kappa, dt)
        c[1 : forced + 1] += gain * dW[:forced]
    return c


def complex_of(series):
    return np.array(series["cos"]) - 1j * np.array(series["sin"])


def reply(request):
    if request["op"] == "hello":
        return {"name": "NumPy midpoint", "order": 2, "ownNoise": True}
    dt, sigma = request["dt"], np.array(request["sigma"])
    if "seed" in request:
        draws = np.random.default_rng(request["seed"]).normal(0, np.sqrt(dt), (request["steps"], 2, len(sigma)))
        increments = draws[:, 0] - 1j * draws[:, 1]
    else:
        increments = [complex_of(step) for step in request["increments"]]
    start = np.concatenate([[0], complex_of(request["state"])])  # The mean is always zero.
    end = advance(start, request["length"], dt, sigma, increments)
    return {"state": {"mean": end[0].real, "cos": end[1:].real.tolist(), "sin": (-end[1:].imag).tolist()}}


if __name__ == "__main__":
    for line in sys.stdin:
        request = json.loads(line)
        try:
            answer = reply(request)
        except ArithmeticError as error:
            answer = {"error": str(error)}
        print(json.dumps({"id": request["id"], **answer}), flush=True)
