package greedy.model;

import greedy.api.BadInputException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The user's distinct names for items that the code numbers from 0. */
public final class Names extends AbstractList<String> {
  private final int size;

  /** Null when the names are the numbers from 1. */
  private final @Nullable List<String> listed;

  private final Map<String, Integer> indices;

  private Names(int size, @Nullable List<String> listed, Map<String, Integer> indices) {
    this.size = size;
    this.listed = listed;
    this.indices = indices;
  }

  /** The names "1" to "size", which take no memory. */
  public static Names numbered(int size) {
    return new Names(size, null, Map.of());
  }

  /** These names, which must be distinct. */
  public static Names of(List<String> names) {
    var builder = new Builder();
    names.forEach(builder::add);
    if (builder.size() != names.size()) {
      throw new IllegalArgumentException("a name is repeated");
    }
    return builder.build();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String get(int index) {
    return listed == null
        ? Integer.toString(Objects.checkIndex(index, size) + 1)
        : listed.get(index);
  }

  /** The index of a name, or -1, in constant time. */
  public int find(String name) {
    if (listed != null) {
      return indices.getOrDefault(name, -1);
    }
    try {
      int index = Integer.parseInt(name) - 1;
      return index >= 0 && index < size && get(index).equals(name) ? index : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  /**
   * The index of a name that the user typed.
   *
   * @param fault how the error starts, such as "--terminals: there is no vertex"
   * @throws BadInputException suggesting the nearest name, if this one is unknown
   */
  public int require(String name, String fault) {
    int index = find(name);
    if (index < 0) {
      throw BadInputException.unknown(fault, name, listed == null ? List.of() : listed);
    }
    return index;
  }

  /** Numbers names in the order of their first appearance. */
  public static final class Builder {
    private List<String> names = new ArrayList<>();
    private Map<String, Integer> indices = new HashMap<>();

    /** The index of this name, which is {@link #size} if it is new. */
    public int add(String name) {
      Integer known = indices.putIfAbsent(name, names.size());
      if (known != null) {
        return known;
      }
      names.add(name);
      return names.size() - 1;
    }

    /** How many distinct names were added. */
    public int size() {
      return names.size();
    }

    /** Hands over the names and leaves this builder empty. */
    public Names build() {
      var built = new Names(names.size(), names, indices);
      names = new ArrayList<>();
      indices = new HashMap<>();
      return built;
    }
  }
}
