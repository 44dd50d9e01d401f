package org.lotka.workbench.internal.form;

import java.util.function.Consumer;

/**
 * One form of a {@link Page}.
 *
 * @param shape all that decides which controls it has. The form is built anew only when this
 *     changes, so that typing and dragging are not disturbed.
 */
public record Section(Object shape, Consumer<Form> builder) {}
