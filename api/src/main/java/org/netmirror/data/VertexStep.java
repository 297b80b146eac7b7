package org.netmirror.data;

/**
 * A step over time in one vertex.
 *
 * @param vertex its number, from 0
 * @param index that of the last snapshot before the step
 * @param score how clear the step is, like the square of a standard score
 */
public record VertexStep(int vertex, int index, double score) {}
