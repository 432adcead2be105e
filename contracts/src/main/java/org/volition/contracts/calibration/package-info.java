/** What a person is asked to do in a live calibration, and what is kept of it. */
@NullMarked
package org.volition.contracts.calibration;

import org.jspecify.annotations.NullMarked;
