/**
 * What a view of the workbench sees and may ask for. A view is an Eclipse 4 part that a model
 * fragment adds to one of the {@link org.lotka.api.view.Stacks}, and that has an {@link
 * org.lotka.api.view.Exploration} injected. If the bundle names its fragment in the header {@code
 * Model-Fragment}, the view comes and goes with it while the workbench runs.
 */
package org.lotka.api.view;
