package greedy.formats.graphs;

import greedy.api.Format;
import greedy.api.Parameter;
import greedy.api.Source;
import greedy.formats.table.Column;
import greedy.formats.table.Layout;
import greedy.formats.table.Table;
import greedy.formats.table.TableOptions;
import greedy.formats.text.Head;
import greedy.model.Names;
import greedy.model.graph.Graph;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** A table with a row for each edge. */
@Component(service = Format.class)
public final class GraphTable extends GraphFormat {
  static final Column SOURCE =
      Column.text(
          "source",
          "from",
          "src",
          "origin",
          "tail",
          "node1",
          "vertex1",
          "u",
          "paper",
          "start",
          "sourceid",
          "fromnode");
  static final Column TARGET =
      Column.text(
          "target",
          "to",
          "dst",
          "dest",
          "destination",
          "head",
          "node2",
          "vertex2",
          "v",
          "reviewer",
          "end",
          "targetid",
          "tonode");
  private static final Column WEIGHT =
      Column.number(
              "weight", "cost", "length", "distance", "score", "value", "price", "km", "miles", "w")
          .optional();
  private static final List<Column> COLUMNS = List.of(SOURCE, TARGET, WEIGHT);

  @Override
  public String id() {
    return "csv-graph";
  }

  @Override
  public String description() {
    return "A table of source,target[,weight] with a row per edge. Without the column, edges weigh 1.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return TableOptions.ALL;
  }

  @Override
  public Confidence recognize(Source source) throws IOException {
    Confidence confidence = Table.recognize(source, COLUMNS);
    return confidence == Confidence.LIKELY && looksLikePoints(Layout.of(source, COLUMNS))
        ? Confidence.POSSIBLE
        : confidence;
  }

  /** Whether the second column is numbers, and either has decimals or stands beside names. */
  private static boolean looksLikePoints(Layout layout) {
    return layout.numericShare(1) == 1
        && (layout.numericShare(0) == 0
            || layout.rows().stream()
                .anyMatch(row -> !Head.areCounts(List.of(row.cell(0), row.cell(1)))));
  }

  @Override
  public Graph read(Source source) throws IOException {
    try (var table = Table.open(source, COLUMNS)) {
      var vertices = new Names.Builder();
      var edges = new EdgeBuffer();
      while (table.next()) {
        edges.add(vertices.add(table.text(SOURCE)), vertices.add(table.text(TARGET)));
        if (table.has(WEIGHT)) {
          edges.weights().add(table.number(WEIGHT));
        }
      }
      return edges.toGraph(vertices.build());
    }
  }
}
