package greedy.model.strings;

import greedy.model.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Named strings, which may be empty or repeat. Lengths and offsets count Unicode code points.
 * Immutable.
 */
public final class Strings {
  /** The most UTF-16 units that all strings may hold together. */
  public static final int MOST_UNITS = 1_000_000_000;

  private final Names names;
  private final List<String> texts;
  private volatile @Nullable Trie trie;

  /**
   * Takes a name for each text.
   *
   * @throws IllegalArgumentException if the counts differ, a text is not {@linkplain #isWellFormed
   *     well formed}, or the texts pass {@link #MOST_UNITS}
   */
  public Strings(Names names, List<String> texts) {
    this.names = names;
    this.texts = List.copyOf(texts);
    if (names.size() != this.texts.size()) {
      throw new IllegalArgumentException("each string needs one name");
    }
    if (this.texts.stream().mapToLong(String::length).sum() > MOST_UNITS) {
      throw new IllegalArgumentException("the strings hold over " + MOST_UNITS + " characters");
    }
    if (!this.texts.stream().allMatch(Strings::isWellFormed)) {
      throw new IllegalArgumentException("a string holds half a character");
    }
  }

  /** Strings that are named by their numbers from 1. */
  public static Strings of(String... texts) {
    return new Strings(Names.numbered(texts.length), List.of(texts));
  }

  /**
   * Whether every surrogate is one of a pair. Such texts can only match or overlap each other at
   * whole characters.
   */
  public static boolean isWellFormed(String text) {
    boolean halfway = false;
    for (int at = 0; at < text.length(); at++) {
      if (Character.isLowSurrogate(text.charAt(at)) != halfway) {
        return false;
      }
      halfway = Character.isHighSurrogate(text.charAt(at));
    }
    return !halfway;
  }

  /** The names of the strings. */
  public Names names() {
    return names;
  }

  /** How many strings there are. */
  public int count() {
    return texts.size();
  }

  /** The text of a string. */
  public String text(int string) {
    return texts.get(string);
  }

  /** How many characters a string has. */
  public int length(int string) {
    return text(string).codePointCount(0, text(string).length());
  }

  /** The index of the strings. Built on first use. */
  public Trie trie() {
    Trie known = trie;
    if (known == null) {
      known = Trie.of(texts);
      trie = known;
    }
    return known;
  }
}
