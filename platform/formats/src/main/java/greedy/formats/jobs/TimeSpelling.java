package greedy.formats.jobs;

import java.math.BigDecimal;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.SignStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One way of writing a date or time, which reads such texts and writes others alike. Immutable. */
final class TimeSpelling {
  /** Times of different kinds cannot be compared. */
  enum Kind {
    CLOCK("a time of day without a date"),
    LOCAL("a date without a time zone"),
    ZONED("a date with a time zone");

    final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }
  }

  /**
   * A time as it was written.
   *
   * @param seconds since the start of 1970, or since midnight if it has no date
   */
  record Moment(BigDecimal seconds, ZoneOffset offset, TimeSpelling spelling) {}

  private static final int FIRST_SHORT_YEAR = 1970;
  private static final Pattern PIECE = Pattern.compile("9+|[a-zA-Z]+|.");

  private final TimeShape shape;
  private final long resolution;
  private final DateTimeFormatter formatter;

  /** The orders apply to dates of three numbers that do not start with a year of four digits. */
  TimeSpelling(TimeShape shape, DateOrder orderWithDots, DateOrder order) {
    this.shape = shape;
    this.resolution = shape.resolution();
    var builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    append(builder, shape.weekday(), List.of(ChronoField.DAY_OF_WEEK));
    if (shape.date().matches("99?[-/.] ?9.*")) {
      append(builder, shape.date(), (shape.date().contains(".") ? orderWithDots : order).fields());
    } else {
      DateOrder evident =
          shape.date().startsWith("9999")
              ? DateOrder.YMD
              : shape.date().startsWith("9") ? DateOrder.DMY : DateOrder.MDY;
      append(builder, shape.date(), evident.fields());
    }
    builder.appendLiteral(shape.gap());
    appendClock(builder, shape);
    appendZone(builder, shape.zone());
    formatter = builder.toFormatter(Locale.ENGLISH);
  }

  TimeShape shape() {
    return shape;
  }

  Kind kind() {
    return shape.date().isEmpty() ? Kind.CLOCK : shape.zone().isEmpty() ? Kind.LOCAL : Kind.ZONED;
  }

  /**
   * Reads a text of this shape. 24:00 is the end of its day.
   *
   * @throws DateTimeException if there is no such time
   */
  Moment read(String text) {
    var position = new ParsePosition(0);
    TemporalAccessor fields = formatter.parseUnresolved(text, position);
    if (fields == null || position.getIndex() < text.length()) {
      throw new DateTimeException(text);
    }
    LocalDate date =
        kind() == Kind.CLOCK
            ? LocalDate.EPOCH
            : LocalDate.of(
                get(fields, ChronoField.YEAR),
                get(fields, ChronoField.MONTH_OF_YEAR),
                get(fields, ChronoField.DAY_OF_MONTH));
    int hour =
        shape.half().isEmpty()
            ? get(fields, ChronoField.HOUR_OF_DAY)
            : twelveHourClock(fields) + 12 * get(fields, ChronoField.AMPM_OF_DAY);
    LocalTime time =
        LocalTime.of(
            hour == 24 ? 0 : hour,
            get(fields, ChronoField.MINUTE_OF_HOUR),
            get(fields, ChronoField.SECOND_OF_MINUTE),
            get(fields, ChronoField.NANO_OF_SECOND));
    if (hour == 24 && !time.equals(LocalTime.MIDNIGHT)) {
      throw new DateTimeException(text);
    }
    var offset = ZoneOffset.ofTotalSeconds(get(fields, ChronoField.OFFSET_SECONDS));
    var seconds = BigDecimal.valueOf(date.plusDays(hour / 24).toEpochSecond(time, offset));
    int nanos = get(fields, ChronoField.NANO_OF_SECOND);
    return new Moment(
        nanos == 0 ? seconds : seconds.add(BigDecimal.valueOf(nanos, 9)), offset, this);
  }

  /** Whether this spelling has the digits to show a time. */
  boolean shows(OffsetDateTime time) {
    return time.toLocalTime().toNanoOfDay() % resolution == 0;
  }

  String write(OffsetDateTime time) {
    return formatter.format(time);
  }

  private static int twelveHourClock(TemporalAccessor fields) {
    ChronoField field = ChronoField.CLOCK_HOUR_OF_AMPM;
    return field.checkValidIntValue(fields.getLong(field)) % 12;
  }

  private static int get(TemporalAccessor fields, ChronoField field) {
    return fields.isSupported(field) ? (int) fields.getLong(field) : 0;
  }

  private static void appendClock(DateTimeFormatterBuilder builder, TimeShape shape) {
    ChronoField hour =
        shape.half().isEmpty() ? ChronoField.HOUR_OF_DAY : ChronoField.CLOCK_HOUR_OF_AMPM;
    append(
        builder,
        shape.clock(),
        List.of(
            hour,
            ChronoField.MINUTE_OF_HOUR,
            ChronoField.SECOND_OF_MINUTE,
            ChronoField.NANO_OF_SECOND));
    if (!shape.half().isEmpty()) {
      boolean lower = shape.half().endsWith("m");
      builder
          .appendLiteral(shape.half().startsWith(" ") ? " " : "")
          .appendText(
              ChronoField.AMPM_OF_DAY, Map.of(0L, lower ? "am" : "AM", 1L, lower ? "pm" : "PM"));
    }
  }

  private static void appendZone(DateTimeFormatterBuilder builder, String zone) {
    if (zone.endsWith("9")) {
      String offset = zone.strip().substring(1).replaceFirst("99", "+HH").replace("99", "MM");
      builder
          .appendLiteral(zone.startsWith(" ") ? " " : "")
          .appendOffset(offset, offset.replaceAll("[HM]", "0"));
    } else {
      builder.appendLiteral(zone);
    }
  }

  /** Gives the numbers and words of a mask to the fields in turn. All else stands for itself. */
  private static void append(
      DateTimeFormatterBuilder builder, String mask, List<ChronoField> fields) {
    Iterator<ChronoField> next = fields.iterator();
    Matcher pieces = PIECE.matcher(mask);
    while (pieces.find()) {
      String piece = pieces.group();
      if (piece.startsWith("9")) {
        int digits = piece.length();
        while (digits > 0 && next.hasNext()) {
          digits -= appendNumber(builder, next.next(), digits);
        }
      } else if (Character.isLetter(piece.charAt(0))) {
        builder.appendText(next.next(), piece.length() > 3 ? TextStyle.FULL : TextStyle.SHORT);
      } else {
        builder.appendLiteral(piece);
      }
    }
  }

  /** Returns how many of the digits the field takes. */
  private static int appendNumber(DateTimeFormatterBuilder builder, ChronoField field, int digits) {
    if (field == ChronoField.NANO_OF_SECOND) {
      builder.appendFraction(field, digits, digits, false);
      return digits;
    }
    int width = Math.min(digits, field == ChronoField.YEAR ? 4 : 2);
    if (field == ChronoField.YEAR && width == 2) {
      builder.appendValueReduced(field, width, width, FIRST_SHORT_YEAR);
    } else {
      builder.appendValue(field, width, Math.max(2, width), SignStyle.NOT_NEGATIVE);
    }
    return width;
  }
}
