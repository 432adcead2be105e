/**
 * The {@code volition} command line. It parses the arguments, and turns every failure into one line
 * and a status.
 */
@NullMarked
package org.volition.launcher;

import org.jspecify.annotations.NullMarked;
