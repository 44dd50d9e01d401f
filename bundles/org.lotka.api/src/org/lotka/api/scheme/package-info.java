/** The contract of an integration scheme for stochastic equations. */
package org.lotka.api.scheme;
