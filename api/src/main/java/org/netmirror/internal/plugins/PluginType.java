package org.netmirror.internal.plugins;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Stage;
import org.netmirror.internal.words.Problems;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.PluginInfo;

/** A plugin's record class, read by reflection: its name, kind, input and parameters. */
public final class PluginType {
  private static final ClassValue<PluginType> KNOWN =
      new ClassValue<>() {
        @Override
        protected PluginType computeValue(Class<?> type) {
          return new PluginType(type.asSubclass(Plugin.class));
        }
      };

  private final Class<? extends Plugin> type;
  private final PluginInfo info;
  private final List<RecordComponent> components;
  private final Plugin defaults;
  private final Kind kind;
  private final Class<?> input;

  /** A parameter as {@code netmirror plugins} shows it. */
  public record Described(String name, String type, Object defaultValue, String description) {}

  private PluginType(Class<? extends Plugin> type) {
    PluginInfo annotation = type.getAnnotation(PluginInfo.class);
    if (!type.isRecord() || annotation == null) {
      throw new BadInputException(type.getName() + " must be a record with a @PluginInfo");
    }
    if (!annotation.name().matches("[a-z0-9]+(-[a-z0-9]+)*")) {
      throw new BadInputException(
          "the name "
              + Spelling.quote(annotation.name())
              + " must be lower-case words joined by hyphens");
    }
    this.type = type;
    this.info = annotation;
    this.components =
        Stream.of(type.getRecordComponents())
            .filter(component -> !Injected.class.isAssignableFrom(component.getType()))
            .toList();
    components.forEach(ParameterType::of);
    this.defaults = construct(type, new Class<?>[0], new Object[0]);
    this.kind = Kind.of(defaults);
    this.input = inputOf(type, kind);
  }

  /** Returns the type of a plugin. */
  public static PluginType of(Plugin plugin) {
    return KNOWN.get(plugin.getClass());
  }

  /** Returns the name that users type. */
  public String name() {
    return info.name();
  }

  /** Returns the summary and citation. */
  public PluginInfo info() {
    return info;
  }

  /** Returns the kind. */
  public Kind kind() {
    return kind;
  }

  /** Returns the stage that the plugin takes. */
  public Class<?> input() {
    return input;
  }

  /** Returns the plugin with all its defaults. */
  public Plugin defaults() {
    return defaults;
  }

  /** Returns the jar or folder that the plugin came from. */
  public String origin() {
    return Discovery.origin(type);
  }

  /** Tells whether the plugin is one of netmirror's own. */
  public boolean builtIn() {
    return type.getName().startsWith("org.netmirror.");
  }

  /** Returns the names of the parameters. */
  public List<String> parameterNames() {
    return components.stream().map(RecordComponent::getName).toList();
  }

  /** Returns the parameters with their defaults and descriptions. */
  public List<Described> parameters() {
    return components.stream().map(this::describe).toList();
  }

  private Described describe(RecordComponent component) {
    Parameter description = component.getAnnotation(Parameter.class);
    return new Described(
        component.getName(),
        ParameterType.of(component).describe(component.getGenericType()),
        Specs.plain(read(defaults, component)),
        description == null ? "" : description.value());
  }

  /** Returns a plugin's parameters by name. */
  public Map<String, @Nullable Object> values(Plugin plugin) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    components.forEach(component -> values.put(component.getName(), read(plugin, component)));
    return values;
  }

  /** Returns a plugin with the values that a user wrote, or reports all that is wrong with them. */
  Plugin with(Plugin base, Map<String, Object> written, PluginSource nested) {
    Problems problems = new Problems();
    List<String> names = parameterNames();
    // What is injected stands after the parameters, and is kept.
    RecordComponent[] all = type.getRecordComponents();
    @Nullable Object[] arguments = Stream.of(all).map(component -> read(base, component)).toArray();
    written.forEach(
        (key, value) -> {
          int i = names.indexOf(key);
          if (i < 0) {
            problems.add(name(), Spelling.unknown("parameter", key, names));
          } else {
            RecordComponent component = components.get(i);
            ParameterType reader = ParameterType.of(component);
            problems.attempt(
                name() + ": " + key,
                () -> arguments[i] = reader.read(component.getGenericType(), value, nested));
          }
        });
    Class<?>[] types = Stream.of(all).map(RecordComponent::getType).toArray(Class<?>[]::new);
    Optional<Plugin> plugin = problems.attempt(name(), () -> construct(type, types, arguments));
    problems.verify();
    return plugin.orElseThrow();
  }

  private static Plugin construct(
      Class<? extends Plugin> type, Class<?>[] types, @Nullable Object[] arguments) {
    try {
      return type.getConstructor(types).newInstance(arguments);
    } catch (InvocationTargetException e) {
      Throwable cause = e.getTargetException();
      throw new BadInputException(
          cause instanceof IllegalArgumentException
              ? String.valueOf(cause.getMessage())
              : cause.toString(),
          e);
    } catch (ReflectiveOperationException e) {
      throw new BadInputException(
          type.getName()
              + " must be public, with a public constructor without arguments that gives its"
              + " defaults",
          e);
    }
  }

  private static @Nullable Object read(Plugin plugin, RecordComponent component) {
    try {
      return component.getAccessor().invoke(plugin);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + component, e);
    }
  }

  /**
   * Guava's resolver is slow to start, so it serves only where the kind is not implemented
   * directly.
   */
  private static Type argumentOf(Class<?> type, Class<?> kind) {
    for (Type direct : type.getGenericInterfaces()) {
      if (direct instanceof ParameterizedType generic
          && generic.getRawType() instanceof Class<?> raw
          && (raw == kind || raw.getEnclosingClass() == kind)) {
        return generic.getActualTypeArguments()[0];
      }
    }
    return TypeToken.of(type).resolveType(kind.getTypeParameters()[0]).getType();
  }

  private static Class<?> inputOf(Class<? extends Plugin> type, Kind kind) {
    if (kind.type().getTypeParameters().length == 0) {
      return kind == Kind.REDUCER ? DissimilarityMatrix.class : NetworkSeries.class;
    }
    List<Class<?>> allowed =
        kind == Kind.DISSIMILARITY
            ? List.of(NetworkSeries.class, EmbeddedSeries.class)
            : List.of(Stage.class.getPermittedSubclasses());
    if (argumentOf(type, kind.type()) instanceof Class<?> stage && allowed.contains(stage)) {
      return stage;
    }
    throw new BadInputException(
        type.getName()
            + " must name what it takes as its type argument, one of "
            + allowed.stream().map(Class::getSimpleName).toList());
  }
}
