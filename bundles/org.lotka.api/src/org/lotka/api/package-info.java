/**
 * What every service contract shares.
 *
 * <p>An interface that plug-ins implement gains only default methods in later releases. One that
 * Lotka implements may gain any method.
 */
package org.lotka.api;
