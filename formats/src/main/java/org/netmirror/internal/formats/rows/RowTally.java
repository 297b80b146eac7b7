package org.netmirror.internal.formats.rows;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.netmirror.internal.formats.columns.Header;
import org.netmirror.internal.formats.columns.Layout;
import org.netmirror.internal.formats.columns.Role;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.options.Choice;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Phrase;

/** What the rows of an edge list held beside edges, and how the user is told of it. */
final class RowTally {
  private static final int FEW_COMMENTS = 5;

  final NumberColumn times;
  final NumberColumn weights;

  /** The roles whose cells were blank in rows that were passed over. */
  final Set<Role> blankRoles = EnumSet.noneOf(Role.class);

  long read;
  long filtered;
  long comments;
  long blanks;
  long unobserved;
  long outside;
  long zeros;
  long negatives;
  boolean weightsVary;

  /** Whether a row started like a comment. */
  boolean marked;

  RowTally(NumberColumn.Mark decimal) {
    times = new NumberColumn("time", decimal);
    weights = new NumberColumn("weight", decimal);
  }

  /** Adds the tallies of a file's pieces, and tells whether their decimal marks agree. */
  boolean addAll(List<RowTally> pieces) {
    boolean agree = true;
    for (RowTally piece : pieces) {
      read += piece.read;
      filtered += piece.filtered;
      comments += piece.comments;
      blanks += piece.blanks;
      blankRoles.addAll(piece.blankRoles);
      unobserved += piece.unobserved;
      outside += piece.outside;
      zeros += piece.zeros;
      negatives += piece.negatives;
      weightsVary |= piece.weightsVary;
      marked |= piece.marked;
      agree = times.join(piece.times);
      agree &= weights.join(piece.weights);
    }
    return agree;
  }

  void report(Layout layout, ReadContext reading) {
    ReadingLog log = reading.log;
    boolean weighted = reading.options.isOn(Option.WEIGHTED);
    if (marked) {
      log.warn(
          "lines that start with # or %% and look like rows were read as rows, with that sign in"
              + " the id; put a space after the sign to make a comment");
    }
    Sample sample = layout.sample();
    Phrase separated =
        dialect ->
            sample.headed() || sample.file().place().isFrameIn(dialect)
                ? ""
                : " separated by " + sample.separator().plural();
    String roles = Layout.spell(layout.columns());
    log.note(
        "edge list%s; columns %s",
        separated, new Choice(Option.COLUMNS, roles, Message.plain(roles)));
    if (List.of(times.finish(), weights.finish()).contains(true)) {
      log.note("numbers have decimal commas");
    }
    if (layout.twoMode()) {
      log.note(
          "two-mode: sources and targets are different vertices, and a target is named '%sID'",
          VertexIds.SECOND_MODE);
    }
    boolean namedHeader =
        Header.common(sample).isPresent() || reading.options.text(Option.COLUMNS).contains("=");
    for (Sample.Row row : sample.rows()) {
      if (!row.marked() && row.line() <= layout.afterLine() - (namedHeader ? 1 : 0)) {
        log.note("skipped line %s as a title or header: %s", row.line(), row.quoted());
      }
    }
    if (weighted && layout.column(Role.WEIGHT) < 0) {
      log.note("no weight column: a weight is the number of rows");
    }
    if (!weighted && weightsVary) {
      log.note("weights are ignored; %s uses them", Option.WEIGHTED);
    }
    if (!weighted && negatives > 0) {
      log.warn("rows with a negative weight count as edges; %s keeps their sign", Option.WEIGHTED);
    }
    log.count("rows read: #", read);
    log.count("comment lines skipped: #", comments);
    if (comments > sample.comments().size() + FEW_COMMENTS) {
      log.warn(
          "many comment lines stand between the rows, and were skipped; if they name a time or a"
              + " vertex, put that in a column");
    }
    log.count(Message.of("rows dropped by %s: #", Option.WHERE), filtered);
    log.drop("rows dropped for a blank cell: #", blanks);
    for (Role role : blankRoles) {
      // Even one may be a sign of shifted columns.
      log.warn("rows with a blank cell for the %s were passed over", role.key());
    }
    log.drop(Message.of("rows dropped for a value of %s: #", Option.MISSING), unobserved);
    log.countOutside("rows", outside);
    log.drop("rows dropped for a weight of zero: #", zeros);
  }
}
