/** The file that carries all stored state from one platform to another. */
@NullMarked
package org.volition.launcher.backup;

import org.jspecify.annotations.NullMarked;
