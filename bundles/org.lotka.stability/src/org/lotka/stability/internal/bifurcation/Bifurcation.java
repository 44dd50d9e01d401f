package org.lotka.stability.internal.bifurcation;

import java.util.List;
import org.lotka.api.analysis.Analysis;
import org.lotka.api.analysis.Mistake;
import org.lotka.api.analysis.Question;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.ValueType;
import org.lotka.stability.internal.EquilibriumAnalysis;
import org.osgi.service.component.annotations.Component;

/** How the equilibria and cycles change along one parameter. */
@Component(service = Analysis.class)
public final class Bifurcation implements EquilibriumAnalysis {
  static final String NAME = "bifurcation";
  public static final Setting<String> PARAMETER =
      Setting.required("parameter", "the parameter to vary", new ValueType.ParameterName());
  public static final Setting<Interval> RANGE =
      Setting.required("range", "its lowest and highest value", new ValueType.Range());

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "How equilibria and cycles change along a parameter, and the thresholds where they do.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(PARAMETER, RANGE);
  }

  @Override
  public List<Mistake> mistakes(Question question) {
    Interval range = question.settings().get(RANGE);
    String parameter = question.settings().get(PARAMETER);
    return EquilibriumAnalysis.ofRange(
        question.ecosystem(), RANGE.key(), parameter, range.low(), range.high());
  }
}
