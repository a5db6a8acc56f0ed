% A Fourier method with the 2/3 rule and the classical Runge-Kutta method, behind wavecheck's grid protocol.
%
%   wavecheck verify --solver "octave-cli --quiet --no-history examples/grid_spectral.m"
%
% To judge a solver of your own, keep the loop at the end and put your `step` in place of this one.
1;

% -d/dx [u^2/2 + (1 - d^2/dx^2)^-1 (u^2 + u_x^2/2)], for the wavenumbers kappa, in the modes that are kept.
function F = drift(u, kappa, kept)
  ux = real(ifft(1i * kappa .* kept .* fft(u)));
  flux = fft(u .^ 2) / 2 + fft(u .^ 2 + ux .^ 2 / 2) ./ (1 + kappa .^ 2);
  F = -real(ifft(1i * kappa .* kept .* flux));
end

function u = step(u, dt, L)
  n = numel(u);
  k = [0:n / 2 - 1, -n / 2:-1]';
  [kappa, kept] = deal(2 * pi / L * k, abs(k) < n / 3);
  k1 = drift(u, kappa, kept);
  k2 = drift(u + dt / 2 * k1, kappa, kept);
  k3 = drift(u + dt / 2 * k2, kappa, kept);
  k4 = drift(u + dt * k3, kappa, kept);
  u = u + dt / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
end

HELLO = '"name": "Octave spectral", "order": 4, "grid": {"order": "spectral"}, "forcing": "velocity", "keeps": ["mean"]';

while true
  try
    request = jsondecode(input('', 's')); % Not fgetl, which waits for the first character of the next line.
  catch
    break % stdin has closed.
  end
  if strcmp(request.op, 'hello')
    fprintf('{"id": %d, %s}\n', request.id, HELLO);
    continue
  end
  u = request.values;
  for k = 1:request.steps
    u = step(u, request.dt, request.length);
    if isfield(request, 'forcing')
      u = u + sum(request.forcing(2 * k - 1:2 * k, :))';
    end
  end
  % Not jsonencode, which keeps 15 decimals only.
  fprintf('{"id": %d, "values": [%.17g%s]}\n', request.id, u(1), sprintf(', %.17g', u(2:end)));
end
