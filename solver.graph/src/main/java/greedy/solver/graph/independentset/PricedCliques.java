package greedy.solver.graph.independentset;

import greedy.api.Witness;
import greedy.model.Rows;
import greedy.model.structure.IntList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cliques with a price each. An independent set holds at most one vertex of a clique, so it weighs
 * at most the sum of the prices, plus what each vertex weighs beyond the prices of its cliques.
 */
final class PricedCliques {
  private final Rows members;
  private final double[] prices;

  PricedCliques(Rows members, double[] prices) {
    this.members = members;
    this.prices = prices;
  }

  Rows members() {
    return members;
  }

  /** The array is this object's own. */
  double[] prices() {
    return prices;
  }

  /** These cliques and some others, without those that have no price. */
  PricedCliques plus(PricedCliques others) {
    var both = new Builder();
    for (PricedCliques part : List.of(this, others)) {
      for (int clique = 0; clique < part.prices.length; clique++) {
        if (part.prices[clique] > 0) {
          both.add(part.members, clique, part.prices[clique]);
        }
      }
    }
    return both.build();
  }

  Witness witness() {
    return Witness.of("clique-prices")
        .with("members", IntStream.range(0, members.totalSize()).map(members::item).toArray())
        .with("sizes", IntStream.range(0, members.count()).map(members::size).toArray())
        .with("prices", prices);
  }

  /** Collects cliques. One of a single vertex says nothing, and is left out. */
  static final class Builder {
    private final Rows.Builder members = new Rows.Builder();
    private final DoubleStream.Builder prices = DoubleStream.builder();

    void add(IntList clique, double price) {
      if (clique.size() > 1) {
        for (int position = 0; position < clique.size(); position++) {
          members.add(clique.get(position));
        }
        members.endRow();
        prices.add(price);
      }
    }

    void add(Rows cliques, int clique, double price) {
      for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
        members.add(cliques.item(at));
      }
      members.endRow();
      prices.add(price);
    }

    /** A builder builds once. */
    PricedCliques build() {
      return new PricedCliques(members.build(), prices.build().toArray());
    }
  }
}
