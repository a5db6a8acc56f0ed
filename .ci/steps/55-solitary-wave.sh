# A solitary wave computed by another program must be read as it was saved, and travel at its speed of 1.2.
wave=../shared/reference/solitary-wave.txt
if [[ ! -f $wave ]]; then
  echo "skipped: there is no $wave"
  exit 0
fi

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cat >"$folder/problem.json" <<JSON
{ "initial": { "file": "$(realpath "$wave")" }, "endTime": 5, "method": "gauss2", "modes": 341, "dt": 0.02 }
JSON
npm run -s wavecheck -- simulate "$folder/problem.json" --out "$folder/run" --json >"$folder/result.json"

/usr/bin/python3 - "$wave" "$folder/result.json" <<'PYTHON'
import json, sys
import numpy as np

x, u0 = np.loadtxt(sys.argv[1], unpack=True)
result = json.load(open(sys.argv[2]))
final, norm = result["final"], result["h1NormSquared"]

# The run starts from modes 0 to N of the samples, so that is the shape to keep. The last sample repeats the first.
x, u0 = x[:-1], np.fft.irfft(np.fft.rfft(u0[:-1])[: len(final["cos"]) + 1], len(x) - 1)

# The final state, moved back by the distance that it should have travelled.
phase = np.outer(x - x[0] + 1.2 * result["time"], np.arange(1, len(final["cos"]) + 1) * 2 * np.pi / 80)
u = final["mean"] + np.cos(phase) @ final["cos"] + np.sin(phase) @ final["sin"]

# The first bound is twice the error of an independent solver at this N and dt. The others suit ten decimals.
for name, error, bound in [
    ("shape", np.abs(u - u0).max(), 1e-6),
    ("mean", abs(final["mean"] - 0.1323577430), 1e-10),
    ("initial norm", abs(norm["initial"] - 3.2478343060), 1e-9),
    ("final norm", abs(norm["mean"] - 3.2478343060), 1e-9),
]:
    print(f"{name}: off by {error:.1e}, at most {bound:.0e}")
    assert error <= bound, name
PYTHON
