/**
 * The commands that work on a recording directly. They start neither Spring nor Kafka, and call the
 * services' own logic.
 */
@NullMarked
package org.volition.launcher.offline;

import org.jspecify.annotations.NullMarked;
