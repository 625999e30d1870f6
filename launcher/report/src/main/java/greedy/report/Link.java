package greedy.report;

/** Two things that a line joins. */
record Link(int from, int to) {}
