package org.netmirror.internal.formats.numpy;

import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.netmirror.internal.formats.snapshots.ArrayShape;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.ObjectChoice;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.StoredObject;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.internal.words.Spelling;

/** NumPy's .npz: a zip archive of arrays. */
record NpzFile(InputFile file, Intake intake, ZipFile zip) {

  static boolean holdsOnlyArrays(InputFile file) throws IOException {
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
      return zip.size() > 0 && zip.stream().allMatch(entry -> entry.getName().endsWith(".npy"));
    } catch (ZipException | IllegalArgumentException e) {
      // The reader of other archives reports the damage.
      return false;
    }
  }

  static void read(InputFile file, Intake intake) throws IOException {
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
      new NpzFile(file, intake, zip).readArchive();
    }
  }

  private void readArchive() throws IOException {
    ReadContext.declaredSnapshots(file, zip.size());
    if (zip.stream().mapToDouble(ZipEntry::getSize).map(Math::abs).sum() > (double) file.limit()) {
      throw Limits.grownPast(file.name(), file.limit(), "save it with numpy.savez");
    }
    if (has("format") && has("shape") && has("data")) {
      new SciPyMatrix(this, file).read(intake);
      return;
    }
    List<StoredObject.Member> arrays = new ArrayList<>();
    for (String name :
        zip.stream()
            .map(entry -> entry.getName().replaceFirst("\\.npy$", ""))
            .sorted(NaturalOrder::compare)
            .toList()) {
      try (DataInputStream in = open(name)) {
        ArrayShape shape = NpyHeader.read(file, in).arrayShape();
        Dense array = new Dense(this, name, shape.kind(intake.reading().options));
        arrays.add(new StoredObject.Member(name, array));
      }
    }
    // Names that differ only in their numbers, as arr_0 and arr_1 do, make a list.
    boolean numbered =
        arrays.stream().map(array -> array.name().replaceAll("\\d+", "0")).distinct().count() == 1;
    new ObjectChoice(file, intake, "NumPy archive").read(new StoredObject.Group(arrays), !numbered);
  }

  boolean has(String name) {
    return zip.getEntry(name + ".npy") != null;
  }

  /** Opens an array, for no more than its declared size. Its checksum is verified at the end. */
  DataInputStream open(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name + ".npy");
    if (entry == null) {
      throw file.error("the array " + Spelling.quote(name) + " is missing");
    }
    InputStream bounded =
        ByteStreams.limit(zip.getInputStream(entry), Math.max(0, entry.getSize()));
    return new DataInputStream(
        new BufferedInputStream(
            new CheckedInputStream(bounded, new CRC32()) {
              @Override
              public int read(byte[] bytes, int from, int length) throws IOException {
                int count = super.read(bytes, from, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                  throw file.error(
                      "the array " + Spelling.quote(name) + " is damaged: its checksum is wrong");
                }
                return count;
              }
            }));
  }

  private record Dense(NpzFile archive, String name, Kind kind) implements StoredObject {

    @Override
    public void read(String part, String label) throws IOException {
      try (DataInputStream in = archive.open(name)) {
        NumpyFile.read(archive.file, archive.file.place().within(name), label, in, archive.intake);
      }
    }
  }
}
