package org.netmirror.internal.download;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Numbers;
import org.netmirror.data.Progress;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Worded;

/** The download of one file. It appears at its place whole and checked, or not at all. */
record Transfer(RemoteFile file, Progress progress) {
  private static final int PATIENCE_SECONDS = 60;
  private static final int MOST_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  /** Fetches the file to a place inside the cache. */
  void save(Path cache, Path target) {
    // Runs that share a cache may fetch the same file at once.
    Path partial = cache.resolve(UUID.randomUUID() + ".partial");
    partial.toFile().deleteOnExit();
    try {
      makeFolder(cache);
      String found;
      try (OutputStream out = Files.newOutputStream(partial)) {
        found = receive(out);
      }
      if (!found.equals(file.sha256())) {
        throw new Refusal(
            "%s has the wrong checksum: the study expects the sha256 %s, and what came has %s."
                + " The file has changed or was damaged on the way; nothing was kept",
            file.url(), file.sha256(), found);
      }
      makeFolder(target.resolveSibling(""));
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new CacheFailure(
          Message.of(
              "cannot write in the cache %s: %s; %s names another folder",
              cache, FileErrors.reason(e), Option.CACHE),
          e);
    } finally {
      partial.toFile().delete();
    }
  }

  private static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  /** Copies the body and returns its SHA-256. An IOException is one of writing. */
  private String receive(OutputStream out) throws IOException {
    HttpURLConnection connection = connect();
    try {
      long length = connection.getContentLengthLong();
      Hasher hasher = Hashing.sha256().newHasher();
      byte[] block = new byte[1 << 16];
      long done = 0;
      for (int count = read(connection, block, done);
          count >= 0;
          count = read(connection, block, done)) {
        out.write(block, 0, count);
        hasher.putBytes(block, 0, count);
        done += count;
        progress.update("downloading " + file.name() + " (KB)", done >> 10, length >> 10);
      }
      return hasher.hash().toString();
    } finally {
      connection.disconnect();
    }
  }

  private int read(HttpURLConnection connection, byte[] block, long done) {
    try {
      InputStream body = connection.getInputStream();
      int count = body.read(block);
      if (count < 0 && done < connection.getContentLengthLong()) {
        throw new EOFException();
      }
      return count;
    } catch (IOException e) {
      throw refusal(
          "the transfer broke off after " + Numbers.count(done, "byte") + ": " + reason(e), e);
    }
  }

  /** Follows redirects itself, since Java would not go from http to https. */
  private HttpURLConnection connect() {
    URI url = file.url();
    try {
      for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        HttpURLConnection connection = (HttpURLConnection) url.toURL().openConnection();
        connection.setConnectTimeout(1000 * PATIENCE_SECONDS);
        connection.setReadTimeout(1000 * PATIENCE_SECONDS);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("User-Agent", "netmirror");
        connection.setRequestProperty("Accept", "*/*");
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
          return connection;
        }
        String next = connection.getHeaderField("Location");
        connection.disconnect();
        if (!REDIRECTS.contains(status) || next == null) {
          throw refusal("the server answers with the status " + status, null);
        }
        url = redirected(url, next);
      }
    } catch (IOException e) {
      throw refusal(reason(e), e);
    }
    throw refusal("the server redirects without end", null);
  }

  private URI redirected(URI from, String location) {
    String problem = "the server redirects to something that is no web address";
    URI next;
    try {
      next = from.resolve(location);
    } catch (IllegalArgumentException e) {
      throw refusal(problem, e);
    }
    if (!RemoteFile.isWeb(next)) {
      throw refusal(problem, null);
    }
    return next;
  }

  private Refusal refusal(String reason, @Nullable Exception cause) {
    Refusal refusal =
        new Refusal(
            "cannot download %s: %s. Nothing of it was kept; try again, or get the file another way"
                + " and give its folder as %s",
            file.url(), reason, Option.DATA_PATH);
    refusal.initCause(cause);
    return refusal;
  }

  private static final class CacheFailure extends UncheckedIOException implements Worded {
    private static final long serialVersionUID = 1L;
    private final transient Message message;

    CacheFailure(Message message, IOException cause) {
      super(message.toString(), cause);
      this.message = message;
    }

    @Override
    public Message message() {
      return message;
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof UnknownHostException) {
      return "the host is unknown, or there is no network";
    }
    if (failure instanceof ConnectException) {
      return "no connection to the server (" + failure.getMessage() + ")";
    }
    return failure instanceof SocketTimeoutException
        ? "no answer for " + PATIENCE_SECONDS + " seconds"
        : FileErrors.reason(failure);
  }
}
