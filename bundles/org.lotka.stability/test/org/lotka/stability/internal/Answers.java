package org.lotka.stability.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Verdict;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Note;
import org.lotka.api.result.Quantity;
import org.lotka.api.result.Shape;
import org.lotka.api.result.Table;
import org.lotka.api.setting.GridAxis;
import org.lotka.api.setting.Interval;
import org.lotka.stability.internal.basin.Basin;
import org.lotka.stability.internal.basin.NumericBasin;
import org.lotka.stability.internal.bifurcation.Bifurcation;
import org.lotka.stability.internal.bifurcation.NumericBifurcation;
import org.lotka.stability.internal.regimes.NumericRegimes;
import org.lotka.stability.internal.regimes.Regimes;

/** An answer, with short ways to ask for one and to read it. */
record Answers(Answer answer) {
  static Answers of(Method method, Question question) {
    assertThat(method.appliesTo(question)).isNotInstanceOf(Verdict.Declines.class);
    return new Answers(method.answer(question, Execution.INLINE).orElseThrow());
  }

  static Answers of(Method method, Ecosystem ecosystem) {
    return of(method, Question.about(ecosystem));
  }

  static Answers bifurcation(Ecosystem ecosystem, String parameter, double from, double to) {
    return of(
        new NumericBifurcation(),
        Question.about(ecosystem)
            .with(Bifurcation.PARAMETER, parameter)
            .with(Bifurcation.RANGE, Interval.closed(from, to)));
  }

  static Answers regimes(Ecosystem ecosystem, GridAxis x, GridAxis y) {
    return of(
        new NumericRegimes(), Question.about(ecosystem).with(Regimes.X, x).with(Regimes.Y, y));
  }

  static Answers basin(Ecosystem ecosystem, GridAxis x, GridAxis y) {
    return of(new NumericBasin(), Question.about(ecosystem).with(Basin.X, x).with(Basin.Y, y));
  }

  static GridAxis axis(String symbol, double from, double to, int points) {
    return new GridAxis(symbol, from, to, points, false);
  }

  double value(String quantity) {
    return answer.quantity(quantity).orElseThrow().value();
  }

  List<String> names() {
    return answer.quantities().stream().map(Quantity::name).toList();
  }

  List<String> warnings() {
    return answer.notes().stream()
        .filter(note -> note.severity() == Note.Severity.WARNING)
        .map(Note::text)
        .toList();
  }

  <T extends Shape> List<T> shapes(String figure, String subject, Class<T> kind) {
    Figure named =
        answer.figures().stream()
            .filter(each -> each.name().equals(figure))
            .findFirst()
            .orElseThrow();
    return named.layers().stream()
        .filter(layer -> layer.subject().equals(subject))
        .map(Layer::shape)
        .map(kind::cast)
        .toList();
  }

  /** The class of each point of a map. */
  String classAt(int i, int j) {
    Shape.Regions map = (Shape.Regions) answer.figures().get(0).layers().get(0).shape();
    return map.names().get(map.index()[i][j]);
  }

  List<String> texts(String heading) {
    return answer.tables().get(0).columns().stream()
        .filter(column -> column.heading().equals(heading))
        .flatMap(column -> ((Table.TextColumn) column).cells().stream())
        .toList();
  }
}
