/**
 * Checks that a noise or a scheme does what it declares. They are seeded, so they repeat exactly.
 */
package org.lotka.solver.sde.verify;
