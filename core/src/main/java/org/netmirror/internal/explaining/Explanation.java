package org.netmirror.internal.explaining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.netmirror.data.ChangeSize;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.internal.text.Json;

/**
 * All that is said of one changepoint, odd snapshot or alarm. Each number is of the snapshots that
 * are compared.
 */
public final class Explanation {
  /**
   * Where no vertex stands out, up to so many ties are named, if each carries this share of all
   * that moved.
   */
  private static final int TIES_SAID = 3;

  private static final double TIE_STANDS_OUT = 0.01;

  public final Compared compared;
  public final ChangeSize size;
  public final Optional<GroupChanges> groupChanges;
  final NetworkSeries series;
  final Subject subject;
  private final double volumeBefore;
  private final double volumeAfter;
  private final Optional<ChangeSize> ownSize;
  final List<Tie> ties;
  private final List<Clause> clauses = new ArrayList<>();

  /**
   * What a method says of a finding.
   *
   * @param kind with {@code index}, what names it in the tables
   * @param singledOut whether only its vertices changed
   * @param transition how many snapshots a gradual move takes between the two sides
   */
  public record Subject(
      String kind,
      int index,
      Compared compared,
      int transition,
      List<Integer> vertices,
      boolean singledOut,
      List<Observation> observations) {}

  public Explanation(NetworkSeries series, Subject subject, UsualMove usual) {
    this.series = series;
    this.subject = subject;
    compared = subject.compared;
    volumeBefore = Compared.volume(series, compared.before());
    volumeAfter = Compared.volume(series, compared.after());
    List<Integer> few = subject.singledOut ? subject.vertices : List.of();
    size = size(usual, List.of());
    ownSize = few.isEmpty() ? Optional.empty() : Optional.of(size(usual, few));
    ties = Tie.mostChanged(series, compared, few);
    groupChanges = series.groups().map(unused -> new GroupChanges(series, compared));
    List<Clause> ofGroups = groupChanges.map(GroupChanges::clauses).orElse(List.of());
    subject.observations.forEach(seen -> clauses.add(new Clause(seen)));
    // The groups come after what the method leads with, if that is a few vertices, a pace, or a
    // total that halves or doubles.
    boolean leads =
        !clauses.isEmpty() && (subject.singledOut || outweighsGroups(clauses.get(0).seen()));
    clauses.addAll(leads ? 1 : 0, ofGroups);
    boolean ofPace =
        subject.observations.stream().anyMatch(seen -> seen.form() == Observation.Form.PACE);
    if (subject.vertices.isEmpty() && ofGroups.isEmpty() && !ofPace) {
      nameTies();
    }
    clauses.add(new Clause(Observation.remark(Sentences.size(size, ownSize, few.size(), series))));
  }

  private static boolean outweighsGroups(Observation seen) {
    return seen.form() == Observation.Form.PACE
        || (seen.form() == Observation.Form.AMOUNT
            && seen.vertices().isEmpty()
            && Math.max(seen.before(), seen.after()) >= 2 * Math.min(seen.before(), seen.after()));
  }

  private ChangeSize size(UsualMove usual, List<Integer> vertices) {
    double share = compared.moved(series, vertices);
    double moved = Double.isNaN(share) ? 0 : share;
    double typical = usual.of(compared, subject.transition, compared.innerEnds(), vertices);
    return new ChangeSize(
        moved, typical, (moved - (Double.isNaN(typical) ? 0 : typical)) * meanVolume());
  }

  private double meanVolume() {
    return (volumeBefore + volumeAfter) / 2;
  }

  private void nameTies() {
    double least = TIE_STANDS_OUT * traffic();
    List<Tie> standing =
        ties.stream()
            .filter(tie -> tie.change() >= least && tie.clear(series, compared))
            .limit(TIES_SAID)
            .toList();
    boolean allThereIs = standing.isEmpty() && clauses.isEmpty() && !ties.isEmpty();
    if (allThereIs && ties.get(0).change() < least) {
      clauses.add(new Clause(Observation.remark("the change is spread thinly over many ties")));
    }
    for (Tie tie : allThereIs ? ties.stream().limit(1).filter(Tie::large).toList() : standing) {
      clauses.add(
          new Clause(
              new Observation(
                  Observation.Form.AMOUNT,
                  "the tie",
                  tie.before(),
                  tie.after(),
                  List.of(tie.source(), tie.target()))));
    }
  }

  /** Returns the sum of the changes of all ties. */
  double traffic() {
    return 2 * size.moved() * meanVolume();
  }

  /** Returns what is said, the most telling first and the size last. */
  public List<String> clauses() {
    return clauses.stream().map(clause -> Sentences.of(clause, series)).toList();
  }

  /** Returns the vertices that stand out, and then any others that a clause names. */
  public List<Integer> named() {
    return Stream.concat(
            subject.vertices.stream(),
            clauses.stream().flatMap(clause -> clause.seen().vertices().stream()))
        .distinct()
        .toList();
  }

  /** Returns the names of the groups most concerned. */
  public List<String> groups() {
    return groupChanges
        .map(changes -> changes.concerned(subject.vertices, subject.singledOut))
        .orElse(List.of());
  }

  /** Returns the keys that every finding has in a result. */
  public Map<String, Object> tree() {
    return Json.object(
        "description",
        String.join("; ", clauses()),
        "observations",
        clauses.stream().map(clause -> clause.tree(series)).toList(),
        "vertices",
        subject.vertices.stream().map(series::name).toList(),
        "labels",
        series.labelled() ? subject.vertices.stream().map(series::label).toList() : null,
        "groups",
        groupChanges.map(unused -> groups()),
        "compared",
        Json.object("before", compared.before(), "after", compared.after()),
        "size",
        Json.object(
            "moved",
            size.moved(),
            "usual",
            size.usual(),
            "excess",
            size.excess(),
            "ownMoved",
            ownSize.map(ChangeSize::moved),
            "ownUsual",
            ownSize.map(ChangeSize::usual)),
        "volumeBefore",
        volumeBefore,
        "volumeAfter",
        volumeAfter);
  }

  /**
   * Returns the vertices whose traffic is followed from this departure to a return: those that the
   * search singled out, or the one that both lead with. None stands for all.
   */
  List<Integer> followedTo(Explanation end) {
    if (subject.singledOut) {
      return subject.vertices;
    }
    List<Integer> leading = clauses.get(0).seen().vertices();
    return leading.size() == 1 && leading.equals(end.clauses.get(0).seen().vertices())
        ? leading
        : List.of();
  }
}
