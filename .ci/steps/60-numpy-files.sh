# NumPy loads what `simulate` writes, and finds the same wave in the .npy, the CSV and the JSON.
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
npm run -s wavecheck -- simulate fixtures/problems/trigonometric.json --paths 3 --out "$out" >/dev/null

/usr/bin/python3 - "$out" <<'PYTHON'
import json, os, sys
import numpy as np

os.chdir(sys.argv[1])
u, x, t = (np.load(f"snapshots{part}.npy") for part in ("", "-x", "-t"))
with open("result.json") as file:
    result = json.load(file)
assert u.dtype == np.float64 and u.shape == (len(t), len(x)) and t[-1] == result["time"]

table = np.loadtxt("snapshots.csv", delimiter=",", skiprows=1)
assert np.array_equal(table[:, 0], x) and np.array_equal(table[:, 1:].T, u)

assert np.abs(u[0] - (0.4 * np.sin(x) + 0.2 * np.sin(2 * x) - 0.1 * np.sin(3 * x))).max() < 1e-14
final = result["final"]
phases = np.outer(x, np.arange(1, len(final["cos"]) + 1))
assert np.abs(u[-1] - np.cos(phases) @ final["cos"] - np.sin(phases) @ final["sin"]).max() < 1e-13

series = np.genfromtxt("time-series.csv", delimiter=",", names=True)
assert series["h1_norm_squared"][-1] == result["h1NormSquared"]["mean"] == 2 * series["energy"][-1]
assert series["h1_norm_squared_standard_error"][-1] == result["h1NormSquared"]["standardError"]
print(f"NumPy {np.__version__} reads {u.shape[0]} snapshots of {u.shape[1]} points")
PYTHON
