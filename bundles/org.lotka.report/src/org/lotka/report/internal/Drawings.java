package org.lotka.report.internal;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.lotka.api.result.Figure;
import org.lotka.api.result.FigureSettings;
import org.lotka.api.result.StudyResult;
import org.lotka.charts.Chart;
import org.lotka.charts.SharedAxes;
import org.lotka.report.internal.AnalysisFiles.Filed;

/** A result's figures as the page and the figures' files both show them, so each is drawn once. */
public final class Drawings {
  /** Of each analysis. Further figures are only linked to, so that a large sweep's page opens. */
  public static final int MOST_ON_PAGE = 24;

  /** The exporters work side by side, and nothing else keeps it. */
  private static WeakReference<Drawings> latest = new WeakReference<>(null);

  private final StudyResult result;
  private final Map<String, List<Filed<Figure>>> figuresByFolder = new ConcurrentHashMap<>();
  private final Map<String, byte[]> svgByStem = new ConcurrentHashMap<>();

  private Drawings(StudyResult result) {
    this.result = result;
  }

  public static synchronized Drawings of(StudyResult result) {
    Drawings drawings =
        Optional.ofNullable(latest.get())
            .filter(known -> known.result == result)
            .orElseGet(() -> new Drawings(result));
    latest = new WeakReference<>(drawings);
    return drawings;
  }

  /** An analysis's figures, with the axes that they share. */
  public List<Filed<Figure>> figures(AnalysisFiles section) {
    return figuresByFolder.computeIfAbsent(section.folder(), any -> withSharedAxes(section));
  }

  /** The file of the figure at a place among those. */
  public byte[] file(AnalysisFiles section, int place, FigureSettings.Format format) {
    Filed<Figure> figure = figures(section).get(place);
    Chart chart = Chart.of(figure.content());
    return format == FigureSettings.Format.SVG && place < MOST_ON_PAGE
        ? svgByStem.computeIfAbsent(figure.stem(), any -> chart.file(format))
        : chart.file(format);
  }

  private static List<Filed<Figure>> withSharedAxes(AnalysisFiles section) {
    List<Figure> shared = SharedAxes.of(section.analysis().figures());
    return IntStream.range(0, shared.size())
        .mapToObj(i -> new Filed<>(shared.get(i), section.figures().get(i).stem()))
        .toList();
  }
}
