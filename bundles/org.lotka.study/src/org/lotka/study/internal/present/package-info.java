/** Sets the methods' answers side by side, and draws them along a sweep. */
package org.lotka.study.internal.present;
