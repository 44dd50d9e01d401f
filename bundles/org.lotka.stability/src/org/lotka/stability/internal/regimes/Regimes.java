package org.lotka.stability.internal.regimes;

import java.util.ArrayList;
import java.util.List;
import org.lotka.api.analysis.Analysis;
import org.lotka.api.analysis.Mistake;
import org.lotka.api.analysis.Question;
import org.lotka.api.setting.GridAxis;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.ValueType;
import org.lotka.stability.internal.EquilibriumAnalysis;
import org.osgi.service.component.annotations.Component;

/** Whether and how stably the species coexist, over two parameters. */
@Component(service = Analysis.class)
public final class Regimes implements EquilibriumAnalysis {
  static final String NAME = "regimes";
  public static final Setting<GridAxis> X =
      Setting.required("x", "the parameter across the map", new ValueType.ParameterAxis());
  public static final Setting<GridAxis> Y =
      Setting.required("y", "the parameter up the map", new ValueType.ParameterAxis());

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "A map over two parameters of whether, and how stably, the species coexist.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(X, Y);
  }

  @Override
  public List<Mistake> mistakes(Question question) {
    List<Mistake> mistakes = new ArrayList<>();
    if (question.settings().get(X).symbol().equals(question.settings().get(Y).symbol())) {
      mistakes.add(new Mistake(Y.key(), "x and y must be two different parameters"));
    }
    for (Setting<GridAxis> key : List.of(X, Y)) {
      GridAxis axis = question.settings().get(key);
      mistakes.addAll(
          EquilibriumAnalysis.ofRange(
              question.ecosystem(), key.key(), axis.symbol(), axis.from(), axis.to()));
    }
    return mistakes;
  }
}
