package org.lotka.report.internal.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.lotka.charts.data.Markup;

/** Writes a page as it goes. Tags are the program's own; text and attributes are always escaped. */
final class Html {
  private final Writer writer;

  Html(Writer writer) {
    this.writer = writer;
  }

  /** Opens an element, given the names and values of its attributes in turn. */
  Html open(String tag, String... attributes) {
    markup("<").markup(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      markup(" ").markup(attributes[i]).markup("=\"").text(attributes[i + 1]).markup("\"");
    }
    return markup(">");
  }

  Html close(String... tags) {
    for (String tag : tags) {
      markup("</").markup(tag).markup(">");
    }
    return markup("\n");
  }

  Html element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).markup("</").markup(tag).markup(">");
  }

  Html text(String text) {
    return markup(Markup.escape(text));
  }

  /** What is safe already. */
  Html markup(String markup) {
    try {
      writer.write(markup);
      return this;
    } catch (IOException unwritten) {
      throw new UncheckedIOException(unwritten);
    }
  }
}
