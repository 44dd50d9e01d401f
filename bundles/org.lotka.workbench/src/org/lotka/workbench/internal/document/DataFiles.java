package org.lotka.workbench.internal.document;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.ValueType;
import org.lotka.study.Catalogue;
import org.lotka.study.text.KeyPath;
import org.lotka.study.text.StudyDocument;

/** The files that a study names, which are relative to its own. */
public final class DataFiles {
  private DataFiles() {}

  /** How a study in this folder names a file: relatively if the two can travel together. */
  public static String written(Path file, Path studyFolder) {
    Path path = file.startsWith(studyFolder) ? studyFolder.relativize(file) : file;
    return path.toString().replace(File.separatorChar, '/');
  }

  /** The file that a study in this folder means, if the name can be one. */
  public static Optional<Path> meant(String written, Path studyFolder) {
    try {
      return Optional.of(studyFolder.resolve(written).normalize());
    } catch (InvalidPathException reportedByTheReader) {
      return Optional.empty();
    }
  }

  /** The study as it must read in another folder to mean the same files. */
  static StudyDocument moved(StudyDocument study, Catalogue catalogue, Path from, Path to) {
    StudyDocument moved = study;
    for (int i = 0; i < study.count("analysis") && !from.equals(to); i++) {
      List<Setting<?>> settings =
          Outline.analysis(study, i, catalogue).map(catalogue::keysOf).orElse(List.of());
      for (Setting<?> setting : settings) {
        KeyPath path = KeyPath.of("analysis", i, setting.key());
        Optional<Path> file = Values.text(study, path).flatMap(name -> meant(name, from));
        if (setting.type() instanceof ValueType.File && file.isPresent()) {
          moved = moved.with(path, written(file.get(), to));
        }
      }
    }
    return moved;
  }
}
