/** Puts a study's questions to the methods, on several threads. */
package org.lotka.study.run;
