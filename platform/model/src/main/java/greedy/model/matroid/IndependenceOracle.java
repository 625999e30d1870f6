package greedy.model.matroid;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An independent set of a matroid that starts empty and only grows. Elements are numbered from 0.
 * An oracle serves one run on one thread.
 */
@ConsumerType
@FunctionalInterface
public interface IndependenceOracle {
  /** Adds an element if the set stays independent, and returns whether it did. */
  boolean tryAdd(int element);

  /** Whether no element can be added any more, which ends a scan early. False is always safe. */
  default boolean isFull() {
    return false;
  }
}
