/** What the bundles for plug-ins share. */
package org.lotka.plugins.support;
