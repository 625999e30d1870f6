package greedy.solver.setcover.superstring;

import greedy.model.Rows;
import greedy.model.structure.IndexSet;
import greedy.model.structure.IntList;
import greedy.search.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Iterated local search for an order that overlaps more. A move gives one piece a better successor,
 * which splits off a cycle, and patches that cycle in elsewhere. Nothing is ever reversed.
 */
final class OrderSearch {
  private static final int MOST_CANDIDATES = 8;
  private static final int CANDIDATE_STEPS = 10;

  private final Overlaps overlaps;
  private final Tour tour;
  private final SplittableRandom random;

  /** The pieces from which a move may have become possible. */
  private final IndexSet pending;

  /** The moves since the last kick began, three pieces each. */
  private final IntList trail = new IntList();

  private final IntList successors = new IntList();
  private final IntList patches = new IntList();

  /** Starts from an order of at least two pieces. */
  OrderSearch(Overlaps overlaps, int[] order, SplittableRandom random) {
    this.overlaps = overlaps;
    this.random = random;
    tour = new Tour(overlaps, order);
    pending = new IndexSet(order.length);
    Arrays.stream(order).forEach(pending::add);
  }

  /** Searches until the budget ends, and returns whether the order now overlaps more. */
  boolean improve(Budget budget) {
    long start = tour.totalSaved();
    descend(budget);
    while (budget.remains()) {
      long before = tour.totalSaved();
      trail.clear();
      kick();
      descend(budget);
      if (tour.totalSaved() < before) {
        undo();
      }
      budget.spend(tour.takeWork() + CANDIDATE_STEPS);
    }
    return tour.totalSaved() > start;
  }

  int[] order() {
    return tour.order();
  }

  /** The length of the text that the order spells. */
  long length() {
    return overlaps.totalLength() - tour.totalSaved();
  }

  private void descend(Budget budget) {
    while (!pending.isEmpty() && budget.remains()) {
      int piece = pending.get(pending.size() - 1);
      pending.remove(piece);
      budget.spend((long) CANDIDATE_STEPS * improveAt(piece) + tour.takeWork());
    }
  }

  /** Makes the first move from a piece that gains, and returns how many it tried. */
  private int improveAt(int a) {
    int tried = 1;
    collect(a, tour.saved(a), successors);
    for (int i = 0; i < successors.size(); i++) {
      int b = tour.previous(successors.get(i));
      int gain = tour.overlap(a, tour.next(b)) - tour.saved(a) - tour.saved(b);
      collect(b, -gain, patches);
      for (int j = 0; j < patches.size(); j++, tried++) {
        int c = tour.previous(patches.get(j));
        if (isInOrder(a, b, c)
            && gain + tour.overlap(b, tour.next(c)) + tour.overlap(c, tour.next(a))
                > tour.saved(c)) {
          move(a, b, c);
          return tried;
        }
      }
    }
    return tried;
  }

  /** A random move that makes two plausible links, whatever the third costs. */
  private void kick() {
    int a = random.nextInt(tour.gap());
    collect(a, -1, successors);
    int b = tour.previous(successors.get(random.nextInt(successors.size())));
    collect(b, -1, patches);
    int c = tour.previous(patches.get(random.nextInt(patches.size())));
    if (isInOrder(a, b, c)) {
      move(a, b, c);
    }
  }

  /** A few of the pieces that a piece overlaps most, and by more than {@code least}. */
  private void collect(int piece, int least, IntList found) {
    found.clear();
    if (least < 0) {
      found.add(tour.gap());
    }
    if (piece == tour.gap()) {
      found.add(random.nextInt(tour.gap()));
      return;
    }
    Rows endings = overlaps.endings();
    for (int at = endings.end(piece) - 1; at >= endings.start(piece); at--) {
      int joint = endings.item(at);
      int room = MOST_CANDIDATES - found.size();
      if (room == 0 || overlaps.length(joint) <= least) {
        return;
      }
      int count = overlaps.end(joint) - overlaps.first(joint);
      for (int i = 0; i < Math.min(count, room); i++) {
        found.add(overlaps.first(joint) + (count <= room ? i : random.nextInt(count)));
      }
    }
  }

  private boolean isInOrder(int a, int b, int c) {
    return a != b && tour.distance(a, b) < tour.distance(a, c);
  }

  private void move(int a, int b, int c) {
    tour.exchange(a, b, c);
    record(a);
    record(b);
    record(c);
  }

  private void record(int piece) {
    trail.add(piece);
    if (piece != tour.gap()) {
      pending.add(piece);
    }
  }

  private void undo() {
    pending.clear();
    while (!trail.isEmpty()) {
      int c = trail.removeLast();
      int b = trail.removeLast();
      tour.exchange(trail.removeLast(), c, b);
    }
  }
}
