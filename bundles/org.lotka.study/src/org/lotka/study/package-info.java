/** A checked study, and the catalogue of the services that it may name. */
package org.lotka.study;
