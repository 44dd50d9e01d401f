package org.lotka.tables.internal.file;

/** What keeps a table's cells apart. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  /** Any run of spaces and tabs, so that no cell can be blank. */
  SPACES(' '),
  /** A workbook's cells need none. */
  NONE('\0');

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  char mark() {
    return mark;
  }
}
