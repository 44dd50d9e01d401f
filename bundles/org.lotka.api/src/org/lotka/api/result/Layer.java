package org.lotka.api.result;

/**
 * One data set in a {@link Figure}. Layers with one subject share a colour.
 *
 * @param subject what it shows, such as "prey" or "s = 0.1"; empty when the figure has only one
 * @param method the method that made it, which the runner fills in
 */
public record Layer(String subject, String method, Shape shape) {
  public static Layer of(Shape shape) {
    return of("", shape);
  }

  public static Layer of(String subject, Shape shape) {
    return new Layer(subject, "", shape);
  }
}
