package org.lotka.report.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.lotka.api.result.Exporter;
import org.lotka.api.result.Figure;
import org.lotka.api.result.FigureSettings;
import org.lotka.api.result.StudyResult;
import org.lotka.charts.Chart;
import org.lotka.charts.ChartWarmUp;
import org.lotka.charts.Fonts;
import org.osgi.service.component.annotations.Component;

/** Draws every figure in its formats, several at a time. */
@Component(service = Exporter.class)
public final class FigureExporter implements Exporter {
  /** Each drawing holds some megabytes of pixels, and the heap may be small. */
  private static final int MOST_THREADS = 4;

  /**
   * Millimetres times dots an inch: 3000 pixels across, past which a drawing needs the heap alone.
   */
  private static final double LARGE = 3000 * 25.4;

  @Override
  public String name() {
    return "figures";
  }

  @Override
  public String summary() {
    return "Each figure as PNG and SVG, or in the formats that the study names.";
  }

  @Override
  public void prepare() {
    ChartWarmUp.begin();
  }

  @Override
  public void export(StudyResult result, Path folder) throws IOException {
    Drawings drawings = Drawings.of(result);
    List<AnalysisFiles.Filed<Figure>> figures = new ArrayList<>();
    List<Callable<Path>> work = new ArrayList<>();
    for (AnalysisFiles section : AnalysisFiles.of(result)) {
      figures.addAll(drawings.figures(section));
      IntStream.range(0, section.figures().size())
          .forEach(place -> work.add(() -> draw(drawings, section, place, folder)));
    }
    if (figures.isEmpty()) {
      return;
    }
    if (Fonts.trouble().isPresent()) {
      throw new IOException("no figure was drawn, as " + Fonts.trouble().get());
    }
    boolean large =
        figures.stream()
            .flatMap(figure -> figure.content().settings().size().stream())
            .anyMatch(size -> size.width() * size.resolution() > LARGE);
    runAll(work, large ? 1 : Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
    for (AnalysisFiles.Filed<Figure> figure : figures) {
      checkLetters(figure);
    }
  }

  private static Path draw(Drawings drawings, AnalysisFiles section, int place, Path folder)
      throws IOException {
    AnalysisFiles.Filed<Figure> figure = drawings.figures(section).get(place);
    for (FigureSettings.Format format : figure.content().settings().formats()) {
      Files.write(figure.file(folder, "." + format.word()), drawings.file(section, place, format));
    }
    return folder;
  }

  private static void checkLetters(AnalysisFiles.Filed<Figure> figure) throws IOException {
    Optional<String> trouble =
        figure
            .content()
            .settings()
            .size()
            .flatMap(any -> Chart.of(figure.content()).missingLetters());
    if (trouble.isPresent()) {
      throw new IOException("in " + figure.stem() + ", " + trouble.get());
    }
  }

  private static void runAll(List<Callable<Path>> drawings, int threads) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Path> drawing : pool.invokeAll(drawings)) {
        drawing.get();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the drawing of the figures was interrupted");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof IOException unwritten) {
        throw unwritten;
      }
      throw new IllegalStateException("a figure could not be drawn", failed.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
