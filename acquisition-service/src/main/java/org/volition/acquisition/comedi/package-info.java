/** An amplifier on a data acquisition card, through Linux's COMEDI. */
@NullMarked
package org.volition.acquisition.comedi;

import org.jspecify.annotations.NullMarked;
