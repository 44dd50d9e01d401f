/**
 * What a view of the workbench sees and may ask for. A view is an Eclipse 4 part that a model
 * fragment adds to one of the {@link org.lotka.api.view.Stacks}, and that has an {@link
 * org.lotka.api.view.Exploration} injected.
 */
package org.lotka.api.view;
