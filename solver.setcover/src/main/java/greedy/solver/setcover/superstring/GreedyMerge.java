package greedy.solver.setcover.superstring;

import greedy.api.Guarantee;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.strings.Strings;
import org.osgi.service.component.annotations.Component;

/**
 * The greedy algorithm of Tarhio and Ukkonen (1988): merge the two strings that overlap most, until
 * one is left.
 *
 * <p>At most four times the optimum (Blum, Jiang, Li, Tromp and Yannakakis 1994). An index finds
 * the overlaps, so n strings of L characters in all take O(L log n) time.
 */
@Component
public final class GreedyMerge implements Solver<Strings, String> {
  static final Guarantee GUARANTEE = new Guarantee(4, "at most 4 times the optimum");

  @Override
  public String id() {
    return "greedy-merge";
  }

  @Override
  public String problem() {
    return "superstring";
  }

  @Override
  public String description() {
    return "Merges the two strings that overlap most, until one is left. At most 4 times the optimum. O(L log n) for n strings of L characters in all.";
  }

  @Override
  public String citation() {
    return "J. Tarhio and E. Ukkonen, A greedy approximation algorithm for constructing shortest common superstrings, 1988";
  }

  @Override
  public void solve(Strings strings, Run<String> run) {
    Overlaps overlaps = Overlaps.of(strings);
    run.offer(overlaps.spell(Links.chain(overlaps)));
    run.claim(GUARANTEE);
    run.prove(Assignment.witnessOf(overlaps, new Assignment(overlaps).prices()));
  }
}
