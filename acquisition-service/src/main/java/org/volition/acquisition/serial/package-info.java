/** The headsets on serial ports: NeuroSky's ThinkGear, OpenBCI's Cyton, and Cognionics'. */
@NullMarked
package org.volition.acquisition.serial;

import org.jspecify.annotations.NullMarked;
