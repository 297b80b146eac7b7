package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.netmirror.internal.words.FileErrors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * A hash of the code that a class can reach: its own bytecode, and that of the classes that it
 * names in turn. So it changes with a plugin's code and not with its neighbours in a jar, its
 * comments, or the time of the build.
 *
 * <p>A library in a jar of its own counts as a whole, and so do the other files of a plugin's jar.
 */
final class CodeIdentity {
  private static final String OWN = "org/netmirror/";

  /** The Spark jar moves its libraries here, which is no change of code. */
  private static final Pattern MOVED = Pattern.compile("org[./]netmirror[./]shaded[./]");

  private record Parsed(String hash, Set<String> named) {}

  private final Map<String, Parsed> parsed = new HashMap<>();
  private final Map<List<Object>, String> ofJars = new HashMap<>();
  private final Map<Class<?>, String> known = new HashMap<>();

  String of(Class<?> type) {
    return known.computeIfAbsent(type, this::compute);
  }

  private String compute(Class<?> type) {
    ClassLoader loader = requireNonNull(type.getClassLoader());
    String start = type.getName().replace('.', '/');
    boolean builtIn = start.startsWith(OWN);
    Optional<Path> home =
        Optional.ofNullable(loader.getResource(start + ".class")).flatMap(CodeIdentity::jarOf);
    Set<String> parts = new TreeSet<>();
    Set<String> seen = new HashSet<>(Set.of(start));
    for (Deque<String> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      String name = open.pop();
      URL url =
          name.startsWith("java/") || (builtIn && !name.startsWith(OWN))
              ? null
              : loader.getResource(name + ".class");
      if (url == null || url.getProtocol().equals("jrt") || name.startsWith("org/jspecify/")) {
        continue;
      }
      Optional<Path> jar = jarOf(url);
      if (jar.isPresent() && !jar.equals(home) && !name.startsWith(OWN)) {
        parts.add(entries(jar.get(), true));
      } else {
        Parsed code = parsed.computeIfAbsent(url.toString(), unused -> parse(url));
        parts.add(code.hash);
        // What netmirror's own classes use of libraries goes with its version.
        code.named.stream()
            .filter(other -> (!name.startsWith(OWN) || other.startsWith(OWN)) && seen.add(other))
            .forEach(open::push);
      }
    }
    home.filter(jar -> !builtIn).ifPresent(jar -> parts.add(entries(jar, false)));
    return Keys.hash(parts);
  }

  private static Parsed parse(URL url) {
    byte[] bytes;
    try {
      var connection = url.openConnection();
      // A cached jar would hide a rebuild from a JVM that runs several studies.
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        bytes = in.readAllBytes();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + url + ": " + FileErrors.reason(e), e);
    }
    Set<String> named = new HashSet<>();
    ClassWriter canonical = new ClassWriter(0);
    Remapper remapper =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            String plain = MOVED.matcher(name).replaceAll("");
            named.add(plain);
            return plain;
          }
        };
    // The reader refuses the version of a newer JDK, whose classes it could read as well.
    bytes[6] = 0;
    bytes[7] = (byte) Opcodes.V17;
    new ClassReader(bytes)
        .accept(
            new ClassRemapper(canonical, remapper),
            ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return new Parsed(Hashing.sha256().hashBytes(canonical.toByteArray()).toString(), named);
  }

  /** Hashes the names and checksums of a jar's files. */
  private String entries(Path jar, boolean withClasses) {
    return ofJars.computeIfAbsent(List.of(jar, withClasses), unused -> hash(jar, withClasses));
  }

  private static String hash(Path jar, boolean withClasses) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return Keys.hash(
          zip.stream()
              .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/"))
              .filter(entry -> withClasses || !entry.getName().endsWith(".class"))
              .map(entry -> entry.getName() + entry.getCrc())
              .sorted()
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + jar + ": " + FileErrors.reason(e), e);
    }
  }

  private static Optional<Path> jarOf(URL url) {
    try {
      return url.getProtocol().equals("jar")
              && url.openConnection() instanceof JarURLConnection jar
              && jar.getJarFileURL().getProtocol().equals("file")
          ? Optional.of(Path.of(jar.getJarFileURL().toURI()))
          : Optional.empty();
    } catch (IOException | URISyntaxException e) {
      return Optional.empty();
    }
  }
}
