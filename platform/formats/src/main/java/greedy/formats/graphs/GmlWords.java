package greedy.formats.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;

import greedy.api.BadInputException;
import greedy.api.Source;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits GML into keys, values and brackets. */
final class GmlWords implements Closeable {
  private static final int LONGEST = 1 << 16;
  private static final Pattern ENTITY = Pattern.compile("&(#[0-9]{1,6}|amp|quot|lt|gt);");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">");

  private final String file;
  private final Reader reader;
  private int ahead;
  private long line = 1;

  GmlWords(Source source) throws IOException {
    file = source.name();
    reader = new BufferedReader(new InputStreamReader(source.text(), UTF_8));
    ahead = reader.read();
  }

  /** The next key of a list, or null at its closing bracket. */
  @Nullable String key() throws IOException {
    return takes(']') ? null : required();
  }

  /** Takes an opening bracket if one is next. */
  boolean opensList() throws IOException {
    return takes('[');
  }

  /** The next value. A list is skipped whole, and is empty text. */
  String value() throws IOException {
    if (!opensList()) {
      return required();
    }
    for (long depth = 1; depth > 0; ) {
      if (takes('[')) {
        depth++;
      } else if (takes(']')) {
        depth--;
      } else {
        required();
      }
    }
    return "";
  }

  /** The next word or string, or null at the end of the file. */
  @Nullable String next() throws IOException {
    boolean isQuoted = takes('"');
    if (!isQuoted && ahead < 0) {
      return null;
    }
    var word = new StringBuilder();
    while (isQuoted ? ahead != '"' : ahead > ' ' && ahead != '[' && ahead != ']') {
      if (ahead < 0 || word.length() > LONGEST) {
        throw error("a string is not closed, or a word is longer than " + LONGEST + " characters");
      }
      word.append((char) ahead);
      advance();
    }
    if (isQuoted) {
      advance();
    } else if (word.isEmpty()) {
      throw error("expected a word, found '" + (char) ahead + "'");
    }
    return ENTITY
        .matcher(word)
        .replaceAll(entity -> Matcher.quoteReplacement(meaning(entity.group(1))));
  }

  long line() {
    return line;
  }

  BadInputException error(String cause) {
    return new BadInputException(file, line, cause);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private String required() throws IOException {
    String word = next();
    if (word == null) {
      throw error("the file ends inside a list");
    }
    return word;
  }

  private boolean takes(char mark) throws IOException {
    for (boolean inComment = false;
        ahead >= 0 && (inComment || ahead <= ' ' || ahead == '#');
        advance()) {
      inComment = ahead != '\n' && (inComment || ahead == '#');
    }
    if (ahead != mark) {
      return false;
    }
    advance();
    return true;
  }

  private void advance() throws IOException {
    line += ahead == '\n' ? 1 : 0;
    ahead = reader.read();
  }

  private static String meaning(String entity) {
    return entity.startsWith("#")
        ? Character.toString(Integer.parseInt(entity.substring(1)))
        : NAMED.getOrDefault(entity, "");
  }
}
