/** Devices, the commands that they are given, and what they confirm. */
@NullMarked
package org.volition.contracts.device;

import org.jspecify.annotations.NullMarked;
