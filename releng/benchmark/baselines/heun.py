"""The step of heun.c on whole arrays in NumPy, or in a loop over paths compiled by Numba.

Usage: heun.py numpy|numba. Prints the CPU nanoseconds for one step of one path, and the prey's
variance.
"""
import sys
import time

import numpy as np

A1, S, B, C, F, INTENSITY, H = 1, 0.1, 1, 0.5, 0.5, 0.01, 0.02
SPREAD = (INTENSITY * H) ** 0.5
PATHS, STEPS = 2048, 6000


def heun(u, v, x, y):
    """From logarithms that already hold the step's noise, and the densities before it."""
    du, dv = A1 - S * x - B * y, F * x - C
    px, py = np.exp(u + H * du), np.exp(v + H * dv)
    u = u + H / 2 * (du + A1 - S * px - B * py)
    v = v + H / 2 * (dv + F * px - C)
    return u, v, np.exp(u), np.exp(v)


def by_arrays(u, v, x, y, sums, steps):
    normals = np.random.default_rng(1).standard_normal
    for _ in range(steps):
        u, v, x, y = heun(u + SPREAD * normals(PATHS), v + SPREAD * normals(PATHS), x, y)
        for total, term in zip(sums, (x, x * x, y, y * y)):
            total += term


def by_paths(u, v, x, y, sums, steps):
    np.random.seed(1)
    for _ in range(steps):
        for i in range(PATHS):
            u[i] += SPREAD * np.random.standard_normal()
            v[i] += SPREAD * np.random.standard_normal()
        for i in range(PATHS):
            u[i], v[i], x[i], y[i] = heun(u[i], v[i], x[i], y[i])
            sums[0, i] += x[i]
            sums[1, i] += x[i] * x[i]
            sums[2, i] += y[i]
            sums[3, i] += y[i] * y[i]


simulate = by_arrays
if sys.argv[1] == "numba":
    import numba

    heun = numba.njit(fastmath=True)(heun)
    simulate = numba.njit(fastmath=True)(by_paths)

prey, predator = np.full(PATHS, C / F), np.full(PATHS, (A1 - S * C / F) / B)
state = np.log(prey), np.log(predator), prey, predator
totals = np.zeros((4, PATHS))
simulate(*state, totals, 0)  # Numba compiles here, before the clock starts.
start = time.process_time()
simulate(*state, totals, STEPS)
means = totals.mean(axis=1) / STEPS
print(1e9 * (time.process_time() - start) / PATHS / STEPS, means[1] - means[0] ** 2)
