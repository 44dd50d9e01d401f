/** The seam between drop-ins and p2, which only Equinox has. */
package org.lotka.plugins.site;
