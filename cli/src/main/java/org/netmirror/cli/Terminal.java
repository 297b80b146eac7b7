package org.netmirror.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Spelling;

/** Whoever called a command, and is answered. The engine stands in for it towards R and Python. */
class Terminal {

  final PrintWriter out;
  final PrintWriter err;

  /** The call, as the provenance records it. */
  final @Nullable String command;

  final Dialect dialect;

  /** Whether errors come with their stack traces. */
  boolean verbose;

  Terminal(PrintWriter out, PrintWriter err, @Nullable String command, Dialect dialect) {

    this.out = out;
    this.err = err;
    this.command = command;
    this.dialect = dialect;
  }

  void warn(String text) {
    err.println("warning: " + Spelling.inertLines(text));
  }

  void error(String text) {
    text.lines().forEach(line -> err.println("error: " + Spelling.inert(line)));
  }

  void trace(Throwable failure) {
    failure.printStackTrace(err);
  }

  /** Hears that a folder holds the command's result, while no other run can replace it. */
  void saved(Path folder, List<String> notes) throws IOException {}
}
