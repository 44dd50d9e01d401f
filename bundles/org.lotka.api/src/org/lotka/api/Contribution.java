package org.lotka.api;

import java.util.List;
import org.lotka.api.setting.Setting;

/**
 * A service that a study names. Implementations are shared between threads. Plug-ins implement it
 * through one of its subtypes.
 */
public interface Contribution {
  /** What users type: lower case, with hyphens between words. */
  String name();

  /** One sentence, for lists and tool tips. */
  String summary();

  /** The keys of a study that this service reads. */
  default List<Setting<?>> settings() {
    return List.of();
  }
}
