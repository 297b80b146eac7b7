package org.netmirror.internal.download;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Spelling;

/**
 * A file known by its address and checksum.
 *
 * @param name what the reader takes it to be called, since names give times
 */
public record RemoteFile(URI url, String sha256, String name) {
  private static final List<String> KEYS = List.of("url", "sha256", "name");

  /** Reads {@code {url: ..., sha256: ...}}, with a {@code name} if the address lacks a good one. */
  public static RemoteFile of(Map<?, ?> written) {
    for (Object key : written.keySet()) {
      if (!KEYS.contains(key.toString())) {
        throw new BadInputException(Spelling.unknown("key", key.toString(), KEYS));
      }
    }
    URI url = address(Objects.toString(written.get("url"), ""));
    String sha256 = Objects.toString(written.get("sha256"), "").toLowerCase(Locale.ROOT);
    if (!sha256.matches("[0-9a-f]{64}")) {
      throw new BadInputException(
          url + " needs its sha256: the 64 hexadecimal digits that 'sha256sum FILE' prints");
    }
    String name =
        Objects.toString(
            written.get("name"), url.getPath().substring(url.getPath().lastIndexOf('/') + 1));
    if (!name.matches("[^/\\\\:\\p{Cc}]{1,200}") || name.matches("\\.+")) {
      throw new BadInputException(
          url + ": " + Spelling.quote(name) + " is no file name; give one, as in name: edges.csv");
    }
    return new RemoteFile(url, sha256, name);
  }

  static boolean isWeb(URI url) {
    return String.valueOf(url.getScheme()).matches("(?i)https?")
        && url.getHost() != null
        && url.getPort() <= 0xffff;
  }

  private static URI address(String text) {
    String expected = "expected a url that starts with https:// or http://, found ";
    try {
      URI url = new URI(text);
      if (!isWeb(url)) {
        throw new BadInputException(expected + Spelling.quote(text));
      }
      return url;
    } catch (URISyntaxException e) {
      throw new BadInputException(
          expected + Spelling.quote(text) + (text.contains(" ") ? "; write a space as %20" : ""),
          e);
    }
  }
}
