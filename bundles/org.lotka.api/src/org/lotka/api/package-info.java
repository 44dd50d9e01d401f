/** What every service contract shares. */
package org.lotka.api;
