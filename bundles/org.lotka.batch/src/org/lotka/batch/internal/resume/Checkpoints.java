package org.lotka.batch.internal.resume;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.lotka.api.Finding;
import org.lotka.api.result.Answer;
import org.lotka.api.result.PointResult;
import org.lotka.files.FileTrees;
import org.lotka.study.run.RunStore;
import org.lotka.study.run.Shard;

/**
 * Keeps answers in one journal for each process, and pieces in one for each task and process. A
 * whole run reads all, which is how shards are merged. A shard reads all but its fellows', so it
 * goes on from a whole run, or from another number of shards.
 */
public final class Checkpoints implements RunStore, Closeable {
  /** What a run does in its first moments is quicker to repeat than to keep. */
  private static final Duration GRACE = Duration.ofMillis(500);

  /**
   * In a new run pieces wait so many times longer, since those of a community come to megabytes. So
   * do the answers of a study without a sweep, which has often ended by then.
   */
  private static final int LONGER_GRACE = 10;

  private static final String ANSWERS = "answers";
  private static final String PIECES = "pieces";

  private interface Access<T> {
    T get() throws IOException;
  }

  private final SavedWork savedWork;
  private final String writer;
  private final Optional<Shard> shard;
  private final long keepFrom;
  private final long keepPiecesFrom;
  private final boolean resumed;
  private final Map<String, Map<String, Journal.Place>> indexes = new ConcurrentHashMap<>();
  private final Map<String, Journal> journals = new HashMap<>();
  private final List<PointFile> pointLists = new ArrayList<>();
  private boolean closed;

  Checkpoints(SavedWork savedWork, Optional<Shard> shard, Duration grace) {
    this.savedWork = savedWork;
    writer = shard.map(ShardRegistry::nameOf).orElse("whole");
    this.shard = shard;
    savedWork.noteData();
    resumed = savedWork.hasWork();
    keepPiecesFrom = System.nanoTime() + (resumed ? 1 : LONGER_GRACE) * grace.toNanos();
    keepFrom =
        savedWork.study().sweep().size() > 1 ? System.nanoTime() + grace.toNanos() : keepPiecesFrom;
  }

  public static Checkpoints forWhole(SavedWork savedWork) {
    return new Checkpoints(savedWork, Optional.empty(), GRACE);
  }

  public static Checkpoints forShard(SavedWork savedWork, Shard shard) {
    return new Checkpoints(savedWork, Optional.of(shard), Duration.ZERO);
  }

  public boolean isResumed() {
    return resumed;
  }

  @Override
  @SuppressWarnings("unchecked") // Nothing else is kept among the answers.
  public Optional<Finding<Answer>> answer(Task task) {
    return find(ANSWERS, keyOf(task)).map(kept -> (Finding<Answer>) kept);
  }

  @Override
  public void keep(Task task, Finding<Answer> answer) {
    if (append(ANSWERS, keyOf(task), answer)) {
      release(task);
      access(() -> deletePieces(task));
    }
  }

  @Override
  public Optional<double[]> piece(Task task, String stage, int number) {
    return find(piecesOf(task), number + " " + stage).map(double[].class::cast);
  }

  @Override
  public void keep(Task task, String stage, int number, double[] piece) {
    if (System.nanoTime() - keepPiecesFrom >= 0) {
      append(piecesOf(task), number + " " + stage, piece);
    }
  }

  @Override
  public synchronized void release(Task task) {
    indexes.remove(piecesOf(task));
    Optional.ofNullable(journals.remove(piecesOf(task))).ifPresent(this::finish);
  }

  @Override
  public synchronized List<PointResult> newPointList() {
    Path file = savedWork.scratch().resolve("points-" + pointLists.size());
    PointFile list = access(() -> new PointFile(file));
    pointLists.add(list);
    return list;
  }

  /** Ends the lists of points, after which the run's outcome cannot be read. */
  public synchronized void dropPointLists() throws IOException {
    for (PointFile list : pointLists) {
      list.close();
    }
    FileTrees.delete(savedWork.scratch());
  }

  @Override
  public synchronized void close() {
    closed = true;
    journals.values().forEach(this::finish);
    journals.clear();
  }

  /** Their folder goes too, if it is empty and no other shard may be about to write in it. */
  private boolean deletePieces(Task task) throws IOException {
    Path pieces = savedWork.folder().resolve(piecesOf(task));
    int points = savedWork.study().sweep().size();
    boolean shared =
        shard.flatMap(own -> own.partIn(task.point(), points)).orElse(Shard.WHOLE).count() > 1;
    return Files.deleteIfExists(pieces.resolve(writer))
        && !shared
        && FileTrees.list(pieces).isEmpty()
        && Files.deleteIfExists(pieces);
  }

  private void finish(Journal journal) {
    access(
        () -> {
          try (journal) {
            if (shard.isPresent()) {
              journal.sync();
            }
            return journal;
          }
        });
  }

  private boolean append(String section, String key, Object value) {
    if (System.nanoTime() - keepFrom < 0) {
      return false;
    }
    byte[] bytes = ResultCodec.encode(value);
    synchronized (this) {
      if (closed) {
        throw new CancellationException();
      }
      Journal journal =
          journals.computeIfAbsent(
              section, any -> new Journal(savedWork.folder().resolve(section).resolve(writer)));
      return access(
          () -> {
            journal.append(key, bytes);
            return true;
          });
    }
  }

  private Optional<Object> find(String section, String key) {
    if (!resumed) {
      return Optional.empty();
    }
    return Optional.ofNullable(
            indexes.computeIfAbsent(section, any -> access(() -> index(section))).get(key))
        .map(place -> ResultCodec.decode(access(place::read)));
  }

  private Map<String, Journal.Place> index(String section) throws IOException {
    Path folder = savedWork.folder().resolve(section);
    Map<String, Journal.Place> index = new HashMap<>();
    for (Path file : FileTrees.list(folder)) {
      if (!isConcurrentShard(file.getFileName().toString())) {
        Journal.scan(file, index::put);
      }
    }
    return index;
  }

  /** The other shards of this division may be writing and deleting their journals. */
  private boolean isConcurrentShard(String other) {
    return !other.equals(writer)
        && shard.filter(own -> other.endsWith(ShardRegistry.endingOf(own.count()))).isPresent();
  }

  private static String keyOf(Task task) {
    return task.point() + "-" + task.analysis() + "-" + task.method();
  }

  private static String piecesOf(Task task) {
    return PIECES + "/" + URLEncoder.encode(keyOf(task), StandardCharsets.UTF_8);
  }

  private static <T> T access(Access<T> access) {
    try {
      return access.get();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
