/** The energy as a one-dimensional diffusion, by Stratonovich and Khasminskii's averaging. */
package org.lotka.averaging.internal.slow;
