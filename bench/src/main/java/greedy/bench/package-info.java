/** Benchmarks. Each prints ratios between things measured in the same run. */
@NullMarked
package greedy.bench;

import org.jspecify.annotations.NullMarked;
