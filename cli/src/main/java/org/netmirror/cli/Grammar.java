package org.netmirror.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.options.Command;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.OptionType;
import org.netmirror.internal.options.Settings;
import org.netmirror.internal.text.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The tables of commands and options as a command line. */
final class Grammar {
  private Grammar() {}

  /** Describing a command takes time, so where the first word names one, only that is added. */
  static CommandLine of(String... args) {
    CommandSpec root =
        spec(
            "netmirror",
            "Finds when a time series of networks changed, and how.",
            Stream.of(Option.values())
                .filter(option -> option.commands.size() == Command.values().length)
                .toList(),
            null);
    List<Command> named =
        Stream.of(Command.values())
            .filter(command -> args.length > 0 && command.key().equals(args[0]))
            .toList();
    for (Command command :
        named.isEmpty()
            ? Stream.of(Command.values()).filter(each -> !each.hidden()).toList()
            : named) {
      root.addSubcommand(command.key(), spec(command));
    }
    return new CommandLine(root).setExpandAtFiles(false).setUsageHelpWidth(100);
  }

  /** Returns the options that were given, before the command's name or after it. */
  static Settings options(List<ParseResult> levels) {
    Settings options = Settings.NONE;
    for (ParseResult level : levels) {
      for (OptionSpec given : level.matchedOptionsSet()) {
        Object value = given.getValue();
        if (given.userObject() instanceof Option option && !Boolean.FALSE.equals(value)) {
          Stream<?> values =
              value instanceof List<?> list
                  ? Stream.concat(options.texts(option).stream(), list.stream())
                  : Stream.of(value);
          options = options.with(option, values.map(Object::toString).toList());
        }
      }
    }
    return options;
  }

  private static CommandSpec spec(Command command) {
    List<Option> options = Option.of(command);
    CommandSpec spec = spec(command.key(), command.summary, options, command);
    Command.Operand operand = command.operand;
    if (operand != null) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(operand.label())
              .arity(operand.arity())
              .required(operand.arity().startsWith("1"))
              .index(operand.arity().endsWith("*") ? "*" : "0")
              .type(List.class)
              .auxiliaryTypes(command == Command.PLUGINS ? String.class : Path.class)
              .description(operand.help())
              .build());
    }
    List<String> footer = new ArrayList<>();
    if (options.stream().anyMatch(option -> option.label.equals("SPEC"))) {
      footer.add(
          "%nA SPEC is a plugin's name, or name:key=value,key=value. 'netmirror plugins' lists"
              + " them.");
    }
    if (!command.examples.isEmpty()) {
      footer.add(command.examples.size() == 1 ? "%nExample:" : "%nExamples:");
      command.examples.forEach(words -> footer.add("  netmirror " + command.key() + " " + words));
    }
    spec.usageMessage().footer(footer.toArray(String[]::new));
    return spec;
  }

  private static CommandSpec spec(
      String name, String summary, List<Option> options, @Nullable Command command) {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(command).name(name);
    spec.usageMessage().description(summary).sortOptions(false);
    options.forEach(option -> spec.addOption(spec(option)));
    return spec.versionProvider(() -> new String[] {"netmirror " + Provenance.version()})
        .mixinStandardHelpOptions(true);
  }

  private static OptionSpec spec(Option option) {
    OptionType type = option.type;
    OptionSpec.Builder spec =
        OptionSpec.builder("--" + option.key())
            .userObject(option)
            .description(
                option.help.replace("%", "%%")
                    + (type.count == OptionType.Count.REPEATED ? " May be repeated." : "")
                    + (option.usual.isEmpty() ? "" : " Default: " + option.usual + "."));
    if (type == OptionType.SWITCH) {
      return spec.type(boolean.class).build();
    }
    // Completion offers files for a path.
    Class<?> each =
        EnumSet.of(OptionType.PATH, OptionType.PATHS, OptionType.TABLE).contains(type)
            ? Path.class
            : String.class;
    return spec.paramLabel(option.label)
        .type(type.count == OptionType.Count.ONE ? each : List.class)
        .auxiliaryTypes(each)
        .splitRegex(type.count == OptionType.Count.LIST ? "," : "")
        .completionCandidates(option.choices().isEmpty() ? null : option.choices())
        .build();
  }
}
