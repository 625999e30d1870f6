package greedy.solver.setcover.superstring;

import static java.util.stream.Collectors.joining;

import greedy.api.BadInputException;
import greedy.api.Guarantee;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Rows;
import greedy.model.Weights;
import greedy.model.sets.SetSystem;
import greedy.model.strings.Strings;
import greedy.model.strings.Trie;
import greedy.solver.setcover.GreedyCover;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/**
 * The reduction of Li (1990): cover the inputs greedily by texts that are one input or two
 * overlapping ones, each at the cost of its length, and join the texts chosen.
 *
 * <p>The best such cover is at most twice the optimum, so the result is at most 2 H(n) times it.
 */
@Component
public final class ViaSetCover implements Solver<Strings, String> {
  private static final long MOST_CHARACTERS = 50_000_000;

  /**
   * A piece, and then another from where their overlap ends. A lone piece overlaps itself whole.
   */
  private record Merge(int left, int right, int overlap) {
    int length(Overlaps overlaps) {
      return overlaps.pieceLength(left) + overlaps.pieceLength(right) - overlap;
    }

    String text(Overlaps overlaps) {
      return overlaps.rest(left, 0) + overlaps.rest(right, overlap);
    }
  }

  @Override
  public String id() {
    return "via-set-cover";
  }

  @Override
  public String problem() {
    return "superstring";
  }

  @Override
  public String description() {
    return "Covers the strings greedily by merges of two, at every overlap, and joins the merges chosen. At most 2 H(n) times the optimum for n strings. The merges grow with the square of n, and more than 50 million characters of them are refused.";
  }

  @Override
  public String citation() {
    return "M. Li, Towards a DNA sequencing theory, 1990";
  }

  @Override
  public void solve(Strings strings, Run<String> run) {
    Overlaps overlaps = Overlaps.of(strings);
    List<Merge> merges = merges(overlaps);
    int[] cover = GreedyCover.of(setSystem(strings.trie(), overlaps, merges)).sets();
    run.offer(
        Arrays.stream(cover).mapToObj(set -> merges.get(set).text(overlaps)).collect(joining()));
    run.claim(guarantee(Math.max(1, overlaps.pieceCount())));
    run.prove(Assignment.witnessOf(overlaps, new Assignment(overlaps).prices()));
  }

  private static List<Merge> merges(Overlaps overlaps) {
    long characters = 0;
    for (Iterator<Merge> each = candidates(overlaps).iterator(); each.hasNext(); ) {
      characters += each.next().length(overlaps);
      if (characters > MOST_CHARACTERS) {
        throw new BadInputException(
            "via-set-cover would compare more than its limit of 50 million characters of merged strings; use --solver greedy-merge or auto");
      }
    }
    return candidates(overlaps).toList();
  }

  private static Stream<Merge> candidates(Overlaps overlaps) {
    return IntStream.range(0, overlaps.pieceCount())
        .boxed()
        .flatMap(left -> candidates(overlaps, left));
  }

  private static Stream<Merge> candidates(Overlaps overlaps, int left) {
    return Stream.concat(
        Stream.of(new Merge(left, left, overlaps.pieceLength(left))),
        overlaps.endings().stream(left)
            .filter(joint -> overlaps.length(joint) > 0)
            .boxed()
            .flatMap(
                joint ->
                    IntStream.range(overlaps.first(joint), overlaps.end(joint))
                        .filter(right -> right != left)
                        .mapToObj(right -> new Merge(left, right, overlaps.length(joint)))));
  }

  /** No piece is inside an input, so wherever one ends, it is the very node that the trie is at. */
  private static SetSystem setSystem(Trie trie, Overlaps overlaps, List<Merge> merges) {
    int[] pieceAt = new int[trie.size()];
    Arrays.fill(pieceAt, -1);
    for (int piece = 0; piece < overlaps.pieceCount(); piece++) {
      pieceAt[trie.nodeOf(overlaps.origin(piece))] = piece;
    }
    var members = new Rows.Builder();
    var costs = new Weights.Builder();
    for (Merge merge : merges) {
      members.add(merge.left());
      int node = trie.nodeOf(overlaps.origin(merge.left()));
      String rest = overlaps.rest(merge.right(), merge.overlap());
      for (int at = 0; at < rest.length(); at++) {
        node = trie.next(node, rest.charAt(at));
        if (pieceAt[node] >= 0) {
          members.add(pieceAt[node]);
        }
      }
      members.endRow();
      costs.add(merge.length(overlaps));
    }
    return SetSystem.numbered(overlaps.pieceCount(), members.build(), costs.build());
  }

  private static Guarantee guarantee(int count) {
    double ratio = 2 * IntStream.rangeClosed(1, count).mapToDouble(term -> 1.0 / term).sum();
    return new Guarantee(
        ratio,
        String.format(
            Locale.ROOT,
            "at most 2 H(%d) = %.2f times the optimum",
            count,
            Math.ceil(ratio * 100) / 100));
  }
}
