/** The nullclines and equilibria of a phase portrait. */
package org.lotka.solver.ode.portrait;
