/** Equilibria, their eigenvalues, and their branches along a parameter. */
package org.lotka.solver.ode.equilibrium;
