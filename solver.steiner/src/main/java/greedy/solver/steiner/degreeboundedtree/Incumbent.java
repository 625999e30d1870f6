package greedy.solver.steiner.degreeboundedtree;

import greedy.api.Run;
import greedy.model.Selection;
import greedy.model.graph.DegreeBoundedInstance;

/**
 * The best answer so far, which is offered to the run as it improves, and the most promising tree.
 * They are one as soon as a tree is within the degree. Safe for several threads.
 */
final class Incumbent {
  private final DegreeBoundedInstance instance;
  private final Run<Selection> run;
  private Tree answer;
  private Tree promising;

  Incumbent(DegreeBoundedInstance instance, Tree first, Run<Selection> run) {
    this.instance = instance;
    this.run = run;
    answer = first;
    promising = first;
    run.offer(first.edges());
  }

  synchronized void consider(Tree tree) {
    if (tree.promisesMoreThan(promising)) {
      promising = tree;
    }
    if (tree.beats(answer)) {
      answer = tree;
      run.offer(tree.edges());
    }
  }

  synchronized Tree tree() {
    return promising;
  }

  /** Claims the guarantee of d-forests for the final answer, if a bound bears it out. */
  synchronized void claim(double bound) {
    if (keepsGuarantee(bound)) {
      DForests.claim(instance, mostRounds(), run);
    }
  }

  synchronized boolean keepsGuarantee(double bound) {
    return answer.excess() <= (mostRounds() - 1L) * instance.degree()
        && answer.weight() <= mostRounds() * bound;
  }

  /** ceil(log2 n), and at least 1. */
  private int mostRounds() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, answer.edges().size()));
  }
}
