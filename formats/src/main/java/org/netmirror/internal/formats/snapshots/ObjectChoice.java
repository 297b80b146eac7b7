package org.netmirror.internal.formats.snapshots;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.StoredObject.Kind;
import org.netmirror.internal.formats.snapshots.StoredObject.Member;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Spelling;

/** Reads the objects that --object names, or else the only one that holds networks. */
public final class ObjectChoice {
  private static final int LISTED = 20;

  private final InputFile file;
  private final ReadContext reading;
  private final String format;
  private final List<String> asked;
  private final boolean alone;
  private final boolean signals;

  /** Takes the name of the format, for the notes. */
  public ObjectChoice(InputFile file, Intake intake, String format) {
    this.file = file;
    this.reading = intake.reading();
    this.asked = reading.options.texts(Option.OBJECT);
    this.alone = intake.isOnly(file) && asked.size() < 2;
    this.signals = reading.options.ofSignals();
    this.format = format;
  }

  /**
   * Reads from the content of a file.
   *
   * @param workspace whether its members are variables that need have nothing to do with each other
   */
  public void read(StoredObject root, boolean workspace) throws IOException {
    List<Member> candidates = new ArrayList<>();
    if (workspace) {
      collectMembers("", root, candidates);
    } else {
      collect("", root, candidates);
    }
    if (asked.isEmpty()) {
      read(only(candidates));
    }
    for (String path : asked) {
      Optional<StoredObject> object = find(root, path);
      if (object.isEmpty()) {
        String held = candidates.isEmpty() ? "" : "; it holds " + names(candidates);
        throw file.error("it has no object %s%s", Spelling.quote(path), held);
      }
      List<Member> within = new ArrayList<>();
      collect(path, object.get(), within);
      read(only(within));
    }
  }

  private Member only(List<Member> found) {
    List<Member> candidates =
        found.stream().filter(member -> member.object().kind() != Kind.OBLONG).toList();
    if (candidates.isEmpty()) {
      throw file.error(
          "%s no %s%s",
          asked.isEmpty() ? "it holds" : Message.of("what %s names is", Option.OBJECT),
          signals
              ? Message.of(
                  "data frame, and no numeric matrix of several rows and columns, for %s to read",
                  Option.SIGNALS)
              : "square numeric matrix, graph or data frame, and no list or array of them",
          Message.of(
                  ". An oblong matrix is there (%s); %s", names(found), ArrayEntries.SIGNALS_HINT)
              .onlyIf(!found.isEmpty()));
    }
    List<Member> series = candidates.stream().filter(member -> isSeries(member.object())).toList();
    if (candidates.size() > 1 && series.size() != 1) {
      Message several =
          Message.of(", or several snapshots in their order with %s", Option.OBJECT.with("A,B,C"));
      throw file.error(
          "it holds several candidates, %s; choose one with %s%s",
          names(candidates), Option.OBJECT.with("NAME"), several.onlyIf(!signals));
    }
    Member chosen = series.isEmpty() ? candidates.get(0) : series.get(0);
    List<Member> others = candidates.stream().filter(member -> !member.equals(chosen)).toList();
    if (!others.isEmpty()) {
      reading.log.note(
          "passed over for the one series: %s; %s chooses", names(others), Option.OBJECT);
    }
    return chosen;
  }

  private void read(Member chosen) throws IOException {
    String path = chosen.name();
    reading.log.note("%s: %s", format, path.isEmpty() ? "the object" : path);
    if (chosen.object().kind() != Kind.LIST) {
      chosen.object().readAlone(path, path.substring(path.lastIndexOf('$') + 1));
      return;
    }
    List<Member> members = chosen.object().members();
    ReadContext.declaredSnapshots(file, members.size());
    List<Member> missing = new ArrayList<>();
    // Counting the others would close the gaps, so their positions stand in for names.
    boolean byPosition =
        alone
            && members.stream().anyMatch(ObjectChoice::isMissing)
            && !members.stream()
                .allMatch(member -> isMissing(member) || Dates.looksLikeTime(member.name()));
    for (int k = 0; k < members.size(); k++) {
      Member member = members.get(k);
      String part = (path.isEmpty() ? "member " : path + "$") + step(member, k);
      if (isMissing(member)) {
        missing.add(new Member(part, member.object()));
      } else {
        member.object().read(part, byPosition ? Integer.toString(k + 1) : member.name());
      }
    }
    if (!missing.isEmpty()) {
      reading.log.warn(
          "%s: snapshots that are missing (NA, NULL or empty) are left out: %s%s",
          file.place(),
          names(missing),
          byPosition && reading.options.texts(Option.TIMES).isEmpty()
              ? "; the others keep their positions in the list as times"
              : "");
    }
  }

  private static boolean isMissing(Member member) {
    return member.object().kind() == Kind.MISSING;
  }

  private static boolean isSeries(StoredObject object) {
    return object.kind() == Kind.SERIES
        || object.members().stream().filter(member -> !isMissing(member)).count() >= 3;
  }

  private void collect(String path, StoredObject object, List<Member> candidates) {
    if (object.kind() == Kind.LIST && (signals || !alike(object.members()))) {
      collectMembers(path.isEmpty() ? "" : path + "$", object, candidates);
    } else if (object.kind() != Kind.OTHER && object.kind() != Kind.MISSING) {
      candidates.add(new Member(path, object));
    }
  }

  private void collectMembers(String prefix, StoredObject list, List<Member> candidates) {
    List<Member> members = list.members();
    for (int k = 0; k < members.size(); k++) {
      collect(prefix + step(members.get(k), k), members.get(k).object(), candidates);
    }
  }

  /**
   * Tells whether all members are snapshots, with gaps if there are several, or all are tables with
   * the same columns.
   */
  private static boolean alike(List<Member> members) {
    List<StoredObject> all = members.stream().map(Member::object).toList();
    long snapshots = all.stream().filter(object -> object.kind() == Kind.SNAPSHOT).count();
    long gaps = snapshots < 2 ? 0 : members.stream().filter(ObjectChoice::isMissing).count();
    Predicate<StoredObject> likeFirstTable =
        object -> object.kind() == Kind.TABLE && object.columns().equals(all.get(0).columns());
    return !all.isEmpty()
        && (snapshots + gaps == all.size() || all.stream().allMatch(likeFirstTable));
  }

  /** Follows a path; a name may itself hold $ or a point, so whole names are tried first. */
  private static Optional<StoredObject> find(StoredObject list, String path) {
    List<Member> members = list.members();
    Optional<StoredObject> deeper = Optional.empty();
    for (int k = 0; k < members.size(); k++) {
      String step = step(members.get(k), k);
      if (step.equals(path)) {
        return Optional.of(members.get(k).object());
      }
      if (deeper.isEmpty() && (path.startsWith(step + "$") || path.startsWith(step + "."))) {
        deeper = find(members.get(k).object(), path.substring(step.length() + 1));
      }
    }
    return deeper;
  }

  private static String step(Member member, int index) {
    return member.name().isEmpty() ? Integer.toString(index + 1) : member.name();
  }

  private static String names(List<Member> members) {
    int more = members.size() - LISTED;
    return members.stream()
        .limit(LISTED)
        .map(member -> member.name().isEmpty() ? "one object without a name" : member.name())
        .collect(
            Collectors.joining(
                ", ", "", more > 0 ? " and " + Numbers.grouped(more) + " more" : ""));
  }
}
