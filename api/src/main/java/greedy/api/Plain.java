package greedy.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A view of plain data, the kind that JSON holds: maps with string keys, lists, strings, numbers,
 * booleans and null. Each reading method throws {@link RejectedException}, naming the place, if the
 * data has another shape.
 */
public final class Plain {
  private final String place;
  private final @Nullable Object value;

  /** Views {@code value}, which messages call {@code place}. */
  public Plain(String place, @Nullable Object value) {
    this.place = place;
    this.value = value;
  }

  /** The data itself. */
  public @Nullable Object value() {
    return value;
  }

  /** Whether there is a value here other than null. */
  public boolean isPresent() {
    return value != null;
  }

  /** An entry of this map; not {@linkplain #isPresent present} if there is none. */
  public Plain field(String name) {
    return new Plain(place + "." + name, map().get(name));
  }

  /** The keys of this map, in order. */
  public List<String> keys() {
    return map().keySet().stream().map(String::valueOf).toList();
  }

  /** The items of this list. */
  public List<Plain> items() {
    if (value instanceof List<?> list) {
      String itemPlace = "an item of " + place;
      return list.stream().map(item -> new Plain(itemPlace, item)).toList();
    }
    throw expected("a list");
  }

  /** This string. */
  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw expected("a string");
  }

  /** This number. */
  public BigDecimal number() {
    if (value instanceof Number number) {
      return number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString());
    }
    throw expected("a number");
  }

  private Map<?, ?> map() {
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    throw expected("an object");
  }

  private RejectedException expected(String shape) {
    return new RejectedException(place + (isPresent() ? " is not " + shape : " is missing"));
  }
}
