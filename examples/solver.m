% The paper's scheme with the two-stage Gauss method, behind wavecheck's solver protocol.
%
%     wavecheck verify --solver "octave-cli --quiet --no-history examples/solver.m"
%
% A state is the column c(1:N) with u(x) = Re sum_k c(k) exp(i k mu x), so c = cos - i sin. The mean is always zero.
% To judge a solver of your own, keep `reply` and the loop at the end, and let `advance` call your code.

1; % This file is a script.

function text = reply(request)
  if strcmp(request.op, 'hello')
    text = jsonencode(struct('id', request.id, 'name', 'Octave Gauss', 'order', 4, 'ownNoise', true));
    return
  end
  shape = [numel(request.sigma), request.steps];
  if isfield(request, 'seed')
    rng(request.seed);
    increments = sqrt(request.dt) * complex(randn(shape), randn(shape));
  else
    increments = reshape([request.increments.cos] - 1i * [request.increments.sin], shape);
  end
  c = advance(request.state.cos - 1i * request.state.sin, request.length, request.dt, request.sigma, increments);
  % Not jsonencode, which drops digits.
  text = sprintf('{"id": %d, "state": {"mean": 0, "cos": [%s], "sin": [%s]}}', ...
                 request.id, list(real(c)), list(-imag(c)));
end

function text = list(numbers)
  text = sprintf('%.17g,', numbers);
  text = text(1:end - 1);
end

% One step for each column of increments: the deterministic step, then G_N dW.
function c = advance(c, L, dt, sigma, increments)
  kappa = 2 * pi / L * (1:numel(c))';
  forced = (1:min(numel(sigma), numel(c)))';
  gain = sigma(forced) * sqrt(2 / L) ./ (1 + kappa(forced) .^ 2);
  for k = 1:size(increments, 2)
    c = gauss_step(c, kappa, dt);
    c(forced) = c(forced) + gain .* increments(forced, k);
  end
end

% Solves Q_i = F_N(c + dt sum_j a_ij Q_j) by fixed-point iteration. The slopes are the columns of Q.
function c = gauss_step(c, kappa, dt)
  a = [1/4, 1/4 - sqrt(3)/6; 1/4 + sqrt(3)/6, 1/4];
  b = [1/2; 1/2];
  Q = zeros(numel(c), 2);
  for iteration = 1:100
    previous = Q;
    Q = drift(c + dt * Q * a', kappa);
    if dt * max(abs(Q(:) - previous(:))) <= 1e-13 * max(abs(c))
      c = c + dt * Q * b;
      return
    end
  end
  error('The stage equations did not converge; take a smaller dt.');
end

% F_N(u) = -P_N d/dx [u^2/2 + Lambda(u^2 + u_x^2/2)] for each column of c, with the wavenumbers kappa.
function F = drift(c, kappa)
  u2 = squared(c);
  ux2 = squared(1i * kappa .* c);
  F = -1i * kappa .* (u2 / 2 + (u2 + ux2 / 2) ./ (1 + kappa .^ 2));
end

% Modes 1 to N of the square. On fewer than 3N + 1 points they would be aliased.
function c = squared(c)
  [N, columns] = size(c);
  points = 3 * N + 1;
  u = real(ifft([zeros(1, columns); c], points)) * points;
  spectrum = fft(u .^ 2) * 2 / points;
  c = spectrum(2:N + 1, :);
end

while true
  try
    line = input('', 's'); % Not fgetl, which waits for the first character of the next line.
  catch
    break % stdin has closed.
  end
  fprintf('%s\n', reply(jsondecode(line)));
end
