package org.lotka.views.internal.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.StudyResult;
import org.lotka.charts.data.Comment;

/** The warnings, then the remarks, then why methods were not used. */
final class CommentsText {
  private static final Color CAUTION = new Color(154, 74, 0);

  private record Entry(String heading, Comment comment) {}

  private final StyledText text;

  CommentsText(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(8, 6, 8, 6);
    text.setAlwaysShowScrollBars(false);
    text.setLineSpacing(1);
    text.getCaret().setVisible(false);
  }

  void show(Optional<StudyResult> result) {
    StringBuilder words = new StringBuilder();
    List<StyleRange> headings = new ArrayList<>();
    for (Entry entry : result.map(CommentsText::entries).orElse(List.of())) {
      StyleRange heading = new StyleRange();
      heading.start = words.length();
      heading.length = entry.heading().length();
      heading.fontStyle = SWT.BOLD;
      if (entry.comment().isWeighty()) {
        heading.foreground = CAUTION;
      }
      headings.add(heading);
      words.append(entry.heading()).append(' ').append(entry.comment().sentence()).append('\n');
    }
    String fallback =
        result.isPresent()
            ? "No warnings."
            : "The methods' numbers and warnings appear here when the study has run.";
    String shown = words.isEmpty() ? fallback : words.toString().stripTrailing();
    if (!shown.equals(text.getText())) {
      int top = text.getTopPixel();
      text.setText(shown);
      text.setStyleRanges(headings.toArray(StyleRange[]::new));
      text.setTopPixel(top);
    }
  }

  void markStale(boolean stale) {
    int colour = stale ? SWT.COLOR_WIDGET_DISABLED_FOREGROUND : SWT.COLOR_LIST_FOREGROUND;
    text.setForeground(text.getDisplay().getSystemColor(colour));
  }

  private static List<Entry> entries(StudyResult result) {
    List<Entry> entries = new ArrayList<>();
    for (AnalysisResult analysis : result.analyses()) {
      String where = result.analyses().size() > 1 ? " in " + analysis.name() : "";
      Comment.on(analysis)
          .forEach(comment -> entries.add(new Entry(comment.heading() + where + ":", comment)));
    }
    entries.sort(Comparator.comparing(entry -> entry.comment().kind()));
    return entries;
  }
}
