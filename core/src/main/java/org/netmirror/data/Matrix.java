package org.netmirror.data;

import java.util.Arrays;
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
