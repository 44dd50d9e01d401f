/** The contract of a noise type. */
package org.lotka.api.noise;
