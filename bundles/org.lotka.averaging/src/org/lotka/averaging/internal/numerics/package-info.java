/** Functions of one variable as piecewise polynomials, and integrals in logarithms. */
package org.lotka.averaging.internal.numerics;
