package org.lotka.batch;

import java.io.IOException;

/** A results folder cannot be used, and has been left as it was. The message is for users. */
public final class FolderException extends IOException {
  public FolderException(String message) {
    super(message);
  }
}
