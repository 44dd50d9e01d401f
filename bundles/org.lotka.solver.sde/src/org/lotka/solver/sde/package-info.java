/**
 * The ensemble engine. A {@link org.lotka.solver.sde.Simulator} makes blocks of paths, and each
 * block is advanced by the thread that made it. A path depends on its seed and number alone.
 */
package org.lotka.solver.sde;
