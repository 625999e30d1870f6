package greedy.formats.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads decimal numbers exactly. */
public final class Decimals {
  private static final int LONGEST = 100;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?0*[0-3]?[0-9]{1,2})?");

  private Decimals() {}

  /** The number that a text spells, with a point and an exponent below 400; empty otherwise. */
  public static Optional<BigDecimal> parse(String text) {
    return text.length() <= LONGEST && NUMBER.matcher(text).matches()
        ? Optional.of(new BigDecimal(text))
        : Optional.empty();
  }
}
