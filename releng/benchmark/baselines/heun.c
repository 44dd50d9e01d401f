/*
 * The baseline of the benchmark: Heun steps of the self-competition model with white noise on both
 * rates, in logarithms, with running sums for the means and variances. It is built twice, as scalar
 * code and as full-width vector code on libmvec.
 *
 * Usage: heun STEPS. Prints the CPU nanoseconds for one step of one path, and the prey's variance.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { LANES = 256 };

static const double a1 = 1, s = 0.1, b = 1, c = 0.5, f = 0.5, intensity = 0.01, h = 0.02;

#define ALIGNED __attribute__((aligned(64)))
static uint64_t s0[LANES] ALIGNED, s1[LANES] ALIGNED;
static double u[LANES] ALIGNED, v[LANES] ALIGNED, x[LANES] ALIGNED, y[LANES] ALIGNED;
static double w1[LANES] ALIGNED, w2[LANES] ALIGNED, sums[4][LANES] ALIGNED;

static inline uint64_t rotate(uint64_t bits, int by) { return bits << by | bits >> (64 - by); }

/* A number in [1, 2) from the lane's xoroshiro128+ generator (Blackman and Vigna 2021). */
static inline double draw(int i) {
  uint64_t first = s0[i], mixed = s1[i] ^ first, bits = (first + s1[i]) >> 12 | 0x3ffULL << 52;
  s0[i] = rotate(first, 24) ^ mixed ^ mixed << 16;
  s1[i] = rotate(mixed, 37);
  double number;
  memcpy(&number, &bits, sizeof number);
  return number;
}

/* Box and Muller. The cosine is a shifted sine, since GCC does not vectorise sincos. */
static void draw_increments(void) {
  for (int i = 0; i < LANES; i++) {
    double radius = sqrt(-2 * intensity * h * log(2 - draw(i)));
    double angle = 2 * M_PI * (draw(i) - 1.5);
    w1[i] = radius * sin(angle);
    w2[i] = radius * sin(angle + M_PI_2);
  }
}

static void step(void) {
  for (int i = 0; i < LANES; i++) {
    double du = a1 - s * x[i] - b * y[i], dv = f * x[i] - c;
    double px = exp(u[i] + h * du + w1[i]), py = exp(v[i] + h * dv + w2[i]);
    u[i] += h / 2 * (du + a1 - s * px - b * py) + w1[i];
    v[i] += h / 2 * (dv + f * px - c) + w2[i];
  }
  for (int i = 0; i < LANES; i++) {
    x[i] = exp(u[i]);
    y[i] = exp(v[i]);
    sums[0][i] += x[i];
    sums[1][i] += x[i] * x[i];
    sums[2][i] += y[i];
    sums[3][i] += y[i] * y[i];
  }
}

static uint64_t seed(void) { return (uint64_t)random() << 33 ^ (uint64_t)random() << 11 ^ random(); }

static double mean(const double *sum, long steps) {
  double total = 0;
  for (int i = 0; i < LANES; i++) total += sum[i];
  return total / LANES / steps;
}

int main(int count, char **arguments) {
  long steps = count > 1 ? atol(arguments[1]) : 20000;
  for (int i = 0; i < LANES; i++) {
    s0[i] = seed();
    s1[i] = seed();
    u[i] = log(x[i] = c / f);
    v[i] = log(y[i] = (a1 - s * c / f) / b);
  }
  clock_t start = clock();
  for (long n = 0; n < steps; n++) {
    draw_increments();
    step();
  }
  double nanoseconds = 1e9 * (clock() - start) / CLOCKS_PER_SEC / LANES / steps;
  printf("%g %g\n", nanoseconds, mean(sums[1], steps) - pow(mean(sums[0], steps), 2));
  /* The predator's sums are read too, so that the compiler keeps them. */
  return !(mean(sums[3], steps) > pow(mean(sums[2], steps), 2));
}
