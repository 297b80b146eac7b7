package org.netmirror.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.catalog.Kind;
import org.netmirror.internal.catalog.PluginType;
import org.netmirror.internal.catalog.Specs;
import org.netmirror.internal.catalog.Wiring;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "plugins", description = "Lists the models and methods, or the parameters of one.")
final class PluginsCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description = "A plugin, or a kind such as localizer.")
  private @Nullable String name;

  @Option(names = "--json", order = 1, description = "Prints JSON.")
  private boolean json;

  @Override
  void run() {
    List<PluginType> all = Wiring.get(Catalog.class).all();
    List<PluginType> chosen =
        all.stream()
            .filter(
                type -> name == null || name.equals(type.name()) || name.equals(type.kind().key()))
            .toList();
    if (name != null && chosen.isEmpty()) {
      throw new BadInputException(
          Spelling.unknown("plugin", name, all.stream().map(PluginType::name).toList()));
    }
    main()
        .out
        .print(
            json
                ? Json.pretty(chosen.stream().map(PluginsCommand::tree).toList())
                : name == null
                    ? overview(all)
                    : chosen.stream()
                        .map(PluginsCommand::details)
                        .collect(Collectors.joining("\n")));
  }

  private static String overview(List<PluginType> types) {
    StringBuilder text = new StringBuilder();
    Kind kind = null;
    for (PluginType type : types) {
      if (type.kind() != kind) {
        kind = type.kind();
        text.append(kind.key())
            .append(kind.defaultName().map(chosen -> " (default: " + chosen + ")").orElse(""))
            .append('\n');
      }
      text.append(
          String.format("  %-18s %s\n", type.name(), Summary.wrap(type.info().summary(), 21)));
    }
    return text + "\n'netmirror plugins NAME' shows the parameters of one.\n";
  }

  private static String details(PluginType type) {
    StringBuilder text =
        new StringBuilder(
                Summary.wrap(
                    type.name() + " (" + type.kind().key() + "): " + type.info().summary(), 0))
            .append('\n');
    for (PluginType.Described parameter : type.parameters()) {
      text.append(
          String.format(
              "  %s=%s  (%s)\n      %s\n",
              parameter.name(),
              Specs.valueText(parameter.defaultValue()),
              parameter.type(),
              Summary.wrap(parameter.description(), 6)));
    }
    return text
        + (type.info().citation().isEmpty()
            ? ""
            : "  Source: " + Summary.wrap(type.info().citation(), 10) + "\n");
  }

  private static Map<String, Object> tree(PluginType type) {
    return Json.object(
        "name",
        type.name(),
        "kind",
        type.kind().key(),
        "summary",
        type.info().summary(),
        "citation",
        type.info().citation(),
        "parameters",
        type.parameters().stream()
            .map(
                parameter ->
                    Json.object(
                        "name",
                        parameter.name(),
                        "type",
                        parameter.type(),
                        "default",
                        parameter.defaultValue(),
                        "description",
                        parameter.description()))
            .toList());
  }
}
