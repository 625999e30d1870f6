package greedy.solver.setcover.superstring;

import greedy.api.Witness;
import greedy.model.Rows;
import greedy.model.structure.IntList;
import greedy.model.structure.Order;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The cycles of pieces that overlap most, and the prices which prove that they do. */
final class Assignment {
  /** Any prices give a true bound, so those that have not settled by then are used as they are. */
  private static final int MOST_SWEEPS = 40;

  private final Overlaps overlaps;
  private final int[] successors;

  /** How far each piece overlaps its successor. */
  private final int[] saved;

  Assignment(Overlaps overlaps) {
    this.overlaps = overlaps;
    successors = Links.cycles(overlaps);
    saved = new int[successors.length];
    Arrays.setAll(saved, piece -> overlaps.between(piece, successors[piece]));
  }

  static Witness witnessOf(Overlaps overlaps, double[] prices) {
    return Witness.of("overlap-prices")
        .with("strings", IntStream.range(0, prices.length).map(overlaps::origin).toArray())
        .with("prices", prices);
  }

  /**
   * The least prices at which no piece prefers another successor to its own. They are longest
   * paths, found by sweeps. A price is raised by pieces that were linked later, so those go first.
   */
  double[] prices() {
    int[] bids = new int[overlaps.jointCount()];
    int[] prices = new int[successors.length];
    int[] order = Order.ascending(saved.length, piece -> saved[piece]);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
      changed = false;
      for (int piece : order) {
        int next = successors[piece];
        int price = highestBid(next, bids);
        if (sweep == 0 || price > prices[next]) {
          prices[next] = price;
          changed |= bid(piece, saved[piece] - price, bids);
        }
      }
    }
    return Arrays.stream(prices).asDoubleStream().toArray();
  }

  /**
   * The inputs that remain if each cycle that is shorter than its longest piece is replaced by that
   * piece. Such a cycle is periodic text, whose length the assignment underrates.
   */
  int[] withoutShortCycles() {
    var kept = new IntList();
    boolean[] seen = new boolean[successors.length];
    var cycle = new IntList();
    for (int start = 0; start < seen.length; start++) {
      int longest = start;
      long period = 0;
      for (int piece = start; !seen[piece]; piece = successors[piece]) {
        seen[piece] = true;
        cycle.add(piece);
        period += overlaps.pieceLength(piece) - saved[piece];
        longest = overlaps.pieceLength(piece) > overlaps.pieceLength(longest) ? piece : longest;
      }
      while (!cycle.isEmpty()) {
        int piece = cycle.removeLast();
        if (piece == longest || period >= overlaps.pieceLength(longest)) {
          kept.add(overlaps.origin(piece));
        }
      }
    }
    return kept.toArray();
  }

  private int highestBid(int piece, int[] bids) {
    int highest = 0;
    for (int joint = overlaps.lastStart(piece); joint > 0; joint = overlaps.parent(joint)) {
      highest = Math.max(highest, bids[joint]);
    }
    return highest;
  }

  /** Bids for each joint what it saves beyond the surplus, and returns whether a bid rose. */
  private boolean bid(int piece, int surplus, int[] bids) {
    Rows endings = overlaps.endings();
    boolean raised = false;
    for (int at = endings.start(piece); at < endings.end(piece); at++) {
      int joint = endings.item(at);
      if (overlaps.length(joint) - surplus > bids[joint]) {
        bids[joint] = overlaps.length(joint) - surplus;
        raised = true;
      }
    }
    return raised;
  }
}
