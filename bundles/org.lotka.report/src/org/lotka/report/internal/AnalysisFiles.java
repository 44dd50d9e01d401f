package org.lotka.report.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.Figure;
import org.lotka.api.result.StudyResult;
import org.lotka.api.result.Table;
import org.lotka.charts.data.AicRanking;
import org.lotka.charts.data.FileNames;

/**
 * An analysis and the names of its files, on which all the exporters agree.
 *
 * @param folder within the results folder
 */
public record AnalysisFiles(
    AnalysisResult analysis,
    String folder,
    List<Filed<Figure>> figures,
    List<Filed<Table>> tables) {

  /** The results folder's own files, which no analysis's folder may displace. */
  private static final List<String> RESERVED =
      List.of(
          "summary.csv",
          "study.toml",
          "run.json",
          "study-data",
          "fitted-study.toml",
          ReportExporter.FILE);

  /**
   * A figure or a table, and the path of its files within the results folder, less their ending.
   */
  public record Filed<T>(T content, String stem) {
    Path file(Path results, String ending) throws IOException {
      Path file = results.resolve(stem + ending);
      Files.createDirectories(file.getParent());
      return file;
    }
  }

  /** The rankings of a study's fits, whose files stand beside the analyses' folders. */
  public static List<Filed<Table>> rankings(StudyResult result) {
    return AicRanking.tables(AicRanking.fitsOf(result, "")).stream()
        .map(table -> new Filed<>(table, table.name()))
        .toList();
  }

  public static List<AnalysisFiles> of(StudyResult result) {
    FileNames folders = new FileNames();
    RESERVED.forEach(folders::claim);
    rankings(result).forEach(ranking -> folders.claim(ranking.stem() + ".csv"));
    return result.analyses().stream().map(each -> of(each, folders.claim(each.name()))).toList();
  }

  private static AnalysisFiles of(AnalysisResult analysis, String folder) {
    FileNames files = new FileNames();
    return new AnalysisFiles(
        analysis,
        folder,
        analysis.figures().stream()
            .map(f -> new Filed<>(f, folder + "/" + files.claim(f.name())))
            .toList(),
        analysis.tables().stream()
            .map(t -> new Filed<>(t, folder + "/" + files.claim(t.name())))
            .toList());
  }
}
