package org.lotka.launcher;

import java.util.List;
import java.util.Map;

/** The headless application. Its start level leaves the workbench's bundles asleep. */
record CommandLine(List<String> arguments) implements FrontEnd {
  @Override
  public Map<String, String> frameworkProperties(WorkArea area) {
    return Map.of(
        "eclipse.application",
        "org.lotka.headless.application",
        "osgi.instance.area",
        "@none",
        "osgi.startLevel",
        "5");
  }
}
