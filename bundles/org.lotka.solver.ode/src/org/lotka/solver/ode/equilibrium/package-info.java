/** Equilibria and their eigenvalues. */
package org.lotka.solver.ode.equilibrium;
