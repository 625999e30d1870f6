package greedy.solver.steiner.network;

import greedy.model.structure.IntList;
import java.util.SplittableRandom;

/**
 * The move that takes a key path or a fork out of a tree and joins the pieces some other way: the
 * key-path exchange and key-vertex elimination of Uchoa and Werneck (2010). It searches only from
 * the vertices near the gap, so its work does not grow with the tree.
 */
final class Bypass {
  private static final int MOST_PIECES = 16;

  private final Network network;
  private final Forest forest;
  private final Probe probe;
  private final Effort effort;
  private final SplittableRandom random;

  /** For each piece of the tree, its vertex at the gap. */
  private final IntList stumps = new IntList();

  private final IntList sources = new IntList();
  private final IntList arcsToSources = new IntList();
  private int barredVertex;
  private int barredEdge;

  Bypass(Network network, Forest forest, Probe probe, Effort effort, SplittableRandom random) {
    this.network = network;
    this.forest = forest;
    this.probe = probe;
    this.effort = effort;
    this.random = random;
  }

  /**
   * Tries to avoid a vertex of the tree or one of its edges, and returns whether the forest is one
   * tree again within a cost. If not, it must be rolled back.
   *
   * @param reach how many vertices of a piece to search from, at most
   */
  boolean attempt(int vertex, int reach, long mostCost) {
    stumps.clear();
    int degree = forest.degree(vertex);
    if (!network.isTerminal(vertex) && degree <= MOST_PIECES && random.nextBoolean()) {
      removeVertex(vertex);
    } else {
      removeKeyPath(vertex, random.nextInt(Math.min(degree, MOST_PIECES)));
    }
    while (stumps.size() > 1) {
      if (!joinSmallPiece(reach, mostCost - forest.cost())) {
        return false;
      }
    }
    return true;
  }

  private void removeVertex(int vertex) {
    barredVertex = vertex;
    barredEdge = Forest.NONE;
    while (forest.degree(vertex) > 0) {
      int arc = forest.firstArc(vertex);
      forest.cut(arc);
      stumps.add(forest.prune(network.head(arc), Forest.NONE));
    }
  }

  private void removeKeyPath(int vertex, int arcsToSkip) {
    int arc = forest.firstArc(vertex);
    for (int skipped = 0; skipped < arcsToSkip; skipped++) {
      arc = forest.nextArc(arc);
    }
    barredVertex = Forest.NONE;
    barredEdge = network.edge(arc);
    forest.cut(arc);
    stumps.add(forest.prune(vertex, Forest.NONE));
    stumps.add(forest.prune(network.head(arc), Forest.NONE));
  }

  private boolean joinSmallPiece(int reach, long allowance) {
    boolean isWholePiece = takeSmallPiece(reach);
    probe.restart(allowance, barredEdge);
    if (barredVertex != Forest.NONE) {
      probe.close(barredVertex);
    }
    for (int at = 0; at < sources.size(); at++) {
      probe.close(sources.get(at));
    }
    for (int at = 0; at < sources.size(); at++) {
      probe.leave(sources.get(at));
    }
    int ownRoot = isWholePiece ? Forest.NONE : forest.rootOf(sources.get(0));
    for (int hit = probe.nextHit(); hit != Forest.NONE; hit = probe.nextHit()) {
      if (isWholePiece || forest.rootOf(hit) != ownRoot) {
        probe.link(probe.departureTo(hit), hit);
        return true;
      }
    }
    return false;
  }

  /** Drops a small piece's stump and gathers its sources; returns whether they are all of it. */
  private boolean takeSmallPiece(int reach) {
    for (int limit = 1; limit < reach; limit *= 4) {
      for (int piece = 0; piece < stumps.size(); piece++) {
        if (gather(stumps.get(piece), limit)) {
          dropStump(piece);
          return true;
        }
      }
    }
    return gather(dropStump(random.nextInt(stumps.size())), reach);
  }

  private int dropStump(int piece) {
    int stump = stumps.get(piece);
    stumps.set(piece, stumps.last());
    stumps.removeLast();
    return stump;
  }

  /** Lists so many vertices outward from a stump, and returns whether there are no more. */
  private boolean gather(int stump, int limit) {
    sources.clear();
    arcsToSources.clear();
    sources.add(stump);
    arcsToSources.add(Forest.NONE);
    for (int at = 0; at < sources.size(); at++) {
      for (int arc = forest.firstArc(sources.get(at));
          arc != Forest.NONE;
          arc = forest.nextArc(arc)) {
        if (network.reverse(arc) != arcsToSources.get(at)) {
          if (sources.size() == limit) {
            return false;
          }
          sources.add(network.head(arc));
          arcsToSources.add(arc);
          effort.add(Effort.PER_CHANGE);
        }
      }
    }
    return true;
  }
}
