/** Text from bytes whose encoding nobody stated. */
package org.lotka.tables.text;
