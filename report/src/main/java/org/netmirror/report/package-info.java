/** Draws saved results as HTML, SVG and LaTeX. */
@NullMarked
package org.netmirror.report;

import org.jspecify.annotations.NullMarked;
