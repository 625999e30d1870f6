package greedy.formats.jobs;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of a written date or time, with every digit replaced by 9. Any part may be empty.
 *
 * @param gap what stands between the date and the clock
 * @param half am or pm, with any blank before it
 * @param zone Z, UTC, GMT or an offset, with any blank before it
 */
record TimeShape(String weekday, String date, String gap, String clock, String half, String zone) {
  private static final String DATE =
      String.join(
          "|",
          "9999[-/.]99?[-/.]99?",
          "9{8}(?=T)",
          "99?[-/.] ?99?[-/.] ?(?:99){1,2}",
          "99?\\.?[-/ ][a-z]{3,9}[-/., ]+(?:99){1,2}",
          "[a-z]{3,9}\\.? 99?,? 9999");

  private static final Pattern PARTS =
      Pattern.compile(
          "((?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?("
              + DATE
              + ")?(?:((?<=9)(?:T|,? +(?:at )?))?"
              + "((?<!9)99?(?::99(?::99(?:[.,]9{1,9})?)?)?|(?<=T)9999(?:99(?:[.,]9{1,9})?)?)"
              + "( ?[ap]m)?( ?(?:Z|UTC|GMT|[+-]99(?::?99)?))?)?",
          Pattern.CASE_INSENSITIVE);

  /** A text with its digits as 9, so that texts which are spelled alike have the same mask. */
  static String maskOf(String text) {
    char[] mask = text.toCharArray();
    for (int at = 0; at < mask.length; at++) {
      mask[at] = mask[at] >= '0' && mask[at] <= '9' ? '9' : mask[at];
    }
    return new String(mask);
  }

  /** Empty if the mask is not that of a date or a time of day. */
  static Optional<TimeShape> of(String mask) {
    Matcher parts = PARTS.matcher(mask);
    if (!parts.matches()) {
      return Optional.empty();
    }
    IntFunction<String> part = group -> Objects.requireNonNullElse(parts.group(group), "");
    var shape =
        new TimeShape(
            part.apply(1),
            part.apply(2),
            part.apply(3),
            part.apply(4),
            part.apply(5),
            part.apply(6));
    boolean isTimeOfDay =
        (shape.clock.contains(":") || !shape.half.isEmpty())
            && shape.weekday.isEmpty()
            && shape.zone.isEmpty();
    return shape.date.isEmpty() && !isTimeOfDay ? Optional.empty() : Optional.of(shape);
  }

  /** The nanoseconds from one time that this shape can show to the next. */
  long resolution() {
    long digits = clock.chars().filter(next -> next == '9').count();
    if (digits <= 4) {
      return (digits == 0 ? Duration.ofDays(1) : Duration.ofMinutes(digits <= 2 ? 60 : 1))
          .toNanos();
    }
    int decimals = clock.length() - clock.replaceFirst("[.,]9+", ".").length();
    return (long) Math.pow(10, 9 - decimals);
  }

  /** The mask of the nearest shape that shows more of the time. */
  String finerMask() {
    String finer;
    if (clock.isEmpty()) {
      finer = date.startsWith("9999-") ? "T99:99" : " 99:99";
    } else if (resolution() > Duration.ofSeconds(1).toNanos()) {
      finer = clock + (clock.equals("9999") ? "99" : ":99");
    } else {
      finer = clock + (resolution() == Duration.ofSeconds(1).toNanos() ? ".9" : "9");
    }
    return weekday + date + gap + finer + half + zone;
  }
}
