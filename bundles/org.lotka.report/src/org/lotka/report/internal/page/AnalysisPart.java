package org.lotka.report.internal.page;

import static org.lotka.report.internal.Drawings.MOST_ON_PAGE;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.Figure;
import org.lotka.api.result.FigureSettings;
import org.lotka.api.result.StudyResult;
import org.lotka.charts.Fonts;
import org.lotka.charts.data.Comment;
import org.lotka.charts.data.QuantityLabels;
import org.lotka.report.internal.AnalysisFiles;
import org.lotka.report.internal.Drawings;

/** One analysis: what to beware of, the figures, the numbers and the small print. */
final class AnalysisPart {
  private static final int MOST_OPEN_COMMENTS = 6;

  private final AnalysisFiles section;
  private final Drawings drawings;
  private final List<String> swept;
  private final QuantityLabels labels;
  private final Html html;
  private final List<Comment> weighty;
  private final List<Comment> slight;

  AnalysisPart(AnalysisFiles section, StudyResult result, Html html) {
    this.section = section;
    drawings = Drawings.of(result);
    swept = result.swept();
    labels = QuantityLabels.in(section.analysis(), result.ecosystem());
    this.html = html;
    Map<Boolean, List<Comment>> comments =
        labels.inWords(Comment.on(section.analysis())).stream()
            .collect(Collectors.partitioningBy(Comment::isWeighty));
    weighty = comments.get(true);
    slight = comments.get(false);
  }

  void writeLink() {
    html.open("a", "href", "#" + section.folder()).text(section.analysis().name());
    if (!weighty.isEmpty()) {
      html.text(" ")
          .element("span", weighty.size() + (weighty.size() == 1 ? " warning" : " warnings"));
    }
    html.close("a");
  }

  void write() {
    AnalysisResult analysis = section.analysis();
    html.open("section", "id", section.folder()).open("h2").text(analysis.name());
    if (!analysis.name().equals(analysis.kind())) {
      html.text(" ").element("small", analysis.kind());
    }
    html.close("h2");
    writeComments(weighty, "warning");
    Tables tables = new Tables(html);
    if (swept.isEmpty()) {
      tables.writeNumbers(analysis, swept, labels);
      writeFigures();
    } else {
      writeFigures();
      tables.writeNumbers(analysis, swept, labels);
    }
    section.tables().forEach(tables::write);
    writeComments(slight, "remark");
    html.close("section");
  }

  private void writeComments(List<Comment> comments, String style) {
    for (int i = 0; i < comments.size(); i++) {
      if (i == MOST_OPEN_COMMENTS) {
        html.open("details").element("summary", comments.size() - i + " more");
      }
      Comment comment = comments.get(i);
      html.open("div", "class", style).open("p").element("strong", comment.heading() + ":");
      html.text(" " + comment.sentence()).close("p");
      writeFurtherDoubts(comment.furtherDoubts());
      html.close("div");
    }
    if (comments.size() > MOST_OPEN_COMMENTS) {
      html.close("details");
    }
  }

  private void writeFurtherDoubts(List<String> doubts) {
    if (doubts.isEmpty()) {
      return;
    }
    boolean folded = doubts.size() > MOST_OPEN_COMMENTS;
    if (folded) {
      html.open("details").element("summary", doubts.size() + " more doubts");
    }
    html.open("ul");
    doubts.forEach(doubt -> html.element("li", doubt));
    html.close("ul");
    if (folded) {
      html.close("details");
    }
  }

  private void writeFigures() {
    List<AnalysisFiles.Filed<Figure>> figures = drawings.figures(section);
    if (figures.isEmpty()) {
      return;
    }
    if (Fonts.trouble().isPresent()) {
      html.element(
          "p", "No figure was drawn, as " + Fonts.trouble().get() + ".", "class", "warning");
      return;
    }
    html.open("div", "class", "figures");
    IntStream.range(0, figures.size()).limit(MOST_ON_PAGE).forEach(this::writeFigure);
    html.close("div");
    if (figures.size() > MOST_ON_PAGE) {
      html.open("details")
          .element("summary", figures.size() - MOST_ON_PAGE + " more figures, in the folder")
          .open("ul");
      for (AnalysisFiles.Filed<Figure> figure : figures.subList(MOST_ON_PAGE, figures.size())) {
        html.open("li")
            .element(
                "a", figure.content().title(), "href", figure.stem() + "." + endings(figure).get(0))
            .close("li");
      }
      html.close("ul", "details");
    }
  }

  /** Those of its files. */
  private static List<String> endings(AnalysisFiles.Filed<Figure> figure) {
    Stream<String> pictures =
        figure.content().settings().formats().stream().map(FigureSettings.Format::word);
    return Stream.concat(pictures, Stream.of("csv")).toList();
  }

  private void writeFigure(int place) {
    AnalysisFiles.Filed<Figure> figure = drawings.figures(section).get(place);
    byte[] svg = drawings.file(section, place, FigureSettings.Format.SVG);
    html.open("figure").markup("<img alt=\"").text(figure.content().title());
    html.markup("\" src=\"data:image/svg+xml;base64,")
        .markup(Base64.getEncoder().encodeToString(svg));
    html.markup("\">").open("figcaption");
    for (String ending : endings(figure)) {
      html.element("a", ending.toUpperCase(Locale.ROOT), "href", figure.stem() + "." + ending)
          .text(" ");
    }
    html.close("figcaption", "figure");
  }
}
