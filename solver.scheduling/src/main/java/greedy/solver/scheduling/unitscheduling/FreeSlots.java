package greedy.solver.scheduling.unitscheduling;

import greedy.model.jobs.UnitJobs;
import greedy.model.matroid.IndependenceOracle;
import java.util.stream.IntStream;

/**
 * The scheduling matroid: jobs are independent while all can meet their deadlines. Each job takes
 * the latest slot that is free by its deadline, found by a union-find that halves its paths.
 */
final class FreeSlots implements IndependenceOracle {
  private final UnitJobs instance;

  /** A free slot leads to itself, and a taken one to an earlier slot. Slot 0 stands for none. */
  private final int[] earlier;

  FreeSlots(UnitJobs instance) {
    this.instance = instance;
    this.earlier = IntStream.rangeClosed(0, instance.jobs().count()).toArray();
  }

  @Override
  public boolean tryAdd(int job) {
    int slot = instance.lastSlot(job);
    while (earlier[slot] != slot) {
      earlier[slot] = earlier[earlier[slot]];
      slot = earlier[slot];
    }
    if (slot > 0) {
      earlier[slot] = slot - 1;
    }
    return slot > 0;
  }
}
