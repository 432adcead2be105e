/** A virtual user and the real logic of every service in a closed loop, in virtual time. */
@NullMarked
package org.volition.simulator.loop;

import org.jspecify.annotations.NullMarked;
