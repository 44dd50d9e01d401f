package org.lotka.charts.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkupTest {
  private static final String MARK = Character.toString(0xfffd);

  @Test
  void escapesAtEitherEndAndInARow() {
    assertThat(Markup.escape("<a & 'b'>\"")).isEqualTo("&lt;a &amp; &#39;b&#39;&gt;&quot;");
  }

  @Test
  void keepsEveryLetterThatXmlAllows() {
    String text = "ξ\t\n" + Character.toString(0x1f43a);

    assertThat(Markup.escape(text)).isEqualTo(text);
    assertThat(Markup.escape("<" + text)).isEqualTo("&lt;" + text);
  }

  @Test
  void replacesWhatXmlForbids() {
    for (int forbidden : new int[] {0, 0x1b, 0xd83d, 0xdc3a, 0xfffe, 0xffff}) {
      String letter = Character.toString(forbidden);

      assertThat(Markup.escape(letter + "a" + letter)).isEqualTo(MARK + "a" + MARK);
    }
  }
}
