package greedy.formats.graphs;

import greedy.api.Format;
import greedy.api.Parameter;
import greedy.api.Source;
import greedy.formats.table.TableOptions;
import greedy.formats.text.Decimals;
import greedy.formats.text.Head;
import greedy.formats.text.Labels;
import greedy.formats.text.Tokens;
import greedy.model.graph.Graph;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** An edge on each line, perhaps below a line of counts or headings. */
@Component(service = Format.class)
public final class EdgeList extends GraphFormat {
  static final String COMMENTS = "#%";

  /** A delimiter of cells, or a name with a space between tabs: the file is a table. */
  private static final Pattern TABLE_ROW =
      Pattern.compile("[,;|\"]|\t[^\t]*\\S \\S|\\S \\S[^\t]*\t");

  @Override
  public String id() {
    return "edge-list";
  }

  @Override
  public String description() {
    return "'u v [weight]' on each line, with any names, and comments after # or %. A first line 'VERTICES EDGES' is a header if the rest bears it out. Without one, an edge listed in both directions is one edge.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TableOptions.HEADER);
  }

  @Override
  public Confidence recognize(Source source) throws IOException {
    List<List<String>> lines = Head.lines(source, COMMENTS);
    boolean isTable =
        source.head().stream()
            .limit(lines.size())
            .filter(line -> !line.isEmpty() && COMMENTS.indexOf(line.charAt(0)) < 0)
            .anyMatch(line -> line.length() > 1000 || TABLE_ROW.matcher(line).find());
    if (lines.isEmpty() || isTable) {
      return Confidence.NO;
    }
    boolean hasTop = Head.startsWithCounts(lines, 2) || startsWithHeadings(source, lines);
    if (lines.size() > 1
        && Head.areCounts(lines.get(1))
        && isFirstLineSetApart(source)
        && startsWithHeadings(source, lines)) {
      // A title, below which the next line may well be counts.
      return Confidence.NO;
    }
    List<List<String>> edges = lines.subList(hasTop ? 1 : 0, lines.size());
    if (!edges.stream().limit(2).allMatch(EdgeList::isEdge)) {
      return Confidence.NO;
    }
    boolean isRegular =
        edges.stream().allMatch(words -> isEdge(words) && words.size() == edges.get(0).size());
    boolean countsFromOne =
        edges.stream()
            .noneMatch(words -> words.subList(0, Math.min(2, words.size())).contains("0"));
    return isRegular && !(Gset.fits(lines) && countsFromOne)
        ? Confidence.LIKELY
        : Confidence.POSSIBLE;
  }

  @Override
  public Graph read(Source source) throws IOException {
    List<List<String>> lines = Head.lines(source, COMMENTS);
    if (source.arguments().find(TableOptions.HEADER).orElse(true)
        && (Head.startsWithCounts(lines, 2) || Head.startsWithCounts(lines, 3))) {
      Optional<Graph> counted = CountedEdges.read(source);
      if (counted.isPresent()) {
        return counted.get();
      }
    }
    return readPlain(source);
  }

  static Graph readPlain(Source source) throws IOException {
    try (var tokens = new Tokens(source)) {
      if (startsWithHeadings(source, Head.lines(source, COMMENTS))) {
        tokens.hasNextSkipping(COMMENTS);
        tokens.skipLine();
        source.note("the first line is read as headings (see --header)");
      } else if (isFirstLineSetApart(source)) {
        source.note("the first line is read as an edge (see --header)");
      }
      var vertices = new Labels();
      var edges = new EdgeBuffer();
      while (tokens.hasNextSkipping(COMMENTS)) {
        edges.readNamed(tokens, vertices);
      }
      return Repeats.mergeDirections(source, edges.toGraph(vertices.toNames()));
    }
  }

  private static boolean isFirstLineSetApart(Source source) throws IOException {
    List<String> head = source.head();
    return head.size() > 2 && head.get(0).matches("\\p{L}.*") && head.get(1).isBlank();
  }

  private static boolean isEdge(List<String> words) {
    return words.size() == 2 || (words.size() == 3 && Decimals.parse(words.get(2)).isPresent());
  }

  /** Whether the first line is the usual headings, or words above numbered vertices. */
  private static boolean startsWithHeadings(Source source, List<List<String>> lines) {
    if (lines.isEmpty() || lines.get(0).size() < 2 || lines.get(0).size() > 3) {
      return false;
    }
    List<String> first = lines.get(0);
    boolean isWords = first.stream().allMatch(word -> Decimals.parse(word).isEmpty());
    boolean isUsual =
        GraphTable.SOURCE.answersTo(first.get(0)) && GraphTable.TARGET.answersTo(first.get(1));
    boolean topsNumbers =
        lines.size() > 1
            && lines.stream().skip(1).allMatch(words -> Head.areCounts(words.subList(0, 1)));
    return source.arguments().find(TableOptions.HEADER).orElse(isWords && (isUsual || topsNumbers));
  }
}
