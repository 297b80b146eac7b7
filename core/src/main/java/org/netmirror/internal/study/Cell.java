package org.netmirror.internal.study;

import java.util.List;
import java.util.Map;
import org.netmirror.internal.pipeline.Method;

/**
 * One combination of the grid.
 *
 * @param labels its value of each grid key
 * @param methods by name, sorted
 */
record Cell(List<String> labels, Origin origin, Map<String, Method> methods) {}
