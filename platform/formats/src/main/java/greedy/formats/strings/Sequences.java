package greedy.formats.strings;

import greedy.api.Source;
import greedy.formats.text.Quotes;
import greedy.model.Names;
import greedy.model.strings.Strings;
import java.util.ArrayList;
import java.util.List;

/** Collects the records of a FASTA or FASTQ file. */
final class Sequences {
  private final StringLines lines;
  private final Names.Builder names = new Names.Builder();
  private final List<String> texts = new ArrayList<>();
  private final StringBuilder letters = new StringBuilder();
  private int renamed;
  private boolean hasUpperCase;
  private boolean hasLowerCase;

  Sequences(StringLines lines) {
    this.lines = lines;
  }

  /** Whether a symbol is a letter, or a mark for a stop or a gap. */
  static boolean isResidue(int symbol) {
    return isUpperCase(symbol) || isLowerCase(symbol) || "*-.".indexOf(symbol) >= 0;
  }

  /** Starts a record at the current line, whose first word after the mark is the name. */
  void start() {
    String title = lines.current().strip().substring(1).strip();
    int end = 0;
    while (end < title.length() && !Character.isWhitespace(title.charAt(end))) {
      end++;
    }
    int number = texts.size() + 1;
    String name = end == 0 ? Integer.toString(number) : title.substring(0, end);
    if (names.add(name) < texts.size()) {
      // No other name holds a blank or ends in this number.
      names.add(name + " #" + number);
      renamed++;
    }
  }

  /** Adds the letters of the current line to the record. */
  void extend() {
    String line = lines.kept(lines.current());
    for (int at = 0; at < line.length(); at++) {
      char symbol = line.charAt(at);
      hasUpperCase |= isUpperCase(symbol);
      hasLowerCase |= isLowerCase(symbol);
      if (isResidue(symbol)) {
        letters.append(symbol);
      } else if (symbol != ' ' && symbol != '\t') {
        throw lines.error(
            "expected the letters of a sequence, found "
                + Quotes.of(Character.toString(line.codePointAt(at))));
      }
    }
  }

  /** Ends the record, and returns its length. */
  int end() {
    String text = letters.toString();
    texts.add(text);
    letters.setLength(0);
    return text.length();
  }

  /** The records, after telling the user what might surprise. */
  Strings finish(Source source) {
    if (renamed > 0) {
      source.note("repeated names, told apart by # and the record's number: " + renamed);
    }
    if (hasUpperCase && hasLowerCase) {
      source.note("the sequences mix upper and lower case, which count as different letters");
    }
    return new Strings(names.build(), texts);
  }

  private static boolean isUpperCase(int symbol) {
    return symbol >= 'A' && symbol <= 'Z';
  }

  private static boolean isLowerCase(int symbol) {
    return symbol >= 'a' && symbol <= 'z';
  }
}
