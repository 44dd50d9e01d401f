/** The command line. It knows nothing of the framework that starts it. */
package org.lotka.cli.internal;
