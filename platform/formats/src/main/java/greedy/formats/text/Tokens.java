package greedy.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import greedy.api.BadInputException;
import greedy.api.Source;
import greedy.model.Weights;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;

/**
 * Streams blank-separated tokens from bytes, and counts lines. Reading a number allocates nothing.
 */
public final class Tokens implements Closeable {
  private static final int LONGEST_TOKEN = 1 << 16;

  /** How many more items a header may announce than the data then mentions. */
  private static final int MOST_UNMENTIONED = 1 << 22;

  private static final int DIGITS_IN_A_LONG = 18;

  private final String file;
  private final InputStream in;
  private final byte[] buffer = new byte[2 * LONGEST_TOKEN];
  private int position;
  private int limit;
  private int tokenStart;
  private long line = 1;
  private long tokenLine = 1;

  /** Starts at the beginning of a file. */
  public Tokens(Source source) throws IOException {
    this.file = source.name();
    this.in = source.text();
  }

  /** Moves to the next token, on any line, and returns whether there is one. */
  public boolean hasNext() throws IOException {
    while (!hasNextOnLine()) {
      if (position == limit) {
        return false;
      }
      position++;
      line++;
    }
    return true;
  }

  /** Moves to the next token of this line, and returns whether there is one. */
  public boolean hasNextOnLine() throws IOException {
    while (position < limit || refill(position)) {
      byte next = buffer[position];
      if (next != ' ' && next != '\t') {
        return next != '\n';
      }
      position++;
    }
    return false;
  }

  /** Moves to the next line that is no comment, and returns whether there is one. */
  public boolean hasNextSkipping(String commentMarks) throws IOException {
    while (hasNext()) {
      if (commentMarks.indexOf(buffer[position]) < 0) {
        return true;
      }
      skipLine();
    }
    return false;
  }

  /** Moves to the start of the next line. */
  public void skipLine() throws IOException {
    while (position < limit || refill(position)) {
      if (buffer[position++] == '\n') {
        line++;
        return;
      }
    }
  }

  /** The next token, on any line. {@code what} describes it for errors, as in "a vertex". */
  public String word(String what) throws IOException {
    scan(what);
    return text();
  }

  /** The next token as a whole number that is not negative. */
  public int count(String what) throws IOException {
    scan(what);
    long value = digits();
    if (value < 0 || value >= Integer.MAX_VALUE) {
      throw unexpected(value < 0 ? what : what + " below " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** The next token as a number from 1 to {@code most}, less one. */
  public int index(String what, int most) throws IOException {
    scan(what);
    long value = digits();
    if (value < 1 || value > most) {
      throw unexpected(what + " from 1 to " + most);
    }
    return (int) value - 1;
  }

  /** Adds the next token to some weights, and returns its sign. */
  public int weight(String what, Weights.Builder weights) throws IOException {
    scan(what);
    long whole = digits();
    if (whole >= 0) {
      weights.add(whole);
      return Long.signum(whole);
    }
    BigDecimal value = Decimals.parse(text()).orElseThrow(() -> unexpected(what));
    weights.add(value);
    return value.signum();
  }

  /** Refuses a token that is left on this line. */
  public void requireLineEnd() throws IOException {
    if (hasNextOnLine()) {
      scan("more");
      throw unexpected("the end of the line");
    }
  }

  /** Refuses a token that is left in the file; {@code after} says what came last. */
  public void requireEnd(String after) throws IOException {
    if (hasNext()) {
      scan("more");
      throw unexpected("the end of the file after " + after);
    }
  }

  /** Refuses a header whose count the data does not bear out, before memory is spent on it. */
  public void requireBorneOut(int announced, String plural, long mentions) {
    if (announced > mentions + MOST_UNMENTIONED) {
      throw error(
          "the header announces "
              + announced
              + " "
              + plural
              + ", but the data mentions at most "
              + mentions);
    }
  }

  /** An error at the line of the last token. */
  public BadInputException error(String cause) {
    return new BadInputException(file, tokenLine, cause);
  }

  /** An error saying that the last token is not what was expected. */
  public BadInputException unexpected(String what) {
    return error("expected " + what + ", found " + Quotes.of(text()));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void scan(String what) throws IOException {
    if (!hasNext()) {
      throw error("expected " + what + ", found the end of the file");
    }
    tokenLine = line;
    tokenStart = position;
    do {
      int end = position;
      while (end < limit && !isSeparator(buffer[end])) {
        end++;
      }
      position = end;
      if (position - tokenStart > LONGEST_TOKEN) {
        throw error("a word is longer than " + LONGEST_TOKEN + " bytes");
      }
    } while (position == limit && refill(tokenStart));
  }

  private static boolean isSeparator(byte next) {
    return next <= ' ' && (next == ' ' || next == '\n' || next == '\t');
  }

  /** The value of the last token if it is all digits and fits, or else -1. */
  private long digits() {
    long value = 0;
    for (int at = tokenStart; at < position; at++) {
      int digit = buffer[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return position - tokenStart > DIGITS_IN_A_LONG ? -1 : value;
  }

  private String text() {
    return new String(buffer, tokenStart, position - tokenStart, UTF_8);
  }

  /** Reads more, keeping the bytes from {@code keep} on, and returns whether there was more. */
  private boolean refill(int keep) throws IOException {
    System.arraycopy(buffer, keep, buffer, 0, limit - keep);
    position -= keep;
    limit -= keep;
    tokenStart = 0;
    int count = in.readNBytes(buffer, limit, buffer.length - limit);
    limit += count;
    return count > 0;
  }
}
