package org.netmirror.internal.formats.snapshots;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/**
 * Takes the entries of a numeric array of any format, and makes them snapshots or, under --signals,
 * readings.
 */
public abstract class ArrayEntries {
  /** Ends the refusal of a matrix that is not square. */
  static final Message SIGNALS_HINT =
      Message.of(
          "if it has a column for each vertex and a row for each reading, %s reads it",
          Option.SIGNALS.with("correlation"));

  private ArrayEntries() {}

  /** Starts an array of zeros, or refuses it from its shape. */
  public static ArrayEntries of(InputFile file, Place origin, ArrayShape shape, Intake intake) {
    return of(file, origin, shape, UnaryOperator.identity(), intake);
  }

  /**
   * Starts an array whose names of vertices need mending, once it is known which axes those are.
   */
  public static ArrayEntries of(
      InputFile file,
      Place origin,
      ArrayShape shape,
      UnaryOperator<List<String>> vertexNames,
      Intake intake) {
    boolean signals = intake.reading().options.ofSignals();
    if (shape.rank() < 2 || shape.rank() > (signals ? 2 : 4)) {
      String axes = shape.rank() == 1 ? "1 axis" : shape.rank() + " axes";
      Message wanted =
          signals
              ? Message.of(
                  "%s reads a matrix, with a column for each vertex and a row for each reading",
                  Option.SIGNALS)
              : Message.of("must have the shape (n, n) or (m, n, n), or a fourth axis for layers");
      throw new Refusal(origin, "the array has %s, but %s", axes, wanted);
    }
    if (shape.sizes().stream().anyMatch(size -> size < 1)) {
      throw new Refusal("%s: the array is %s, and so has no entries", origin, shape);
    }
    return signals
        ? new Signals(origin, shape, vertexNames, intake)
        : new Snapshots(file, origin, shape, vertexNames, intake);
  }

  /** Takes the entry that stands at this position in the file, counted from 0. */
  public abstract void setAt(long position, double value);

  /** Takes an entry of a matrix. Entries at one place add up. */
  public abstract void set(int row, int column, double value);

  /** Takes an entry of a matrix from a field of text. */
  public abstract void set(int row, int column, Rows rows, int field, NumberColumn numbers);

  /** Hands the array over. Its label may be its time, if it is one snapshot. */
  public abstract void finish(String label);

  /** One axis, as a part of a position. */
  private record Index(long stride, long size) {
    Index(ArrayShape shape, int axis) {
      this(shape.stride(axis), shape.size(axis));
    }

    int at(long position) {
      return size == 1 ? 0 : (int) (position / stride % size);
    }
  }

  private static final class Signals extends ArrayEntries {
    private final Intake intake;
    private final Readings readings;
    private final Index rowIndex;
    private final Index columnIndex;

    Signals(
        Place origin, ArrayShape shape, UnaryOperator<List<String>> vertexNames, Intake intake) {
      this.intake = intake;
      Readings.requireRoom(origin, shape.size(0), shape.size(1));
      readings = new Readings(origin, vertexNames.apply(shape.names(1)));
      for (long row = 0; row < shape.size(0); row++) {
        readings.rows.add(new double[(int) shape.size(1)]);
      }
      readings.times.addAll(shape.names(0));
      rowIndex = new Index(shape, 0);
      columnIndex = new Index(shape, 1);
    }

    @Override
    public void setAt(long position, double value) {
      set(rowIndex.at(position), columnIndex.at(position), value);
    }

    @Override
    public void set(int row, int column, double value) {
      readings.rows.get(row)[column] += value;
    }

    @Override
    public void set(int row, int column, Rows rows, int field, NumberColumn numbers) {
      boolean absent = MatrixEntries.isNotAvailable(rows.text(field));
      set(row, column, absent ? Double.NaN : numbers.read(rows, field));
    }

    @Override
    public void finish(String label) {
      intake.add(readings);
    }
  }

  private static final class Snapshots extends ArrayEntries {
    private final InputFile file;
    private final Intake intake;
    private final ArrayAxes axes;
    private final List<MatrixSnapshot> matrices = new ArrayList<>();
    private final BitSet layers = new BitSet();
    private final Index source;
    private final Index target;
    private final Index time;
    private final Index layer;

    Snapshots(
        InputFile file,
        Place origin,
        ArrayShape shape,
        UnaryOperator<List<String>> vertexNames,
        Intake intake) {
      this.file = file;
      this.intake = intake;
      ReadContext reading = intake.reading();
      if (shape.rank() == 2 && shape.size(0) != shape.size(1)) {
        throw new Refusal(
            "%s: the matrix has %s and %s, but an adjacency matrix is square; %s",
            origin,
            Numbers.count(shape.size(0), "row"),
            Numbers.count(shape.size(1), "column"),
            SIGNALS_HINT);
      }
      axes = ArrayAxes.of(shape, origin, reading);
      source = new Index(shape, axes.source());
      target = new Index(shape, axes.target());
      time = new Index(shape, axes.time());
      layer = new Index(shape, axes.layer());
      int n = ReadContext.declaredVertices(file, source.size);
      int m = ReadContext.declaredSnapshots(file, time.size);
      if (axes.layer() < 0) {
        layers.set(0);
      } else {
        chooseLayers(shape.names(axes.layer()));
      }
      List<String> sources = vertexNames.apply(shape.names(axes.source()));
      List<String> targets = vertexNames.apply(shape.names(axes.target()));
      List<String> labels = shape.names(axes.time());
      for (int t = 0; t < m; t++) {
        Place place = origin.within(m > 1 ? "matrix " + (t + 1) : "");
        matrices.add(new MatrixSnapshot(place, n, sources, targets, reading));
        matrices.get(t).raw.label = labels.isEmpty() ? "" : labels.get(t);
      }
    }

    private void chooseLayers(List<String> names) {
      ReadContext.declared(file, layer.size, "layer");
      Map<Integer, String> numbered = new TreeMap<>();
      for (int k = 0; k < layer.size; k++) {
        boolean unnamed = names.isEmpty() || names.get(k).isEmpty();
        numbered.put(k + 1, unnamed ? Integer.toString(k + 1) : names.get(k));
      }
      intake.reading().layers.choose(file, numbered).forEach(number -> layers.set(number - 1));
      if (layers.cardinality() > 1) {
        intake.reading().entries.addUp();
      }
    }

    @Override
    public void setAt(long position, double value) {
      if (value != 0 && layers.get(layer.at(position))) {
        matrices.get(time.at(position)).set(source.at(position), target.at(position), value);
      }
    }

    @Override
    public void set(int row, int column, double value) {
      boolean plain = axes.source() == 0;
      matrices.get(0).set(plain ? row : column, plain ? column : row, value);
    }

    @Override
    public void set(int row, int column, Rows rows, int field, NumberColumn numbers) {
      boolean plain = axes.source() == 0;
      matrices.get(0).set(plain ? row : column, plain ? column : row, rows, field, numbers);
    }

    @Override
    public void finish(String label) {
      if (axes.time() < 0) {
        matrices.get(0).raw.label = label;
      }
      matrices.forEach(matrix -> intake.add(file, matrix.raw));
    }
  }
}
