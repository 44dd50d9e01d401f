package org.lotka.study;

import java.util.Optional;
import org.osgi.framework.FrameworkUtil;

/**
 * The bundle that a service comes from.
 *
 * @param rank lower for a bundle that was installed earlier
 */
public record Origin(String id, String version, long rank) {
  /** There is none without a framework. */
  public static Optional<Origin> of(Object service) {
    return Optional.ofNullable(FrameworkUtil.getBundle(service.getClass()))
        .map(
            bundle ->
                new Origin(
                    bundle.getSymbolicName(),
                    bundle.getVersion().toString(),
                    bundle.getBundleId()));
  }

  /** The version of the bundle that an object's class is in. */
  public static String versionOf(Object member) {
    return of(member).map(Origin::version).orElse("unpackaged");
  }

  static String nameOf(Object service) {
    return of(service).map(Origin::id).orElse(service.getClass().getName());
  }

  public boolean isBuiltIn() {
    return id.startsWith("org.lotka.") && !id.startsWith("org.lotka.example");
  }
}
