package org.lotka.study.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.lotka.api.result.Estimates;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlComment;
import org.tomlj.TomlEntry;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * The text of a study, which need not be a good one. It is immutable: an edit gives a new document,
 * with the comments and layout of the old. Values are those of {@link TomlText}.
 */
public final class StudyDocument {
  /** The keys at the top of a study, in their customary order. */
  public static final List<String> TOP_KEYS =
      List.of(
          "title",
          "model",
          "seed",
          "plugins",
          "equations",
          "parameters",
          "initial",
          "noise",
          "simulation",
          "analysis",
          "sweep");

  private static final TomlParseOptions OPTIONS =
      TomlParseOptions.defaults().withMaxNestingDepth(16);
  private static final int MOST_FAULTS = 50;

  private final String text;
  private final Typography typography;
  private final Tree tree;
  private final List<Problem> faults = new ArrayList<>();
  private final String[] mendedLines;

  private StudyDocument(String text) {
    this.text = text;
    boolean tooLarge = text.length() > TextFiles.LARGEST_STUDY;
    typography = new Typography(tooLarge ? "" : text);
    TomlParseResult parsed = Toml.parse(typography.strict(), OPTIONS);
    tree = new Tree(parsed);
    mendedLines = typography.strict().split("\r?\n", -1);
    if (tooLarge) {
      faults.add(new Problem(KeyPath.ROOT, 1, 1, TextFiles.TOO_LARGE));
    }
    explain(parsed.errors());
  }

  public static StudyDocument of(String text) {
    return new StudyDocument(text);
  }

  public String text() {
    return text;
  }

  /** Whether it is TOML. Only then can it be edited; otherwise it holds what could be made out. */
  public boolean isWellFormed() {
    return faults.isEmpty();
  }

  public List<Problem> faults() {
    return Collections.unmodifiableList(faults);
  }

  /** The document as it was probably meant, line for line, in which to look for more mistakes. */
  public StudyDocument mended() {
    return isWellFormed() || text.length() > TextFiles.LARGEST_STUDY
        ? this
        : of(String.join("\n", mendedLines));
  }

  public Optional<Object> get(KeyPath path) {
    return tree.find(path).map(TomlText::plain);
  }

  /** The keys of a table, in the order and spelling of the text. */
  public List<String> keys(KeyPath table) {
    return tree.find(table).orElse("") instanceof TomlTable found
        ? List.copyOf(found.keySet())
        : List.of();
  }

  /** The comment at the end of a key's line. */
  public Optional<String> comment(KeyPath key) {
    return tree.entry(key)
        .map(entry -> entry.comment(TomlComment.Placement.AFTER))
        .map(comment -> comment.text().strip());
  }

  /** The number of {@code [[list]]} tables. */
  public int count(String list) {
    return tree.find(KeyPath.of(list)).orElse("") instanceof TomlArray array ? array.size() : 0;
  }

  /**
   * Sets one key, and makes the tables that lead to it.
   *
   * @throws IllegalArgumentException if the path goes past the end of a list
   */
  public StudyDocument with(KeyPath path, Object value) {
    return edited(copy -> copy.set(path, value));
  }

  /** Removes a key or a table, such as {@code KeyPath.of("noise", 1)}, if it is there. */
  public StudyDocument without(KeyPath path) {
    return edited(copy -> copy.remove(path));
  }

  /** Gives a key of a table another name, in the same place and with the same comments. */
  public StudyDocument renamed(KeyPath key, String newKey) {
    return edited(copy -> copy.rename(key, newKey));
  }

  /** Adds a {@code [[list]]} table after the others of its kind. */
  public StudyDocument withTable(String list, Map<String, ?> entries) {
    return edited(copy -> copy.append(list, entries));
  }

  public StudyDocument withEstimates(Estimates estimates) {
    return edited(
        copy -> {
          new TreeMap<>(estimates.parameters())
              .forEach((name, value) -> copy.set(KeyPath.of("parameters", name), value));
          new TreeMap<>(estimates.initial())
              .forEach((name, value) -> copy.set(KeyPath.of("initial", name), value));
        });
  }

  /** A problem at a key or, if that is missing, at the nearest table around it. */
  public Problem problemAt(KeyPath path, String message) {
    List<TomlEntry> trail = tree.trail(path);
    return trail.isEmpty()
        ? new Problem(path, 1, 1, message)
        : problem(path, trail.get(trail.size() - 1).position(), 0, message);
  }

  /** A problem some characters into the string at a key. */
  public Problem problemInside(KeyPath path, int offset, String message) {
    List<TomlEntry> trail = tree.trail(path);
    return problem(path, trail.get(trail.size() - 1).value().position(), offset + 1, message);
  }

  private Problem problem(KeyPath path, TomlPosition place, int offset, String message) {
    int column = typography.typedColumn(place.line(), place.column()) + offset;
    return new Problem(path, place.line(), column, message);
  }

  private StudyDocument edited(Consumer<Tree> edit) {
    if (!isWellFormed()) {
      throw new IllegalStateException("a study with faults of syntax cannot be edited");
    }
    Tree copy = new Tree(Toml.parse(typography.strict(), OPTIONS));
    edit.accept(copy);
    return of(copy.root().toToml());
  }

  /** Keeps one fault a line, since the parser's later complaints follow from its first. */
  private void explain(List<TomlParseError> errors) {
    Map<Integer, TomlParseError> byLine = new HashMap<>();
    errors.forEach(error -> byLine.putIfAbsent(error.position().line(), error));
    for (int row = 1; row <= mendedLines.length && faults.size() < MOST_FAULTS; row++) {
      String line = mendedLines[row - 1];
      Optional<TomlParseError> error = Optional.ofNullable(byLine.get(row));
      TomlPosition place =
          error.map(TomlParseError::position).orElse(TomlPosition.positionAt(row, 1));
      Optional<LineAdvice> advice =
          error
              .map(found -> LineAdvice.forFault(line, found.getMessage()))
              .or(() -> LineAdvice.decimalCommasInList(line));
      if (advice.isPresent()) {
        faults.add(problem(KeyPath.ROOT, place, 0, Spelling.printable(advice.get().message())));
        mendedLines[row - 1] = advice.get().mended();
      }
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StudyDocument document && text.equals(document.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
