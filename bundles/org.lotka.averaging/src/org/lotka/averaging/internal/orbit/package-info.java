/** The closed orbits of Lotka and Volterra's equations, and the analysis that describes one. */
package org.lotka.averaging.internal.orbit;
