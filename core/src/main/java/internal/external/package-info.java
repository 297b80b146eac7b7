/** Methods and models that are programs in any language, run as child processes. */
@NullMarked
package internal.external;

import org.jspecify.annotations.NullMarked;
