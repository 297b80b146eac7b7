package org.netmirror.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.netmirror.internal.wiring.Invocation;
import org.netmirror.internal.words.Dialect;

/** Whoever called a command, and is answered. The engine stands in for it towards R and Python. */
class Terminal {

  final PrintWriter out;
  final PrintWriter err;
  final Invocation invocation;

  /** Whether errors come with their stack traces. */
  boolean verbose;

  Terminal(PrintWriter out, PrintWriter err, Invocation invocation) {

    this.out = out;
    this.err = err;
    this.invocation = invocation;
  }

  final Dialect dialect() {
    return invocation.dialect();
  }

  void warn(String text) {
    err.println("warning: " + text);
  }

  void error(String text) {
    text.lines().forEach(line -> err.println("error: " + line));
  }

  void trace(Throwable failure) {
    failure.printStackTrace(err);
  }

  /** Hears that a folder holds the command's result, while no other run can replace it. */
  void saved(Path folder) throws IOException {}
}
