package greedy.solver.steiner.network;

import greedy.model.structure.IntList;
import java.util.Arrays;

/**
 * The vertices that reach one terminal by arcs that are paid for. The moat's level rises as it pays
 * for the arcs that enter it, and a member's potential is how far it has risen since it joined.
 */
final class Moat {
  private final IntList members = new IntList();
  private final IntList exits = new IntList();
  private long[] levelsOnJoining = new long[2];
  private long level;

  /** The terminal, and then the other members in the order of their joining. */
  IntList members() {
    return members;
  }

  /** The arcs from a member to another vertex; the moat pays for their reverses. */
  IntList exits() {
    return exits;
  }

  long level() {
    return level;
  }

  void riseTo(long newLevel) {
    level = newLevel;
  }

  void add(int vertex) {
    if (members.size() == levelsOnJoining.length) {
      levelsOnJoining = Arrays.copyOf(levelsOnJoining, 2 * members.size());
    }
    levelsOnJoining[members.size()] = level;
    members.add(vertex);
  }

  /** Adds the potentials that are positive. */
  void writeTo(Hills hills) {
    for (int at = 0; at < members.size() && levelsOnJoining[at] < level; at++) {
      hills.add(members.get(at), (double) (level - levelsOnJoining[at]));
    }
    hills.endHill();
  }
}
