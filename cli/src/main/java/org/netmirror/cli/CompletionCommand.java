package org.netmirror.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Prints a completion script for bash and zsh: eval \"$(netmirror completion)\".")
final class CompletionCommand extends Subcommand {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Override
  void run() {
    main().out.print(AutoComplete.bash("netmirror", requireNonNull(spec).root().commandLine()));
  }
}
