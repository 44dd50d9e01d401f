package org.lotka.batch.internal.resume;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lotka.batch.FolderException;
import org.lotka.batch.internal.files.FilledStudy;
import org.lotka.batch.internal.folder.Claim;
import org.lotka.batch.internal.folder.Folders;
import org.lotka.study.Catalogue;
import org.lotka.study.Study;
import org.lotka.study.read.Reading;
import org.lotka.study.read.StudyReader;
import org.lotka.study.run.Shard;
import org.lotka.study.text.StudyDocument;
import org.lotka.study.text.TextFiles;

/**
 * The work on one study in a results folder. It is kept under a fingerprint of the study, its data
 * and the installed bundles, so work on anything else is never taken for it.
 */
public final class Plan {
  private static final String WORK = "work";

  /** The file that names the fingerprint and the number of the latest shards. */
  private static final String SHARDS = "shards";

  private final Claim claim;
  private final Study study;
  private final Catalogue catalogue;
  private Optional<String> fingerprint = Optional.empty();

  public Plan(Claim claim, Study study, Catalogue catalogue) {
    this.claim = claim;
    this.study = study;
    this.catalogue = catalogue;
  }

  /** The plan that the folder's shards followed, if they have all finished. */
  public static Plan ofFinishedShards(Claim claim, Catalogue catalogue) throws IOException {
    Matcher latest = Pattern.compile("(\\p{XDigit}+) (\\d{1,9})").matcher(latestShards(claim));
    if (!latest.matches()) {
      throw new FolderException(claim.folder() + " holds no shards that are waiting to be merged");
    }
    Path work = claim.home().resolve(WORK).resolve(latest.group(1));
    StudyDocument document = StudyDocument.of(TextFiles.read(work.resolve(FilledStudy.FILE)));
    Reading reading = new StudyReader(catalogue).read(document, work);
    if (reading.study().isEmpty()) {
      throw new FolderException(
          "the shards' study cannot be run here: " + reading.problems().get(0).description());
    }
    Plan plan = new Plan(claim, reading.study().get(), catalogue);
    if (!plan.fingerprint().equals(latest.group(1))) {
      throw new FolderException(
          "the shards were run with other versions of Lotka or its plug-ins; merge them with those");
    }
    int count = Integer.parseInt(latest.group(2));
    Ranges missing = plan.missing(count);
    if (!missing.isEmpty()) {
      throw new FolderException(
          "cannot merge "
              + claim.folder()
              + ": missing "
              + (missing.numbers().size() == 1 ? "shard " : "shards ")
              + missing
              + " of "
              + count
              + ". Repeat `lotka submit`, or `lotka run --shard`, for what is missing");
    }
    return plan;
  }

  public Study study() {
    return study;
  }

  /** Takes a place among this many shards. */
  public void join(int shards) throws IOException {
    String wanted = fingerprint() + " " + shards;
    claim.share(() -> latestShards(claim).equals(wanted), () -> freeze(shards));
  }

  /** Keeps a copy of the study and its data, from which the shards can be run and merged. */
  public void freeze(int shards) throws IOException {
    if (!Files.exists(frozenStudy())) {
      FilledStudy filled = new FilledStudy(study, catalogue);
      filled.copyDataTo(Files.createDirectories(folder()));
      TextFiles.save(frozenStudy(), filled.text());
    }
    TextFiles.save(claim.home().resolve(SHARDS), fingerprint() + " " + shards);
  }

  public Path frozenStudy() {
    return folder().resolve(FilledStudy.FILE);
  }

  public void markDone(Shard shard) throws IOException {
    TextFiles.save(doneMark(shard), "");
  }

  public Ranges missing(int shards) {
    return new Ranges(
        IntStream.rangeClosed(1, shards)
            .filter(number -> !Files.exists(doneMark(new Shard(number, shards))))
            .boxed()
            .toList());
  }

  /** Forgets the work on every study, once the folder has its results. */
  public void discardAll() throws IOException {
    Files.deleteIfExists(claim.home().resolve(SHARDS));
    Folders.delete(claim.home().resolve(WORK));
  }

  /** Takes note of the data before a method reads it, as it may be edited during the run. */
  void noteData() {
    if (!study.dataFiles().isEmpty()) {
      fingerprint();
    }
  }

  /** A short run in a new folder never needs its fingerprint. */
  public boolean hasWork() {
    return Files.exists(claim.home().resolve(WORK)) && Files.exists(folder());
  }

  Path folder() {
    return claim.home().resolve(WORK).resolve(fingerprint());
  }

  Path scratch() {
    return claim.home().resolve("scratch");
  }

  static String nameOf(Shard shard) {
    return shard.number() + "-of-" + shard.count();
  }

  private Path doneMark(Shard shard) {
    return folder().resolve("done-" + nameOf(shard));
  }

  private static String latestShards(Claim claim) {
    try {
      return Files.readString(claim.home().resolve(SHARDS));
    } catch (IOException none) {
      return "";
    }
  }

  private synchronized String fingerprint() {
    if (fingerprint.isEmpty()) {
      try {
        fingerprint = Optional.of(Fingerprint.of(study, catalogue));
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
    }
    return fingerprint.get();
  }
}
