package greedy.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A column that a format looks for.
 *
 * @param headings its usual heading and then the synonyms, in lower case
 * @param numeric whether it holds numbers
 * @param required whether a table must have it
 */
public record Column(List<String> headings, boolean numeric, boolean required) {
  private static final Pattern DECORATION =
      Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]$|[^\\p{L}\\p{N}]");

  /** A required column of names. */
  public static Column text(String... headings) {
    return new Column(List.of(headings), false, true);
  }

  /** A required column of numbers. */
  public static Column number(String... headings) {
    return new Column(List.of(headings), true, true);
  }

  /** This column, for tables that may lack it. */
  public Column optional() {
    return new Column(headings, numeric, false);
  }

  /** The usual heading. */
  public String name() {
    return headings.get(0);
  }

  /** Whether a heading, as the user wrote it, is one of this column's. */
  public boolean answersTo(String heading) {
    return headings.contains(plain(heading));
  }

  /** Where a header has this column, under the earliest of its headings; or -1. */
  int positionIn(List<String> header) {
    List<String> plain = header.stream().map(Column::plain).toList();
    return headings.stream()
        .mapToInt(plain::indexOf)
        .filter(position -> position >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** A heading without its case, punctuation and unit: "Unit_Cost (EUR)" is "unitcost". */
  static String plain(String heading) {
    return DECORATION.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
