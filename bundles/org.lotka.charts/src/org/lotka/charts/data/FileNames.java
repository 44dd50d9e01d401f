package org.lotka.charts.data;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns users' names into those of files in one folder: harmless, portable and all different. */
public final class FileNames {
  private static final int LONGEST = 80;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.=+-]+");
  private static final Pattern LOOSE_ENDS = Pattern.compile("^[-.=+]+|[-.]+$");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  /** In lower case, as many file systems ignore case. */
  private final Set<String> taken = new HashSet<>();

  /** A name that no earlier call has given. */
  public String claim(String name) {
    String stem = safe(name);
    String candidate = stem;
    for (int copy = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); copy++) {
      candidate = stem + "-" + copy;
    }
    return candidate;
  }

  /** In ASCII, since under the C locale Java can name no other file. */
  public static String safe(String name) {
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    String spelt = plain.codePoints().mapToObj(FileNames::spelt).collect(Collectors.joining());
    String stem = UNSAFE.matcher(spelt).replaceAll("-");
    stem = LOOSE_ENDS.matcher(stem.substring(0, Math.min(LONGEST, stem.length()))).replaceAll("");
    if (stem.isEmpty()) {
      return "unnamed";
    }
    return WINDOWS_DEVICE.matcher(stem).matches() ? "_" + stem : stem;
  }

  /** A Greek letter by its name, and a letter of another script by its number. */
  private static String spelt(int character) {
    if (character < 128 || !Character.isLetter(character)) {
      return Character.toString(character);
    }
    if (Character.UnicodeScript.of(character) != Character.UnicodeScript.GREEK) {
      return "u" + Integer.toHexString(character);
    }
    String name = Character.getName(character).replace("LAMDA", "LAMBDA");
    return name.substring(name.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT);
  }
}
