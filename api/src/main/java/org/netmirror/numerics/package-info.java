/** The numerical toolkit of the built-in plugins, and of yours: spectra, alignment and scaling. */
@NullMarked
package org.netmirror.numerics;

import org.jspecify.annotations.NullMarked;
