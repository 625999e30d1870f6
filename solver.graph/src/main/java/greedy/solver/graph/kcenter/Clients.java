package greedy.solver.graph.kcenter;

import greedy.search.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The points that have proved hard to serve, each with the sites near it. Centers that serve these
 * tend to serve all points, and a bound for these holds for all. Shared by all threads.
 */
final class Clients {
  /** A point with every site that is nearer than the limit. */
  record Client(int point, Ground.Ball ball, double limit) {}

  private static final long MOST_ENTRIES = 5_000_000;

  private final List<Client> clients = new ArrayList<>();
  private final BitSet known = new BitSet();
  private long entries;

  /** Adds points while there is room and budget. No later radius may pass the limit. */
  void addAll(int[] points, double limit, Ground ground, Budget budget) {
    for (int point : points) {
      if (budget.remains() && !isFull() && claim(point)) {
        add(new Client(point, ground.ball(point, limit, budget), limit));
      }
    }
  }

  synchronized List<Client> snapshot() {
    return List.copyOf(clients);
  }

  synchronized int size() {
    return clients.size();
  }

  synchronized boolean isFull() {
    return entries >= MOST_ENTRIES;
  }

  private synchronized boolean claim(int point) {
    boolean isNew = !known.get(point);
    known.set(point);
    return isNew;
  }

  private synchronized void add(Client client) {
    clients.add(client);
    entries += client.ball().sites().length;
  }
}
