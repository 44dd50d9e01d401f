package org.lotka.study.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lotka.study.text.KeyPath;
import org.lotka.study.text.Problem;
import org.lotka.study.text.Spelling;
import org.lotka.study.text.StudyDocument;

/** Collects a study's problems, and holds back those that only follow from another. */
final class Mistakes {
  private static final int MOST = 200;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+");

  private final StudyDocument document;
  private final List<Problem> problems = new ArrayList<>();
  private final Map<KeyPath, String> missing = new LinkedHashMap<>();
  private final Set<KeyPath> misspelt = new HashSet<>();
  private final Set<String> used = new HashSet<>();

  Mistakes(StudyDocument document) {
    this.document = document;
  }

  void add(KeyPath path, String message) {
    if (!isFull()) {
      problems.add(document.problemAt(path, message));
    }
  }

  void addInside(KeyPath path, int offset, String message) {
    if (!isFull()) {
      problems.add(document.problemInside(path, offset, message));
    }
  }

  /** Whether there are so many that more would help nobody. */
  boolean isFull() {
    return problems.size() >= MOST;
  }

  void addMissing(KeyPath path, String message) {
    missing.put(path, message);
  }

  /** Notes that an unknown key was probably meant as this one. */
  void misspelt(KeyPath meant) {
    misspelt.add(meant);
  }

  /** Notes names that the study refers to. */
  void used(Collection<String> names) {
    used.addAll(names);
  }

  /** Notes every word of text that could not be read as a name that it may refer to. */
  void usedIn(String text) {
    NAME.matcher(Spelling.composed(text)).results().forEach(name -> used.add(name.group()));
  }

  boolean isUsed(String name) {
    return used.contains(name);
  }

  boolean noneUnder(KeyPath path) {
    return !isFull()
        && Stream.concat(problems.stream().map(Problem::path), missing.keySet().stream())
            .noneMatch(place -> place.startsWith(path));
  }

  List<Problem> all() {
    Stream<Problem> absent =
        missing.entrySet().stream()
            .filter(entry -> !misspelt.contains(entry.getKey()))
            .map(entry -> document.problemAt(entry.getKey(), entry.getValue()));
    return Stream.concat(problems.stream(), absent).distinct().toList();
  }
}
