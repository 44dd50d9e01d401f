/** Checks a study's text against what the installed services declare. */
package org.lotka.study.read;
