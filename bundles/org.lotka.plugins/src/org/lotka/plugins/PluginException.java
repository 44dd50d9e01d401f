package org.lotka.plugins;

/** A request about plug-ins that cannot be met. The message is written for users. */
public final class PluginException extends Exception {
  public PluginException(String message) {
    super(message);
  }

  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
