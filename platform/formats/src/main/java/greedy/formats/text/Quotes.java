package greedy.formats.text;

/** Quotes a piece of the input in a message. */
public final class Quotes {
  private static final int LONGEST = 40;

  private Quotes() {}

  /** The text in quotes, cut short if it is long. */
  public static String of(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? "'" + text + "'"
        : "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...'";
  }
}
