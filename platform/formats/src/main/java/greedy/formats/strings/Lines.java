package greedy.formats.strings;

import static java.nio.charset.StandardCharsets.UTF_8;

import greedy.api.BadInputException;
import greedy.api.Source;
import greedy.formats.text.Quotes;
import greedy.model.strings.Strings;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;

/** Streams the lines of a text, and counts them. */
final class Lines implements Closeable {
  private final String file;
  private final BufferedReader reader;
  private String current = "";
  private long number;
  private long characters;

  Lines(Source source) throws IOException {
    file = source.name();
    reader = new BufferedReader(new InputStreamReader(source.text(), UTF_8), 1 << 16);
  }

  /** Moves to the next line that is not blank, and returns whether there is one. */
  boolean advance() throws IOException {
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      number++;
      if (!line.isBlank()) {
        current = line;
        return true;
      }
    }
    return false;
  }

  String current() {
    return current;
  }

  /** Counts a text that will be kept against the limit on all strings, and returns it. */
  String kept(String text) {
    characters += text.length();
    if (characters > Strings.MOST_UNITS) {
      throw error("the strings hold more than the limit of " + Strings.MOST_UNITS + " characters");
    }
    return text;
  }

  /** An error at the current line. */
  BadInputException error(String cause) {
    return new BadInputException(file, number, cause);
  }

  /** An error saying that the current line is not what was expected. */
  BadInputException unexpected(String what) {
    return error("expected " + what + ", found " + Quotes.of(current));
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
