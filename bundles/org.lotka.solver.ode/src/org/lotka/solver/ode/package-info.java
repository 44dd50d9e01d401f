/** Paths of an ecosystem without its noise: {@link org.lotka.solver.ode.Integrator} starts here. */
package org.lotka.solver.ode;
