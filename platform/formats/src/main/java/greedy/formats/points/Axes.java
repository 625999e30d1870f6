package greedy.formats.points;

import greedy.api.BadInputException;
import greedy.api.Format;
import greedy.api.Parameter;
import greedy.api.Source;
import greedy.formats.table.Column;
import greedy.formats.table.Layout;
import greedy.formats.table.Row;
import greedy.formats.table.Table;
import greedy.model.points.Metric;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which columns of a table place its points.
 *
 * @param layout the table's layout
 * @param name the position of the names, or -1
 * @param positions the positions of the coordinates
 * @param metric the metric that their headings imply
 */
record Axes(Layout layout, int name, List<Integer> positions, Metric metric) {
  static final Parameter<List<String>> COORDINATES =
      Parameter.of(
          "coordinates",
          "HEADING,...",
          "Which columns of a table of points hold the coordinates.",
          text -> List.of(text.split("\\s*,\\s*", -1)));

  private static final Column NAME =
      Column.text("name", "id", "label", "site", "place", "city", "town", "point", "index")
          .optional();
  private static final List<Column> GLOBE =
      List.of(
          NAME, Column.number("lat", "latitude"), Column.number("lon", "lng", "long", "longitude"));
  private static final List<Column> PLANE =
      List.of(NAME, Column.number("x", "easting"), Column.number("y", "northing"));
  private static final Pattern FURTHER_AXIS =
      Pattern.compile("(?i)[a-z]|(x|dim|pc|f|feature)_?\\d+");

  static Format.Confidence recognize(Source source) throws IOException {
    if (source.arguments().has(COORDINATES) || headed(source).isPresent()) {
      return Format.Confidence.CERTAIN;
    }
    Layout layout = Layout.of(source, List.of());
    int last = layout.width() - 1;
    if (last < 1 || layout.numericShare(1) < 0.5 || DistanceMatrix.fits(layout)) {
      return layout.heading(0).equalsIgnoreCase("x") && last == 0
          ? Format.Confidence.LIKELY
          : Format.Confidence.NO;
    }
    return layout.header().isEmpty() && layout.delimiter() == '\t' && last < 3
        ? Format.Confidence.POSSIBLE
        : Format.Confidence.LIKELY;
  }

  static Axes of(Source source) throws IOException {
    Optional<List<Column>> columns = headed(source);
    Layout layout = Layout.of(source, columns.orElse(List.of()));
    Map<Column, Integer> known =
        columns.isPresent() ? layout.positionsOf(source, columns.get()) : Map.of();
    Optional<List<String>> chosen = source.arguments().find(COORDINATES);
    int name = known.getOrDefault(NAME, nameIn(layout));
    boolean isGlobe = chosen.isEmpty() && columns.equals(Optional.of(GLOBE));
    var positions = new ArrayList<Integer>();
    if (chosen.isPresent()) {
      chosen.get().forEach(heading -> positions.add(positionOf(heading, source, layout)));
    } else {
      columns.ifPresent(
          pair -> pair.subList(1, 3).forEach(axis -> positions.add(known.getOrDefault(axis, 0))));
      IntStream.range(0, layout.width())
          .filter(position -> position != name && !positions.contains(position) && !isGlobe)
          .filter(
              position ->
                  columns.isPresent()
                      ? FURTHER_AXIS.matcher(layout.heading(position)).matches()
                      : holdsNumbers(layout, position))
          .forEachOrdered(positions::add);
    }
    if (positions.isEmpty()) {
      throw new BadInputException(source.name(), 1, "expected a table with columns of coordinates");
    }
    layout.noteUnused(
        source, position -> position == name || positions.contains(position), "--coordinates");
    return new Axes(layout, name, positions, isGlobe ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN);
  }

  /** The columns of the globe or of the plane, if the header has them or the user chose them. */
  private static Optional<List<Column>> headed(Source source) throws IOException {
    for (List<Column> columns : List.of(GLOBE, PLANE)) {
      if (Table.recognize(source, columns) == Format.Confidence.CERTAIN
          && (columns.equals(PLANE)
              || Layout.of(source, columns).isKnown()
              || !Layout.of(source, PLANE).isKnown())) {
        return Optional.of(columns);
      }
    }
    return Optional.empty();
  }

  /** The column headed as names are, or a first one that holds text or has an empty heading. */
  private static int nameIn(Layout layout) {
    boolean isIndex = layout.header().isPresent() && layout.heading(0).isEmpty();
    return IntStream.range(0, layout.width())
        .filter(position -> NAME.answersTo(layout.heading(position)))
        .findFirst()
        .orElse(isIndex || (!layout.rows().isEmpty() && layout.numericShare(0) < 0.5) ? 0 : -1);
  }

  /** Without a header every column counts, so that a mistyped number is never passed over. */
  private static boolean holdsNumbers(Layout layout, int position) {
    return layout.header().isEmpty()
        || layout.rows().isEmpty()
        || layout.numericShare(position) > 0;
  }

  private static int positionOf(String heading, Source source, Layout layout) {
    Row header = layout.header().orElse(Row.NONE);
    int position = header.positionOf(heading);
    if (position < 0) {
      throw BadInputException.unknown(
          "--coordinates: " + source.name() + " has no heading", heading, header.cells());
    }
    return position;
  }
}
