package greedy.formats.points;

import greedy.api.Format;
import greedy.api.Parameter;
import greedy.api.Source;
import greedy.formats.table.Layout;
import greedy.formats.table.Table;
import greedy.formats.table.TableOptions;
import greedy.formats.text.Decimals;
import greedy.formats.text.Quotes;
import greedy.model.Names;
import greedy.model.points.DistanceTable;
import greedy.model.points.Space;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** A square table of distances, with the same names down the side as along the top. */
@Component
public final class DistanceMatrix implements Format<Space> {
  private static final Pattern NOTHING = Pattern.compile("[-+0.,]*([eE][-+]?\\d+)?");

  @Override
  public String id() {
    return "csv-distances";
  }

  @Override
  public String description() {
    return "A square table of distances, with the names along the top and again down the first column. It must be symmetric; one of the two triangles may be blank.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return TableOptions.ALL;
  }

  @Override
  public Class<Space> dataType() {
    return Space.class;
  }

  @Override
  public Confidence recognize(Source source) throws IOException {
    return fits(Layout.of(source, List.of())) ? Confidence.CERTAIN : Confidence.NO;
  }

  /** Whether each of the first two rows has a column of its own name, and nothing in it. */
  static boolean fits(Layout unheaded) {
    Layout layout = unheaded.headed();
    return layout.rows().size() > 1
        && Decimals.parse(layout.heading(0)).isEmpty()
        && layout.rows().stream()
            .limit(2)
            .allMatch(
                row ->
                    IntStream.range(1, layout.width())
                        .anyMatch(
                            at ->
                                row.cell(0).equalsIgnoreCase(layout.heading(at))
                                    && NOTHING.matcher(row.cell(at)).matches()));
  }

  @Override
  public Space read(Source source) throws IOException {
    Layout layout = Layout.of(source, List.of()).headed();
    List<Integer> positions = IntStream.range(1, layout.width()).boxed().toList();
    var names = new Names.Builder();
    var rows = new ArrayList<double[]>();
    try (var table = Table.open(source, layout, positions)) {
      while (table.next()) {
        String name = table.text(0, "name");
        if (!name.equalsIgnoreCase(layout.heading(rows.size() + 1))
            || names.add(name) != rows.size()) {
          throw table.error(
              "the names down the side must be those along the top, each once; found "
                  + Quotes.of(name));
        }
        rows.add(readRow(table, layout, rows));
      }
      if (rows.size() != positions.size()) {
        throw table.error(
            "the table has "
                + positions.size()
                + " columns of distances, but "
                + rows.size()
                + " rows");
      }
    }
    return DistanceTable.of(names.build(), (point, earlier) -> rows.get(point)[earlier]);
  }

  private static double[] readRow(Table table, Layout layout, List<double[]> above) {
    int point = above.size();
    double[] row = new double[layout.width() - 1];
    for (int other = 0; other < row.length; other++) {
      double mirrored = other < point ? above.get(other)[point] : Double.NaN;
      row[other] =
          other == point || table.isBlank(other + 1)
              ? mirrored
              : table.number(other + 1, "distance").doubleValue();
      String pair = other < point ? Quotes.of(layout.heading(other + 1)) : "";
      if (row[other] < 0 || row[other] > Space.LARGEST) {
        throw table.error("a distance is not from 0 to 1e30");
      }
      if (other < point && Double.isNaN(row[other])) {
        throw table.error("the distance to " + pair + " is missing");
      }
      if (!Double.isNaN(mirrored) && row[other] != mirrored) {
        throw table.error("the distance to " + pair + " is not the same as that from there");
      }
    }
    return row;
  }
}
