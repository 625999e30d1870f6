package greedy.solver.setcover.superstring;

import greedy.model.Rows;
import greedy.model.structure.Order;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Successors for the pieces, given out by largest overlap first. */
final class Links {
  private static final int NONE = -1;

  private final Overlaps overlaps;
  private final boolean closesCycles;
  private final int[] successors;

  /** For the first piece of a chain its last, and for the last its first. */
  private final int[] otherEnds;

  /** Leads from a piece towards the next one that has no predecessor. */
  private final int[] skips;

  private Links(Overlaps overlaps, boolean closesCycles) {
    this.overlaps = overlaps;
    this.closesCycles = closesCycles;
    successors = new int[overlaps.pieceCount()];
    Arrays.fill(successors, NONE);
    otherEnds = IntStream.range(0, successors.length).toArray();
    skips = IntStream.rangeClosed(0, successors.length).toArray();
    Rows enders = overlaps.endings().transposed(overlaps.jointCount());
    for (int joint : Order.descending(overlaps.jointCount(), overlaps::length)) {
      for (int at = enders.start(joint); at < enders.end(joint); at++) {
        if (successors[enders.item(at)] == NONE) {
          link(enders.item(at), joint);
        }
      }
    }
  }

  /** The pieces in the order of the one chain that forms when no link may close a cycle. */
  static int[] chain(Overlaps overlaps) {
    var links = new Links(overlaps, false);
    int[] order = new int[overlaps.pieceCount()];
    for (int at = 0; at < order.length; at++) {
      order[at] = at == 0 ? links.nextFree(0) : links.successors[order[at - 1]];
    }
    return order;
  }

  /**
   * Each piece's successor when cycles may close. No assignment of successors overlaps more (Blum
   * and others 1994).
   */
  static int[] cycles(Overlaps overlaps) {
    return new Links(overlaps, true).successors;
  }

  /** Gives a piece a successor that starts with the joint, if one is free. */
  private void link(int piece, int joint) {
    int head = otherEnds[piece];
    int next = nextFree(overlaps.first(joint));
    if (next == head && !closesCycles) {
      next = nextFree(next + 1);
    }
    if (next < overlaps.end(joint)) {
      successors[piece] = next;
      skips[next] = next + 1;
      int tail = otherEnds[next];
      otherEnds[head] = tail;
      otherEnds[tail] = head;
    }
  }

  private int nextFree(int from) {
    int piece = from;
    while (skips[piece] != piece) {
      skips[piece] = skips[skips[piece]];
      piece = skips[piece];
    }
    return piece;
  }
}
