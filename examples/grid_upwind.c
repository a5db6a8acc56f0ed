/* An upwind scheme for the momentum m = u - u_xx with Euler-Maruyama steps, behind wavecheck's grid protocol.
 *
 *   cc -O2 -o upwind examples/grid_upwind.c -lm && wavecheck verify --solver ./upwind
 *
 * To judge a solver of your own, keep all from `value_of` on and put your `step` in place of this one.
 */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Solves u - u_xx = m for the periodic three-point stencil, which factors into two geometric sums of ratio r. */
static void velocity(int n, double h, const double *m, double *u) {
  double r = 1 + h * h / 2 - h * sqrt(1 + h * h / 4), left = 0, right = 0;
  for (int j = 0; j < n; j++) left = r * left + m[j];
  left /= 1 - pow(r, n);
  for (int j = 0; j < n; j++) u[j] = left = r * left + m[j];
  for (int j = n - 1; j >= 0; j--) right = r * right + u[j];
  right /= 1 - pow(r, n);
  for (int j = n - 1; j >= 0; j--) u[j] = r * h * h * (right = r * right + u[j]);
}

/* dm = -(u m_x + 2 m u_x) dt + noise */
static void step(int n, double h, double dt, double *u, const double *noise) {
  double m[n], next[n];
  for (int j = 0; j < n; j++) m[j] = u[j] - (u[(j + 1) % n] - 2 * u[j] + u[(j + n - 1) % n]) / (h * h);
  for (int j = 0; j < n; j++) {
    int left = (j + n - 1) % n, right = (j + 1) % n;
    double mx = (u[j] > 0 ? m[j] - m[left] : m[right] - m[j]) / h, ux = (u[right] - u[left]) / (2 * h);
    next[j] = m[j] - dt * (u[j] * mx + 2 * m[j] * ux) + noise[j];
  }
  velocity(n, h, next, u);
}

static const char *HELLO = "\"name\": \"C upwind\", \"order\": 1, \"grid\": {\"order\": 1}, \"forcing\": \"momentum\"";

/* Where the value of a quoted key begins, or NULL. A request holds no text that could be taken for a key. */
static char *value_of(char *line, const char *key) {
  char *found = strstr(line, key);
  return found ? strchr(found, ':') + 1 : NULL;
}

static double next_number(char **place) { return strtod(*place + strcspn(*place, "-0123456789"), place); }

int main(void) {
  char *line = NULL;
  size_t size = 0;
  while (getline(&line, &size, stdin) > 0) {
    char *values = value_of(line, "\"values\""), *forcing = value_of(line, "\"forcing\"");
    printf("{\"id\": %d, ", atoi(value_of(line, "\"id\"")));
    if (values) {
      int n = 1, steps = atoi(value_of(line, "\"steps\""));
      for (char *c = values; *c != ']'; c++) n += *c == ',';
      double u[n], noise[n], h = atof(value_of(line, "\"length\"")) / n, dt = atof(value_of(line, "\"dt\""));
      for (int j = 0; j < n; j++) u[j] = next_number(&values);
      for (int k = 0; k < steps; k++) {
        memset(noise, 0, sizeof noise);
        for (int j = 0; forcing && j < 2 * n; j++) noise[j % n] += next_number(&forcing);
        step(n, h, dt, u, noise);
      }
      for (int j = 0; j < n; j++) printf("%s%.17g", j ? ", " : "\"values\": [", u[j]);
      puts("]}");
    } else {
      printf("%s}\n", HELLO);
    }
    fflush(stdout);
  }
  free(line);
}
