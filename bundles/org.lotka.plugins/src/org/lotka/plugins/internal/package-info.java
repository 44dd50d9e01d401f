/** Keeps the framework's bundles in step with the jars in the drop-in folders. */
package org.lotka.plugins.internal;
