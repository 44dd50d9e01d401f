/** Questions about an ecosystem, and the methods that answer them. */
package org.lotka.api.analysis;
