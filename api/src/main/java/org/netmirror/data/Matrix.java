package org.netmirror.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A dense matrix of finite numbers, stored by column. */
public final class Matrix {
  private final int rows;
  private final double[][] columns;

  /** Gives the entry of a matrix under construction. */
  @FunctionalInterface
  public interface Entries {
    /** Returns the entry at a row and column, both counted from 0. */
    double at(int row, int column);
  }

  private Matrix(int rows, double[][] columns) {
    for (double[] column : columns) {
      if (column.length != rows) {
        throw new IllegalArgumentException(
            "columns of length " + rows + " and " + column.length + " in one matrix");
      }
      for (double entry : column) {
        if (!Double.isFinite(entry)) {
          throw new IllegalArgumentException("a matrix entry is " + entry);
        }
      }
    }
    this.rows = rows;
    this.columns = columns;
  }

  /** Builds a matrix from its entries, which are asked for once each, column by column. */
  public static Matrix of(int rows, int columns, Entries entries) {
    double[][] values = new double[columns][rows];
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        values[j][i] = entries.at(i, j);
      }
    }
    return new Matrix(rows, values);
  }

  /** Copies one or more columns of equal length. */
  public static Matrix ofColumns(double[]... columns) {
    if (columns.length == 0) {
      throw new IllegalArgumentException("a matrix needs a column");
    }
    double[][] copy = new double[columns.length][];
    Arrays.setAll(copy, j -> columns[j].clone());
    return new Matrix(copy[0].length, copy);
  }

  /** Copies one or more rows of equal length. */
  public static Matrix ofRows(double[]... rows) {
    if (rows.length == 0 || Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
      throw new IllegalArgumentException("a matrix needs one or more rows of equal length");
    }
    return of(rows.length, rows[0].length, (i, j) -> rows[i][j]);
  }

  /** Puts one or more matrices with the same number of rows side by side. */
  public static Matrix beside(List<Matrix> parts) {
    return new Matrix(
        parts.get(0).rows,
        parts.stream().flatMap(part -> Arrays.stream(part.columns)).toArray(double[][]::new));
  }

  /** Returns the product of this matrix and another. */
  public Matrix times(Matrix other) {
    requireFit(columns.length, other);
    double[][] product = new double[other.columns.length][rows];
    for (int b = 0; b < product.length; b++) {
      for (int a = 0; a < columns.length; a++) {
        Vectors.addScaled(other.get(a, b), columns[a], product[b]);
      }
    }
    return new Matrix(rows, product);
  }

  /** Returns X'Y, for this matrix X and another Y: the inner products of their columns. */
  public Matrix transposedTimes(Matrix other) {
    requireFit(rows, other);
    return of(
        columns.length, other.columns.length, (a, b) -> Vectors.dot(columns[a], other.columns[b]));
  }

  /** Tells whether the matrix equals its transpose. */
  public boolean symmetric() {
    return rows == columns.length
        && IntStream.range(0, rows)
            .allMatch(i -> IntStream.range(0, i).allMatch(j -> get(i, j) == get(j, i)));
  }

  private void requireFit(int inner, Matrix other) {
    if (inner != other.rows) {
      throw new IllegalArgumentException("a " + this + " and a " + other + " do not fit");
    }
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns.length;
  }

  /** Returns one entry. */
  public double get(int row, int column) {
    return columns[column][row];
  }

  /** Returns a copy of one column. */
  public double[] column(int column) {
    return columns[column].clone();
  }

  /** Returns a copy of one row. */
  public double[] row(int row) {
    double[] values = new double[columns.length];
    Arrays.setAll(values, j -> columns[j][row]);
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that
        && rows == that.rows
        && Arrays.deepEquals(columns, that.columns);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(columns);
  }

  @Override
  public String toString() {
    return "Matrix " + rows + " x " + columns.length;
  }
}
