/** The keys that a service accepts. Checks, help and forms are generated from them. */
package org.lotka.api.setting;
