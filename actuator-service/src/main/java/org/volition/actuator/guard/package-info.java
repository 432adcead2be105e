/**
 * The safety rules for one device: who may command it, which commands are too old, and when its
 * lease runs out. It is handed the time.
 */
@NullMarked
package org.volition.actuator.guard;

import org.jspecify.annotations.NullMarked;
