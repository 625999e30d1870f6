package greedy.engine;

import greedy.api.Certificate;
import greedy.api.Problem;
import greedy.api.RejectedException;
import greedy.api.Witness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks what a solver offers, and keeps the best of what passes. Safe for several threads. */
final class Referee<I, S> {
  /** A solution that passed its check. */
  record Answer<S>(S solution, Problem.Value value) {}

  /** A witness that passed its check, with what it proves and who checked it. */
  record Evidence(Witness witness, Certificate.Proof proof, Installed<Certificate<?>> checker) {}

  private final Posed<I, S> posed;
  private final List<Installed<Certificate<?>>> certificates;
  private final Listener listener;
  private final Stopwatch clock = Stopwatch.start();
  private final List<Progress> history = new ArrayList<>();
  private @Nullable Answer<S> best;
  private @Nullable Evidence evidence;
  private double checkSeconds;

  Referee(Catalog catalog, Posed<I, S> posed, Listener listener) {
    this.posed = posed;
    this.certificates = catalog.certificates(posed.problem().id());
    this.listener = listener;
  }

  void judge(S solution) {
    var check = Stopwatch.start();
    var answer = new Answer<>(solution, valueOf(solution));
    synchronized (this) {
      checkSeconds += check.seconds();
      if (best == null || isBetter(answer.value(), best.value())) {
        best = answer;
        announce();
      }
    }
  }

  void judge(Witness witness) {
    var check = Stopwatch.start();
    Installed<Certificate<?>> checker =
        certificates.stream()
            .filter(certificate -> certificate.service().id().equals(witness.kind()))
            .findFirst()
            .orElseThrow(
                () ->
                    new RejectedException(
                        posed.problem().id() + " has no certificate '" + witness.kind() + "'"));
    @SuppressWarnings("unchecked") // It names this problem; if it lies, the call fails by its cast.
    var certificate = (Certificate<I>) checker.service();
    Certificate.Proof proof = Blame.on(checker, () -> certificate.check(posed.instance(), witness));
    var offered = new Evidence(witness, proof, checker);
    synchronized (this) {
      checkSeconds += check.seconds();
      if (evidence == null || isStronger(offered.proof(), evidence.proof())) {
        evidence = offered;
        announce();
      }
    }
  }

  /** Whether nothing more is wanted: there is no solution, or the gap is at most this share. */
  synchronized boolean isSettled(double gap) {
    if (evidence != null && evidence.proof() instanceof Certificate.Infeasible) {
      return true;
    }
    return best != null
        && !best.value().isRelaxed()
        && progress().gap().filter(reached -> reached.doubleValue() <= gap).isPresent();
  }

  synchronized boolean hasAnswer() {
    return best != null;
  }

  /** What has been checked so far. Later offers do not change it. */
  synchronized Verdict<I, S> verdict() {
    return new Verdict<>(posed, best, evidence, progress(), List.copyOf(history), checkSeconds);
  }

  private Problem.Value valueOf(S solution) {
    if (solution == null) {
      throw new RejectedException("the solution is null");
    }
    try {
      return posed.ask(() -> posed.problem().check(posed.instance(), solution));
    } catch (ExtensionException e) {
      if (isForeign(solution)) {
        throw new RejectedException(
            "a " + solution.getClass().getName() + " is no solution of " + posed.problem().id());
      }
      throw e;
    }
  }

  /** Whether the problem's check cannot take this type, which is the solver's fault. */
  private boolean isForeign(S solution) {
    return Arrays.stream(posed.problem().getClass().getMethods())
        .filter(method -> method.getName().equals("check") && method.getParameterCount() == 2)
        .anyMatch(method -> !method.getParameterTypes()[1].isInstance(solution));
  }

  private boolean isBetter(Problem.Value value, Problem.Value other) {
    return value.excess() != other.excess()
        ? value.excess() < other.excess()
        : posed.goal().prefers(value.objective(), other.objective());
  }

  private boolean isStronger(Certificate.Proof proof, Certificate.Proof other) {
    return other instanceof Certificate.Bound known
        && (!(proof instanceof Certificate.Bound bound)
            || posed.goal().prefers(known.value(), bound.value()));
  }

  private void announce() {
    if (best != null && evidence != null && contradicts(evidence.proof(), best.value())) {
      String culprit = Blame.name(evidence.checker());
      evidence = null;
      history.clear();
      throw new ExtensionException(culprit + " rules out a solution that was checked", null);
    }
    Progress now = progress();
    history.add(now);
    listener.improved(now);
  }

  private boolean contradicts(Certificate.Proof proof, Problem.Value value) {
    return !value.isRelaxed()
        && (!(proof instanceof Certificate.Bound bound)
            || posed.goal().prefers(value.objective(), bound.value()));
  }

  private Progress progress() {
    return new Progress(
        clock.seconds(),
        Optional.ofNullable(best).map(answer -> answer.value().objective()),
        evidence != null && evidence.proof() instanceof Certificate.Bound bound
            ? Optional.of(bound.value())
            : Optional.empty());
  }
}
