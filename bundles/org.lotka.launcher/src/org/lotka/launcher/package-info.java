/** What the start scripts run. It is on the class path beside Equinox, outside the framework. */
package org.lotka.launcher;
