package org.netmirror.internal.formats.matlab;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.ArrayEntries;
import org.netmirror.internal.formats.snapshots.ArrayShape;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.ObjectChoice;
import org.netmirror.internal.formats.snapshots.StoredObject;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.words.Refusal;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** A variable of a MATLAB file, or a cell or field of one. */
record MatVariable(Array array, InputFile file, Intake intake) implements StoredObject {
  static void readFile(InputFile file, Intake intake) throws IOException {
    byte[] bytes = MatBytes.read(file);
    try (Source source = Sources.wrap(bytes);
        MatFile content = Mat5.newReader(source).disableSubsystemProcessing().readMat()) {
      List<Member> variables = new ArrayList<>();
      for (MatFile.Entry entry : content.getEntries()) {
        variables.add(new Member(entry.getName(), new MatVariable(entry.getValue(), file, intake)));
      }
      new ObjectChoice(file, intake, "MATLAB data").read(new Group(variables), true);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library meets damage with any kind of exception, also while entries are fetched.
      throw new Refusal(
          e, "%s: the MATLAB file is damaged; save it again with save(name, '-v7')", file.place());
    }
  }

  @Override
  public Kind kind() {
    if (array instanceof Cell || array instanceof Struct) {
      return Kind.LIST;
    }
    if (!(array instanceof Matrix)) {
      return Kind.OTHER;
    }
    return shape().entries() == 0 ? Kind.MISSING : shape().kind(intake.reading().options);
  }

  private ArrayShape shape() {
    return ArrayShape.of(Arrays.stream(array.getDimensions()).asLongStream().toArray());
  }

  @Override
  public List<Member> members() {
    if (array instanceof Cell cell) {
      return elements(k -> cell.get(k));
    }
    return array instanceof Struct struct
        ? struct.getFieldNames().stream()
            .map(name -> new Member(name, field(struct, name)))
            .toList()
        : List.of();
  }

  /** A field of an array of structs is the list of its values, as in {s.A}. */
  private StoredObject field(Struct struct, String name) {
    return struct.getNumElements() == 1
        ? new MatVariable(struct.get(name), file, intake)
        : new Group(elements(k -> struct.get(name, k)));
  }

  /** A grid of cells has no one order in time, so each of its rows is a list. */
  private List<Member> elements(IntFunction<Array> element) {
    List<Member> all =
        IntStream.range(0, array.getNumElements())
            .mapToObj(k -> new Member("", new MatVariable(element.apply(k), file, intake)))
            .toList();
    int rows = array.getNumRows();
    if (all.isEmpty() || rows == 1 || rows == all.size()) {
      return all;
    }
    List<Member> lists = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      IntStream places = IntStream.iterate(row, k -> k < all.size(), k -> k + rows);
      lists.add(new Member("", new Group(places.mapToObj(all::get).toList())));
    }
    return lists;
  }

  @Override
  public void read(String part, String label) {
    Matrix matrix = (Matrix) array;
    if (matrix.isComplex()) {
      throw file.error(part + " is complex; save its real part or its absolute value");
    }
    ArrayEntries entries = ArrayEntries.of(file, file.place().within(part), shape(), intake);
    if (matrix instanceof Sparse sparse) {
      int m = array.getNumRows();
      int n = array.getNumCols();
      sparse.forEach(
          (i, j, real, imaginary) ->
              entries.set(Objects.checkIndex(i, m), Objects.checkIndex(j, n), real));
    } else {
      for (int k = 0, count = Math.toIntExact((long) shape().entries()); k < count; k++) {
        entries.setAt(k, matrix.getDouble(k));
      }
    }
    entries.finish(label);
  }
}
