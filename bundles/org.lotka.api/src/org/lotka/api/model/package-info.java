/** Ecosystems: the model contract, and the equations derived from a model and its noise. */
package org.lotka.api.model;
