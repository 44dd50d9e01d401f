/** Results as plain data: quantities, tables and descriptions of figures. */
package org.lotka.api.result;
